"""The ways from a point source over and round barriers and buildings.

                  . +-----+ .                  In plan, the way round one side is the convex
    position o '    |block|    ' * source      hull of the two ends and of the corners on that
               ' .  +-----+ . '                side, less the path itself.

Detours are (side, path), left first. ``path`` and ``block`` pair a path with a block on it.
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import shapely

from ..arrays import Bools, Floats, Ints, Shapes, norm, pair_key, ranges, single, sums
from ..route.runs import JOIN_DISTANCE
from .paths import Paths
from .sections import Sections
from .strings import Skyline


class Blocks:
    """Obstacles that touch, gathered into blocks: sound must go round the whole of one."""

    def __init__(self, shapes: Shapes) -> None:
        merged = shapely.get_parts(
            shapely.union_all(shapely.buffer(shapes, JOIN_DISTANCE / 2, quad_segs=1))
        )
        member, block = shapely.STRtree(merged).query(
            shapely.point_on_surface(shapes), predicate="intersects"
        )
        #: The block of each shape.
        self.block_of_shape = np.zeros(len(shapes), dtype=int)
        self.block_of_shape[member] = block
        order = np.argsort(self.block_of_shape, kind="stable")
        together = shapely.geometrycollections(shapes[order], indices=self.block_of_shape[order])
        areas = shapely.area(together) > 0
        together[areas] = shapely.convex_hull(together[areas])
        self._xy, owner = shapely.get_coordinates(together, return_index=True)
        self._count = np.bincount(owner, minlength=len(merged))
        self._first = np.cumsum(self._count) - self._count
        self._filled = shapely.polygons(shapely.get_exterior_ring(merged))
        self._hollow = shapely.get_num_interior_rings(merged) > 0
        # Not prepared: GEOS would build the index on first use, with no lock, in several threads.
        # Its envelope is made on first use too, so that is done now.
        shapely.bounds(self._filled)

    def detours(self, paths: Paths, path: Ints, block: Ints) -> Floats:
        """(side, path): the length in plan round all of a path's blocks; infinite where enclosed."""
        path, block = np.divmod(
            np.unique(pair_key(path, len(self._count), block)), len(self._count)
        )
        lengths = np.full((2, len(paths)), np.inf)
        open_ = ~np.isin(path, path[self.encloses(paths, path, block)])
        path, block = path[open_], block[open_]
        pair, vertex = ranges(self._first[block], self._count[block])
        owner = path[pair]
        x, y = (self._xy[vertex] - paths.origins[paths.position[owner]]).T
        cosine, sine = np.cos(paths.bearing[owner]), np.sin(paths.bearing[owner])
        along, left = x * cosine + y * sine, y * cosine - x * sine
        used = np.unique(path)
        if not len(used):
            return lengths
        far = paths.distance[used].astype(float)
        for side, on_side in enumerate((left > 0, left < 0)):
            row = np.concatenate(
                [np.tile(np.arange(len(used)), 2), np.searchsorted(used, owner[on_side])]
            )
            points = np.zeros((len(row), 2))
            points[: len(used), 0] = far
            points[2 * len(used) :] = np.column_stack([along[on_side], left[on_side]])
            order = np.argsort(row, kind="stable")
            hulls = shapely.convex_hull(shapely.linestrings(points[order], indices=row[order]))
            lengths[side, used] = np.maximum(shapely.length(hulls) - far, far)
        return lengths

    def encloses(self, paths: Paths, path: Ints, block: Ints) -> Bools:
        """Whether a block closes round one end of a path."""
        enclosed = np.zeros(len(path), dtype=bool)
        row = np.flatnonzero(self._hollow[block])
        for ends in (paths.targets[path[row]], paths.origins[paths.position[path[row]]]):
            enclosed[row] |= shapely.contains_xy(self._filled[block[row]], *ends.T)
        return enclosed


@dataclass(frozen=True)
class OverWalls:
    """Thin edges on paths, in the section perpendicular to them, where a string can be stretched."""

    #: The paths as long as they are in that section, and how far each goes along the edges.
    paths: Paths
    sideways: Floats
    skyline: Skyline

    @classmethod
    def from_sections(cls, paths: Paths, sections: Sections) -> OverWalls:
        across = sections.from_source + sections.to_receptor
        share, top = sections.places(paths)
        # Edges that are not parallel have no common section; their mean stands for it.
        counts = np.bincount(sections.path, minlength=len(paths))
        crossed, width = np.flatnonzero(counts), paths.distance.copy()
        width[crossed] = sums(sections.path, across, len(paths))[crossed] / counts[crossed]
        every = np.arange(len(paths))
        skyline = Skyline.from_points(
            sections.path, single(share * width[sections.path]), top, sections.edge, every, width
        )
        sideways = np.sqrt(np.maximum(paths.distance**2 - width**2, 0))
        return cls(replace(paths, distance=width), sideways, skyline)

    def true_difference(self, path: Ints, difference: Floats, direct: Floats) -> Floats:
        """From the section's path difference and direct distance."""
        sideways = self.sideways[path]
        excess = norm(direct + np.abs(difference), sideways) - norm(direct, sideways)
        return np.copysign(np.maximum(excess, 1e-7), difference)
