"""The rows of a large result, put straight into the empty GeoPackage layer that QGIS has made."""

from __future__ import annotations

import sqlite3
from collections.abc import Iterable, Sequence
from contextlib import closing
from functools import cache
from pathlib import Path
from typing import Any, Optional

import numpy as np

from ...geometry.arrays import Floats
from ...schema.log import InputError
from ...schema.text import tr
from ..sqlite_files import quoted

#: A smaller layer is read and written through QGIS, which then takes about a second.
LEAST_ROWS = 5000
#: A point as a GeoPackage holds it: a header with no envelope, and then its WKB.
_POINT = np.dtype(
    [("head", "S4"), ("srs", "<i4"), ("order", "u1"), ("kind", "<u4"), ("xy", "<f8", 2)]
)
#: Some rows: a list of values for each field, and their points, if they have any.
Block = tuple[list[list[Any]], Optional[Floats]]


@cache
def can_index() -> bool:
    """Whether this Python's SQLite can fill a spatial index."""
    with closing(sqlite3.connect(":memory:")) as store:
        return ("ENABLE_RTREE",) in store.execute("PRAGMA compile_options").fetchall()


def fill_layer(path: Path, names: Sequence[str], blocks: Iterable[Block]) -> None:
    """The file is a draft that holds only this layer, so it needs no journal."""
    try:
        with closing(sqlite3.connect(path)) as store:
            store.executescript(
                "PRAGMA journal_mode=OFF; PRAGMA synchronous=OFF; PRAGMA cache_size=-20000"
            )
            _fill(store, names, blocks)
            store.commit()
    except (sqlite3.Error, OverflowError) as problem:
        raise unwritten_row(problem) from None


def unwritten_row(problem: object) -> InputError:
    """The refusal to go on when a layer does not take a row."""
    return InputError(tr("A row could not be written: {problem}").format(problem=problem))


def _fill(store: sqlite3.Connection, names: Sequence[str], blocks: Iterable[Block]) -> None:
    listed = "SELECT table_name, column_name, c.srs_id FROM gpkg_contents c LEFT JOIN gpkg_geometry_columns USING (table_name)"
    ((table, geometry, srs),) = store.execute(listed)
    # They keep the index and the count, row by row, with functions that only GDAL has.
    own = "SELECT name, sql FROM sqlite_master WHERE type = 'trigger' AND tbl_name = ?"
    triggers = store.execute(own, [table]).fetchall()
    for name, _ in triggers:
        store.execute(f"DROP TRIGGER {quoted(name)}")
    tables = {name for (name,) in store.execute("SELECT name FROM sqlite_master")}
    columns, index = [*names, *[geometry] * bool(geometry)], f"rtree_{table}_{geometry}"
    insert = f"INSERT INTO {quoted(table)} ({', '.join(map(quoted, columns))}) VALUES ({', '.join('?' * len(columns))})"  # nosec B608
    count, corners = 0, []
    for values, xy in blocks:
        store.executemany(insert, zip(*values, *([] if xy is None else [_points(xy, srs)])))
        if xy is not None and len(row := np.flatnonzero(~np.isnan(xy[:, 0]))):
            corners += [xy[row].min(axis=0), xy[row].max(axis=0)]
            boxes = zip((count + 1 + row).tolist(), *xy[row].T.tolist())
            if index in tables:
                store.executemany(f"INSERT INTO {quoted(index)} VALUES (?1, ?2, ?2, ?3, ?3)", boxes)  # nosec B608
        count += len(values[0])
    if corners:
        extent = "UPDATE gpkg_contents SET min_x = ?, min_y = ?, max_x = ?, max_y = ?"
        store.execute(
            extent, [*np.min(corners, axis=0).tolist(), *np.max(corners, axis=0).tolist()]
        )
    if "gpkg_ogr_contents" in tables:
        store.execute("UPDATE gpkg_ogr_contents SET feature_count = ?", [count])
    for _, statement in triggers:
        store.execute(statement)


def _points(xy: Floats, srs: int) -> list[bytes | None]:
    points = np.zeros(len(xy), dtype=_POINT)
    points["head"], points["srs"], points["xy"] = b"GP\0\1", srs, xy
    points["order"] = points["kind"] = 1
    blobs = points.view(f"V{_POINT.itemsize}").astype(object)
    blobs[np.isnan(xy[:, 0])] = None
    return list(blobs.tolist())
