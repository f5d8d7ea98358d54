"""The report as one HTML page that needs no other file."""

from __future__ import annotations

import base64

from ...schema.log import Progress, unwatched
from ..document import Document, Table
from .grid import Grid, for_print, lay_out
from .markup import fill
from .outline import outline


def render(document: Document, progress: Progress = unwatched) -> bytes:
    def printed(table: Table) -> tuple[Table, Grid]:
        return for_print(table), lay_out(for_print(table))

    return fill(
        "page.html",
        progress,
        document=document,
        entries=outline(document),
        printed=printed,
        encoded=lambda data: base64.b64encode(data).decode(),
    )
