"""Ground vibration from urban rail (HJ 453-2018). Lengths in m, speeds in km/h, levels in dB."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
from numpy.typing import ArrayLike

from .decibels import Bools, Floats

#: Up to this distance the level over a tunnel is constant; a surface line is measured here.
NEAR = 7.5
#: The source level of a tunnel is measured this far above the rail head.
WALL_HEIGHT = 1.25
JOINTED_RAIL = 5.0
GREATEST_CURVE = 2000.0
TUNNEL_CORRECTIONS = {"single": 0.0, "double": -3.0, "station": -5.0, "rock": -6.0}
#: For each type of building: dB a storey, and the most in all.
BUILDING_LOSSES = {
    "I": (1.3, 13.0),
    "II": (1.0, 10.0),
    "III": (1.2, 6.0),
    "IV": (1.0, 2.0),
    "V": (0.0, 0.0),
    "VI": (0.0, 0.0),
}
#: The storeys that each type is defined for.
BUILDING_STOREYS = {
    "I": (7, np.inf),
    "II": (7, np.inf),
    "III": (3, 6),
    "IV": (1, 2),
    "V": (1, 2),
    "VI": (1, np.inf),
}
#: The upper ends of the classes of track spacing, and of train pairs an hour.
SPACING_CLASSES = (7.5, 15.0, 40.0)
_PAIR_CLASSES = (6.0, 12.0)
_DENSITY = np.array([[0, 0, 0, 0], [2, 1.5, 1, 0], [2.5, 2, 1.5, 0]])
#: The upper ends of soft, medium soft and medium hard soil, as shear-wave speeds in m/s.
_SOIL_CLASSES = (150.0, 250.0, 500.0)
#: The lower figure of what each grade of track gives, from a published EIA report.
GRADE_REDUCTIONS = {"general": 0.0, "medium": 4.0, "high": 8.0, "special": 10.0}


@dataclass(frozen=True)
class Decay:
    """The distance correction −8 lg[β(H − 1.25)] + a·lg r + b·r + c."""

    beta: Floats
    a: Floats
    b: Floats
    c: Floats


#: (a, b, c) at grade; and (a, b) on a viaduct, whose c is unverified.
AT_GRADE = (-8.6, -0.13, 8.4)
ON_VIADUCT = (-3.2, -0.078)


def ratio_correction(value: ArrayLike, reference: ArrayLike) -> Floats:
    """20 lg(x/x0): CV for the speed, and each half of CW for axle load and unsprung mass."""
    return np.asarray(20 * np.log10(np.divide(value, reference)))


def rail_correction(speed: Floats, radius: Floats, jointed: Bools) -> Floats:
    """CR: 16 v/R on a curve of 2000 m or less, and 5 for jointed rail."""
    return np.where(radius <= GREATEST_CURVE, 16 * speed / radius, 0.0) + JOINTED_RAIL * jointed


def soil_decay(shear_speed: Floats) -> Decay:
    """The coefficients over a tunnel. A speed on a class's boundary belongs to the softer class."""
    soil = np.searchsorted(_SOIL_CLASSES, shear_speed.round(6))
    sliding = np.interp(shear_speed, _SOIL_CLASSES[:2], (-0.13, -0.06))
    return Decay(
        beta=np.array([0.42, 0.32, 0.25, 0.20])[soil],
        a=np.full(soil.shape, -3.28),
        b=np.select([soil < 2, soil == 2], [sliding, -0.04], -0.02),
        c=np.where(soil < 2, 3.03, 3.09),
    )


def layered_shear_speed(thickness: Floats, speed: Floats, depth: Floats) -> Floats:
    """Σd / Σ(d/Vs) from the surface down to each depth. The last layer goes on downward."""
    depth = np.maximum(depth, 1e-3)
    bottoms, times = np.append(0, np.cumsum(thickness)), np.append(0, np.cumsum(thickness / speed))
    time = np.interp(depth, bottoms, times) + np.maximum(depth - bottoms[-1], 0) / speed[-1]
    return np.asarray(depth / time)


def is_shallow(depth: Floats, decay: Decay) -> Bools:
    """Whether the depth term would amplify, as it does near a portal."""
    return decay.beta * (depth - WALL_HEIGHT) < 1


def distance_correction(distance: Floats, depth: Floats, buried: Bools, decay: Decay) -> Floats:
    """CD. On the surface r is held at 7.5 m or more; in a tunnel β(H − 1.25) at 1 or more."""
    r = np.maximum(distance, NEAR)
    across = decay.a * np.log10(r) + decay.b * r + decay.c
    down = -8 * np.log10(np.maximum(decay.beta * (depth - WALL_HEIGHT), 1))
    return np.where(buried, down + np.where(distance > NEAR + 1e-6, across, 0.0), across)


def usual_building_type(storeys: int, light: bool = False) -> str:
    """Of the types that fit the storeys, the one that takes off least: timber if it is ``light``,
    and else masonry or concrete."""
    if light:
        return "V"
    return "II" if storeys >= 7 else "III" if storeys >= 3 else "IV"


def building_correction(kind: str, storeys: int) -> float:
    """CB."""
    each, most = BUILDING_LOSSES[kind]
    return 0.0 - min(each * storeys, most)


def density_correction(pairs_an_hour: Floats, spacing: Floats) -> Floats:
    """CTD, for trains that pass each other. With one track the spacing is infinite."""
    row = np.searchsorted(_PAIR_CLASSES, pairs_an_hour.round(6))
    return np.asarray(_DENSITY[row, np.searchsorted(SPACING_CLASSES, spacing)])


def control_distance(
    allowed: Floats, depth: Floats, buried: Bools, decay: Decay, farthest: float
) -> Floats:
    """The least r beyond which CD stays at or under ``allowed``; `farthest` if there is none.

    a and b must not be positive, so that CD falls beyond 7.5 m.
    """

    def exceeds(distance: Floats) -> Bools:
        return distance_correction(distance, depth, buried, decay) > allowed

    low, high = np.zeros(allowed.shape), np.full(allowed.shape, farthest)
    # An overridden c can make CD step up at 7.5 m, so the far side of the step is tried first.
    low = np.where(exceeds(low + NEAR + 1e-5), NEAR + 1e-5, 0.0)
    for _ in range(36):
        middle = (low + high) / 2
        over = exceeds(middle)
        low, high = np.where(over, middle, low), np.where(over, high, middle)
    return high.round(4)
