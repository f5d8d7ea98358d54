"""The few points of a target that stand for it in tables and on its sheet."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ...geometry.arrays import Ints
from ...schema.fields import inputs, outputs
from ...schema.fields.targets import ROW
from ...schema.text import later, tr
from ..results import ResultLayer, gather
from . import groups

_ROWS = {1: later("first row"), 2: later("second row"), 3: later("further rows")}
_SIDES = {"left": later("Left, {row}"), "right": later("Right, {row}")}


@dataclass(frozen=True)
class Point:
    """One position in plan."""

    #: Such as P1.
    mark: str
    #: Its side and row in words, where they are known.
    place: str
    #: Its rows of the layer, on all storeys and in all scenarios; and the one that exceeds most.
    rows: Ints
    worst: int


def representatives(layer: ResultLayer, rows: Ints) -> list[Point]:
    """For each side and zone class, the worst position of each of the class's first two rows.

    The worst of all is among them, whichever row it is in.
    """
    excess = layer.remembered("excess", lambda: groups.greatest(layer, outputs.EXCEEDANCE))
    judged = rows[~np.isnan(excess[rows])]
    rows, line = judged if len(judged) else rows, np.nan_to_num(layer.numbers(ROW)).astype(int)
    side, zone = layer.texts(outputs.SIDE), layer.texts(inputs.ZONE)
    chosen = [groups.worst(rows, excess)]
    for own in gather(zip(side[rows], zone[rows]), rows.tolist()).values():
        chosen += [groups.worst(own[line[own] == n], excess) for n in np.unique(line[own])[:2]]
    by_position: dict[object, int] = {}
    for row in chosen:
        by_position.setdefault(_position(layer, row), row)
    ordered = sorted(
        by_position.values(), key=lambda r: (side[r], zone[r][:1] != "4", line[r], -excess[r])
    )
    points = []
    for number, row in enumerate(ordered, 1):
        near = (
            rows[groups.places(layer)[rows] == groups.places(layer)[row]]
            if layer.texts(inputs.BUILDING)[row]
            else rows
        )
        same = np.array(
            [other for other in near if _position(layer, other) == _position(layer, row)]
        )
        place = tr(_ROWS[line[row]]) if line[row] in _ROWS else ""
        place = tr(_SIDES[side[row]]).format(row=place) if place and side[row] in _SIDES else place
        points.append(Point(f"P{number}", place, same, row))
    return points


def _position(layer: ResultLayer, row: int) -> object:
    shape = layer.table.shapes[row] if layer.table.shapes is not None else None
    if shape is not None:
        return tuple(round(value, 2) for value in shape.bounds[:2])
    # A placed receptor is named for its building, its position and its floor.
    name, building = layer.texts(inputs.RECEPTOR)[row], layer.texts(inputs.BUILDING)[row]
    return name.rpartition("-")[0] if building and name.startswith(f"{building}-") else name
