"""The cells of an XLSX workbook, transitional or strict. Of its styles only the number formats count."""

from __future__ import annotations

import datetime
import posixpath
import re
from collections.abc import Callable, Sequence
from functools import lru_cache, partial
from typing import Any

from ....schema.parsing.sizes import check_size
from .archive import Archive, Attributes, local, parse
from .cells import Book, codes_of, number_in, shown

#: The built-in formats that are no plain number. Those from 27 to 36 and from 50 are East Asian.
_BUILT_IN = {
    **dict.fromkeys((9, 10), "0%"),
    **dict.fromkeys((14, 15, 16, 17, *range(27, 32), 36, *range(50, 55), 57, 58), "yyyy-mm-dd"),
    **dict.fromkeys((18, 20, 32, 34, 55), "h:mm"),
    **dict.fromkeys((19, 21, 33, 35, 45, 47, 56), "h:mm:ss"),
    22: "yyyy-mm-dd h:mm",
    46: "[h]:mm:ss",
}
_TRUE = ("1", "true")
_PLACE = re.compile(r"\$?([A-Za-z]{1,3})\$?([0-9]{1,9})")
_ESCAPED = re.compile("_x(00[0-9A-Fa-f]{2})_")
_EMPTY_CELLS = re.compile(rb'<c r="[^<>]*(?:/>|></c>)')
_EMPTY_ROWS = re.compile(rb'<row r="[^<>]*(?:/>|></row>)')
_UNPLACED = re.compile(rb"<(?:c|row)(?:>|/| (?!r=))")


def read_xlsx(archive: Archive, book: Book) -> None:
    """Add each sheet that is not hidden to the book."""
    root = _related(archive, "").get("officeDocument", "xl/workbook.xml")
    parts, about = _related(archive, root), archive.elements(root)
    is_1904 = any(own.get("date1904") in _TRUE for _, own in about)
    zero = datetime.datetime(1904, 1, 1) if is_1904 else datetime.datetime(1899, 12, 30)
    listed = [own for tag, own in about if tag == "sheet"]
    if not listed:
        raise ValueError(root)
    sheets, cells = {}, 0
    for sheet in listed:
        if sheet.get("state", "visible") != "visible":
            book.skip_hidden(sheet["name"])
            continue
        sheets[sheet["name"]] = data = archive.read(parts[sheet["id"]], _without_empty_cells)
        cells += (data.count(b"v>") + data.count(b"is>")) // 2
        check_size(book.title, cells)
    strings = _strings(archive, parts.get("sharedStrings", ""))
    numbers = [_number_reader(form, zero) for form in _formats(archive, parts.get("styles", ""))]
    for name in list(sheets):
        reader = _SheetReader(book, strings, numbers)
        parse(sheets.pop(name), reader.opened, reader.closed, reader.pieces.append)
        book.close_sheet(name)


def _related(archive: Archive, part: str) -> dict[str, str]:
    """The parts that one refers to, by their ids and by their kinds."""
    folder, name = posixpath.split(part)
    found = {}
    for _, own in archive.elements(posixpath.join(folder, "_rels", f"{name}.rels")):
        if "Target" in own:
            target = posixpath.join("/", folder, own["Target"].replace("\\", "/"))
            kind = own.get("Type", "").rpartition("/")[2]
            found[own.get("Id", "")] = found[kind] = posixpath.normpath(target).lstrip("/")
    return found


def _without_empty_cells(data: bytes) -> bytes:
    """A border drawn down to a sheet's last row leaves millions, which take long to parse."""
    start, end = data.find(b"<sheetData>"), data.rfind(b"</sheetData>")
    if not 0 <= start < end:
        return data
    last = max(data.rfind(tag, start, end) for tag in (b"v>", b"is>", b"f>"))
    stop = start + len(b"<sheetData>") if last < 0 else data.find(b"</row>", last) + len(b"</row>")
    data = data[:stop] + data[end:] if start < stop < end else data
    # A cell that does not give its place has it from those before it.
    if data.count(b"/>") < 100_000 or _UNPLACED.search(data):
        return data
    return _EMPTY_ROWS.sub(b"", _EMPTY_CELLS.sub(b"", data))


def _formats(archive: Archive, part: str) -> list[str]:
    """The number format of each style of cells."""
    own, formats, within = {}, list[str](), False
    for tag, attributes in archive.elements(part):
        number = attributes.get("numFmtId", "0")
        if tag == "numFmt" and not formats:
            own[number] = attributes.get("formatCode", "")
        elif tag == "xf" and within:
            formats.append(own.get(number, _BUILT_IN.get(int(number or 0), "")))
        elif tag in ("cellXfs", "cellStyleXfs"):
            within = tag == "cellXfs"
    return formats


def _number_reader(form: str, zero: datetime.datetime) -> Callable[[str], Any]:
    """What gives a number in this format as it is shown. Dates count their days from ``zero``."""
    codes = codes_of(form).partition(";")[0]
    is_duration = bool(re.search(r"\[(h+|m+|s+)\]", form[:255], re.IGNORECASE))
    if not (is_duration or (re.search("[dmyhs]", codes) and not re.match(r"\s*[0#]", codes))):
        return partial(_shown_number, form) if "%" in codes or "‰" in form else number_in
    is_clock = not re.search("[dy]", codes)

    def read(text: str) -> Any:
        days = float(text)
        if not 0 <= days < 2_900_000:
            return number_in(text)
        span = datetime.timedelta(days)
        return shown(span if is_duration or days < 1 + is_clock else zero + span, form)

    return read


def _shown_number(form: str, text: str) -> Any:
    return shown(number_in(text), form)


def _unescaped(text: str) -> str:
    return _ESCAPED.sub(lambda code: chr(int(code[1], 16)), text) if "_x" in text else text


class _Texts:
    """Gathers the runs of a string, but for the hints on how it is pronounced."""

    def __init__(self) -> None:
        self.pieces: list[str] = []
        self.runs: list[str] = []

    def closed(self, tag: str) -> None:
        """Keep the text of an element that ends."""
        if tag == "t":
            self.runs.append("".join(self.pieces))
        elif tag == "rPh":
            del self.runs[-1:]

    def take(self) -> str:
        """The string so far, after which a new one begins."""
        text, self.runs = _unescaped("".join(self.runs)), []
        return text


def _strings(archive: Archive, part: str) -> list[str]:
    strings, texts = list[str](), _Texts()

    def closed(tag: str) -> None:
        if local(tag) == "si":
            strings.append(texts.take())
        else:
            texts.closed(local(tag))

    if part in archive:
        parse(archive.read(part), lambda *_: texts.pieces.clear(), closed, texts.pieces.append)
    return strings


@lru_cache(maxsize=20_000)
def _column(letters: str) -> int:
    if not (letters.isalpha() and len(letters) <= 3):
        raise ValueError(letters[:9])
    return sum(26**n * (ord(c) - 64) for n, c in enumerate(reversed(letters.upper())))


class _SheetReader:
    def __init__(
        self, book: Book, strings: Sequence[str], numbers: Sequence[Callable[[str], Any]]
    ) -> None:
        self._book, self._strings, self._numbers = book, strings, numbers
        self._texts = _Texts()
        self.pieces = self._texts.pieces
        self._row = self._column = 0
        self._cell: Attributes = {}
        self._stored, self._formula = "", ""

    def opened(self, tag: str, attributes: Attributes) -> None:
        self.pieces.clear()
        tag = local(tag) if ":" in tag else tag
        if tag == "c":
            place = attributes.get("r")
            self._column = _column(place.rstrip("0123456789")) if place else self._column + 1
            self._cell, self._stored, self._formula = attributes, "", ""
        elif tag == "row":
            self._row, self._column = int(attributes.get("r", self._row + 1)), 0
            if attributes.get("hidden") in _TRUE:
                self._book.hidden_rows.add(self._row)
        elif tag == "mergeCell" and len(ends := _PLACE.findall(attributes.get("ref", ""))) == 2:
            (left, top), (right, bottom) = ends
            self._book.merged.append((int(top), _column(left), int(bottom), _column(right)))

    def closed(self, tag: str) -> None:
        tag = local(tag) if ":" in tag else tag
        if tag == "v":
            self._stored = "".join(self.pieces)
        elif tag == "c":
            if (value := self._value()) != "":
                self._book.put(self._row, self._column, value)
        elif tag == "f":
            self._formula = "=" + "".join(self.pieces)
        else:
            self._texts.closed(tag)

    def _value(self) -> Any:
        kind, stored = self._cell.get("t", "n"), self._stored
        if kind == "inlineStr":
            return self._texts.take() or stored
        if not stored:
            # A formula that was never worked out stays as it is, and is refused if it is read.
            return self._formula if kind == "n" else ""
        if kind == "n":
            style = int(self._cell.get("s") or 0)
            read = self._numbers[style] if 0 <= style < len(self._numbers) else number_in
            try:
                return read(stored)
            except ValueError:
                return stored
        if kind == "s":
            return self._strings[int(stored)]
        if kind == "d":
            return re.sub(r"T00:00:00(\.0*)?Z?$|Z$", "", stored).replace("T", " ").strip()
        return stored in _TRUE if kind == "b" else _unescaped(stored)
