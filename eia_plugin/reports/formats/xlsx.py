"""The report's tables as a workbook: a sheet of contents, then one sheet a table."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field

from ...schema.log import Progress, unwatched
from ...schema.text import language, tr
from ..document import Document, Table
from .grid import Box, breadth, lay_out
from .markup import fill, office_file
from .outline import Entry, outline

_LONGEST_NAME, _LONGEST_TEXT = 31, 32_000
#: In points.
_LINE, _TALLEST_ROW = 13.5, 409.0
_CONTENTS_WIDTH, _BLANK_WIDTH = 110, 28
_LONGEST_LIST = 255
#: Places in the list of cell formats. Numbers follow, by decimals: plain, then marked.
_TITLE, _HEADER, _TEXT, _PROSE, _NOTE, _HEADING, _LINK, _NUMBERS = range(1, 9)
_DECIMALS = range(7)


@dataclass
class _Sheet:
    name: str
    widths: Sequence[float]
    #: Each row's height and cells: reference, format, and a number, a text or nothing.
    rows: list[tuple[float, list[tuple[str, int, float | str | None]]]] = field(
        default_factory=list
    )
    merged: list[str] = field(default_factory=list)
    links: list[tuple[str, str]] = field(default_factory=list)
    #: The rows that stay in view and repeat on each page.
    fixed: int = 0
    wide: bool = False
    #: The cells that have a drop-down list, each with its entries between commas.
    lists: list[tuple[str, str]] = field(default_factory=list)

    def add_line(self, text: str, style: int) -> None:
        """Across all the columns."""
        row, scale = len(self.rows) + 1, 1.35 if style in (_TITLE, _HEADING) else 1.0
        height = _height(text, sum(self.widths) / scale) * scale
        self.rows.append((height, [(f"A{row}", style, _text(text))]))
        if len(self.widths) > 1:
            self.merged.append(f"A{row}:{_letters(len(self.widths) - 1)}{row}")

    def add_boxes(self, rows: Sequence[Sequence[Box]], header: bool) -> None:
        top = len(self.rows) + 1
        for number, boxes in enumerate(rows):
            cells, height = [], _LINE + 4
            for place, box in enumerate(boxes):
                reference, value = f"{_letters(place)}{top + number}", None
                if (box.row, box.column) == (number, place):
                    value = _text(box.text) if box.value is None else box.value
                    if box.rows > 1 or box.columns > 1:
                        last = f"{_letters(place + box.columns - 1)}{top + number + box.rows - 1}"
                        self.merged.append(f"{reference}:{last}")
                if box.value is None:
                    width = sum(self.widths[box.column : box.column + box.columns])
                    height = max(height, _height(box.text, width) / box.rows)
                cells.append((reference, _HEADER if header else _style(box), value))
            self.rows.append((height, cells))


def _letters(place: int) -> str:
    return (_letters(place // 26 - 1) if place >= 26 else "") + chr(ord("A") + place % 26)


def _height(text: str, width: float) -> float:
    lines = sum(math.ceil(max(breadth(line), 1) / max(width - 1.5, 1)) for line in text.split("\n"))
    return min(lines * _LINE + 4, _TALLEST_ROW)


def _text(text: str) -> str:
    """A spreadsheet reads _x0041_ as a character's code."""
    return re.sub("_(?=x[0-9A-Fa-f]{4}_)", "_x005F_", text[:_LONGEST_TEXT])


def _style(box: Box) -> int:
    if box.value is None:
        return _PROSE if box.prose else _TEXT
    return _NUMBERS + 2 * min(box.decimals, _DECIMALS[-1]) + box.marked


def _table_sheet(entry: Entry, table: Table) -> _Sheet:
    name = re.sub(
        r"[\\/?*\[\]:'\x00-\x1f\U00010000-\U0010ffff]", " ", f"{entry.number} {table.title}".strip()
    )
    grid = lay_out(table)
    widths = grid.wanted if len(grid.wanted) < 12 else grid.least
    sheet = _Sheet(
        name[:_LONGEST_NAME].strip(), [round(width + 2.5, 1) for width in widths], wide=grid.wide
    )
    sheet.add_line(entry.text, _TITLE)
    sheet.add_boxes(grid.header, header=True)
    sheet.fixed = len(sheet.rows)
    sheet.add_boxes(grid.body, header=False)
    for note in table.notes:
        sheet.add_line(note, _NOTE)
    return sheet


def render(document: Document, progress: Progress = unwatched) -> bytes:
    contents = _Sheet(tr("Contents"), [_CONTENTS_WIDTH])
    contents.add_line(document.title, _TITLE)
    contents.add_line(document.subtitle, _NOTE)
    sheets = [contents]
    working = [
        Entry(table, "table", str(number or ""), table.title)
        for number, table in enumerate(document.working_sheets)
    ]
    for entry in (*working, *outline(document)):
        if isinstance(entry.block, Table):
            progress(0.0)
            sheets.append(_table_sheet(entry, entry.block))
            contents.add_line(entry.text, _LINK)
            contents.links.append((f"A{len(contents.rows)}", sheets[-1].name))
        elif entry.kind != "figure":
            contents.add_line(entry.text, _HEADING if entry.kind == "heading" else _NOTE)
    return _workbook(document, sheets, progress)


def form(table: Table, instruction: str, column: int, choices: Sequence[Sequence[str]]) -> bytes:
    """A workbook of one table, with a column to fill in. Each row's ``choices`` drop down there."""
    sheet = _table_sheet(Entry(table, "table", "", instruction), table)
    sheet.widths = [max(w, _BLANK_WIDTH * (n == column)) for n, w in enumerate(sheet.widths)]
    for row, own in enumerate(choices, sheet.fixed + 1):
        words = [choice.partition(": ")[0] for choice in own]
        for listed in (own, words):
            text = ",".join(listed)
            if 0 < len(text) <= _LONGEST_LIST and not re.search('[,"]', "".join(listed)):
                sheet.lists.append((f"{_letters(column)}{row}", text))
                break
    return _workbook(Document(table.title, "", language(), []), [sheet], unwatched)


def _workbook(document: Document, sheets: Sequence[_Sheet], progress: Progress) -> bytes:
    kind = "spreadsheetml.{}+xml".format
    parts = {
        f"worksheets/sheet{n}.xml": (
            "worksheet",
            kind("worksheet"),
            fill("xlsx_sheet.xml", progress, sheet=s),
        )
        for n, s in enumerate(sheets, 1)
    }
    styles = fill("xlsx_styles.xml", decimals=_DECIMALS, document=document)
    parts["styles.xml"] = "styles", kind("styles"), styles
    book = "xl/workbook.xml", kind("sheet.main"), fill("xlsx_workbook.xml", sheets=sheets)
    return office_file(document.title, book, parts)
