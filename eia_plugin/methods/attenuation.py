"""Attenuation by air, ground and foliage, in dB. Lengths are in metres."""

from __future__ import annotations

import numpy as np

from .decibels import Floats

#: Air absorption at 500 Hz in dB/km, by (°C, % relative humidity) (HJ 2.4-2021).
AIR_ABSORPTION = {
    (10, 70): 1.9,
    (20, 70): 2.8,
    (30, 70): 3.1,
    (15, 20): 2.7,
    (15, 50): 2.2,
    (15, 80): 2.4,
}
#: Each climate by its word, such as ``20c70``.
CLIMATES = {f"{celsius}c{humidity}": (celsius, humidity) for celsius, humidity in AIR_ABSORPTION}
DEFAULT_ALPHA = AIR_ABSORPTION[20, 70]


def air_attenuation(distance: Floats, alpha: float, reference: float | Floats) -> Floats:
    """Air absorption beyond the source's reference distance (HJ 2.4-2021); alpha in dB/km."""
    return np.maximum(0.0, alpha / 1000 * (distance - reference))


def ground_attenuation(distance: Floats, mean_height: Floats) -> Floats:
    """Attenuation over soft ground (GB/T 17247.2), for a path's mean height above it."""
    return np.maximum(0.0, 4.8 - 2 * mean_height / distance * (17 + 300 / distance))


def foliage_attenuation(length: Floats) -> Floats:
    """Attenuation of a path's length in dense trees, at 500 Hz (HJ 2.4-2021)."""
    return np.where(length < 10, 0.0, 0.05 * np.clip(length, 20, 200))


def foliage_attenuation_jtg(length: Floats) -> Floats:
    """Attenuation of a path's length in dense trees (JTG B03-2006)."""
    return np.minimum(0.1 * length, 10.0)
