"""A large result in a GeoPackage, read column by column in a fraction of the time and memory."""

from __future__ import annotations

import sqlite3
from typing import Any

import numpy as np
from numpy.typing import NDArray
from qgis.core import QgsField, QgsGeometry, QgsVectorLayer

from ...schema.log import Progress
from ...schema.parsing.column_rows import ColumnRows
from ...schema.records import Table
from ...schema.result import objects
from ..frame import defined
from ..outputs.bulk_writing import LEAST_ROWS
from ..outputs.writer import geometry_of
from ..sqlite_files import opened, quoted
from .reader import MOST_FEATURES, Layout, file_of

_BLOCK = 10_000
_PLAIN = ("integer", "integer64", "real", "string")
#: The bytes of a geometry's envelope, by the kind that its header names.
_ENVELOPES = (0, 32, 48, 48, 64)


def read_in_bulk(title: str, layer: QgsVectorLayer, progress: Progress) -> Table | None:
    """None unless the file holds just what the layer shows, in plain types."""
    path, name = file_of(layer)
    fields = [QgsField(field) for field in layer.fields()]
    if (
        path is None
        or path.suffix.lower() != ".gpkg"
        or not LEAST_ROWS <= layer.featureCount() <= MOST_FEATURES
        or layer.subsetString()
        or layer.isEditable()
        or layer.primaryKeyAttributes() != [0]
        or len(fields) != len(layer.dataProvider().fields())
        or any(field.typeName().lower() not in _PLAIN for field in fields)
    ):
        return None
    try:
        with opened(path) as store:
            listed = "SELECT table_name, column_name FROM gpkg_contents LEFT JOIN gpkg_geometry_columns USING (table_name)"
            found = [
                row
                for row in store.execute(listed)
                if row[0] == name or (not name and row[0] != "layer_styles")
            ]
            if len(found) != 1:
                return None
            *columns, blobs = _columns(store, found[0][0], found[0][1], fields, progress)
    except (sqlite3.Error, ValueError):
        return None
    # The storeys and scenarios of a place share its geometry.
    shapes = {blob: _geometry(blob) for blob in set(blobs.tolist())}
    layout = Layout(fields, defined(layer.sourceCrs()), layer.wkbType())
    originals = [shapes[blob] for blob in blobs.tolist()]
    return Table(
        title,
        [f.name() for f in fields],
        ColumnRows(columns),
        columns[0].tolist(),
        None,
        layout,
        originals,
    )


def _columns(
    store: sqlite3.Connection,
    table: str,
    geometry: str | None,
    fields: list[QgsField],
    progress: Progress,
) -> list[NDArray[Any]]:
    names = [
        *(quoted(field.name()) for field in fields),
        quoted(geometry) if geometry else "NULL",
    ]
    rows = store.execute(f"SELECT {', '.join(names)} FROM {quoted(table)}")  # nosec B608
    floats = [*(field.typeName().lower() == "real" for field in fields), False]
    blocks: list[list[NDArray[Any]]] = [[] for _ in names]
    # Equal values are held once.
    known: list[dict[Any, Any]] = [{} for _ in names]
    while block := rows.fetchmany(_BLOCK):
        progress(0.0)
        for own, seen, values, is_float in zip(blocks, known, zip(*block), floats):
            own.append(
                np.array(values, dtype=float)
                if is_float
                else objects(map(seen.setdefault, values, values))
            )
    return [np.concatenate(blocks.pop(0)) for _ in names]


def _geometry(blob: bytes | None) -> QgsGeometry:
    return geometry_of(blob[8 + _ENVELOPES[blob[3] >> 1 & 7] :] if blob else None)
