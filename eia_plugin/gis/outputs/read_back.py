"""Reading a written file back, since QGIS and GDAL report success even when the disk is full.

It imports without QGIS; only counting the rows of a layer that is no GeoPackage needs GDAL.
"""

from __future__ import annotations

import os
import sqlite3
import zipfile
import zlib
from pathlib import Path

from ...schema.log import InputError
from ...schema.text import tr
from ..sqlite_files import opened, quoted
from .places import Place

_ARCHIVES = (".xlsx", ".docx", ".ods", ".qgz", ".zip")
#: How a whole file of each kind ends, but for white space.
_ENDINGS = {
    ".png": b"IEND\xaeB`\x82",
    ".html": b"</html>",
    ".qml": b"</qgis>",
    ".dxf": b"EOF",
    ".geojson": b"]\n}",
    ".kml": b"</kml>",
    ".gml": b"FeatureCollection>",
    ".prj": b"]",
}
#: A whole file of these kinds may be empty: it has no rows, no CRS, or nothing left to write.
_MAY_BE_EMPTY = (".geojsonl", ".geojsons", ".qpj", "-wal", "-shm", "-journal")


def not_whole(path: Path, output: str = "") -> InputError:
    """The refusal of a file that did not read back as it was written."""
    text = tr(
        "{path} could not be written whole, so no earlier result is replaced. The disk may be "
        "full, or its format may not hold these rows."
    )
    return InputError(f"{output}: " * bool(output) + text.format(path=path.name))


def is_whole(path: Path) -> bool:
    """Whether a file has reached the disk, and is complete as far as its format can tell."""
    if path.is_dir():
        return all(map(is_whole, path.iterdir()))
    suffix = path.suffix.lower()
    try:
        with path.open("r+b") as file:
            os.fsync(file.fileno())
            file.seek(max(path.stat().st_size - 100, 0))
            tail = file.read().replace(b"\r\n", b"\n")
        if not tail:
            return path.name.endswith(_MAY_BE_EMPTY)
        if suffix in _ARCHIVES:
            with zipfile.ZipFile(path) as archive:
                return archive.testzip() is None
        if suffix == ".gpkg":
            with opened(path, "rw") as store:
                return store.execute("PRAGMA quick_check(1)").fetchall() == [("ok",)]
    except (OSError, EOFError, zipfile.BadZipFile, zlib.error, sqlite3.Error):
        return False
    if suffix == ".csv":
        return tail.endswith(b"\n")
    return tail.rstrip().endswith(_ENDINGS.get(suffix, b""))


def holds(place: Place, rows: int) -> bool:
    """Whether a layer reads back with all its rows; in a GeoPackage, with its style too."""
    if not place.is_geopackage:
        # A drawing splits a feature into its parts, and a sheet's headings may count as a row.
        return rows == 0 or _rows_read(place.path, rows) >= rows
    try:
        with opened(place.path, "rw") as store:
            ((name,),) = store.execute("SELECT f_table_name FROM layer_styles").fetchall()
            ((found,),) = store.execute(f"SELECT count(*) FROM {quoted(name)}").fetchall()  # nosec B608
    except (sqlite3.Error, ValueError):
        return False
    return bool(found == rows)


def _rows_read(path: Path, written: int) -> int:
    from osgeo import gdal

    if path.suffix.lower() == ".sql":  # GDAL writes such a dump, and cannot read one.
        return written
    if path.suffix.lower() == ".shp" and not path.exists():  # A table has no shapes to store.
        path = path.with_suffix(".dbf")
    gdal.ErrorReset()
    try:
        source = gdal.OpenEx(str(path), gdal.OF_VECTOR)
        layers = map(source.GetLayer, range(source.GetLayerCount()))
        count = sum(1 for layer in layers for _ in layer)
    except (RuntimeError, AttributeError):
        return 0
    return 0 if gdal.GetLastErrorType() >= gdal.CE_Failure else count
