"""What a design starts from: the sources in every forecast year, the receptors, and the levels before."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from itertools import product
from typing import cast

import numpy as np
import shapely

from ...geometry.arrays import Bools, Floats, Ints
from ...geometry.scene import Barrier
from ...geometry.walls.lines import beside_sources, is_on_deck, joined
from ...geometry.walls.panels import Panels, keep_clear
from ...geometry.walls.standing import SLIVER, Shared, shared_stretches, unbarred_parts
from ...methods.decibels import energy, gain
from ...propagation.lines import LineModel
from ...propagation.trials import KeptPanelTrials, PanelTrials
from ...reading import shapes
from ...reading.buildings import BuildingLayer
from ...schema.fields import inputs, outputs
from ...schema.log import InputError, Log, Progress, part_of
from ...schema.records import Records, Table
from ...schema.result import Columns, Result, objects
from ...schema.text import later, tr
from ..noise.assessment import Heard, assess, together, worst_by_building
from ..noise.new_walls import as_it_stands
from ..noise.sources import SourceMaker, Sources
from ..noise.study import NoiseJob, NoiseResults, NoiseStudy
from ..scenario_matching import match_scenarios, named_scenario
from .other_levels import other_energies
from .rules import WallRules
from .years import by_case, by_year, each_in_its_year, in_years


def model_of(layer: Sources) -> LineModel:
    return cast(LineModel, layer.groups[0].model)


class Situation:
    """Energies are (case, receptor), as in `years`, and are of all the lines, the project's or not.

    What ``other_levels`` bring is lowered by no wall, and so goes with the background.
    """

    def __init__(
        self,
        makers: Sequence[SourceMaker],
        job: NoiseJob,
        rules: WallRules,
        log: Log,
        progress: Progress,
        other_levels: Sequence[Table] = (),
    ) -> None:
        self.rules, self.log, self._job = rules, log, job
        self.study = study = NoiseStudy(replace(job, listed=0), log)
        layers = study.all_sources(makers)
        if not layers or any(layer.kind == "plant" for layer in layers):
            raise InputError(tr("Give ROADS, TRACKS or both."))
        #: The new walls of the layer of barriers. They are measures, so no level "before" has them.
        self.given = [wall for wall in study.site.barriers if wall.is_new]
        layers, study.site = [s.unwalled or s for s in layers], as_it_stands(study.site)
        if self.given:
            text = tr(
                "The {count} new barriers that were given are priced among the measures, and the "
                "levels before are without them. No other wall is designed along them."
            )
            log.note(text.format(count=len(self.given)))
        self.receptors = study.receptors(*layers)
        scenarios = match_scenarios([layer.scenarios for layer in layers], log)
        parts = [
            study.hear(layer, self.receptors, part_of(progress, n, len(layers)))[0]
            for n, layer in enumerate(layers)
        ]
        heard = together(parts, scenarios)
        self.baseline = study.baseline(layers, scenarios, heard, self.receptors)
        self._other = other_energies(other_levels, self.receptors, scenarios, log)
        points = self._assess(heard)
        #: The scenarios that are judged, the one that the design is named for first.
        self.years = self._years(scenarios, points)
        self.scenario, count = self.years[0], len(self.years)
        log.rely_on(later("How far a barrier runs past the buildings that it protects"))
        self._names = {year: scenarios[year] for year in self.years}
        own_names = list(zip(*self._names.values()))
        self._all = [layer.among(names) for layer, names in zip(layers, own_names)]
        #: For each year, its layers.
        self.year_layers = [
            [layer.only(name) for layer, name in zip(layers, own)] for own in self._names.values()
        ]
        self.layers = self.year_layers[0]
        #: What the measurements multiply the model's energies by.
        self.gain = np.tile(self.baseline.gain * np.ones((2, len(self.receptors))), (count, 1))
        #: The project's part, by the kind of source.
        self.by_layer = {
            layer.kind: self.gain
            * np.concatenate([part.energy[part.scenarios.index(n)] for n in names])
            for layer, part, names in zip(layers, parts, own_names)
        }
        rows = [list(heard.scenarios).index(year) for year in self.years]
        self.heard = heard.only(rows[0])
        #: With no new wall: in every year, and in the first.
        self.before_years = in_years(points, self.years)
        self.before = in_years(points, self.years[:1])
        self.now = np.nan_to_num(np.concatenate(heard.total[rows])) * self.gain
        #: What the other results bring.
        self.other = np.zeros_like(self.now)
        if self._other:
            self.other = np.concatenate([self._other[year] for year in self.years])
        self.background = np.tile(energy(self.baseline.background), (count, 1)) + self.other
        self.limit = by_case(self.before_years, outputs.LIMIT, count)
        #: (year, receptor)
        self.zones = self.before_years.columns[inputs.ZONE].reshape(count, -1)
        #: The energy that the sources may bring.
        judged = (self.now + self.other > 0) & np.isfinite(self.limit)
        self.goals = np.where(judged, energy(self.limit) - self.background, np.inf)
        if rules.goal is not None:
            given = job.surroundings.receptors is not None
            wanted_at = ((self.now > self.goals).any(axis=0) | given) & np.isfinite(self.goals)
            self.goals = np.where(wanted_at, self.now * energy(-rules.goal), np.inf)
        #: The goals that the walls are designed for: with a named scenario, only its own.
        self.allowed = self.goals.copy()
        self.allowed[2 if rules.scenario else 2 * count :] = np.inf

    def _assess(self, heard: Heard) -> Result:
        """The rows, with the other results among the other sources."""
        if self._other:
            # Their own runs have corrected them, so this one's correction is taken out beforehand.
            other = np.array([self._other[name] for name in heard.scenarios]) / self.baseline.gain
            heard = replace(heard, others=other if heard.others is None else heard.others + other)
        return assess(self.receptors, heard, self._job.zoning, self.baseline)

    def _years(self, scenarios: Mapping[str, Sequence[str]], points: Result) -> list[str]:
        """The forecasts; first the named one, or else that with the greatest sum of exceedances."""
        names = list(scenarios)
        forecasts = [name for name in names if not any(map(inputs.TODAY.search, scenarios[name]))]
        forecasts = forecasts or names[:1]
        over, loud = (
            np.nan_to_num(by_case(in_years(points, forecasts), pair, len(forecasts)), nan=-np.inf)
            for pair in (outputs.EXCEEDANCE, outputs.CONTRIBUTION)
        )
        over = np.maximum(by_year(over).max(axis=1), 0).sum(axis=1)
        worst = np.lexsort((energy(by_year(loud)).sum(axis=(1, 2)), over))[-1]
        first = named_scenario(self.rules.scenario or forecasts[worst], names)
        years = [first, *(name for name in forecasts if name != first)]
        if self.rules.scenario or len(years) == 1:
            self.log.note(tr("The barriers are designed for scenario {name}.").format(name=first))
        else:
            text = tr("The barriers are designed for scenario {name}, and for {others} as well.")
            self.log.note(text.format(name=first, others=", ".join(years[1:])))
        return years

    def behind(
        self, walls: Sequence[Barrier], some: Ints, progress: Progress, estimated: bool = False
    ) -> Floats:
        """What some receptors hear behind more walls: from the engine, or from their kept paths."""
        xy, height = self.receptors.xy[some], self.receptors.height[some]
        total = np.zeros((len(self.years), 2, len(some)))
        steps = [(n, group) for n, layer in enumerate(self._all) for group in layer.groups]
        for step, (n, group) in enumerate(steps):
            watch, addition = part_of(progress, step, len(steps)), self._all[n].addition
            walled = self._all[n].new_walls(group, walls)
            found = (walled.estimated if estimated else walled.heard)(xy, height, watch).sum(axis=0)
            found *= gain(addition(xy)) if addition else 1
            for year, names in enumerate(self._names.values()):
                if names[n] in group.scenarios:
                    total[year] += found[group.scenarios.index(names[n])]
        return np.asarray(np.concatenate(total) * self.gain[:, some])

    def panel_trials(
        self,
        year: int,
        layer: int,
        panels: Sequence[Barrier],
        standing: Sequence[Barrier],
        estimated: bool,
    ) -> PanelTrials:
        """For one layer in one year, behind some walls; ``estimated`` as in `behind`."""
        name, sources = self._names[self.years[year]][layer], self._all[layer]
        group = next(group for group in sources.groups if name in group.scenarios)
        walled, heights = sources.new_walls(group, standing), self.rules.heights
        if estimated and walled.has_kept_paths:
            return KeptPanelTrials(walled, group.scenarios.index(name), panels, heights)
        return PanelTrials(walled.built, group.among([name]).emission, panels, heights)

    def energies(self, points: Result) -> Floats:
        """(case, receptor), from every year's rows: of all the lines, the project's or not."""
        pairs = (p for p in (outputs.CONTRIBUTION, outputs.OTHERS) if p[0] in points.columns)
        whole = np.sum([energy(by_case(points, pair, len(self.years))) for pair in pairs], axis=0)
        lines = whole - self.other
        # Where no line is heard, the subtraction leaves only rounding.
        return np.asarray(np.where(lines > 1e-9 * whole, lines, 0))

    def after_years(self, walls: Sequence[Barrier], progress: Progress) -> Result:
        """Every year's rows, as the noise tools would give them with these walls."""
        if not walls:
            return self.before_years
        parts = [
            self.study.hear(
                layer.behind(walls), self.receptors, part_of(progress, n, len(self._all)), 0
            )[0]
            for n, layer in enumerate(self._all)
        ]
        heard = together(parts, self._names)
        return in_years(self._assess(heard), self.years)

    def assessed(self, walls: Sequence[Barrier], progress: Progress) -> NoiseResults:
        """As the noise tools would give them with these walls, in the first year."""
        first = np.zeros(len(self.receptors), dtype=int)
        return self.shown(walls, self.after_years(walls, progress), first)

    def shown(self, walls: Sequence[Barrier], after: Result, year: Ints) -> NoiseResults:
        """The results with one row for each receptor: that of its own year in ``after``."""
        self.study.job, terms = self._job, list[Columns]()
        for number in np.unique(year).tolist() if self._job.listed else ():
            for layer in self.year_layers[number]:
                only = np.flatnonzero(year == number)
                terms += [
                    {
                        **t,
                        inputs.SCENARIO: np.full(len(t[outputs.LEVEL]), self.years[number], object),
                    }
                    for t in self.study.hear(layer.behind(walls), self.receptors, only=only)[1]
                ]
        results = self.study.results(self.layers, self.receptors, self.heard, self.baseline, terms)
        points = replace(each_in_its_year(after, year), attached=results.points.attached)
        buildings = _buildings(points, self, self.study.layer) if self.study.layer else None
        return NoiseResults(points, buildings, results.terms)

    @cached_property
    def lines(self) -> list[tuple[Barrier, str]]:
        """Where walls could stand, each with the kind of source that it is beside."""
        rules, slope = self.rules, self.study.site.side_slope
        if rules.candidates is None:
            return [
                (replace(line, nrc=rules.nrc), layer.kind)
                for layer in self.layers
                for line in beside_sources(
                    model_of(layer).alignment, rules.margin, slope, layer.groups[0].of_project
                )
            ]
        drawn = [
            Barrier(
                xyz[:, :2],
                0.0,
                record[inputs.BARRIER_ELEV],
                record.values.get(inputs.NRC, rules.nrc),
            )
            for record in Records(rules.candidates, (inputs.BARRIER_ELEV, inputs.NRC), self.log)
            for xyz in shapes.lines(record)
        ]
        return [(line, self.beside(line).kind) for line in joined(drawn)]

    def beside(self, wall: Barrier) -> Sources:
        """The layer whose project line a wall is nearest to."""
        middle = shapely.linestrings(wall.xy).interpolate(0.5, normalized=True)
        return min(self.layers, key=lambda layer: shapely.distance(layer.shapes, middle).min())

    def panels(self) -> Panels:
        return Panels.from_lines([line for line, _ in self.lines], self.rules.panel)

    def shared(self, walls: Sequence[Barrier], new: Sequence[Barrier] = ()) -> list[list[Shared]]:
        """For each wall, its parts along an existing one or along one of the ``new``."""
        site, ways = self.study.site, [model_of(layer).alignment for layer in self.layers]
        return shared_stretches(walls, [*site.barriers, *new], site, ways)

    def needless(self, panels: Panels, new: Sequence[Barrier]) -> Bools:
        """(usable panel, height): all along it a new wall stands, or an existing one as high."""
        heights, lengths = self.rules.heights, panels.length[panels.usable]
        found = np.zeros((len(lengths), len(heights)), dtype=bool)
        for n, parts in enumerate(self.shared(panels.singly(), new)):
            for level, height in enumerate(heights.tolist() if parts else ()):
                barred = sum(part.stop - part.start for part in parts if part.bars(height))
                found[n, level] = barred > lengths[n] - SLIVER
        return found

    def cleared(self, panels: Panels) -> Panels:
        """Without the panels that would be in the way, or in too short a stretch."""
        for layer in self.layers:
            if panels.usable.any():
                panels = keep_clear(
                    panels,
                    self.study.site,
                    model_of(layer).alignment,
                    float(self.rules.heights[-1]),
                )
        for a, b in panels.stretches(panels.usable):
            panels.usable[a:b] = b - a >= self.rules.fewest_panels
        return panels

    def placed(self, wall: Barrier) -> Barrier:
        """Knowing the viaduct that it stands on, if any."""
        decks = (layer.kind for layer in self.layers if is_on_deck(wall, model_of(layer).alignment))
        return replace(wall, deck=next(decks, None))

    def built(self, panels: Panels, row: Ints, new: Sequence[Barrier] = ()) -> list[Barrier]:
        """A row's walls, but not along the ``new`` ones, nor along an existing one that is as high."""
        walls = panels.built(row, self.rules.heights)
        return [
            replace(self.placed(part), is_new=True)
            for wall, shared in zip(walls, self.shared(walls, new))
            for part in unbarred_parts(wall, shared)
        ]


def _buildings(points: Result, situation: Situation, layer: BuildingLayer) -> Result:
    """Each footprint once, under the year of its worst receptor."""
    found = worst_by_building(points, situation.receptors, layer)
    year_of = dict(zip(points.columns[inputs.RECEPTOR], points.columns[inputs.SCENARIO]))
    worst = found.columns[outputs.WORST_RECEPTOR]
    years = objects(year_of.get(name, situation.scenario) for name in worst)
    return replace(found, columns={**found.columns, inputs.SCENARIO: years})


class Trials:
    """As `PanelTrials`, for all the layers, with some walls already standing."""

    def __init__(
        self,
        situation: Situation,
        panels: Panels,
        standing: Sequence[Barrier] = (),
        estimated: bool = False,
    ) -> None:
        self._situation, self._standing, self._walls = situation, standing, panels.singly()
        self._estimated = estimated
        if len(situation.layers) > 1:
            self._walls = list(map(situation.placed, self._walls))
        #: (usable panel, height): it would not be built, and saves nothing.
        self.needless = situation.needless(panels, standing)
        self._made: dict[tuple[int, int], PanelTrials] = {}

    def savings(self, xy: Floats, height: Floats, period: Ints, progress: Progress) -> Floats:
        """(usable panel, height, receptor). ``period`` is each receptor's case."""
        situation = self._situation
        table = np.zeros((len(self._walls), len(situation.rules.heights), len(xy)), np.float32)
        steps = list(product(np.unique(period // 2).tolist(), range(len(situation.layers))))
        for step, (year, n) in enumerate(steps):
            own, layer = np.flatnonzero(period // 2 == year), situation.year_layers[year][n]
            watch = part_of(progress, step, len(steps))
            found = self._trials(year, n).savings(xy[own], height[own], period[own] % 2, watch)
            found[[not wall.screens(layer.kind) for wall in self._walls]] = 0
            found *= energy(layer.addition(xy[own])).astype(np.float32) if layer.addition else 1
            table[..., own if len(own) < len(xy) else slice(None)] += found
        table[self.needless] = 0
        return table

    def _trials(self, year: int, number: int) -> PanelTrials:
        if (year, number) not in self._made:
            self._made[year, number] = self._situation.panel_trials(
                year, number, self._walls, self._standing, self._estimated
            )
        return self._made[year, number]
