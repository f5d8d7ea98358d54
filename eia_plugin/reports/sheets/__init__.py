"""Calculation sheets: one level, redone with its numbers so that a reviewer can follow it."""
