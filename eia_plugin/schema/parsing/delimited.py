"""The cells of a text file, in whatever encoding and with whatever delimiter it was saved."""

from __future__ import annotations

import csv
import io
import re
from collections.abc import Iterable

from ..field import Field
from ..guessing.questions import Question, Sign
from ..log import InputError, Log
from ..table import name_in
from ..text import later, tr
from .charsets import decode, encoding_of
from .heading_rows import HEADING_LINES, known_headings
from .sizes import check_size

__all__ = ["DELIMITER", "decode", "encoding_of", "split_lines", "split_text"]

DELIMITER = Question(
    "delimiter",
    later("What separates the cells of a file"),
    {
        "comma": ",",
        "semicolon": ";",
        "tab": later("Tab"),
        "bar": "|",
        "wide_comma": "，",
        "wide_semicolon": "；",
    },
)
_CHARACTERS = dict(zip(DELIMITER.readings, ",;\t|，；"))
#: The headings are looked for in so many characters.
_OPENING = 20_000


def split_text(
    title: str, data: bytes, fields: Iterable[Field], log: Log | None = None
) -> list[list[str]]:
    """The cells of a delimited text, by the delimiter that shows the most known headings."""
    fields, log = tuple(fields), log or Log()

    def known_in(text: str) -> int:
        words = re.split(r'[,;\t|，；\r\n"]', text[:2000])
        return known_headings([word for word in words if not word.isascii()], fields)

    return split_lines(title, decode(data, title, log, known_in), fields, log)


def split_lines(
    title: str, text: str, fields: tuple[Field, ...], log: Log, delimiter: str = ""
) -> list[list[str]]:
    """As `split_text`, for a text that is decoded. Its ``delimiter`` may be known."""
    text = text.replace("\0", "").rstrip("\x1a")
    lines = max(text.count("\n"), text.count("\r"))
    try:
        delimiter = delimiter or _delimiter(title, text[:_OPENING], fields, log)
        check_size(title, lines + text.count(delimiter), lines)
        rows = _cells(text, delimiter)
    except csv.Error as problem:
        message = tr("{layer} cannot be read as a table: {problem}.")
        raise InputError(message.format(layer=title, problem=problem)) from None
    check_size(title, 0, columns=max(map(len, rows), default=0))
    _refuse_open_quote(title, rows, delimiter)
    return rows


def _cells(text: str, delimiter: str) -> list[list[str]]:
    lines = io.StringIO(text, newline=None)
    return list(csv.reader(lines, delimiter=delimiter, skipinitialspace=delimiter != "\t"))


def _refuse_open_quote(title: str, rows: list[list[str]], delimiter: str) -> None:
    """A quotation mark that is never closed makes one cell of all the rows that follow it."""
    last = rows[-1][-1] if rows and rows[-1] else ""
    if any(delimiter in line for line in last.split("\n")[1:]) and last.endswith("\n"):
        text = tr("{layer}, row {row}: a quotation mark is not closed.")
        raise InputError(text.format(layer=title, row=len(rows)))


def _delimiter(title: str, opening: str, fields: tuple[Field, ...], log: Log) -> str:
    merits, even = {}, []
    for word, character in _CHARACTERS.items():
        if character in opening:
            rows = [row for row in _cells(opening, character)[:HEADING_LINES] if any(row)]
            own = [(known_headings(row, fields), len(row)) for row in rows]
            merits[word] = max(own, default=(0, 0))
            below = rows[own.index(merits[word]) + 1 :] if own else []
            if merits[word][1] > 1 and 2 * sum(len(row) > 1 for row in below) >= len(below):
                even.append(word)
    best = max(merits, key=merits.__getitem__, default="comma")
    # The headings may be one cell, with a comma in it or in a title.
    if len(merits) < 2 or merits[best][1] < 2:
        return _CHARACTERS[best]
    signs = [Sign(even or list(merits), tr("It splits the rows as well as the headings."))]
    if merits[best][0]:
        most = [word for word, (known, _) in merits.items() if known == merits[best][0]]
        signs.insert(0, Sign(most, tr("Its headings are then known ones.")))
    return _CHARACTERS[
        log.guess(DELIMITER, name_in(title), signs, best, among=[*merits], layer=title)
    ]
