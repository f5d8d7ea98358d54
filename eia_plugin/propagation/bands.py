r"""Point sources in octave bands, by the full method of HJ 2.4 (GB/T 17247.2).

               . top .                  One string goes over buildings, barriers and crests
          . +--+      |' .              together, and one round each side. They are measured once;
     S *    |  |  /\  |    o R          each band then has its own losses.
    --Gs----+--+-/--\-+-Gr----

Losses are (band, path); strings are (path), and ``altitudes`` is (storey, position).
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, replace

import numpy as np

from ..geometry.arrays import Bools, Floats, Ints, norm, single
from ..geometry.places import Places
from ..geometry.rays.cover import Cover, without_overlaps
from ..geometry.rays.mirrors import find_mirrors
from ..geometry.rays.paths import FoldedPaths, Paths
from ..geometry.rays.pieces import NEAREST
from ..geometry.rays.relief import Relief
from ..geometry.rays.side_strings import SideStrings
from ..geometry.rays.strings import PointsAboveSight, Skyline, Strings, stretch_strings
from ..geometry.room_walls import RoomWalls
from ..geometry.scene import Buildings, Site
from ..methods import octave_bands as bands
from ..methods.attenuation import ground_attenuation
from ..methods.decibels import gain
from ..methods.screening import SEVERAL_EDGES_CAP
from .obstacles import GroundAndFoliage, Screen
from .point_view import PointRoutes
from .points import PointModel
from .settings import Propagation
from .view import BandLosses, PathLosses

#: What stands for no sound at all, in dB.
_NOTHING = 200.0


@dataclass(frozen=True)
class BandMethod:
    #: dB/km in each band.
    alpha: Floats
    #: ``general`` or ``simple``.
    ground: str = "general"
    #: G outside the site's areas.
    factor: float = 0.0


class BandModel(PointModel):
    def __init__(
        self,
        site: Site,
        places: Places,
        height: Floats,
        reference: Floats,
        settings: Propagation,
        rooms: RoomWalls | None,
        method: BandMethod,
        spectra: Floats,
    ) -> None:
        """``spectra`` is (band, source): unweighted levels, less the source's A-weighted one."""
        super().__init__(
            site, places, height, reference, settings.for_method(foliage=bands.foliage), rooms
        )
        self.method, self.spectra, obstacles = (
            method,
            np.maximum(spectra, -_NOTHING),
            self.obstacles,
        )
        edges, areas = (
            obstacles.edges.edges if obstacles.edges else None,
            without_overlaps(site.ground),
        )
        self._ground = Cover(areas, areas.height) if len(areas) else None
        self._sides = (
            SideStrings(site, obstacles.roofs, edges) if obstacles.roofs or edges else None
        )
        if settings.reflections and edges:
            facades = site if obstacles.mirrors else replace(site, buildings=Buildings())
            obstacles.mirrors = find_mirrors(facades, edges)

    def cost(self, origins: Floats) -> Ints:
        return 4 * super().cost(origins)

    def screens(self, paths: Paths, storeys: Floats) -> Iterator[list[Screen]]:
        """The way over the top, at 500 Hz."""
        for top, _ in self._tops(
            paths, self._skyline(paths), self.obstacles.relief(paths), storeys
        ):
            loss = _over(top)[bands.BANDS.index(500)]
            yield [Screen(top.path, loss, top.path_difference, top.outline)]

    def losses(self, routes: PointRoutes, altitudes: Floats) -> Iterator[PathLosses]:
        paths, relief = routes.paths, self.obstacles.relief(routes.paths)
        surfaces, skyline = (
            GroundAndFoliage(self.obstacles, paths, relief, always=True),
            self._skyline(paths),
        )
        passages = self._ground.passages(paths) if self._ground else None
        floor = self.site.terrain.altitude(paths.origins)
        plan, low = paths.distance.astype(float), np.maximum(paths.source_z - paths.surface, 0)
        spectrum = self.spectra[:, routes.source]
        for z, (top, by_crest) in zip(altitudes, self._tops(paths, skyline, relief, altitudes)):
            rise, high = (
                z[paths.position] - paths.source_z,
                np.maximum(z - floor, 0)[paths.position],
            )
            distance = np.maximum(norm(plan, rise), NEAREST)
            factors = np.full((3, len(plan)), self.method.factor)
            if passages is not None:
                near, far = np.minimum(30 * high / plan, 1), np.maximum(1 - 30 * low / plan, 0)
                regions = (
                    (np.minimum(far, 1 - 1e-6), np.ones_like(far)),
                    (near, far),
                    (0 * near, near),
                )
                factors = np.array([passages.mean_between(*r, self.method.factor) for r in regions])
            ground, image = self._by_ground(
                plan, low, high, factors, distance, surfaces.mean_height(z)
            )
            screening, capped = self._screening(paths, z, skyline, top, by_crest, ground)
            if isinstance(paths, FoldedPaths):
                screening -= 10 * np.log10(
                    np.maximum(self._reflecting(paths, distance), 10 ** (-_NOTHING / 10))
                )
            air, trees = self.method.alpha[:, None] * distance / 1000, surfaces.foliage(z, distance)
            leaves = 0 * air if trees is None else trees
            steps = np.cumsum([air, leaves, ground - image, screening], axis=0)
            after = -10 * np.log10(gain(spectrum + bands.A_WEIGHTS[:, None] - steps).sum(axis=1))
            yield PathLosses(
                *(z, distance, rise, after[0], routes.share, routes.heard_at(z).astype(float)),
                foliage=after[1] - after[0],
                ground=after[2] - after[1],
                barred=after[3] - after[1],
                capped=capped & (after[3] - after[2] > SEVERAL_EDGES_CAP - 3),
                bands=BandLosses(spectrum, air, leaves + ground - image, screening),
            )

    def open_loss(self, source: Ints, distance: Floats, height: float) -> Floats:
        low, high = self.height[source], np.full(len(source), height)
        factors = np.full((3, len(source)), self.method.factor)
        ground, image = self._by_ground(distance, low, high, factors, distance, (low + high) / 2)
        loss = self.method.alpha[:, None] * distance / 1000 + ground - image
        return -10 * np.log10(
            gain(self.spectra[:, source] + bands.A_WEIGHTS[:, None] - loss).sum(0)
        )

    def _by_ground(
        self, plan: Floats, low: Floats, high: Floats, factors: Floats, slant: Floats, mean: Floats
    ) -> tuple[Floats, Floats | float]:
        """Agr, and what the method adds to the source."""
        if self.method.ground == "general":
            return bands.general_ground(plan, low, high, factors), 0.0
        return np.tile(ground_attenuation(slant, mean), (8, 1)), bands.ground_image(plan, low, high)

    def _skyline(self, paths: Paths) -> Skyline:
        """Of roofs and barriers. Its items are obstacles, as `SideStrings` numbers them."""
        roofs, edges, nothing = self.obstacles.roofs, self.obstacles.edges, np.empty(0, dtype=int)
        points: list[tuple[Ints, Floats, Floats, Ints]] = [
            (nothing, np.empty(0), np.empty(0), nothing)
        ]
        if roofs:
            path, distance, z, wall = roofs.skyline(paths, self.obstacles.canopies(paths)).points()
            points.append((path, distance, z, roofs.walls.owner[wall]))
        if edges and self._sides:
            sections = edges.sections(paths)
            share, z = sections.places(paths)
            barrier = edges.edges.barrier[sections.edge] + self._sides.barriers
            points.append((sections.path, share * paths.distance[sections.path], z, barrier))
        return _on_paths(paths, points)

    def _tops(
        self, paths: Paths, skyline: Skyline, relief: Relief | None, storeys: Floats
    ) -> Iterator[tuple[Strings, Bools]]:
        """For each storey: the strings, and (path) whether a crest is a part of one."""
        built = stretch_strings(skyline, paths, paths.source_z, storeys, lit=True)
        if relief is None:
            yield from ((top, np.zeros(len(paths), dtype=bool)) for top in built)
            return
        both = _on_paths(paths, [skyline.points(), relief.skyline(storeys[-1]).points()])
        for alone, top in zip(
            built, stretch_strings(both, paths, paths.source_z, storeys, lit=False)
        ):
            # The ground screens only in its shadow.
            plain, by_crest = np.full(len(paths), -np.inf), np.zeros(len(paths), dtype=bool)
            plain[alone.path] = alone.path_difference
            hidden, plain = top.path_difference > 0, plain[top.path]
            by_crest[top.path] = hidden & (top.path_difference > np.maximum(plain, 0) + 1e-4)
            yield top.of(hidden).joined(alone.of(~np.isin(alone.path, top.path[hidden]))), by_crest

    def _screening(
        self,
        paths: Paths,
        z: Floats,
        skyline: Skyline,
        top: Strings,
        by_crest: Bools,
        ground: Floats,
    ) -> tuple[Floats, Bools]:
        """Abar; and (path) whether the way over the top is at its cap at 500 Hz."""
        over = np.zeros_like(ground)
        over[:, top.path] = _over(top)
        shares = gain(-np.maximum(over - np.maximum(ground, 0), 0))
        if self._sides and not isinstance(paths, FoldedPaths):
            rising = PointsAboveSight(skyline, paths)
            row = rising.at(z)
            row = row[~by_crest[rising.path[row]]]
            cutting = rising.path[row], skyline.item[rising.point[row]]
            ignored = self.obstacles.canopies(paths) if self.obstacles.roofs else (row[:0], row[:0])
            for way in zip(*self._sides.stretched(paths, z, cutting, ignored)):
                shares += gain(-np.minimum(bands.round_a_side(*way), _NOTHING))
        return np.maximum(-10 * np.log10(shares), 0), over[
            bands.BANDS.index(500)
        ] >= SEVERAL_EDGES_CAP

    def _reflecting(self, paths: FoldedPaths, distance: Floats) -> Floats:
        """The share that each path's wall sends on."""
        mirrors, beam = self.obstacles.mirrors, paths.onward.position
        if mirrors is None:
            return np.zeros((8, len(paths)))
        heading = np.column_stack([np.cos(paths.bearing), np.sin(paths.bearing)])
        foot = self.site.terrain.altitude(
            paths.origins[paths.position] + heading * paths.fold[:, None]
        )
        across = mirrors.breadth[paths.wall] * paths.images.depth[beam] / paths.fold
        side, near = np.minimum(across, mirrors.top_at(paths) - foot), paths.fold / paths.distance
        large = bands.is_large_enough(side, distance * (1 - near), distance * near)
        return np.asarray(large * mirrors.reflects_bands[paths.wall].T)


def _over(top: Strings) -> Floats:
    return bands.over_the_top(
        top.path_difference, top.from_source, top.between, top.to_receptor, top.direct
    )


def _on_paths(paths: Paths, points: list[tuple[Ints, Floats, Floats, Ints]]) -> Skyline:
    path, distance, z, item = map(np.concatenate, zip(*points))
    return Skyline.from_points(
        path, single(distance), z, item, np.arange(len(paths)), paths.distance
    )
