"""The centrelines that a stake table's rows make."""

from __future__ import annotations

from collections import defaultdict
from typing import Any

from ...schema.fields import inputs, route
from ...schema.fields.tracks import TRACK
from ...schema.log import InputError, Log
from ...schema.parsing.values import prefix_of
from ...schema.records import Records, Table
from ...schema.text import tr

HEADINGS = (inputs.ID.name, inputs.CHAIN0.name, inputs.PREFIX.name)


def stake_lines(table: Table, placed: list[bool], log: Log) -> list[tuple[list[Any], list[int]]]:
    """Each line's values under `HEADINGS`, and its rows up the chainage."""
    rows = Records(table, (route.STAKE, TRACK), log, TRACK)
    rows.require_any(route.STAKE)
    numbered = len({row[inputs.ID] for row in rows}) == len(rows)
    lines: dict[Any, list[int]] = defaultdict(list)
    for row in rows:
        prefix = prefix_of(row.require(route.STAKE)[0]) or "K"
        if not placed[row.row]:
            row.warn(tr("stakes with no coordinates do not shape the line."))
            continue
        lines[row[TRACK] or (None if numbered else row[inputs.ID]) or prefix].append(row.row)
    found = []
    for name, own in lines.items():
        if len(own) < 2:
            raise InputError(
                tr("{place}: it is the only stake of its line.").format(place=rows[own[0]].place)
            )
        chainages = [rows[number][route.STAKE][0] for number in own]
        own = own[::-1] if chainages == sorted(chainages)[::-1] else own
        start = rows[own[0]][route.STAKE][0]
        own_prefix = None if prefix_of(start) in ("", "K") else prefix_of(start)
        found.append(
            ([tr("Main line") if name == "K" else str(name), float(start), own_prefix], own)
        )
    return found
