"""What kind of file a path holds, by its suffix and by its first bytes."""

from __future__ import annotations

import re
from pathlib import Path

from ...reading.text_formats import OPENING_BYTES, TextFormat, format_of
from ...schema.log import InputError
from ...schema.parsing.delimited import decode
from ...schema.text import later, tr

TEXT_SUFFIXES = (".csv", ".tsv", ".txt")
SHEET_SUFFIXES = (".xlsx", ".xlsm", ".xls", ".ods")
_CONTROL = re.compile("[\x01-\x08\x0e-\x19\x1c-\x1f]")
#: How each kind of file opens, and what to say of it. The first that fits holds.
_OPENINGS = (
    (rb"%PDF", later("a PDF document. Ask for the table or the drawing that it was printed from")),
    (rb"AC10[0-9]{2}\x00", later("a DWG drawing. Save it as DXF")),
    (rb"\s*0\s+SECTION|AutoCAD Binary DXF", later("a DXF drawing, whose name must end in .dxf")),
    (rb"PK\x03.*xl/workbook\.bin", later("a binary workbook (XLSB). Save it as XLSX")),
    (rb"PK\x03.*(xl/|opendocument)", later("a workbook that is damaged, or lacks its suffix")),
    (rb"PK\x03.*word/|\{\\rtf", later("a Word document. Copy its table into a workbook")),
    (
        rb"PK\x03|Rar!|7z\xbc|\x1f\x8b",
        later("an archive, or a damaged workbook. Unpack it, or save it again"),
    ),
    (
        rb"\xd0\xcf\x11\xe0",
        later("an older or password-protected Office or WPS file. Save its table as XLSX"),
    ),
    (rb"SvanPC", later("a Svantek meter's own file. Export it from SvanPC++ as CSV")),
    (rb"\x89PNG|\xff\xd8\xff|GIF8", later("a picture")),
    (rb"II\*\x00|MM\x00\*", later("a raster")),
    (rb"SQLite format", later("a GeoPackage or a database that is damaged, or has no such layer")),
    (rb"\x00\x00\x27\x0a", later("a shapefile that is damaged, or lacks its .shx file")),
    (rb"\W{0,9}<(!doctype )?html", later("a web page. Open it in Excel, and save it as XLSX")),
    (rb"(\xef\xbb\xbf)?\s*<[?a-z]", later("XML that is damaged, or of a kind that is not read")),
    (rb"(\xef\xbb\xbf)?\s*\{\s*\"", later("JSON that is damaged, or is not GeoJSON")),
)


def opening_of(path: Path) -> bytes:
    """A file's first bytes; none where it cannot be read."""
    try:
        with path.open("rb") as file:
            return file.read(OPENING_BYTES)
    except (OSError, ValueError):
        return b""


def text_format_of(path: Path) -> TextFormat | None:
    """The instrument's or the design program's format that a file is in, if any."""
    return format_of(opening_of(path))


def is_table_file(path: Path) -> bool:
    """Whether the plugin reads its cells itself: a workbook, a text table or a known text format."""
    return path.suffix.lower() in TEXT_SUFFIXES + SHEET_SUFFIXES or bool(text_format_of(path))


def named_sheet(source: object) -> tuple[Path, str] | None:
    """The workbook and the sheet of ``a.xlsx|layername=2028``; None for any other source."""
    name, mark, sheet = source.partition("|layername=") if isinstance(source, str) else ("",) * 3
    is_book = mark and name.lower().endswith(SHEET_SUFFIXES) and opening_of(Path(name))
    return (Path(name), sheet) if is_book and "|" not in sheet else None


def is_plain_text(path: Path) -> bool:
    """Whether a file is text of no particular kind, which may hold a table."""
    opening = opening_of(path)
    text = decode(opening)
    if path.suffix.lower() in SHEET_SUFFIXES and not re.search("[,;\t]", text):
        return False
    return bool(text) and not seeming(opening) and len(_CONTROL.findall(text)) <= len(text) // 100


def seeming(opening: bytes) -> str:
    """What a file that opens so seems to be, as a source string; empty if nothing shows."""
    flags = re.DOTALL | re.IGNORECASE
    return next((text for start, text in _OPENINGS if re.match(start, opening, flags)), "")


def unreadable(title: str, path: Path) -> InputError:
    """The refusal of a file that is there, which says what it seems to be."""
    opening, known = opening_of(path), text_format_of(path)
    if known:
        kind = known.name
    elif not opening:
        kind = later("empty, or held by another program")
    elif path.suffix.lower() in SHEET_SUFFIXES and not seeming(opening):
        kind = later("no workbook, or one that is damaged or encrypted")
    elif is_plain_text(path):
        kind = later("plain text, with no geometry that QGIS knows")
    else:
        kind = seeming(opening) or later(
            "in a program's own binary format. Export it from that program"
        )
    text = tr("{layer}: {path} cannot be opened. It seems to be {kind}.")
    return InputError(text.format(layer=title, path=path, kind=tr(kind)))
