"""What road vehicles emit, and how it spreads. Speeds are in km/h and levels in dB(A)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .decibels import Floats, lg

#: Small, medium and large vehicles.
CLASSES = range(3)
SMALL = CLASSES[0]
REFERENCE_DISTANCE = 7.5
FREQUENCY = 500.0
#: 10 lg(7.5 π / 1000), rounded as the standards print it.
CONSTANT = -16.0
#: Vehicles an hour from which a road spreads as an unbroken line.
DENSE_FLOW = 300.0


@dataclass(frozen=True)
class EmissionCurve:
    """L0 = intercept + slope · lg V at 7.5 m, valid from ``slowest`` to ``fastest``."""

    intercept: float
    slope: float
    slowest: float = 0.0
    fastest: float = math.inf

    def level(self, speed: float) -> float:
        return self.intercept + self.slope * math.log10(speed)

    def holds_at(self, speed: float) -> bool:
        return self.slowest <= speed <= self.fastest


#: Small, medium and large vehicles. The low-speed set is the one that reports take from a 2014
#: journal paper; the urban set is unverified.
EMISSION_SETS = {
    "high": (
        EmissionCurve(12.6, 34.73, 63, 140),
        EmissionCurve(8.8, 40.48, 53, 100),
        EmissionCurve(22.0, 36.32, 48, 90),
    ),
    "low": (
        EmissionCurve(34.96, 21.5, 15, 63),
        EmissionCurve(59.29, 10.4, 15, 53),
        EmissionCurve(61.14, 14.5, 15, 48),
    ),
    "urban": (EmissionCurve(25, 27), EmissionCurve(38, 25), EmissionCurve(45, 24)),
}


def curve_by_speed(vehicle: int, speed: float) -> EmissionCurve:
    """The high-speed set from the start of its range, and the low-speed set below it."""
    high = EMISSION_SETS["high"][vehicle]
    return high if speed >= high.slowest else EMISSION_SETS["low"][vehicle]


def curve_jtg(vehicle: int, _speed: float) -> EmissionCurve:
    """The high-speed set, which JTG B03-2006 states for 48 to 140 km/h in every class."""
    high = EMISSION_SETS["high"][vehicle]
    return EmissionCurve(high.intercept, high.slope, 48, 140)


def gradient_correction(vehicle: int, percent: float) -> float:
    """Correction for a gradient, up or down (HJ 2.4-2021, HJ 1358-2024)."""
    return (50, 73, 98)[vehicle] * abs(percent) / 100


def gradient_correction_jtg(vehicle: int, percent: float) -> float:
    """Correction for a gradient, up or down (JTG B03-2006)."""
    if vehicle == SMALL:
        return 0.0
    steps = ((3, 0.0), (5, 1.0), (7, 3.0))
    return next((value for limit, value in steps if abs(percent) <= limit), 5.0)


def concrete_correction(_vehicle: int, speed: float) -> float:
    """Correction for cement concrete (HJ 2.4-2021, HJ 1358-2024), linear between its speeds."""
    return float(np.interp(speed, (30, 40, 50), (1.0, 1.5, 2.0)))


def concrete_correction_jtg(vehicle: int, _speed: float) -> float:
    """Correction for cement concrete: the middle of JTG B03-2006's +1 to +2 dB."""
    return 1.5 if vehicle == SMALL else 0.0


def distance_correction(distance: Floats, factor: float) -> Floats:
    """``factor`` · lg(7.5/r), with 10 or 15 as the factor; always 10 within 7.5 m."""
    ratio = lg(REFERENCE_DISTANCE / distance)
    return np.minimum(10 * ratio, factor * ratio)


def street_reflection(height: Floats, width: Floats, absorbing: bool) -> Floats:
    """Gain between two lines of buildings, ``width`` metres apart (HJ 2.4-2021)."""
    return np.minimum(4 * height / width, 3.2) / (2 if absorbing else 1)


def junction_addition(distance: Floats) -> Floats:
    """Addition at a distance in metres from a signalled junction (HJ 2.4-2009)."""
    return np.select([distance <= 40, distance <= 70, distance <= 100], [3.0, 2.0, 1.0], 0.0)
