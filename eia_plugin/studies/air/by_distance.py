"""Concentration against distance from each road, taken alone as straight and endless."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cache

import numpy as np

from ...geometry.arrays import Floats, norm, sums
from ...methods import exhaust
from ...methods.exhaust import LIGHT_WIND, Wind
from ...schema.fields import air as fields
from ...schema.log import Progress, unwatched
from ...schema.result import Result, columns_of
from ...schema.text import later
from .plume import Emitters, Plumes
from .study import AirStudy

#: Half the length that stands for an endless road, in metres.
_ENDLESS = 200_000.0


def air_by_distance(
    study: AirStudy, distances: Sequence[float], progress: Progress = unwatched
) -> Result:
    """On the ground, in the run's wind speed and stability."""
    distance, weather = np.array(distances, dtype=float), study.job.weather
    if weather.speed < LIGHT_WIND:
        study.log.rely_on(later("The exponent of the traffic's draught in light wind"))

    @cache
    def curves(height: float) -> Floats:
        return unit_curves(distance, height, weather.speed, weather.stability)

    rows = []
    for number, name in enumerate(study.scenarios):
        group = next(group for group in study.groups if name in group.scenarios)
        lanes, count = group.lanes, len(group.ids)
        length = norm(*(lanes.ends[:, 1] - lanes.ends[:, 0]).T)
        total = sums(lanes.source, length, count)
        raised = sums(lanes.source, length * group.emitters.height.mean(axis=1), count)
        for road in np.flatnonzero(total):
            progress((number + road / count) / len(study.scenarios))
            height = round(raised[road] / total[road], 2)
            strengths = group.strength[group.scenarios.index(name), :, road]
            for pollutant, q in zip(study.pollutants, strengths):
                lead = name, group.ids[road], pollutant.name, q, height
                rows += [(*lead, *values) for values in zip(distance, *(q * curves(height)))]
    named = [dict(zip(fields.DISTANCE_FIELDS, row)) for row in rows]
    return Result("air_distances", columns_of(named, fields.DISTANCE_FIELDS))


def unit_curves(distance: Floats, height: float, speed: float, stability: str) -> Floats:
    """C/Q (curve, distance), in the order of the table's fields."""
    ends = np.array([[(-_ENDLESS, 0.0), (_ENDLESS, 0.0)]])
    road = Emitters(ends, np.full((1, 2), height), np.ones((1, 1)))
    plumes = Plumes(np.column_stack([0 * distance, distance]), 0 * distance, threads=1)
    across, along = (plumes.concentrations(road, Wind(speed, d, stability))[0] for d in (180, 90))
    case = distance, height, speed, stability
    return np.array([across, exhaust.across_road(*case), along, exhaust.along_road(*case)])
