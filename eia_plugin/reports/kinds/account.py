"""The account of the input, as ``checkinputs`` writes it."""

from __future__ import annotations

from collections.abc import Iterator

from ...schema.fields.problems import ACCOUNT_FIELDS
from ...schema.text import tr
from ..document import Block
from ..record import account_table
from ..results import ResultLayer
from ..subject import Chapter, Context, Kind


def _account(layer: ResultLayer, _context: Context) -> Iterator[Block]:
    """A layer that has its run's record is printed from that."""
    if not layer.run:
        entries = list(zip(*(layer.texts(field) for field in ACCOUNT_FIELDS)))
        yield account_table(tr("Account of the input"), entries)


KINDS = (Kind("account", "layer column read_as sample", {Chapter.RECORD: _account}),)
