"""Finding the table in a sheet or a text file, as people and spreadsheets save them."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Iterable, Sequence
from typing import Any

from ..field import Field
from ..log import InputError
from ..records import Table
from ..text import tr
from .headings import names_of, split_heading
from .values import as_text, folded, is_blank, is_unit

_HEADING_LINES = 30
_TOTALS = {"total", "subtotal", "sum", "合计", "总计", "小计"}
_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CHINESE = re.compile(rb"[\xa1-\xf7][\xa1-\xfe]")
#: Some words in GBK, such as 学校 and 医院, are valid UTF-8 too. They then give characters of two
#: bytes that are not the usual Latin, Greek or Russian letters.
_RARE_LETTER = re.compile("[\u0250-\u02ff\u0460-\u07ff]")


def encoding_of(data: bytes) -> str | None:
    """UTF-8 or GBK where the bytes show it, allowing for a few characters cut short; else None."""
    high = len(data) - len(data.decode("ascii", "ignore"))
    if not high:
        return None
    text, chinese = data.decode("utf-8", "ignore"), 2 * len(_CHINESE.findall(data))
    by_chance = chinese == high and _RARE_LETTER.search(text) and max(text) < "\u0800"
    if len(data) - len(text.encode()) <= high // 5 and not by_chance:
        return "UTF-8"
    return "GBK" if chinese >= 0.6 * high else None


def decode(data: bytes) -> str:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return data.decode(encoding, "replace")
    if data.count(0) > len(data) // 10:
        little = data[1::2].count(0) > data[::2].count(0)
        return data.decode("utf-16-le" if little else "utf-16-be", "replace")
    codec = {"UTF-8": "utf-8", "GBK": "gb18030", None: "cp1252"}[encoding_of(data)]
    return data.decode(codec, "replace")


def split_text(title: str, data: bytes, fields: Iterable[Field]) -> list[list[str]]:
    """The cells of a delimited text, by the delimiter that shows the most known headings."""
    text = decode(data).replace("\0", "").rstrip("\x1a")
    names = _names(fields)

    def cells(delimiter: str, source: str) -> list[list[str]]:
        lines = io.StringIO(source, newline=None)
        return list(csv.reader(lines, delimiter=delimiter, skipinitialspace=delimiter != "\t"))

    def merit(delimiter: str) -> tuple[int, int]:
        rows = cells(delimiter, text[:20000])[:_HEADING_LINES]
        return max(((_known(row, names), len(row)) for row in rows), default=(0, 0))

    try:
        return cells(max(",;\t|，；", key=merit), text)
    except csv.Error as problem:
        message = tr("{layer} cannot be read as a table: {problem}.")
        raise InputError(message.format(layer=title, problem=problem)) from None


def find_table(
    title: str, sheets: Sequence[Sequence[Sequence[Any]]], fields: Iterable[Field]
) -> Table:
    """The table under the line, in any of the sheets, that has the most known headings."""
    names = _names(fields)
    lines = [
        (-_known(row, names), sheet, line)
        for sheet, rows in enumerate(sheets)
        for line, row in enumerate(rows[:_HEADING_LINES])
        if not all(map(is_blank, row))
    ]
    if not lines:
        raise InputError(tr("{layer} is empty.").format(layer=title))
    _, sheet, top = min(lines)
    headings = ["" if is_blank(cell) else as_text(cell) for cell in sheets[sheet][top]]
    body = [
        (line, [*row, *[None] * (len(headings) - len(row))])
        for line, row in enumerate(sheets[sheet][top + 1 :], start=top + 2)
        if not all(map(is_blank, row))
        and not _is_remark(row)
        and list(row) != list(sheets[sheet][top])
    ]
    if body and all(is_blank(cell) or is_unit(str(cell)) for cell in body[0][1]):
        units = body.pop(0)[1]
        headings = [
            h if is_blank(u) else f"{h} ({folded(str(u)).strip('()[]')})"
            for h, u in zip(headings, units)
        ]
    for line, row in body:
        if folded(str(next((cell for cell in row if not is_blank(cell)), ""))) in _TOTALS:
            text = tr("{layer}, row {row}: it is a total, which would count twice. Remove it.")
            raise InputError(text.format(layer=title, row=line))
        if not all(map(is_blank, row[len(headings) :])):
            text = tr(
                "{layer}, row {row}: it has more cells than there are headings. Is a comma unquoted?"
            )
            raise InputError(text.format(layer=title, row=line))
    named = [column for column, heading in enumerate(headings) if heading]
    rows = [[row[column] for column in named] for _, row in body]
    return Table(title, [headings[column] for column in named], rows, [line for line, _ in body])


def _names(fields: Iterable[Field]) -> set[str]:
    return {name for field in fields for name in names_of(field)}


def _known(row: Sequence[Any], names: set[str]) -> int:
    return sum(isinstance(cell, str) and split_heading(cell)[0] in names for cell in row)


def _is_remark(row: Sequence[Any]) -> bool:
    first = folded(str(row[0]))
    return first.startswith(("#", "```", "注:", "备注:", "说明:", "note:")) and all(
        map(is_blank, row[1:])
    )
