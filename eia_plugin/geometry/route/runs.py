"""Joining lines that continue one another into runs."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from itertools import combinations

import numpy as np
import shapely

from ..arrays import Floats
from ..scene import SourceLine

JOIN_DISTANCE = 0.5
_GREATEST_TURN = math.radians(45)
#: Ends that differ in height by more than this may be of a viaduct and the road beneath it.
_OTHER_LEVEL = 4.5

#: A run's lines in order: each one's index, and whether the run goes through it backwards.
Run = list[tuple[int, bool]]


def join_runs(lines: Sequence[SourceLine]) -> list[Run]:
    """Two ends that meet join; of more, the straightest pairs that turn by under 45°.

    Ends on one level join first, and lines that lie one above the other do not join.
    """
    partner = _pair_ends(lines)
    free = [end for end in range(2 * len(lines)) if end not in partner]
    seen: set[int] = set()
    runs = []
    # What is left after the free ends are closed loops.
    for start in [*free, *range(0, 2 * len(lines), 2)]:
        run: Run = []
        end: int | None = start
        while end is not None and end // 2 not in seen:
            seen.add(end // 2)
            run.append((end // 2, bool(end % 2)))
            end = partner.get(end ^ 1)
        if run:
            runs.append(run)
    return runs


def free_ends(lines: Sequence[SourceLine]) -> list[int]:
    """The ends that no line continues. Line i starts at end 2i and finishes at end 2i + 1."""
    return sorted(set(range(2 * len(lines))) - set(_pair_ends(lines)))


def _pair_ends(lines: Sequence[SourceLine]) -> dict[int, int]:
    """Which end continues which. Line i starts at end 2i and finishes at end 2i + 1."""
    xy = np.array([line.xy[i] for line in lines for i in (0, -1)]).reshape(-1, 2)
    inward = np.array([_heading(line.xy[::step]) for line in lines for step in (1, -1)])
    z = [line.profile.elev if line.z is None else line.z[i] for line in lines for i in (0, -1)]
    partner: dict[int, int] = {}
    for node in _nodes(xy):
        # A stub shorter than the joining distance has both its ends in one node.
        turns = sorted(
            (math.acos(np.clip(-inward[a] @ inward[b], -1, 1)), math.dist(xy[a], xy[b]), a, b)
            for a, b in combinations(node, 2)
            if a // 2 != b // 2 or lines[a // 2].stations[-1] > 2 * JOIN_DISTANCE
        )
        stubs = sum(end ^ 1 in node for end in node)
        plain = len(node) == 2 or (len(node) - stubs <= 2 and stubs > 0)
        if plain:
            turns.sort(key=lambda pair: pair[1])
        turns.sort(key=lambda pair: abs(z[pair[2]] - z[pair[3]]) > _OTHER_LEVEL)
        for turn, _, a, b in turns:
            stacked = abs(z[a] - z[b]) > _OTHER_LEVEL and turn > math.pi / 2
            joins = turn < _GREATEST_TURN or (plain and not stacked)
            if joins and a not in partner and b not in partner:
                partner[a], partner[b] = b, a
    return partner


def _heading(xy: Floats) -> Floats:
    step = xy[1] - xy[0]
    return np.asarray(step / np.hypot(*step))


def _nodes(xy: Floats) -> list[list[int]]:
    """The ends, gathered by where they meet."""
    tree = shapely.STRtree(shapely.points(xy))
    a, b = tree.query(shapely.box(*(xy - JOIN_DISTANCE).T, *(xy + JOIN_DISTANCE).T))
    close = np.hypot(*(xy[a] - xy[b]).T) <= JOIN_DISTANCE
    a, b = a[close], b[close]
    label = np.arange(len(xy))
    while (label[a] != label[b]).any():
        np.minimum.at(label, a, label[b])
    nodes = defaultdict(list)
    for end, node in enumerate(label.tolist()):
        nodes[node].append(end)
    return [node for node in nodes.values() if len(node) > 1]
