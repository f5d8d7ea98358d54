"""What other runs found at a design's receptors, such as the noise of plant. No wall lowers it."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

import numpy as np
import shapely

from ...geometry.arrays import Floats
from ...methods.decibels import energy
from ...reading.receptors import Receptors
from ...schema.fields import inputs, outputs
from ...schema.known import Known
from ...schema.log import InputError, Log
from ...schema.records import Records, Table
from ...schema.result import objects
from ...schema.text import tr

_READ = (inputs.SCENARIO, inputs.HEIGHT, *outputs.CONTRIBUTION)
#: Points within so many metres, in plan and in height, are the same.
_SAME_PLACE = 0.5


def other_energies(
    layers: Sequence[Table], receptors: Receptors, scenarios: Mapping[str, Sequence[str]], log: Log
) -> dict[str, Floats]:
    """By scenario, the sum of the layers' contributions (period, receptor); empty with no layer.

    A scenario takes a layer's scenario of its own name, or else the loudest at each receptor.
    """
    found: dict[str, Floats] = {}
    for layer in layers:
        own = _by_scenario(layer, receptors, log)
        log.known.hear(*Known.from_record(layer.provenance or {}).sources)
        for name, parts in scenarios.items():
            same = [own[key] for key in (name, *parts) if key in own] or list(own.values())
            found[name] = found.get(name, 0) + np.max(same, axis=0)
    return found


def _by_scenario(layer: Table, receptors: Receptors, log: Log) -> dict[str, Floats]:
    records = Records(layer, _READ, Log())
    if not len(records) or layer.shapes is None or not all(map(records.has, _READ)):
        text = tr("{layer} is no result of a noise tool at receptors.")
        raise InputError(text.format(layer=layer.title))
    names = objects(record[inputs.SCENARIO] for record in records)
    height, day, night = (np.array([r[field] for r in records], float) for field in _READ[1:])
    live = np.flatnonzero(~receptors.lost & ~receptors.inside)
    x, y = receptors.xy[live].T
    near = shapely.box(x - _SAME_PLACE, y - _SAME_PLACE, x + _SAME_PLACE, y + _SAME_PLACE)
    point, row = shapely.STRtree(objects(record.shape for record in records)).query(near)
    is_level = np.abs(height[row] - receptors.height[live[point]]) <= _SAME_PLACE
    point, row = live[point[is_level]], row[is_level]
    text = tr(
        "it has no point at these receptors, so their levels leave out its sources. If those are "
        "heard there, make both runs on the same RECEPTORS."
    )
    for number in np.setdiff1d(live, point).tolist():
        log.warn(text, layer.title, receptors.name[number])
    found = {name: np.zeros((2, len(receptors))) for name in names}
    for name, energies in found.items():
        own = names[row] == name
        for period, levels in zip(energies, (day, night)):
            np.maximum.at(period, point[own], energy(levels[row[own]]))
    return found
