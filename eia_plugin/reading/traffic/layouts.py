"""The ways in which tables of several roads are laid out, put into one."""

from __future__ import annotations

import re
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from ...schema.account import Entry
from ...schema.field import Field
from ...schema.fields import inputs, roads, route, traffic
from ...schema.guessing.questions import Question, Sign
from ...schema.log import Log
from ...schema.parsing.headings import fields_named
from ...schema.parsing.stakes import range_in
from ...schema.parsing.values import as_text, folded, is_blank, is_unit
from ...schema.parsing.wide import values_across
from ...schema.table import Table, name_in
from ...schema.text import later, tr
from ..line_names import line_name
from .figures import KEYS
from .section_lengths import without_section_lengths
from .shares import adds_up
from .totals import largest
from .vehicles import is_vehicle

CLASS_ORDER = Question(
    "class_order",
    later("The order of the classes in this ratio"),
    {"rising": later("small, medium, large"), "falling": later("large, medium, small")},
)
_THREE_PARTS = re.compile(r"\s*[:∶]\s*".join([r"([0-9]+(?:\.[0-9]+)?)%?"] * 3))
_DOWN_THE_SIDE = {traffic.DIRECTION, traffic.VEHICLE, traffic.PERIOD}
_STANDARDS = (
    *(roads.V_DESIGN, roads.LANES, inputs.WIDTH, roads.MEDIAN, roads.ROAD_CLASS, roads.SURFACE),
    *(inputs.FORM, inputs.PARAPET),
)
#: What may stand before or after an item's name without changing it.
_PADDING = re.compile(r"^(整体式|标准|基本|机动)+|(?<=路基)(总|标准)|(?<=路面)面层")
_STREET = re.compile(r"\w{1,12}(?:路|街|大道)\s*(?:\(.*\))?")


def laid_out(table: Table, fields: Sequence[Field], log: Log) -> Table:
    """With a row for each road, and with every row saying in full what it is for."""
    fields, table = tuple(fields), without_section_lengths(_named_for_each_year(table), log)
    table = _with_corner_named(roads_down(table, log) or table)
    if sum(bool(values_across(h, [traffic.ROAD])) for h in table.headings) > 1:
        # Beside other roads, 匝道 is one too, and not the field that asks whether a road is a ramp.
        table = replace(table, headings=["各匝道" if h == "匝道" else h for h in table.headings])
    return _filled_down(_with_day_share(_with_ratio_split(table, log), log), fields)


def roads_down(table: Table, log: Log) -> Table | None:
    """A table of technical standards with its roads across, turned; None for any other table."""
    across = [n for n, h in enumerate(table.headings) if values_across(h, [traffic.ROAD])]
    labels = (as_text(cell) for row in table.rows for cell in row[:2] if not is_blank(cell))
    if not any(values_across(label, [inputs.SCENARIO]) for label in labels):
        # A road that changes its class has a column for each range of chainage.
        across = sorted({*across, *(n for n, h in enumerate(table.headings) if range_in(h))})
    if across:
        # Beside those, any heading that is a street's name is one more road.
        streets = (n for n, h in enumerate(table.headings) if n and _is_street(h))
        across = sorted({*across, *streets})
    if len(across) < 2 or not across[0]:
        return None
    before = [[_item(as_text(cell)) for cell in table.column(n)] for n in range(across[0])]
    items = max(before, key=lambda own: sum(map(bool, own)))
    if sum(map(bool, items)) < 2:
        return None
    rows: dict[Field, tuple[str, Sequence[Any]]] = {}
    for item, row in ((item, row) for item, row in zip(items, table.rows) if item):
        unit = next((c for c in row[: across[0]] if isinstance(c, str) and is_unit(c)), "")
        field = fields_named(item, _STANDARDS)[0]
        # The width that counts includes the shoulders and the median.
        if field not in rows or re.search("路基|路幅", item):
            rows[field] = (
                f"{item} ({unit})" if unit and field.unit and "(" not in item else item,
                row,
            )
    for index in (before.index(items), *across):
        log.account.enter(Entry(table.title, table.headings[index], tr("rows")))
    names = [re.sub("采用值?|指标|设计值", "", table.headings[n]).strip() for n in across]
    return replace(
        table,
        headings=[traffic.ROAD.name, *(heading for heading, _ in rows.values())],
        rows=[[name, *(row[n] for _, row in rows.values())] for name, n in zip(names, across)],
        fids=names,
        layout=None,
    )


def _is_street(heading: str) -> bool:
    """Whether a heading is a name such as 人民路, and not a word such as 道路 or 一级公路."""
    name = folded(heading)
    is_word = fields_named(name, (*KEYS, *_STANDARDS)) or re.search("级公路|^高速公路", name)
    return not is_word and bool(_STREET.fullmatch(name))


def _with_corner_named(table: Table) -> Table:
    """车型 in the corner may be about the classes across the top, with the roads below it."""
    for index, heading in enumerate(table.headings):
        if fields_named(heading, (traffic.VEHICLE,)):
            cells = [as_text(cell) for cell in table.column(index) if not is_blank(cell)]
            if any(line_name(cell).role for cell in cells) and not any(map(is_vehicle, cells)):
                headings = [*table.headings[:index], "道路", *table.headings[index + 1 :]]
                return replace(table, headings=headings)
    return table


def _item(text: str) -> str:
    """The name of a technical standard as a heading; nothing for any other text."""
    names = (folded(text), _PADDING.sub("", folded(text)))
    # A bridge's width is not the road's.
    return next((own for own in names if fields_named(own, _STANDARDS) and "桥" not in own), "")


def _with_ratio_split(table: Table, log: Log) -> Table:
    """A column such as 车型比（小:中:大） with 7:2:1, as a column for each class."""
    index = next((n for n, h in enumerate(table.headings) if re.search("车型(比|构成)", h)), None)
    cells = [] if index is None else [folded(as_text(cell)) for cell in table.column(index)]
    parts = [_THREE_PARTS.fullmatch(cell) for cell in cells]
    if index is None or not parts or not all(parts):
        return table
    ratios = [[float(part) for part in found.groups()] for found in parts if found]
    heading, sizes = table.headings[index], re.findall("[小中大]", table.headings[index])
    if sorted(sizes) != sorted("小中大"):
        text = tr("Small vehicles are usually the most.")
        signs = [Sign("rising" if ratios[0][0] > ratios[0][2] else "falling", text)]
        order = log.guess(CLASS_ORDER, name_in(table.title), signs, "rising", layer=table.title)
        sizes = list("小中大" if order == "rising" else "大中小")
    log.account.enter(Entry(table.title, heading, ", ".join(own.name for own in roads.MIX[:3])))
    names = [roads.MIX["小中大".index(size)].name for size in sizes]
    rows = [
        [*row[:index], *(part / (sum(ratio) or 1) for part in ratio), *row[index + 1 :]]
        for row, ratio in zip(table.rows, ratios)
    ]
    return replace(
        table, headings=[*table.headings[:index], *names, *table.headings[index + 1 :]], rows=rows
    )


def _with_day_share(table: Table, log: Log) -> Table:
    """Columns 昼间 and 夜间 that make a whole in every row are shares, and no flows."""
    places = [
        next(
            (
                n
                for n, h in enumerate(table.headings)
                if re.fullmatch(rf"{word}间?(比例|占比)?(\(%\))?", folded(h))
            ),
            None,
        )
        for word in "昼夜"
    ]
    day, night = places
    if (
        day is None
        or night is None
        or any(fields_named(h, (traffic.VEHICLE,)) for h in table.headings)
    ):
        return table
    if not all(adds_up([largest([row[day]]), largest([row[night]])]) for row in table.rows):
        return table
    for index in (day, night):
        log.account.enter(Entry(table.title, table.headings[index], roads.DAY_SHARE.name))
    headings = [roads.DAY_SHARE.name if n == day else h for n, h in enumerate(table.headings)]
    return replace(
        table,
        headings=[*headings[:night], *headings[night + 1 :]],
        rows=[[*row[:night], *row[night + 1 :]] for row in table.rows],
    )


def _named_for_each_year(table: Table) -> Table:
    """A section is often named only beside its first year. The years then repeat alike for each."""
    naming = (inputs.SECTION, inputs.NAME, traffic.ROAD, *route.RANGE_FIELDS)
    names = [n for n, h in enumerate(table.headings) if fields_named(h, naming)]
    years = [n for n, h in enumerate(table.headings) if fields_named(h, (inputs.SCENARIO,))]
    firsts = [n for n, row in enumerate(table.rows) if not all(is_blank(row[k]) for k in names)]
    if table.shapes is not None or not years or len(firsts) < 2 or firsts[0]:
        return table
    groups = [table.rows[a:b] for a, b in zip(firsts, [*firsts[1:], len(table.rows)])]
    if len({tuple(as_text(row[years[0]]) for row in group) for group in groups}) > 1:
        return table
    rows = [
        [group[0][n] if n in names else cell for n, cell in enumerate(row)]
        for group in groups
        for row in group
    ]
    return replace(table, rows=rows)


def _filled_down(table: Table, fields: tuple[Field, ...]) -> Table:
    """Beside directions, classes or periods, a road or a year is often written only once."""
    named = [set(fields_named(heading, fields)) for heading in table.headings]
    if table.shapes is not None or not any(own & _DOWN_THE_SIDE for own in named):
        return table
    keys = [n for n, own in enumerate(named) if own & {*KEYS, *_DOWN_THE_SIDE}]
    rows: list[Sequence[Any]] = []
    for row in map(list, table.rows):
        for index in keys[:-1] if rows else ():
            if not is_blank(row[index]):
                break
            row[index] = rows[-1][index]
        rows.append(row)
    return replace(table, rows=rows)
