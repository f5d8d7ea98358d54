"""The XML parts of a zipped workbook, read within the limits of size.

It uses expat alone. On Windows lxml and GDAL bring different builds of libxml2, and using lxml
after a GeoPackage has been opened can kill QGIS.
"""

from __future__ import annotations

import zipfile
from collections.abc import Callable
from typing import IO
from xml.parsers import expat

from ....schema.parsing.sizes import MOST_CELLS, too_large

#: Unpacked. A cell takes some 45 bytes, and 4 to 6 tags.
_MOST_BYTES, _MOST_TAGS = 60 * MOST_CELLS, 7 * MOST_CELLS
Attributes = dict[str, str]


class Archive:
    """A damaged one raises what its zip or its XML does."""

    def __init__(self, title: str, file: IO[bytes]) -> None:
        self.title, self._zip = title, zipfile.ZipFile(file)
        self._parts = {
            part.filename.replace("\\", "/").lstrip("/").lower(): part
            for part in self._zip.infolist()
        }
        self._bytes = self._tags = 0

    def __contains__(self, name: str) -> bool:
        return name.lower() in self._parts

    def read(self, name: str, trim: Callable[[bytes], bytes] = bytes) -> bytes:
        """A part, after ``trim`` has cut what is not needed."""
        part = self._parts[name.lower()]
        self._bytes += part.file_size
        if self._bytes > _MOST_BYTES:
            raise too_large(self.title)
        if part.compress_type not in (zipfile.ZIP_STORED, zipfile.ZIP_DEFLATED):
            raise ValueError(part.compress_type)
        with self._zip.open(part) as file:
            # With no size, it would unpack all that there is, whatever the part declares.
            data = trim(file.read(part.file_size + 1))
        self._tags += data.count(b"<")
        if self._tags > _MOST_TAGS:
            raise too_large(self.title)
        return data

    def elements(self, name: str) -> list[tuple[str, Attributes]]:
        """The tags and attributes of a small part, without prefixes; none if there is no such part."""
        found: list[tuple[str, Attributes]] = []

        def opened(tag: str, attributes: Attributes) -> None:
            found.append((local(tag), {local(key): value for key, value in attributes.items()}))
            if len(found) > MOST_CELLS // 10:
                raise too_large(self.title)

        if name in self:
            parse(self.read(name), opened)
        return found


def local(name: str) -> str:
    """A tag's or an attribute's name without its prefix, which differs between programs."""
    return name.rpartition(":")[2]


def parse(
    data: bytes,
    opened: Callable[[str, Attributes], None],
    closed: Callable[[str], None] | None = None,
    text: Callable[[str], None] | None = None,
) -> None:
    """Go through an XML text. One that declares entities, which could swell without end, is refused."""

    def refuse(*_: object) -> None:
        raise ValueError("DOCTYPE")

    parser = expat.ParserCreate()
    parser.buffer_text = True
    parser.StartDoctypeDeclHandler = refuse
    parser.StartElementHandler, parser.EndElementHandler = opened, closed
    parser.CharacterDataHandler = text
    parser.Parse(data, True)
