"""The contours of a map, as bands and as lines in true metres.

They are drawn on a mesh of the cells' centres and of points beside the lines at which the level
jumps. More points are then heard where the mesh seems too coarse. That is judged by differences
between levels alone, so that other breaks, or more traffic, ask for the same points.
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

import numpy as np
import shapely

from ..geometry.arrays import Bools, Floats, Ints, Shapes, stack
from ..geometry.cells import TILE
from ..geometry.mesh import break_lines
from ..geometry.mesh.break_lines import is_near
from ..geometry.mesh.isolines import NO_BORDERS, Borders, borders_of
from ..geometry.mesh.parts import Ground, Part, Square
from ..geometry.mesh.surface import Doubts, Surface
from ..geometry.mesh.triangles import constrained_triangles
from ..schema.log import Progress, between, part_of
from ..schema.memory import remembered
from ..schema.result import objects
from .maps import Guides, Map

#: In dB: the error that will do on an edge of 10 m, in the open and among houses. It grows as an
#: edge's square shrinks, since the same error then spoils less ground. Both are set so that the
#: rules in `tests/studies/test_contours.py` hold, and on the benchmark's route too.
_IN_THE_OPEN, _AMONG_HOUSES = 0.28, 1.45
#: In metres: an error will also do if it moves a contour by less than the first. A place is among
#: houses within the second of one; and no edge is halved that is shorter than the third.
_SHIFT, _NEAR_A_HOUSE, _SHORTEST = 1.0, 15.0, 4.0
#: An edge of more metres than this may hide more than its ends show.
_LONG = 14.5
#: Beyond cells of this many metres, a map is an overview, and is meshed as one of 10 m enlarged.
_COARSEST = 20.0
#: So many times the error will do on a road itself, and where the contours do not matter.
_SPARED = 5.0
#: In square metres: a smaller piece of a band joins its neighbour, unless the cells are tiny.
_SLIVER = 3.0


def contour_map(made: Map, breaks: Sequence[float], progress: Progress) -> list[Shapes]:
    """For each band of the map, the area of each class: under, between and over the breaks."""
    return Contours(made, breaks, progress).areas(lambda _: progress(1.0))


class Contours:
    def __init__(
        self,
        made: Map,
        breaks: Sequence[float],
        progress: Progress,
        earlier: Contours | None = None,
    ) -> None:
        """Given those of an ``earlier`` state of the same ground, it starts from their points."""
        self._made, self._breaks = made, np.array(breaks, dtype=float)
        self._guides = guides = made.guides or Guides()
        # In a raster of another CRS, its last digits depend on where that begins.
        self._cell = float(f"{made.cells.size:.6g}")
        self._scale = self._cell / 10 if self._cell > _COARSEST else 1.0
        self._jumps = break_lines.walls_and_edges(guides.walls, guides.edges)
        outline = _outline_of_cells(made) if made.outline is None else made.outline
        self._ground = Ground(outline, made.footprints, self._jumps, self._cell, _triangles)
        self._houses, self._ways = shapely.STRtree(made.footprints), shapely.STRtree(guides.ways)
        self._edges = break_lines.tree_of(guides.edges)
        self._parts: dict[Square, Part] = {}
        self._drawn: dict[int, Borders] = {}
        xy, values = _cells_of(made)
        clear = self._is_clear(xy)
        #: (point, xy) and (band, point). The cells come first.
        self._xy, self._values, self._cells = xy[clear], values[:, clear], int(clear.sum())
        if made.guides:
            self._hear(self._first_points(earlier), between(progress, 0, 0.5))
        self._refine(between(progress, 0.5, 1))

    @property
    def points(self) -> Floats:
        """Where levels were asked for, besides the cells."""
        return self._xy[self._cells :]

    def areas(self, progress: Progress) -> list[Shapes]:
        """For each band, the area of each class: under, between and over the breaks."""
        classes = range(len(self._breaks) + 1)
        return [objects(map(borders.area, classes)) for borders in self._borders(progress)]

    def lines(self, progress: Progress) -> list[Shapes]:
        """For each band, the lines at each break."""
        breaks = range(len(self._breaks))
        return [objects(map(borders.line, breaks)) for borders in self._borders(progress)]

    def _is_clear(self, xy: Floats) -> Bools:
        """Which points are surely on one side of each edge, and of any wall that stands for it."""
        clear, clearance = self._ground.is_free(xy), min(break_lines.ALONGSIDE, self._cell / 2)
        clear[clear] = ~is_near(xy[clear], self._edges, clearance)
        return clear

    def _first_points(self, earlier: Contours | None) -> Floats:
        guides, beside = self._guides, break_lines.BESIDE
        found = guides.places[self._ground.is_free(guides.places)]
        if earlier:
            found = np.concatenate([found, earlier.points[self._is_clear(earlier.points)]])
        spacing = min(2 * self._cell, _COARSEST * self._scale)
        # Targets' sheets do not reach the rim, beyond which there are no cells.
        rim = objects([] if guides.matters else [self._ground.outline.boundary])
        sides = (beside, -beside)
        for lines, offsets in ((self._jumps, sides), (guides.ridges, (0.0,)), (rim, sides)):
            more = self._ground.snapped(break_lines.points_beside(lines, spacing, offsets))
            # A point that is so near is on the same side of the line, and will do.
            more = more[~is_near(more, shapely.STRtree(shapely.points(found)), 0.9 * beside)]
            found = np.concatenate([found, more[self._is_clear(more)]])
        return found

    def _hear(self, xy: Floats, progress: Progress) -> Floats:
        """Add some points to the mesh, and return those that are new."""
        places = np.setdiff1d(xy @ (1, 1j), self._xy @ (1, 1j))
        xy = np.column_stack([places.real, places.imag])
        if not (self._made.values_at and len(xy)):
            return xy[:0]
        self._values = np.hstack([self._values, self._made.values_at(xy, progress)])
        self._xy = np.concatenate([self._xy, xy])
        return xy

    def _refine(self, progress: Progress) -> None:
        """In each round, the squares that have gained points are meshed again and ask for more."""
        # Two rounds halve every edge.
        new, rounds = (
            self._xy,
            max(math.ceil(2 * math.log2(self._cell / self._scale / _SHORTEST)), 2),
        )
        for turn in range(rounds + 1):
            watch, wanted = between(progress, 1 - 0.5**turn, 1 - 0.5 ** (turn + 1)), [new[:0]]
            for square in self._ground.squares_round(new):
                watch(0.0)
                self._parts[square] = part = self._ground.part(square, self._xy)
                if self._made.guides and turn < rounds:
                    wanted.append(Surface.through(part, self._values).wanted(self._too_great))
            new = self._ground.snapped(np.concatenate(wanted))
            if not len(new := self._hear(new[self._is_clear(new)], watch)):
                break

    def _too_great(self, doubts: Doubts) -> Bools:
        xy, length = doubts.xy, doubts.length / self._scale
        error = doubts.error * np.maximum(length / _LONG, 1) ** 4
        weighted, shift = error * (length / 10) ** 2, error / (doubts.slope + 1e-9) / self._scale
        excess = np.minimum(weighted / _IN_THE_OPEN, shift / _SHIFT)
        excess[length < _SHORTEST] = 0
        own = np.flatnonzero(excess > 1)
        own = own[is_near(xy[own], self._houses, _NEAR_A_HOUSE)]
        excess[own] = weighted[own] / _AMONG_HOUSES
        own = np.flatnonzero((excess > 1) & (excess <= _SPARED))
        spared = is_near(xy[own], self._ways, 0.01)
        if self._guides.matters:
            spared |= ~self._guides.matters(xy[own])
        excess[own[spared]] = 0
        return np.asarray(excess > 1)

    def _borders(self, progress: Progress) -> Iterator[Borders]:
        """For each band. They are kept, since both lines and areas are made of them."""
        for band, values in enumerate(self._values):
            watch = part_of(progress, band, len(self._values))
            if band not in self._drawn:
                found = [NO_BORDERS]
                for number, square in enumerate(sorted(self._parts)):
                    watch(number / len(self._parts))
                    surface = Surface.through(self._parts[square], values[None])
                    found.append(borders_of(surface.halved(), self._breaks))
                self._drawn[band] = stack(found).without_slivers(min(_SLIVER, self._cell**2 / 4))
            watch(1.0)
            yield self._drawn[band]


def _triangles(xy: Ints, kept: Ints) -> Ints:
    """As `constrained_triangles`. A square whose points and lines are as they were is recalled."""
    found = remembered(
        lambda: ("triangles", xy, kept),
        lambda: {"corners": constrained_triangles(xy, kept).astype(np.int32)},
    )
    return found["corners"].astype(np.int64)


def _cells_of(made: Map) -> tuple[Floats, Floats]:
    """The centres of a map's cells, and their values (band, cell)."""
    places = [np.argwhere(p.mapped)[:, ::-1] + (p.column, p.row) for p in made.patches]
    values = [patch.values[:, patch.mapped] for patch in made.patches]
    return made.cells.centres(np.concatenate(places)), np.hstack(values)


def _outline_of_cells(made: Map) -> shapely.Geometry:
    runs = []
    for patch in made.patches:
        row, edge = np.nonzero(np.diff(patch.mapped, axis=1, prepend=False, append=False))
        row, edge = row[::2] + patch.row, edge + patch.column
        runs.append(shapely.union_all(shapely.box(edge[::2], row, edge[1::2], row + 1)))
    # A raster in another CRS has sides that bend.
    outline = shapely.segmentize(shapely.simplify(shapely.union_all(runs), 0), TILE)
    return shapely.transform(outline, made.cells.place)
