"""A workbook's cells as a spreadsheet shows them, gathered sheet by sheet within the limits."""

from __future__ import annotations

import datetime
import re
from functools import lru_cache
from typing import Any

from ....schema.account import Entry
from ....schema.log import Log
from ....schema.parsing.heading_rows import HEADING_LINES
from ....schema.parsing.sizes import check_size, check_stakes, too_large
from ....schema.text import tr

Rows = list[list[Any]]
#: Excel allows no more in a cell.
LONGEST_TEXT = 32_767
#: The parts of a number format that are printed as they stand.
_LITERALS = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]')


class Book:
    """Rows and columns count from 1. The gaps before a value count as cells, since they are stored."""

    def __init__(self, title: str, log: Log, of_stakes: bool = False) -> None:
        self.title, self._log = title, log
        #: The rows with a value in the sheet that is being read count as stakes.
        self._of_stakes, self._filled = of_stakes, 0
        self.sheets: dict[str, Rows] = {}
        self._rows: Rows = []
        self._cells = self._lines = 0
        #: Of the sheet that is being read. A range is its first row and column, then its last.
        self.merged: list[tuple[int, int, int, int]] = []
        self.hidden_rows: set[int] = set()

    def skip_hidden(self, name: str) -> None:
        """Account for a sheet that is not read."""
        self._log.account.enter(Entry(self.title, tr("hidden sheet “{name}”").format(name=name)))

    def put(self, row: int, column: int, value: Any) -> None:
        """A value that is not empty."""
        rows = self._rows
        if row < 1 or column < 1:
            raise ValueError(row, column)
        if type(value) is str and len(value) > LONGEST_TEXT:
            raise too_large(self.title)
        if row > len(rows):
            self._lines += row - len(rows)
            check_size(self.title, self._cells, self._lines)
            rows += [[] for _ in range(row - len(rows))]
            self._filled += self._of_stakes
            check_stakes(self.title, self._filled - HEADING_LINES)
        cells = rows[row - 1]
        gap = column - 1 - len(cells)
        if gap < 0:
            cells[column - 1] = value
            return
        self._cells += gap + 1
        if gap or not column % 256:
            check_size(self.title, self._cells, columns=column)
            cells += [None] * gap
        cells.append(value)

    def close_sheet(self, name: str) -> None:
        """Spread the merged values, and leave out the hidden rows."""
        rows, width = self._rows, max(map(len, self._rows), default=0)
        spread = [
            (value, range(top, min(bottom, len(rows)) + 1), range(left, min(right, width) + 1))
            for top, left, bottom, right in self.merged
            if 0 < top <= len(rows) and 0 < left <= len(rows[top - 1])
            if (value := rows[top - 1][left - 1]) is not None
        ]
        check_size(self.title, sum(len(down) * len(across) for _, down, across in spread))
        for value, down, across in spread:
            for row in down:
                for column in across:
                    self.put(row, column, value)
        check_size(self.title, self._cells)
        for row in sorted(row for row in self.hidden_rows if 0 < row <= len(rows)):
            if rows[row - 1]:
                self._log.warn(
                    tr("rows that are hidden in the sheet are not used."), self.title, row
                )
                rows[row - 1] = []
        self.sheets[name] = rows
        self._rows, self.merged, self.hidden_rows, self._filled = [], [], set(), 0


@lru_cache(maxsize=256)
def codes_of(form: str) -> str:
    """A number format without what it prints as it stands, in lower case."""
    return _LITERALS.sub("", form[:255]).lower()


def number_in(text: str) -> int | float:
    """A number as a workbook stores it."""
    return int(text) if text.lstrip("-").isdigit() and len(text) < 19 else float(text)


def shown(value: Any, form: str) -> Any:
    """Per cent, times and durations as text. A number keeps all its digits, and a date its time."""
    if isinstance(value, datetime.datetime):
        # A serial number misses its second by some milliseconds.
        moment = (value + datetime.timedelta(milliseconds=500)).replace(microsecond=0)
        dated_only = moment.time() == datetime.time() and "h" not in form.lower()
        return str(moment.date() if dated_only else moment)
    if isinstance(value, datetime.time):
        value = datetime.datetime.combine(datetime.date.min, value) - datetime.datetime.min
    if isinstance(value, datetime.timedelta):
        minutes, seconds = divmod(round(value.total_seconds()), 60)
        return f"{minutes // 60}:{minutes % 60:02d}" + f":{seconds:02d}" * (
            "s" in form.lower() or seconds > 0
        )
    if isinstance(value, (int, float)) and not isinstance(value, bool):
        if "%" in codes_of(form):
            return f"{100 * value:.12g}%"
        return f"{value:.12g}‰" if "‰" in form else value
    return value if isinstance(value, (str, bool)) else str(value)
