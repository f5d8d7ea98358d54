"""Chainage equations, from a table of their own or from the rows of a stake table."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence

from ...geometry.route.stationing import Stationing
from ...schema.fields import inputs, route
from ...schema.log import Log
from ...schema.parsing.stakes import equation_in
from ...schema.parsing.values import folded, is_blank, prefix_of, write_chainage
from ...schema.records import Record, Records, Table
from ...schema.text import tr
from ..row_matching import Features
from .belonging import Belonging, Rows, captions_of, side_of
from .lines import RouteLine, route_lines

#: The row that gives it, the chainage behind and the one ahead.
Equation = tuple[Record, float, float]


def read_equations(
    table: Table, features: Features, log: Log, belonging: Belonging | None = None
) -> dict[int, list[Equation]]:
    """For each line that has any. An equation may stand in any cell of its row."""
    rows = Records(table, route.BREAK_FIELDS, log)
    lots: dict[tuple[object, str], list[Equation]] = defaultdict(list)
    cure = tr("Write it as K5+320.5=K5+300, or give back and ahead.")
    # A list of equations with no heading has its first one in that place.
    headed = [(rows[0] if len(rows) else features.records[0], table.headings, False)]
    for row, cells, needed in [*headed, *((row, table.rows[row.row], True) for row in rows)]:
        pair = next(filter(None, map(equation_in, cells)), None)
        if pair is None and not needed:
            continue
        if pair is None and route.BACK not in row:
            raise row.error(route.EQUATION, cure, " ".join(str(c) for c in cells if c is not None))
        back, ahead = pair or (row[route.BACK], row.require(route.AHEAD, cure))
        if needed:
            _check_length(row, table, ahead - back)
        keys = [row[key] for key in route.KEYS if key in row and len(rows)]
        name = next(filter(features.named, keys), None)
        lots[name, prefix_of(back)].append((row, back, ahead))
    belonging = belonging or Belonging(route_lines(features.records), features)
    found: dict[int, list[Equation]] = defaultdict(list)
    for (name, prefix), own in lots.items():
        backs, prefixes = [back for _, back, _ in own], {prefix for _, prefix in lots}
        said = Rows(table, prefix, prefixes, (min(backs), max(backs)), name, captions_of(table))
        side = "" if name else side_of(prefix)
        # One side's equation is not the other's.
        lines = [
            n for n in belonging.lines_for(said) if not side or belonging.side(n) in ("", side)
        ]
        for row, _, _ in () if lines else own:
            row.warn(tr("equations of a line that is not given are not used."))
        for line in lines:
            found[line] += own
    return found


def _check_length(row: Record, table: Table, jump: float) -> None:
    """A short chain's chainage jumps ahead by its printed metres, and a long chain's back."""
    for heading, cell in zip(table.headings, table.rows[row.row]):
        text = folded(f"{'' if is_blank(cell) else cell}")
        found = re.fullmatch(r"([长短]链)?[:\s]*[-+]?([0-9]{1,6}(?:\.[0-9]+)?)\s*[m米]?", text)
        if found and (found[1] or re.search("[长短]链|链长|长度", heading)) and float(found[2]):
            kinds = set(re.findall("([长短])链", found[1] or heading))
            is_turned = kinds == {"长" if jump > 0 else "短"}
            if is_turned or abs(float(found[2]) - abs(jump)) > 0.6:
                row.warn(tr("long and short chains differ from their equations, which hold."))


def set_equations(line: RouteLine, equations: Sequence[Equation]) -> None:
    line.stationing = Stationing([(back, ahead) for _, back, ahead in equations])
    if (number := line.stationing.disordered) is not None:
        row, back, _ = equations[number]
        cure = tr("List the equations in their order along the route.")
        raise row.error(route.BACK, cure, write_chainage(back))
    chain0 = line.record.values.get(inputs.CHAIN0, 0.0)
    start = line.stationing.start(chain0)
    if start is None:
        start = line.place(line.record, inputs.CHAIN0, chain0)
    line.start += start - chain0
