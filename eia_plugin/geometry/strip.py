"""Which points lie in the strip along a trunk route."""

from __future__ import annotations

import math

import numpy as np
import shapely

from .alignment import Alignment
from .arrays import Bools, Floats, Ints, least
from .scene import Buildings

#: A point this near a footprint is at that building's façade.
AT_FACADE = 2.0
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
    line, building = buildings.tree.query(lines, predicate="intersects")
    inside = shapely.intersection(lines[line], buildings.shapes[building])
    away = shapely.distance(shapely.points(foot[line]), inside)
    # A footprint over the route itself is a canopy, not a row.
    clear = np.flatnonzero(away > 0)
    first = clear[least(away[clear], line[clear])]
    ended = _beside_tall(xy[point], foot, buildings, tall)
    ended[line[first]] = tall[building[first]]
    return np.isin(np.arange(len(xy)), point[~ended])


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
