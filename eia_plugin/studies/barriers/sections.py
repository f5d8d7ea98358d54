"""Dividing a route's receptors into sections whose walls can be designed one after another."""

from __future__ import annotations

import numpy as np

from ...geometry.arrays import Floats, Ints

#: In metres: receptors this far apart are separate problems, and no section is longer than this.
_APART, _LONGEST = 1000.0, 3500.0


def route_sections(xy: Floats) -> list[Ints]:
    """The rows of each section. Each is cut from the rest at the widest gap that there is."""
    waiting, done = [np.arange(len(xy))], []
    while waiting:
        rows = waiting.pop()
        along = _along(xy[rows])
        order = np.argsort(along, kind="stable")
        along = along[order] - along.min()
        gaps = np.diff(along, append=along[-1])
        if gaps.max() < _APART:
            if along[-1] <= _LONGEST:
                done.append(np.sort(rows))
                continue
            share = along[-1] / np.ceil(along[-1] / (0.85 * _LONGEST))
            gaps = np.where(np.abs(along + gaps / 2 - share) < 0.15 * share + gaps / 2, gaps, -1)
        cut = int(gaps.argmax()) + 1
        waiting += [rows[order[cut:]], rows[order[:cut]]]
    return done


def halves(xy: Floats) -> list[Ints]:
    return [np.sort(rows) for rows in np.array_split(np.argsort(_along(xy), kind="stable"), 2)]


def _along(xy: Floats) -> Floats:
    """Distances in the direction in which the places spread most."""
    centred = xy - xy.mean(axis=0)
    return np.asarray(centred @ np.linalg.eigh(centred.T @ centred)[1][:, -1])
