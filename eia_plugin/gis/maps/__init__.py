"""Contours for CAD, layouts and the pictures of a report."""
