"""Vibration from trains and machines, and the track that lessens it."""
