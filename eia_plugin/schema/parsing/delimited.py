"""The cells of a text file, in whatever encoding and with whatever delimiter it was saved."""

from __future__ import annotations

import codecs
import csv
import io
import re
from collections.abc import Iterable

from ..field import Field
from ..log import InputError
from ..text import tr
from .heading_rows import HEADING_LINES, known_headings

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
    fields = tuple(fields)

    def cells(delimiter: str, source: str) -> list[list[str]]:
        lines = io.StringIO(source, newline=None)
        return list(csv.reader(lines, delimiter=delimiter, skipinitialspace=delimiter != "\t"))

    def merit(delimiter: str) -> tuple[int, int]:
        rows = cells(delimiter, text[:20000])[:HEADING_LINES]
        return max(((known_headings(row, fields), len(row)) for row in rows), default=(0, 0))

    try:
        return cells(max(",;\t|，；", key=merit), text)
    except csv.Error as problem:
        message = tr("{layer} cannot be read as a table: {problem}.")
        raise InputError(message.format(layer=title, problem=problem)) from None
