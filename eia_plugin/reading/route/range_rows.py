"""The rows of a table of ranges, each with its two ends, or with one place and a length."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...schema.field import Field
from ...schema.fields import route
from ...schema.fields.tracks import CHAIN_FROM, CHAIN_TO
from ...schema.guessing.questions import Question, Sign
from ...schema.log import Log
from ...schema.parsing.headings import fields_named
from ...schema.parsing.stakes import range_in, stake_in
from ...schema.parsing.values import as_text, folded, is_blank, prefix_of, write_chainage
from ...schema.records import Record, Records, Table
from ...schema.table import name_in
from ...schema.text import later, tr
from ..forecasts import with_range
from ..line_names import line_name
from .belonging import captions_of
from .bridge_spans import spans_in, weighed_length
from .courses import OVERRUN
from .strays import chainage_factor
from .structure_kinds import kind_named, name_of

CHAINAGE_POINT = Question(
    "chainage_point",
    later("Which point of a structure its one chainage is"),
    {"middle": later("Its middle"), "start": later("Its start")},
)
LENGTH_UNIT = Question(
    "length_unit", later("The unit of lengths"), {"m": later("Metres"), "km": later("Kilometres")}
)
EXTENT = Question(
    "extent",
    later("What gives a structure's ends, where its row disagrees with itself"),
    {
        "ends": later("Its two chainages"),
        "length": later("Its length, about its middle or from its start"),
    },
)
_PLACES = (route.RANGE, CHAIN_FROM, CHAIN_TO, route.MIDDLE)
#: A last row that has only a structure's name, which the sheet's reader took for a note.
_UNPLACED = re.compile(r"[^\s:：。]{1,12}(?<![特大中小])(?:特?[大中小]桥|隧道)")
#: In metres: what a culvert takes of a line if its row does not say, and the least of a bridge.
_CULVERT_WIDTH, _SHORTEST_BRIDGE = 2.0, 8.0
_ORDINAL = re.compile(r"\(?[一二三四五六七八九十]{1,2}[)、.]?|[ivx]{1,4}\.?")


def is_about_ranges(table: Table) -> bool:
    """Whether a table has a column or a cell for a chainage. A sheet of notes has neither."""
    cells = (as_text(cell) for row in [table.headings, *table.rows[:200]] for cell in row)
    return any(fields_named(heading, _PLACES) for heading in table.headings) or any(
        len(cell) < 32 and (stake_in(cell) is not None or range_in(cell)) for cell in cells
    )


def without_captions(table: Table, log: Log) -> tuple[Table, list[str]]:
    """The table without rows such as “二 中桥”, and for each other row the last such text above it."""
    kept, captions, caption = [], [], ""
    for note in (own for own in table.notes if _UNPLACED.fullmatch(own)):
        log.warn(tr("“{text}” has no chainage, and is not used.").format(text=note), table.title)
    for number, row in enumerate(table.rows):
        texts = list(dict.fromkeys(as_text(cell) for cell in row if not is_blank(cell)))
        if _is_caption(texts, len(table.headings)):
            caption = " ".join(texts)
            said = tr("row {row} heads the rows below it: {text}")
            log.note(said.format(row=table.fids[number], text=caption[:60]), table.title)
        else:
            kept.append(number)
            captions.append(_branch_in(table.headings, row) or caption)
    return table.take(kept), captions


def _branch_in(headings: Sequence[str], cells: Sequence[Any]) -> str:
    """A remark that only names a link road or a ramp, and so heads its own row."""
    for heading, cell in zip(headings, cells):
        if re.search("备注|所在|所属|位置|路段", heading) and isinstance(cell, str):
            text = re.sub("^(?:位于|属于?|在)|[上段]$", "", folded(cell))
            if (
                re.fullmatch(r"(?![接跨与连][^接])\w{0,6}(?:连接线|支线|匝道)", text)
                and line_name(text).is_branch
            ):
                return text
    return ""


def _is_caption(texts: Sequence[str], columns: int) -> bool:
    """A structure whose chainage was left out has a name of its own, and must be refused."""
    if (
        not 0 < len(texts) <= 2
        or columns < 2
        or re.search(r"[0-9]\s*\+|[0-9]{3}", folded(" ".join(texts)))
    ):
        return False
    if _ORDINAL.match(folded(texts[0])) and (
        len(texts) == 2 or re.search(r"[)、.\s]", folded(texts[0]))
    ):
        return bool(len(texts) == 1 or _ORDINAL.fullmatch(folded(texts[0])))
    rest = re.sub(
        "特大|[大中小长短、及]|桥梁?|隧道|涵洞|通道|天桥|工程|部分|合计|[0-9]",
        "",
        folded(texts[-1]),
    )
    name = line_name(rest)
    return (
        len(texts) == 1 and not name.core and bool(name.role or name.side or kind_named(texts[0]))
    )


def range_rows(
    table: Table, fields: Sequence[Field], route_length: float, log: Log
) -> list[Record]:
    """In metres, for a route that is so many metres long."""
    records = Records(table, (*route.STRUCTURE_FIELDS, *fields), log)
    records.require_any(route.RANGE, CHAIN_FROM, route.MIDDLE)
    is_bare = [
        len(row.values.get(route.RANGE, ())) == 1
        and CHAIN_TO not in row
        and route.MIDDLE not in row
        for row in records
    ]
    rows = [_with_ends(with_range(_with_some_length(row, table))) for row in records]
    places = [row[field] for row in rows for field in _PLACES if field in row]
    is_stated = any(
        c.unit or c.heading == f.name for f, c in records.columns.items() if f in _PLACES
    )
    if (
        places
        and not is_stated
        and (factor := chainage_factor(table.title, places, route_length, log)) != 1
    ):
        rows = [_scaled(row, _PLACES, factor) for row in rows]
    column = records.columns.get(route.LENGTH)
    printed = [row for row in rows if route.LENGTH in records[row.row]]
    if column and not column.unit and _is_in_kilometres(table, printed, route_length, log):
        rows = [
            _scaled(r, [route.LENGTH], 1000) if route.LENGTH in records[r.row] else r for r in rows
        ]
    rows = [_checked_by_spans(row, table) for row in rows]
    if any(is_bare) and _is_start(table, [row for row, own in zip(rows, is_bare) if own], log):
        rows = [
            _changed(row, {CHAIN_FROM: row[route.MIDDLE]}, route.MIDDLE) if own else row
            for row, own in zip(rows, is_bare)
        ]
    return rows


def _changed(row: Record, values: dict[Field, Any], *dropped: Field) -> Record:
    return replace(
        row, values={f: v for f, v in {**row.values, **values}.items() if f not in dropped}
    )


def _scaled(row: Record, fields: Sequence[Field], factor: float) -> Record:
    return _changed(row, {field: row[field] * factor for field in fields if field in row})


def _is_across(row: Record, table: Table) -> bool:
    """Whether it is called a culvert or the like, whose length is not along the line."""
    texts = [row[route.KIND] or "", name_of(row), *captions_of(table), *table.headings]
    return next(filter(None, map(kind_named, texts)), None) == "across"


def _with_some_length(row: Record, table: Table) -> Record:
    """A list of culverts gives no length along the line, and one of bridges may give only spans."""
    is_placed = route.MIDDLE in row or len(row.values.get(route.RANGE, ())) == 1
    if not is_placed or route.LENGTH in row or CHAIN_TO in row or CHAIN_FROM in row:
        return row
    spans = spans_in(table.headings, table.rows[row.row])
    if _is_across(row, table):
        return _changed(row, {route.LENGTH: spans or _CULVERT_WIDTH})
    if spans is None or len(row.values.get(route.RANGE, ())) == 2:
        return row
    row.warn(tr("bridges with no length are as long as their spans."))
    return _changed(row, {route.LENGTH: spans})


def _checked_by_spans(row: Record, table: Table) -> Record:
    if CHAIN_TO in row or _is_across(row, table):
        return row
    spans = spans_in(table.headings, table.rows[row.row])
    if spans is None or spans < _SHORTEST_BRIDGE:
        return row
    at = row.values.get(CHAIN_FROM, row[route.MIDDLE])
    subject = f"{name_of(row)} {write_chainage(at, prefix_of(at))}"
    return _changed(row, {route.LENGTH: weighed_length(row, subject, row[route.LENGTH], spans, at)})


def _with_ends(row: Record) -> Record:
    if CHAIN_TO not in row:
        cure = tr("Give its two ends, or its middle and its length.")
        row.require(CHAIN_FROM if CHAIN_FROM in row else route.MIDDLE, cure)
        row.require(route.LENGTH, cure)
    return row


def _is_in_kilometres(table: Table, rows: Sequence[Record], route_length: float, log: Log) -> bool:
    lengths = [row[route.LENGTH] for row in rows if row.values.get(route.LENGTH)]
    if not lengths or 1000 * max(lengths) > 2 * route_length:
        return False
    text = tr("The longest is {length:g}.").format(length=max(lengths))
    signs = [Sign("km" if max(lengths) < 5 else "m", text)]
    ratios = [
        (r[CHAIN_TO] - r[CHAIN_FROM]) / r[route.LENGTH]
        for r in rows
        if CHAIN_TO in r and r.values.get(route.LENGTH)
    ]
    if ratios:
        signs.insert(
            0,
            Sign(
                "km" if ratios[0] > 100 else "m",
                tr("Their chainages are that far apart."),
                is_proof=True,
            ),
        )
    elif any(own % 1 == 0 for own in lengths) and max(lengths) >= 5:
        signs.append(Sign("m", tr("They are whole numbers.")))
    return log.guess(LENGTH_UNIT, name_in(table.title), signs, "m", layer=table.title) == "km"


def _is_start(table: Table, rows: Sequence[Record], log: Log) -> bool:
    signs = [Sign("middle", tr("Lists of bridges give the middle."))]
    if all(route.TUNNEL in row or kind_named(name_of(row)) in ("tunnel", "trough") for row in rows):
        signs = []
    notes = folded(" ".join(table.notes))
    for reading, words in (("middle", "中心(桩号|里程)"), ("start", "(起点|进口)(桩号|里程)")):
        if said := re.search(words, notes):
            signs = [
                Sign(reading, tr("The table says “{word}”.").format(word=said[0]), is_proof=True)
            ]
    steps = [
        (b[route.MIDDLE] - a[route.MIDDLE], a[route.LENGTH], b[route.LENGTH])
        for a, b in zip(rows, rows[1:])
    ]
    for reading, share in (("start", 1.0), ("middle", 0.5)):
        if any(
            abs(step - share * a - (1 - share) * b) < 0.6 < abs(a - b) / 4 for step, a, b in steps
        ):
            signs.insert(0, Sign(reading, tr("One structure then ends where the next begins.")))
    return (
        log.guess(CHAINAGE_POINT, name_in(table.title), signs, "middle", layer=table.title)
        == "start"
    )


def holds_by_length(row: Record, start: float, end: float, middle: float | None) -> bool:
    """For a row with both its ends, which lie at these places: whether its length holds instead."""
    length = row.values.get(route.LENGTH)
    is_centred = middle is None or abs(middle - (start + end) / 2) <= max(
        OVERRUN, (end - start) / 2
    )
    if not length or abs(length - (end - start)) <= OVERRUN:
        if not is_centred:
            row.warn(tr("middle chainages that lie outside their structures are not used."))
        return False
    text = tr("Its chainages are {apart:.0f} m apart, but its length is {length:g} m.")
    signs = [Sign("ends", text.format(apart=end - start, length=length))]
    if (
        middle is not None
        and abs(middle - (start + end) / 2) > OVERRUN
        and min(abs(middle - length / 2 - start), abs(middle + length / 2 - end)) <= OVERRUN
    ):
        signs.insert(0, Sign("length", tr("Its middle and one of its ends fit its length.")))
    chainage = row[CHAIN_FROM]
    subject = f"{name_of(row)} {write_chainage(chainage, prefix_of(chainage))}"
    return (
        row.log.guess(EXTENT, subject, signs, "ends", layer=row.layer, chainage=chainage)
        == "length"
    )
