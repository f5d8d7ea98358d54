"""A table by chainage with the left and the right track side by side, as rows for each."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace

from ...schema.account import Entry
from ...schema.field import Field
from ...schema.fields import route
from ...schema.fields.tracks import TRACK
from ...schema.guessing.questions import Question, Sign
from ...schema.log import Log
from ...schema.parsing.columns import sample
from ...schema.parsing.heading_rows import TRACK_SIDE
from ...schema.parsing.headings import fields_named
from ...schema.parsing.values import folded, is_blank
from ...schema.table import Table
from ...schema.text import later, tr

UP_LINE = Question(
    "up_line",
    later("Which track is the up line (上行)"),
    {"right": later("The right line"), "left": later("The left line")},
)


def by_sides(table: Table, fields: Sequence[Field], log: Log) -> Table:
    """The same table, unless a field has a column for each track."""
    fields = (*route.STAKE_FIELDS, *route.STRUCTURE_FIELDS, *fields)
    sides: dict[str, dict[str, int]] = defaultdict(dict)
    for index, heading in enumerate(table.headings):
        if (word := TRACK_SIDE.search(heading)) and not fields_named(heading, (TRACK,)):
            rest = re.sub(r"[(（]\s*[)）]", "", heading.replace(word[0], "", 1)).strip(" _")
            if fields_named(rest, fields):
                sides[word[0][0]][folded(rest)] = index
    names = list(dict.fromkeys(name for own in sides.values() for name in own))
    is_paired = any(sum(name in own for own in sides.values()) == 2 for name in names)
    if not is_paired or set(sides) not in ({"左", "右"}, {"上", "下"}):
        return table
    called = {"左": "左线", "右": "右线"}
    if "上" in sides:
        signs = [Sign("right", tr("On most lines it is."))]
        is_right = log.guess(UP_LINE, "上行", signs, "right", layer=table.title) == "right"
        called = dict(zip("上下" if is_right else "下上", ("右线", "左线")))
    turned = {index: name for own in sides.values() for name, index in own.items()}
    for index, name in turned.items():
        read_as, shown = fields_named(name, fields)[0].name, sample(table.column(index))
        log.account.enter(Entry(table.title, table.headings[index], read_as, sample=shown))
    shared = [n for n in range(len(table.headings)) if n not in turned]
    rows, fids = [], []
    for side, own in sides.items():
        for fid, row in zip(table.fids, table.rows):
            cells = [row[own[name]] if name in own else None for name in names]
            if not all(map(is_blank, cells)):
                rows.append([*(row[n] for n in shared), called[side], *cells])
                fids.append(fid)
    headings = [*(table.headings[n] for n in shared), TRACK.name, *names]
    return replace(table, headings=headings, rows=rows, fids=fids, layout=None)
