"""Placing receptors off façades and on building lines."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

import numpy as np
import shapely

from .arrays import Floats, Ints, Shapes, changes, groups, least, ranges, select
from .rays.outlines import Outlines
from .scene import Areas, Buildings

FACADE_OFFSET = 1.0
SHORTEST_FACADE = 2.5
STOREY_HEIGHT = 3.0
EAR_HEIGHT = 1.2
#: Where height over storeys is more than this, the height is a tower's or a hall's, or wrong.
TALLEST_STOREY = 6.0
#: A vertex this near the straight line between its neighbours is no corner.
_STRAIGHT = 0.05
#: A point this near the end of a part of a façade belongs to neither part.
_TOUCH = 0.01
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


def facade_points(
    shapes: Shapes, spacing: float, offset: float, obstacles: Areas
) -> tuple[Floats, Ints]:
    """Points spread evenly along each façade, at most ``spacing`` apart, and whose they are.

    Obstacles divide a façade, and each part that is long enough to be one has a point too.
    """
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
    start = start + offset * unit[:, ::-1] * (1, -1)
    wall, along = _meetings(start, unit, length, obstacles)
    cuts = np.sort(np.concatenate([stations[first], stations[wall] + along, [length.sum()]]))
    low, high = cuts[:-1], cuts[1:]
    bare = np.searchsorted(at, low + _TOUCH) == np.searchsorted(at, high - _TOUCH)
    at = np.sort(np.append(at, ((low + high) / 2)[bare & (high - low >= SHORTEST_FACADE - 0.005)]))
    wall = np.searchsorted(stations, at, side="right") - 1
    # Rounded to a micrometre, a point has the same bits whichever other buildings there are. Levels
    # are remembered by those.
    along = np.round(at - stations[wall], 6)
    return start[wall] + along[:, None] * unit[wall], walls.owner[wall]


def _meetings(start: Floats, unit: Floats, length: Floats, obstacles: Areas) -> tuple[Ints, Floats]:
    """Where straight lines enter or leave the obstacles: the line, and the distance along it."""
    lines = shapely.linestrings(np.stack([start, start + length[:, None] * unit], axis=1))
    line, obstacle = obstacles.tree.query(lines, predicate="crosses")
    inside = shapely.intersection(lines[line], obstacles.shapes[obstacle])
    xy, pair = shapely.get_coordinates(inside, return_index=True)
    line = line[pair]
    return line, ((xy - start[line]) * unit[line]).sum(axis=1)


def _corners_only(shapes: Shapes) -> Shapes:
    """The polygons without vertices along straight walls, wherever their rings began."""
    # Simplifying keeps a ring's first vertex, and a façade cannot run on past it.
    simple = shapely.simplify(_begun_at(shapely.normalize(shapes), _remoteness), _STRAIGHT)
    return _begun_at(simple, _wall_length)


def _remoteness(xy: Floats, ring: Ints) -> Floats:
    """Each vertex's distance from the middle of its ring. The greatest is at a corner."""
    middles = shapely.get_coordinates(shapely.centroid(shapely.linestrings(xy, indices=ring)))
    return np.asarray(np.hypot(*(xy - middles[ring]).T))


def _wall_length(xy: Floats, _ring: Ints) -> Floats:
    return np.append(np.hypot(*np.diff(xy, axis=0).T), 0.0)


def _begun_at(shapes: Shapes, merit: Callable[[Floats, Ints], Floats]) -> Shapes:
    """The polygons, with each ring beginning at its vertex of most merit, to a millimetre."""
    rings = shapely.get_rings(shapely.get_parts(shapes))
    xy, ring = shapely.get_coordinates(rings, return_index=True)
    first, corners = groups(ring)[0], np.bincount(ring) - 1
    merits = np.round(merit(xy, ring), 3)
    merits[first + corners] = -np.inf
    # A vertex's index plus the best one's, each counted from its ring's first.
    turned = np.arange(len(ring)) + (least(-merits, ring) - 2 * first)[ring]
    moved = xy[first[ring] + turned % corners[ring]]
    return np.asarray(shapely.set_coordinates(shapes.copy(), moved))


def building_lines(parcels: Shapes, setback: float) -> Shapes:
    """What is left of each parcel when its edge moves in; empty if nothing is."""
    return np.asarray(shapely.buffer(parcels, -setback, join_style="mitre")) if setback else parcels


def storey_heights(hosts: Buildings) -> Floats:
    """The metres from one floor to the next, in each building."""
    height = hosts.height / hosts.floors
    whole_storeys = hosts.floors == np.maximum(np.floor(hosts.height / STOREY_HEIGHT + 0.5), 1)
    return np.where(whole_storeys | (height > TALLEST_STOREY), STOREY_HEIGHT, height)


def floor_at(height: float) -> int:
    """The floor, from 1, that is so many metres above the ground."""
    return int(height // STOREY_HEIGHT) + 1


def height_on(floor: int) -> float:
    """The metres above the ground of a listener on a floor, with storeys of the usual height."""
    return round(EAR_HEIGHT + (floor - 1) * STOREY_HEIGHT, 6)


def on_each_storey(
    xy: Floats, owner: Ints, hosts: Buildings, obstacles: Buildings, above_floor: float = EAR_HEIGHT
) -> Placed:
    """Stack receptors at plan points, leaving out those inside an obstacle below its roof."""
    point, storey = ranges(0, hosts.floors[owner])
    height = np.round(above_floor + storey * storey_heights(hosts)[owner[point]], 6)
    placed = Placed(xy[point], owner[point], point, storey + 1, height)
    placed = select(placed, height > obstacles.top_at(xy)[point])
    _, position = groups(placed.point)
    first, building = groups(placed.building)
    number = position - position[first][building] + 1
    return Placed(placed.xy, placed.building, number, placed.floor, placed.height)
