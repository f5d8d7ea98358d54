"""Opening every file of a hand-over's folder, so that its content can say what it is."""

from __future__ import annotations

import os
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import replace
from itertools import count
from pathlib import Path
from typing import Any

import shapely
from osgeo import gdal, ogr
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsCsException,
    QgsRectangle,
)

from ...assessment.handover.finds import Find
from ...assessment.handover.layers import as_drawing, as_layer
from ...assessment.handover.tables import ANY_FIELDS, as_readings, finds_in_sheets
from ...reading.cad.references import references_of
from ...schema.log import InputError, Log, Progress, part_of
from ...schema.result import objects
from ...schema.table import Table
from ...schema.text import tr
from ..frame import Extent, Frame, defined
from .drawings import is_drawing, read_drawing
from .file_kinds import is_table_file, seeming
from .files import cells_of
from .glance import attributes_of

#: The features of a layer that are looked at.
_FIRST_FEATURES = 500
_MOST_FILES = 2000
#: The reader of drawings reports after each batch of 2000 entities.
_MOST_BATCHES = 100
#: Formats that hold their own data. Others, such as VRT, may refer to a server.
_VECTORS = (
    "GPKG",
    "ESRI Shapefile",
    "GeoJSON",
    "FlatGeobuf",
    "MapInfo File",
    "OpenFileGDB",
    "KML",
    "LIBKML",
)
_GRIDS = ("GTiff", "HFA", "AAIGrid", "SRTMHGT", "EHdr", "USGSDEM", "GSAG", "GSBG", "GS7BG")
_BY_SUFFIX = {
    "document": ".doc .docx .wps .pdf .ppt .pptx .rtf .md .htm .html .qgs .qgz",
    "picture": ".jpg .jpeg .png .bmp .gif",
    "archive": ".zip .rar .7z .gz .tar",
}
#: What belongs to another file, or to the system.
_UNSEEN = re.compile(
    r"^(\.|~\$|thumbs\.db$|desktop\.ini$|__macosx$)|(\.(results|eia|shx|prj|cpg|qix|sbn|sbx|qpj|qml"
    r"|qmd|aux\.xml|shp\.xml|ovr|tfw|hdr|dwl2?)|-wal|-shm|-journal)$",
    re.IGNORECASE,
)
#: The suffixes of a file's other parts, each with that of the file itself.
_PARTS = {".dbf": ".shp", ".dat": ".tab", ".map": ".tab", ".id": ".tab", ".mid": ".mif"}


def files_in(folder: Path) -> list[Path]:
    """Those of its subfolders too, but for hidden files, results and the parts of other files."""
    found: list[Path] = []
    for parent, folders, files in os.walk(folder):
        stores = [name for name in folders if name.lower().endswith(".gdb")]
        folders[:] = [name for name in folders if not _UNSEEN.search(name) and name not in stores]
        names = set(map(str.lower, files))
        for path in (Path(parent, name) for name in (*files, *stores) if not _UNSEEN.search(name)):
            whole = _PARTS.get(path.suffix.lower())
            if not (whole and f"{path.stem}{whole}".lower() in names) and not _is_hidden(path):
                found.append(path)
        if len(found) > _MOST_FILES:
            text = tr("{folder} has over {limit} files. Give the folder of one hand-over.")
            raise InputError(text.format(folder=folder, limit=_MOST_FILES))
    return sorted(found)


def _is_hidden(path: Path) -> bool:
    """Whether Windows marks it so."""
    return bool(getattr(path.lstat(), "st_file_attributes", 0) & 2)


def look_through(
    folder: Path,
    crs: QgsCoordinateReferenceSystem,
    context: QgsCoordinateTransformContext,
    progress: Progress,
) -> list[Find]:
    """Every file, sheet and layer with what it seems to be. ``crs`` is for those that name none."""
    paths, finds, shapes = files_in(folder), [], _Shapes(crs, context)
    within = _parts_of_drawings(paths)
    for number, path in enumerate(paths):
        own = part_of(progress, number, len(paths))
        own(0.0)
        if path in within:
            finds.append(Find(path, role="part of a drawing"))
            continue
        try:
            with _quietly():
                finds += _finds_in(path, shapes, own)
        except (InputError, OSError, RuntimeError, QgsCsException) as problem:
            finds.append(Find(path, problem=str(problem)))
    return finds


def _parts_of_drawings(paths: Sequence[Path]) -> set[Path]:
    """The drawings that another refers to, and the DWG files that have been saved as DXF."""
    refers_to = {path.resolve(): references_of(path) for path in paths if is_drawing(path)}
    saved = {str(path).lower() for path in paths}
    return {
        path
        for path in filter(is_drawing, paths)
        for own in [path.resolve()]
        # Two drawings may each show the other.
        if any(own in theirs and other not in refers_to[own] for other, theirs in refers_to.items())
        or (path.suffix.lower() == ".dwg" and str(path.with_suffix(".dxf")).lower() in saved)
    }


@contextmanager
def _quietly() -> Iterator[None]:
    gdal.PushErrorHandler("CPLQuietErrorHandler")
    try:
        yield
    finally:
        gdal.PopErrorHandler()


class _Shapes:
    """Brings every layer into the true metres of the first that has a CRS."""

    def __init__(
        self, assigned: QgsCoordinateReferenceSystem, context: QgsCoordinateTransformContext
    ) -> None:
        self.assigned, self._context = assigned, context
        self._frame: Frame | None = None

    def placed(self, title: str, shapes: Any, crs: QgsCoordinateReferenceSystem) -> list[Any]:
        crs = crs if crs.isValid() else self.assigned
        if crs.isValid():
            extent = Extent(title, crs, QgsRectangle(*shapely.total_bounds(shapes).tolist()))
            # One layer with a wrong CRS is for the tool that reads it to refuse.
            with suppress(InputError, QgsCsException):
                self._frame = self._frame or Frame([extent], self._context, Log())
                xyz = shapely.get_coordinates(shapes, include_z=True)
                xyz[:, :2] = self._frame.move(xyz[:, :2], crs)
                shapely.set_coordinates(shapes, xyz)
        return list(shapes)


def _finds_in(path: Path, shapes: _Shapes, progress: Progress) -> list[Find]:
    suffix, title = path.suffix.lower(), path.name
    if not (path.is_file() or path.is_dir()):
        return [Find(path)]
    if role := next((role for role, own in _BY_SUFFIX.items() if suffix in own.split()), None):
        return [Find(path, role=role)]
    if is_drawing(path):
        return [_of_drawing(path, shapes, progress)]
    if is_table_file(path) and not _has_wkt(path):
        return finds_in_sheets(path, cells_of(title, path, ANY_FIELDS))
    if store := _opened(path, gdal.OF_VECTOR, (*_VECTORS, *["CSV"] * (suffix == ".csv"))):
        every = map(store.GetLayer, range(store.GetLayerCount()))
        layers = [
            layer for layer in every if layer.GetName() not in ("layer_styles", "qgis_projects")
        ]
        finds = [find for own in layers for find in _of_layer(path, own, len(layers) > 1, shapes)]
        if finds:
            return finds
    if grid := _opened(path, gdal.OF_RASTER, (*_GRIDS, "GPKG")):
        is_grid = grid.RasterCount == 1 and not grid.GetRasterBand(1).GetColorTable()
        is_grid = is_grid and grid.GetRasterBand(1).DataType != gdal.GDT_Byte
        cells = grid.RasterXSize * grid.RasterYSize
        return [Find(path, role="DEM" if is_grid else "picture", rows=cells)]
    return [Find(path, problem=_misnamed(path))]


class _TooLargeError(Exception):
    """A drawing would take too long to look through."""


def _of_drawing(path: Path, shapes: _Shapes, progress: Progress) -> Find:
    batches = count()

    def counting(share: float) -> None:
        progress(share)
        if next(batches) > _MOST_BATCHES:
            raise _TooLargeError

    try:
        _, entities = read_drawing(path.name, path, shapes.assigned, Log(), counting)
    except _TooLargeError:
        said = tr("It is too large to look through, and may lack centrelines or buildings.")
        return Find(path, role="DRAWING", also=["BUILDINGS", "centrelines"], problem=said)
    drawing = as_drawing(Find(path), entities)
    lines = drawing.shapes and shapes.placed(path.name, objects(drawing.shapes), shapes.assigned)
    return replace(drawing, shapes=lines)


def _has_wkt(path: Path) -> bool:
    with path.open("rb") as file:
        return path.suffix.lower() == ".csv" and bool(re.match(rb"\W*wkt\b", file.read(20).lower()))


def _misnamed(path: Path) -> str:
    """The tools know sheets and drawings by their suffixes, so one that lacks its own is of no use."""
    if path.is_dir():
        return ""
    with path.open("rb") as file:
        start = file.read(4000)
    is_book = start.startswith(b"PK") and b"xl/" in start
    suffix = ".xlsx" if is_book else ".dxf" if re.match(rb"\s*0\s+SECTION", start) else ""
    text = tr("It seems to be a {suffix} file. Give its name that ending.")
    if suffix:
        return text.format(suffix=suffix)
    return tr("It seems to be {kind}.").format(kind=tr(kind)) if (kind := seeming(start)) else ""


def _opened(path: Path, mode: int, drivers: Sequence[str]) -> Any:
    with suppress(RuntimeError):
        return gdal.OpenEx(str(path), mode, allowed_drivers=list(drivers))
    return None


def _of_layer(path: Path, layer: Any, is_one_of_many: bool, shapes: _Shapes) -> list[Find]:
    find = Find(path, layer.GetName() if is_one_of_many else "", rows=layer.GetFeatureCount())
    table, features = attributes_of(path, layer, _FIRST_FEATURES)
    drawn = shapely.from_wkb(objects(map(_wkb, features)), on_invalid="ignore")
    drawn = drawn[~shapely.is_missing(drawn)]
    if not len(drawn):
        return [replace(own, inner=find.inner) for own in _of_table(path, table)]
    system = layer.GetSpatialRef()
    crs = defined(QgsCoordinateReferenceSystem.fromWkt(system.ExportToWkt() if system else ""))
    grid = crs.authid() if crs.isValid() and not crs.isGeographic() else ""
    find = replace(find, shapes=shapes.placed(path.name, drawn, crs), crs=grid)
    typed = as_layer(find, table)
    is_plain = typed.role in ("SITES", "RECEPTORS", "points")
    return [(as_readings(find, table) if is_plain else None) or typed]


def _of_table(path: Path, table: Table) -> list[Find]:
    return finds_in_sheets(path, {"": [table.headings, *table.rows] if table.rows else []})


def _wkb(feature: Any) -> bytes | None:
    shape = feature.GetGeometryRef()
    if shape is None or shape.IsEmpty():
        return None
    shape = shape.GetLinearGeometry()
    shape.SetMeasured(False)
    return bytes(shape.ExportToIsoWkb(ogr.wkbNDR))
