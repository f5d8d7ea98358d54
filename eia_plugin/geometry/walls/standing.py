"""Where a wall would run along one that already stands there.

standing         =============
planned    ------+++++++++++++------      + is shared: near, parallel, and at the same level
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from shapely.ops import substring

from ..rays.edges import Edges, find_edges
from ..route.alignment import Alignment
from ..scene import Barrier, Site
from .lines import CLEARANCE

#: Two walls this many metres apart are in one place, if the cosine between them is over the second.
_NEAR, _PARALLEL = 3.0, 0.9
#: In metres: a shorter piece of wall is only an error of drawing.
SLIVER = 1.0


@dataclass(frozen=True)
class Shared:
    """A part of a planned wall, between two distances along it, where another stands."""

    start: float
    stop: float
    standing: Barrier
    #: The standing wall's top above the planned one's base, in metres.
    top: float

    def bars(self, height: float) -> bool:
        """Whether no wall so high may be built here: only an existing, lower one is replaced."""
        return self.standing.is_new or height <= self.top + 0.01


def shared_stretches(
    planned: Sequence[Barrier], standing: Sequence[Barrier], site: Site, ways: Sequence[Alignment]
) -> list[list[Shared]]:
    """For each planned wall, its parts that run along a standing one."""
    found: list[list[Shared]] = [[] for _ in planned]
    if not planned or not standing:
        return found
    lines, others = ([shapely.linestrings(w.xy) for w in walls] for walls in (planned, standing))
    strips = shapely.buffer(others, _NEAR, cap_style="flat")
    pairs = shapely.STRtree(strips).query(lines, predicate="intersects").T.tolist()
    # A line 1 m high on each wall's base, as each of the ways would stand it.
    walls = {(0, n): planned[n] for n, _ in pairs} | {(1, n): standing[n] for _, n in pairs}
    marks = replace(
        site, barriers=tuple(replace(w, height=1, height_end=None) for w in walls.values())
    )
    edges = [find_edges(marks, way) for way in ways] if pairs else []
    number = {key: n for n, key in enumerate(walls)}
    for own, other in pairs:
        for part in shapely.get_parts(shapely.intersection(lines[own], strips[other])):
            if part.length < SLIVER:
                continue
            ends = shapely.points(shapely.get_coordinates(part)[[0, -1]])
            along = shapely.line_locate_point(others[other], ends)
            middle, wall = part.interpolate(0.5, normalized=True), standing[other]
            base, its_base = (
                max(_top(some, number[key], middle) for some in edges)
                for key in ((0, own), (1, other))
            )
            if np.ptp(along) > _PARALLEL * part.length and abs(its_base - base) < CLEARANCE:
                start, stop = sorted(shapely.line_locate_point(lines[own], ends).tolist())
                found[own].append(Shared(start, stop, wall, its_base - base + wall.mean_height))
    return found


def _top(edges: Edges, barrier: int, place: shapely.Point) -> float:
    """The altitude of a barrier's top abreast of a place."""
    own = np.flatnonzero(edges.barrier == barrier)
    lines = shapely.linestrings(edges.ends[own])
    nearest = shapely.distance(lines, place).argmin()
    share = shapely.line_locate_point(lines[nearest], place, normalized=True)
    return float(np.interp(share, (0, 1), edges.top[own[nearest]]))


def unbarred_parts(wall: Barrier, shared: Sequence[Shared]) -> list[Barrier]:
    """What is left of a planned wall without the stretches on which it may not be built."""
    barred = sorted((part.start, part.stop) for part in shared if part.bars(wall.height))
    if not barred:
        return [wall]
    line, reached, parts = shapely.linestrings(wall.xy), 0.0, []
    for start, stop in [*barred, (line.length, line.length)]:
        if start - reached >= SLIVER:
            parts.append(replace(wall, xy=shapely.get_coordinates(substring(line, reached, start))))
        reached = max(reached, stop)
    return parts
