"""Numbering a document's headings, tables and figures."""

from __future__ import annotations

from collections import Counter
from dataclasses import dataclass

from ...schema.text import tr
from ..document import Block, Document, Heading, Paragraph, Table


@dataclass(frozen=True)
class Entry:
    block: Block
    #: ``heading``, ``paragraph``, ``table`` or ``figure``.
    kind: str
    #: Such as 2.1 for a heading, or 2-1 for a table.
    number: str
    #: With its number.
    text: str
    #: Of a paragraph: the table that it refers to.
    refers: Entry | None = None

    @property
    def word(self) -> str:
        return tr("Table") if self.kind == "table" else tr("Figure")

    @property
    def label(self) -> str:
        return f"{self.word} {self.number}"


def outline(document: Document) -> list[Entry]:
    entries: list[Entry] = []
    levels: list[int] = []
    counts: Counter[tuple[int, str]] = Counter()
    for block in document.blocks:
        if isinstance(block, Heading):
            levels = [*levels, 0, 0][: block.level]
            levels[-1] += 1
            number = ".".join(map(str, levels))
            entries.append(Entry(block, "heading", number, f"{number}  {block.text}"))
        elif isinstance(block, Paragraph):
            table = (
                next((e for e in reversed(entries) if e.kind == "table"), None)
                if block.refers
                else None
            )
            text = block.text + (tr(" See {table}.").format(table=table.label) if table else "")
            entries.append(Entry(block, "paragraph", "", text, table))
        else:
            is_table, chapter = isinstance(block, Table), levels[0] if levels else 1
            kind, word = ("table", tr("Table")) if is_table else ("figure", tr("Figure"))
            counts[chapter, kind] += 1
            number = f"{chapter}-{counts[chapter, kind]}"
            entries.append(Entry(block, kind, number, f"{word} {number}  {block.title}"))
    return entries
