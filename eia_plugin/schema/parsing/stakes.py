"""Reading a range of chainage, an equation, and a day-night ratio."""

from __future__ import annotations

import re
from collections import Counter
from dataclasses import dataclass
from typing import Any

from ..text import tr
from .values import (
    Doubt,
    ParsedField,
    UnreadableError,
    as_text,
    folded,
    is_blank,
    read_chainage,
    read_number,
    read_quantity,
)

_STAKE = r"(?:[左右]线?)?(?:[a-z]{0,4}[0-9]?k\s*)?[0-9]{1,5}\s*\+\s*[0-9]{1,3}(?:\.[0-9]+)?"
_RANGE = re.compile(rf"({_STAKE})\s*(?:[-~–—〜至到]+|to)\s*({_STAKE})")
#: Its end leaves out the kilometre, as in K12+857～+990.
_SHORT_RANGE = re.compile(
    r"((?:[左右]线?)?[a-z]{0,4}[0-9]?k[0-9]{1,5}\+)([0-9]{3}(?:\.[0-9]+)?)\s*[-~–—〜至]\s*\+?([0-9]{3}(?:\.[0-9]+)?)(?![0-9+.])"
)
#: The marks of a curve's main points, and of a line's ends.
_MARKS = "zh|hy|qz|yh|hz|zy|yz|gq|jd|qd|zd|bp|ep|直缓|缓圆|曲中|圆缓|缓直|直圆|圆直|起点|终点"
_MARK = rf"(?:{_MARKS})[0-9]{{0,3}}点?"
_MARK_APART = re.compile(
    rf"^\({_MARK}\)\s*|^{_MARK}[\s:]+(?=[^0-9]|[0-9]+\+)|^(?:{_MARKS})(?=\+)|(?<=[0-9])\s*\(?{_MARK}\)?$"
)
_MARK_JOINED = re.compile(rf"(?:{_MARKS})(.*)", re.DOTALL)
_KILOMETRE = re.compile(
    r"((?:[左右]线?)?[a-z]{0,4}[0-9]?k|)\s*([0-9]{1,5})\s*\+\s*([0-9]{1,3}(?:\.[0-9]*)?)"
)
_METRES = re.compile(r"\+?\s*([0-9]{1,3}(?:\.[0-9]+)?)")
_PLAIN_RANGE = re.compile(r"([0-9.]+)\s*[-~–—〜至到]+\s*([0-9.]+)")
_EQUATION = re.compile(rf"({_STAKE})\s*(?:\([^()0-9]{{1,5}}\)\s*)?=\s*({_STAKE})")
_RATIO = re.compile(r"([0-9.]+)\s*%?\s*[:∶/]\s*([0-9.]+)\s*%?(?::00)?")


def _pair(found: re.Match[str] | None) -> tuple[float, float] | None:
    if not found:
        return None
    return read_chainage(found[1], lambda _: None), read_chainage(found[2], lambda _: None)


def range_in(text: object) -> tuple[float, float] | None:
    """Anywhere in a text, such as ``起点～X012（K12+000～K13+720）``."""
    text = folded(str(text))
    if short := _SHORT_RANGE.search(text):
        start, end = (
            read_chainage(own, lambda _: None)
            for own in (short[1] + short[2], f"{short[1]}{short[3]}")
        )
        return start, end
    return _pair(_RANGE.search(text))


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
        if (
            isinstance(value, str)
            and ("=" in value or "＝" in value)
            and (pair := equation_in(value))
        ):
            return pair
        plain = _MARK_APART.sub("", folded(value)) if isinstance(value, str) else value
        return (read_quantity(plain, self, doubt, unit),)

    def settle(self, cells: list[Any], doubt: Doubt) -> list[Any]:
        """A printed table leaves out the kilometre, as in ``+260``, and marks points, as in ``QZK13+300``."""
        texts = [
            "" if is_blank(cell) else _MARK_APART.sub("", folded(as_text(cell))) for cell in cells
        ]
        found = [_KILOMETRE.fullmatch(text.rpartition("=")[2].strip()) for text in texts]
        prefixes = Counter(own[1] for own in found if own)
        settled, last, has_rolled = list(cells), None, False
        for n, (text, own) in enumerate(zip(texts, found)):
            # ZDK is a left line, unless it stands alone among rows of K.
            if (joined := _MARK_JOINED.fullmatch(text)) and (
                rest := _KILOMETRE.fullmatch(joined[1])
            ):
                prefix = rest[1] or "k"
                if prefixes[prefix] > (prefixes[own[1]] if own and own[1].endswith("dk") else 0):
                    settled[n], own = f"{prefix}{rest[2]}+{rest[3]}", rest
            if own:
                last, has_rolled = (
                    (own[1] or (last[0] if last else ""), int(own[2]), float(own[3])),
                    False,
                )
            elif last and (metres := _METRES.fullmatch(text)):
                has_rolled |= float(metres[1]) < last[2]
                last = last[0], last[1] + (float(metres[1]) < last[2]), float(metres[1])
                settled[n] = f"{last[0] or 'k'}{last[1]}+{metres[1]}"
        if has_rolled:
            doubt(
                tr(
                    "a chainage such as +020 that follows a greater one was put in the next kilometre"
                )
            )
        return settled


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
