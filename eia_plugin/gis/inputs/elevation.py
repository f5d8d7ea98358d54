"""An elevation raster in any CRS, as a grid in the run's frame."""

from __future__ import annotations

import math
from collections.abc import Sequence
from functools import partial
from typing import Any

import numpy as np
import shapely
from osgeo import gdal
from qgis.core import QgsRasterLayer

from ...geometry.arrays import Floats
from ...geometry.terrain import Grid
from ...schema.account import Entry
from ...schema.guessing.questions import Question, Sign
from ...schema.log import InputError, Log
from ...schema.records import Table
from ...schema.result import objects
from ...schema.text import later, tr
from ..frame import Frame, defined
from ..rasters import as_array, as_dataset

MOST_CELLS = 40_000_000
#: No land is outside these altitudes; values beyond them mark holes.
_LOWEST, _HIGHEST = -500.0, 9000.0
HOLE = -32768.0
_MARGIN = 2000.0
_FILL_CELLS = 100
#: What programs write where they have no altitude; and a step that no ground makes all round.
_MARKS, _CLIFF = (0.0, -1.0, -99.0, 255.0, 999.0), 20.0
#: Public grids have cells of up to 90 m. Coarser ones, or ones beyond the scene, show nothing.
_USUAL_CELL, _COARSEST = 95.0, 200.0

MARK = Question(
    "grid_value",
    later("What a value of the elevation grid stands for"),
    {"hole": later("No data: filled from its surroundings"), "ground": later("An altitude")},
)


def read_elevation(
    title: str, layer: QgsRasterLayer, frame: Frame, tables: Sequence[Table], log: Log
) -> Grid:
    """The part round the tables' features."""
    source = _open(title, layer)
    _check_kind(title, source, log)
    box = layer.extent()
    edge = shapely.box(box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()).segmentize(
        box.width() / 16
    )
    outline = shapely.transform(edge, lambda xy: frame.move(xy, layer.crs()))
    cell = math.sqrt(outline.area / (layer.width() * layer.height()))
    check_cover(title, outline.buffer(cell), tables, log)
    drawn = shapely.total_bounds(objects(shape for table in tables for shape in table.shapes or ()))
    if cell > min(_COARSEST, max(drawn[2:] - drawn[:2]) + _USUAL_CELL):
        log.warn(
            tr("its cells are {cell:.0f} m wide, too coarse to show the ground here.").format(
                cell=cell
            ),
            title,
        )
    scene = shapely.box(*(drawn + np.array([-1, -1, 1, 1]) * 200))
    window = shapely.intersection(scene.buffer(_MARGIN, join_style="mitre"), outline).bounds
    coarser = math.ceil(
        math.sqrt((window[2] - window[0]) * (window[3] - window[1]) / cell**2 / MOST_CELLS)
    )
    if coarser > 1:
        log.warn(
            tr("it is too fine for a scene of this size, and was averaged to {cell:.1f} m.").format(
                cell=cell * coarser
            ),
            title,
        )
        cell *= coarser
    # On the raster's own cell borders, so that one in the frame's CRS is read as it is.
    corner = np.array([outline.bounds[0], outline.bounds[3]] * 2)
    steps = (np.array(window) - corner) / cell
    bounds = corner + cell * np.concatenate([np.floor(steps[:2] + 1e-6), np.ceil(steps[2:] - 1e-6)])
    warp = partial(_warp, source, layer, frame, bounds, cell)
    z = warp("average" if coarser > 1 else "bilinear", _undeclared_hole(title, warp("near"), log))
    holes = ~((z > _LOWEST) & (z < _HIGHEST))
    if holes.all():
        raise InputError(
            tr("{layer} has no altitude anywhere near the other layers.").format(layer=title)
        )
    log.account.enter(
        Entry(title, tr("band 1"), tr("altitude"), "m", f"{np.median(z[~holes]):.1f}")
    )
    if holes.any():
        _report_holes(
            title,
            holes,
            bounds,
            cell,
            shapely.intersection(outline.buffer(-1.5 * cell), scene),
            frame,
            layer,
            log,
        )
        z = filled(z, holes)
    return Grid(z, bounds[0], bounds[3], cell)


def _open(title: str, layer: QgsRasterLayer) -> Any:
    uri = layer.dataProvider().dataSourceUri()
    prefix = "/vsigzip/" if uri.lower().endswith(".gz") and not uri.startswith("/vsi") else ""
    try:
        source = gdal.Open(prefix + uri) if layer.providerType() == "gdal" else None
    except RuntimeError:
        source = None
    if source is None:
        raise InputError(
            tr("{layer} must be a raster file of altitudes. Export it as a GeoTIFF.").format(
                layer=title
            )
        )
    return source


def _check_kind(title: str, source: Any, log: Log) -> None:
    band = source.GetRasterBand(1)
    if band.GetColorTable() or (source.RasterCount >= 3 and band.DataType == gdal.GDT_Byte):
        raise InputError(tr("{layer} is a picture, not a grid of altitudes.").format(layer=title))
    if band.DataType == gdal.GDT_Byte:
        log.warn(tr("it holds whole numbers from 0 to 255. Is it a shaded picture?"), title)
    for number in range(2, source.RasterCount + 1):
        log.account.enter(Entry(title, tr("band {number}").format(number=number)))


def _undeclared_hole(title: str, z: Floats, log: Log) -> float | None:
    """A value that stands for no data: one of the usual marks, far from all the other altitudes."""
    land = z[(z > _LOWEST) & (z < _HIGHEST)]
    for mark in _MARKS:
        others = land[land != mark]
        if len(others) in (0, len(land)) or np.abs(others - mark).min() < _CLIFF:
            continue
        signs = [
            Sign("hole", tr("Programs write it where they have no altitude.")),
            Sign("hole", tr("It is far from all the other altitudes.")),
        ]
        if len(others) < len(land) / 10:
            signs = [Sign("ground", tr("Most of the cells have it.")), signs[1]]
        if log.guess(MARK, f"{mark:g}", signs, "ground", layer=title) == "hole":
            return mark
    return None


def check_cover(title: str, outline: shapely.Geometry, tables: Sequence[Table], log: Log) -> None:
    shapely.prepare(outline)
    for table in tables:
        shapes = objects(table.shapes or ())
        drawn = np.flatnonzero(~shapely.is_missing(shapes))
        outside = drawn[~shapely.covers(outline, shapes[drawn])]
        if not len(outside):
            continue
        beyond = shapely.distance(
            outline, shapely.points(shapely.get_coordinates(shapes[outside]))
        ).max()
        if not shapely.intersects(outline, shapes[drawn]).any():
            text = tr(
                "{grid} does not cover {layer}, which lies up to {distance:.0f} m outside it. Use a larger grid."
            )
            raise InputError(text.format(grid=title, layer=table.title, distance=beyond))
        text = tr(
            "features reach up to {distance:.0f} m outside {grid}, where the ground is taken as level with its edge."
        )
        for row in outside:
            log.warn(
                text.format(grid=title, distance=beyond), table.title, table.fids[row], shapes[row]
            )


def _warp(
    source: Any,
    layer: QgsRasterLayer,
    frame: Frame,
    bounds: Floats,
    cell: float,
    method: str,
    hole: float | None = None,
) -> Floats:
    band, crs = (
        source.GetRasterBand(1),
        layer.crs() if defined(layer.crs()).isValid() else frame.assumed,
    )
    first = gdal.Translate("", source, format="VRT", bandList=[1])
    # Where no layer has a CRS, any one will do for both ends.
    ends = [known.toWkt() if known.isValid() else "EPSG:3857" for known in (crs, frame.crs)]
    stated = band.GetNoDataValue() if hole is None else hole
    warped = gdal.Warp(
        "",
        first,
        format="MEM",
        srcSRS=ends[0],
        dstSRS=ends[1],
        outputBounds=bounds.tolist(),
        width=round((bounds[2] - bounds[0]) / cell),
        height=round((bounds[3] - bounds[1]) / cell),
        resampleAlg=method,
        errorThreshold=0.01,
        srcNodata=-9999 if stated is None else stated,
        dstNodata=HOLE,
        outputType=gdal.GDT_Float32,
    )
    z = as_array(warped)
    return np.where(z == HOLE, z, z * (band.GetScale() or 1) + (band.GetOffset() or 0))


def _report_holes(
    title: str,
    holes: Any,
    bounds: Floats,
    cell: float,
    area: shapely.Geometry,
    frame: Frame,
    layer: QgsRasterLayer,
    log: Log,
) -> None:
    stride = math.ceil(math.sqrt(holes.sum() / 500_000))
    row, column = np.nonzero(holes[::stride, ::stride])
    xy = np.column_stack(
        [bounds[0] + (column * stride + 0.5) * cell, bounds[3] - (row * stride + 0.5) * cell]
    )
    xy = xy[shapely.contains_xy(area, *xy.T)]
    if len(xy):
        x, y = frame.move(xy[len(xy) // 2][None], layer.crs(), back=True)[0]
        text = tr(
            "{count} cells in holes (no data) were filled from their surroundings, as at ({x:.8g}, {y:.8g})."
        )
        log.warn(text.format(count=len(xy) * stride**2, x=x, y=y), title)


def filled(z: Floats, holes: Any) -> Floats:
    dataset = as_dataset(np.where(holes, HOLE, z))
    band = dataset.GetRasterBand(1)
    band.SetNoDataValue(HOLE)
    gdal.FillNodata(band, None, _FILL_CELLS, 0, ["TEMP_FILE_DRIVER=MEM"])
    z = as_array(dataset)
    # What is farther from any data takes the nearest value in its row, or else in its column.
    for _ in range(2):
        for _ in range(2):
            known = np.where(z > _LOWEST, np.arange(z.shape[1], dtype=np.int32), 0)
            z = np.take_along_axis(z, np.maximum.accumulate(known, axis=1), axis=1)[:, ::-1]
        z = z.T
    return z
