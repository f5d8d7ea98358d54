r"""Walls that reflect, and whether a reflected path strikes its wall or passes over it.

                       + top                  In the unfolded path's vertical plane, the string
           x . ' '     |    ' .               passes under the wall's top if the steepest slopes
      o '  |           |   x    ' .           from that top, back and onward, add up to less
      |    |           |   |       * source   than 0.
      0 ------------- fold -------- distance

`Mirrors` are (wall), with ``ends`` (wall, end, xy): a wall faces to its right. Slopes are (path).
"""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ..arrays import (
    Bools,
    Floats,
    Ints,
    Shapes,
    changes,
    groups,
    members,
    norm,
    select,
    single,
    stack,
    sums,
)
from ..scene import Site
from .beams import OFF_THE_WALL, STRAIGHT, Beams
from .edges import Edges
from .outlines import Outlines
from .paths import FoldedPaths, Paths
from .sections import Sections

#: A wall within this many metres of a receptor does not reflect to it: levels are of the incident
#: sound.
OWN_WALL = 2.0
#: A wall that looks narrower than this many radians is left out.
_SLIVER = 3e-4
#: The string must pass this far under the top, so that a wall between equal roofs is no mirror.
UNDER_THE_TOP = 0.01


@dataclass(frozen=True)
class Mirrors:
    ends: Floats
    #: (wall, end): altitudes.
    top: Floats
    #: The share of the energy that it reflects: A-weighted, and (wall, band).
    reflects: Floats
    reflects_bands: Floats
    #: The length of the straight wall that it is a part of.
    breadth: Floats

    def __len__(self) -> int:
        return len(self.ends)

    @cached_property
    def length(self) -> Floats:
        return norm(*(self.ends[:, 1] - self.ends[:, 0]).T)

    @cached_property
    def _frames(self) -> Floats:
        """(x, y, east, north, length; wall): each one's start and direction."""
        ahead = (self.ends[:, 1] - self.ends[:, 0]).T / self.length
        return np.array([*self.ends[:, 0].T, *ahead, self.length])

    @cached_property
    def _tree(self) -> shapely.STRtree:
        return shapely.STRtree(shapely.linestrings(self.ends))

    def _near(self, origins: Floats, within: float) -> tuple[Ints, Ints]:
        position, wall = self._tree.query(shapely.box(*(origins - within).T, *(origins + within).T))
        return position, wall

    def count_near(self, origins: Floats, within: float) -> Ints:
        return np.bincount(self._near(origins, within)[0], minlength=len(origins))

    def beams(self, origins: Floats, within: float, radius: float) -> Beams:
        """One for each wall that faces a position and comes within a distance of it."""
        position, wall = self._near(origins, within)
        x, y, east, north, length = self._frames.take(wall, axis=1)
        x, y = origins[:, 0][position] - x, origins[:, 1][position] - y
        depth, foot = x * north - y * east, x * east + y * north
        away = norm(depth, foot - np.clip(foot, 0, length))
        row = np.flatnonzero((depth > OFF_THE_WALL) & (away > OWN_WALL) & (away <= within))
        position = position[row]
        depth, foot, east, north = (v[row] for v in (depth, foot, east, north))
        beams = Beams(
            position,
            wall[row],
            origins[position] - 2 * depth[:, None] * np.column_stack([north, -east]),
            np.arctan2(-east, north),
            depth,
            np.arctan2(-foot, depth),
            np.arctan2(length[row] - foot, depth),
            np.full(len(row), radius),
        )
        return select(beams, np.flatnonzero(beams.last - beams.first > _SLIVER))

    def reflected(self, paths: Paths, within: float, radius: float) -> tuple[Ints, FoldedPaths]:
        """Every way from a direct path's source by a wall: that path, and the new one."""
        beams = self.beams(paths.origins, within, radius)
        beam, path = members(paths.position, beams.position)
        x, y = (single(paths.targets[:, a][path] - beams.origins[:, a][beam]) for a in (0, 1))
        (east, north), *sides = ([part[beam] for part in border] for border in beams.borders)
        inside = (x * east + y * north > beams.depth[beam] + OFF_THE_WALL) & (norm(x, y) <= radius)
        for east, north in sides:
            inside &= x * east + y * north > 0
        beam, path = beam[inside], path[inside]
        surface = paths.surface[path]
        onward = Paths.between(
            beams.origins,
            beam,
            paths.targets[path],
            surface,
            paths.source_z[path] - surface,
            paths.run[path],
        )
        return path, FoldedPaths.by_way_of(paths.origins, beams, onward)

    def top_at(self, paths: FoldedPaths) -> Floats:
        """The altitude that each path must pass under."""
        beams, beam, bearing = paths.images, paths.onward.position, paths.onward.bearing
        top, depth = self.top[beams.wall[beam]], beams.depth[beam]
        along = depth * (np.tan(bearing - beams.normal[beam]) - np.tan(beams.first[beam]))
        share = along / self.length[beams.wall[beam]]
        return single(top[:, 0] + share * (top[:, 1] - top[:, 0]) - UNDER_THE_TOP)


def find_mirrors(site: Site, barriers: Edges | None = None) -> Mirrors:
    """The façades, and both faces of any ``barriers``."""
    buildings = site.buildings
    ends, owner = straight_walls(buildings.shapes)
    tops = site.tops(buildings)
    absorbs = buildings.absorption[owner]
    parts = [
        Mirrors(
            ends,
            tops[owner, None].repeat(2, axis=1),
            1 - absorbs[:, 0],
            1 - absorbs[:, 1:],
            norm(*np.diff(ends, axis=1)[:, 0].T),
        )
    ]
    parts[0] = select(parts[0], ~_built_against(parts[0], site, tops))
    if barriers is not None:
        absorbs = np.array([barrier.absorption for barrier in site.barriers])[barriers.barrier]
        step = np.diff(barriers.ends, axis=1)[:, 0]
        leg = groups(barriers.barrier, np.round(np.arctan2(*step.T), 3))[1]
        breadth = sums(leg, norm(*step.T), 0)[leg]
        parts += [
            Mirrors(
                barriers.ends[:, ::way],
                barriers.top[:, ::way],
                1 - barriers.nrc,
                1 - absorbs,
                breadth,
            )
            for way in (1, -1)
        ]
    mirrors = stack(parts)
    return select(mirrors, (mirrors.reflects > 0) | (mirrors.reflects_bands > 0).any(axis=1))


def straight_walls(shapes: Shapes) -> tuple[Floats, Ints]:
    """The ends of each wall, however many vertices it is drawn with; and its footprint."""
    outlines = Outlines.of_polygons(shapely.simplify(shapes, STRAIGHT))
    # A ring may start in the middle of a wall.
    ends, starts = outlines.ends.copy(), changes(outlines.owner)
    starts[1:] |= (ends[1:, 0] != ends[:-1, 1]).any(axis=1)
    first, last = np.flatnonzero(starts), np.flatnonzero(np.roll(starts, -1))
    chord, step = ends[first, 1] - ends[last, 0], ends[first, 0] - ends[last, 0]
    aside = np.abs(chord[:, 0] * step[:, 1] - chord[:, 1] * step[:, 0])
    straight = aside < STRAIGHT * norm(*chord.T)
    ends[first[straight], 0] = ends[last[straight], 0]
    return np.delete(ends, last[straight], axis=0), np.delete(outlines.owner, last[straight])


def _built_against(walls: Mirrors, site: Site, tops: Floats) -> Bools:
    """The walls that a building at least as tall hides wholly."""
    ahead = OFF_THE_WALL * (walls.ends[:, 1] - walls.ends[:, 0]) / walls.length[:, None]
    before = walls.ends + (ahead[:, ::-1] * (1, -1))[:, None] + ahead[:, None] * [[1], [-1]]
    wall, building = site.buildings.tree.query(shapely.linestrings(before), predicate="covered_by")
    return np.isin(np.arange(len(walls)), wall[tops[building] >= walls.top[wall, 0]])


class Clearance:
    """The steepest slopes from the tops of some paths' walls to what the paths cross."""

    def __init__(self, paths: FoldedPaths, top: Floats) -> None:
        self._paths, self._top = paths, top
        self.back = np.full(len(paths), -np.inf, dtype=np.float32)
        self.onward = (paths.source_z - top) / np.maximum(paths.distance - paths.fold, 1e-3)

    def cross(self, path: Ints, distance: Floats, z: Floats) -> None:
        beyond = distance - self._paths.fold[path]
        slope = single((z - self._top[path]) / np.maximum(np.abs(beyond), 1e-3))
        np.maximum.at(self.back, path[beyond < 0], slope[beyond < 0])
        np.maximum.at(self.onward, path[beyond >= 0], slope[beyond >= 0])

    def cross_edges(self, sections: Sections) -> None:
        share, top = sections.places(self._paths)
        self.cross(sections.path, share * self._paths.distance[sections.path], top)

    def ceiling(self) -> Floats:
        """The altitude under which a receptor hears each path."""
        highest = self._top - self.onward * self._paths.fold
        return np.where(self.back + self.onward < 0, highest, -np.inf)
