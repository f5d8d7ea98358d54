"""What a file holds, as a digest that does not change when it is only opened, copied or moved."""

from __future__ import annotations

import hashlib
import json
import marshal
import re
import sqlite3
from contextlib import suppress
from pathlib import Path
from typing import Any
from xml.sax.saxutils import unescape  # nosec B406

from osgeo import gdal

from ...assessment.cache import checksum, digest_of
from ...reading.cad.references import references_of
from ...schema.parsing.column_rows import ColumnRows
from ...schema.records import Table
from ...schema.result import objects
from ..outputs.places import Place
from ..sqlite_files import opened, quoted
from .file_kinds import text_format_of
from .route_layers import other_half

#: The parts of a run's record that no later tool reads, but for the report.
_ABOUT_THE_RUN = (
    "run",
    "version",
    "warnings",
    "notes",
    "unverified",
    "account",
    "messages",
    "guesses",
)
#: Files beside a layer that QGIS makes or changes when it only looks at it.
_INCIDENTAL = (".aux.xml", ".ovr", "-wal", "-shm", "-journal", ".qix", ".sbn", ".sbx")


def content_of(place: Place, with_settings: bool = True) -> str:
    """The digest of a layer's rows and its record; or else of the file and those that belong to it."""
    if place.is_geopackage:
        with suppress(sqlite3.Error, ValueError), opened(place.path) as store:
            listed = "SELECT table_name FROM gpkg_contents WHERE table_name != 'layer_styles'"
            names = [name for (name,) in store.execute(listed)]
            wanted = [name for name in names if name.lower() == (place.layer or name).lower()]
            if wanted:
                return digest_of([_layer_content(store, name, with_settings) for name in wanted])
    paths = [path for path in place.files() if not path.name.lower().endswith(_INCIDENTAL)]
    paths += [place.path.with_suffix(end) for end in (".prj", ".csvt", ".dat", ".map", ".mid")]
    paths += filter(None, [other_half(place.path)])
    paths += references_of(place.path)
    more, grid = _as_grid(place.path)
    paths += [path for path in more if not path.name.lower().endswith(_INCIDENTAL)]
    return digest_of([grid, *(checksum(path) for path in dict.fromkeys(paths) if path.is_file())])


def _as_grid(path: Path) -> tuple[list[Path], list[Any]]:
    """A raster's files, and what places and scales it. That may lie in a file that QGIS rewrites."""
    kinds = gdal.OF_RASTER | (gdal.OF_VECTOR if path.suffix.lower() == ".vrt" else 0)
    # GDAL takes surveyed points for a grid of XYZ, and prints an error when it opens them.
    if gdal.IdentifyDriverEx(str(path), kinds) is None or text_format_of(path):
        return [], []
    with suppress(RuntimeError, AttributeError):
        source = gdal.OpenEx(str(path), kinds)
        bands = map(source.GetRasterBand, range(1, source.RasterCount + 1))
        scales = [
            repr((b.GetNoDataValue(), b.GetScale() or 1.0, b.GetOffset() or 0.0)) for b in bands
        ]
        # The CRS's text differs between versions of GDAL, but its name does not.
        crs = source.GetSpatialRef() and source.GetSpatialRef().GetName()
        return list(map(Path, source.GetFileList())), [source.GetGeoTransform(), crs, scales]
    return [], []


def _layer_content(store: sqlite3.Connection, name: str, with_settings: bool) -> list[Any]:
    digest, rows = hashlib.sha256(), store.execute(f"SELECT * FROM {quoted(name)}")  # nosec B608
    while block := rows.fetchmany(2000):
        # Version 2 writes equal values alike on every system, ten times as fast as `repr`.
        digest.update(marshal.dumps(block, 2))
    crs = store.execute(
        "SELECT definition, min_x * (data_type LIKE '%grid%'), min_y * (data_type LIKE '%grid%') "
        "FROM gpkg_contents LEFT JOIN gpkg_spatial_ref_sys USING (srs_id) WHERE table_name = ?",
        [name],
    ).fetchall()
    ignored = (*_ABOUT_THE_RUN, *["settings"] * (not with_settings))
    record = {key: value for key, value in _record(store, name).items() if key not in ignored}
    return [[column[0] for column in rows.description], digest.hexdigest(), crs, record]


def _record(store: sqlite3.Connection, layer: str) -> dict[str, Any]:
    """The record of its run that a layer's saved style holds; empty if it has none."""
    with suppress(sqlite3.Error, ValueError):
        styles = "SELECT styleQML FROM layer_styles WHERE f_table_name = ? AND useAsDefault"
        for (style,) in store.execute(styles, [layer]):
            for option in re.findall(r'<Option (?:[\w-]+="[^"]*" ?)+/>', style or ""):
                if ' name="eia/run"' in option and (value := re.search(' value="([^"]*)"', option)):
                    return dict(json.loads(unescape(value[1], {"&quot;": '"', "&#xa;": "\n"})))
    return {}


def _only_layer(store: sqlite3.Connection) -> str:
    listed = "SELECT table_name FROM gpkg_contents WHERE table_name != 'layer_styles'"
    return str(store.execute(listed).fetchone()[0])


def attributes_in(path: Path) -> Table:
    """The rows of a result's GeoPackage, without their shapes. It leaves the file's bytes alone."""
    with opened(path) as store:
        name = _only_layer(store)
        found = store.execute(f"SELECT * FROM {quoted(name)}")  # nosec B608
        headings, rows = [column[0] for column in found.description], found.fetchall()
        columns = [objects(row[n] for row in rows) for n in range(len(headings))]
        fids = range(len(rows))
        return Table(name, headings, ColumnRows(columns), fids, provenance=_record(store, name))


def has_rows(path: Path, where: str) -> bool | None:
    """Whether any row of a result meets one of the plugin's own conditions; None if it lacks the field."""
    with suppress(sqlite3.OperationalError), opened(path) as store:
        found = store.execute(f"SELECT 1 FROM {quoted(_only_layer(store))} WHERE {where} LIMIT 1")  # nosec B608
        return found.fetchone() is not None
    return None


def reaches_a_network(path: Path) -> bool:
    """Whether a file only tells GDAL where to fetch its data from."""
    with path.open("rb") as file:
        head = file.read(1_000_000)
    if re.search(
        rb"<(GDAL_W|WCS_GDAL|OGRWFS|WMS_Capab|WMT_MS|TileMap)|gdal_streamed_alg", head[:4096]
    ):
        return True
    is_virtual = re.search(rb"<(VRTDataset|OGRVRTDataSource)", head[:4096])
    source = rb"<(SourceFilename|SourceDataset|SrcDataSource)[^>]*>\s*(/vsi|[A-Za-z]\w+:)"
    return bool(is_virtual and re.search(source, head))
