"""The places that a table's columns X and Y give, whichever way round a surveyor wrote them."""

from __future__ import annotations

import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..field import Field
from ..guessing.questions import Question, Sign
from ..log import InputError, Log
from ..records import Records
from ..table import Table, name_in
from ..text import later, tr
from .headings import fields_named
from .values import Doubt, ParsedField, UnreadableError, folded, is_blank, read_number

_ANGLE = re.compile(
    r"[en东北经纬\s]*([0-9]{1,3})[°度]\s*([0-9.]+)['′分]\s*(?:([0-9.]+)[\"′秒']*)?[en\s]*"
)
_DECIMAL = r"([0-9]+(?:\.[0-9]+)?)"
_ONE_OF_A_PAIR = re.compile(rf"{_DECIMAL}(?:[°度]\s*{_DECIMAL}['′分](?:\s*{_DECIMAL}[\"′秒'”])?)?")
#: In China's grids. An easting is under the first, or over the second with its zone's prefix.
_NORTHINGS = (1e6, 7e6)
#: Metres from the other layers at which points cannot belong to them.
_FAR = 500.0
FIRST_AXIS = Question(
    "first_axis",
    later("Which axis a table's X is"),
    {"east": later("Easting"), "north": later("Northing")},
)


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


def with_pairs_split(table: Table) -> Table:
    """A column that holds a longitude and a latitude in each cell, as a column for each."""
    for index, heading in enumerate(table.headings):
        if not re.search("经纬度|经度.?纬度|坐标|coordinates", folded(heading)):
            continue
        cells = table.column(index)
        pairs = [None if is_blank(cell) else _degrees_in(str(cell)) for cell in cells]
        if any(pairs) and not has_places(table):
            # A cell that is no such pair is refused by its row, once its place is needed.
            rows = [
                [*row[:index], *(pair or (cell, cell)), *row[index + 1 :]]
                for row, cell, pair in zip(table.rows, cells, pairs)
            ]
            headings = [*table.headings[:index], "经度", "纬度", *table.headings[index + 1 :]]
            return replace(table, headings=headings, rows=rows)
    return table


def _degrees_in(text: str) -> tuple[float, float] | None:
    """The longitude and the latitude of a place in China, in whichever order a text has them."""
    angles = [
        sum(float(part or 0) / 60**n for n, part in enumerate(found.groups()))
        for found in _ONE_OF_A_PAIR.finditer(folded(text[:200]))
    ]
    if len(angles) != 2 or not are_degrees(np.array([[max(angles), min(angles)]])):
        return None
    return (max(angles), min(angles)) if re.search("[.°度]", text) else None


def has_places(table: Table) -> bool:
    named = {f for heading in table.headings for f in fields_named(heading, COORDINATE_FIELDS)}
    return named >= {X, Y} or named >= {EAST, NORTH}


def read_places(
    table: Table,
    near: tuple[float, float] | None,
    log: Log,
    signs: Sequence[Sign] = (),
    distance: Callable[[Any], float] | None = None,
) -> Any:
    """(row, east and north); NaN where a row has none. ``near`` is where the other layers are.

    ``signs`` speak to `FIRST_AXIS`, and ``distance`` gives the usual metres from points to those layers.
    """
    records = Records(table, COORDINATE_FIELDS, log)
    pair = (X, Y) if records.has(X) and records.has(Y) else (EAST, NORTH)
    xy = np.array([[record[field] for field in pair] for record in records], dtype=float).reshape(
        -1, 2
    )
    known = xy[np.isfinite(xy).all(axis=1)]
    if not len(known):
        raise InputError(tr("{layer}: no row has both coordinates.").format(layer=table.title))
    first, second = (records.columns[axis].heading for axis in pair)
    stated, by_size = "east" if pair[0] is EAST else _stated(first, second), _by_size(known)
    if stated and all(sign.allows(stated) for sign in [*by_size, *signs]):
        return xy[:, ::-1].copy() if stated == "north" else xy
    found = [*by_size, *signs]
    if not by_size and near is not None and max(map(abs, near)) > 180:
        found[:0] = _by_place(
            known, distance or (lambda own: float(np.hypot(*(np.median(own, axis=0) - near))))
        )
    if stated:
        found.append(Sign(stated, tr("Its heading says so."), is_proof=not by_size))
    is_surveyors = not "".join(table.headings).isascii() or "chainage" in table.headings
    if is_surveyors and not stated and not any(sign.is_proof for sign in found):
        found.append(Sign("north", tr("Surveyors in China write the northing as X.")))
    subject = f"{name_in(table.title)} {first}"
    if log.guess(FIRST_AXIS, subject, found, "east", layer=table.title) == "north":
        text = tr("{layer}: “{heading}” is read as the northing, as surveyors write it.")
        log.note(text.format(layer=table.title, heading=first))
        return xy[:, ::-1].copy()
    return xy


def are_degrees(xy: Any) -> bool:
    """Whether points lie within China's longitudes and latitudes, and within a few degrees."""
    low, high = np.nanmin(xy, axis=0), np.nanmax(xy, axis=0)
    return bool((low > (70, 3)).all() and (high < (140, 55)).all() and (high - low < 5).all())


def _stated(first: str, second: str) -> str:
    """Which axis X is, as the headings X(N) or Y(E) say, or as GIS programs name their columns."""
    for heading, north, east in ((first, "north", "east"), (second, "east", "north")):
        if said := re.search(r"[(\[/ ]\s*(?:(n\b|north|北|纵)|e\b|east|东|横)", folded(heading)):
            return north if said[1] else east
    return "east" if folded(first) in ("point_x", "xcoord", "coord_x") else ""


def _by_size(xy: Any) -> list[Sign]:
    middle = np.median(xy, axis=0)
    northings = (middle > _NORTHINGS[0]) & (middle < _NORTHINGS[1])
    fitting = (
        northings if northings.sum() == 1 else [are_degrees(middle[None, ::way]) for way in (-1, 1)]
    )
    if sum(fitting) != 1:
        return []
    text = tr("Only {value:.0f} can be a northing or a latitude in China.")
    return [
        Sign(
            "north" if fitting[0] else "east",
            text.format(value=middle[int(not fitting[0])]),
            is_proof=True,
        )
    ]


def _by_place(xy: Any, distance: Callable[[Any], float]) -> list[Sign]:
    apart = {"east": distance(xy), "north": distance(xy[:, ::-1])}
    near, far = sorted(apart, key=apart.__getitem__)
    if not apart[near] < apart[far] / 2:
        return []
    text = tr("The points then lie {near:.0f} m from the other layers, and otherwise {far:.0f} m.")
    is_proof = apart[far] > max(10 * apart[near], _FAR if apart[near] > 1 else 20)
    return [Sign(near, text.format(near=apart[near], far=apart[far]), is_proof)]
