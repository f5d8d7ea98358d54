"""The one propagation engine, which every noise study calls."""
