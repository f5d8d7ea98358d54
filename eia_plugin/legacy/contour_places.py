"""Where contours really cross the edges between the centres of cells, as version 0.2 found it.

    62 o-------+---+-x-+-------o 51       Between two centres a contour is drawn as if the level fell
               2   3   1                  evenly, but at a shadow's edge it falls in a step. So the
                                          edge is halved, in the order shown, until x is placed.

``values`` are (band, row, column). A profile is (band, edge, sample), from one centre to the next.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence

import numpy as np

from ..geometry.arrays import Bools, Floats, Ints

#: In metres: the shortest part of an edge; how far off a crossing may seem, by the curvature of the
#: cells round it, before it is checked; and how far off it may prove before it is checked again.
#: They are set so that 95 % of the vertices are within 1 m on an embankment.
_FINEST, _SEEMS, _PROVES = 1.25, 0.25, 0.8
_MOST_PARTS = 32


class ContourPlaces:
    def __init__(
        self,
        values: Floats,
        known: Bools,
        wanted: Bools,
        breaks: Sequence[float],
        cell: float,
        values_at: Callable[[Floats], Floats],
    ) -> None:
        """Cells that are not ``known`` hold values carried in from their neighbours.

        Only edges between ``wanted`` cells are looked at. ``values_at`` takes (point, column and row).
        """
        self._values, self._breaks = values, np.array(breaks, dtype=float)
        parts = int(np.clip(2 ** math.ceil(math.log2(max(cell / _FINEST, 1))), 1, _MOST_PARTS))
        found = [self._doubtful(known, wanted, cell, axis) for axis in (0, 1)]
        axis = np.repeat([0, 1], [len(rows) for rows, _ in found])
        row, column = np.concatenate(found, axis=1)
        #: (down or across, row, column): the number of the edge that starts there, or -1.
        self._edge = np.full((2, *known.shape), -1)
        self._edge[axis, row, column] = np.arange(len(axis))
        start, step = np.column_stack([column, row]), np.column_stack([axis, 1 - axis])
        ends = (row, column), (row + 1 - axis, column + axis)
        share = np.linspace(0, 1, parts + 1, dtype=np.float32)
        first, last = (values[:, r, c][..., None] for r, c in ends)
        self._profiles = profiles = first + (last - first) * share
        # A sample in a building takes the value of the end that is in one, so the contour meets the wall.
        indoors = np.where(~known[ends[0]], 0, np.where(~known[ends[1]], parts, -1))
        edge, low, size = np.arange(len(axis)), np.zeros(len(axis), dtype=int), parts
        while size > 1 and len(edge):
            middle = low + size // 2
            sample = values_at(start[edge] + 0.5 + step[edge] * (middle / parts)[:, None])
            even, high = profiles[:, edge, middle], profiles[:, edge, low + size]
            carried = np.where(indoors[edge] >= 0, profiles[:, edge, indoors[edge]], even)
            sample = np.where(np.isnan(sample), carried, sample)
            fall = np.maximum(np.abs(high - profiles[:, edge, low]), 1e-6)
            off = np.abs(sample - even) / fall * (cell * size / parts)
            tent = 1 - np.abs(np.linspace(-1, 1, size + 1, dtype=np.float32))
            profiles[:, edge[:, None], low[:, None] + np.arange(size + 1)] += (sample - even)[
                ..., None
            ] * tent
            edge, low, size = np.tile(edge, 2), np.append(low, middle), size // 2
            crossed = self._crosses(profiles[:, edge, low], profiles[:, edge, low + size])
            again = (crossed & (np.tile(off, 2) > _PROVES)).any(axis=0)
            edge, low = edge[again], low[again]

    def _crosses(self, first: Floats, last: Floats) -> Bools:
        return np.asarray(
            np.searchsorted(self._breaks, first) != np.searchsorted(self._breaks, last)
        )

    def _doubtful(self, known: Bools, wanted: Bools, cell: float, axis: int) -> tuple[Ints, Ints]:
        """The rows and columns at which such edges start, down (0) or across (1)."""
        values, ahead = self._values, np.roll(self._values, -1, axis + 1)
        bend = np.where(known, np.abs(ahead + np.roll(values, 1, axis + 1) - 2 * values), np.inf)
        bend = np.maximum(bend, np.roll(bend, -1, axis + 1))
        seems = bend / 8 * cell > _SEEMS * np.abs(ahead - values)
        usable = wanted & np.roll(wanted, -1, axis) & (known | np.roll(known, -1, axis))
        rows, columns = np.nonzero((self._crosses(values, ahead) & seems).any(axis=0) & usable)
        return rows, columns

    def moved(self, band: int, xy: Floats) -> Floats:
        """The vertices (column, row) of a band's contours, each slid along its edge to its place."""
        xy, parts = xy.copy(), self._profiles.shape[-1] - 1
        for axis in (0, 1):
            along, across = xy[:, 1 - axis] - 0.5, xy[:, axis] - 0.5
            start, line = np.floor(along).astype(int), np.rint(across).astype(int)
            row, column = (start, line) if axis == 0 else (line, start)
            rows, columns = self._edge.shape[1:]
            edge = self._edge[axis, row.clip(0, rows - 1), column.clip(0, columns - 1)]
            on = np.flatnonzero((np.abs(across - line) < 1e-6) & (edge >= 0))
            profile = self._profiles[band, edge[on]]
            drawn = profile[:, 0] + (along - start)[on] * (profile[:, -1] - profile[:, 0])
            level = self._breaks[np.abs(drawn[:, None] - self._breaks).argmin(axis=1)]
            sign = np.sign(profile[:, -1] - profile[:, 0])[:, None]
            rising = np.maximum.accumulate((profile - level[:, None]) * sign, axis=1)
            part = ((rising < 0).sum(axis=1) - 1).clip(0, parts - 1)
            low, high = (rising[np.arange(len(on)), part + n] for n in (0, 1))
            share = (part - low / np.maximum(high - low, 1e-9)) / parts
            true = np.abs(drawn - level) < 0.01
            xy[on[true], 1 - axis] = (start[on] + 0.5 + share.clip(0.01, 0.99))[true]
        return xy
