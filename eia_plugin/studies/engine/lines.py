"""Propagation from line sources: what each path of the fan keeps of its piece's energy."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np

from ...geometry import street
from ...geometry.alignment import Alignment
from ...geometry.arrays import Floats, Ints, groups, ranges, select, single
from ...geometry.edges import screening_decks
from ...geometry.lanes import cut_at_walls, lay_lanes
from ...geometry.paths import Paths
from ...geometry.pieces import NEAREST, WEDGES, Distances, LaneIndex, fan_out
from ...geometry.rows import Rows
from ...geometry.scene import Site, SourceLine
from ...geometry.sections import Sections, Soffits, find_soffits, meets_mirror
from ...geometry.strings import Skyline
from ...methods.attenuation import air_attenuation
from ...methods.decibels import gain
from ...methods.road_emission import street_reflection
from ...methods.screening import line_barrier_attenuation, reflected_share, road_rows_attenuation
from .obstacles import Obstacles, Screen, Surfaces, largest, repeats
from .settings import Propagation

#: The view is cut at the corners of footprints that look at least this many radians wide. Gaps
#: rule the level in a shadow, and near corners make them.
CORNER_SIZE = 0.1
#: Where there are thin edges, no path carries much more than one in this many parts of the sound.
#: An edge's shadow begins with a step of 4.8 dB, which must be placed closely.
EDGE_PARTS = 600


class LineModel:
    """Line sources in a site, indexed for viewing from any position."""

    def __init__(
        self, site: Site, lines: Sequence[SourceLine], source_height: float, settings: Propagation
    ) -> None:
        self.site, self.settings, self.source_height = site, settings, source_height
        self.alignment = Alignment(lines, site.terrain)
        self.obstacles = Obstacles(site, self.alignment, settings)
        self.decks = screening_decks(self.alignment)
        self.spreads = self.alignment.each("spread")
        self.widest = float(self.alignment.each("width").max())
        lanes = lay_lanes(self.alignment, self.decks)
        self._most_lanes = max(len(line.profile.lanes) for line in lines)
        if settings.street != "none":
            lanes = lanes.no_longer_than(street.STEP)
        self.covered = np.empty(0, dtype=int), np.empty(0, dtype=int)
        if self.obstacles.roofs:
            lanes, self.covered = cut_at_walls(lanes, site.buildings)
        self.street = None
        if settings.street != "none":
            sections = street.street_sections(lanes, site.buildings)
            self.street = single(street_reflection(*sections, settings.street == "absorbing"))
        self.lanes, self.index = lanes, LaneIndex(lanes, source_height)

    def cost(self, origins: Floats) -> Ints:
        """About how many array elements the view from each position has."""
        radius, roofs = self.settings.radius, self.obstacles.roofs
        walls = roofs.walls.count_near(origins, radius) if roofs else 0
        return 2 * self.index.count_near(origins, radius) + walls + WEDGES * (3 + self._most_lanes)

    def corners(self, origins: Floats) -> tuple[Ints, Floats]:
        obstacles, radius = self.obstacles, self.settings.radius
        found = [(np.empty(0, dtype=int), np.empty(0))]
        if obstacles.roofs:
            found.append(obstacles.roofs.walls.corners(origins, radius, CORNER_SIZE))
        if obstacles.edges:
            found.append(obstacles.edges.outlines.corners(origins, radius, bends=True))
        if obstacles.trees:
            found.append(obstacles.trees.outlines.corners(origins, radius, CORNER_SIZE))
        position, bearing = zip(*found)
        return np.concatenate(position), np.concatenate(bearing)

    def over_edges(self, sections: Sections, z: Floats) -> tuple[Floats, Floats]:
        """The attenuation and the path difference of each section."""
        difference = sections.path_difference(z)
        counts = (difference > 0) | (sections.wall & (not self.settings.shadow_only))
        return line_barrier_attenuation(difference, self.settings.frequency) * counts, difference

    def screens(
        self,
        paths: Paths,
        sections: Sections | None,
        soffits: Soffits,
        skyline: Skyline | None,
        storeys: Floats,
    ) -> Iterator[list[Screen]]:
        """For each storey, the obstacles on the paths; the thin edges come last."""
        roofs = None
        if skyline is not None and self.settings.screening == "geometry":
            roofs = self.obstacles.over_roofs(paths, skyline, storeys)
        first = None if sections is None else repeats(sections.path)
        for z in storeys:
            found = [] if roofs is None else [next(roofs)]
            if len(soffits.path):
                difference = soffits.path_difference(z)
                beneath = np.nan_to_num(difference, nan=-1.0)
                attenuation = line_barrier_attenuation(beneath, self.settings.frequency)
                found.append(Screen(soffits.path, attenuation, difference))
            if sections is not None:
                found.append(Screen(sections.path, *self.over_edges(sections, z), first))
            yield found


@dataclass(frozen=True)
class Storey:
    """One receptor at each position of a view. Attenuations are in dB; None is none."""

    z: Floats
    # For each piece
    distance: Floats
    rise: Floats
    air: Floats
    #: Turns a path's `weight` into its share of an endless source's energy, dθ/π.
    scale: Floats
    # For each path
    weight: Floats
    foliage: Floats | None
    ground: Floats | None
    #: Ground and screening together.
    barred: Floats
    #: Energy that reflections add, relative to the unscreened path.
    reflected: Floats | None

    def kept(self) -> Floats:
        """Each path's weight, after all that acts on single paths."""
        share = gain(-self.barred)
        if self.reflected is not None:
            share += self.reflected
        if self.foliage is not None:
            share *= gain(-self.foliage)
        return share * self.weight


class View:
    """The line sources as seen from some plan positions: measured once, heard at any height."""

    def __init__(self, model: LineModel, origins: Floats) -> None:
        self.model, obstacles = model, model.obstacles
        self.pieces = pieces = model.index.pieces(
            origins, model.settings.radius, EDGE_PARTS if obstacles.edges else 0
        )
        self.fan = fan_out(origins, pieces, model.index, model.corners(origins))
        self.paths = paths = self.fan.paths
        self.source = model.lanes.source[pieces.segment]
        self.distances = Distances(pieces, model.lanes)
        self._share = single(model.lanes.share[pieces.segment] / math.pi)
        self._surfaces = Surfaces(obstacles, paths)
        self._skyline = obstacles.roofs.skyline(paths, self._covered()) if obstacles.roofs else None
        self._sections = obstacles.edges.sections(paths) if obstacles.edges else None
        self._rows = None
        if obstacles.roofs and self._skyline and model.settings.screening == "rows":
            self._rows = Rows(obstacles.roofs, self._skyline, self.fan, pieces)
        self._mirrors = None
        if obstacles.edges and model.settings.facing_barriers:
            self._mirrors = obstacles.edges.mirrors(paths, pieces.normal[self.fan.piece])

    def storeys(self, altitudes: Floats) -> Iterator[Storey]:
        """For (storey, position) altitudes, which must come from the highest down."""
        model, settings, paths, piece = self.model, self.model.settings, self.paths, self.fan.piece
        altitudes, plan2 = single(altitudes), paths.distance * paths.distance
        screens = model.screens(paths, self._sections, self._soffits(), self._skyline, altitudes)
        for z, found in zip(altitudes, screens):
            distance, rise, line2 = self.distances.at(z)
            slant2 = np.square(z[paths.position] - paths.source_z) + plan2
            if line2.min(initial=NEAREST**2) < NEAREST**2:
                slant2 += np.maximum(NEAREST**2 - line2, 0)[piece]
            weight, scale = self.fan.length / slant2, distance * self._share
            if self._rows is not None:
                covers = self._rows.covers(z, weight * scale[piece])
                rows = single(road_rows_attenuation(covers))[self._rows.view]
                found.insert(0, Screen(np.arange(len(paths)), rows, np.full(len(paths), np.nan)))
            foliage = ground = None
            if self._surfaces.matter:
                along = distance[piece]
                foliage, ground = self._surfaces.foliage(z, along), self._surfaces.ground(z, along)
            air = air_attenuation(distance, settings.alpha, settings.air_from)
            barred = self.with_ground(largest(found, len(paths)), ground)
            reflected = self._reflected(z, found, ground, barred)
            yield Storey(z, distance, rise, air, scale, weight, foliage, ground, barred, reflected)

    def with_ground(self, screening: Floats, ground: Floats | None) -> Floats:
        if ground is None:
            return screening
        return (
            screening + ground if self.model.settings.adds_ground else np.maximum(screening, ground)
        )

    def _reflected(
        self, z: Floats, found: list[Screen], ground: Floats | None, barred: Floats
    ) -> Floats | None:
        model, mirrors, count = self.model, self._mirrors, len(self.paths)
        reflected = None
        if mirrors is not None and self._sections is not None and model.obstacles.edges:
            mirrors = select(mirrors, meets_mirror(mirrors, z))
            behind = np.zeros(count, dtype=np.float32)
            behind[mirrors.path] = -2 * mirrors.from_source
            images = self._sections.moved_back(behind[self._sections.path])
            edges = replace(found[-1], attenuation=model.over_edges(images, z)[0])
            loss = self.with_ground(largest([*found[:-1], edges], count), ground)[mirrors.path]
            nrc = model.obstacles.edges.edges.nrc[mirrors.edge]
            by_image = mirrors.moved_back(-2 * mirrors.from_source).direct(z)
            reflected = np.zeros(count, dtype=np.float32)
            reflected[mirrors.path] = reflected_share(nrc, mirrors.direct(z), by_image) * gain(
                -loss
            )
        if model.street is not None:
            direct, lift = gain(-barred), gain(model.street)[self.pieces.segment][self.fan.piece]
            reflected = (direct if reflected is None else direct + reflected) * lift - direct
        return reflected

    def paths_of(self, piece: Ints) -> tuple[Ints, Ints]:
        """The paths of some pieces: for each, its piece's place among them, and the path."""
        first = np.searchsorted(self.fan.piece, piece)
        return ranges(first, np.searchsorted(self.fan.piece, piece, side="right") - first)

    def _covered(self) -> tuple[Ints, Ints]:
        """Pairs of a path and a footprint that its source lies in."""
        segment, building = self.model.covered
        counts = np.bincount(segment, minlength=len(self.model.lanes))
        piece = np.flatnonzero((counts > 0)[self.pieces.segment])
        own = self.pieces.segment[piece]
        row, entry = ranges(np.searchsorted(segment, own), counts[own])
        pair, path = self.paths_of(piece[row])
        return path, building[entry[pair]]

    def _soffits(self) -> Soffits:
        lanes, pieces = self.model.lanes, self.pieces
        piece = np.flatnonzero((lanes.deck > 0)[pieces.segment])
        segment = pieces.segment[piece]
        within = np.abs(pieces.left[piece] + lanes.offset[segment]) < lanes.deck[segment]
        abreast = self.distances.in_plan[piece] < 2 * lanes.deck[segment]
        abreast &= np.minimum(-pieces.start[piece], pieces.stop[piece]) > -NEAREST
        _, view = groups(pieces.position[piece], lanes.run[segment])
        piece = piece[within & np.isin(view, view[within & abreast])]
        pair, path = self.paths_of(piece)
        piece = piece[pair]
        lane, deck = lanes.offset[pieces.segment[piece]], lanes.deck[pieces.segment[piece]]
        return find_soffits(self.paths, path, lane, pieces.left[piece] + lane, deck)
