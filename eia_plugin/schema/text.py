"""Marking the strings that users read, and putting them into their language."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar

#: The language of the source strings.
ENGLISH = "en"

#: By language: gives a source string's translation, or an empty text.
_translators: dict[str, Callable[[str], str]] = {}
_usual = ENGLISH
_spoken: ContextVar[str | None] = ContextVar("language", default=None)


def tr(text: str) -> str:
    """A message in the user's language. Fill in its ``{names}`` afterwards, with `str.format`."""
    translator = _translators.get(language())
    return (translator(text) if translator else "") or text


def later(text: str) -> str:
    """Mark a message that is declared now, and passed to `tr` when it is shown."""
    return text


def language() -> str:
    return _spoken.get() or _usual


def install(translators: dict[str, Callable[[str], str]], usual: str) -> None:
    """Set the languages that there are, and the one that is spoken unless another is asked for."""
    global _translators, _usual
    _translators, _usual = translators, usual


@contextmanager
def speaking(chosen: str) -> Iterator[None]:
    """Within this, and in this thread alone, `tr` gives that language."""
    token = _spoken.set(chosen)
    try:
        yield
    finally:
        _spoken.reset(token)
