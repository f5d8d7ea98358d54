"""Finding the table in a workbook's sheets or a text file, as people lay them out."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from itertools import accumulate
from typing import Any

from ..account import Entry
from ..field import Field, Kind
from ..fields.alignments import CORNER, CORNER_STAKE
from ..guessing.guesses import Guess
from ..guessing.questions import Question, Sign
from ..log import InputError, Log
from ..table import Table, name_in
from ..text import later, tr
from . import units
from .body_rows import body_of
from .coordinates import with_pairs_split
from .delimited import decode, encoding_of, split_text
from .heading_rows import Cells, guess_heading_rows, known_headings, texts_of
from .headings import fields_named
from .sizes import check_size, check_stakes
from .stakes import RangeField, StakeField
from .values import folded, is_blank, key_of
from .wide import values_across
from .withdrawn import current_sheets

__all__ = ["decode", "encoding_of", "find_table", "split_text"]

SHEET_NAMES = Question(
    "sheet_names", later("What the names of the sheets give"), {"nothing": later("Nothing")}
)
SHEETS = Question("sheets", later("Which sheets are read"), {"all": later("All, as one table")})
_OF_A_LINE = re.compile(r"主线|[左右][线幅]|.*(?:连接线|支线|匝道|辅[路道])")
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
    #: Those that were made in reading it.
    guesses: Sequence[Guess]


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
    every = [
        sheet for name, rows in named if (sheet := _sheet(title, name, rows, fields, log.aside()))
    ]
    if not every:
        raise InputError(tr("{layer} is empty.").format(layer=title))
    current = current_sheets(title, [sheet.name for sheet in every], log)
    for sheet in (own for own in every if own.name not in current):
        _account_for(sheet, False, None, log)
    every = [sheet for sheet in every if sheet.name in current]
    best = max(every, key=lambda sheet: (bool(sheet.table.rows and sheet.known), sheet.known))
    alike = [s for s in every if s is best or (s.table.rows and _same_shape(s, best))]
    # The sheets of a table of stakes are its pages or its lines, which its own reader tells apart.
    is_staked = any(isinstance(f, StakeField) or f in (CORNER, CORNER_STAKE) for f in best.shape)
    key = None if is_staked else _named_by_sheets(alike, fields, log)
    read = alike if key else _chosen(alike, fields, log)
    rivals, taken = set(map(id, alike)), set(map(id, read))
    for sheet in every:
        _account_for(sheet, id(sheet) in taken, None if id(sheet) in rivals else best, log)
    tables = [
        sheet.table.with_column(key.name, [sheet.name] * len(sheet.table.rows))
        if key
        else sheet.table
        for sheet in read
    ]
    if len(read) == 1:
        return tables[0]
    said = tr("the sheets {names} have one shape, and are read as one table.")
    log.note(said.format(names=", ".join(sheet.name for sheet in read)), title)
    return _stacked(tables, [sheet.name for sheet in read], fields)


def _same_shape(sheet: _Sheet, best: _Sheet) -> bool:
    needed = {field for field in best.shape if field.required}
    return bool(best.known) and (
        sheet.shape == best.shape
        or bool(needed and needed <= sheet.shape and 2 * sheet.known > best.known)
    )


def _account_for(sheet: _Sheet, read: bool, best: _Sheet | None, log: Log) -> None:
    """``best`` is the sheet that is read in its place, if that has another shape."""
    title = sheet.table.title
    if sheet.name:
        label = tr("sheet “{name}”").format(name=sheet.name)
        log.account.enter(
            Entry(title, label, tr("rows") if read else "", sample=str(len(sheet.table.rows)))
        )
    if read:
        for guess in sheet.guesses:
            log.guesses.keep(guess)
        for message, warns, row in sheet.remarks:
            log.warn(message, title, row) if warns else log.note(message, title)
    elif best and sheet.table.rows and any(field.unit or field.required for field in sheet.shape):
        text = tr("the sheet “{name}” has another shape than “{read}”, and is not used.")
        log.warn(text.format(name=sheet.name, read=best.name), title)


def _named_by_sheets(sheets: Sequence[_Sheet], fields: Sequence[Field], log: Log) -> Field | None:
    """The field that the table lacks, and that the sheets' names give."""
    across = {f for sheet in sheets for h in sheet.table.headings for f in values_across(h, fields)}
    lacking = {f.name: f for f in fields if f.across and f not in sheets[0].shape | across}
    fitting = [n for n, f in lacking.items() if all(values_across(s.name, [f]) for s in sheets)]
    # Any name will do for a site or a year, and they come first among the fields.
    free = [f.name for f in fields if f.across][:1] if len(sheets) > 1 else []
    word = next(iter(fitting or [name for name in free if name in lacking]), None)
    if word is None:
        return None
    said = {"field": word, "name": sheets[0].name}
    signs = [Sign(word, tr("The table has no column for {field}.").format(**said))]
    if fitting:
        signs.append(Sign(word, tr("“{name}” is written as such a value is.").format(**said)))
    title, among = sheets[0].table.title, [*lacking, "nothing"]
    return lacking.get(
        log.guess(SHEET_NAMES, name_in(title), signs, word, among=among, layer=title)
    )


def _chosen(sheets: list[_Sheet], fields: tuple[Field, ...], log: Log) -> list[_Sheet]:
    """Sheets of one shape may continue each other, or be versions of one table."""
    if len(sheets) == 1:
        return sheets
    signs = [Sign("all", tr("They have the same headings."))]
    subjects = [_subjects(sheet.table, fields) for sheet in sheets]
    if len(set().union(*subjects)) == sum(map(len, subjects)):
        signs.append(Sign("all", tr("No row of one is about the same thing as a row of another.")))
    lines = {found[0] for sheet in sheets if (found := _OF_A_LINE.search(folded(sheet.name)))}
    if len(lines) == len(sheets):
        signs.append(Sign("all", tr("Each is named after another line.")))
    title, among = sheets[0].table.title, [sheet.name for sheet in sheets]
    word = log.guess(SHEETS, name_in(title), signs, "all", among=among, layer=title)
    return [sheet for sheet in sheets if word in ("all", sheet.name)]


def _subjects(table: Table, fields: tuple[Field, ...]) -> set[tuple[str, ...]]:
    """What each row is about: its names, times and chainages, and the years or dates across."""
    across = sorted(v for h in table.headings for v in values_across(h, fields).values())
    naming = [
        index
        for index, heading in enumerate(table.headings)
        if any(f.kind in (Kind.ID, Kind.TEXT, Kind.CHAINAGE) for f in fields_named(heading, fields))
    ]
    named = [texts_of([row[n] for n in naming]) for row in table.rows]
    # The gradients between grade points stand on rows that name nothing.
    return {(*across, *texts) for texts in [own for own in named if any(own)] or named}


def _stacked(tables: Sequence[Table], names: Sequence[str], fields: tuple[Field, ...]) -> Table:
    """Columns are matched by the field that they name, which must be in one unit."""
    headings: dict[tuple[object, int], str] = {}
    rows: list[dict[tuple[object, int], Any]] = []
    for table, name in zip(tables, names):
        keys: list[tuple[object, int]] = []
        seen: Counter[object] = Counter()
        for heading in table.headings:
            named = fields_named(heading, fields)
            same = key_of(heading) if not named or named[0].unit else named[0]
            keys.append((same, seen[same]))
            seen[same] += 1
            headings.setdefault(keys[-1], heading)
        rows += [dict(zip(keys, row)) for row in table.rows]
        if table.unit != tables[0].unit:
            text = tr("{layer}: the sheets “{first}” and “{second}” give different units.")
            raise InputError(text.format(layer=table.title, first=names[0], second=name))
    check_size(tables[0].title, len(rows) * len(headings))
    fids = [f"{name}!{fid}" for table, name in zip(tables, names) for fid in table.fids]
    cells = [[row.get(key) for key in headings] for row in rows]
    return replace(tables[0], headings=list(headings.values()), rows=cells, fids=fids)


def _sheet(
    title: str, name: str, rows: Sequence[Cells], fields: tuple[Field, ...], log: Log
) -> _Sheet | None:
    """None for an empty one."""
    found = guess_heading_rows(title, name, rows, fields, log)
    if found is None:
        return None
    headings = found.headings
    if any(
        isinstance(f, StakeField) for heading in headings for f in fields_named(heading, fields)
    ):
        check_stakes(title, sum(map(any, rows)) - found.stop)
    remarks: list[tuple[str, bool, Any]] = []
    body, notes = body_of(title, rows, found, log)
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
    check_size(title, len(body) * len(named))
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
    table = with_pairs_split(_ranges_joined(_panels_stacked(table, fields), fields))
    shape = frozenset(
        field for heading in table.headings for field in fields_named(heading, fields)
    )
    table = _with_captions(table, fields, shape)
    return _Sheet(name, table, found.known, shape, remarks, list(log.guesses))


def _panels_stacked(table: Table, fields: tuple[Field, ...]) -> Table:
    """A long table may be printed in two or three panels side by side, page by page."""
    headings = list(table.headings)
    widths = (n for n in range(2, len(headings)) if len(headings) % n == 0)
    width = next((n for n in widths if headings == headings[:n] * (len(headings) // n)), 0)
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


def _ranges_joined(table: Table, fields: tuple[Field, ...]) -> Table:
    """A range of chainage may fill two or three cells under one merged heading: K1+000, ～, K1+200."""
    headings = list(table.headings)
    for first, heading in enumerate(headings):
        stop = first + headings.count(heading)
        if (
            2 <= stop - first <= 3
            and set(headings[first:stop]) == {heading}
            and re.search("起|范围|区间", heading)
            and any(isinstance(field, RangeField) for field in fields_named(heading, fields))
        ):
            rows = [[*row[:first], _range_of(row[first:stop]), *row[stop:]] for row in table.rows]
            return replace(table, headings=[*headings[: first + 1], *headings[stop:]], rows=rows)
    return table


def _range_of(cells: Cells) -> str | None:
    ends = (text for text in texts_of(cells) if text.strip("-~～–—〜至到"))
    return "～".join(dict.fromkeys(ends)) or None


def _units_in(texts: Iterable[str]) -> Iterator[str]:
    for text in map(folded, texts):
        found = _TITLE_UNIT.search(re.sub(r"db\s*\(a\)", "dba", text))
        notes = [way for way in units.WAYS if way in text and way != "断面"]
        if found and (found[1] or units.is_known(found[2])):
            unit = (found[1] or found[2]).strip(").。").split(",")
            notes += [note for note in unit if note not in notes]
        if notes:
            yield ",".join(notes)


def _caption(row: Cells) -> str:
    """The one text that a row holds; empty if it has more."""
    return own.pop() if len(own := set(texts_of(row)) - {""}) == 1 else ""


def _with_captions(table: Table, fields: Sequence[Field], shape: frozenset[Field]) -> Table:
    """A row that holds only a year or a site gives it to the rows beneath."""
    if len(table.headings) < 2 or not table.rows:
        return table
    lacking = [field for field in fields if field not in shape]
    key = next(iter(values_across(_caption(table.rows[0]), lacking)), None)
    if key is None:
        return table
    captions = list(map(_caption, table.rows))
    kept = [row for row, caption in enumerate(captions) if not caption]
    last = accumulate((row * bool(caption) for row, caption in enumerate(captions)), max)
    current = [captions[row] for row in last]
    return table.with_column(key.name, current).take(kept)
