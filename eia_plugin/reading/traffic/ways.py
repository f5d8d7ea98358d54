"""Figures that are said to be for one direction or for both, as in 单侧2 or (单向, pcu/d).

What such a figure means for a line depends on whether that line is a whole road or one of its
carriageways. So the words are taken out before the figures are read, and kept beside them.
"""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...schema.account import Entry
from ...schema.field import Field
from ...schema.fields import inputs, roads, traffic
from ...schema.log import Log
from ...schema.parsing import units
from ...schema.parsing.headings import fields_named
from ...schema.parsing.values import folded
from ...schema.records import Record, Table
from .figures import FLOW, measure_of, without_keys
from .wording import clauses

#: In a row, for `carriageways`: how many directions its traffic, its lanes and its width are for.
FLOW_WAYS, LANE_WAYS, WIDTH_WAYS = (
    Field(name, name) for name in ("flow_ways", "lane_ways", "width_ways")
)
_ACROSS = {roads.LANES: LANE_WAYS, inputs.WIDTH: WIDTH_WAYS}
_WAYS = {
    **{word: int(ways) for word, ways in units.WAYS.items()},
    **dict.fromkeys(("单侧", "每侧", "两侧各", "单边", "每幅"), 1),
    **dict.fromkeys(("双侧", "双幅", "两侧共", "两侧合计"), 2),
}
_WAY = re.compile(f"(?:{'|'.join(_WAYS)})(?![合小总]计)")
#: Such a word after a road's name, as in 人民路（双向）.
_BRACKETED = re.compile(r"(?<=\w)\s*[(（]([单双]向)[)）]\s*$")
#: Such as 2×8: the figure of each of two sides.
_TWICE = re.compile(r"2\s*[×x*]\s*(?=[0-9])|(?<=[0-9m])\s*[×x*]\s*2$")
#: For each line of the sheet, the values of those three.
Ways = dict[Any, dict[Field, int]]


def _without_way(text: str) -> tuple[str, int]:
    """The text without its word for the directions, and their number; 0 if it has none."""
    found = _WAY.search(folded(text))
    if not found:
        return text, 0
    rest = re.sub(r"(?<=\()[\s,]+|[\s,]+(?=\))", "", _WAY.sub("", folded(text)))
    return rest.replace("()", "").strip(" ,"), _WAYS[found[0]]


def without_ways(table: Table, fields: Sequence[Field], log: Log) -> tuple[Table, Ways]:
    """The table without such words, and what they said."""
    fields, headings, rows = tuple(fields), list(table.headings), [list(r) for r in table.rows]
    ways: Ways = {fid: {} for fid in table.fids}
    # “双向六车道” in a title is about the lanes.
    about_flows = (re.sub(r"[单双]向.{1,2}车道|断面", "", text) for text in clauses(table))
    said = {_without_way(text)[1] for text in about_flows} - {0}
    for own in ways.values() if len(said) == 1 else ():
        own[FLOW_WAYS] = min(said)
    for index, heading in enumerate(table.headings):
        plain, stated = _without_way(heading)
        named = fields_named(without_keys(plain, fields)[1], fields)
        measure = measure_of(plain, fields)
        is_flow = bool(measure and measure.quantity == FLOW) or bool(
            {*named} & {*roads.TOTALS, *roads.HOURLY_FIELDS}
        )
        marker = FLOW_WAYS if is_flow else _ACROSS.get(named[0]) if named else None
        if marker is WIDTH_WAYS and not _without_way(heading.replace("断面", ""))[1]:
            # 断面流量 is of both directions, but every carriageway has a 断面宽度.
            stated = 0
        if marker is None or (stated and _has_twin(plain, heading, table)):
            continue
        if plain != heading:
            log.account.enter(
                Entry(table.title, heading, named[0].name if named else roads.PCU.name)
            )
            headings[index] = plain
        for fid, row in zip(table.fids, rows):
            count = 0
            if isinstance(row[index], str):
                row[index], count = _without_way(row[index])
                if not is_flow and _TWICE.search(folded(row[index])):
                    row[index], count = _TWICE.sub("", folded(row[index])), 1
            if count or stated:
                ways[fid][marker] = count or stated
    _take_from_names(table, rows, ways)
    unit = ",".join(note for note in table.unit.split(",") if note not in _WAYS)
    return replace(table, headings=headings, rows=rows, unit=unit), ways


def _take_from_names(table: Table, rows: Sequence[list[Any]], ways: Ways) -> None:
    """Moves the word after a row's name into ``ways``, where it goes before the table's."""
    names = (inputs.NAME, inputs.SECTION, traffic.ROAD)
    for index in (n for n, heading in enumerate(table.headings) if fields_named(heading, names)):
        for fid, row in zip(table.fids, rows):
            if isinstance(row[index], str) and (said := _BRACKETED.search(row[index])):
                row[index] = row[index][: said.start()]
                ways[fid][FLOW_WAYS] = _WAYS[said[1]]


def _has_twin(plain: str, heading: str, table: Table) -> bool:
    """Whether another column has the same figure for another number of directions."""
    return any(h != heading and folded(_without_way(h)[0]) == plain for h in table.headings)


def with_ways(row: Record, ways: Ways) -> Record:
    """A row with what its line of the sheet said."""
    return replace(row, values={**row.values, **ways.get(row.fid, {})})
