r"""Cutting the view from each position into wedges, each of which gets one ray over the roofs.

     \  \  | | |  /          /       Gaps between near buildings rule the level in a shadow, so
    +-----+| | |+-----------+        the view is cut at their corners. Behind a near wall
    +-----+\ | /+-----------+        everything is screened and changes slowly with the bearing,
             o                       so in a network of streets the wedges there are wide.

That is where the time is saved. Arrays are (wedge); the depth of the view is (position, bearing).
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, select, stack
from .accuracy import STANDARD, Accuracy
from .outlines import KEY_ORIGIN, Corners, Rays, bearing_key
from .roofs import Roofs

#: The narrowest regular wedges in a full turn, at the standard accuracy.
WEDGES = STANDARD.wedges
#: Cuts nearer together than this many radians are one.
_LEAST = 1e-4
#: Where each view begins: at -π, or below any bearing that has been rounded to it.
_SEAM = -math.pi - 1e-6
#: The height in metres that stands for its own building, where a position has none or a lower one.
_HOUSE = 6.0


@dataclass(frozen=True)
class Wedges:
    """In order of position and bearing; each position's begin at -π."""

    key: Floats
    position: Ints
    start: Floats
    middle: Floats
    #: Position p has the wedges from ``bounds[p]`` up to ``bounds[p + 1]``.
    bounds: Ints


@dataclass(frozen=True)
class DirectWedges(Wedges):
    """With what the reflected views of the same positions go by."""

    #: Those at which the view was cut.
    corners: Corners
    #: (position): its grade, and the height from which a wall closes its view.
    grade: Ints
    closing: Floats
    accuracy: Accuracy = STANDARD

    def graded(self, name: str) -> Floats:
        """(position): one number of its `Grade`."""
        return _graded(self.accuracy, name)[self.grade]


def _graded(accuracy: Accuracy, name: str) -> Floats:
    return np.array([getattr(grade, name) for grade in accuracy.grades])


def cut_view(
    origins: Floats,
    radius: float,
    crossed: Floats,
    roofs: Roofs | None,
    corners: Sequence[Corners],
    accuracy: Accuracy = STANDARD,
) -> DirectWedges:
    """``crossed`` is each position's roads on an average ray. The view is cut at all ``corners``."""
    count, regular = len(origins), accuracy.wedges
    even = np.linspace(-math.pi, math.pi, regular, endpoint=False)
    grade = np.searchsorted(_graded(accuracy, "roads"), crossed)
    used, closing = np.ones((count, regular), dtype=bool), np.zeros(count)
    corners = [Corners(np.empty(0, dtype=int), np.empty(0), np.empty(0)), *corners]
    if roofs is not None:
        opened, closed, size = (
            _graded(accuracy, name)[grade]
            for name in ("joined_open", "joined_closed", "corner_size")
        )
        depth, closing = _closed_at(origins, roofs, even[::2], accuracy)
        depth = np.repeat(np.maximum(depth, np.roll(depth, -1, axis=1)), 2, axis=1)
        joined = np.where(
            np.isinf(depth + np.roll(depth, 1, axis=1)), opened[:, None], closed[:, None]
        )
        used = np.arange(regular) % joined == 0
        corner = roofs.walls.corners(origins, radius, size)
        wedge = np.minimum(
            ((corner.bearing + math.pi) * (regular / math.tau)).astype(int), regular - 1
        )
        near = corner.distance < depth[corner.position, wedge] + accuracy.behind_closing
        corners.append(select(corner, near))
    position, wedge = np.nonzero(used[:, 1:])
    cut = stack(corners)
    wedges = wedges_from(count, [(position, even[1:][wedge]), (cut.position, cut.bearing)])
    return DirectWedges(
        **vars(wedges), corners=cut, grade=grade, closing=closing, accuracy=accuracy
    )


def wedges_from(count: int, cuts: Sequence[tuple[Ints, Floats]]) -> Wedges:
    """The views of ``count`` positions, cut at some pairs of a position and a bearing."""
    keys = [
        bearing_key(position, np.clip(bearing.astype(float), 1e-6 - math.pi, math.pi - 1e-6))
        for position, bearing in cuts
    ]
    key = np.sort(
        np.concatenate([bearing_key(np.arange(count), np.full(count, _SEAM)), *keys]), kind="stable"
    )
    key = key[np.diff(key, prepend=-np.inf) > _LEAST]
    position = np.rint((key - KEY_ORIGIN) / 8).astype(int)
    start, bounds = (
        key - KEY_ORIGIN - 8.0 * position,
        np.searchsorted(position, np.arange(count + 1)),
    )
    stop = np.roll(start, -1)
    stop[bounds[1:] - 1] = math.pi
    return Wedges(key, position, start, (start + stop) / 2, bounds)


def _closed_at(
    origins: Floats, roofs: Roofs, bearings: Floats, accuracy: Accuracy
) -> tuple[Floats, Floats]:
    """(position, bearing): the distance to the first wall that closes the view; else infinity.

    Also, how tall a wall must be to close each position's view.
    """
    position = np.repeat(np.arange(len(origins)), len(bearings))
    reach = np.full(len(position), accuracy.closing_distance, dtype=np.float32)
    crossings = roofs.walls.cross(Rays(origins, position, np.tile(bearings, len(origins)), reach))
    height, position = (
        roofs.buildings.height[roofs.walls.owner[crossings.segment]],
        position[crossings.ray],
    )
    own, beside = np.full(len(origins), _HOUSE), crossings.distance < 2.0
    np.maximum.at(own, position[beside], height[beside])
    tall = np.flatnonzero(height >= accuracy.closing_share * own[position])
    depth = np.full(len(reach), np.inf, dtype=np.float32)
    np.minimum.at(depth, crossings.ray[tall], crossings.distance[tall])
    return depth.reshape(len(origins), -1), accuracy.closing_share * own
