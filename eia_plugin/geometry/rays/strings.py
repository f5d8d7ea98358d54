"""The taut string from a source to a receptor, over the points of a vertical section.

                edge   between   tangent
    to_receptor . x ' ' ' ' ' ' ' x . from_source
            . '   |      x        |    ' .
    z  o  '       |      |        |        * source
       0 ------------ distance t ---------- far

Along each ray, every point is linked to its predecessor on the upper hull of the points up to
it. That holds for any source behind it and any receptor height, so it is found once; a string
then only walks a few links.

A `Skyline` is (point), with ``first`` and ``stop`` (path). `Strings` are (path that has a point),
for one storey; ``storeys`` holds altitudes as (storey, position).
"""

from __future__ import annotations

from collections.abc import Callable, Iterator
from dataclasses import dataclass

import numpy as np

from ..arrays import GRAZING, Bools, Floats, Ints, changes, norm, order_by, ranges, single
from .paths import Paths

#: The least distance that is divided by: ten times what single precision resolves at 2 km.
_CLOSE = 1e-3


@dataclass(frozen=True)
class Skyline:
    """Points in order of ray and distance, and the range of them that lies on each path."""

    ray: Ints
    distance: Floats
    z: Floats
    #: What each point belongs to, such as a wall.
    item: Ints
    first: Ints
    stop: Ints

    @classmethod
    def from_points(
        cls, ray: Ints, distance: Floats, z: Floats, item: Ints, on: Ints, reach: Floats
    ) -> Skyline:
        """From points in any order; path i lies on the ray ``on[i]``, as far as ``reach[i]``."""
        scale = 1 / max(reach.max(initial=1), distance.max(initial=1))
        order = order_by(np.concatenate([ray, on]), np.concatenate([distance, reach]) * scale)
        is_path = order >= len(ray)
        slot, sort = np.flatnonzero(is_path), order[np.flatnonzero(~is_path)]
        stop = np.empty(len(on), dtype=int)
        stop[order[slot] - len(ray)] = slot - np.arange(len(slot))
        counts = np.bincount(ray, minlength=on.max(initial=0) + 1)
        first = (np.cumsum(counts) - counts)[on]
        return cls(ray[sort], distance[sort], single(z)[sort], item[sort], first, stop)

    def points(self) -> tuple[Ints, Floats, Floats, Ints]:
        """Path, distance, altitude and item of every point on every path."""
        path, point = ranges(self.first, self.stop - self.first)
        return path, self.distance[point], self.z[point], self.item[point]


@dataclass(frozen=True)
class Strings:
    """The strings of some paths. Where the sight line is clear, over the point nearest it."""

    path: Ints
    path_difference: Floats
    from_source: Floats
    between: Floats
    to_receptor: Floats
    direct: Floats
    #: Gives the path's length, and the first and last edge as (distance, rise) from the source.
    outline: Callable[[], list[Floats]]

    def of(self, rows: Bools) -> Strings:
        difference, first, between, last, direct = (own[rows] for own in self._lengths())

        def outline() -> list[Floats]:
            return [own[rows] for own in self.outline()]

        return Strings(self.path[rows], difference, first, between, last, direct, outline)

    def joined(self, other: Strings) -> Strings:
        """These and then the ``other``, which are of other paths."""
        difference, first, between, last, direct = np.hstack([self._lengths(), other._lengths()])

        def outline() -> list[Floats]:
            return list(np.hstack([self.outline(), other.outline()]))

        path = np.concatenate([self.path, other.path])
        return Strings(path, difference, first, between, last, direct, outline)

    def _lengths(self) -> list[Floats]:
        return [self.path_difference, self.from_source, self.between, self.to_receptor, self.direct]


def stretch_strings(
    skyline: Skyline,
    paths: Paths,
    source_z: Floats,
    storeys: Floats,
    lit: bool,
    only_hidden: bool = False,
) -> Iterator[Strings]:
    """The strings for each set of receptor altitudes, which must come from the highest down.

    Without ``lit``, a clear path gets a negative path difference, but not its true one.
    ``only_hidden`` leaves out the paths that are clear even from the lowest.
    """
    t, h = skyline.distance, skyline.z
    before, slope = _link_hulls(skyline)
    path = np.flatnonzero(skyline.stop > skyline.first)
    position, far, low = paths.position[path], paths.distance[path], source_z[path]
    last = skyline.stop[path] - 1
    tangent = _tangents(t, h, before, slope, last, far, low)
    if only_hidden:
        rise = (storeys[-1][position] - low) * np.maximum(far - t[tangent], _CLOSE) / far
        shadowed = np.flatnonzero(rise < h[tangent] - low + _CLOSE)
        path, position, last, tangent = (
            path[shadowed],
            position[shadowed],
            last[shadowed],
            tangent[shadowed],
        )
        far, low = far[shadowed], low[shadowed]

    # A receptor under `hidden` cannot see the source; one under `behind` cannot see its edge.
    edge, edge_t, edge_z = tangent.copy(), t[tangent], h[tangent]
    from_source = norm(far - edge_t, edge_z - low)
    hidden = low + (edge_z - low) * far / np.maximum(far - edge_t, _CLOSE)
    behind = edge_z - slope[edge] * edge_t
    between = np.zeros(len(path), dtype=np.float32)

    def outline() -> list[Floats]:
        return [far, far - t[tangent], h[tangent] - low, far - edge_t, edge_z - low]

    for altitudes in storeys:
        z = altitudes[position]
        moving = np.flatnonzero(z < behind)
        while len(moving):
            edge[moving] = step = before[edge[moving]]
            step_t, step_z = t[step], h[step]
            between[moving] += norm(edge_t[moving] - step_t, edge_z[moving] - step_z)
            edge_t[moving], edge_z[moving] = step_t, step_z
            behind[moving] = limit = step_z - slope[step] * step_t
            moving = moving[z[moving] < limit]
        to_receptor, direct = norm(edge_t, edge_z - z), norm(far, z - low)
        difference = np.maximum(from_source + between + to_receptor - direct, GRAZING)
        clear = np.flatnonzero(z >= hidden)
        difference[clear] *= -1
        if lit:
            # Only points between the tangent and the source can be nearer the sight line.
            clear = clear[last[clear] > tangent[clear]]
            counts = last[clear] - tangent[clear]
            pair, point = ranges(tangent[clear] + 1, counts)
            row, point_t, point_z = clear[pair], t[point], h[point]
            round_it = norm(point_t, point_z - z[row]) + norm(
                far[row] - point_t, point_z - low[row]
            )
            shortest = np.minimum.reduceat(round_it, np.cumsum(counts) - counts)
            difference[clear] = np.maximum(
                difference[clear], np.minimum(direct[clear] - shortest, -GRAZING)
            )
        yield Strings(path, difference, from_source, between, to_receptor, direct, outline)


def _link_hulls(skyline: Skyline) -> tuple[Ints, Floats]:
    """Each point's predecessor on the hull and the slope from it; infinite for a ray's first."""
    t, h, ray = skyline.distance, skyline.z, skyline.ray
    before = np.arange(-1, len(t) - 1)
    slope = np.empty(len(t), dtype=np.float32)
    slope[1:] = np.diff(h) / np.maximum(np.diff(t), _CLOSE)
    starts = changes(ray)
    slope[starts] = np.inf
    active = np.flatnonzero(~starts)
    while len(active):
        rising = active[np.flatnonzero(slope[active] >= slope[before[active]])]
        before[rising] = link = before[before[rising]]
        slope[rising] = (h[rising] - h[link]) / np.maximum(t[rising] - t[link], _CLOSE)
        if len(rising) < len(active) // 8 + 1:
            unsettled = np.zeros(ray[-1] + 1, dtype=bool)
            unsettled[ray[rising]] = True
            active = active[np.flatnonzero(unsettled[ray[active]])]
    return before, slope


def _tangents(
    t: Floats, h: Floats, before: Ints, slope: Floats, last: Ints, far: Floats, low: Floats
) -> Ints:
    """The first point that the string touches on leaving each source."""
    point = last.copy()
    moving = np.flatnonzero(low - h[point] >= slope[point] * np.maximum(far - t[point], _CLOSE))
    while len(moving):
        point[moving] = step = before[point[moving]]
        run = np.maximum(far[moving] - t[step], _CLOSE)
        moving = moving[np.flatnonzero(low[moving] - h[step] >= slope[step] * run)]
    return point


class PointsAboveSight:
    """Which points of a skyline rise above their paths' sight lines."""

    def __init__(self, skyline: Skyline, paths: Paths) -> None:
        self.path, self.point = ranges(skyline.first, skyline.stop - skyline.first)
        self._share = skyline.distance[self.point] / paths.distance[self.path]
        self._top = skyline.z[self.point] - self._share * paths.source_z[self.path]
        self._position = paths.position[self.path]

    def at(self, z: Floats) -> Ints:
        """Rows of `path` and `point`, for receptors at these altitudes."""
        return np.flatnonzero(self._top > (1 - self._share) * z[self._position])
