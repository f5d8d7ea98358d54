"""Where sections are taken: at drawn lines, or across endless copies of the sources."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import shapely

from ..geometry.arrays import Bools, Shapes
from ..geometry.cuts import Cut
from ..geometry.route.alignment import Alignment
from ..geometry.scene import Form, SourceLine
from ..schema.field import Field
from ..schema.fields import inputs
from ..schema.log import InputError, Log
from ..schema.records import Record, Records, Table
from ..schema.result import objects
from ..schema.text import tr
from . import shapes

#: Half the length of a line that stands for an endless one: it is 0.02 dB short at 200 m.
ENDLESS = 30_000.0
#: Typical sections are laid out this far apart, out of each other's earshot.
APART = 3 * ENDLESS
MOST_SECTIONS = 1000
#: How far out a typical section looks for compliance.
_FARTHEST = 2000.0
_SQUARE = math.cos(math.radians(10))
_SHORTEST_SIDE = 10.0


@dataclass(frozen=True)
class Section:
    name: Any
    cut: Cut
    chainage: float
    #: The sides that it reports: each one's word, and the sign of its offsets.
    sides: Sequence[tuple[str | None, int]]
    #: Of a typical section: the form, height and width that it stands for.
    facts: Mapping[Field, Any] = field(default_factory=dict)
    #: Of a typical section of several lines: the same, seen towards its other side.
    turned: Section | None = None


@dataclass(frozen=True)
class EndlessLine:
    """A road or a track in the open air, as a typical section meets it."""

    name: Any
    line: SourceLine
    form: Form
    #: At the first vertex of the feature that it stands for.
    chainage: float

    @property
    def y(self) -> float:
        return float(self.line.xy[0, 1])


def alike_stretches(table: Table) -> list[list[int]]:
    """The rows of each traffic section and form of a prepared route; of other layers, each row."""
    names = [field.name for field in (inputs.ID, inputs.FORM, inputs.WIDTH, inputs.ELEV)]
    if not {*names, inputs.SECTION.name, inputs.DERIVED.name} <= set(table.headings):
        return [[row] for row in range(len(table.rows))]
    *keys, elev = (table.column(list(table.headings).index(name)) for name in names)
    alike: dict[Any, list[int]] = {}
    for row, key in enumerate(zip(*keys)):
        alike.setdefault(key, []).append(row)
    return [sorted(rows, key=lambda row: float(elev[row] or 0)) for rows in alike.values()]


def typical_rows(table: Table) -> list[int]:
    """Of each lot of `alike_stretches`, the one of median height."""
    lengths, chosen = np.nan_to_num(shapely.length(objects(table.shapes or ()))), []
    for rows in alike_stretches(table):
        reached = np.cumsum(lengths[rows])
        chosen.append(rows[int(np.searchsorted(reached, reached[-1] / 2))])
    return chosen


def typical_stretches(table: Table) -> Table:
    """Of a prepared route: for each traffic section and form, the stretch of median height."""
    return table.take(typical_rows(table))


def refuse_too_many(table: Table, sections: int) -> None:
    if sections > MOST_SECTIONS:
        text = tr(
            "{layer} has over {limit} features, each a typical section. Select a few, or draw a LINE."
        )
        raise InputError(text.format(layer=table.title, limit=MOST_SECTIONS))


def endless(table: Table, before: int) -> Table:
    """Each feature as a straight line, out of earshot of the others and of ``before`` more."""
    refuse_too_many(table, len(table.rows))
    places = APART * (before + np.arange(len(table.rows)))
    return replace(
        table,
        shapes=[shapely.LineString([(-ENDLESS, y), (ENDLESS, y)]) for y in places],
        drawn=table.shapes,
    )


def endless_lines(
    alignment: Alignment, ids: Sequence[Any], among: Bools | bool = True
) -> list[EndlessLine]:
    """The lines of some segments that were laid out as endless; a tunnel gives none."""
    lines, segments = alignment.lines, alignment.segments
    firsts = [line.chain0 for line in lines]
    for n, (before, line) in enumerate(zip(lines, lines[1:]), 1):
        # The chainage runs on through the parts that one feature has in several sections.
        if abs(before.chain0 + before.stations[-1] - line.chain0) < 0.01:
            firsts[n] = firsts[n - 1]
    x = alignment.ends[..., 0]
    met = np.flatnonzero(alignment.open & among & (x.min(axis=1) <= 0) & (x.max(axis=1) > 0))
    return [
        EndlessLine(ids[lines[n].source], lines[n], Form(form), firsts[n])
        for n, form in sorted(zip(segments.line[met].tolist(), segments.form[met].tolist()))
    ]


def typical_sections(
    alignment: Alignment, ids: Sequence[Any], among: Bools | bool = True
) -> list[Section]:
    """Across some segments of lines made by `endless`; a tunnel has none."""
    return sections_across(endless_lines(alignment, ids, among))


def sections_across(lines: Sequence[EndlessLine]) -> list[Section]:
    """One section for each lot of endless lines that lie side by side."""
    lots: dict[int, list[EndlessLine]] = {}
    for line in lines:
        lots.setdefault(round(line.y / APART), []).append(line)
    return [
        replace(_towards(lot, 1), turned=_towards(lot, -1) if _is_lopsided(lot) else None)
        for _, lot in sorted(lots.items())
    ]


def _is_lopsided(lot: Sequence[EndlessLine]) -> bool:
    return len(lot) > 1 or lot[0].line.profile.left_share != 0.5


def _towards(lot: Sequence[EndlessLine], side: int) -> Section:
    """Distances count from the outer track, or else from the middle of the widest carriageways."""
    if not any(one.line.profile.screens_itself for one in lot):
        main = [max(lot, key=lambda one: side * one.y)]
    else:
        widest = max(one.line.profile.width for one in lot)
        main = [one for one in lot if one.line.profile.width == widest]
    y = (min(one.y for one in main) + max(one.y for one in main)) / 2
    lead = min(main, key=lambda one: round(abs(one.y - y), 1))
    ahead, behind = (
        max(way * (one.y - y) + one.line.profile.width / 2 for one in lot) for way in (side, -side)
    )
    names = list(dict.fromkeys(one.name for one in lot))
    return Section(
        names[0] if len(names) == 1 else " + ".join(map(str, names)),
        Cut(np.array([0.0, y]), np.array([0.0, side]), -behind - 20, _FARTHEST),
        lead.chainage,
        [(None, 1)],
        {
            inputs.FORM: "trough" if lead.line.profile.upright else lead.form.name.lower(),
            inputs.ELEV: lead.line.profile.elev,
            # Half of it reaches the outermost edge on this side.
            inputs.WIDTH: round(2 * ahead, 2) if lead.line.profile.width else None,
        },
    )


def drawn_sections(
    table: Table, alignments: Sequence[Alignment], sources: Shapes, least: float, log: Log
) -> list[Section]:
    """Each line runs straight from its first vertex to its last, and at least ``least`` from the source."""
    records = Records(table, (), log)
    sections = [
        _drawn(record, parts, alignments, sources, least)
        for record in records
        if (parts := shapes.lines(record))
    ]
    if not 0 < len(sections) <= MOST_SECTIONS:
        raise InputError(
            tr("{layer} must have from 1 to {limit} lines.").format(
                layer=table.title, limit=MOST_SECTIONS
            )
        )
    return sections


def _drawn(
    record: Record, parts: list[Any], alignments: Sequence[Alignment], sources: Shapes, least: float
) -> Section:
    start, step = parts[0][0, :2], parts[-1][-1, :2] - parts[0][0, :2]
    length = math.hypot(*step)
    cut = Cut(start, step / max(length, 1e-9), -1.0, length + 1.0)
    chainage, sign = math.nan, 1
    for alignment in alignments:
        segment, offset, _ = cut.crossings(alignment.ends)
        if alignment.open[segment].any():
            # Of several crossings, the one nearest their middle.
            segment, offset = segment[alignment.open[segment]], offset[alignment.open[segment]]
            pick = np.argmin(np.abs(offset - offset.mean()).round(3))
            at, feet = offset[pick], alignment.feet(cut.at(offset[[pick]] + 1), segment[[pick]])
            chainage, sign = (
                float(alignment.feet(cut.at(offset[[pick]]), segment[[pick]]).chainage[0]),
                1 if feet.left[0] else -1,
            )
            if feet.distance[0] < _SQUARE:
                record.warn(
                    tr(
                        "lines that are not square to the source have their distances along the line."
                    )
                )
            break
    else:
        if alignments or not length:
            raise InputError(
                tr("{place}: the line crosses no road or track in the open air.").format(
                    place=record.place
                )
            )
        nearest = sources[np.argmin(shapely.distance(sources, cut.line))]
        at = float((shapely.get_coordinates(nearest.centroid)[0] - start) @ cut.direction)
    right, left = (at, length - at)[::sign]
    sides = [
        (word, way)
        for word, way, size in (("left", 1, left), ("right", -1, right))
        if size >= min(_SHORTEST_SIDE, max(left, right))
    ]
    reach = [
        max(size, least) if size >= min(_SHORTEST_SIDE, max(left, right)) else 20.0
        for size in (right, left)
    ]
    return Section(
        record.id,
        Cut(cut.at(np.array([at]))[0], sign * cut.direction, -reach[0], reach[1]),
        chainage,
        sides,
    )
