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

from ..arrays import Floats, Ints
from .outlines import Corners, Rays, bearing_key
from .roofs import Roofs

# The grades, and the distances at which a wall closes the view, are tuned in Lorient against even
# 1° wedges that are also cut at nearly every corner, in `benchmarks.tuning`; and the whole against
# the slow reference, in the benchmark's `town_accuracy`.

#: The narrowest regular wedges in a full turn.
WEDGES = 360
#: By how many roads an average ray crosses, up to: how many of those wedges are joined where the
#: view is open and where a wall closes it, and how many radians wide a footprint must look for
#: its corners to count. Among many roads no one wedge holds much of the sound.
_GRADES = ((2.5, 1, 1, 0.1), (4.0, 1, 3, 0.15), (math.inf, 2, 4, 0.3))
#: Cuts nearer together than this many radians are one.
_LEAST = 1e-4
#: A wall closes the view if it is within this distance, and this tall beside the position's own
#: building, or beside a house.
_CLOSING_DISTANCE = 60.0
_CLOSING_SHARE = 0.6
_HOUSE = 6.0
#: A corner counts as far as this behind the closing wall, for it may bound a narrow gap.
_BEHIND = 10.0


@dataclass(frozen=True)
class Wedges:
    """In order of position and bearing; each position's begin at -π."""

    key: Floats
    position: Ints
    start: Floats
    middle: Floats
    #: Position p has the wedges from ``bounds[p]`` up to ``bounds[p + 1]``.
    bounds: Ints


def cut_view(
    origins: Floats, radius: float, crossed: Floats, roofs: Roofs | None, corners: Sequence[Corners]
) -> Wedges:
    """``crossed`` is each position's roads on an average ray. The view is cut at all ``corners``."""
    even = np.linspace(-math.pi, math.pi, WEDGES, endpoint=False)
    regular = bearing_key(np.arange(len(origins))[:, None], even)
    keys = [_keys(corner.position, corner.bearing) for corner in corners]
    if roofs is None:
        keys.append(regular.ravel())
    else:
        grades = np.array(_GRADES)
        _, opened, closed, size = grades[np.searchsorted(grades[:, 0], crossed)].T
        depth = _closed_at(origins, roofs, even[::2])
        depth = np.repeat(np.maximum(depth, np.roll(depth, -1, axis=1)), 2, axis=1)
        joined = np.where(
            np.isinf(depth + np.roll(depth, 1, axis=1)), opened[:, None], closed[:, None]
        )
        keys.append(regular[np.arange(WEDGES) % joined.astype(int) == 0])
        corner = roofs.walls.corners(origins, radius, size)
        wedge = np.minimum(
            ((corner.bearing + math.pi) * (WEDGES / math.tau)).astype(int), WEDGES - 1
        )
        seen = corner.distance < depth[corner.position, wedge] + _BEHIND
        keys.append(_keys(corner.position[seen], corner.bearing[seen]))
    key = np.sort(np.concatenate(keys))
    key = key[np.diff(key, prepend=-np.inf) > _LEAST]
    position = np.rint(key / 8).astype(int)
    start, bounds = key - 8.0 * position, np.searchsorted(position, np.arange(len(origins) + 1))
    stop = np.roll(start, -1)
    stop[bounds[1:] - 1] = math.pi
    return Wedges(key, position, start, (start + stop) / 2, bounds)


def _keys(position: Ints, bearing: Floats) -> Floats:
    return bearing_key(position, np.clip(bearing.astype(float), 1e-6 - math.pi, math.pi - 1e-6))


def _closed_at(origins: Floats, roofs: Roofs, bearings: Floats) -> Floats:
    """(position, bearing): the distance to the first wall that closes the view; else infinity."""
    position = np.repeat(np.arange(len(origins)), len(bearings))
    reach = np.full(len(position), _CLOSING_DISTANCE, dtype=np.float32)
    crossings = roofs.walls.cross(Rays(origins, position, np.tile(bearings, len(origins)), reach))
    height, position = (
        roofs.buildings.height[roofs.walls.owner[crossings.segment]],
        position[crossings.ray],
    )
    own, beside = np.full(len(origins), _HOUSE), crossings.distance < 2.0
    np.maximum.at(own, position[beside], height[beside])
    tall = np.flatnonzero(height >= _CLOSING_SHARE * own[position])
    depth = np.full(len(reach), np.inf, dtype=np.float32)
    np.minimum.at(depth, crossings.ray[tall], crossings.distance[tall])
    return depth.reshape(len(origins), -1)
