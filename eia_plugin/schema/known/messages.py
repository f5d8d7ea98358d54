"""A message as its template and its values, so that it can be said again in another language."""

from __future__ import annotations

import string
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from ..text import origin_of, tr


@dataclass(frozen=True)
class Message:
    #: A source string.
    template: str
    #: Texts are printed as they are; numbers have already been formatted.
    values: Mapping[str, str | Message] = field(default_factory=dict)

    @classmethod
    def of(cls, text: str) -> Message:
        """The message that `tr` and ``format`` made this text from, within `text.transcribed`.

        Any other text stands for itself in every language.
        """
        found = cls._value(text, frozenset())
        return found if isinstance(found, Message) else cls("{text}", {"text": text})

    @classmethod
    def _value(cls, text: str, within: frozenset[str]) -> str | Message:
        origin = None if text in within else origin_of(text)
        if origin is None:
            return text
        template, values = origin
        return cls(template, {k: cls._value(v, within | {text}) for k, v in values.items()})

    @classmethod
    def from_record(cls, record: Mapping[str, Any]) -> Message:
        values = record["values"].items()
        return cls(
            record["template"],
            {k: v if isinstance(v, str) else cls.from_record(v) for k, v in values},
        )

    def as_record(self) -> dict[str, Any]:
        """Plain JSON data."""
        values = {k: v if isinstance(v, str) else v.as_record() for k, v in self.values.items()}
        return {"template": self.template, "values": values}

    def __str__(self) -> str:
        """Its text in the language that is spoken now."""
        if not self.values:
            return tr(self.template)
        parts = string.Formatter().parse(tr(self.template))
        return "".join(words + str(self.values.get(name or "", "")) for words, name, _, _ in parts)
