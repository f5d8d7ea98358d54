"""Chainage along a route that has equations, at which it jumps.

    chainage   5000 ───────── 5320.5│5300 ───────── 5900│6000 ─────▶
    along      5000 ───────── 5320.5│5320.5 ─────── 5920.5 ────────▶

``along`` is the chainage as it would be with no equation. Where the chainage steps back, some
occur twice; where it steps ahead, some do not occur.
"""

from __future__ import annotations

import math
from bisect import bisect_right
from collections.abc import Sequence

_SAME = 1e-3


class Stationing:
    def __init__(self, equations: Sequence[tuple[float, float]] = ()) -> None:
        """Each is the chainage behind and the one ahead, in their order along the route."""
        #: Where each equation is; and on each part between them, the chainage less ``along``.
        self.breaks: list[float] = []
        self._offsets = [0.0]
        for back, ahead in equations:
            self.breaks.append(back - self._offsets[-1])
            self._offsets.append(ahead - self.breaks[-1])

    @property
    def disordered(self) -> int | None:
        """The first equation that does not lie beyond the one before."""
        pairs = enumerate(zip(self.breaks, self.breaks[1:]), 1)
        return next((number for number, (a, b) in pairs if b <= a), None)

    def places(self, chainage: float) -> list[float]:
        """Every ``along`` that has this chainage, in order."""
        ends = zip([-math.inf, *self.breaks], [*self.breaks, math.inf], self._offsets)
        return [
            chainage - o for low, high, o in ends if low - _SAME <= chainage - o <= high + _SAME
        ]

    def start(self, chainage: float) -> float | None:
        """Where a line starts: at an equation, if it has the chainage ahead of one."""
        places = self.places(chainage)
        at_break = (p for p in places if any(abs(p - b) <= _SAME for b in self.breaks))
        return next(at_break, places[0] if places else None)

    def chainage(self, along: float, behind: bool = False) -> float:
        """At an equation it is the one ahead, unless the one ``behind`` is asked for."""
        return (
            along + self._offsets[bisect_right(self.breaks, along + _SAME * (-1 if behind else 1))]
        )
