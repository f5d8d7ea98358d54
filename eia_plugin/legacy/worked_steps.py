"""Finding again, from the terms that 0.1 and 0.2 stored, the inputs and laws that gave them."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..geometry.arrays import Bools, Floats, Ints
from ..methods import rail_noise, rail_vibration, road_emission, screening
from ..methods.decibels import energy, level
from ..methods.road_methods import ROAD_METHODS
from ..methods.road_traffic import PERIOD_HOURS
from ..reports.results import ResultLayer
from ..schema import known
from ..schema.fields import inputs, outputs, plant, roads, tracks, vibration
from ..schema.fields import rail_noise as trains
from ..schema.result import Columns, objects

#: Every gradient that a road may have, in per cent.
_GRADIENTS = np.arange(0, 3001) / 100


def missing_columns(layer: ResultLayer) -> Columns:
    """What a calculation sheet needs, and a terms table or a vibration result lacks."""
    found: Columns = {}
    with np.errstate(all="ignore"):
        if layer.has(outputs.C_DIST, outputs.LEVEL) and not layer.has(outputs.SOURCE_KIND):
            found = _of_terms(layer)
        elif layer.has(vibration.C_V, vibration.C_R) and not layer.has(tracks.VLZ0_SPEED):
            found = _of_vibration(layer)
    return {field: values for field, values in found.items() if not layer.has(field.name)}


def _of_terms(layer: ResultLayer) -> Columns:
    is_track = np.isfinite(layer.numbers(trains.C_PASSING))
    is_point = np.isfinite(layer.numbers(plant.C_COUNT))
    kind = np.select(
        [is_track, is_point & _spreads_as_vents(layer), is_point],
        [known.TRACK, known.VENTS, known.POINT],
        known.ROAD,
    )
    night = layer.texts(outputs.PERIOD) == "night"
    return {
        outputs.SOURCE_KIND: objects(kind.tolist()),
        outputs.DIFFRACTION: _diffraction(layer, is_track, is_point),
        **(_of_roads(layer) if layer.has(outputs.C_GRADIENT) else {}),
        **(_of_tracks(layer) if is_track.any() else {}),
        **({plant.ASSESSED_HOURS: np.take(PERIOD_HOURS, night * 1)} if is_point.any() else {}),
    }


def _closest(candidates: Sequence[Floats], used: Floats) -> Ints:
    """For each row, which of the candidates is nearest to the term that was used."""
    return np.asarray(np.nan_to_num(np.abs(np.array(candidates) - used), nan=np.inf).argmin(axis=0))


def _spreads_as_vents(layer: ResultLayer) -> Bools:
    ratio = np.maximum(layer.numbers(outputs.SLANT), 1) / layer.numbers(plant.REF_DIST)
    used = layer.numbers(outputs.C_DIST)
    large = np.where(ratio <= 2, 12, 18) * np.log10(np.maximum(ratio, 1))
    return np.asarray((abs(large + used) < 0.005) & (abs(20 * np.log10(ratio) + used) > 0.005))


def _diffraction(layer: ResultLayer, is_track: Bools, is_point: Bools) -> np.ndarray:
    """A thin edge where that formula fits. The sheet itself tries whether a roof's does."""
    delta = np.nan_to_num(layer.numbers(outputs.DELTA))
    of_roads, of_trains = (
        screening.line_barrier_attenuation(delta, frequency)
        for frequency in (
            road_emission.FREQUENCY,
            layer.settings.get("FREQUENCY", rail_noise.FREQUENCY),
        )
    )
    fits = abs(np.where(is_track, of_trains, of_roads) - layer.numbers(outputs.A_SECTION)) < 0.02
    return objects(np.where(fits & ~is_point, "thin", "roof").tolist())


def _of_roads(layer: ResultLayer) -> Columns:
    method = ROAD_METHODS.get(layer.settings.get("METHOD", ""), ROAD_METHODS["hj1358"])
    # (class, row).
    flow, speed, emitted = np.split(np.array([layer.numbers(f) for f in roads.TERM_FACTS]), 3)
    shares = np.nan_to_num(flow / speed * energy(emitted))
    by_gradient = np.array(
        [[method.gradient(c, percent) for percent in _GRADIENTS] for c in road_emission.CLASSES]
    )

    def weighted(corrections: Floats, weights: Floats) -> Floats:
        return level((weights * energy(corrections)).sum(axis=0) / weights.sum(axis=0))

    # The correction never falls as the gradient rises, so halving the range finds it.
    used = layer.numbers(outputs.C_GRADIENT)
    low, high = np.zeros(len(layer), dtype=int), np.full(len(layer), len(_GRADIENTS) - 1)
    while (high - low > 1).any():
        middle = (low + high) // 2
        below = weighted(by_gradient[:, middle], shares) < used
        low, high = np.where(below, middle, low), np.where(below, high, middle)
    ends = [weighted(by_gradient[:, end], shares) for end in (low, high)]
    step = np.where(_closest(ends, used), high, low)

    speeds, which = np.unique(np.nan_to_num(speed), return_inverse=True)
    concrete = np.array([[method.concrete(c, v) for v in speeds] for c in road_emission.CLASSES])
    by_class = np.take_along_axis(concrete, which.reshape(speed.shape), axis=1)
    if_concrete = weighted(by_class, shares * energy(by_gradient[:, step]))
    fits = abs(if_concrete - layer.numbers(outputs.C_SURFACE)) <= 0.01
    columns = {
        inputs.GRADIENT: _GRADIENTS[step],
        roads.SURFACE: objects([None, "concrete"])[fits * 1],
    }
    for vehicle, field in enumerate(roads.TERM_CURVES):
        columns[field] = np.full(len(layer), "measured", dtype=object)
        for key, curves in reversed(road_emission.EMISSION_SETS.items()):
            by_curve = curves[vehicle].intercept + curves[vehicle].slope * np.log10(speed[vehicle])
            columns[field][abs(by_curve - emitted[vehicle]) < 1e-4] = key
    return columns


def _of_tracks(layer: ResultLayer) -> Columns:
    chosen = layer.settings.get("SPEED_FACTOR")
    factors = (rail_noise.VIADUCT_FACTOR, rail_noise.GROUND_FACTOR) if chosen is None else (chosen,)
    speeds = layer.numbers(trains.NEAREST_SPEED), layer.numbers(tracks.LP0_SPEED)
    correction = np.vectorize(rail_noise.speed_correction, otypes=[float])
    factor = _closest([correction(*speeds, k) for k in factors], layer.numbers(trains.C_SPEED))
    sizes = [layer.numbers(field) for field in (outputs.SLANT, tracks.LP0_DIST, tracks.TRAIN_LEN)]
    laws = [rail_noise.DIVERGENCES[name](*sizes) for name in ("monopole", "dipole")]
    dipole = _closest(laws, layer.numbers(outputs.C_DIST))
    if (divergence := layer.settings.get("DIVERGENCE")) in rail_noise.DIVERGENCES:
        dipole[:] = divergence == "dipole"
    angle = layer.numbers(trains.ELEVATION).clip(rail_noise.LOWEST_ANGLE, rail_noise.HIGHEST_ANGLE)
    forms = [rail_noise.directivity(angle, np.full(len(angle), over)) for over in (False, True)]
    return {
        trains.SPEED_FACTOR: np.take(factors, factor),
        trains.DIPOLE: dipole,
        trains.OVER_PARAPET: _closest(forms, layer.numbers(trains.C_DIRECT)),
    }


def _of_vibration(layer: ResultLayer) -> Columns:
    speed, radius = layer.numbers(tracks.SPEED), layer.numbers(tracks.RADIUS)
    is_curve = (radius > 0) & (radius <= rail_vibration.GREATEST_CURVE)
    for_joints = layer.numbers(vibration.C_R) - np.where(is_curve, 16 * speed / radius, 0)
    return {
        tracks.VLZ0_SPEED: speed / 10 ** (layer.numbers(vibration.C_V) / 20),
        tracks.JOINTED: (for_joints > 1) * 1.0,
    }
