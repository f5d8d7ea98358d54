"""Marking the strings that users read."""

from __future__ import annotations


def tr(text: str) -> str:
    """A message in the user's language. Fill in its ``{names}`` afterwards, with `str.format`."""
    return text


def later(text: str) -> str:
    """Mark a message that is declared now, and passed to `tr` when it is shown."""
    return text
