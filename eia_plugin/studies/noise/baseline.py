"""The levels without the project: each receptor's background, and its level today."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import shapely

from ...geometry.arrays import Bools, Floats, Ints
from ...geometry.scene import Buildings
from ...methods.decibels import energy, level
from ...methods.limits import ZONES
from ...reading.measured import MeasuredSite, floors_of, on_floors
from ...reading.receptors import Receptors
from ...schema.fields import inputs
from ...schema.fields.monitoring import SITE
from ...schema.log import InputError, Log
from ...schema.records import Record
from ...schema.text import later, tr
from .residuals import DOUBTFUL, height_of, mean_residuals, outdoors, warn_of_residuals

#: Metres beyond which a background site may not stand for a target, and within which an existing
#: site outside all outlines still belongs to the nearest.
_FAR, _BESIDE = 500.0, 50.0
#: What the measurements may correct.
CALIBRATIONS = ("existing", "both", "none")
_OWN_SITE = later(
    "targets take their background from their own site, whose role is existing. If it hears a "
    "road that is to be rebuilt, that road counts twice: give today's traffic as a scenario named "
    "existing."
)


@dataclass(frozen=True)
class Baseline:
    """Arrays are (period, receptor), with NaN where there is no level."""

    background: Floats
    existing: Floats
    #: The existing level is the model's, and so compares with a prediction that has no background.
    modelled: Bools
    #: For the report: each target's background site, and the residuals.
    facts: Mapping[str, Any] = field(default_factory=dict)
    #: The decibels that are added to the forecast's sources, if the measurements correct it too.
    correction: Floats | None = None
    #: The model's existing level with no correction, where a residual is doubtful.
    uncorrected: Floats | None = None
    #: No source is the project's, so there is no increment.
    no_project: bool = False
    #: The scenarios that stand for today, and so have no increment.
    todays: Sequence[str] = ()
    #: Of a sum: the sources' energy (scenario, period, receptor) without their runs' corrections.
    by_model: Floats | None = None

    @property
    def gain(self) -> Floats | float:
        """The factor by which `correction` multiplies the sources' energy."""
        return 1.0 if self.correction is None else energy(self.correction)

    @classmethod
    def as_given(cls, receptors: Receptors) -> Baseline:
        background, existing = (
            np.array([receptors.given(field) for field in pair], dtype=float)
            for pair in (inputs.BACKGROUND, inputs.EXISTING)
        )
        return cls(background, existing, np.zeros(existing.shape, dtype=bool))


@dataclass(frozen=True)
class Today:
    """Today's traffic: its energy (period, receptor), and that at any points and heights."""

    energy: Floats
    at: Callable[[Floats, Floats], Floats]


@dataclass(frozen=True)
class Setting:
    """What else a run knows of today."""

    #: One of `CALIBRATIONS`.
    calibrate: str = "existing"
    #: With no scenario of today: the energy (period, receptor) of the other roads and tracks.
    others: Floats | None = None
    #: With no scenario of today: each receptor's class without the project's strips.
    zone: Ints | None = None
    #: With no survey: the background (period, receptor) that an earlier run found.
    background: Floats | None = None

    def __post_init__(self) -> None:
        if self.calibrate not in CALIBRATIONS:
            text = tr("It must be one of: {choices}.").format(choices=", ".join(CALIBRATIONS))
            raise InputError(f"CALIBRATE: {text}")


def earlier_background(receptors: Receptors) -> Floats:
    """The background (period, receptor) in dB that they carry, with a warning if a run found it."""
    records, given = receptors.records, Baseline.as_given(receptors)
    if not records.has(inputs.DERIVED):
        return given.background
    background, existing = (
        np.array([[record[field] for record in records] for field in pair], float)[
            :, receptors.rows
        ]
        for pair in (inputs.BACKGROUND, inputs.EXISTING)
    )
    if (np.isfinite(background) & np.isnan(given.background)).any():
        text = tr("MEASURED is not given, so the background is the one that this result carries.")
        records.log.warn(text, records.table.title)
    if (np.isfinite(existing) & np.isnan(given.existing)).any():
        text = tr(
            "the existing level that its run found is not kept, so increments and the grade may "
            "differ. Give MEASURED again."
        )
        records.log.warn(text, records.table.title)
    return background


class Survey:
    """The monitoring sites, and the receptors that they stand for."""

    def __init__(
        self, sites: Sequence[MeasuredSite], receptors: Receptors, built: Buildings, log: Log
    ) -> None:
        self._receptors, self._built, self._log, self._sites = receptors, built, log, sites
        members = self._members = receptors.members
        self._target = members.target if members else np.full(len(receptors), -1)
        self._quiet = [site for site in sites if site.is_background and site.point is not None]
        #: By target: the site that it names, on each of its floors.
        self._named: dict[int, list[MeasuredSite]] = {}
        for number, record in enumerate(members.targets.records if members and sites else ()):
            if SITE in record:
                self._named[number] = self._site_named(record, number)
        self._used: dict[str, Any] = {}

    def _site_named(self, record: Record, target: int) -> list[MeasuredSite]:
        wanted = str(record[SITE])
        found = [site for site in self._sites if str(site.name) == wanted]
        if found := found or [site for site in self._sites if site.place == wanted]:
            return found
        text = tr("“{name}” names a site that MEASURED does not have. Its sites begin: {ids}.")
        ids = ", ".join(list(dict.fromkeys(str(site.name) for site in self._sites))[:5])
        name = self._members.targets.names[target] if self._members else ""
        cure = text.format(name=name, ids=ids) + tr(" A site indoors cannot stand for a target.")
        raise record.error(SITE, cure)

    def baseline(self, today: Today | None, zone: Ints, setting: Setting | None = None) -> Baseline:
        """A receptor's own measured levels hold. ``zone`` is each one's class."""
        given, setting = Baseline.as_given(self._receptors), setting or Setting()
        is_modelled = today is not None or setting.others is not None
        found = self._backgrounds(is_modelled) if setting.background is None else setting.background
        background = np.where(np.isnan(given.background), found, given.background)
        beside = [site for site in self._sites if not site.is_background]
        residuals: list[dict[str, Any]] = []
        own_sites: dict[str, str] = {}
        correction = uncorrected = None
        if today is None:
            existing = self._measured_rows(beside, zone, setting.zone)
            if setting.others is None and any(site.before_project for site in beside):
                # Nothing of the project is in these readings, and nothing else stands for them.
                own = np.isfinite(existing) & np.isnan(given.background)
                own &= ~np.isin(self._target, list(self._named))
                background = np.where(own, existing, background)
                own_sites = self._note_own_sites(beside, np.unique(self._target[own.any(axis=0)]))
            elif setting.others is not None:
                with_others = level(setting.others + energy(background))
                unmeasured = np.isnan(existing) & np.isfinite(background)
                existing = np.where(unmeasured, with_others, existing)
        else:
            correction, residuals = self._corrections(beside, today)
            existing = by_model = level(today.energy + energy(background))
            if setting.calibrate != "none":
                existing = level(today.energy * energy(correction) + energy(background))
            if any(abs(value or 0) > DOUBTFUL for row in residuals for value in row["residual"]):
                uncorrected = by_model
        if setting.calibrate == "both" and not residuals:
            text = tr(
                "CALIBRATE=both corrects nothing without existing sites in MEASURED, and today's "
                "traffic as a scenario named existing."
            )
            self._log.warn(text)
        open_ = np.isnan(given.existing)
        facts: dict[str, Any] = {"background_sites": self._used, "residuals": residuals}
        facts |= {"own_sites": own_sites, "calibrate": residuals and setting.calibrate}
        facts["today_modelled"] = today is not None
        return Baseline(
            background,
            np.where(open_, existing, given.existing),
            open_ & (today is not None),
            {key: value for key, value in facts.items() if value},
            correction if setting.calibrate == "both" and residuals else None,
            uncorrected,
        )

    def _note_own_sites(self, sites: Sequence[MeasuredSite], targets: Ints) -> dict[str, str]:
        """The names of the existing sites that give some of each target's background."""
        members, names = self._members, {}
        for target in targets.tolist():
            if members:
                members.targets.warn(target, tr(_OWN_SITE))
                own = dict.fromkeys(s.place for s in sites if target in self._targets_of(s))
                names[members.targets.names[target]] = ", ".join(own)
        return names

    def _background_site(self, shape: Any, target: int) -> list[MeasuredSite]:
        """The target's own background site, or else the nearest; on each of its floors."""
        if own := [site for site in self._named.get(target, ()) if site.is_background]:
            return own
        if self._members and target >= 0:
            shape = self._members.targets.shapes[target]
        nearest = min(self._quiet, key=lambda site: site.point.distance(shape), default=None)
        return floors_of(nearest, self._quiet) if nearest else []

    def _backgrounds(self, is_modelled: bool) -> Floats:
        """``is_modelled`` tells that the run computes some of what is heard today."""
        receptors, members = self._receptors, self._members
        levels = np.full((2, len(receptors)), np.nan)
        far = tr("the nearest background site is over 500 m away. Is it typical of the place?")
        for target in np.unique(self._target[self._target >= 0]).tolist() if self._sites else ():
            sites, named = self._background_site(None, target), self._named.get(target, [])
            # A reading beside the road holds the traffic, which would then count twice.
            if members and named and not (is_modelled or any(s.is_background for s in named)):
                members.targets.warn(target, tr(_OWN_SITE))
                sites = named
            if members and sites:
                own = self._target == target
                levels[:, own] = on_floors(sites, receptors.floor[own])
                self._used[members.targets.names[target]] = sites[0].place
                outline = members.targets.shapes[target]
                if sites[0] not in named and sites[0].point.distance(outline) > _FAR:
                    members.targets.warn(target, far)
            elif members:
                text = tr(
                    "targets have no background: no background site is named, or has a point."
                )
                members.targets.warn(target, text)
        free = np.flatnonzero((self._target < 0) & ~receptors.lost)
        if len(free) and self._quiet:
            # All the receptors of a building take the same site.
            _, first, home = np.unique(
                receptors.homes[free], return_index=True, return_inverse=True
            )
            (_, nearest), distance = shapely.STRtree([s.point for s in self._quiet]).query_nearest(
                shapely.points(receptors.xy[free[first]]), return_distance=True, all_matches=False
            )
            for number in np.unique(nearest).tolist():
                own = free[nearest[home] == number]
                sites = floors_of(self._quiet[number], self._quiet)
                levels[:, own] = on_floors(sites, receptors.floor[own])
            for row in receptors.rows[free[first[distance > _FAR]]]:
                receptors.records[row].warn(far)
        elif len(free) and self._sites:
            self._log.warn(
                tr("MEASURED has no background site with a point, so it gives no background.")
            )
        return levels

    def _targets_of(self, site: MeasuredSite) -> list[int]:
        named = [target for target, own in self._named.items() if site in own]
        if self._members is None or site.point is None:
            return named
        distance = shapely.distance(self._members.targets.shapes, site.point)
        return list({*named, *[int(distance.argmin())] * bool(distance.min() <= _BESIDE)})

    def _measured_rows(
        self, sites: Sequence[MeasuredSite], zone: Ints, zone_today: Ints | None
    ) -> Floats:
        """The existing sites' levels (period, receptor): of those that serve it, the nearest floor."""
        serves = np.zeros((len(sites), len(self._receptors)), dtype=bool)
        for number, site in enumerate(sites):
            targets = [t for t in self._targets_of(site) if t in self._target]
            if not targets:
                text = tr(
                    "existing sites at no target are not used. With today's traffic as a scenario "
                    "named existing, they correct the model."
                )
                self._log.warn(text, "MEASURED", site.name)
            for target in targets:
                today = zone if zone_today is None else zone_today
                served = self._served(site, target, zone, today)
                serves[number, served] = True
                if (site.floor or 1) > self._receptors.floor[served].max(initial=1):
                    text = tr(
                        "existing sites are above the top floor of their row of buildings. Check "
                        "the site's place, and the buildings' storeys."
                    )
                    self._log.warn(text, "MEASURED", site.label)
        return on_floors(sites, self._receptors.floor, serves)

    def _served(self, site: MeasuredSite, target: int, zone: Ints, zone_today: Ints) -> Ints:
        """The target's receptors in the row and the zone of the one that is nearest to a site.

        The project's strip parts them only if it may be there today, and the site may be in it.
        """
        own = np.flatnonzero(self._target == target)
        row = np.asarray(self._members and self._members.row)[own]
        points = shapely.points(self._receptors.xy[own])
        nearest = np.argmin(shapely.distance(points, site.point) if site.point else row)
        zone, zone_today = zone[own], zone_today[own]
        unbuilt = site.off_strip | (zone == ZONES.index("4a"))
        same = (zone == zone[nearest]) | (unbuilt & (zone_today == zone_today[nearest]))
        return np.asarray(own[(row == row[nearest]) & same])

    def _corrections(
        self, sites: Sequence[MeasuredSite], today: Today
    ) -> tuple[Floats, list[dict[str, Any]]]:
        """(period, receptor) in dB; and each site's row for the report."""
        for site in (site for site in sites if site.point is None):
            self._log.warn(tr("existing sites with no point are not used."), "MEASURED", site.name)
        sites = [site for site in sites if site.point is not None]
        correction = np.zeros((2, len(self._receptors)))
        if not sites:
            self._log.note(tr("Today's level is the model's, with no measurement to correct it."))
            return correction, []
        height = np.array([height_of(site, self._built) for site in sites])
        xy = np.array(
            [outdoors(site, own, self._built, self._log) for site, own in zip(sites, height)]
        )
        targets = [self._targets_of(site) for site in sites]
        quiet = [self._background_site(s.point, next(iter(t), -1)) for s, t in zip(sites, targets)]
        background = np.hstack([on_floors(q, np.array([s.storey])) for s, q in zip(sites, quiet)])
        measured, modelled = (
            np.array([site.levels for site in sites]).T,
            level(today.at(xy, height)),
        )
        traffic = level(energy(measured) - energy(background))
        residual = traffic - modelled
        warn_of_residuals(sites, measured, residual, self._log)
        correction = mean_residuals(residual, targets, self._target)
        names: list[str] = list(self._members.targets.names) if self._members else []
        columns = {"measured": measured, "background": background, "traffic": traffic}
        columns |= {"modelled": modelled, "residual": residual}
        return correction, [
            {
                "site": site.label,
                "target": ", ".join(names[target] for target in targets[n]),
                **{
                    k: [x if x == x else None for x in v[:, n].tolist()] for k, v in columns.items()
                },
            }
            for n, site in enumerate(sites)
        ]
