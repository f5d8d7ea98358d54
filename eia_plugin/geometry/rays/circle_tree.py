r"""Where segments are crossed by rays that each have an origin of their own.

            .-----------.                Segments are gathered by fours into circles, and those by
       ====(=(==)(==)(==)=)====          fours into larger ones. A ray goes down only into the
            '--\--------'                circles that it touches.
                \ ray

Arrays are (ray), but for the circles, which are (parent, child).
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, Ints, norm, single

_CHILDREN = 4
#: In metres: what a circle is widened by, so that rounding loses no crossing.
_SPARE = 0.1

#: As the fields of `outlines.Crossings`: the ray, the segment, the distance and the sine.
Found = tuple[Ints, Ints, Floats, Floats]


class CircleTree:
    """An index of segments (segment, end, xy) that mostly follow one another."""

    def __init__(self, ends: Floats) -> None:
        self._ends, self._corner = ends, ends[0, 0]
        low, high = ends.min(axis=1) - self._corner, ends.max(axis=1) - self._corner
        #: From the largest circles down to those of single segments: x, y and radius.
        self._levels: list[Floats] = []
        while not self._levels or len(low) > 1:
            spare = [(0, -len(low) % _CHILDREN), (0, 0)]
            low, high = (np.pad(side, spare, constant_values=np.nan) for side in (low, high))
            circles = [*((low + high) / 2).T, norm(*(high - low).T) / 2 + _SPARE]
            self._levels.insert(0, single(np.reshape(circles, (3, -1, _CHILDREN))))
            low = np.fmin.reduce(low.reshape(-1, _CHILDREN, 2), axis=1)
            high = np.fmax.reduce(high.reshape(-1, _CHILDREN, 2), axis=1)

    def cross(self, origins: Floats, bearing: Floats, start: Floats, stop: Floats) -> Found:
        """Every crossing of a ray between two distances in metres, in order of ray."""
        east, north, half = np.cos(single(bearing)), np.sin(single(bearing)), (stop - start) / 2
        x, y = (single(origins[:, axis] - self._corner[axis]) for axis in (0, 1))
        # Of each ray's middle: how far it lies along its own line, and to the left of it.
        along, left = x * east + y * north + start + half, y * east - x * north
        rays = np.array([east, north, along, left, half], dtype=np.float32)
        ray, node = np.arange(len(bearing)), np.zeros(len(bearing), dtype=int)
        for circles in self._levels:
            x, y, radius = circles.take(node, axis=1)
            east, north, along, left, half = rays.take(ray, axis=1)[..., None]
            touches = np.abs(y * east - x * north - left) < radius
            touches &= np.abs(x * east + y * north - along) < radius + half
            row, child = np.divmod(np.flatnonzero(touches), _CHILDREN)
            ray, node = ray[row], node[row] * _CHILDREN + child
        return self._exactly(ray, node, origins[ray], rays[:2, ray], start[ray], stop[ray])

    def _exactly(
        self, ray: Ints, segment: Ints, origins: Floats, ahead: Floats, start: Floats, stop: Floats
    ) -> Found:
        """Those of some pairs of a ray and a segment that do cross."""
        (x, y), (x2, y2) = (single(self._ends[segment, end] - origins).T for end in (0, 1))
        first, last = ahead[0] * y - ahead[1] * x, ahead[0] * y2 - ahead[1] * x2
        with np.errstate(divide="ignore", invalid="ignore"):
            distance = (x * (y2 - y) - y * (x2 - x)) / (last - first)
            sine = (last - first) / norm(x2 - x, y2 - y)
        hit = np.flatnonzero(((first > 0) != (last > 0)) & (distance > start) & (distance < stop))
        return ray[hit], segment[hit], distance[hit], sine[hit]
