"""Finding a wall that stands beside another line than the one that a receptor hears most."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...geometry.scene import Barrier
from ...methods.decibels import gain
from ...propagation.levels import predict
from ...schema.fields.barriers import ALONG
from ...schema.log import unwatched
from .situation import Situation, model_of
from .wall_rows import wall_rows


def louder_line(
    situation: Situation,
    walls: Sequence[Barrier],
    standing: Sequence[Barrier],
    case: int,
    receptor: int,
) -> object | None:
    """The id of the loudest of the project's lines that some walls are not beside.

    None unless those lines bring over half of what a receptor hears, behind the ``standing`` walls.
    """
    xy, height = situation.receptors.xy[[receptor]], situation.receptors.height[[receptor]]
    rows, (year, period) = wall_rows(walls, situation, None), divmod(case, 2)
    total, others = 0.0, list[tuple[float, object]]()
    for layer in situation.year_layers[year]:
        layer = layer.behind(standing)
        group, way = layer.groups[0], model_of(layer).alignment
        names = [r[ALONG] for r, w in zip(rows, walls) if situation.beside(w).kind == layer.kind]
        # The features that continue one another are one line.
        runs = way.segments.run[np.array([name in names for name in group.ids])[way.source]]
        other = np.zeros(len(group.ids), dtype=bool)
        other[way.source[group.of_project & ~np.isin(way.segments.run, runs)]] = True
        found = predict(group.model, replace(group.emission, own=other), xy, height, 0, unwatched)
        factor = gain(layer.addition(xy))[0] if layer.addition else 1.0
        total += factor * (found.energy + found.others)[0, period, 0]
        others.append((factor * found.energy[0, period, 0], group.ids[found.source[0, 0]]))
    brought = sum(energy for energy, _ in others)
    return max(others, key=lambda pair: pair[0])[1] if brought > total / 2 else None
