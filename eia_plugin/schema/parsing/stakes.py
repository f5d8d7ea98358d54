"""Reading a range of chainage, an equation, and a day-night ratio."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

from ..text import tr
from .values import (
    Doubt,
    ParsedField,
    UnreadableError,
    folded,
    read_chainage,
    read_number,
    read_quantity,
)

_STAKE = r"(?:[左右]线?)?(?:[a-z]{0,4}[0-9]?k\s*)?[0-9]{1,5}\s*\+\s*[0-9]{1,3}(?:\.[0-9]+)?"
_RANGE = re.compile(rf"({_STAKE})\s*(?:[-~–—〜至到]+|to)\s*({_STAKE})")
_PLAIN_RANGE = re.compile(r"([0-9.]+)\s*[-~–—〜至到]+\s*([0-9.]+)")
_EQUATION = re.compile(rf"({_STAKE})\s*=\s*({_STAKE})")
_RATIO = re.compile(r"([0-9.]+)\s*%?\s*[:∶/]\s*([0-9.]+)\s*%?(?::00)?")


def _pair(found: re.Match[str] | None) -> tuple[float, float] | None:
    if not found:
        return None
    return read_chainage(found[1], lambda _: None), read_chainage(found[2], lambda _: None)


def range_in(text: object) -> tuple[float, float] | None:
    """Anywhere in a text, such as ``起点～X012（K12+000～K13+720）``."""
    return _pair(_RANGE.search(folded(str(text))))


def equation_in(text: object) -> tuple[float, float] | None:
    """The chainage behind, and the one ahead."""
    return _pair(_EQUATION.search(folded(str(text))))


def stake_in(text: str) -> float | None:
    """Of a label that is one chainage and nothing else."""
    whole = re.fullmatch(_STAKE, folded(text)) and "k" in folded(text)
    return read_chainage(text, lambda _: None) if whole else None


@dataclass(frozen=True, eq=False)
class RangeField(ParsedField):
    """Gives the two ends; or one chainage alone."""

    def parse(self, value: object, doubt: Doubt, unit: str) -> Any:
        try:
            pair = range_in(value) or _pair(_PLAIN_RANGE.fullmatch(folded(str(value))))
            return pair or (read_chainage(value, doubt, "m", unit),)
        except UnreadableError:
            raise UnreadableError(tr("Write it as K12+000～K13+720.")) from None


@dataclass(frozen=True, eq=False)
class StakeField(ParsedField):
    """Gives one chainage; or at an equation, the one behind and the one ahead."""

    def parse(self, value: object, doubt: Doubt, unit: str) -> Any:
        return equation_in(value) or (read_quantity(value, self, doubt, unit),)


@dataclass(frozen=True, eq=False)
class RatioField(ParsedField):
    """Gives the first part's share of the whole."""

    def parse(self, value: object, doubt: Doubt, unit: str) -> Any:
        if ratio := _RATIO.fullmatch(folded(str(value))):
            first, second = (read_number(part, doubt) for part in ratio.groups())
        elif (first := read_number(value, doubt, "", unit)) <= 1:
            second = 1 - first
        else:
            second = 1 if first < 50 else 100 - first
        if first <= 0 or second < 0:
            raise UnreadableError(tr("Write it as 85:15 or 5.67:1."))
        return first / (first + second)
