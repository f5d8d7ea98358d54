"""Contour bands of a map, as polygons in true metres."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np
import shapely
from osgeo import gdal, ogr

from ..geometry.arrays import Bools, Floats, Shapes
from ..geometry.cells import TILE
from ..schema.log import Progress
from ..schema.result import objects
from ..studies.maps import Map, Patch
from .compat import vectors_in_memory
from .rasters import as_dataset

#: A tile is contoured with this many cells of its neighbours round it, so that no seam shows.
_OVERLAP = 4
#: Vertices are put on this share of a cell, so that those of neighbouring tiles meet.
_PRECISION = 1e-3


def contour_map(made: Map, breaks: Sequence[float], progress: Progress) -> list[Shapes]:
    """For each band of the map, the area of each class: under, between and over the breaks."""
    patches = {(patch.row, patch.column): patch for patch in made.patches}
    tree, found = shapely.STRtree(made.footprints), []
    # Grown a little, so that no slivers are left between houses that share a wall.
    built = _polygons(shapely.union_all(shapely.buffer(made.footprints, 0.05, join_style="mitre")))
    for band in range(len(made.bands)):
        parts: list[list[shapely.Geometry]] = [[] for _ in range(len(breaks) + 1)]
        for number, patch in enumerate(made.patches):
            progress((band + number / len(patches)) / len(made.bands))
            for index, shape in _contour_patch(
                made, patch, _with_neighbours(patch, patches, band), breaks, tree
            ):
                parts[index].append(shape)
        areas = []
        for shapes in parts:
            progress((band + 1) / len(made.bands))
            area = shapely.transform(
                shapely.union_all(shapes, grid_size=_PRECISION), made.cells.place
            )
            area = shapely.make_valid(area)
            areas.append(_polygons(shapely.difference(_polygons(area), built)))
        found.append(objects(areas))
    return found


def _with_neighbours(patch: Patch, patches: dict[tuple[int, int], Patch], band: int) -> Floats:
    block = np.full((3 * TILE, 3 * TILE), np.nan, dtype=np.float32)
    for down, right in np.ndindex(3, 3):
        if other := patches.get((patch.row + (down - 1) * TILE, patch.column + (right - 1) * TILE)):
            rows, columns = other.mapped.shape
            block[down * TILE : down * TILE + rows, right * TILE : right * TILE + columns] = (
                other.values[band]
            )
    return block[TILE - _OVERLAP : 2 * TILE + _OVERLAP, TILE - _OVERLAP : 2 * TILE + _OVERLAP]


def _contour_patch(
    made: Map, patch: Patch, values: Floats, breaks: Sequence[float], footprints: shapely.STRtree
) -> list[tuple[int, shapely.Geometry]]:
    """In columns and rows. Levels are carried into the buildings, which are cut out afterwards."""
    rows, columns = patch.mapped.shape
    known = ~np.isnan(values[_OVERLAP : _OVERLAP + rows, _OVERLAP : _OVERLAP + columns])
    if not known.any():
        return []
    row, column = np.nonzero(patch.mapped & ~known)
    centres = shapely.points(
        made.cells.place(np.column_stack([column + patch.column, row + patch.row]) + 0.5)
    )
    indoors = footprints.query(centres, predicate="intersects")[0]
    known[row[indoors], column[indoors]] = True
    mask = shapely.transform(_outline(known), lambda xy: xy + np.array([patch.column, patch.row]))
    values = _grown(values)
    dataset = as_dataset(values)
    dataset.SetGeoTransform([patch.column - _OVERLAP, 1, 0, patch.row - _OVERLAP, 0, 1])
    store = vectors_in_memory()
    layer = store.CreateLayer("bands", geom_type=ogr.wkbMultiPolygon)
    for name in ("low", "high"):
        layer.CreateField(ogr.FieldDefn(name, ogr.OFTReal))
    inner = [b for b in breaks if values.min() < b < values.max()]
    if not inner:
        return [(int(np.searchsorted(breaks, values.mean())), mask)]
    # From GDAL 3.11 on, the outermost bands are made only if they have both their ends.
    levels = ",".join(map(str, [values.min() - 1, *inner, values.max() + 1]))
    gdal.ContourGenerateEx(
        dataset.GetRasterBand(1),
        layer,
        [f"FIXED_LEVELS={levels}", "POLYGONIZE=YES", "ELEV_FIELD_MIN=0", "ELEV_FIELD_MAX=1"],
    )
    return [
        (
            _class_of(feature, breaks, float(values.min()), float(values.max())),
            _clipped(feature, mask),
        )
        for feature in layer
    ]


def _class_of(feature: Any, breaks: Sequence[float], least: float, most: float) -> int:
    return int(
        np.searchsorted(
            breaks, np.clip([feature.GetField(0), feature.GetField(1)], least, most).mean()
        )
    )


def _clipped(feature: Any, mask: shapely.Geometry) -> shapely.Geometry:
    shape = shapely.make_valid(shapely.from_wkb(bytes(feature.GetGeometryRef().ExportToWkb())))
    return _polygons(shapely.intersection(_polygons(shape), mask, grid_size=_PRECISION))


def _polygons(shape: shapely.Geometry) -> shapely.Geometry:
    parts = shapely.get_parts(shapely.get_parts(shape))
    return shapely.MultiPolygon(list(parts[shapely.area(parts) > 0]))


def _outline(cells: Bools) -> shapely.Geometry:
    row, edge = np.nonzero(np.diff(cells, axis=1, prepend=False, append=False))
    return shapely.union_all(shapely.box(edge[::2], row[::2], edge[1::2], row[::2] + 1))


def _grown(values: Floats) -> Floats:
    """Empty cells take the mean of their known neighbours, for a few steps; the rest any value."""
    for _ in range(_OVERLAP - 1):
        padded = np.pad(values, 1, constant_values=np.nan)
        around = np.array(
            [padded[r : r + values.shape[0], c : c + values.shape[1]] for r, c in np.ndindex(3, 3)]
        )
        count = (~np.isnan(around)).sum(axis=0)
        values = np.where(
            np.isnan(values) & (count > 0), np.nansum(around, axis=0) / np.maximum(count, 1), values
        )
    return np.nan_to_num(values, nan=float(np.nanmean(values))).astype(np.float32)
