r"""Drawing a few paths to stand for many, where each is dear: off walls, over an elevation grid.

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
from .accuracy import STANDARD, Accuracy
from .paths import Paths
from .pieces import Fan, Pieces

#: In metres: about how high a receptor is. It keeps a lane straight below from taking every draw.
_RISE = 5.0
#: Each degree of bearing starts its draws this share further on, which takes the lanes by turns.
_GOLDEN = 0.618034
#: Chances are added up as whole numbers of this part, so that no rounding carries from one
#: position of a batch to the next.
_WHOLE = 2**32


def times_drawn(chance: Floats, first: Ints, group: Ints, phase: Floats | float) -> Ints:
    """How often each row is drawn, at even steps through the chances of its group.

    ``first`` and ``group`` are as `groups` gives them. Each group starts ``phase`` of a step in.
    """
    step = np.rint(chance * float(_WHOLE)).astype(np.int64)
    so_far = np.cumsum(step)
    so_far += (np.asarray(phase * _WHOLE).astype(np.int64) - (so_far - step)[first])[group]
    return np.asarray(so_far // _WHOLE - (so_far - step) // _WHOLE)


def draw_paths(
    paths: Paths,
    length: Floats,
    source: Ints,
    position: Ints,
    parts: int,
    accuracy: Accuracy = STANDARD,
) -> tuple[Ints, Floats]:
    """The paths that are followed, in order, and the length that each then stands for."""
    if accuracy.paths_per_draw == 1:
        return np.arange(len(paths)), length
    sound = length / (paths.distance * paths.distance + _RISE**2)
    order = order_by(pair_key(paths.wedge, source.max(initial=0) + 1, source))
    first, cell = groups(paths.wedge[order], source[order])
    own, owner = sound[order], position[order[first]]
    total = np.maximum(sums(cell, own, len(first)), 1e-30)
    count = np.diff(first, append=len(order))
    draws = np.ceil(
        np.maximum(parts * total / sums(owner, total, 0)[owner], count / accuracy.paths_per_draw)
    )
    chance = own * (draws / total)[cell]
    degrees = np.degrees(paths.wedges[2][paths.wedge[order[first]]]) if paths.wedges else first
    times = times_drawn(chance, first, cell, degrees * _GOLDEN % 1 * 0.998 + 0.001)
    factor = np.zeros(len(order), dtype=np.float32)
    factor[order] = np.where((draws >= count)[cell], 1, times / np.maximum(chance, 1e-30))
    path = np.flatnonzero(factor)
    return path, single(length[path] * factor[path])


def sampled_fan(
    pieces: Pieces, fan: Fan, source: Ints, accuracy: Accuracy = STANDARD
) -> tuple[Pieces, Fan]:
    """A draw of a fan's paths, for scripts; the engine follows every direct one. ``source`` is (piece)."""
    path, length = draw_paths(
        fan.paths,
        fan.length,
        source[fan.piece],
        fan.paths.position,
        accuracy.reflected_parts,
        accuracy,
    )
    first, piece = groups(fan.piece[path])
    return select(pieces, fan.piece[path[first]]), Fan(fan.paths.only(path), piece, length)
