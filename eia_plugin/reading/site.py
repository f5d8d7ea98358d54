"""The site, from the layers that lie between sources and receptors."""

from __future__ import annotations

from dataclasses import dataclass, field

import numpy as np
import shapely

from ..geometry.scene import Areas, Barrier, Buildings, Site
from ..geometry.terrain import Terrain
from ..schema.field import Field
from ..schema.fields import inputs
from ..schema.fields.bands import ABSORPTIONS
from ..schema.fields.barriers import STAKES
from ..schema.fields.track_design import COST
from ..schema.log import Log
from ..schema.records import Records, Table
from ..schema.text import tr
from . import shapes
from .buildings import BuildingLayer, read_buildings
from .spectra import spectrum


@dataclass(frozen=True)
class Surroundings:
    """The layers and settings that all noise studies share, besides their sources."""

    buildings: Table | None = None
    receptors: Table | None = None
    barriers: Table | None = None
    foliage: Table | None = None
    ground_areas: Table | None = None
    zones: Table | None = None
    terrain: Terrain = field(default_factory=Terrain)
    soft_ground: bool = False
    side_slope: float = 1.5
    #: A result of monitoring.
    measured: Table | None = None
    #: The barriers whose status is new are left out.
    before_measures: bool = False


def read_site(layers: Surroundings, log: Log) -> tuple[Site, BuildingLayer | None]:
    layer = read_buildings(layers.buildings, log) if layers.buildings else None
    ground = _areas(layers.ground_areas, inputs.GROUND_FACTOR, log)
    other = (ground.height >= 0.5) != layers.soft_ground
    barriers = _barriers(layers.barriers, log) if layers.barriers else ()
    if layers.before_measures and any(wall.is_new for wall in barriers):
        barriers = tuple(wall for wall in barriers if not wall.is_new)
        log.note(
            tr(
                "These levels are before the measures: the barriers whose status is new are left out."
            )
        )
    site = Site(
        buildings=layer.buildings if layer else Buildings(),
        barriers=barriers,
        foliage=_areas(layers.foliage, inputs.TREE_HEIGHT, log),
        soft_ground=layers.soft_ground,
        other_ground=Areas(ground.shapes[other], np.zeros(other.sum())),
        terrain=layers.terrain,
        side_slope=layers.side_slope,
        ground=ground,
    )
    return site, layer


def _areas(table: Table | None, value: Field, log: Log) -> Areas:
    if table is None:
        return Areas()
    records = Records(table, [value], log)
    rows, outlines = shapes.polygons(records)
    return Areas(shapely.simplify(outlines, 0.01), np.array([records[row][value] for row in rows]))


def _barriers(table: Table, log: Log) -> tuple[Barrier, ...]:
    barriers = []
    records = Records(table, inputs.BARRIER_FIELDS, log)
    for record, is_new in zip(records, _are_new(records)):
        height = record.require(inputs.BARRIER_HEIGHT)
        end, absorb = record[inputs.HEIGHT_END], spectrum(record, ABSORPTIONS)
        if not height and not end:
            record.warn(tr("barriers with a height of 0 take no part."))
            continue
        elev, nrc = record[inputs.BARRIER_ELEV], record[inputs.NRC]
        barriers += [
            Barrier(
                xyz[:, :2], height, elev, nrc, record[inputs.DECK], end, absorb, is_new, record.id
            )
            for xyz in shapes.lines(record)
        ]
    return tuple(barriers)


def _are_new(walls: Records) -> list[bool]:
    """By their status. A design that has lost that field still has a cost for each new wall."""
    if walls.has(inputs.BARRIER_STATUS) or STAKES[0].name not in walls.table.headings:
        return [wall[inputs.BARRIER_STATUS] == "new" for wall in walls]
    return [bool(wall[COST]) for wall in Records(walls.table, [COST], walls.log.aside())]
