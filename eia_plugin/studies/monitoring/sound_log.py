"""A log of sound levels, as intervals on one time line for each site."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ...methods.monitoring import DAY, HOUR
from ...reading.sites import by_site
from ...schema.fields import monitoring as fields
from ...schema.log import InputError, Log
from ...schema.parsing.times import Moment, write_time
from ...schema.records import Record, Records, Table
from ...schema.text import tr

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


@dataclass(frozen=True)
class SiteLog:
    records: Sequence[Record]
    #: Those that have a level, in order.
    intervals: Sequence[Interval]
    dated: bool


def read_log(table: Table, log: Log) -> dict[Any, SiteLog]:
    records = Records(table, fields.LOG_FIELDS, log)
    sites = {site: _site_log(own) for site, own in by_site(records).items()}
    if not any(site.intervals for site in sites.values()):
        raise InputError(tr("{layer}: no row has a level.").format(layer=table.title))
    return sites


def _site_log(records: Sequence[Record]) -> SiteLog:
    intervals: list[Interval] = []
    previous, dated = None, False
    for record in records:
        if fields.LEQ not in record:
            record.warn(tr("rows with no level count as time that was not measured."))
            if fields.START not in record:
                continue
        day, clock = _written_start(record)
        if previous is None:
            start, dated = (day or 0) * DAY + clock, day is not None
        elif day is None:
            start = _following(record, clock, previous)
        elif dated:
            start = day * DAY + clock
        else:
            raise record.error(
                fields.START, tr("It has a date, but the site's first row has none.")
            )
        previous = start
        if fields.LEQ in record:
            intervals.append(Interval(record, start, start + _duration(record, start, dated)))
    intervals.sort(key=lambda interval: interval.start)
    for earlier, later in zip(intervals, intervals[1:]):
        if later.start < earlier.end:
            text = tr(
                "It overlaps row {row}, which runs until {end}. Correct the time, or give minutes."
            )
            cure = text.format(row=earlier.record.fid, end=write_time(earlier.end, dated))
            raise later.record.error(fields.START, cure)
    return SiteLog(records, intervals, dated)


def _written_start(record: Record) -> tuple[int | None, int]:
    start, date = record.require(fields.START), record[fields.DATE] or Moment()
    if fields.DATE in record and (date.day is None or date.until):
        raise record.error(fields.DATE, tr("Write one date, such as 2025-03-06."))
    if start.clock is None:
        record.warn(tr("a start with no time of day was taken as midnight."))
    return start.day or date.day, start.clock or 0


def _following(record: Record, clock: int, previous: int) -> int:
    """The first time from the previous start on at which the clock shows this."""
    step = (clock - previous) % DAY
    if step > DAY - _LEAST_STEP_BACK:
        cure = tr(
            "It overlaps or comes before the row above. Put the rows in order, or give dates."
        )
        raise record.error(fields.START, cure)
    return previous + step


def _duration(record: Record, start: int, dated: bool) -> int:
    """In seconds."""
    field = fields.END if fields.END in record else fields.START
    end = record[fields.END] or record[fields.START].until
    if end is None:
        return _given_duration(record)
    if end.day is not None and dated:
        span = end.day * DAY + (end.clock or 0) - start
    else:
        span = (end.clock or 0) - start % DAY
        if span < 0 and span + DAY <= _LONGEST_WRAP:
            span += DAY
    if not 0 < span <= DAY:
        raise record.error(field, tr("The end must follow the start, by 24 hours at most."))
    if start % HOUR == 0 and span % HOUR in (HOUR - 60, HOUR - 1):
        # 11:00-11:59 names the last minute that belongs to the hour.
        span += -span % HOUR
    if fields.MINUTES not in record:
        return int(span)
    if _given_duration(record) > span:
        raise record.error(fields.MINUTES, tr("It is longer than from the start to the end."))
    return _given_duration(record)


def _given_duration(record: Record) -> int:
    return round(60 * float(record[fields.MINUTES]))
