r"""The shortest way round one side of some solids, for a source or a receptor in a recess.

          +-----------+
          |  +-----+  |              The solids and the sight line make one shape. Its outline from
          |  | *---|--|----o         the source clockwise to the receptor is a way round the left;
          +--+ |   +--+              the string takes every short cut between its corners.
                '.

The source is at (0, 0) and the receptor at (far, 0). Corners are (corner, uv).
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely
from shapely.geometry.polygon import orient

from ..arrays import Floats, norm

#: The half-width in metres that lines are given, and by which a string may graze a solid.
_THIN = 0.002


def wound_round(solids: Sequence[shapely.Geometry], far: float, clear: float) -> Floats:
    """(on the solids or ``clear`` of them, corner, uv); no corners where an end is enclosed."""
    sight = shapely.LineString([(0, 0), (far, 0)])
    solid = shapely.union_all(
        shapely.buffer(solids, 2 * _THIN, cap_style="square", join_style="mitre")
    )
    parts = shapely.get_parts(solid.union(sight.buffer(_THIN / 2, cap_style="flat")))
    ring = np.array(orient(parts[shapely.distance(parts, sight).argmin()], -1).exterior.coords)[:-1]
    ends = [norm(*(ring - (u, _THIN / 2)).T) for u in (0, far)]
    if max(away.min() for away in ends) > 2 * _THIN:
        return np.empty((2, 0, 2))
    first, last = (int(away.argmin()) for away in ends)
    ring = np.roll(ring, -first, axis=0)[: (last - first) % len(ring) + 1]
    steps = np.diff(ring, axis=0)
    steps /= np.maximum(norm(*steps.T), 1e-12)[:, None]
    convex = steps[:-1, 0] * steps[1:, 1] - steps[:-1, 1] * steps[1:, 0] < -1e-9
    corners = np.vstack([(0, 0), ring[1:-1][convex], (far, 0)])
    outward = np.vstack([(0, 0), (steps[:-1] - steps[1:])[convex], (0, 0)])
    way = _shortest(corners, solid.buffer(-_THIN, join_style="mitre"), sight)
    outward *= (clear / np.maximum(norm(*outward.T), 1e-12))[:, None]
    return np.array([corners[way], (corners + outward)[way]])


def _shortest(corners: Floats, solid: shapely.Geometry, sight: shapely.Geometry) -> list[int]:
    """From the first corner to the last, only ever going on."""
    start, stop = np.triu_indices(len(corners), 1)
    legs = shapely.linestrings(np.stack([corners[start], corners[stop]], axis=1))
    shapely.prepare(solid)
    free = ~shapely.intersects(solid, legs)
    free[free] = ~shapely.crosses(legs[free], sight)
    length = np.full((len(corners),) * 2, np.inf)
    length[start[free], stop[free]] = shapely.length(legs[free])
    best, before = length[0].copy(), np.zeros(len(corners), dtype=int)
    for corner in range(1, len(corners)):
        by_it = best[corner] + length[corner]
        before[by_it < best], best = corner, np.minimum(best, by_it)
    way = [len(corners) - 1] if np.isfinite(best[-1]) else []
    while way and way[0]:
        way.insert(0, int(before[way[0]]))
    return way
