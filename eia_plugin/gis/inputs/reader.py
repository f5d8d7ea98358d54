"""The one reader: any layer to a plain table, with its shapes in true metres."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCsException,
    QgsFeatureRequest,
    QgsField,
    QgsGeometry,
    QgsProcessingFeatureSource,
    QgsProviderRegistry,
    QgsRectangle,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...reading.lines import UNKNOWN_Z
from ...schema.log import InputError, Log, Progress
from ...schema.records import Table
from ...schema.result import objects
from ...schema.text import tr
from ..compat import plain
from ..frame import Extent, Frame, defined
from .files import TEXT_SUFFIXES, reread_delimited, reread_text

MOST_FEATURES = 3_000_000
#: Arcs become chords that turn by this many radians: 4 cm off a curve of 1000 m radius.
_ARC_STEP = np.radians(1.0)


@dataclass(frozen=True)
class Layout:
    """What the writer needs to give a layer's features back."""

    fields: Sequence[QgsField]
    crs: QgsCoordinateReferenceSystem
    wkb_type: Any
    #: Its places come from a table's columns, which can name no CRS.
    tabled: bool = False


def file_of(layer: QgsVectorLayer | None) -> tuple[Path | None, str | None]:
    """The file that a layer is read from, and its name there."""
    if layer is None:
        return None, None
    parts = QgsProviderRegistry.instance().decodeUri(layer.providerType(), layer.source())
    return Path(parts["path"]) if parts.get("path") else None, plain(parts.get("layerName")) or None


def read_features(
    title: str,
    source: QgsProcessingFeatureSource,
    path: Path | None,
    progress: Progress,
    log: Log | None = None,
) -> Table:
    """Attributes and geometries as they are; `place` then adds the shapes."""
    if source.featureCount() > MOST_FEATURES:
        text = tr("{layer} has over {limit} features. Clip it to the study area.")
        raise InputError(text.format(layer=title, limit=MOST_FEATURES))
    fields = [QgsField(field) for field in source.fields()]
    rows: list[list[Any]] = []
    fids, geometries = [], []
    unchecked = QgsProcessingFeatureSource.Flag.FlagSkipGeometryValidityChecks
    for feature in source.getFeatures(QgsFeatureRequest(), unchecked):
        if len(rows) % 2000 == 0:
            progress(0.0)
        rows.append([plain(value) for value in feature.attributes()])
        fids.append(feature.id())
        geometries.append(feature.geometry())
    reread, headings = None, [field.name() for field in fields]
    if path and path.suffix.lower() in (".shp", ".dbf"):
        reread = reread_text(title, path, log)
    elif path and path.suffix.lower() in TEXT_SUFFIXES and _is_garbled([headings, *rows]):
        reread = reread_delimited(title, path, headings, fids, log)
    if reread and len(reread[0]) <= len(fields):
        _mend_text(fields, rows, fids, *reread)
    layout = Layout(fields, defined(source.sourceCrs()), source.wkbType())
    return Table(title, [field.name() for field in fields], rows, fids, None, layout, geometries)


def _is_garbled(rows: list[list[Any]]) -> bool:
    return any(isinstance(cell, str) and "\ufffd" in cell for row in rows for cell in row)


def _mend_text(
    fields: list[QgsField],
    rows: list[list[Any]],
    fids: list[int],
    names: list[str],
    texts: dict[int, Any],
) -> None:
    """Replace only text outside ASCII, so that edits that are not yet saved mostly stand."""
    for field, name in zip(fields, names):
        if not field.name().isascii():
            field.setName(name)
    for fid, row in zip(fids, rows):
        for column, text in texts.get(fid, {}).items():
            if isinstance(row[column], str) and not row[column].isascii():
                row[column] = text


def _distinct(table: Table) -> dict[int, QgsGeometry]:
    """Rows may share one geometry."""
    return {id(geometry): geometry for geometry in table.originals or ()}


def extent_of(table: Table) -> Extent | None:
    boxes = [own.boundingBox() for own in _distinct(table).values() if not own.isEmpty()]
    corners = np.array([(b.xMinimum(), b.yMinimum(), b.xMaximum(), b.yMaximum()) for b in boxes])
    corners = corners[np.isfinite(corners).all(axis=1)] if boxes else corners
    if not len(corners):
        return None
    box = QgsRectangle(*corners[:, :2].min(axis=0).tolist(), *corners[:, 2:].max(axis=0).tolist())
    return Extent(table.title, table.layout.crs, box, table.layout.tabled)


def place(table: Table, frame: Frame) -> Table:
    """The table with its shapes in the frame. Z stays as it is."""
    distinct = _distinct(table)
    geometries = [_simple(geometry) for geometry in distinct.values()]
    shapes = shapely.from_wkb(
        objects(_wkb(geometry) for geometry in geometries), on_invalid="ignore"
    )
    for row in np.flatnonzero(shapely.is_missing(shapes)):
        # GEOS will not read an open ring or a line of one point.
        shapes[row] = shapely.from_wkb(_wkb(geometries[row].makeValid()), on_invalid="ignore")
    xyz, owner = shapely.get_coordinates(shapes, include_z=True, return_index=True)
    try:
        xyz[:, :2] = frame.move(xyz[:, :2], table.layout.crs)
    except QgsCsException:
        text = tr("{layer} has coordinates outside the area of its CRS.")
        raise InputError(text.format(layer=table.title)) from None
    lost = np.isin(owner, owner[~np.isfinite(xyz[:, :2]).all(axis=1)])
    shapes[owner[lost]] = None
    z = xyz[xyz[:, 2] > UNKNOWN_Z, 2]
    placed = dict(zip(distinct, shapely.set_coordinates(shapes, xyz[~lost])))
    return replace(
        table,
        shapes=[placed[id(geometry)] for geometry in table.originals or ()],
        z_sample=float(z[np.abs(z).argmax()]) if len(z) else None,
    )


def _simple(geometry: QgsGeometry) -> QgsGeometry:
    """Without curves and M values."""
    kind = geometry.wkbType()
    if geometry.isNull() or not (
        QgsWkbTypes.hasM(kind)
        or geometry.constGet().hasCurvedSegments()
        or QgsWkbTypes.isCurvedType(kind)
    ):
        return geometry
    simple = geometry.constGet().segmentize(_ARC_STEP)
    simple.dropMValue()
    return QgsGeometry(simple)


def _wkb(geometry: QgsGeometry) -> bytes | None:
    return None if geometry.isEmpty() else bytes(geometry.asWkb())
