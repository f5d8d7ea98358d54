"""Finding the one to three rows of a sheet that head its table, and joining them."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

from ..field import Field, Kind
from . import units
from .headings import fields_named, split_heading
from .values import as_text, folded, is_blank, is_unit, is_unit_of
from .wide import values_across

Cells = Sequence[Any]
#: A meter's log may have a long preamble.
HEADING_LINES = 120
_MOST_ROWS = 4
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


@lru_cache(maxsize=4096)
def _is_known(text: str, fields: tuple[Field, ...]) -> bool:
    return len(text) < 80 and bool(fields_named(text, fields))


def known_headings(row: Cells, fields: tuple[Field, ...]) -> int:
    """How many different cells name a field."""
    return sum(_is_known(text, fields) for text in set(texts_of(row)) - {""})


def find_heading_rows(rows: Sequence[Cells], fields: tuple[Field, ...]) -> HeadingRows | None:
    """The first rows that name the most fields; None for an empty sheet."""
    width = max(map(len, rows[:HEADING_LINES]), default=0)
    texts = [texts_of([*row, *[None] * (width - len(row))]) for row in rows[:HEADING_LINES]]
    best = None
    for top in (line for line, row in enumerate(texts) if any(row)):
        stop = top + 1
        while stop < min(top + _MOST_ROWS, len(texts)) and _continues(
            texts[top:stop], texts[stop], fields
        ):
            stop += 1
        headings = [_joined(path, fields) for path in _paths(texts[top:stop])]
        # A row of data may hold a year too, but names no field.
        named = known_headings(headings, fields)
        across = len({h for h in headings if not _is_known(h, fields) and values_across(h, fields)})
        worded = not any(_NUMBER.fullmatch(h) and not values_across(h, fields) for h in headings)
        known = named + across * worded * (across > 1 or named > 0)
        if best is None or (known, best.known or len(set(headings))) > (
            best.known,
            best.known or len(set(best.headings)),
        ):
            best = HeadingRows(top, stop, headings, known)
    return best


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
    spanned = [spans.count(spans[n]) > 1 or not spans[n] for n in range(len(row))]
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
