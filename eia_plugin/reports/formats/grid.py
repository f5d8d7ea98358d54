"""A table laid out: its merged cells, its columns' widths and the page that it needs."""

from __future__ import annotations

import math
import re
import unicodedata
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import cache
from numbers import Integral

from ...schema.text import tr
from ..document import ABOVE, NOTHING, Cell, Column, Number, Table, fixed

#: Between the margins of A4, in millimetres.
PORTRAIT, LANDSCAPE = 170.0, 267.0
#: A page or a text document shows no more of a table; the workbook has it all.
MOST_PRINTED_ROWS = 3000
_SIZES = (9.0, 8.0, 7.5, 7.0, 6.5, 6.0)
#: A Latin letter's width in millimetres for each point of size; and a cell's two margins.
_LETTER, _PADDING = 0.182, 1.5
#: In Latin letters: text wraps from these widths on.
_NAME, _PROSE = 15, 44
#: A digit's width in Latin letters, in the widest type that stands in for a missing Times.
_DIGIT = 1.3
_UNBROKEN = re.compile(r"[^\s\u2e80-\uffff]+|.")


@dataclass
class Box:
    """A cell that shows. In a grid's rows, those that it covers hold the same object."""

    row: int
    column: int
    text: str
    rows: int = 1
    columns: int = 1
    value: float | None = None
    decimals: int = 0
    marked: bool = False
    prose: bool = False


@dataclass(frozen=True)
class Grid:
    header: Sequence[Sequence[Box]]
    body: Sequence[Sequence[Box]]
    #: For each column, in Latin letters: the least that it needs, and what it would like.
    least: Sequence[float]
    wanted: Sequence[float]
    #: The part of the least that its numbers need, since they must not wrap.
    rigid: Sequence[float] = ()

    def needs(self, size: float, widths: Sequence[float]) -> float:
        return sum(widths) * size * _LETTER + len(widths) * _PADDING

    @property
    def wide(self) -> bool:
        halfway = [(a + b) / 2 for a, b in zip(self.least, self.wanted)]
        return self.needs(8.0, halfway) > PORTRAIT

    def fitted(self, page: float) -> tuple[float, list[float]]:
        """The size of type in points, and the widths in millimetres that fill a page, or enough of it."""
        page = min(page, max(1.4 * self.needs(_SIZES[0], self.wanted), PORTRAIT))
        size = next((s for s in _SIZES if self.needs(s, self.least) <= page), _SIZES[-1])
        least, wanted = self.needs(size, self.least), self.needs(size, self.wanted)
        share = min(max((page - least) / max(wanted - least, 1e-9), 0), 1)
        widths = [
            (a + share * (b - a)) * size * _LETTER + _PADDING
            for a, b in zip(self.least, self.wanted)
        ]
        if least > page and self.rigid:
            # Even the smallest type overflows, so the columns of text give way.
            kept = self.needs(size, self.rigid)
            share = max((page - kept) / max(least - kept, 1e-9), 0.25)
            widths = [
                (a + share * (b - a)) * size * _LETTER + _PADDING
                for a, b in zip(self.rigid, self.least)
            ]
        return size, [width * page / sum(widths) for width in widths]


def breadth(text: str) -> float:
    """Of its longest line, in Latin letters: a capital takes more, and a Chinese character two."""
    return max(sum(map(_letter, line)) for line in text.split("\n"))


@cache
def _letter(character: str) -> float:
    if unicodedata.east_asian_width(character) in "WF":
        return 2.0
    if character.isdigit():
        return _DIGIT
    if character == ".":
        return _DIGIT / 2
    return 1.5 if character.isupper() or character in "mw+" else 1.0


def for_print(table: Table) -> Table:
    if len(table.rows) <= MOST_PRINTED_ROWS:
        return table
    note = tr("Only the first {shown} of {count} rows are shown. The workbook has them all.")
    said = note.format(shown=MOST_PRINTED_ROWS, count=len(table.rows))
    return replace(table, rows=table.rows[:MOST_PRINTED_ROWS], notes=[said, *table.notes])


def lay_out(table: Table) -> Grid:
    header = _header([column.path for column in table.columns])
    body: list[list[Box]] = []
    for number, row in enumerate(table.rows):
        if len(row) != len(table.columns):
            raise ValueError(f"{table.title}: row {number} does not have a cell for each column")
        boxes = []
        for place, (cell, column) in enumerate(zip(row, table.columns)):
            if cell is ABOVE:
                body[-1][place].rows += 1
            boxes.append(body[-1][place] if cell is ABOVE else _box(number, place, cell, column))
        body.append(boxes)
    least, wanted, rigid = [], [], []
    for place, column in enumerate(table.columns):
        longest = max(map(breadth, {row[place].text for row in body}), default=0)
        own = [row[place].text for row in header if row[place].columns == 1]
        word = max((breadth(w) for text in own for w in _UNBROKEN.findall(text)), default=0)
        least.append(max(min(longest, _PROSE / 2 if column.prose else _NAME), word, 4))
        numbers = {row[place].text for row in body if row[place].value is not None}
        rigid.append(min(max(map(breadth, numbers), default=0), least[-1]))
        heading = min(max(map(breadth, own), default=0), _NAME)
        wanted.append(
            max(min(longest, _PROSE * 1.5 if column.prose else _PROSE), heading, least[-1])
        )
    return Grid(header, body, least, wanted, rigid)


def _header(paths: Sequence[tuple[str, ...]]) -> list[list[Box]]:
    depth = max(map(len, paths))
    rows: list[list[Box]] = [[] for _ in range(depth)]
    for place, path in enumerate(paths):
        before = paths[place - 1] if place else ()
        for level, row in enumerate(rows):
            if level >= len(path):
                row.append(rows[level - 1][place])
                row[-1].rows += 1
            elif (
                level < min(len(path), len(before)) - 1 and path[: level + 1] == before[: level + 1]
            ):
                row.append(row[-1])
                row[-1].columns += 1
            else:
                row.append(Box(level, place, path[level]))
    return rows


def _box(row: int, place: int, cell: Cell, column: Column) -> Box:
    if isinstance(cell, str):
        return Box(row, place, cell, prose=column.prose)
    if isinstance(cell, (int, float, Integral)):
        cell = Number(float(cell), 0 if isinstance(cell, Integral) else column.decimals)
    if not isinstance(cell, Number) or not math.isfinite(cell.value):
        return Box(row, place, NOTHING, prose=column.prose)
    text = fixed(cell.value, cell.decimals)
    # A spreadsheet would show a small negative value as -0.0.
    value = float(cell.value) if float(text) else 0.0
    return Box(row, place, text, value=value, decimals=cell.decimals, marked=cell.marked)
