"""The time that a figure of traffic is for: the day, the night, the peak, or an hour of a count."""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass

from ...schema.guessing.questions import Question, Sign
from ...schema.log import Log
from ...schema.parsing.values import as_text, folded
from ...schema.table import Table
from ...schema.text import later, tr
from .wording import table_name

DAY, NIGHT, PEAK, WHOLE = "day", "night", "peak", "whole"
#: The first that fits holds.
PERIOD_WORDS = {
    PEAK: r"(?:[昼夜]间)?[早晚]?高峰(?:小时|时段|期)?|peak(?: hour)?",
    WHOLE: r"(?:年平均)?(?:日均|日平均|全[日天]|昼夜(?!比))|^24\s*(?:h|小时)|daily",
    DAY: r"昼间?|白天|(?<![a-z/])day(?:time)?(?![a-z])",
    NIGHT: r"夜[间晚]?|(?<![a-z])night(?![a-z])",
}
TIME_MARKS = Question(
    "count_time",
    later("What the times of this count mark"),
    {"start": later("the start of each interval"), "end": later("the end of each interval")},
)
_CLOCK = r"([0-9]{1,2})(?:[:时点]([0-9]{2})?分?(?::00)?)?"
_TIMES = re.compile(rf"(?:.*[\st日])?{_CLOCK}(?:\s*[-~–—〜至到]+\s*(?:次日)?{_CLOCK})?\s*h?")
_DAYTIME = (6, 22)


@dataclass(frozen=True)
class Interval:
    """A part of a count, in hours."""

    start: float
    length: float

    @property
    def period(self) -> str:
        """`DAY` or `NIGHT`, by its middle."""
        return DAY if _DAYTIME[0] <= (self.start + self.length / 2) % 24 < _DAYTIME[1] else NIGHT


def period_in(text: str) -> str:
    """The period that a text names; else nothing."""
    return next((own for own, words in PERIOD_WORDS.items() if re.search(words, folded(text))), "")


def times_in(cell: object) -> list[float]:
    """The one or two times of day in a cell such as 6, 06:00 or 6:00～7:00, in hours."""
    text = re.sub(r"\s*([-~–—〜至到:])\s*", r"\1", folded(as_text(cell)))
    found = _TIMES.fullmatch(text)
    pairs = [found.group(n, n + 1) for n in (1, 3) if found[n]] if found else []
    times = [int(hour) + int(minute or 0) / 60 for hour, minute in pairs]
    return times if all(time <= 24 for time in times) else []


def intervals(
    cells: Iterable[object], hours: float | None, table: Table, log: Log
) -> dict[str, Interval]:
    """For the text of each cell that has a time. ``hours`` is how long the unit says that each is."""
    times = {as_text(cell): own for cell in cells if (own := times_in(cell))}
    marks = sorted({own[0] for own in times.values() if len(own) == 1})
    step = min([1.0, *(later - time for time, later in zip(marks, marks[1:]))])
    back = step * (bool(marks) and _marks_ends(marks, table, log))
    # An hour may be written as 6:00-6:59.
    return {
        text: Interval(own[0], round(((own[1] - own[0]) % 24 or 24) * 12) / 12 or 1 / 60)
        if len(own) == 2
        else Interval((own[0] - back) % 24, min(step, hours or step))
        for text, own in times.items()
    }


def _marks_ends(marks: list[float], table: Table, log: Log) -> bool:
    signs = []
    if (marks[0] == 0) != (marks[-1] == 24):
        text = tr("They run from {first:g} to {last:g} h.").format(first=marks[0], last=marks[-1])
        signs.append(Sign("end" if marks[-1] == 24 else "start", text, True))
    return log.guess(TIME_MARKS, table_name(table), signs, "start", layer=table.title) == "end"
