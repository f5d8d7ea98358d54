"""A route's lines, each with all that its tables say of it, by distance along the route."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import shapely

from ...geometry.arrays import Floats
from ...geometry.route.stationing import Stationing
from ...geometry.route.track_plan import part_between
from ...geometry.scene import SourceLine
from ...schema.field import Field
from ...schema.fields import inputs
from ...schema.parsing.values import write_chainage
from ...schema.records import Record
from ...schema.text import tr
from .. import shapes
from .courses import Course


@dataclass(frozen=True)
class Span:
    """Values that hold from one place along the route to another."""

    start: float
    end: float
    values: Mapping[Field, Any]
    row: Record


@dataclass
class RouteLine:
    """One part of a feature. Places on it are a `Stationing`'s ``along``."""

    record: Record
    xyz: Floats
    start: float
    stationing: Stationing = field(default_factory=Stationing)
    courses: dict[Field, Course] = field(default_factory=dict)
    #: The later ones win.
    spans: list[Span] = field(default_factory=list)

    @property
    def stations(self) -> Floats:
        """The place of each vertex."""
        measured = self.__dict__.get("_measured")
        if measured is None or measured[0] is not self.xyz or measured[1] != self.start:
            measured = self.xyz, self.start, self.start + SourceLine(0, self.xyz[:, :2]).stations
            self.__dict__["_measured"] = measured
        return np.asarray(measured[2])

    def xy_at(self, along: Floats) -> Floats:
        """The points, as (point, xy), at some places; beyond its ends, those of its ends."""
        return np.column_stack([np.interp(along, self.stations, axis) for axis in self.xyz.T[:2]])

    @property
    def end(self) -> float:
        return float(self.stations[-1])

    def written(self, along: float, behind: bool = False) -> str:
        prefix = self.record.values.get(inputs.PREFIX)
        return write_chainage(self.stationing.chainage(along, behind), prefix)

    def between(self, start: float, end: float) -> str:
        return f"{self.written(start)}～{self.written(end, behind=True)}"

    def place(self, row: Record, source: Field, chainage: float, after: float = -np.inf) -> float:
        """The first place from ``after`` on that has a row's chainage; else the last before it."""
        places = self.stationing.places(chainage)
        if not places:
            cure = tr("A chainage equation skips it, so it is nowhere on the route.")
            raise row.error(source, cure, write_chainage(chainage))
        return next((place for place in places if place >= after - 1e-6), places[-1])

    def pieces(self, cuts: Sequence[float]) -> Iterator[tuple[float, float, shapely.LineString]]:
        vertices = self.xyz[:, :2] if np.isnan(self.xyz[:, 2]).any() else self.xyz
        stations = self.stations
        for start, end in zip(cuts, cuts[1:]):
            low, high = np.searchsorted(stations, (start, end))
            own = slice(max(low - 1, 0), high + 1)
            part = part_between(vertices[own], stations[own], start, end)
            yield start, end, shapely.linestrings(part)


def route_lines(records: Sequence[Record]) -> list[RouteLine]:
    """With no equations yet."""
    lines = []
    for record in records:
        start = record.values.get(inputs.CHAIN0, 0.0)
        for xyz in shapes.lines(record):
            lines.append(RouteLine(replace(record), xyz, float(start)))
            start = lines[-1].end
    return lines
