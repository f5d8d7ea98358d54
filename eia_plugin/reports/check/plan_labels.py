"""The pins, names, chainages and symbols of a view of the plan."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import shapely

from ...geometry.arrays import Floats
from ...schema.parsing.values import write_chainage
from ...studies.preparation.sketch import model
from ...studies.preparation.sketch.model import Line, Thing
from . import words
from .labels import Box, Label, around, words_towards
from .marks import Mark
from .svg import multiples, round_step, shortened, tag
from .view import View

SYMBOLS = {
    model.SITE: "M0-7L7 5H-7z",
    model.PLANT: "M-4-4h8v8h-8z",
    model.RECEPTOR: "M0-4L4 0L0 4L-4 0z",
}
#: So many of the tallest buildings are labelled at first, and so many when zoomed in.
_TALLEST, _TALL = 4, 60
#: The most lines that are labelled before zooming; lines or points that get names; and symbols.
_MAIN, _NAMED, _MARKED = 12, 200, 1000
#: Where a pin's disc may stand, in pixels from its place.
_STALKS = [(r * x, r * y) for r in (16, 32) for x, y in ((1, -1), (-1, -1), (1, 1), (-1, 1))]


def labels_of(
    view: View,
    lines: Sequence[Line],
    buildings: Sequence[Thing],
    others: Sequence[Thing],
    marks: Sequence[Mark],
) -> Iterator[Label]:
    """In the order in which they take their room. The main lines and the tallest buildings come first."""
    points = [thing for thing in others if thing.kind in (model.SITE, model.PLANT)][:_MARKED]
    receptors = [thing for thing in others if thing.kind == model.RECEPTOR][:_MARKED]
    targets = [thing for thing in others if thing.kind == model.TARGET][:_MARKED]
    lines, tall = lines[:_NAMED], list(_tallest(view, buildings))
    yield from (_symbol(view, thing) for thing in points)
    yield from (label for mark in marks for label in _pins(view, mark, is_first=True))
    yield from (label for line in lines[:1] for label in _ends(view, line))
    yield from tall[:1]
    yield from (label for line in lines[:1] for label in _name(view, line))
    yield from (label for line in lines[:1] for label in _stakes(view, line, is_first=True))
    yield from (label for thing in targets for label in _target(view, thing, lines))
    yield from (label for line in lines[1:_MAIN] for label in _name(view, line))
    for thing in [*points, *receptors][:_NAMED]:
        ways = around(shortened(thing.name), 7, f"of-{thing.kind}")
        yield Label(view.pixels(_centre(thing)), ways, 2 * (thing.kind == model.RECEPTOR))
    yield from tall[1:]
    yield from (label for line in lines[1:_MAIN] for label in _ends(view, line))
    for number, line in enumerate(lines[:_MAIN]):
        yield from _stakes(view, line, is_first=True) if number else ()
        yield from _stakes(view, line, is_first=False)
    yield from (label for mark in marks for label in _pins(view, mark, is_first=False))
    yield from (label for line in lines[:_MAIN] for label in _arrows(view, line))
    for line in lines[_MAIN:]:
        minor = (*_name(view, line), *_ends(view, line), *_arrows(view, line))
        yield from (replace(label, least_level=2) for label in minor)
    yield from (_symbol(view, thing) for thing in receptors)


def _centre(thing: Thing) -> Floats:
    west, south, east, north = thing.shape.bounds
    return np.array([west + east, south + north]) / 2


def _tallest(view: View, buildings: Sequence[Thing]) -> Iterator[Label]:
    """The tallest of all, and then those in sight that stand out from the usual."""
    usual = buildings[len(buildings) // 2].height if buildings else 0.0
    seen = [(own, at) for own in buildings[:_TALL] if view.holds(at := view.pixels(_centre(own)))]
    for rank, (thing, at) in enumerate(seen):
        is_first = view.is_whole and not rank
        if is_first or thing.height > 2 * usual:
            ring = tag("circle", r=4, css="summit")
            ways = [(box, ring + own) for box, own in around(words.size_of(thing), 5, "tall")]
            yield Label(at, ways, int(rank >= _TALLEST), is_first, "tallest" if is_first else None)


def _pins(view: View, mark: Mark, is_first: bool) -> Iterator[Label]:
    """A notice's first pin, which its link leads to; or else its others."""
    for at in filter(view.holds, view.pixels(mark.pins[:1] if is_first else mark.pins[1:])):
        if mark.is_crowd and not is_first:
            yield Label(at, [((-3, -3, 3, 3), mark.dot())])
            continue
        ways = [((x - 10, y - 10, x + 10, y + 10), mark.pin(x, y)) for x, y in _STALKS]
        name = f"mark{mark.number}" if is_first and view.is_whole else None
        yield Label(at, ways if is_first else ways[:1], is_needed=is_first, id=name)


def _symbol(view: View, thing: Thing) -> Label:
    told = words.thing_told(thing)
    drawn = tag("path", "", told, css=f"symbol {thing.kind}", d=SYMBOLS[thing.kind])
    is_few = thing.kind != model.RECEPTOR
    return Label(view.pixels(_centre(thing)), [((-5, -5, 5, 5), drawn)], is_needed=is_few)


def _target(view: View, thing: Thing, lines: Sequence[Line]) -> Iterator[Label]:
    """Its name stands at its edge that is furthest from the main line, or else within it."""
    centre, name = _centre(thing), shortened(thing.name)
    if not view.holds(middle := view.pixels(centre)):
        return
    way = np.array([0.0, -1.0])
    if lines:
        along = lines[0].shape.project(shapely.Point(centre))
        x, y = view.turning @ lines[0].heading(along)
        way = np.array([y, -x])
        way *= 1 if (middle - view.pixels(lines[0].at(along))) @ way >= 0 else -1
    reach = float(((view.pixels(shapely.get_coordinates(thing.shape)) - middle) @ way).max())
    ways = [words_towards(name, way, gap, "of-target") for gap in (1, 17)]
    ways += [words_towards(name, -way, 1, "of-target"), *around(name, 3, "of-target")] * (
        reach > 12
    )
    yield Label(middle + way * reach, ways)


def _beside(
    view: View, line: Line, along: float, said: str, css: str, *gaps: float
) -> list[tuple[Box, str]]:
    """Words on a tick across a line, to either side."""
    x, y = view.turning @ line.heading(along)
    ways = []
    for gap, side in ((gap, side) for gap in gaps for side in ((y, -x), (-y, x))):
        box, drawn = words_towards(said, side, gap, css)
        tick = tag("path", css="tick", d=f"M0 0L{gap * side[0]:.1f} {gap * side[1]:.1f}")
        ways.append((box, tick + drawn))
    return ways


def _name(view: View, line: Line) -> Iterator[Label]:
    """Near the middle of what is in sight; shifted by its letters, so that neighbours' lie apart."""
    places = np.linspace(0, line.length, 41)
    if seen := [own for own, at in zip(places, view.pixels(line.at(places))) if view.holds(at)]:
        along = seen[int(len(seen) * (0.3 + sum(map(ord, line.name)) % 9 * 0.05))]
        css = "of-line" + " other" * (not line.is_project)
        ways = _beside(view, line, along, shortened(line.name), css, 28, 44, 60)
        yield Label(view.pixels(line.at(along)), ways)


def _ends(view: View, line: Line) -> Iterator[Label]:
    """The first and the last chainage, and both of each equation."""
    places = {0.0: line.written(0), line.length: line.written(line.length, behind=True)}
    places |= {at: f"{line.written(at, True)}={line.written(at)}" for at, _, _ in line.runs[1:20]}
    for along, said in places.items():
        ways = _beside(view, line, along, said, "stake" + " main" * line.is_project, 10, 26)
        yield Label(view.pixels(line.at(along)), ways, 0 if line.is_project else 1)


def _stakes(view: View, line: Line, is_first: bool) -> Iterator[Label]:
    """Round chainages: the first level's, or else those that come with zooming, down to 100 m."""
    done: set[tuple[float, float]] = set()
    for level in range(1 if is_first else view.levels):
        step = max(round_step(105 / view.scale / 2**level), 100.0)
        if line.length / step > 400:
            return
        for start, end, offset in line.runs:
            for chainage in multiples(step, start + offset + 1, end + offset - 1):
                if (offset, chainage) not in done and is_first != bool(level):
                    along, said = chainage - offset, write_chainage(chainage, line.prefix)
                    if view.holds(at := view.pixels(line.at(along))):
                        ways = _beside(view, line, along, said, "stake", 9)
                        yield Label(at, ways, max(level, not line.is_project))
                done.add((offset, chainage))


def _arrows(view: View, line: Line) -> Iterator[Label]:
    """They point up the chainage."""
    count = min(max(round(line.length * view.scale / 210), 1), 200)
    for along in (np.arange(count) + 0.42) * line.length / count:
        if view.holds(at := view.pixels(line.at(along))):
            x, y = view.turning @ line.heading(along)
            turn = f"rotate({math.degrees(math.atan2(y, x)):.0f})"
            drawn = tag("path", css="arrow", d="M7 0L-5 5L-2 0L-5-5z", transform=turn)
            yield Label(at, [((-3, -3, 3, 3), drawn)])
