"""The report as a text document for Word and WPS."""

from __future__ import annotations

import struct
import zlib
from dataclasses import dataclass, field, replace
from typing import Any

from ...schema.log import Progress, unwatched
from ...schema.text import tr
from ..document import Block, Document, Figure, Heading, Table
from .grid import LANDSCAPE, PORTRAIT, for_print, lay_out
from .markup import fill, office_file
from .outline import Entry, outline

#: In a millimetre.
_TWIPS, _EMU = 1440 / 25.4, 36000
#: In millimetres, upright and on its side: what leaves room for a heading and the caption.
_TALLEST_FIGURE = (215.0, 148.0)
#: A table with more columns is too wide for a page. Its parts repeat so many, and add so many.
_MOST_COLUMNS, _REPEATED, _IN_A_PART = 32, 3, 24


@dataclass
class _Section:
    """Pages of one orientation."""

    wide: bool = False
    entries: list[Entry] = field(default_factory=list)


def _sections(entries: list[Entry]) -> list[_Section]:
    """A chapter lies on its side as a whole, if any of its tables or maps needs that."""
    chapters: list[_Section] = []
    for entry in entries:
        block = entry.block
        if not chapters or (isinstance(block, Heading) and block.level == 1):
            chapters.append(_Section())
        chapters[-1].entries.append(entry)
        if isinstance(block, Table):
            chapters[-1].wide = chapters[-1].wide or lay_out(for_print(block)).wide
        elif isinstance(block, Figure):
            chapters[-1].wide |= block.width > PORTRAIT
    sections = [_Section()]
    for chapter in chapters:
        if chapter.wide != sections[-1].wide or len(sections) == 1:
            sections.append(_Section(chapter.wide))
        sections[-1].entries += chapter.entries
    return sections


def _parts(block: Block) -> list[Block]:
    """A table that is too wide goes on in further tables, which repeat its first columns."""
    if not isinstance(block, Table) or len(block.columns) <= _MOST_COLUMNS:
        return [block]
    rest = range(_REPEATED, len(block.columns))
    parts: list[Block] = []
    for first in range(0, len(rest), _IN_A_PART):
        shown = [*range(_REPEATED), *rest[first : first + _IN_A_PART]]
        parts.append(
            Table(
                tr("{title} (continued)").format(title=block.title) if first else block.title,
                [block.columns[n] for n in shown],
                [[row[n] for n in shown] for row in block.rows],
                block.notes if first + _IN_A_PART >= len(rest) else (),
            )
        )
    return parts


def _table(table: Table, wide: bool) -> dict[str, Any]:
    table = for_print(table)
    grid = lay_out(table)
    size, widths = grid.fitted(LANDSCAPE if wide else PORTRAIT)
    twips = [round(width * _TWIPS) for width in widths]
    return {"grid": grid, "notes": table.notes, "size": round(2 * size), "widths": twips}


def _extent(figure: Figure, wide: bool) -> tuple[int, int]:
    across, down = struct.unpack(">II", figure.png[16:24])
    width = min(
        figure.width, LANDSCAPE if wide else PORTRAIT, _TALLEST_FIGURE[int(wide)] * across / down
    )
    return round(width * _EMU), round(width * down / across * _EMU)


def render(document: Document, progress: Progress = unwatched) -> bytes:
    document = replace(document, blocks=[part for b in document.blocks for part in _parts(b)])
    entries = outline(document)
    figures = {e.number: e.block for e in entries if isinstance(e.block, Figure)}
    kind = "wordprocessingml.{}+xml".format
    parts = {
        name + ".xml": (name, kind(name), fill(f"docx_{name}.xml", document=document))
        for name in ("footer", "styles", "settings", "numbering")
    }
    ids = {number: len(parts) + n for n, number in enumerate(figures, 1)}
    parts |= {f"media/image{ids[n]}.png": ("image", "", f.png) for n, f in figures.items()}
    marks = {(entry.kind, entry.number): n for n, entry in enumerate(entries)}
    # Bookmarks that are pasted into one report from two chapters must differ.
    stamp = zlib.crc32("".join(entry.text for entry in entries).encode()) % 10**5
    body = fill(
        "docx_document.xml",
        progress,
        document=document,
        entries=entries,
        sections=_sections(entries),
        table=_table,
        extent=_extent,
        ids=ids,
        marks=marks,
        bookmark=lambda entry: (
            f"_{'Toc' if entry.kind == 'heading' else 'Ref'}{stamp}{marks[entry.kind, entry.number]:04d}"
        ),
    )
    return office_file(document.title, ("word/document.xml", kind("document.main"), body), parts)
