r"""Point sources as heard from some positions: directly, and by way of walls.

    source * - - - - - - o position       Each place of a source, and each part of a workshop's
             ' .     . '                  wall, has one direct path, and one by each wall that
    ------------ + ------------ wall      mirrors it.

Each piece is one path, so arrays are (path); ``altitudes`` is (storey, position).
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from typing import Any, Protocol

import numpy as np

from ..geometry.arrays import Bools, Floats, Ints, single
from ..geometry.places import Places
from ..geometry.rays.mirrors import Clearance, Mirrors
from ..geometry.rays.paths import Paths
from ..geometry.room_walls import RoomWalls
from .obstacles import Obstacles
from .settings import Propagation
from .view import PathLosses


class PointScene(Protocol):
    settings: Propagation
    obstacles: Obstacles
    places: Places
    rooms: RoomWalls | None
    #: Of each source, above the ground.
    height: Floats

    def paths(
        self, origins: Floats, position: Ints, source: Ints, xy: Floats, height: Floats
    ) -> Paths: ...

    def losses(self, routes: PointRoutes, altitudes: Floats) -> Iterator[PathLosses]: ...


class PointRoutes:
    """A `view.Routes`. A path is heard only by receptors under its ``ceiling``."""

    def __init__(
        self, paths: Paths, source: Ints, share: Floats, ceiling: Floats | float = np.inf
    ) -> None:
        self.paths, self.position, self.piece = paths, paths.position, np.arange(len(paths))
        self.source = self.part = source
        self.share, self._ceiling = single(share), ceiling

    def heard_at(self, z: Floats) -> Bools:
        return z[self.position] < self._ceiling


class PointView(PointRoutes):
    """A `view.SourceView`."""

    def __init__(self, model: PointScene, origins: Floats) -> None:
        self._model, places, radius = model, model.places, model.settings.radius
        position, place, xy = places.near(origins, radius)
        source = places.source[place]
        found: tuple[Any, ...] = position, source, xy, model.height[source], places.share[place]
        if model.rooms:
            both = zip(
                found,
                model.rooms.parts(
                    origins, radius, model.obstacles.site.buildings, model.settings.accuracy
                ),
            )
            found = tuple(map(np.concatenate, both))
            order = np.lexsort((found[1], found[0]))
            found = tuple(values[order] for values in found)
        super().__init__(model.paths(origins, *found[:4]), found[1], found[4])
        mirrors = model.obstacles.mirrors
        self.indirect = self._by_walls(mirrors) if mirrors and len(self.paths) else []

    def _by_walls(self, mirrors: Mirrors) -> list[PointRoutes]:
        obstacles, settings = self._model.obstacles, self._model.settings
        direct, paths = mirrors.reflected(self.paths, settings.reflect_range, settings.radius)
        if not len(paths):
            return []
        clearance = Clearance(paths, mirrors.top_at(paths))
        if obstacles.roofs:
            clearance.cross(*obstacles.roofs.skyline(paths, obstacles.canopies(paths)).points()[:3])
        if obstacles.edges:
            clearance.cross_edges(obstacles.edges.sections(paths))
        ceiling = clearance.ceiling()
        kept = np.flatnonzero(np.isfinite(ceiling))
        source = self.source[direct[kept]]
        share = self.share[direct[kept]] * paths.images.share[paths.onward.position[kept]]
        return [PointRoutes(paths.only(kept), source, share, ceiling[kept])] if len(kept) else []

    def by_storey(self, altitudes: Floats) -> Iterator[PathLosses]:
        routes = self, *self.indirect
        for direct, *others in zip(*(self._model.losses(r, single(altitudes)) for r in routes)):
            yield replace(direct, indirect=others)
