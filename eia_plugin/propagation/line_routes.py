"""One set of routes from line sources: what each path keeps of its piece's energy.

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
from collections.abc import Iterable, Iterator
from dataclasses import replace

import numpy as np

from ..geometry.arrays import Floats, Ints, least, members, select, single
from ..geometry.rays.paths import FoldedPaths
from ..geometry.rays.pieces import NEAREST, Fan, PieceDistances, Pieces
from ..geometry.rays.sections import Sections, meets_mirror
from ..geometry.rays.soffits import Soffits
from ..geometry.rays.strings import Skyline
from ..geometry.route.lanes import Lanes
from ..methods.attenuation import air_attenuation
from ..methods.decibels import gain
from ..methods.screening import line_barrier_attenuation, reflected_share
from .line_scene import LineScene
from .obstacles import GroundAndFoliage, Screen, at_the_cap, greatest_screening
from .view import PathLosses


class LineRoutes:
    """A `view.Routes`: measured once, and heard at any height."""

    def __init__(
        self,
        model: LineScene,
        lanes: Lanes,
        pieces: Pieces,
        fan: Fan,
        real: PieceDistances,
        skyline: Skyline | None = None,
    ) -> None:
        """``real`` is of all the direct view's pieces. The ``skyline`` may be known already."""
        self.model, obstacles = model, model.obstacles
        self.pieces, self.fan, self.position = pieces, fan, pieces.position
        self.paths, self.piece = paths, _ = fan.paths, fan.piece
        self.source, self.part = lanes.source[pieces.segment], lanes.line[pieces.segment]
        self.distances = PieceDistances(pieces, lanes, real)
        self._share = single(lanes.share / math.pi)[pieces.segment]
        self._relief = obstacles.relief(paths, sampled=isinstance(paths, FoldedPaths))
        self._surfaces = GroundAndFoliage(obstacles, paths, self._relief)
        self._skyline = skyline
        if obstacles.roofs:
            covered = self._covered() if lanes is model.lanes else (fan.piece[:0], fan.piece[:0])
            self._skyline = (
                obstacles.roofs.skyline(paths, covered)
                if skyline is None
                else obstacles.roofs.without(skyline, *covered)
            )
        self._sections = obstacles.edges.sections(paths) if obstacles.edges else None
        self._overpasses = model.undersides.overpasses(paths) if model.undersides else None
        self._mirrors: Sections | None = None

    def heard(self, altitudes: Floats, least2: Iterable[Floats]) -> Iterator[PathLosses]:
        """``least2`` gives `PieceDistances.least2` of the direct view, for each storey."""
        model, settings, paths, piece = self.model, self.model.settings, self.paths, self.piece
        plan2 = paths.distance * paths.distance
        by_storey = model.screens(
            paths, self._sections, self._soffits(), self._skyline, self._relief, altitudes
        )
        for z, screens, nearest in zip(altitudes, by_storey, least2):
            distance, rise, line2 = self.distances.at(z, nearest)
            slant2 = np.square(z[paths.position] - paths.source_z) + plan2
            if line2.min(initial=NEAREST**2) < NEAREST**2:
                slant2 += np.maximum(NEAREST**2 - line2, 0)[piece]
            weight, scale = self._weight(z, slant2), distance * self._share
            screens = self._more_screens(z, weight, scale) + screens
            foliage = ground = None
            if self._surfaces.matter:
                along = distance[piece]
                foliage, ground = self._surfaces.foliage(z, along), self._surfaces.ground(z, along)
            air = air_attenuation(distance, settings.alpha, settings.air_from)
            screening = greatest_screening(screens, len(paths))
            barred = model.obstacles.with_ground(screening, ground)
            reflected, capped = (
                self._reflected(z, screens, ground, barred),
                at_the_cap([], screening),
            )
            yield PathLosses(
                z, distance, rise, air, scale, weight, foliage, ground, barred, reflected, capped
            )

    def _weight(self, z: Floats, slant2: Floats) -> Floats:
        return self.fan.length / slant2

    def _more_screens(self, z: Floats, weight: Floats, scale: Floats) -> list[Screen]:
        """The decks above the sources."""
        if self._overpasses is None:
            return []
        difference = self._overpasses.path_difference(z)
        attenuation = line_barrier_attenuation(difference, self.model.settings.frequency)
        return [Screen(self._overpasses.near.path, attenuation * (difference > 0), difference)]

    def _soffits(self) -> Soffits | None:
        return None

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
