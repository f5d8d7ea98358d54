"""Putting a message that a run logged, in whatever language, into the report's."""

from __future__ import annotations

import re
import string
from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

from ..schema.log import InputError
from ..schema.text import chinese_texts, later, speaking, tr

#: What the log puts round a warning: its layer, and its features.
_COUNTED = later("[{count} in all: {ids}]")
_WRAPPED = re.compile(
    r"(?P<layer>[A-Z_]+ “.*?”[^:]*: )?(?P<message>.*?)(?: (?P<count>\[[^[]*\]))?", re.S
)
#: A template with fewer characters of its own than this would fit messages that are not its.
_LEAST_TEXT = 12


def term(text: str) -> str:
    """A label that a run stored in its own language."""
    return tr(next((source for source, own in chinese_texts().items() if own == text), text))


@cache
def _templates() -> list[tuple[re.Pattern[str], list[str], str]]:
    """For each translated message in each language: its pattern, its names and its source."""
    found = []
    for source, translation in chinese_texts().items():
        for text in (
            (source, translation)
            if len(re.sub("{.*?}", "", source)) >= _LEAST_TEXT or source == _COUNTED
            else ()
        ):
            parts = list(string.Formatter().parse(text))
            pattern = "".join(
                re.escape(words) + "(.*?)" * bool(name) for words, name, _, _ in parts
            )
            found.append((re.compile(pattern, re.S), [p[1] for p in parts if p[1]], source))
    return sorted(found, key=lambda template: -len(template[2]))


def _matched(text: str) -> str | None:
    for pattern, names, source in _templates():
        if match := pattern.fullmatch(text):
            values = dict(zip(names, match.groups()))
            if "value" in values:
                values["value"] = _matched(values["value"]) or tr(values["value"])
            # The values are already formatted.
            parts = string.Formatter().parse(tr(source))
            return "".join(words + values.get(name or "", "") for words, name, _, _ in parts)
    return None


def restated(message: str) -> str:
    """As it is, if the catalogue does not have it."""
    parts = _WRAPPED.fullmatch(message)
    if whole := _matched(message):
        return whole
    if parts is None:
        return message
    layer, text, count = (part or "" for part in parts.groups())
    return f"{layer}{_matched(text) or text} {_matched(count) or count}".strip()


@contextmanager
def writing_in(language: str) -> Iterator[None]:
    """Errors are for the user, who may read another language than the report's."""
    try:
        with speaking(language):
            yield
    except InputError as problem:
        raise InputError(restated(str(problem))) from None
