r"""Delaunay triangles that keep some edges.

      c---d              c---d        GEOS joins the points. Where a kept edge a-b is then missing,
     /|\  |\            / \_/ \       the triangles that it crosses are taken out, and the holes on
    a | \ | b    ->    a-------b      its two sides are filled again.
     \|  \|/            \_/ \_/

Coordinates are whole numbers, so that every test of a side is exact.
"""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import Ints, pair_key

#: The four corners of a cell lie on one circle, and either diagonal would do. Slanting the plan a
#: little decides all such ties, in the same way whichever other points there are.
_SLANT = np.array([(1009.0, 0.0), (37.0, 1009.0)])


def constrained_triangles(xy: Ints, kept: Ints) -> Ints:
    """(triangle, corner), anticlockwise, and in an order that only the points' own order decides.

    The points are distinct. No ``kept`` edge (edge, end) crosses another or passes through a point.
    """
    count, own = len(xy), (xy - xy.min(axis=0)) @ _SLANT
    # Far corners keep the points off the hull, where GEOS may leave triangles out.
    plan = np.vstack([own, (own.max() + 1) * np.array([(-2, -2), (3, -2), (3, 3), (-2, 3)])])
    rings = shapely.get_coordinates(shapely.delaunay_triangles(shapely.linestrings(plan)))
    places = plan.view(complex).ravel()
    order = np.argsort(places)
    corners = order[np.searchsorted(places[order], rings.view(complex).reshape(-1, 4)[:, :3])]
    one, other = (places[corners[:, n]] - places[corners[:, 0]] for n in (1, 2))
    backwards = (one.conj() * other).imag < 0
    corners[backwards] = corners[backwards, ::-1]
    present = pair_key(corners, len(plan), np.roll(corners, -1, axis=1))
    missing = kept[~np.isin(pair_key(kept[:, 0], len(plan), kept[:, 1]), present)]
    if len(missing):
        net = _Net(plan.astype(np.int64), corners)
        for start, end in missing.tolist():
            net.keep(start, end)
        corners = net.corners()
    corners = corners[(corners < count).all(axis=1)]
    corners = np.take_along_axis(corners, (corners.argmin(axis=1)[:, None] + (0, 1, 2)) % 3, 1)
    return np.asarray(corners[np.argsort(pair_key(corners[:, 0], count, corners[:, 1]))])


class _Net:
    """Triangles that can be changed one by one."""

    def __init__(self, xy: Ints, corners: Ints) -> None:
        self._xy: list[list[int]] = xy.tolist()
        self._count = len(xy)
        starts, ends, apexes = (np.roll(corners, -n, axis=1).ravel() for n in range(3))
        #: For each edge: the third corner of the triangle on its left. And one edge from each point.
        self._apex = dict(zip(pair_key(starts, len(xy), ends).tolist(), apexes.tolist()))
        self._neighbour = np.zeros(len(xy), dtype=int)
        self._neighbour[starts] = ends

    def corners(self) -> Ints:
        edges, apex = (np.fromiter(own, np.int64) for own in (self._apex, self._apex.values()))
        corners = np.column_stack([*np.divmod(edges, self._count), apex])
        return corners[corners.argmin(axis=1) == 0]

    def keep(self, start: int, end: int) -> None:
        apex, count = self._apex, self._count
        if start * count + end in apex:
            return
        right = int(self._neighbour[start])
        left = apex[start * count + right]
        while not self._side(start, end, right) < 0 <= self._side(start, end, left):
            right, left = left, apex[start * count + left]
        if not self._side(start, end, left):
            self.keep(start, left)
            self.keep(left, end)
            return
        lefts, rights = [left], [right]
        self._remove(start, right, left)
        while True:
            ahead = apex[lefts[-1] * count + rights[-1]]
            self._remove(lefts[-1], rights[-1], ahead)
            if not (side := self._side(start, end, ahead)):
                break
            (lefts if side > 0 else rights).append(ahead)
        self._fill(start, ahead, lefts)
        self._fill(ahead, start, rights[::-1])
        if ahead != end:
            self.keep(ahead, end)

    def _remove(self, a: int, b: int, c: int) -> None:
        for start, end in ((a, b), (b, c), (c, a)):
            del self._apex[start * self._count + end]

    def _fill(self, a: int, b: int, chain: list[int]) -> None:
        """The hole on the left of a-b, whose other corners run from a to b."""
        if not chain:
            return
        best = 0
        for number in range(1, len(chain)):
            if self._in_circle(a, b, chain[best], chain[number]):
                best = number
        c = chain[best]
        for start, end, apex in ((a, b, c), (b, c, a), (c, a, b)):
            self._apex[start * self._count + end], self._neighbour[start] = apex, end
        self._fill(a, c, chain[:best])
        self._fill(c, b, chain[best + 1 :])

    def _side(self, a: int, b: int, c: int) -> int:
        """Positive where c is on the left of a-b."""
        (ax, ay), (bx, by), (cx, cy) = self._xy[a], self._xy[b], self._xy[c]
        return (bx - ax) * (cy - ay) - (by - ay) * (cx - ax)

    def _in_circle(self, a: int, b: int, c: int, d: int) -> bool:
        x, y = self._xy[d]
        squares = [(self._xy[n][0] - x) ** 2 + (self._xy[n][1] - y) ** 2 for n in (a, b, c)]
        sides = self._side(d, b, c), self._side(d, c, a), self._side(d, a, b)
        return sum(square * side for square, side in zip(squares, sides)) > 0
