"""The borders between the classes of a surface, and the lines and areas that they make.

    2 \\  1  \\ 0         A class is the number of breaks at or below a value. A border crosses a
=======+==+===+====     triangle, or runs along a line where the class jumps, or along the edge of
      1  / 0            the ground. Borders meet only at their ends, so no overlay is needed.
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely
from numpy.typing import NDArray

from ..arrays import Floats, Ints, Shapes, changes, least, ranges, select, stack
from .chains import joined_lines
from .surface import Surface

#: The class of what is not drawn.
_NONE = -1


@dataclass(frozen=True)
class Borders:
    #: (border, end, xy), and the class on each side.
    ends: Floats
    left: Ints
    right: Ints

    def line(self, number: int) -> shapely.MultiLineString:
        """The contour at one of the breaks. It ends only at the edge of the ground."""
        low, high = np.minimum(self.left, self.right), np.maximum(self.left, self.right)
        own = (low != _NONE) & (low <= number) & (number < high)
        return shapely.MultiLineString(list(joined_lines(self.ends[own])))

    def area(self, number: int) -> shapely.MultiPolygon:
        """All the ground of one class."""
        ends = np.concatenate(
            [self.ends[self.left == number], self.ends[self.right == number, ::-1]]
        )
        faces = _faces(ends)
        # Those faces are the class's own that lie on the left of its borders.
        face, sides = _sides_of(faces)
        own = np.isin(_as_keys(sides[changes(face)]), _as_keys(ends))
        return shapely.MultiPolygon(list(faces[own]))

    def without_slivers(self, smallest: float) -> Borders:
        """Each piece of fewer square metres joins a neighbour: one of the next class, if it can."""
        faces = _faces(self.ends)
        small = (shapely.area(faces) < smallest) & (shapely.get_num_interior_rings(faces) == 0)
        face, sides = _sides_of(faces[small])
        # Each border in both its directions, with the class on its left.
        keys = _as_keys(np.concatenate([self.ends, self.ends[:, ::-1]]))
        grade, count = np.append(self.left, self.right), len(self.ends)
        order = np.argsort(keys)
        own = order[np.searchsorted(keys[order], _as_keys(sides))]
        length, waiting = np.hypot(*(sides[:, 1] - sides[:, 0]).T), np.zeros(len(keys), dtype=bool)
        waiting[own] = True
        # One that has only slivers round it waits until they have joined.
        while (can := waiting[own] & ~waiting[own - count] & (grade[own - count] != _NONE)).any():
            outer, joined = grade[own - count], np.full(len(faces), _NONE)
            merit = length * np.where(np.abs(outer - grade[own]) > 1, 1e-6, 1)
            best = np.flatnonzero(can)[least(-merit[can], face[can])]
            joined[face[best]] = outer[best]
            done = joined[face] != _NONE
            grade[own[done]] = np.where(grade[own] == _NONE, _NONE, joined[face])[done]
            waiting[own[done]] = False
        kept = grade[:count] != grade[count:]
        return select(Borders(self.ends, grade[:count], grade[count:]), kept)


NO_BORDERS = Borders(np.empty((0, 2, 2)), np.empty(0, np.int16), np.empty(0, np.int16))


def _faces(ends: Floats) -> Shapes:
    """The polygons that segments enclose."""
    return np.asarray(shapely.get_parts(shapely.polygonize(joined_lines(ends))))


def _sides_of(faces: Shapes) -> tuple[Ints, Floats]:
    """The segments of their outer rings, anticlockwise: each one's face, and its ends."""
    rings = shapely.get_exterior_ring(faces)
    xy, face = shapely.get_coordinates(rings, return_index=True)
    first = np.flatnonzero(face[1:] == face[:-1])
    ends, onwards = xy[first[:, None] + (0, 1)], shapely.is_ccw(rings)[face[first]]
    return face[first], np.where(onwards[:, None, None], ends, ends[:, ::-1])


def _as_keys(ends: Floats) -> NDArray[np.bytes_]:
    return np.ascontiguousarray(ends + 0.0).reshape(-1, 4).view("S32").ravel()


def borders_of(surface: Surface, breaks: Floats) -> Borders:
    """Those of its first band, in its own square."""
    part, values = surface.part, surface.values[0]
    drawn = ~np.isnan(values[part.corners]).any(axis=1)
    grade = np.searchsorted(breaks, values, side="right")
    start, end = part.corners[drawn].ravel(), np.roll(part.corners[drawn], -1, axis=1).ravel()
    # Every crossing of a break on a triangle's side, from its start to its end.
    side, number = ranges(np.minimum(grade[start], grade[end]), np.abs(grade[end] - grade[start]))
    rises = (grade[end] > grade[start])[side]
    low, high = np.where(rises, (start[side], end[side]), (end[side], start[side]))
    share = surface.crossings(low, high, breaks[number])
    xy = part.xy[low] + share[:, None] * (part.xy[high] - part.xy[low])
    # In each triangle a contour runs from the side that falls through it to the side that rises.
    pairs = np.lexsort((rises, number, side // 3)).reshape(-1, 2)
    across = Borders(xy[pairs], number[pairs[:, 0]] + 1, number[pairs[:, 0]])

    edge = part.sides[drawn].ravel()
    alone = np.bincount(edge)[edge] == 1
    own, crossed = np.flatnonzero(alone), alone[side]
    along = _along_edges(
        part.xy[np.column_stack([start[own], end[own]])],
        grade[np.column_stack([start[own], end[own]])],
        np.searchsorted(own, side[crossed]),
        np.where(rises, share, 1 - share)[crossed],
    )
    found = stack([across, along])
    found = select(found, part.owns(found.ends.sum(axis=1) / 2))
    return Borders(found.ends, found.left.astype(np.int16), found.right.astype(np.int16))


def _along_edges(ends: Floats, grades: Ints, side: Ints, share: Floats) -> Borders:
    """From sides that have a triangle on their left, and the shares at which their class steps.

    Where a line divides the ground, two such sides lie on one another.
    """
    at = ends @ (1, 1j)
    back = at[:, 0] > at[:, 1]
    ends = np.where(back[:, None, None], ends[:, ::-1], ends)
    grades = np.where(back[:, None], grades[:, ::-1], grades)
    _, first, line = np.unique(_as_keys(ends), return_index=True, return_inverse=True)
    # (line, left or right): the class at its start, and the way in which that steps.
    opening, step = np.full((len(first), 2), _NONE), np.zeros((len(side), 2), dtype=int)
    opening[line, back.astype(int)] = grades[:, 0]
    step[np.arange(len(side)), back[side].astype(int)] = np.sign(np.diff(grades)[side, 0])
    each = np.arange(len(first))
    share = np.concatenate([0 * each, np.where(back[side], 1 - share, share), 0 * each + 1])
    line = np.concatenate([each, line[side], each])
    order = np.lexsort((share, line))
    share, line = share[order], line[order]
    total = np.cumsum(np.concatenate([0 * opening, step, 0 * opening])[order], axis=0)
    grade = opening[line] + total - total[changes(line)][line]
    start, end = ends[first[line], 0], ends[first[line], 1]
    xy = start + share[:, None] * (end - start)
    own = np.flatnonzero((np.diff(share) > 0) & (grade[:-1, 0] != grade[:-1, 1]))
    return Borders(xy[own[:, None] + (0, 1)], *grade[own].T)
