"""What the tools share: their base class, the kinds of parameter, and the shared parameters."""
