"""A drawing's centrelines: joined, named, and turned to run up their chainage labels."""

from __future__ import annotations

import re
from collections import Counter, defaultdict
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ....geometry.arrays import Ints, Shapes
from ....geometry.route.runs import join_runs
from ....geometry.scene import SourceLine
from ....reading.line_names import line_name
from ....reading.shapes import repeated
from ....schema.fields import inputs
from ....schema.guessing.questions import Question, Sign
from ....schema.log import Log
from ....schema.result import Row, objects
from ....schema.text import later, tr
from .chainages import Staking
from .entities import Entities, check_crowding, where
from .layer_names import own_name
from .stakes import REACH, SHORTEST, Labels, Series, share_out

#: In metres: a road's name stands this near to its line.
_NAME_REACH = 15.0
ROAD_NAME = re.compile(
    r"\w{1,14}(路|道|街|高速|匝道|(?<![中心红边地界制管轴])线)|[GSXYC][0-9]{1,4}\w{0,10}"
)
_SPACING = re.compile(r"(?<=[一-鿿])\s+|\s+(?=[一-鿿])")
LINE_ROLE = Question(
    "line_role",
    later("Whose a drawn line is"),
    {"project": later("The project"), "other": later("Other road"), "unused": later("not used")},
)
LINE_NAME = Question("line_name", later("A drawn line's name"), {}, str, later("any name"))


@dataclass
class Centreline:
    shape: shapely.LineString
    layer: str
    of_project: bool
    name: str = ""
    chain0: float | None = None
    prefix: str = ""
    #: What guesses call it by: its CAD layer, with its place if that has several lines.
    subject: str = ""


def centrelines(
    title: str, entities: Entities, roles: Mapping[str, str], log: Log
) -> list[Centreline]:
    """The lines on the CAD layers of roads, the project's first."""
    found = []
    layers = [layer for layer, role in roles.items() if role in ("roads", "other_roads")]
    for layer in layers:
        own, short = lines_of(title, entities.drawn_on(layer), layer, roles[layer] == "roads")
        found += own
        if short:
            text = tr("{layer}: {count} lines under 30 m on “{name}” are not used, as at {place}.")
            log.note(text.format(layer=title, count=len(short), name=layer, place=where(short[0])))
    if found:
        labels = Labels(entities, layers)
        found = _with_owners(title, found, labels, log)
        _name(title, found, entities, roles, log)
        _give_chainage(title, found, labels, log)
        _check_gaps(title, [line for line in found if line.of_project], log)
    return sorted(found, key=lambda line: (not line.of_project, line.prefix, line.chain0 or 0))


def lines_of(
    title: str, shapes: Shapes, layer: str, of_project: bool
) -> tuple[list[Centreline], list[shapely.LineString]]:
    """The lines that a CAD layer's shapes join into; and those that are too short to be roads."""
    joined = list(_joined(title, shapes))
    long = [shape for shape in joined if shape.length >= SHORTEST]
    lines = [
        Centreline(s, layer, of_project, subject=f"{layer} {where(s)}" if long[1:2] else layer)
        for s in long
    ]
    return lines, [shape for shape in joined if shape.length < SHORTEST]


def _joined(title: str, shapes: Shapes) -> Iterator[shapely.LineString]:
    parts = shapely.get_parts(shapely.force_2d(shapes))
    parts = parts[(shapely.get_type_id(parts) == 1) & (shapely.length(parts) > 0.01)]
    parts = parts[np.unique(repeated(parts))] if len(parts) else parts
    check_crowding(title, shapely.get_point(parts, 0), shapely.get_point(parts, -1))
    lines = []
    for part in parts:
        xy = shapely.get_coordinates(part)
        lines.append(SourceLine(0, xy[np.append(True, np.hypot(*np.diff(xy, axis=0).T) > 1e-3)]))
    lines = [line for line in lines if len(line.xy) > 1]
    for run in join_runs(lines) if lines else ():
        # With no labels, it runs as most of it was drawn.
        against = sum(lines[n].stations[-1] * (1 if back else -1) for n, back in run) > 0
        pieces = [lines[n].xy[:: -1 if back else 1] for n, back in run]
        xy = np.concatenate([pieces[0][:1], *(piece[1:] for piece in pieces)])
        yield shapely.linestrings(xy[:: -1 if against else 1])


def staked(lines: Sequence[Centreline], labels: Labels) -> dict[int, Series]:
    """The labels of the lines that have two or more which agree, by the line's number."""
    taken = _shared(lines, [labels.beside(line.shape) for line in lines])
    return {number: own for number, own in taken.items() if len(own.agreeing()) > 1}


def _shared(lines: Sequence[Centreline], beside: list[list[Series]]) -> dict[int, Series]:
    return share_out(beside, [line.layer for line in lines], [line.of_project for line in lines])


def _segments(lines: Sequence[Centreline]) -> tuple[shapely.STRtree, Ints]:
    """The lines' segments, and the line of each. A search among them is quick however long a line is."""
    xy, owner = shapely.get_coordinates(objects(line.shape for line in lines), return_index=True)
    first = np.flatnonzero(owner[1:] == owner[:-1])
    return shapely.STRtree(shapely.linestrings(np.stack([xy[first], xy[first + 1]], 1))), owner[
        first
    ]


def runs_beside(lines: Sequence[Centreline], others: Sequence[Centreline]) -> list[bool]:
    """Whether each line is near some of the others for most of its length, as a side road is."""
    shapes, shares = objects(line.shape for line in lines), np.linspace(0.05, 0.95, 10)
    places = shapely.line_interpolate_point(shapes[:, None], shares, normalized=True).ravel()
    near = _segments(others)[0].query_nearest(places, REACH, all_matches=False)[0]
    return list(np.bincount(near // len(shares), minlength=len(lines)) >= 0.8 * len(shares))


def _with_owners(title: str, lines: list[Centreline], labels: Labels, log: Log) -> list[Centreline]:
    """A layer of the project's centrelines may hold the roads that cross it as well."""
    with_labels, counts = staked(lines, labels), Counter(line.layer for line in lines)
    beside = runs_beside(lines, [lines[n] for n in with_labels if lines[n].of_project])
    kept = []
    for number, line in enumerate(lines):
        role = "project" if line.of_project else "other"
        if line.of_project and counts[line.layer] > 1:
            signs = [Sign(role, tr("Its CAD layer is one of the project's centrelines."))]
            if number in with_labels or beside[number]:
                signs.append(Sign(role, tr("Chainage labels run along it.")))
            role = log.guess(LINE_ROLE, line.subject, signs, role, layer=title, shape=line.shape)
        line.of_project = role == "project"
        kept += [line] * (role != "unused")
    return kept


def _name(
    title: str, lines: list[Centreline], entities: Entities, roles: Mapping[str, str], log: Log
) -> None:
    readable = {n for n, role in roles.items() if role in ("labels", "roads", "other_roads")}
    texts = np.flatnonzero(entities.is_text & entities.on(readable))
    # A street's name is often spaced out along it.
    written = {n: _SPACING.sub("", entities.text[n]) for n in texts.tolist()}
    texts = texts[np.array([bool(ROAD_NAME.fullmatch(t)) for t in written.values()], bool)]
    tree, owner = _segments(lines)
    label, nearest = tree.query_nearest(entities.shape[texts], _NAME_REACH, all_matches=False)
    beside: dict[int, list[int]] = defaultdict(list)
    for text, number in zip(texts[label].tolist(), owner[nearest].tolist()):
        beside[number].append(text)
    for number, line in enumerate(lines):
        line.name, own = line.layer, beside[number]
        names = [name for name, _ in Counter(written[n] for n in own).most_common()]
        signs = [Sign(line.layer, tr("No name is written beside it."), True)]
        if names:
            first = [n for n in own if written[n] == names[0]]
            near = tree.query(entities.shape[first[0]].buffer(_NAME_REACH), predicate="intersects")
            signs = _signs_of_name(line, names[0], entities, first, len(set(owner[near])) == 1)
            signs += [
                Sign(n, tr("“{name}” is written beside it.").format(name=n)) for n in names[1:2]
            ]
        among = [*names, line.layer]
        line.name = log.guess(
            LINE_NAME, line.subject, signs, among[0], among=among, layer=title, shape=line.shape
        )


def _signs_of_name(
    line: Centreline, name: str, entities: Entities, texts: list[int], is_alone: bool
) -> list[Sign]:
    """The name of a street that crosses the project stands beside the project's line too."""
    place, said = entities.shape[texts[0]], line_name(name)
    signs = [Sign(name, tr("“{name}” is written beside it.").format(name=name))]
    if name in line.layer or entities.layer[texts[0]] == line.layer:
        signs.append(Sign(name, tr("The text is on its CAD layer, or in that layer's name.")))
    elif said.is_branch and said.likeness(line_name(own_name(line.layer))):
        signs.append(Sign(name, tr("Its CAD layer is one of such roads.")))
    elif shapely.distance(place, entities.shape[texts]).max() > 100:
        signs.append(Sign(name, tr("It is written again further along.")))
    elif is_alone and not line.of_project:
        signs.append(Sign(name, tr("No other line is near the text.")))
    return signs


def _give_chainage(title: str, lines: list[Centreline], labels: Labels, log: Log) -> None:
    beside = [labels.beside(line.shape) for line in lines]
    taken = _shared(lines, beside)
    is_beside = runs_beside(lines, [lines[number] for number in taken])
    nearest, is_lost = np.full(len(labels.text), np.inf), np.ones(len(labels.text), dtype=bool)
    for number, series in ((n, series) for n, own in enumerate(beside) for series in own):
        if number not in taken:
            np.minimum.at(nearest, series.label, series.offset)
    for number, line in enumerate(lines):
        if not (line.of_project or number in taken):
            continue
        staking = Staking(title, line.subject, line.layer, line.shape, labels, log)
        own = staking.series(beside[number], taken.get(number), nearest)
        is_turned, line.chain0 = staking.placed(own, is_beside[number])
        line.shape = line.shape.reverse() if is_turned else line.shape
        line.prefix = own.prefix if own else ""
        for series in (series for series in beside[number] if series.prefix == line.prefix):
            is_lost[series.label] = False
    # A lone K1 may as well be a surveyor's control point.
    lost = [n for n in np.flatnonzero(is_lost) if re.search("[+＋]", labels.text[n])]
    for number in lost if len(set(labels.text[lost])) > 1 else ():
        text = tr("chainage labels that belong to no centreline are not used. Is a line missing?")
        log.warn(text, title, f"{labels.text[number]} {where(labels.place[number])}")


def _check_gaps(title: str, lines: list[Centreline], log: Log) -> None:
    ends = objects(shapely.get_point(line.shape, end) for line in lines for end in (0, -1))
    first, second = shapely.STRtree(ends).query(shapely.buffer(ends, 20, quad_segs=2))
    for a, b in zip(first, second):
        along = a // 2 < b // 2 and lines[a // 2].layer == lines[b // 2].layer and a % 2 != b % 2
        if along and (gap := ends[a].distance(ends[b])) > 0.5:
            text = tr("a centreline has a gap of {gap:.1f} m at {place}, and is two lines.")
            log.warn(text.format(gap=gap, place=where(ends[a])), title)


def line_rows(lines: list[Centreline]) -> list[Row]:
    return [
        {
            inputs.ID: number,
            inputs.NAME: line.name,
            inputs.PROJECT: line.of_project,
            inputs.CHAIN0: line.chain0,
            inputs.PREFIX: None if line.prefix in ("", "K") else line.prefix,
            inputs.CAD_LAYER: line.layer,
        }
        for number, line in enumerate(lines, 1)
    ]
