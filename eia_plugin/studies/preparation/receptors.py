"""Receptors alone, to be checked or edited before a prediction."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geometry.arrays import Shapes
from ...geometry.scene import Buildings
from ...reading import shapes
from ...reading.buildings import read_buildings
from ...reading.membership import strays
from ...reading.receptors import Placement, place_on_facades, place_on_parcels, within_corridor
from ...reading.row_matching import is_project
from ...schema.fields import inputs, outputs
from ...schema.fields.tracks import TRACK
from ...schema.legends import Legend
from ...schema.log import InputError, Log
from ...schema.records import Records, Table
from ...schema.result import Result, flag_column, objects
from ...schema.text import tr
from ..target_facts import target_facts


def place_receptors(
    buildings: Table | None,
    parcels: Table | None,
    sources: Table | Sequence[Table] | None,
    placement: Placement,
    setback: float,
    log: Log,
) -> Result:
    """On the parcels if there are any, clear of the buildings; else on the buildings."""
    built = read_buildings(buildings, log) if buildings else None
    layer = read_buildings(parcels, log) if parcels else built
    if layer is None:
        raise InputError(tr("Give BUILDINGS or PARCELS."))
    layers = [sources] if isinstance(sources, Table) else sources or []
    near = np.concatenate([project_shapes(own, log) for own in layers]) if layers else None
    chosen = within_corridor(layer, near, placement.corridor)
    if parcels:
        if built:
            log.warn(tr("With PARCELS, the BUILDINGS get no receptors; they only keep them out."))
        if layer.targets:
            strays(layer, near, placement.corridor)
        obstacles = built.buildings if built else Buildings()
        placed = place_on_parcels(layer, chosen, placement, setback, obstacles).in_targets(
            None, near
        )
    else:
        placed = place_on_facades(layer, chosen, placement).in_targets(
            layer, near, placement.corridor
        )
    for row in np.setdiff1d(layer.rows[chosen], placed.rows):
        layer.records[row].warn(tr("features with no free side of 2.5 m or more get no receptor."))
    columns = {
        **placed.identity(),
        **placed.target_columns(),
        outputs.FLAGS: flag_column(len(placed), placed.standing_flags()),
    }
    return Result(
        "receptors",
        columns,
        layer.records.table,
        placed.rows,
        placed.xy,
        legend=Legend(colour="#2b7bba"),
        attached=target_facts(placed),
    )


def project_shapes(sources: Table, log: Log) -> Shapes:
    """Those of all the features, if none is the project's."""
    records = Records(sources, [TRACK, inputs.PROJECT], log, whole=TRACK)
    own = list(filter(is_project, records)) or records
    found = [shape for record in own if (shape := shapes.any_shape(record))]
    if not found:
        raise InputError(tr("{layer} has no feature with a geometry.").format(layer=sources.title))
    return objects(found)
