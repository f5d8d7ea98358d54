"""Airborne noise of trains (HJ 453-2018). Speeds are in km/h, lengths in metres, terms in dB."""

from __future__ import annotations

import math

import numpy as np

from .decibels import Bools, Floats

#: Unverified.
FREQUENCY = 1000.0
SOURCE_HEIGHT = 0.5
SLOW, FASTEST = 35.0, 120.0
LOWEST_ANGLE, HIGHEST_ANGLE = -10.0, 50.0
#: Of lg(v/v0). That on the ground is unverified.
VIADUCT_FACTOR, GROUND_FACTOR = 20.0, 30.0
#: A climb of more than this, in per cent, adds to the noise.
STEEP_CLIMB = 0.6


def speed_correction(speed: float, reference: float, factor: float) -> float:
    """Cv. Below 35 km/h the factor is 10, and for a faster source only from 35 km/h down."""
    if speed >= SLOW:
        return factor * math.log10(speed / reference)
    if reference < SLOW:
        return 10 * math.log10(speed / reference)
    return factor * math.log10(SLOW / reference) + 10 * math.log10(speed / SLOW)


def track_correction(radius: float, jointed: bool, turnout: bool, gradient: float) -> float:
    """Ct, with the gradient in per cent and positive for a climb."""
    curve = 8.0 if radius < 300 else 3.0 if radius <= 500 else 0.0
    return curve + 3.0 * jointed + 4.0 * turnout + 2.0 * (gradient > STEEP_CLIMB)


def monopole_divergence(distance: Floats, reference: Floats, length: Floats) -> Floats:
    """Cd of a train of this length, at a slant distance."""
    near = np.arctan(length / (2 * reference)) / reference
    return 10 * np.log10(np.arctan(length / (2 * distance)) / distance / near)


def dipole_divergence(distance: Floats, reference: Floats, length: Floats) -> Floats:
    """Cd of a train of this length, at a slant distance."""

    def g(d: Floats) -> Floats:
        return 4 * length / (4 * d * d + length * length) + np.arctan(length / (2 * d)) / d

    return 10 * np.log10(g(distance) / g(reference))


DIVERGENCES = {"monopole": monopole_divergence, "dipole": dipole_divergence}


def directivity(elevation: Floats, parapet: Bools) -> Floats:
    """Cθ at an elevation in degrees, held at its ends. The form with no parapet is unverified."""
    off = np.clip(elevation, LOWEST_ANGLE, HIGHEST_ANGLE) - np.where(parapet, 31.0, 21.5)
    factor = np.where(off > 0, 0.0165, np.where(parapet, 0.035, 0.02))
    return -factor * np.abs(off) * np.sqrt(np.abs(off))


def passing_time(length: float, speed: float) -> float:
    """l/v in seconds: how long a train takes to pass a point."""
    return length / (speed / 3.6)


def tail_correction(horizontal: Floats, length: Floats) -> Floats:
    """10 lg(1 + 0.8 x/l): the part of the equivalent time teq that grows with distance."""
    return 10 * np.log10(1 + 0.8 * horizontal / length)
