"""The share of each path that runs over a kind of ground, or through trees.

    position o------[+1  area  -1]------* source
             0       at         at      1

A path's share is the sum of sign × (1 − at). `Passages` are (crossing); shares are (path).
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ..arrays import Floats, Ints, ranges, single, sums
from ..scene import Areas
from .outlines import Outlines
from .paths import Paths, cross_legs


def without_overlaps(areas: Areas) -> Areas:
    """The same cover, with the taller area holding wherever two overlap."""
    order = np.argsort(-areas.height, kind="stable")
    shapes, height = areas.shapes[order], areas.height[order]
    tree, trimmed = shapely.STRtree(shapes), shapes.copy()
    for index, shape in enumerate(shapes):
        others = tree.query(shape, predicate="intersects")
        if (others < index).any():
            trimmed[index] = shapely.difference(
                shape, shapely.union_all(shapes[others[others < index]])
            )
    remains = shapely.area(trimmed) > 0
    return Areas(trimmed[remains], height[remains])


@dataclass(frozen=True)
class Passages:
    """Where paths enter (+1) and leave (-1) areas, as shares of their lengths."""

    paths: Paths
    path: Ints
    at: Floats
    sign: Floats
    top: Floats

    def share(self) -> Floats:
        """In plan."""
        return single(sums(self.path, self.sign * (1 - self.at), len(self.paths)))

    def mean_between(self, start: Floats, stop: Floats, outside: float) -> Floats:
        """The mean of the areas' values between two shares of each path."""
        low, high = start[self.path], stop[self.path]
        inside = np.where(
            high > low,
            (high - np.clip(self.at, low, high)) / np.maximum(high - low, 1e-12),
            self.at <= low,
        )
        return outside + sums(self.path, self.sign * (self.top - outside) * inside, len(self.paths))

    def share_below_tops(self, z: Floats) -> Floats:
        """Of the sight lines from receptors at these altitudes."""
        start = z[self.paths.position[self.path]]
        rise = self.paths.source_z[self.path] - start
        rise[np.abs(rise) < 1e-6] = 1e-6
        level = np.clip((self.top - start) / rise, 0, 1)
        low, high = np.where(rise < 0, level, 0), np.where(rise < 0, 1, level)
        inside = self.sign * (high - np.clip(self.at, low, high))
        return single(np.maximum(sums(self.path, inside, len(self.paths)), 0))


class Cover:
    """Areas that do not overlap, with the altitudes of their tops."""

    #: Positions are nudged by this, so that none lies exactly on a border.
    _NUDGE = np.array([1.3e-3, 0.7e-3])

    def __init__(self, areas: Areas, top: Floats) -> None:
        self._areas = Areas(shapely.transform(areas.shapes, lambda xy: xy - self._NUDGE), top)
        self.outlines = Outlines.of_polygons(self._areas.shapes)

    def passages(self, paths: Paths) -> Passages:
        crossings = cross_legs(paths, self.outlines)
        position, holder = self._areas.holding(paths.origins)
        bounds = paths.exact.rays.bounds
        pair, ray = ranges(bounds[position], np.diff(bounds)[position])
        area = np.concatenate([self.outlines.owner[crossings.segment], holder[pair]])
        return Passages(
            paths,
            path=np.concatenate([crossings.ray, paths.order[ray]]),
            at=np.concatenate(
                [crossings.distance / paths.distance[crossings.ray], np.zeros(len(ray))]
            ),
            sign=np.concatenate([-np.sign(crossings.sine), np.ones(len(ray))]),
            top=self._areas.height[area],
        )
