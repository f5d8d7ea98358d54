"""Marking the strings that users read, and putting them into their language."""

from __future__ import annotations

import html
import re
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path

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


@cache
def chinese_texts() -> dict[str, str]:
    """Each source string's translation, whatever language is spoken, and without QGIS."""
    catalogue = (Path(__file__).parent.parent / "i18n" / "eia_zh_CN.ts").read_text("utf-8")
    entries = re.findall(r"<source>([^<]*)</source>\s*<translation>([^<]+)<", catalogue)
    return {html.unescape(source): html.unescape(text) for source, text in entries}


def in_chinese(text: str) -> str:
    return chinese_texts().get(text, text)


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
