"""The cheapest heights for a row of panels, such that every receptor saves what it needs.

Given a price for each receptor's saving, the best buildable row follows exactly by dynamic
programming. The prices are adjusted until the savings about meet the needs (a Lagrangian
relaxation). Promising rows, and the best single wall, are then raised until they meet every need
and trimmed until nothing more can go; the cheapest wins.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from ...geometry.arrays import Bools, Floats, Ints, changes
from ...schema.log import Progress
from ...schema.memory import remembered

_BARRED = 1e9
_ROUNDS = 160
#: About how many table cells the finishing of rows may read in all.
_EFFORT = 1e7
#: The panels at a stretch's end that are tried before the rest. It changes no design.
_FIRST_LOOK = 8


@dataclass(frozen=True)
class WallProblem:
    """A row gives each panel a level; level 0 is no wall."""

    #: (panel, level, receptor); it never falls with the level.
    savings: Floats
    need: Floats
    #: (panel, level).
    cost: Floats
    usable: Bools
    #: Panels that must have a wall.
    forced: Bools
    #: The fewest panels in a stretch of one height.
    shortest: int
    #: The levels that are built already, if any are.
    floor: Ints | None = None

    def saved(self, row: Ints) -> Floats:
        built = np.flatnonzero(row)
        return np.asarray(self.savings[built, row[built]].sum(axis=0, dtype=float))

    def price(self, row: Ints) -> float:
        return float(self.cost[np.arange(len(row)), row].sum())


def cheapest_row(problem: WallProblem, progress: Progress, start: Ints | None = None) -> Ints:
    """``start`` is a row to mend, in place of a new search."""
    return remembered(
        lambda: ("cheapest row", problem, start),
        lambda: {"row": _cheapest_row(problem, progress, start)},
    )["row"]


def _cheapest_row(problem: WallProblem, progress: Progress, start: Ints | None) -> Ints:
    search = _Search(problem)
    if start is not None:
        return search.trimmed(search.raised(start, search.prices))
    rows = [search.trimmed(row) for row in search.single_wall()]
    finishes = int(np.clip(_EFFORT / problem.savings[:, 0].size, 4, _ROUNDS * 3 // 4))
    chosen = set(np.linspace(_ROUNDS - 1, _ROUNDS // 4, finishes).astype(int).tolist())
    tried = set()
    for number, (row, prices) in enumerate(search.relaxed()):
        progress(number / _ROUNDS)
        if number in chosen and row.tobytes() not in tried:
            tried.add(row.tobytes())
            rows.append(search.trimmed(search.raised(row, prices)))
    return search.best_parts(rows)


def _cheapest_levels(net: Floats, shortest: int) -> Ints:
    """From each (panel, level)'s cost, such that no wall's stretch is under ``shortest``."""
    totals = np.concatenate([np.zeros((1, net.shape[1])), np.cumsum(net, axis=0)])
    # The best first i panels that end in a whole stretch at a level cost totals[i] + starts[i].
    # A stretch that ends within the next `shortest` panels began where the best is known already.
    starts, best = np.full(totals.shape, np.inf), np.zeros(len(totals))
    starts[0, 0] = 0.0
    for first in range(1, len(totals), shortest):
        stop = min(first + shortest, len(totals))
        begun = max(first - shortest, 0), max(stop - shortest, 0)
        starts[stop - (begun[1] - begun[0]) : stop] = (
            best[slice(*begun), None] - totals[slice(*begun)]
        )
        own = starts[first - 1 : stop, 1:]
        np.minimum.accumulate(own, axis=0, out=own)
        bare = totals[first - 1 : stop, 0]
        walled = (own + totals[first - 1 : stop, 1:]).min(axis=1)
        walled[0] = best[first - 1]
        best[first - 1 : stop] = np.minimum.accumulate(walled - bare) + bare
    ends = starts + totals
    ends[1:, 0] = best[:-1] + net[:, 0]
    chosen, going_on = ends.argmin(axis=1).tolist(), (starts[:-1] <= starts[1:]).tolist()
    row, i, level = np.zeros(len(net), dtype=int), len(net), -1
    while i > 0:
        level = chosen[i] if level < 0 else level
        goes_on = level > 0 and going_on[i - 1][level]
        step = 1 if goes_on or level == 0 else shortest
        row[i - step : i], i, level = level, i - step, level if goes_on else -1
    return row


def _fitting(lost: Floats, slack: Floats) -> Bools:
    """(panels cut, level), from what each (panel, level, receptor) loses. Most cuts fail early."""
    fits = np.zeros(lost.shape[:2], dtype=bool)
    for count in (_FIRST_LOOK, len(lost)):
        fits[:count] = (np.cumsum(lost[:count], axis=0) <= slack).all(axis=2)
        if not fits[:count][-1].any():
            break
    return fits


class _Search:
    def __init__(self, problem: WallProblem) -> None:
        self.problem, self.need = problem, problem.need
        self._flat = problem.savings.reshape(-1, len(problem.need))
        self._cost = problem.cost.copy()
        self._cost[~problem.usable, 1:] = _BARRED
        self._cost[problem.forced, 0] = _BARRED
        if problem.floor is not None:
            self._cost[np.arange(self._cost.shape[1]) < problem.floor[:, None]] = _BARRED
        #: For each receptor, a low price for all of its need.
        self.prices = np.full(
            len(self.need), problem.cost[problem.usable, 1].mean() * problem.shortest / 4
        )

    def best_row(self, prices: Floats, floor: Ints | None = None) -> Ints:
        value = self._flat @ (prices / self.need).astype(np.float32)
        net, shortest = (
            self._cost - np.minimum(value, _BARRED / 1e3).reshape(self._cost.shape),
            self.problem.shortest,
        )
        if floor is not None:
            net[np.arange(net.shape[1]) < floor[:, None]] = _BARRED
        # No wall is worth building more than a stretch away from the panels that gain by one.
        gains = np.concatenate([[0], np.cumsum(net[:, 1:].min(axis=1) < net[:, 0])])
        panel = np.arange(len(net))
        near = (
            gains[np.minimum(panel + shortest, len(net))]
            > gains[np.maximum(panel - shortest + 1, 0)]
        )
        net[~near, 1:] = _BARRED
        kept, row = np.flatnonzero(near | changes(near)), np.zeros(len(net), dtype=int)
        row[kept] = _cheapest_levels(net[kept], shortest)
        return row

    def relaxed(self) -> Iterator[tuple[Ints, Floats]]:
        prices = self.prices
        for number in range(_ROUNDS):
            row = self.best_row(prices)
            yield row, prices
            short = np.clip(4 * (1 - self.problem.saved(row) / self.need), -1, 1)
            prices = np.maximum(prices * np.exp(short * 0.985**number * 0.8), 1e-4 * self.prices)

    def raised(self, row: Ints, prices: Floats) -> Ints:
        """Bid up the receptors that are short, and never lower a panel."""
        prices = prices.copy()
        for step in range(60):
            row = self.best_row(prices, row) if step or not row[self.problem.forced].all() else row
            short = self.problem.saved(row) < self.need
            if not short.any():
                return row
            prices[short] = np.maximum(
                prices[short] * 1.1 ** (1 + step), self.prices[short] * 1.3**step / 100
            )
        return np.asarray(self.problem.usable * (self._cost.shape[1] - 1))

    def single_wall(self) -> list[Ints]:
        """The cheapest one stretch of one height, if any will do."""
        problem, best, forced = self.problem, [], np.flatnonzero(self.problem.forced)
        gaps = np.concatenate([[0], np.cumsum(~problem.usable)])
        standing = problem.floor is not None and problem.floor.any()
        if standing or (len(forced) and gaps[forced[-1]] != gaps[forced[0]]):
            return []
        first = np.arange(forced[0] + 1 if len(forced) else len(problem.usable))
        for level in range(1, self._cost.shape[1]):
            stop = np.maximum(first + problem.shortest, forced.max(initial=-1) + 1)
            totals = np.cumsum(
                np.pad(problem.savings[:, level], ((1, 0), (0, 0))), axis=0, dtype=float
            ).T
            for total, need in zip(totals, self.need):
                stop = np.maximum(stop, np.searchsorted(total, total[first] + need))
            fits = np.flatnonzero(stop < len(gaps))
            fits = fits[gaps[stop[fits]] == gaps[fits]]
            if len(fits):
                costs = np.concatenate([[0], np.cumsum(problem.cost[:, level])])
                at = fits[np.argmin(costs[stop[fits]] - costs[fits])]
                best.append(
                    level
                    * ((np.arange(len(gaps) - 1) >= at) & (np.arange(len(gaps) - 1) < stop[at]))
                )
        return best

    def trimmed(self, row: Ints) -> Ints:
        """Lower stretches, or their ends, for as long as every need stays met."""
        row, slack, lowered = row.copy(), self.problem.saved(row) - self.need, True
        # The slack only falls, so a stretch that had no cut has none until its neighbours change.
        settled = set()
        while lowered:
            lowered, first = False, np.flatnonzero(changes(row))
            for a, b in zip(first.tolist(), [*first[1:].tolist(), len(row)]):
                whole = (
                    row[a]
                    and (a == 0 or row[a - 1] != row[a])
                    and (b == len(row) or row[b] != row[a])
                )
                state = a, b, row[max(a - 1, 0) : b + 1].tobytes()
                if not whole or state in settled:
                    continue
                settled.add(state)
                if move := self._best_cut(row, a, b, slack):
                    panels, level = move
                    slack -= (
                        self.problem.savings[panels, row[a]] - self.problem.savings[panels, level]
                    ).sum(axis=0, dtype=float)
                    row[panels], lowered = level, True
        return row

    def _best_cut(self, row: Ints, a: int, b: int, slack: Floats) -> tuple[Ints, int] | None:
        problem, best, move = self.problem, 0.0, None
        tight = np.flatnonzero(problem.savings[a:b, row[a]].sum(axis=0) > slack)
        savings, count = (
            problem.savings[a:b, : row[a] + 1].take(tight, axis=2),
            np.arange(1, b - a + 1),
        )
        lost = savings[:, -1:] - savings[:, :-1]
        for way, beside in ((1, row[a - 1] if a else 0), (-1, row[b] if b < len(row) else 0)):
            panels, fits = np.arange(a, b)[::way], _fitting(lost[::way], slack[tight])
            joins = np.isin(np.arange(row[a]), (0, beside))
            fits &= (joins | (count >= problem.shortest)[:, None]) & (
                (count == b - a) | (count <= b - a - problem.shortest)
            )[:, None]
            gained = fits * np.cumsum(
                self._cost[panels, row[a], None] - self._cost[panels, : row[a]], axis=0
            )
            cut, level = np.unravel_index(gained.argmax(), gained.shape)
            if gained[cut, level] > best:
                best, move = gained[cut, level], (panels[: cut + 1], int(level))
        return move

    def best_parts(self, rows: list[Ints]) -> Ints:
        """The cheapest row, with any part of another that is cheaper still and will do."""
        problem = self.problem
        best, *others = sorted(rows, key=problem.price)
        for other in others[:12]:
            first = np.flatnonzero(changes((best > 0) | (other > 0)))
            for a, b in zip(first.tolist(), [*first[1:].tolist(), len(best)]):
                mixed = np.concatenate([best[:a], other[a:b], best[b:]])
                if (
                    problem.price(mixed) < problem.price(best)
                    and (problem.saved(mixed) >= self.need).all()
                ):
                    best = mixed
        return self.trimmed(best)
