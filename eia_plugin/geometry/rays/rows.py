"""Rows of buildings between a position and a run, for the tabulated estimates.

    run    ======================
    row 0    [##]  [####]  [##]        A row's cover is the share of the view's angle
    row 1       [###]   [###]          that its footprints hide.
                     o

Working arrays are (crossing of a path and a wall); covers are (row, view).
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, groups, least, select, sums
from .pieces import Fan, Pieces
from .roofs import Roofs
from .strings import PointsAboveSight, Skyline


class Rows:
    """A view is all the paths from one position to one run."""

    def __init__(self, roofs: Roofs, skyline: Skyline, fan: Fan, pieces: Pieces) -> None:
        paths = self._paths = fan.paths
        first, self.view = groups(paths.position, paths.run)
        self._views = len(first)
        self._rising = PointsAboveSight(skyline, paths)
        self._path, point = self._rising.path, self._rising.point
        self._at, wall = skyline.distance[point], skyline.item[point]

        # How far each footprint's front and back are from the line of the piece behind it.
        piece = select(pieces, fan.piece[self._path])
        corners = roofs.rectangles[roofs.walls.owner[wall]] - paths.origins[piece.position, None]
        toward = np.column_stack([np.cos(piece.normal), np.sin(piece.normal)])
        setback = piece.across[:, None] - np.einsum("pcx,px->pc", corners, toward)
        self._front, self._back = setback.min(axis=1), setback.max(axis=1)

        step, bearing = np.diff(roofs.walls.ends[wall], axis=1)[:, 0], paths.bearing[self._path]
        self._leaves = np.sign(np.cos(bearing) * step[:, 1] - np.sin(bearing) * step[:, 0])
        self._nearest = least(paths.distance, self.view)

    def covers(self, z: Floats, angle: Floats) -> Floats:
        """(row, view): the share of the view that each row hides, from each path's angle.

        Counting from the source, a row is the footprints that begin before the first one ends.
        """
        whole = np.maximum(sums(self.view, angle, self._views), 1e-12)
        left, covers = self._rising.at(z), []
        while len(left):
            starts, member = groups(self.view[self._path[left]])
            back = np.minimum.reduceat(self._back[left], starts)
            in_row = self._front[left] <= back[member]
            hidden = np.unique(self._path[left[in_row]])
            covers.append(sums(self.view[hidden], angle[hidden], self._views) / whole)
            left = left[~in_row]
        return np.array(covers) if covers else np.zeros((1, self._views))

    def built_length(self, z: Floats) -> Floats:
        """Metres of footprint on each view's shortest path; 0 where that path is clear."""
        count = len(self._paths)
        inside = sums(self._path, self._leaves * self._at, count)
        blocked = np.bincount(self._path[self._rising.at(z)], minlength=count) > 0
        return np.asarray(np.maximum(inside * blocked, 0.0)[self._nearest])
