"""Where barriers could stand: lines beside the sources, divided into panels."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely
from shapely.ops import substring

from .alignment import Alignment
from .arrays import Bools, Floats, Shapes, changes, ranges
from .edges import find_edges
from .scene import Barrier, Form, Site

#: Half the width assumed of a road or track that has none.
UNKNOWN_HALF_WIDTH = 2.0
#: A wall may pass under or over a way whose surface is this far above or below its base.
_CLEARANCE = 4.5


def beside_sources(alignment: Alignment, margin: float, side_slope: float) -> list[Barrier]:
    """Along both edges of every run in the open air; in a cutting, along its rims."""
    segments, width = alignment.segments, alignment.each("width")
    depth = np.maximum(-segments.elev, 0) * (segments.form == Form.CUTTING)[:, None]
    reach = (
        np.where(width > 0, width / 2, UNKNOWN_HALF_WIDTH)[:, None] + depth * side_slope + margin
    )
    lines = []
    for side in (1, -1):
        ends = segments.offset(side * reach)
        starts = changes(segments.run, alignment.open)
        starts[1:] |= np.hypot(*(ends[1:, 0] - ends[:-1, 1]).T) > 1.0
        for rows in np.split(np.arange(len(segments)), np.flatnonzero(starts)[1:]):
            if alignment.open[rows[0]]:
                lines.append(Barrier(np.concatenate([ends[rows, 0], ends[rows[-1:], 1]]), 0.0))
    return lines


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
    def of(cls, lines: Sequence[Barrier], step: float) -> Panels:
        """No panel is shorter than the step."""
        shapes = np.array([shapely.linestrings(line.xy) for line in lines], dtype=object)
        lengths = shapely.length(shapes)
        counts = np.floor(lengths / step + 1e-6).astype(int)
        line, rank = ranges(0, counts + 1)
        along = np.column_stack([rank, rank + 1]) * float(step)
        along[:, 1] = np.where(rank == counts[line] - 1, lengths[line], along[:, 1])
        return cls(lines, shapes, line, along, rank < counts[line])

    def wall(self, first: int, stop: int, height: float) -> Barrier:
        line = self.line[first]
        part = substring(self.shapes[line], self.along[first, 0], self.along[stop - 1, 1])
        return replace(self.lines[line], xy=shapely.get_coordinates(part), height=height)

    def singly(self) -> list[Barrier]:
        """Each usable panel as a wall 1 m high."""
        return [self.wall(panel, panel + 1, 1.0) for panel in np.flatnonzero(self.usable)]

    def abreast(self, line: int, shape: shapely.Geometry, beyond: float) -> Bools:
        """The usable panels of a line that are abreast of a shape, or within ``beyond`` of that."""
        corners = shapely.points(shapely.get_coordinates(shape))
        at, reach = shapely.line_locate_point(self.shapes[line], corners), beyond - 1e-3
        within = (self.along[:, 1] > at.min() - reach) & (self.along[:, 0] < at.max() + reach)
        return np.asarray(within & self.usable & (self.line == line))

    def stretches(self, level: np.ndarray) -> list[tuple[int, int]]:
        """The first and the stop of each run of panels at one level above 0."""
        first = np.flatnonzero(changes(level))
        return [
            (a, b) for a, b in zip(first.tolist(), [*first[1:].tolist(), len(level)]) if level[a]
        ]


def keep_clear(panels: Panels, site: Site, alignment: Alignment) -> Panels:
    """Without the panels that would block a road or track, or run through a building."""
    edges = find_edges(replace(site, barriers=tuple(panels.singly())), alignment)
    own = np.flatnonzero(edges.barrier >= 0)
    shapes, base, width = (
        shapely.linestrings(edges.ends[own]),
        edges.top[own].mean(axis=1) - 1,
        alignment.each("width"),
    )
    half, middle = np.where(width > 0, width / 2, UNKNOWN_HALF_WIDTH), edges.ends[own].mean(axis=1)
    edge, segment = alignment.near(middle, half.max() + shapely.length(shapes))
    within = shapely.distance(shapes[edge], alignment.shapes[segment]) < half[segment] - 0.05
    edge, segment = (
        edge[within & alignment.open[segment]],
        segment[within & alignment.open[segment]],
    )
    blocks = edge[np.abs(alignment.feet(middle[edge], segment).surface - base[edge]) < _CLEARANCE]
    edge, building = site.buildings.tree.query(shapes, predicate="intersects")
    through = edge[site.tops(site.buildings)[building] > base[edge]]
    usable = panels.usable.copy()
    usable[np.flatnonzero(usable)[edges.barrier[own[np.concatenate([blocks, through])]]]] = False
    return replace(panels, usable=usable)
