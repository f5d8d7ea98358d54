"""A table by class, period or hour, taken apart into single figures.

路段  车型    2028年 昼间   2028年 夜间        each cell is a `Figure`; those of one road, year
一段  小型车      458           162            and direction are a `Lot`
"""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from ...schema.field import Field
from ...schema.fields import inputs, roads, route, traffic
from ...schema.log import InputError
from ...schema.parsing.headings import fields_named
from ...schema.parsing.values import as_text, folded, is_blank
from ...schema.parsing.wide import values_across
from ...schema.table import Table
from ...schema.text import tr
from .periods import PERIOD_WORDS, period_in, times_in
from .vehicles import is_vehicle
from .wording import UNIT

FLOW, SHARE, SPEED, LEVEL = "flow", "share", "speed", "level"
_QUANTITIES = {
    SPEED: r"(?:平均|行驶|预测)?(?:车速|速度)|km/h",
    LEVEL: r"源强|(?:平均)?辐射声级|db\s*(?:\(?a\)?)?",
    SHARE: r"车型比例?|比例|占比|构成|%",
}
_OF_FLOW = r"交通量|车?流量|车辆数|数量|traffic|flow|volume|count"
_PADDING = rf"{_OF_FLOW}|预测|结果|小时|平均|自然数|绝对数|折算数?|车型|[单双]向|[\s_,/()\[\]]"
_SUM = re.compile("[合总小]计|total")
#: What says which road a row is about.
NAMING = (*route.KEYS, inputs.SECTION, traffic.ROAD, *route.RANGE_FIELDS)
KEYS = (*NAMING, inputs.SCENARIO, traffic.DIRECTION)


@dataclass(frozen=True)
class Measure:
    """What a column's heading says of its figures. Each part is empty where it does not say."""

    heading: str
    #: The year, the direction or the road that it gives.
    keys: Mapping[Field, str]
    vehicle: str
    #: One of `periods.PERIOD_WORDS`, or the text of a time.
    period: str
    quantity: str


@dataclass(frozen=True)
class Figure:
    measure: Measure
    cell: Any
    #: The line of the sheet.
    fid: Any


@dataclass
class Lot:
    """All that a table has for one road, year and direction."""

    fid: Any
    #: The cells of the other columns, by heading.
    cells: dict[str, Any]
    figures: list[Figure] = field(default_factory=list)


def without_keys(heading: str, fields: Sequence[Field]) -> tuple[dict[Field, str], str]:
    """The year, direction or road in a heading, and the rest of it."""
    keys = values_across(heading, fields)
    rest = heading.replace("（", "(").replace("）", ")")
    for key in keys:
        rest = re.sub(key.across, " ", rest, count=1, flags=re.IGNORECASE)
    return keys, re.sub(r"\(\s*\)", "", rest).strip(" _")


def measure_of(heading: str, fields: tuple[Field, ...]) -> Measure | None:
    """None for a heading that is over anything but traffic, shares, speeds or levels by class."""
    keys, rest = without_keys(heading, fields)
    rest, named = folded(rest), fields_named(rest, fields)
    if named and named[0] not in _BY_CLASS_OR_PERIOD:
        return None
    if named and split_name(rest) == named[0].name:
        return None
    period = period_in(rest)
    quantity = next((own for own, words in _QUANTITIES.items() if re.search(words, rest)), "")
    is_flow = bool(re.search(_OF_FLOW, rest))
    rest = re.sub(r"\([^()]*(\([^()]*\))?\)", " ", rest)
    rest = UNIT.sub(lambda unit: " " if unit["what"] or unit["time"] else unit[0], rest)
    for words in (PERIOD_WORDS.get(period), _QUANTITIES.get(quantity), _PADDING):
        rest = re.sub(words, "", rest) if words else rest
    if (rest and not is_vehicle(rest)) or not (rest or keys or period or quantity or is_flow):
        return None
    return Measure(heading, keys, rest, period, quantity or FLOW)


def split_name(heading: str) -> str:
    """A heading up to its unit."""
    return re.split(r"[\s(\[/]", heading)[0]


_BY_CLASS_OR_PERIOD = {
    *roads.TOTALS,
    *roads.MIX,
    *(own for own in route.SHARE_FIELDS if own is not route.DAY_RATIO),
    *(own for period in (*roads.FLOWS, *roads.SPEEDS, *roads.MEASURED) for own in period),
}


def column_of(table: Table, wanted: Field, fields: tuple[Field, ...]) -> int | None:
    """The place of a field's column, if the table has one."""
    named = (
        n for n, heading in enumerate(table.headings) if wanted in fields_named(heading, fields)
    )
    return next(named, None)


def dividing_columns(table: Table, fields: tuple[Field, ...]) -> tuple[int | None, int | None]:
    """The places of the columns that have the classes, and the periods or hours, down the side."""
    vehicle, period = (column_of(table, own, fields) for own in (traffic.VEHICLE, traffic.PERIOD))
    if vehicle is not None and not any(is_vehicle(as_text(c)) for c in table.column(vehicle) if c):
        vehicle = None
    cells = [] if period is None else [cell for cell in table.column(period) if not is_blank(cell)]
    is_timed = 2 * sum(bool(period_in(as_text(c)) or times_in(c)) for c in cells) > len(cells)
    return vehicle, period if is_timed else None


def lots_of(table: Table, measures: Mapping[int, Measure], fields: tuple[Field, ...]) -> list[Lot]:
    """The table's figures, gathered. ``measures`` are those of its columns that have any."""
    vehicle, period = dividing_columns(table, fields)
    others = {
        n: without_keys(heading, fields) if not fields_named(heading, fields) else ({}, heading)
        for n, heading in enumerate(table.headings)
        if n not in (*measures, vehicle, period)
    }
    naming = [n for n in others if set(fields_named(table.headings[n], fields)) & set(KEYS)]
    is_stacked = (vehicle, period) != (None, None)
    lots: dict[tuple[Any, ...], Lot] = {}
    beside: dict[tuple[Any, ...], list[tuple[Mapping[Field, str], str, Any]]] = defaultdict(list)
    for line, (fid, row) in enumerate(zip(table.fids, table.rows)):
        road = (*(row[n] for n in naming), None if is_stacked else line)
        kind, when = (
            "" if n is None or is_blank(row[n]) else as_text(row[n]) for n in (vehicle, period)
        )
        beside[road] += [(keys, name, row[n]) for n, (keys, name) in others.items()]
        for index, measure in measures.items():
            if is_blank(row[index]) or _SUM.search(f"{kind} {when}".lower()):
                continue
            keys = {own.name: value for own, value in measure.keys.items()}
            lot = lots.setdefault((road, *keys.items()), Lot(fid, keys))
            if kind and not is_vehicle(kind) and fields_named(kind, fields):
                # Such as 昼夜比 below the classes.
                lot.cells[kind] = row[index]
                continue
            own = replace(
                measure,
                vehicle=kind or measure.vehicle,
                period=period_in(when) or when or measure.period,
            )
            lot.figures.append(Figure(own, row[index], fid))
    for (road, *_), lot in lots.items():
        for keys_of, name, cell in beside[road]:
            is_its = all(lot.cells.get(own.name) == value for own, value in keys_of.items())
            if not is_its or is_blank(cell) or (keys_of and _SUM.search(name)):
                continue
            if lot.cells.setdefault(name, cell) != cell and fields_named(name, fields):
                text = tr(
                    "{layer}, from row {row}: “{heading}” differs between the classes or the hours "
                    "of one road and year. Give one value, or give the flows by day and by night."
                )
                raise InputError(text.format(layer=table.title, row=lot.fid, heading=name))
    return list(lots.values())
