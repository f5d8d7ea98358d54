"""The values in a table of technical standards (主要技术标准), which has a row for each item."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import Any

from ...schema.field import Field
from ...schema.fields import inputs, roads, tracks
from ...schema.parsing.heading_rows import Cells, texts_of
from ...schema.parsing.headings import fields_named
from ...schema.parsing.values import UnreadableError, folded, is_unit, read_value
from ...schema.parsing.wide import values_across

OF_ROADS = (
    roads.V_DESIGN,
    roads.LANES,
    inputs.WIDTH,
    roads.MEDIAN,
    roads.ROAD_CLASS,
    roads.SURFACE,
)
#: A railway's design speed is not the speed at which its trains run.
OF_TRACKS = (*tracks.NOISE_FIELDS, tracks.VLZ0, tracks.VLZ0_SPEED, tracks.SOIL_VS, tracks.HOURS[1])
_ITEMS = (*OF_ROADS, *OF_TRACKS)
#: What may stand before or after an item's name without changing it.
_PADDING = re.compile(
    r"^[0-9]+[.、\s]\s*|^(主线|整体式|标准|双向)+|(?<=路基)(总|标准)|(?<=路面)面层"
)
_UNITS = re.compile(r"单位|units?|条|个|道|车道|级|米|公里/小时|千米/小时")
_ADOPTED = re.compile("采用|设计值|本项目|本工程|主线|推荐|adopted")
_NOT_A_VALUE = re.compile("单位|备注|说明|规范|规定|标准值|序号|unit|remark|note")
_DIGITS = dict(zip("一二两三四五六七八九十", (1, 2, 2, 3, 4, 5, 6, 7, 8, 9, 10)))
_LANES = re.compile(r"双向\s*([0-9]+|[二两四六八十])\s*车道")


def standards_in(rows: Sequence[Cells]) -> tuple[dict[Field, Any], list[str]] | None:
    """The values, and the items that have no one clear value; None for any other table."""
    texts = [texts_of(row) for row in rows]
    items = [
        (line, column, field)
        for line, row in enumerate(texts)
        for column, text in enumerate(row)
        if text not in row[column + 1 : column + 2] and (field := _item(text))
    ]
    in_column = Counter(column for column, _ in {(column, field) for _, column, field in items})
    if max(in_column.values(), default=0) < 2:
        return None
    above = texts[: items[0][0]]
    if any(sum(bool(values_across(t, [inputs.SCENARIO])) for t in set(row)) > 1 for row in above):
        # Years across make it a forecast on its side.
        return None
    headings = next((row for row in reversed(above) if _heads(row)), [])
    found: dict[Field, list[tuple[str, list[Any]]]] = {}
    for line, column, field in items:
        read = [_value(text, field, unit) for text, unit in _cells(texts[line], column, headings)]
        found.setdefault(field, []).extend([(texts[line][column], read)] * bool(read))
    # The width that counts includes the shoulders and the median.
    if whole := [own for own in found.get(inputs.WIDTH, ()) if re.search("路基|路幅", own[0])]:
        found[inputs.WIDTH] = whole
    values, unclear = {}, []
    for field, own in found.items():
        distinct = {value for _, read in own for value in read}
        if len(distinct) == 1 and None not in distinct:
            values[field] = distinct.pop()
        elif own:
            unclear.append(own[0][0])
    counts = {count for row in texts for text in row for count in _LANES.findall(folded(text))}
    if len(counts) == 1 and roads.LANES not in found:
        values[roads.LANES] = _value(counts.pop(), roads.LANES, "")
    return values, unclear


def _item(text: str) -> Field | None:
    if not 1 < len(text) < 30 or _UNITS.fullmatch(text):
        return None
    named = fields_named(text, _ITEMS) or fields_named(_PADDING.sub("", folded(text)), _ITEMS)
    # A bridge's width is not the road's.
    return named[0] if named and "桥" not in text else None


def _heads(row: Sequence[str]) -> bool:
    return len(set(row) - {""}) > 1 and any(
        re.fullmatch(
            r"序号|单位|备注|(技术)?(项目|指标|名称|内容)+|item|unit|value",
            folded(text).replace(" ", ""),
        )
        for text in row
    )


def _cells(row: Sequence[str], column: int, headings: Sequence[str]) -> Iterator[tuple[str, str]]:
    """The cells to an item's right that may hold its value, each with the row's unit."""
    unit = (re.findall(r"\(([^()]*)\)", folded(row[column])) or [""])[-1]
    cells: list[tuple[str, str]] = []
    for at in range(column + 1, len(row)):
        heading = folded(headings[at]) if at < len(headings) else ""
        if _item(row[at]) or (heading and heading == folded(headings[column]) and cells):
            break
        if is_unit(row[at]) or _UNITS.fullmatch(row[at]):
            unit = unit or folded(row[at])
        elif row[at] and not _NOT_A_VALUE.search(heading):
            cells.append((heading, row[at]))
    adopted = [cell for cell in cells if _ADOPTED.search(cell[0])]
    for _, text in adopted or (cells if headings else cells[:1]):
        yield text, unit if is_unit(unit) else ""


def _value(text: str, field: Field, unit: str) -> Any:
    """None where it cannot be read."""
    tried = [text]
    if field is roads.LANES:
        tried = [re.sub("|".join(_DIGITS), lambda digit: str(_DIGITS[digit[0]]), text)]
    elif field is roads.ROAD_CLASS:
        tried.append(re.sub(r"[(),、\s]", "", _LANES.sub("", folded(text))))
    for own in tried:
        with suppress(UnreadableError):
            return read_value(own, field, lambda _: None, unit if field.unit else "")
    return None
