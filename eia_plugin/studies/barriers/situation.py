"""What a design starts from: the sources in one scenario, the receptors, and the levels before."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from functools import cached_property
from typing import cast

import numpy as np
import shapely

from ...geometry.arrays import Floats, Ints
from ...geometry.scene import Barrier
from ...geometry.walls.lines import beside_sources, is_on_deck, joined
from ...geometry.walls.panels import Panels, keep_clear
from ...methods.decibels import energy
from ...propagation.lines import LineModel
from ...propagation.trials import PanelTrials
from ...reading import shapes
from ...schema.fields import inputs, outputs
from ...schema.log import InputError, Log, Progress, part_of
from ...schema.records import Records
from ...schema.text import later, tr
from ..noise.assessment import Heard, assess, together
from ..noise.sources import SourceMaker, Sources
from ..noise.study import NoiseJob, NoiseResults, NoiseStudy
from ..scenario_matching import match_scenarios, named_scenario
from .rules import WallRules

_NOTICEABLE = 0.1


def model_of(layer: Sources) -> LineModel:
    return cast(LineModel, layer.groups[0].model)


class Situation:
    """Energies are (period, receptor), and are of all the sources, the project's or not."""

    def __init__(
        self,
        makers: Sequence[SourceMaker],
        job: NoiseJob,
        rules: WallRules,
        log: Log,
        progress: Progress,
    ) -> None:
        self.rules, self.log, self._job = rules, log, job
        self.study = study = NoiseStudy(replace(job, listed=0), log)
        layers = [study.sources(make) for make in makers]
        if not layers or any(layer.kind == "plant" for layer in layers):
            raise InputError(tr("Give ROADS, TRACKS or both."))
        self.receptors = study.receptors(*layers)
        scenarios = match_scenarios([layer.scenarios for layer in layers], log)
        if rules.scenario:
            wanted = named_scenario(rules.scenario, list(scenarios))
            scenarios = {
                s: own for s, own in scenarios.items() if s == wanted or inputs.TODAY.search(s)
            }
        needed = [
            layer.among([own[n] for own in scenarios.values()]) for n, layer in enumerate(layers)
        ]
        parts = [
            study.hear(layer, self.receptors, part_of(progress, n, len(layers)))[0]
            for n, layer in enumerate(needed)
        ]
        heard = together(parts, scenarios)
        self.baseline = study.baseline(layers, scenarios, heard, self.receptors)
        self.scenario = rules.scenario or self._worst_of(heard)
        log.note(tr("The barriers are designed for scenario {name}.").format(name=self.scenario))
        log.rely_on(later("How far a barrier runs past the buildings that it protects"))
        self.layers = [layer.only(name) for layer, name in zip(layers, scenarios[self.scenario])]
        #: The project's part, by the kind of source.
        self.by_layer = {
            layer.kind: part.energy[part.scenarios.index(layer.scenarios[0])]
            for layer, part in zip(self.layers, parts)
        }
        self.heard = heard.only(list(heard.scenarios).index(self.scenario))
        self.before = assess(self.receptors, self.heard, job.zoning, self.baseline)
        self.now, self.background = (
            np.nan_to_num(self.heard.total[0]),
            energy(self.baseline.background),
        )
        self.limit = np.array([self.before.columns[field] for field in outputs.LIMIT])
        #: The energy that the sources may bring.
        self.allowed = np.where(
            (self.now > 0) & np.isfinite(self.limit), energy(self.limit) - self.background, np.inf
        )
        if rules.goal is not None:
            given = job.surroundings.receptors is not None
            wanted_at = ((self.now > self.allowed).any(axis=0) | given) & np.isfinite(self.allowed)
            self.allowed = np.where(wanted_at, self.now * energy(-rules.goal), np.inf)

    def _worst_of(self, heard: Heard) -> str:
        """The forecast with the greatest sum of exceedances; of equals, the loudest."""
        names = list(heard.scenarios)
        rows = [n for n, name in enumerate(names) if not inputs.TODAY.search(name)] or [0]
        columns = assess(self.receptors, heard, self._job.zoning, self.baseline).columns
        over, loud = (
            np.nan_to_num([columns[f] for f in pair], nan=-np.inf).reshape(2, len(names), -1)[
                :, rows
            ]
            for pair in (outputs.EXCEEDANCE, outputs.CONTRIBUTION)
        )
        over = np.maximum(over.max(axis=0), 0)
        worst = np.lexsort((energy(loud).sum(axis=(0, 2)), over.sum(axis=1)))[-1]
        for row, own in zip(rows, over):
            if (own > over[worst] + _NOTICEABLE).any():
                text = tr(
                    "Some receptors exceed more in scenario {name}, which is not designed for."
                )
                self.log.warn(text.format(name=names[row]))
        return names[rows[worst]]

    def behind(self, walls: Sequence[Barrier], some: Ints, progress: Progress) -> Floats:
        """What some receptors hear behind more walls, from the engine itself."""
        xy, height, count = self.receptors.xy[some], self.receptors.height[some], len(self.layers)
        parts = [
            layer.behind(walls).energies(xy, height, part_of(progress, n, count))
            for n, layer in enumerate(self.layers)
        ]
        return np.asarray(np.sum(parts, axis=0))

    def assessed(self, walls: Sequence[Barrier], progress: Progress) -> NoiseResults:
        """As the noise tools would give them with these walls; today's levels stay as they are."""
        self.study.job, heard, terms = self._job, self.heard, []
        if walls or self._job.listed:
            parts = [
                self.study.hear(
                    layer.behind(walls), self.receptors, part_of(progress, n, len(self.layers))
                )
                for n, layer in enumerate(self.layers)
            ]
            names = {self.scenario: [layer.scenarios[0] for layer in self.layers]}
            heard = together([own for own, _ in parts], names)
            terms = [
                {**t, inputs.SCENARIO: np.full(len(t[outputs.LEVEL]), self.scenario, object)}
                for _, own in parts
                for t in own
            ]
        return self.study.results(self.layers, self.receptors, heard, self.baseline, terms)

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

    def built(self, panels: Panels, row: Ints) -> list[Barrier]:
        return list(map(self.placed, panels.built(row, self.rules.heights)))


class Trials:
    """As `PanelTrials`, for all the layers, with some walls already standing."""

    def __init__(
        self, situation: Situation, panels: Panels, standing: Sequence[Barrier] = ()
    ) -> None:
        walls, self._parts = panels.singly(), []
        if len(situation.layers) > 1:
            walls = list(map(situation.placed, walls))
        for layer in situation.layers:
            model, emission = model_of(layer.behind(standing)), layer.groups[0].emission
            screens = np.array([wall.screens(layer.kind) for wall in walls])
            self._parts.append(
                (
                    PanelTrials(model, emission, walls, situation.rules.heights),
                    screens,
                    layer.addition,
                )
            )

    def savings(self, xy: Floats, height: Floats, period: Ints, progress: Progress) -> Floats:
        """(usable panel, height, receptor)."""
        tables = []
        for n, (trials, screens, addition) in enumerate(self._parts):
            table = trials.savings(xy, height, period, part_of(progress, n, len(self._parts)))
            table[~screens] = 0
            tables.append(table * energy(addition(xy)).astype(np.float32) if addition else table)
        return sum(tables[1:], tables[0])
