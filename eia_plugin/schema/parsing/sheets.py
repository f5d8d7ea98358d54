"""Finding the table in a workbook's sheets or a text file, as people lay them out."""

from __future__ import annotations

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate, takewhile
from typing import Any

from ..account import Entry
from ..field import Field
from ..log import InputError, Log
from ..table import Table
from ..text import tr
from . import units
from .delimited import decode, encoding_of, split_text
from .heading_rows import Cells, HeadingRows, find_heading_rows, known_headings, texts_of
from .headings import fields_named
from .values import folded, is_blank, key_of
from .wide import values_across

__all__ = ["decode", "encoding_of", "find_table", "split_text"]

_TOTALS = re.compile(
    r"[合总小共]计|(全线|路段|加权|里程)*平均值?|均值|最[大小]值|(执行|评价)?标准(限?值)?|限值|达标(情况|分析|与否)|是否达标"
)
_FIRST_CELL_TOTALS = {"total", "subtotal", "sum", "average", "overall"}
_REMARK = re.compile(r"#|```|(注|备注|说明|附注|notes?|source)\s*[0-9]*:|\*")
_TIME = re.compile(r"[0-9]:[0-9]{2}|[0-9][-/.年][0-9]{1,2}[-/.月][0-9]")
_TITLE_UNIT = re.compile(r"(?:单位|units?)\s*:\s*([^\s;]+)|\(([^()]+)\)\s*$")


@dataclass(frozen=True)
class _Sheet:
    name: str
    table: Table
    known: int
    #: The fields that its headings name.
    shape: frozenset[Field]
    #: What to say of it, if it is read: each message, whether it is a warning, and its row.
    remarks: list[tuple[str, bool, Any]]


def find_table(
    title: str,
    sheets: Sequence[Sequence[Sequence[Any]]],
    fields: Iterable[Field],
    log: Log | None = None,
    names: Sequence[str] = (),
) -> Table:
    """The table of the sheet that names the most fields, with all the others of its shape.

    ``names`` are the sheets', which serve as a site or a year that the table lacks.
    """
    fields, log = tuple(fields), log or Log()
    named = zip(names or [""] * len(sheets), sheets)
    found = [(name, rows, own) for name, rows in named if (own := find_heading_rows(rows, fields))]
    if not found:
        raise InputError(tr("{layer} is empty.").format(layer=title))
    every = [_sheet(title, name, rows, own, fields) for name, rows, own in found]
    best = max(every, key=lambda sheet: (bool(sheet.table.rows and sheet.known), sheet.known))
    alike = [s for s in every if s is best or (s.table.rows and _same_shape(s, best))]
    for sheet in every:
        _account_for(sheet, sheet in alike, best, log)
    key = _named_by_sheets(alike, fields)
    tables = [
        sheet.table.with_column(key.name, [sheet.name] * len(sheet.table.rows))
        if key
        else sheet.table
        for sheet in alike
    ]
    if len(alike) == 1:
        return tables[0]
    said = tr("the sheets {names} have one shape, and are read as one table.").format(
        names=", ".join(sheet.name for sheet in alike)
    )
    if any(field.across for field in fields):
        log.note(said, title)
    else:
        log.warn(said, title)
    return _stacked(tables, [sheet.name for sheet in alike], fields)


def _same_shape(sheet: _Sheet, best: _Sheet) -> bool:
    needed = {field for field in best.shape if field.required}
    return bool(best.known) and (
        sheet.shape == best.shape
        or bool(needed and needed <= sheet.shape and 2 * sheet.known > best.known)
    )


def _account_for(sheet: _Sheet, read: bool, best: _Sheet, log: Log) -> None:
    title = sheet.table.title
    if sheet.name:
        label = tr("sheet “{name}”").format(name=sheet.name)
        log.account.enter(
            Entry(title, label, tr("rows") if read else "", sample=str(len(sheet.table.rows)))
        )
    if read:
        for message, warns, row in sheet.remarks:
            log.warn(message, title, row) if warns else log.note(message, title)
    elif sheet.table.rows and any(field.unit or field.required for field in sheet.shape):
        text = tr("the sheet “{name}” has another shape than “{read}”, and is not used.")
        log.warn(text.format(name=sheet.name, read=best.name), title)


def _named_by_sheets(sheets: Sequence[_Sheet], fields: Sequence[Field]) -> Field | None:
    """The field that the table lacks, and that the sheets' names give."""
    across = {f for sheet in sheets for h in sheet.table.headings for f in values_across(h, fields)}
    lacking = [f for f in fields if f.across and f not in sheets[0].shape | across]
    fitting = [f for f in lacking if all(values_across(sheet.name, [f]) for sheet in sheets)]
    # Any name will do for a site or a year, and they come first among the fields.
    free = [f for f in fields if f.across][:1] if len(sheets) > 1 else []
    return next(iter(fitting or [f for f in free if f in lacking]), None)


def _stacked(tables: Sequence[Table], names: Sequence[str], fields: tuple[Field, ...]) -> Table:
    """Columns are matched by the field that they name, which must be in one unit."""
    headings: dict[tuple[object, int], str] = {}
    rows: list[dict[tuple[object, int], Any]] = []
    for table, name in zip(tables, names):
        keys: list[tuple[object, int]] = []
        for heading in table.headings:
            named = fields_named(heading, fields)
            same = key_of(heading) if not named or named[0].unit else named[0]
            keys.append((same, sum(key == same for key, _ in keys)))
            headings.setdefault(keys[-1], heading)
        rows += [dict(zip(keys, row)) for row in table.rows]
        if table.unit != tables[0].unit:
            text = tr("{layer}: the sheets “{first}” and “{second}” give different units.")
            raise InputError(text.format(layer=table.title, first=names[0], second=name))
    fids = [f"{name}!{fid}" for table, name in zip(tables, names) for fid in table.fids]
    cells = [[row.get(key) for key in headings] for row in rows]
    return replace(tables[0], headings=list(headings.values()), rows=cells, fids=fids)


def _sheet(
    title: str, name: str, rows: Sequence[Cells], found: HeadingRows, fields: tuple[Field, ...]
) -> _Sheet:
    headings = found.headings
    remarks: list[tuple[str, bool, Any]] = []
    body, notes = _body(rows, found)
    for line, text in notes:
        said = tr("row {row} is a total or a note, and is skipped: {text}")
        remarks.append(
            (said.format(row=f"{name}!{line}" if name else line, text=text[:60]), False, None)
        )
    width = max((n + 1 for n, heading in enumerate(headings) if heading), default=0)
    for line, row in body:
        # Only a text file has no name.
        if not name and not all(map(is_blank, row[width:])):
            text = tr(
                "{layer}, row {row}: it has more cells than there are headings. Is a comma unquoted?"
            )
            raise InputError(text.format(layer=title, row=line))
        if any(not is_blank(c) for n, c in enumerate(row) if n >= width or not headings[n]):
            remarks.append((tr("cells that have no heading are not used."), True, line))
    named = [column for column, heading in enumerate(headings) if heading]
    around = [
        *(text for row in rows[: found.top] for text in texts_of(row)),
        *(t for _, t in notes),
    ]
    table = Table(
        title,
        [headings[column] for column in named],
        [[row[column] if column < len(row) else None for column in named] for _, row in body],
        [line for line, _ in body],
        unit=next(_units_in(around), ""),
        notes=list(dict.fromkeys(filter(None, around))),
    )
    table = _panels_stacked(table, fields)
    shape = frozenset(
        field for heading in table.headings for field in fields_named(heading, fields)
    )
    return _Sheet(name, _with_captions(table, fields, shape), found.known, shape, remarks)


def _panels_stacked(table: Table, fields: tuple[Field, ...]) -> Table:
    """A long table may be printed in two or three panels side by side, page by page."""
    headings = list(table.headings)
    width = next(
        (n for n in range(2, len(headings)) if headings == headings[:n] * (len(headings) // n)), 0
    )
    if not width or known_headings(headings[:width], fields) < 2:
        return table
    pages = accumulate(int(b - a > 2) for a, b in zip([*table.fids[:1], *table.fids], table.fids))
    cells = sorted(
        (page, first, fid, row[first : first + width])
        for page, fid, row in zip(pages, table.fids, table.rows)
        for first in range(0, len(headings), width)
    )
    cells = [cell for cell in cells if not all(map(is_blank, cell[3]))]
    return replace(
        table, headings=headings[:width], rows=[c[3] for c in cells], fids=[c[2] for c in cells]
    )


def _body(
    rows: Sequence[Cells], found: HeadingRows
) -> tuple[list[tuple[int, Cells]], list[tuple[int, str]]]:
    """The rows of data, and the text of the totals and notes; each with its line."""
    repeated = [[text for text in texts_of(row) if text] for row in rows[found.top : found.stop]]
    body, notes = [], []
    for line, row in enumerate(rows[found.stop :], start=found.stop + 1):
        texts = [text for text in texts_of(row) if text]
        if texts and (
            _is_total(texts) or (_REMARK.match(folded(texts[0])) and len(set(texts)) <= 2)
        ):
            notes.append((line, " ".join(dict.fromkeys(texts))))
        elif texts and texts not in repeated:
            body.append((line, row))
    timed = bool(body) and bool(_TIME.search(texts_of(body[0][1])[0]))
    while len(body) > 1 and _is_footer(texts_of(body[-1][1]), timed, len(set(found.headings))):
        line, row = body.pop()
        notes.append((line, " ".join(dict.fromkeys(filter(None, texts_of(row))))))
    return body, sorted(notes)


def _is_total(texts: Sequence[str]) -> bool:
    """A column of verdicts or standards stands after the numbers, and is no sign of one."""
    labels = [
        key_of(text)
        for text in takewhile(lambda text: not re.fullmatch(r"[-0-9.,]+", text), texts[1:4])
    ]
    first = key_of(re.split("[(（]", texts[0])[0])
    return first in _FIRST_CELL_TOTALS or any(map(_TOTALS.fullmatch, [first, *labels]))


def _is_footer(texts: Sequence[str], timed: bool, columns: int) -> bool:
    """A signature, a sentence, or a meter's summary under a column of times."""
    filled = set(texts) - {""}
    if timed and texts[0] and not re.search("[0-9]", texts[0]):
        return True
    worded = all(re.search(r"[^\x00-\xff]{2}|[a-z]{3}", folded(text)) for text in filled)
    return worded and columns > 1 and (len(filled) == 1 or all(":" in folded(t) for t in filled))


def _units_in(texts: Iterable[str]) -> Iterator[str]:
    for text in map(folded, texts):
        found = _TITLE_UNIT.search(re.sub(r"db\s*\(a\)", "dba", text))
        notes = [way for way in units.WAYS if way in text and way != "断面"]
        if found and (found[1] or units.is_known(found[2])):
            unit = (found[1] or found[2]).strip(").。").split(",")
            notes += [note for note in unit if note not in notes]
        if notes:
            yield ",".join(notes)


def _with_captions(table: Table, fields: Sequence[Field], shape: frozenset[Field]) -> Table:
    """A row that holds only a year or a site gives it to the rows beneath."""
    if len(table.headings) < 2 or not table.rows:
        return table
    captions = [
        own.pop() if len(own := set(texts_of(row)) - {""}) == 1 else "" for row in table.rows
    ]
    key = next(iter(values_across(captions[0], [f for f in fields if f not in shape])), None)
    if key is None:
        return table
    kept = [row for row, caption in enumerate(captions) if not caption]
    last = accumulate((row * bool(caption) for row, caption in enumerate(captions)), max)
    current = [captions[row] for row in last]
    return table.with_column(key.name, current).take(kept)
