"""Marking the strings that users read, and putting them into their language."""

from __future__ import annotations

import html
import re
import string
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from pathlib import Path
from typing import Any

#: The language of the source strings.
ENGLISH = "en"

#: By language: gives a source string's translation, or an empty text.
_translators: dict[str, Callable[[str], str]] = {}
_usual = ENGLISH
_spoken: ContextVar[str | None] = ContextVar("language", default=None)
#: A source string, and the formatted values that were filled into it.
Origin = tuple[str, dict[str, str]]
_origins: ContextVar[dict[str, Origin] | None] = ContextVar("origins", default=None)


class _Template(str):
    """A translated template, which notes the origin of each text that is made from it.

    The texts themselves are plain, since Qt does not take a subclass of `str` for a text.
    """

    source: str

    def format(self, /, *args: Any, **values: Any) -> str:
        text, origins = super().format(*args, **values), _origins.get()
        if origins is not None and text not in origins and not args:
            parts = string.Formatter().parse(self)
            origins[text] = (
                self.source,
                {
                    name: f"{{{name}{f'!{how}' if how else ''}:{spec}}}".format(**values)
                    for _, name, spec, how in parts
                    if name
                },
            )
        return text


def tr(text: str) -> str:
    """A message in the user's language. Fill in its ``{names}`` afterwards, with `str.format`."""
    translator = _translators.get(language())
    said, origins = (translator(text) if translator else "") or text, _origins.get()
    if origins is None:
        return said
    if "{" not in text:
        origins[said] = text, {}
        return said
    template = _Template(said)
    template.source = text
    return template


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
def transcribed() -> Iterator[None]:
    """Within this, and in this thread alone, `origin_of` knows each text that came from `tr`."""
    token = _origins.set({})
    try:
        yield
    finally:
        _origins.reset(token)


def origin_of(text: str) -> Origin | None:
    """The template and the values of a text, if it was made within `transcribed`."""
    return (_origins.get() or {}).get(text)


@contextmanager
def speaking(chosen: str) -> Iterator[None]:
    """Within this, and in this thread alone, `tr` gives that language."""
    token = _spoken.set(chosen)
    try:
        yield
    finally:
        _spoken.reset(token)
