"""The energy sum of several runs on the same receptors, assessed again."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...geometry.arrays import Bools, Floats, Ints
from ...methods.decibels import energy, level
from ...reading.buildings import read_buildings
from ...reading.membership import IN_NO_TARGET
from ...reading.receptors import Receptors, read_receptors
from ...reading.standing import carried_by, recorded_targets
from ...schema.field import Field
from ...schema.fields import inputs, outputs
from ...schema.fields.rail_noise import RAIL_MEASURES
from ...schema.fields.targets import ROW, TARGET
from ...schema.known import Known
from ...schema.log import InputError, Log
from ...schema.records import Record, Records, Table
from ...schema.result import objects
from ...schema.text import tr
from ..scenario_matching import match_scenarios
from ..zoning import ZoneRules, zone_numbers
from .assessment import Heard, assess, worst_by_building
from .baseline import Baseline
from .combined_limits import joint_limits, joint_standing, joint_zones
from .study import NoiseResults

_NEEDED = (inputs.RECEPTOR, inputs.SCENARIO, *outputs.CONTRIBUTION, inputs.ZONE, *outputs.LIMIT)
_OF_TARGETS = (TARGET, ROW, inputs.HOUSEHOLDS)
_READ = (
    *_NEEDED,
    *outputs.OTHERS,
    *inputs.RECEPTOR_FIELDS,
    *outputs.PLACE_FIELDS,
    inputs.PREFIX,
    *_OF_TARGETS,
    outputs.FLAGS,
)
#: Flags that stay true of a sum.
_KEPT_FLAGS = ("near", "speed", "angle", "partial", "capped")
_MERGED = (inputs.ZONE, *inputs.BACKGROUND, *inputs.EXISTING)
_SAME_PLACE = 0.5
#: Decibels by which two stored copies of one level may differ.
_SAME_LEVEL = 1e-3


class _Run:
    """One layer's rows, by scenario and by the receptors of all the layers."""

    def __init__(self, records: Records, receptors: Mapping[Any, Record]) -> None:
        self._records, number = records, {name: index for index, name in enumerate(receptors)}
        self.rows: dict[str, Ints] = {}
        for record in records:
            name, scenario = record[inputs.RECEPTOR], record.require(inputs.SCENARIO)
            if scenario not in self.rows:
                self.rows[scenario] = np.full(len(number), -1)
            self.rows[scenario][number[name]] = record.row
        some_row = np.max(list(self.rows.values()), axis=0)
        #: Of each of its rows, and of each receptor.
        self.carried = carried_by(records.table)
        self.standing = self.carried.take(some_row)
        for name, missing in zip(receptors, some_row < 0):
            if missing:
                text = tr("it lacks receptors that another layer has, and adds nothing there.")
                records.log.warn(text, records.table.title, name)

    def cells(self, field: Field, scenario: str) -> NDArray[np.object_]:
        return objects([*(record.values.get(field) for record in self._records), None])[
            self.rows[scenario]
        ]


def combine(
    layers: Sequence[Table], buildings: Table | None, log: Log, holds_schools: bool = True
) -> NoiseResults:
    """The energy sum of the layers' contributions, judged by all that any of their runs knew."""
    if len(layers) < 2:
        raise InputError(tr("LAYERS needs two results or more."))
    tables = [_read(layer, log) for layer in layers]
    _note_members(layers, log)
    merged = _merge_receptors(tables)
    for record in (r for records in tables for r in records if inputs.PREFIX in r):
        log.account.prefixes[record[outputs.SOURCE]] = record[inputs.PREFIX]
    runs = [_Run(records, merged) for records in tables]
    layer = read_buildings(buildings, log) if buildings else None
    receptors = read_receptors(_as_table(merged, tables), layer, log)
    known = joint_standing([run.standing for run in runs])
    receptors = replace(receptors, known=known).in_targets(layer, None)
    scenarios = match_scenarios([list(run.rows) for run in runs], log)

    def cells(field: Field) -> NDArray[np.object_]:
        """(run, scenario, receptor)."""
        return np.array(
            [
                [run.cells(field, chosen[n]) for chosen in scenarios.values()]
                for n, run in enumerate(runs)
            ]
        )

    def of_any(field: Field) -> NDArray[np.object_]:
        """(scenario, receptor): the value in the first run that has one."""
        each = cells(field)
        first = np.not_equal(each, objects([None])).argmax(axis=0)
        return np.take_along_axis(each, first[None], axis=0)[0]

    if receptors.members:
        members = replace(receptors.members, row=of_any(ROW)[0].astype(float))
        receptors = replace(receptors, members=members)
    said = cells(outputs.FLAGS)

    def flagged(flag: str) -> Bools:
        return np.vectorize(lambda text: flag in (text or "").split(","), otypes=[bool])(said).any(
            axis=0
        )

    each = np.stack([energy(cells(field).astype(float)) for field in outputs.CONTRIBUTION], axis=2)
    total = each.sum(axis=0)
    total[:, 1][flagged("no_night")] = np.nan
    if (flagged("no_night") & each[:, :, 1].any(axis=0)).any():
        log.warn(
            tr(
                "A layer has no night levels, so the night's sum is empty. Give its night traffic, even if that is 0."
            )
        )
    loudest = (each[:, :, 0] + 1e-9 * each[:, :, 1]).argmax(axis=0)[None]
    about = {
        field: np.take_along_axis(cells(field), loudest, axis=0)[0]
        for field in outputs.PLACE_FIELDS
    }
    flags = {flag: flagged(flag) for flag in _KEPT_FLAGS}
    flags["partial"] |= np.equal(cells(inputs.RECEPTOR), objects([None])).any(axis=0)

    held = np.array([run.standing.school_or_hospital & holds_schools for run in runs])
    zone = joint_zones(zone_numbers(cells(inputs.ZONE)), held[:, None], receptors, log)
    limits = joint_limits([run.carried for run in runs], log)
    others = None
    if any(records.has(*outputs.OTHERS) for records in tables):
        others = np.stack(
            [energy(cells(f).astype(float)).sum(axis=0) for f in outputs.OTHERS], axis=1
        )

    receptors = replace(receptors, inside=receptors.inside | flagged("inside").any(axis=0))
    zone_given = zone_numbers(receptors.given(inputs.ZONE)) >= 0
    heard = Heard(list(scenarios), total, zone, zone_given, about, flags, others)
    baseline = _baseline(receptors, layers, cells)
    rules = ZoneRules(limits=limits, holds_schools=holds_schools)
    points = assess(receptors, heard, rules, baseline)
    if not receptors.members and any(records.has(TARGET) for records in tables):
        columns = {field: of_any(field).ravel() for field in _OF_TARGETS}
        points = replace(points, columns={**points.columns, **columns})
    facts = {
        **_target_facts(layers, log),
        **{k: v for k, v in (points.attached or {}).items() if v},
    }
    points = replace(points, attached=facts or None)
    return NoiseResults(
        points, worst_by_building(points, receptors, layer) if layer else None, None
    )


def _note_members(layers: Sequence[Table], log: Log) -> None:
    """Record what the sum holds. A layer that is a sum itself gives its own members."""
    for record in (layer.provenance or {} for layer in layers):
        own = Known.from_record(record)
        log.known.hear(*own.sources)
        log.known.summed += own.summed or [
            {"run": record.get("run", ""), "part": own.part, "sources": own.sources}
        ]


def _baseline(
    receptors: Receptors, layers: Sequence[Table], cells: Callable[[Field], NDArray[np.object_]]
) -> Baseline:
    """Where no run measured or modelled today's level, it holds the other sources of them all."""

    def least(pair: Sequence[Field]) -> Floats:
        """(run, period, receptor): the lowest level of any scenario."""
        return np.stack([np.fmin.reduce(cells(f).astype(float), axis=1) for f in pair], axis=1)

    given = Baseline.as_given(receptors)
    others, existing = energy(least(outputs.OTHERS)), least(inputs.EXISTING)
    own_sum = level(others + energy(least(inputs.BACKGROUND)))
    existing[np.abs(existing - own_sum) < _SAME_LEVEL] = np.nan
    known = np.take_along_axis(existing, np.isfinite(existing).argmax(axis=0)[None], axis=0)[0]
    unmeasured = np.isnan(known) & np.isfinite(given.background) & others.any()
    with_others = level(others.sum(axis=0) + energy(given.background))
    records = [(layer.provenance or {}).get("attached") or {} for layer in layers]
    return replace(
        given,
        existing=np.where(
            unmeasured, with_others, np.where(np.isnan(known), given.existing, known)
        ),
        no_project=all(record.get("no_project") for record in records),
    )


def _target_facts(layers: Sequence[Table], log: Log) -> dict[str, Any]:
    """What the runs' records say of their targets, and of the buildings that lie in none."""
    records = [recorded_targets(layer) for layer in layers]
    targets = {name: own for r in records[::-1] for name, own in r.get("targets", {}).items()}
    unassessed, strays = (
        list(dict.fromkeys(name for record in records for name in record.get(key, ())))
        for key in ("unassessed", "strays")
    )
    for name in strays:
        log.warn(tr(IN_NO_TARGET), "BUILDINGS", name)
    unassessed = [name for name in unassessed if name not in targets]
    return {"targets": targets, "unassessed": unassessed, "strays": strays} if targets else {}


def _read(layer: Table, log: Log) -> Records:
    present = {heading.lower() for heading in layer.headings}
    if not layer.rows or not all(field.name in present for field in _NEEDED):
        raise InputError(
            tr("{layer} is no result of a noise tool at receptors.").format(layer=layer.title)
        )
    return Records(layer, _READ, log)


def _standing(record: Record) -> dict[Field, Any]:
    """Without a zone that was worked out. Measured levels stand, wherever they came from."""
    levels = {f: record[f] for f in (*inputs.BACKGROUND, *inputs.EXISTING) if f in record}
    return {**record.as_given().values, **levels}


def _merge_receptors(tables: Sequence[Records]) -> dict[Any, Record]:
    """Each receptor's first record, with the measured levels and the given zone of any."""
    merged: dict[Any, Record] = {}
    for record in (record for records in tables for record in records):
        name = record.require(inputs.RECEPTOR)
        first = merged.setdefault(name, record)
        if first is record:
            continue
        apart = first.shape.distance(record.shape) if first.shape and record.shape else 0.0
        if math.hypot(apart, first[inputs.HEIGHT] - record[inputs.HEIGHT]) > _SAME_PLACE:
            text = tr("It is at another place in {layer}. Make all the runs on the same receptors.")
            raise record.error(inputs.RECEPTOR, text.format(layer=first.layer))
        known, new = _standing(first), _standing(record)
        if any(abs(known[f] - new[f]) > 0.05 for f in inputs.BACKGROUND if f in known and f in new):
            record.log.warn(
                tr("the background differs from an earlier layer's, which is the one used."),
                record.layer,
                name,
            )
        if more := {f: new[f] for f in _MERGED if f in new and f not in known}:
            merged[name] = replace(first, values={**known, **more})
    return merged


def _as_table(merged: Mapping[Any, Record], tables: Sequence[Records]) -> Table:
    """The receptors with the first layer's attributes, less those that describe its source alone."""
    first = tables[0].table
    stale = {
        field.name
        for field in (*RAIL_MEASURES, *outputs.OTHERS, *_MERGED, inputs.DERIVED, inputs.SCENARIO)
    } - {f.name for f in inputs.EXISTING}
    kept = [n for n, heading in enumerate(first.headings) if heading.lower() not in stale]
    added = [f for f in _MERGED if f.name not in {first.headings[n].lower() for n in kept}]
    columns = {
        records.table.title: (records.table, {h: n for n, h in enumerate(records.table.headings)})
        for records in tables
    }
    rows = []
    for record in merged.values():
        table, column = columns[record.layer]
        row, values = table.rows[record.row], _standing(record)
        inherited = [row[column[h]] if (h := first.headings[n]) in column else None for n in kept]
        rows.append([*inherited, *(values.get(field) for field in added)])
    layout = first.layout and replace(first.layout, fields=[first.layout.fields[n] for n in kept])
    headings = [*(first.headings[n] for n in kept), *(field.name for field in added)]
    return Table(
        first.title,
        headings,
        rows,
        range(len(rows)),
        [record.shape for record in merged.values()],
        layout,
    )
