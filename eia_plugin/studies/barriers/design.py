"""The cheapest barriers that bring receptors to their limits."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ...geometry.arrays import Bools, Floats, Ints, least
from ...geometry.scene import Barrier
from ...geometry.walls.lines import beside_sources, joined
from ...geometry.walls.panels import Panels, keep_clear
from ...methods.decibels import energy
from ...propagation.levels import energies_at
from ...propagation.lines import LineModel
from ...propagation.trials import PanelTrials
from ...reading import shapes
from ...reading.receptors import Receptors
from ...schema.fields import inputs, outputs
from ...schema.log import InputError, Log, Progress, between, unwatched
from ...schema.records import Records, Table
from ...schema.result import Result
from ...schema.text import later, tr
from ..noise.sources import SourceMaker, Sources
from ..noise.study import NoiseJob, NoiseResults, NoiseStudy
from ..scenario_matching import named_scenario
from .savings_table import SavingsTable
from .wall_search import cheapest_row

HEIGHT_STEP = 0.5
#: The design aims this share of the energy under each goal, which is 0.01 dB.
_SAFETY = 0.002
_CHECKS = 6
_NOTICEABLE = 0.1
#: Walls this many metres from every receptor that they serve are worth a second thought.
_REMOTE = 500.0


@dataclass(frozen=True)
class WallRules:
    lowest: float = 2.0
    highest: float = 6.0
    shortest: float = 50.0
    #: How far a wall runs past the buildings that it protects.
    overrun: float = 50.0
    #: How far from the nearest receptor that needs it a wall may stand.
    reach: float | None = None
    margin: float = 0.5
    panel: float = 10.0
    #: In 10⁴ yuan a square metre.
    unit_cost: float = 0.1
    nrc: float = 0.7
    #: An insertion loss in dB to reach, in place of the limits.
    goal: float | None = None
    scenario: str = ""
    candidates: Table | None = None

    @property
    def heights(self) -> Floats:
        top = math.floor(self.highest / HEIGHT_STEP + 1e-9)
        return (
            np.arange(min(math.ceil(self.lowest / HEIGHT_STEP - 1e-9), top), top + 1) * HEIGHT_STEP
        )

    @property
    def fewest_panels(self) -> int:
        return max(math.ceil(self.shortest / self.panel - 1e-9), 1)


@dataclass(frozen=True)
class Design:
    study: NoiseStudy
    receptors: Receptors
    model: LineModel
    ids: Sequence[object]
    walls: Sequence[Barrier]
    before: Result
    after: NoiseResults
    #: (period, receptor): the contribution's energy that is allowed, and that the highest walls leave.
    allowed: Floats
    attainable: Floats


def design_barriers(
    make: SourceMaker, job: NoiseJob, rules: WallRules, log: Log, progress: Progress = unwatched
) -> Design:
    designer = _Designer(make, job, rules, log, between(progress, 0, 0.15))
    walls = designer.walls(between(progress, 0.15, 0.85))
    designer.study.job = job
    after = designer.study.run(
        designer.behind(walls), designer.receptors, between(progress, 0.85, 1)
    )
    ids = list(designer.group.ids)
    return Design(
        designer.study,
        designer.receptors,
        designer.model,
        ids,
        walls,
        designer.before,
        after,
        designer.allowed,
        designer.attainable,
    )


class _Designer:
    def __init__(
        self, make: SourceMaker, job: NoiseJob, rules: WallRules, log: Log, progress: Progress
    ) -> None:
        self.rules, self.log, self.study = rules, log, NoiseStudy(replace(job, listed=0), log)
        sources = self.study.sources(make)
        self.receptors = self.study.receptors(sources)
        self.sources = sources.only(
            named_scenario(rules.scenario, sources.scenarios)
            if rules.scenario
            else self._worst_of(sources, between(progress, 0, 0.5))
        )
        log.note(
            tr("The barriers are designed for scenario {name}.").format(
                name=self.sources.scenarios[0]
            )
        )
        log.rely_on(later("How far a barrier runs past the buildings that it protects"))
        self.group = self.sources.groups[0]
        if not isinstance(self.group.model, LineModel):
            raise InputError(tr("Give either ROADS or TRACKS."))
        self.model = self.group.model
        self.before = self.study.run(self.sources, self.receptors, between(progress, 0.5, 1)).points
        columns = self.before.columns
        self.now, background, limit = (
            energy([columns[f] for f in pair])
            for pair in (outputs.CONTRIBUTION, inputs.BACKGROUND, outputs.LIMIT)
        )
        self.allowed = np.where(self.now > 0, limit - background, np.inf)
        if rules.goal is not None:
            wanted = (self.now > self.allowed).any(axis=0) | (
                job.surroundings.receptors is not None
            )
            self.allowed = np.where(wanted & (self.now > 0), self.now * energy(-rules.goal), np.inf)
        self.attainable = self.now.copy()

    def _worst_of(self, sources: Sources, progress: Progress) -> str:
        """The scenario with the greatest sum of exceedances; of equals, the loudest."""
        names = list(sources.scenarios)
        if len(names) == 1:
            return names[0]
        columns = self.study.run(sources, self.receptors, progress).points.columns
        over, heard = (
            np.nan_to_num([columns[f] for f in pair], nan=-np.inf).reshape(2, len(names), -1)
            for pair in (outputs.EXCEEDANCE, outputs.CONTRIBUTION)
        )
        over = np.maximum(over.max(axis=0), 0)
        worst = np.lexsort((energy(heard).sum(axis=(0, 2)), over.sum(axis=1)))[-1]
        for name, own in zip(names, over):
            if (own > over[worst] + _NOTICEABLE).any():
                text = tr(
                    "Some receptors exceed more in scenario {name}, which is not designed for."
                )
                self.log.warn(text.format(name=name))
        return names[worst]

    def behind(self, walls: Sequence[Barrier]) -> Sources:
        model = self.model.with_barriers((*self.study.site.barriers, *walls))
        return replace(self.sources, groups=[replace(self.group, model=model)])

    def _heard(self, walls: Sequence[Barrier], some: Ints, progress: Progress) -> Floats:
        """(period, receptor), from the engine itself."""
        xy, model = self.receptors.xy[some], self.behind(walls).groups[0].model
        found = energies_at(model, self.group.emission, xy, self.receptors.height[some], progress)[
            0
        ]
        return found * energy(self.sources.addition(xy)) if self.sources.addition else found

    def walls(self, progress: Progress) -> list[Barrier]:
        over = np.flatnonzero((self.now > self.allowed).any(axis=0))
        panels, top = self._panels(self.receptors.xy[over]), len(self.rules.heights)
        if not len(over) or not panels.usable.any():
            return []
        self.attainable[:, over] = self._heard(
            self._built(panels, panels.usable * top), over, between(progress, 0, 0.2)
        )
        curable = over[
            (self.attainable[:, over] < self.allowed[:, over] * (1 - 2 * _SAFETY)).all(axis=0)
        ]
        return self._cure(panels, curable, between(progress, 0.2, 1)) if len(curable) else []

    def _cure(self, panels: Panels, curable: Ints, progress: Progress) -> list[Barrier]:
        """Search on each building's hardest receptor, then check all with the engine, and mend."""
        now, goal = self.now[:, curable], self.allowed[:, curable] * (1 - _SAFETY)
        hardness = (now - goal) / np.maximum(now - self.attainable[:, curable], 1e-30)
        host = self.receptors.host[curable]
        home = np.where(host >= 0, host, -1 - np.arange(len(host)))
        table = self._table(panels, curable)
        added = least(-hardness.max(axis=0), home)
        table.add(added, hardness.argmax(axis=0)[added], between(progress, 0, 0.1))
        forced, row = self._overruns(panels, curable[table.member], table.best_lines()), None
        table.need = (now - goal)[table.period, table.member]
        for check in range(_CHECKS):
            watch = between(progress, 1 - 0.9 * 0.6**check, 1 - 0.9 * 0.6 ** (check + 1))
            problem = table.problem(forced)
            row = cheapest_row(problem, between(watch, 0, 0.5), row if check > 1 else None)
            left = self._heard(self._built(panels, row), curable, between(watch, 0.5, 1))
            excess = np.where(left > self.allowed[:, curable], left / goal, 0)
            if check and not excess.any():
                break
            failing = np.flatnonzero(excess.any(axis=0))
            worst = (
                failing[least(-excess.max(axis=0)[failing], home[failing])]
                if check < 2
                else failing
            )
            table.add(worst, excess.argmax(axis=0)[worst], between(watch, 1, 1))
            # The table is a little off at the walls' ends; the engine's figure corrects each need.
            need = (
                table.problem(forced).saved(row)
                + (left - goal * (1 - _SAFETY * check))[table.period, table.member]
            )
            table.need = np.maximum(need, table.need) if check else need
        if row is None:
            return []
        remote = (row > 0) & (panels.distances(self.receptors.xy[curable]) > _REMOTE)
        if remote.any() and self.rules.reach is None:
            text = tr(
                "{length:.0f} m of the walls stand over {distance:.0f} m from every receptor that "
                "they cure. With REACH, the receptors that need them get windows instead."
            )
            self.log.warn(text.format(length=panels.length[remote].sum(), distance=_REMOTE))
        return self._built(panels, row)

    def _table(self, panels: Panels, some: Ints) -> SavingsTable:
        rules, xy, addition = self.rules, self.receptors.xy[some], self.sources.addition
        return SavingsTable(
            PanelTrials(self.model, self.group.emission, panels.singly(), rules.heights),
            panels,
            rules.unit_cost * np.outer(panels.length, [0, *rules.heights]),
            rules.fewest_panels,
            xy,
            self.receptors.height[some],
            energy(addition(xy)) if addition else np.ones(len(some)),
        )

    def _overruns(self, panels: Panels, some: Ints, lines: Ints) -> Bools:
        """The panels abreast of each receptor's building and past it, on that receptor's line."""
        forced = np.zeros(len(panels), dtype=bool)
        for receptor, line in zip(some, lines) if self.rules.overrun else ():
            host, place = self.receptors.host[receptor], self.receptors.xy[receptor]
            footprints = self.study.site.buildings.shapes
            corners = shapely.get_coordinates(footprints[host]) if host >= 0 else place[None]
            forced |= panels.abreast(line, place, corners, self.rules.overrun)
        return forced

    def _built(self, panels: Panels, row: Ints) -> list[Barrier]:
        return [
            panels.wall(a, b, float(self.rules.heights[row[a] - 1]))
            for a, b in panels.stretches(row)
        ]

    def _panels(self, failing: Floats) -> Panels:
        rules, site = self.rules, self.study.site
        if rules.candidates is None:
            lines = [
                replace(line, nrc=rules.nrc)
                for line in beside_sources(self.model.alignment, rules.margin, site.side_slope)
            ]
        else:
            records = Records(rules.candidates, (inputs.BARRIER_ELEV, inputs.NRC), self.log)
            lines = joined(
                [
                    Barrier(
                        xyz[:, :2], 0.0, r[inputs.BARRIER_ELEV], r.values.get(inputs.NRC, rules.nrc)
                    )
                    for r in records
                    for xyz in shapes.lines(r)
                ]
            )
        panels = Panels.from_lines(lines, rules.panel)
        if rules.reach is not None and len(failing) and len(panels):
            panels.usable[panels.distances(failing) > rules.reach] = False
        if panels.usable.any():
            panels = keep_clear(panels, site, self.model.alignment, float(rules.heights[-1]))
        for a, b in panels.stretches(panels.usable):
            panels.usable[a:b] = b - a >= rules.fewest_panels
        return panels
