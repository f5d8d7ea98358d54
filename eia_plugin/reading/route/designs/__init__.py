"""Centrelines and profiles as design programs give them, each turned into a stake table."""
