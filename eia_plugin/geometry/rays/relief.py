r"""The ground along paths: its crests, and its mean altitude.

                    x crest
    o          x  /   \  x           *      Each ray is sampled at distances t. The convex
    |__x__x__/             \__x__x___|      samples that could hide a source make a skyline.
    0 -------------- t ------------- reach

Samples are (sample), in order of ray and distance; results are (path).
"""

from __future__ import annotations

import math

import numpy as np
import shapely

from ..arrays import Bools, Floats, ranges, single
from ..route.alignment import Alignment
from ..scene import Form
from ..terrain import Grid
from .accuracy import STANDARD, Accuracy
from .paths import Paths
from .strings import Skyline

#: Ground within this many cells of a road's earthworks has no crest: it is interpolated from nodes
#: that the road will reshape, and the grid is too coarse to say what is there.
_CLEAR_CELLS = 1.5
#: No node that is more cells away than this bears on where that ends.
_FAR_CELLS = 3.5


def earthworks(grid: Grid, alignment: Alignment | None, side_slope: float) -> Floats:
    """For each node of the flattened grid: how many cells it is from the earthworks of roads or
    tracks, up to a few. Unlike a mask of cells, that does not depend on how the grid is turned."""
    away = np.full(grid.z.size, _FAR_CELLS, dtype=np.float16)
    if alignment is None:
        return away
    segments = alignment.segments
    grounded = np.flatnonzero(alignment.open & (segments.form != Form.VIADUCT))
    if not len(grounded):
        return away
    depth = np.maximum(-segments.elev.min(axis=1), 0)
    reach = (alignment.each("width") / 2 + depth * side_slope)[grounded] / grid.cell
    ends = np.stack(
        [np.column_stack(grid.in_cells(alignment.ends[grounded, end])) for end in (0, 1)], axis=1
    )
    inside = _nodes_within(grid, ends, reach)
    beside = np.flatnonzero(_nodes_within(grid, ends, reach + _FAR_CELLS) & ~inside)
    works = shapely.STRtree(shapely.buffer(shapely.linestrings(ends), reach + 1e-3, quad_segs=4))
    (node, _), distance = works.query_nearest(
        shapely.points(*np.divmod(beside, grid.z.shape[1])[::-1]),
        return_distance=True,
        all_matches=False,
    )
    away[inside], away[beside[node]] = 0, np.minimum(distance, _FAR_CELLS)
    return away


def _nodes_within(grid: Grid, ends: Floats, reach: Floats) -> Bools:
    """For each node: whether it is within the reach of a segment. All are in cells."""
    near_one = np.zeros(grid.z.size, dtype=bool)
    counts = np.ceil(2 * np.hypot(*(ends[:, 1] - ends[:, 0]).T)).astype(int) + 1
    segment, rank = ranges(0, counts)
    places = ends[segment, 0] + (rank / np.maximum(counts[segment] - 1, 1))[:, None] * (
        ends[segment, 1] - ends[segment, 0]
    )
    nodes, reach = np.rint(places), reach[segment]
    for east in range(-math.ceil(reach.max()), math.ceil(reach.max()) + 1):
        near = np.flatnonzero(reach >= np.abs(nodes[:, 0] + east - places[:, 0]))
        half = np.sqrt(reach[near] ** 2 - (nodes[near, 0] + east - places[near, 0]) ** 2)
        first = np.ceil(places[near, 1] - half).astype(int)
        pair, row = ranges(
            first, np.maximum(np.floor(places[near, 1] + half).astype(int) - first + 1, 0)
        )
        near_one[grid.node(nodes[near[pair], 0] + east, row.astype(float))] = True
    return near_one


class Relief:
    """The ground under some paths, sampled along their rays."""

    def __init__(
        self, grid: Grid, cleared: Floats, paths: Paths, accuracy: Accuracy = STANDARD
    ) -> None:
        """``cleared`` is what `earthworks` gives."""
        self._grid, self._cleared, self._paths = grid, cleared, paths
        self._bundle = bundle = paths.shared
        rays = bundle.rays
        sparse = accuracy.sparser_reflected if len(paths.legs) > 1 and paths.legs[-1].wedges else 1
        wanted, most = (
            np.ceil(rays.reach / (sparse * grid.cell * accuracy.ground_step)).astype(int),
            accuracy.most_ground_steps // sparse,
        )
        self._counts = np.clip(wanted, 2, most)
        self._ray, rank = ranges(0, self._counts)
        # From even steps towards those of a cosine, as the ray grows too long for even ones.
        self._bend = single(0.9 * np.clip(1 - most / np.maximum(wanted, 1), 0, 1) / math.tau)
        share = (single(rank + 0.5)) / single(self._counts.astype(float))[self._ray]
        swing = self._bend[self._ray]
        self._t = rays.reach[self._ray] * (share - swing * np.sin(math.tau * share))
        self._step = (rays.reach / self._counts)[self._ray] * (
            1 - swing * math.tau * np.cos(math.tau * share)
        )
        column, row = (single(values) for values in grid.in_cells(paths.origins))
        course = paths.course(shared=True)
        self._position = course.position
        east, north = course.offsets(self._ray, self._t)
        self._column = column[course.position][self._ray] + east / grid.cell
        self._row = row[course.position][self._ray] - north / grid.cell
        self._z = grid.at(self._column, self._row)

        # A path's source may be a little off its ray: it keeps its height above the ground.
        column, row = column[paths.position], row[paths.position]
        under, on_ray = (
            grid.at(column + east / grid.cell, row - north / grid.cell)
            for east, north in (
                paths.course(shared=False).offsets(slice(None), paths.distance),
                course.offsets(bundle.ray, paths.distance),
            )
        )
        self._shift = on_ray - under
        #: For crests, a source in a cutting is raised to the ground; the cutting's rim screens it.
        self.source_z = paths.source_z + np.maximum(under - paths.surface, 0) + self._shift

    def mean_ground(self) -> Floats:
        """For each path, the mean altitude of the ground along it."""
        paths, ray = self._paths, self._bundle.ray
        counts, starts = self._counts, np.cumsum(self._counts) - self._counts
        area = np.cumsum(self._z * self._step, dtype=float)
        before = np.where(starts > 0, area[starts - 1], 0)
        # The sample at about the path's end; the little that is over or short is at its altitude.
        share = paths.distance / self._bundle.rays.reach[ray]
        share += self._bend[ray] * np.sin(
            math.tau * (share + self._bend[ray] * np.sin(math.tau * share))
        )
        last = starts[ray] + np.clip((share * counts[ray]).astype(int), 0, counts[ray] - 1)
        reached = np.cumsum(self._step, dtype=float)
        reached = reached[last] - np.where(starts > 0, reached[starts - 1], 0)[ray]
        total = area[last] - before[ray] + (paths.distance - reached) * self._z[last]
        return single(total / paths.distance) - self._shift

    def skyline(self, lowest: Floats) -> Skyline:
        """The points that could hide a source from receptors at or above these altitudes."""
        paths, bundle, ray = self._paths, self._bundle, self._ray
        least = np.full(len(self._counts), np.inf, dtype=np.float32)
        np.minimum.at(least, bundle.ray, (self.source_z - lowest[paths.position]) / paths.distance)
        crest = np.flatnonzero(self._z - lowest[self._position][ray] > least[ray] * self._t)
        column, row = self._column[crest], self._row[crest]
        near = np.flatnonzero(self._cleared[self._grid.node(column, row)] < _FAR_CELLS)
        cleared = self._grid.at(column[near], row[near], self._cleared) < _CLEAR_CELLS
        crest = np.delete(crest, near[cleared])
        ray, t, z = ray[crest], self._t[crest], self._z[crest]
        # A point in a hollow between its neighbours is on no string that passes both.
        rise = np.diff(z) / np.maximum(np.diff(t), 1e-3)
        convex = np.ones(len(ray), dtype=bool)
        convex[1:-1] = (rise[:-1] > rise[1:]) | (ray[:-2] != ray[2:])
        return Skyline.from_points(
            ray[convex], t[convex], z[convex], crest[convex], bundle.ray, paths.distance
        )
