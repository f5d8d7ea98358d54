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
#: So many places of one notice are pinned, and so many in all.
_PINS, _ALL_PINS = 100, 1000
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
    #: Each pin that is beside a line: the nearest one, and how far along it.
    on_lines: list[tuple[Line, float]] = field(default_factory=list)

    @property
    def where(self) -> str:
        """The line and the chainage of its first pin; empty if that is beside none."""
        return next((f"{line.name} {line.written(at)}" for line, at in self.on_lines), "")

    def pin(self, x: float, y: float) -> str:
        """Its number in a disc, on a stalk from the origin, as a link to its notice."""
        notice = self.notice
        drawn = tag("path", d=f"M0 0L{x:.0f} {y:.0f}") + tag("circle", r=2)
        drawn += tag("circle", cx=float(x), cy=float(y), r=9) + text(str(self.number), x, y, "mid")
        tip = f"{notice.text} → {notice.taken}" if notice.key else notice.text
        return tag("a", drawn, tip, href=f"#notice{self.number}", css=f"pin {notice.severity}")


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
            for pin, line in tree.query_nearest(points, BESIDE, all_matches=False).T:
                mark.on_lines.append((lines[line], lines[line].shape.project(points[pin])))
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
