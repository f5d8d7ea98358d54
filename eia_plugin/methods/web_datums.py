"""The datums of Chinese web maps, which lie some hundred metres from WGS 84 and CGCS2000.

Their offsets are not published. These are the formulas in common use, which are good to a metre or
two. Arrays are (point, 2): longitude and latitude in degrees.
"""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

Degrees = NDArray[np.float64]
#: Krasovsky's ellipsoid: its semi-major axis in metres, and its squared eccentricity.
_AXIS, _ECCENTRICITY_SQUARED = 6378245.0, 0.00669342162296594323


def to_gcj02(true: Degrees) -> Degrees:
    """Where Amap and Tencent draw these places."""
    x, y = true[:, 0] - 105, true[:, 1] - 35

    def waves(along: Degrees, *terms: tuple[float, float]) -> Degrees:
        return np.sum([2 / 3 * size * np.sin(np.pi * along / span) for size, span in terms], axis=0)

    both = waves(x, (20, 1 / 6), (20, 1 / 2))
    east = 300 + x + 2 * y + 0.1 * x * (x + y) + 0.1 * np.sqrt(np.abs(x)) + both
    east += waves(x, (20, 1), (40, 3), (150, 12), (300, 30))
    north = -100 + 2 * x + 3 * y + y * (0.2 * y + 0.1 * x) + 0.2 * np.sqrt(np.abs(x)) + both
    north += waves(y, (20, 1), (40, 3), (160, 12), (320, 30))
    latitude = np.radians(true[:, 1])
    squeeze = 1 - _ECCENTRICITY_SQUARED * np.sin(latitude) ** 2
    parallel = _AXIS / np.sqrt(squeeze) * np.cos(latitude)
    meridian = _AXIS * (1 - _ECCENTRICITY_SQUARED) / squeeze**1.5
    return true + np.degrees(np.column_stack([east / parallel, north / meridian]))


def to_bd09(true: Degrees) -> Degrees:
    """Where Baidu draws these places."""
    x, y = to_gcj02(true).T
    radius = np.hypot(x, y) + 2e-5 * np.sin(np.radians(3000 * y))
    angle = np.arctan2(y, x) + 3e-6 * np.cos(np.radians(3000 * x))
    return np.column_stack([radius * np.cos(angle) + 0.0065, radius * np.sin(angle) + 0.006])


WEB_DATUMS = {"gcj02": to_gcj02, "bd09": to_bd09}


def true_places(drawn: Degrees, datum: str) -> Degrees:
    """Where the places are that a web map draws so, to a millimetre of its formula."""
    true = drawn
    for _ in range(5):
        true = true + drawn - WEB_DATUMS[datum](true)
    return true


def in_china(places: Degrees) -> bool:
    """Whether all lie in the rectangle within which the web maps apply their offsets."""
    return bool(((places > (72.0, 0.8)) & (places < (137.9, 55.9))).all())
