"""Ranges of chainage that each need a grade, and the stretches that can be built for them."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import NamedTuple

#: Chainages are kept to a millimetre.
_DIGITS = 3
_SLACK = 2e-3


class Graded(NamedTuple):
    start: float
    end: float
    grade: int = 0

    @property
    def length(self) -> float:
        return self.end - self.start


@dataclass(frozen=True)
class LayoutRules:
    #: Added at both ends of each range.
    extension: float = 20.0
    shortest: float = 120.0
    #: Of ranges that overlap, the higher grade takes all, and not only what they share.
    whole: bool = False

    def is_short(self, stretch: Graded) -> bool:
        return stretch.length < self.shortest - _SLACK


def lay_out(
    needs: Iterable[Graded], line: Graded, rules: LayoutRules, costs: Sequence[float]
) -> list[Graded]:
    """Extend, merge, lengthen and merge again, within one unbroken line. Costs are by grade."""
    extended = (
        Graded(
            max(need.start - rules.extension, line.start),
            min(need.end + rules.extension, line.end),
            need.grade,
        )
        for need in needs
    )
    merge = joined if rules.whole else _highest
    stretches = _absorbed(merge(extended), rules.shortest, costs)
    stretches = merge(_lengthened(s, line, rules.shortest) for s in stretches)
    return _without_remnants(stretches, line, rules)


def joined(ranges: Iterable[Graded], gap: float = 0.0) -> list[Graded]:
    """Ranges that overlap or touch become one, of their highest grade."""
    merged: list[Graded] = []
    for each in sorted(ranges):
        if merged and each.start <= merged[-1].end + gap:
            last = merged.pop()
            each = Graded(last.start, max(last.end, each.end), max(last.grade, each.grade))
        merged.append(each)
    return merged


def _highest(ranges: Iterable[Graded]) -> list[Graded]:
    """At each chainage, the highest grade of the ranges that hold it."""
    events = sorted(
        (round(at, _DIGITS), change, each.grade)
        for each in ranges
        for at, change in ((each.start, 1), (each.end, -1))
    )
    open_ranges: dict[int, int] = {}
    stretches: list[Graded] = []
    start, current = 0.0, -1
    for at, here in groupby(events, key=lambda event: event[0]):
        for _, change, grade in here:
            open_ranges[grade] = open_ranges.get(grade, 0) + change
        highest = max((grade for grade, count in open_ranges.items() if count), default=-1)
        if highest != current:
            if current >= 0:
                stretches.append(Graded(start, at, current))
            start, current = at, highest
    return stretches


def _absorbed(stretches: list[Graded], shortest: float, costs: Sequence[float]) -> list[Graded]:
    """A short stretch joins a higher one that it touches, if that is cheaper than lengthening it."""
    for grade in reversed(range(len(costs))):
        raised = []
        for n, own in enumerate(stretches):
            beside = stretches[max(n - 1, 0) : n + 2]
            higher = [
                s.grade
                for s in beside
                if s.grade > grade and s.start <= own.end and own.start <= s.end
            ]
            short = own.grade == grade and own.length < shortest
            if short and higher and own.length * costs[min(higher)] <= shortest * costs[grade]:
                raised.append(own._replace(grade=min(higher)))
        stretches = _highest([*stretches, *raised])
    return stretches


def _lengthened(stretch: Graded, room: Graded, shortest: float) -> Graded:
    """Evenly; what has no room at one end goes to the other."""
    if stretch.length >= shortest:
        return stretch
    start = (stretch.start + stretch.end - shortest) / 2
    start = max(min(start, room.end - shortest), room.start)
    return Graded(start, min(start + shortest, room.end), stretch.grade)


def _without_remnants(stretches: list[Graded], line: Graded, rules: LayoutRules) -> list[Graded]:
    """What a higher grade has cut short grows away from it, or with no room takes its grade."""
    for grade in range(max((s.grade for s in stretches), default=0), -1, -1):
        higher = [s for s in stretches if s.grade > grade]
        short = [s for s in stretches if s.grade == grade and rules.is_short(s)]
        stretches = _highest([*stretches, *(_mended(s, higher, line, rules) for s in short)])
    return stretches


def _mended(remnant: Graded, higher: Sequence[Graded], line: Graded, rules: LayoutRules) -> Graded:
    before = [s for s in higher if s.end <= remnant.start][-1:]
    after = [s for s in higher if s.start >= remnant.end][:1]
    room = Graded(before[0].end if before else line.start, after[0].start if after else line.end)
    if not rules.is_short(room):
        return _lengthened(remnant, room, rules.shortest)
    return room._replace(grade=min((s.grade for s in before + after), default=remnant.grade))
