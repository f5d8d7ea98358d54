"""Filling a tile of a map from as few of its cells as the level allows.

    1 3 1 3 1      The cells marked 1 are computed. Each 2 then lies on two diagonals, and each 3
    3 2 3 2 3      on a row and a column, of four known cells. It takes their cubics' value where
    1 3 1 3 1      both run smoothly and agree. Elsewhere, and beside any obstacle, it is computed.

``values`` are (band, row, column), in dB.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from ..geometry.arrays import Bools, Floats
from ..geometry.rays.accuracy import STANDARD, Accuracy

_STEPS = ((1, 1), (1, -1)), ((0, 1), (1, 0))


def sampled(
    wanted: Bools, rough: Bools, compute: Callable[[Bools], Floats], accuracy: Accuracy = STANDARD
) -> Floats:
    """``compute`` gives (band, cell) for some cells. The ``rough`` ones are never estimated."""
    row, column = np.indices(wanted.shape) % 2
    first = wanted & (rough | (row + column == 0))
    found = compute(first)
    values = np.full((len(found), *wanted.shape), np.nan, dtype=np.float32)
    values[:, first] = found
    # A band that is empty everywhere, such as a night with no traffic, says nothing.
    heard = ~np.isnan(found).all(axis=1)
    for turn, steps in zip((row + column == 2, row + column == 1), _STEPS):
        (one, bent), (other, also) = (_cubic(values, *step) for step in steps)
        smooth = np.abs(one - other) < accuracy.cubics_agree
        smooth &= np.maximum(bent, also) < accuracy.cubics_bend
        turn = turn & wanted & ~rough
        guessed = turn & smooth[heard].all(axis=0) & heard.any()
        values[:, guessed] = ((one + other) / 2)[:, guessed]
        values[:, turn & ~guessed] = compute(turn & ~guessed)
    return values


def _cubic(values: Floats, down: int, right: int) -> tuple[Floats, Floats]:
    """Through the cells one and three steps to each side; and how far it bends."""
    padded, (rows, columns) = (
        np.pad(values, ((0, 0), (3, 3), (3, 3)), constant_values=np.nan),
        values.shape[1:],
    )
    a, b, c, d = (
        padded[:, 3 + n * down :, 3 + n * right :][:, :rows, :columns] for n in (-3, -1, 1, 3)
    )
    bends = np.maximum(np.abs(a - 2 * b + c), np.abs(b - 2 * c + d))
    # A step between b and c puts the cubic out by a quarter of this third difference.
    step = np.abs(a - 3 * b + 3 * c - d)
    return (9 * (b + c) - a - d) / 16, np.maximum(bends, step / 3) / 8
