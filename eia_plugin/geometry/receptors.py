"""Placing receptors off façades and on building lines."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import shapely

from .arrays import Floats, Ints, Shapes, changes, groups, ranges, select
from .outlines import Outlines
from .scene import Buildings

FACADE_OFFSET = 1.0
SHORTEST_FACADE = 2.5
STOREY_HEIGHT = 3.0
EAR_HEIGHT = 1.2
#: Where height over storeys is more than this, the height is a tower's or a hall's, or wrong.
TALLEST_STOREY = 6.0
#: A vertex this near the straight line between its neighbours is no corner.
_STRAIGHT = 0.05
#: Short walls that turn by less than this make one curved façade.
_CURVE_COSINE = math.cos(math.radians(40))


@dataclass(frozen=True)
class Placed:
    """Receptors in order of building, point and floor; points and floors count from 1."""

    xy: Floats
    building: Ints
    point: Ints
    floor: Ints
    height: Floats


def facade_points(shapes: Shapes, spacing: float, offset: float) -> tuple[Floats, Ints]:
    """Points spread evenly along each façade, at most ``spacing`` apart, and whose they are."""
    walls = Outlines.of_polygons(_corners_only(shapes))
    start, step = walls.ends[:, 0], walls.ends[:, 1] - walls.ends[:, 0]
    length = np.hypot(*step.T)
    unit = step / length[:, None]
    short = length < SHORTEST_FACADE - 0.005
    begins = changes(walls.owner)
    begins[1:] |= (start[1:] != walls.ends[:-1, 1]).any(axis=1) | ~short[1:] | ~short[:-1]
    begins[1:] |= (unit[1:] * unit[:-1]).sum(axis=1) < _CURVE_COSINE
    first = np.flatnonzero(begins)
    extent = np.add.reduceat(length, first)
    # The allowance keeps a 20.01 m wall at two points, whatever the projection's rounding.
    counts = np.maximum(np.ceil(extent / spacing - 0.02), 1).astype(int)
    facade, rank = ranges(0, counts * (extent >= SHORTEST_FACADE - 0.005))
    stations = np.cumsum(length) - length
    at = stations[first][facade] + (rank + 0.5) * extent[facade] / counts[facade]
    wall = np.searchsorted(stations, at, side="right") - 1
    outward = unit[wall, ::-1] * (1, -1)
    xy = start[wall] + (at - stations[wall])[:, None] * unit[wall] + offset * outward
    return xy, walls.owner[wall]


def _corners_only(shapes: Shapes) -> Shapes:
    """The polygons without vertices along straight walls, wherever their rings began."""
    # Normalising starts a ring at its westernmost vertex, which is a corner.
    simple = shapely.simplify(shapely.normalize(shapes), _STRAIGHT)
    return np.asarray(simple)


def building_lines(parcels: Shapes, setback: float) -> Shapes:
    """What is left of each parcel when its edge moves in; empty if nothing is."""
    return np.asarray(shapely.buffer(parcels, -setback, join_style="mitre")) if setback else parcels


def on_each_storey(xy: Floats, owner: Ints, hosts: Buildings, obstacles: Buildings) -> Placed:
    """Stack receptors at plan points, leaving out those inside an obstacle below its roof."""
    point, storey = ranges(0, hosts.floors[owner])
    storey_height = hosts.height / hosts.floors
    whole_storeys = hosts.floors == np.maximum(np.floor(hosts.height / STOREY_HEIGHT + 0.5), 1)
    storey_height[whole_storeys | (storey_height > TALLEST_STOREY)] = STOREY_HEIGHT
    height = np.round(EAR_HEIGHT + storey * storey_height[owner[point]], 6)
    placed = Placed(xy[point], owner[point], point, storey + 1, height)
    placed = select(placed, height > obstacles.top_at(xy)[point])
    _, position = groups(placed.point)
    first, building = groups(placed.building)
    number = position - position[first][building] + 1
    return Placed(placed.xy, placed.building, number, placed.floor, placed.height)
