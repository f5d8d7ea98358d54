"""A result of monitoring, as one level by day and one by night for each site."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely

from ..geometry.arrays import Bools, Floats, Ints, Shapes
from ..geometry.receptors import floor_at, height_on
from ..methods.decibels import energy, level
from ..schema.fields import inputs, outputs
from ..schema.fields import monitoring as fields
from ..schema.log import InputError, Log
from ..schema.parsing.positions import Position, position_in, position_name, without_floor
from ..schema.records import Record, Records, Table
from ..schema.text import tr

MEASURED_FIELDS = (
    fields.SITE,
    *fields.MEASURED,
    *fields.COVERED,
    *fields.PLACED_FIELDS,
    *fields.POSITION_FIELDS,
)
#: Sites within this many metres in plan are one above the other.
_ONE_PLACE = 1.0
#: A site within this many metres of a modelled railway hears that railway's trains.
_BESIDE_RAILWAY = 500.0


@dataclass(frozen=True)
class MeasuredSite:
    """A site outdoors, on one floor."""

    name: Any
    #: Day and night; NaN where the period was not measured.
    levels: tuple[float, float]
    is_background: bool
    #: None where the survey had no layer of sites.
    point: Any
    height: float
    #: None where the survey names no floor.
    floor: int | None = None
    #: The survey knew the roads and tracks, and found the site in no class 4a strip.
    off_strip: bool = False
    #: The survey knew that none of the project's lines is there yet.
    before_project: bool = False
    #: It is a background between the trains of a railway that the run models.
    without_trains: bool = False

    @property
    def place(self) -> str:
        """Its name without the floor."""
        return without_floor(str(self.name))

    @property
    def label(self) -> str:
        return position_name(str(self.name), self.floor)

    @property
    def storey(self) -> int:
        return self.floor or floor_at(self.height)

    @property
    def has_height(self) -> bool:
        """Whether its height was given, and does not merely follow from its floor."""
        return self.floor is None or abs(self.height - height_on(self.floor)) > 1e-3


def read_measured(table: Table, log: Log, railways: Shapes | None = None) -> list[MeasuredSite]:
    """Each site outdoors, on each of its floors. ``railways`` are today's that the run models."""
    records = Records(table, (*MEASURED_FIELDS, inputs.ZONE, outputs.FLAGS), log)
    if not (records.has(fields.SITE) and records.has(*fields.MEASURED) and len(records)):
        text = tr("{layer} is no result of Noise monitoring. Give that tool's main output.")
        raise InputError(text.format(layer=table.title))
    days: dict[tuple[Any, int | None], list[Record]] = {}
    for record in records:
        name = record.require(fields.SITE)
        # A result of an earlier version has only the site's name to tell by.
        said = Position() if records.has(fields.INDOOR) else position_in(str(name))
        if record.values.get(fields.INDOOR, said.indoor):
            text = tr("readings indoors give no background and no existing level.")
            log.warn(text, record.layer, name)
        else:
            days.setdefault((name, record[inputs.FLOOR] or said.floor), []).append(record)
    run, sites = table.provenance or {}, []
    for (name, floor), own in days.items():
        is_modelled = own[0][fields.ROLE] != "existing" and _is_beside(own[0].shape, railways)
        taken = _by_trains(own, is_modelled)
        between = is_modelled and taken[0][fields.TRAINS_PASS] is False
        sites.append(replace(_site(name, floor, taken, run), without_trains=between))
    return sites


def _is_beside(point: Any, railways: Shapes | None) -> bool:
    if railways is None or not len(railways):
        return False
    return point is None or bool(shapely.distance(railways, point).min() <= _BESIDE_RAILWAY)


def _by_trains(days: list[Record], is_modelled: bool) -> list[Record]:
    """A site's readings with trains; but those without, where the model adds the trains to them."""
    between = [day for day in days if day[fields.TRAINS_PASS] is False]
    rest = [day for day in days if day[fields.TRAINS_PASS] is not False]
    text = ""
    if between and rest and is_modelled:
        text = tr("the railway is modelled, so these sites' readings with no train are taken.")
    elif between and rest:
        text = tr("these sites' readings with trains are taken, and not those with no train.")
    elif is_modelled and any(day[fields.TRAINS_PASS] for day in rest):
        text = tr(
            "these background sites have readings only with trains, and the railway is modelled "
            "too, so it counts twice. Give a reading with no train, or the role existing."
        )
    if text:
        days[0].log.warn(text, days[0].layer, days[0][fields.SITE])
    return (between or rest) if is_modelled else (rest or between)


def _site(
    name: Any, floor: int | None, days: Sequence[Record], run: Mapping[str, Any]
) -> MeasuredSite:
    """``run`` is the record of the run of monitoring."""
    settings = run.get("settings") or {}
    first, highest = days[0], settings.get("DAYS") == "highest"
    return MeasuredSite(
        name,
        (_over_days(days, 0, highest), _over_days(days, 1, highest)),
        first[fields.ROLE] != "existing",
        first.shape,
        first.values.get(inputs.HEIGHT, height_on(floor or 1)),
        floor,
        "SOURCES" in settings and first[inputs.ZONE] != "4a",
        bool((run.get("attached") or {}).get("before_project")),
    )


def floors_of(site: MeasuredSite, among: Sequence[MeasuredSite]) -> list[MeasuredSite]:
    """A site, and those on other floors of the same place."""
    return [site] + [
        other
        for other in among
        if other.storey != site.storey
        and (other.place == site.place or shapely.distance(other.point, site.point) <= _ONE_PLACE)
    ]


def on_floors(sites: Sequence[MeasuredSite], floors: Ints, serves: Bools | bool = True) -> Floats:
    """The levels (period, receptor) of the sites on the floor that is nearest to each receptor's.

    Of two floors that are as near, the lower counts; several sites on one give their energy mean.
    ``serves`` (site, receptor) tells which may count.
    """
    levels = np.array([site.levels for site in sites], dtype=float).reshape(-1, 2).T[..., None]
    apart = np.abs(np.array([site.storey for site in sites])[:, None] + 0.25 - floors)
    apart = np.where(np.isfinite(levels) & serves, apart, np.inf)
    counts = np.isfinite(apart) & (apart == apart.min(axis=1, keepdims=True, initial=np.inf))
    mean = (energy(levels) * counts).sum(axis=1) / np.maximum(counts.sum(axis=1), 1)
    return np.round(level(mean), 9)


def _over_days(days: Sequence[Record], period: int, highest: bool) -> float:
    """A period that was measured for too short a time counts only where there is no other."""
    field, short = fields.MEASURED[period], fields.INCOMPLETE[period]
    known = [day for day in days if field in day]
    judged = [day for day in known if short not in (day[outputs.FLAGS] or "")]
    if not judged:
        text = tr("some sites have no day, or no night, with 10 minutes measured.")
        days[0].log.warn(text, days[0].layer, days[0][fields.SITE])
    if not known:
        return math.nan
    levels = [day[field] for day in judged or known]
    hours = [day[fields.COVERED[period]] for day in judged or known]
    mean = level(np.average(energy(levels), weights=hours if all(hours) else None))
    return float(max(levels) if highest else round(float(mean), 9))
