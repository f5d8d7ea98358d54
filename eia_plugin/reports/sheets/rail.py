"""A track's own terms, and its spreading."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...methods import rail_noise
from ...schema.fields import outputs, tracks
from ...schema.fields import rail_noise as fields
from ...schema.text import tr
from .steps import Row, Step, given, n

STANDARD = "HJ 453-2018"


def rail_steps(row: Row) -> Iterator[Step]:
    trains, hours = (row[field] for field in fields.RAIL_FACTS)
    speed, r, elevation = row[fields.NEAREST_SPEED], row[outputs.SLANT], row[fields.ELEVATION]
    reference, length, r0 = (
        row[field] for field in (tracks.LP0_SPEED, tracks.TRAIN_LEN, tracks.LP0_DIST)
    )
    yield given(tr("Emission"), "Lp0", row[fields.RAIL_EMISSION], tr("Measured"))
    flow = f"10 lg({n(trains)}/({n(hours)}×3600))", 10 * math.log10(trains / hours / 3600)
    yield Step(tr("Trains"), "10 lg(n/T)", *flow, row[fields.RAIL_FLOW], STANDARD)
    yield _speed(row, speed, reference)
    curves = tr("Ct: curve 3 or 8, joints 3, turnout 4, climb 2")
    yield given(tr("Track correction"), curves, row[fields.C_TRACK], STANDARD)
    x = max(row[outputs.DIST], 1.0)
    passing = (
        f"10 lg({n(length)}/({n(speed)}/3.6)×(1 + 0.8×{n(x)}/{n(length)}))",
        10 * math.log10(length / (speed / 3.6) * (1 + 0.8 * x / length)),
    )
    yield _step(
        tr("Equivalent time"), "10 lg teq; teq = (l/v)(1 + 0.8 d/l)", passing, row[fields.C_PASSING]
    )
    yield _divergence(row, r, r0, length)
    yield _directivity(row, elevation)


def _step(name: str, formula: str, worked: tuple[str, float], used: float) -> Step:
    """Without its numbers, if one of them is unknown."""
    numbers, by_hand = worked
    return Step(name, formula, "" if math.isnan(by_hand) else numbers, by_hand, used, STANDARD)


def _speed(row: Row, speed: float, reference: float) -> Step:
    used, k = row[fields.C_SPEED], row[fields.SPEED_FACTOR]
    v, v0 = n(speed), n(reference)
    if speed >= rail_noise.SLOW:
        formula, numbers = f"{k:g} lg(v/v0)", f"{k:g} lg({v}/{v0})"
    elif reference < rail_noise.SLOW:
        formula, numbers = "10 lg(v/v0)", f"10 lg({v}/{v0})"
    else:
        formula, numbers = f"{k:g} lg(35/v0) + 10 lg(v/35)", f"{k:g} lg(35/{v0}) + 10 lg({v}/35)"
    worked = numbers, rail_noise.speed_correction(speed, reference, k)
    return _step(tr("Speed correction"), f"Cv = {formula}", worked, used)


def _divergence(row: Row, r: float, r0: float, length: float) -> Step:
    used, values = row[outputs.C_DIST], np.array([[r], [r0], [length]])
    name = "dipole" if row[fields.DIPOLE] else "monopole"
    level = float(rail_noise.DIVERGENCES[name](*values)[0])
    shape = "arctan({l}/(2×{r}))/{r}"
    if name == "dipole":
        shape = "4×{l}/(4×{r}^2 + {l}^2) + " + shape
    far, near = (shape.format(l=n(length), r=n(distance)) for distance in (r, r0))
    formula = "Cd = 10 lg[g(r)/g(r0)]; g(r) = " + shape.format(l="l", r="r").replace("×", "")
    return _step(tr("Distance correction"), formula, (f"10 lg(({far})/({near}))", level), used)


def _directivity(row: Row, elevation: float) -> Step:
    used = row[fields.C_DIRECT]
    angle = min(max(elevation, rail_noise.LOWEST_ANGLE), rail_noise.HIGHEST_ANGLE)
    parapet = row[fields.OVER_PARAPET] > 0
    level = float(rail_noise.directivity(np.array([angle]), np.array([parapet]))[0])
    peak = (21.5, 31.0)[parapet]
    factor = 0.0165 if angle > peak else (0.02, 0.035)[parapet]
    apart = "{0} − {1:g}" if angle > peak else "{1:g} − {0}"
    worked = f"−{factor:g}×({apart.format(n(angle), peak)})^1.5", level
    return _step(
        tr("Directivity"), f"Cθ = −{factor:g}({apart.format('φ', peak)})^1.5", worked, used
    )
