"""Straight paths in plan, each from a position to a point of a source.

         * source           A bearing is anticlockwise from east, in [-π, π]. Thin edges meet a
        /                   path along its own ray; roofs and the ground, along the one ray
       / distance           that all the paths of its wedge share.
      o - - - east

Arrays are (path), but for ``origins``, which is (position, xy).
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Floats, Ints, norm, order_by, single
from .outlines import Crossings, Outlines, Rays


@dataclass(frozen=True)
class Bundle:
    """Rays, and the ray along which each path is measured."""

    rays: Rays
    ray: Ints


@dataclass(frozen=True)
class Paths:
    origins: Floats
    position: Ints
    bearing: Floats
    distance: Floats
    source_z: Floats
    #: The surface under the source, and the source's run: they decide which edges screen it.
    surface: Floats
    run: Ints
    #: Paths in one narrow wedge of the view may share a ray: the wedge of each path, and the
    #: position and middle bearing of each wedge.
    wedges: tuple[Ints, Ints, Floats] | None = None

    def __len__(self) -> int:
        return len(self.position)

    @classmethod
    def between(
        cls,
        origins: Floats,
        position: Ints,
        xy: Floats,
        surface: Floats,
        height: Floats | float,
        run: Ints,
    ) -> Paths:
        """Paths from positions to points that are ``height`` above their surface."""
        x, y = (xy - origins[position]).T
        distance = single(np.maximum(norm(x, y), 1e-3))
        source_z = single(surface + height)
        return cls(origins, position, np.arctan2(y, x), distance, source_z, single(surface), run)

    @cached_property
    def targets(self) -> Floats:
        """The source point of each path."""
        heading = np.column_stack([np.cos(self.bearing), np.sin(self.bearing)])
        return np.asarray(self.origins[self.position] + heading * self.distance[:, None])

    @cached_property
    def order(self) -> Ints:
        """The paths by position and bearing."""
        return order_by(self.position, (self.bearing + math.pi) / math.tau)

    @cached_property
    def exact(self) -> Bundle:
        """A ray for each path."""
        order = self.order
        ray = np.empty(len(order), dtype=int)
        ray[order] = np.arange(len(order))
        rays = Rays(self.origins, self.position[order], self.bearing[order], self.distance[order])
        return Bundle(rays, ray)

    @cached_property
    def shared(self) -> Bundle:
        """A ray for each wedge that holds a path."""
        if self.wedges is None:
            return self.exact
        wedge, position, bearing = self.wedges
        reach = np.zeros(len(position), dtype=np.float32)
        np.maximum.at(reach, wedge, self.distance)
        used = reach > 0
        rays = Rays(self.origins, position[used], bearing[used], reach[used])
        return Bundle(rays, (np.cumsum(used) - 1)[wedge])

    def cross(self, outlines: Outlines, beyond: float = 0.0) -> Crossings:
        """The crossings of each path, continued ``beyond`` its source; `ray` is the path."""
        rays = self.exact.rays
        crossings = outlines.cross(replace(rays, reach=rays.reach + beyond) if beyond else rays)
        return replace(crossings, ray=self.order[crossings.ray])
