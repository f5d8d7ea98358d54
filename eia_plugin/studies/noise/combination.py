"""The energy sum of several runs on the same receptors, assessed again."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...geometry.arrays import Bools, Ints
from ...methods.decibels import energy
from ...methods.limits import NOISE_LIMITS, ZONES
from ...reading.buildings import read_buildings
from ...reading.receptors import read_receptors
from ...schema.field import Field
from ...schema.fields import inputs, outputs
from ...schema.fields.rail_noise import RAIL_MEASURES
from ...schema.fields.targets import ROW
from ...schema.log import InputError, Log
from ...schema.records import Record, Records, Table
from ...schema.result import objects
from ...schema.text import tr
from ..scenario_matching import match_scenarios
from ..zoning import ZoneRules, zone_numbers
from .assessment import Heard, assess, worst_by_building
from .study import NoiseResults

_NEEDED = (inputs.RECEPTOR, inputs.SCENARIO, *outputs.CONTRIBUTION, inputs.ZONE, *outputs.LIMIT)
_READ = (
    *_NEEDED,
    *outputs.OTHERS,
    *inputs.RECEPTOR_FIELDS,
    *outputs.PLACE_FIELDS,
    inputs.PREFIX,
    ROW,
    outputs.FLAGS,
)
#: Flags that stay true of a sum.
_KEPT_FLAGS = ("near", "speed", "angle", "partial", "capped")
_MERGED = (inputs.ZONE, *inputs.BACKGROUND, *inputs.EXISTING)
_SAME_PLACE = 0.5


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
        for name, missing in zip(receptors, np.max(list(self.rows.values()), axis=0) < 0):
            if missing:
                text = tr("it lacks receptors that another layer has, and adds nothing there.")
                records.log.warn(text, records.table.title, name)

    def cells(self, field: Field, scenario: str) -> NDArray[np.object_]:
        return objects([*(record.values.get(field) for record in self._records), None])[
            self.rows[scenario]
        ]


def combine(layers: Sequence[Table], buildings: Table | None, log: Log) -> NoiseResults:
    if len(layers) < 2:
        raise InputError(tr("LAYERS needs two results or more."))
    tables = [_read(layer, log) for layer in layers]
    merged = _merge_receptors(tables)
    for record in (r for records in tables for r in records if inputs.PREFIX in r):
        log.account.prefixes[record[outputs.SOURCE]] = record[inputs.PREFIX]
    runs = [_Run(records, merged) for records in tables]
    layer = read_buildings(buildings, log) if buildings else None
    receptors = read_receptors(_as_table(merged, tables), layer, log).in_targets(layer, None)
    if receptors.members:
        rows = [record[ROW] for record in merged.values()]
        members = replace(receptors.members, row=np.array(rows, dtype=float)[receptors.rows])
        receptors = replace(receptors, members=members)
    scenarios = match_scenarios([list(run.rows) for run in runs], log)

    def cells(field: Field) -> NDArray[np.object_]:
        """(run, scenario, receptor)."""
        return np.array(
            [
                [run.cells(field, chosen[n]) for chosen in scenarios.values()]
                for n, run in enumerate(runs)
            ]
        )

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

    # A zone that was given holds; of those worked out, a strip's wins.
    own, zones = zone_numbers(receptors.given(inputs.ZONE)), zone_numbers(cells(inputs.ZONE))
    earliest = np.take_along_axis(zones, (zones >= 0).argmax(axis=0)[None], axis=0)[0]
    zone = np.where(
        own >= 0,
        own,
        np.where(zones.max(axis=0) >= ZONES.index("4a"), zones.max(axis=0), earliest),
    )
    limits = {
        r[inputs.ZONE]: (r[outputs.LIMIT[0]], r[outputs.LIMIT[1]])
        for records in tables[::-1]
        for r in records
        if outputs.LIMIT[1] in r
    }
    others = None
    if any(records.has(*outputs.OTHERS) for records in tables):
        others = np.stack(
            [energy(cells(f).astype(float)).sum(axis=0) for f in outputs.OTHERS], axis=1
        )

    receptors = replace(receptors, inside=receptors.inside | flagged("inside").any(axis=0))
    heard = Heard(list(scenarios), total, zone, own >= 0, about, flags, others)
    receptors = replace(receptors, unused_by_night=flagged("day_only").any(axis=0))
    points = assess(receptors, heard, ZoneRules(limits=NOISE_LIMITS | limits))
    facts = (layers[0].provenance or {}).get("attached", {}).get("targets")
    points = replace(points, attached=points.attached or ({"targets": facts} if facts else None))
    return NoiseResults(
        points, worst_by_building(points, receptors, layer) if layer else None, None
    )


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
