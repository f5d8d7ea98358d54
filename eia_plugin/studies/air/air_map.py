"""A map of air quality."""

from __future__ import annotations

import numpy as np

from ...geometry.arrays import Floats
from ...geometry.scene import Buildings
from ...schema.fields import air as fields
from ...schema.fields.inputs import BASE
from ...schema.log import Progress, unwatched
from ..maps import Map, MapSettings, compute_map
from .study import AirStudy

#: An extent is filled out to this many metres from the roads.
_REACH = 20_000.0


def air_map(study: AirStudy, settings: MapSettings, progress: Progress = unwatched) -> Map:
    """For each scenario: the greatest share of a limit, then each pollutant's contribution."""
    background, limit = np.array([(p.background, p.limit) for p in study.pollutants]).T[..., None]

    def values_at(xy: Floats, watch: Progress) -> Floats:
        found = study.concentrations(xy, np.full(len(xy), settings.height), watch).highest
        share = np.fmax.reduce(100 * (found + np.nan_to_num(background)) / limit, axis=1)
        return np.concatenate([share[:, None], found], axis=1).reshape(len(bands), len(xy))

    shown = [fields.WORST, *(p.fields.contribution for p in study.pollutants)]
    bands = [
        field.alias if name == BASE else f"{field.alias}, {name}"
        for name in study.scenarios
        for field in shown
    ]
    built = study.buildings.buildings if study.buildings else Buildings()
    return compute_map(settings, study.shapes, _REACH, built, bands, values_at, progress)
