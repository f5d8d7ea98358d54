r"""Taut strings round the sides of obstacles, in the plane that tilts with the ray.

             v   . +-------+ .  +--+            The plane cuts each wall off at its top. A string is
               . ' |       |   '|  |' .         the hull of the two ends and of its obstacles on one
    source  *------|-------|----+--+---o--> u   side. What stands in its way joins them. Where an end
                   +-------+                    lies in a recess, the string is wound round singly.

Walls are (wall), with ``ends`` (wall, end, xy) and ``top`` (wall, end). Results are (side, path).
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..arrays import Floats, Ints, groups, members, norm, pair_key, sums
from ..scene import Site
from .detours import Blocks
from .edges import Edges
from .paths import Paths
from .roofs import Roofs
from .winding import wound_round

#: A string keeps this many metres off its corners, so that an obstacle built on there is in its way.
_CLEAR = 0.04
#: A string that is still blocked after taking in obstacles so many times carries nothing.
_ROUNDS = 12


@dataclass(frozen=True)
class _Planes:
    """For each path. Coordinates are in plan, from the source: u ahead and v to one side."""

    source: Floats
    ahead: Floats
    aside: Floats
    far: Floats
    low: Floats
    slope: Floats

    def local(self, path: Ints, xy: Floats) -> Floats:
        """From and to (row, end, coordinate)."""
        xy = xy - self.source[path, None]
        return np.stack([(xy * axis[path, None]).sum(-1) for axis in (self.ahead, self.aside)], -1)

    def world(self, path: Ints, uv: Floats) -> Floats:
        along = uv[..., :1] * self.ahead[path, None] + uv[..., 1:] * self.aside[path, None]
        return np.asarray(self.source[path, None] + along)

    def lengths(self, path: Ints, legs: Floats) -> Floats:
        u, v = (legs[:, 1] - legs[:, 0]).T
        return norm(u * np.sqrt(1 + self.slope[path] ** 2), v)


class SideStrings:
    """An obstacle is a footprint or, numbered after them, a barrier."""

    def __init__(self, site: Site, roofs: Roofs | None, edges: Edges | None) -> None:
        self._footprints = site.buildings.shapes if roofs else site.buildings.shapes[:0]
        #: The number of the first barrier.
        self.barriers = len(self._footprints)
        walls = (
            [(roofs.walls.ends, np.repeat(roofs.top[:, None], 2, 1), roofs.walls.owner)]
            if roofs
            else []
        )
        walls += [(edges.ends, edges.top, edges.barrier + self.barriers)] if edges else []
        self._ends, self._top, self._owner = map(np.concatenate, zip(*walls))
        self._count = int(self._owner.max()) + 1
        self._tree = shapely.STRtree(shapely.linestrings(self._ends))
        fences = [shapely.linestrings(barrier.xy) for barrier in site.barriers]
        self._blocks = Blocks(np.array([*self._footprints, *fences], dtype=object))

    def stretched(
        self, paths: Paths, z: Floats, cutting: tuple[Ints, Ints], ignored: tuple[Ints, Ints]
    ) -> tuple[Floats, Floats]:
        """The path differences, infinite where there is no way; and the lengths between the edges.

        ``cutting`` pairs paths with the obstacles that cut their sight lines, and ``ignored``
        with those that do not screen them.
        """
        path, obstacle = cutting
        closed = self._blocks.encloses(paths, path, self._blocks.block_of_shape[obstacle])
        keys = np.unique(pair_key(path, self._count, obstacle)[~np.isin(path, path[closed])])
        far = paths.distance.astype(float)
        ahead = -np.column_stack([np.cos(paths.bearing), np.sin(paths.bearing)])
        slope, found = (z[paths.position] - paths.source_z) / far, []
        for side in (1, -1):
            planes = _Planes(
                paths.targets, ahead, ahead[:, ::-1] * (-side, side), far, paths.source_z, slope
            )
            path, legs = self._one_side(planes, keys, pair_key(ignored[0], self._count, ignored[1]))
            lengths = planes.lengths(path, legs)
            inner = (legs[..., 1] != 0).all(axis=1)
            whole, between = (sums(path, v, len(far)) for v in (lengths, lengths * inner))
            difference = np.maximum(whole - far * np.sqrt(1 + slope * slope), 0)
            found.append((np.where(whole > 0, difference, np.inf), between))
        difference, between = np.swapaxes(found, 0, 1)
        return difference, between

    def _one_side(self, planes: _Planes, keys: Ints, ignored: Ints) -> tuple[Ints, Floats]:
        """The legs (leg, end, uv) of the strings, each with its path."""
        done = [(np.empty(0, dtype=int), np.empty((0, 2, 2)))]
        winding = np.zeros(len(planes.far), dtype=bool)
        for _ in range(_ROUNDS):
            if not len(keys):
                break
            path, legs, tested = self._strings(planes, keys, winding)
            met = np.setdiff1d(self._in_the_way(planes, path, tested), ignored)
            known = np.isin(met, keys)
            grown = np.unique(met[~known] // self._count)
            recessed = np.setdiff1d(met[known] // self._count, grown)
            again = np.union1d(grown, recessed[~winding[recessed]])
            winding[recessed] = True
            free = ~np.isin(path, again)
            done.append((path[free], legs[free]))
            keys = np.union1d(keys[np.isin(keys // self._count, again)], met[~known])
        path, legs = map(np.concatenate, zip(*done))
        return path, legs

    def _strings(
        self, planes: _Planes, keys: Ints, winding: np.ndarray
    ) -> tuple[Ints, Floats, Floats]:
        """Each leg's path, the legs, and the legs a little clear of their corners."""
        path, obstacle = np.divmod(keys, self._count)
        plain = ~winding[path]
        parts = [_hulls(planes, *self._cut_off(planes, path[plain], obstacle[plain]))]
        for one in np.unique(path[~plain]):
            solids = self._solids(planes, one, obstacle[path == one])
            corners = wound_round(solids, float(planes.far[one]), _CLEAR)
            legs = np.stack([corners[:, :-1], corners[:, 1:]], axis=2)
            parts.append((np.full(legs.shape[1], one), legs[0], legs[1]))
        path, legs, tested = map(np.concatenate, zip(*parts))
        return path, legs, tested

    def _cut_off(self, planes: _Planes, path: Ints, obstacle: Ints) -> tuple[Ints, Floats]:
        """The parts (part, end, uv) of the obstacles' walls that rise above the planes."""
        pair, wall = members(self._owner, obstacle)
        path = path[pair]
        uv = planes.local(path, self._ends[wall])
        above = self._top[wall] - planes.low[path, None] - planes.slope[path, None] * uv[..., 0]
        some = above.max(axis=1, initial=0) > 0
        path, uv, above = path[some], uv[some], above[some]
        share = np.where(above < 0, above / np.minimum(above - above[:, ::-1], -1e-12), 0)
        return path, uv + share[..., None] * (uv[:, ::-1] - uv)

    def _solids(self, planes: _Planes, path: int, obstacles: Ints) -> list[shapely.Geometry]:
        """One plane's cuts through some obstacles."""
        fences, one = obstacles[obstacles >= self.barriers], np.array([path])
        solids = list(
            shapely.linestrings(self._cut_off(planes, one.repeat(len(fences)), fences)[1])
        )
        slope = float(np.copysign(max(abs(planes.slope[path]), 1e-9), planes.slope[path]))
        for building in obstacles[obstacles < self.barriers]:
            shape = shapely.transform(
                self._footprints[building], lambda xy: planes.local(one, xy[None])[0]
            )
            roof = self._top[np.searchsorted(self._owner, building), 0]
            meets = float(np.clip((roof - planes.low[path]) / slope, -1e5, 1e5))
            solids.append(shape.intersection(shapely.box(meets, -1e5, -np.sign(slope) * 2e5, 1e5)))
        return solids

    def _in_the_way(self, planes: _Planes, path: Ints, legs: Floats) -> Ints:
        """The keys of a path and an obstacle that one of its legs runs into."""
        leg, wall = self._tree.query(shapely.linestrings(planes.world(path, legs)))
        path, uv = path[leg], planes.local(path[leg], self._ends[wall])
        (du, dv), (wu, wv) = (legs[leg, 1] - legs[leg, 0]).T, (uv[:, 1] - uv[:, 0]).T
        u, v = (uv[:, 0] - legs[leg, 0]).T
        with np.errstate(divide="ignore", invalid="ignore"):
            on_leg, on_wall = np.array([u * wv - v * wu, u * dv - v * du]) / (du * wv - dv * wu)
            top = self._top[wall, 0] + on_wall * (self._top[wall, 1] - self._top[wall, 0])
            plane = planes.low[path] + planes.slope[path] * (uv[:, 0, 0] + on_wall * wu)
        hit = (on_leg > 0) & (on_leg < 1) & (on_wall >= 0) & (on_wall <= 1) & (top > plane)
        return pair_key(path[hit], self._count, self._owner[wall[hit]])


def _hulls(planes: _Planes, path: Ints, parts: Floats) -> tuple[Ints, Floats, Floats]:
    """As `SideStrings._strings`, from the walls' parts."""
    used, path, points = np.unique(path), path.repeat(2), parts.reshape(-1, 2)
    if not len(used):
        return used, np.empty((0, 2, 2)), np.empty((0, 2, 2))
    beside = points[:, 1] > 1e-6
    # A point just off the middle keeps a hull from being a line.
    own = [
        np.column_stack([planes.far[used] * u, np.full(len(used), v)])
        for u, v in ((0, 0), (1, 0), (0.5, 1e-6))
    ]
    row = np.searchsorted(used, np.concatenate([used, used, used, path[beside]]))
    order = np.argsort(row, kind="stable")
    hulls = shapely.convex_hull(
        shapely.linestrings(np.vstack([*own, points[beside]])[order], indices=row[order])
    )
    uv, row = shapely.get_coordinates(hulls, return_index=True)
    first = np.flatnonzero(row[1:] == row[:-1])
    legs, row = np.stack([uv[first], uv[first + 1]], axis=1), row[first]
    ahead = legs[:, 1] - legs[:, 0]
    ahead /= norm(*ahead.T)[:, None]
    starts = groups(row)[0]
    before = np.arange(-1, len(row) - 1)
    before[starts] = np.append(starts[1:], len(row)) - 1
    outward = ahead[before] - ahead
    outward *= (_CLEAR * (legs[:, 0, 1] != 0) / np.maximum(norm(*outward.T), 1e-12))[:, None]
    tested = legs + np.stack([outward, outward[np.argsort(before)]], axis=1)
    kept = (legs[..., 1] != 0).any(axis=1)
    return used[row[kept]], legs[kept], tested[kept]
