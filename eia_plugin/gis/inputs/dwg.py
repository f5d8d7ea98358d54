"""A DWG file, as far as GDAL reads it. Its usual driver knows only the format of AutoCAD 2000."""

from __future__ import annotations

import os
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from osgeo import gdal

from ...reading.cad.expansion import Model
from ...reading.cad.figures import Form
from ...reading.cad.limits import check_size
from ...reading.cad.pieces import Pieces
from ...reading.cad.texts import as_shown, decoded
from ...schema.log import InputError, Log, Progress
from ...schema.result import objects
from ...schema.text import tr
from ...studies.preparation.drawing.layer_names import roles_named
from .files import configured
from .gdal_warnings import telling_of_gdal

#: GDAL's drivers, each with how the files that it reads begin. Few builds have the first.
_DRIVERS = {"DWG": b"AC10", "CAD": b"AC1015"}
_TEXT_HEIGHT = 2.0


def is_dwg(path: Path, data: bytes) -> bool:
    """By its first bytes. A DXF file is sometimes only renamed."""
    is_dxf = b"SECTION" in data[:2000]
    return data.startswith(b"AC10") or (path.suffix.lower() == ".dwg" and not is_dxf)


@contextmanager
def _refusing(title: str) -> Iterator[None]:
    try:
        yield
    except RuntimeError as problem:
        raise InputError(f"{title}: {problem}") from None


def _opened(path: Path) -> Any:
    with path.open("rb") as file:
        start = file.read(2000)
    drivers = ["DXF"]
    if is_dwg(path, start):
        drivers = [
            n for n, own in _DRIVERS.items() if start.startswith(own) and gdal.GetDriverByName(n)
        ]
    try:
        options = ["MODE=READ_ALL", "ADD_UNSUPPORTED_GEOMETRIES_DATA=YES"] * (drivers == ["CAD"])
        return drivers and gdal.OpenEx(os.fspath(path), gdal.OF_VECTOR, drivers, options)
    except RuntimeError:
        return None


def _refusal(title: str) -> InputError:
    text = tr("{layer} is a DWG file, which cannot be read. In CAD, save it as DXF.")
    return InputError(text.format(layer=title))


def read_by_gdal(title: str, path: Path, log: Log, progress: Progress) -> Iterator[tuple[str, Any]]:
    """OGR's features, each with its CAD layer."""
    with _refusing(title), telling_of_gdal(title, log), configured({"OGR_ARC_STEPSIZE": "2"}):
        if not (source := _opened(path)):
            raise _refusal(title)
        count = 0
        for layer in map(source.GetLayer, range(source.GetLayerCount())):
            for feature in layer:
                if count % 2000 == 0:
                    progress(0.0)
                check_size(title, count := count + 1, 0)
                yield _text(feature, "Layer") or _mended(layer.GetName()), feature


def _text(feature: Any, field: str) -> str:
    return _mended(feature.GetFieldAsString(field)) if feature.GetFieldIndex(field) >= 0 else ""


def _mended(text: str | bytes) -> str:
    data = text.encode("utf-8", "surrogateescape") if isinstance(text, str) else text
    return decoded(data, "utf-8")


def dwg_model(title: str, path: Path, log: Log, progress: Progress) -> Model:
    """Its entities, with a warning of what GDAL is known to lose."""
    found, count = [], 0
    for layer, feature in read_by_gdal(title, path, log, progress):
        found += [(layer, *figure) for figure in _figures(layer, feature)]
        count += 1
    if not any(len(xyz) for _, _, _, xyz in found):
        raise _refusal(title)
    text = tr(
        "it is a DWG file, which GDAL reads only in part. Blocks, splines, external references, the "
        "last arc or side of a polyline and its altitude may be missing, and frozen layers are read. "
        "Compare the result with the drawing, or save it as DXF."
    )
    log.warn(text, title)
    layers, forms, texts, vertices = zip(*found)
    counts, blank = np.array([len(xyz) for xyz in vertices]), objects([""] * len(found))
    columns = objects(layers), objects([b""] * len(found)), objects(texts), blank
    return Model(
        Pieces(np.array(forms), counts, *columns, np.concatenate(vertices)).checked(), count
    )


def _figures(layer: str, feature: Any) -> Iterator[tuple[int, str, Any]]:
    """Each part's form, text and vertices."""
    drawn, kind = feature.GetGeometryRef(), _text(feature, "cadgeom_type") or "DWG"
    wkb = drawn and bytes(drawn.GetLinearGeometry().ExportToIsoWkb())
    parts = shapely.get_parts(shapely.from_wkb(wkb or None, on_invalid="ignore"))
    if not len(parts):
        yield Form.UNREAD, kind, np.zeros((0, 3))
    for part in parts:
        form = Form(int(shapely.get_dimensions(part)))
        outline = shapely.get_exterior_ring(part) if form is Form.AREA else part
        xyz = np.nan_to_num(shapely.get_coordinates(outline, include_z=True))
        if form is Form.POINT and (words := as_shown(_text(feature, "Text"), True)):
            yield Form.TEXT, words, np.concatenate([xyz, xyz + np.array([_TEXT_HEIGHT, 0, 0])])
        elif kind == "CADLWPolyline" and len(xyz) > 3 and "buildings" in roles_named(layer):
            # The driver does not say whether a polyline is closed.
            yield form, kind, np.concatenate([xyz, xyz[:1]]) if (xyz[0] != xyz[-1]).any() else xyz
        else:
            yield form, kind, xyz
