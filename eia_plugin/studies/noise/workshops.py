"""Sources indoors: what each wall of their building lets out (HJ 2.4-2021, B.1)."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from ...geometry.arrays import Floats, norm, stack
from ...geometry.rays.mirrors import straight_walls
from ...geometry.room_walls import RoomWalls
from ...geometry.scene import Buildings
from ...methods import point_sources
from ...methods.decibels import energy, level
from ...reading.plant import Plant
from ...schema.fields import inputs
from ...schema.fields import plant as fields
from ...schema.text import tr

#: No wall is taken as nearer to a source than this many metres.
_NEAREST = 1.0


@dataclass(frozen=True)
class Room:
    """One source in its building. Arrays are (wall)."""

    name: str
    footprint: shapely.Geometry
    ends: Floats
    height: float
    constant: float
    directivity: float
    loss: float
    distance: Floats

    @property
    def area(self) -> Floats:
        return self.height * norm(*(self.ends[:, 1] - self.ends[:, 0]).T)

    @property
    def inside(self) -> Floats:
        """Lp1 − Lw."""
        return point_sources.at_inner_wall(self.distance, self.constant, self.directivity)

    @property
    def shares(self) -> Floats:
        """Each wall's sound power, over the source's."""
        return energy(self.inside + point_sources.through_wall(self.loss)) * self.area

    def listed(self, power: float) -> dict[str, Any]:
        """As plain data, for the report."""
        east, north = (self.ends[:, 1] - self.ends[:, 0]).T
        faces = np.degrees(np.arctan2(north, -east)) % 360
        walls = faces, self.distance, self.area, power + self.inside, power + level(self.shares)
        keys = "faces", "distance", "area", "inside", "power"
        return {
            "building": self.name,
            "constant": self.constant,
            "directivity": self.directivity,
            "loss": self.loss,
            "walls": [dict(zip(keys, wall)) for wall in np.transpose(walls).tolist()],
        }


def room_of(source: Plant, shape: shapely.Geometry | None, buildings: Buildings) -> Room | None:
    """None for a source outdoors."""
    record = source.record
    if shape is None or shape.is_empty:
        return None
    place = shape.representative_point()
    holding = buildings.holding(shapely.get_coordinates(place))[1]
    if not record[fields.INDOOR]:
        under = holding[buildings.height[holding] > record.values.get(fields.SOURCE_HEIGHT, 0)]
        if fields.INDOOR not in record and len(under):
            record.warn(
                tr("sources within a footprint count as in the open, unless indoor is yes.")
            )
        return None
    if not len(holding):
        raise record.error(fields.INDOOR, tr("It lies in no footprint of BUILDINGS."), tr("yes"))
    if source.sized:
        raise record.error(fields.PLANT, tr("A vent shaft or cooling tower cannot be indoors."))
    building = min(
        holding,
        key=lambda n: (
            inputs.WALL_TL not in buildings.features[n],
            shapely.area(buildings.shapes[n]),
        ),
    )
    feature, footprint = buildings.features[building], buildings.shapes[building]
    loss = feature.require(
        inputs.WALL_TL, tr("The source {name} is indoors here.").format(name=record.id)
    )
    height, absorption = float(buildings.height[building]), feature[inputs.ROOM_ALPHA]
    if not 0 < absorption < 1:
        raise feature.error(inputs.ROOM_ALPHA, tr("It must be more than 0 and less than 1."))
    ends = straight_walls(buildings.shapes[[building]])[0]
    return Room(
        str(feature[inputs.NAME] or feature.id),
        footprint,
        ends,
        height,
        point_sources.room_constant(2 * footprint.area + footprint.length * height, absorption),
        record[fields.DIRECTIVITY],
        loss,
        np.maximum(shapely.distance(shapely.linestrings(ends), place), _NEAREST),
    )


def room_walls(rooms: Sequence[Room | None]) -> RoomWalls | None:
    """From each source's room."""
    walls = [
        RoomWalls(
            np.full(len(room.ends), source),
            room.ends,
            np.full(len(room.ends), room.height),
            room.shares / room.shares.sum(),
        )
        for source, room in enumerate(rooms)
        if room
    ]
    return stack(walls) if walls else None
