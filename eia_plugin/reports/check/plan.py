"""The plan: once whole with north up, and in sheets that are turned to lie along a long line.

Shapes are written once, in decimetres from the plan's origin, and each view turns and scales them.
"""

from __future__ import annotations

from bisect import bisect_left
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import groupby
from typing import Any

import numpy as np
import shapely

from ...geometry.arrays import Floats
from ...schema.text import tr
from ...studies.preparation.sketch import model
from ...studies.preparation.sketch.model import Line, Reach, Thing
from . import words
from .labels import LEVELS, placed
from .marks import Mark
from .plan_labels import labels_of
from .svg import WIDTH, path_of, tag
from .view import View

#: The greatest height in metres of each colour of building, but for the last.
HEIGHTS = (4, 10, 20, 35, 55, 100)
#: The first view reaches no further from the project than so many metres.
_SURROUNDINGS = 800.0
#: A sheet shows so many metres each side of its line, and is at most so many pixels high.
_CORRIDOR, _HIGHEST_SHEET = 210.0, 340
#: With more buildings than this, a browser would be slow to give each its tooltip.
_WITH_TIPS = 25_000


@dataclass(frozen=True)
class _Drawn:
    shape: Any
    css: str
    path: str
    tip: str = ""
    #: Of a carriageway, in metres.
    width: float = 0.0


class Plan:
    def __init__(
        self, lines: Sequence[Line], things: Sequence[Thing], marks: Sequence[Mark]
    ) -> None:
        """The main ``lines`` come first."""
        self._lines, self._marks = lines, marks
        self._others = [thing for thing in things if thing.kind != model.BUILDING]
        buildings = (thing for thing in things if thing.kind == model.BUILDING)
        self._buildings = sorted(buildings, key=lambda own: (-own.height, own.is_sensitive))
        self._bounds = self._first_sight()
        self._origin = np.round((self._bounds[:2] + self._bounds[2:]) / 2)
        reaches = [(line, own, _part(line, own)) for line in lines[::-1] for own in line.reaches]
        # Decks lie over the roads beneath them.
        reaches.sort(key=lambda own: (own[1].form == "viaduct") - (own[1].form == "tunnel"))
        #: The buildings that stand on a line that is neither raised on piers nor underground.
        self.on_lines = self._on(reaches)
        self._drawn = list(self._shapes(reaches))
        self._tree = shapely.STRtree([own.shape for own in self._drawn])

    def whole(self) -> str:
        """The picture that can be zoomed, with north up."""
        span = np.maximum(self._bounds[2:] - self._bounds[:2], 60)
        scale = float(min((WIDTH - 130) / span[0], 620 / span[1]))
        height = round(max(span[1] * scale + 90, 380))
        view = View(self._origin, np.array([1.0, 0.0]), scale, height, LEVELS)
        halos = []
        for mark in self._marks:
            if path := "".join(path_of(own, self._origin) for own in mark.shapes[: len(mark.pins)]):
                css = f"halo {mark.notice.severity}"
                halos.append(tag("path", css=css, id=f"halo{mark.number}", d=path))
        west, north = self._origin + np.array([-WIDTH, height]) / 2 / scale
        paths = [*halos, *_paths(self._drawn, len(self._buildings) <= _WITH_TIPS, is_whole=True)]
        return self._picture(view, paths, id="plan", data_frame=f"{west:.2f} {north:.2f} {scale}")

    def sheet(self, line: Line, start: float, end: float, left: float, scale: float) -> str:
        """A part of a line with its chainage rising to the right, from about the pixel ``left`` on."""
        xy = line.at(np.linspace(start, end, 60))
        chord = xy[-1] - xy[0]
        length = float(np.hypot(*chord))
        right = chord / length if length > 1 else np.array([1.0, 0.0])
        axes = np.array([right, (-right[1], right[0])])
        low, high = (xy @ axes.T).min(axis=0), (xy @ axes.T).max(axis=0)
        across = high[1] - low[1] + 2 * _CORRIDOR
        shift = left + scale * (end - start) / 2 - WIDTH / 2
        scale = min(scale, _HIGHEST_SHEET / across)
        centre = (low + high) / 2 @ axes - right * shift / scale
        view = View(centre, right, scale, round(max(across * scale, 130)))
        near = [self._drawn[number] for number in np.sort(self._tree.query(view.outline))]
        return self._picture(view, list(_paths(near, False, is_whole=False)), css="sheet")

    def _first_sight(self) -> Floats:
        """West, south, east and north: all there is, unless a town reaches far beyond the project."""
        own = [line.shape for line in self._lines if line.is_project]
        own += [thing.shape for thing in self._others]
        pins = [shapely.Point(mark.pins[0]) for mark in self._marks if len(mark.pins)]
        buildings = [thing.shape for thing in self._buildings]
        lines = [line.shape for line in self._lines]
        whole = shapely.total_bounds([*own, *pins, *buildings, *lines])
        if own:
            near = shapely.total_bounds(own + pins) + _SURROUNDINGS * np.array([-1, -1, 1, 1])
            if not buildings or shapely.intersects(shapely.box(*near), buildings).any():
                return np.append(np.maximum(whole, near)[:2], np.minimum(whole, near)[2:])
        return np.asarray(whole)

    def _on(self, reaches: Sequence[tuple[Line, Reach, Any]]) -> list[Thing]:
        ways = [
            shapely.buffer(shape, max(reach.width / 2 - 0.5, 0.1), cap_style="flat")
            for _, reach, shape in reaches
            if reach.form not in ("viaduct", "tunnel")
        ]
        if not ways:
            return []
        tree = shapely.STRtree([thing.shape for thing in self._buildings])
        return [self._buildings[n] for n in np.unique(tree.query(ways, predicate="intersects")[1])]

    def _shapes(self, reaches: Sequence[tuple[Line, Reach, Any]]) -> Iterator[_Drawn]:
        """From the lowest to the topmost."""

        def drawn(shape: Any, css: str, tip: str = "", width: float = 0.0) -> _Drawn:
            return _Drawn(shape, css, path_of(shape, self._origin), tip, width)

        outlined = [thing for thing in self._others if thing.shape.length]
        for thing in (thing for thing in outlined if thing.kind != model.BARRIER):
            yield drawn(thing.shape, thing.kind, words.thing_told(thing))
        for line, reach, shape in reaches:
            if reach.width:
                yield drawn(shape, f"way {_css(line, reach)}", _told(line, reach), reach.width)
        for thing in self._buildings[::-1]:
            css = f"building height{bisect_left(HEIGHTS, thing.height)}"
            css += "" if thing.is_sensitive else " idle"
            yield drawn(thing.shape, css, words.thing_told(thing))
        for line, reach, shape in reaches:
            yield drawn(shape, f"axis {_css(line, reach)}", _told(line, reach))
        yield from (drawn(thing.shape, "astride") for thing in self.on_lines)
        for thing in (thing for thing in outlined if thing.kind == model.BARRIER):
            yield drawn(thing.shape, thing.kind, words.thing_told(thing))

    def _picture(self, view: View, paths: Sequence[str], **attributes: str) -> str:
        matrix = [*(view.turning.T * view.scale / 10).ravel(), *view.pixels(self._origin)]
        transform = f"matrix({' '.join(f'{number:.9g}' for number in matrix)})"
        ground = tag("g", "".join(paths), css="shapes", transform=transform)
        every = labels_of(view, self._lines, self._buildings, self._others, self._marks)
        labels = [label for label in every if view.holds(label.at)]
        ground += tag("g", "".join(placed(labels, (WIDTH, view.height), view.levels)), css="labels")
        inside = (view.grid() if view.is_whole else "") + tag("g", ground, css="ground")
        inside += view.north_arrow() + view.scale_bar()
        return tag("svg", inside, viewBox=f"0 0 {WIDTH} {view.height}", **attributes)


def _paths(drawn: Sequence[_Drawn], with_tips: bool, is_whole: bool) -> Iterator[str]:
    """Buildings of one colour that need no tooltips make one path, and so do those on a line."""
    for css, alike in groupby(drawn, lambda own: own.css):
        if css == "astride" or (css.startswith("building") and not with_tips):
            name = css if is_whole and css == "astride" else None
            yield tag("path", css=css, id=name, d="".join(own.path for own in alike))
        else:
            for own in alike:
                width = round(10 * own.width) or None
                yield tag("path", "", own.tip, css=css, d=own.path, stroke_width=width)


def _part(line: Line, reach: Reach) -> Any:
    inner = line.xy[(line.along > reach.start) & (line.along < reach.end)]
    xy = np.vstack([line.at(reach.start), inner, line.at(reach.end)])
    return shapely.simplify(shapely.linestrings(xy), 0.05)


def _css(line: Line, reach: Reach) -> str:
    return reach.form + " other" * (not line.is_project)


def _told(line: Line, reach: Reach) -> str:
    width = tr("{width} m wide").format(width=f"{round(reach.width, 1):g}") * bool(reach.width)
    return " · ".join(filter(None, [line.name, *words.reach_told(line, reach), width]))
