"""Measured noise."""
