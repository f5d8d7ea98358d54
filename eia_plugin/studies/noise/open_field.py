"""Point sources together at one point with nothing in the way: against distance, and where they comply."""

from __future__ import annotations

from collections.abc import Sequence
from typing import cast

import numpy as np

from ...geometry.arrays import Floats
from ...methods.decibels import energy, gain, level
from ...propagation.points import PointModel
from ...schema.fields import inputs, outputs
from ...schema.fields import plant as fields
from ...schema.result import Columns, Result, objects
from .compliance import complies_from
from .sources import SourceGroup, Sources

_FARTHEST = 20_000.0


def from_one_point(group: SourceGroup, distance: Floats) -> Floats:
    """(scenario, day / night / all running, distance): the sources together, with nothing in the way."""
    emission, model = group.emission, cast(PointModel, group.model)
    source, r = (a.ravel() for a in np.meshgrid(np.arange(len(group.ids)), distance, indexing="ij"))
    fading = sum(emission.laws[0](source, r, r * 0).values())
    fading = fading - model.open_loss(source, r, inputs.HEIGHT.default)
    running = energy(sum(term for f, term in emission.terms.items() if f is not fields.C_TIME))[
        :, :1
    ]
    return level(
        np.concatenate([emission.power, running], axis=1) @ gain(fading).reshape(len(group.ids), -1)
    )


def by_distance(sources: Sources, distances: Sequence[float]) -> Result:
    levels = np.concatenate(
        [from_one_point(group, np.array(distances)) for group in sources.groups]
    )
    columns = {
        inputs.SCENARIO: np.repeat(objects(sources.scenarios), len(distances)),
        fields.DISTANCE: np.tile(distances, len(levels)),
        **{
            f: levels[:, n].ravel()
            for n, f in enumerate((*outputs.CONTRIBUTION, fields.ALL_RUNNING))
        },
    }
    return Result("site_distances", columns)


def compliance(sources: Sources, limits: tuple[float, float]) -> Result:
    distance = np.geomspace(1, _FARTHEST, 2000)
    levels = np.concatenate([from_one_point(group, distance) for group in sources.groups])
    columns: Columns = {inputs.SCENARIO: objects(sources.scenarios)}
    for period, limit in enumerate(limits):
        columns[outputs.LIMIT[period]] = np.full(len(levels), float(limit))
        columns[fields.COMPLIES_FROM[period]] = complies_from(distance, levels[:, period], limit)
        columns[fields.ALL_COMPLY_FROM[period]] = complies_from(distance, levels[:, 2], limit)
    return Result("site_compliance", columns)
