"""Several tables of traffic together: technical standards, forecasts, counts and class shares."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

from ...schema.field import Field
from ...schema.fields import inputs, roads
from ...schema.fields.tracks import CHAIN_TO
from ...schema.records import Record, Records, Table
from ...schema.text import tr
from ..forecasts import read_forecast
from ..row_matching import Features, is_project
from ..scenarios import Change, lanes_of, match_rows
from .merging import FLOW_FIELDS, has_flows
from .tallies import is_count


def take_standards(records: Records, tables: Sequence[Table]) -> list[Table]:
    """Gives each line its row of the technical standards, and returns the other tables.

    They are then the line's own values, so a profile or a table of bridges goes before them.
    """
    others, log = [], records.log
    for table in tables:
        trial = read_forecast(table, roads.ROAD_FIELDS, log.aside())
        of_traffic = (inputs.SCENARIO, CHAIN_TO, *FLOW_FIELDS, *roads.SHARES)
        if not len(trial) or any(field in row for row in trial for field in of_traffic):
            others.append(table)
            continue
        rows, has_ids = read_forecast(table, roads.ROAD_FIELDS, log), records.has(inputs.ID)
        lines, seen = [record.as_given() for record in records], set()
        features = Features(list(lines), has_ids)
        for change in match_rows(rows, features, has_ids):
            for number in change.features:
                if number in seen:
                    raise change.row.error(inputs.NAME, tr("An earlier row is for the same line."))
                seen.add(number)
                line, values = lines[number], dict(lines[number].values)
                is_apart = features.names[number].is_branch or not is_project(line)
                if inputs.WIDTH in change.row and is_apart:
                    # The median that was typed for all lines is the main line's.
                    values.pop(roads.MEDIAN, None)
                lines[number] = replace(line, values={**values, **change.row.values})
        for number in (n for n in features.of_project if n not in seen):
            text = tr("lines with no row in {table} keep their own values.")
            lines[number].warn(text.format(table=table.title))
        records.amend(lines)
    return others


def read_tables(
    traffic: Iterable[Table], mix: Table | None, fields: Sequence[Field], lines: Records
) -> list[tuple[Records, bool]]:
    """The rows of each table, and whether they are the class shares."""
    log, lanes = lines.log, lanes_of(lines)
    tables = [(read_forecast(table, fields, log, lanes), False) for table in traffic]
    if mix is None:
        return tables
    rows = read_forecast(mix, fields, log, lanes)
    if roads.PCU in fields and is_count(mix):
        # Whenever it was counted, its shares are for every year.
        rows.amend([_without(row, inputs.SCENARIO, *FLOW_FIELDS) for row in rows])
    return [*tables, (rows, True)]


def _without(row: Record, *fields: Field) -> Record:
    return replace(row, values={f: value for f, value in row.values.items() if f not in fields})


def with_counts_as_shares(changes: Sequence[Change]) -> list[Change]:
    """On a line that has a forecast, a count with no year gives only the shares that nothing else does."""
    years = (c for c in changes if inputs.SCENARIO in c.row and has_flows(c.row.values))
    forecast = {
        n for c in years if not inputs.TODAY.search(c.row[inputs.SCENARIO]) for n in c.features
    }
    shares, others = [], []
    for change in changes:
        row, own = change.row, [n for n in change.features if n in forecast]
        is_counted = all(f in row for f in (roads.FLOWS[0][0], roads.MIX[0], roads.DAY_SHARE))
        if own and is_counted and not any(f in row for f in (inputs.SCENARIO, *roads.TOTALS)):
            text = tr(
                "where there is a forecast, this count gives only the class and daytime shares."
            )
            row.log.note(text, row.layer)
            shares.append(Change(_without(row, *FLOW_FIELDS), own, is_mix=True))
            change = replace(change, features=[n for n in change.features if n not in forecast])
        others.append(change)
    return [*shares, *others]
