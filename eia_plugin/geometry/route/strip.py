"""Which points lie in the strip along a trunk route."""

from __future__ import annotations

import math

import numpy as np
import shapely

from ..arrays import Bools, Floats, Ints, Shapes, least, pair_key
from ..scene import Buildings
from .alignment import Alignment

#: A point this near a footprint is at that building's façade.
AT_FACADE = 2.0
#: Tall buildings that are less than this far apart make one row.
WIDEST_GAP = 20.0
#: Tall buildings are a frontage where they line half of this length of the route.
FRONTAGE = 100.0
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

    Where the first building from the route is ``tall`` and part of a frontage, the strip ends at
    its facing side.
    """
    tall = _frontage(alignment, trunk, buildings, tall, float(width.max(initial=0)))
    half = alignment.each("width") / 2
    point, segment = alignment.near(xy, width + half.max())
    wanted = trunk[segment] & alignment.open[segment] & (width[point] > 0)
    point, segment = point[wanted], segment[wanted]
    feet = alignment.feet(xy[point], segment)
    beyond = feet.distance - half[segment] - width[point]
    run = alignment.segments.run
    nearest = least(beyond, pair_key(point, run.max() + 1, run[segment]))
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


def _frontage(
    alignment: Alignment, trunk: Bools, buildings: Buildings, tall: Bools, depth: float
) -> Bools:
    """The tall buildings round which such buildings, within ``depth`` of the edge, line the route."""
    rows, found = np.flatnonzero(tall), np.zeros(len(tall), dtype=bool)
    shapes, half = buildings.shapes[rows], alignment.each("width") / 2
    middle = shapely.get_coordinates(shapely.centroid(shapes))
    size = np.hypot(*np.diff(shapely.bounds(shapes).reshape(-1, 2, 2), axis=1)[:, 0].T) / 2
    own, segment = alignment.near(middle, depth + half.max() + size)
    wanted = trunk[segment] & alignment.open[segment]
    own, segment = own[wanted], segment[wanted]
    if not len(own):
        return found
    feet, run = alignment.feet(middle[own], segment), alignment.segments.run
    nearest = least(feet.distance, pair_key(own, run.max() + 1, run[segment]))
    own, segment, foot = own[nearest], segment[nearest], feet.xy[nearest]
    along = np.diff(shapely.get_coordinates(alignment.shapes[segment]).reshape(-1, 2, 2), axis=1)
    along = along[:, 0] / np.hypot(*along[:, 0].T)[:, None]
    out = along[:, ::-1] * (1, -1)
    out *= np.copysign(depth + half[segment], ((middle[own] - foot) * out).sum(axis=1))[:, None]
    foot = foot + along * ((middle[own] - foot) * along).sum(axis=1)[:, None]
    ends = foot - along * FRONTAGE / 2, foot + along * FRONTAGE / 2
    windows = shapely.polygons(np.stack([*ends, ends[1] + out, ends[0] + out], axis=1))
    window, other = shapely.STRtree(shapes).query(windows, predicate="intersects")
    corners, pair = shapely.get_coordinates(shapes[other], return_index=True)
    at = ((corners - ends[0][window[pair]]) * along[window[pair]]).sum(axis=1).clip(0, FRONTAGE)
    # The windows are laid end to end on one axis, so that one pass joins all their intervals.
    at += FRONTAGE * window[pair]
    low, high = at[least(at, pair)], at[least(-at, pair)]
    order = np.argsort(low)
    reached = np.maximum.accumulate(high[order])
    lined = (reached - np.maximum(low[order], np.append(0, reached[:-1]))).clip(0)
    found[rows[own[np.bincount(window[order], lined, len(own)) >= FRONTAGE / 2 - 1e-3]]] = True
    return found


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
