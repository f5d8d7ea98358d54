r"""Walls and edges in plan, and where rays from many positions cross them.

         a +-----------+ b        Everything seen from a position has a bearing in [-π, π].
        \   \    |    /   /       Position number and bearing make one sortable key, so one
          \  \   |   /  /         binary search finds the rays between the ends a and b
                 o                of every segment.

``ends`` is (segment, end, xy). `Rays` are (ray), `Crossings` (crossing) and `Corners` (corner).
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely

from ..arrays import (
    Bools,
    Floats,
    Ints,
    Shapes,
    are_within,
    changes,
    distance_to_boxes,
    norm,
    ranges,
    select,
    single,
    wrapped,
)
from .beams import OFF_THE_WALL, Beams, Circles
from .circle_tree import CircleTree

#: An open line is indexed in chains of this many segments, which moves no level.
_CHAIN = 16
#: A turn of less than two wedges makes no corner.
_BEND_COSINE = math.cos(math.radians(2))
#: Rays longer than this many metres skip the outlines beyond their reach, by so many sectors of the
#: view. Neither moves a level.
_LONG_RAY, _SECTORS = 400.0, 180
#: Keys start here, so that all have one exponent, and a bearing rounds alike for every position
#: of a batch.
KEY_ORIGIN = 2.0**24 + 8


def _sector(bearing: Floats) -> Ints:
    return np.minimum(((bearing + math.pi) * (_SECTORS / math.tau)).astype(int), _SECTORS - 1)


def bearing_key(position: Ints, bearing: Floats) -> Floats:
    """One sortable number for each pair of a position and a bearing in radians."""
    return (position * 8.0 + KEY_ORIGIN) + bearing


@dataclass(frozen=True)
class Rays:
    """Rays in order of position and bearing, each wanted as far as its reach."""

    origins: Floats
    position: Ints
    bearing: Floats
    reach: Floats
    #: Where the positions are images: their beams. Rays are then wanted beyond the walls only.
    beams: Beams | None = None

    @cached_property
    def key(self) -> Floats:
        return bearing_key(self.position, self.bearing)

    @cached_property
    def bounds(self) -> Ints:
        """Position p has the rays from ``bounds[p]`` up to ``bounds[p + 1]``."""
        return np.searchsorted(self.position, np.arange(len(self.origins) + 1))

    @cached_property
    def heading(self) -> tuple[Floats, Floats]:
        return np.cos(single(self.bearing)), np.sin(single(self.bearing))

    def own_beams(self, beams: Beams) -> Beams:
        """The beams, each as long as its longest ray."""
        reach = np.zeros(len(beams), dtype=np.float32)
        np.maximum.at(reach, self.position, self.reach)
        return replace(beams, reach=np.where(reach > 0, reach, -np.inf))

    def reach_by_sector(self) -> Floats:
        """(position, sector): the longest ray in each sector or in one of its neighbours."""
        reach = np.zeros(len(self.origins) * _SECTORS, dtype=np.float32)
        np.maximum.at(reach, self.position * _SECTORS + _sector(self.bearing), single(self.reach))
        reach = reach.reshape(-1, _SECTORS)
        return np.maximum(reach, np.maximum(np.roll(reach, 1, axis=1), np.roll(reach, -1, axis=1)))

    def boxes(self) -> Shapes:
        """For each position, the rectangle that holds its rays."""
        used = np.flatnonzero(np.diff(self.bounds))
        low, high = self.origins.copy(), self.origins.copy()
        for axis, part in enumerate(self.heading):
            tips = part * self.reach
            low[used, axis] += np.minimum(np.minimum.reduceat(tips, self.bounds[used]), 0)
            high[used, axis] += np.maximum(np.maximum.reduceat(tips, self.bounds[used]), 0)
        return np.asarray(shapely.box(*(low - 0.01).T, *(high + 0.01).T))


@dataclass(frozen=True)
class Crossings:
    ray: Ints
    segment: Ints
    distance: Floats
    #: The sine of the angle from the ray to the segment: negative where a ray enters a polygon.
    sine: Floats


@dataclass(frozen=True)
class Corners:
    position: Ints
    bearing: Floats
    distance: Floats


@dataclass(frozen=True)
class _RelativeVertices:
    """Whole chains of vertices, relative to the positions that see them."""

    position: Ints
    vertex: Ints
    x: Floats
    y: Floats
    bearing: Floats


class Outlines:
    """Segments (segment, end, xy), each of an owner, chained where they follow one another."""

    def __init__(self, ends: Floats, owner: Ints, longest_chain: int = _CHAIN) -> None:
        self.ends, self.owner = ends, owner
        starts = changes(owner)
        starts[1:] |= np.abs(ends[1:, 0] - ends[:-1, 1]).max(axis=1, initial=0) > 1e-6
        number = np.arange(len(owner))
        starts |= (number - np.maximum.accumulate(number * starts)) % longest_chain == 0
        first = np.flatnonzero(starts)
        self._count = np.diff(np.append(first, len(owner))) + 1
        self._first = np.cumsum(self._count) - self._count
        self._last = self._first + self._count - 1
        chain, self._segment = ranges(first, self._count)
        self._is_last = np.zeros(len(chain), dtype=bool)
        self._is_last[self._last] = True
        self._segment[self._last] -= 1
        xy = ends[self._segment, self._is_last.astype(int)]
        self._x, self._y = xy[:, 0].copy(), xy[:, 1].copy()
        self._closed = (xy[self._first] == xy[self._last]).all(axis=1)
        self._lengths = single(np.maximum(np.hypot(*(ends[:, 1] - ends[:, 0]).T), 1e-9))
        unit = (ends[:, 1] - ends[:, 0]) / self._lengths[:, None]
        self._bend = (unit * np.roll(unit, 1, axis=0)).sum(axis=1)[self._segment] < _BEND_COSINE
        chains = shapely.linestrings(xy, indices=chain) if len(chain) else np.empty(0, object)
        self._tree = shapely.STRtree(chains)
        self._bounds = shapely.bounds(chains).reshape(-1, 4)
        west, south, east, north = self._bounds.T
        self._middle, self._size = (
            ((west + east) / 2, (south + north) / 2),
            norm(east - west, north - south),
        )
        self._radius = single(self._size / 2 + 0.01)
        self._circles = Circles(np.column_stack(self._middle), self._size / 2)

    def __len__(self) -> int:
        return len(self.owner)

    @cached_property
    def circle_tree(self) -> CircleTree:
        """The index for rays that are not many round one position, as those of `cross` are."""
        return CircleTree(self.ends)

    @classmethod
    def of_polygons(cls, shapes: Shapes) -> Outlines:
        """The rings of polygons, each with its inside on its left."""
        parts, shape = shapely.get_parts(shapes, return_index=True)
        rings, part = shapely.get_rings(parts, return_index=True)
        backwards = shapely.is_ccw(rings) != changes(part)
        rings[backwards] = shapely.reverse(rings[backwards])
        xy, ring = shapely.get_coordinates(rings, return_index=True)
        first = np.flatnonzero((ring[1:] == ring[:-1]) & (xy[1:] != xy[:-1]).any(axis=1))
        ends = np.stack([xy[first], xy[first + 1]], axis=1)
        return cls(ends, shape[part[ring[first]]], longest_chain=256)

    def count_near(self, origins: Floats, radius: float) -> Ints:
        """About how many vertices lie within a radius of each position."""
        position, chain = self._tree.query(_squares(origins, radius))
        return np.bincount(position, self._count[chain], len(origins)).astype(int)

    def any_within(self, origins: Floats, radius: float) -> Bools:
        """(position): some segment comes within a radius of it."""
        return are_within(origins, self._tree, radius)

    def corners(
        self, origins: Floats, radius: float, size: Floats | float = 0.0, bends: bool = False
    ) -> Corners:
        """Where outlines begin or end in the view, of the chains that come within a radius.

        Only chains that look at least ``size`` radians wide count. With ``bends``, so does every
        vertex at which a line turns noticeably.
        """
        position, chain = self._tree.query(_squares(origins, radius))
        here = origins[position]
        near = distance_to_boxes(here, here, self._bounds[chain]) <= radius
        return self._corners(origins, position[near], chain[near], size, bends)

    def corners_in(self, beams: Beams, size: Floats | float = 0.0, bends: bool = False) -> Corners:
        """As `corners`, for those that lie in beams."""
        found = self._corners(beams.origins, *self._circles.touched(beams), size, bends)
        beam = found.position
        turn = wrapped(found.bearing - beams.normal[beam])
        inside = (turn > beams.first[beam]) & (turn < beams.last[beam])
        inside &= found.distance * np.cos(turn) > beams.depth[beam] + OFF_THE_WALL
        return select(found, inside & (found.distance < beams.reach[beam]))

    def _corners(
        self, origins: Floats, position: Ints, chain: Ints, size: Floats | float, bends: bool
    ) -> Corners:
        if np.any(size):
            x, y = (self._middle[axis][chain] - origins[:, axis][position] for axis in (0, 1))
            large = np.flatnonzero(
                self._size[chain] > np.broadcast_to(size, len(origins))[position] * norm(x, y)
            )
            position, chain = position[large], chain[large]
        seen = self._see(origins, position, chain)
        last = np.cumsum(self._count[chain]) - 1
        first = last - self._count[chain] + 1
        leftward = seen.x[:-1] * seen.y[1:] > seen.y[:-1] * seen.x[1:]
        corner: Bools = np.zeros(len(seen.x), dtype=bool)
        corner[1:-1] = leftward[1:] != leftward[:-1]
        if bends:
            corner |= self._bend[seen.vertex]
        corner[last] = ~self._closed[chain]
        corner[first] = corner[last] | (leftward[first] != leftward[last - 1])
        at = np.flatnonzero(corner)
        return Corners(seen.position[at], seen.bearing[at], norm(seen.x[at], seen.y[at]))

    def cross(self, rays: Rays) -> Crossings:
        """Every crossing of a ray with a segment within the ray's reach, in no order."""
        if rays.beams is None:
            seen = self._see(rays.origins, *self._reached(rays))
        else:
            seen = self._see(rays.origins, *self._circles.touched(rays.own_beams(rays.beams)))
        slot = np.searchsorted(rays.key, bearing_key(seen.position, seen.bearing))
        wraps = np.abs(np.diff(seen.bearing)) > math.pi
        hit = np.flatnonzero(((slot[1:] != slot[:-1]) | wraps) & ~self._is_last[seen.vertex[:-1]])
        low, high = np.minimum(slot[hit], slot[hit + 1]), np.maximum(slot[hit], slot[hit + 1])
        # A segment across the bearing ±π has two ranges of rays: the last few and the first few.
        seam = np.flatnonzero(wraps[hit])
        position = seen.position[hit[seam]]
        first = np.concatenate([low, high[seam]])
        stop = np.concatenate([high, rays.bounds[position + 1]])
        first[seam], stop[seam] = rays.bounds[position], low[seam]
        hit = np.concatenate([hit, hit[seam]])

        x, y = seen.x[hit], seen.y[hit]
        dx, dy = seen.x[hit + 1] - x, seen.y[hit + 1] - y
        pair, ray = ranges(first, stop - first)
        across = rays.heading[0][ray] * dy[pair] - rays.heading[1][ray] * dx[pair]
        with np.errstate(divide="ignore", invalid="ignore"):
            distance = (x * dy - y * dx)[pair] / across
        start = 0 if rays.beams is None else rays.beams.clear(rays.position, rays.bearing)[ray]
        reached = np.flatnonzero((distance > start) & (distance < rays.reach[ray]))
        segment = self._segment[seen.vertex[hit]][pair[reached]]
        return Crossings(
            ray[reached], segment, distance[reached], across[reached] / self._lengths[segment]
        )

    def _reached(self, rays: Rays) -> tuple[Ints, Ints]:
        """Pairs of a position and a chain, less the small chains that no ray gets to."""
        position, chain = self._tree.query(rays.boxes())
        if rays.reach.max(initial=0) < _LONG_RAY:
            return position, chain
        x, y = (single(self._middle[a][chain] - rays.origins[:, a][position]) for a in (0, 1))
        away, radius = norm(x, y), self._radius[chain]
        reach = rays.reach_by_sector().take(position * _SECTORS + _sector(np.arctan2(y, x)))
        pair = np.flatnonzero(
            (away - radius < reach) | (radius > away * math.sin(math.tau / _SECTORS))
        )
        return position[pair], chain[pair]

    def _see(self, origins: Floats, position: Ints, chain: Ints) -> _RelativeVertices:
        pair, vertex = ranges(self._first[chain], self._count[chain])
        position = position[pair]
        x = single(self._x[vertex] - origins[:, 0][position])
        y = single(self._y[vertex] - origins[:, 1][position])
        return _RelativeVertices(position, vertex, x, y, np.arctan2(y, x))


def _squares(origins: Floats, radius: float) -> Shapes:
    return np.asarray(shapely.box(*(origins - radius).T, *(origins + radius).T))
