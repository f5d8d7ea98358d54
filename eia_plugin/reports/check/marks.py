"""The notices that need the analyst, numbered, with their places in plan and along the lines."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import shapely

from ...geometry.arrays import Floats
from ...studies.preparation.sketch.model import OPEN_GUESS, SETTLED_GUESS, SEVERITIES, Line, Notice
from .svg import tag, text

#: The page shows so many errors, so many warnings and so many guesses of one kind, and folds the rest.
_SHOWN, _SHOWN_ALIKE = 8, 3
#: So many places of one notice are marked, and so many in all. More than a few get only dots.
_PINS, _ALL_PINS, _FEW = 400, 1500, 8
#: A place is on a line's profile if it is within so many metres of the line.
BESIDE = 300.0


@dataclass
class Mark:
    number: int
    notice: Notice
    is_folded: bool
    #: Its places, and the pin of each as (pin, xy).
    shapes: Sequence[Any]
    pins: Floats
    #: For each pin that is near a line: the one that it is on, or else the main one, and how far along.
    on_lines: list[tuple[Line, float]] = field(default_factory=list)

    @property
    def where(self) -> str:
        """The line and the chainage of its first pin; empty if that is beside none."""
        return next((f"{line.name} {line.written(at)}" for line, at in self.on_lines), "")

    @property
    def is_crowd(self) -> bool:
        """It has so many places that only the first gets its number."""
        return len(self.shapes) > _FEW

    def dot(self) -> str:
        """A mark at the origin with no number, as a link to its notice."""
        return self._link(tag("circle", r=2.5, css="dot"))

    def _link(self, drawn: str) -> str:
        notice = self.notice
        tip = f"{notice.text} → {notice.taken}" if notice.key else notice.text
        return tag("a", drawn, tip, href=f"#notice{self.number}", css=f"pin {notice.severity}")

    def pin(self, x: float, y: float) -> str:
        """Its number in a disc, on a stalk from the origin, as a link to its notice."""
        drawn = tag("path", d=f"M0 0L{x:.0f} {y:.0f}") + tag("circle", r=2)
        drawn += tag("circle", cx=float(x), cy=float(y), r=9) + text(str(self.number), x, y, "mid")
        return self._link(drawn)


def marks_of(every: Sequence[Notice], lines: Sequence[Line]) -> list[Mark]:
    """The gravest first. ``lines`` are those with a profile, the main ones first."""
    seen, notices = Counter[str](), []
    for notice in (notice for notice in every if notice.severity != SETTLED_GUESS):
        is_guess = notice.severity == OPEN_GUESS
        kind = notice.key.partition(":")[0] if is_guess else notice.severity
        seen[kind] += 1
        notices.append((notice, seen[kind] > (_SHOWN_ALIKE if is_guess else _SHOWN)))
    notices.sort(key=lambda own: (SEVERITIES.index(own[0].severity), own[1]))
    marks, left = [], _ALL_PINS
    tree = shapely.STRtree([line.shape for line in lines])
    for number, (notice, is_folded) in enumerate(notices, 1):
        found = _at_chainage(notice, lines)
        shapes = notice.shapes or ([shapely.Point(found[0].at(found[1]))] if found else [])
        pinned = shapes[: max(min(_PINS, left), not is_folded)]
        pins = np.array([_middle(shape) for shape in pinned]).reshape(-1, 2)
        mark = Mark(number, notice, is_folded, shapes, pins)
        if found:
            mark.on_lines.append(found)
        elif lines and len(pins):
            points = shapely.points(pins)
            for pin, nearest in tree.query_nearest(points, BESIDE, all_matches=False).T:
                line, point = lines[nearest], points[pin]
                is_on_it = line.shape.distance(point) < 1
                if not is_on_it and lines[0].shape.distance(point) <= BESIDE:
                    line = lines[0]
                # A crowd of buildings says nothing of the line's profile.
                if is_on_it or not (mark.is_crowd and mark.on_lines):
                    mark.on_lines.append((line, line.shape.project(point)))
        marks.append(mark)
        left -= len(pins)
    return marks


def _at_chainage(notice: Notice, lines: Sequence[Line]) -> tuple[Line, float] | None:
    """On the line that has its chainage: one with its prefix, and then the nearest to its shape."""
    if notice.chainage is None:
        return None
    found = [(line, at) for line in lines if (at := line.place_of(notice.chainage)) is not None]

    def unlikeness(place: tuple[Line, float]) -> tuple[bool, float]:
        point = shapely.Point(place[0].at(place[1]))
        apart = min((point.distance(shape) for shape in notice.shapes), default=0.0)
        return bool(notice.prefix) and notice.prefix != (place[0].prefix or "K"), apart

    return min(found, key=unlikeness, default=None)


def _middle(shape: Any) -> Sequence[float]:
    if shape.geom_type == "LineString":
        return tuple(shape.interpolate(0.5, normalized=True).coords[0])
    if shape.is_valid:
        return tuple(shape.representative_point().coords[0])
    return tuple(shapely.get_coordinates(shape).mean(axis=0))
