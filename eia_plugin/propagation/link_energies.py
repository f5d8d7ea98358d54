"""From links to energies, whether the links are those of a view or were remembered.

    power (scenario, period, source) --+
                                       +--> energy (scenario, period, link)
    transfer (law, link) --------------+

No traffic is in a transfer. So links that are remembered serve every later forecast.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np

from ..geometry.arrays import Bools, Floats, Ints, changes, groups, least, pair_key
from .emission import Emission
from .links import SourceReceptorLinks
from .recall import Rows

#: The loudest source is the loudest by day; the night decides only where the day is silent.
_PERIOD_WEIGHTS = np.array([1.0, 1e-9])[:, None]


class RememberedLinks:
    """Links as `Hearings.links` gives them. Each receptor is a position of its own."""

    def __init__(self, rows: Rows) -> None:
        self.position, self.source = rows["point"].astype(int), rows["source"].astype(int)
        self.first, self.owner = groups(self.position)
        #: (all or capped, law, link), for the laws that the emission uses.
        self.transfers = np.moveaxis(rows["transfers"], 0, -1)
        self._rows = rows

    def __len__(self) -> int:
        return len(self.source)

    def reach(self, link: Ints) -> Floats:
        """The length of each link's shortest path."""
        return self._rows["reach"][link]


class LinkEnergies:
    """Links with their sources' powers. Only the laws that are ``used`` have transfers."""

    def __init__(
        self, links: SourceReceptorLinks | RememberedLinks, emission: Emission, used: Ints
    ) -> None:
        self._links, self.heard = links, links.position[links.first]
        self._power, law = emission.power[..., links.source], emission.law[..., links.source]
        self._pick = np.searchsorted(used, law) * len(links) + np.arange(len(links))
        #: (link): its source is the project's.
        self.own = np.ones(len(links), bool) if emission.own is None else emission.own[links.source]
        # Where no source is the project's, one of the others is the loudest.
        self._ranked = self.own | (emission.own is not None and not emission.own.any())
        self._route = emission.route

    def energies(self, transfers: Floats) -> Floats:
        """(scenario, period, link), from transfers (all or capped, law, link).

        `at_cap` then holds the part of them that rests on the screening's cap, if that is given.
        """
        energies, *self.at_cap = (self._power * part.ravel().take(self._pick) for part in transfers)
        return np.asarray(energies)

    def mostly_capped(self, energies: Floats) -> Bools:
        """(scenario, position heard): most of the day's or of the night's energy is at the cap."""
        surplus = np.add.reduceat(2 * self.at_cap[0] - energies, self._links.first, axis=-1)
        return np.asarray((surplus > 0).any(axis=1))

    def totals(self, energies: Floats) -> Floats:
        """(project's or others', scenario, period, position heard)."""
        if self.own.all():
            total = np.add.reduceat(energies, self._links.first, axis=-1)
            return np.stack([total, np.zeros_like(total)])
        parts = energies * np.array([self.own, ~self.own])[:, None, None]
        return np.asarray(np.add.reduceat(parts, self._links.first, axis=-1))

    def loudest(self, energies: Floats) -> Ints:
        """(scenario, position heard): the loudest link."""
        loudness, links = (energies * _PERIOD_WEIGHTS).sum(axis=1) * self._ranked, self._links
        peaks = np.maximum.reduceat(loudness, links.first, axis=1)
        scenario, link = np.divmod(
            np.flatnonzero(loudness == peaks.take(links.owner, axis=1)), len(links)
        )
        link = link[changes(scenario, links.owner[link])].reshape(peaks.shape)
        return link if self._route is None else self._nearest_on_route[link]

    @cached_property
    def _nearest_on_route(self) -> Ints:
        links, route = self._links, np.asarray(self._route)
        key = pair_key(links.position, route.max() + 1, route[links.source])
        group = np.unique(key, return_inverse=True)[1]
        return least(links.reach(np.arange(len(links))), group)[group]


def used_laws(law: Ints) -> Ints:
    """The numbers of the laws that hold anywhere, in order."""
    return np.flatnonzero(np.bincount(law.ravel(), minlength=1))
