"""Bringing a tunnel's end to the road that it continues, where the two were not snapped.

    open road ========o    o////////// tunnel       Only the tunnel moves, since it does not radiate.
                      |-gap-|                       An overlap is closed in the same way.

Line i starts at end 2i and finishes at end 2i + 1.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from ..arrays import Floats
from ..scene import Form, SourceLine
from .runs import JOIN_DISTANCE, free_ends

#: In metres: the widest gap or overlap that is closed. Twin carriageways lie farther apart.
WIDEST_GAP = 5.0
#: A tunnel that ends this many metres from an open road was probably meant to meet it.
_NEAR = 50.0
_STRAIGHT_ON = math.cos(math.radians(45))


def with_tunnels_joined(lines: Sequence[SourceLine]) -> list[SourceLine]:
    """The lines, with each free end of a tunnel moved to a free end that it nearly continues."""
    lines = list(lines)
    if not any(map(_is_tunnel, lines)):
        return lines
    ends = free_ends(lines)
    xy = np.array([_from_end(lines, end)[0] for end in ends]).reshape(-1, 2)
    boxes = shapely.box(*(xy - WIDEST_GAP).T, *(xy + WIDEST_GAP).T)
    pairs = zip(*shapely.STRtree(shapely.points(xy)).query(boxes).tolist())
    taken: set[int] = set()
    for gap, a, b in sorted((math.dist(xy[a], xy[b]), a, b) for a, b in pairs):
        end, other = ends[a], ends[b]
        line = lines[end // 2]
        if gap > WIDEST_GAP or end // 2 == other // 2 or not _is_tunnel(line) or taken & {a, b}:
            continue
        straight = -_inward(lines, end) @ _inward(lines, other) > _STRAIGHT_ON
        if straight and line.stations[-1] > 2 * gap:
            lines[end // 2] = _moved(line, end % 2, xy[b])
            taken |= {a, b}
    return lines


def tunnels_with_no_portal(lines: Sequence[SourceLine]) -> list[SourceLine]:
    """The tunnels with an end that meets nothing, although an open road is near it."""
    tunnel = np.array(list(map(_is_tunnel, lines)))
    if not tunnel.any():
        return []
    ends = np.array([end for end in free_ends(lines) if tunnel[end // 2]], dtype=int)
    points = shapely.points(np.array([_from_end(lines, end)[0] for end in ends]).reshape(-1, 2))
    shapes = np.array([shapely.linestrings(line.xy) for line in lines], dtype=object)
    row, line = shapely.STRtree(shapes).query(shapely.buffer(points, _NEAR), "intersects")
    # An end on another tunnel is a branch underground, or shares that one's portal.
    branches = tunnel[line] & (line != ends[row] // 2)
    branches &= shapely.distance(points[row], shapes[line]) <= JOIN_DISTANCE
    astray = np.setdiff1d(row[~tunnel[line]], row[branches])
    return [lines[number] for number in np.unique(ends[astray] // 2)]


def _is_tunnel(line: SourceLine) -> bool:
    return line.profile.form is Form.TUNNEL


def _from_end(lines: Sequence[SourceLine], end: int) -> Floats:
    return lines[end // 2].xy[:: -1 if end % 2 else 1]


def _inward(lines: Sequence[SourceLine], end: int) -> Floats:
    first, second = _from_end(lines, end)[:2]
    return np.asarray((second - first) / math.dist(first, second))


def _moved(line: SourceLine, last: int, xy: Floats) -> SourceLine:
    """The line with its first or ``last`` vertex at xy. The others follow less and less, so that it
    keeps its direction."""
    share = line.stations / line.stations[-1]
    moved = replace(
        line, xy=line.xy + (share if last else 1 - share)[:, None] * (xy - line.xy[-last])
    )
    longer = moved.stations[-1] - line.stations[-1]
    return moved if last else replace(moved, chain0=line.chain0 - longer)
