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
from ..geometry.rays.wedges import WEDGES, DirectWedges, cut_view
from ..geometry.route import street
from ..geometry.route.alignment import Alignment
from ..geometry.route.lanes import cut_at_walls, lay_lanes
from ..geometry.scene import Site, SourceLine
from ..geometry.terrain import Grid
from ..methods.road_emission import street_reflection
from ..methods.screening import line_barrier_attenuation
from .obstacles import Obstacles, Screen
from .settings import Propagation

#: The view is cut at the corners of tree belts that look at least this many radians wide. Tuned
#: against a tenth of it behind a broken belt, in `benchmarks.tuning`.
_BELT_SIZE = 0.1
#: The view is then cut at the bends of thin edges only within this many metres. Tuned against no
#: such limit on a curve in hills, with all the sampling, in `benchmarks.tuning`.
_NEAR_BENDS = 400.0
#: About how often an elevation grid is sampled along a ray. It only sizes batches, and moves no level.
_GROUND_SAMPLES = 16
#: About how many reflected rays each wall in range brings. It too only sizes batches.
_RAYS_A_WALL = 2
#: About how many times fewer elements a sampled view has; for batches, too.
_SAMPLED_SAVES = 3
#: Over an elevation grid, paths are sampled once there are this many segments of lanes under this
#: many metres long. With fewer, a run is quick as it is.
_MANY, _SHORT = 200, 100.0


class LineScene:
    """Lanes and obstacles, indexed once for all receptors."""

    def __init__(
        self, site: Site, lines: Sequence[SourceLine], source_height: float, settings: Propagation
    ) -> None:
        self.site, self.settings, self.source_height = site, settings, source_height
        self.alignment = Alignment(lines, site.terrain)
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
        lengths = np.hypot(*(lanes.ends[:, 1] - lanes.ends[:, 0]).T)
        #: A sample of the paths stands for them all.
        self.sampled = isinstance(site.terrain, Grid) and bool((lengths < _SHORT).sum() > _MANY)
        self.lanes, self.index = lanes, LaneIndex(lanes, source_height)
        self.portals = self.undersides = self.images = None
        if settings.reflections and not settings.trains:
            self.portals = find_portals(self.alignment, lanes)
            self.undersides = find_undersides(self.alignment, lanes)
        if self.undersides:
            self.images = LaneIndex(self.undersides.images(source_height), source_height)

    def cost(self, origins: Floats) -> Ints:
        radius, roofs = self.settings.radius, self.obstacles.roofs
        walls = roofs.walls.count_near(origins, radius) if roofs else 0
        each_ray = 3 + self._most_lanes + _GROUND_SAMPLES * isinstance(self.site.terrain, Grid)
        mirrors = self.obstacles.mirrors
        facing = mirrors.count_near(origins, self.settings.reflect_range) if mirrors else 0
        rays = WEDGES + np.minimum(_RAYS_A_WALL * facing, 2 * WEDGES)
        elements = 2 * self.index.count_near(origins, radius) + walls + rays * each_ray
        return np.asarray(elements // (_SAMPLED_SAVES if self.sampled else 1))

    def wedges(self, origins: Floats, pieces: Pieces) -> DirectWedges:
        obstacles, radius, corners = self.obstacles, self.settings.radius, []
        if obstacles.edges:
            near = min(radius, _NEAR_BENDS) if self.sampled else radius
            corners.append(obstacles.edges.outlines.corners(origins, near, bends=True))
        if obstacles.trees:
            corners.append(obstacles.trees.outlines.corners(origins, radius, _BELT_SIZE))
        turns = np.arctan2(pieces.stop, pieces.across) - np.arctan2(pieces.start, pieces.across)
        crossed = (
            sums(pieces.position, turns * self.lanes.share[pieces.segment], len(origins)) / math.tau
        )
        return cut_view(origins, radius, crossed, obstacles.roofs, corners)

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
                screens.append(Screen(soffits.path, attenuation, difference))
            if sections is not None:
                screens.append(
                    Screen(sections.path, *self.over_edges(sections, z), sections.outline)
                )
            yield screens
