r"""The other routes from line sources: by a façade, out of a portal, and off a deck's underside.

    lane =======*====     //////+              _______________ deck
                 \        tunnel* . .               /\
       o . . . . .\       //////+     o       lane *   o
    -----------+----+-- façade

Each is heard as the direct route is, but for its paths' weights. Arrays are (path).
"""

from __future__ import annotations

from dataclasses import replace

import numpy as np

from ..geometry.arrays import Floats, single
from ..geometry.rays.echoes import Echoes, find_echoes
from ..geometry.rays.mirrors import Mirrors
from ..geometry.rays.pieces import Fan, LaneIndex, PieceDistances, fan_out
from ..geometry.rays.portals import Portals
from ..geometry.rays.undersides import Undersides
from ..geometry.rays.wedges import DirectWedges, Wedges
from ..geometry.scene import FACADE_ABSORPTION
from ..geometry.terrain import Grid
from ..methods.portals import portal_length
from .line_routes import LineRoutes
from .line_scene import LineScene
from .obstacles import Screen


def indirect_routes(
    model: LineScene, origins: Floats, wedges: DirectWedges, real: PieceDistances
) -> list[LineRoutes]:
    obstacles, settings, routes = model.obstacles, model.settings, list[LineRoutes]()
    if obstacles.mirrors and obstacles.roofs:
        beams = obstacles.mirrors.beams(origins, settings.reflect_range, settings.radius)
        edges = obstacles.edges.outlines if obstacles.edges else None
        echoes = find_echoes(
            origins,
            beams,
            obstacles.mirrors,
            model.index,
            obstacles.roofs,
            edges,
            wedges,
            sampled=isinstance(model.site.terrain, Grid),
        )
        routes += [ByFacades(model, echoes, obstacles.mirrors, real)] if echoes else []
    if model.portals:
        routes.append(FromPortals(model, origins, model.portals, real))
    if model.undersides and model.images:
        routes.append(OffDecks(model, origins, model.undersides, model.images, wedges, real))
    return [some for some in routes if len(some.paths)]


class ByFacades(LineRoutes):
    def __init__(
        self, model: LineScene, echoes: Echoes, mirrors: Mirrors, real: PieceDistances
    ) -> None:
        super().__init__(model, model.lanes, echoes.pieces, echoes.fan, real, echoes.skyline)
        if self._sections is not None:
            echoes.clearance.cross_edges(self._sections)
        self.clearance, self._ceiling = echoes.clearance, echoes.clearance.ceiling()
        self._length = echoes.fan.length * single(mirrors.reflects)[echoes.paths.wall]

    def _weight(self, z: Floats, slant2: Floats) -> Floats:
        return self._length / slant2 * (z[self.paths.position] < self._ceiling)


class FromPortals(LineRoutes):
    def __init__(
        self, model: LineScene, origins: Floats, portals: Portals, real: PieceDistances
    ) -> None:
        mouth, pieces, paths = portals.seen(origins, model.settings.radius, model.lanes)
        fan = Fan(paths, np.arange(len(mouth)), np.zeros(len(mouth)))
        super().__init__(model, model.lanes, pieces, fan, real)
        self._tunnel = portals.bore[mouth], portals.length[mouth], portals.lining[mouth]

    def _weight(self, z: Floats, slant2: Floats) -> Floats:
        length = portal_length(np.abs(self.pieces.start) / np.sqrt(slant2), *self._tunnel)
        # Within about half its width, a mouth grows no louder.
        return single(length / (slant2 + np.square(self._tunnel[0] / 2)))


class OffDecks(LineRoutes):
    def __init__(
        self,
        model: LineScene,
        origins: Floats,
        decks: Undersides,
        images: LaneIndex,
        wedges: Wedges,
        real: PieceDistances,
    ) -> None:
        pieces = images.pieces(origins, model.settings.radius, 0)
        fan = fan_out(origins, pieces, images, wedges)
        # The road's own surface decides which edges screen its image.
        surface = single(decks.lanes.surface.mean(axis=1))[pieces.segment][fan.piece]
        fan = replace(fan, paths=replace(fan.paths, surface=surface))
        super().__init__(model, images.lanes, pieces, fan, real)
        self._underside = (fan.paths.source_z + surface + model.source_height) / 2

    def _weight(self, z: Floats, slant2: Floats) -> Floats:
        heard = z[self.paths.position] < self._underside
        if self._overpasses is not None:
            heard &= self._overpasses.comes_down(z, len(heard))
        return np.where(heard, (1 - FACADE_ABSORPTION) * self.fan.length / slant2, 0)

    def _more_screens(self, z: Floats, weight: Floats, scale: Floats) -> list[Screen]:
        return []
