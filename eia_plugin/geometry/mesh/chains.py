"""Joining loose segments into lines, ten times as fast as GEOS does it.

    o--o--o--+--o--o      A *step* is a segment in one of its two directions. Where just two segments
             |            meet, each step has a next. All steps then look twice as far ahead in each
             o            round, until they know where their lines end.

``ends`` is (segment, end, xy). Steps 2n and 2n + 1 are those of segment n.
"""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import Floats, Ints, Shapes, groups


def joined_lines(ends: Floats) -> Shapes:
    """Segments as lines, joined wherever just two of them meet.

    Each line starts at the more westerly of its ends, and a ring at its most westerly point, so a
    line is the same whichever other segments there are.
    """
    ends = ends[(ends[:, 0] != ends[:, 1]).any(axis=1)]
    if not len(ends):
        return np.empty(0, dtype=object)
    places, start = np.unique(ends.reshape(-1, 2) @ (1, 1j), return_inverse=True)
    step = np.arange(len(start))
    stop, others = start[step ^ 1], np.bincount(start, step).astype(np.int64)
    following = np.where(np.bincount(start)[stop] == 2, others[stop] - (step ^ 1), step)
    following = np.where(_closes_a_ring(following, stop), step, following)
    last, togo = _followed(following)
    # Each line is there in both its directions. The other begins where this one ends.
    first, is_first = last[step ^ 1] ^ 1, np.zeros(len(step), dtype=bool)
    onward, back = (start[first], stop[first], first), (stop[last], start[last], last ^ 1)
    for own, other in list(zip(onward, back))[::-1]:
        is_first = np.where(own == other, is_first, own < other)
    kept = np.flatnonzero(is_first)
    kept = kept[np.lexsort((-togo[kept], first[kept], stop[first[kept]], start[first[kept]]))]
    opening, line = groups(first[kept])
    at = places[np.insert(stop[kept], opening, start[kept[opening]])]
    xy, line = np.column_stack([at.real, at.imag]), np.insert(line, opening, line[opening])
    return np.asarray(shapely.linestrings(xy, indices=line))


def _followed(following: Ints) -> tuple[Ints, Ints]:
    """Each step's last, which follows itself, and how many steps on that is."""
    togo = (following != np.arange(len(following))).astype(np.int64)
    while not np.array_equal(further := following[following], following):
        following, togo = further, togo + togo[following]
    return following, togo


def _closes_a_ring(following: Ints, stop: Ints) -> np.ndarray:
    """The steps that reach the least point of a ring."""
    ahead, least = following, np.where(following == np.arange(len(stop)), -1, stop)
    while not np.array_equal(lower := np.minimum(least, least[ahead]), least):
        ahead, least = ahead[ahead], lower
    return np.asarray(least == stop)
