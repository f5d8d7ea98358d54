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
from ...schema.guessing.questions import Question, Sign
from ...schema.log import InputError, Log
from ...schema.parsing.times import Moment, write_time
from ...schema.parsing.values import read_value
from ...schema.parsing.wide import long_table, values_across
from ...schema.records import Record, Records, Table
from ...schema.table import name_in
from ...schema.text import later, tr
from .doubts import check_periods, noise_readings
from .spots import by_spot
from .timing import (
    Stamped,
    are_ends,
    by_the_second,
    gaps_between,
    guess_minutes,
    lacks_duration,
    step_of,
)

FILE_SITE = Question(
    "site_of_file",
    later("The site at which a file was measured"),
    value=lambda text: text or None,
    value_caption=later("the name of a site"),
)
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
    """When a site's rows start, and the usual step between them, up to an hour."""

    starts: set[int]
    shortest: int
    #: The seconds from each start to the next.
    gaps: Mapping[int, int] = field(default_factory=dict)


def read_log(table: Table, log: Log, more: Sequence[Table] = ()) -> dict[Any, SiteLog]:
    """The rows of each site, or of each of its floors, by `Spot.key`; with those of ``more`` files."""
    sites: dict[Any, SiteLog] = {}
    for own in (table, *more):
        for key, site in _read_table(own, log, is_one_of_many=bool(more)).items():
            sites[key] = _joined(sites[key], site) if key in sites else site
    return sites


def _joined(first: SiteLog, second: SiteLog) -> SiteLog:
    if first.dated != second.dated:
        cure = tr("The site's other file has dates, or this one has. Give them in both.")
        raise second.records[0].error(fields.DATE, cure)
    intervals = sorted([*first.intervals, *second.intervals], key=lambda own: own.start)
    _refuse_overlaps([interval for interval in intervals if interval.timed], first.dated)
    records, headings = [*first.records, *second.records], {**second.headings, **first.headings}
    return SiteLog(records, intervals, first.dated, headings)


def _read_table(table: Table, log: Log, is_one_of_many: bool) -> dict[Any, SiteLog]:
    table = long_table(table, fields.LOG_FIELDS, fields.LEQ, log)
    records = Records(table, fields.LOG_FIELDS, log, partial=True)
    records.require_any(fields.START, fields.WHEN, fields.END)
    records.require_any(fields.LEQ, fields.INTERVAL_LEQ)
    level = records.columns.get(fields.INTERVAL_LEQ) or records.columns[fields.LEQ]
    if level.unit in ("z", "dbz"):
        text = tr("{layer}: “{heading}” is not A-weighted, as the limits are.")
        raise InputError(text.format(layer=table.title, heading=level.heading))
    if records.has(fields.INTERVAL_LEQ):
        text = tr("{layer}: the level is that of each interval, “{heading}”.")
        log.note(text.format(layer=table.title, heading=level.heading))
        records.amend([_with_interval_level(record) for record in records])
    has_only_ends = records.has(fields.END) and not records.has(fields.START)
    if has_only_ends:
        records.amend([_renamed(record, fields.END, fields.START) for record in records])
    is_unnamed = is_one_of_many and not records.has(fields.SITE)
    spots = by_spot(records, _site_of_file(table, log) if is_unnamed else None)
    spots = {key: noise_readings(_with_peaks(own)) for key, own in spots.items()}
    spots = {key: own for key, own in spots.items() if own}
    rows = {key: by_the_second(_stamped(own)) for key, own in spots.items()}
    if minutes := guess_minutes(table, list(rows.values()), log):
        rows = {key: [_lasting(row, minutes) for row in own] for key, own in rows.items()}
    ended = has_only_ends or (
        records.has(fields.START)
        and are_ends(table.title, records.columns[fields.START].heading, list(rows.values()), log)
    )
    headings = {f: records.columns[f].heading for f in fields.CARRIED if records.has(f)}
    sites = {key: _site_log(spots[key], own, ended, headings) for key, own in rows.items()}
    if not any(site.intervals for site in sites.values()):
        raise InputError(tr("{layer}: no row has a level.").format(layer=table.title))
    return sites


def _site_of_file(table: Table, log: Log) -> Any:
    """A meter writes a file for each measurement, which is mostly named for its site."""
    name = name_in(table.title)
    site = values_across(name, [fields.SITE]).get(fields.SITE, name)
    signs = [Sign(site, tr("The table has no column for {field}.").format(field="site"))]
    if values_across(name, [fields.SITE]):
        signs.append(Sign(site, tr("“{name}” is written as such a value is.").format(name=site)))
    taken = log.guess(FILE_SITE, name, signs, site, layer=table.title)
    return read_value(taken, fields.SITE, lambda _: None)


def _renamed(record: Record, old: Field, new: Field) -> Record:
    values = {new if own is old else own: value for own, value in record.values.items()}
    if fields.END_DATE in values:
        values.setdefault(fields.DATE, values[fields.END_DATE])
    return replace(record, values=values)


def _lasting(row: Stamped, minutes: float) -> Stamped:
    if not lacks_duration(row):
        return row
    values = {**row.record.values, fields.MINUTES: minutes}
    return row._replace(record=replace(row.record, values=values))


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


def _stamped(records: Sequence[Record]) -> list[Stamped]:
    starts: list[Stamped] = []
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
        starts.append(Stamped(record, moment, start))
    return starts


def _site_log(
    records: Sequence[Record], rows: Sequence[Stamped], ended: bool, headings: Mapping[Field, str]
) -> SiteLog:
    """With ``ended``, a bare time is the end of its interval."""
    dated = bool(rows) and rows[0].moment.day is not None
    gaps, times = gaps_between(rows), sorted({r.time for r in rows if r.moment.clock is not None})
    steps = Steps(set(times), step_of(gaps), dict(zip(times[1:] if ended else times, gaps)))
    intervals = []
    for row in (row for row in rows if fields.LEQ in row.record):
        record, moment, time = row
        if moment.clock is None:
            span = _given_duration(record, SHORTEST_SAMPLE)
            intervals.append(Interval(record, time, time + span, False))
            continue
        span = _duration(record, moment, time, dated, steps, ended)
        start = time - span if ended and row.is_bare else time
        if moment.period not in (None, period_of(start)):
            record.warn(tr("rows whose time is not in their period count by their time."))
        if period_start(start) + PERIOD_LENGTHS[period_of(start)] + HOUR < start + span:
            record.warn(tr("one level that spans the day and the night counts for both."))
        intervals.append(Interval(record, start, start + span))
    intervals.sort(key=lambda interval: interval.start)
    if intervals and intervals[0].start < 0:
        intervals = [replace(own, start=own.start + DAY, end=own.end + DAY) for own in intervals]
    _refuse_overlaps([interval for interval in intervals if interval.timed], dated)
    check_periods([(period_of(interval.start), interval.record) for interval in intervals])
    return SiteLog(records, intervals, dated, headings)


def _refuse_overlaps(intervals: Sequence[Interval], dated: bool) -> None:
    for earlier, after in zip(intervals, intervals[1:]):
        if after.start < earlier.end:
            text = tr(
                "It overlaps row {row}, which runs until {end}. Correct the time, or give minutes."
            )
            cure = text.format(row=earlier.record.fid, end=write_time(earlier.end, dated))
            raise after.record.error(fields.START, cure)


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


def _duration(
    record: Record, moment: Moment, start: int, dated: bool, steps: Steps, ended: bool
) -> int:
    """In seconds."""
    ending = fields.END if fields.END in record else fields.START
    end = record[fields.END] or moment.until
    if end is None:
        return (
            _given_duration(record)
            if fields.MINUTES in record
            else _usual(record, start, steps, ended)
        )
    if end.day is None and fields.END_DATE in record:
        end = replace(end, day=record[fields.END_DATE].day)
    if end.day is not None and dated:
        span = end.day * DAY + (end.clock or 0) - start
    else:
        span = (end.clock or 0) - start % DAY
        if span < 0 and span + DAY <= _LONGEST_WRAP:
            span += DAY
    if not 0 < span <= DAY:
        raise record.error(ending, tr("The end must follow the start, by 24 hours at most."))
    if span % 60 == 59 and start + span + 1 in steps.starts:
        # A meter names the last second that belongs to the interval.
        span += 1
    elif start % HOUR == 0 and span % HOUR in (HOUR - 60, HOUR - 1):
        # 11:00-11:59 names the last minute that belongs to the hour.
        span += -span % HOUR
    if fields.MINUTES not in record:
        return int(span)
    if _given_duration(record) > span + 1:
        raise record.error(fields.MINUTES, tr("It is longer than from the start to the end."))
    return min(_given_duration(record), int(span))


def _given_duration(record: Record, otherwise: int = 0) -> int:
    return (
        max(round(60 * float(record[fields.MINUTES])), 1) if fields.MINUTES in record else otherwise
    )


def _usual(record: Record, start: int, steps: Steps, ended: bool) -> int:
    """The step of a log. A reading on its own does not reach into the next period."""
    step = steps.shortest
    record.note_default(fields.MINUTES, round(step / 60, 3))
    span = min(step, steps.gaps.get(start, step))
    if ended or steps.starts & {start - step, start + step}:
        return span
    return min(span, period_start(start) + PERIOD_LENGTHS[period_of(start)] - start)
