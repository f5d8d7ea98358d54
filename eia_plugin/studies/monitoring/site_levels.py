"""Monitoring sites' levels put to use: as the receptors' background, and against a prediction."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from ...reading.targets import read_targets
from ...schema.field import Field
from ...schema.fields import inputs, outputs
from ...schema.fields import monitoring as fields
from ...schema.fields.targets import TARGET
from ...schema.legends import Legend, level_bands
from ...schema.log import InputError, Log
from ...schema.records import Record, Records, Table
from ...schema.result import Result, Row, columns_of, flags_of, objects
from ...schema.text import later, tr
from .days import Day, Stretch

#: A receptor within this many metres of a site stands for it.
SAME_PLACE = 5.0


@dataclass(frozen=True)
class SiteLevels:
    #: Day and night; NaN for a period that was not measured.
    levels: Sequence[float]
    complete: bool
    #: Its feature in the layer of sites.
    place: Record | None

    def distance(self, record: Record) -> float:
        """NaN if either has no geometry."""
        return float(shapely.distance(self.place.shape, record.shape)) if self.place else math.nan


def read_sites(table: Table | None, logged: Sequence[Any], log: Log) -> dict[Any, Record]:
    if table is None:
        return {}
    records = Records(table, fields.SITE_FIELDS, log)
    records.require_any(fields.SITE, inputs.ID)
    key = fields.SITE if records.has(fields.SITE) else inputs.ID
    sites: dict[Any, Record] = {}
    for record in records:
        if record.require(key) not in logged:
            record.warn(tr("sites that are not in the log are not used."))
        elif sites.setdefault(record[key], record) is not record:
            raise record.error(key, tr("An earlier feature is the same site."))
    if not sites:
        text = tr("{layer}: no feature is a site of the log, whose sites begin: {ids}.")
        raise InputError(text.format(layer=table.title, ids=", ".join(map(str, logged[:5]))))
    for site in logged:
        if site not in sites or sites[site].shape is None:
            log.warn(tr("it has no point for some sites of the log."), table.title, site)
    return sites


def site_levels(
    days: Mapping[Any, Sequence[Day]], sites: Mapping[Any, Record], highest: bool
) -> dict[Any, SiteLevels]:
    """Over all of a site's days. Samples count only where it has no complete period."""
    found = {}
    for site, own in days.items():
        levels, complete = [], True
        for period in (0, 1):
            whole = [day for day in own if day.is_complete(period)]
            whole = whole or [day for day in own if day.is_judged(period)]
            parts = [part for day in whole or own if (part := day.period(period)).seconds]
            top = max((part.level for part in parts), default=math.nan)
            levels.append(top if highest else Stretch.of(parts).level)
            complete &= bool(whole)
        found[site] = SiteLevels(levels, complete, sites.get(site))
    return found


def with_levels(
    table: Table, sites: Mapping[Any, SiteLevels], filled: Sequence[Field], reach: float, log: Log
) -> Result:
    """Every feature of a layer, with the levels of its site in the ``filled`` fields."""
    records = Records(table, (fields.SITE, *filled), log)
    placed = {name: site for name, site in sites.items() if site.place}
    if filled is inputs.BACKGROUND:
        placed = {n: s for n, s in placed.items() if s.place and s.place[fields.ROLE] != "existing"}
    rows = []
    for record, (target, named) in zip(records, _targets(records, sites)):
        name = record[fields.SITE] or (named[fields.SITE] if named else None)
        if name is None and placed:
            # All of a target takes the same site.
            near = [
                (d, n) for n, s in placed.items() if (d := s.distance(named or record)) <= reach
            ]
            name = min(near, key=lambda pair: pair[0])[1] if near else None
        elif name is None and not records.has(fields.SITE) and record[inputs.ID] in sites:
            name = record[inputs.ID]
        elif name is not None and name not in sites:
            text = tr("The log has no such site. Its sites begin: {ids}.")
            raise record.error(fields.SITE, text.format(ids=", ".join(map(str, list(sites)[:5]))))
        rows.append({**_filled(record, name, sites, filled), TARGET: target})
    if not any(fields.FROM_SITE in row for row in rows):
        text = tr(
            "{layer}: no feature has a monitoring site. Give it the field site, or give SITES "
            "within MAX_DISTANCE."
        )
        raise InputError(text.format(layer=table.title))
    shown = (*filled, fields.FROM_SITE, fields.SITE_DISTANCE, outputs.FLAGS)
    columns = columns_of(rows, (*[TARGET] * bool(table.targets), *shown))
    legend = Legend(f'"{filled[0].name}"', level_bands(later("Day {range} dB")))
    return Result("background", columns, table, np.arange(len(rows)), legend=legend)


def _targets(records: Records, sites: Mapping[Any, SiteLevels]) -> list[tuple[Any, Record | None]]:
    """The name and the feature of each record's target."""
    if records.table.targets is None:
        return [(None, None)] * len(records)
    layer = read_targets(records.table.targets, records.log)
    for name, record in zip(layer.names, layer.records):
        if record[fields.SITE] not in (None, *sites):
            text = tr("“{name}” names a site that the log does not have. Its sites begin: {ids}.")
            ids = ", ".join(map(str, list(sites)[:5]))
            raise record.error(fields.SITE, text.format(name=name, ids=ids))
    holder = layer.holding(shapely.centroid(objects(record.shape for record in records)))
    return [(layer.names[n], layer.records[n]) if n >= 0 else (None, None) for n in holder]


def _filled(
    record: Record, name: Any, sites: Mapping[Any, SiteLevels], filled: Sequence[Field]
) -> Row:
    row: Row = {field: record[field] for field in filled}
    if name is None:
        record.warn(tr("features with no monitoring site keep the levels that they had."))
        return {**row, outputs.FLAGS: "no_site"}
    site = sites[name]
    if not site.complete:
        record.warn(tr("some features take their levels from an incomplete day or night."))
    return {
        **row,
        **{field: level for field, level in zip(filled, site.levels) if not math.isnan(level)},
        fields.FROM_SITE: name,
        fields.SITE_DISTANCE: site.distance(record),
        outputs.FLAGS: flags_of({"incomplete": not site.complete}),
    }


def compare(table: Table, sites: Mapping[Any, SiteLevels], log: Log) -> Result:
    """A row for each site and scenario."""
    needed = (inputs.RECEPTOR, inputs.SCENARIO, *outputs.CONTRIBUTION, *outputs.TOTAL)
    if not {field.name for field in needed} <= {heading.lower() for heading in table.headings}:
        raise InputError(
            tr("{layer} is no result of a noise tool at receptors.").format(layer=table.title)
        )
    records = Records(table, (*needed, inputs.HEIGHT, fields.SITE, fields.FROM_SITE), log)
    rows = []
    for name, site in sites.items():
        measured = {fields.SITE: name, **dict(zip(fields.AT_SITE, site.levels))}
        found = _at_site(records, name, site)
        rows += [{**measured, **_against(record, name, site)} for record in found]
        if not found:
            log.warn(tr("it has no receptor at some monitoring sites."), table.title, name)
            rows.append({**measured, outputs.FLAGS: "not_predicted"})
    return Result("monitoring_comparison", columns_of(rows, fields.COMPARISON_FIELDS))


def _at_site(records: Records, name: Any, site: SiteLevels) -> list[Record]:
    """The rows of the one receptor that stands for a site."""
    if site.place and site.place.shape:
        height = site.place[inputs.HEIGHT]
        apart = shapely.distance(site.place.shape, records.table.shapes)
        near = [records[row] for row in np.flatnonzero(apart <= SAME_PLACE)]
        near.sort(key=lambda r: math.hypot(apart[r.row], r[inputs.HEIGHT] - height))
    else:
        near = [record for record in records if record[inputs.RECEPTOR] == name]
        # The field site may only say whose background a receptor takes.
        near = near or [r for r in records if r[fields.SITE] == name]
        if len({record[inputs.RECEPTOR] for record in near}) > 1:
            return []
    return [record for record in near if record[inputs.RECEPTOR] == near[0][inputs.RECEPTOR]]


def _against(record: Record, name: Any, site: SiteLevels) -> Row:
    twice = record[fields.FROM_SITE] == name
    row: Row = {field: record[field] for field in (inputs.RECEPTOR, inputs.SCENARIO)}
    for period, field in enumerate(outputs.CONTRIBUTION if twice else outputs.TOTAL):
        if field in record:
            row[fields.PREDICTED[period]] = record[field]
            row[fields.DIFFERENCE[period]] = record[field] - site.levels[period]
    flags = {"own_background": twice, "incomplete": not site.complete}
    return {**row, outputs.FLAGS: flags_of(flags)}
