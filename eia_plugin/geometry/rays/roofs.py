"""The roof edges that lie on paths.

              x------x     x---x          Each wall that a ray crosses gives a point x at its
    o         |      |     |   |     *    roof's altitude.
    position -+------+-----+---+- source

Walls are (segment); the skyline's points are (point), in order of ray and distance.
"""

from __future__ import annotations

from functools import cached_property

import numpy as np
import shapely

from ..arrays import Floats, Ints, pair_key, ranges, single
from ..scene import Site
from .outlines import Outlines
from .paths import Paths, cross_legs
from .strings import Skyline


class Roofs:
    def __init__(self, site: Site) -> None:
        self.buildings = site.buildings
        self.walls = Outlines.of_polygons(site.buildings.shapes)
        #: Of each wall.
        self.top = single(site.tops(site.buildings))[self.walls.owner]
        self.height = single(site.buildings.height)[self.walls.owner]

    def skyline(self, paths: Paths, covered: tuple[Ints, Ints]) -> Skyline:
        """The roof edges on each path; its items are walls.

        ``covered`` pairs a path with a footprint that its source lies in, and which therefore
        does not screen it.
        """
        if len(paths.legs) > 1:
            crossings, on = cross_legs(paths, self.walls), np.arange(len(paths))
        else:
            crossings, on = self.walls.cross(paths.shared.rays), paths.shared.ray
        top = self.top[crossings.segment]
        skyline = Skyline.from_points(
            crossings.ray, crossings.distance, top, crossings.segment, on, paths.distance
        )
        return self.without(skyline, *covered)

    def without(self, skyline: Skyline, path: Ints, building: Ints) -> Skyline:
        """Give each such path a ray of its own, which lacks those footprints."""
        if not len(path):
            return skyline
        own = np.unique(path)
        row, point = ranges(skyline.first[own], (skyline.stop - skyline.first)[own])
        size = len(self.buildings)
        crossed = pair_key(own[row], size, self.walls.owner[skyline.item[point]])
        screening = ~np.isin(crossed, pair_key(path, size, building))
        row, point = row[screening], point[screening]
        counts = np.bincount(row, minlength=len(own))
        first, stop = skyline.first.copy(), skyline.stop.copy()
        stop[own] = len(skyline.ray) + np.cumsum(counts)
        first[own] = stop[own] - counts
        ray = np.concatenate([skyline.ray, row + skyline.ray.max(initial=0) + 1])
        distance, z, item = (
            np.concatenate([column, column[point]])
            for column in (skyline.distance, skyline.z, skyline.item)
        )
        return Skyline(ray, distance, z, item, first, stop)

    @cached_property
    def rectangles(self) -> Floats:
        """The corners (building, corner, xy) of the smallest rectangle round each footprint."""
        rings = shapely.get_exterior_ring(shapely.oriented_envelope(self.buildings.shapes))
        return np.asarray(shapely.get_coordinates(rings).reshape(-1, 5, 2)[:, :4])
