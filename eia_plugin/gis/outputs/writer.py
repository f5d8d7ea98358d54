"""Results into feature sinks, losing no row."""

from __future__ import annotations

from collections.abc import Iterator
from functools import cached_property
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFeature,
    QgsFeatureSink,
    QgsField,
    QgsFields,
    QgsGeometry,
    QgsPointXY,
    QgsWkbTypes,
)

from ...geometry.arrays import groups
from ...schema.field import Field, Kind
from ...schema.log import Log, Progress
from ...schema.parsing.headings import split_heading
from ...schema.result import Result, objects, only_where
from ...schema.text import tr
from ..compat import new_field
from ..frame import Frame
from .bulk_writing import LEAST_ROWS, can_index, fill_layer, unwritten_row

_BLOCK = 5000
#: A shapefile's wider integers are read back as decimals.
_INTEGER_WIDTH = 18
#: A GeoPackage takes fields of these names for its own, and drops rows that repeat a fid.
_RESERVED = {"fid": "src_fid", "geom": "src_geom"}
_PLAIN = (int, float, str, type(None))
_FORMULA_STARTS = ("=", "+", "-", "@", "\t", "\r")


class Features:
    """A result as QGIS features: the input's attributes, then the result's own."""

    def __init__(self, result: Result, geometry: str, frame: Frame, log: Log) -> None:
        self._result, self._frame = result, frame
        self._types = {field: _type_of(field, column) for field, column in result.columns.items()}
        self.fields = QgsFields()
        #: Of the input's fields. They go into the style: a sink warns of each one on a field.
        self.aliases: dict[str, str] = {}
        self._kept = self._keep_attributes(log)
        for field, kind in self._types.items():
            created = new_field(field.name, kind)
            if kind is int:
                created.setLength(_INTEGER_WIDTH)
            self.fields.append(created)
        layout = result.origin.layout if result.origin else None
        self.crs = layout.crs if layout else QgsCoordinateReferenceSystem()
        if layout and not self.crs.isValid():
            self.crs = frame.assumed
        self.wkb_type = layout.wkb_type if layout else QgsWkbTypes.Type.NoGeometry
        if result.xy is not None:
            self.wkb_type = QgsWkbTypes.Type.Point
        elif result.shapes is not None:
            areas = geometry == "polygon"
            self.wkb_type = (
                QgsWkbTypes.Type.MultiPolygon if areas else QgsWkbTypes.Type.MultiLineString
            )
            if len(result) and shapely.has_z(result.shapes).all():
                self.wkb_type = QgsWkbTypes.addZ(self.wkb_type)
        elif result.origin and any(g.isMultipart() for g in result.origin.originals or ()):
            self.wkb_type = QgsWkbTypes.multiType(self.wkb_type)

    def __len__(self) -> int:
        return len(self._result)

    def _keep_attributes(self, log: Log) -> list[int]:
        origin = self._result.origin
        if origin is None or self._result.rows is None:
            return []
        own = {field.name for field in self._result.columns}
        present = {heading.lower() for heading in origin.headings}
        kept, replaced = [], []
        for column, field in enumerate(map(QgsField, _fields_of(origin))):
            name = field.name().lower()
            if split_heading(name)[0] in own:
                replaced.append(field.name())
            elif _RESERVED.get(name) not in present:
                field.setName(_RESERVED.get(name, field.name()))
                while self.fields.lookupField(field.name()) >= 0:
                    field.setName(field.name() + "_")
                if field.alias():
                    self.aliases[field.name()] = field.alias()
                field.setAlias("")
                field.setComment("")
                self.fields.append(field)
                kept.append(column)
        if replaced:
            text = tr("{layer}: in the output, results replace its fields {fields}.")
            log.note(text.format(layer=origin.title, fields=", ".join(replaced)))
        return kept

    @property
    def suits_bulk(self) -> bool:
        """Many points or bare rows, of plain values."""
        kinds = QgsWkbTypes.Type
        bare = self._result.xy is not None or self.wkb_type == kinds.NoGeometry
        plain = all(isinstance(v, _PLAIN) for column in self._inherited for v in column)
        return len(self._result) >= LEAST_ROWS and bare and plain and can_index()

    @cached_property
    def _inherited(self) -> list[NDArray[np.object_]]:
        rows = self._result.origin.rows if self._result.origin else ()
        return [objects(row[n] for row in rows) for n in self._kept]

    def _blocks(self, progress: Progress) -> Iterator[tuple[slice, list[list[Any]]]]:
        """Some rows at a time, with each field's values."""
        result = self._result
        for start in range(0, len(result), _BLOCK):
            progress(start / len(result))
            block = slice(start, start + _BLOCK)
            rows = block if result.rows is None else result.rows[block]
            own = (
                _values(result.columns[field][block], kind) for field, kind in self._types.items()
            )
            yield block, [*(column[rows].tolist() for column in self._inherited), *own]

    def write_in_bulk(self, path: Path, progress: Progress) -> None:
        """Into the empty layer that a sink has left in a GeoPackage."""
        xy = self._result.xy
        blocks = (
            (columns, None if xy is None else self._frame.move(xy[block], self.crs, back=True))
            for block, columns in self._blocks(progress)
        )
        fill_layer(path, self.fields.names(), blocks)

    def write(self, sink: QgsFeatureSink, progress: Progress, as_csv: bool) -> None:
        result, feature = self._result, QgsFeature(self.fields)
        for block, columns in self._blocks(progress):
            rows = [0] * len(columns[0]) if result.rows is None else result.rows[block].tolist()
            for values, geometry in zip(zip(*columns), self._geometries(block, rows)):
                feature.setAttributes(list(map(_inert, values) if as_csv else values))
                feature.setGeometry(geometry)
                if not sink.addFeature(feature, QgsFeatureSink.Flag.FastInsert):
                    raise unwritten_row(sink.lastError())
        if not sink.flushBuffer():
            raise unwritten_row(sink.lastError())

    def _geometries(self, block: slice, rows: list[int]) -> Iterator[QgsGeometry]:
        result, nothing = self._result, QgsGeometry()
        if result.xy is not None:
            first, position = groups(*result.xy[block].T)
            places = self._frame.move(result.xy[block][first], self.crs, back=True).tolist()
            points = [
                QgsGeometry.fromPointXY(QgsPointXY(x, y)) if x == x else nothing for x, y in places
            ]
            return (points[n] for n in position.tolist())
        if result.shapes is not None:
            xyz = shapely.get_coordinates(result.shapes[block], include_z=True)
            xyz[:, :2] = self._frame.move(xyz[:, :2], self.crs, back=True)
            shapes = shapely.set_coordinates(result.shapes[block].copy(), xyz)
            dimensions = 3 if QgsWkbTypes.hasZ(self.wkb_type) else 2
            geometries = [
                geometry_of(wkb)
                for wkb in shapely.to_wkb(shapes, output_dimension=dimensions, flavor="iso")
            ]
        elif result.origin is None or result.origin.originals is None:
            return (nothing for _ in rows)
        else:
            geometries = [QgsGeometry(result.origin.originals[row]) for row in rows]
        if QgsWkbTypes.isMultiType(self.wkb_type):
            for geometry in geometries:
                geometry.convertToMultiType()
        return iter(geometries)


def geometry_of(wkb: bytes | None) -> QgsGeometry:
    geometry = QgsGeometry()
    if wkb is not None:
        geometry.fromWkb(wkb)
    return geometry


def _fields_of(table: Any) -> list[QgsField]:
    """A sheet has no typed fields: its cells are kept as text."""
    return (
        table.layout.fields
        if table.layout
        else [new_field(heading, str) for heading in table.headings]
    )


def _type_of(field: Field, column: NDArray[Any]) -> type:
    if field.kind is Kind.ID:
        return str if any(isinstance(value, str) for value in column) else int
    if field.kind in (Kind.INTEGER, Kind.YES_NO):
        return int
    return float if field.kind in (Kind.NUMBER, Kind.CHAINAGE) else str


def _values(column: NDArray[Any], kind: type) -> list[Any]:
    """Python's own values, since a sink silently drops a row that holds numpy's."""
    if column.dtype.kind in "fiub" and kind is not str:
        finite = np.isfinite(column)
        own = np.where(finite, column, 0).astype(np.int64 if kind is int else float)
        return list(own.tolist() if finite.all() else only_where(finite, own).tolist())
    values = column.tolist()
    if set(map(type, values)) <= {kind, type(None)} and kind is not float:
        return list(values)
    return [None if value is None or value != value else kind(value) for value in values]


def _inert(value: Any) -> Any:
    """Text that a spreadsheet would take for a formula gets the mark that keeps it text."""
    return (
        f"'{value}"
        if isinstance(value, str) and len(value) > 1 and value.startswith(_FORMULA_STARTS)
        else value
    )
