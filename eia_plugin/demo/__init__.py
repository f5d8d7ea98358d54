"""The demo project: its invented input, and what is run on it."""
