"""The zone class of each monitoring site, by where it stands."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np

from ...geometry.route.alignment import Alignment
from ...geometry.scene import Buildings
from ...geometry.terrain import Terrain
from ...methods.limits import ZONES
from ...reading.buildings import read_buildings
from ...reading.lines import line_profile, line_records, source_lines
from ...reading.receptors import read_receptors
from ...reading.roads import is_trunk
from ...schema.fields import inputs, roads, tracks
from ...schema.log import Log
from ...schema.records import Record, Table
from ..zoning import ZoneRules, Zoning

STRIP_FIELDS = (*inputs.LINE_FIELDS, roads.ROAD_CLASS, tracks.TRACK)


def site_zones(
    table: Table | None,
    sites: Mapping[Any, Record],
    lines: Table | None,
    targets: Table | None,
    buildings: Table | None,
    rules: ZoneRules,
    log: Log,
) -> dict[Any, str]:
    """As a receptor's there. Empty where only the run's class could decide."""
    if table is None or not (lines or targets):
        return {}
    points = read_receptors(replace(table, targets=targets), None, log).in_targets(None, None)
    built = read_buildings(buildings, log).buildings if buildings else Buildings()
    alignment, trunk = None, np.empty(0, dtype=bool)
    if lines is not None:
        records = line_records(lines, STRIP_FIELDS, log, tracks.TRACK)
        profiles = [
            line_profile(record, record[inputs.WIDTH] or 0.0, "ignore") for record in records
        ]
        alignment = Alignment(source_lines(records, profiles, "ignore"), Terrain())
        is_track = records.has(tracks.TRACK)
        trunk = np.array(
            [r[inputs.TRUNK] is not False if is_track else is_trunk(r) for r in records]
        )
    zone = dict(zip(points.rows, Zoning(points, None, rules, log).zones(alignment, trunk, built)))
    return {name: ZONES[zone[record.row]] for name, record in sites.items()}
