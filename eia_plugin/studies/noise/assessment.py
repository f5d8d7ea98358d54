"""From contributions to verdicts, at receptors and for whole buildings."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...geometry.arrays import Bools, Floats, Ints, least
from ...methods.decibels import energy, level
from ...methods.limits import ZONES
from ...reading.buildings import BuildingLayer
from ...reading.receptors import Receptors
from ...schema.field import Field
from ...schema.fields import inputs, outputs
from ...schema.legends import Legend, level_bands
from ...schema.records import derived_note
from ...schema.result import Columns, Result, flag_column, objects, only_where
from ...schema.text import later
from ..zoning import ZoneRules

BY_LEVEL = Legend('"ld_total"', level_bands(later("Day {range} dB")))


@dataclass(frozen=True)
class Heard:
    """What receptors hear. Arrays are (scenario, receptor), unless a line says otherwise."""

    scenarios: Sequence[str]
    #: (scenario, period, receptor); NaN where it is not known.
    energy: Floats
    zone: Ints
    #: For each receptor: its zone is its feature's own.
    zone_given: Bools
    #: About the loudest source.
    about: Mapping[Field, NDArray[Any]]
    flags: Mapping[str, Bools]


def assess(receptors: Receptors, heard: Heard, rules: ZoneRules) -> Result:
    """One row for each scenario and receptor."""
    shape = heard.zone.shape
    void = receptors.lost | receptors.inside
    energies = np.where(void, np.nan, heard.energy)
    background = np.array([receptors.given(field) for field in inputs.BACKGROUND], dtype=float)
    existing = np.array([receptors.given(field) for field in inputs.EXISTING], dtype=float)
    # Without the background the predicted level is not the whole, and cannot be set against today's.
    existing = np.where(np.isnan(existing + background), background, existing)
    # Rounding keeps a background that is just at the limit from exceeding it.
    total, limit = np.round(level(energies + energy(background)), 10), rules.limits_of(heard.zone)

    def by_period(fields: Sequence[Field], values: Floats) -> Columns:
        return {field: values[..., period, :] for period, field in enumerate(fields)}

    notes = objects(derived_note({inputs.ZONE: zone}) for zone in ZONES)
    columns = {
        **receptors.identity(),
        inputs.SCENARIO: objects(heard.scenarios)[:, None],
        **heard.about,
        **by_period(outputs.CONTRIBUTION, level(energies)),
        **by_period(inputs.BACKGROUND, background),
        **by_period(outputs.TOTAL, total),
        inputs.ZONE: objects(ZONES)[heard.zone],
        **by_period(outputs.LIMIT, limit),
        **by_period(outputs.EXCEEDANCE, total - limit),
        **by_period(outputs.INCREMENT, total - existing),
        inputs.DERIVED: only_where(~heard.zone_given, notes[heard.zone]),
    }
    unheard = ~void & ~(energies > 0).any(axis=1)
    flags = {
        "no_geometry": receptors.lost,
        "inside": receptors.inside,
        "no_source": unheard,
        "silent_day": (energies[:, 0] == 0) & ~unheard,
        "silent_night": (energies[:, 1] == 0) & ~unheard,
        "no_night": np.isnan(energies[:, 1]) & ~void,
        **heard.flags,
    }
    flat = {field: np.broadcast_to(column, shape).ravel() for field, column in columns.items()}
    raised = {name: np.broadcast_to(flag, shape).ravel() for name, flag in flags.items()}
    flat[outputs.FLAGS] = flag_column(heard.zone.size, raised)
    rows, xy = np.tile(receptors.rows, shape[0]), np.tile(receptors.xy, (shape[0], 1))
    return Result("noise", flat, receptors.records.table, rows, xy, legend=BY_LEVEL)


def worst_by_building(points: Result, receptors: Receptors, layer: BuildingLayer) -> Result:
    """Every footprint in every scenario, with the highest of each level at its receptors.

    The zone, the limits and the loudest source are those of the receptor that exceeds most.
    """
    columns, features = points.columns, len(layer.records)
    scenarios = columns[inputs.SCENARIO][:: len(receptors)]
    host = np.tile(receptors.host, len(scenarios))
    exceedance = np.fmax(*(columns[field] for field in outputs.EXCEEDANCE))
    point = np.flatnonzero((host >= 0) & ~np.tile(receptors.inside, len(scenarios)))
    row = point // len(receptors) * features + layer.rows[host[point]]
    count = features * len(scenarios)
    pick = least(-np.nan_to_num(exceedance[point], nan=-np.inf), row)

    def of_worst(field: Field) -> NDArray[Any]:
        source = columns[field]
        column = np.full(count, np.nan if source.dtype.kind == "f" else None)
        column[row[pick]] = source[point[pick]]
        return column

    def highest(field: Field) -> Floats:
        column = np.full(count, np.nan)
        np.fmax.at(column, row, columns[field][point])
        return column

    over = exceedance[point] > 0
    floors = np.unique(np.column_stack([row[over], columns[inputs.FLOOR][point[over]]]), axis=0)
    judged = np.isin(np.arange(count), row)
    result = {
        inputs.BUILDING: np.tile(objects(record.id for record in layer.records), len(scenarios)),
        inputs.SCENARIO: np.repeat(scenarios, features),
        outputs.WORST_RECEPTOR: of_worst(inputs.RECEPTOR),
        outputs.WORST_FLOOR: of_worst(inputs.FLOOR),
        **{field: of_worst(field) for field in outputs.PLACE_FIELDS if field in columns},
        **{field: highest(field) for field in (*outputs.CONTRIBUTION, *outputs.TOTAL)},
        **{field: of_worst(field) for field in (inputs.ZONE, *outputs.LIMIT)},
        **{field: highest(field) for field in (*outputs.EXCEEDANCE, *outputs.INCREMENT)},
        outputs.FLOORS_OVER: only_where(judged, np.bincount(floors[:, 0], minlength=count)),
        outputs.FLAGS: np.where(judged, of_worst(outputs.FLAGS), "no_receptor"),
    }
    own = np.tile(objects(r.as_given()[inputs.ZONE] for r in layer.records), len(scenarios))
    result[inputs.ZONE] = objects(given or zone for given, zone in zip(own, result[inputs.ZONE]))
    result[inputs.DERIVED] = objects(
        derived_note({inputs.ZONE: zone}) if zone and not given else None
        for given, zone in zip(own, result[inputs.ZONE])
    )
    return Result(
        "noise_buildings",
        result,
        layer.records.table,
        np.tile(np.arange(features), len(scenarios)),
        legend=outputs.BY_EXCEEDANCE,
    )
