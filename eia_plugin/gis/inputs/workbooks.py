"""The cells of an XLSX workbook as Excel shows them, read with openpyxl."""

from __future__ import annotations

import datetime
import re
import warnings
from pathlib import Path
from typing import Any

from ...schema.account import Entry
from ...schema.log import InputError, Log
from ...schema.text import tr
from .without_lxml import openpyxl_without_lxml

Rows = list[list[Any]]
#: The parts of a number format that are printed as they stand.
_LITERALS = re.compile(r'"[^"]*"|\\.|[_*].|\[[^\]]*\]')


def read_workbook(title: str, path: Path, log: Log) -> dict[str, Rows]:
    """Each sheet that is not hidden. Raises `ImportError` where there is no openpyxl."""
    book = _load(title, path, results=False)
    has_formulas = any(
        cell.data_type == "f" for s in book.worksheets for cell in _cells(s).values()
    )
    results = _load(title, path, results=True) if has_formulas else book
    sheets = {}
    for sheet in book.worksheets:
        if sheet.sheet_state == "visible":
            sheets[sheet.title] = _rows(title, sheet, results[sheet.title], log)
        else:
            log.account.enter(Entry(title, tr("hidden sheet “{name}”").format(name=sheet.title)))
    return sheets


def _load(title: str, path: Path, results: bool) -> Any:
    openpyxl = openpyxl_without_lxml()
    try:
        with warnings.catch_warnings(), path.open("rb") as file:
            # Of styles and extensions that it would lose, if the book were saved.
            warnings.simplefilter("ignore", UserWarning)
            return openpyxl.load_workbook(file, data_only=results, keep_links=False)
    except Exception:  # A damaged file raises whatever its zip or its XML does.
        raise InputError(
            tr("{layer}: {path} cannot be opened.").format(layer=title, path=path)
        ) from None


def _cells(sheet: Any) -> dict[tuple[int, int], Any]:
    """Those in the file. The public ways make a million more, if one far corner has a colour."""
    return dict(sheet._cells)


def _rows(title: str, sheet: Any, results: Any, log: Log) -> Rows:
    saved = _cells(results)
    values = {}
    for place, cell in _cells(sheet).items():
        result = saved[place]
        # A formula that was never worked out stays as it is, and is refused if it is read.
        value = cell.value if result.value is None and result.data_type == "n" else result.value
        if value is not None:
            values[place] = shown(value, cell.number_format)
    last_row, last_column = (max((place[n] for place in values), default=0) for n in (0, 1))
    for merged in sheet.merged_cells.ranges:
        value = values.get((merged.min_row, merged.min_col))
        for row in range(merged.min_row, min(merged.max_row, last_row) + 1):
            for column in range(merged.min_col, min(merged.max_col, last_column) + 1):
                values[row, column] = value
    hidden = {row for row, size in sheet.row_dimensions.items() if size.hidden}
    rows: Rows = [[] for _ in range(last_row)]
    for (row, column), value in sorted(values.items(), key=lambda cell: cell[0]):
        if row in hidden:
            log.warn(tr("rows that are hidden in the sheet are not used."), title, row)
        else:
            rows[row - 1] += [*[None] * (column - 1 - len(rows[row - 1])), value]
    return rows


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
        if "%" in _LITERALS.sub("", form):
            return f"{100 * value:.12g}%"
        return f"{value:.12g}‰" if "‰" in form else value
    return value if isinstance(value, (str, bool)) else str(value)
