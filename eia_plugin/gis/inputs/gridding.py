"""An elevation grid from contour lines and spot heights."""

from __future__ import annotations

import math
from functools import partial
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem

from ...geometry.arrays import Floats
from ...geometry.terrain import Grid
from ...schema.log import InputError, Log
from ...schema.memory import Arrays, remembered
from ...schema.text import tr
from ..compat import vectors_in_memory
from ..rasters import as_array, as_dataset, check_cells
from .elevation import HOLE, filled

#: In metres; and the most cells, which a 30 km route drawn diagonally reaches at 7 m.
_FINEST, _COARSEST, _MOST_CELLS = 2.0, 10.0, 9e6


def grid_of(title: str, xyz: Floats, log: Log) -> Grid:
    """Linear within triangles between the points, and level beyond them."""
    low, high = xyz[:, :2].min(axis=0), xyz[:, :2].max(axis=0)
    area = float(np.prod(high - low))
    if shapely.convex_hull(shapely.multipoints(xyz[:: 1 + len(xyz) // 10000, :2])).area < 1:
        raise InputError(
            tr("{layer}: its altitudes lie on one line, and make no surface.").format(layer=title)
        )
    usual = min(max(math.sqrt(area / len(xyz)) / 2, _FINEST), _COARSEST)
    cell = math.ceil(max(usual, math.sqrt(area / _MOST_CELLS)))
    low, high = np.floor(low / cell) * cell - cell, np.ceil(high / cell) * cell + cell
    columns, rows = np.round((high - low) / cell).astype(int).tolist()
    # A revision of a drawing's buildings leaves its ground as it was.
    work = partial(_interpolated, xyz - (*low, 0), cell, columns, rows)
    z = remembered(lambda: work, work)["z"]
    text = tr("{layer}: {count} altitudes from {low:.1f} to {high:.1f} m make a grid of {cell} m.")
    log.note(
        text.format(
            layer=title, count=len(xyz), low=xyz[:, 2].min(), high=xyz[:, 2].max(), cell=cell
        )
    )
    if cell > 2 * _COARSEST:
        text = tr("its altitudes spread so far that the grid has cells of {cell} m. Is one astray?")
        log.warn(text.format(cell=cell), title)
    return Grid(z, float(low[0]), float(high[1]), cell)


def _interpolated(local: Floats, cell: int, columns: int, rows: int) -> Arrays:
    """The cells' altitudes from the north-west, for points in metres from the south-west corner."""
    # One point in each cell is all that it can show.
    keys = np.round(local[:, 0] / cell) * (rows + 1) + np.round(local[:, 1] / cell)
    local = local[np.unique(keys, return_index=True)[1]]
    made = gdal.Grid(
        "",
        _as_source(local),
        format="MEM",
        width=columns,
        height=rows,
        outputBounds=[0, rows * cell, columns * cell, 0],
        outputType=gdal.GDT_Float32,
        algorithm=f"linear:radius=0:nodata={HOLE}",
    )
    z = as_array(made)[:: 1 if made.GetGeoTransform()[5] < 0 else -1]
    return {"z": filled(z, z <= HOLE + 1)}


def _as_source(xyz: Floats) -> Any:
    source = vectors_in_memory()
    layer = source.CreateLayer("points", None, ogr.wkbMultiPoint25D)
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetGeometry(
        ogr.CreateGeometryFromWkb(shapely.to_wkb(shapely.multipoints(xyz), flavor="iso"))
    )
    layer.CreateFeature(feature)
    return source


def write_grid(path: Path, grid: Grid, crs: QgsCoordinateReferenceSystem) -> None:
    dataset = as_dataset(grid.z[:-1, :-1])
    west, north = grid.corner
    dataset.SetGeoTransform([west, grid.cell, 0, north, 0, -grid.cell])
    dataset.SetProjection(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL))
    try:
        written = gdal.Translate(
            str(path), dataset, creationOptions=["COMPRESS=DEFLATE", "PREDICTOR=3"]
        )
    except RuntimeError:
        written = None
    if written is None:
        raise InputError(tr("{path} cannot be written.").format(path=path))
    del written
    check_cells(path, [(1, 0, 0, grid.z[:-1, :-1])])
