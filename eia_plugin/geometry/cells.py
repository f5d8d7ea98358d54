"""The cells of a map that lie near the sources, tile by tile."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, replace

import numpy as np
import shapely

from .arrays import Bools, Floats, Ints, Shapes, are_within, norm

TILE = 256
#: Cells are first looked at in squares of so many, which moves no result.
_BLOCK = 4


def _unmoved(xy: Floats) -> Floats:
    return xy


def _within_by_blocks(xy: Floats, block: Ints, shapes: shapely.STRtree, reach: float) -> Bools:
    """Which points are within reach of a shape. One point decides for its block, where it can."""
    _, first, block = np.unique(block, return_index=True, return_inverse=True)
    spread = float(norm(*(xy - xy[first][block]).T).max()) + 1e-3
    (own, _), found = shapes.query_nearest(
        shapely.points(xy[first]), reach + spread, return_distance=True, all_matches=False
    )
    distance = np.full(len(first), np.inf)
    distance[own] = found
    near = distance[block] < reach - spread
    open_ = np.flatnonzero(~near & np.isfinite(distance[block]))
    near[open_] = are_within(xy[open_], shapes, reach)
    return near


@dataclass(frozen=True)
class Tile:
    row: int
    column: int
    #: Which of its cells are wanted, and their centres in true metres.
    wanted: Bools
    xy: Floats

    def near(self, shapes: shapely.STRtree, distance: float) -> Bools:
        """Its wanted cells that are within a distance of some shape."""
        found = np.zeros_like(self.wanted)
        found[self.wanted] = are_within(self.xy, shapes, distance)
        return found

    def inside(self, area: shapely.Geometry | None) -> list[Tile]:
        """What is left of it in an area, if anything is."""
        if area is None:
            return [self]
        kept, wanted = shapely.contains_xy(area, *self.xy.T), self.wanted.copy()
        wanted[self.wanted] = kept
        return [Tile(self.row, self.column, wanted, self.xy[kept])] if kept.any() else []


@dataclass(frozen=True)
class Cells:
    """A north-up raster in its own CRS, and how its coordinates become true metres."""

    west: float
    north: float
    width: float
    height: float
    columns: int
    rows: int
    to_metres: Callable[[Floats], Floats] = _unmoved

    @classmethod
    def round(cls, shapes: Shapes, margin: float, cell: float) -> Cells:
        """In true metres, with corners on multiples of the cell."""
        west, south, east, north = shapely.total_bounds(shapes) + np.array([-1, -1, 1, 1]) * margin
        first, top = math.floor(west / cell), math.ceil(north / cell)
        return cls(
            first * cell,
            top * cell,
            cell,
            cell,
            math.ceil(east / cell) - first,
            top - math.floor(south / cell),
        )

    def on_fixed_tiles(self) -> tuple[Cells, int, int]:
        """Widened to the west and north, so that its tiles lie as in any other raster of `round`.

        With the rows and the columns that this adds.
        """
        top, first = round(self.north / self.height), round(self.west / self.width)
        rows, columns = -top % TILE, first % TILE
        wider = replace(
            self,
            west=(first - columns) * self.width,
            north=(top + rows) * self.height,
            columns=self.columns + columns,
            rows=self.rows + rows,
        )
        return wider, rows, columns

    @property
    def size(self) -> float:
        """A cell's width in true metres."""
        return math.dist(*self.place(np.array([(0.0, 0.0), (1.0, 0.0)])))

    @property
    def frame(self) -> shapely.Polygon:
        """Its outline in true metres."""
        return shapely.transform(shapely.box(0, 0, self.columns, self.rows), self.place)

    def place(self, column_row: Floats) -> Floats:
        """True metres from fractions of columns and rows."""
        return self.to_metres(column_row * (self.width, -self.height) + (self.west, self.north))

    def centres(self, column_row: Ints) -> Floats:
        """To a micrometre, so that a cell's has the same bits wherever the raster begins."""
        return np.round(self.place(column_row + 0.5), 6)

    def estimate(self, shapes: Shapes, reach: float) -> float:
        """At least about how many cells are within reach of the shapes."""
        frame = self.frame
        band = (
            shapely.length(shapes).sum() * 2 * reach
            + shapely.area(shapes).sum()
            + math.pi * reach**2 * len(shapes)
        )
        if band * self.columns * self.rows > frame.area * 1e6:
            band = shapely.intersection(
                shapely.union_all(shapely.buffer(shapes, reach, quad_segs=2)), frame
            ).area
        return float(self.columns * self.rows * min(band / frame.area, 1))

    def tiles(self, shapes: Shapes, reach: float) -> Iterator[Tile]:
        """Those with a cell within reach of the shapes, in rows from the top."""
        tree = shapely.STRtree(shapes)
        row, column = (a.ravel() for a in np.mgrid[0 : self.rows : TILE, 0 : self.columns : TILE])
        corners = (
            np.column_stack([column, row])[:, None]
            + np.array([(0, 0), (1, 0), (1, 1), (0, 1)]) * TILE
        )
        corners = np.minimum(corners, (self.columns, self.rows)).astype(float)
        outlines = shapely.polygons(self.place(corners.reshape(-1, 2)).reshape(-1, 4, 2))
        for tile in np.sort(tree.query_nearest(outlines, reach, all_matches=False)[0]):
            rows, columns = np.mgrid[
                row[tile] : min(row[tile] + TILE, self.rows),
                column[tile] : min(column[tile] + TILE, self.columns),
            ]
            xy = self.centres(np.column_stack([columns.ravel(), rows.ravel()]))
            wanted = _within_by_blocks(
                xy, (rows // _BLOCK * self.columns + columns // _BLOCK).ravel(), tree, reach
            )
            if wanted.any():
                yield Tile(
                    int(row[tile]), int(column[tile]), wanted.reshape(rows.shape), xy[wanted]
                )
