"""The lines that no triangle may cross, and points on their two sides.

        o    |    o    |    o       A line has a station wherever it crosses a grid that is fixed
    ----+----|----+----|----+---    to the plan. So no station moves when the line changes somewhere
        o    |    o    |    o       else, and two lines that run together have theirs abreast.

``ends`` is (segment, end, xy), in metres.
"""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import Bools, Floats, Ints, Shapes, ranges

#: Metres from a line to the points beside it.
BESIDE = 1.0
#: An edge that is within this many metres of a wall is one line with it.
ALONGSIDE = 0.75
#: So is another wall, if it stays that near for over so many metres.
_RUN_TOGETHER = 5.0


def segments_of(lines: Shapes) -> Floats:
    xy, line = shapely.get_coordinates(shapely.get_parts(lines), return_index=True)
    first = np.flatnonzero((line[1:] == line[:-1]) & (xy[1:] != xy[:-1]).any(axis=1))
    return np.stack([xy[first], xy[first + 1]], axis=1)


def walls_and_edges(walls: Shapes, edges: Shapes) -> Shapes:
    """The walls, and what is left of the edges where no wall stands on them."""
    walls, edges = walls.copy(), edges.copy()
    strips = shapely.buffer(walls, ALONGSIDE, cap_style="flat", join_style="mitre")
    for wall, strip in shapely.STRtree(strips).query(walls, predicate="intersects").T:
        # Between a wall and the one that replaces it there is no room for a point.
        if strip < wall and walls[wall].intersection(strips[strip]).length > _RUN_TOGETHER:
            walls[wall] = walls[wall].difference(strips[strip])
    for edge, strip in shapely.STRtree(strips).query(edges, predicate="intersects").T:
        edges[edge] = edges[edge].difference(strips[strip])
    return np.concatenate([walls, edges])


def stations(ends: Floats, spacing: float) -> tuple[Ints, Floats]:
    """Each station's segment, and its share of that. They are 1 to 1.4 spacings apart."""
    axis = np.abs(ends[:, 1] - ends[:, 0]).argmax(axis=1)
    start, end = (ends[np.arange(len(ends)), n, axis] / spacing for n in (0, 1))
    first, last = (np.ceil(pick(start, end)).astype(np.int64) for pick in (np.minimum, np.maximum))
    segment, at = ranges(first, last - first)
    return segment, (at - start[segment]) / (end - start)[segment]


def points_beside(lines: Shapes, spacing: float, offsets: tuple[float, ...]) -> Floats:
    """So many metres to the left of each station, and of each line's two ends."""
    found = []
    for ends in (segments_of(line) for line in shapely.get_parts(lines)):
        if len(ends):
            segment, share = stations(ends, spacing)
            segment, share = np.append(segment, (0, -1)), np.append(share, (0, 1))
            step = (ends[:, 1] - ends[:, 0])[segment]
            left = step[:, ::-1] * (-1, 1) / np.hypot(*step.T)[:, None]
            found += [ends[segment, 0] + share[:, None] * step + left * out for out in offsets]
    return np.concatenate([np.empty((0, 2)), *found])


def noded(lines: Shapes, spacing: float, unit: float) -> Floats:
    """As short segments that meet only at their ends, which lie on multiples of a unit."""
    ends = segments_of(lines)
    segment, share = stations(ends, spacing)
    length = np.hypot(*(ends[:, 1] - ends[:, 0]).T)[segment]
    needed = (length > spacing) & (np.minimum(share, 1 - share) * length > spacing / 100)
    each = np.arange(len(ends))
    segment = np.concatenate([each, segment[needed], each])
    share = np.concatenate([0 * each, share[needed], 0 * each + 1])
    order = np.lexsort((share, segment))
    segment, share = segment[order], share[order, None]
    xy = ends[segment, 0] * (1 - share) + ends[segment, 1] * share
    pieces = shapely.multilinestrings(shapely.linestrings(xy, indices=segment))
    return segments_of(shapely.union_all(pieces, grid_size=unit))


def tree_of(lines: Shapes) -> shapely.STRtree:
    """Of their segments."""
    return shapely.STRtree(shapely.linestrings(segments_of(lines)))


def is_near(xy: Floats, shapes: shapely.STRtree, distance: float) -> Bools:
    """Which points are within some metres of a shape."""
    if not len(shapes):
        return np.zeros(len(xy), dtype=bool)
    point, shape = shapes.query(shapely.linestrings(xy[:, None] + np.array([[-1], [1]]) * distance))
    some, own = np.unique(point, return_inverse=True)
    close = shapely.distance(shapely.points(xy[some])[own], shapes.geometries[shape]) < distance
    return np.bincount(point[close], minlength=len(xy)) > 0
