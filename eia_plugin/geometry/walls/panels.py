"""The lines where barriers could stand, divided into panels."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely

from ..arrays import Bools, Floats, Ints, Shapes, changes, ranges
from ..rays.edges import find_edges
from ..route.alignment import Alignment
from ..scene import Barrier, Site
from .lines import CLEARANCE, half_widths


@dataclass(frozen=True)
class Panels:
    """The lines' panels end to end, with an unusable one between each line and the next."""

    lines: Sequence[Barrier]
    shapes: Shapes
    line: np.ndarray
    #: The ends (panel, end) as distances along the line.
    along: Floats
    usable: Bools

    def __len__(self) -> int:
        return len(self.line)

    @property
    def length(self) -> Floats:
        return np.asarray(np.diff(self.along)[:, 0])

    @classmethod
    def from_lines(cls, lines: Sequence[Barrier], step: float) -> Panels:
        """No panel is shorter than the step."""
        shapes = np.array([shapely.linestrings(line.xy) for line in lines], dtype=object)
        lengths = shapely.length(shapes)
        counts = np.floor(lengths / step + 1e-6).astype(int)
        line, rank = ranges(0, counts + 1)
        along = np.column_stack([rank, rank + 1]) * float(step)
        along[:, 1] = np.where(rank == counts[line] - 1, lengths[line], along[:, 1])
        return cls(lines, shapes, line, along, rank < counts[line])

    def among(self, wanted: Bools) -> tuple[Ints, Panels]:
        """Some of them, with an unusable one after each stretch and line: their numbers, and they."""
        kept = np.flatnonzero(wanted | np.roll(wanted, 1) | np.roll(changes(self.line), -1))
        return kept, replace(
            self, line=self.line[kept], along=self.along[kept], usable=wanted[kept]
        )

    def wall(self, first: int, stop: int, height: float) -> Barrier:
        line = self.line[first]
        xy = self._between(line, self.along[first, 0], self.along[stop - 1, 1])
        return replace(self.lines[line], xy=xy, height=height)

    def _between(self, line: int, start: float, stop: float) -> Floats:
        xy, stations = self.lines[line].xy, self.stations[line]
        first, last = np.searchsorted(stations, (start + 1e-6, stop - 1e-6))
        at = np.concatenate([[start], stations[first:last], [min(stop, stations[-1])]])
        return np.column_stack([np.interp(at, stations, axis) for axis in xy.T])

    @cached_property
    def stations(self) -> list[Floats]:
        """For each line, its vertices' distances along it."""
        return [np.append(0, np.cumsum(np.hypot(*np.diff(own.xy, axis=0).T))) for own in self.lines]

    def built(self, row: Ints, heights: Floats) -> list[Barrier]:
        """The walls of a row of levels, in which 0 is none and 1 the first height."""
        return [self.wall(a, b, float(heights[row[a] - 1])) for a, b in self.stretches(row)]

    def singly(self) -> list[Barrier]:
        """Each usable panel as a wall 1 m high."""
        return [self.wall(panel, panel + 1, 1.0) for panel in np.flatnonzero(self.usable)]

    @cached_property
    def middles(self) -> Floats:
        at = np.split(self.along.mean(axis=1), np.flatnonzero(changes(self.line))[1:])
        parts = [
            np.column_stack([np.interp(own, stations, axis) for axis in line.xy.T])
            for line, stations, own in zip(self.lines, self.stations, at)
        ]
        return np.concatenate([np.empty((0, 2)), *parts])

    def distances(self, places: Floats) -> Floats:
        """From the middle of each panel to the nearest of some places."""
        middles = shapely.points(self.middles)
        tree = shapely.STRtree(shapely.points(np.unique(places, axis=0)))
        return np.asarray(tree.query_nearest(middles, return_distance=True, all_matches=False)[1])

    def abreast(self, line: int, place: Floats, corners: Floats, beyond: float) -> Bools:
        """A line's usable panels abreast of the corners round a place, and ``beyond`` them."""
        # Only the part nearest the place counts, since the line may come back past it.
        middle = shapely.line_locate_point(self.shapes[line], shapely.points(place))
        size = 2 * float(np.hypot(*(corners - place).T).max()) + 1
        start = max(middle - size, 0.0)
        near = shapely.linestrings(self._between(line, start, middle + size))
        at, reach = start + shapely.line_locate_point(near, shapely.points(corners)), beyond - 1e-3
        within = (self.along[:, 1] > at.min() - reach) & (self.along[:, 0] < at.max() + reach)
        return np.asarray(within & self.usable & (self.line == line))

    def stretches(self, level: np.ndarray) -> list[tuple[int, int]]:
        """The first and the stop of each run of panels at one level above 0."""
        first = np.flatnonzero(changes(level))
        return [
            (a, b) for a, b in zip(first.tolist(), [*first[1:].tolist(), len(level)]) if level[a]
        ]


def keep_clear(panels: Panels, site: Site, alignment: Alignment, highest: float) -> Panels:
    """Without the panels that would block a road or track, or run through a building."""
    edges = find_edges(replace(site, barriers=tuple(panels.singly())), alignment)
    own = np.flatnonzero(edges.barrier >= 0)
    shapes, base = shapely.linestrings(edges.ends[own]), edges.top[own].mean(axis=1) - 1
    half, middle = half_widths(alignment), edges.ends[own].mean(axis=1)
    edge, segment = alignment.near(middle, half.max() + shapely.length(shapes))
    within = shapely.distance(shapes[edge], alignment.shapes[segment]) < half[segment] - 0.05
    edge, segment = (
        edge[within & alignment.open[segment]],
        segment[within & alignment.open[segment]],
    )
    above = alignment.feet(middle[edge], segment).surface - base[edge]
    blocks = edge[(above > -CLEARANCE) & (above < max(highest, CLEARANCE))]
    edge, building = site.buildings.tree.query(shapes, predicate="intersects")
    through = edge[site.tops(site.buildings)[building] > base[edge]]
    usable = panels.usable.copy()
    usable[np.flatnonzero(usable)[edges.barrier[own[np.concatenate([blocks, through])]]]] = False
    return replace(panels, usable=usable)
