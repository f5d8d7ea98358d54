"""What the site takes from each path, whatever its source: roofs, edges, trees and ground.

              .-+-----+-.                  Each kind of obstacle is worked out by itself,
         . '    | roof|    ' .             and the greatest screening holds. The ground's
    S *  - - - -|- - -|- - - - o R         term stands in for it where it is greater still.
    ------------+-----+--------+--

A `Screen` is (crossing), and names each crossing's path. All else is (path), for one storey.
"""

from __future__ import annotations

import copy
import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass

import numpy as np

from ..geometry.arrays import Bools, Floats, Ints, single
from ..geometry.rays.cover import Cover, without_overlaps
from ..geometry.rays.edges import find_edges
from ..geometry.rays.mirrors import find_mirrors
from ..geometry.rays.paths import Paths
from ..geometry.rays.relief import Relief, earthworks
from ..geometry.rays.roofs import Roofs
from ..geometry.rays.sections import EdgeIndex
from ..geometry.rays.strings import Skyline, stretch_strings
from ..geometry.route.alignment import Alignment
from ..geometry.scene import Site
from ..geometry.terrain import Grid
from ..methods.attenuation import ground_attenuation
from ..methods.screening import SEVERAL_EDGES_CAP, crest_attenuation, roof_attenuation
from ..schema.field import Field
from ..schema.fields import outputs
from .settings import Propagation


@dataclass(frozen=True)
class Screen:
    """One kind of obstacle on some paths; a path may come more than once."""

    path: Ints
    attenuation: Floats
    path_difference: Floats
    #: Gives the section's corners, while its storey is the current one.
    outline: Callable[[], list[Floats]] | None = None
    #: Where the way over the top is at its cap, though ways round the sides add a little.
    capped: Bools | None = None
    #: The formula that its attenuation starts from, if it is one of `outputs.DIFFRACTION`.
    formula: str = ""


def greatest_screening(screens: list[Screen], count: int) -> Floats:
    """Each path's screening: the largest of its obstacles' holds."""
    total = np.zeros(count, dtype=np.float32)
    for screen in screens:
        np.maximum.at(total, screen.path, single(screen.attenuation))
    return total


def at_the_cap(screens: list[Screen], screening: Floats) -> Bools:
    """The paths whose greatest ``screening`` is the most that several edges may give."""
    capped = screening >= SEVERAL_EDGES_CAP
    for screen in screens:
        if screen.capped is not None:
            capped[screen.path[screen.capped]] = True
    return capped


def governing_sections(storeys: Iterable[list[Screen]], count: int) -> dict[Field, Floats]:
    """(storey, path): the section over the obstacle that screens most; NaN where there is none."""
    fields = outputs.A_SECTION, outputs.DELTA, *outputs.SECTION_FIELDS, outputs.DIFFRACTION
    by_storey = []
    for screens in storeys:
        columns = np.full((len(fields), count), np.nan)
        if screens:
            path = np.concatenate([screen.path for screen in screens])
            values = np.concatenate([_described(screen) for screen in screens], axis=1)
            order = np.lexsort((values[1], values[0]))
            order = order[~np.isnan(values[1, order])]
            columns[:, path[order]] = values[:, order]
        by_storey.append(columns)
    return dict(zip(fields, np.swapaxes(by_storey, 0, 1)))


def _described(screen: Screen) -> Floats:
    unknown = [np.full(len(screen.path), np.nan)] * len(outputs.SECTION_FIELDS)
    formulas = list(outputs.DIFFRACTION.choices)
    formula = formulas.index(screen.formula) if screen.formula else np.nan
    return np.array(
        [
            screen.attenuation,
            screen.path_difference,
            *(screen.outline() if screen.outline else unknown),
            np.full(len(screen.path), formula),
        ]
    )


class Obstacles:
    def __init__(self, site: Site, alignment: Alignment | None, settings: Propagation) -> None:
        self.site, self.settings = site, settings
        screens = len(site.buildings) and settings.screening != "none"
        self.roofs = Roofs(site) if screens else None
        self.mirrors = find_mirrors(site) if screens and settings.facades_reflect else None
        edges = find_edges(site, alignment)
        self.edges = EdgeIndex(edges) if len(edges) else None
        if isinstance(site.terrain, Grid):
            self._cleared = earthworks(site.terrain, alignment, site.side_slope)
        trees, other = without_overlaps(site.foliage), without_overlaps(site.other_ground)
        self.trees = Cover(trees, site.tops(trees)) if len(trees) else None
        self.other_ground = Cover(other, other.height) if len(other) else None

    def with_barriers(self, site: Site, alignment: Alignment) -> Obstacles:
        """For a site that differs only in its barriers."""
        other, edges = copy.copy(self), find_edges(site, alignment)
        other.site, other.edges = site, EdgeIndex(edges) if len(edges) else None
        return other

    def canopies(self, paths: Paths) -> tuple[Ints, Ints]:
        """Pairs of a path and a footprint that its source lies in, below the roof."""
        buildings = self.site.buildings
        path, building = buildings.holding(paths.targets)
        below = (paths.source_z - paths.surface)[path] < buildings.height[building]
        return path[below], building[below]

    def relief(self, paths: Paths, sampled: bool = False) -> Relief | None:
        """The ground under some paths, if it is a grid. ``sampled`` ones share it in wide wedges."""
        grid = self.site.terrain
        if not isinstance(grid, Grid) or not len(paths):
            return None
        accuracy = self.settings.accuracy
        if sampled and accuracy.ground_wedge:
            paths = paths.in_wider_wedges(math.radians(accuracy.ground_wedge))
        return Relief(grid, self._cleared, paths, accuracy)

    def over_crests(self, paths: Paths, relief: Relief, storeys: Floats) -> Iterator[Screen]:
        skyline = relief.skyline(storeys[-1])
        for string in stretch_strings(
            skyline, paths, relief.source_z, storeys, lit=False, only_hidden=True
        ):
            attenuation = crest_attenuation(string.path_difference, self.settings.frequency)
            shadow = np.where(string.path_difference > 0, string.path_difference, np.nan)
            yield Screen(string.path, attenuation, shadow, string.outline, formula="roof")

    def with_ground(self, screening: Floats, ground: Floats | None) -> Floats:
        if ground is None:
            return screening
        return screening + ground if self.settings.adds_ground else np.maximum(screening, ground)

    def over_roofs(self, paths: Paths, skyline: Skyline, storeys: Floats) -> Iterator[Screen]:
        lit = not self.settings.shadow_only
        for string in stretch_strings(skyline, paths, paths.source_z, storeys, lit):
            attenuation = roof_attenuation(
                string.path_difference,
                string.from_source,
                string.between,
                string.to_receptor,
                string.direct,
                self.settings.frequency,
            )
            if not lit:
                attenuation *= string.path_difference > 0
            yield Screen(
                string.path, attenuation, string.path_difference, string.outline, formula="roof"
            )


class GroundAndFoliage:
    """The ground and the trees along some paths. Distances are the ones that the terms use."""

    def __init__(
        self, obstacles: Obstacles, paths: Paths, relief: Relief | None, always: bool = False
    ) -> None:
        """With ``always``, `mean_height` holds on hard ground too."""
        self._paths, self._formula = paths, obstacles.settings.foliage
        self._trees = obstacles.trees.passages(paths) if obstacles.trees else None
        soft = np.full(len(paths), obstacles.site.soft_ground)
        if obstacles.other_ground:
            other = obstacles.other_ground.passages(paths).share()
            soft = np.where(soft, other < 0.5, other > 0.5)
        self._soft = soft if soft.any() else None
        #: The part of the mean height that does not depend on the receptor.
        self._fixed_part = paths.source_z / 2
        if relief is not None and (self._soft is not None or always):
            self._fixed_part -= relief.mean_ground()

    @property
    def matter(self) -> bool:
        return self._soft is not None or self._trees is not None

    def foliage(self, z: Floats, distance: Floats) -> Floats | None:
        if self._trees is None:
            return None
        # The allowance keeps a belt of just 10 m on the right side of the table's first step.
        return self._formula(self._trees.share_below_tops(z) * distance * 1.0005)

    def ground(self, z: Floats, distance: Floats) -> Floats | None:
        if self._soft is None:
            return None
        return ground_attenuation(distance, self.mean_height(z)) * self._soft

    def mean_height(self, z: Floats) -> Floats:
        return np.maximum((z / 2)[self._paths.position] + self._fixed_part, 0)
