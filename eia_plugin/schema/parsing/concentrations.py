"""Reading a laboratory's result, and a limit, as they are printed."""

from __future__ import annotations

import re
from dataclasses import dataclass

from ..text import tr
from .values import Doubt, ParsedField, UnreadableError, as_text, folded, read_quantity

_NOT_DETECTED = r"(?:n\.?d\.?|未检出|未检测出|低于检出限|<\s*(?:dl|mdl|lod|检出限))"
_UNDER = re.compile(
    rf"{_NOT_DETECTED}\s*(?:\(\s*<?(?P<after>.+?)l?\))?|(?:<=?|≤)\s*(?P<less>.+)"
    r"|(?P<marked>.*[0-9])\s*(?:l|\(l\))"
)
_BETWEEN = re.compile(r"([0-9.]+)\s*[-~–—〜至]+\s*([0-9.].*)")


@dataclass(frozen=True)
class Reading:
    #: None where nothing was detected and no detection limit is given.
    value: float | None
    #: It is under the detection limit, and the value is half of that.
    under: bool = False


@dataclass(frozen=True, eq=False)
class ReadingField(ParsedField):
    def parse(self, value: object, doubt: Doubt, unit: str) -> Reading:
        under = _UNDER.fullmatch(folded(value)) if isinstance(value, str) and self.unit else None
        if under:
            value = under["after"] or under["less"] or under["marked"]
            if value is None:
                return Reading(None, True)
        number = read_quantity(value, self, doubt, unit)
        return Reading(number / 2, True) if under else Reading(number)


@dataclass(frozen=True)
class Bounds:
    lower: float | None
    upper: float | None
    written: str

    def __str__(self) -> str:
        return self.written


@dataclass(frozen=True, eq=False)
class BoundsField(ParsedField):
    """``30``, ``≤30``, ``≥3`` or ``6~9``."""

    def parse(self, value: object, doubt: Doubt, unit: str) -> Bounds:
        def number(part: object) -> float:
            found = read_quantity(part, self, doubt, unit)
            if found <= 0:
                raise UnreadableError(tr("It must be greater than 0."))
            return found

        written = as_text(value)
        text = folded(written)
        if between := _BETWEEN.fullmatch(text):
            return Bounds(number(between[1]), number(between[2]), written)
        if text.startswith((">", "≥")):
            return Bounds(number(text.lstrip(">≥= ")), None, written)
        return Bounds(None, number(text.lstrip("<≤= ")), written)
