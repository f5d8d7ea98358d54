"""What a table's name, titles and notes say of its figures."""

from __future__ import annotations

import re

from ...schema.parsing.values import folded
from ...schema.table import Table, name_in

#: A unit of traffic, with its factor. Either what it counts or its time may be missing.
UNIT = re.compile(
    r"(?P<factor>[万千百]|10\^?[34])?\s*(?P<what>pcu|标准车|标辆|veh(?:icles)?|辆次?)?"
    r"(?:\s*/\s*(?P<time>[0-9.]*\s*(?:hour|hr|h|day|d|min|小时|分钟|昼夜|时|分|日|天)))?"
)
#: A clause that tells how one figure follows from another says nothing of the table's own.
_OF_A_SHARE = re.compile("系数|占|比例|%|倍|换算|折算为")


def table_name(table: Table) -> str:
    """Its name without the parameter that it was given as, and so the same in every tool."""
    return name_in(table.title)


def clauses(table: Table) -> list[str]:
    """Its titles and notes, clause by clause, and then its name; folded."""
    texts = (folded(text) for text in (*table.notes, table_name(table)))
    return [part.strip() for text in texts for part in re.split("[;。,]", text) if part.strip()]


def saying(table: Table, pattern: str) -> str:
    """The first clause about the table's own figures that has these words; else nothing."""
    own = (text for text in clauses(table) if not _OF_A_SHARE.search(text))
    return next((text for text in own if re.search(pattern, text)), "")


def unit_in(text: str) -> re.Match[str] | None:
    """The first unit of traffic in a text."""
    found = [own for own in UNIT.finditer(folded(text)) if own["what"] or own["time"]]
    return max(found, key=lambda own: bool(own["what"] and own["time"]), default=None)


def has_unknown_unit(text: str) -> bool:
    """Whether a text gives traffic for each lane, or in a time such as a week."""
    rest = UNIT.sub(lambda unit: "¤" if unit["time"] else unit[0], folded(text))
    return bool(re.search(r"(pcu|辆|veh)\s*/|¤\s*[/·.*]\s*(l|车道|道)|[每单]车道", rest))


def table_unit(table: Table) -> str:
    """The unit of traffic that its title or a note gives; else nothing."""
    if table.unit and (unit_in(table.unit) or UNIT.fullmatch(table.unit)):
        return found[0] if (found := unit_in(table.unit)) else table.unit
    said = saying(table, r"(pcu|辆|veh)\s*/|单位.{0,3}(pcu|辆|veh)|\(万?(pcu|辆)\)")
    return found[0] if (found := unit_in(said)) else ""
