"""For each target that exceeds: a barrier, a low-noise surface and windows, side by side."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ...geometry.arrays import Floats
from ...geometry.scene import Barrier
from ...methods import windows
from ...methods.decibels import level
from ...schema.fields import barriers, inputs, outputs
from ...schema.fields import measures as fields
from ...schema.fields.targets import TARGET
from ...schema.fields.track_design import COST
from ...schema.log import Progress, between, part_of
from ...schema.result import Result, Row, columns_of, flags_of
from ...schema.text import tr
from .given_walls import given_by_target
from .homes import GAIN, Homes
from .other_lines import louder_line
from .rules import MeasureRules, WindowRules
from .situation import Situation
from .surfaces import quiet_surface
from .target_walls import TargetWalls, governing_period
from .wall_rows import wall_rows
from .years import by_case, by_year, insulation_needed

#: A wall this many metres from a target changes nothing there that would change its design.
_NEIGHBOURING = 500.0
#: A target is looked at again if its neighbours' walls change its energy by this share, 0.05 dB.
_NOTICED = 0.012
#: The most times that the targets are gone through. Two are usual.
_ROUNDS = 6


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
    #: The walls are the analyst's, and are built whatever they cost.
    given: bool = False
    #: The other targets' walls that were in place when it was last looked at.
    standing: Sequence[Barrier] = ()

    @property
    def is_worth(self) -> bool:
        return self.given or (
            bool(self.walls) and self.wall_cost <= self.prices.worth * self.gaining
        )


def propose(situation: Situation, prices: MeasureRules, progress: Progress) -> list[Proposal]:
    """In the targets' order. Each is judged with all the other targets' recommended walls in place.

    The levels behind walls are estimates, until they are `confirmed`.
    """
    receptors, members = situation.receptors, situation.receptors.members
    if members is None:
        return []
    excess = by_case(situation.before_years, outputs.EXCEEDANCE, len(situation.years))
    failing = ((excess > 0) | (situation.now > situation.goals)).any(axis=0)
    for row in receptors.rows[failing & (members.target < 0)]:
        receptors.records[row].warn(
            tr("receptors that exceed, but are in no target, get no measure.")
        )
    given, homes = given_by_target(situation), dict[int, Homes]()
    for target in sorted({*members.target[failing & (members.target >= 0)].tolist(), *given}):
        built = situation.study.site.buildings
        homes[target] = Homes(receptors, members, target, built, prices.home_area)
        if homes[target].by_area and members.targets.uses[target] == "residential":
            text = tr("targets with no households are counted by their floor area (HOME_AREA).")
            members.targets.warn(target, text)
    proposer = _Proposer(situation, prices, given)
    for turn in range(_ROUNDS):
        watch = between(progress, 1 - 0.3**turn, 1 - 0.3 ** (turn + 1))
        changed = [
            proposer.revise(
                target, members.targets.names[target], own, part_of(watch, n, len(homes))
            )
            for n, (target, own) in enumerate(homes.items())
        ]
        if not any(changed):
            break
    return list(proposer.proposals.values())


class _Proposer:
    """One target's wall changes what the next needs, so each is revised until none changes."""

    def __init__(
        self, situation: Situation, prices: MeasureRules, given: Mapping[int, Sequence[Barrier]]
    ) -> None:
        self._situation, self._prices, self._given = situation, prices, given
        self._designer = TargetWalls(situation, prices.worth)
        #: By target: the walls that are to be built, and what is proposed.
        self._built, self.proposals = dict(given), dict[int, Proposal]()

    def revise(self, target: int, name: str, homes: Homes, progress: Progress) -> bool:
        """Whether the walls that are to be built for a target have changed."""
        situation, last = self._situation, self.proposals.get(target)
        standing, now = self._neighbours(target, homes), situation.now[:, homes.rows]
        if last and _identities(standing) == _identities(last.standing):
            return False
        if standing:
            now = situation.behind(standing, homes.rows, part_of(progress, 0, 4), estimated=True)
        if last and np.allclose(now, last.now, rtol=_NOTICED, atol=0):
            self.proposals[target] = replace(last, standing=standing)
            return False

        def judged(walls: Sequence[Barrier], behind: Floats) -> Proposal:
            rows = wall_rows(walls, situation, situation.rules.unit_cost) if walls else []
            length, cost = (float(sum(r[f] for r in rows)) for f in (barriers.WALL_LENGTH, COST))
            outcome = now, behind, _gaining(situation, homes, now, behind), target in self._given
            return Proposal(name, homes, self._prices, walls, length, cost, *outcome, standing)

        # Its walls stay while they are worth their cost, and those that they join are still there.
        kept = self._built.get(target, ())
        joined = not last or _identities(last.standing) <= _identities(standing)
        if kept and (joined or target in self._given):
            behind = situation.behind(
                [*standing, *kept], homes.rows, part_of(progress, 1, 4), estimated=True
            )
            self.proposals[target] = judged(kept, behind)
            if self.proposals[target].is_worth:
                return False
        self.proposals[target] = new = judged(*self._designer.walls(homes, now, standing, progress))
        self._built[target] = new.walls if new.is_worth else ()
        return bool(kept) or new.is_worth

    def _neighbours(self, target: int, homes: Homes) -> list[Barrier]:
        """The other targets' walls that are near enough to matter."""
        places = shapely.multipoints(self._situation.receptors.xy[homes.rows]).convex_hull
        return [
            wall
            for other, walls in sorted(self._built.items())
            for wall in walls
            if other != target and places.distance(shapely.linestrings(wall.xy)) < _NEIGHBOURING
        ]


def confirmed(
    situation: Situation, proposals: Sequence[Proposal], final: Floats, progress: Progress
) -> list[Proposal]:
    """With ``final``, the engine's energies behind all the recommended walls, as what is left.

    A wall that the engine finds not worth its cost is then no longer recommended.
    """
    built = [wall for proposal in proposals if proposal.is_worth for wall in proposal.walls]
    lines = shapely.STRtree([shapely.linestrings(wall.xy) for wall in built])
    radius, found = situation.study.job.propagation.radius, []
    for number, proposal in enumerate(proposals):
        homes, left = proposal.homes, final[:, proposal.homes.rows]
        if not proposal.is_worth:
            share = proposal.behind / np.where(proposal.now > 0, proposal.now, 1)
            found.append(replace(proposal, now=left, behind=left * share))
            continue
        west, south, east, north = shapely.total_bounds(homes.shapes)
        near = lines.query(
            shapely.box(west - radius, south - radius, east + radius, north + radius)
        )
        own = _identities(proposal.walls)
        others = [built[n] for n in np.sort(near) if id(built[n]) not in own]
        watch = part_of(progress, number, len(proposals))
        now = situation.behind(others, homes.rows, watch, estimated=True)
        # Where the others' walls act, this is an estimate. Its error must not make a wall add noise.
        is_estimate = ~np.isclose(now, situation.now[:, homes.rows], rtol=1e-5, atol=0)
        now = np.where(is_estimate, np.maximum(now, left), now)
        gaining = _gaining(situation, homes, now, left)
        found.append(replace(proposal, now=now, behind=left, gaining=gaining, standing=others))
    return found


def _identities(walls: Sequence[Barrier]) -> set[int]:
    return set(map(id, walls))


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
    """One target's rows. ``now`` is what it hears behind only the other targets' walls."""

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
        #: The levels with no new wall at all, and the case and receptor that exceed most then.
        self._before = self._total(situation.now[:, own])
        excess = np.nan_to_num(self._before - self._limit, nan=-np.inf)
        self._worst = divmod(int(excess.argmax()), len(own))

    def rows(self, behind: Floats) -> list[Row]:
        proposal, options = self._proposal, {}
        why = "no_project" if self._situation.baseline.no_project else ""
        wall: Row = {barriers.WALL_LENGTH: proposal.length, fields.WALL_COST: proposal.wall_cost}
        wall |= {**self._outcome(behind), fields.GAINING: proposal.gaining}
        louder = self._louder_line(wall[fields.REDUCTION])
        flags = {"given": proposal.given, "other_line": louder is not None}
        wall |= {
            outputs.FLAGS: flags_of({"by_area": self._homes.by_area, **flags}),
            fields.LOUDER_LINE: louder,
        }
        options["barrier"] = (
            {**wall, COST: proposal.wall_cost}
            if proposal.walls
            else {outputs.FLAGS: why or "no_place"}
        )
        exceeds = (self._now > self._situation.goals[:, self._homes.rows]).any()
        if exceeds and any(layer.kind == "road" for layer in self._situation.layers):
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

    def _louder_line(self, reduction: float) -> object | None:
        """Warns of a recommended wall that does little because it is beside the wrong line."""
        proposal, (case, row) = self._proposal, self._worst
        if not proposal.is_worth or not reduction < GAIN:
            return None
        receptor = int(self._homes.rows[row])
        line = louder_line(self._situation, proposal.walls, proposal.standing, case, receptor)
        if line is not None:
            text = tr(
                "The barrier for {target} takes only {reduction:.1f} dB off its worst point, where "
                "line {line} of the project brings more of the sound. Consider a barrier on that "
                "line: draw it in CANDIDATES, or give it in BARRIERS as new."
            )
            self._situation.log.warn(
                text.format(target=proposal.name, reduction=reduction, line=line)
            )
        return line

    def _total(self, energy: Floats) -> Floats:
        return np.round(level(energy + self._background), 10)

    def _outcome(self, energy: Floats) -> Row:
        total, without = self._total(energy), self._total(self._now)[self._worst]
        highest, excess = (by_year(np.fmax.reduce(v, axis=1)) for v in (total, total - self._limit))
        year = np.nan_to_num(excess, nan=-np.inf).max(axis=1).argmax()
        return {
            inputs.SCENARIO: self._situation.years[year],
            **dict(zip(outputs.TOTAL, np.fmax.reduce(highest))),
            **dict(zip(outputs.EXCEEDANCE, np.fmax.reduce(excess))),
            fields.REDUCTION: without - total[self._worst],
            fields.BY_NEIGHBOURS: self._before[self._worst] - without,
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
