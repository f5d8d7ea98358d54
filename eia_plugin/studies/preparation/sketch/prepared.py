"""The lines of a run that prepares them: as it made them, or as far as it could read them."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from ....geometry.terrain import Terrain
from ....reading.lines import line_records
from ....reading.roads import RoadRules, superseded
from ....reading.route.cutting import RouteTables, cut_route
from ....reading.scenarios import apply_scenarios, read_changes, with_changes
from ....reading.tracks import track_records
from ....reading.traffic.tables import take_standards
from ....schema.field import Field
from ....schema.fields.roads import ROAD_FIELDS
from ....schema.fields.tracks import TRACK_FIELDS
from ....schema.log import InputError, Log
from ....schema.records import Record, Records, Table
from ....schema.result import Result
from ..carried_ground import carried_ground, ground_to_carry
from ..road_levels import profile_cuts, with_levels
from .lines import Surveyed, lines_of
from .model import Line


def as_table(result: Result, title: str = "") -> Table:
    """A result as a later run would read it, but for the attributes that it keeps of its input."""
    columns = [column.tolist() for column in result.columns.values()]
    # NaN is the one value that differs from itself.
    rows = [[cell if cell == cell else None for cell in row] for row in zip(*columns)]
    shapes = None if result.shapes is None else list(result.shapes)
    if shapes is None and result.rows is not None and result.origin and result.origin.shapes:
        shapes = [result.origin.shapes[row] for row in result.rows]
    headings, record = [field.name for field in result.columns], {"attached": result.attached or {}}
    return Table(title, headings, rows, range(1, len(rows) + 1), shapes, provenance=record)


def fields_of(rules: RoadRules | None) -> Sequence[Field]:
    """Those of roads, which have ``rules``; or else those of tracks."""
    return ROAD_FIELDS if rules else TRACK_FIELDS


def _records(table: Table, rules: RoadRules | None, log: Log) -> Records:
    return line_records(table, ROAD_FIELDS, log) if rules else track_records(table, log)


def prepared_lines(
    table: Table, traffic: Table | None, rules: RoadRules | None, terrain: Terrain, log: Log
) -> list[Line]:
    """The lines of a layer with the standard fields. It says nothing in the log."""
    records = _records(table, rules, log.aside(gathers_errors=True))
    changes = read_changes(traffic, fields_of(rules), records) if traffic else None
    surveyed = Surveyed(terrain, ground=carried_ground(table))
    return lines_of(records, apply_scenarios(records, changes, superseded), rules, surveyed)


def salvaged_lines(
    layer: Table, tables: RouteTables, rules: RoadRules | None, log: Log
) -> list[Line]:
    """Lines that could not be prepared, with as many of their tables as can be laid on them."""
    for fewer in _ever_fewer(tables):
        with suppress(InputError):
            records = _records(layer, rules, log.aside(gathers_errors=True))
            forecasts = take_standards(records, fewer.traffic) if rules else fewer.traffic
            laid = replace(fewer, traffic=forecasts)
            route = cut_route(records, fields_of(rules), laid, not rules, profile_cuts)
            own: list[Record] = list(route.features)
            for number, courses in enumerate(route.courses):
                with suppress(InputError):
                    own[number] = with_levels(own[number], courses)
            ground = ground_to_carry(zip(own, route.courses))
            carrier = replace(layer, provenance={"attached": ground or {}})
            surveyed = Surveyed(tables.terrain, ground=carried_ground(carrier))
            if own:
                return lines_of(own, with_changes(own, route.changes, superseded), rules, surveyed)
    return []


def _ever_fewer(tables: RouteTables) -> Iterator[RouteTables]:
    """All of them; then all but the traffic, the structures or the profile; and at last none."""
    yield tables
    levels = RouteTables(tables.profile, (), tables.breaks, (), None, tables.stakes, tables.terrain)
    if tables.traffic or tables.mix:
        yield replace(levels, structures=tables.structures)
    if tables.structures:
        yield from (replace(tables, structures=()), levels)
    if tables.profile or tables.stakes:
        yield replace(tables, profile=None, stakes=None)
    yield RouteTables(terrain=tables.terrain)
