"""Rasters: maps as GeoTIFF files, arrays as GDAL's datasets, and an extent as cells."""

from __future__ import annotations

import math
from collections.abc import Iterable
from pathlib import Path
from typing import Any

import numpy as np
from osgeo import gdal
from qgis.core import QgsCoordinateReferenceSystem, QgsCsException, QgsRectangle, QgsUnitTypes

from ..geometry.arrays import Floats
from ..geometry.cells import TILE, Cells
from ..schema.log import InputError
from ..schema.text import tr
from ..studies.maps import Map
from .frame import Frame
from .outputs.read_back import not_whole

NO_DATA = -9999.0


def cells_of(
    extent: QgsRectangle, crs: QgsCoordinateReferenceSystem, cell: float, frame: Frame
) -> Cells:
    """From the extent's upper left corner; ``cell`` is in metres."""

    def to_metres(xy: Floats) -> Floats:
        try:
            return frame.move(xy, crs)
        except QgsCsException:
            raise InputError(
                tr("EXTENT lies outside the area of its CRS, or far from the layers.")
            ) from None

    if not extent.area() > 0:
        raise InputError(tr("EXTENT has no area. Give xmin,xmax,ymin,ymax."))
    width = height = cell
    if crs.isGeographic():
        centre = np.array([extent.center().x(), extent.center().y()])
        here, *steps = to_metres(centre + np.array([(0, 0), (1e-4, 0), (0, 1e-4)]))
        width, height = (cell * 1e-4 / math.dist(here, step) for step in steps)
    elif crs.isValid():
        width = height = cell * QgsUnitTypes.fromUnitToUnitFactor(
            QgsUnitTypes.DistanceUnit.DistanceMeters, crs.mapUnits()
        )
    columns, rows = (
        max(math.ceil(size - 1e-6), 1)
        for size in (extent.width() / width, extent.height() / height)
    )
    return Cells(extent.xMinimum(), extent.yMaximum(), width, height, columns, rows, to_metres)


def write_raster(path: Path, made: Map, crs: QgsCoordinateReferenceSystem, unit: str) -> None:
    """Tiled and compressed, so that what lies outside a corridor takes next to no room."""
    if path.suffix.lower() not in (".tif", ".tiff"):
        raise InputError(
            tr("{path}: a map is written as a GeoTIFF. End its name in .tif.").format(
                path=path.name
            )
        )
    cells = made.cells
    options = [
        "TILED=YES",
        f"BLOCKXSIZE={TILE}",
        f"BLOCKYSIZE={TILE}",
        "COMPRESS=DEFLATE",
        "PREDICTOR=3",
        "SPARSE_OK=YES",
        "INTERLEAVE=BAND",
        "BIGTIFF=IF_SAFER",
    ]
    try:
        dataset = gdal.GetDriverByName("GTiff").Create(
            str(path), cells.columns, cells.rows, len(made.bands), gdal.GDT_Float32, options
        )
    except RuntimeError:
        dataset = None
    if dataset is None:
        raise InputError(tr("{path} cannot be written.").format(path=path))
    dataset.SetGeoTransform([cells.west, cells.width, 0, cells.north, 0, -cells.height])
    dataset.SetProjection(crs.toWkt(QgsCoordinateReferenceSystem.WktVariant.WKT_PREFERRED_GDAL))
    failed = 0
    for number, name in enumerate(made.bands):
        band = dataset.GetRasterBand(number + 1)
        band.SetNoDataValue(NO_DATA)
        band.SetDescription(name)
        band.SetUnitType(unit)
        for patch in made.patches:
            values = np.nan_to_num(patch.values[number], nan=NO_DATA)
            failed |= band.WriteRaster(
                patch.column, patch.row, values.shape[1], values.shape[0], values.tobytes()
            )
    if failed or dataset.FlushCache():
        raise not_whole(path)
    del band, dataset
    check_cells(
        path,
        (
            (number, patch.column, patch.row, np.nan_to_num(values, nan=NO_DATA))
            for patch in made.patches
            for number, values in enumerate(patch.values, 1)
        ),
    )


def check_cells(path: Path, windows: Iterable[tuple[int, int, int, Floats]]) -> None:
    """Read a raster back. Each window is a band's number, a column, a row and the values there.

    A tile that did not reach the disk reads as having no data, with no error.
    """
    try:
        dataset = gdal.Open(str(path))
        whole = all(
            dataset.GetRasterBand(band).ReadRaster(column, row, *values.shape[::-1])
            == values.astype(np.float32).tobytes()
            for band, column, row, values in windows
        )
    except (RuntimeError, AttributeError):
        whole = False
    # An exception's traceback would keep the file open, and Windows could then not delete it.
    dataset = None
    if not whole:
        raise not_whole(path)


def as_array(dataset: Any) -> Floats:
    """The first band. This needs no match between GDAL's build and numpy's version."""
    data = dataset.GetRasterBand(1).ReadRaster(buf_type=gdal.GDT_Float32)
    return np.frombuffer(data, dtype=np.float32).reshape(dataset.RasterYSize, dataset.RasterXSize)


def as_dataset(values: Floats) -> Any:
    dataset = gdal.GetDriverByName("MEM").Create(
        "", values.shape[1], values.shape[0], 1, gdal.GDT_Float32
    )
    dataset.GetRasterBand(1).WriteRaster(
        0, 0, values.shape[1], values.shape[0], values.astype(np.float32).tobytes()
    )
    return dataset
