"""Protected targets: their outlines, their uses, and their buildings' households."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

import numpy as np
import shapely
from numpy.typing import NDArray

from ..geometry.arrays import Bools, Floats, Ints, Shapes, least
from ..schema.fields import inputs
from ..schema.fields import targets as fields
from ..schema.log import InputError, Log
from ..schema.records import Record, Records, Table
from ..schema.result import objects
from ..schema.text import tr
from . import shapes
from .target_uses import Inside, is_used_by_night, use_of
from .uses import use_by_name as use_by_name

#: Outlines that share fewer square metres than this only touch.
_LEAST_OVERLAP = 1.0
#: The log lists so many targets by name.
_NAMED = 50
#: What a note may say that belongs in a field. A KML file has only a name and such a note.
_IN_A_NOTE = {
    inputs.HOUSEHOLDS: re.compile(r"\d+\s*户|户数\W*\d+"),
    inputs.ZONE: re.compile(r"(?<!\d)([0-3]|4[ab])\s*类", re.IGNORECASE),
}


@dataclass(frozen=True)
class TargetLayer:
    """Arrays are (target)."""

    records: Sequence[Record]
    shapes: Shapes
    names: NDArray[np.object_]
    uses: NDArray[np.object_]
    #: It is judged by night.
    night: Bools

    def __len__(self) -> int:
        return len(self.names)

    def holding(self, places: Shapes, margin: float = 0.0) -> Ints:
        """The target that each place is in, or -1. Of several, the smallest."""
        outlines = shapely.buffer(self.shapes, margin) if margin else self.shapes
        return _holding(outlines, places)

    def warn(self, target: int, message: str) -> None:
        record = self.records[target]
        record.log.warn(message, record.layer, self.names[target], record.shape)

    def share_households(self, target: Ints, own: Floats, floor_area: Floats) -> Floats:
        """For each building. ``own`` is NaN where it has no number, and so is what stays unknown."""
        shares = own.copy()
        for number, record in enumerate(self.records):
            members, total = np.flatnonzero(target == number), record[inputs.HOUSEHOLDS]
            if total is None or not len(members):
                continue
            unknown, left = members[np.isnan(own[members])], total - np.nansum(own[members])
            if left < -0.5 or (left > 0.5 and not len(unknown)):
                text = tr(
                    "it has {total:g} households, but its buildings have {own:g}, which hold."
                )
                self.warn(number, text.format(total=total, own=round(total - left, 1)))
            shares[unknown] = max(left, 0) * floor_area[unknown] / floor_area[unknown].sum()
        return shares


def read_targets(
    table: Table,
    log: Log,
    homes: Shapes | None = None,
    named: Sequence[tuple[shapely.Geometry, str]] = (),
) -> TargetLayer:
    """The outlines and their uses.

    ``homes`` are the middles of the buildings that have households, and ``named`` those of the
    buildings that have names, with the names.
    """
    records = Records(table, (*fields.TARGET_FIELDS, *fields.USE_SIGNS), log)
    rows, outlines = shapes.polygons(records)
    if not len(rows):
        raise InputError(tr("{layer} has no polygon with an area.").format(layer=table.title))
    own = [records[row] for row in rows]
    names, uses, night = _names(own), [], []
    are_counted = any(record[inputs.HOUSEHOLDS] for record in own)
    for record, name, inside in zip(own, names, _insides(outlines, homes, named)):
        subject = name if fields.TARGET_NAME in record else str(record.id)
        uses.append(use_of(record, subject, inside, are_counted))
        night.append(is_used_by_night(record, subject, uses[-1], inside))
        _doubt_note(record, name)
    if plain := [
        name
        for record, name, use in zip(own, names, uses)
        if use == "residential" and fields.USE not in record.as_given()
    ]:
        text = tr("With no use given, these targets are taken as residential: {names}.")
        log.note(text.format(names=", ".join(plain[:_NAMED] + ["…"] * (len(plain) > _NAMED))))
    for name in names[~np.array(night, dtype=bool)][:_NAMED]:
        log.note(
            tr("“{name}” is not judged by night. If it has beds, set night.").format(name=name)
        )
    for first, second in islice(_overlapping(outlines), _NAMED):
        text = tr("“{first}” and “{second}” overlap. A building in both belongs to the smaller.")
        log.warn(text.format(first=names[first], second=names[second]), table.title)
    return TargetLayer(own, outlines, names, objects(uses), np.array(night, dtype=bool))


def _doubt_note(record: Record, name: str) -> None:
    for field, pattern in _IN_A_NOTE.items():
        if field not in record and pattern.search(record.values.get(fields.NOTE, "")):
            text = tr("notes seem to give {field}, which is not read from them. Add that field.")
            record.log.warn(text.format(field=field.name), record.layer, name, record.shape)


def _insides(
    outlines: Shapes, homes: Shapes | None, named: Sequence[tuple[shapely.Geometry, str]]
) -> list[Inside]:
    with_homes = set() if homes is None else set(_holding(outlines, homes).tolist())
    names: dict[int, dict[str, None]] = defaultdict(dict)
    for target, (_, name) in zip(_holding(outlines, objects(at for at, _ in named)), named):
        names[int(target)][name] = None
    return [Inside(number in with_homes, list(names[number])) for number in range(len(outlines))]


def _overlapping(outlines: Shapes) -> Iterator[tuple[int, int]]:
    tree = shapely.STRtree(outlines)
    for first, outline in enumerate(outlines):
        for second in np.sort(tree.query(outline, predicate="intersects")).tolist():
            if first < second and outline.intersection(outlines[second]).area > _LEAST_OVERLAP:
                yield first, second


def _holding(outlines: Shapes, places: Shapes) -> Ints:
    place, target = shapely.STRtree(outlines).query(places, predicate="intersects")
    smallest, found = least(shapely.area(outlines)[target], place), np.full(len(places), -1)
    found[place[smallest]] = target[smallest]
    return found


def _names(records: Sequence[Record]) -> NDArray[np.object_]:
    names: dict[str, None] = {}
    numbers: dict[str, int] = {}
    for record in records:
        name = given = record[fields.TARGET_NAME] or tr("Target {id}").format(id=record.id)
        while name in names:
            numbers[given] = numbers.get(given, 1) + 1
            name = f"{given} ({numbers[given]})"
        if name != given:
            record.log.warn(tr("targets that share a name are numbered."), record.layer, given)
        names[name] = None
    return objects(names)
