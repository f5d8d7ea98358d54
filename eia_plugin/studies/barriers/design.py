"""The cheapest barriers that bring receptors to their limits."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import shapely

from ...geometry.arrays import Bools, Floats, Ints, least
from ...geometry.scene import Barrier
from ...geometry.walls.panels import Panels
from ...propagation.lines import LineModel
from ...reading.receptors import Receptors
from ...schema.log import Log, Progress, between, part_of, unwatched
from ...schema.memory import remembering_meanwhile
from ...schema.records import Table
from ...schema.result import Result
from ...schema.text import tr
from ..noise.sources import SourceMaker
from ..noise.study import NoiseJob, NoiseResults, NoiseStudy
from .comparison import Proposal, confirmed, propose
from .rules import HEIGHT_STEP, MeasureRules, WallRules
from .savings_table import MOST_TABLE_CELLS, SavingsTable
from .sections import halves, route_sections
from .situation import Situation, Trials, model_of
from .wall_search import cheapest_row
from .years import each_in_its_year, years_to_show

__all__ = ["HEIGHT_STEP", "Design", "WallRules", "design_barriers"]

#: The design aims this share of the energy under each goal, which is 0.01 dB.
_SAFETY = 0.002
_CHECKS = 8
#: A receptor above this share of its allowed energy, which is 0.5 dB under, is in every check.
_CLOSE = 0.89
#: Walls this many metres from every receptor that they serve are worth a second thought.
_REMOTE = 500.0


@dataclass(frozen=True)
class Design:
    study: NoiseStudy
    receptors: Receptors
    #: Of the first layer of sources.
    model: LineModel
    ids: Sequence[object]
    #: All the new ones, whether given or designed.
    walls: Sequence[Barrier]
    #: One row for each receptor: that of the year in which it exceeds most.
    before: Result
    after: NoiseResults
    #: (case, receptor), as in `years`: the sources' energy that is allowed, and that the highest walls leave.
    allowed: Floats
    attainable: Floats
    situation: Any = None
    #: With protected targets: what is proposed for each that exceeds.
    proposals: Sequence[Proposal] = field(default_factory=list)
    #: Behind the walls: a row for each year and receptor.
    after_years: Result | None = None


def design_barriers(
    make: SourceMaker | Sequence[SourceMaker],
    job: NoiseJob,
    rules: WallRules,
    log: Log,
    progress: Progress = unwatched,
    prices: MeasureRules = MeasureRules(),  # noqa: B008
    other_levels: Sequence[Table] = (),
) -> Design:
    """``make`` reads the roads or the tracks; or there is one for each.

    ``other_levels`` are noise results at the same receptors, which count and which no wall lowers.
    """
    makers = make if isinstance(make, Sequence) else [make]
    places = job.surroundings.buildings, job.surroundings.receptors
    # The targets' walls are tried on the paths that the levels before have kept.
    with remembering_meanwhile() if any(own and own.targets for own in places) else nullcontext():
        situation = Situation(makers, job, rules, log, between(progress, 0, 0.2), other_levels)
        return _designed(situation, prices, progress)


def _designed(situation: Situation, prices: MeasureRules, progress: Progress) -> Design:
    attainable, proposals, first = situation.now.copy(), list[Proposal](), situation.layers[0]
    if situation.receptors.members:
        proposals, walls, after = _for_targets(situation, prices, between(progress, 0.2, 1))
        for proposal in proposals:
            attainable[:, proposal.homes.rows] = proposal.behind
    else:
        if given := situation.given:
            every = np.flatnonzero(~situation.receptors.lost & ~situation.receptors.inside)
            attainable[:, every] = situation.behind(given, every, between(progress, 0.2, 0.2))
        walls = [*given, *_Designer(situation, attainable).walls(between(progress, 0.2, 0.8))]
        after = situation.after_years(walls, between(progress, 0.8, 1))
    shown = years_to_show(situation.before_years, after, len(situation.years))
    if situation.rules.scenario:
        shown[:] = 0
    return Design(
        situation.study,
        situation.receptors,
        model_of(first),
        list(first.groups[0].ids),
        walls,
        each_in_its_year(situation.before_years, shown),
        situation.shown(walls, after, shown),
        situation.allowed,
        attainable,
        situation,
        proposals,
        after,
    )


def _for_targets(
    situation: Situation, prices: MeasureRules, progress: Progress
) -> tuple[list[Proposal], list[Barrier], Result]:
    """The proposals, the walls that they recommend, and every year's rows behind those."""
    proposals = propose(situation, prices, between(progress, 0, 0.3))
    progress = between(progress, 0.3, 1)
    while True:
        recommended = [proposal.is_worth for proposal in proposals]
        # With no receptor in any target, the given walls are no target's.
        walls = [wall for p in proposals if p.is_worth for wall in p.walls] or situation.given
        after = situation.after_years(walls, between(progress, 0, 0.8))
        final = situation.energies(after)
        proposals = confirmed(situation, proposals, final, between(progress, 0.8, 0.9))
        if recommended == [proposal.is_worth for proposal in proposals]:
            return proposals, walls, after
        progress = between(progress, 0.9, 1)


class _Designer:
    """``attainable`` comes as what the given walls leave; it is lowered for those that exceed."""

    def __init__(self, situation: Situation, attainable: Floats) -> None:
        self._situation, self.attainable = situation, attainable
        self.rules, self.log, self.receptors = situation.rules, situation.log, situation.receptors
        self.now, self.allowed, self._given = attainable.copy(), situation.allowed, situation.given
        #: The route's panels with their levels so far, and those of the section in hand.
        self._all: Panels
        self._row: Ints
        self._window: Ints
        self._audible: Bools

    def _heard(self, row: Ints, some: Ints, progress: Progress) -> Floats:
        """Behind a section's row, and the walls of the sections before it."""
        whole = self._row * self._audible
        whole[self._window] = np.maximum(row, whole[self._window])
        walls = self._situation.built(self._all, whole, self._given)
        return self._situation.behind([*self._given, *walls], some, progress)

    def walls(self, progress: Progress) -> list[Barrier]:
        over, xy = np.flatnonzero((self.now > self.allowed).any(axis=0)), self.receptors.xy
        self._all = self._panels(xy[over])
        if not len(over) or not self._all.usable.any():
            return []
        self._row, cured = np.zeros(len(self._all), dtype=int), []
        sections = route_sections(xy[over])
        for number, own in enumerate(sections):
            watch = part_of(progress, number, len(sections))
            cured.append(self._section(over[own], len(sections) > 1, watch))
        self._warn_of_remote_walls(np.concatenate(cured))
        return self._situation.built(self._all, self._row, self._given)

    def _section(self, over: Ints, one_of_several: bool, progress: Progress) -> Ints:
        """Raises the row for some receptors, and gives those that it cures."""
        distances = self._all.distances(self.receptors.xy[over])
        self._audible = (
            distances <= self._situation.study.job.propagation.radius + self.rules.shortest
        )
        near = self._all.usable & self._audible
        if one_of_several:
            near &= distances <= max(self.rules.reach or 0, _REMOTE)
            # A wall that reaches in from another section is taken whole.
            for a, b in self._all.stretches(self._row > 0):
                near[max(a - self.rules.fewest_panels, 0) : b + self.rules.fewest_panels] |= near[
                    a:b
                ].any()
            near &= self._all.usable
        for a, b in self._all.stretches(near):
            near[a:b] = b - a >= self.rules.fewest_panels
        homes = len(np.unique(self.receptors.homes[over]))
        if homes > 1 and 2 * homes * near.sum() * len(self.rules.heights) > MOST_TABLE_CELLS:
            parts = enumerate(halves(self.receptors.xy[over]))
            return np.concatenate(
                [self._section(over[own], True, part_of(progress, n, 2)) for n, own in parts]
            )
        self._window, panels = self._all.among(near)
        if not near.any():
            return over[:0]
        highest = panels.usable * len(self.rules.heights)
        self.attainable[:, over] = self._heard(highest, over, between(progress, 0, 0.2))
        curable = over[
            (self.attainable[:, over] < self.allowed[:, over] * (1 - 2 * _SAFETY)).all(axis=0)
        ]
        if len(curable):
            row = self._cure(panels, curable, between(progress, 0.2, 1))
            self._row[self._window] = np.maximum(row, self._row[self._window])
        return curable

    def _cure(self, panels: Panels, curable: Ints, progress: Progress) -> Ints:
        """Search on each building's hardest receptor, then check all with the engine, and mend."""
        now, goal = self.now[:, curable], self.allowed[:, curable] * (1 - _SAFETY)
        hardness = (now - goal) / np.maximum(now - self.attainable[:, curable], 1e-30)
        host = self.receptors.host[curable]
        home = np.where(host >= 0, host, -1 - np.arange(len(host)))
        table, floor = self._table(panels, curable), self._row[self._window] * panels.usable
        added = least(-hardness.max(axis=0), home)
        table.add(added, hardness.argmax(axis=0)[added], between(progress, 0, 0.1))
        forced = self._overruns(panels, curable[table.member], table.best_lines()) | (floor > 0)
        table.need, row = (now - goal)[table.period, table.member], floor
        left, allowed, margin = now.copy(), self.allowed[:, curable], np.zeros(len(curable))
        for check in range(_CHECKS):
            watch = between(progress, 1 - 0.9 * 0.6**check, 1 - 0.9 * 0.6 ** (check + 1))
            problem = replace(table.problem(forced), floor=floor)
            last = row
            row = cheapest_row(problem, between(watch, 0, 0.5), row if check > 1 else None)
            # Those that had room to spare are heard again only once the others are settled.
            close = (left > _CLOSE * allowed).any(axis=0)
            close[table.member] = True
            left[:, close] = self._heard(row, curable[close], between(watch, 0.5, 0.8))
            stuck = check > 2 and np.array_equal(row, last)
            if check and (stuck or (left <= allowed).all()):
                left[:, ~close] = self._heard(row, curable[~close], between(watch, 0.8, 1))
                if (left <= allowed)[:, ~close].all():
                    break
            excess = np.where(left > allowed, left / goal, 0)
            failing = np.flatnonzero(excess.any(axis=0))
            worst = (
                failing[least(-excess.max(axis=0)[failing], home[failing])]
                if check < 2
                else failing
            )
            table.add(worst, excess.argmax(axis=0)[worst], between(watch, 1, 1))
            # The table is a little off at the walls' ends; the engine's figure corrects each need.
            # Those that fail again aim ever further under.
            margin[failing] = 3 * margin[failing] + _SAFETY * (check > 0)
            need = (
                table.problem(forced).saved(row)
                + (left - goal * (1 - margin))[table.period, table.member]
            )
            table.need = np.maximum(need, table.need) if check > 1 else need
        return row

    def _warn_of_remote_walls(self, cured: Ints) -> None:
        if len(cured) and self.rules.reach is None:
            remote = (self._row > 0) & (self._all.distances(self.receptors.xy[cured]) > _REMOTE)
            text = tr(
                "{length:.0f} m of the walls stand over {distance:.0f} m from every receptor that "
                "they cure. With REACH, the receptors that need them get windows instead."
            )
            if remote.any():
                self.log.warn(text.format(length=self._all.length[remote].sum(), distance=_REMOTE))

    def _table(self, panels: Panels, some: Ints) -> SavingsTable:
        rules = self.rules
        return SavingsTable(
            Trials(self._situation, panels, self._given),
            panels,
            rules.unit_cost * np.outer(panels.length, [0, *rules.heights]),
            rules.fewest_panels,
            self.receptors.xy[some],
            self.receptors.height[some],
            self._situation.gain[:, some],
        )

    def _overruns(self, panels: Panels, some: Ints, lines: Ints) -> Bools:
        """The panels abreast of each receptor's building and past it, on that receptor's line."""
        forced = np.zeros(len(panels), dtype=bool)
        for receptor, line in zip(some, lines) if self.rules.overrun else ():
            host, place = self.receptors.host[receptor], self.receptors.xy[receptor]
            footprints = self._situation.study.site.buildings.shapes
            corners = shapely.get_coordinates(footprints[host]) if host >= 0 else place[None]
            forced |= panels.abreast(line, place, corners, self.rules.overrun)
        return forced

    def _panels(self, failing: Floats) -> Panels:
        panels, reach = self._situation.panels(), self.rules.reach
        if reach is not None and len(failing) and len(panels):
            panels.usable[panels.distances(failing) > reach] = False
        panels = self._situation.cleared(panels)
        if self._given or self._situation.study.site.barriers:
            panels.usable[panels.usable] = ~self._situation.needless(panels, self._given)[:, -1]
            for a, b in panels.stretches(panels.usable):
                panels.usable[a:b] = b - a >= self.rules.fewest_panels
        return panels
