"""Monitoring sites' levels put to use: as the receptors' background, and against a prediction."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely

from ...geometry.receptors import floor_at
from ...reading.targets import read_targets
from ...schema.field import Field
from ...schema.fields import inputs, outputs
from ...schema.fields import monitoring as fields
from ...schema.fields.targets import TARGET
from ...schema.legends import Legend, level_bands
from ...schema.log import InputError, Log
from ...schema.parsing.positions import without_floor
from ...schema.records import Record, Records, Table
from ...schema.result import Result, Row, columns_of, flags_of, objects
from ...schema.text import later, tr
from .days import Day, Stretch
from .site_rules import stated
from .site_words import with_worded_positions
from .spots import Spot, floor_of_point, height_of, position_of

#: A receptor within this many metres of a site stands for it.
SAME_PLACE = 5.0


@dataclass(frozen=True)
class SiteLevels:
    #: Day and night; NaN for a period that was not measured.
    levels: Sequence[float]
    complete: bool
    #: Its feature in the layer of sites.
    place: Record | None
    #: Metres above the ground, where its floor or the survey tells.
    height: float | None = None
    #: ``background`` or ``existing``, where the log or the layer of sites tells.
    role: str | None = None

    def distance(self, record: Record) -> float:
        """NaN if either has no geometry."""
        return float(shapely.distance(self.place.shape, record.shape)) if self.place else math.nan


def read_sites(table: Table | None, logged: Sequence[Any], log: Log) -> dict[Any, Record]:
    """The feature of each of the log's spots. One feature may stand for all a site's floors."""
    if table is None:
        return {}
    records = Records(table, fields.SITE_FIELDS, log)
    records.require_any(fields.SITE, inputs.ID)
    key = fields.SITE if records.has(fields.SITE) else inputs.ID
    records.amend(with_worded_positions(records, [record.require(key) for record in records]))
    exact: dict[str, list[Record]] = {}
    placed: dict[str, list[Record]] = {}
    for record in records:
        exact.setdefault(str(record.require(key)), []).append(record)
        placed.setdefault(without_floor(str(record[key])), []).append(record)
    sites: dict[Any, Record] = {}
    for spot in map(Spot.of, logged):
        name = str(spot.site)
        if found := exact.get(name) or exact.get(without_floor(name)) or placed.get(name):
            sites[spot.key] = _feature_of(spot, found, key)
    used = {record.row for record in sites.values()}
    for record in (record for record in records if record.row not in used):
        if any(own.row in used and _repeats(record, own) for own in exact[str(record[key])]):
            continue
        record.warn(tr("sites that are not in the log are not used."))
    if not sites:
        text = tr("{layer}: no feature is a site of the log, whose sites begin: {ids}.")
        raise InputError(text.format(layer=table.title, ids=_first_names(logged)))
    for site in logged:
        if site not in sites or sites[site].shape is None:
            log.warn(tr("it has no point for some sites of the log."), table.title, site)
    return sites


def _repeats(record: Record, other: Record) -> bool:
    """A log that gives its own places repeats them for each reading."""
    return bool(record.shape == other.shape and record.values == other.values)


def _feature_of(spot: Spot, records: Sequence[Record], key: Field) -> Record:
    """Among a site's features: the one on the spot's floor, else one on none, else the first."""
    kinds: dict[tuple[int | None, bool], Record] = {}
    for record in records:
        kind = floor_of_point(record, record[key]), bool(position_of(record, record[key]).indoor)
        first = kinds.setdefault(kind, record)
        if first is not record and not _repeats(record, first):
            raise record.error(key, tr("An earlier feature is the same site."))
    floor, indoor = spot.position.floor, bool(spot.position.indoor)
    if floor is None and len({own for own, _ in kinds} - {None}) > 1:
        cure = tr("The site is on several floors, but the log does not say which. Give it floor.")
        raise records[-1].error(key, cure)
    return kinds[min(kinds, key=lambda k: (k[0] != floor, k[0] is not None, k[1] != indoor))]


def _first_names(keys: Iterable[Any]) -> str:
    return ", ".join(list(dict.fromkeys(str(Spot.of(key).site) for key in keys))[:5])


def site_levels(
    days: Mapping[Any, Sequence[Day]],
    sites: Mapping[Any, Record],
    highest: bool,
    rows: Mapping[Any, Sequence[Record]] | None = None,
) -> dict[Any, SiteLevels]:
    """Over all of a site's days. Samples count only where it has no complete period.

    ``rows`` are each spot's in the log.
    """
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
        point, logged = sites.get(site), (rows or {}).get(site, ())
        height = height_of(site, logged, sites) if logged else None
        role = stated([*logged, *([point] if point else [])], fields.ROLE)
        found[site] = SiteLevels(levels, complete, point, height, role)
    return found


def with_levels(
    table: Table, sites: Mapping[Any, SiteLevels], filled: Sequence[Field], reach: float, log: Log
) -> Result:
    """Every feature of a layer, with the levels of its site in the ``filled`` fields."""
    at_points = any(shape and "Point" in shape.geom_type for shape in table.shapes or ())
    storeys = (inputs.FLOOR, inputs.HEIGHT) if at_points else ()
    records = Records(table, (fields.SITE, *filled, *storeys), log)
    sites = _outdoors(sites, log)
    names = _by_name(sites)
    placed = {key: site for key, site in sites.items() if site.place}
    if filled is inputs.BACKGROUND:
        placed = {key: site for key, site in placed.items() if site.role != "existing"}
    rows = []
    for record, (target, named) in zip(records, _targets(records, names)):
        name = record[fields.SITE] or (named[fields.SITE] if named else None)
        keys: Sequence[Any] = ()
        if name is None and placed:
            # All of a target takes the same site.
            near = {k: d for k, s in placed.items() if (d := s.distance(named or record)) <= reach}
            keys = [key for key, apart in near.items() if apart <= min(near.values()) + 1e-6]
        elif name is None and not records.has(fields.SITE):
            keys = names.get(str(record[inputs.ID]), ())
        elif name is not None and not (keys := names.get(str(name), ())):
            text = tr("The log has no such site. Its sites begin: {ids}.")
            raise record.error(fields.SITE, text.format(ids=_first_names(sites)))
        key = _on_floor(record, keys, sites, at_points) if keys else None
        rows.append({**_filled(record, key, sites, filled), TARGET: target})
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


def _outdoors(sites: Mapping[Any, SiteLevels], log: Log) -> dict[Any, SiteLevels]:
    """The spots that may stand for a place outdoors; with trains, where both were measured."""
    spots, kept = list(map(Spot.of, sites)), {}
    for spot in spots:
        at = spot.position
        if at.indoor:
            text = tr("readings indoors give no background and no existing level.")
            log.warn(text, "INPUT", spot.site)
        elif at.trains is not False or not any(
            Spot(spot.site, replace(at, trains=trains)) in spots for trains in (True, None)
        ):
            kept[spot.key] = sites[spot.key]
    return kept


def _by_name(keys: Iterable[Any]) -> dict[str, list[Any]]:
    """The spots that each name stands for: a site's own, or that name without its floor."""
    exact: dict[str, list[Any]] = {}
    placed: dict[str, list[Any]] = {}
    for spot in map(Spot.of, keys):
        exact.setdefault(str(spot.site), []).append(spot.key)
        placed.setdefault(without_floor(str(spot.site)), []).append(spot.key)
    return placed | exact


def _on_floor(
    record: Record, keys: Sequence[Any], sites: Mapping[Any, SiteLevels], is_point: bool
) -> Any:
    """The spot on the floor nearest to a point's. A whole building takes the loudest."""
    floors = {key: Spot.of(key).position.floor or floor_at(sites[key].height or 0) for key in keys}
    if len(set(floors.values())) == 1:
        return keys[0]
    if is_point:
        own = record[inputs.FLOOR] or floor_at(record[inputs.HEIGHT])
        return min(keys, key=lambda key: (abs(floors[key] - own), floors[key]))
    record.warn(tr("buildings take their site's loudest floor. MEASURED gives each floor its own."))
    return max(keys, key=lambda key: float(np.nansum(sites[key].levels)))


def _targets(
    records: Records, sites: Mapping[str, Sequence[Any]]
) -> list[tuple[Any, Record | None]]:
    """The name and the feature of each record's target."""
    if records.table.targets is None:
        return [(None, None)] * len(records)
    layer = read_targets(records.table.targets, records.log)
    for name, record in zip(layer.names, layer.records):
        if fields.SITE in record and str(record[fields.SITE]) not in sites:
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
        fields.FROM_SITE: Spot.of(name).site,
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
    records = Records(
        table, (*needed, inputs.HEIGHT, inputs.FLOOR, fields.SITE, fields.FROM_SITE), log
    )
    rows = []
    for key, site in _outdoors(sites, log).items():
        name, floor = Spot.of(key).site, Spot.of(key).position.floor
        measured = {
            fields.SITE: name,
            inputs.FLOOR: floor,
            **dict(zip(fields.AT_SITE, site.levels)),
        }
        found = _at_site(records, name, site, floor)
        rows += [{**measured, **_against(record, name, site)} for record in found]
        if not found:
            log.warn(tr("it has no receptor at some monitoring sites."), table.title, key)
            rows.append({**measured, outputs.FLAGS: "not_predicted"})
    return Result("monitoring_comparison", columns_of(rows, fields.COMPARISON_FIELDS))


def _at_site(records: Records, name: Any, site: SiteLevels, floor: int | None) -> list[Record]:
    """The rows of the one receptor that stands for a site, on its floor if it names one."""

    def level_with(record: Record) -> bool:
        return floor in (None, record[inputs.FLOOR] or floor_at(record[inputs.HEIGHT]))

    if site.place and site.place.shape:
        height = site.place[inputs.HEIGHT] if site.height is None else site.height
        apart = shapely.distance(site.place.shape, records.table.shapes)
        near = [records[row] for row in np.flatnonzero(apart <= SAME_PLACE)]
        near = list(filter(level_with, near))
        near.sort(key=lambda r: math.hypot(apart[r.row], r[inputs.HEIGHT] - height))
    else:
        near = [record for record in records if record[inputs.RECEPTOR] == name]
        # The field site may only say whose background a receptor takes.
        near = near or [r for r in records if r[fields.SITE] == name]
        near = list(filter(level_with, near))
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
