"""The households of one target, counted by the storeys on which something holds."""

from __future__ import annotations

import numpy as np
import shapely

from ...geometry.arrays import Bools, Floats, Ints, least
from ...geometry.scene import Buildings
from ...methods.households import on_storeys, whole_shares
from ...reading.membership import Membership
from ...reading.receptors import Receptors

#: The decibels by which a household must gain to count.
GAIN = 3.0


class Homes:
    """Arrays are (receptor of the target); `rows` are those receptors among all."""

    def __init__(
        self,
        receptors: Receptors,
        members: Membership,
        target: int,
        built: Buildings,
        home_area: float,
    ) -> None:
        self.rows = rows = np.flatnonzero((members.target == target) & ~receptors.inside)
        _, first, self.home = np.unique(
            receptors.homes[rows], return_index=True, return_inverse=True
        )
        host, floor = receptors.host[rows[first]], receptors.floor[rows]
        cells, storey = np.unique(np.column_stack([self.home, floor]), axis=0, return_inverse=True)
        self._storey, self._home_of_storey = storey.ravel(), cells[:, 0]
        hosted = host >= 0
        self._storeys = np.bincount(self._home_of_storey)
        self._storeys[hosted] = built.floors[host[hosted]]
        #: For each home: its footprint, or its point.
        self.shapes = shapely.points(receptors.xy[rows[first]])
        self.shapes[hosted] = built.shapes[host[hosted]]
        shares = np.nan_to_num(members.households[rows[first]])
        #: It has no households, so its floor area is counted.
        self.by_area = not shares.any()
        by_area = np.where(hosted, shapely.area(self.shapes) / home_area, 1) * self._storeys
        total = members.totals[target] or shares.sum()
        self._households = by_area if self.by_area else whole_shares(shares, total)

    def count(self, where: Bools) -> int:
        """The households on the storeys where any receptor is one of these; at least one, if any is."""
        storeys = np.bincount(self._home_of_storey, np.bincount(self._storey, where) > 0)
        return max(
            int(on_storeys(self._households, storeys, self._storeys).sum()), int(where.any())
        )

    def loudest(self, energy: Floats) -> Ints:
        """Each storey's loudest receptor."""
        return least(-energy, self._storey)

    def gaining(self, before: Floats, after: Floats) -> Bools:
        """The receptors on storeys whose loudest level falls by `GAIN`; from the energies."""
        tops = np.zeros((2, len(self._home_of_storey)))
        for top, values in zip(tops, (before, after)):
            np.maximum.at(top, self._storey, values)
        return np.asarray(((tops[1] <= tops[0] * 10 ** (-GAIN / 10)) & (tops[0] > 0))[self._storey])
