"""One DXF file: its header, the states of its layers, its blocks and its model space."""

from __future__ import annotations

import math
from array import array
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np

from ...schema.log import Log, Progress, unwatched
from . import limits
from .figures import ANNOTATIONS, FAULTS, READERS, Figure, Form, Tags, axes_of, point_of, polyline
from .tags import BINARY, Record, damaged, records_of
from .texts import decoded, encoding_in

#: What hides an entity other than a layer. No layer's name may begin with a star.
INVISIBLE, PAPER = "*Invisible", "*Paper_Space"
#: The first version whose text is UTF-8.
_UNICODE = b"AC1021"
_COMMONEST = (b"LINE", b"LWPOLYLINE", b"TEXT", b"MTEXT", b"POINT", b"INSERT", b"ARC", b"CIRCLE")


class Insert(NamedTuple):
    """A block's place in another, or in model space. An array has several columns and rows."""

    #: How many of its owner's own figures come before it.
    position: int
    layer: bytes
    handle: bytes
    hidden: str
    block: bytes
    #: A 3 × 4 matrix by rows; then the steps from column to column, and from row to row.
    placing: list[float]
    columns: int
    rows: int


@dataclass
class Block:
    """Its own figures as they were read, and the other blocks in it."""

    name: bytes = b""
    base: list[float] = field(default_factory=lambda: [0.0, 0.0, 0.0])
    #: The file that it stands for, if it is an external reference.
    path: bytes | None = None
    #: Such a reference is not seen from a drawing that refers to its owner.
    is_overlay: bool = False
    #: Each figure's form, number of vertices, layer, handle, text and what hides it.
    figures: list[tuple[int, int, bytes, bytes, bytes, str]] = field(default_factory=list)
    xyz: Any = field(default_factory=lambda: array("d"))
    inserts: list[Insert] = field(default_factory=list)


class Document:
    """Names and texts stay bytes until the whole file has shown its encoding."""

    def __init__(
        self,
        title: str,
        name: str,
        data: bytes,
        log: Log,
        progress: Progress = unwatched,
        blocks_only: bool = False,
    ) -> None:
        self._title, self._progress = title, progress
        self.header: dict[bytes, Tags] = {}
        self.model = Block()
        #: The entities in the file, with those of each block counted once.
        self.count = 0
        self._vertices = 0
        self._layers: dict[bytes, Tags] = {}
        self._blocks: list[Block] = []
        _check_count(title, data)
        self._read(records_of(title, data), blocks_only)
        self.encoding = encoding_in(title, name, self._words(), self._page(), log)
        #: By their names in lower case.
        self.blocks = {self.text(block.name).casefold(): block for block in self._blocks}
        self.layers = {self.text(name).casefold(): tags for name, tags in self._layers.items()}

    def text(self, word: bytes) -> str:
        """A name or a text of this file."""
        return decoded(word, self.encoding)

    def _page(self) -> str:
        if self.header.get(b"$ACADVER", {}).get(1, b"") >= _UNICODE:
            return "utf-8"
        return str(self.header.get(b"$DWGCODEPAGE", {}).get(3, b"").decode("latin-1").strip())

    def _words(self) -> list[bytes]:
        blocks = [self.model, *self._blocks]
        words = {word for block in blocks for figure in block.figures for word in figure[2:5:2]}
        words.update(word for block in blocks for word in (block.name, block.path or b""))
        return sorted(words.union(self._layers))

    def _read(self, records: Iterator[Record], blocks_only: bool) -> None:
        has_entities = False
        for codes, values in records:
            kind = values[0].strip().upper()
            if kind == b"LAYER":
                tags = dict(zip(codes, values))
                self._layers[tags.get(2, b"")] = tags
            elif kind == b"EOF":
                break
            elif kind == b"SECTION" and 2 in codes:
                section = values[codes.index(2)].strip().upper()
                if section == b"HEADER":
                    self._read_header(codes, values)
                elif section == b"ENTITIES" and blocks_only:
                    return
                elif section in (b"BLOCKS", b"ENTITIES"):
                    self._read_entities(records)
                    has_entities |= section == b"ENTITIES"
                elif section in (b"OBJECTS", b"ACDSDATA") and has_entities:
                    break
        if not has_entities:
            raise damaged(self._title)

    def _read_header(self, codes: list[int], values: list[Any]) -> None:
        own: dict[int, Any] = {}
        for code, value in zip(codes, values):
            if code == 9:
                own = self.header[value.strip().upper()] = {}
            own[code] = value

    def _read_entities(self, records: Iterator[Record]) -> None:
        """Up to the section's end. Vertices and attributes follow the entity that they belong to."""
        block, owner = self.model, dict[int, Any]()
        vertices: list[Tags] | None = None
        for number, record in enumerate(records):
            kind, tags = record[1][0].strip().upper(), dict(zip(*record))
            if number % 2000 == 0:
                self._progress(0.0)
            if vertices is not None:
                if kind == b"VERTEX":
                    vertices.append({c: tags[c] for c in _OF_A_VERTEX if c in tags})
                    limits.check_size(self._title, 0, 10 * len(vertices))
                    continue
                self._add(block, b"POLYLINE", owner, owner, vertices)
                vertices = None
            if kind == b"ENDSEC":
                return
            if kind in (b"BLOCK", b"ENDBLK"):
                block = self._begin(tags) if kind == b"BLOCK" else Block()
            elif kind == b"POLYLINE":
                owner, vertices = tags, []
            elif kind != b"SEQEND":
                owner = owner if kind == b"ATTRIB" else tags
                self._add(block, kind, tags, owner, record)
        raise damaged(self._title)

    def _begin(self, tags: Tags) -> Block:
        name = tags.get(2, tags.get(3, b"")).strip()
        if name.upper() in (b"*MODEL_SPACE", b"$MODEL_SPACE"):
            return self.model
        try:
            flags, base = int(tags.get(70, 0)), point_of({10: 0, 20: 0, **tags})
        except FAULTS:
            raise damaged(self._title) from None
        path = tags.get(1, b"").strip() or name if flags & 12 else None
        self._blocks.append(Block(name, base, path, bool(flags & 8)))
        return self._blocks[-1]

    def _add(self, block: Block, kind: bytes, tags: Tags, owner: Tags, content: Any) -> None:
        """``owner`` is an attribute's insert, and otherwise the entity itself."""
        layer, handle, hidden = tags.get(8, b"0"), tags.get(5, b""), ""
        layer = owner.get(8, layer) if layer == b"0" else layer
        self.count += 1
        try:
            if 60 in owner or 67 in owner or kind in (b"ATTRIB", b"ATTDEF"):
                hidden = _hidden_by(kind, tags, owner)
            if kind == b"INSERT":
                named = len(block.figures), layer, handle, hidden, tags[2]
                block.inserts.append(Insert(*named, *_placing(tags)))
                return
            figures = _figures(kind, tags, content)
        except FAULTS:
            figures = [Figure(Form.UNREAD, [], kind)]
        for form, xyz, text in figures:
            before = len(block.xyz)
            if isinstance(xyz, list):
                block.xyz.extend(xyz)
            else:
                block.xyz.frombytes(np.ascontiguousarray(xyz, dtype=float).tobytes())
            count = (len(block.xyz) - before) // 3
            block.figures.append(
                (form, count, layer, handle, kind if form < Form.TEXT else text, hidden)
            )
            self._vertices += count
        limits.check_size(self._title, self.count, self._vertices)


_OF_A_VERTEX = (10, 20, 30, 42, 70, 71, 72, 73, 74)


def _check_count(title: str, data: bytes) -> None:
    """Counting the kinds' names refuses in a second what would take a minute to read."""
    limits.check_bytes(title, len(data))
    if len(data) > 20 * limits.MOST_ENTITIES:
        before = b"\0" if data.startswith(BINARY) else b"\n"
        limits.check_size(title, sum(data.count(before + kind) for kind in _COMMONEST), 0)


def _hidden_by(kind: bytes, tags: Tags, owner: Tags) -> str:
    if int(owner.get(67, 0)):
        return PAPER
    is_masked = kind in (b"ATTRIB", b"ATTDEF") and int(tags.get(70, 0)) & 1
    return INVISIBLE if is_masked or int(owner.get(60, 0)) else ""


def _figures(kind: bytes, tags: Tags, content: Any) -> list[Figure]:
    if kind == b"ATTDEF" and not int(tags.get(70, 0)) & 2:
        # Each insert has its own value as an ATTRIB; only a constant one is drawn from here.
        return []
    if reader := READERS.get(kind):
        return reader(tags, content)
    if kind == b"POLYLINE":
        return polyline(tags, content)
    return [Figure(Form.ANNOTATION if kind in ANNOTATIONS else Form.UNREAD, [], kind)]


def _placing(tags: Tags) -> tuple[list[float], int, int]:
    x, y, z = point_of(tags)
    wide, deep, high = (float(tags.get(code, 1)) or 1.0 for code in (41, 42, 43))
    angle = math.radians(float(tags.get(50, 0)))
    cos, sin, across, up = (
        math.cos(angle),
        math.sin(angle),
        *(float(tags.get(c, 0)) for c in (44, 45)),
    )
    matrix = [wide * cos, -deep * sin, 0, x, wide * sin, deep * cos, 0, y, 0, 0, high, z]
    steps = [across * cos, across * sin, 0, -up * sin, up * cos, 0]
    if (axes := axes_of(tags)) is not None:
        matrix = (axes.T @ np.reshape(matrix, (3, 4))).ravel().tolist()
        steps = (np.reshape(steps, (2, 3)) @ axes).ravel().tolist()
    # With no spacing, CAD draws the copies as one.
    columns, rows = (
        max(int(tags.get(c, 1)), 1) if gap else 1 for c, gap in ((70, across), (71, up))
    )
    return matrix + steps, columns, rows
