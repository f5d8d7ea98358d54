"""What OpenStreetMap's tags say of a line or a building."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace

from ..schema.account import Entry
from ..schema.fields import inputs
from ..schema.guessing.questions import Question, Sign
from ..schema.log import Log
from ..schema.parsing.columns import sample
from ..schema.parsing.headings import fields_named
from ..schema.parsing.values import as_text, choice_key, choice_names, folded, is_blank
from ..schema.table import Table
from ..schema.text import later, tr

TAGGED_LINE = Question(
    "osm_line",
    later("Whether lines with this tag carry traffic"),
    {"source": later("They do"), "left_out": later("They are left out")},
)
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
#: The keys of lines that are something else, unless they are tagged as a road or a track too.
_OTHER_KEYS = (
    *("barrier", "waterway", "power", "natural", "boundary", "man_made", "aerialway", "aeroway"),
    *("landuse", "leisure", "building", "highway", "railway"),
)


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


def tag_values(table: Table, key: str) -> list[str]:
    """Each row's value of a tag; empty where it has none."""
    return _tag(table, key)[1]


def is_underground(table: Table) -> list[bool]:
    """Whether each line's form or tag says that it is a tunnel."""
    names, words = _FORMS["tunnel"]
    below = [value in _YES | words for value in _tag(table, *names)[1]]
    tunnel = choice_names("tunnel", inputs.FORM.choices["tunnel"])
    for index, heading in enumerate(table.headings):
        if fields_named(heading, (inputs.FORM,)):
            forms = (choice_key(as_text(cell)) for cell in table.column(index))
            below = [known or form in tunnel for known, form in zip(below, forms)]
    return below


def warn_of_other_things(table: Table, log: Log) -> None:
    for name, words in _NO_SUCH_THING.items():
        for fid, value in zip(table.fids, _tag(table, name)[1]):
            if value in words.split():
                text = tr(
                    "features tagged {tag} are no road, track or building, but are used as one."
                )
                log.warn(text.format(tag=f"{name}={value}"), table.title, fid)


def without_other_lines(table: Table, keys: Sequence[str], log: Log) -> Table:
    """Without the walls, streams and footways. ``keys`` are ``highway``, ``railway`` or both."""
    tags, left_out = _other_lines(table, keys), set[int]()
    has_sources = len(table.rows) > sum(map(len, tags.values()))
    for tag, rows in tags.items():
        kinds = "/".join(keys)
        signs = [
            Sign(
                "left_out",
                tr("It is not tagged as a {kinds} that has traffic.").format(kinds=kinds),
            )
        ]
        if has_sources and not tag.endswith("="):
            signs.append(Sign("left_out", tr("Other lines of the layer are.")))
        else:
            # It may be a line that the analyst has added, or chosen.
            signs.insert(0, Sign("source", tr("It was given as a source of noise.")))
        shape = table.shapes[rows[0]] if table.shapes else None
        if (
            log.guess(TAGGED_LINE, tag, signs, "source", layer=table.title, shape=shape)
            == "left_out"
        ):
            left_out.update(rows)
            for row in rows:
                text = tr("lines that are tagged as something else take no part.")
                log.warn(text, table.title, table.fids[row])
    return table.take([n for n in range(len(table.rows)) if n not in left_out]) if tags else table


def _other_lines(table: Table, keys: Sequence[str]) -> dict[str, list[int]]:
    """The rows that are no such line, by the tag that says so; by ``key=`` where they have none."""
    values = {name: tag_values(table, name) for name in (*_OTHER_KEYS, "fclass")}
    is_extract = bool({"osm_id", "other_tags"} & set(table.headings))
    has_keys = any(any(values[key]) for key in keys)
    tags: dict[str, list[int]] = {}
    for row in range(len(table.rows)):
        own = {key: values[key][row] for key in (*keys, "fclass") if values[key][row]}
        if own and all(value in _NO_SUCH_THING[key].split() for key, value in own.items()):
            tags.setdefault("=".join(next(iter(own.items()))), []).append(row)
        elif not own and (is_extract or has_keys):
            named = (f"{name}={cells[row]}" for name, cells in values.items() if cells[row])
            if tag := next(named, f"{keys[0]}=" * (has_keys and is_extract)):
                tags.setdefault(tag, []).append(row)
    return tags


def with_tagged_forms(table: Table, log: Log) -> Table:
    """With ``form`` from the tags where it is not given. A track's own ``tunnel`` stays."""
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
