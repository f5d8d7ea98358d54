"""Putting what a run stored in its own language into the report's, and errors into the user's."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager

from ..legacy.messages import restated
from ..schema.known.messages import Message
from ..schema.log import InputError
from ..schema.text import chinese_texts, speaking, tr, transcribed

__all__ = ["restated", "term", "writing_in"]


def term(text: str) -> str:
    """A label that a run stored in its own language."""
    return tr(next((source for source, own in chinese_texts().items() if own == text), text))


@contextmanager
def writing_in(language: str) -> Iterator[None]:
    """Errors are for the user, who may read another language than the report's."""
    with transcribed():
        try:
            with speaking(language):
                yield
        except InputError as problem:
            raise InputError(str(Message.of(str(problem)))) from None
