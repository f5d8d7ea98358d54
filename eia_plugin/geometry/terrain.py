"""The ground's altitude: flat, or from a grid."""

from __future__ import annotations

import math

import numpy as np

from .arrays import Floats, Ints, single


class Terrain:
    """Flat ground at altitude 0."""

    #: The distance over which the ground may be taken as straight.
    step = math.inf

    def altitude(self, xy: Floats) -> Floats:
        return np.zeros(len(xy))


class Grid(Terrain):
    """Altitudes at the centres of cells, bilinear between them, and level beyond the edge."""

    def __init__(self, z: Floats, west: float, north: float, cell: float) -> None:
        """``z`` has no holes and runs from the north-west corner of its first cell."""
        self.z = np.pad(single(z), ((0, 1), (0, 1)), mode="edge")
        self.cell, self.step = cell, max(cell / 2, 2.0)
        self.corner = west, north
        self._first = np.array([west + cell / 2, north - cell / 2])

    def in_cells(self, xy: Floats) -> tuple[Floats, Floats]:
        """Column and row, as fractions."""
        return (xy[:, 0] - self._first[0]) / self.cell, (self._first[1] - xy[:, 1]) / self.cell

    def altitude(self, xy: Floats) -> Floats:
        return self.at(*self.in_cells(xy)).astype(float)

    def _within(self, column: Floats, row: Floats) -> tuple[Floats, Floats]:
        return np.clip(column, 0, self.z.shape[1] - 2), np.clip(row, 0, self.z.shape[0] - 2)

    def at(self, column: Floats, row: Floats, values: Floats | None = None) -> Floats:
        """The altitude in metres at some places; or else other ``values``, one for each node."""
        column, row = self._within(column, row)
        left, top, width = np.floor(column), np.floor(row), self.z.shape[1]
        z = self.z.ravel() if values is None else values
        node, east, south = (
            top.astype(int) * width + left.astype(int),
            single(column - left),
            single(row - top),
        )
        upper, lower = z.take(node), z[width:].take(node)
        upper += east * (z[1:].take(node) - upper)
        lower += east * (z[width + 1 :].take(node) - lower)
        return upper + south * (lower - upper)

    def node(self, column: Floats, row: Floats) -> Ints:
        """The node north-west of each place, as an index into the flattened grid."""
        column, row = self._within(column, row)
        return row.astype(int) * self.z.shape[1] + column.astype(int)
