"""Buildings and parcels, with their heights and storeys."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ..geometry.arrays import Bools, Floats, Ints, Shapes, least
from ..geometry.receptors import STOREY_HEIGHT, TALLEST_STOREY
from ..geometry.scene import FACADE_ABSORPTION, Buildings
from ..schema.fields import inputs
from ..schema.fields.bands import ABSORPTIONS, HERTZ
from ..schema.log import Log
from ..schema.records import Record, Records, Table
from ..schema.text import tr
from . import shapes
from .building_guesses import with_sizes_guessed, with_uses_guessed
from .earlier import as_input
from .spectra import spectrum
from .targets import TargetLayer, read_targets

_TALLEST_BUILDING = 1000.0
#: Square metres of floor.
_SMALLEST_HOME = 12.0


@dataclass(frozen=True)
class BuildingLayer:
    records: Records
    buildings: Buildings
    #: The row that each of the `buildings` comes from.
    rows: Ints
    targets: TargetLayer | None = None

    @cached_property
    def sensitive(self) -> Bools:
        return np.array([_is_sensitive(self.records[row]) for row in self.rows], bool)

    @cached_property
    def target(self) -> Ints:
        """The target that each of the `buildings` belongs to, or -1."""
        if self.targets is None:
            return np.full(len(self.rows), -1)
        return np.where(self.sensitive, self.targets.holding(self.middles), -1)

    @cached_property
    def middles(self) -> Shapes:
        return np.asarray(shapely.centroid(self.buildings.shapes))

    @cached_property
    def households(self) -> Floats:
        """Each building's own, or its share of its target's; else NaN."""
        own = np.array([self.records[r].as_given()[inputs.HOUSEHOLDS] for r in self.rows], float)
        area = shapely.area(self.buildings.shapes) * self.buildings.floors
        return self.targets.share_households(self.target, own, area) if self.targets else own

    @property
    def assessed(self) -> Ints:
        """Those of the `buildings` that may get receptors."""
        return np.flatnonzero(self.target >= 0 if self.targets else self.sensitive)


def read_buildings(table: Table, log: Log) -> BuildingLayer:
    # OpenStreetMap's “building” is a use, such as “school”; only in a result is it a name.
    is_result = inputs.SCENARIO.name in map(str.lower, table.headings)
    key = inputs.BUILDING if is_result else inputs.ID
    records = Records(as_input(table, inputs.BUILDING), inputs.BUILDING_FIELDS, log, key)
    with_sizes_guessed(records)
    with_uses_guessed(records)
    rows, footprints = shapes.polygons(records)
    sizes = np.array([building_size(records[row]) for row in rows]).reshape(-1, 2)
    height, floors = sizes[:, 0], sizes[:, 1].astype(int)
    for row, area in zip(rows, shapely.area(footprints) * floors):
        if records[row].values.get(inputs.HOUSEHOLDS, 0) * _SMALLEST_HOME > max(
            area, _SMALLEST_HOME
        ):
            records[row].warn(tr("households are more than the floor area can hold."))
    kept = np.sort(least(-height, shapes.repeated(footprints)))
    for row in np.delete(rows, kept):
        records[row].warn(tr("footprints that repeat another take no part."))
    absorb = None
    if records.has(inputs.ABSORB, *ABSORPTIONS):
        absorb = np.array([_absorption(records[row]) for row in rows[kept]]).reshape(-1, 9)
    buildings = Buildings(
        footprints[kept], height[kept], floors[kept], absorb, [records[row] for row in rows[kept]]
    )
    targets = None
    if table.targets:
        lived_in = [
            _is_sensitive(record) and bool(record.as_given()[inputs.HOUSEHOLDS])
            for record in buildings.features
        ]
        middles = shapely.centroid(buildings.shapes)
        named = [
            (at, r[inputs.NAME]) for at, r in zip(middles, buildings.features) if r[inputs.NAME]
        ]
        targets = read_targets(table.targets, log, middles[np.array(lived_in, dtype=bool)], named)
    return BuildingLayer(records, buildings, rows[kept], targets)


def _is_sensitive(record: Record) -> bool:
    return bool(record.values.get(inputs.SENSITIVE, inputs.WALL_TL not in record))


def _absorption(record: Record) -> list[float]:
    """A-weighted, and in each band. Each stands in for the other."""
    bands = spectrum(record, ABSORPTIONS)
    whole = record.values.get(
        inputs.ABSORB, bands[HERTZ.index(500)] if bands else FACADE_ABSORPTION
    )
    return [whole, *(bands or [whole] * len(HERTZ))]


def building_size(record: Record) -> tuple[float, int]:
    """The height and the storeys. Zero and negative values stand for unknown ones."""
    height = max(record[inputs.BUILDING_HEIGHT] or 0.0, 0.0)
    floors = math.ceil(max(record[inputs.FLOORS] or 0.0, 0.0))
    if height > _TALLEST_BUILDING or (not floors and height > inputs.FLOORS.most * STOREY_HEIGHT):
        raise record.error(
            inputs.BUILDING_HEIGHT, tr("Give the height above the ground, not the altitude.")
        )
    if not height and not floors:
        record.warn(tr("with neither height nor floors, a building has one storey of 3 m."))
        return STOREY_HEIGHT, 1
    if not height:
        if inputs.BUILDING_HEIGHT in record:
            record.warn(tr("a height of 0 or less is unknown, and was taken as 3 m a storey."))
        record.note_default(inputs.BUILDING_HEIGHT, tr("3 m a storey"))
        return floors * STOREY_HEIGHT, floors
    if not floors:
        record.note_default(inputs.FLOORS, tr("the height over 3 m, rounded"))
        return height, max(1, math.floor(height / STOREY_HEIGHT + 0.5))
    if height > floors * TALLEST_STOREY + 10:
        record.warn(tr("height is far more than floors explain. Is it an altitude?"))
    elif height < floors * 2:
        record.warn(tr("height is under 2 m a storey. Check height and floors."))
    return height, floors
