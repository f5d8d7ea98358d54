"""The records of a DXF file, in its text or its binary form.

A file is a run of tags, each a group code and a value. The code 0 begins a record.
"""

from __future__ import annotations

import codecs
import struct
from collections.abc import Iterator
from typing import Any

from ...schema.log import InputError
from ...schema.text import tr

#: A record's codes and values, from its kind on. Text is bytes; numbers are bytes or numbers.
Record = tuple[list[int], list[Any]]

BINARY = b"AutoCAD Binary DXF\r\n\x1a\x00"
#: The bytes that are split at a time, and the most tags of one record.
_CHUNK, _MOST_TAGS = 2_000_000, 8_000_000
#: The group codes that hold each kind of number, by the DXF reference; the others hold text.
_NUMBERS = {
    "<d": "10-59 110-149 210-239 460-469 1010-1059",
    "<h": "60-79 170-179 270-289 370-389 400-409 1060-1070",
    "<i": "90-99 420-429 440-459 1071-1071",
    "<q": "160-169",
    "<B": "290-299",
}
_FORMS = {
    code: struct.Struct(form)
    for form, spans in _NUMBERS.items()
    for first, last in (span.split("-") for span in spans.split())
    for code in range(int(first), int(last) + 1)
}
_CHUNKS = {*range(310, 320), 1004}


class _Codes(dict[bytes, int]):
    """Looking a code up is quicker than reading it. A blank line counts as a comment."""

    def __missing__(self, line: bytes) -> int:
        self[line] = code = int(line[:20]) if line.strip() else 999
        return code


def damaged(title: str) -> InputError:
    """The refusal of a file whose tags cannot be followed to their end."""
    text = tr("{layer} is no DXF file, or is damaged or cut short. In CAD, save it as DXF again.")
    return InputError(text.format(layer=title))


def records_of(title: str, data: bytes) -> Iterator[Record]:
    """The records up to the end of the file. Whatever follows its mark EOF is passed over."""
    codes: list[int] = []
    values: list[Any] = []
    for more_codes, more_values in _binary(data) if data.startswith(BINARY) else _text(data):
        searched = len(codes)
        codes, values, start = codes + more_codes, values + more_values, 0
        while (end := _next_record(codes, max(start + 1, searched))) is not None:
            if codes[start] == 0:
                yield codes[start:end], values[start:end]
            start = end
        codes, values = codes[start:], values[start:]
        if len(codes) > _MOST_TAGS:
            raise damaged(title)
    if codes[:1] == [0]:
        yield codes, values


def _next_record(codes: list[int], start: int) -> int | None:
    try:
        return codes.index(0, start)
    except ValueError:
        return None


def _text(data: bytes) -> Iterator[Record]:
    """Runs of tags, up to the first line that should be a code and is none."""
    if data.startswith((codecs.BOM_UTF16_LE, codecs.BOM_UTF16_BE)):
        data = data.decode("utf-16", "replace").encode()
    data = data.removeprefix(codecs.BOM_UTF8).lstrip()
    known, at, odd = _Codes(), 0, list[bytes]()
    while at < len(data):
        end = data.find(b"\n", at + _CHUNK) + 1 or len(data)
        lines, at = odd + data[at:end].splitlines(), end
        odd = [lines.pop()] if len(lines) % 2 else []
        codes: list[int] = []
        try:
            codes.extend(map(known.__getitem__, lines[::2]))
        except ValueError:
            at = len(data)
        yield codes, lines[1 : 2 * len(codes) : 2]


def _binary(data: bytes) -> Iterator[Record]:
    """Runs of tags, up to the first that is cut short. Before R13, a code has one byte."""
    at = len(BINARY)
    is_old = data[at + 1 : at + 2] != b"\0"
    while at < len(data):
        codes, values, stop = list[int](), list[Any](), min(at + _CHUNK, len(data))
        try:
            while at < stop:
                if is_old and data[at] != 255:
                    code, at = data[at], at + 1
                else:
                    code, at = data[at + is_old] | data[at + is_old + 1] << 8, at + is_old + 2
                if form := _FORMS.get(code):
                    value, at = form.unpack_from(data, at)[0], at + form.size
                elif code in _CHUNKS:
                    value, at = b"", at + 1 + data[at]
                else:
                    end = data.index(0, at)
                    value, at = data[at:end], end + 1
                codes.append(code)
                values.append(value)
        except (ValueError, IndexError, struct.error):
            at = len(data)
        yield codes, values
