"""Ground-borne noise indoors (HJ 453-2018), and its limits."""

from __future__ import annotations

import numpy as np

from .decibels import Floats, energy_sum
from .limits import ZONES

#: The one-third-octave bands in Hz, and their A-weights.
BANDS = (16, 20, 25, 31.5, 40, 50, 63, 80, 100, 125, 160, 200)
_A_WEIGHTS = (-56.7, -50.5, -44.7, -39.4, -34.6, -30.2, -26.2, -22.5, -19.1, -16.1, -13.4, -10.9)

#: (day, night) in dB(A), JGJ/T 170-2009. Which zone class takes which is unverified.
SECONDARY_LIMITS: dict[str, tuple[float, float]] = dict(
    zip(ZONES, ((38, 35), (38, 35), (41, 38), (45, 42), (45, 42), (45, 42)))
)


def secondary_noise(floor_levels: Floats) -> float:
    """LAeq,Tp from the floor's acceleration levels in `BANDS`, in dB re 10⁻⁶ m/s²."""
    pressure = floor_levels - 20 * np.log10(2 * np.pi * np.array(BANDS)) + 60 - 22
    return float(energy_sum(pressure + _A_WEIGHTS))
