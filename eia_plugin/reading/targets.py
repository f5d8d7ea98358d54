"""Protected targets: their outlines, their uses, and their buildings' households."""

from __future__ import annotations

import re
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

_USES = {
    "other": "村委会|居委会|政府|派出所|办公|管理所",
    # An estate may be named for the school beside it.
    "residential": "(家属|宿舍|小区|花园|新村|公寓|安置)[区院楼点房]?$",
    "school": "小学|中学|学校|幼儿园|学院|大学|初中|高中|教学点|托儿所|[一二三四五六七八九十][中小]$"
    "|school|kindergarten|college|university",
    "hospital": "医院|卫生院|卫生室|诊所|保健院|疗养院|养老院|敬老院|福利院|hospital|clinic",
}
#: Outlines that share fewer square metres than this only touch.
_LEAST_OVERLAP = 1.0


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
        place, target = shapely.STRtree(outlines).query(places, predicate="intersects")
        smallest, found = least(shapely.area(self.shapes)[target], place), np.full(len(places), -1)
        found[place[smallest]] = target[smallest]
        return found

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


def use_by_name(name: str) -> str:
    found = (use for use, words in _USES.items() if re.search(words, name, re.IGNORECASE))
    return next(found, "residential")


def read_targets(table: Table, log: Log) -> TargetLayer:
    records = Records(table, fields.TARGET_FIELDS, log)
    rows, outlines = shapes.polygons(records)
    if not len(rows):
        raise InputError(tr("{layer} has no polygon with an area.").format(layer=table.title))
    own = [records[row] for row in rows]
    names = _names(own)
    uses = objects(record[fields.USE] or use_by_name(name) for record, name in zip(own, names))
    night = [
        use != "school" if record[fields.NIGHT] is None else record[fields.NIGHT]
        for record, use in zip(own, uses)
    ]
    for record, name, use in zip(own, names, uses):
        if fields.USE not in record and use != "residential":
            text = tr("By its name, the use of “{name}” is: {value}.")
            log.note(text.format(name=name, value=tr(fields.USE.captions[use])))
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
