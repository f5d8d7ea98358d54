"""The lines of one track, looked up by chainage."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely

from ..arrays import Floats
from ..scene import SourceLine
from .graded_ranges import Graded, joined
from .runs import JOIN_DISTANCE
from .track_plan import part_between

#: Chainages typed from drawings seldom match the drawn lengths more closely.
_MISMATCH = 1.0


class Chained:
    def __init__(self, lines: Sequence[SourceLine]) -> None:
        self._lines = sorted(lines, key=lambda line: line.chain0)
        self._ranges = [
            Graded(float(line.chain0), float(line.chain0 + line.stations[-1]))
            for line in self._lines
        ]
        #: The ranges over which the chainage runs without a gap.
        self.unbroken = joined(self._ranges, _MISMATCH)

    @property
    def repeats(self) -> bool:
        """Whether some chainages occur twice."""
        pairs = zip(self._ranges, self._ranges[1:])
        return any(second.start < first.end - _MISMATCH for first, second in pairs)

    def between(self, start: float, end: float) -> list[shapely.LineString]:
        """The track from one chainage to another, in as few parts as it can be."""
        parts: list[Floats] = []
        for line, own in zip(self._lines, self._ranges):
            low, high = max(start, own.start) - own.start, min(end, own.end) - own.start
            if high - low < 1e-6:
                continue
            xy = part_between(line.xy, line.stations, low, high)
            if parts and np.hypot(*(parts[-1][-1] - xy[0])) <= JOIN_DISTANCE:
                xy = np.concatenate([parts.pop(), xy[1:]])
            parts.append(xy)
        return [shapely.LineString(xy) for xy in parts]
