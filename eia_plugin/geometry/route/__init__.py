"""Measuring along a line: alignments, runs, chainage, curves, strips and corridors."""
