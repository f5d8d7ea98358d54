"""Speed and rail level by chainage, and the steps that stand in for them."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import cached_property

import numpy as np
import shapely

from ...geometry.arrays import Floats, ranges
from ...geometry.route.track_plan import spaced_cuts
from ...schema.field import Field
from ...schema.fields import inputs
from ...schema.fields import tracks as fields
from ...schema.parsing.values import write_chainage
from ...schema.records import Record
from ...schema.text import tr
from ..stretches import SHORTEST_STRETCH

#: Metres by which a table and a drawing may differ at a route's end.
OVERRUN = 5.0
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

    def at(self, chainage: Floats) -> Floats:
        return np.interp(chainage, self.chainage, self.values)

    def shifted(self, metres: float) -> Course:
        return replace(self, chainage=self.chainage + metres) if metres else self

    def crossings(self, steps: Floats) -> Floats:
        """The chainages at which it passes any of these rising values."""
        start, end = self.values[:-1], self.values[1:]
        first = np.searchsorted(steps, np.minimum(start, end), "left")
        last = np.searchsorted(steps, np.maximum(start, end), "right")
        leg, step = ranges(first, np.where(start == end, 0, last - first))
        share = (steps[step] - start[leg]) / (end - start)[leg]
        return np.asarray(self.chainage[leg] + share * np.diff(self.chainage)[leg])

    def bends(self, tolerance: float) -> Floats:
        """The chainages between which it is straight, within a tolerance."""
        if tolerance not in self._bends:
            line = shapely.linestrings(self.chainage, self.values)
            straight = shapely.simplify(line, tolerance, preserve_topology=False)
            self._bends[tolerance] = shapely.get_coordinates(straight)[:, 0].copy()
        return self._bends[tolerance]

    @cached_property
    def _bends(self) -> dict[float, Floats]:
        """By tolerance. Every stretch of a long route asks the one course for them."""
        return {}

    def around(self, start: float, end: float) -> Course:
        """The part of it that reaches from one chainage to another, and one point beyond each."""
        low, high = np.searchsorted(self.chainage, (start, end))
        own = slice(max(min(low, len(self.chainage) - 1) - 1, 0), max(high, 1) + 1)
        return Course(self.field, self.chainage[own], self.values[own])

    def cuts(self) -> Floats:
        """The chainages between which it stays within one step, with the ends of level parts."""
        return self._cuts

    @cached_property
    def _cuts(self) -> Floats:
        level = np.concatenate([[True], self.values[:-1] == self.values[1:], [True]])
        cuts = np.append(self.crossings(_STEPS[self.field]), self.chainage[level[1:] != level[:-1]])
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


def holds_over(course: Course, feature: Record, start: float, end: float) -> bool:
    """Beyond a course's ends a feature keeps its own value, and must have one."""
    first, last = course.chainage[[0, -1]]
    if course.covers((start + end) / 2) or (start >= first - OVERRUN and end <= last + OVERRUN):
        return True
    if course.field in feature:
        text = tr("beyond the ends of the profile, features keep their own {field}.")
        feature.warn(text.format(field=course.field.name))
        return False
    text = tr(
        "The profile covers {first} to {last}, but not {start} to {end}. "
        "Extend it, check chain0, or give a value for the rest."
    )
    places = {"first": first, "last": last, "start": start, "end": end}
    written = {k: write_chainage(v, feature[inputs.PREFIX]) for k, v in places.items()}
    raise feature.error(course.field, text.format(**written))
