"""Reading the files that QGIS's providers misread: sheets, and layers in GBK."""

from __future__ import annotations

import struct
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from osgeo import gdal, ogr

from ...reading.meters.exports import with_meters_tidied
from ...schema.account import Entry
from ...schema.field import Field
from ...schema.fields.route import STAKE
from ...schema.log import InputError, Log
from ...schema.parsing.charsets import guess_encoding
from ...schema.parsing.sheets import decode, encoding_of, find_table, split_text
from ...schema.parsing.sizes import check_size
from ...schema.parsing.withdrawn import current_sheets
from ...schema.records import Table
from ...schema.text import tr
from .file_kinds import SHEET_SUFFIXES as SHEET_SUFFIXES
from .file_kinds import TEXT_SUFFIXES as TEXT_SUFFIXES
from .file_kinds import is_plain_text, opening_of, text_format_of, unreadable
from .workbooks import Rows, read_workbook

_SNIFFED_BYTES = 5_000_000
_LARGEST_SHEET = 200_000_000
_ZIP, _COMPOUND_FILE = b"PK\x03\x04", b"\xd0\xcf\x11\xe0"


def read_sheet(
    title: str, path: Path, sheet: str | None, fields: Iterable[Field], log: Log | None = None
) -> Table:
    """The table of a text file or a workbook; of one ``sheet`` of it, if that is named."""
    fields, log = tuple(fields), log or Log()
    sheets = cells_of(title, path, fields, log, of_stakes=STAKE in fields)
    if list(sheets) == [""]:
        return find_table(title, list(sheets.values()), fields, log)
    if sheet is not None and sheet not in sheets:
        text = tr("{layer} has no sheet “{name}” that is shown. It has: {names}.")
        raise InputError(text.format(layer=title, name=sheet, names=", ".join(sheets)))
    if others := [name for name, rows in sheets.items() if sheet not in (None, name) and rows]:
        text = tr("{layer}: only the sheet “{name}” is given, so these are not used: {others}.")
        log.note(text.format(layer=title, name=sheet, others=", ".join(others)))
    for name in others:
        log.account.enter(Entry(title, tr("sheet “{name}”").format(name=name)))
        del sheets[name]
    return find_table(title, list(sheets.values()), fields, log, list(sheets))


def read_each_sheet(title: str, path: Path, fields: Sequence[Field], log: Log) -> list[Table]:
    """A table for each sheet that holds anything. Of several, each is titled with its sheet's name."""
    sheets = {name: rows for name, rows in cells_of(title, path, fields, log).items() if any(rows)}
    if len(sheets) < 2:
        return [find_table(title, list(sheets.values()), fields, log, list(sheets))]
    current = current_sheets(title, list(sheets), log)
    return [
        find_table(f"{title[:-1]}/{name}”", [rows], fields, log, [name])
        for name, rows in sheets.items()
        if name in current
    ]


def cells_of(
    title: str, path: Path, fields: Sequence[Field], log: Log | None = None, of_stakes: bool = False
) -> dict[str, Rows]:
    """Each sheet's rows, whatever the file's suffix says. A text file has one, with no name."""
    if path.stat().st_size > _LARGEST_SHEET:
        raise InputError(
            tr("{layer} is over 200 MB. Split it, or save it as a GeoPackage.").format(layer=title)
        )
    log, opening = log or Log(), opening_of(path)
    if known := text_format_of(path):
        log.note(tr("it is read as {format}.").format(format=tr(known.name)), title)
        return known.sheets(title, decode(path.read_bytes(), title, log), log)
    if opening.startswith(_ZIP):
        sheets = read_workbook(title, path, log, of_stakes)
    elif opening.startswith(_COMPOUND_FILE):
        sheets = _old_workbook(title, path, log)
    elif is_plain_text(path) or not path.stat().st_size:
        sheets = {"": split_text(title, path.read_bytes(), fields, log)}
    else:
        raise unreadable(title, path)
    return with_meters_tidied(title, sheets, log)


def sheet_names(title: str, path: Path) -> list[str]:
    """Of a workbook's sheets that hold anything."""
    return [name for name, rows in cells_of(title, path, ()).items() if any(rows)]


def _old_workbook(title: str, path: Path, log: Log) -> dict[str, Rows]:
    with configured({"OGR_XLS_HEADERS": "DISABLE"}), _reading(title):
        book = open_vectors(title, path)
        layers = [book.GetLayer(number) for number in range(book.GetLayerCount())]
        check_size(title, sum(own.GetFeatureCount() * len(own.schema) for own in layers))
        warn_of_gdal(title, log)
        sheets = {
            layer.GetName(): [[f.GetField(n) for n in range(f.GetFieldCount())] for f in layer]
            for layer in layers
        }
    return {
        name: [row if any(cell is not None for cell in row) else [] for row in rows]
        for name, rows in sheets.items()
    }


def warn_of_gdal(title: str, log: Log) -> None:
    text = tr(
        "it is read by GDAL, which cannot see per cent formats, merged cells, hidden rows, durations "
        "or the 1904 date system. Check those, or give a whole XLSX file."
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


def reread_text(
    title: str, path: Path, log: Log | None = None
) -> tuple[list[str], dict[int, dict[int, str | None]]] | None:
    """A shapefile's headings, and its text by feature and column, if it is in GBK or UTF-8."""
    tables = [path.with_suffix(s) for s in (".dbf", ".DBF") if path.with_suffix(s).is_file()]
    if not tables:
        return None
    with tables[0].open("rb") as file:
        data = file.read(_SNIFFED_BYTES).ljust(32, b"\0")
    (start,) = struct.unpack_from("<H", data, 8)
    names = b" ".join(data[at : at + 11].split(b"\0")[0] for at in range(32, start - 31, 32))
    if encoding_of(text := names + b" " + data[start:]) is None:
        return None
    encoding = guess_encoding(title, text, log or Log()).upper()
    source = open_vectors(title, tables[0], f"ENCODING={encoding}")
    layer = source.GetLayer(0)
    texts = [n for n, field in enumerate(layer.schema) if field.GetType() == ogr.OFTString]
    rows = {feature.GetFID(): {n: _whole(feature.GetField(n)) for n in texts} for feature in layer}
    return [_whole(field.GetName()) or "" for field in layer.schema], rows


def reread_delimited(
    title: str, path: Path, headings: Sequence[str], fids: Sequence[int], log: Log | None = None
) -> tuple[list[str], dict[int, dict[int, str | None]]]:
    """As `reread_text`, for a CSV layer that QGIS has opened in the wrong encoding."""
    lines = [row for row in split_text(title, path.read_bytes(), (), log) if any(row)]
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
    if source is None and Path(path).is_file():
        raise unreadable(title, Path(path))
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
