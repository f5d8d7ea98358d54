"""The rows under a profile's chart.

form     ▓▓▓▓▓▓░░░░░░░▓▓▓▓
left       ▭ village           the targets on each side
right              ▭ school
speed    ╱‾‾‾‾╲__╱‾‾‾‾‾‾‾‾     only where trains change theirs
2030     │ 900 / 300 │ …       the traffic of each scenario
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

import numpy as np
import shapely

from ...geometry.arrays import Floats
from ...schema.fields.inputs import TODAY
from ...schema.result import objects
from ...schema.text import tr
from ...studies.preparation.sketch.model import Flow, Line, Reach, Thing
from . import words
from .marks import BESIDE
from .svg import WIDTH, polyline, shortened, tag, text, text_width

#: The pixels at which a strip starts and ends, and the height of one of its rows.
LEFT, RIGHT, _ROW = 96, WIDTH - 34, 21
#: The V/C above which a section's colour is one darker.
_LOADS = (0.05, 0.2, 0.4, 0.7, 1.0)
_LANES_OF_TARGETS = 5


@dataclass(frozen=True)
class _Beside:
    """A target along the line."""

    start: float
    end: float
    target: Thing
    is_left: bool
    distance: float


_Part = TypeVar("_Part", Reach, Flow, _Beside)


@dataclass(frozen=True)
class Strip:
    """The part of a line that one picture shows."""

    line: Line
    start: float
    end: float

    @property
    def scale(self) -> float:
        """Pixels a metre."""
        return (RIGHT - LEFT) / (self.end - self.start)

    def x(self, along: float | Floats) -> Floats:
        """The pixel of a place, or that of the nearer end for one beyond the strip."""
        return np.asarray(LEFT + (np.clip(along, self.start, self.end) - self.start) * self.scale)

    def within(self, parts: Sequence[_Part]) -> list[_Part]:
        """Those that are in sight."""
        return [own for own in parts if own.end > self.start and own.start < self.end]

    def cut(self, *values: Floats, part: Reach | None = None) -> list[Floats]:
        """The places in sight, and values of the line's vertices at them; with no step at either end."""
        start, end = max((part or self).start, self.start), min((part or self).end, self.end)
        along, nudge = self.line.along, min(2e-3, (end - start) / 4)
        inner = slice(*np.searchsorted(along, (start + nudge, end - nudge)))
        ends = [np.interp((start + nudge, end - nudge), along, own) for own in (along, *values)]
        return [np.hstack([a, own[inner], b]) for own, (a, b) in zip((along, *values), ends)]


class Bands:
    def __init__(self, line: Line, targets: Sequence[Thing]) -> None:
        self._line = line
        self._targets = sorted(_beside(line, targets), key=lambda own: own.start)
        first, *others = [*line.flows.values()] or [()]
        #: The traffic by the caption of its row. Scenarios that are all alike have one.
        names = sorted(line.flows, key=lambda name: not TODAY.search(name))
        self.rows = {words.scenario_name(name): line.flows[name] for name in names}
        if others and all(own == first for own in others):
            self.rows = {tr("Every year"): first}
        #: Some section that was drawn was too short for its figures.
        self.is_cramped = False

    def of(self, strip: Strip) -> Iterator[tuple[str, float]]:
        """Each band's markup, and its height in pixels."""
        yield text(tr("Form"), 0, _ROW / 2) + "".join(self._forms(strip)), _ROW + 4
        for is_left, caption in ((True, tr("Targets, left")), (False, tr("Targets, right"))):
            if own := [own for own in strip.within(self._targets) if own.is_left == is_left]:
                yield self._target_row(strip, caption, own)
        known = self._line.speed[~np.isnan(self._line.speed)]
        if len(known) and known.min() < known.max():
            yield self._speeds(strip, float(known.min()), float(known.max()))
        for caption, flows in self.rows.items():
            cells = (self._flow(strip, caption, flow) for flow in strip.within(flows))
            yield text(shortened(caption, LEFT - 2), 0, _ROW / 2) + "".join(cells), _ROW

    def _forms(self, strip: Strip) -> Iterator[str]:
        for reach in strip.within(self._line.reaches):
            name, where, length = told = words.reach_told(self._line, reach)
            said = [f"{name} {where} ({length})", f"{name} {length}"]
            said = [*said * (reach.form in words.STRUCTURES), name]
            yield _cell(strip, reach, f"band {reach.form}", said, " · ".join(told))

    def _target_row(
        self, strip: Strip, caption: str, targets: Sequence[_Beside]
    ) -> tuple[str, float]:
        """Those whose names would meet lie in lanes, one under another."""
        drawn, lanes = [text(caption, 0, _ROW / 2)], list[float]()
        for own in targets:
            said = f"{shortened(own.target.name)} ({own.distance:.0f} m)"
            first, last = float(strip.x(own.start)), float(strip.x(own.end))
            half = text_width(said) / 2
            middle = (first + last) / 2
            if last - first < 2 * half + 4:
                middle = last + half + 3 if last + 2 * half + 3 < WIDTH else first - half - 3
            free = (n for n, used in enumerate(lanes) if used - 1 < min(first, middle - half - 3))
            lane = next(free, min(len(lanes), _LANES_OF_TARGETS - 1))
            lanes[lane : lane + 1] = [max(last, middle + half)]
            bar = box(first, lane * _ROW + 1, max(last, first + 2), (lane + 1) * _ROW - 2, "target")
            label = text(said, middle, (lane + 0.5) * _ROW, "mid of-target")
            tip = [said, self._line.between(own.start, own.end), own.target.remark]
            drawn.append(tag("g", bar + label, " · ".join(tip)))
        return "".join(drawn), len(lanes) * _ROW + 3

    def _speeds(self, strip: Strip, slowest: float, fastest: float) -> tuple[str, float]:
        along, speed = strip.cut(np.nan_to_num(self._line.speed))
        top, height = 20 * math.ceil(fastest / 20 + 0.01), 48
        drawn = [box(LEFT, 0, RIGHT, height, "frame"), text(tr("Speed"), 0, 16)]
        drawn.append(text("km/h", 0, 31, "faint"))
        for level in (slowest, fastest) if fastest - slowest > top / 4 else [fastest]:
            y = height * (1 - level / top)
            drawn.append(tag("path", css="rule", d=f"M{LEFT} {y:.1f}H{RIGHT}"))
            drawn.append(text(f"{level:.0f}", LEFT - 5, y, "end faint"))
        course = polyline(strip.x(along), np.interp(speed, (0, top), (height, 0)))
        drawn.append(tag("path", css="speed", d=course))
        return "".join(drawn), height + 5

    def _flow(self, strip: Strip, caption: str, flow: Flow) -> str:
        told = words.flow_told(flow, self._line.is_track)
        said = [" · ".join(told[:count]) for count in range(len(told), 0, -1)]
        said.append(f"{words.count(flow.day)} / {words.count(flow.night)}")
        room = min(flow.end - flow.start, strip.end - strip.start) * strip.scale
        self.is_cramped |= text_width(" · ".join(told[:2])) + 6 > room
        where = dict.fromkeys([flow.section, self._line.between(flow.start, flow.end)])
        tip = " · ".join(filter(None, [caption, *where, *told]))
        shade = "" if flow.load is None else f"load{sum(flow.load > own for own in _LOADS)}"
        return _cell(strip, flow, f"flow {shade if flow.day or flow.night else 'empty'}", said, tip)


def _beside(line: Line, targets: Sequence[Thing]) -> Iterator[_Beside]:
    """The targets near a line. One that the line runs through is on both its sides."""
    drawn = shapely.simplify(line.shape, 0.1)
    distances = shapely.distance(drawn, objects(target.shape for target in targets))
    for target, distance in zip(targets, distances):
        if distance <= BESIDE:
            corners = shapely.points(shapely.get_coordinates(target.shape.convex_hull))
            along = shapely.line_locate_point(drawn, corners)
            middle = np.array(target.shape.centroid.coords[0])
            for is_left in [line.has_on_its_left(middle)] if distance else (True, False):
                # One that lies beyond an end is shown at that end.
                yield _Beside(along.min() - 0.01, along.max() + 0.01, target, is_left, distance)


def box(left: float, top: float, right: float, bottom: float, css: str) -> str:
    """A rectangle between some pixels."""
    width, height = float(right - left), float(bottom - top)
    return tag("rect", css=css, x=float(left), y=float(top), width=width, height=height)


def _cell(strip: Strip, part: Reach | Flow, css: str, said: Sequence[str], tip: str) -> str:
    """A box in a row, with the first of some texts that fits into it."""
    left, right = float(strip.x(part.start)), float(strip.x(part.end))
    fitting = next((own for own in said if text_width(own) + 6 <= right - left), "")
    label = text(fitting, (left + right) / 2, _ROW / 2, "mid") if fitting else ""
    return tag("g", box(left, 0, right, _ROW, "cell") + label, tip, css=css)
