"""Which points lie in the strip along a trunk route."""

from __future__ import annotations

import math

import numpy as np
import shapely

from ..arrays import Bools, Floats, Ints, Shapes, least
from ..scene import Buildings
from .alignment import Alignment

#: A point this near a footprint is at that building's façade.
AT_FACADE = 2.0
#: Tall buildings that are less than this far apart make one row.
WIDEST_GAP = 20.0
#: A façade faces the route if it is turned from it by less than 60°.
_FACING_COSINE = math.cos(math.radians(60))


def at_facades(xy: Floats, buildings: Buildings) -> Ints:
    """The building that each point stands at, or -1."""
    host = np.full(len(xy), -1)
    if len(buildings) and len(xy):
        points = shapely.points(xy)
        point, building = buildings.tree.query_nearest(points, AT_FACADE, all_matches=False)
        host[point] = building
    return host


def in_strip(
    xy: Floats, width: Floats, alignment: Alignment, trunk: Bools, buildings: Buildings, tall: Bools
) -> Bools:
    """Whether each point is within its ``width`` of the edge of a trunk segment.

    Where the first building from the route is ``tall``, the strip ends at its facing side.
    """
    half = alignment.each("width") / 2
    point, segment = alignment.near(xy, width + half.max())
    wanted = trunk[segment] & alignment.open[segment] & (width[point] > 0)
    point, segment = point[wanted], segment[wanted]
    feet = alignment.feet(xy[point], segment)
    beyond = feet.distance - half[segment] - width[point]
    run = alignment.segments.run
    nearest = least(beyond, point * (run.max() + 1) + run[segment])
    nearest = nearest[beyond[nearest] <= 1e-6]
    point, foot = point[nearest], feet.xy[nearest]

    lines = shapely.linestrings(np.stack([foot, xy[point]], axis=1))
    shapes = np.concatenate([buildings.shapes, _gaps(lines, buildings, tall)])
    line, building = shapely.STRtree(shapes).query(lines, predicate="intersects")
    gap = building >= len(buildings)
    # A gap shelters only what lies beyond it: it may be a recess in the row's own front.
    beyond_it = ~(gap & shapely.intersects_xy(shapes[building], *xy[point[line]].T))
    line, building = line[beyond_it], building[beyond_it]
    inside = shapely.intersection(lines[line], shapes[building])
    away = shapely.distance(shapely.points(foot[line]), inside)
    # A footprint over the route itself is a canopy, not a row.
    clear = np.flatnonzero(away > 0)
    first = clear[least(away[clear], line[clear])]
    ended = _beside_tall(xy[point], foot, buildings, tall)
    ended[line[first]] = np.append(tall, True)[np.minimum(building[first], len(tall))]
    return np.isin(np.arange(len(xy)), point[~ended])


def _gaps(lines: Shapes, buildings: Buildings, tall: Bools) -> Shapes:
    """The spaces between the tall buildings near some lines that are too narrow to break a row."""
    rows, half = buildings.shapes[tall], WIDEST_GAP / 2
    near, _ = shapely.STRtree(lines).query_nearest(rows, WIDEST_GAP, all_matches=False)
    blocks = shapely.union_all(shapely.buffer(rows[near], half, join_style="mitre"))
    closed = shapely.buffer(shapely.get_parts(blocks), -half, join_style="mitre")
    gaps = shapely.get_parts(
        shapely.difference(shapely.union_all(closed), shapely.union_all(rows[near]))
    )
    # Rounding leaves slivers along the walls.
    return np.asarray(gaps[shapely.area(gaps) > 0.01])


def _beside_tall(xy: Floats, foot: Floats, buildings: Buildings, tall: Bools) -> Bools:
    """Whether each point is at a tall building's façade that does not face the route."""
    host = at_facades(xy, buildings)
    row = np.flatnonzero(host >= 0)
    row = row[tall[host[row]]]
    links = shapely.shortest_line(buildings.shapes[host[row]], shapely.points(xy[row]))
    outward, toward = xy[row] - shapely.get_coordinates(links)[::2], foot[row] - xy[row]
    facing = _FACING_COSINE * np.hypot(*outward.T) * np.hypot(*toward.T)
    beside = np.zeros(len(xy), dtype=bool)
    beside[row] = (outward * toward).sum(axis=1) < facing
    return beside
