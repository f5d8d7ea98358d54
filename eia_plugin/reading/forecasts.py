"""A table of scenarios as it is printed: years across, an institute's classes, ranges of chainage."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ..schema.field import Field
from ..schema.fields import inputs, roads, route, traffic
from ..schema.fields.tracks import CHAIN_FROM, CHAIN_TO, TRAINS
from ..schema.log import Log
from ..schema.parsing.headings import split_heading
from ..schema.parsing.stakes import range_in
from ..schema.parsing.values import write_chainage
from ..schema.parsing.wide import long_table
from ..schema.records import Record, Records, Table
from ..schema.text import tr
from .traffic.layouts import laid_out
from .traffic.shares import adds_up, with_shares
from .traffic.tallies import tallied
from .traffic.totals import Lanes, with_mean_hours_as_days, with_totals_named
from .traffic.train_plans import by_periods
from .traffic.ways import with_ways, without_ways

__all__ = ["adds_up", "forecast_fields", "read_forecast", "with_range"]

_WIDE_DIGITS = str.maketrans("０１２３４５６７８９", "0123456789")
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
    "小计",
    "日期",
    "长度",
    "里程长度",
    "路段长度",
}


class RoadRows(Records):
    """The rows of a table of scenarios for roads."""


def forecast_fields(fields: Iterable[Field]) -> list[Field]:
    """All that a table of scenarios may hold, for sources with these fields."""
    fields = [inputs.SCENARIO, *fields]
    more = [*route.RANGE_FIELDS] * (inputs.CHAIN0 in fields)
    return [
        *fields,
        *more,
        *(*route.SHARE_FIELDS, *traffic.DIVIDING_FIELDS) * (roads.PCU in fields),
    ]


def read_forecast(
    table: Table, fields: Iterable[Field], log: Log, lanes: Lanes = (0, 0)
) -> Records:
    """Each row with the standard fields, and with its range as its two ends.

    By the roads' ``lanes``, a day's traffic is told from an hour's.
    """
    fields = forecast_fields(fields)
    if roads.PCU in fields:
        rows = _of_roads(table, fields, lanes, log)
    else:
        table = by_periods(table, log) if TRAINS[0] in fields else table
        rows = Records(long_table(table, fields, None, log), fields, log, partial=True)
    used = {column.heading.lower() for column in rows.columns.values()}
    used |= _CARRIED | {field.name for field in roads.PREPARED_ROAD_FIELDS}
    unknown = [h for h in rows.table.headings if not {h.lower(), split_heading(h)[0]} & used]
    if unknown:
        text = tr("these columns are no source fields, and are not used: {headings}.")
        log.warn(text.format(headings=", ".join(unknown)), table.title)
    rows.amend([_with_plain_year(with_range(row) if CHAIN_TO in fields else row) for row in rows])
    return rows


def _with_plain_year(row: Record) -> Record:
    """２０２８ is the same year as 2028."""
    name = row.values.get(inputs.SCENARIO, "")
    plain = name.translate(_WIDE_DIGITS)
    return row if plain == name else replace(row, values={**row.values, inputs.SCENARIO: plain})


def _of_roads(table: Table, fields: Sequence[Field], lanes: Lanes, log: Log) -> Records:
    table, ways = without_ways(laid_out(table, fields, log), fields, log)
    printed, table = table.headings, tallied(table, fields, lanes, log)
    # Totals that were worked out from the day and the night leave nothing to guess.
    known = {total.name for total in roads.TOTALS if total.name in table.headings} - set(printed)
    # What is left of these says nothing that could be read.
    fields = [field for field in fields if field not in (traffic.VEHICLE, traffic.PERIOD)]
    long = long_table(table, fields, roads.PCU, log)
    long, spans = (long, {}) if known else with_totals_named(long, table.headings, lanes, log)
    rows = RoadRows(long, fields, log, partial=True)
    rows.amend([with_ways(with_mean_hours_as_days(row, spans), ways) for row in with_shares(rows)])
    return rows


def with_range(row: Record) -> Record:
    """With both of `CHAIN_FROM` and `CHAIN_TO`, or with neither."""
    values = dict(row.values)
    ends: Sequence[float] = values.pop(route.RANGE, None) or ()
    if CHAIN_TO in values:
        ends = row.require(CHAIN_FROM, tr("A range needs both its ends.")), values[CHAIN_TO]
    elif not ends:
        names = (values.get(field) for field in (inputs.SECTION, inputs.NAME, traffic.ROAD))
        ends = next(filter(None, map(range_in, names)), ())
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
