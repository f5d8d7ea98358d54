"""What the analyst sets for a design: the walls that may be built, the windows, and the prices."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from ...geometry.arrays import Floats
from ...schema.records import Table

HEIGHT_STEP = 0.5


@dataclass(frozen=True)
class WallRules:
    lowest: float = 2.0
    highest: float = 6.0
    shortest: float = 50.0
    #: How far a wall runs past the buildings that it protects.
    overrun: float = 50.0
    #: How far from the nearest receptor that needs it a wall may stand.
    reach: float | None = None
    margin: float = 0.5
    panel: float = 10.0
    #: In 10⁴ yuan a square metre.
    unit_cost: float = 0.1
    nrc: float = 0.7
    #: An insertion loss in dB to reach, in place of the limits.
    goal: float | None = None
    scenario: str = ""
    candidates: Table | None = None

    @property
    def heights(self) -> Floats:
        top = math.floor(self.highest / HEIGHT_STEP + 1e-9)
        return (
            np.arange(min(math.ceil(self.lowest / HEIGHT_STEP - 1e-9), top), top + 1) * HEIGHT_STEP
        )

    @property
    def fewest_panels(self) -> int:
        return max(math.ceil(self.shortest / self.panel - 1e-9), 1)


@dataclass(frozen=True)
class WindowRules:
    margin: float = 0.0
    relaxed: bool = False


@dataclass(frozen=True)
class MeasureRules:
    """Costs are in 10⁴ yuan."""

    #: The most that a barrier may cost for each household that gains 3 dB.
    worth: float = 10.0
    #: Square metres for a household, and the cost of each.
    window_area: float = 10.0
    window_cost: float = 0.08
    surface_cost: float = 0.005
    #: A low-noise surface's correction in dB.
    low_noise: float = -2.0
    #: The square metres of floor that count as a household, at a target that has none.
    home_area: float = 60.0
