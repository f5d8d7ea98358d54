"""The course of every noise study: read the site, find the receptors, predict and assess."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...geometry.arrays import Bools, Floats, Ints
from ...methods.decibels import gain
from ...propagation.levels import Prediction, predict
from ...propagation.settings import Propagation
from ...reading.measured import read_measured
from ...reading.receptors import Placement, Receptors, check_corridor, find_receptors
from ...reading.site import Surroundings, read_site
from ...reading.walls import check_walls
from ...schema.field import Field
from ...schema.fields import inputs, outputs
from ...schema.log import InputError, Log, Progress, between, part_of, unwatched
from ...schema.result import Columns, Result, objects, side_words
from ...schema.text import later, tr
from ..zoning import ZoneRules, Zoning
from .assessment import Heard, assess, together, worst_by_building
from .baseline import Baseline, Setting, Survey, Today, earlier_background
from .line_ids import told_apart
from .new_walls import with_today_unwalled
from .run_facts import as_it_is, fronts, lines_heard, others_at_sites, railways_today
from .sources import SourceGroup, SourceMaker, Sources
from .target_places import target_places
from .terms_table import corrected, term_columns, terms_table

MOST_TERM_ROWS = 10_000_000


@dataclass(frozen=True)
class NoiseJob:
    surroundings: Surroundings
    propagation: Propagation = field(default_factory=Propagation)
    placement: Placement = field(default_factory=Placement)
    zoning: ZoneRules = field(default_factory=ZoneRules)
    #: How many sources of each receptor get rows of their own in the terms table; 0 for no table.
    listed: int = 0
    #: The table has only so many receptors, those that exceed most; None for all.
    listed_at: int | None = None
    #: What the measurements correct: the ``existing`` level, ``both`` it and the forecast, or ``none``.
    calibrate: str = "existing"


@dataclass(frozen=True)
class NoiseResults:
    points: Result
    buildings: Result | None
    terms: Result | None


def assess_noise(
    make: SourceMaker, job: NoiseJob, log: Log, progress: Progress = unwatched
) -> NoiseResults:
    study = NoiseStudy(job, log)
    sources = study.sources(make)
    receptors = study.receptors(sources)
    results = study.run(sources, receptors, progress)
    placed = job.surroundings.receptors is None and receptors.members is None
    if placed and len(set(receptors.host)) < len(study.site.buildings):
        columns = results.points.columns
        over = (
            np.fmax(*(columns[a] - columns[b] for a, b in zip(outputs.CONTRIBUTION, outputs.LIMIT)))
            > 0
        )
        check_corridor(columns[outputs.DIST][over], job.placement.corridor, log)
    return results


class NoiseStudy:
    def __init__(self, job: NoiseJob, log: Log) -> None:
        self.job, self.log = job, log
        self.site, self.layer = read_site(job.surroundings, log)
        if self.site.barriers:
            log.rely_on(later("The share of a source that a finite barrier hides"))
        if len(self.site.buildings) and job.propagation.screening == "geometry":
            log.rely_on(later("Diffraction over roofs by GB/T 17247.2"))

    def sources(self, make: SourceMaker) -> Sources:
        return self.all_sources([make])[0]

    def all_sources(self, makers: Sequence[SourceMaker]) -> list[Sources]:
        """The layers that are heard together, against all of which the barriers' places are checked."""
        job = self.job
        layers = [with_today_unwalled(m, self.site, job.propagation, self.log) for m in makers]
        if job.surroundings.barriers:
            ways = {s.kind: way for s in layers if (way := s.as_built.alignment)}
            check_walls(self.site, ways, job.surroundings.barriers.title, self.log)
        return told_apart(layers, self.log.account)

    def receptors(self, sources: Sources, *more: Sources) -> Receptors:
        return find_receptors(
            self.job.surroundings.receptors,
            self.layer,
            np.concatenate([layer.shapes for layer in (sources, *more)]),
            self.job.placement,
            self.log,
        )

    def run(
        self, sources: Sources, receptors: Receptors, progress: Progress = unwatched
    ) -> NoiseResults:
        job = self.job
        few = bool(job.listed) and (job.listed_at or len(receptors)) < len(receptors)
        heard, terms = self.hear(sources, receptors, progress, 0 if few else job.listed)
        baseline = self.baseline([sources], {s: [s] for s in sources.scenarios}, heard, receptors)
        results = self.results([sources], receptors, heard, baseline, terms)
        if few:
            excess = np.fmax(*(results.points.columns[field] for field in outputs.EXCEEDANCE))
            forecast = [not inputs.TODAY.search(name) for name in sources.scenarios]
            excess = excess.reshape(len(forecast), -1)[forecast if any(forecast) else slice(None)]
            worst = np.argsort(-np.fmax.reduce(excess), kind="stable")[: job.listed_at]
            terms = self.hear(sources, receptors, between(progress, 1, 1), only=np.sort(worst))[1]
            results = replace(results, terms=_terms(terms, receptors, baseline))
        return results

    def hear(
        self,
        sources: Sources,
        receptors: Receptors,
        progress: Progress = unwatched,
        listed: int | None = None,
        only: Ints | None = None,
    ) -> tuple[Heard, list[Columns]]:
        """With the parts of the terms table, if ``listed`` or else the job asks for it."""
        job, order = self.job, list(sources.scenarios)
        listed = job.listed if listed is None else listed
        self._check_size(sources, len(receptors if only is None else only), listed)
        zoning = Zoning(receptors, job.surroundings.zones, job.zoning, self.log)
        live = np.flatnonzero(~receptors.lost & ~receptors.inside)
        live = live if only is None else np.intersect1d(live, only)
        xy, height = receptors.xy[live], receptors.height[live]
        added = sources.addition(xy) if sources.addition else None
        tally, terms = _Tally(sources, len(receptors), live), []
        for number, group in enumerate(sources.groups):
            watch = part_of(progress, number, len(sources.groups))
            found = predict(group.model, group.emission, xy, height, listed, watch)
            rows = [order.index(name) for name in group.scenarios]
            factor = 1 if added is None else gain(added)
            tally.add(
                rows,
                group,
                replace(found, energy=found.energy * factor, others=found.others * factor),
            )
            tally.zone[rows] = self._zones(zoning, group)
            if listed:
                terms.append(term_columns(found, group, receptors, live, added))
        about = {**tally.about, outputs.SIDE: side_words(tally.about[outputs.SIDE])}
        has_others = any(group.emission.own is not None for group in sources.groups)
        others = tally.others if has_others else None
        return Heard(
            order, tally.energy, tally.zone, zoning.given, about, tally.flags, others
        ), terms

    def baseline(
        self,
        layers: Sequence[Sources],
        scenarios: Mapping[str, Sequence[str]],
        heard: Heard,
        receptors: Receptors,
    ) -> Baseline:
        """``scenarios`` names, for each that was heard, the one that it takes from each layer."""
        # What is yet to be built takes no part in these levels.
        walled, layers = any(s.unwalled for s in layers), [s.unwalled or s for s in layers]
        job, today = self.job, self._today(layers, scenarios, heard, receptors)
        measured = job.surroundings.measured
        railways = railways_today(layers)
        sites = read_measured(measured, self.log, railways) if measured else []
        survey = Survey(sites, receptors, self.site.buildings, self.log)
        setting = Setting(job.calibrate)
        if not measured:
            setting = replace(setting, background=earlier_background(receptors))
        if today is None:
            if walled and heard.others is not None:
                heard = together([self.hear(s, receptors, listed=0)[0] for s in layers], scenarios)
            setting = replace(setting, others=self._others_today(heard))
            if any(not site.is_background for site in sites):
                setting = replace(setting, zone=self._zones_today(layers, receptors))
        has_project = any(group.has_project for layer in layers for group in layer.groups)
        if not has_project:
            self.log.note(tr("No source is the project's, so there is no increment."))
        found = survey.baseline(today, heard.zone[0], setting)
        # A boundary is judged by what is emitted, so the survey's background is not for it.
        own = Baseline.as_given(receptors).background
        background = np.where(receptors.standing.boundary, own, found.background)
        facts = {
            "lines": lines_heard(layers) if layers[0].kind != "plant" else None,
            "others_at_sites": others_at_sites(layers, sites, self.site.buildings),
            "without_trains": any(site.without_trains for site in sites),
            "fronts": fronts(layers, receptors, heard.zone.max(axis=0)),
        }
        return replace(
            found,
            background=background,
            no_project=not has_project,
            todays=as_it_is(scenarios),
            facts={**found.facts, **{key: value for key, value in facts.items() if value}},
        )

    def _today(
        self,
        layers: Sequence[Sources],
        scenarios: Mapping[str, Sequence[str]],
        heard: Heard,
        receptors: Receptors,
    ) -> Today | None:
        """What today's traffic brings, if a scenario is that."""
        name = next((s for s, own in scenarios.items() if any(map(inputs.TODAY.search, own))), None)
        if name is None:
            return None
        parts = [(s.only(own), inputs.TODAY.search(own)) for s, own in zip(layers, scenarios[name])]

        def at(xy: Floats, height: Floats) -> Floats:
            # In a layer with no traffic of today, the project's lines are yet to be built.
            found = [
                layer.energies(xy, height) if is_built else layer.other_energies(xy, height)
                for layer, is_built in parts
            ]
            return np.asarray(np.sum(found, axis=0))

        if all(is_built for _, is_built in parts):
            return Today(heard.total[heard.scenarios.index(name)], at)
        return Today(at(np.nan_to_num(receptors.xy), receptors.height), at)

    def _others_today(self, heard: Heard) -> Floats | None:
        """The other sources' energy (period, receptor): the least of any scenario."""
        if heard.others is None:
            return None
        least = np.fmin.reduce(heard.others)
        if not np.allclose(heard.others, least, rtol=1e-3, equal_nan=True):
            text = tr(
                "The other roads and tracks count in the existing level as in their quietest "
                "scenario. Give today's traffic as a scenario named existing."
            )
            self.log.note(text)
        return np.asarray(least)

    def _zones_today(self, layers: Sequence[Sources], receptors: Receptors) -> Ints:
        """Each receptor's class without the strips of the project's lines."""
        zoning = Zoning(receptors, self.job.surroundings.zones, self.job.zoning, self.log)
        zones = []
        for group in (layer.groups[0] for layer in layers):
            own = True if group.emission.own is None else group.emission.own
            trunk = np.empty(0, bool) if group.trunk is None else group.trunk[0] & ~np.asarray(own)
            zones.append(zoning.zones(group.alignment, trunk, self.site.buildings))
        return np.asarray(np.max(zones, axis=0))

    def results(
        self,
        layers: Sequence[Sources],
        receptors: Receptors,
        heard: Heard,
        baseline: Baseline,
        terms: list[Columns],
    ) -> NoiseResults:
        job = self.job
        points = assess(receptors, heard, job.zoning, baseline)
        if receptors.members:
            widths = Zoning(receptors, job.surroundings.zones, job.zoning, self.log).strip_widths()
            places = target_places(layers, receptors, self.site, widths)
            points = replace(points, attached={**(points.attached or {}), "places": places})
        buildings = worst_by_building(points, receptors, self.layer) if self.layer else None
        return NoiseResults(
            points, buildings, _terms(terms, receptors, baseline) if terms else None
        )

    def _zones(self, zoning: Zoning, group: SourceGroup) -> Ints:
        if group.trunk is None:
            return zoning.zones(None, np.empty(0, dtype=bool), self.site.buildings)
        # A line with no traffic today is yet to be built, and has no strip today.
        today = np.array([bool(inputs.TODAY.search(name)) for name in group.scenarios])
        trunk = group.trunk & (group.runs | ~today[:, None])
        distinct, which = np.unique(trunk, axis=0, return_inverse=True)
        return np.array(
            [zoning.zones(group.alignment, trunk, self.site.buildings) for trunk in distinct]
        )[which.ravel()]

    def _check_size(self, sources: Sources, receptors: int, listed: int) -> None:
        listed = min(listed, max(len(group.ids) for group in sources.groups))
        count = 2 * receptors * len(sources.scenarios) * listed
        if count > MOST_TERM_ROWS:
            text = tr(
                "The terms table could have {count} rows; the limit is {limit}. "
                "Lower TERMS_SOURCES, or ask for it on fewer receptors."
            )
            raise InputError(text.format(count=count, limit=MOST_TERM_ROWS))


def _terms(parts: list[Columns], receptors: Receptors, baseline: Baseline) -> Result:
    if baseline.correction is not None:
        parts = [corrected(part, receptors, baseline.correction) for part in parts]
    return terms_table(parts)


class _Tally:
    """The groups' predictions, gathered for all scenarios and receptors."""

    def __init__(self, sources: Sources, receptors: int, live: Ints) -> None:
        self._shape = shape = len(sources.scenarios), receptors
        self._live = live
        self.energy: Floats = np.zeros((shape[0], 2, shape[1]))
        self.others = np.zeros_like(self.energy)
        self.zone = np.zeros(shape, dtype=int)
        measures = (*outputs.PLACE_FIELDS, *sources.groups[0].extras)
        self.about: dict[Field, NDArray[Any]] = {
            measure: np.full(shape, np.nan) for measure in measures
        }
        self.about[outputs.SOURCE] = np.full(shape, None)
        self.flags: dict[str, Bools] = {}

    def add(self, rows: list[int], group: SourceGroup, found: Prediction) -> None:
        row, scenario = np.array(rows)[:, None], np.arange(len(rows))[:, None]
        cells = row, self._live
        self.energy[row[..., None], np.arange(2)[:, None], self._live] = found.energy
        self.others[row[..., None], np.arange(2)[:, None], self._live] = found.others
        self.energy[rows] += np.where(group.known, 0.0, np.nan)[..., None]
        self.about[outputs.SOURCE][cells] = objects([*group.ids, None])[found.source]
        for measure in self.about.keys() & found.measures.keys():
            self.about[measure][cells] = found.measures[measure]
        flags = {
            flag: values[scenario, found.source] & (found.source >= 0)
            for flag, values in group.flags.items()
        }
        flags |= {
            flag: check(found.measures) for flag, check in group.checks.items() if found.measures
        }
        for flag, raised in (flags | found.flags).items():
            self.flags.setdefault(flag, np.zeros(self._shape, dtype=bool))[cells] = raised
