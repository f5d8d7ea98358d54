"""The ground's altitude."""

from __future__ import annotations

import math

import numpy as np

from .arrays import Floats


class Terrain:
    """Flat ground at altitude 0."""

    #: The distance over which the ground may be taken as straight.
    step = math.inf

    def altitude(self, xy: Floats) -> Floats:
        return np.zeros(len(xy))
