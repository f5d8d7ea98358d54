"""The zone class of each monitoring site, by where it stands today."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ...geometry.arrays import Bools
from ...geometry.route.alignment import Alignment
from ...geometry.scene import Buildings
from ...geometry.terrain import Terrain
from ...methods.limits import ZONES
from ...reading.buildings import read_buildings
from ...reading.lines import line_profile, line_records, source_lines
from ...reading.receptors import read_receptors
from ...reading.roads import is_trunk
from ...reading.row_matching import is_project
from ...reading.scenarios import apply_scenarios, read_changes
from ...reading.tracks import in_depot
from ...schema.fields import inputs, roads, tracks
from ...schema.fields.monitoring import BUILT
from ...schema.log import Log
from ...schema.parsing.headings import fields_named
from ...schema.records import Record, Table
from ...schema.text import tr
from ..zoning import ZoneRules, Zoning

STRIP_FIELDS = (*inputs.LINE_FIELDS, roads.ROAD_CLASS, tracks.TRACK, BUILT)
#: Those by which a table of their scenarios is known.
TRAFFIC_FIELDS = (
    *(inputs.SCENARIO, inputs.ID, inputs.NAME, inputs.SECTION),
    *(roads.FLOWS[0][0], *roads.TOTALS, tracks.TRAINS[0]),
)
#: The fields that give a line traffic.
_FLOWS = (*roads.FLOWS[0], *roads.FLOWS[1], *roads.HOURLY_FIELDS, *roads.TOTALS, *tracks.TRAINS)


def site_zones(
    table: Table | None,
    sites: Mapping[Any, Record],
    lines: Table | None,
    targets: Table | None,
    buildings: Table | None,
    rules: ZoneRules,
    log: Log,
    traffic: Table | None = None,
    zones: Table | None = None,
) -> dict[Any, str]:
    """As a receptor's there today. Empty where only the run's class could decide."""
    if table is None or not (lines or targets or zones):
        return {}
    points = read_receptors(replace(table, targets=targets), None, log).in_targets(None, None)
    built = read_buildings(buildings, log).buildings if buildings else Buildings()
    zoning = Zoning(points, zones, rules, log)

    def found(alignment: Alignment | None, trunk: Bools) -> dict[Any, str]:
        zone = dict(zip(points.rows, zoning.zones(alignment, trunk, built)))
        return {name: ZONES[zone[record.row]] for name, record in sites.items()}

    if lines is None:
        return found(None, np.empty(0, dtype=bool))
    records, is_open = _lines_today(lines, traffic, log)
    profiles = [line_profile(record, record[inputs.WIDTH] or 0.0, "ignore") for record in records]
    alignment = Alignment(source_lines(records, profiles, "ignore"), Terrain())
    is_track = are_tracks(lines)
    trunk = np.array(
        [
            (r[inputs.TRUNK] if inputs.TRUNK in r else not in_depot(r)) if is_track else is_trunk(r)
            for r in records
        ]
    )
    today = found(alignment, trunk & is_open)
    for name, zone in found(alignment, trunk).items() if (trunk & ~is_open).any() else ():
        if zone != today[name] and inputs.ZONE not in sites[name]:
            text = tr(
                "sites in the strip of a line that is yet to be built are judged without that "
                "strip. If the line is there today, give its traffic as a scenario named "
                "existing, or set its field built."
            )
            log.warn(text, table.title, name)
    return today


def is_before_project(lines: Table | None, traffic: Table | None, log: Log) -> bool:
    """Whether the project has lines, and none of them is there today."""
    if lines is None:
        return False
    own = [is_open for r, is_open in zip(*_lines_today(lines, traffic, log)) if is_project(r)]
    return bool(own) and not any(own)


def at_schools(
    table: Table | None, sites: Mapping[Any, Record], targets: Table | None, log: Log
) -> set[Any]:
    """The spots in the outline of a school or a hospital."""
    if table is None or targets is None:
        return set()
    points = read_receptors(replace(table, targets=targets), None, log).in_targets(None, None)
    rows = set(points.rows[points.standing.school_or_hospital].tolist())
    return {key for key, record in sites.items() if record.row in rows}


def are_tracks(lines: Table) -> bool:
    """Whether a layer of lines has a field that only tracks have."""
    return any(fields_named(h, (tracks.TRACK, *tracks.TRAINS)) for h in lines.headings)


def _lines_today(lines: Table, traffic: Table | None, log: Log) -> tuple[list[Record], Bools]:
    """The lines as they are today, and whether each is there yet.

    A layer that says nothing of a project is taken to show what is there.
    """
    own = tracks.TRACK_FIELDS if are_tracks(lines) else roads.ROAD_FIELDS
    read = (
        (*STRIP_FIELDS, *own)
        if traffic
        else (*STRIP_FIELDS, *tracks.TRAINS[:1] * are_tracks(lines))
    )
    layer = line_records(lines, read, log, tracks.TRACK)
    scenarios = apply_scenarios(layer, read_changes(traffic, own, layer) if traffic else None)
    today = next((own for name, own in scenarios.items() if inputs.TODAY.search(name)), None)
    is_design = bool(traffic or lines.provenance) or layer.has(inputs.PROJECT, inputs.DERIVED)

    def is_open(record: Record) -> bool:
        runs = today is not None and any(record.values.get(flow) for flow in _FLOWS)
        return bool(record.values.get(BUILT, runs or not (is_design and is_project(record))))

    records = today or list(layer)
    return records, np.array(list(map(is_open, records)), dtype=bool)
