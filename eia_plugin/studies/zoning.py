"""Each receptor's zone class: its own, the 4a strip's, its target's, the zoning layer's or the run's."""

from __future__ import annotations

import re
from collections.abc import Mapping
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from ..geometry.arrays import Bools, Floats, Ints, groups
from ..geometry.route.alignment import Alignment
from ..geometry.route.strip import in_strip
from ..geometry.scene import Areas, Buildings
from ..methods.limits import (
    NOISE_LIMITS,
    SCHOOL_LIMITS,
    STRIP_ENDING_STOREYS,
    STRIP_WIDTHS,
    ZONES,
    Limits,
)
from ..reading import shapes
from ..reading.receptors import Receptors
from ..reading.uses import SCHOOLS_AND_HOSPITALS, use_by_name
from ..schema.fields import inputs
from ..schema.log import InputError, Log
from ..schema.parsing.values import folded, read_choice
from ..schema.records import Records, Table
from ..schema.result import objects
from ..schema.text import tr

_4A = ZONES.index("4a")


@dataclass(frozen=True)
class ZoneRules:
    default: str = "2"
    strips: Mapping[str, float] = field(default_factory=lambda: STRIP_WIDTHS)
    #: A frontage of three storeys or more ends the strip.
    row_ends_strip: bool = True
    limits: Limits = field(default_factory=lambda: NOISE_LIMITS)
    #: Schools and hospitals are in no strip, and have limits of their own.
    holds_schools: bool = True
    #: Class 4b is that of a railway approved before 2011, and `limits` has its figures.
    old_railway: bool = False

    def limits_of(self, zone: Ints) -> Floats:
        """(…, period, receptor), for zones (…, receptor) that are indices of `ZONES`."""
        table = np.array([self.limits[name] for name in ZONES], dtype=float)
        return np.moveaxis(table[zone], -1, -2)

    def limits_at(
        self, receptors: Receptors, zone: Ints, of_schools: tuple[float, float] | None
    ) -> Floats:
        """As `limits_of`, in dB, but at most ``of_schools`` there, and NaN for a night that is off."""
        limits, standing = self.limits_of(zone), receptors.standing
        if self.holds_schools and of_schools:
            held = standing.school_or_hospital
            limits[..., held] = np.minimum(limits[..., held], np.array(of_schools)[:, None])
        limits[..., 1, standing.day_only] = np.nan
        return limits

    def noise_limits(self, receptors: Receptors, zone: Ints) -> Floats:
        """The limits (…, period, receptor) in dB(A). A boundary's points keep those that they have."""
        standing = receptors.standing
        return np.where(
            standing.boundary, standing.limits, self.limits_at(receptors, zone, SCHOOL_LIMITS)
        )


def read_limits(text: str) -> dict[str, tuple[float, float]]:
    """Limits by class from text such as ``2=60/50; 4a=70/55``."""
    limits = {}
    for entry in filter(str.strip, re.split(r"[;,]", folded(text))):
        try:
            zone, day, night = re.split(r"[=:/]", entry)
            limits[read_choice(zone, inputs.ZONE)] = float(day), float(night)
            valid = 0 < float(day) < 140 and 0 < float(night) < 140
        except ValueError:
            valid = False
        if not valid:
            message = tr("LIMITS: “{entry}” cannot be read. Write class, day and night as 2=60/50.")
            raise InputError(message.format(entry=entry.strip()))
    return limits


def zone_numbers(names: NDArray[np.object_]) -> Ints:
    """Indices of `ZONES`, or -1 where there is no zone."""
    return np.select([names == name for name in ZONES], list(range(len(ZONES))), -1)


def target_zones(receptors: Receptors) -> tuple[Ints, Bools]:
    """Each receptor's target's zone or -1, and whether that also holds within a strip.

    A village lies in a zone and may reach into the strip; a school or hospital keeps its class.
    """
    standing, members = receptors.standing, receptors.members
    earlier = zone_numbers(standing.target_zone)
    if members is None:
        return earlier, standing.school_or_hospital
    zones = zone_numbers(objects(record[inputs.ZONE] for record in members.targets.records))
    return np.where(
        members.target >= 0, members.each(zones, -1), earlier
    ), standing.school_or_hospital


def warn_of_unheld_schools(receptors: Receptors, lax: Bools) -> None:
    """Names the features with a ``lax`` limit that only their own name shows to be schools."""
    for row in np.unique(receptors.rows[lax & ~receptors.standing.boundary]).tolist():
        record = receptors.records[row]
        if use_by_name(record[inputs.NAME] or "") in SCHOOLS_AND_HOSPITALS:
            record.warn(
                tr(
                    "by their names these are schools or hospitals, but they are judged by their "
                    "zone. For their stricter limit, give each an outline of its own in TARGETS."
                )
            )


class Zoning:
    """Zones are indices of `ZONES`."""

    def __init__(
        self, receptors: Receptors, zones: Table | None, rules: ZoneRules, log: Log
    ) -> None:
        self._rules = rules
        self._own = zone_numbers(receptors.given(inputs.ZONE))
        self.given = self._own >= 0
        of_target, binding = target_zones(receptors)
        self._own = np.where(self.given | ~binding, self._own, of_target)
        standing = receptors.standing
        self._own = np.where(standing.boundary, zone_numbers(standing.zone), self._own)
        self._held = standing.school_or_hospital & rules.holds_schools
        self._open = np.flatnonzero((self._own < 0) & ~receptors.lost)
        first, self._position = groups(*receptors.xy[self._open].T)
        self._xy = receptors.xy[self._open[first]]
        self._underlying = np.full(len(first), ZONES.index(rules.default))
        if zones is not None:
            self._lay_over(Records(zones, [inputs.ZONE], log))
        of_target = of_target[self._open[first]]
        self._underlying = np.where(of_target >= 0, of_target, self._underlying)

    def strip_widths(self) -> Floats:
        """For each receptor: how wide a class 4a strip would be there; 0 where its zone is fixed."""
        widths = np.zeros(len(self._own))
        by_zone = np.array([self._rules.strips.get(name, 0.0) for name in ZONES])
        widths[self._open] = by_zone[self._underlying[self._position]]
        return np.where(self._held, 0.0, widths)

    def _lay_over(self, records: Records) -> None:
        """Where zones overlap, 4b wins, then 4a, then the smallest area."""
        records.require_any(inputs.ZONE)
        rows, outlines = shapes.polygons(records)
        zone = np.array([ZONES.index(records[row].require(inputs.ZONE)) for row in rows], dtype=int)
        point, area = Areas(outlines).holding(self._xy)
        size = np.array([outline.area for outline in outlines])
        order = np.lexsort((-size[area], np.maximum(zone[area], _4A - 1)))
        self._underlying[point[order]] = zone[area[order]]

    def zones(self, alignment: Alignment | None, trunk: Bools, buildings: Buildings) -> Ints:
        """``trunk`` tells, for each source of the alignment, whether it has a strip."""
        zone = self._underlying.copy()
        if alignment is not None and trunk.any():
            width = np.array([self._rules.strips.get(name, 0.0) for name in ZONES])[zone]
            tall = (buildings.floors >= STRIP_ENDING_STOREYS) & self._rules.row_ends_strip
            zone[in_strip(self._xy, width, alignment, trunk[alignment.source], buildings, tall)] = (
                _4A
            )
        zones = np.where(self._own >= 0, self._own, ZONES.index(self._rules.default))
        zones[self._open] = np.where(
            self._held[self._open], self._underlying[self._position], zone[self._position]
        )
        return zones
