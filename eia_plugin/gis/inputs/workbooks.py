"""The cells of an XLSX or ODS workbook, as the spreadsheet shows them."""

from __future__ import annotations

import zipfile
import zlib
from pathlib import Path
from typing import IO
from xml.parsers.expat import ExpatError

from ...schema.log import Log
from .books.archive import Archive
from .books.cells import Book, Rows, shown
from .books.ods import CONTENT, read_ods
from .books.xlsx import read_xlsx
from .file_kinds import unreadable

__all__ = ["Rows", "read_workbook", "sheets_in", "shown"]

#: What a damaged zip, damaged XML, or a part or a value that is not as it must be raises.
_DAMAGE = (
    *(zipfile.BadZipFile, zlib.error, ExpatError, EOFError, OSError, RuntimeError),
    *(LookupError, ValueError, OverflowError),
)


def read_workbook(title: str, path: Path, log: Log, of_stakes: bool = False) -> dict[str, Rows]:
    """The rows of each sheet that is not hidden. One ``of_stakes`` may have fewer than others."""
    try:
        with path.open("rb") as file:
            sheets = sheets_in(title, file, log, of_stakes)
    except OSError:
        sheets = None
    if sheets is None:
        raise unreadable(title, path)
    return sheets


def sheets_in(
    title: str, file: IO[bytes], log: Log, of_stakes: bool = False
) -> dict[str, Rows] | None:
    """As `read_workbook`; None if the file is damaged, or no workbook. May raise `InputError`."""
    book = Book(title, log, of_stakes)
    try:
        archive = Archive(title, file)
        (read_ods if CONTENT in archive else read_xlsx)(archive, book)
    except _DAMAGE:
        return None
    return book.sheets
