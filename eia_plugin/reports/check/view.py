"""One view of the plan, with its grid, its north arrow and its scale. Pixels have y downwards."""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np
import shapely

from ...geometry.arrays import Floats
from .svg import WIDTH, multiples, round_step, tag, text


@dataclass(frozen=True)
class View:
    centre: Floats
    #: The unit vector that points to the right.
    right: Floats
    #: Pixels a metre.
    scale: float
    height: float
    #: The levels of zoom that it has labels for.
    levels: int = 1

    @property
    def is_whole(self) -> bool:
        """It is the plan that can be moved and zoomed, and no sheet."""
        return self.levels > 1

    @cached_property
    def turning(self) -> Floats:
        """The matrix from a direction on the ground to one in the picture."""
        return np.array([self.right, (self.right[1], -self.right[0])])

    def pixels(self, xy: Floats) -> Floats:
        """Where a point is drawn, or each of several."""
        middle = WIDTH / 2, self.height / 2
        return np.asarray((xy - self.centre) @ self.turning.T * self.scale + middle)

    def holds(self, at: Floats) -> bool:
        """Whether a pixel can come into sight."""
        return self.is_whole or bool(0 <= at[0] <= WIDTH and 0 <= at[1] <= self.height)

    @property
    def outline(self) -> Any:
        """The ground that is in sight."""
        corners = np.array([(-1, -1), (1, -1), (1, 1), (-1, 1)]) * (WIDTH, self.height) / 2
        return shapely.Polygon(self.centre + corners / self.scale @ self.turning)

    def grid(self) -> str:
        """Eastings and northings, by which a mirrored or a misplaced line shows. North must be up."""
        step, (west, south, east, north) = round_step(130 / self.scale), self.outline.bounds
        drawn = []
        for value in multiples(step, west, east):
            x = self.pixels(np.array([value, north]))[0]
            drawn.append(tag("path", d=f"M{x:.1f} 0V{self.height}"))
            drawn += [text(f"E {value:.0f}", x + 3, 9)] if x < WIDTH - 70 else []
        for value in multiples(step, south, north):
            y = self.pixels(np.array([west, value]))[1]
            drawn.append(tag("path", d=f"M0 {y:.1f}H{WIDTH}"))
            drawn += [text(f"N {value:.0f}", 3, y - 7)] if 30 < y < self.height - 30 else []
        return tag("g", "".join(drawn), css="grid")

    def north_arrow(self) -> str:
        """In the upper right corner."""
        x, y = self.turning @ (0, 1)
        turn = f"rotate({math.degrees(math.atan2(x, -y)):.1f})"
        arrow = tag("path", d="M0-12L6 12L0 7L-6 12z", transform=turn)
        place = f"translate({WIDTH - 32} 42)"
        return tag("g", arrow + text("N", 21 * x, 21 * y, "mid"), css="north", transform=place)

    def scale_bar(self) -> str:
        """In the lower left corner. The page's script draws it anew in the same way."""
        length = round_step(60 / self.scale)
        said = f"{length / 1000:g} km" if length >= 1000 else f"{length:g} m"
        bar = tag("path", d=f"M0-5V0H{length * self.scale:.1f}V-5") + text(said, 4, -10)
        return tag("g", bar, css="scale", transform=f"translate(16 {self.height - 12})")
