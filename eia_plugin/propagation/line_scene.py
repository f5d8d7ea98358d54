r"""Roads or tracks in a site: their lanes, and what screens a path to them.

                 edge     roof      crest
    lane *        |     +------+     /\             o receptor
    =====+========+     |      |    /  \            |
    --------------------+------+---+----+-----------+--

Each kind of obstacle gives a `Screen`, whose arrays are (crossing). ``storeys`` holds altitudes
as (storey, position), and ``z`` one row of them.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np

from ..geometry.arrays import Floats, Ints, single, sums
from ..geometry.rays.paths import Paths
from ..geometry.rays.pieces import LaneIndex, Pieces
from ..geometry.rays.portals import find_portals
from ..geometry.rays.relief import Relief
from ..geometry.rays.sections import Sections
from ..geometry.rays.soffits import Decks, Soffits
from ..geometry.rays.strings import Skyline
from ..geometry.rays.undersides import find_undersides
from ..geometry.rays.wedges import DirectWedges, cut_view
from ..geometry.route import street
from ..geometry.route.alignment import Alignment
from ..geometry.route.lanes import cut_at_walls, lay_lanes
from ..geometry.scene import Site, SourceLine
from ..geometry.terrain import Grid
from ..methods.road_emission import street_reflection
from ..methods.screening import line_barrier_attenuation
from .obstacles import Obstacles, Screen
from .settings import Propagation

#: About what share of the most steps over an elevation grid a ray has. It only sizes batches, and
#: moves no level.
_RAY_LENGTH = 0.2
#: About how many reflected rays each wall in range brings, with a draw and with none. They too
#: only size batches.
_RAYS_A_WALL, _ALL_RAYS_A_WALL = 2, 100


class LineScene:
    """Lanes and obstacles, indexed once for all receptors."""

    def __init__(
        self, site: Site, lines: Sequence[SourceLine], source_height: float, settings: Propagation
    ) -> None:
        self.site, self.settings, self.source_height = site, settings, source_height
        accuracy = settings.accuracy
        self.alignment = Alignment(lines, site.terrain, accuracy.surface_tolerance)
        self.obstacles = Obstacles(site, self.alignment, settings)
        self.decks = Decks(self.alignment)
        self._spreads = self.alignment.each("spread")
        self._widest = float(self.alignment.each("width").max())
        lanes = lay_lanes(self.alignment, self.decks.raised)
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
        self.lanes, self.index = lanes, LaneIndex(lanes, source_height, accuracy)
        self.portals = self.undersides = self.images = None
        if settings.reflections and not settings.trains:
            self.portals = find_portals(self.alignment, lanes)
            self.undersides = find_undersides(self.alignment, lanes)
        if self.undersides:
            self.images = LaneIndex(self.undersides.images(source_height), source_height, accuracy)

    def cost(self, origins: Floats) -> Ints:
        radius, roofs = self.settings.radius, self.obstacles.roofs
        walls = roofs.walls.count_near(origins, radius) if roofs else 0
        accuracy = self.settings.accuracy
        steps = 0.0
        if isinstance(self.site.terrain, Grid):
            steps = radius / (accuracy.ground_step * self.site.terrain.cell)
        each_ray = 3 + self._most_lanes + int(_RAY_LENGTH * min(steps, accuracy.most_ground_steps))
        mirrors = self.obstacles.mirrors
        facing = mirrors.count_near(origins, self.settings.reflect_range) if mirrors else 0
        rays = accuracy.wedges + np.minimum(_RAYS_A_WALL * facing, 2 * accuracy.wedges)
        if math.isinf(accuracy.hidden_reflections):
            rays = accuracy.wedges + walls + _ALL_RAYS_A_WALL * facing
        return np.asarray(2 * self.index.count_near(origins, radius) + walls + rays * each_ray)

    def wedges(self, origins: Floats, pieces: Pieces) -> DirectWedges:
        obstacles, radius, corners = self.obstacles, self.settings.radius, []
        accuracy = self.settings.accuracy
        if obstacles.edges:
            corners.append(obstacles.edges.outlines.corners(origins, radius, bends=True))
        if obstacles.trees:
            corners.append(obstacles.trees.outlines.corners(origins, radius, accuracy.belt_size))
        turns = np.arctan2(pieces.stop, pieces.across) - np.arctan2(pieces.start, pieces.across)
        crossed = (
            sums(pieces.position, turns * self.lanes.share[pieces.segment], len(origins)) / math.tau
        )
        return cut_view(origins, radius, crossed, obstacles.roofs, corners, accuracy)

    def over_edges(self, sections: Sections, z: Floats) -> tuple[Floats, Floats]:
        """The attenuation and the path difference of each section."""
        difference = sections.path_difference(z)
        counts = np.flatnonzero(
            (difference > 0) | (sections.wall & (not self.settings.shadow_only))
        )
        attenuation = np.zeros_like(difference)
        attenuation[counts] = line_barrier_attenuation(difference[counts], self.settings.frequency)
        return attenuation, difference

    def screens(
        self,
        paths: Paths,
        sections: Sections | None,
        soffits: Soffits | None,
        skyline: Skyline | None,
        relief: Relief | None,
        storeys: Floats,
    ) -> Iterator[list[Screen]]:
        """For each storey, the obstacles on the paths; the thin edges come last."""
        kinds = [] if relief is None else [self.obstacles.over_crests(paths, relief, storeys)]
        if skyline is not None and self.settings.screening == "geometry":
            kinds.insert(0, self.obstacles.over_roofs(paths, skyline, storeys))
        for z in storeys:
            screens = [next(kind) for kind in kinds]
            if soffits is not None:
                difference = soffits.path_difference(z)
                beneath = np.nan_to_num(difference, nan=-1.0)
                attenuation = line_barrier_attenuation(beneath, self.settings.frequency)
                screens.append(Screen(soffits.path, attenuation, difference, formula="thin"))
            if sections is not None:
                screens.append(
                    Screen(
                        sections.path,
                        *self.over_edges(sections, z),
                        sections.outline,
                        formula="thin",
                    )
                )
            yield screens
