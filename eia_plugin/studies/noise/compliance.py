"""The distance from which a level stays within its limit."""

from __future__ import annotations

import numpy as np

from ...geometry.arrays import Floats


def complies_from(distance: Floats, levels: Floats, limit: float) -> Floats:
    """For levels (…, distance) at rising distances, interpolated after the last one that exceeds.

    It is the first distance where none exceeds, and NaN where there is no level or the last exceeds.
    """
    over = np.nan_to_num(levels - limit, nan=-1e3)
    last = len(distance) - 1 - (over[..., ::-1] > 0).argmax(axis=-1)
    following = np.minimum(last + 1, len(distance) - 1)
    here, there = (
        np.take_along_axis(over, index[..., None], axis=-1)[..., 0] for index in (last, following)
    )
    crossing = distance[last] + (distance[following] - distance[last]) * here / np.maximum(
        here - there, 1e-9
    )
    found = np.where((over > 0).any(axis=-1), crossing, distance[0])
    return np.where(np.isnan(levels).all(axis=-1) | (over[..., -1] > 0), np.nan, found)
