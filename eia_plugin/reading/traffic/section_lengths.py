"""The kilometres that a forecast prints beside each section's chainages, which check those."""

from __future__ import annotations

import re
from dataclasses import replace

from ...schema.account import Entry
from ...schema.fields import route
from ...schema.log import Log
from ...schema.parsing.stakes import range_in
from ...schema.parsing.values import as_text, folded, is_blank
from ...schema.table import Table
from ...schema.text import tr

_HEADING = re.compile(r"(?:路段|路线)?(?:里程|长度|里程长度)\s*[(/]\s*(?:km|公里|千米)\)?")
_NUMBER = re.compile(r"[0-9]{1,3}(?:\.[0-9]+)?")
#: The metres that rounding and a usual equation may put between a length and its chainages.
_SLACK = 100.0


def without_section_lengths(table: Table, log: Log) -> Table:
    """Beside ranges of chainage, 里程(km) is no chainage but a length."""
    index = next((n for n, h in enumerate(table.headings) if _HEADING.fullmatch(folded(h))), None)
    if index is None:
        return table
    cells = {n: as_text(row[index]) for n, row in enumerate(table.rows) if not is_blank(row[index])}
    ranges = {n: next(filter(None, map(range_in, table.rows[n])), None) for n in cells}
    if not any(ranges.values()) or not all(map(_NUMBER.fullmatch, cells.values())):
        return table
    for n, ends in ranges.items():
        slack = _SLACK if "." in cells[n] else 5 * _SLACK
        if ends and abs(ends[1] - ends[0] - 1000 * float(cells[n])) > slack:
            text = tr(
                "sections' lengths differ from their chainages, which hold. Check those rows."
            )
            log.warn(text, table.title, table.fids[n])
    log.account.enter(Entry(table.title, table.headings[index], route.LENGTH.name, "km"))
    return replace(
        table,
        headings=[*table.headings[:index], *table.headings[index + 1 :]],
        rows=[[*row[:index], *row[index + 1 :]] for row in table.rows],
    )
