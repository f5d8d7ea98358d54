"""The largest drawing that is read. A county's survey sheet at 1:500 has under a million entities."""

from __future__ import annotations

from ...schema.log import InputError
from ...schema.text import tr

MOST_BYTES = 500_000_000
#: With every block and array written out.
MOST_ENTITIES, MOST_VERTICES = 2_000_000, 20_000_000
#: Blocks and external references within one another.
DEEPEST = 32


def check_bytes(title: str, size: int) -> None:
    """Refuse a drawing whose files are too large, with those that it refers to."""
    if size > MOST_BYTES:
        text = tr(
            "{layer} is over {limit} MB. In CAD, save only the part along the route (WBLOCK)."
        )
        raise InputError(text.format(layer=title, limit=MOST_BYTES // 1_000_000))


def check_size(title: str, entities: int, vertices: int, block: str = "") -> None:
    """Refuse too many entities or vertices. ``block`` is the one that gives most of them."""
    if entities > MOST_ENTITIES or vertices > MOST_VERTICES:
        text = tr(
            "{layer} has over {entities} entities or {vertices} vertices, with its blocks and arrays "
            "written out. In CAD, save only the part along the route (WBLOCK)."
        ).format(layer=title, entities=MOST_ENTITIES, vertices=MOST_VERTICES)
        most = tr("Most are of the block “{name}”.").format(name=block)
        raise InputError(f"{text} {most}" if block else text)
