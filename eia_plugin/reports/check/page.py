"""The page of checks: one HTML file that needs no other, and no network."""

from __future__ import annotations

import base64
import hashlib
from bisect import bisect_left
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ...schema.fields.inputs import FORM
from ...schema.fields.problems import ACCOUNT_FIELDS
from ...schema.log import Progress, unwatched
from ...schema.text import language, later, tr
from ...studies.preparation.sketch import model
from ...studies.preparation.sketch.model import Line, Sketch
from ..formats.markup import fill
from . import words
from .bands import LEFT
from .marks import BESIDE, Mark, marks_of
from .plan import HEIGHTS, Plan
from .plan_labels import SYMBOLS
from .profile import Profile

#: So many lines' profiles are open, and so many are drawn at all.
_OPEN_PROFILES, _PROFILES = 12, 300
_THINGS = {
    model.TARGET: later("Protected targets"),
    model.BARRIER: later("Barriers"),
    model.BOUNDARY: later("Site boundary"),
    model.SITE: later("Monitoring sites"),
    model.PLANT: later("Machines and plant"),
    model.RECEPTOR: later("Receptors"),
}


@dataclass(frozen=True)
class _Chapter:
    """What the page has of one line."""

    line: Line
    facts: Sequence[str]
    #: The markup of each strip, with its sheet of the plan.
    strips: Sequence[str]
    #: Rows of cells; and whether the strips had no room for some of them.
    traffic: Sequence[Sequence[str]]
    is_cramped: bool


def render(
    sketch: Sketch, title: str, answers_in: str = "", key: str = "", progress: Progress = unwatched
) -> bytes:
    """The page of a sketch. ``answers_in`` names the assessment's file, if that takes the answers.

    ``key`` is kept in the page's head, so that a later run can tell whether it is up to date.
    """
    lines = _told_apart(sorted(sketch.lines, key=_rank))
    marks = marks_of(sketch.notices, lines[:_PROFILES])
    has_places = lines or sketch.things or any(len(mark.pins) for mark in marks)
    plan = Plan(lines, sketch.things, marks) if has_places else None
    chapters: list[_Chapter] = []
    for chapter in _chapters(sketch, lines[:_PROFILES], marks, plan) if plan else ():
        progress(len(chapters) / len(lines))
        chapters.append(chapter)
    script = fill("check.js")
    return fill(
        "check.html",
        title=title,
        key=key,
        language=language(),
        answers_in=answers_in,
        script=script.decode(),
        script_hash=base64.b64encode(hashlib.sha256(script).digest()).decode(),
        sketch=sketch,
        marks=marks,
        counts=Counter(notice.severity for notice in sketch.notices),
        facts=list(_facts(sketch, plan)),
        plan=plan and plan.whole(),
        legend=list(_legend(sketch, plan)) if plan else [],
        symbols=SYMBOLS,
        chapters=chapters,
        open_profiles=_OPEN_PROFILES,
        undrawn=len(lines[_PROFILES:]),
        account_headings=[field.title() for field in ACCOUNT_FIELDS],
    )


def _rank(line: Line) -> tuple[bool, int, float, int]:
    """The project's first. Of lines that are about as long, the busiest is the main one."""
    busiest = max((flow.day or 0.0 for own in line.flows.values() for flow in own), default=0.0)
    return not line.is_project, -round(line.length / 500), -busiest, -round(line.length / 10)


def _told_apart(lines: Sequence[Line]) -> list[Line]:
    """Lines that share a name get their side of the main line, or else a number."""
    alike: dict[str, list[int]] = {}
    for number, line in enumerate(lines):
        alike.setdefault(line.name, []).append(number)
    named = list(lines)
    for name, numbers in ((name, own) for name, own in alike.items() if len(own) > 1):
        names = [f"{name} ({count + 1})" for count in range(len(numbers))]
        if len(numbers) == 2 and 0 not in numbers:
            sides = [lines[0].has_on_its_left(lines[n].at(lines[n].length / 2)) for n in numbers]
            texts = [tr("{name} (left)") if own else tr("{name} (right)") for own in sides]
            names = [text.format(name=name) for text in texts] if sides[0] != sides[1] else names
        for number, own in zip(numbers, names):
            named[number] = replace(lines[number], name=own)
    return named


def _chapters(
    sketch: Sketch, lines: Sequence[Line], marks: Sequence[Mark], plan: Plan
) -> Iterator[_Chapter]:
    """A long line's strips each have a sheet of the plan, unless another line's sheets show it."""
    targets, sheeted = sketch.of_kind(model.TARGET), list[Line]()
    for line in lines:
        profile = Profile(line, targets, marks)
        has_sheets = len(profile.strips) > 1 and line.is_project and not _follows(line, sheeted)
        sheeted += [line] * has_sheets
        strips = [
            (plan.sheet(line, own.start, own.end, LEFT, own.scale) if has_sheets else "")
            + profile.picture(own)
            for own in profile.strips
        ]
        table = [
            [
                *(caption, line.between(flow.start, flow.end)),
                *map(words.count, (flow.day, flow.night, words.in_a_day(flow, line.is_track))),
                words.speeds(flow) or "—",
                *(["—" if flow.load is None else f"{flow.load:.2f}"] * (not line.is_track)),
            ]
            for caption, flows in profile.bands.rows.items()
            for flow in flows
        ]
        yield _Chapter(line, list(_about(profile)), strips, table, profile.bands.is_cramped)


def _follows(line: Line, others: Sequence[Line]) -> bool:
    points = shapely.points(line.at(np.linspace(0, line.length, 20)))
    return any(shapely.distance(other.shape, points).max() < BESIDE / 2 for other in others)


def _about(profile: Profile) -> Iterator[str]:
    line = profile.line
    yield f"{line.between(0, line.length)} ({words.metres(line.length)})"
    if not line.is_project:
        yield tr("not part of the project")
    if widths := sorted({round(reach.width, 1) for reach in line.reaches} - {0}):
        span = "～".join(dict.fromkeys(f"{width:g}" for width in (widths[0], widths[-1])))
        yield tr("{width} m wide").format(width=span)
    yield from _structures([line])
    if not profile.has_altitudes:
        yield tr("no altitudes are known, so heights are drawn over flat ground")
    elif profile.grid is not None:
        yield tr("the dotted line is the elevation grid's ground")


def _structures(lines: Sequence[Line]) -> Iterator[str]:
    """The number and the length of each kind."""
    found: dict[str, list[float]] = {}
    for line in lines:
        for before, reach in zip([None, *line.reaches], line.reaches):
            if reach.form in words.STRUCTURES:
                lengths = found.setdefault(words.form_name(reach.form, line.is_track), [])
                goes_on = before is not None and before.form == reach.form
                lengths.append((lengths.pop() if goes_on else 0) + reach.end - reach.start)
    for name, lengths in found.items():
        text = tr("{form}: {count}, {length} in all")
        yield text.format(form=name, count=len(lengths), length=words.metres(sum(lengths)))


def _facts(sketch: Sketch, plan: Plan | None) -> Iterator[tuple[str, str]]:
    """What was read, in figures to hold against the design's; each with the id of its place, if any."""
    own = [line for line in sketch.lines if line.is_project]
    others = [line for line in sketch.lines if not line.is_project]
    text = tr("{name}: {count}, {length} together")
    for name, lines in ((tr("The project's lines"), own), (tr("Other lines"), others)):
        if lines:
            length = words.metres(sum(line.length for line in lines))
            yield text.format(name=name, count=len(lines), length=length), ""
            yield from ((said, "") for said in _structures(lines if lines is own else []))
    text = tr("{things}: {count}")
    if buildings := sketch.of_kind(model.BUILDING):
        yield text.format(things=tr("Buildings"), count=len(buildings)), ""
        tallest = words.size_of(max(buildings, key=lambda thing: thing.height))
        yield tr("The tallest: {size}").format(size=tallest), "tallest"
    if plan and plan.on_lines:
        yield text.format(things=tr("Buildings on a line"), count=len(plan.on_lines)), "astride"
    for kind, name in _THINGS.items():
        if things := sketch.of_kind(kind):
            yield text.format(things=tr(name), count=len(things)), ""


def _legend(sketch: Sketch, plan: Plan) -> Iterator[tuple[str, str]]:
    """The class and the caption of each symbol that the plan has."""
    forms = {
        (reach.form, words.form_name(reach.form, line.is_track))
        for line in sketch.lines
        for reach in line.reaches
    }
    for form in FORM.choices:
        if names := sorted(name for own, name in forms if own == form):
            yield f"axis {form}", " / ".join(names)
    if not all(line.is_project for line in sketch.lines):
        yield "axis grade other", tr("Other lines")
    buildings = sketch.of_kind(model.BUILDING)
    highest = bisect_left(HEIGHTS, max((thing.height for thing in buildings), default=0))
    for number in range(highest + 1) if buildings else ():
        said = f"≤ {HEIGHTS[number]} m" if number < len(HEIGHTS) else f"> {HEIGHTS[-1]} m"
        yield f"building height{number}", said if number else f"{tr('Buildings')} {said}"
    if not all(thing.is_sensitive for thing in buildings):
        yield "building height0 idle", tr("Not sensitive")
    if plan.on_lines:
        yield "astride", tr("Buildings on a line")
    yield from ((kind, tr(name)) for kind, name in _THINGS.items() if sketch.of_kind(kind))
