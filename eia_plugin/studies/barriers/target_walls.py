"""One buildable wall on each side of a target.

    panels   . . . e e [ o o c c c c c o o ] e e . . .      c  abreast of the buildings that it helps
                           +-+ +-+ +-+                       o  the overrun, which is always built
                           +-+ +-+ +-+                       e  further lengths, which are tried

Every height is tried with every pair of further lengths; then one end may be lowered.
"""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import product

import numpy as np
import shapely

from ...geometry.arrays import Bools, Floats, Ints, groups
from ...geometry.scene import Barrier
from ...schema.log import Progress, part_of
from .homes import Homes
from .situation import Situation, Trials

#: Metres that are tried beyond the overrun, at each end.
_FURTHER = (0.0, 20.0, 50.0, 100.0)
#: A wall helps a building if, at its highest, it cures a receptor there or leaves under this
#: share of its energy, which is 1 dB.
_HELPED = 0.8
#: The table's figures may be this share of the energy too hopeful, which is 0.1 dB.
_SAFETY = 0.025
#: A second height must save this share of the cost.
_WORTH_A_STEP = 0.05
#: The places along a wall at which its height may change.
_STEPS = 12


class TargetWalls:
    def __init__(self, situation: Situation, worth: float) -> None:
        self._situation, self._rules, self._worth = situation, situation.rules, worth
        self._panels = situation.panels()
        self._centrelines = shapely.STRtree(np.concatenate([s.shapes for s in situation.layers]))

    def walls(
        self, homes: Homes, now: Floats, standing: Sequence[Barrier], progress: Progress
    ) -> tuple[list[Barrier], Floats]:
        """With what the target's receptors hear behind them, and behind those that are ``standing``."""
        allowed, walls = self._situation.allowed[:, homes.rows], list[Barrier]()
        sides = self._sides(homes, (now > allowed).any(axis=0))
        for number, (line, beside) in enumerate(sides):
            watch = part_of(progress, number, len(sides))
            if new := self._wall(
                homes, line, beside, now, [*standing, *walls], part_of(watch, 0, 2)
            ):
                walls += new
                now = self._situation.behind(
                    [*standing, *walls], homes.rows, part_of(watch, 1, 2), estimated=True
                )
        return walls, now

    def _sides(self, homes: Homes, over: Bools) -> list[tuple[int, Bools]]:
        """For each kind of source and each side: its line, and the homes that lie behind it."""
        kinds = np.array([kind for _, kind in self._situation.lines], dtype=object)
        middles, sides = shapely.centroid(homes.shapes), []
        exceeding = np.bincount(homes.home, over) > 0
        for kind in dict.fromkeys(kinds):
            lines = np.flatnonzero(kinds == kind)
            tree = shapely.STRtree(self._panels.shapes[lines])
            line = lines[tree.query_nearest(middles, all_matches=False)[1]]
            free = np.ones(len(middles), dtype=bool)
            for _ in range(2):
                if (free & exceeding).any():
                    best = int(np.bincount(line[free & exceeding]).argmax())
                    anchor = middles[np.flatnonzero(free & exceeding & (line == best))[0]]
                    ways = shapely.shortest_line(middles, anchor)
                    across = np.isin(
                        np.arange(len(ways)), self._centrelines.query(ways, "intersects")[0]
                    )
                    beside = free & ((line == best) | ~across)
                    sides.append((best, beside))
                    free &= ~beside
        return sides

    def _abreast(self, line: int, shapes: np.ndarray, beyond: float) -> Bools:
        corners = shapely.get_coordinates(shapes)
        return self._panels.abreast(line, corners.mean(axis=0), corners, beyond)

    def _wall(
        self,
        homes: Homes,
        line: int,
        beside: Bools,
        now: Floats,
        standing: Sequence[Barrier],
        progress: Progress,
    ) -> list[Barrier]:
        situation, rules = self._situation, self._rules
        allowed, background = situation.allowed[:, homes.rows], situation.background[:, homes.rows]
        over = (now > allowed).any(axis=0) & beside[homes.home]
        further = [f for f in _FURTHER if not f or rules.overrun + f <= (rules.reach or np.inf)]
        if not over.any():
            return []
        overrun = max(rules.overrun, rules.shortest / 2)
        window = self._abreast(line, homes.shapes[homes.home[over]], overrun + further[-1])
        panels = situation.cleared(replace(self._panels, usable=window))
        if not panels.usable.any():
            return []
        period = governing_period(now, allowed)
        tried = np.union1d(np.flatnonzero(over), homes.loudest(now[period]))
        tried = tried[beside[homes.home[tried]]]
        xy, height = (
            situation.receptors.xy[homes.rows[tried]],
            situation.receptors.height[homes.rows[tried]],
        )
        trials = Trials(situation, panels, standing, estimated=True)
        savings = trials.savings(xy, height, np.full(len(tried), period), progress)
        savings *= situation.gain[period, homes.rows[tried]]
        shares = np.maximum.accumulate(savings, axis=1) / np.maximum(now[period, tried], 1e-30)
        usable, counted = np.flatnonzero(panels.usable), np.isin(np.arange(len(over)), tried)
        cost = rules.unit_cost * np.outer(panels.length[usable], [0, *rules.heights])
        cost[:, 1:] *= ~trials.needless

        def left_by(row: Ints) -> Floats:
            left, built = now.copy(), np.flatnonzero(row)
            left[:, tried] *= np.maximum(1 - shares[built, row[built] - 1].sum(axis=0), 0) * (
                1 + _SAFETY
            )
            return left

        def merit(row: Ints) -> tuple[float, ...]:
            left, price = left_by(row), float(cost[np.arange(len(row)), row].sum())
            still = (left > allowed).any(axis=0) & over
            gaining = homes.gaining(
                *((e[period] + background[period]) * counted for e in (now, left))
            )
            # A further length must pay for itself by the households that it cures.
            beyond = float(cost[np.arange(len(row)), row][~core].sum()) / max(self._worth, 1e-9)
            unhelped = homes.count(still & ~gaining)
            return (
                0 < price <= self._worth * homes.count(gaining),
                -homes.count(still) - beyond,
                -unhelped,
                -price,
            )

        least = left_by(np.full(len(usable), len(rules.heights)))
        helped = over & ((least[period] < _HELPED * now[period]) | (least <= allowed).all(axis=0))
        core = (
            self._abreast(line, homes.shapes[homes.home[helped]], overrun)[usable]
            if helped.any()
            else helped
        )
        if not core.any():
            return []
        best = max(self._plain_rows(panels.along[usable, 0], core, further), key=merit)
        row = np.zeros(len(panels), dtype=int)
        plain = float(cost[np.arange(len(best)), best].sum())
        stepped = (
            own
            for own in self._stepped_rows(best)
            if cost[np.arange(len(own)), own].sum() <= (1 - _WORTH_A_STEP) * plain
            and _shortest(usable, own) >= min(_shortest(usable, best), rules.fewest_panels)
        )
        row[usable] = max([best, *stepped], key=merit)
        return situation.built(panels, row, standing)

    def _plain_rows(self, start: Floats, core: Bools, further: Sequence[float]) -> Iterator[Ints]:
        """``start`` is each panel's distance along the line."""
        first, last = start[core].min(), start[core].max()
        for level, before, after in product(range(len(self._rules.heights)), further, further):
            yield (level + 1) * ((start >= first - before - 0.01) & (start <= last + after + 0.01))

    def _stepped_rows(self, row: Ints) -> Iterator[Ints]:
        """The row with one end lower."""
        built, fewest = np.flatnonzero(row), self._rules.fewest_panels
        cuts = np.unique(np.linspace(fewest, len(built) - fewest, _STEPS).round().astype(int))
        for cut, level, way in product(
            cuts if len(built) >= 2 * fewest else (), range(1, row.max()), (1, -1)
        ):
            stepped = row.copy()
            stepped[built[::way][:cut]] = level
            yield stepped


def _shortest(panel: Ints, row: Ints) -> int:
    """The fewest panels in a stretch of one height."""
    first, stretch = groups(row, panel - np.arange(len(panel)))
    return int(np.bincount(stretch)[row[first] > 0].min())


def governing_period(now: Floats, allowed: Floats) -> int:
    """The case in which the most receptors exceed; of equals, by the most."""
    with np.errstate(divide="ignore", invalid="ignore"):
        ratio = np.nan_to_num(now / np.maximum(allowed, 1e-30))
    return max(range(len(now)), key=lambda period: ((ratio[period] > 1).sum(), ratio[period].max()))
