"""Any road layer's traffic as the standard fields, with speeds, V/C and emission."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from ...reading.by_form import check_parapets, with_form_values
from ...reading.lines import line_records, source_lines
from ...reading.roads import (
    Road,
    RoadRules,
    require_traffic,
    road_profile,
    superseded,
    work_out,
)
from ...reading.route.cutting import RouteTables, cut_route
from ...reading.route.drawn_kinds import without_other_kind
from ...reading.route.sections import with_sections, with_traffic_everywhere
from ...reading.row_matching import is_project
from ...reading.scenarios import Change, warn_of_unchanged, with_changes
from ...reading.traffic.tables import take_standards
from ...schema.field import Field
from ...schema.fields import inputs
from ...schema.fields import roads as fields
from ...schema.legends import Legend
from ...schema.log import Log
from ...schema.records import Record, Table, derived_note
from ...schema.result import Columns, Result, Row, columns_of, objects
from . import road_checks as checks
from .carried_ground import ground_to_carry
from .road_levels import profile_cuts, with_levels
from .traffic_table import built_column, traffic_rows

_FLOW_GIVEN = (*(flows[0] for flows in fields.FLOWS), *fields.HOURLY_FIELDS, *fields.TOTALS)


def prepare_roads(
    layer: Table,
    traffic: Table | None,
    rules: RoadRules,
    log: Log,
    tables: RouteTables | None = None,
) -> tuple[Result, Result | None]:
    """The roads, and each scenario's traffic if there are scenarios.

    A road that has traffic only in the scenarios shows the first forecast's.
    """
    tables = tables or RouteTables()
    layer = without_other_kind(layer, "road", log)
    records = line_records(layer, fields.ROAD_FIELDS, log)
    forecasts = take_standards(records, [*filter(None, [traffic]), *tables.traffic])
    tables = replace(tables, traffic=forecasts)
    route = cut_route(records, fields.ROAD_FIELDS, tables, is_track=False, more_cuts=profile_cuts)
    if not any(flow in change.row for change in route.changes for flow in _FLOW_GIVEN):
        require_traffic(records, None)
    route = replace(route, changes=checks.with_a_row_for_every_line(route.features, route.changes))
    checks.doubt_rival_tables(route.features, route.changes)
    own = with_sections(route, records.has(inputs.ID))
    own = [with_levels(record, courses) for record, courses in zip(own, route.courses)]
    own = [with_form_values(layer, record) for record in own]
    check_parapets(records, own)
    own = checks.with_strips(_without_projects_section(own, route.changes))
    changed = with_changes(own, route.changes, superseded)
    checks.refuse_shares_for_others(changed, route.changes)
    scenarios = with_traffic_everywhere(changed, _FLOW_GIVEN, route)
    warn_of_unchanged(own, scenarios)
    # For what they find: impossible cross-sections, and empty or repeated lines.
    source_lines(own, [road_profile(record, rules.method, "ignore") for record in own], "ignore")
    first = scenarios[min(scenarios, key=lambda name: bool(inputs.TODAY.search(name)))]
    is_only = list(scenarios) == [inputs.BASE]
    checks.doubt_shared_section(first)
    checks.doubt_empty_roads(scenarios)
    shown = [
        r if not is_only and any(f in r for f in _FLOW_GIVEN) else s for r, s in zip(own, first)
    ]
    # What holds in every scenario is the layer's own.
    steady = [change for change in route.changes if inputs.SCENARIO not in change.row]
    given = with_changes(own, steady, superseded)[inputs.BASE]
    rows = [_row(road, record) for road, record in zip(work_out(shown, rules), given)]
    drawn = layer.shapes or [None] * len(layer.rows)
    redrawn = any(record.shape is not drawn[record.row] for record in own)
    built = built_column(layer, scenarios, _FLOW_GIVEN, range(len(own)))
    roads = Result(
        "roads",
        _columns(rows, [inputs.ID, *records.columns]) | built,
        layer,
        np.array([record.row for record in own]),
        shapes=objects(record.shape for record in own) if redrawn else None,
        legend=Legend(),
        attached=ground_to_carry(zip(own, route.courses)),
    )
    if not route.changes:
        return roads, None
    wanted = {
        *fields.HOURLY_FIELDS,
        *fields.SPEEDS[0],
        *fields.SPEEDS[1],
        *fields.PREPARED_ROAD_FIELDS,
    }
    worked_out = {name: work_out(each, rules) for name, each in scenarios.items()}
    checks.doubt_leaps(worked_out)
    by_year = {name: [_row(r, r.record) for r in each] for name, each in worked_out.items()}
    rows, set_by_rows = traffic_rows(by_year, route.changes)
    columns = _columns(rows, set_by_rows)
    return roads, Result("traffic", {f: c for f, c in columns.items() if f in wanted | set_by_rows})


def _without_projects_section(records: Sequence[Record], changes: Sequence[Change]) -> list[Record]:
    """Another road whose row gives its own width does not have the project's median."""
    sized = {n for change in changes if inputs.WIDTH in change.row for n in change.features}
    return [
        replace(record, values={f: v for f, v in record.values.items() if f is not fields.MEDIAN})
        if number in sized and not is_project(record)
        else record
        for number, record in enumerate(records)
    ]


def _row(road: Road, given: Record) -> Row:
    """The given values, and all that follows from them."""
    worked_out: Row = {}
    results: Row = {}
    for number, period in enumerate(road.periods):
        if period is None:
            continue
        if period.traffic.articulated:
            worked_out[fields.ARTICULATED[number]] = period.traffic.articulated
        for vehicle, stream in enumerate(period.streams):
            worked_out[fields.FLOWS[number][vehicle]] = float(stream.flow)
            if stream.flow:
                worked_out[fields.SPEEDS[number][vehicle]] = float(stream.speed)
                results[fields.EMISSIONS[number][vehicle]] = stream.emission
        results[fields.CAPACITIES[number]], results[fields.LOADS[number]] = (
            period.capacity,
            period.load,
        )
    note = derived_note({f: value for f, value in worked_out.items() if f not in given})
    return {**worked_out, **given.values, **results, inputs.DERIVED: note}


def _columns(rows: Sequence[Row], present: Iterable[Field]) -> Columns:
    always = {*fields.FLOWS[0], *fields.SPEEDS[0], *fields.PREPARED_ROAD_FIELDS, inputs.DERIVED}
    used = always.union(present, *rows)
    if fields.FLOWS[1][0] in used:
        used.update(fields.SPEEDS[1])
    order = (inputs.SCENARIO, *fields.ROAD_FIELDS, *fields.PREPARED_ROAD_FIELDS, inputs.DERIVED)
    return columns_of(rows, (field for field in order if field in used))
