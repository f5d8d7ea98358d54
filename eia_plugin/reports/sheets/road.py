"""A road's own terms, and its spreading."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator, Sequence

import numpy as np

from ...methods import road_emission
from ...methods.road_methods import ROAD_METHODS
from ...schema.fields import inputs, outputs
from ...schema.fields.roads import SURFACE, TERM_CURVES, TERM_FACTS, TERM_LAW
from ...schema.text import tr
from .steps import Row, Step, given, n

_FLOWS, _SPEEDS, _LEVELS = TERM_FACTS[:3], TERM_FACTS[3:6], TERM_FACTS[6:]


def road_standard(row: Row) -> str:
    method = ROAD_METHODS.get(row.layer.settings.get("METHOD", ""))
    return method.standard if method else ""


def road_steps(row: Row) -> Iterator[Step]:
    standard = road_standard(row)
    classes = [c for c in road_emission.CLASSES if row[_FLOWS[c]] > 0]
    yield from (_class_emission(row, vehicle, standard) for vehicle in classes)
    ratios = [f"{n(row[_FLOWS[c]])}/{n(row[_SPEEDS[c]])}" for c in classes]
    density = np.array([row[_FLOWS[c]] / row[_SPEEDS[c]] for c in classes])
    energy = density * [10 ** (row[_LEVELS[c]] / 10) for c in classes]
    powers = " + ".join(f"{r}×10^(0.1×{n(row[_LEVELS[c]])})" for r, c in zip(ratios, classes))
    yield Step(
        tr("Emission"),
        "L0 = 10 lg[Σ(Ni/Vi)·10^(0.1 L0i) / Σ(Ni/Vi)]",
        f"10 lg(({powers})/({' + '.join(ratios)}))",
        10 * math.log10(energy.sum() / density.sum()),
        row[outputs.EMISSION],
        standard,
    )
    flow = f"10 lg({' + '.join(ratios)})", 10 * math.log10(density.sum())
    yield Step(tr("Flow"), "10 lg Σ(Ni/Vi)", *flow, row[outputs.FLOW], standard)
    yield from _corrections(row, classes, energy, standard)
    yield given(tr("Constant"), "−16", row[outputs.CONSTANT], standard)
    r = max(row[outputs.SLANT], 1.0)
    factor = row[TERM_LAW] if r > road_emission.REFERENCE_DISTANCE else 10
    spread = f"{factor:g} lg(7.5/{n(r)})", factor * math.log10(7.5 / r)
    yield Step(
        tr("Distance correction"), f"{factor:g} lg(7.5/r)", *spread, row[outputs.C_DIST], standard
    )


def _class_emission(row: Row, vehicle: int, standard: str) -> Step:
    speed, level, name = row[_SPEEDS[vehicle]], row[_LEVELS[vehicle]], tr(_LEVELS[vehicle].label)
    key = row.text(TERM_CURVES[vehicle])
    if key not in road_emission.EMISSION_SETS:
        return Step(name, tr("Measured"), n(level), level)
    sources = {"high": standard, "low": tr("Low-speed set"), "urban": tr("Urban set")}
    curve = road_emission.EMISSION_SETS[key][vehicle]
    start = f"{curve.intercept:g} + {curve.slope:g} lg"
    return Step(name, f"{start} V", f"{start}({n(speed)})", level, standard=sources.get(key, key))


def _corrections(
    row: Row, classes: Sequence[int], energy: np.ndarray, standard: str
) -> Iterator[Step]:
    """Each class has its own correction, which counts by its share of the energy."""
    method = ROAD_METHODS.get(row.layer.settings.get("METHOD", ""), ROAD_METHODS["hj1358"])

    def weighted(corrections: Sequence[float]) -> float:
        return 10 * math.log10(energy @ 10 ** (np.array(corrections) / 10) / energy.sum())

    def step(name: str, what: str, each: Callable[[int], float], used: float) -> Step:
        corrections = [each(vehicle) for vehicle in classes]
        if abs(used) < 1e-6:
            return given(name, tr("The same for every class"), used, standard)
        shares = zip(energy / energy.sum(), corrections)
        numbers = " + ".join(f"{n(share)}×10^(0.1×{n(c)})" for share, c in shares)
        formula = tr("10 lg Σ wi·10^(0.1 ΔLi); wi is a class's share of the energy; {what}")
        return Step(
            name,
            formula.format(what=what),
            f"10 lg({numbers})",
            weighted(corrections),
            used,
            standard,
        )

    used, slope = row[outputs.C_GRADIENT], abs(row[inputs.GRADIENT])
    by_formula = method.gradient is road_emission.gradient_correction
    what = (
        f"ΔLi = 50β, 73β, 98β; β = {round(slope, 2):g} %"
        if by_formula
        else tr("ΔLi by the gradient's class")
    )
    yield step(tr("Gradient correction"), what, lambda c: method.gradient(c, slope), used)
    if row.text(SURFACE) != "concrete":
        same = tr("The same for every class")
        yield given(tr("Surface correction"), same, row[outputs.C_SURFACE], standard)
        return
    energy = energy * [10 ** (method.gradient(c, slope) / 10) for c in classes]
    yield step(
        tr("Surface correction"),
        tr("Cement concrete"),
        lambda c: method.concrete(c, row[_SPEEDS[c]]),
        row[outputs.C_SURFACE],
    )
