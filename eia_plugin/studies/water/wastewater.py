"""Each facility's water balance, concentrations, loads and verdict."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ...methods.wastewater import mixed, yearly_load
from ...methods.water_quality import NEUTRAL, PH, Limit
from ...reading.scenarios import apply_scenarios, read_changes
from ...schema.fields import inputs
from ...schema.fields import water as fields
from ...schema.fields.inputs import BASE
from ...schema.fields.monitoring import COMPLIES, UNDECIDED, VERDICT
from ...schema.fields.pollutants import Pollutant
from ...schema.log import InputError, Log
from ...schema.parsing.concentrations import Reading
from ...schema.records import Record, Records, Table
from ...schema.result import Result, Row, columns_of
from ...schema.text import tr
from .limits import WaterLimits, warn_of_unused
from .streams import Catalogue, Stream, quality_fields, read_stream, superseded
from .verdicts import Finding, judgement

_KEYS = (fields.FACILITY, inputs.SCENARIO)


@dataclass(frozen=True)
class WastewaterResults:
    facilities: Result
    #: A row for each facility and pollutant.
    loads: Result
    streams: Result


def wastewater(
    table: Table, traffic: Table | None, limits: WaterLimits, catalogue: Catalogue, log: Log
) -> WastewaterResults:
    if not table.rows:
        raise InputError(tr("{layer} has no rows.").format(layer=table.title))
    limits.recognise(table)
    declared = [*fields.STREAM_FIELDS, *quality_fields(limits.pollutants)]
    records = Records(table, [*declared, inputs.SCENARIO], log)
    warn_of_unused(records)
    changes = read_changes(traffic, declared, records) if traffic else None
    facilities = {
        key: [read_stream(record, limits.pollutants, catalogue) for record in own]
        for key, own in _facilities(records, changes, limits.pollutants).items()
    }
    every = [stream for streams in facilities.values() for stream in streams]
    pollutants = [p for p in limits.pollutants if any(p in stream.treated for stream in every)]
    limits.check_used(pollutants)
    rows, loads, parts = [], [], []
    for key, streams in facilities.items():
        named = dict(zip(_KEYS, key))
        row, by_pollutant = _assess(streams, pollutants, limits)
        rows.append({**named, **row})
        loads += [{**named, **load} for load in by_pollutant]
        parts += [{**named, **_stream_row(stream)} for stream in streams]
    qualities = [field for p in pollutants for field in (p.raw, p.treated)]
    each = [
        field
        for p in pollutants
        for field in (p.raw, p.treated, p.load, p.index)
        if not (p.key == PH and field is p.load)
    ]
    described = (fields.STREAM, inputs.NAME, fields.KIND, fields.BASIS, fields.DAYS)
    return WastewaterResults(
        Result(
            "wastewater",
            columns_of(rows, [*_KEYS, *fields.BALANCE, *each, *fields.JUDGEMENT]),
            _shared_attributes(records, list(facilities.values())),
            np.arange(len(rows)),
            legend=fields.BY_VERDICT,
            attached={"pollutants": {p.key: p.label for p in pollutants}},
        ),
        Result("wastewater_loads", columns_of(loads, [*_KEYS, *fields.LOAD_FIELDS])),
        Result(
            "wastewater_streams",
            columns_of(parts, [*_KEYS, *described, *fields.BALANCE, *qualities]),
        ),
    )


def _name(record: Record) -> Any:
    return record.values.get(inputs.NAME, record.fid) if record.id is None else record.id


def _facilities(
    records: Records, changes: Records | None, pollutants: Sequence[Pollutant]
) -> dict[tuple[Any, str], list[Record]]:
    """The streams of each facility and scenario. A row may name its own scenario."""
    own = {record[inputs.SCENARIO] for record in records}
    if len(own) > 1:
        for record in records:
            record.require(inputs.SCENARIO, tr("Other rows have one."))
        if changes is not None:
            text = tr("{layer} has scenarios of its own, so it cannot take TRAFFIC as well.")
            raise InputError(text.format(layer=records.table.title))
    scenarios = apply_scenarios(records, changes, lambda change: superseded(change, pollutants))
    facilities: dict[tuple[Any, str], list[Record]] = {}
    for scenario, sources in scenarios.items():
        for record in sources:
            name = scenario if changes is not None else record[inputs.SCENARIO] or BASE
            streams = facilities.setdefault(
                (record.values.get(fields.FACILITY, _name(record)), name), []
            )
            if streams and fields.FACILITY not in record:
                record.warn(tr("rows with the same id or name were mixed as one facility."))
            streams.append(record)
    return facilities


def _balance(streams: Sequence[Stream]) -> Row:
    sewage, uses = sum(s.sewage for s in streams), [s.used for s in streams if s.used is not None]
    known = len(uses) == len(streams)
    return {
        fields.USED: sum(uses) if known else None,
        fields.LOST: sum(uses) - sewage if known else None,
        fields.SEWAGE: sewage,
        fields.REUSED: sum(s.reused for s in streams),
        fields.DISCHARGE: sum(s.discharge for s in streams),
        fields.YEARLY: sum(s.discharge * s.days for s in streams),
    }


def _stream_row(stream: Stream) -> Row:
    return {
        fields.STREAM: _name(stream.record),
        inputs.NAME: stream.record[inputs.NAME],
        fields.KIND: stream.record[fields.KIND],
        fields.BASIS: stream.basis,
        fields.DAYS: stream.days,
        **_balance([stream]),
        **{pollutant.raw: value for pollutant, value in stream.raw.items()},
        **{pollutant.treated: value for pollutant, value in stream.treated.items()},
    }


def _assess(
    streams: Sequence[Stream], pollutants: Sequence[Pollutant], limits: WaterLimits
) -> tuple[Row, list[Row]]:
    standard, row = limits.standard_of([s.record for s in streams]), _balance(streams)
    flowing = [stream for stream in streams if stream.sewage > 0] or list(streams)
    known = [stream for stream in flowing if stream.treated]
    findings, loads, diluted = [], [], False
    for pollutant in (p for p in pollutants if any(p in stream.treated for stream in known)):
        limit = limits.of(pollutant, standard)
        if pollutant.key == PH:
            load = _worst_ph(known, pollutant, limit)
        else:
            load = _mixture(known, pollutant)
            diluted |= any(pollutant not in stream.treated for stream in known)
        finding = Finding(pollutant, Reading(load[fields.TREATED]), limit)
        unproven = finding.verdict == COMPLIES and len(known) < len(flowing)
        findings.append(finding)
        loads.append(
            {
                fields.POLLUTANT: tr(pollutant.label),
                **load,
                **finding.limit_cells(),
                fields.INDEX: finding.index,
                VERDICT: UNDECIDED if unproven else finding.verdict,
            }
        )
        row[pollutant.raw], row[pollutant.treated] = load.get(fields.RAW), load[fields.TREATED]
        row[pollutant.load] = load.get(fields.LOAD)
    readings = [s.record[p.given] for s in streams for p in pollutants if p.given in s.record]
    flags = {
        "no_values": len(known) < len(flowing),
        "half_limit": any(r.under and r.value is not None for r in readings),
        "not_detected": any(r.value is None for r in readings),
        "diluted": diluted,
        "no_discharge": not row[fields.DISCHARGE],
    }
    if diluted:
        streams[0].record.warn(
            tr("a pollutant that only some streams of a facility have counts as 0 in the others.")
        )
    return {**row, fields.JUDGED_BY: limits.title(standard), **judgement(findings, flags)}, loads


def _mixture(streams: Sequence[Stream], pollutant: Pollutant) -> Row:
    raw = [stream.raw.get(pollutant, 0.0) for stream in streams]
    treated = [stream.treated.get(pollutant, 0.0) for stream in streams]
    sewage, discharge = [s.sewage for s in streams], [s.discharge for s in streams]
    days = [stream.days for stream in streams]
    load = sum(map(yearly_load, discharge, treated, days))
    row = {
        fields.TREATED: mixed(treated, discharge if any(discharge) else sewage),
        fields.LOAD: load,
    }
    if any(pollutant in stream.treated and pollutant not in stream.raw for stream in streams):
        return row
    produced = sum(map(yearly_load, sewage, raw, days))
    before = {fields.RAW: mixed(raw, sewage), fields.LOAD_RAW: produced}
    return {**row, **before, fields.LOAD_CUT: produced - load}


def _worst_ph(streams: Sequence[Stream], ph: Pollutant, limit: Limit | None) -> Row:
    """pH does not mix by volume, but a mixture lies between its parts: the worst stands for it."""

    def worst(values: list[float]) -> float | None:
        def distance(value: float) -> float:
            return Finding(ph, Reading(value), limit).index or abs(value - NEUTRAL)

        return max(values, key=distance, default=None)

    having = [stream for stream in streams if ph in stream.treated]
    leaving = [stream for stream in having if stream.discharge > 0] or having
    return {
        fields.RAW: worst([stream.raw[ph] for stream in streams if ph in stream.raw]),
        fields.TREATED: worst([stream.treated[ph] for stream in leaving]),
    }


def _shared_attributes(records: Records, facilities: Sequence[Sequence[Stream]]) -> Table:
    """A row for each facility, at its first stream, with the attributes that are true of it all."""
    table, rows = records.table, []
    summed = (*fields.USERS, fields.PEOPLE, fields.WATER_USE, fields.VOLUME, fields.REUSE)
    for streams in facilities:
        cells = zip(*(table.rows[stream.record.row] for stream in streams))
        row = [first if all(cell == first for cell in rest) else None for first, *rest in cells]
        for field, column in records.columns.items():
            changed = any(
                s.record.values.get(field) != records[s.record.row].values.get(field)
                for s in streams
            )
            if changed or (len(streams) > 1 and field in summed):
                row[column.index] = None
        rows.append(row)
    return replace(table.take([streams[0].record.row for streams in facilities]), rows=rows)
