"""A log of sound levels, as intervals on one time line for each site."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ...methods.monitoring import (
    DAY,
    HOUR,
    PERIOD_LENGTHS,
    PERIOD_STARTS,
    SHORTEST_SAMPLE,
    period_of,
    period_start,
)
from ...schema.field import Field
from ...schema.fields import monitoring as fields
from ...schema.log import InputError, Log
from ...schema.parsing.times import Moment, write_time
from ...schema.parsing.wide import long_table
from ...schema.records import Record, Records, Table
from ...schema.text import tr
from .spots import by_spot

#: With no date, a smaller step back is rows out of order, and not the next day.
_LEAST_STEP_BACK = 4 * HOUR
#: A longer range that passes midnight with no date has its ends the wrong way round.
_LONGEST_WRAP = 16 * HOUR


@dataclass(frozen=True)
class Interval:
    record: Record
    #: Seconds from the calendar's day 0; with no dates, from the first midnight.
    start: int
    end: int
    #: Else it says only “by day” or “by night”, and is put at that period's start.
    timed: bool = True


@dataclass(frozen=True)
class SiteLog:
    records: Sequence[Record]
    #: Those that have a level, in order.
    intervals: Sequence[Interval]
    dated: bool
    #: The columns that are carried into the report, as the log heads them.
    headings: Mapping[Field, str] = field(default_factory=dict)


@dataclass(frozen=True)
class Steps:
    """When a site's rows start, and the shortest step between them, up to an hour."""

    starts: set[int]
    shortest: int


def read_log(table: Table, log: Log) -> dict[Any, SiteLog]:
    """The rows of each site, or of each of its floors, by `Spot.key`."""
    table = long_table(table, fields.LOG_FIELDS, fields.LEQ, log)
    records = Records(table, fields.LOG_FIELDS, log, partial=True)
    records.require_any(fields.START, fields.WHEN)
    records.require_any(fields.LEQ, fields.INTERVAL_LEQ)
    if records.has(fields.INTERVAL_LEQ):
        heading = records.columns[fields.INTERVAL_LEQ].heading
        text = tr("{layer}: the level is that of each interval, “{heading}”.")
        log.note(text.format(layer=table.title, heading=heading))
        records.amend([_with_interval_level(record) for record in records])
    headings = {f: records.columns[f].heading for f in fields.CARRIED if records.has(f)}
    sites = {key: _site_log(_with_peaks(own), headings) for key, own in by_spot(records).items()}
    if not any(site.intervals for site in sites.values()):
        raise InputError(tr("{layer}: no row has a level.").format(layer=table.title))
    return sites


def _with_interval_level(record: Record) -> Record:
    values = {field: value for field, value in record.values.items() if field is not fields.LEQ}
    if fields.INTERVAL_LEQ in record:
        values[fields.LEQ] = record[fields.INTERVAL_LEQ]
    return replace(record, values=values)


def _with_peaks(records: Sequence[Record]) -> list[Record]:
    """A row of a wide table gives several records. Each Lmax goes with its period's level."""
    if not any(fields.LMAX in record for record in records):
        return list(records)
    rows: dict[Any, list[Record]] = {}
    for record in records:
        rows.setdefault(record.fid, []).append(record)
    found = []
    for own in rows.values():
        levels = [record for record in own if fields.LEQ in record]
        for other in (record for record in own if fields.LEQ not in record):
            same = [n for n, record in enumerate(levels) if _when(record) == _when(other)]
            if same and fields.LMAX in other:
                levels[same[0]] = replace(
                    levels[same[0]], values={**other.values, **levels[same[0]].values}
                )
            else:
                found.append(other)
        peaks = [record[fields.LMAX] for record in levels]
        if None not in peaks and len(set(peaks)) == 1 < len({_when(r)[1] for r in levels}):
            text = tr(
                "rows with one Lmax for the day and the night have it judged as the night's. If "
                "it is not, head it 昼间Lmax."
            )
            own[0].warn(text)
        found += levels
    return sorted(found, key=lambda record: record.row)


def _when(record: Record) -> tuple[int | None, int | None]:
    """The day and the period that a record names."""
    return (record[fields.DATE] or Moment()).day, (record[fields.WHEN] or Moment()).period


def _site_log(records: Sequence[Record], headings: Mapping[Field, str]) -> SiteLog:
    starts: list[tuple[Record, Moment, int]] = []
    dated = False
    for record in records:
        if fields.LEQ not in record:
            record.warn(tr("rows with no level count as time that was not measured."))
            if fields.START not in record and fields.WHEN not in record:
                continue
        moment = _written_start(record)
        clock = PERIOD_STARTS[moment.period or 0] if moment.clock is None else moment.clock
        if not starts:
            start, dated = (moment.day or 0) * DAY + clock, moment.day is not None
        elif moment.day is None and None in (moment.clock, starts[-1][1].clock):
            start = starts[-1][2] // DAY * DAY + clock
        elif moment.day is None:
            start = _following(record, clock, starts[-1][2])
        elif dated:
            start = moment.day * DAY + clock
        else:
            raise record.error(
                fields.START, tr("It has a date, but the site's first row has none.")
            )
        starts.append((record, moment, start))
    clocked = sorted({start for _, moment, start in starts if moment.clock is not None})
    steps = Steps(set(clocked), min([HOUR, *(b - a for a, b in zip(clocked, clocked[1:]))]))
    intervals = [
        Interval(record, start, start + _duration(record, moment, start, dated, steps))
        if moment.clock is not None
        else Interval(record, start, start + _given_duration(record, SHORTEST_SAMPLE), False)
        for record, moment, start in starts
        if fields.LEQ in record
    ]
    intervals.sort(key=lambda interval: interval.start)
    _refuse_overlaps([interval for interval in intervals if interval.timed], dated)
    return SiteLog(records, intervals, dated, headings)


def _refuse_overlaps(intervals: Sequence[Interval], dated: bool) -> None:
    for earlier, later in zip(intervals, intervals[1:]):
        if later.start < earlier.end:
            text = tr(
                "It overlaps row {row}, which runs until {end}. Correct the time, or give minutes."
            )
            cure = text.format(row=earlier.record.fid, end=write_time(earlier.end, dated))
            raise later.record.error(fields.START, cure)


def _written_start(record: Record) -> Moment:
    """From whichever of a row's cells has each part of it."""
    date = record[fields.DATE] or Moment()
    # A night may be dated with both its days.
    two_days = date.until and date.until.day == (date.day or 0) + 1
    if fields.DATE in record and (date.day is None or (date.until and not two_days)):
        raise record.error(fields.DATE, tr("Write one date, such as 2025-03-06."))
    cells = [record[f] for f in (fields.START, fields.WHEN) if f in record]
    cells = cells or [record.require(fields.START)]
    timed = next((cell for cell in cells if cell.clock is not None), Moment())
    day = next((cell.day for cell in (*cells, date) if cell.day), None)
    period = next((cell.period for cell in (*cells, date) if cell.period is not None), None)
    if timed.clock is None and period is None:
        record.warn(tr("a start with no time of day was taken as midnight."))
        return Moment(day, 0, cells[0].until)
    if timed.clock is not None and period not in (None, period_of(timed.clock)):
        record.warn(tr("rows whose time is not in their period count by their time."))
    return replace(timed, day=day, period=period)


def _following(record: Record, clock: int, previous: int) -> int:
    """The first time from the previous start on at which the clock shows this."""
    step = (clock - previous) % DAY
    if step > DAY - _LEAST_STEP_BACK:
        cure = tr(
            "It overlaps or comes before the row above. Put the rows in order, or give dates."
        )
        raise record.error(fields.START, cure)
    return previous + step


def _duration(record: Record, moment: Moment, start: int, dated: bool, steps: Steps) -> int:
    """In seconds."""
    ending = fields.END if fields.END in record else fields.START
    end = record[fields.END] or moment.until
    if end is None:
        return _given_duration(record) if fields.MINUTES in record else _usual(record, start, steps)
    if end.day is not None and dated:
        span = end.day * DAY + (end.clock or 0) - start
    else:
        span = (end.clock or 0) - start % DAY
        if span < 0 and span + DAY <= _LONGEST_WRAP:
            span += DAY
    if not 0 < span <= DAY:
        raise record.error(ending, tr("The end must follow the start, by 24 hours at most."))
    if start % HOUR == 0 and span % HOUR in (HOUR - 60, HOUR - 1):
        # 11:00-11:59 names the last minute that belongs to the hour.
        span += -span % HOUR
    if fields.MINUTES not in record:
        return int(span)
    if _given_duration(record) > span:
        raise record.error(fields.MINUTES, tr("It is longer than from the start to the end."))
    return _given_duration(record)


def _given_duration(record: Record, otherwise: int = 0) -> int:
    return round(60 * float(record[fields.MINUTES])) if fields.MINUTES in record else otherwise


def _usual(record: Record, start: int, steps: Steps) -> int:
    """The step of a log. A reading on its own does not reach into the next period."""
    step = steps.shortest
    record.note_default(fields.MINUTES, round(step / 60, 3))
    if steps.starts & {start - step, start + step}:
        return step
    return min(step, period_start(start) + PERIOD_LENGTHS[period_of(start)] - start)
