r"""Walls that reflect, and whether a reflected path strikes its wall or passes over it.

                       + top                  In the unfolded path's vertical plane, the string
           x . ' '     |    ' .               passes under the wall's top if the steepest slopes
      o '  |           |   x    ' .           from that top, back and onward, add up to less
      |    |           |   |       * source   than 0.
      0 ------------- fold -------- distance

`Mirrors` are (wall), with ``ends`` (wall, end, xy): a wall faces to its right. Slopes are (path).
"""

from __future__ import annotations

import copy
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np
import shapely

from ..arrays import (
    Bools,
    Floats,
    Ints,
    Shapes,
    changes,
    members,
    norm,
    select,
    single,
    stack,
)
from ..scene import Site
from .beams import OFF_THE_WALL, STRAIGHT, Beams
from .edges import Edges
from .lone_paths import LonePaths
from .outlines import Outlines
from .paths import FoldedPaths, Paths
from .sections import Sections

#: A wall within this many metres of a receptor does not reflect to it: levels are of the incident
#: sound.
OWN_WALL = 2.0
#: A wall counts fully up to the first of these shares of the range, and not at all from the second.
_FADE = 0.75, 1.25
#: A wall that looks narrower than this many radians is left out.
_SLIVER = 3e-4
#: The string must pass this far under the top, so that a wall between equal roofs is no mirror.
UNDER_THE_TOP = 0.01
#: The joints of a barrier are moved this many metres along it, so that no path meets one exactly.
_NUDGE = 0.0037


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
    #: The ends of that straight wall; its own, if none are given.
    whole: Floats = field(default_factory=lambda: np.empty((0, 2, 2)))

    def __post_init__(self) -> None:
        if len(self.whole) != len(self):
            object.__setattr__(self, "whole", self.ends)

    def __len__(self) -> int:
        return len(self.ends)

    @cached_property
    def length(self) -> Floats:
        return norm(*(self.ends[:, 1] - self.ends[:, 0]).T)

    @cached_property
    def _frames(self) -> Floats:
        """(x, y, east, north, length, from, to; wall): each one's start and direction, and the
        distances along it between which its whole straight wall runs."""
        ahead = (self.ends[:, 1] - self.ends[:, 0]) / self.length[:, None]
        span = np.sort(((self.whole - self.ends[:, :1]) * ahead[:, None]).sum(axis=2))
        return np.array([*self.ends[:, 0].T, *ahead.T, self.length, *span.T])

    @cached_property
    def _tree(self) -> shapely.STRtree:
        return shapely.STRtree(shapely.linestrings(self.whole))

    def _near(self, origins: Floats, within: float) -> tuple[Ints, Ints]:
        reach = _FADE[1] * within
        position, wall = self._tree.query(shapely.box(*(origins - reach).T, *(origins + reach).T))
        return position, wall

    def count_near(self, origins: Floats, within: float) -> Ints:
        return np.bincount(self._near(origins, within)[0], minlength=len(origins))

    def beams(self, origins: Floats, within: float, radius: float) -> Beams:
        """One for each wall that faces a position and counts at the range ``within``, in metres."""
        position, wall = self._near(origins, within)
        x, y, east, north, length, start, stop = self._frames.take(wall, axis=1)
        x, y = origins[:, 0][position] - x, origins[:, 1][position] - y
        depth, foot = x * north - y * east, x * east + y * north
        away = norm(depth, foot - np.clip(foot, start, stop))
        share = np.interp(away / max(within, OWN_WALL / 2), _FADE, (1, 0))
        row = np.flatnonzero((depth > OFF_THE_WALL) & (away > OWN_WALL) & (share > 0))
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
            share[row],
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
        whole = _straight_legs(site, barriers)
        breadth, steps = norm(*(whole[:, 1] - whole[:, 0]).T), _laid_on(barriers.ends, whole)
        parts += [
            Mirrors(
                steps[:, ::way],
                barriers.top[:, ::way],
                1 - barriers.nrc,
                1 - absorbs,
                breadth,
                whole,
            )
            for way in (1, -1)
        ]
    mirrors = stack(parts)
    reflecting = (mirrors.reflects > 0) | (mirrors.reflects_bands > 0).any(axis=1)
    return select(mirrors, reflecting & (mirrors.length > 0))


def straight_walls(shapes: Shapes) -> tuple[Floats, Ints]:
    """The ends of each wall, however many vertices it is drawn with; and its footprint."""
    outlines = Outlines.of_polygons(shapely.simplify(shapes, STRAIGHT))
    return _joined(outlines.ends, outlines.owner)


def _straight_legs(site: Site, barriers: Edges) -> Floats:
    """For each step of a barrier, the ends of the straight wall that it is in, of however many features."""
    lines = shapely.line_merge(shapely.MultiLineString([barrier.xy for barrier in site.barriers]))
    lines = shapely.simplify(shapely.get_parts(lines), STRAIGHT)
    xy, line = shapely.get_coordinates(lines, return_index=True)
    first = np.flatnonzero(line[1:] == line[:-1])
    legs, _ = _joined(np.stack([xy[first], xy[first + 1]], axis=1), line[first])
    middles = shapely.points(barriers.ends.mean(axis=1))
    return np.asarray(legs[shapely.STRtree(shapely.linestrings(legs)).nearest(middles)])


def _laid_on(steps: Floats, whole: Floats) -> Floats:
    """The ends of steps, moved onto their straight walls, so that just one step mirrors each path."""
    start, ahead = whole[:, :1], np.diff(whole, axis=1)
    length = np.maximum(np.linalg.norm(ahead, axis=2), 1e-9)
    along = ((steps - start) * ahead).sum(axis=2) / length
    along = np.clip(along + _NUDGE * (along > STRAIGHT), 0, length)
    return np.asarray(start + (along / length)[..., None] * ahead)


def _joined(ends: Floats, owner: Ints) -> tuple[Floats, Ints]:
    """Simplified lines, with the segments joined that still continue one another straight.

    Simplifying keeps a ring's first vertex, and any in a wall that is parallel to one of its chords.
    """
    ends = ends.copy()
    while True:
        starts = changes(owner)
        starts[1:] |= (ends[1:, 0] != ends[:-1, 1]).any(axis=1)
        before = np.arange(len(owner)) - 1
        before[starts] = np.flatnonzero(np.roll(starts, -1))
        chord, step = ends[:, 1] - ends[before, 0], ends[:, 0] - ends[before, 0]
        aside = np.abs(chord[:, 0] * step[:, 1] - chord[:, 1] * step[:, 0])
        straight = (aside < STRAIGHT * norm(*chord.T)) & (ends[before, 1] == ends[:, 0]).all(axis=1)
        straight &= ((chord - step) * step).sum(axis=1) > 0
        # Of two such vertices in a row, one waits for the next round.
        joining = np.flatnonzero(straight & ~straight[before])
        if not len(joining):
            return ends, owner
        ends[joining, 0] = ends[before[joining], 0]
        ends, owner = np.delete(ends, before[joining], axis=0), np.delete(owner, before[joining])


def _built_against(walls: Mirrors, site: Site, tops: Floats) -> Bools:
    """The walls that a building at least as tall hides wholly."""
    ahead = OFF_THE_WALL * (walls.ends[:, 1] - walls.ends[:, 0]) / walls.length[:, None]
    before = walls.ends + (ahead[:, ::-1] * (1, -1))[:, None] + ahead[:, None] * [[1], [-1]]
    wall, building = site.buildings.tree.query(shapely.linestrings(before), predicate="covered_by")
    return np.isin(np.arange(len(walls)), wall[tops[building] >= walls.top[wall, 0]])


class Clearance:
    """The steepest slopes from the tops of some paths' walls to what the paths cross."""

    def __init__(self, paths: FoldedPaths | LonePaths, top: Floats) -> None:
        self._paths, self.top = paths, top
        self.back = np.full(len(paths), -np.inf, dtype=np.float32)
        self.onward = (paths.source_z - top) / np.maximum(paths.distance - paths.fold, 1e-3)

    def cross(self, path: Ints, distance: Floats, z: Floats) -> None:
        beyond = distance - self._paths.fold[path]
        slope = single((z - self.top[path]) / np.maximum(np.abs(beyond), 1e-3))
        np.maximum.at(self.back, path[beyond < 0], slope[beyond < 0])
        np.maximum.at(self.onward, path[beyond >= 0], slope[beyond >= 0])

    def cross_edges(self, sections: Sections) -> None:
        share, top = sections.places(self._paths)
        self.cross(sections.path, share * self._paths.distance[sections.path], top)

    def with_edges(self, sections: Sections) -> Clearance:
        """A copy whose paths cross these edges as well."""
        other = copy.copy(self)
        other.back, other.onward = self.back.copy(), self.onward.copy()
        other.cross_edges(sections)
        return other

    def ceiling(self) -> Floats:
        """The altitude under which a receptor hears each path."""
        highest = self.top - self.onward * self._paths.fold
        return np.where(self.back + self.onward < 0, highest, -np.inf)
