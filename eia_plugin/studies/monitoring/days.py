"""Measured levels by hour and by day, against their limits."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...methods.limits import SCHOOL_LIMITS
from ...methods.monitoring import (
    DAY,
    HOUR,
    OLD_RAILWAY_LIMITS,
    PERIOD_LENGTHS,
    SHORTEST_SAMPLE,
    equivalent_level,
    period_of,
    period_start,
)
from ...schema.fields import inputs, outputs
from ...schema.fields import monitoring as fields
from ...schema.log import Log
from ...schema.parsing.times import write_date, write_time
from ...schema.records import Record
from ...schema.result import Result, Row, columns_of, flags_of
from ...schema.text import tr
from ..zoning import ZoneRules
from .readings import readings_of
from .site_rules import SiteRules, site_rules, stated
from .sound_log import Interval, SiteLog
from .spots import Spot, height_of

#: An energy mean of equal levels may miss them by rounding.
_ROUNDING = 9
#: A site with less than this in its first 24 hours was sampled; a pause no longer than this does
#: not end a reading. In seconds.
_SAMPLED, _PAUSE = 8 * HOUR, 30


@dataclass(frozen=True)
class Stretch:
    """A level, and the seconds for which it was measured."""

    level: float
    seconds: int
    #: The highest Lmax within it, if any is given.
    peak: float | None = None

    @classmethod
    def of(cls, parts: Iterable[Stretch]) -> Stretch:
        measured = [part for part in parts if part.seconds]
        seconds = [part.seconds for part in measured]
        level = equivalent_level([part.level for part in measured], seconds)
        peak = max((part.peak for part in measured if part.peak is not None), default=None)
        return cls(round(level, _ROUNDING), sum(seconds), peak)


@dataclass(frozen=True)
class Day:
    number: int
    start: int
    #: By the time at which each hour of the clock begins.
    hours: Mapping[int, Stretch]
    #: By period: each unbroken run of measurement, and each reading that has no time.
    readings: Sequence[Sequence[Stretch]] = ((), ())
    #: By period: the seconds of those that give no duration, and count as the shortest.
    assumed: Sequence[int] = (0, 0)
    timed: bool = True

    def period(self, period: int) -> Stretch:
        return Stretch.of(self.readings[period])

    def is_complete(self, period: int) -> bool:
        return self.period(period).seconds >= PERIOD_LENGTHS[period]

    def is_judged(self, period: int) -> bool:
        return self.period(period).seconds >= SHORTEST_SAMPLE

    def is_short(self, period: int, needed: int) -> bool:
        """Whether a period has readings, but none that is known to last so many seconds."""
        longest = max((reading.seconds for reading in self.readings[period]), default=needed)
        return longest < needed or 0 < self.assumed[period] == self.period(period).seconds

    def loudest(self, period: int) -> float | None:
        """Of a sampled period's readings that are long enough to be judged."""
        levels = [r.level for r in self.readings[period] if r.seconds >= SHORTEST_SAMPLE]
        return max(levels) if levels and not self.is_complete(period) else None


def days_of(site: SiteLog) -> list[Day]:
    """Intervals are cut at each hour of the clock, and where one day of 24 hours ends."""
    if not site.intervals:
        return [Day(1, 0, {})]
    first = site.intervals[0].start
    # The next day's sample may be taken a little earlier than the first day's.
    lengths = [i.end - i.start for i in site.intervals if i.start < first + DAY]
    sampled = sum(lengths) < _SAMPLED and max(lengths) <= HOUR
    origin = period_start(first) if sampled else first
    pieces: dict[int, list[Interval]] = defaultdict(list)
    for interval in site.intervals:
        time = interval.start
        while time < interval.end:
            day = (time - origin) // DAY
            cuts = time - time % HOUR + HOUR, origin + (day + 1) * DAY
            end = min(interval.end, *cuts) if interval.timed else interval.end
            pieces[day].append(replace(interval, start=time, end=end))
            time = end
    return [
        _day(day + 1, own[0].start if sampled else origin + day * DAY, own)
        for day, own in pieces.items()
    ]


def _day(number: int, start: int, pieces: Sequence[Interval]) -> Day:
    hours: dict[int, list[Stretch]] = defaultdict(list)
    runs: tuple[list[list[Stretch]], ...] = ([], [])
    assumed, reached = [0, 0], [-1, -1]
    for piece in pieces:
        period = period_of(piece.start)
        stretch = Stretch(
            piece.record[fields.LEQ], piece.end - piece.start, piece.record[fields.LMAX]
        )
        if piece.timed:
            hours[piece.start - piece.start % HOUR].append(stretch)
        elif fields.MINUTES not in piece.record:
            assumed[period] += stretch.seconds
        # A meter needs a few seconds between two records.
        if not (piece.timed and 0 <= reached[period] >= piece.start - _PAUSE):
            runs[period].append([])
        runs[period][-1].append(stretch)
        reached[period] = piece.end if piece.timed else -1
    by_hour = {hour: Stretch.of(own) for hour, own in hours.items()}
    readings = [[Stretch.of(run) for run in own] for own in runs]
    return Day(number, start, by_hour, readings, assumed, pieces[0].timed)


def judge_days(
    logs: Mapping[Any, SiteLog],
    days: Mapping[Any, Sequence[Day]],
    sites: Mapping[Any, Record],
    rules: ZoneRules,
    log: Log,
    zones: Mapping[Any, str] | None = None,
    by_track: Collection[Any] = (),
    old_railway: bool = False,
    schools: Collection[Any] = (),
) -> tuple[Result, Result]:
    """A row for each spot and day; and one for each hour. ``zones`` hold where none is given.

    ``by_track`` are the spots in a track's strip. With ``old_railway``, class 4b is that of a
    line approved before 2011, where a site does not say otherwise. The spots of ``schools`` and
    hospitals have those limits at most.
    """
    daily, hourly = [], []
    for key, own in logs.items():
        spot, point = Spot.of(key), sites.get(key)
        records = [*own.records, *([point] if point else [])]
        zone = _zone(records, (zones or {}).get(key), rules.default)
        limits: Sequence[float] = rules.limits[zone]
        limits = list(map(min, limits, SCHOOL_LIMITS)) if key in schools else limits
        held = site_rules(records, spot.position, zone, limits, key in by_track, old_railway)
        about = {
            inputs.ZONE: zone,
            inputs.NAME: stated(records, inputs.NAME) or _description(records, spot),
            inputs.HEIGHT: height_of(key, own.records, sites),
            fields.ROLE: stated(records, fields.ROLE, "background"),
        }
        for day in days[key]:
            named = {**spot.columns, fields.DAY_NUMBER: day.number}
            start = write_time(day.start, own.dated) if day.timed else write_date(day.start)
            start = start if any(day.readings) else ""
            daily.append({**named, fields.FROM: start or None, **about, **_judge(day, held)})
            hourly += [{**named, **row} for row in _hours(day, held, own.dated)]
            for text in _doubts(day, held):
                log.warn(text, own.records[0].layer, str(spot))
    described = [f for f in fields.PLACED_FIELDS if sites or any(row[f] for row in daily)]
    return (
        Result(
            "monitoring",
            columns_of(daily, (*fields.DAY_FIELDS, *described)),
            attached=readings_of(logs),
        ),
        Result("monitoring_hours", columns_of(hourly, fields.HOUR_FIELDS)),
    )


def _description(records: Sequence[Record], spot: Spot) -> str | None:
    """A table with no other column for the site has its description as the site's name."""
    text = stated(records[::-1], fields.WHERE)
    return None if text == str(spot.site) else text


def _doubts(day: Day, held: SiteRules) -> Iterator[str]:
    """The warnings about a spot's day."""
    if not (day.is_judged(0) and day.is_judged(1)):
        yield tr("sites with an incomplete day or night are not passed for that day.")
    if any(
        day.is_judged(p) and not day.assumed[p] and day.is_short(p, held.needed) for p in (0, 1)
    ):
        yield tr(
            "sites have readings shorter than GB 3096 asks: 20 minutes beside a road, an hour "
            "beside a railway, 10 minutes elsewhere."
        )
    if math.isnan(held.limits[0]):
        yield tr(
            "readings with trains passing on an older railway are not judged. GB 3096 limits only "
            "the level with no train there."
        )
    night = day.loudest(1) or day.period(1).level
    if held.old_rail is None and OLD_RAILWAY_LIMITS[1] < night <= held.limits[1]:
        yield tr(
            "sites in class 4b comply by night only if the railway was approved from 2011. Say "
            "which in a column old_rail, or by OLD_RAILWAY."
        )


def _zone(records: Sequence[Record], by_place: str | None, default: str) -> str:
    given = [record for record in records if inputs.ZONE in record]
    for record in given:
        if record[inputs.ZONE] != given[0][inputs.ZONE]:
            cure = tr("The same site has another zone in {place}.").format(place=given[0].place)
            raise record.error(inputs.ZONE, cure)
    if not (given or by_place):
        records[0].note_default(inputs.ZONE, default)
    return str(given[0][inputs.ZONE]) if given else by_place or default


def _judge(day: Day, held: SiteRules) -> Row:
    row: Row = {}
    exceeds, gaps = False, {}
    for period, limit in enumerate(held.limits):
        measured, judged, loudest = day.period(period), day.is_judged(period), day.loudest(period)
        worst = loudest if loudest is not None and loudest > limit else measured.level
        over = worst > limit
        hours = [hour for time, hour in day.hours.items() if period_of(time) == period]
        row[fields.MEASURED[period]] = measured.level
        row[fields.LOUDEST[period]] = loudest
        row[fields.COVERED[period]] = None if day.assumed[period] else measured.seconds / HOUR
        row[outputs.LIMIT[period]] = limit
        # A negative exceedance would read as a pass.
        row[outputs.EXCEEDANCE[period]] = worst - limit if judged or over else None
        row[fields.HOURS_OVER[period]] = (
            sum(h.level > limit for h in hours) if hours and limit == limit else None
        )
        exceeds, gaps[fields.INCOMPLETE[period]] = exceeds or over, not judged
    peak = day.period(1).peak
    if peak is not None:
        row |= dict(zip(fields.PEAK_FIELDS, (peak, held.lmax_limit, peak - held.lmax_limit)))
    flags = {
        **gaps,
        "sampled": any(day.is_judged(p) and not day.is_complete(p) for p in (0, 1)),
        "short": any(day.is_short(period, held.needed) for period in (0, 1)),
        "lmax": peak is not None and peak > held.lmax_limit,
        "indoor": held.indoor,
        "old_rail": held.old_rail,
    }
    unknown = any(gaps.values()) or math.isnan(held.limits[0])
    passed = fields.UNDECIDED if unknown else fields.COMPLIES
    return {
        **row,
        fields.NEEDED: held.needed / 60,
        fields.VERDICT: fields.EXCEEDS if exceeds or flags["lmax"] else passed,
        outputs.FLAGS: flags_of(flags),
    }


def _hours(day: Day, held: SiteRules, dated: bool) -> Iterator[Row]:
    for time, hour in day.hours.items():
        period = period_of(time)
        yield {
            fields.FROM: write_time(time, dated),
            fields.HOUR: time % DAY // HOUR,
            outputs.PERIOD: list(outputs.PERIOD.choices)[period],
            fields.TIME_MEASURED: hour.seconds / 60,
            fields.LEQ: hour.level,
            fields.LIMIT: held.limits[period],
            fields.EXCEEDANCE: hour.level - held.limits[period],
            fields.LMAX: hour.peak,
            fields.LMAX_LIMIT: held.lmax_limit if period and hour.peak is not None else None,
        }
