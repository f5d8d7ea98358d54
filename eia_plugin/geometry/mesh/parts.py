"""The ground of a map as triangles, square by square.

+-------------+     The squares are fixed to the plan. Each is meshed with a margin, in which it
|  +-------+  |     has the same triangles as its neighbours, in the same order. So sums over
|  |  own  |  |     them agree to the last bit, and no seam shows.
|  +-------+  |
+-------------+     A *point* has a value of its own. A *node* is a point, or one side of a
                    vertex of the break lines.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import shapely

from ..arrays import Bools, Floats, Ints, Shapes, pair_key
from .break_lines import is_near, noded, tree_of
from .triangles import constrained_triangles

#: In cells: a square's side, its margin, and the longest edge of a triangle that is kept.
_SIDE, _MARGIN, _LONGEST = 96, 7, 4
#: In metres. Footprints are grown by it, so that no slivers are left between houses that share a
#: wall; and a point that is nearer than this to a line is on neither side of it.
_HAIR = 0.05

Square = tuple[int, int]


@dataclass(frozen=True)
class Part:
    #: (node, xy); and each node's point, or -1.
    xy: Floats
    point: Ints
    #: The nodes on the walls of buildings.
    on_a_house: Bools
    #: (node, xy): the unit normal of the line that divides the ground there, or else zero.
    normal: Floats
    #: (triangle, corner): nodes, anticlockwise.
    corners: Ints
    #: The square, and its side in metres.
    square: Square
    side: float

    def owns(self, xy: Floats) -> Bools:
        return np.asarray((np.floor(xy / self.side) == self.square).all(axis=1))

    def step(self, start: Ints, end: Ints) -> Any:
        """From some nodes to others, as complex numbers: east, and north."""
        places = self.xy.view(complex)[:, 0]
        return places[end] - places[start]

    def halved(self) -> Part:
        """With a node in the middle of each edge, after its own, and each triangle cut in four."""
        middles, more = self.sides + len(self.xy), (0, len(self.edges))
        outer = np.stack([self.corners, middles, np.roll(middles, 1, axis=1)], axis=2)
        return replace(
            self,
            xy=np.concatenate([self.xy, self.xy[self.edges].sum(axis=1) / 2]),
            point=np.pad(self.point, more, constant_values=-1),
            on_a_house=np.pad(self.on_a_house, more),
            normal=np.pad(self.normal, (more, (0, 0))),
            corners=np.concatenate([outer.reshape(-1, 3), middles]),
        )

    @cached_property
    def _edges(self) -> tuple[Ints, Ints]:
        ahead, count = np.roll(self.corners, -1, axis=1), len(self.xy)
        keys = pair_key(np.minimum(self.corners, ahead), count, np.maximum(self.corners, ahead))
        distinct, number = np.unique(keys.ravel(), return_inverse=True)
        ends = np.column_stack(np.divmod(distinct, max(count, 1)))
        return ends.astype(np.int32), number.reshape(-1, 3).astype(np.int32)

    @property
    def edges(self) -> Ints:
        """(edge, end): nodes."""
        return self._edges[0]

    @property
    def sides(self) -> Ints:
        """(triangle, corner): the edge to the next corner."""
        return self._edges[1]


class Ground:
    """What lies within an outline and outside some footprints, divided by lines."""

    def __init__(
        self,
        outline: shapely.Geometry,
        footprints: Shapes,
        lines: Shapes,
        cell: float,
        triangles: Callable[[Ints, Ints], Ints] = constrained_triangles,
    ) -> None:
        """``triangles`` may be a form of `constrained_triangles` that remembers its work."""
        self._triangles = triangles
        areas = shapely.get_parts(shapely.get_parts(outline))
        outline = shapely.MultiPolygon(list(areas[shapely.area(areas) > 0]))
        self.outline, self._cell, self._hair = outline, cell, min(_HAIR, cell / 20)
        shapely.prepare(outline)
        #: All nodes lie on multiples of this many metres.
        self._unit = 2.0 ** min(math.floor(math.log2(cell / 4096)), -9)
        footprints = footprints[shapely.intersects(outline, footprints)]
        self._built = shapely.STRtree(shapely.buffer(footprints, _HAIR, join_style="mitre"))
        rings = shapely.get_rings(shapely.get_parts(np.append(self._built.geometries, outline)))
        lines = lines[shapely.intersects(outline, lines)]
        self._ends = noded(np.concatenate([rings, lines]), cell, self._unit)
        self._lines = shapely.STRtree(shapely.linestrings(self._ends))
        middles, step = self._ends.mean(axis=1), self._ends[:, 1] - self._ends[:, 0]
        self._of_a_house = is_near(middles, self._built, 2 * self._unit)
        self._divides = is_near(middles, tree_of(lines), 2 * self._unit)
        self._normals = step[:, ::-1] * (-1, 1) / np.hypot(*step.T)[:, None]

    def snapped(self, xy: Floats) -> Floats:
        return np.asarray(np.rint(xy / self._unit) * self._unit + 0.0)

    def is_free(self, xy: Floats) -> Bools:
        """Which points can be nodes: those on the ground, and on no line."""
        free = shapely.contains_xy(self.outline, *xy.T)
        free[free] = ~self._indoors(xy[free]) & ~is_near(xy[free], self._lines, self._hair)
        return np.asarray(free)

    def _indoors(self, xy: Floats) -> Bools:
        inside = self._built.query(shapely.points(xy), predicate="intersects")[0]
        return np.bincount(inside, minlength=len(xy)) > 0

    def squares_round(self, xy: Floats) -> list[Square]:
        """Those that hold some point, or have it in their margin."""
        steps = np.array([(-1, -1), (-1, 1), (1, -1), (1, 1)]) * _MARGIN
        found = {
            (int(square.real), int(square.imag))
            for step in steps
            for square in np.unique(np.floor((xy / self._cell + step) / _SIDE) @ (1, 1j))
        }
        return sorted(found)

    def part(self, square: Square, xy: Floats) -> Part:
        """Through those of some free points that are in a square or its margin."""
        low = (np.array(square) * _SIDE - _MARGIN) * self._cell
        high = low + (_SIDE + 2 * _MARGIN) * self._cell
        near = np.flatnonzero((xy[:, 0] >= low[0]) & (xy[:, 0] < high[0]))
        near = near[(xy[near, 1] >= low[1]) & (xy[near, 1] < high[1])]
        lines = np.sort(self._lines.query(shapely.box(*low, *high)))
        ends = self._ends[lines].reshape(-1, 2)
        places = np.rint(np.concatenate([xy[near], ends]) / self._unit) @ (1, 1j)
        places, first, vertex = np.unique(places, return_index=True, return_inverse=True)
        point = np.append(near, np.full(len(ends), -1))[first]
        whole = np.column_stack([places.real, places.imag]).astype(np.int64)
        kept, at = vertex[len(near) :].reshape(-1, 2), whole * self._unit
        corners = self._triangles(whole, kept)
        corners = corners[self._on_the_ground(at[corners], (point[corners] < 0).all(axis=1))]
        vertex, corners = _split_at(corners, kept, point < 0)
        housed = np.isin(vertex, kept[self._of_a_house[lines]])
        normal, divides = np.zeros_like(at), self._divides[lines]
        normal[kept[divides]] = self._normals[lines[divides], None]
        return Part(
            at[vertex], point[vertex], housed, normal[vertex], corners, square, _SIDE * self._cell
        )

    def _on_the_ground(self, triangles: Floats, between_lines: Bools) -> Bools:
        a, b, c = triangles.transpose(1, 0, 2)
        size = np.maximum(np.maximum(np.abs(a - b), np.abs(b - c)), np.abs(c - a))
        middles, kept = (a + b + c) / 3, np.maximum(*size.T) < _LONGEST * self._cell
        kept &= shapely.contains_xy(self.outline, *middles.T)
        kept[kept & between_lines] = ~self._indoors(middles[kept & between_lines])
        return np.asarray(kept)


def _split_at(corners: Ints, lines: Ints, on_a_line: Bools) -> tuple[Ints, Ints]:
    """Give a vertex one node for each fan of triangles between lines.

    Returns each node's vertex, and the corners as nodes.
    """
    count, start = len(on_a_line), corners.ravel()
    ahead, behind = (np.roll(corners, n, axis=1).ravel() for n in (-1, 1))
    own = np.flatnonzero(on_a_line[start])
    leaving, arriving = (pair_key(start[own], count, other[own]) for other in (ahead, behind))
    # Two corners at a vertex are neighbours where one's leaving edge is the other's arriving edge.
    shared, one, other = np.intersect1d(leaving, arriving, assume_unique=True, return_indices=True)
    crossable = ~np.isin(shared, pair_key(lines, count, lines[:, ::-1]))
    one, other, fan = own[one[crossable]], own[other[crossable]], np.zeros(len(start), dtype=int)
    fan[own] = own
    while (fan[one] != fan[other]).any():
        fan[one] = np.minimum(fan[one], fan[other])
        fan[other] = np.minimum(fan[one], fan[other])
    _, first, node = np.unique(pair_key(start, len(start), fan), True, True)
    return start[first], node.reshape(-1, 3).astype(np.int32)
