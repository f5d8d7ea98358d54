r"""Fewer paths where each is dear: a winding road of many lanes, over an elevation grid.

    lane 0  ==*==|==.==|==.==        A wedge holds a path to each short piece of each lane. One or
    lane 1  ==.==|==.==|==*==        two of them, marked *, stand for all. Each is drawn in proportion
    lane 2  ==.==|==*==|==.==        to its sound, so every wedge keeps its share of its source.
              \     |     /
                    o

Arrays are (path), and (cell) for the paths of one source in one wedge.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints, groups, order_by, pair_key, select, single, sums
from .paths import Paths
from .pieces import Fan, Pieces

# Both are tuned against following every path on a curve in hills, in `benchmarks.tuning`.
#: No path stands for much more than one in this many parts of a position's sound,
_PARTS = 200
#: nor for more than this many paths.
_MOST = 8
#: In metres: about how high a receptor is. It keeps a lane straight below from taking every draw.
_RISE = 5.0
#: Each degree of bearing starts its draws this share further on, which takes the lanes by turns.
_GOLDEN = 0.618034


def draw_paths(
    paths: Paths, length: Floats, source: Ints, position: Ints, parts: int
) -> tuple[Ints, Floats]:
    """The paths that are followed, in order, and the length that each then stands for."""
    sound = length / (paths.distance * paths.distance + _RISE**2)
    order = order_by(pair_key(paths.wedge, source.max(initial=0) + 1, source))
    first, cell = groups(paths.wedge[order], source[order])
    own, owner = sound[order], position[order[first]]
    total = np.maximum(sums(cell, own, len(first)), 1e-30)
    count = np.diff(first, append=len(order))
    draws = np.ceil(np.maximum(parts * total / sums(owner, total, 0)[owner], count / _MOST))
    chance = own * (draws / total)[cell]
    # Each cell's chances add up to a whole number, so one running sum serves them all.
    degrees = np.degrees(paths.wedges[2][paths.wedge[order[first]]]) if paths.wedges else first
    phase = (degrees * _GOLDEN % 1 * 0.998 + 0.001)[cell]
    so_far = np.cumsum(chance) + phase
    times = np.floor(so_far) - np.floor(so_far - chance)
    factor = np.zeros(len(order), dtype=np.float32)
    factor[order] = np.where((draws >= count)[cell], 1, times / np.maximum(chance, 1e-30))
    path = np.flatnonzero(factor)
    return path, single(length[path] * factor[path])


def sampled_fan(pieces: Pieces, fan: Fan, source: Ints) -> tuple[Pieces, Fan]:
    """``source`` is (piece)."""
    path, length = draw_paths(fan.paths, fan.length, source[fan.piece], fan.paths.position, _PARTS)
    first, piece = groups(fan.piece[path])
    return select(pieces, fan.piece[path[first]]), Fan(fan.paths.only(path), piece, length)
