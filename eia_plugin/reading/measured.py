"""A result of monitoring, as one level by day and one by night for each site."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from ..geometry.arrays import Bools, Floats, Ints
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


def read_measured(table: Table, log: Log) -> list[MeasuredSite]:
    """Each site outdoors, on each of its floors."""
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
    run = table.provenance or {}
    return [_site(name, floor, _with_trains(own), run) for (name, floor), own in days.items()]


def _with_trains(days: list[Record]) -> list[Record]:
    """What was measured between the trains counts only where there is nothing else."""
    return [day for day in days if day[fields.TRAINS_PASS] is not False] or days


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
