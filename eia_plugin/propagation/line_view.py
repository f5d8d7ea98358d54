"""Line sources as heard from some positions: directly, and by every other route.

    lanes --pieces--> wedges --> direct paths          `LineView`
                        |
                        +--> by façades, out of portals, off decks: its `indirect` routes

``altitudes`` is (storey, position), and ``z`` one row of it.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace
from itertools import tee

import numpy as np

from ..geometry.arrays import Floats, single
from ..geometry.rays.accuracy import STANDARD
from ..geometry.rays.pieces import PieceDistances, fan_out
from ..geometry.rays.rows import Rows
from ..geometry.rays.soffits import Soffits
from ..methods.screening import ONE_EDGE_CAP, rail_rows_attenuation, road_rows_attenuation
from .indirect import indirect_routes
from .line_routes import LineRoutes
from .line_scene import LineScene
from .obstacles import Screen
from .view import PathLosses

#: `Accuracy.edge_parts`, at the standard accuracy.
EDGE_PARTS = STANDARD.edge_parts


class LineView(LineRoutes):
    """A `view.SourceView`."""

    def __init__(self, model: LineScene, origins: Floats) -> None:
        obstacles, accuracy = model.obstacles, model.settings.accuracy
        radius, edges = model.settings.radius, obstacles.edges
        # An edge that is out of hearing must change nothing, or it would undo all that is recalled.
        parts = accuracy.edge_parts * edges.outlines.any_within(origins, radius) if edges else 0
        pieces = model.index.pieces(origins, radius, parts)
        wedges = model.wedges(origins, pieces)
        fan, real = (
            fan_out(origins, pieces, model.index, wedges),
            PieceDistances(pieces, model.lanes),
        )
        super().__init__(model, model.lanes, pieces, fan, real)
        self._real = real
        self._sealed = model.undersides.sealed(self.paths) if model.undersides else None
        self._rows = None
        if obstacles.roofs and self._skyline and model.settings.screening == "rows":
            self._rows = Rows(obstacles.roofs, self._skyline, self.fan, pieces)
        if obstacles.edges and model.settings.facing_barriers:
            self._mirrors = obstacles.edges.mirrors(self.paths, pieces.normal[self.piece])
        self.indirect = indirect_routes(model, origins, wedges, real) if len(self.paths) else []

    def by_storey(self, altitudes: Floats) -> Iterator[PathLosses]:
        altitudes, routes = single(altitudes), [self, *self.indirect]
        least2 = tee(map(self._real.least2, altitudes), len(routes))
        for direct, *others in zip(*(r.heard(altitudes, own) for r, own in zip(routes, least2))):
            yield replace(direct, indirect=others)

    def _more_screens(self, z: Floats, weight: Floats, scale: Floats) -> list[Screen]:
        decks = super()._more_screens(z, weight, scale)
        if self._sealed is not None:
            path, underside = self._sealed
            path = path[z[self.paths.position[path]] > underside]
            decks.append(Screen(path, np.full(len(path), ONE_EDGE_CAP), np.full(len(path), np.nan)))
        if self._rows is None:
            return decks
        return [self._behind_rows(self._rows, z, weight * scale[self.piece]), *decks]

    def _behind_rows(self, rows: Rows, z: Floats, angle: Floats) -> Screen:
        covers, count = rows.covers(z, angle), len(self.paths)
        if self.model.settings.trains:
            attenuation = rail_rows_attenuation(rows.built_length(z), covers[0])
        else:
            attenuation = road_rows_attenuation(covers)
        return Screen(np.arange(count), single(attenuation)[rows.view], np.full(count, np.nan))

    def _soffits(self) -> Soffits | None:
        model, edges = self.model, self.model.obstacles.edges
        if edges is None or self._sections is None or not model.decks.any_above(self.paths.origins):
            return None
        segment = self.pieces.segment[self.piece]
        path = np.flatnonzero(model.lanes.raised[segment])
        lane = model.lanes.offset[segment[path]]
        return model.decks.soffits(self.paths, path, lane, edges, self._sections)
