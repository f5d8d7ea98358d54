"""Roads, tracks and plant heard together at any points, with no assessment."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from itertools import product

import numpy as np

from ...geometry.arrays import Floats, Shapes
from ...geometry.route.alignment import Alignment
from ...geometry.scene import Barrier
from ...methods.decibels import gain, level
from ...propagation.levels import energies_at
from ...propagation.lines import LineModel
from ...propagation.new_walls import NewWalls
from ...schema.log import InputError, Log, Progress, part_of
from ...schema.text import tr
from ..scenario_matching import match_scenarios, named_scenario
from .sources import SourceGroup, Sources


class Soundscape:
    def __init__(self, layers: Sequence[Sources], scenario: str, log: Log) -> None:
        """``scenario`` picks one by name; empty takes them all."""
        if not layers:
            raise InputError(tr("Give ROADS, TRACKS or SOURCES."))
        self._matched = match_scenarios([layer.scenarios for layer in layers], log)
        if scenario:
            self._matched = {scenario: self._matched[named_scenario(scenario, list(self._matched))]}
        self.scenarios = list(self._matched)
        self.layers = [
            replace(
                layer,
                groups=[
                    g
                    for g in layer.groups
                    if any(names[n] in g.scenarios for names in self._matched.values())
                ],
            )
            for n, layer in enumerate(layers)
        ]
        #: By a group's id: the group that it is estimated from, and that behind the new walls.
        self._estimates: dict[int, tuple[SourceGroup, NewWalls]] = {}

    def estimate_from(self, before: Soundscape) -> None:
        """Where only new walls tell the two apart, work from the paths that ``before`` has kept."""
        for layer, earlier in zip(self.layers, before.layers):
            for group, base in product(layer.groups, earlier.groups):
                walls = group.model.site.barriers
                if (
                    isinstance(base.model, LineModel)
                    and set(group.scenarios) <= set(base.scenarios)
                    and _are_alike([w for w in walls if not w.is_new], base.model.site.barriers)
                ):
                    new = [wall for wall in walls if wall.is_new]
                    self._estimates[id(group)] = base, earlier.new_walls(base, new)

    def _energies(
        self, group: SourceGroup, xy: Floats, height: Floats, progress: Progress, for_walls: bool
    ) -> Floats:
        """(scenario of the group, period, point), as `energies_at` gives them."""
        if id(group) not in self._estimates:
            return energies_at(group.model, group.emission, xy, height, progress, for_walls)
        base, walled = self._estimates[id(group)]
        own, others = walled.estimated(xy, height, progress)
        rows = [base.scenarios.index(name) for name in group.scenarios]
        return np.asarray((own if base.has_project else others)[rows])

    @property
    def shapes(self) -> Shapes:
        return np.concatenate([layer.shapes for layer in self.layers])

    def alignments(self, scenario: str) -> list[Alignment]:
        chosen = zip(self.layers, self._matched[scenario])
        return [
            g.alignment
            for layer, name in chosen
            for g in layer.groups
            if g.alignment and name in g.scenarios
        ]

    def levels(
        self, xy: Floats, height: Floats, progress: Progress, for_walls: bool = True
    ) -> Floats:
        """(scenario, period, point); NaN where nothing is heard, or the period is not known.

        ``for_walls`` says that the same points may be asked for behind new walls.
        """
        total = np.zeros((len(self.scenarios), 2, len(height)))
        steps = [(n, layer, group) for n, layer in enumerate(self.layers) for group in layer.groups]
        for step, (n, layer, group) in enumerate(steps):
            found = self._energies(
                group, xy, height, part_of(progress, step, len(steps)), for_walls
            )
            found = np.where(group.known[..., None], found, np.nan)
            if layer.addition:
                found *= gain(layer.addition(xy))
            for row, names in enumerate(self._matched.values()):
                if names[n] in group.scenarios:
                    total[row] += found[group.scenarios.index(names[n])]
        return level(total)


def _are_alike(walls: Sequence[Barrier], others: Sequence[Barrier]) -> bool:
    """Whether they screen alike, to the rounding of a layer that was written and read again."""
    return len(walls) == len(others) and all(
        wall.xy.shape == other.xy.shape
        and np.allclose(wall.xy, other.xy, rtol=0, atol=0.005)
        and all(
            getattr(wall, name) == getattr(other, name)
            for name in ("height", "height_end", "elev", "nrc", "deck")
        )
        for wall, other in zip(walls, others)
    )
