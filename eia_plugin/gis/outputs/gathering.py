"""Putting several results into one layer of a GeoPackage, losing no row, field or value."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr, osr

from .joining import copy_styles
from .read_back import not_whole

_WHOLE_NUMBERS = (ogr.OFTInteger, ogr.OFTInteger64)


@dataclass(frozen=True)
class Piece:
    """A result's own GeoPackage, as part of a gathered layer."""

    path: Path
    #: Fields that are added to all its rows, such as its part.
    marks: Mapping[str, str] = field(default_factory=dict)
    #: What is put before each ``id``, to keep it apart from those of other pieces.
    id_prefix: str = ""
    #: Rows with no geometry that follow its own, with their ids as they are.
    more_rows: Sequence[Mapping[str, Any]] = ()


def shape_kind(path: Path) -> int:
    """OGR's type of a result's geometry, but for whether it has several parts or a Z."""
    source = gdal.OpenEx(str(path), gdal.OF_VECTOR)
    kind = ogr.GT_Flatten(_layer_of(source).GetGeomType())
    return int(kind if kind == ogr.wkbNone else ogr.GT_GetCollection(kind) if kind <= 3 else kind)


def gather(path: Path, layers: Mapping[str, Sequence[Piece]]) -> None:
    """Write a new GeoPackage. Each layer takes its first piece's style, and the first CRS it has."""
    try:
        target = gdal.GetDriverByName("GPKG").Create(str(path), 0, 0, 0, gdal.GDT_Unknown)
        target.StartTransaction()
        whole = all([_gather_layer(target, name, pieces) for name, pieces in layers.items()])  # noqa: C419
        whole = whole and not target.CommitTransaction()
    except (RuntimeError, AttributeError):
        whole = False
    target = None
    if not whole:
        raise not_whole(path)


def _layer_of(source: Any) -> Any:
    layers = map(source.GetLayer, range(source.GetLayerCount()))
    return next(layer for layer in layers if layer.GetName() != "layer_styles")


def _gather_layer(target: Any, name: str, pieces: Sequence[Piece]) -> bool:
    sources = [gdal.OpenEx(str(piece.path), gdal.OF_VECTOR) for piece in pieces]
    layers = list(map(_layer_of, sources))
    kinds = {layer.GetGeomType() for layer in layers}
    kind = layers[0].GetGeomType()
    if len(kinds) > 1:
        kind = shape_kind(pieces[0].path)
        kind = ogr.GT_SetZ(kind) if any(map(ogr.GT_HasZ, kinds)) else kind
    crs = next(filter(None, map(_crs_of, layers)), layers[0].GetSpatialRef())
    made = target.CreateLayer(name, crs, kind, ["GEOMETRY_NAME=geom"])
    marks = list(dict.fromkeys(mark for piece in pieces for mark in piece.marks))
    columns = _columns(layers, marks, any(piece.id_prefix for piece in pieces))
    for column in columns.values():
        made.CreateField(column)
    for layer, piece in zip(layers, pieces):
        _append(layer, piece, made, [list(columns).index(_key(f, marks)) for f in layer.schema])
    copy_styles(sources[0], target, layers[0].GetName(), name)
    made.SyncToDisk()
    wanted = sum(layer.GetFeatureCount() + len(p.more_rows) for layer, p in zip(layers, pieces))
    return bool(made.GetFeatureCount() == wanted)


def _crs_of(layer: Any) -> Any:
    crs = layer.GetSpatialRef()
    return crs if crs and not crs.GetName().startswith("Undefined") else None


def _key(column: Any, marks: Sequence[str]) -> str:
    """A column of the user's own gives way to a mark of its name."""
    name = column.GetName().lower()
    return f"src_{name}" if name in marks else str(name)


def _columns(layers: Sequence[Any], marks: Sequence[str], ids_as_text: bool) -> dict[str, Any]:
    """By name in lower case. One that differs in type between the layers takes the wider type."""
    types: dict[str, set[int]] = {mark: {ogr.OFTString} for mark in marks}
    names = {mark: mark for mark in marks}
    for column in (column for layer in layers for column in layer.schema):
        key = _key(column, marks)
        names.setdefault(key, column.GetName() if key == column.GetName().lower() else key)
        types.setdefault(key, set()).add(column.GetType())
    if ids_as_text and "id" in types:
        types["id"] = {ogr.OFTString}

    def widest(own: set[int]) -> int:
        if len(own) == 1:
            return min(own)
        if own <= set(_WHOLE_NUMBERS):
            return int(ogr.OFTInteger64)
        return int(ogr.OFTReal if own <= {*_WHOLE_NUMBERS, ogr.OFTReal} else ogr.OFTString)

    return {key: ogr.FieldDefn(names[key], widest(own)) for key, own in types.items()}


def _append(layer: Any, piece: Piece, made: Any, places: list[int]) -> None:
    own, wanted, moving = _crs_of(layer), _crs_of(made), None
    if own and wanted and not own.IsSame(wanted):
        moving = osr.CoordinateTransformation(own, wanted)
    is_recast = layer.GetGeomType() != made.GetGeomType()

    def add(row: Any) -> None:
        for name, value in piece.marks.items():
            row.SetField(name, value)
        made.CreateFeature(row)

    for feature in layer:
        row = ogr.Feature(made.GetLayerDefn())
        row.SetFromWithMap(feature, 1, places)
        if piece.id_prefix and row.GetFieldIndex("id") >= 0 and row["id"] is not None:
            row.SetField("id", f"{piece.id_prefix}{row['id']}")
        if (shape := row.GetGeometryRef()) is not None and (moving or is_recast):
            shape = ogr.ForceTo(shape.Clone(), made.GetGeomType())
            if moving:
                shape.Transform(moving)
            row.SetGeometry(shape)
        add(row)
    for values in piece.more_rows:
        row = ogr.Feature(made.GetLayerDefn())
        for name, value in values.items():
            row.SetField(name, value)
        add(row)
