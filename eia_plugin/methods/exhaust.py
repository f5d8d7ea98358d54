"""Exhaust from road traffic and its dispersion (JTG B03-2006, appendix E)."""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np

from .decibels import Floats


@dataclass(frozen=True)
class Factors:
    """One pollutant's emission in mg for each vehicle and metre, which is g/km."""

    #: Rising, in km/h; none if the factors hold at any speed.
    speeds: tuple[float, ...]
    #: Small, medium and large vehicles, each by speed.
    by_class: tuple[tuple[float, ...], ...]

    def at(self, vehicle: int, speed: float) -> float:
        """Linear between the speeds, and held beyond them."""
        return float(np.interp(speed, self.speeds or (0.0,), self.by_class[vehicle]))

    def holds_at(self, speed: float) -> bool:
        return not self.speeds or self.speeds[0] <= speed <= self.speeds[-1]


_SPEEDS = (50.0, 60.0, 70.0, 80.0, 90.0, 100.0)
FACTORS = {
    "co": Factors(
        _SPEEDS,
        (
            (31.34, 23.68, 17.90, 14.76, 10.24, 7.72),
            (30.18, 26.19, 24.76, 25.47, 28.55, 34.78),
            (5.25, 4.48, 4.10, 4.01, 4.23, 4.77),
        ),
    ),
    "nox": Factors(
        _SPEEDS,
        (
            (1.77, 2.37, 2.96, 3.71, 3.85, 3.99),
            (5.40, 6.30, 7.20, 8.30, 8.80, 9.30),
            (10.44, 10.48, 11.10, 14.71, 15.64, 18.38),
        ),
    ),
}
#: NO₂ over NOx. Unverified.
NO2_RATIO = 0.8
#: GB 3095, in mg/m³.
HOURLY_LIMITS = {"co": 10.0, "no2": 0.2}

#: a, b, c and d of the spreads.
STABILITIES = {
    "unstable": (110.62, 0.93198, 18.333, 1.8096),
    "neutral": (86.49, 0.92332, 14.333, 1.7706),
    "stable": (61.14, 0.91465, 12.500, 1.0857),
}
#: In m/s: the least wind in which a plume forms, and that below which the traffic's draught counts.
CALM, LIGHT_WIND = 0.5, 2.0


@dataclass(frozen=True)
class Wind:
    speed: float
    #: Where it comes from, in degrees clockwise from north.
    direction: float
    stability: str = "neutral"


def line_emission(flow: float, factor: float) -> float:
    """Q in mg/(s·m), from vehicles an hour."""
    return flow * factor / 3600


def effective_speed(speed: float, cosine: Floats) -> Floats:
    """U in m/s, given the cosine of the angle between wind and road. The exponent is unverified."""
    draught = 1.85 * speed**0.164 if speed < LIGHT_WIND else 0.0
    return np.maximum(speed, draught * cosine**2)


def initial_spread(speed: Floats) -> Floats:
    """σz0 in metres; σy0 is twice as much."""
    return np.clip(5 - 3.5 * (speed - 1) / 2, 1.5, 5.0)


def sigma_z(x: Floats, initial: Floats, stability: str) -> Floats:
    """At ``x`` metres downwind, from σz0."""
    a, b, _, _ = STABILITIES[stability]
    return np.sqrt((a * (x / 1000) ** b) ** 2 + initial**2)


def sigma_y(x: Floats, initial: Floats, stability: str) -> Floats:
    """At ``x`` metres downwind, above 0, from σz0."""
    _, _, c, d = STABILITIES[stability]
    grown = 0.4651 * x * np.tan(np.radians(c - d * np.log(x / 1000)))
    return np.sqrt(grown**2 + 4 * initial**2)


def vertical_density(z: Floats, h: Floats, spread: Floats) -> Floats:
    """The share of a plume from height ``h`` in a metre at ``z``, with its image in the ground."""
    direct, mirrored = ((z - h) / spread) ** 2, ((z + h) / spread) ** 2
    return (np.exp(-direct / 2) + np.exp(-mirrored / 2)) / (math.sqrt(math.tau) * spread)


def across_road(distance: Floats, h: float, speed: float, stability: str) -> Floats:
    """C/Q on the ground beside an endless road, with the wind across it."""
    spread = sigma_z(distance, initial_spread(np.array(speed)), stability)
    return math.sqrt(2 / math.pi) / (speed * spread) * np.exp(-((h / spread) ** 2) / 2)


def along_road(distance: Floats, h: float, speed: float, stability: str) -> Floats:
    """The standard's approximation of the same, with the wind along the road.

    Its e is σz/σy at the distance, held within the 0.5 to 0.7 that it names.
    """
    wind = effective_speed(speed, np.array(1.0))
    initial = initial_spread(wind)
    ratio = sigma_z(distance, initial, stability) / sigma_y(distance, initial, stability)
    reach = np.sqrt(distance**2 + (h / np.clip(ratio, 0.5, 0.7)) ** 2)
    return 1 / (math.sqrt(math.tau) * wind * sigma_z(reach, initial, stability))
