"""Straight paths in plan, each from a position to a point of a source.

         * source           A bearing is anticlockwise from east, in [-π, π]. Thin edges meet a
        /                   path along its own ray; roofs and the ground, along the one ray
       / distance           that all the paths of its wedge share.
      o - - - east

Arrays are (path), but for ``origins``, which is (position, xy).
"""

from __future__ import annotations

import copy
import math
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np

from ..arrays import Floats, Ints, groups, norm, order_by, single, stack
from .beams import Beams
from .outlines import Crossings, Outlines, Rays


@dataclass(frozen=True)
class Bundle:
    """Rays, and the ray along which each path is measured."""

    rays: Rays
    ray: Ints


@dataclass(frozen=True)
class Course:
    """The way in plan from a position: on a bearing, and perhaps from a fold on, on another."""

    position: Ints
    bearing: Floats
    fold: Floats | None = None
    onward: Floats | None = None

    def offsets(self, row: Ints | slice, t: Floats) -> tuple[Floats, Floats]:
        """East and north of the position, after the distances t along some of the courses."""
        east, north = np.cos(self.bearing)[row], np.sin(self.bearing)[row]
        if self.fold is None or self.onward is None:
            return east * t, north * t
        before = np.minimum(t, self.fold[row])
        after = t - before
        return (
            east * before + np.cos(self.onward)[row] * after,
            north * before + np.sin(self.onward)[row] * after,
        )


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
    #: For the first leg of reflected paths: how far it goes. For the second: the images' beams.
    until: Floats | None = None
    beams: Beams | None = None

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

    @property
    def wedge(self) -> Ints:
        """Each path's; its own number where they share none."""
        return np.arange(len(self)) if self.wedges is None else self.wedges[0]

    def only(self, path: Ints) -> Paths:
        """Some of the paths."""
        own = self.position, self.bearing, self.distance, self.source_z, self.surface, self.run
        wedges = self.wedges and (self.wedges[0][path], *self.wedges[1:])
        return Paths(self.origins, *(values[path] for values in own), wedges)  # type: ignore[call-arg,arg-type]

    def in_wider_wedges(self, width: float) -> Paths:
        """Neighbouring wedges are joined, up to this many radians."""
        if self.wedges is None:
            return self
        rays, ray = self.shared.rays, self.shared.ray
        first, wider = groups(rays.position, np.floor(rays.bearing / width))
        middle = (rays.bearing[first] + rays.bearing[np.append(first[1:], len(wider)) - 1]) / 2
        return replace(self, wedges=(wider[ray], rays.position[first], middle))

    @property
    def legs(self) -> tuple[Paths, ...]:
        """Straight paths that each go the whole way, and are wanted for a part of it."""
        return (self,)

    def course(self, shared: bool) -> Course:
        """Of each path, or of each shared ray."""
        own = self.shared.rays if shared else self
        return Course(own.position, single(own.bearing))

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
        reach = self.distance if self.until is None else self.until
        rays = Rays(
            self.origins, self.position[order], self.bearing[order], reach[order], self.beams
        )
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
        rays = Rays(self.origins, position[used], bearing[used], reach[used], self.beams)
        return Bundle(rays, (np.cumsum(used) - 1)[wedge])

    def cross(self, outlines: Outlines, beyond: float = 0.0) -> Crossings:
        """The crossings of each path, continued ``beyond`` its source; `ray` is the path."""
        rays = self.exact.rays
        crossings = outlines.cross(replace(rays, reach=rays.reach + beyond) if beyond else rays)
        return replace(crossings, ray=self.order[crossings.ray])


class FoldedPaths(Paths):
    """Paths by way of a wall. Distances run along both legs, as if the path were straight."""

    #: The second leg, from the image; and how far each path goes to its wall.
    onward: Paths
    fold: Floats
    images: Beams

    @classmethod
    def by_way_of(cls, origins: Floats, beams: Beams, onward: Paths) -> FoldedPaths:
        """From paths whose positions are the beams."""
        beam, bearing = onward.position, onward.bearing
        paths = cls(
            origins,
            beams.position[beam],
            beams.mirrored(beam, bearing),
            onward.distance,
            onward.source_z,
            onward.surface,
            onward.run,
            until=beams.clear(beam, bearing, -1),
        )
        paths.onward, paths.fold = replace(onward, beams=beams), beams.fold(beam, bearing)
        paths.images = beams
        return paths

    def only(self, path: Ints) -> FoldedPaths:
        return self.by_way_of(self.origins, self.images, self.onward.only(path))

    def in_wider_wedges(self, width: float) -> FoldedPaths:
        paths = copy.copy(self)
        paths.onward = self.onward.in_wider_wedges(width)
        return paths

    @property
    def wall(self) -> Ints:
        return self.images.wall[self.onward.position]

    @property
    def legs(self) -> tuple[Paths, ...]:
        return self, self.onward

    @cached_property
    def targets(self) -> Floats:
        return self.onward.targets

    @property
    def shared(self) -> Bundle:
        """The second leg's."""
        return self.onward.shared

    def course(self, shared: bool) -> Course:
        own, beams = self.shared.rays if shared else self.onward, self.images
        beam, bearing = own.position, own.bearing
        first = single(beams.mirrored(beam, bearing))
        return Course(beams.position[beam], first, beams.fold(beam, bearing), single(bearing))


def cross_legs(paths: Paths, outlines: Outlines) -> Crossings:
    """The crossings of each path's whole way; `ray` is the path."""
    return stack([leg.cross(outlines) for leg in paths.legs])
