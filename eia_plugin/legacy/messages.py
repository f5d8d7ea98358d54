"""Finding again the templates of the sentences that 0.1 and 0.2 stored, in either language."""

from __future__ import annotations

import re
import string
from collections.abc import Iterable, Iterator
from functools import cache

from ..schema.known.messages import Message
from ..schema.log import COUNTED
from ..schema.text import chinese_texts

#: What the log puts round a warning: its layer, and its features.
_WRAPPED = re.compile(
    r"(?P<layer>[A-Z_]+ “.*?”[^:]*: )?(?P<message>.*?)(?: (?P<count>\[[^[]*\]))?", re.S
)
#: A template with fewer characters of its own than this would fit messages that are not its.
_LEAST_TEXT = 12


@cache
def _templates() -> list[tuple[re.Pattern[str], list[str], str]]:
    """For each translated message in each language: its pattern, its names and its source."""
    found = []
    for source, translation in chinese_texts().items():
        for text in (
            (source, translation)
            if len(re.sub("{.*?}", "", source)) >= _LEAST_TEXT or source == COUNTED
            else ()
        ):
            parts = list(string.Formatter().parse(text))
            pattern = "".join(
                re.escape(words) + "(.*?)" * bool(name) for words, name, _, _ in parts
            )
            found.append((re.compile(pattern, re.S), [p[1] for p in parts if p[1]], source))
    return sorted(found, key=lambda template: -len(template[2]))


def _matched(text: str) -> Message | None:
    for pattern, names, source in _templates():
        if match := pattern.fullmatch(text):
            values = dict(zip(names, match.groups()))
            if "value" in values:
                values["value"] = _matched(values["value"]) or Message(values["value"])
            return Message(source, values)
    return None


def _parsed(sentence: str) -> Message:
    if whole := _matched(sentence):
        return whole
    parts = _WRAPPED.fullmatch(sentence)
    layer, text, count = (part or "" for part in (parts.groups() if parts else ("", sentence, "")))
    return Message(
        "{layer}{text}" + " {count}" * bool(count),
        {"layer": layer, "text": _matched(text) or text, "count": _matched(count) or count},
    )


def _merged(sentences: Iterable[str]) -> Iterator[str]:
    """What was said of a layer in several scenarios is said once, with all their names."""
    scenarios: dict[tuple[str, str], list[str]] = {}
    for sentence in sentences:
        parts = re.fullmatch(r"(.*?”)[,，] ?\w+ (.*?)([:：].*)", sentence, re.S)
        layer, name, rest = parts.groups() if parts else (sentence, "", "")
        scenarios.setdefault((layer, rest), []).append(name)
    for (layer, rest), names in scenarios.items():
        yield f"{layer} ({', '.join(names)}){rest}" if rest else layer


@cache
def messages_in(sentences: tuple[str, ...]) -> tuple[Message, ...]:
    """The messages of a run's warnings, or of its notes."""
    return tuple(map(_parsed, _merged(dict.fromkeys(sentences))))


def restated(message: str) -> str:
    """A logged sentence in the language that is spoken; as it is, if the catalogue lacks it."""
    return str(_parsed(message))
