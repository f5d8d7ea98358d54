"""For each target that exceeds: a barrier, a low-noise surface and windows, side by side."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ...geometry.arrays import Floats
from ...geometry.scene import Barrier
from ...methods import windows
from ...methods.decibels import level
from ...schema.fields import barriers, inputs, outputs
from ...schema.fields import measures as fields
from ...schema.fields.targets import TARGET
from ...schema.fields.track_design import COST
from ...schema.log import Progress, part_of
from ...schema.result import Result, Row, columns_of, flags_of
from ...schema.text import tr
from .homes import Homes
from .rules import MeasureRules, WindowRules
from .situation import Situation
from .surfaces import quiet_surface
from .target_walls import TargetWalls, governing_period
from .wall_rows import wall_rows
from .years import by_case, by_year, insulation_needed

#: A wall this many metres from a target changes nothing there that would change its design.
_NEIGHBOURING = 500.0


@dataclass(frozen=True)
class Proposal:
    """Energies are (case, receptor of the target), as in `years`."""

    name: str
    homes: Homes
    prices: MeasureRules
    walls: Sequence[Barrier]
    length: float
    wall_cost: float
    #: Without its own walls, and behind them.
    now: Floats
    behind: Floats
    #: The households that gain 3 dB by them.
    gaining: int

    @property
    def is_worth(self) -> bool:
        return bool(self.walls) and self.wall_cost <= self.prices.worth * self.gaining


def propose(situation: Situation, prices: MeasureRules, progress: Progress) -> list[Proposal]:
    """In the targets' order. Each is designed with its neighbours' recommended walls in place."""
    receptors, members = situation.receptors, situation.receptors.members
    if members is None:
        return []
    excess = by_case(situation.before_years, outputs.EXCEEDANCE, len(situation.years))
    failing = ((excess > 0) | (situation.now > situation.goals)).any(axis=0)
    for row in receptors.rows[failing & (members.target < 0)]:
        receptors.records[row].warn(
            tr("receptors that exceed, but are in no target, get no measure.")
        )
    targets = np.unique(members.target[failing & (members.target >= 0)]).tolist()
    designer, proposals = TargetWalls(situation, prices.worth), list[Proposal]()
    for number, target in enumerate(targets):
        watch = part_of(progress, number, len(targets))
        homes = Homes(receptors, members, target, situation.study.site.buildings, prices.home_area)
        if homes.by_area and members.targets.uses[target] == "residential":
            text = tr("targets with no households are counted by their floor area (HOME_AREA).")
            members.targets.warn(target, text)
        middle = receptors.xy[homes.rows].mean(axis=0)
        reach = np.hypot(*(receptors.xy[homes.rows] - middle).T).max() + _NEIGHBOURING
        standing = [
            wall
            for proposal in proposals
            for wall in proposal.walls
            if proposal.is_worth and np.hypot(*(wall.xy - middle).T).min() < reach
        ]
        now = situation.now[:, homes.rows]
        if standing:
            now = situation.behind(standing, homes.rows, part_of(watch, 0, 4))
        walls, behind = designer.walls(homes, now, standing, watch)
        rows = wall_rows(walls, situation, situation.rules.unit_cost) if walls else []
        length, cost = (float(sum(row[f] for row in rows)) for f in (barriers.WALL_LENGTH, COST))
        gaining = _gaining(situation, homes, now, behind)
        name = members.targets.names[target]
        proposals.append(Proposal(name, homes, prices, walls, length, cost, now, behind, gaining))
    return proposals


def _gaining(situation: Situation, homes: Homes, now: Floats, after: Floats) -> int:
    period = governing_period(now, situation.goals[:, homes.rows])
    background = situation.background[period, homes.rows]
    return homes.count(homes.gaining(now[period] + background, after[period] + background))


def measures_table(
    situation: Situation, proposals: Sequence[Proposal], final: Floats, glazing: WindowRules
) -> Result:
    """``final`` is what all receptors hear behind all the recommended walls."""
    rows = []
    for proposal in proposals:
        own = final[:, proposal.homes.rows]
        now, behind = (proposal.now, own) if proposal.is_worth else (own, proposal.behind)
        rows += _Options(situation, proposal, now, glazing).rows(behind)
    years = {"years": situation.years}
    return Result("measures", columns_of(rows, fields.MEASURE_FIELDS), attached=years)


class _Options:
    """One target's rows. ``now`` is what it hears with no measure of its own."""

    def __init__(
        self, situation: Situation, proposal: Proposal, now: Floats, glazing: WindowRules
    ) -> None:
        self._situation, self._proposal, self._now, self._glazing = (
            situation,
            proposal,
            now,
            glazing,
        )
        self._homes, self._prices, own = proposal.homes, proposal.prices, proposal.homes.rows
        self._limit, self._background = situation.limit[:, own], situation.background[:, own]

    def rows(self, behind: Floats) -> list[Row]:
        proposal, options = self._proposal, {}
        why = "no_project" if self._situation.baseline.no_project else ""
        wall = {barriers.WALL_LENGTH: proposal.length, fields.WALL_COST: proposal.wall_cost}
        wall |= {**self._outcome(behind), fields.GAINING: proposal.gaining}
        options["barrier"] = (
            {**wall, COST: proposal.wall_cost}
            if proposal.walls
            else {outputs.FLAGS: why or "no_place"}
        )
        if any(layer.kind == "road" for layer in self._situation.layers):
            area, quieter = quiet_surface(
                self._situation, self._homes, self._now, self._prices.low_noise
            )
            surface = {fields.SURFACE_AREA: area, COST: round(area * self._prices.surface_cost, 2)}
            options["surface"] = (
                {**surface, **self._outcome(quieter)} if area else {outputs.FLAGS: why or "no_gain"}
            )
        glazed = self._windows(self._now)
        options["windows"] = {
            **self._outcome(self._now),
            **glazed,
            COST: glazed[fields.WINDOW_COST],
        }
        chosen = "barrier" if proposal.is_worth else "windows"
        if proposal.walls:
            rest = self._windows(behind)
            options["barrier_windows"] = {
                **wall,
                **rest,
                COST: proposal.wall_cost + rest[fields.WINDOW_COST],
            }
            chosen = "barrier_windows" if proposal.is_worth and rest[fields.WINDOW_AREA] else chosen
        return [
            {
                TARGET: proposal.name,
                inputs.SCENARIO: self._situation.scenario,
                fields.MEASURE: measure,
                fields.CHOSEN: measure == chosen,
                outputs.FLAGS: flags_of({"by_area": self._homes.by_area}),
                **values,
            }
            for measure, values in options.items()
        ]

    def _total(self, energy: Floats) -> Floats:
        return np.round(level(energy + self._background), 10)

    def _outcome(self, energy: Floats) -> Row:
        total, before = self._total(energy), self._total(self._now)
        worst = np.nan_to_num(before - self._limit, nan=-np.inf).argmax()
        highest, excess = (by_year(np.fmax.reduce(v, axis=1)) for v in (total, total - self._limit))
        year = np.nan_to_num(excess, nan=-np.inf).max(axis=1).argmax()
        return {
            inputs.SCENARIO: self._situation.years[year],
            **dict(zip(outputs.TOTAL, np.fmax.reduce(highest))),
            **dict(zip(outputs.EXCEEDANCE, np.fmax.reduce(excess))),
            fields.REDUCTION: before.flat[worst] - total.flat[worst],
            fields.GAINING: _gaining(self._situation, self._homes, self._now, energy),
            fields.EXCEEDING: self._homes.count((total > self._limit).any(axis=0)),
        }

    def _windows(self, energy: Floats) -> Row:
        zones = self._situation.zones[:, self._homes.rows]
        needed = insulation_needed(self._total(energy), self._limit, zones, self._glazing)
        area = self._homes.count(np.isfinite(needed)) * self._prices.window_area
        return {
            fields.WINDOW_AREA: area,
            barriers.WINDOW: np.fmax.reduce(windows.window_grade(needed)),
            fields.WINDOW_COST: round(area * self._prices.window_cost, 2),
        }
