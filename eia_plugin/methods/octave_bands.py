"""HJ 2.4-2021's full method, which is GB/T 17247.2 and ISO 9613-2:1996.

Lengths are in metres and attenuations in dB. Results are (band, path).
"""

from __future__ import annotations

import math

import numpy as np

from .decibels import Floats, energy, level
from .screening import SPEED_OF_SOUND, roof_attenuation

BANDS = (63, 125, 250, 500, 1000, 2000, 4000, 8000)
A_WEIGHTS = np.array([-26.2, -16.1, -8.6, -3.2, 0.0, 1.2, 1.0, -1.1])
FREQUENCIES = 62.5 * 2.0 ** np.arange(8)[:, None]
_WAVELENGTHS = SPEED_OF_SOUND / FREQUENCIES
STANDARD_PRESSURE = 101.325
#: Through 10 to 20 m of dense trees, and for each metre from 20 to 200 m.
_THIN_BELT = np.array([0, 0, 1, 1, 1, 1, 2, 3.0])[:, None]
_EACH_METRE = np.array([0.02, 0.03, 0.04, 0.05, 0.06, 0.08, 0.09, 0.12])[:, None]


def a_weighted(levels: Floats) -> float:
    return float(level(energy(levels + A_WEIGHTS).sum()))


def at_500_hz() -> Floats:
    """The spectrum, less its A-weighted level, of a source that has only that level."""
    return np.where(np.array(BANDS) == 500, -A_WEIGHTS, -np.inf)


def air_absorption(celsius: float, humidity: float, pressure: float = STANDARD_PRESSURE) -> Floats:
    """(band): dB/km at the exact mid-band frequencies (ISO 9613-1); humidity in %, pressure in kPa."""
    f, kelvin = 1000 * 10 ** (0.3 * np.arange(-4, 4)), celsius + 273.15
    p, t = pressure / STANDARD_PRESSURE, kelvin / 293.15
    vapour = humidity * 10 ** (4.6151 - 6.8346 * (273.16 / kelvin) ** 1.261) / p
    oxygen = p * (24 + 4.04e4 * vapour * (0.02 + vapour) / (0.391 + vapour))
    nitrogen = p / math.sqrt(t) * (9 + 280 * vapour * math.exp(-4.17 * (t ** (-1 / 3) - 1)))
    relaxing = 0.01275 * math.exp(-2239.1 / kelvin) / (oxygen + f * f / oxygen)
    relaxing += 0.1068 * math.exp(-3352 / kelvin) / (nitrogen + f * f / nitrogen)
    return np.asarray(8686 * f * f * (1.84e-11 * math.sqrt(t) / p + t**-2.5 * relaxing))


def general_ground(plan: Floats, source: Floats, receptor: Floats, factors: Floats) -> Floats:
    """From the ends' heights, and (source's / middle / receptor's region, path) the factor G."""
    q = np.maximum(0, 1 - 30 * (source + receptor) / plan)
    middle = -3 * q * np.array([np.ones_like(q), *[1 - factors[1]] * 7])
    return _end_region(plan, source, factors[0]) + middle + _end_region(plan, receptor, factors[2])


def _end_region(plan: Floats, h: Floats, g: Floats) -> Floats:
    k, far = 1 - np.exp(-plan / 50), 1 - np.exp(-2.8e-6 * plan * plan)
    shapes = (
        3 * np.exp(-0.12 * (h - 5) ** 2) * k + 5.7 * np.exp(-0.09 * h * h) * far,
        8.6 * np.exp(-0.09 * h * h) * k,
        14 * np.exp(-0.46 * h * h) * k,
        5 * np.exp(-0.9 * h * h) * k,
        *[np.zeros_like(k)] * 3,
    )
    return np.array([np.zeros_like(k), *(g * (1.5 + shape) for shape in shapes)]) - 1.5


def ground_image(plan: Floats, source: Floats, receptor: Floats) -> Floats:
    """DΩ, which the simple ground method adds to the source; for each path."""
    plan2 = plan * plan
    return level(1 + (plan2 + (source - receptor) ** 2) / (plan2 + (source + receptor) ** 2))


def foliage(length: Floats) -> Floats:
    return np.where(length < 20, _THIN_BELT * (length >= 10), _EACH_METRE * np.minimum(length, 200))


def over_the_top(
    difference: Floats, to_first: Floats, between: Floats, from_last: Floats, direct: Floats
) -> Floats:
    """Dz, with Kmet and the caps."""
    return np.array(
        [
            roof_attenuation(difference, to_first, between, from_last, direct, f)
            for f in FREQUENCIES[:, 0]
        ]
    )


def round_a_side(difference: Floats, between: Floats) -> Floats:
    """Dz, with neither."""
    span, scale = between * between, (5 * _WAVELENGTHS) ** 2
    return 10 * np.log10(3 + 20 / _WAVELENGTHS * (span + scale) / (span / 3 + scale) * difference)


def is_large_enough(side: Floats, to_source: Floats, to_receptor: Floats) -> Floats:
    """1 where a reflector reflects, by its smaller side as the ray sees it (unverified); else 0."""
    reach = to_source * to_receptor / (to_source + to_receptor)
    return np.asarray(side * side > 2 * _WAVELENGTHS * reach, dtype=float)
