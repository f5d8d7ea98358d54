"""Which lines run side by side, as the two carriageways of one road do.

──────x──────x──────x────▶   a line, sampled at even steps
      │      │      │        at most 40 m, square to it
◀─────┴──────┴───── ◀┴────   the lines beside it, each with its share of the samples
"""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Callable, Sequence

import numpy as np
import shapely

from ..arrays import Floats, least

WIDEST_APART = 40.0
_SAMPLES = 21
#: The shares of a line's length at which it is cut across, the middle first.
_CUT_AT = np.array([3.5, 2.5, 4.5, 1.5, 5.5, 0.5, 6.5]) / 7
#: How far such a cut reaches to each side, in metres: across the widest road with its side roads.
_CUT_REACH = 100.0
_PARALLEL = math.cos(math.radians(25))


def lines_beside(
    parts: Sequence[Sequence[Floats]], opposite: bool, reach: float = WIDEST_APART
) -> dict[int, dict[int, float]]:
    """For each feature that has another beside most of its length: those, with shares of 1 in all.

    ``parts`` are each feature's lines. ``opposite`` says which way the other must run, and
    ``reach`` how many metres away it may lie.
    """
    drawn = [(n, xy[:, :2]) for n, lines in enumerate(parts) for xy in lines]
    if len(drawn) < 2:
        return {}
    owner = np.concatenate([np.full(len(xy) - 1, n) for n, xy in drawn])
    start = np.concatenate([xy[:-1] for _, xy in drawn])
    step = np.concatenate([np.diff(xy, axis=0) for _, xy in drawn])
    length = np.hypot(*step.T)
    heading, ends = step / length[:, None], np.cumsum(length)
    totals = np.bincount(owner, length)
    shares = (np.arange(_SAMPLES) + 0.5) / _SAMPLES
    along = (np.cumsum(totals)[:, None] - totals[:, None] * shares)[totals > 0].ravel()
    own = np.searchsorted(ends, along)
    xy = start[own] + heading[own] * (along - ends[own] + length[own])[:, None]
    across = reach * heading[own][:, ::-1] * (1, -1)
    segments = shapely.linestrings(np.stack([start, start + step], axis=1))
    cuts = shapely.linestrings(np.stack([xy - across, xy + across], axis=1))
    sample, other = shapely.STRtree(segments).query(cuts, predicate="intersects")
    cosine = (heading[own[sample]] * heading[other]).sum(axis=1) * (-1 if opposite else 1)
    beside = (cosine > _PARALLEL) & (owner[other] != owner[own[sample]])
    sample, other = sample[beside], other[beside]
    nearest = least(shapely.distance(shapely.points(xy[sample]), segments[other]), sample)
    counts: dict[int, Counter[int]] = defaultdict(Counter)
    for line, partner in zip(owner[own[sample[nearest]]].tolist(), owner[other[nearest]].tolist()):
        counts[line][partner] += 1
    return {
        line: {partner: count / sum(found.values()) for partner, count in found.items()}
        for line, found in counts.items()
        if 2 * sum(found.values()) > _SAMPLES
    }


class Neighbours:
    """Finds the lines that run beside one, and beside those, in either direction."""

    def __init__(self, parts: Sequence[Sequence[Floats]]) -> None:
        """``parts`` are each feature's lines."""
        drawn = [(n, xy[:, :2]) for n, lines in enumerate(parts) for xy in lines]
        self._owner = np.array([n for n, xy in drawn for _ in xy[1:]], dtype=int)
        pairs = (np.stack([xy[:-1], xy[1:]], axis=1) for _, xy in drawn)
        ends = np.concatenate([np.empty((0, 2, 2)), *pairs])
        self._start, step = ends[:, 0], ends[:, 1] - ends[:, 0]
        self._length = np.hypot(*step.T)
        self._heading = step / self._length[:, None]
        self._tree = shapely.STRtree(shapely.linestrings(ends))

    def across(
        self, feature: int, together: Callable[[int, int, float], bool]
    ) -> list[dict[int, float]]:
        """For several cuts across a feature: the features met, with their offsets to its left (m).

        ``together`` says whether two features that lie so many metres apart belong together.
        """
        own = np.flatnonzero(self._owner == feature)
        if not len(own):
            return [{feature: 0.0}]
        reached, cuts = np.cumsum(self._length[own]), []
        for along in reached[-1] * _CUT_AT:
            place = np.searchsorted(reached, along)
            segment, heading = own[place], self._heading[own[place]]
            xy = self._start[segment] + heading * (along - reached[place] + self._length[segment])
            met = {feature: 0.0}
            for offset, other in self._crossed(xy, heading):
                gaps = {member: abs(offset - at) for member, at in met.items()}
                near = min(gaps.values()) <= WIDEST_APART and other not in met
                if near and all(together(member, other, gap) for member, gap in gaps.items()):
                    met[other] = offset
            cuts.append(met)
        return cuts

    def _crossed(self, xy: Floats, heading: Floats) -> list[tuple[float, int]]:
        """The offset and the feature of each parallel line abreast of a point, the nearest first."""
        left = heading[::-1] * (-1, 1)
        cut = shapely.linestrings([xy - _CUT_REACH * left, xy + _CUT_REACH * left])
        found = np.sort(self._tree.query(cut, predicate="intersects"))
        found = found[np.abs(self._heading[found] @ heading) > _PARALLEL]
        relative, ahead = self._start[found] - xy, self._heading[found]
        offset = relative @ left - (relative @ heading) * (ahead @ left) / (ahead @ heading)
        met = zip(offset.round(2).tolist(), self._owner[found].tolist())
        return sorted(met, key=lambda pair: abs(pair[0]))
