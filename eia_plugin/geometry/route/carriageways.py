"""Which lines run side by side, as the two carriageways of one road do.

──────x──────x──────x────▶   a line, sampled at even steps
      │      │      │        at most 40 m, square to it
◀─────┴──────┴───── ◀┴────   the lines beside it, each with its share of the samples
"""

from __future__ import annotations

import math
from collections import Counter, defaultdict
from collections.abc import Sequence

import numpy as np
import shapely

from ..arrays import Floats, least

WIDEST_APART = 40.0
_SAMPLES = 21
_PARALLEL = math.cos(math.radians(25))


def lines_beside(parts: Sequence[Sequence[Floats]], opposite: bool) -> dict[int, dict[int, float]]:
    """For each feature that has another beside most of its length: those, with shares of 1 in all.

    ``parts`` are each feature's lines. ``opposite`` says which way the other must run.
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
    across = WIDEST_APART * heading[own][:, ::-1] * (1, -1)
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
