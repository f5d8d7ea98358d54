"""Any road layer's traffic as the standard fields, with speeds, V/C and emission."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Sequence

import numpy as np

from ...reading.lines import source_lines
from ...reading.roads import Road, RoadRules, road_profile, road_records, superseded, work_out
from ...reading.scenarios import apply_scenarios
from ...schema.field import Field
from ...schema.fields import inputs
from ...schema.fields import roads as fields
from ...schema.legends import Legend
from ...schema.log import Log
from ...schema.records import Record, Table, derived_note
from ...schema.result import Columns, Result, Row, columns_of, objects

_FLOW_GIVEN = (*fields.FLOWS[0], *fields.FLOWS[1], fields.PCU, fields.AADT)


def prepare_roads(
    layer: Table, traffic: Table | None, rules: RoadRules, log: Log
) -> tuple[Result, Result | None]:
    """The roads, and each scenario's traffic if there are scenarios.

    A road that has traffic only in the scenarios shows the first one's.
    """
    records, changes = road_records(layer, traffic, log)
    scenarios = {
        name: [record.as_given() for record in roads]
        for name, roads in apply_scenarios(records, changes, superseded).items()
    }
    own = [record.as_given() for record in records]
    # For what they find: impossible cross-sections, and empty or repeated lines.
    source_lines(own, [road_profile(record, rules.method, "ignore") for record in own], "ignore")
    first = next(iter(scenarios.values()))
    shown = [r if any(flow in r for flow in _FLOW_GIVEN) else s for r, s in zip(own, first)]
    # Only a layer with no ids takes its feature ids, which could repeat given ones.
    ids = [record[inputs.ID] if records.has(inputs.ID) else record.id for record in own]
    rows = [
        {**_row(road, given), inputs.ID: name}
        for name, road, given in zip(ids, work_out(shown, rules), own)
    ]
    turned = any(record.shape is not shape for record, shape in zip(own, layer.shapes or ()))
    roads = Result(
        "roads",
        _columns(rows, records.columns),
        layer,
        np.arange(len(rows)),
        shapes=objects(record.shape for record in own) if turned else None,
        legend=Legend(),
    )
    if changes is None:
        return roads, None
    shared = defaultdict(list)
    for scenario, changed in scenarios.items():
        for name, road in zip(ids, work_out(changed, rules)):
            if name is not None:
                shared[scenario, name].append(_row(road, road.record))
    rows = [
        {**_in_common(same), inputs.SCENARIO: scenario, inputs.ID: name}
        for (scenario, name), same in shared.items()
    ]
    wanted = {*changes.columns, *fields.HOURLY_FIELDS, *fields.SPEEDS[0], *fields.SPEEDS[1]}
    wanted |= {inputs.NAME, inputs.DERIVED, *fields.PREPARED_ROAD_FIELDS}
    kept = {f: column for f, column in _columns(rows, changes.columns).items() if f in wanted}
    return roads, Result("traffic", kept)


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


def _in_common(rows: Sequence[Row]) -> Row:
    """What features that share an id agree on. A later run works out the rest for each of them."""
    common = {f: v for f, v in rows[0].items() if all(row.get(f) == v for row in rows)}
    return {**common, inputs.DERIVED: rows[0][inputs.DERIVED]}


def _columns(rows: Sequence[Row], present: Iterable[Field]) -> Columns:
    always = {*fields.FLOWS[0], *fields.SPEEDS[0], *fields.PREPARED_ROAD_FIELDS, inputs.DERIVED}
    used = always.union(present, *rows)
    if fields.FLOWS[1][0] in used:
        used.update(fields.SPEEDS[1])
    order = (inputs.SCENARIO, *fields.ROAD_FIELDS, *fields.PREPARED_ROAD_FIELDS, inputs.DERIVED)
    return columns_of(rows, (field for field in order if field in used))
