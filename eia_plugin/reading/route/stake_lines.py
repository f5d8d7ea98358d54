"""The centrelines that a stake table's rows make."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ...schema.fields import inputs, route
from ...schema.fields.tracks import TRACK
from ...schema.log import InputError, Log
from ...schema.parsing.values import prefix_of
from ...schema.records import Record, Records, Table
from ...schema.text import tr
from ..line_names import line_name
from .courses import OVERRUN

HEADINGS = (inputs.ID.name, inputs.CHAIN0.name, inputs.PREFIX.name)


@dataclass(frozen=True)
class Lot:
    """The rows of a table by chainage that are for one line."""

    rows: list[Record]
    prefix: str
    #: What a column calls the line.
    name: Any = None
    #: The sheet that they are on, where that tells them from the table's other rows.
    sheet: str = ""

    @property
    def ends(self) -> tuple[float, float]:
        """Their least and their greatest chainage in metres."""
        chainages = [row[route.STAKE][0] for row in self.rows]
        return min(chainages), max(chainages)


def lots_of(rows: Sequence[Record], names: Sequence[Any]) -> list[Lot]:
    """By each row's name for its line, else by prefix. Sheets are pages, unless they start again."""
    prefixes = [prefix_of(row.require(route.STAKE)[0]) for row in rows]
    sheets = [str(row.fid).rpartition("!")[0] for row in rows]
    bare = _bare_prefixes(set(zip(sheets, prefixes)))
    if None not in names and len(set(names)) == len(rows):
        # The ids only number the rows.
        names = [None] * len(rows)
    pages: dict[tuple[Any, str, str], list[Record]] = defaultdict(list)
    for row, name, prefix, sheet in zip(rows, names, prefixes, sheets):
        pages[(None, prefix or bare[sheet], sheet) if name is None else (name, "", "")].append(row)
    lots: list[Lot] = []
    for (name, prefix, sheet), own in pages.items():
        page = Lot(own, prefix or prefix_of(own[0][route.STAKE][0]), name, sheet)
        earlier = next((lot for lot in lots[::-1] if sheet and _carries_on(lot, page)), None)
        if earlier:
            earlier.rows.extend(own)
        else:
            lots.append(page)
    return lots


def role_of_sheet(sheet: str) -> tuple[str, str]:
    """What tells a sheet of a link road or a ramp from one of another line."""
    name = line_name(sheet)
    return (name.role, name.mark) if name.is_branch else ("", "")


def _bare_prefixes(written: set[tuple[str, str]]) -> dict[str, str]:
    """From the pairs of a sheet and a prefix: for each sheet, that of its chainages that have none."""
    bare = {}
    for sheet in {sheet for sheet, _ in written}:
        given = {p for own, p in written if p and role_of_sheet(own) == role_of_sheet(sheet)}
        is_plain = "K" in given or (not given and any(p for _, p in written))
        bare[sheet] = next(iter(given)) if len(given) == 1 else "K" * is_plain
    return bare


def _carries_on(lot: Lot, page: Lot) -> bool:
    first, second = line_name(lot.sheet), line_name(page.sheet)
    is_alike = (first.role, first.mark, first.side) == (second.role, second.mark, second.side)
    is_beyond = page.rows[0][route.STAKE][0] > lot.rows[-1][route.STAKE][-1] - OVERRUN
    return lot.name is None and lot.prefix == page.prefix and is_alike and is_beyond


def stake_lines(table: Table, placed: list[bool], log: Log) -> list[tuple[list[Any], list[int]]]:
    """Each line's values under `HEADINGS`, and its rows up the chainage."""
    rows = Records(table, (route.STAKE, TRACK), log, TRACK)
    rows.require_any(route.STAKE)
    lots, found = lots_of(rows, [row[TRACK] or row[inputs.ID] for row in rows]), []
    for lot in lots:
        own = [row for row in lot.rows if placed[row.row]]
        for row in (row for row in lot.rows if not placed[row.row]):
            row.warn(tr("stakes with no coordinates do not shape the line."))
        if len(own) == 1:
            text = tr("{place}: it is the only stake of its line.")
            raise InputError(text.format(place=own[0].place))
        if not own:
            continue
        own = own[::-1] if runs_backwards(own) else own
        is_shared = sum(other.prefix == lot.prefix for other in lots) > 1
        is_named = is_shared or line_name(lot.sheet).is_branch
        name = lot.name or (lot.sheet if is_named else "") or lot.prefix or "K"
        prefix = None if lot.prefix in ("", "K") else lot.prefix
        values = [
            tr("Main line") if name == "K" else str(name),
            float(own[0][route.STAKE][0]),
            prefix,
        ]
        found.append((values, [row.row for row in own]))
    return found


def runs_backwards(rows: Sequence[Record]) -> bool:
    """Whether most of a table's rows are listed down the chainage."""
    chainages = [row[route.STAKE][0] for row in rows]
    steps = [b - a for a, b in zip(chainages, chainages[1:])]
    return sum(step < 0 for step in steps) > 2 * sum(step > 0 for step in steps)
