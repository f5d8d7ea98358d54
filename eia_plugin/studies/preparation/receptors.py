"""Receptors alone, to be checked or edited before a prediction."""

from __future__ import annotations

import numpy as np

from ...geometry.arrays import Shapes
from ...geometry.scene import Buildings
from ...reading import shapes
from ...reading.buildings import read_buildings
from ...reading.receptors import Placement, place_on_facades, place_on_parcels, within_corridor
from ...schema.fields import outputs
from ...schema.fields.tracks import TRACK
from ...schema.legends import Legend
from ...schema.log import InputError, Log
from ...schema.records import Records, Table
from ...schema.result import Result, objects
from ...schema.text import tr


def place_receptors(
    buildings: Table | None,
    parcels: Table | None,
    sources: Table | None,
    placement: Placement,
    setback: float,
    log: Log,
) -> Result:
    """On the parcels if there are any, clear of the buildings; else on the buildings."""
    built = read_buildings(buildings, log) if buildings else None
    layer = read_buildings(parcels, log) if parcels else built
    if layer is None:
        raise InputError(tr("Give BUILDINGS or PARCELS."))
    near = _places(sources, log) if sources else None
    chosen = within_corridor(layer, near, placement.corridor)
    if parcels:
        if built:
            log.warn(tr("With PARCELS, the BUILDINGS get no receptors; they only keep them out."))
        obstacles = built.buildings if built else Buildings()
        placed = place_on_parcels(layer, chosen, placement, setback, obstacles)
    else:
        placed = place_on_facades(layer, chosen, placement)
    for row in np.setdiff1d(layer.rows[chosen], placed.rows):
        layer.records[row].warn(tr("features with no free side of 2.5 m or more get no receptor."))
    columns = {**placed.identity(), outputs.FLAGS: objects([""] * len(placed))}
    return Result(
        "receptors",
        columns,
        layer.records.table,
        placed.rows,
        placed.xy,
        legend=Legend(colour="#2b7bba"),
    )


def _places(sources: Table, log: Log) -> Shapes:
    records = Records(sources, [TRACK], log, whole=TRACK)
    found = [shape for record in records if (shape := shapes.any_shape(record))]
    if not found:
        raise InputError(tr("{layer} has no feature with a geometry.").format(layer=sources.title))
    return objects(found)
