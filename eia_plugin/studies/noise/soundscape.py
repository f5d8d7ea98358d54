"""Roads, tracks and plant heard together at any points, with no assessment."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...geometry.arrays import Floats, Shapes
from ...geometry.route.alignment import Alignment
from ...methods.decibels import gain, level
from ...propagation.levels import energies_at
from ...schema.log import InputError, Log, Progress, part_of
from ...schema.text import tr
from ..scenario_matching import match_scenarios, named_scenario
from .sources import Sources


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

    def levels(self, xy: Floats, height: Floats, progress: Progress) -> Floats:
        """(scenario, period, point); NaN where nothing is heard, or the period is not known."""
        total = np.zeros((len(self.scenarios), 2, len(height)))
        steps = [(n, layer, group) for n, layer in enumerate(self.layers) for group in layer.groups]
        for step, (n, layer, group) in enumerate(steps):
            found = energies_at(
                group.model, group.emission, xy, height, part_of(progress, step, len(steps))
            )
            found = np.where(group.known[..., None], found, np.nan)
            if layer.addition:
                found *= gain(layer.addition(xy))
            for row, names in enumerate(self._matched.values()):
                if names[n] in group.scenarios:
                    total[row] += found[group.scenarios.index(names[n])]
        return level(total)
