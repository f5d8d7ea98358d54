"""The sketch of a run's input: its lines, what stands beside them, and what needs the analyst.

Shapes are in the true metres of the run's frame. A place on a line is ``along``: metres from its
first vertex. Chainage is not used for that, since it jumps at an equation.
"""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

import numpy as np
import shapely

from ....geometry.arrays import Floats
from ....schema.parsing.values import write_chainage

#: The kinds of notice, the gravest first. A settled guess needs nobody.
ERROR, OPEN_GUESS, WARNING, SETTLED_GUESS = SEVERITIES = ("error", "open", "warning", "settled")
#: The kinds of thing that stand beside the lines.
BUILDING, TARGET, BARRIER, BOUNDARY = "building", "target", "barrier", "boundary"
SITE, PLANT, RECEPTOR = "site", "plant", "receptor"
#: Metres by which two chainages may differ and still be the same.
SAME_CHAINAGE = 0.5


@dataclass(frozen=True)
class Reach:
    """A part of a line that has one form and one width."""

    start: float
    end: float
    form: str
    #: In metres; 0 where it is not known.
    width: float = 0.0


@dataclass(frozen=True)
class Flow:
    """The traffic on a part of a line in one scenario. None is not known."""

    start: float
    end: float
    #: Vehicles an hour on a road; trains in the period on a track.
    day: float | None
    night: float | None
    #: In km/h, by day. On a road they are those of the slowest and the fastest class.
    slowest: float | None = None
    fastest: float | None = None
    #: V/C by day.
    load: float | None = None
    section: str = ""


@dataclass(frozen=True, eq=False)
class Line:
    """A whole road or track. Arrays are (vertex), with two vertices where stretches meet."""

    is_track: bool
    name: str
    prefix: str
    is_project: bool
    xy: Floats
    along: Floats
    chainage: Floats
    #: The surface above the ground.
    height: Floats
    #: The ground's altitude by the profile, and by the elevation grid; NaN where there is none.
    ground: Floats
    grid: Floats
    #: Of trains, in km/h, in the first scenario; else NaN.
    speed: Floats
    reaches: Sequence[Reach]
    #: By scenario.
    flows: Mapping[str, Sequence[Flow]] = field(default_factory=dict)

    @property
    def length(self) -> float:
        return float(self.along[-1])

    @cached_property
    def shape(self) -> shapely.LineString:
        return shapely.linestrings(self.xy)

    @cached_property
    def runs(self) -> list[tuple[float, float, float]]:
        """The parts between equations: where each starts and ends, and its chainage less ``along``."""
        offset = self.chainage - self.along
        first = [0, *(np.flatnonzero(np.abs(np.diff(offset)) > SAME_CHAINAGE) + 1).tolist()]
        ends = [*self.along[first].tolist(), self.length]
        return list(zip(ends, ends[1:], offset[first].tolist()))

    def at(self, along: Any) -> Floats:
        """The (x, y) of one place, or of each of several."""
        return np.stack([np.interp(along, self.along, axis) for axis in self.xy.T], axis=-1)

    def heading(self, along: float) -> Floats:
        """The unit vector up the chainage at a place."""
        behind, ahead = self.at([along - 1, along + 1])
        return np.asarray((ahead - behind) / max(float(np.hypot(*(ahead - behind))), 1e-9))

    def has_on_its_left(self, xy: Floats) -> bool:
        """Whether a point lies to its left, seen up the chainage."""
        along = self.shape.project(shapely.Point(xy))
        (ahead_x, ahead_y), (x, y) = self.heading(along), xy - self.at(along)
        return bool(ahead_x * y > ahead_y * x)

    def written(self, along: float, behind: bool = False) -> str:
        """The chainage at a place; at an equation the one ahead, unless that ``behind`` is asked for."""
        near = along + (-0.01 if behind else 0.01)
        offset = next((own for _, end, own in self.runs if near < end), self.runs[-1][2])
        return write_chainage(along + offset, self.prefix)

    def between(self, start: float, end: float) -> str:
        return f"{self.written(start)}～{self.written(end, behind=True)}"

    def place_of(self, chainage: float) -> float | None:
        """The first place that has a chainage; None if the line has none."""
        for start, end, offset in self.runs:
            if start - SAME_CHAINAGE <= chainage - offset <= end + SAME_CHAINAGE:
                return chainage - offset
        return None


@dataclass(frozen=True)
class Thing:
    """A building, a target, a barrier, a boundary, a monitoring site, a machine or a receptor."""

    kind: str
    shape: Any
    name: str = ""
    #: In metres, of a building or a barrier.
    height: float = 0.0
    floors: int = 0
    is_sensitive: bool = True
    #: What else was read of it, in the user's language.
    remark: str = ""


@dataclass(frozen=True)
class Notice:
    """An error, a warning or a guess, with every place where it holds."""

    severity: str
    #: A finding's message, or what a guess is about.
    text: str
    #: The layers that it is in, each with the features that it names.
    layers: Mapping[str, Sequence[str]] = field(default_factory=dict)
    shapes: Sequence[Any] = ()
    chainage: float | None = None
    prefix: str = ""
    #: The rest are a guess's.
    key: str = ""
    taken: str = ""
    why: str = ""
    others: Sequence[str] = ()
    #: The word of one other reading, to show how to answer.
    example: str = ""
    is_answered: bool = False


@dataclass
class Sketch:
    #: The frame's CRS as a code or as WKT, and what users call that; empty where there is none.
    crs: str = ""
    crs_name: str = ""
    lines: list[Line] = field(default_factory=list)
    things: list[Thing] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    #: The log's notes; and the account's rows: layer, column, read as, unit and sample.
    notes: list[str] = field(default_factory=list)
    account: list[Sequence[str]] = field(default_factory=list)

    def of_kind(self, kind: str) -> list[Thing]:
        return [thing for thing in self.things if thing.kind == kind]
