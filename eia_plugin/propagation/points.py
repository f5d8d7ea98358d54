"""Propagation from point sources, over and round what is in the way.

    plan        . left .               section      . top .
             . +--------+ .                      . +-------+ .
        S *    |  block |    o R            S *    |       |    o R
             ' +--------+ '                 -------+-------+----+--
                ' right '

The three ways add as energy. Each piece is one path, so arrays are (path); the ways round are
(side, path), and ``storeys`` holds altitudes as (storey, position).
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np
import shapely

from ..geometry.arrays import Floats, Ints, norm, single
from ..geometry.places import Places
from ..geometry.rays.detours import Blocks, OverWalls
from ..geometry.rays.paths import FoldedPaths, Paths
from ..geometry.rays.pieces import NEAREST
from ..geometry.rays.strings import PointsAboveSight, Skyline, stretch_strings
from ..geometry.room_walls import RoomWalls
from ..geometry.scene import Site
from ..methods.attenuation import air_attenuation, ground_attenuation
from ..methods.decibels import gain
from ..methods.screening import SEVERAL_EDGES_CAP, diffracted_share, round_barrier_attenuation
from ..schema.field import Field
from ..schema.fields import outputs
from .obstacles import (
    GroundAndFoliage,
    Obstacles,
    Screen,
    at_the_cap,
    governing_sections,
    greatest_screening,
)
from .point_view import PointRoutes, PointView
from .settings import Propagation
from .view import PathLosses

#: About how many parts a workshop's wall is cut into. It only sizes batches.
_PARTS = 8


class PointModel:
    """A `view.SourceModel`. A source's `reference` is the distance from which air absorbs."""

    extended = False

    def __init__(
        self,
        site: Site,
        places: Places,
        height: Floats,
        reference: Floats,
        settings: Propagation,
        rooms: RoomWalls | None = None,
    ) -> None:
        # The tabulated rows are for line sources, so buildings screen a point by geometry.
        self.settings = replace(
            settings, screening="none" if settings.screening == "none" else "geometry"
        )
        self.site, self.places, self.height, self.reference = (
            site,
            places,
            height,
            single(reference),
        )
        self.rooms = rooms
        self.obstacles = obstacles = Obstacles(site, None, self.settings)
        self._blocks = Blocks(site.buildings.shapes) if obstacles.roofs else None
        walls = [shapely.linestrings(barrier.xy) for barrier in site.barriers]
        self._fences = Blocks(np.array(walls, dtype=object)) if walls else None

    def cost(self, origins: Floats) -> Ints:
        roofs = self.obstacles.roofs
        walls = roofs.walls.count_near(origins, self.settings.radius) if roofs else 0
        places = len(self.places.source) + (_PARTS * len(self.rooms.source) if self.rooms else 0)
        mirrors = self.obstacles.mirrors
        facing = mirrors.count_near(origins, self.settings.reflect_range) if mirrors else 0
        return np.full(len(origins), places) * (60 + facing) + walls // 4

    def blocks(self) -> Ints:
        """For each building and then each barrier: a number that it shares with those it touches."""
        count = len(self.site.buildings)
        built = self._blocks.block_of_shape if self._blocks else np.arange(count)
        return np.append(built, self._fences.block_of_shape + count) if self._fences else built

    def view(self, origins: Floats) -> PointView:
        return PointView(self, origins)

    def paths(
        self,
        origins: Floats,
        position: Ints,
        source: Ints,
        xy: Floats,
        height: Floats | None = None,
    ) -> Paths:
        ground, height = (
            self.site.terrain.altitude(xy),
            self.height[source] if height is None else height,
        )
        return Paths.between(origins, position, xy, ground, height, source)

    def losses(self, routes: PointRoutes, altitudes: Floats) -> Iterator[PathLosses]:
        paths, obstacles = routes.paths, self.obstacles
        surfaces = GroundAndFoliage(obstacles, paths, obstacles.relief(paths))
        kept: Floats = np.ones(len(paths), dtype=np.float32)
        if isinstance(paths, FoldedPaths) and obstacles.mirrors:
            kept = single(obstacles.mirrors.reflects[paths.wall])
        for z, screens in zip(altitudes, self.screens(paths, altitudes)):
            rise = z[paths.position] - paths.source_z
            distance = np.maximum(norm(paths.distance, rise), NEAREST)
            air = air_attenuation(distance, self.settings.alpha, self.reference[routes.source])
            foliage, ground = surfaces.foliage(z, distance), surfaces.ground(z, distance)
            screening = greatest_screening(screens, len(paths))
            yield PathLosses(
                *(z, distance, rise, air, routes.share, kept * routes.heard_at(z), foliage, ground),
                barred=obstacles.with_ground(screening, ground),
                capped=at_the_cap(screens, screening),
            )

    def open_loss(self, source: Ints, distance: Floats, height: float) -> Floats:
        """By air and flat ground, to receptors at a height with nothing in the way."""
        loss = air_attenuation(distance, self.settings.alpha, self.reference[source])
        soft = ground_attenuation(distance, (self.height[source] + height) / 2)
        return loss + soft * self.site.soft_ground

    def measure(
        self, origins: Floats, position: Ints, source: Ints, reach: Floats, altitudes: Floats
    ) -> dict[Field, Floats]:
        paths = self.paths(
            origins, position, source, self.places.nearest(origins[position], source)
        )

        dz = altitudes[:, position] - paths.surface
        return {
            outputs.DIST: paths.distance.astype(float),
            outputs.DZ: dz,
            outputs.SLANT: norm(paths.distance, dz - self.height[source]),
            **governing_sections(self.screens(paths, single(altitudes)), len(paths)),
        }

    def screens(self, paths: Paths, storeys: Floats) -> Iterator[list[Screen]]:
        kinds = [self._buildings(paths, storeys), self._barriers(paths, storeys)]
        if relief := self.obstacles.relief(paths):
            kinds.append(self.obstacles.over_crests(paths, relief, storeys))
        for _ in storeys:
            yield [screen for kind in kinds if (screen := next(kind, None))]

    def _buildings(self, paths: Paths, storeys: Floats) -> Iterator[Screen]:
        roofs = self.obstacles.roofs
        if roofs is None or self._blocks is None:
            return
        skyline = roofs.skyline(paths, self.site.buildings.holding(paths.targets))
        sides = self._round_sides(paths, skyline, self._blocks, roofs.walls.owner, storeys)
        for over, shares in zip(self.obstacles.over_roofs(paths, skyline, storeys), sides):
            together = -10 * np.log10(gain(-over.attenuation) + shares[over.path])
            capped = (over.attenuation >= SEVERAL_EDGES_CAP) & (together > SEVERAL_EDGES_CAP - 3)
            yield replace(over, attenuation=single(np.maximum(together, 0)), capped=capped)

    def _barriers(self, paths: Paths, storeys: Floats) -> Iterator[Screen]:
        edges = self.obstacles.edges
        if edges is None or self._fences is None:
            return
        walls = OverWalls.from_sections(paths, edges.sections(paths))
        sides = self._round_sides(
            paths, walls.skyline, self._fences, edges.edges.barrier, storeys, walls.paths
        )
        for over, shares in zip(
            stretch_strings(walls.skyline, walls.paths, paths.source_z, storeys, lit=True), sides
        ):
            difference = walls.true_difference(over.path, over.path_difference, over.direct)
            total = (
                diffracted_share(np.abs(difference), self.settings.frequency) + shares[over.path]
            )
            attenuation = round_barrier_attenuation(total, over.between) * (difference > 0)
            yield Screen(over.path, single(attenuation), difference, outline=over.outline)

    def _round_sides(
        self,
        paths: Paths,
        skyline: Skyline,
        blocks: Blocks,
        owner: Ints,
        storeys: Floats,
        section: Paths | None = None,
    ) -> Iterator[Floats]:
        """For each storey, each path's share of energy that comes round the sides."""
        if isinstance(paths, FoldedPaths):
            yield from (np.zeros(len(paths)) for _ in storeys)
            return
        rising, known = PointsAboveSight(skyline, section or paths), np.zeros(len(paths), dtype=int)
        lengths = np.full((2, len(paths)), np.inf)
        for z in storeys:
            row = rising.at(z)
            counts = np.bincount(rising.path[row], minlength=len(paths))
            # Going down, obstacles are only ever added.
            row = row[(counts != known)[rising.path[row]]]
            detours = blocks.detours(
                paths,
                rising.path[row],
                blocks.block_of_shape[owner[skyline.item[rising.point[row]]]],
            )
            lengths, known = np.where(counts != known, detours, lengths), counts
            rise = z[paths.position] - paths.source_z
            difference = np.maximum(norm(lengths, rise) - norm(paths.distance, rise), 0)
            yield diffracted_share(difference, self.settings.frequency).sum(axis=0)
