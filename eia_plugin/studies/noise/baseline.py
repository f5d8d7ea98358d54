"""The levels without the project: each receptor's background, and its level today."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import shapely

from ...geometry.arrays import Bools, Floats, Ints
from ...geometry.receptors import FACADE_OFFSET
from ...geometry.scene import Buildings
from ...methods.decibels import energy, level
from ...reading.measured import MeasuredSite
from ...reading.receptors import Receptors
from ...schema.fields import inputs
from ...schema.fields.monitoring import SITE
from ...schema.log import Log
from ...schema.records import Record
from ...schema.text import tr

#: Metres beyond which a background site may not stand for a target, and within which an existing
#: site outside all outlines still belongs to the nearest.
_FAR, _BESIDE = 500.0, 50.0
#: A residual of more decibels than this casts doubt on the traffic or the measurement.
DOUBTFUL = 3.0


@dataclass(frozen=True)
class Baseline:
    """Arrays are (period, receptor), with NaN where there is no level."""

    background: Floats
    existing: Floats
    #: The existing level is the model's, and so compares with a prediction that has no background.
    modelled: Bools
    #: For the report: each target's background site, and the residuals.
    facts: Mapping[str, Any] = field(default_factory=dict)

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


class Survey:
    """The monitoring sites, and the receptors that they stand for."""

    def __init__(
        self, sites: Sequence[MeasuredSite], receptors: Receptors, built: Buildings, log: Log
    ) -> None:
        self._receptors, self._built, self._log, self._sites = receptors, built, log, sites
        members = self._members = receptors.members
        self._target = members.target if members else np.full(len(receptors), -1)
        self._quiet = [site for site in sites if site.is_background and site.point is not None]
        #: By target: the site that it names.
        self._named: dict[int, MeasuredSite] = {}
        for number, record in enumerate(members.targets.records if members and sites else ()):
            if SITE in record:
                self._named[number] = self._site_named(record, number)
        self._used: dict[str, Any] = {}

    def _site_named(self, record: Record, target: int) -> MeasuredSite:
        for site in self._sites:
            if str(site.name) == str(record[SITE]):
                return site
        text = tr("“{name}” names a site that MEASURED does not have. Its sites begin: {ids}.")
        ids = ", ".join(str(site.name) for site in self._sites[:5])
        name = self._members.targets.names[target] if self._members else ""
        raise record.error(SITE, text.format(name=name, ids=ids))

    def baseline(self, today: Today | None, zone: Ints) -> Baseline:
        """A receptor's own measured levels hold. ``zone`` is each one's class."""
        given = Baseline.as_given(self._receptors)
        background = np.where(np.isnan(given.background), self._backgrounds(), given.background)
        beside = [site for site in self._sites if not site.is_background]
        residuals: list[dict[str, Any]] = []
        if today is None:
            existing = self._measured_rows(beside, zone)
        else:
            correction, residuals = self._corrections(beside, today)
            existing = level(today.energy * energy(correction) + energy(background))
        open_ = np.isnan(given.existing)
        facts = {"background_sites": self._used, "residuals": residuals}
        return Baseline(
            background,
            np.where(open_, existing, given.existing),
            open_ & (today is not None),
            {key: value for key, value in facts.items() if value},
        )

    def _background_site(self, shape: Any, target: int) -> MeasuredSite | None:
        if target in self._named and self._named[target].is_background:
            return self._named[target]
        if self._members and target >= 0:
            shape = self._members.targets.shapes[target]
        return min(self._quiet, key=lambda site: site.point.distance(shape), default=None)

    def _backgrounds(self) -> Floats:
        receptors, members = self._receptors, self._members
        levels = np.full((2, len(receptors)), np.nan)
        far = tr("the nearest background site is over 500 m away. Is it typical of the place?")
        for target in np.unique(self._target[self._target >= 0]).tolist() if self._sites else ():
            site = self._background_site(None, target)
            if members and site:
                levels[:, self._target == target] = np.array(site.levels)[:, None]
                self._used[members.targets.names[target]] = str(site.name)
                outline = members.targets.shapes[target]
                if site is not self._named.get(target) and site.point.distance(outline) > _FAR:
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
            levels[:, free] = np.array([site.levels for site in self._quiet])[nearest[home]].T
            for row in receptors.rows[free[first[distance > _FAR]]]:
                receptors.records[row].warn(far)
        elif len(free) and self._sites:
            self._log.warn(
                tr("MEASURED has no background site with a point, so it gives no background.")
            )
        return levels

    def _targets_of(self, site: MeasuredSite) -> list[int]:
        named = [target for target, own in self._named.items() if own is site]
        if self._members is None or site.point is None:
            return named
        distance = shapely.distance(self._members.targets.shapes, site.point)
        return list({*named, *[int(distance.argmin())] * bool(distance.min() <= _BESIDE)})

    def _measured_rows(self, sites: Sequence[MeasuredSite], zone: Ints) -> Floats:
        """Each site serves the row and zone of its target's receptor that is nearest to it."""
        receptors, members = self._receptors, self._members
        sums, counts = np.zeros((2, 2, len(receptors)))
        for site in sites:
            targets = [t for t in self._targets_of(site) if t in self._target]
            if not targets:
                text = tr(
                    "existing sites at no target are not used. With today's traffic as a scenario "
                    "named existing, they correct the model."
                )
                self._log.warn(text, "MEASURED", site.name)
            for target in targets if members else ():
                own, row = (
                    np.flatnonzero(self._target == target),
                    np.asarray(members and members.row),
                )
                points = shapely.points(receptors.xy[own])
                nearest = own[
                    np.argmin(shapely.distance(points, site.point) if site.point else row[own])
                ]
                served = own[(row[own] == row[nearest]) & (zone[own] == zone[nearest])]
                sums[:, served] += energy(site.levels)[:, None]
                counts[:, served] += np.isfinite(site.levels)[:, None]
        return level(sums / np.maximum(counts, 1))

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
        xy, height = (
            np.array([self._outdoors(s) for s in sites]),
            np.array([s.height for s in sites]),
        )
        targets = [self._targets_of(site) for site in sites]
        quiet = [self._background_site(s.point, next(iter(t), -1)) for s, t in zip(sites, targets)]
        background = np.array([site.levels if site else (np.nan, np.nan) for site in quiet]).T
        measured, modelled = (
            np.array([site.levels for site in sites]).T,
            level(today.at(xy, height)),
        )
        traffic = level(energy(measured) - energy(background))
        residual = traffic - modelled
        self._doubt(sites, measured, residual)
        for period, values in enumerate(residual):
            known = np.isfinite(values)
            correction[period] = values[known].mean() if known.any() else 0.0
            for target in {target for own in targets for target in own}:
                if (own := known & [target in each for each in targets]).any():
                    correction[period, self._target == target] = values[own].mean()
        names: list[str] = list(self._members.targets.names) if self._members else []
        columns = {"measured": measured, "background": background, "traffic": traffic}
        columns |= {"modelled": modelled, "residual": residual}
        return correction, [
            {
                "site": str(site.name),
                "target": ", ".join(names[target] for target in targets[n]),
                **{
                    k: [x if x == x else None for x in v[:, n].tolist()] for k, v in columns.items()
                },
            }
            for n, site in enumerate(sites)
        ]

    def _doubt(self, sites: Sequence[MeasuredSite], measured: Floats, residual: Floats) -> None:
        for site, levels, values in zip(sites, measured.T, residual.T):
            if (np.isnan(values) & np.isfinite(levels)).any():
                text = tr(
                    "existing sites that are no louder than the background, or that no traffic "
                    "reaches, correct nothing."
                )
                self._log.warn(text, "MEASURED", site.name)
            if (np.abs(values) > DOUBTFUL).any():
                text = tr(
                    "at site {site}, measured less modelled is {residual:+.1f} dB. Check today's "
                    "traffic, the speeds and the site's place."
                )
                worst = values[np.nanargmax(np.abs(values))]
                self._log.warn(text.format(site=site.name, residual=worst), "MEASURED")

    def _outdoors(self, site: MeasuredSite) -> Floats:
        """A site that was noted within a footprint stood outside its nearest wall."""
        xy = shapely.get_coordinates(site.point)[:1]
        _, building = self._built.holding(xy)
        if not len(building) or site.height > self._built.height[building].max():
            return np.asarray(xy[0])
        text = tr("sites inside a building are taken 1 m outside its nearest wall.")
        self._log.warn(text, "MEASURED", site.name)
        round_it = (
            self._built.shapes[building[0]].buffer(FACADE_OFFSET, join_style="mitre").boundary
        )
        return np.asarray(shapely.get_coordinates(shapely.shortest_line(round_it, site.point))[0])
