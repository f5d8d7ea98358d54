"""A report as plain blocks, before it takes a file's format. All text is already translated."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal
from enum import Enum
from typing import Union

#: Stands in a cell that has no value.
NOTHING = "—"
_ROUNDING = Context(prec=400, rounding=ROUND_HALF_UP)


class Merge(Enum):
    ABOVE = "above"


#: As a cell: one with the cell above it.
ABOVE = Merge.ABOVE


@dataclass(frozen=True)
class Number:
    """A number with decimals of its own, or one that is marked as over its limit."""

    value: float
    decimals: int = 1
    marked: bool = False


#: A float takes its column's decimals. None and NaN are empty.
Cell = Union[str, int, float, Number, Merge, None]


@dataclass(frozen=True)
class Column:
    #: From the top row of the header down. Neighbours that begin alike are merged.
    heading: str | tuple[str, ...]
    decimals: int = 1
    #: Running text, which is set flush left and may wrap.
    prose: bool = False

    @property
    def path(self) -> tuple[str, ...]:
        return (self.heading,) if isinstance(self.heading, str) else self.heading


@dataclass(frozen=True)
class Heading:
    text: str
    #: 1 is a chapter.
    level: int = 2


@dataclass(frozen=True)
class Paragraph:
    text: str
    #: It sums up the table before it, and ends with a reference to that.
    refers: bool = False


@dataclass(frozen=True)
class Table:
    title: str
    columns: Sequence[Column]
    rows: Sequence[Sequence[Cell]]
    notes: Sequence[str] = ()


@dataclass(frozen=True)
class Figure:
    title: str
    png: bytes
    #: On paper, in millimetres.
    width: float = 160.0


Block = Union[Heading, Paragraph, Table, Figure]


@dataclass(frozen=True)
class Document:
    title: str
    subtitle: str
    #: ``zh`` or ``en``.
    language: str
    blocks: Sequence[Block]
    #: Tables for the analyst, which only the workbook has.
    working_sheets: Sequence[Table] = ()


def printed(value: float, decimals: int = 1) -> float:
    """The figure that a reader sees, for figures that must agree with it."""
    return float(fixed(value, decimals)) if math.isfinite(value) else math.nan


def fixed(value: float, decimals: int = 1) -> str:
    """Rounded as a spreadsheet shows it: halves away from zero, and no sign on a zero."""
    if not math.isfinite(value):
        return NOTHING
    rounded = _ROUNDING.quantize(Decimal(f"{value:.15g}"), Decimal(1).scaleb(-decimals))
    return f"{rounded if rounded else abs(rounded):f}"
