"""The energy sum of several runs on the same receptors, assessed again."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...geometry.arrays import Bools
from ...methods.decibels import energy
from ...reading.buildings import read_buildings
from ...reading.earlier import without_results
from ...reading.membership import IN_NO_TARGET
from ...reading.receptors import read_receptors
from ...reading.standing import recorded_targets
from ...schema.field import Field
from ...schema.fields import inputs, outputs
from ...schema.fields.targets import ROW, TARGET
from ...schema.known import Known
from ...schema.log import InputError, Log
from ...schema.records import Record, Records, Table
from ...schema.result import objects
from ...schema.text import tr
from ..scenario_matching import match_scenarios
from ..stakes import with_row_prefixes
from ..zoning import ZoneRules, zone_numbers
from .assessment import Heard, assess, worst_by_building
from .baseline import Baseline
from .combined_limits import joint_limits, joint_standing, joint_zones
from .combined_members import (
    Member,
    in_order,
    others_once,
    rows_counted,
    sources_told_apart,
    summed_in,
    warn_of_shared_lines,
)
from .combined_today import AGREE, joint_today
from .run_facts import as_it_is, joint_fronts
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


def combine(
    layers: Sequence[Table], buildings: Table | None, log: Log, holds_schools: bool = True
) -> NoiseResults:
    """The energy sum of the layers' contributions, judged by all that any of their runs knew."""
    if len(layers) < 2:
        raise InputError(tr("LAYERS needs two results or more."))
    tables = _each_once(layers, log)
    layers = [records.table for records in tables]
    _note_members(layers, log)
    merged = _merge_receptors(tables)
    runs = [Member(records, merged) for records in tables]
    warn_of_shared_lines(runs, log)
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
        return _of_runs(np.not_equal(each, objects([None])).argmax(axis=0)[None], each)

    if receptors.members:
        members = replace(receptors.members, row=of_any(ROW)[0].astype(float))
        receptors = replace(receptors, members=members)
    said = cells(outputs.FLAGS)

    def flagged(flag: str) -> Bools:
        return np.vectorize(lambda text: flag in (text or "").split(","), otypes=[bool])(said).any(
            axis=0
        )

    def energies(pair: Sequence[Field]) -> NDArray[Any]:
        """(run, scenario, period, receptor), without the runs' own corrections."""
        found = np.stack([energy(cells(field).astype(float)) for field in pair], axis=2)
        return np.asarray(found / today.own_gain[:, None])

    today = joint_today(runs, Baseline.as_given(receptors), of_any(TARGET)[0], log)
    own, heard_too = energies(outputs.CONTRIBUTION), energies(outputs.OTHERS)
    each = own * today.gain[:, None]
    total = each.sum(axis=0)
    total[:, 1][flagged("no_night")] = np.nan
    if (flagged("no_night") & each[:, :, 1].any(axis=0)).any():
        log.warn(
            tr(
                "A layer has no night levels, so the night's sum is empty. Give its night traffic, even if that is 0."
            )
        )
    loudest = (each[:, :, 0] + 1e-9 * each[:, :, 1]).argmax(axis=0)[None]
    of_loudest = partial(_of_runs, loudest)
    about = {field: of_loudest(cells(field)) for field in outputs.PLACE_FIELDS}
    sources, names = sources_told_apart(runs, cells(outputs.SOURCE))
    about[outputs.SOURCE] = of_loudest(sources)
    flags = {flag: flagged(flag) for flag in _KEPT_FLAGS}
    flags["partial"] |= np.equal(cells(inputs.RECEPTOR), objects([None])).any(axis=0)

    held = np.array([run.standing.school_or_hospital & holds_schools for run in runs])
    zone = joint_zones(zone_numbers(cells(inputs.ZONE)), held[:, None], receptors, log)
    limits = joint_limits([run.carried for run in runs], log)
    others = None
    if any(records.has(*outputs.OTHERS) for records in tables):
        others = others_once(runs, heard_too * today.gain[:, None], log=log)

    receptors = replace(receptors, inside=receptors.inside | flagged("inside").any(axis=0))
    zone_given = zone_numbers(receptors.given(inputs.ZONE)) >= 0
    heard = Heard(list(scenarios), total, zone, zone_given, about, flags, others)
    by_model = own.sum(axis=0) + others_once(runs, heard_too)
    by_model[np.isnan(total) | (receptors.lost | receptors.inside)] = np.nan
    baseline = replace(today.baseline, todays=as_it_is(scenarios), by_model=by_model)
    is_old = any((a.provenance or {}).get("settings", {}).get("OLD_RAILWAY") for a in layers)
    rules = ZoneRules(limits=limits, holds_schools=holds_schools, old_railway=is_old)
    points = assess(receptors, heard, rules, baseline)
    if np.isfinite(baseline.existing).any():
        now = zip(inputs.EXISTING, np.tile(baseline.existing, len(scenarios)))
        points = replace(points, columns={**points.columns, **dict(now)})
    if not receptors.members and any(records.has(TARGET) for records in tables):
        columns = {field: of_any(field).ravel() for field in _OF_TARGETS}
        points = replace(points, columns={**points.columns, **columns})
    if (prefixes := cells(inputs.PREFIX)).astype(bool).any():
        points = with_row_prefixes(points, of_loudest(prefixes).ravel())
    facts = {
        **({"names": names} if names else {}),
        **_target_facts(layers, log),
        **{k: v for k, v in (points.attached or {}).items() if v},
        "lines": {
            "own": {mark: name for run in runs for mark, name in run.own_lines.items()},
            "other": {mark: name for run in runs for mark, name in run.other_lines.items()},
        },
        "fronts": joint_fronts([run.attached for run in runs]),
    }
    points = replace(points, attached=facts)
    return NoiseResults(
        points, worst_by_building(points, receptors, layer) if layer else None, None
    )


def _of_runs(run: NDArray[Any], cells: NDArray[np.object_]) -> NDArray[np.object_]:
    """From cells (run, scenario, receptor): those of the run (1, scenario, receptor) given for each."""
    return np.asarray(np.take_along_axis(cells, run, axis=0)[0])


def _each_once(layers: Sequence[Table], log: Log) -> list[Records]:
    """The layers' records in an order of their own, with no run twice at a receptor."""
    tables = in_order([_read(layer, log) for layer in layers])
    if tables[0].table.shapes is None:
        text = tr("None of LAYERS has geometry. Give the results as GeoPackages, not as CSV.")
        raise InputError(text)
    return in_order(
        [
            records if len(rows) == len(records) else _read(records.table.take(rows), log)
            for records, rows in zip(tables, rows_counted(tables, log))
            if rows
        ]
    )


def _note_members(layers: Sequence[Table], log: Log) -> None:
    """Record what the sum holds. A layer that is a sum itself gives its own members."""
    for layer in layers:
        own = Known.from_record(layer.provenance or {})
        log.known.hear(*own.sources)
        log.known.new_walls |= own.new_walls
        log.known.summed += summed_in(layer)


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


def _merge_receptors(tables: Sequence[Records]) -> dict[Any, Record]:
    """Each receptor's first record, with the highest levels and the strictest zone given in any."""
    merged: dict[Any, Record] = {}
    for record in (record for records in tables for record in records):
        name = record.require(inputs.RECEPTOR)
        if (first := merged.get(name)) is None:
            merged[name] = record.as_given()
            continue
        apart = first.shape.distance(record.shape) if first.shape and record.shape else 0.0
        if math.hypot(apart, first[inputs.HEIGHT] - record[inputs.HEIGHT]) > _SAME_PLACE:
            text = tr("It is at another place in {layer}. Make all the runs on the same receptors.")
            raise record.error(inputs.RECEPTOR, text.format(layer=first.layer))
        new = record.as_given().values
        for field in (f for f in _MERGED if f in new and new[f] != first.values.get(f)):
            both = new[field], first.values.get(field, new[field])
            if field is not inputs.ZONE and max(both) - min(both) > AGREE:
                text = tr(
                    "The layers differ in the given {field} of some receptors. The higher holds."
                )
                record.log.warn(text.format(field=field.name), feature=name)
            chosen = min(both) if field is inputs.ZONE else max(both)
            merged[name] = first = replace(first, values={**first.values, field: chosen})
    return merged


def _as_table(merged: Mapping[Any, Record], tables: Sequence[Records]) -> Table:
    """The receptors with the first layer's attributes, less its results."""
    first = without_results(tables[0].table)
    anew = {field.name for field in (*_MERGED, inputs.DERIVED, inputs.SCENARIO)}
    passed = first.headings[: len(first.layout.fields)] if first.layout else first.headings
    kept = [n for n, heading in enumerate(passed) if heading.lower() not in anew]
    added = list(_MERGED)
    columns = {
        records.table.title: (records.table, {h: n for n, h in enumerate(records.table.headings)})
        for records in tables
    }
    rows = []
    for record in merged.values():
        table, column = columns[record.layer]
        row, values = table.rows[record.row], record.values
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
