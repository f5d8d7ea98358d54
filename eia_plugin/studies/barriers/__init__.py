"""Designing noise barriers, on top of the noise studies."""
