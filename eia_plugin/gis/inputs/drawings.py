"""The entities of a CAD drawing, read by GDAL with true arcs and in the drawing's own encoding."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import AbstractContextManager
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from osgeo import ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsRectangle, QgsWkbTypes

from ...schema.account import Entry
from ...schema.log import InputError, Log, Progress
from ...schema.parsing.delimited import encoding_of
from ...schema.result import objects
from ...schema.table import Table
from ...schema.text import tr
from ...studies.preparation.drawing.entities import Entities
from ..compat import new_field
from ..outputs.writer import geometry_of
from .files import configured, open_vectors
from .reader import Layout
from .zones import prefix_shift

_COLUMNS = ("Layer", "EntityHandle", "Text")
#: By dimension.
_KINDS = ("point", "line", "polygon")
_TYPES = (
    QgsWkbTypes.Type.MultiPoint,
    QgsWkbTypes.Type.MultiLineString,
    QgsWkbTypes.Type.MultiPolygon,
)
_NOT_ASCII = re.compile(rb"[\x80-\xff]+")


def is_drawing(path: Path | None) -> bool:
    return path is not None and path.suffix.lower() in (".dxf", ".dwg")


def as_drawn(path: Path) -> AbstractContextManager[None]:
    """Within this, a chord is at most 2 cm from its arc, and text is decoded as its bytes show."""
    options = {"OGR_ARC_STEPSIZE": "2", "OGR_ARC_MAX_GAP": "5"}
    if encoding := encoding_of(b" ".join(_NOT_ASCII.findall(path.read_bytes()))):
        options["DXF_ENCODING"] = encoding
    return configured(options)


def entities(title: str, path: Path, progress: Progress) -> Iterator[Any]:
    """OGR's features."""
    with path.open("rb") as file:
        if path.suffix.lower() == ".dwg" or file.read(4) == b"AC10":
            text = tr("{layer} is a DWG file, which cannot be read. In CAD, save it as DXF.")
            raise InputError(text.format(layer=title))
    with as_drawn(path):
        drawing = open_vectors(title, path)
        try:
            for number, feature in enumerate(drawing.GetLayer(0)):
                if number % 2000 == 0:
                    progress(0.0)
                yield feature
        except RuntimeError as problem:
            raise InputError(f"{title}: {problem}") from None


def read_entities(
    title: str,
    path: Path,
    kinds: Sequence[str],
    crs: QgsCoordinateReferenceSystem,
    log: Log,
    progress: Progress,
) -> Table:
    """Those of these kinds of geometry. QGIS would type the whole layer by its first entity."""
    rows, fids, geometries, skipped = [], [], [], Counter[str]()
    dimensions: Counter[int] = Counter()
    for feature in entities(title, path, progress):
        shape = feature.GetGeometryRef()
        if shape is None or _KINDS[shape.GetDimension()] not in kinds:
            skipped[feature.GetField("Layer")] += 1
            continue
        dimensions[shape.GetDimension()] += 1
        rows.append([feature.GetField(name) for name in _COLUMNS])
        fids.append(feature.GetFID())
        geometries.append(geometry_of(bytes(shape.ExportToIsoWkb(ogr.wkbNDR))))
    for name, count in skipped.items():
        label = tr("text and other shapes on the CAD layer “{name}”").format(name=name)
        log.account.enter(Entry(title, label, sample=str(count)))
    if skipped:
        text = tr("{layer}: {count} entities are text or of another shape, and are not used.")
        log.note(text.format(layer=title, count=sum(skipped.values())))
    kind = _TYPES[max(dimensions, key=dimensions.__getitem__, default=1)]
    if any(geometry.constGet().is3D() for geometry in geometries):
        kind = QgsWkbTypes.addZ(kind)
    layout = Layout([new_field(name, str) for name in _COLUMNS], crs, kind)
    return Table(title, _COLUMNS, rows, fids, None, layout, geometries)


def check_cad_layers(table: Table, log: Log) -> None:
    """A drawing holds edge lines and a sheet's frame too, and so does a layer exported from one."""
    names = [heading.lower()[:10] for heading in table.headings]
    if "layer" not in names or not {"entityhand", "entity"} & set(names):
        return
    counts = Counter(table.column(names.index("layer")))
    if len(counts) > 1:
        text = tr(
            "it has several CAD layers, and all are used: {names}. Filter it to those that are meant."
        )
        listed = ", ".join(f"{name} ({count})" for name, count in counts.most_common(20))
        log.warn(text.format(names=listed), table.title)


def read_drawing(
    title: str, path: Path, crs: QgsCoordinateReferenceSystem, log: Log, progress: Progress
) -> tuple[Table, Entities]:
    """All of its model space, with the members of blocks each on its own; and what gives its CRS."""
    layers, texts, shapes, names = [], [], [], dict[str, str]()
    with configured({"DXF_MERGE_BLOCK_GEOMETRIES": "FALSE"}):
        for feature in entities(title, path, progress):
            shape = feature.GetGeometryRef()
            if shape is None or shape.IsEmpty() or feature.GetField("PaperSpace"):
                continue
            layer = feature.GetFieldAsString("Layer")
            layers.append(names.setdefault(layer, layer))
            # A hatch has its pattern's name as its text.
            texts.append("" if shape.GetDimension() else feature.GetFieldAsString("Text").strip())
            shapes.append(bytes(shape.ExportToIsoWkb()))
    drawn = shapely.from_wkb(objects(shapes), on_invalid="ignore")
    kept = ~shapely.is_missing(drawn)
    if not kept.any():
        raise InputError(tr("{layer} has no features.").format(layer=title))
    # A legend or a title block may lie far from the rest.
    middle = np.median(shapely.bounds(drawn[kept])[:, :2], axis=0)
    if shift := prefix_shift(title, float(middle[0]), crs, log):
        xyz = shapely.get_coordinates(drawn, include_z=True)
        shapely.set_coordinates(drawn, xyz + np.array([shift, 0, 0]))
    centre = QgsGeometry.fromRect(
        QgsRectangle(middle[0] + shift, middle[1], middle[0] + shift + 500, middle[1] + 500)
    )
    origin = Table(
        title, (), [()], [0], layout=Layout([], crs, QgsWkbTypes.Type.Polygon), originals=[centre]
    )
    return origin, Entities(objects(layers)[kept], objects(texts)[kept], drawn[kept])
