"""An operating plan by the hour (全日行车计划), as the trains by day and by night of each year."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...methods.monitoring import DAY, HOUR
from ...schema.account import Entry
from ...schema.field import Field
from ...schema.fields import inputs, route, tracks
from ...schema.guessing.questions import Question, Sign
from ...schema.log import InputError, Log
from ...schema.parsing.clock_spans import clock_span, hours_by_period
from ...schema.parsing.columns import list_columns, sample
from ...schema.parsing.headings import WHICH_COLUMN, fields_named
from ...schema.parsing.values import UnreadableError, as_text, folded, is_blank, read_value
from ...schema.parsing.wide import values_across
from ...schema.table import Table, name_in
from ...schema.text import later, tr

BAND_COUNT = Question(
    "band_trains",
    later("What the trains of a band of several hours are"),
    {"hourly": later("Those of each hour"), "whole": later("Those of the whole band")},
)
_KEYS = (inputs.SCENARIO, *route.KEYS, inputs.SECTION, *route.RANGE_FIELDS)
_COUNTS = re.compile("对|列数|列车数|车次|开行|trains|pairs")
_NO_COUNTS = re.compile("间隔|客流|满载|编组|运能|能力|比例|人|%|分钟|min|headway")
_HOURLY = re.compile(r"/\s*(h|小?时)|每小时|小时(开行|对数)|per hour")
#: No line runs more trains an hour on one track; and fewer than these are no urban service.
_MOST, _FEWEST = 40, 3


def by_periods(table: Table, log: Log) -> Table:
    """The same table, unless its rows are spans of the clock with numbers of trains."""
    columns = range(len(table.headings))
    spans = {n: [clock_span(cell) for cell in table.column(n)] for n in columns}
    timed = next((n for n in columns if 2 * sum(map(bool, spans[n])) > len(table.rows)), None)
    if timed is None or len(set(spans[timed])) < 2:
        return table
    keys = [n for n in columns if n != timed and _is_key(table.headings[n])]
    years: dict[str, list[int]] = defaultdict(list)
    for index in (n for n in columns if n != timed and n not in keys):
        heading = table.headings[index]
        year = values_across(heading, [inputs.SCENARIO]).get(inputs.SCENARIO, "")
        is_count = year or _COUNTS.search(folded(heading))
        if fields_named(heading, tracks.TRAINS):
            return table
        if is_count and not _NO_COUNTS.search(folded(heading)):
            years[year].append(index)
    if not years:
        return table
    list_columns(table, log)
    bands = [_band(table, row, timed, span) for row, span in enumerate(spans[timed])]
    groups: dict[tuple[Any, ...], list[int]] = defaultdict(list)
    key: tuple[Any, ...] = (None,) * len(keys)
    for number, row in enumerate(table.rows):
        key = tuple(above if is_blank(row[n]) else row[n] for n, above in zip(keys, key))
        groups[key].append(number)
    for own in groups.values():
        _refuse_overlaps(table, bands, own)
    has_years, rows, fids = any(years), [], []
    log.account.enter(Entry(table.title, table.headings[timed], tracks.HOURS[1].name))
    for year, rivals in years.items():
        index = _one_of(table, year, rivals, log)
        counts = _trains(table, index, bands, log)
        for fid, cell, count in zip(table.fids, table.column(index), counts):
            if not count and not re.search("[0-9０]", as_text(cell)):
                text = tr("hours with no number under “{heading}” have no trains.")
                log.warn(text.format(heading=table.headings[index]), table.title, fid)
        read_as = ", ".join(field.name for field in tracks.TRAINS)
        shown = sample(table.column(index))
        log.account.enter(Entry(table.title, table.headings[index], read_as, sample=shown))
        for key, own in groups.items():
            sums = _sums([bands[n] for n in own], [counts[n] for n in own])
            rows.append([*key, *[year or None] * has_years, *sums])
            fids.append(table.fids[own[0]])
            text = tr("{name}: {day:g} trains by day, and {night:g} in {hours:g} h of the night.")
            name = " ".join([table.headings[index], *(as_text(cell) for cell in key if cell)])
            said = text.format(name=name, day=sums[0], night=sums[1], hours=sums[2])
            log.note(said, table.title)
    made: Sequence[Field] = [*[inputs.SCENARIO] * has_years, *tracks.TRAINS, tracks.HOURS[1]]
    headings = [*(table.headings[n] for n in keys), *(field.name for field in made)]
    return replace(table, headings=headings, rows=rows, fids=fids, layout=None, unit="")


def _is_key(heading: str) -> bool:
    return bool(fields_named(heading, _KEYS)) and not values_across(heading, [inputs.SCENARIO])


def _refusal(table: Table, row: int, cure: str) -> InputError:
    place = tr("{layer}, row {row}").format(layer=table.title, row=table.fids[row])
    return InputError(f"{place}: {cure}")


def _band(table: Table, row: int, index: int, span: tuple[int, int] | None) -> tuple[int, int]:
    if span is None:
        text = tr("“{text}” is no span of the clock. Write it as 7:00-8:00.")
        raise _refusal(table, row, text.format(text=sample([table.rows[row][index]])))
    return span


def _refuse_overlaps(table: Table, bands: Sequence[tuple[int, int]], rows: Sequence[int]) -> None:
    rows = sorted(rows, key=bands.__getitem__)
    starts = [*(bands[n][0] for n in rows[1:]), bands[rows[0]][0] + DAY]
    for before, after, start in zip(rows, [*rows[1:], rows[0]], starts):
        if start < bands[before][1]:
            text = tr("Its hours overlap those of row {row}.").format(row=table.fids[before])
            raise _refusal(table, after, text)


def _numbers(table: Table, index: int) -> list[float]:
    numbers = []
    for row, cell in enumerate(table.column(index)):
        try:
            numbers.append(read_value(cell, tracks.TRAINS[0], lambda _: None) or 0.0)
        except UnreadableError as problem:
            raise _refusal(table, row, f"{table.headings[index]} “{cell}”: {problem}") from None
    return numbers


def _one_of(table: Table, year: str, rivals: Sequence[int], log: Log) -> int:
    """Of working days and holidays, or of several routes and their total, the busiest."""
    if len(rivals) == 1:
        return rivals[0]
    busiest = table.headings[max(rivals, key=lambda n: sum(_numbers(table, n)))]
    headed = {table.headings[n]: n for n in rivals}
    signs = [Sign(busiest, tr("It has the most trains. The others are not added to it."))]
    subject = f"{name_in(table.title)} {year}"
    return headed[
        log.guess(WHICH_COLUMN, subject, signs, busiest, among=[*headed], layer=table.title)
    ]


def _trains(table: Table, index: int, bands: Sequence[tuple[int, int]], log: Log) -> list[float]:
    """In the whole of each band."""
    counts, hours = _numbers(table, index), [(end - start) / HOUR for start, end in bands]
    if all(own == 1 for own in hours):
        return counts
    said = folded(" ".join([table.headings[index], table.unit, *table.notes]))
    if unit := _HOURLY.search(said):
        signs = [Sign("hourly", tr("The table says “{word}”.").format(word=unit[0]), True)]
    elif max(counts) > _MOST:
        signs = [Sign("whole", tr("No track takes so many in an hour."), True)]
    else:
        is_thin = any(0 < count < _FEWEST * own for count, own in zip(counts, hours))
        why = tr("Over their bands, they would be under 3 an hour.")
        signs = [Sign("hourly", why)] * is_thin
    usual = "hourly" if max(hours) > 1 else "whole"
    if log.guess(BAND_COUNT, name_in(table.title), signs, usual, layer=table.title) == "whole":
        return counts
    return [count * own for count, own in zip(counts, hours)]


def _sums(bands: Sequence[tuple[int, int]], counts: Sequence[float]) -> list[float]:
    """The trains by day and by night, and the hours of the night in which any run."""
    day = night = running = 0.0
    for band, count in zip(bands, counts):
        hours = hours_by_period(*band)
        day, night = day + count * hours[0] / sum(hours), night + count * hours[1] / sum(hours)
        running += hours[1] * (count > 0)
    return [round(own, 6) for own in (day, night, running)]
