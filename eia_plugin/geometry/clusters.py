"""Gathering shapes that lie near one another."""

from __future__ import annotations

from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from .arrays import Ints, Shapes


def clusters(shapes: Shapes, gap: float, names: NDArray[Any]) -> Ints:
    """Each shape's group, from 0. Shapes within the gap are one group if their names are the same."""
    west, south, east, north = shapely.bounds(shapes).T
    first, second = shapely.STRtree(shapes).query(
        shapely.box(west - gap, south - gap, east + gap, north + gap)
    )
    joined = (names[first] == names[second]) & (
        shapely.distance(shapes[first], shapes[second]) <= gap
    )
    first, second, group = first[joined], second[joined], np.arange(len(shapes))
    while (group[first] != group[second]).any():
        np.minimum.at(group, first, group[second])
        group = group[group]
    return np.asarray(np.unique(group, return_inverse=True)[1])
