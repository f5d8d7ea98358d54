"""The table from which barriers are chosen: what each panel would save each receptor."""

from __future__ import annotations

import numpy as np

from ...geometry.arrays import Bools, Floats, Ints
from ...geometry.walls.panels import Panels
from ...schema.log import Progress
from .situation import Trials
from .wall_search import WallProblem

#: A section whose table could be larger is designed in halves.
MOST_TABLE_CELLS = 250_000_000


class SavingsTable:
    """It grows by a column for each receptor and case that the search must look at."""

    def __init__(
        self,
        trials: Trials,
        panels: Panels,
        cost: Floats,
        shortest: int,
        xy: Floats,
        height: Floats,
        factor: Floats | float = 1.0,
    ) -> None:
        """The last three are of the receptors that may join; ``factor`` multiplies their energy.

        It is one number, one for each receptor, or one for each case and receptor.
        """
        self._trials, self._panels, self._cost, self._shortest = trials, panels, cost, shortest
        self._xy, self._height, self._factor = xy, height, np.atleast_2d(factor * np.ones(len(xy)))
        self._savings = np.zeros((*cost.shape, 0), dtype=np.float32)
        #: For each column: its receptor, its case (see `years`), and the energy that it must save.
        self.member, self.period = np.empty((2, 0), dtype=int)
        self.need = np.empty(0)

    def add(self, member: Ints, period: Ints, progress: Progress) -> None:
        count = len(self._height)
        new = ~np.isin(member + count * period, self.member + count * self.period)
        member, period = member[new], period[new]
        more = np.zeros((*self._cost.shape, len(member)), dtype=np.float32)
        found = self._trials.savings(self._xy[member], self._height[member], period, progress)
        more[self._panels.usable, 1:] = np.maximum.accumulate(found, axis=1)
        more *= self._factor[period % len(self._factor), member]
        self._savings = np.concatenate([self._savings, more], axis=2)
        self.member, self.period = np.append(self.member, member), np.append(self.period, period)
        self.need = np.append(self.need, np.zeros(len(member)))

    def problem(self, forced: Bools) -> WallProblem:
        most = self._savings[:, -1].sum(axis=0, dtype=float)
        need = np.clip(self.need, 1e-6 * most, most * (1 - 1e-5))
        return WallProblem(
            self._savings,
            np.where(most > 0, need, -1.0),
            self._cost,
            self._panels.usable,
            forced,
            self._shortest,
        )

    def best_lines(self) -> Ints:
        """For each column, the line whose highest wall saves most."""
        first = np.searchsorted(self._panels.line, np.arange(len(self._panels.lines)))
        return np.asarray(np.add.reduceat(self._savings[:, -1], first).argmax(axis=0))
