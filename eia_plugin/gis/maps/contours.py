"""The contours of a map, as bands and as lines in true metres."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import cached_property, partial
from typing import Any

import numpy as np
import shapely
from osgeo import gdal, ogr

from ...geometry.arrays import Bools, Floats, Shapes
from ...geometry.cells import TILE
from ...schema.log import Progress, part_of
from ...schema.result import objects
from ...studies.contour_places import ContourPlaces
from ...studies.maps import Map, Patch
from ..compat import vectors_in_memory
from ..rasters import as_dataset

#: A tile is contoured with this many cells of its neighbours round it, so that no seam shows.
_OVERLAP = 4
#: Vertices are put on this share of a cell, so that those of neighbouring tiles meet.
_PRECISION = 1e-3
_OWN = np.s_[_OVERLAP:-_OVERLAP, _OVERLAP:-_OVERLAP]


def contour_map(made: Map, breaks: Sequence[float], progress: Progress) -> list[Shapes]:
    """For each band of the map, the area of each class: under, between and over the breaks."""
    return Contours(made, breaks, progress).areas(lambda _: progress(1.0))


class Contours:
    def __init__(self, made: Map, breaks: Sequence[float], progress: Progress) -> None:
        self._made, self._breaks = made, breaks
        patches, tree = (
            {(p.row, p.column): p for p in made.patches},
            shapely.STRtree(made.footprints),
        )
        self._tiles = [
            _Tile(made, patch, patches, tree, breaks, part_of(progress, number, len(patches)))
            for number, patch in enumerate(made.patches)
        ]

    @cached_property
    def _built(self) -> shapely.Geometry:
        # Grown a little, so that no slivers are left between houses that share a wall.
        grown = shapely.buffer(self._made.footprints, 0.05, join_style="mitre")
        return _polygons(shapely.union_all(grown))

    def _gathered(self, kind: str, count: int, progress: Progress) -> Iterator[list[list[Any]]]:
        bands = len(self._made.bands)
        for band in range(bands):
            parts: list[list[Any]] = [[] for _ in range(count)]
            for number, tile in enumerate(self._tiles):
                progress((band + number / len(self._tiles)) / bands)
                for index, shape in getattr(tile, kind)(band):
                    parts[index].append(shape)
            yield parts

    def _placed(self, shape: shapely.Geometry) -> shapely.Geometry:
        return shapely.transform(shape, self._made.cells.place)

    def _trimmed(self, shape: shapely.Geometry) -> shapely.Geometry:
        outline = self._made.outline
        return shapely.difference(
            shape if outline is None else shape.intersection(outline), self._built
        )

    def areas(self, progress: Progress) -> list[Shapes]:
        """For each band, the area of each class: under, between and over the breaks."""
        found = []
        for band, parts in enumerate(self._gathered("areas", len(self._breaks) + 1, progress)):
            areas = []
            for shapes in parts:
                progress((band + 1) / len(self._made.bands))
                area = shapely.make_valid(
                    self._placed(shapely.union_all(shapes, grid_size=_PRECISION))
                )
                areas.append(_polygons(self._trimmed(_polygons(area))))
            found.append(objects(areas))
        return found

    def lines(self, progress: Progress) -> list[Shapes]:
        """For each band, the lines at each break."""
        return [
            objects(
                _lines(self._trimmed(self._placed(_lines(objects(shapes))))) for shapes in parts
            )
            for parts in self._gathered("lines", len(self._breaks), progress)
        ]


class _Tile:
    """In columns and rows. Levels are carried into the buildings, which are cut out afterwards."""

    def __init__(
        self,
        made: Map,
        patch: Patch,
        patches: dict[tuple[int, int], Patch],
        footprints: shapely.STRtree,
        breaks: Sequence[float],
        progress: Progress,
    ) -> None:
        self._breaks, self._corner = breaks, np.array([patch.column, patch.row]) - _OVERLAP
        values, mapped = _with_neighbours(patch, patches)
        known = ~np.isnan(values)
        row, column = np.nonzero(mapped & ~known.any(axis=0))
        centres = shapely.points(
            made.cells.place(np.column_stack([column, row]) + self._corner + 0.5)
        )
        indoors = footprints.query(centres, predicate="intersects")[0]
        self._covered = known.copy()
        self._covered[:, row[indoors], column[indoors]] = True
        self._covered &= known.any(axis=(1, 2), keepdims=True)
        if made.outline is not None:
            # One cell more, which the smooth outline then trims.
            self._covered |= ~mapped & _around(self._covered, False).any(axis=0)
        self._values, self._places = np.array(list(map(_grown, values))), None
        if values_at := made.values_at:
            wanted = np.zeros_like(mapped)
            wanted[_OVERLAP - 1 : 1 - _OVERLAP, _OVERLAP - 1 : 1 - _OVERLAP] = True
            cell = math.dist(*made.cells.place(self._corner + np.array([(0.0, 0.0), (1.0, 0.0)])))
            self._places = ContourPlaces(
                self._values,
                known.any(axis=0),
                wanted & mapped,
                breaks,
                cell,
                lambda xy: values_at(made.cells.place(xy + self._corner), lambda _: progress(0.5)),
            )

    def _mask(self, band: int) -> shapely.Geometry:
        return shapely.transform(
            _outline(self._covered[band][_OWN]), lambda xy: xy + self._corner + _OVERLAP
        )

    def _features(
        self, band: int, levels: Sequence[float], *options: str
    ) -> Iterator[tuple[Any, Any]]:
        dataset, store = as_dataset(self._values[band]), vectors_in_memory()
        dataset.SetGeoTransform([0, 1, 0, 0, 0, 1])
        layer = store.CreateLayer("contours")
        for name in ("low", "high"):
            layer.CreateField(ogr.FieldDefn(name, ogr.OFTReal))
        fixed = f"FIXED_LEVELS={','.join(map(str, levels))}"
        gdal.ContourGenerateEx(dataset.GetRasterBand(1), layer, [fixed, *options])
        for feature in layer:
            shape = shapely.from_wkb(bytes(feature.GetGeometryRef().ExportToWkb()))
            if self._places:
                shape = shapely.transform(shape, partial(self._places.moved, band))
            yield feature, shapely.transform(shape, lambda xy: xy + self._corner)

    def areas(self, band: int) -> Iterator[tuple[int, shapely.Geometry]]:
        least, most = float(self._values[band].min()), float(self._values[band].max())
        mask, inner = self._mask(band), [b for b in self._breaks if least < b < most]
        if not inner:
            yield int(np.searchsorted(self._breaks, (least + most) / 2)), mask
            return
        # From GDAL 3.11 on, the outermost bands are made only if they have both their ends.
        options = "POLYGONIZE=YES", "ELEV_FIELD_MIN=0", "ELEV_FIELD_MAX=1"
        for feature, shape in self._features(band, [least - 1, *inner, most + 1], *options):
            middle = np.clip([feature.GetField(0), feature.GetField(1)], least, most).mean()
            area = shapely.intersection(
                _polygons(shapely.make_valid(shape)), mask, grid_size=_PRECISION
            )
            yield int(np.searchsorted(self._breaks, middle)), _polygons(area)

    def lines(self, band: int) -> Iterator[tuple[int, shapely.Geometry]]:
        mask = self._mask(band)
        shapely.prepare(mask)
        for feature, shape in self._features(band, self._breaks, "ELEV_FIELD=0"):
            inside = shape if mask.contains(shape) else shape.intersection(mask)
            yield list(self._breaks).index(round(feature.GetField(0), 6)), inside


def _with_neighbours(patch: Patch, patches: dict[tuple[int, int], Patch]) -> tuple[Floats, Bools]:
    """Its values, and which cells belong to the map."""
    values = np.full((len(patch.values), 3 * TILE, 3 * TILE), np.nan, dtype=np.float32)
    mapped = np.zeros(values.shape[1:], dtype=bool)
    for down, right in np.ndindex(3, 3):
        if other := patches.get((patch.row + (down - 1) * TILE, patch.column + (right - 1) * TILE)):
            rows, columns = other.mapped.shape
            place = np.s_[
                ..., down * TILE : down * TILE + rows, right * TILE : right * TILE + columns
            ]
            values[place], mapped[place] = other.values, other.mapped
    kept = (..., *(slice(TILE - _OVERLAP, TILE + size + _OVERLAP) for size in patch.mapped.shape))
    return values[kept], mapped[kept]


def _polygons(shape: shapely.Geometry) -> shapely.Geometry:
    parts = shapely.get_parts(shapely.get_parts(shape))
    return shapely.MultiPolygon(list(parts[shapely.area(parts) > 0]))


def _lines(shapes: Any) -> shapely.Geometry:
    """Joined end to end."""
    parts = shapely.get_parts(shapely.get_parts(shapes))
    merged = shapely.line_merge(shapely.MultiLineString(list(parts[shapely.length(parts) > 0])))
    return shapely.MultiLineString(list(shapely.get_parts(merged)))


def _outline(cells: Bools) -> shapely.Geometry:
    row, edge = np.nonzero(np.diff(cells, axis=1, prepend=False, append=False))
    return shapely.union_all(shapely.box(edge[::2], row[::2], edge[1::2], row[::2] + 1))


def _around(values: Any, beyond: Any) -> Any:
    """For the last two axes: each cell's nine neighbours, itself among them."""
    padded = np.pad(values, [(0, 0)] * (values.ndim - 2) + [(1, 1)] * 2, constant_values=beyond)
    rows, columns = values.shape[-2:]
    return np.array([padded[..., r : r + rows, c : c + columns] for r, c in np.ndindex(3, 3)])


def _grown(values: Floats) -> Floats:
    """Empty cells take the mean of their known neighbours, for a few steps; the rest any value."""
    if np.isnan(values).all():
        return np.zeros_like(values)
    for _ in range(_OVERLAP - 1):
        around = _around(values, np.nan)
        count = (~np.isnan(around)).sum(axis=0)
        mean = np.nansum(around, axis=0) / np.maximum(count, 1)
        values = np.where(np.isnan(values) & (count > 0), mean, values)
    return np.nan_to_num(values, nan=float(np.nanmean(values))).astype(np.float32)
