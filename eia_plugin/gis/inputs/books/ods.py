"""The cells of an OpenDocument spreadsheet."""

from __future__ import annotations

import datetime
import re
from typing import Any

from ....schema.parsing.sizes import check_size
from .archive import Archive, Attributes, local, parse
from .cells import Book, number_in, shown

CONTENT = "content.xml"
_CELLS = ("table-cell", "covered-table-cell")
_DURATION = re.compile(r"P(?:([0-9]{1,6})D)?T([0-9]{1,7})H([0-9]{1,4})M([0-9.]{1,20})S")


def read_ods(archive: Archive, book: Book) -> None:
    """Add each sheet that is not hidden to the book."""
    data = archive.read(CONTENT)
    check_size(book.title, data.count(b"office:value-type="))
    reader = _Reader(book)
    parse(data, reader.opened, reader.closed, reader.text)


class _Reader:
    """A row or a cell may stand for many that are alike, and mostly for empty ones."""

    def __init__(self, book: Book) -> None:
        self._book = book
        self._style, self._hidden_styles = "", set[str]()
        self._table: Attributes = {}
        self._row: Attributes = {}
        self._cell: Attributes = {}
        self._line = self._column = 1
        #: The row's values, each with its columns.
        self._values: list[tuple[Any, range]] = []
        self._count = 0
        self._pieces: list[str] = []
        self._in_comment = self._in_paragraph = False

    def opened(self, tag: str, attributes: Attributes) -> None:
        tag, own = local(tag), {local(key): value for key, value in attributes.items()}
        if tag in _CELLS:
            self._cell, self._pieces = own, []
        elif tag == "table-row":
            self._row, self._column, self._values = own, 1, []
        elif tag == "table":
            self._table, self._line = own, 1
        elif tag == "style":
            self._style = own.get("name", "")
        elif tag == "table-properties" and own.get("display") == "false":
            self._hidden_styles.add(self._style)
        elif tag == "annotation":
            self._in_comment = True
        elif tag in ("p", "s", "tab", "line-break"):
            self._in_paragraph = True
            self.text("\n" if tag in ("p", "line-break") else " ")

    def text(self, piece: str) -> None:
        if self._in_paragraph and not self._in_comment:
            self._pieces.append(piece)

    def closed(self, tag: str) -> None:
        tag, name = local(tag), self._table.get("name", "")
        is_hidden = self._table.get("style-name") in self._hidden_styles
        if tag in _CELLS and not is_hidden:
            self._close_cell()
        elif tag == "table-row":
            self._close_row()
        elif tag == "table" and is_hidden:
            self._book.skip_hidden(name)
        elif tag == "table":
            self._book.close_sheet(name)
        elif tag == "annotation":
            self._in_comment = False
        elif tag == "p":
            self._in_paragraph = False

    def _close_cell(self) -> None:
        first, cell = self._column, self._cell
        self._column += max(int(cell.get("number-columns-repeated", 1)), 1)
        if (value := _value(cell, "".join(self._pieces).strip())) != "":
            check_size(self._book.title, 0, columns=self._column - 1)
            self._values.append((value, range(first, self._column)))
            down, across = (int(cell.get(f"number-{w}-spanned", 1)) for w in ("rows", "columns"))
            if down * across > 1:
                last = self._line + down - 1, first + across - 1
                self._book.merged.append((self._line, first, *last))

    def _close_row(self) -> None:
        first = self._line
        self._line += max(int(self._row.get("number-rows-repeated", 1)), 1)
        if not self._values:
            return
        self._count += (self._line - first) * self._values[-1][1][-1]
        check_size(self._book.title, self._count, self._line)
        for line in range(first, self._line):
            if self._row.get("visibility", "visible") != "visible":
                self._book.hidden_rows.add(line)
            for value, columns in self._values:
                for column in columns:
                    self._book.put(line, column, value)


def _value(cell: Attributes, text: str) -> Any:
    kind = cell.get("value-type")
    if kind in ("float", "currency", "percentage") and "value" in cell:
        return shown(number_in(cell["value"]), "%" if kind == "percentage" else "‰" * ("‰" in text))
    if kind == "date":
        return cell.get("date-value", text).replace("T", " ")
    if kind == "time" and (parts := _DURATION.fullmatch(cell.get("time-value", ""))):
        days, hours, minutes, seconds = (float(part or 0) for part in parts.groups())
        return shown(datetime.timedelta(days, seconds, minutes=minutes, hours=hours), "ss")
    if kind == "boolean":
        return cell.get("boolean-value") == "true"
    return text or cell.get("string-value", "")
