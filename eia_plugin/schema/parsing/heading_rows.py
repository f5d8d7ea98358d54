"""Finding the one to three rows of a sheet that head its table, and joining them."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from typing import Any

from ..field import Field, Kind
from ..guessing.questions import Question, Sign
from ..log import InputError, Log
from ..table import name_in
from ..text import later, tr
from . import units
from .headings import fields_named, split_heading
from .values import as_text, folded, is_blank, is_unit, is_unit_of
from .wide import values_across

Cells = Sequence[Any]
#: A meter's log may have a long preamble.
HEADING_LINES = 120
HEADING_ROW = Question(
    "heading_row",
    later("The row at which the headings begin"),
    value=lambda text: text if re.fullmatch("[1-9][0-9]{0,6}", text) else None,
    value_caption=later("the number of a row"),
)
#: Names one of a railway's two tracks.
TRACK_SIDE = re.compile("[左右]线|[上下]行线?")
_MOST_ROWS = 4
#: After a few rows, headings are looked for in only so many cells.
_MOST_SEARCHED = 10_000
_NUMBER = re.compile(r"[-+<]?[0-9][0-9.,%\s]*")
_PERIOD = re.compile("[昼夜]|高峰|day|night|peak", re.IGNORECASE)


@dataclass(frozen=True)
class HeadingRows:
    top: int
    #: The first row of the body.
    stop: int
    #: Empty for a column that has none.
    headings: list[str]
    known: int


def texts_of(row: Cells) -> list[str]:
    return ["" if is_blank(cell) else as_text(cell) for cell in row]


@lru_cache(maxsize=2 * _MOST_SEARCHED)
def _is_known(text: str, fields: tuple[Field, ...]) -> bool:
    return len(text) < 80 and bool(fields_named(text, fields))


def known_headings(row: Cells, fields: tuple[Field, ...]) -> int:
    """How many different cells name a field."""
    return sum(_is_known(text, fields) for text in set(texts_of(row)) - {""})


def find_heading_rows(rows: Sequence[Cells], fields: tuple[Field, ...]) -> HeadingRows | None:
    """The first rows that name the most fields; None for an empty sheet."""
    return guess_heading_rows("", "", rows, fields, Log())


def guess_heading_rows(
    title: str, sheet: str, rows: Sequence[Cells], fields: tuple[Field, ...], log: Log
) -> HeadingRows | None:
    """As `find_heading_rows`. Headings that are not the sheet's first row are a guess."""
    first = next((line for line, row in enumerate(rows) if row and any(texts_of(row))), len(rows))
    opening = rows[first : first + HEADING_LINES]
    width = max(map(len, opening), default=0)
    texts = [[*texts_of(row), *[""] * (width - len(row))] for row in opening]
    found: dict[int, HeadingRows] = {}
    for top, row in enumerate(texts):
        if len(found) > 2 and sum(sum(map(bool, texts[n])) for n in found) > _MOST_SEARCHED:
            break
        # Once there are headings, a row of numbers is data.
        if any(row) and not (_is_data(row, fields) and any(own.known for own in found.values())):
            found[top] = _headed_from(top, texts, fields)
    if not found:
        return None
    best = max(found.values(), key=lambda own: (own.known, own.known or len(set(own.headings))))
    if best.top and best.known:
        signs = _signs_of(best, found, texts, first, fields)
        subject, usual = f"{name_in(title)} {sheet}", str(first + best.top + 1)
        line = int(log.guess(HEADING_ROW, subject, signs, usual, layer=title))
        if line - first - 1 not in range(len(texts)) or not any(texts[line - first - 1]):
            text = tr("{layer}: row {row} is given as its headings, but has none.")
            raise InputError(text.format(layer=title, row=line))
        best = _headed_from(line - first - 1, texts, fields)
    return replace(best, top=first + best.top, stop=first + best.stop)


def _is_data(row: Sequence[str], fields: tuple[Field, ...]) -> bool:
    """Whether a row has numbers that are no years or frequencies, and next to no words."""
    numbers = [text for text in row if _NUMBER.fullmatch(text)]
    return 2 * len(numbers) >= sum(map(bool, row)) > 0 and not any(
        _is_known(text, fields) or values_across(text, fields) for text in numbers[-3:]
    )


def _headed_from(top: int, texts: list[list[str]], fields: tuple[Field, ...]) -> HeadingRows:
    stop = top + 1
    while stop < min(top + _MOST_ROWS, len(texts)) and _continues(
        texts[top:stop], texts[stop], fields
    ):
        stop += 1
    paths = _paths(texts[top:stop])
    headings = [_joined(path, fields) for path in paths]
    # A row of data may hold a year too, but names no field.
    named = known_headings(headings, fields)
    across = len({h for h in headings if not _is_known(h, fields) and values_across(h, fields)})
    worded = not any(_NUMBER.fullmatch(h) and not values_across(h, fields) for h in headings)
    known = named + across * worded * (across > 1 or named > 0)
    return HeadingRows(top, stop, _with_tracks(headings, paths), known)


def _with_tracks(headings: Sequence[str], paths: Sequence[Sequence[str]]) -> list[str]:
    """Columns that only the track above them tells apart keep its name."""
    counts = Counter(headings)
    sides = [TRACK_SIDE.search(" ".join(path[:-1])) for path in paths]
    return [
        f"{side[0]} {heading}" if side and counts[heading] > 1 else heading
        for heading, side in zip(headings, sides)
    ]


def _signs_of(
    best: HeadingRows,
    found: dict[int, HeadingRows],
    texts: list[list[str]],
    first: int,
    fields: tuple[Field, ...],
) -> list[Sign]:
    """What stands above the headings is a title or a preamble, unless it is a table too."""
    line = str(first + best.top + 1)
    signs = [Sign(line, tr("Row {row} names the most fields.").format(row=line))]
    width = sum(map(bool, best.headings))
    for top, row in enumerate(texts[: best.top]):
        above = found.get(top - 1)
        is_table = above and above.known > 1 and any(map(_NUMBER.fullmatch, row))
        if _is_data(row, fields) and len(set(row) - {""}) >= max(width, 3):
            is_table = True
        if is_table and top:
            text = tr("Row {row} above it looks like data, and is not read.")
            return [*signs, Sign(str(first + top), text.format(row=first + top + 1))]
    return [*signs, Sign(line, tr("No table stands above it."))]


def _is_title(row: Sequence[str]) -> bool:
    return len(set(row) - {""}) == 1 and (bool(row[0]) or "单位" in "".join(row))


def _continues(
    above: Sequence[Sequence[str]], row: Sequence[str], fields: tuple[Field, ...]
) -> bool:
    """Whether a row holds units, or the parts of headings that span columns."""
    last = above[-1]
    own = [n for n, text in enumerate(row) if text and text != last[n]]
    if not own or (_is_title(above[0]) and len(row) > 1):
        return False
    if all(
        is_unit(row[n]) or (_is_known(row[n], fields) and not values_across(row[n], fields))
        for n in own
    ):
        # Two lines of a preamble, or a preamble and the headings, are not one.
        return len(own) < sum(map(bool, row)) or not row[0] or all(is_unit(row[n]) for n in own)
    spans = [path[-1] for path in _paths([*above, row], parents=True)]
    widths = Counter(spans)
    spanned = [widths[span] > 1 or not span for span in spans]
    return (
        any(spans[n] and spanned[n] for n in own)
        and all(
            (spanned[n] or is_unit(row[n]))
            and (
                not _NUMBER.fullmatch(row[n])
                or _is_known(row[n], fields)
                or values_across(row[n], fields)
            )
            for n in own
        )
        and (not row[0] or row[0] == last[0] or not last[0])
    )


def _paths(rows: Sequence[Sequence[str]], parents: bool = False) -> list[list[str]]:
    """Each column's cells from the top down. In a text file, a heading spans the blanks after it."""
    paths: list[list[str]] = []
    for column, cells in enumerate(zip(*rows)):
        path = list(cells)
        for level in range(len(path) - 1):
            if column and not any(cells[: level + 1]) and any(cells[level + 1 :]):
                path[level] = paths[-1][level]
        paths.append(path)
    return [path[:-1] for path in paths] if parents else paths


def _joined(path: Sequence[str], fields: tuple[Field, ...]) -> str:
    """One heading. A part that only groups columns, such as 坐标, leaves just its unit."""
    parts = [
        f"({part.strip('()[]（）')})" if is_unit(part) and n else part
        for n, part in enumerate(dict.fromkeys(filter(None, path)))
    ]
    whole = " ".join(parts)
    if len(parts) < 2 or _is_known(whole, fields):
        return whole
    lowest = max(n for n, part in enumerate(parts) if not n or not is_unit(part))
    if values_across(parts[lowest], fields) and not _is_known(parts[lowest], fields):
        return whole
    for first in range(1, lowest + 1):
        kept = [
            part for part in parts[:first] if values_across(part, fields) or _PERIOD.search(part)
        ]
        below = " ".join(parts[first:])
        named = fields_named(below, fields)
        if named or first == lowest:
            notes = [way for way in units.WAYS if way in folded(" ".join(parts[:first]))]
            if not split_heading(below)[1]:
                notes += [
                    u for part in parts[:first] if (u := _unit_in(part)) and _fits(u, below, named)
                ]
            return " ".join([*kept, below]) + (f" ({', '.join(notes)})" if notes else "")
    return whole


def _unit_in(heading: str) -> str:
    text = folded(heading)
    unit = "dba" if re.search(r"db\s*\(?a", text) else split_heading(text)[1]
    return unit if units.looks_like_factor(unit) and unit not in units.WAYS else ""


def _fits(unit: str, heading: str, named: Sequence[Field]) -> bool:
    """pH stands under mg/L without being in it."""
    if named:
        return bool(named[0].unit) or named[0].kind is Kind.TEXT or is_unit_of(unit, "")
    return not folded(heading).startswith("ph")
