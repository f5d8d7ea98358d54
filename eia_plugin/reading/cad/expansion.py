"""A drawing's model space, with its blocks, arrays and external references written out."""

from __future__ import annotations

from collections import Counter, defaultdict
from collections.abc import Callable, Iterable
from contextlib import suppress
from dataclasses import dataclass, field, replace
from functools import cache
from pathlib import Path

import numpy as np

from ...geometry.arrays import Floats, Ints, ranges
from ...schema.log import InputError, Log, Progress, unwatched
from ...schema.result import objects
from ...schema.text import tr
from . import limits
from .document import PAPER, Block, Document, Insert
from .figures import FAULTS, Form, point_of
from .pieces import Pieces, Words, joined
from .references import find_reference
from .texts import as_shown

_FROZEN, _OFF = "frozen", "off"


@dataclass(frozen=True)
class Model:
    """All that a drawing holds in model space and paper space, shown or not."""

    pieces: Pieces
    #: The entities in its files, with those of each block counted once.
    in_file: int
    #: The header's code for its unit, $INSUNITS; 0 if it names none.
    unit: int = 0
    #: The names of the files that it refers to, and that were read with it.
    references: tuple[str, ...] = ()


def read_model(
    title: str, data: bytes, path: Path | None, log: Log, progress: Progress = unwatched
) -> Model:
    """The model of a DXF file's bytes. References are looked for beside its ``path``, if it has one."""
    with np.errstate(all="ignore"):
        return _Expansion(title, data, path and path.resolve(), log, progress).model()


@dataclass(eq=False)
class _Node:
    """A block in the file that defines it, or a file's model space."""

    name: str
    block: Block
    document: Document
    path: Path | None
    #: What the names of its layers begin with, such as ``BASE|``.
    prefix: str = ""
    base: list[float] = field(default_factory=lambda: [0.0, 0.0, 0.0])
    #: The inserts of each block in it.
    children: dict[_Node, list[Insert]] = field(default_factory=lambda: defaultdict(list))
    entities: int = 0
    vertices: int = 0
    depth: int = 0
    pieces: Pieces | None = None


class _Expansion:
    def __init__(
        self, title: str, data: bytes, path: Path | None, log: Log, progress: Progress
    ) -> None:
        self._title, self._log, self._progress, self._bytes = title, log, progress, len(data)
        document = Document(title, path.stem if path else "", data, log, progress)
        self._top = _Node("", document.model, document, path)
        self._documents = {path: document}
        self._nodes: dict[tuple[Path | None, str, str], _Node] = {}
        self._measured: set[_Node] = set()
        #: The entities and the vertices of all the blocks so far, each written out once.
        self._work = [0, 0]

    def model(self) -> Model:
        self._measure(self._top, [])
        unit = 0
        with suppress(*FAULTS):
            unit = int(self._top.document.header[b"$INSUNITS"][70])
        pieces = self._written_out(self._top).checked()
        names = tuple(path.name for path in list(self._documents)[1:] if path)
        return Model(pieces, sum(own.count for own in self._documents.values()), unit, names)

    def _measure(self, node: _Node, above: list[_Node]) -> None:
        """Find a node's blocks and count what they make, before anything is written out."""
        if node in above:
            names = " → ".join(own.name for own in (*above[above.index(node) :], node))
            text = tr("{layer}: a block or an external reference holds itself: {names}.")
            raise InputError(text.format(layer=self._title, names=names))
        if len(above) + node.depth > limits.DEEPEST:
            text = tr("{layer}: its blocks are nested over {limit} deep, as “{name}” is.")
            raise InputError(text.format(layer=self._title, limit=limits.DEEPEST, name=node.name))
        if node in self._measured:
            return
        named = cache(lambda name: self._node(node, node.document.text(name)))
        for insert in node.block.inserts:
            node.children[named(insert.block)].append(insert)
        node.entities, node.vertices = len(node.block.figures), len(node.block.xyz) // 3
        shares = Counter[str]()
        for child, inserts in node.children.items():
            self._measure(child, [*above, node])
            copies = sum(insert.columns * insert.rows for insert in inserts)
            shares[child.name] = copies * max(child.entities, 1)
            node.entities += shares[child.name]
            node.vertices += copies * child.vertices
            node.depth = max(node.depth, child.depth + 1)
        largest = shares.most_common(1)[0][0] if shares else node.name
        self._work = [self._work[0] + node.entities, self._work[1] + node.vertices]
        limits.check_size(self._title, node.entities, node.vertices, largest)
        limits.check_size(self._title, self._work[0] // 4, self._work[1] // 4, largest)
        self._measured.add(node)

    def _node(self, owner: _Node, name: str) -> _Node:
        block, document = owner.document.blocks.get(name.casefold()), owner.document
        if block is None:
            return self._stand_in(owner, Form.UNREAD, b"INSERT")
        if block.path is None:
            own = _Node(name, block, document, owner.path, owner.prefix, block.base)
            return self._nodes.setdefault((owner.path, owner.prefix, name.casefold()), own)
        if block.is_overlay and document is not self._top.document:
            return self._stand_in(owner, Form.ANNOTATION, b"OVERLAY")
        folders = [own.path.parent for own in (owner, self._top) if own.path]
        path = find_reference(document.text(block.path), folders)
        if path is None:
            return self._stand_in(owner, Form.MISSING, block.path)
        document = self._document(path)
        own = _Node(path.name, document.model, document, path, f"{name}|")
        with suppress(*FAULTS):
            own.base = point_of(document.header[b"$INSBASE"])
        return self._nodes.setdefault((path, own.prefix, "*"), own)

    def _stand_in(self, owner: _Node, form: Form, text: bytes) -> _Node:
        """What takes the place of a block that is not there, so that it is counted and reported."""
        block = Block(figures=[(form, 0, b"0", b"", text, "")])
        return _Node(owner.document.text(text), block, owner.document, owner.path, owner.prefix)

    def _document(self, path: Path) -> Document:
        if path not in self._documents:
            title = f"{self._title}, {path.name}"
            try:
                self._bytes += path.stat().st_size
                limits.check_bytes(self._title, self._bytes)
                data = path.read_bytes()
            except OSError:
                text = tr("{layer}: {path} cannot be opened.")
                raise InputError(text.format(layer=self._title, path=path)) from None
            self._documents[path] = Document(title, path.stem, data, self._log, self._progress)
        return self._documents[path]

    def _layer(self, node: _Node, word: bytes) -> tuple[str, str]:
        """A layer's full name and its state. The top drawing's table holds over a reference's own."""
        own = node.document.text(word) or "0"
        name = own if own == "0" else node.prefix + own
        tags = self._top.document.layers.get(name.casefold())
        tags = tags or node.document.layers.get(own.casefold(), {})
        with suppress(*FAULTS):
            if int(tags.get(70, 0)) & 1:
                return name, _FROZEN
            return name, _OFF if int(tags.get(62, 7)) < 0 else ""
        return name, ""

    def _states(self, node: _Node, words: Iterable[bytes]) -> tuple[Words, Words]:
        """Within a block, layer 0 stands for the layer of the insert, and has no state."""
        layer = cache(lambda word: self._layer(node, word))
        found = [layer(word) for word in words]
        is_top = node is self._top
        states = (state if is_top or name != "0" else "" for name, state in found)
        return objects(name for name, _ in found), objects(states)

    def _own(self, node: _Node) -> Pieces:
        forms, counts, layers, handles, texts, hidden = (
            zip(*node.block.figures) if node.block.figures else [()] * 6
        )
        names, states = self._states(node, layers)
        shown: Callable[[bytes, int], str] = cache(
            lambda word, form: (
                node.document.text(word)
                if form not in (Form.TEXT, Form.FORMATTED_TEXT)
                else as_shown(node.document.text(word), form == Form.FORMATTED_TEXT)
            )
        )
        causes = objects(hidden)
        return Pieces(
            np.array(forms, dtype=int),
            np.array(counts, dtype=int),
            names,
            objects(handles),
            objects(map(shown, texts, forms)),
            np.where((causes == "") & (states != ""), names, causes),
            np.array(node.block.xyz, dtype=float).reshape(-1, 3),
        )

    def _written_out(self, node: _Node) -> Pieces:
        """In the file's order, from the node's base point."""
        if node.pieces is None:
            if node.entities > 2000 and node.children:
                self._progress(0.0)
            parts, places = [self._own(node)], [2 * np.arange(len(node.block.figures)) + 1]
            for child, inserts in node.children.items():
                copies, owner = self._copies(node, self._written_out(child), inserts)
                parts.append(copies)
                places.append(2 * np.array([insert.position for insert in inserts])[owner])
            whole = parts[0]
            if node.children:
                whole = joined(parts).take(np.argsort(np.concatenate(places), kind="stable"))
            if node.path != self._top.path and node.block is node.document.model:
                whole = whole.take(np.flatnonzero(whole.hidden != PAPER))
            node.pieces = replace(whole, xyz=whole.xyz - node.base)
        return node.pieces

    def _copies(self, node: _Node, pieces: Pieces, inserts: list[Insert]) -> tuple[Pieces, Ints]:
        """A block's pieces at each of its inserts, and the insert that each belongs to.

        A frozen layer hides all of an insert; one that is off, only what the block has on layer 0.
        """
        matrices, insert = _matrices(inserts)
        copies, owner = pieces.placed(matrices), np.repeat(insert, len(pieces))
        names, states = self._states(node, (own.layer for own in inserts))
        inherits = np.tile(pieces.layer == "0", len(matrices))
        is_covered = (states == _FROZEN)[owner] | (inherits & (states == _OFF)[owner])
        causes = objects(own.hidden for own in inserts)
        hidden = np.where(is_covered, names[owner], copies.hidden)
        return replace(
            copies,
            layer=np.where(inherits, names[owner], copies.layer),
            handle=objects(own.handle for own in inserts)[owner],
            hidden=np.where((causes != "")[owner], causes[owner], hidden),
        ), owner


def _matrices(inserts: list[Insert]) -> tuple[Floats, Ints]:
    """(copy, 3, 4), with each copy's insert."""
    placing = np.array([insert.placing for insert in inserts], dtype=float)
    columns = np.array([insert.columns for insert in inserts])
    insert, copy = ranges(0, columns * [insert.rows for insert in inserts])
    row, column = np.divmod(copy, columns[insert])
    matrices = placing[insert, :12].reshape(-1, 3, 4)
    matrices[:, :, 3] += (
        column[:, None] * placing[insert, 12:15] + row[:, None] * placing[insert, 15:]
    )
    return matrices, insert
