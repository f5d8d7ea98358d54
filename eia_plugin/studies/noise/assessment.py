"""From contributions to verdicts, at receptors and for whole buildings."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...geometry.arrays import Bools, Floats, Ints, least
from ...methods.decibels import energy, level
from ...methods.limits import SCHOOL_LIMITS, ZONES
from ...methods.monitoring import OLD_RAILWAY_LIMITS
from ...reading.buildings import BuildingLayer
from ...reading.receptors import Receptors
from ...schema.field import Field
from ...schema.fields import inputs, outputs
from ...schema.fields.targets import ROW, TARGET
from ...schema.legends import Legend, level_bands
from ...schema.records import derived_note
from ...schema.result import Columns, Result, flag_column, objects, only_where
from ...schema.text import later, tr
from ..target_facts import target_facts
from ..zoning import ZoneRules, warn_of_unheld_schools
from .baseline import Baseline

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
    #: As `energy`, from the sources that are not the project's; None where there are none.
    others: Floats | None = None

    @property
    def total(self) -> Floats:
        return self.energy if self.others is None else self.energy + self.others

    def only(self, row: int) -> Heard:
        """In one of its scenarios."""
        return Heard(
            [self.scenarios[row]],
            self.energy[[row]],
            self.zone[[row]],
            self.zone_given,
            {field: values[[row]] for field, values in self.about.items()},
            {flag: raised[[row]] for flag, raised in self.flags.items()},
            None if self.others is None else self.others[[row]],
        )


def together(parts: Sequence[Heard], scenarios: Mapping[str, Sequence[str]]) -> Heard:
    """Several layers' sources. Each scenario names the one that it takes from each part."""
    if len(parts) == 1:
        return parts[0]
    rows = [[p.scenarios.index(own[n]) for own in scenarios.values()] for n, p in enumerate(parts)]
    each = np.array([part.energy[own] for part, own in zip(parts, rows)])
    loudest = np.nan_to_num(each[:, :, 0] + 1e-9 * np.nan_to_num(each[:, :, 1])).argmax(axis=0)
    about = {
        field: np.choose(loudest, [part.about[field][own] for part, own in zip(parts, rows)])
        for field in outputs.PLACE_FIELDS
    }
    flags: dict[str, Bools] = {}
    for part, own in zip(parts, rows):
        flags |= {flag: flags.get(flag, False) | raised[own] for flag, raised in part.flags.items()}
    others = [part.others[own] for part, own in zip(parts, rows) if part.others is not None]
    # The parts' zones differ only where one has a strip, whose class is the higher.
    zone = np.max([part.zone[own] for part, own in zip(parts, rows)], axis=0)
    summed = np.sum(others, axis=0) if others else None
    return Heard(list(scenarios), each.sum(axis=0), zone, parts[0].zone_given, about, flags, summed)


def assess(
    receptors: Receptors, heard: Heard, rules: ZoneRules, baseline: Baseline | None = None
) -> Result:
    """One row for each scenario and receptor."""
    shape = heard.zone.shape
    void = receptors.lost | receptors.inside
    given = Baseline.as_given(receptors)
    baseline = baseline or given
    own, energies = (
        np.where(void, np.nan, values * baseline.gain) for values in (heard.energy, heard.total)
    )
    others = None if heard.others is None else heard.others * baseline.gain
    background, existing = baseline.background, baseline.existing
    # Without the background the predicted level is not the whole, and cannot be set against a
    # measured one.
    compares = np.isfinite(existing + background) | baseline.modelled
    # Rounding keeps a background that is just at the limit from exceeding it.
    total = np.round(level(energies + energy(background)), 10)
    limit = rules.noise_limits(receptors, heard.zone)
    _warn_of_lax_limits(receptors, heard.zone, limit, rules)
    _warn_of_old_railway(receptors, heard, total, limit, rules)
    # A level that an earlier run found for today must not pass for this run's.
    found_today = receptors.records.has(inputs.DERIVED) and receptors.records.has(*inputs.EXISTING)
    found_today |= not np.array_equal(existing, given.existing, equal_nan=True)
    is_today = np.array([name in baseline.todays for name in heard.scenarios])
    increment = total - np.where(compares, existing, background)
    increment[is_today | baseline.no_project] = np.nan
    by_model = None
    if baseline.uncorrected is not None and not baseline.no_project:
        modelled = energies / baseline.gain if baseline.by_model is None else baseline.by_model
        by_model = level(modelled + energy(background)) - baseline.uncorrected
        by_model[is_today] = np.nan

    def by_period(fields: Sequence[Field], values: Floats) -> Columns:
        return {field: values[..., period, :] for period, field in enumerate(fields)}

    notes = objects(derived_note({inputs.ZONE: zone}) for zone in ZONES)[heard.zone]
    notes = _joined(only_where(~heard.zone_given, notes), _worked_out(receptors, given, baseline))
    columns = {
        **receptors.identity(),
        **receptors.target_columns(),
        inputs.SCENARIO: objects(heard.scenarios)[:, None],
        **heard.about,
        **by_period(outputs.CONTRIBUTION, level(own)),
        **({} if others is None else by_period(outputs.OTHERS, level(others))),
        **by_period(inputs.BACKGROUND, background),
        **(by_period(inputs.EXISTING, existing) if found_today else {}),
        **by_period(outputs.TOTAL, total),
        inputs.ZONE: objects(ZONES)[heard.zone],
        **by_period(outputs.LIMIT, limit),
        **by_period(outputs.EXCEEDANCE, total - limit),
        **by_period(outputs.INCREMENT, increment),
        **({} if by_model is None else by_period(outputs.MODEL_INCREMENT, by_model)),
        inputs.DERIVED: notes,
    }
    unheard = ~void & ~(energies > 0).any(axis=1)
    flags = {
        "no_geometry": receptors.lost,
        "inside": receptors.inside,
        "no_source": unheard,
        "silent_day": (energies[:, 0] == 0) & ~unheard,
        "silent_night": (energies[:, 1] == 0) & ~unheard,
        "no_night": np.isnan(energies[:, 1]) & ~void,
        **receptors.standing_flags(rules.holds_schools),
        **heard.flags,
    }
    flat = {field: np.broadcast_to(column, shape).ravel() for field, column in columns.items()}
    raised = {name: np.broadcast_to(flag, shape).ravel() for name, flag in flags.items()}
    flat[outputs.FLAGS] = flag_column(heard.zone.size, raised)
    rows, xy = np.tile(receptors.rows, shape[0]), np.tile(receptors.xy, (shape[0], 1))
    facts = {**target_facts(receptors), **baseline.facts}
    facts |= {"no_project": True} if baseline.no_project else {}
    on_boundary = receptors.standing.boundary.all()
    kind, legend = ("boundary", outputs.BY_EXCEEDANCE) if on_boundary else ("noise", BY_LEVEL)
    return Result(kind, flat, receptors.records.table, rows, xy, legend=legend, attached=facts)


def _warn_of_lax_limits(receptors: Receptors, zone: Ints, limit: Floats, rules: ZoneRules) -> None:
    """Where a receptor's name, or the run that it comes from, calls for a stricter limit."""
    if rules.holds_schools:
        lax = (limit > np.array(SCHOOL_LIMITS)[:, None]).any(axis=(0, 1))
        warn_of_unheld_schools(receptors, lax)
    earlier = receptors.standing
    # This run's sources may bring a strip that the earlier one's did not.
    new_strip = (zone == ZONES.index("4a")) & (earlier.zone != "4a")
    relaxed = ((limit > earlier.limits).any(axis=1) & ~new_strip).any(axis=0)
    text = tr(
        "the run that made this layer held these to stricter limits. To keep them, give its "
        "ZONE, ZONES, LIMITS and TARGETS again."
    )
    for row in np.unique(receptors.rows[relaxed]).tolist():
        receptors.records[row].warn(text)


def _warn_of_old_railway(
    receptors: Receptors, heard: Heard, total: Floats, limit: Floats, rules: ZoneRules
) -> None:
    """Names the places in class 4b whose verdict turns on the railway's age, or on its trains."""
    beside = (heard.zone == ZONES.index("4b")) & ~receptors.standing.boundary
    if rules.old_railway:
        doubtful = (total > limit).any(axis=1)
        text = tr(
            "Beside a railway approved before 2011, the limit is for the level with no main-line "
            "train passing. These exceed it; check whether other_ld, other_ln or the background "
            "holds such trains."
        )
    else:
        doubtful = (total[:, 1] > OLD_RAILWAY_LIMITS[1]) & (total[:, 1] <= limit[:, 1])
        text = tr(
            "These comply with class 4b by night only if the railway was approved from 2011. "
            "Beside an older one the limit is 55 dB with no main-line train passing: set OLD_RAILWAY."
        )
    for n in np.flatnonzero((beside & doubtful).any(axis=0)).tolist():
        target = receptors.members.target[n] if receptors.members else -1
        name = receptors.building[n] or receptors.name[n]
        if receptors.members and target >= 0:
            name = receptors.members.targets.names[target]
        receptors.records.log.warn(text, feature=name)


def _worked_out(receptors: Receptors, given: Baseline, found: Baseline) -> NDArray[np.object_]:
    """For each receptor, the note of the measured levels that were not its feature's own."""
    fields = (*inputs.BACKGROUND, *inputs.EXISTING)
    own = np.concatenate([given.background, given.existing])
    values = np.where(np.isnan(own), np.concatenate([found.background, found.existing]), np.nan)
    if np.isnan(values).all():
        return objects([None])
    return objects(
        derived_note({field: value for field, value in zip(fields, row) if value == value})
        for row in values.T.tolist()
    )


def _joined(first: NDArray[np.object_], second: NDArray[np.object_]) -> NDArray[np.object_]:
    if not second.any():
        return first
    return np.asarray(
        np.frompyfunc(lambda a, b: f"{a};{b}" if a and b else a or b, 2, 1)(first, second)
    )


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
        **{
            field: highest(field)
            for field in (*outputs.CONTRIBUTION, *outputs.OTHERS, *outputs.TOTAL)
            if field in columns
        },
        **{field: of_worst(field) for field in (inputs.ZONE, *outputs.LIMIT)},
        **{field: highest(field) for field in (*outputs.EXCEEDANCE, *outputs.INCREMENT)},
        outputs.FLOORS_OVER: only_where(judged, np.bincount(floors[:, 0], minlength=count)),
        outputs.FLAGS: np.where(judged, of_worst(outputs.FLAGS), "no_receptor"),
        **{field: of_worst(field) for field in (inputs.PREFIX, outputs.STAKE) if field in columns},
    }
    own = np.tile(objects(r.as_given()[inputs.ZONE] for r in layer.records), len(scenarios))
    result[inputs.ZONE] = objects(given or zone for given, zone in zip(own, result[inputs.ZONE]))
    result[inputs.DERIVED] = objects(
        derived_note({inputs.ZONE: zone}) if zone and not given else None
        for given, zone in zip(own, result[inputs.ZONE])
    )
    if layer.targets:
        own_columns, notes = _in_targets(layer, layer.targets.names)
        result |= {field: np.tile(values, len(scenarios)) for field, values in own_columns.items()}
        result[ROW] = of_worst(ROW) if ROW in columns else np.full(count, np.nan)
        result[inputs.DERIVED] = _joined(result[inputs.DERIVED], np.tile(notes, len(scenarios)))
    return Result(
        "noise_buildings",
        result,
        layer.records.table,
        np.tile(np.arange(features), len(scenarios)),
        legend=outputs.BY_EXCEEDANCE,
        attached=target_facts(receptors),
    )


def _in_targets(
    layer: BuildingLayer, names: NDArray[np.object_]
) -> tuple[Columns, NDArray[np.object_]]:
    """For each feature: its target and households, and the note of households that are a share."""
    given = np.array(
        [record.as_given()[inputs.HOUSEHOLDS] for record in layer.records], dtype=float
    )
    target, households = np.full(len(given), -1), given.copy()
    target[layer.rows], households[layer.rows] = layer.target, layer.households
    notes = objects(
        derived_note({inputs.HOUSEHOLDS: share}) if own != own and share == share else None
        for own, share in zip(given.tolist(), households.tolist())
    )
    return {TARGET: objects([*names, None])[target], inputs.HOUSEHOLDS: households}, notes
