"""Giving the names of parameters and fields in a translated message their labels.

A message names what the user must type, such as ``median``. In Chinese that becomes 中央分隔带宽度（median）.
"""

from __future__ import annotations

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cache

from .catalogue import declared_fields
from .field import Field
from .text import ENGLISH, language, tr

#: What is the user's own text, a list of their features, or already has its label; else a name.
_TOKEN = re.compile(
    r"“[^”]*”|\[[^\]]*\]|（[A-Za-z0-9_=, ]*）|(?P<layer>[A-Z][A-Z_]+) (?=“)"
    r"| ?(?<![A-Za-z0-9_./\\:\-\"'])(?P<name>[A-Za-z][A-Za-z0-9_]+)(?P<value>=[A-Za-z0-9_./]+)?(?![A-Za-z0-9_/\\(]|\.[A-Za-z]) ?"
)
#: Symbols and units that are also the names of fields.
_SYMBOLS = {"pcu", "lg", "min", "dm", "ph", "co", "nox", "no2", "DXF"}


@cache
def _usual_labels() -> dict[str, str]:
    labels: dict[str, str] = {}
    for own in declared_fields():
        labels.setdefault(own.name, own.label)
    for own in declared_fields():
        labels = {word: text for word, text in own.captions.items() if word.isalpha()} | labels
    return labels


@dataclass(frozen=True)
class Glossary:
    #: The source strings of parameters' labels and of their choices, and each layer's fields.
    labels: Mapping[str, str] = field(default_factory=dict)
    layers: Mapping[str, Sequence[Field]] = field(default_factory=dict)

    def spelled_out(self, text: str, about: str = "") -> str:
        """``about`` is the parameter, or a title that begins with it, whose fields come first."""
        if language() == ENGLISH:
            return text
        first = self.layers.get((about or text).partition(" ")[0], ())
        own = {
            f.name: f.label for fields in [*list(self.layers.values())[::-1], first] for f in fields
        }

        def labelled(found: re.Match[str]) -> str:
            name = found["layer"] or found["name"]
            label = name and (
                self.labels.get(name)
                if name.isupper()
                else own.get(name) or _usual_labels().get(name) or self.labels.get(name)
            )
            if not label or name in _SYMBOLS:
                return found[0]
            label = re.sub(r" ?[(（].*[)）]$", "", tr(label))
            return label if found["layer"] else f"{label}（{name}{found['value'] or ''}）"

        return _TOKEN.sub(labelled, text)
