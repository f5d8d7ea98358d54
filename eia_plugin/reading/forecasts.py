"""A table of scenarios as it is printed: years across, an institute's classes, ranges of chainage."""

from __future__ import annotations

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import replace

from ..schema.account import Entry
from ..schema.field import Field
from ..schema.fields import inputs, roads, route
from ..schema.fields.tracks import CHAIN_FROM, CHAIN_TO
from ..schema.log import Log
from ..schema.parsing.headings import fields_named, split_heading
from ..schema.parsing.stakes import range_in
from ..schema.parsing.values import folded, is_unit_of, write_chainage
from ..schema.parsing.wide import long_table
from ..schema.records import Record, Records, Table
from ..schema.text import tr

#: What such a table has besides source fields.
_CARRIED = {
    "fid",
    "序号",
    "备注",
    "说明",
    "remark",
    "note",
    "合计",
    "总计",
    "长度",
    "里程长度",
    "路段长度",
}
#: Shares that are often given only in a sentence under the table.
_SHARE = r"[^;。夜]{0,30}?(?:占|系数|比例)[^;。0-9]{0,12}([0-9]+(?:\.[0-9]+)?)\s*(%)?"
_IN_NOTES = {roads.DAY_SHARE: f"昼间{_SHARE}", roads.PEAK_SHARE: f"高峰小时{_SHARE}"}


def forecast_fields(fields: Iterable[Field]) -> list[Field]:
    """All that a table of scenarios may hold, for sources with these fields."""
    fields = [inputs.SCENARIO, *fields]
    more = [*route.RANGE_FIELDS] * (inputs.CHAIN0 in fields)
    return [*fields, *more, *route.SHARE_FIELDS * (roads.PCU in fields)]


def read_forecast(table: Table, fields: Iterable[Field], log: Log) -> Records:
    """Each row with the standard fields, and with its range as its two ends."""
    fields = forecast_fields(fields)
    of_roads = roads.PCU in fields
    table = long_table(table, fields, roads.PCU if of_roads else None, log)
    table = _totals_by_unit(table, log) if of_roads else table
    rows = Records(table, fields, log, partial=True)
    used = {column.heading.lower() for column in rows.columns.values()}
    used |= _CARRIED | {field.name for field in roads.PREPARED_ROAD_FIELDS}
    unknown = [h for h in table.headings if not {h.lower(), split_heading(h)[0]} & used]
    if unknown:
        text = tr("these columns are no source fields, and are not used: {headings}.")
        log.warn(text.format(headings=", ".join(unknown)), table.title)
    rows.amend([_folded(with_range(row) if CHAIN_TO in fields else row) for row in rows])
    for field, words in _IN_NOTES.items() if of_roads else ():
        said = next(filter(None, (re.search(words, folded(note)) for note in table.notes)), None)
        if said and not any(field in row for row in rows):
            share = float(said[1]) / (100 if said[2] else 1)
            text = tr("{field} is taken as {share:g}, from its note “{note}”.")
            log.warn(text.format(field=field.name, share=share, note=said[0]), table.title)
            rows.amend([replace(row, values={**row.values, field: share}) for row in rows])
    return rows


def _totals_by_unit(table: Table, log: Log) -> Table:
    """交通量 is a day's pcu, a day's vehicles or the peak hour's pcu, as its unit says."""
    headings = list(table.headings)
    for index, heading in enumerate(headings):
        if roads.PCU not in fields_named(heading, (roads.PCU,)):
            continue
        written = split_heading(heading)[1] or table.unit
        fitting = [
            f for f in roads.TOTALS if any(is_unit_of(u, f.unit) for u in written.split(","))
        ]
        if fitting and roads.PCU not in fitting:
            log.account.enter(Entry(table.title, heading, fitting[0].name, written))
            ways = "单向," * ("单向" in heading and "单向" not in written)
            headings[index] = f"{fitting[0].name} ({ways}{written})"
    return replace(table, headings=headings)


def with_range(row: Record) -> Record:
    """With both of `CHAIN_FROM` and `CHAIN_TO`, or with neither."""
    values = dict(row.values)
    ends: Sequence[float] = values.pop(route.RANGE, None) or ()
    if CHAIN_TO in values:
        ends = row.require(CHAIN_FROM, tr("A range needs both its ends.")), values[CHAIN_TO]
    elif not ends:
        ends = range_in(values.get(inputs.SECTION, values.get(inputs.NAME))) or ()
    if len(ends) == 1:
        if route.LENGTH not in values:
            cure = tr("Write it as K12+000～K13+720.")
            raise row.error(route.RANGE, cure, write_chainage(ends[0]))
        values[route.MIDDLE] = ends[0]
    if len(ends) == 2:
        values.pop(inputs.CHAIN0, None)
        values |= {CHAIN_FROM: ends[0], CHAIN_TO: ends[1]}
    elif route.LENGTH not in values:
        values.pop(CHAIN_FROM, None)
    return replace(row, values=values)


def adds_up(shares: Sequence[float]) -> bool:
    return any(math.isclose(sum(shares), whole, rel_tol=0.02) for whole in (1, 100))


def _folded(row: Record) -> Record:
    values = {f: value for f, value in row.values.items() if f not in route.SHARE_FIELDS}
    if route.DAY_RATIO in row:
        values[roads.DAY_SHARE] = row[route.DAY_RATIO]
    plain = (*((share,) for share in route.PLAIN_SHARES), ())
    parts = [
        [field for field in (mix, *own, *more) if field in row]
        for mix, own, more in zip(roads.MIX, route.CLASS_SHARES, plain)
    ]
    given = [field for own in parts for field in own if field not in roads.MIX]
    if not given:
        return replace(row, values=values)
    shares = [sum(row[field] for field in own) for own in parts]
    if not adds_up(shares):
        text = tr("The classes' shares add up to {total:g}, not to 1 or 100.")
        raise row.error(given[0], text.format(total=sum(shares)))
    folding = "; ".join(
        f"{mix.title()} = {' + '.join(field.title() for field in own)}"
        for mix, own in zip(roads.MIX, parts)
        if own
    )
    row.log.note(folding, row.layer)
    return replace(row, values=values | dict(zip(roads.MIX, shares)))
