"""Measured levels by hour and by day, against their limits."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from ...methods.monitoring import DAY, HOUR, PERIOD_LENGTHS, equivalent_level, period_of
from ...schema.fields import inputs, outputs
from ...schema.fields import monitoring as fields
from ...schema.log import Log
from ...schema.parsing.times import write_time
from ...schema.records import Record
from ...schema.result import Result, Row, columns_of, flags_of
from ...schema.text import tr
from ..zoning import ZoneRules
from .sound_log import SiteLog

#: An energy mean of equal levels may miss them by rounding.
_ROUNDING = 9


@dataclass(frozen=True)
class Stretch:
    """A level, and the seconds for which it was measured."""

    level: float
    seconds: int

    @classmethod
    def of(cls, parts: Iterable[Stretch]) -> Stretch:
        measured = [part for part in parts if part.seconds]
        seconds = [part.seconds for part in measured]
        level = equivalent_level([part.level for part in measured], seconds)
        return cls(round(level, _ROUNDING), sum(seconds))


@dataclass(frozen=True)
class Day:
    number: int
    start: int
    #: By the time at which each hour of the clock begins.
    hours: Mapping[int, Stretch]

    def period(self, period: int) -> Stretch:
        return Stretch.of(hour for time, hour in self.hours.items() if period_of(time) == period)

    def is_complete(self, period: int) -> bool:
        return self.period(period).seconds >= PERIOD_LENGTHS[period]


def days_of(site: SiteLog) -> list[Day]:
    """Intervals are cut at each hour of the clock, and where one day of 24 hours ends."""
    if not site.intervals:
        return [Day(1, 0, {})]
    first = site.intervals[0].start
    parts: dict[int, dict[int, list[Stretch]]] = defaultdict(lambda: defaultdict(list))
    for interval in site.intervals:
        time = interval.start
        while time < interval.end:
            day, hour = (time - first) // DAY, time - time % HOUR
            end = min(interval.end, hour + HOUR, first + (day + 1) * DAY)
            parts[day][hour].append(Stretch(interval.record[fields.LEQ], end - time))
            time = end
    return [
        Day(day + 1, first + day * DAY, {hour: Stretch.of(own) for hour, own in hours.items()})
        for day, hours in parts.items()
    ]


def judge_days(
    logs: Mapping[Any, SiteLog],
    days: Mapping[Any, Sequence[Day]],
    sites: Mapping[Any, Record],
    rules: ZoneRules,
    log: Log,
) -> tuple[Result, Result]:
    """A row for each site and day; and one for each hour."""
    daily, hourly = [], []
    for site, own in logs.items():
        zone = _zone([*own.records, *([sites[site]] if site in sites else [])], rules.default)
        limits = rules.limits[zone]
        for day in days[site]:
            named = {fields.SITE: site, fields.DAY_NUMBER: day.number}
            start = write_time(day.start, own.dated) if day.hours else None
            daily.append({**named, fields.FROM: start, inputs.ZONE: zone, **_judge(day, limits)})
            hourly += [{**named, **row} for row in _hours(day, limits, own.dated)]
            if daily[-1][outputs.FLAGS]:
                text = tr("sites with an incomplete day or night are not passed for that day.")
                log.warn(text, own.records[0].layer, site)
    return (
        Result("monitoring", columns_of(daily, fields.DAY_FIELDS)),
        Result("monitoring_hours", columns_of(hourly, fields.HOUR_FIELDS)),
    )


def _zone(records: Sequence[Record], default: str) -> str:
    given = [record for record in records if inputs.ZONE in record]
    for record in given:
        if record[inputs.ZONE] != given[0][inputs.ZONE]:
            cure = tr("The same site has another zone in {place}.").format(place=given[0].place)
            raise record.error(inputs.ZONE, cure)
    if not given:
        records[0].note_default(inputs.ZONE, default)
    return str(given[0][inputs.ZONE]) if given else default


def _judge(day: Day, limits: Sequence[float]) -> Row:
    row: Row = {}
    exceeds, gaps = False, {}
    for period, limit in enumerate(limits):
        measured, complete = day.period(period), day.is_complete(period)
        over = measured.level > limit
        hours = [hour for time, hour in day.hours.items() if period_of(time) == period]
        row[fields.MEASURED[period]] = measured.level
        row[fields.COVERED[period]] = measured.seconds / HOUR
        row[outputs.LIMIT[period]] = limit
        # A negative exceedance would read as a pass.
        row[outputs.EXCEEDANCE[period]] = measured.level - limit if complete or over else None
        row[fields.HOURS_OVER[period]] = sum(h.level > limit for h in hours) if hours else None
        exceeds, gaps[fields.INCOMPLETE[period]] = exceeds or over, not complete
    passed = fields.UNDECIDED if any(gaps.values()) else fields.COMPLIES
    return {
        **row,
        fields.VERDICT: fields.EXCEEDS if exceeds else passed,
        outputs.FLAGS: flags_of(gaps),
    }


def _hours(day: Day, limits: Sequence[float], dated: bool) -> Iterator[Row]:
    for time, hour in day.hours.items():
        period = period_of(time)
        yield {
            fields.FROM: write_time(time, dated),
            fields.HOUR: time % DAY // HOUR,
            outputs.PERIOD: list(outputs.PERIOD.choices)[period],
            fields.TIME_MEASURED: hour.seconds / 60,
            fields.LEQ: hour.level,
            fields.LIMIT: limits[period],
            fields.EXCEEDANCE: hour.level - limits[period],
        }
