"""The places that a table's columns X and Y give, whichever way round a surveyor wrote them."""

from __future__ import annotations

import re
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..field import Field
from ..log import InputError, Log
from ..records import Records
from ..table import Table
from ..text import later, tr
from .headings import fields_named
from .values import Doubt, ParsedField, UnreadableError, folded, read_number

_ANGLE = re.compile(
    r"[en东北经纬\s]*([0-9]{1,3})[°度]\s*([0-9.]+)['′分]\s*(?:([0-9.]+)[\"′秒']*)?[en\s]*"
)
#: In China's grids. An easting is under the first, or over the second with its zone's prefix.
_NORTHINGS = (1e6, 7e6)


@dataclass(frozen=True, eq=False)
class CoordinateField(ParsedField):
    def parse(self, value: object, doubt: Doubt, unit: str) -> Any:
        text = folded(str(value))
        if angle := _ANGLE.fullmatch(text):
            try:
                return sum(float(part or 0) / 60**n for n, part in enumerate(angle.groups()))
            except ValueError:
                raise UnreadableError(tr("It must be a number.")) from None
        return read_number(text.strip("en° ") if isinstance(value, str) else value, doubt, "m")


def _coordinate(name: str, label: str, spellings: str) -> Field:
    return CoordinateField(name, label, spellings=spellings)


X = _coordinate("x", "X", "x坐标 坐标x point_x xcoord coord_x")
Y = _coordinate("y", "Y", "y坐标 坐标y point_y ycoord coord_y")
EAST = _coordinate(
    "east", later("Easting"), "e easting 东坐标 横坐标 e坐标 坐标e 经度 东经 lon lng long longitude"
)
NORTH = _coordinate(
    "north", later("Northing"), "n northing 北坐标 纵坐标 n坐标 坐标n 纬度 北纬 lat latitude"
)
COORDINATE_FIELDS = (X, Y, EAST, NORTH)


def has_places(table: Table) -> bool:
    named = {f for heading in table.headings for f in fields_named(heading, COORDINATE_FIELDS)}
    return named >= {X, Y} or named >= {EAST, NORTH}


def read_places(table: Table, near: tuple[float, float] | None, log: Log) -> Any:
    """(row, east and north); NaN where a row has none. ``near`` is where the other layers are."""
    records = Records(table, COORDINATE_FIELDS, log)
    pair = (X, Y) if records.has(X) and records.has(Y) else (EAST, NORTH)
    xy = np.array([[record[field] for field in pair] for record in records], dtype=float).reshape(
        -1, 2
    )
    known = xy[np.isfinite(xy).all(axis=1)]
    if not len(known):
        raise InputError(tr("{layer}: no row has both coordinates.").format(layer=table.title))
    first = records.columns[pair[0]].heading
    if _is_north_first(np.median(known, axis=0), first, near):
        text = tr("{layer}: “{heading}” is read as the northing, as surveyors write it.")
        log.note(text.format(layer=table.title, heading=first))
        return xy[:, ::-1].copy()
    return xy


def are_degrees(xy: Any) -> bool:
    """Whether points lie within China's longitudes and latitudes, and within a few degrees."""
    low, high = np.nanmin(xy, axis=0), np.nanmax(xy, axis=0)
    return bool((low > (70, 3)).all() and (high < (140, 55)).all() and (high - low < 5).all())


def _is_north_first(middle: Any, heading: str, near: tuple[float, float] | None) -> bool:
    northings = (middle > _NORTHINGS[0]) & (middle < _NORTHINGS[1])
    if northings.sum() == 1:
        return bool(northings[0])
    if re.search(r"\((n|北)", folded(heading)):
        return True
    if near is not None and max(map(abs, near)) > 180:
        return bool(np.hypot(*(middle[::-1] - near)) < np.hypot(*(middle - near)) / 2)
    return are_degrees(middle[None, ::-1])
