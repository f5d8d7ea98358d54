"""Paths that have no view in common, such as those that were kept on disk. Arrays are (path)."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats
from .outlines import Crossings, Outlines
from .paths import Paths


@dataclass(frozen=True)
class LonePaths(Paths):
    """Path n has position n. It is wanted from ``since`` as far as ``until``, in metres."""

    since: Floats | None = None
    #: Of a reflected path: its second leg, whose origin is the position's image.
    onward: LonePaths | None = None

    @property
    def legs(self) -> tuple[Paths, ...]:
        return (self,) if self.onward is None else (self, self.onward)

    @property
    def fold(self) -> Floats:
        """How far each path goes before it is reflected."""
        return self.distance if self.until is None else self.until

    def cross(self, outlines: Outlines, beyond: float = 0.0) -> Crossings:
        since = np.zeros_like(self.distance) if self.since is None else self.since
        found = outlines.circle_tree.cross(self.origins, self.bearing, since, self.fold + beyond)
        return Crossings(*found)
