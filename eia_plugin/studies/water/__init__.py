"""Wastewater and water samples."""
