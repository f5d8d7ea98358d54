"""Line sources as heard from some positions: what each path keeps of its piece's energy.

    lane  ---------+------[ dl ]-----     A path stands for the length dl of its piece.
                   |       /              Its weight is dl/R², and r/π scales that to dθ/π,
                 r |     / R              its share of an endless line at the distance r.
                   |   /
                   o

r, the rise and air absorption are (piece); weights and all other losses are (path). ``altitudes``
is (storey, position), and ``z`` one row of it.
"""

from __future__ import annotations

import math
from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ..geometry.arrays import Floats, Ints, least, members, select, single
from ..geometry.rays.pieces import NEAREST, PieceDistances, fan_out
from ..geometry.rays.rows import Rows
from ..geometry.rays.sections import Sections, meets_mirror
from ..geometry.rays.soffits import Soffits
from ..methods.attenuation import air_attenuation
from ..methods.decibels import gain
from ..methods.screening import rail_rows_attenuation, reflected_share, road_rows_attenuation
from .line_scene import LineScene
from .obstacles import GroundAndFoliage, Screen, greatest_screening
from .view import PathLosses

#: Where there are thin edges, no path carries much more than one in this many parts of the sound.
#: An edge's shadow begins with a step of 4.8 dB, which must be placed closely. Tuned against ten
#: times as many parts beside three walls on an embankment, in `benchmarks.tuning`.
EDGE_PARTS = 600


class LineView:
    """A `view.SourceView`: measured once, and heard at any height."""

    def __init__(self, model: LineScene, origins: Floats) -> None:
        self.model, obstacles = model, model.obstacles
        parts = EDGE_PARTS if obstacles.edges else 0
        self.pieces = pieces = model.index.pieces(origins, model.settings.radius, parts)
        self.fan = fan_out(origins, pieces, model.index, model.wedges(origins, pieces))
        self.paths, self.piece = paths, piece = self.fan.paths, self.fan.piece
        self.position = pieces.position
        self.source, self.part = (
            model.lanes.source[pieces.segment],
            model.lanes.line[pieces.segment],
        )
        self._distances = PieceDistances(pieces, model.lanes)
        self._share = single(model.lanes.share / math.pi)[pieces.segment]
        self._relief = obstacles.relief(paths)
        self._surfaces = GroundAndFoliage(obstacles, paths, self._relief)
        self._skyline = obstacles.roofs.skyline(paths, self._covered()) if obstacles.roofs else None
        self._sections = obstacles.edges.sections(paths) if obstacles.edges else None
        self._rows = None
        if obstacles.roofs and self._skyline and model.settings.screening == "rows":
            self._rows = Rows(obstacles.roofs, self._skyline, self.fan, pieces)
        self._mirrors = None
        if obstacles.edges and model.settings.facing_barriers:
            self._mirrors = obstacles.edges.mirrors(paths, pieces.normal[piece])

    def by_storey(self, altitudes: Floats) -> Iterator[PathLosses]:
        model, settings, paths, piece = self.model, self.model.settings, self.paths, self.piece
        altitudes, plan2 = single(altitudes), paths.distance * paths.distance
        by_storey = model.screens(
            paths, self._sections, self._soffits(), self._skyline, self._relief, altitudes
        )
        for z, screens in zip(altitudes, by_storey):
            distance, rise, line2 = self._distances.at(z)
            slant2 = np.square(z[paths.position] - paths.source_z) + plan2
            if line2.min(initial=NEAREST**2) < NEAREST**2:
                slant2 += np.maximum(NEAREST**2 - line2, 0)[piece]
            weight, scale = self.fan.length / slant2, distance * self._share
            if self._rows is not None:
                screens.insert(0, self._behind_rows(self._rows, z, weight * scale[piece]))
            foliage = ground = None
            if self._surfaces.matter:
                along = distance[piece]
                foliage, ground = self._surfaces.foliage(z, along), self._surfaces.ground(z, along)
            air = air_attenuation(distance, settings.alpha, settings.air_from)
            barred = model.obstacles.with_ground(greatest_screening(screens, len(paths)), ground)
            reflected = self._reflected(z, screens, ground, barred)
            yield PathLosses(
                z, distance, rise, air, scale, weight, foliage, ground, barred, reflected
            )

    def _behind_rows(self, rows: Rows, z: Floats, angle: Floats) -> Screen:
        covers, count = rows.covers(z, angle), len(self.paths)
        if self.model.settings.trains:
            attenuation = rail_rows_attenuation(rows.built_length(z), covers[0])
        else:
            attenuation = road_rows_attenuation(covers)
        return Screen(np.arange(count), single(attenuation)[rows.view], np.full(count, np.nan))

    def _reflected(
        self, z: Floats, screens: list[Screen], ground: Floats | None, barred: Floats
    ) -> Floats | None:
        model, sections, reflected = self.model, self._sections, None
        if sections is not None and self._mirrors is not None:
            mirrors = select(self._mirrors, meets_mirror(self._mirrors, z))
            reflected = self._from_images(mirrors, sections, z, screens, ground)
        elif sections is not None and model.obstacles.edges and model.settings.trains:
            # Off the barrier that screens most, and then off the train's side.
            loss = screens[-1].attenuation * (
                model.obstacles.edges.edges.barrier[sections.edge] >= 0
            )
            row = least(-loss, sections.path)
            reflected = self._from_images(
                select(sections, row[loss[row] > 0]), sections, z, screens, ground
            )
        if model.street is not None:
            direct, lift = gain(-barred), gain(model.street)[self.pieces.segment][self.piece]
            reflected = (direct if reflected is None else direct + reflected) * lift - direct
        return reflected

    def _from_images(
        self,
        mirrors: Sections,
        sections: Sections,
        z: Floats,
        screens: list[Screen],
        ground: Floats | None,
    ) -> Floats:
        """What the mirrors add. Each image lies behind its source by twice the way to the mirror."""
        model, count = self.model, len(self.paths)
        behind, reflected = np.zeros((2, count), dtype=np.float32)
        behind[mirrors.path] = 2 * np.abs(mirrors.from_source)
        edges = replace(
            screens[-1],
            attenuation=model.over_edges(sections.moved_back(behind[sections.path]), z)[0],
        )
        loss = model.obstacles.with_ground(
            greatest_screening([*screens[:-1], edges], count), ground
        )[mirrors.path]
        by_image = mirrors.moved_back(behind[mirrors.path]).direct(z)
        reflected[mirrors.path] = reflected_share(mirrors.nrc, mirrors.direct(z), by_image) * gain(
            -loss
        )
        return reflected

    def _covered(self) -> tuple[Ints, Ints]:
        """Pairs of a path and a footprint that its source lies in."""
        segment, building = self.model.covered
        covered = np.bincount(segment, minlength=len(self.model.lanes)) > 0
        piece = np.flatnonzero(covered[self.pieces.segment])
        row, entry = members(segment, self.pieces.segment[piece])
        pair, path = members(self.piece, piece[row])
        return path, building[entry[pair]]

    def _soffits(self) -> Soffits | None:
        model, edges = self.model, self.model.obstacles.edges
        if edges is None or self._sections is None or not model.decks.any_above(self.paths.origins):
            return None
        segment = self.pieces.segment[self.piece]
        path = np.flatnonzero(model.lanes.raised[segment])
        lane = model.lanes.offset[segment[path]]
        return model.decks.soffits(self.paths, path, lane, edges, self._sections)
