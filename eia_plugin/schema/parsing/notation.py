"""What one cell cannot tell but its table may: whether 1,200 is thousands, and 03/06 is in March."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from datetime import date
from functools import cached_property
from statistics import median
from typing import Any

from ..field import Field, Kind
from ..guessing.questions import Question, Sign
from ..log import Log
from ..table import Table, name_in
from ..text import later, tr
from . import units
from .headings import Column
from .times import TimeField
from .values import UnreadableError, folded, read_value

SEPARATOR = Question(
    "separator",
    later("What the mark before three digits is"),
    {"thousands": later("A separator of thousands"), "decimal": later("The decimal mark")},
)
DATE_ORDER = Question(
    "date_order",
    later("The order of day and month"),
    {"day_first": later("Day, month, year"), "month_first": later("Month, day, year")},
)
_TWO_WAYS = re.compile(r"([^0-9a-z.,]{0,9}[1-9][0-9]{0,2})([.,])([0-9]{3})([^0-9.,e].*|)", re.S)
#: A number that can be read in one way only, with its decimal mark.
_DECIMAL = re.compile(
    r"[-+<]?(?:(?:0|[0-9]{4,20}|[0-9]{1,3}(?:[,. ][0-9]{3}){1,6})([.,])[0-9]+"
    r"|[0-9]{1,3}([.,])(?:[0-9]{1,2}|[0-9]{4,}))%?"
)
_EITHER_WAY = re.compile(r"(?<![0-9])([0-9]{1,2})([-/.])([0-9]{1,2})\2([0-9]{4})")
#: So many rows are searched for a table's decimal mark.
_SAMPLED = 2000


class Notation:
    """The habits of one table."""

    def __init__(self, table: Table, log: Log) -> None:
        self._table, self._log = table, log

    def plain(self, field: Field, column: Column, cells: list[Any]) -> list[Any]:
        """A column's cells, with those that have two readings rewritten to have one."""
        if isinstance(field, TimeField):
            is_unclear = any(isinstance(c, str) and _EITHER_WAY.search(c) for c in cells)
            order = self._date_order if is_unclear else ""
            return [_EITHER_WAY.sub(order, c) if order and isinstance(c, str) else c for c in cells]
        if field.kind in (Kind.NUMBER, Kind.INTEGER, Kind.CHAINAGE):
            is_large = field.unit in units.TRAFFIC_UNITS or field.kind is Kind.CHAINAGE
            # Nobody groups the thousands of a level, of a width, or of a number of kilometres.
            for mark in ",." if is_large and not _is_scaled(field, column) else ",":
                cells = self._with_mark_read(field, column, cells, mark)
        return cells

    def _with_mark_read(
        self, field: Field, column: Column, cells: list[Any], mark: str
    ) -> list[Any]:
        unclear = {
            row: found
            for row, cell in enumerate(cells)
            if isinstance(cell, str)
            and (found := _TWO_WAYS.fullmatch(folded(cell)))
            and found[2] == mark
        }
        if not unclear:
            return cells
        # A fourth decimal leaves no doubt.
        written = {
            word: {row: found.expand(form) for row, found in unclear.items()}
            for word, form in (("thousands", r"\1\3\4"), ("decimal", r"\1.\g<3>0\4"))
        }
        others = [cell for row, cell in enumerate(cells[:_SAMPLED]) if row not in unclear]
        sizes = {word: _sizes([*own.values()], field, column) for word, own in written.items()}
        signs = [
            *self._by_habit(mark, others),
            *_by_size(field, sizes, [n for n in _sizes(others, field, column) if n]),
        ]
        is_count = field.unit in units.TRAFFIC_UNITS and not _is_scaled(field, column)
        if mark == "," and not any(sign.is_proof for sign in signs):
            if is_count:
                signs.insert(0, Sign("thousands", tr("Traffic is not counted in thousandths.")))
            elif any(sign.readings == "decimal" for sign in signs):
                said = tr("“{text}” is usually meant so.").format(text=cells[min(unclear)])
                signs.insert(0, Sign("thousands", said))
        subject, title = f"{name_in(self._table.title)} {column.heading} {mark}", self._table.title
        usual = "thousands" if mark == "," else "decimal"
        word = self._log.guess(SEPARATOR, subject, signs, usual, layer=title)
        return [written[word].get(row, cell) for row, cell in enumerate(cells)]

    def _by_habit(self, mark: str, others: Sequence[Any]) -> list[Sign]:
        marks = _marks_in(others) or self._marks
        if len(marks) != 1:
            return []
        said = tr("Other numbers have “{mark}” before their decimals.").format(mark=min(marks))
        # People who type 12,5 do type 1,200 too. Only three decimals, as in 0,250, leave no doubt.
        has_three = any(re.fullmatch(r"\d+,\d{3}", folded(str(cell))) for cell in others)
        is_proof = mark in marks and (mark == "." or has_three)
        return [Sign("decimal" if mark in marks else "thousands", said, is_proof)]

    @cached_property
    def _marks(self) -> set[str]:
        return _marks_in([cell for row in self._table.rows[:_SAMPLED] for cell in row])

    @cached_property
    def _date_order(self) -> str:
        """What rewrites a date of this table as year, month and day."""
        texts = [cell for row in self._table.rows for cell in row if isinstance(cell, str)]
        dates = {(int(m[1]), int(m[3]), int(m[4])) for t in texts if (m := _EITHER_WAY.search(t))}
        spans = {
            "day_first": _span([(year, second, first) for first, second, year in dates]),
            "month_first": _span([(year, first, second) for first, second, year in dates]),
        }
        possible, signs = [word for word, span in spans.items() if span < math.inf], []
        if not possible or all(first == second for first, second, _ in dates):
            return ""
        if len(possible) == 1:
            signs.append(Sign(possible[0], tr("A month cannot be over 12."), is_proof=True))
        elif len(set(spans.values())) > 1:
            said = tr("The dates then follow each other closely.")
            signs.append(Sign(min(spans, key=spans.__getitem__), said))
        if len(possible) > 1 and any(re.search(r"[0-9] ?[AP]M$", text) for text in texts[:50]):
            signs.append(Sign("month_first", tr("Its times have AM and PM, as American ones do.")))
        title = self._table.title
        word = self._log.guess(DATE_ORDER, name_in(title), signs, "day_first", layer=title)
        return r"\4-\3-\1" if word == "day_first" else r"\4-\1-\3"


def _is_scaled(field: Field, column: Column) -> bool:
    """Whether its heading gives another unit than the field's, such as 万pcu/d or km."""
    return units.factor_of(column.unit, field.unit) not in (None, 1)


def _marks_in(cells: Sequence[Any]) -> set[str]:
    found = (_DECIMAL.fullmatch(folded(cell)) for cell in cells if isinstance(cell, str))
    return {own[1] or own[2] for own in found if own and own[0].count(own[1] or own[2]) == 1}


def _sizes(cells: Sequence[Any], field: Field, column: Column) -> list[float | None]:
    """The size of each value in the field's unit; None for one that the field does not take."""
    sizes: list[float | None] = []
    for cell in cells[:_SAMPLED]:
        sizes.append(None)
        with suppress(UnreadableError):
            value = read_value(cell, field, lambda _: None, column.unit)
            value = getattr(value, "value", value)
            sizes[-1] = abs(value) if isinstance(value, (int, float)) else None
    return sizes


def _by_size(field: Field, sizes: dict[str, list[float | None]], others: list[float]) -> list[Sign]:
    """``sizes`` are those of the unclear cells by each reading, and ``others`` those of the rest."""
    known = {word: list(filter(None, own)) for word, own in sizes.items() if all(own)}
    if len(known) < 2:
        return [Sign(word, tr("Read otherwise, they are out of range."), True) for word in known]
    signs, (low, high) = [], field.usual
    usual = [word for word, own in known.items() if low <= median(own) <= high]
    if len(usual) == 1:
        signs.append(Sign(usual[0], tr("They are then of a usual size.")))
    if others:
        apart = {word: abs(math.log10(median(own) / median(others))) for word, own in known.items()}
        if min(apart.values()) < 1:
            said = tr("They are then of the size of the column's other numbers.")
            signs.append(Sign(min(apart, key=apart.__getitem__), said))
    return signs


def _span(dates: Sequence[tuple[int, int, int]]) -> float:
    """The days from the first to the last; infinite if one of them is no date."""
    try:
        days = [date(*own).toordinal() for own in dates]
    except ValueError:
        return math.inf
    return max(days) - min(days)
