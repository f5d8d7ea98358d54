"""What the readers infer from a name, a pattern, a position or a missing unit, and why."""
