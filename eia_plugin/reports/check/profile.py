"""A line's longitudinal profile, in one strip or several.

altitude │   ╭──②─────╮        the surface, coloured by its form; the ground; pins
         │ ──╯ ▁▁▃▃▁▁ ╰──
         └───┬───────┬────     chainage
         the rows of `bands`
"""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from ...geometry.arrays import Floats
from ...schema.parsing.values import write_chainage
from ...schema.text import tr
from ...studies.preparation.sketch.model import Line, Reach, Thing
from . import words
from .bands import LEFT, RIGHT, Bands, Strip, box
from .labels import Label, placed, words_towards
from .marks import Mark
from .svg import WIDTH, multiples, polyline, round_step, tag, text, text_width

#: A line of up to the first length in metres has one strip; a longer one has them of the second.
_ONE_STRIP, _STRIP, _MOST_STRIPS = 4000.0, 3000.0, 40
#: Pixels above the chart; and within it, over and under the lines, for labels.
_TOP, _MARGIN = 10.0, 24.0


class Profile:
    def __init__(self, line: Line, targets: Sequence[Thing], marks: Sequence[Mark]) -> None:
        self.line, self.bands = line, Bands(line, targets)
        self._pins = [(mark, at) for mark in marks for own, at in mark.on_lines if own is line]
        has = [not np.isnan(own).all() for own in (line.ground, line.grid)]
        #: Else the heights are drawn over flat ground, as the calculation takes them.
        self.has_altitudes = any(has)
        #: The grid's ground, where it is drawn as well as the profile's.
        self.grid = line.grid if all(has) else None
        self._ground = _filled(line, line.ground if has[0] else line.grid)
        self._surface = self._ground + line.height
        self._height = 170.0 if self.has_altitudes else 120.0 if line.height.any() else 44.0
        length = line.length
        count = 1 if length <= _ONE_STRIP else min(math.ceil(length / _STRIP - 0.01), _MOST_STRIPS)
        ends = np.linspace(0, length, count + 1).tolist()
        self.strips = [Strip(line, start, end) for start, end in zip(ends, ends[1:])]

    def picture(self, strip: Strip) -> str:
        """The chart of one strip, over its rows."""
        drawn, top = [*self._chart(strip)], _TOP + self._height + 24
        for band, height in self.bands.of(strip):
            drawn.append(tag("g", band, transform=f"translate(0 {top:.0f})"))
            top += height
        return tag("svg", "".join(drawn), css="profile", viewBox=f"0 0 {WIDTH} {top + 2:.0f}")

    def _range(self, strip: Strip) -> tuple[float, float]:
        grid = [] if self.grid is None else [self.grid]
        _, *levels = strip.cut(self._ground, self._surface, *grid)
        return float(np.min(levels)), float(np.max(levels))

    @cached_property
    def _span(self) -> float:
        """The metres of height that every strip shows, so that slopes compare."""
        needed = max(10.0, *(high - low for low, high in map(self._range, self.strips)))
        return needed * self._height / max(self._height - 2 * _MARGIN, _MARGIN)

    @cached_property
    def _middles(self) -> dict[Strip, float]:
        return {strip: sum(self._range(strip)) / 2 for strip in self.strips}

    def _y(self, strip: Strip, level: float | Floats) -> Floats:
        above = (level - self._middles[strip]) / self._span
        return np.asarray(_TOP + self._height * (0.5 - above))

    def _chart(self, strip: Strip) -> Iterator[str]:
        middle, bottom = self._middles[strip], _TOP + self._height
        along, ground = strip.cut(self._ground)
        outline = polyline(strip.x(along), self._y(strip, ground))
        yield tag("path", css="earth", d=f"{outline}V{bottom}H{LEFT}z")
        step = round_step(self._span * 24 / self._height)
        for level in multiples(step, middle - self._span / 2, middle + self._span / 2):
            y = float(self._y(strip, level))
            yield tag("path", css="rule", d=f"M{LEFT} {y:.1f}H{RIGHT}")
            yield text(f"{level:g}", LEFT - 5, y, "end faint")
        yield text(tr("Altitude") if self.has_altitudes else tr("Height"), 0, _TOP + 8)
        yield text("m", 0, _TOP + 23, "faint")
        yield from _chainages(strip, bottom)
        yield from (self._reach(strip, reach) for reach in strip.within(self.line.reaches))
        yield tag("path", css="terrain", d=outline)
        if self.grid is not None:
            along, grid = strip.cut(self.grid)
            yield tag("path", css="gridded", d=polyline(strip.x(along), self._y(strip, grid)))
        yield box(LEFT, _TOP, RIGHT, bottom, "frame")
        yield from placed([*self._pin_labels(strip), *self._extremes(strip)], (RIGHT, bottom), 1)

    def _reach(self, strip: Strip, reach: Reach) -> str:
        """The surface, with the earthworks or the piers between it and the ground."""
        along, surface, ground = strip.cut(self._surface, self._ground, part=reach)
        x, top, foot = strip.x(along), self._y(strip, surface), self._y(strip, ground)
        between = polyline(np.append(x, x[::-1]), np.append(top, foot[::-1]))
        drawn = tag("path", css=f"between {reach.form}", d=f"{between}z")
        if reach.form == "viaduct":
            piers = np.linspace(x[0], x[-1], max(round((x[-1] - x[0]) / 16), 1) + 1)
            posts = zip(piers, np.interp(piers, x, top), np.interp(piers, x, foot))
            path = "".join(f"M{a:.1f} {b:.1f}V{c:.1f}" for a, b, c in posts)
            drawn += tag("path", css="piers", d=path)
        drawn += tag("path", css=f"axis {reach.form}", d=polyline(x, top))
        heights = dict.fromkeys(f"{own(surface - ground):+.1f}" for own in (np.min, np.max))
        above = tr("{heights} m above the ground").format(heights="～".join(heights))
        return tag(
            "g", drawn, " · ".join([*words.reach_told(self.line, reach), above]), css=reach.form
        )

    def _pin_labels(self, strip: Strip) -> Iterator[Label]:
        stalks = [(a, b) for b in (-20, 20, -40) for a in (0, 20, -20)]
        for mark, at in self._pins:
            number = min(max(int(at / self.strips[0].end), 0), len(self.strips) - 1)
            if self.strips[number] is strip:
                is_first = mark.on_lines[0] == (self.line, at)
                ways = [((a - 10, b - 10, a + 10, b + 10), mark.pin(a, b)) for a, b in stalks]
                ways = [((-3, -3, 3, 3), mark.dot())] if mark.is_crowd and not is_first else ways
                level = np.interp(at, self.line.along, self._surface)
                place = np.array([strip.x(at), self._y(strip, level)])
                name = f"along{mark.number}" if is_first else None
                yield Label(place, ways if is_first else ways[::3], is_needed=is_first, id=name)

    def _extremes(self, strip: Strip) -> Iterator[Label]:
        """How far each form gets from the ground. A high embankment is often a missing bridge."""
        found, seen = [], set()
        for reach in strip.within(self.line.reaches):
            along, height, surface = strip.cut(self.line.height, self._surface, part=reach)
            most = int(np.abs(height).argmax())
            level_part = along[np.abs(height - height[most]) < 0.01]
            at = (level_part[0] + level_part[-1]) / 2
            at = at if abs(np.interp(at, along, height) - height[most]) < 0.1 else along[most]
            found.append((float(height[most]), reach.form, at, np.interp(at, along, surface)))
        for most_height, form, at, level in sorted(found, key=lambda own: -abs(own[0])):
            if abs(most_height) >= (10 if form in seen else 1):
                seen.add(form)
                said = f"{words.form_name(form, self.line.is_track)} {most_height:+.1f} m"
                half, sides = text_width(said) / 2 + 3, (1, -1) if most_height < 0 else (-1, 1)
                css = f"extreme {form}"
                ways = [words_towards(said, (0, y), gap, css) for y in sides for gap in (4, 21)]
                x = np.clip(strip.x(at), LEFT + half, RIGHT - half)
                place = np.array([x, self._y(strip, level)])
                yield Label(place, ways)


def _chainages(strip: Strip, bottom: float) -> Iterator[str]:
    """The strip's ends and its equations; then round chainages, where they have room."""
    line, start, end = strip.line, strip.start, strip.end
    said = {start: line.written(start), end: line.written(end, behind=True)}
    for at, _, _ in (run for run in line.runs[1:] if start < run[0] < end):
        said[at] = f"{line.written(at, behind=True)}={line.written(at)}"
        yield tag("path", css="equation", d=f"M{strip.x(at):.1f} {_TOP}V{bottom + 5}")
    step = max(round_step(62 / strip.scale), 1.0)
    for first, last, offset in line.runs:
        for chainage in multiples(step, max(first, start) + offset, min(last, end) + offset):
            said.setdefault(at := chainage - offset, write_chainage(chainage, line.prefix))
            yield tag("path", css="rule", d=f"M{strip.x(at):.1f} {_TOP}V{bottom + 4}")
    taken: list[tuple[float, float]] = []
    for at, own in said.items():
        half = text_width(own) / 2 + 3
        middle = min(float(strip.x(at)), WIDTH - half)
        if all(abs(middle - other) > half + room for other, room in taken):
            taken.append((middle, half))
            yield text(own, middle, bottom + 12, "mid")


def _filled(line: Line, values: Floats) -> Floats:
    """With each unknown value taken from its neighbours, or 0 if none is known."""
    known = ~np.isnan(values)
    if not known.any():
        return np.zeros(len(values))
    return np.where(known, values, np.interp(line.along, line.along[known], values[known]))
