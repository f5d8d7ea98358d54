"""A drawing's centrelines: joined, named, and turned to run up their chainage labels."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

import numpy as np
import shapely

from ....geometry.arrays import Floats, Shapes
from ....geometry.route.runs import join_runs
from ....geometry.scene import SourceLine
from ....reading.shapes import repeated
from ....schema.fields import inputs
from ....schema.log import Log
from ....schema.parsing.stakes import stake_in
from ....schema.parsing.values import prefix_of, write_chainage
from ....schema.result import Row, objects
from ....schema.text import tr
from .entities import Entities, where

#: In metres. A shorter line is a tick or an arrow; a chainage's label and a road's name stand this
#: near to their line; a label's tick is this near to it; and labels agree to this.
_SHORTEST, _STAKE_REACH, _NAME_REACH, _TICK_REACH, _AGREEMENT = 30.0, 60.0, 15.0, 8.0, 5.0
_ROAD_NAME = re.compile(r"\w{1,14}(路|道|街|高速|线|匝道)|[GSXYC][0-9]{1,4}\w{0,10}")


@dataclass
class Centreline:
    shape: shapely.LineString
    layer: str
    of_project: bool
    name: str = ""
    chain0: float | None = None
    prefix: str = ""


def centrelines(
    title: str, entities: Entities, roles: Mapping[str, str], log: Log
) -> list[Centreline]:
    found = []
    for layer, role in roles.items():
        if role not in ("roads", "other_roads"):
            continue
        joined = list(_joined(entities.shape[(entities.layer == layer) & ~entities.is_text]))
        found += [Centreline(s, layer, role == "roads") for s in joined if s.length >= _SHORTEST]
        if short := [shape for shape in joined if shape.length < _SHORTEST]:
            text = tr("{layer}: {count} lines under 30 m on “{name}” are not used, as at {place}.")
            log.note(text.format(layer=title, count=len(short), name=layer, place=where(short[0])))
    if found:
        _name(found, entities, roles)
        _give_chainage(title, found, entities, roles, log)
        _check_gaps(title, [line for line in found if line.of_project], log)
    return sorted(found, key=lambda line: (not line.of_project, line.prefix, line.chain0 or 0))


def _joined(shapes: Shapes) -> Iterator[shapely.LineString]:
    parts = shapely.get_parts(shapely.force_2d(shapes))
    parts = parts[(shapely.get_type_id(parts) == 1) & (shapely.length(parts) > 0.01)]
    lines = []
    for part in parts[np.unique(repeated(parts))] if len(parts) else ():
        xy = shapely.get_coordinates(part)
        lines.append(SourceLine(0, xy[np.append(True, np.hypot(*np.diff(xy, axis=0).T) > 1e-3)]))
    lines = [line for line in lines if len(line.xy) > 1]
    for run in join_runs(lines) if lines else ():
        # With no labels, it runs as most of it was drawn.
        against = sum(lines[n].stations[-1] * (1 if back else -1) for n, back in run) > 0
        pieces = [lines[n].xy[:: -1 if back else 1] for n, back in run]
        xy = np.concatenate([pieces[0][:1], *(piece[1:] for piece in pieces)])
        yield shapely.linestrings(xy[:: -1 if against else 1])


def _name(lines: list[Centreline], entities: Entities, roles: Mapping[str, str]) -> None:
    readable = entities.on(
        {n for n, role in roles.items() if role in ("labels", "roads", "other_roads")}
    )
    own = [
        n
        for n in np.flatnonzero(entities.is_text & readable)
        if _ROAD_NAME.fullmatch(entities.text[n])
    ]
    tree = shapely.STRtree([line.shape for line in lines])
    label, nearest = tree.query_nearest(entities.shape[own], _NAME_REACH, all_matches=False)
    for number, line in enumerate(lines):
        names = Counter(entities.text[own][label[nearest == number]])
        line.name = names.most_common(1)[0][0] if names else line.layer


def _give_chainage(
    title: str, lines: list[Centreline], entities: Entities, roles: Mapping[str, str], log: Log
) -> None:
    texts = np.flatnonzero(entities.is_text)
    read = {n: stake for n in texts if (stake := stake_in(entities.text[n])) is not None}
    places, stakes = entities.shape[list(read)], objects(read.values())
    marked = {
        *entities.layer[list(read)],
        *(name for name, role in roles.items() if role == "roads"),
    }
    ticks = entities.shape[entities.on(marked) & (shapely.get_dimensions(entities.shape) == 1)]
    ticks = ticks[shapely.length(ticks) < _SHORTEST]
    own = [line for line in lines if line.of_project] or lines
    label, nearest = shapely.STRtree([line.shape for line in own]).query_nearest(
        places, _STAKE_REACH, all_matches=False
    )
    for number, line in enumerate(own):
        mine = label[nearest == number]
        if len(mine):
            line.prefix = Counter(map(prefix_of, stakes[mine])).most_common(1)[0][0]
            mine = mine[[prefix_of(stake) == line.prefix for stake in stakes[mine]]]
        if len(set(stakes[mine])) > 1:
            _fit(
                title,
                line,
                _stations(line.shape, places[mine], ticks),
                stakes[mine].astype(float),
                log,
            )
        elif line.of_project:
            text = tr(
                "the line at {place} has no two chainage labels, so its direction and its chainage "
                "are unknown. A stake table as PROFILE gives them, or else CHAIN0."
            )
            log.warn(text.format(place=where(line.shape)), title)


def _stations(line: shapely.LineString, labels: Shapes, ticks: Shapes) -> Floats:
    """A label stands for the tick beside it, where there is one."""
    stations = shapely.line_locate_point(line, labels)
    ticks = ticks[shapely.distance(line, ticks) < 0.5]
    if len(ticks):
        marks = shapely.line_locate_point(
            line, shapely.get_point(shapely.shortest_line(line, ticks), 0)
        )
        nearest = marks[np.abs(stations[:, None] - marks).argmin(axis=1)]
        stations = np.where(np.abs(nearest - stations) < _TICK_REACH, nearest, stations)
    return np.asarray(stations)


def _fit(title: str, line: Centreline, stations: Floats, chainages: Floats, log: Log) -> None:
    order = np.argsort(stations)
    if np.sign(np.diff(chainages[order])).sum() < 0:
        line.shape, stations, order = (
            line.shape.reverse(),
            line.shape.length - stations,
            order[::-1],
        )
    stations, chainages = stations[order], chainages[order]
    inner = (stations > 0) & (stations < line.shape.length)
    if inner.sum() > 1:
        stations, chainages = stations[inner], chainages[inner]
    starts = chainages - stations
    # The first label that the next one agrees with; beyond an equation, the later ones do not.
    first = int(np.argmax(np.abs(np.diff(starts)) < _AGREEMENT))
    agree = np.abs(starts - starts[first]) < _AGREEMENT
    start = float(np.median(starts[agree]))
    line.chain0 = float(round(start)) if abs(start - round(start)) < 0.05 else round(start, 2)
    if not agree.all():
        text = tr(
            "the label {label} is {gap:+.0f} m from the chainage along its line, which starts at "
            "{start}. If the route has an equation, give it to the next tool as BREAKS."
        )
        odd = int(np.argmin(agree))
        named = (write_chainage(value, line.prefix) for value in (chainages[odd], start))
        log.warn(text.format(label=next(named), start=next(named), gap=starts[odd] - start), title)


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
