"""Streets that are lined with buildings on both sides."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import Floats, least
from ..scene import Buildings
from .lanes import Lanes

#: Lanes should be cut this short, so that the measure follows the street.
STEP = 10.0
_FARTHEST_FRONT = 60.0
_WINDOW = 50.0
_LINED_SHARE = 0.5


def street_sections(lanes: Lanes, buildings: Buildings) -> tuple[Floats, Floats]:
    """At each segment: the mean height of the lower side, and the distance between the fronts.

    Both are means over 50 m each way. The height is 0 unless fronts within 60 m line at least
    half of that on each side.
    """
    middle, step = lanes.ends.mean(axis=1), lanes.ends[:, 1] - lanes.ends[:, 0]
    length = np.hypot(*step.T)
    left = step[:, ::-1] * (-1, 1) / length[:, None]
    station = np.cumsum(length) - length / 2 + 4 * _WINDOW * lanes.lane
    first = np.searchsorted(station, station - _WINDOW)
    stop = np.searchsorted(station, station + _WINDOW, side="right")

    def in_window(values: Floats) -> Floats:
        total = np.concatenate([[0.0], np.cumsum(values * length)])
        return np.asarray(total[stop] - total[first])

    heights, width = [], np.zeros(len(lanes))
    for side in (left, -left):
        probes = shapely.linestrings(np.stack([middle, middle + _FARTHEST_FRONT * side], axis=1))
        probe, building = buildings.tree.query(probes, predicate="intersects")
        inside = shapely.intersection(probes[probe], buildings.shapes[building])
        away = shapely.distance(shapely.points(middle[probe]), inside)
        outside = np.flatnonzero(away > 0)
        front = outside[least(away[outside], probe[outside])]
        lined, height, distance = np.zeros((3, len(lanes)))
        lined[probe[front]] = 1.0
        height[probe[front]] = buildings.height[building[front]]
        distance[probe[front]] = away[front]
        frontage = np.maximum(in_window(lined), 1e-9)
        enough = frontage >= _LINED_SHARE * in_window(np.ones(len(lanes)))
        heights.append(enough * in_window(height) / frontage)
        width += in_window(distance) / frontage
    return np.minimum(heights[0], heights[1]), np.maximum(width, 1.0)
