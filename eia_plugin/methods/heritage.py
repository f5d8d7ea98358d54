"""The vibration velocity of a heritage building, by which GB/T 50452 judges it."""

from __future__ import annotations

import numpy as np

from .decibels import Floats


def velocity(level: Floats, reference: Floats, reference_level: Floats) -> Floats:
    """The velocity in mm/s at a VLzmax in dB, scaled from a similar building's (our design)."""
    return np.asarray(reference * 10 ** ((level - reference_level) / 20))


def velocity_excess(velocity: Floats, limit: Floats) -> Floats:
    """The decibels by which VLzmax must fall for a velocity to meet its limit; both in mm/s."""
    return np.asarray(20 * np.log10(velocity / limit))
