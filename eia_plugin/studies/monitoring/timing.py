"""What a log's bare times leave unsaid: how long each row lasts, and which end of it is stamped."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from itertools import groupby
from typing import NamedTuple

from ...methods.monitoring import DAY, HOUR, PERIOD_STARTS, equivalent_level, period_of
from ...reading.meters.stamps import STAMP, guess_stamps
from ...schema.fields import monitoring as fields
from ...schema.guessing.guesses import key_of
from ...schema.guessing.questions import Question, Sign
from ...schema.log import Log
from ...schema.parsing.times import Moment
from ...schema.parsing.values import folded
from ...schema.records import Record, Table
from ...schema.table import name_in
from ...schema.text import later, tr


def _minutes(text: str) -> str | None:
    number = re.fullmatch(r"([0-9]{1,4}(?:\.[0-9]{1,3})?) ?(?:min|分钟)?", folded(text))
    is_fit = number and fields.MINUTES.least <= float(number[1]) <= fields.MINUTES.most
    return f"{float(number[1]):g}" if number and is_fit else None


DURATION = Question(
    "duration",
    later("How long each reading lasts"),
    {"step": later("The step between the rows, up to an hour")},
    _minutes,
    later("a number of minutes"),
)
_SAYS_START = re.compile("start|begin|开始|起始|起止")
_STATED = re.compile(r"(?<![/0-9.每])([0-9]{1,3}) ?(?:min|分钟)")
_OF_MEASURING = re.compile("测量|监测|检测|采样|时长|每次|measur|duration|sampl")
_SPLIT_SECOND = re.compile(r":[0-9]{2}[.,][0-9]")
#: Levels that differ by less, in dB, are printed alike.
_UNSEEN = 0.05


class Stamped(NamedTuple):
    """A row of a log, at its time."""

    record: Record
    moment: Moment
    #: Seconds from the calendar's day 0; with no dates, from the first midnight.
    time: int

    @property
    def is_bare(self) -> bool:
        """Whether it has one time of day, and no other end."""
        moment = self.moment
        return moment.clock is not None and moment.until is None and fields.END not in self.record


def gaps_between(rows: Sequence[Stamped]) -> list[int]:
    """The seconds between a site's times, in their order."""
    times = sorted({row.time for row in rows if row.moment.clock is not None})
    return [after - before for before, after in zip(times, times[1:])]


def step_of(gaps: Sequence[int]) -> int:
    """The gap that most rows have, or else the shortest; up to an hour."""
    usual, count = Counter(gaps).most_common(1)[0] if gaps else (HOUR, 0)
    return min([HOUR, usual] if 2 * count > len(gaps) > 2 else [HOUR, *gaps])


def by_the_second(rows: Sequence[Stamped]) -> list[Stamped]:
    """The rows of a log in fractions of a second, merged into one for each second."""
    if not any(_SPLIT_SECOND.search(row.moment.written) for row in rows[:3]):
        return list(rows)
    merged = []
    for _, same in groupby(rows, lambda row: row.time):
        own = list(same)
        heard = [row.record for row in own if fields.LEQ in row.record]
        if len(heard) < 2 or len({row.moment.written for row in own}) < len(own):
            merged += own
            continue
        values = {field: v for field, v in heard[0].values.items() if field not in fields.CARRIED}
        values.pop(fields.MINUTES, None)
        values[fields.LEQ] = equivalent_level([r[fields.LEQ] for r in heard], [1] * len(heard))
        if peaks := [record[fields.LMAX] for record in heard if fields.LMAX in record]:
            values[fields.LMAX] = max(peaks)
        merged.append(own[0]._replace(record=replace(heard[0], values=values)))
    return merged


def guess_minutes(table: Table, sites: Sequence[Sequence[Stamped]], log: Log) -> float | None:
    """The minutes of the rows that give none; None where they last until the next."""
    lacking = [own for own in sites if any(map(lacks_duration, own))]
    if not lacking:
        return None
    gaps = [gap for own in lacking for gap in gaps_between(own)]
    step, signs = step_of(gaps), []
    for note in map(folded, table.notes):
        for minutes in _STATED.findall(note):
            if 0 < 60 * int(minutes) <= (step if gaps else DAY):
                said = tr("A title or a note says “{text}”.").format(text=note[:60])
                signs.append(Sign(str(int(minutes)), said, bool(_OF_MEASURING.search(note))))
    if not signs and min(gaps, default=DAY) < HOUR:
        said = tr("The rows are {minutes:g} minutes apart.").format(minutes=round(step / 60, 3))
        signs.append(Sign("step", said))
        if 2 * gaps.count(step) > sum(gap <= HOUR for gap in gaps):
            signs.append(Sign("step", tr("They follow each other evenly, as a meter's log does.")))
    subject = name_in(table.title)
    if not signs and not log.guesses.answers.get(key_of(DURATION, subject)):
        return None
    taken = log.guess(DURATION, subject, signs, "step", layer=table.title)
    return None if taken == "step" else float(taken)


def lacks_duration(row: Stamped) -> bool:
    """Whether a row has a level, but neither minutes nor two ends."""
    record = row.record
    says_it = fields.MINUTES in record or fields.END in record or row.moment.until
    return fields.LEQ in record and not says_it


def are_ends(title: str, heading: str, sites: Sequence[Sequence[Stamped]], log: Log) -> bool:
    """Whether the times under this heading end their intervals. Only a continuous log's may."""
    if _SAYS_START.search(folded(heading)):
        return False
    rows = max(([r for r in own if r.is_bare and fields.LEQ in r.record] for own in sites), key=len)
    gaps = gaps_between(rows)
    step = step_of(gaps)
    is_log = 2 * gaps.count(step) > len(gaps) > 2
    is_answered = log.guesses.answers.get(key_of(STAMP, name_in(title)))
    if not (is_answered or (is_log and _matters(rows, step))):
        return False
    usual = Sign("start", tr("“{heading}” usually heads the starts.").format(heading=heading))
    signs = [*_by_periods(rows), usual]
    first = min((row.time for row in rows), default=1)
    last = max((row.time for row in rows), default=1)
    if first % DAY in (0, *PERIOD_STARTS):
        signs.append(
            Sign("start", tr("Its first time is midnight, or begins the day or the night."))
        )
    elif (first - step) % DAY in (0, *PERIOD_STARTS) and last % DAY in (0, *PERIOD_STARTS):
        said = tr("Taken as ends, its times fill whole days or periods.")
        signs.insert(0 if last % DAY == 0 else len(signs), Sign("end", said))
    return guess_stamps(title, signs, log) == "end"


def _by_periods(rows: Sequence[Stamped]) -> list[Sign]:
    """A row at 22:00 that is called the day's ends there."""
    edges = [r for r in rows if r.moment.period is not None and r.time % DAY in PERIOD_STARTS]
    words = {"start" if row.moment.period == period_of(row.time) else "end" for row in edges}
    said = tr("Its rows at 06:00 and 22:00 name their periods.")
    return [Sign(words.pop(), said, is_proof=True)] if len(words) == 1 else []


def _matters(rows: Sequence[Stamped], step: int) -> bool:
    """Whether the day's or the night's level, or its highest Lmax, depends on it."""

    def summary(shift: int, period: int) -> tuple[float, float]:
        own = [row.record for row in rows if period_of(row.time - shift) == period]
        levels = [record[fields.LEQ] for record in own] or [0.0]
        peak = max((record[fields.LMAX] or 0.0 for record in own), default=0.0)
        return equivalent_level(levels, [1] * len(levels)), peak

    pairs = (pair for period in (0, 1) for pair in zip(summary(0, period), summary(step, period)))
    return any(abs(as_start - as_end) >= _UNSEEN for as_start, as_end in pairs)
