"""What OpenStreetMap's tags say of a line or a building."""

from __future__ import annotations

import re
from dataclasses import replace

from ..schema.account import Entry
from ..schema.fields import inputs
from ..schema.log import Log
from ..schema.parsing.columns import sample
from ..schema.parsing.headings import fields_named
from ..schema.parsing.values import as_text, folded, is_blank
from ..schema.table import Table
from ..schema.text import tr

_NO = {"no", "n", "f", "false", "0", "否"}
_YES = {"yes", "y", "t", "true", "1", "是", "√"}
#: By form: the columns that tell it, and their other words for yes.
_FORMS = {
    "tunnel": (("tunnel", "隧道", "是否隧道"), {"building_passage", "covered", "culvert"}),
    "viaduct": (("bridge", "桥梁", "是否桥梁", "是否高架"), {"viaduct", "movable", "trestle"}),
}
_NO_ROAD = "footway path cycleway steps pedestrian bridleway corridor platform"
_NO_TRACK = "abandoned disused razed dismantled platform"
_NO_SUCH_THING = {
    "highway": _NO_ROAD,
    "railway": _NO_TRACK,
    "fclass": f"{_NO_ROAD} {_NO_TRACK}",
    "building": "no roof ruins carport",
}


def _tag(table: Table, *names: str) -> tuple[int | None, list[str]]:
    """Its column if it has one, and each row's value. GDAL gathers most tags in ``other_tags``."""
    headings = [folded(heading) for heading in table.headings]
    if own := [headings.index(name) for name in names if name in headings]:
        return own[0], ["" if is_blank(c) else folded(as_text(c)) for c in table.column(own[0])]
    if "other_tags" not in headings:
        return None, [""] * len(table.rows)
    cells = table.column(headings.index("other_tags"))
    found = (re.search(f'"{names[0]}"=>"([^"]*)"', str(cell)) for cell in cells)
    return None, [match[1] if match else "" for match in found]


def warn_of_other_things(table: Table, log: Log) -> None:
    for name, words in _NO_SUCH_THING.items():
        for fid, value in zip(table.fids, _tag(table, name)[1]):
            if value in words.split():
                text = tr(
                    "features tagged {tag} are no road, track or building, but are used as one."
                )
                log.warn(text.format(tag=f"{name}={value}"), table.title, fid)


def with_tagged_forms(table: Table, log: Log) -> Table:
    """With ``form`` from the tags where it is not given. A track's own ``tunnel`` stays."""
    warn_of_other_things(table, log)
    forms: list[str | None] = [None] * len(table.rows)
    rows, tagged = table.rows, False
    for form, (names, words) in _FORMS.items():
        index, values = _tag(table, *names)
        forms = [form if v in _YES | words and not old else old for v, old in zip(values, forms)]
        read = [value in _YES | _NO | words for value in values]
        tagged |= any(read)
        if index is not None and any(read):
            shown = sample(table.column(index))
            log.account.enter(Entry(table.title, table.headings[index], "form", "", shown))
            rows = [[*r[:index], None, *r[index + 1 :]] if own else r for r, own in zip(rows, read)]
    if not tagged:
        return table
    table = replace(table, rows=rows)
    named = [n for n, h in enumerate(table.headings) if fields_named(h, (inputs.FORM,))]
    if named:
        at = named[-1]
        rows = [
            [*r[:at], f if is_blank(r[at]) else r[at], *r[at + 1 :]] for r, f in zip(rows, forms)
        ]
        return replace(table, rows=rows)
    for fid, told, level in zip(table.fids, forms, _tag(table, "layer")[1]):
        if not told and re.fullmatch("-?[1-5]", level):
            text = tr("lines whose layer is not 0, but that are no tunnel or bridge, lie at elev.")
            log.warn(text, table.title, fid)
    return table.with_column(inputs.FORM.name, forms)
