"""The columns and cells of a printed table of curves, in which a cell may hold two values."""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Sequence
from typing import Any

from ....schema.account import Entry
from ....schema.field import Field
from ....schema.log import Log
from ....schema.parsing.headings import fields_named
from ....schema.parsing.values import UnreadableError, as_text, folded, is_blank, read_number
from ....schema.table import Table
from ....schema.text import tr

_SYMBOL = re.compile(r"[a-z]{1,2}[0-9]?\s*[=:-]\s*")
#: What parts two values. The space in 5 000 does not.
_BETWEEN = re.compile(r"[/;\n]|(?<=[0-9.][0-9])\s+(?=[1-9])")
_SIDES = {-1: re.compile(r"左[偏转]?|left|[zl]|^-"), 1: re.compile(r"右[偏转]?|right|[yr]")}
_DIGITS = r"([0-9]{1,3}(?:\.[0-9]{0,20})?)"
_ANGLE = re.compile(rf"{_DIGITS}(?:[°度d:\s-]+(?:{_DIGITS}[′'分m:\s-]*(?:{_DIGITS}[′'\"秒s]*)?)?)?")


def columns_of(table: Table, fields: Sequence[Field]) -> dict[Field, list[int]]:
    """The columns of each field, from the left. A heading is the first field's that it names."""
    found, fields = defaultdict(list), tuple(fields)
    for index, heading in enumerate(table.headings):
        for field in sorted(fields_named(heading, fields), key=fields.index)[:1]:
            found[field].append(index)
    return dict(found)


def account_for(table: Table, columns: dict[Field, list[int]], log: Log) -> None:
    """Enter the columns as read."""
    for field, own in columns.items():
        for index in own:
            first = next((row[index] for row in table.rows if not is_blank(row[index])), "")
            entry = Entry(
                table.title, table.headings[index], field.name, field.unit, as_text(first)
            )
            log.account.enter(entry)


def numbers_columns(row: Sequence[Any]) -> bool:
    """Whether a row only numbers the columns."""
    texts = [as_text(cell).strip("()（）") for cell in row if not is_blank(cell)]
    return len(texts) > 3 and texts == [str(n) for n in range(1, len(texts) + 1)]


def lengths_in(cell: object) -> list[float]:
    """The metres in a cell such as ``800``, ``R=800`` or ``60/80``. May raise `UnreadableError`."""
    if is_blank(cell):
        return []
    parts = _BETWEEN.split(_SYMBOL.sub("", folded(as_text(cell))))
    found = [
        0.0 if part.strip() in ("∞", "inf") else abs(read_number(part, lambda _: None, "m"))
        for part in parts
        if not is_blank(part)
    ]
    if any(length > 1e7 for length in found):
        raise UnreadableError(tr("It must be a number."))
    return found


def angle_in(cell: object) -> tuple[int, list[float]]:
    """The side of a deflection (1 right, -1 left, 0 not said), and the radians that it may mean.

    A bare 15.0308 may be decimal degrees, or 15°03′08″. May raise `UnreadableError`.
    """
    text = folded(as_text(cell)).replace("º", "°").replace("o", "°")
    side = next((side for side, words in _SIDES.items() if words.search(text)), 0)
    for words in _SIDES.values():
        text = words.sub("", text)
    if not (found := _ANGLE.fullmatch(text.strip("()+ \n"))):
        raise UnreadableError(tr("Write it as 右 15°03′08″."))
    degrees = [sum(float(part or 0) / 60**n for n, part in enumerate(found.groups()))]
    if not found[2]:
        whole, rest = divmod(round(degrees[0] * 1e6), 1_000_000)
        degrees.append(whole + rest // 10_000 / 60 + rest % 10_000 / 360_000)
    return side, [math.radians(own) for own in degrees]
