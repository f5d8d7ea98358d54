"""Speed and rail level by chainage, and the steps that stand in for them."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..geometry.arrays import Floats, ranges
from ..geometry.route.track_plan import spaced_cuts
from ..schema.field import Field
from ..schema.fields import inputs
from ..schema.fields import tracks as fields
from ..schema.log import InputError
from ..schema.records import Record, Records, Table
from ..schema.text import tr
from .stretches import SHORTEST_STRETCH
from .tracks import track_name

#: The speed in km/h at which a profile that falls to a stop is held.
LEAST_SPEED = 10.0
#: One step of speed is 0.3 dB in 30 lg v. One of rail level is 0.25 m; in a deep tunnel, where it
#: only enters 8 lg(H − 1.25), it is 0.2 dB.
_SPEED_RATIO, _HEIGHT_STEP, _DEEP = 10 ** (0.3 / 30), 0.25, 5.5
_DEPTH_RATIO = 10 ** (0.2 / 8)
_STEPS = {
    fields.SPEED: LEAST_SPEED * _SPEED_RATIO ** np.arange(170),
    inputs.ELEV: np.append(
        -1.25 - (_DEEP - 1.25) * _DEPTH_RATIO ** np.arange(90, 0, -1),
        np.arange(-_DEEP, inputs.ELEV.most, _HEIGHT_STEP),
    ),
}
_MEANS: dict[Field, Callable[[float, float], float]] = {
    fields.SPEED: lambda low, high: (max(low, LEAST_SPEED) * max(high, LEAST_SPEED)) ** 0.5,
    inputs.ELEV: lambda low, high: (low + high) / 2,
}


@dataclass(frozen=True)
class Course:
    """A speed or a rail level that is linear between rising chainages."""

    field: Field
    chainage: Floats
    values: Floats

    def cuts(self) -> Floats:
        """The chainages between which it stays within one step, with the ends of level parts."""
        steps, start, end = _STEPS[self.field], self.values[:-1], self.values[1:]
        first = np.searchsorted(steps, np.minimum(start, end), "left")
        last = np.searchsorted(steps, np.maximum(start, end), "right")
        leg, step = ranges(first, np.where(start == end, 0, last - first))
        share = (steps[step] - start[leg]) / (end - start)[leg]
        crossings = self.chainage[leg] + share * np.diff(self.chainage)[leg]
        level = np.concatenate([[True], start == end, [True]])
        cuts = np.append(crossings, self.chainage[level[1:] != level[:-1]])
        ends = self.chainage[0], self.chainage[-1]
        return spaced_cuts(cuts, *ends, SHORTEST_STRETCH + 0.1)

    def covers(self, chainage: float) -> bool:
        return bool(self.chainage[0] <= chainage <= self.chainage[-1])

    def over(self, start: float, end: float) -> float:
        """The one value that stands for it from one chainage to another."""
        low, high = np.searchsorted(self.chainage, (start, end))
        ends = np.interp((start, end), self.chainage, self.values)
        values = np.append(ends, self.values[low:high])
        return round(float(_MEANS[self.field](values.min(), values.max())), 3)


def read_profiles(table: Table, tracks: Records) -> list[dict[Field, Course]]:
    """For each track feature, what the table gives. Rows with no id hold for the other tracks."""
    rows = Records(table, (*fields.PROFILE_FIELDS, fields.TRACK), tracks.log, fields.TRACK)
    rows.require_any(fields.AT_CHAINAGE)
    rows.require_any(fields.SPEED, inputs.ELEV, cure=tr("A profile needs speed, elev or both."))
    # A row names a track; or a feature's id, where no track has that name.
    whole = set(map(track_name, tracks))
    own_id = [{track.values.get(inputs.ID, track.id)} - whole for track in tracks]
    known = {None}.union(whole, *own_id)
    gathered: dict[tuple[Any, Field], list[Record]] = defaultdict(list)
    for row in rows:
        row.require(fields.AT_CHAINAGE)
        name = row.values.get(fields.TRACK, row.values.get(inputs.ID))
        given = [field for field in _STEPS if field in row]
        if name not in known:
            text = tr("rows whose id is on no feature of {layer} are not used.")
            row.warn(text.format(layer=tracks.table.title))
            continue
        if not given:
            row.warn(tr("rows with neither speed nor elev are not used."))
        for field in given:
            gathered[name, field].append(row)
    if not gathered:
        text = tr("{table}: no row gives a speed or an elev for a feature of {layer}.")
        raise InputError(text.format(table=table.title, layer=tracks.table.title))
    courses = {key: _course(key[1], own) for key, own in gathered.items()}
    return [
        {
            field: courses[name, field]
            for name in (None, track_name(track), *ids)
            for field in _STEPS
            if (name, field) in courses
        }
        for track, ids in zip(tracks, own_id)
    ]


def _course(field: Field, rows: Sequence[Record]) -> Course:
    values: dict[float, float] = {}
    for row in rows:
        if values.setdefault(row[fields.AT_CHAINAGE], row[field]) != row[field]:
            cure = tr("An earlier row has another value at this chainage. Give each track's id.")
            raise row.error(field, cure)
    if len(values) < 2:
        raise rows[0].error(field, tr("A profile needs values at two chainages or more."))
    if field is fields.SPEED and min(values.values()) < LEAST_SPEED:
        rows[0].log.note(tr("Where the speed profile falls below 10 km/h, it is held at 10."))
    chainage, ordered = np.array(sorted(values.items()), dtype=float).T
    return Course(field, chainage, ordered)
