r"""The walls through which sources indoors are heard, cut into parts that count as points.

    +--+-+-+--+----+--------+      A wall is cut most finely where it is nearest to the position.
    |        * source       |      Its parts stand just outside it, so that the building screens
    +--+-+-+--+----+--------+      the walls on its far side.
          o position

`RoomWalls` are (wall of a source), with ``ends`` (wall, end, xy). Parts are (part).
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from .arrays import Floats, Ints, norm, ranges
from .rays.accuracy import STANDARD, Accuracy
from .scene import Buildings

_MOST_ROWS, _OUTSIDE = 10, 0.05


@dataclass(frozen=True)
class RoomWalls:
    source: Ints
    #: With the open air on the right.
    ends: Floats
    height: Floats
    #: Its share of the sound that leaves the building.
    share: Floats

    def parts(
        self, origins: Floats, radius: float, buildings: Buildings, accuracy: Accuracy = STANDARD
    ) -> tuple[Ints, Ints, Floats, Floats, Floats]:
        """Position, source, place, height and share; none where another building is built on."""
        ahead = self.ends[:, 1] - self.ends[:, 0]
        length = norm(*ahead.T)
        ahead = ahead / length[:, None]
        x, y = origins.T[:, :, None] - self.ends[:, 0].T[:, None]
        foot, across = x * ahead[:, 0] + y * ahead[:, 1], x * ahead[:, 1] - y * ahead[:, 0]
        away = np.maximum(norm(across, foot - np.clip(foot, 0, length)), 1.0)
        position, wall = np.nonzero(away <= radius)
        foot, away = foot[position, wall], away[position, wall]
        first, last = np.arcsinh(-foot / away), np.arcsinh((length[wall] - foot) / away)
        part = accuracy.wall_part
        columns = np.ceil((last - first) / part).astype(int) + 1
        rows = np.clip(np.ceil(self.height[wall] / (part * away)).astype(int), 2, _MOST_ROWS)
        pair, number = ranges(0, columns * rows)
        column, row = np.divmod(number, rows[pair])
        start, stop = (
            foot[pair]
            + away[pair] * np.sinh(first[pair] + (last - first)[pair] * at / columns[pair])
            for at in (column, column + 1)
        )
        wall = wall[pair]
        xy = self.ends[wall, 0] + ahead[wall] * ((start + stop) / 2)[:, None]
        xy += _OUTSIDE * ahead[wall, ::-1] * (1, -1)
        height = self.height[wall] * (row + 0.5) / rows[pair]
        share = self.share[wall] * (stop - start) / length[wall] / rows[pair]
        free = height > buildings.top_at(xy)
        return position[pair][free], self.source[wall][free], xy[free], height[free], share[free]
