"""Reading the files that QGIS's providers misread: sheets, and layers in GBK."""

from __future__ import annotations

import io
import re
import struct
import uuid
import zipfile
import zlib
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...schema.account import Entry
from ...schema.field import Field
from ...schema.log import InputError, Log
from ...schema.parsing.sheets import decode, encoding_of, find_table, split_text
from ...schema.records import Table
from ...schema.text import tr
from .file_kinds import SHEET_SUFFIXES, text_format_of
from .file_kinds import TEXT_SUFFIXES as TEXT_SUFFIXES
from .workbooks import Rows, read_workbook

_SNIFFED_BYTES = 5_000_000
_LARGEST_SHEET = 200_000_000
_STYLES = "xl/styles.xml"
#: The lone h of a format such as ``yyyy/m/d h:mm``.
_SHORT_HOUR = re.compile(rb'(formatCode="[^"h]*(?:yy|dd)[^"h]*)h(?!h)', re.IGNORECASE)


def read_sheet(
    title: str, path: Path, sheet: str | None, fields: Iterable[Field], log: Log | None = None
) -> Table:
    """The table of a text file or a workbook; of one ``sheet`` of it, if that is named."""
    fields, log = tuple(fields), log or Log()
    sheets = cells_of(title, path, fields, log)
    if list(sheets) == [""]:
        return find_table(title, list(sheets.values()), fields, log)
    if others := [name for name, rows in sheets.items() if sheet not in (None, name) and rows]:
        text = tr("{layer}: only the sheet “{name}” is given, so these are not used: {others}.")
        log.note(text.format(layer=title, name=sheet, others=", ".join(others)))
    for name in others:
        log.account.enter(Entry(title, tr("sheet “{name}”").format(name=name)))
        del sheets[name]
    return find_table(title, list(sheets.values()), fields, log, list(sheets))


def cells_of(
    title: str, path: Path, fields: Sequence[Field], log: Log | None = None
) -> dict[str, Rows]:
    """Each sheet's rows. A text file has one with no name, and is split where ``fields`` show."""
    if path.stat().st_size > _LARGEST_SHEET:
        raise InputError(
            tr("{layer} is over 200 MB. Split it, or save it as a GeoPackage.").format(layer=title)
        )
    log = log or Log()
    if known := text_format_of(path):
        log.note(tr("it is read as {format}.").format(format=tr(known.name)), title)
        return known.sheets(title, decode(path.read_bytes()), log)
    if path.suffix.lower() in SHEET_SUFFIXES:
        return _sheets(title, path, log)
    return {"": split_text(title, path.read_bytes(), tuple(fields))}


def sheet_names(title: str, path: Path) -> list[str]:
    """Of a workbook's sheets that hold anything."""
    sheets = cells_of(title, path, ())
    return [
        name for name, rows in sheets.items() if any(c is not None for row in rows for c in row)
    ]


def _sheets(title: str, path: Path, log: Log) -> dict[str, Rows]:
    if path.suffix.lower() in (".xlsx", ".xlsm"):
        with suppress(ImportError):
            return read_workbook(title, path, log)
    warn_of_gdal(title, log)
    options = {f"OGR_{driver}_HEADERS": "DISABLE" for driver in ("XLSX", "XLS", "ODS")}
    with configured(options), _with_hours(path) as readable, _reading(title):
        book = open_vectors(title, readable)
        return {
            layer.GetName(): [[f.GetField(n) for n in range(f.GetFieldCount())] for f in layer]
            for layer in map(book.GetLayer, range(book.GetLayerCount()))
        }


def warn_of_gdal(title: str, log: Log) -> None:
    text = tr(
        "it is read by GDAL, which cannot see per cent formats, merged cells, hidden rows, durations "
        "or the 1904 date system. Check those, or give a whole XLSX file, with openpyxl installed."
    )
    log.warn(text, title)


@contextmanager
def _reading(title: str) -> Iterator[None]:
    """GDAL raises its errors, or only records them, as the QGIS round it has chosen."""
    gdal.ErrorReset()
    try:
        yield
        problem = gdal.GetLastErrorMsg() if gdal.GetLastErrorType() >= gdal.CE_Failure else ""
    except RuntimeError as error:
        problem = str(error)
    if problem:
        raise InputError(
            tr("{layer} cannot be read as a table: {problem}.").format(layer=title, problem=problem)
        )


@contextmanager
def _with_hours(path: Path) -> Iterator[Path | str]:
    """GDAL drops a date's time unless its format has ``hh``. Where needed, it gets a copy that does."""
    copy = _restyled(path)
    if copy is None:
        yield path
        return
    name = f"/vsimem/{uuid.uuid4().hex}{path.suffix}"
    gdal.FileFromMemBuffer(name, copy)
    try:
        yield name
    finally:
        gdal.Unlink(name)


def _restyled(path: Path) -> bytes | None:
    """None if nothing needs it, or if it is no sound XLSX file, which GDAL is left to judge."""
    copy = io.BytesIO()
    try:
        with zipfile.ZipFile(path) as book:
            styles, changes = _SHORT_HOUR.subn(rb"\1hh", book.read(_STYLES))
            if not changes:
                return None
            with zipfile.ZipFile(copy, "w", zipfile.ZIP_DEFLATED, compresslevel=1) as target:
                for name in book.namelist():
                    target.writestr(name, styles if name == _STYLES else book.read(name))
    except (OSError, KeyError, RuntimeError, zipfile.BadZipFile, zlib.error):
        return None
    return copy.getvalue()


def reread_text(
    title: str, path: Path
) -> tuple[list[str], dict[int, dict[int, str | None]]] | None:
    """A shapefile's headings, and its text by feature and column, if it is in GBK or UTF-8."""
    tables = [path.with_suffix(s) for s in (".dbf", ".DBF") if path.with_suffix(s).is_file()]
    if not tables:
        return None
    with tables[0].open("rb") as file:
        data = file.read(_SNIFFED_BYTES).ljust(32, b"\0")
    (start,) = struct.unpack_from("<H", data, 8)
    names = b" ".join(data[at : at + 11].split(b"\0")[0] for at in range(32, start - 31, 32))
    encoding = encoding_of(names + b" " + data[start:])
    if encoding is None:
        return None
    source = open_vectors(title, tables[0], f"ENCODING={encoding}")
    layer = source.GetLayer(0)
    texts = [n for n, field in enumerate(layer.schema) if field.GetType() == ogr.OFTString]
    rows = {feature.GetFID(): {n: _whole(feature.GetField(n)) for n in texts} for feature in layer}
    return [_whole(field.GetName()) or "" for field in layer.schema], rows


def reread_delimited(
    title: str, path: Path, headings: Sequence[str], fids: Sequence[int]
) -> tuple[list[str], dict[int, dict[int, str | None]]]:
    """As `reread_text`, for a CSV layer that QGIS has opened in the wrong encoding."""
    lines = [row for row in split_text(title, path.read_bytes(), ()) if any(row)]
    # The lines before the headings are those that the layer was told to skip.
    top, *body = lines[-len(fids) - 1 :] or [[]]
    shown = [n for n, name in enumerate(top) if name.lower() != "wkt" or name in headings]
    names = [top[n].strip() for n in shown]
    plain = [[name.isascii() and name for name in row] for row in (names, headings)]
    if len(body) != len(fids) or plain[0] != plain[1]:
        text = tr("{layer}: its text is garbled. Set the layer's encoding, or save it as UTF-8.")
        raise InputError(text.format(layer=title))
    return names, {
        fid: {column: row[n] for column, n in enumerate(shown) if n < len(row)}
        for fid, row in zip(sorted(fids), body)
    }


def _whole(text: str | bytes | None) -> str | None:
    """Without the half of a character that a field's width has cut."""
    data = text.encode("utf-8", "ignore") if isinstance(text, str) else text
    return None if data is None else data.decode("utf-8", "ignore")


def open_vectors(title: str, path: Path | str, *options: str) -> Any:
    try:
        source = gdal.OpenEx(str(path), gdal.OF_VECTOR, open_options=list(options))
    except RuntimeError:
        source = None
    if source is None:
        raise InputError(tr("{layer}: {path} cannot be opened.").format(layer=title, path=path))
    return source


@contextmanager
def configured(options: dict[str, str]) -> Iterator[None]:
    before = {key: gdal.GetThreadLocalConfigOption(key, None) for key in options}
    try:
        for key, value in options.items():
            gdal.SetThreadLocalConfigOption(key, value)
        yield
    finally:
        for key, value in before.items():
            gdal.SetThreadLocalConfigOption(key, value)
