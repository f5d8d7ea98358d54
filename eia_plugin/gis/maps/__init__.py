"""Contours, layouts and the pictures of a report."""
