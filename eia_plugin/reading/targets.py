"""Protected targets: their outlines, their uses, and their buildings' households."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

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
from .uses import has_boarders, tells_of_beds, use_by_name

#: Outlines that share fewer square metres than this only touch.
_LEAST_OVERLAP = 1.0
#: The log lists so many targets by name.
_NAMED = 50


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
    table: Table, log: Log, homes: Shapes | None = None, dormitories: Shapes | None = None
) -> TargetLayer:
    """The outlines and their uses.

    ``homes`` are the middles of buildings that have households, and ``dormitories`` of those whose
    names tell of beds.
    """
    records = Records(table, fields.TARGET_FIELDS, log)
    rows, outlines = shapes.polygons(records)
    if not len(rows):
        raise InputError(tr("{layer} has no polygon with an area.").format(layer=table.title))
    own = [records[row] for row in rows]
    names = _names(own)
    with_homes = set() if homes is None else set(_holding(outlines, homes).tolist())
    uses = objects(_use(own[n], name, n in with_homes) for n, name in enumerate(names))
    with_beds = set() if dormitories is None else set(_holding(outlines, dormitories).tolist())
    night = [_by_night(own[n], name, uses[n], n in with_beds) for n, name in enumerate(names)]
    if plain := [
        name
        for record, name, use in zip(own, names, uses)
        if use == "residential" and fields.USE not in record.as_given()
    ]:
        text = tr("With no use given, these targets are taken as residential: {names}.")
        log.note(text.format(names=", ".join(plain[:_NAMED] + ["…"] * (len(plain) > _NAMED))))
    for name in names[~np.array(night, dtype=bool)]:
        log.note(
            tr("“{name}” is not judged by night. If it has beds, set night.").format(name=name)
        )
    for first, second in shapely.STRtree(outlines).query(outlines, predicate="intersects").T:
        if first < second and outlines[first].intersection(outlines[second]).area > _LEAST_OVERLAP:
            text = tr(
                "“{first}” and “{second}” overlap. A building in both belongs to the smaller."
            )
            log.warn(text.format(first=names[first], second=names[second]), table.title)
    return TargetLayer(own, outlines, names, uses, np.array(night, dtype=bool))


def _by_night(record: Record, name: str, use: str, has_dormitory: bool) -> bool:
    """The analyst's word on whether a target is judged by night, or else whether anyone sleeps there."""
    if record[fields.NIGHT] is not None:
        return bool(record[fields.NIGHT])
    if use != "school" or has_boarders(name):
        return True
    if has_beds := has_dormitory or tells_of_beds(record[fields.NOTE] or ""):
        text = tr(
            "schools whose note, or one of whose buildings, tells of boarders are judged by night. "
            "If nobody sleeps there, set night to no."
        )
        record.log.warn(text, record.layer, name, record.shape)
    return has_beds


def _holding(outlines: Shapes, places: Shapes) -> Ints:
    place, target = shapely.STRtree(outlines).query(places, predicate="intersects")
    smallest, found = least(shapely.area(outlines)[target], place), np.full(len(places), -1)
    found[place[smallest]] = target[smallest]
    return found


def _use(record: Record, name: str, has_homes: bool) -> str:
    """The analyst's word for a target's use, or else a guess, which the log is told."""
    if stated := record.as_given()[fields.USE]:
        return str(stated)
    if fields.V_LIMIT in record:
        text = tr("“{name}” has a limit of velocity, and is taken as a heritage building.")
        record.log.note(text.format(name=name))
        return "heritage"
    use = use_by_name(name)
    if use == "residential":
        return use
    said = {"name": name, "value": tr(fields.USE.captions[use])}
    if use != "planned" and (has_homes or record[inputs.HOUSEHOLDS]):
        text = tr(
            "“{name}” has households, so it is taken as residential. If it is what its name "
            "suggests ({value}), give its use."
        )
        record.log.warn(text.format(**said), record.layer)
        return "residential"
    record.log.note(tr("By its name, the use of “{name}” is: {value}.").format(**said))
    return use


def _names(records: Sequence[Record]) -> NDArray[np.object_]:
    names: list[str] = []
    for record in records:
        name = given = record[fields.TARGET_NAME] or tr("Target {id}").format(id=record.id)
        number = 1
        while name in names:
            number += 1
            name = f"{given} ({number})"
        if number > 1:
            record.log.warn(tr("targets that share a name are numbered."), record.layer, given)
        names.append(name)
    return objects(names)
