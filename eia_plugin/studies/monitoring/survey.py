"""The course of a noise survey: judge the log, fill in backgrounds, and check a prediction."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import shapely

from ...schema.field import Field
from ...schema.fields import inputs
from ...schema.fields.monitoring import ROLE
from ...schema.legends import Legend
from ...schema.log import Log
from ...schema.records import Record, Table
from ...schema.result import Result
from ..zoning import ZoneRules
from .days import days_of, judge_days
from .site_levels import compare, read_sites, site_levels, with_levels
from .site_rules import stated
from .site_words import guess_role
from .site_zones import are_tracks, at_schools, is_before_project, site_zones
from .sound_log import SiteLog, read_log
from .spots import Spot, completed


@dataclass(frozen=True)
class Survey:
    readings: Table
    sites: Table | None = None
    receptors: Table | None = None
    buildings: Table | None = None
    predicted: Table | None = None
    zoning: ZoneRules = field(default_factory=ZoneRules)
    #: Of a site's several days the highest holds, rather than their energy mean.
    highest: bool = False
    #: The fields in which receptors and buildings get their site's levels.
    filled: Sequence[Field] = inputs.BACKGROUND
    #: The greatest distance from them to that site.
    reach: float | None = None
    #: Roads or tracks, whose class 4a strips the sites may be in.
    lines: Table | None = None
    targets: Table | None = None
    #: The scenarios of ``lines``. The project's lines have strips only if they have traffic today.
    traffic: Table | None = None
    zones: Table | None = None
    #: Class 4b is that of a railway approved before 2011, where a site does not say otherwise.
    old_railway: bool = False
    #: A second layer of lines, where a project has both roads and tracks.
    tracks: Table | None = None
    #: Further logs, where each site or each measurement has a file of its own.
    more_readings: Sequence[Table] = ()


@dataclass(frozen=True)
class SurveyResults:
    days: Result
    hours: Result
    receptors: Result | None
    buildings: Result | None
    comparison: Result | None


def _with_role(key: Any, site: SiteLog, point: Record | None, zone: str | None) -> SiteLog:
    """A site's log, with the role that its words suggest if it is given none."""
    rows = [*site.records, *([point] if point else [])]
    role = None if stated(rows, ROLE) else guess_role(Spot.of(key).site, rows, zone == "4a")
    if role is None:
        return site
    first = replace(site.records[0], values={**site.records[0].values, ROLE: role})
    return replace(site, records=[first, *site.records[1:]])


def assess_survey(given: Survey, log: Log) -> SurveyResults:
    logs = read_log(given.readings, log, given.more_readings)
    sites = read_sites(given.sites, list(logs), log)
    keys = {key: completed(key, sites.get(key)) for key in logs}
    if len(set(keys.values())) == len(keys):
        logs = {keys[key]: own for key, own in logs.items()}
        sites = {keys[key]: point for key, point in sites.items()}
    days = {site: days_of(own) for site, own in logs.items()}
    around = given.lines, given.targets, given.buildings, given.zoning
    zones = site_zones(given.sites, sites, *around, log, given.traffic, given.zones)
    is_railway = given.lines is not None and are_tracks(given.lines)
    by_track = {key for key, zone in zones.items() if is_railway and zone == "4a"}
    before_project = is_before_project(given.lines, given.traffic, log)
    if given.tracks is not None:
        beside = site_zones(given.sites, sites, given.tracks, *around[1:], log, None, given.zones)
        by_track |= {key for key, zone in beside.items() if zone == "4a"}
        zones = {**beside, **zones, **dict.fromkeys(by_track, "4a")}
        before_project = (before_project or given.lines is None) and is_before_project(
            given.tracks, None, log
        )
    held = at_schools(given.sites, sites, given.targets, log) if given.zoning.holds_schools else ()
    if given.filled is inputs.BACKGROUND:
        logs = {k: _with_role(k, own, sites.get(k), zones.get(k)) for k, own in logs.items()}
    daily, hourly = judge_days(
        logs, days, sites, given.zoning, log, zones, by_track, given.old_railway, held
    )
    if before_project:
        daily = replace(daily, attached={**(daily.attached or {}), "before_project": True})
    if given.sites:
        nowhere = np.full(2, np.nan)
        places = {n: shapely.get_coordinates(r.shape)[0] for n, r in sites.items() if r.shape}
        xy = np.array([places.get(key, nowhere) for key, own in days.items() for _ in own])
        daily = replace(daily, origin=given.sites, xy=xy, legend=Legend(colour="#1a9850", marker=9))
    levels = site_levels(days, sites, given.highest, {k: own.records for k, own in logs.items()})
    reach = math.inf if given.reach is None else given.reach
    receptors, buildings = (
        with_levels(table, levels, given.filled, reach, log) if table else None
        for table in (given.receptors, given.buildings)
    )
    comparison = compare(given.predicted, levels, log) if given.predicted else None
    return SurveyResults(daily, hourly, receptors, buildings, comparison)
