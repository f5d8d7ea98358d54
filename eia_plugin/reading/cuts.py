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
from ..geometry.scene import Form
from ..schema.field import Field
from ..schema.fields import inputs
from ..schema.log import InputError, Log
from ..schema.records import Record, Records, Table
from ..schema.result import objects
from ..schema.text import tr
from . import shapes

#: Half the length of a line that stands for an endless one: it is 0.02 dB short at 200 m.
ENDLESS = 30_000.0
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


def typical_stretches(table: Table) -> Table:
    """Of a prepared route: for each traffic section and form, the stretch of median height."""
    names = [field.name for field in (inputs.ID, inputs.FORM, inputs.WIDTH, inputs.ELEV)]
    if not {*names, inputs.SECTION.name, inputs.DERIVED.name} <= set(table.headings):
        return table
    *keys, elev = (table.column(list(table.headings).index(name)) for name in names)
    alike: dict[Any, list[int]] = {}
    for row, key in enumerate(zip(*keys)):
        alike.setdefault(key, []).append(row)
    lengths, chosen = np.nan_to_num(shapely.length(objects(table.shapes or ()))), []
    for rows in alike.values():
        rows.sort(key=lambda row: float(elev[row] or 0))
        reached = np.cumsum(lengths[rows])
        chosen.append(rows[int(np.searchsorted(reached, reached[-1] / 2))])
    return table.take(chosen)


def endless(table: Table, before: int) -> Table:
    """Each feature as a straight line, out of earshot of the others and of ``before`` more."""
    if len(table.rows) > MOST_SECTIONS:
        text = tr(
            "{layer} has over {limit} features, each a typical section. Select a few, or draw a LINE."
        )
        raise InputError(text.format(layer=table.title, limit=MOST_SECTIONS))
    places = 3 * ENDLESS * (before + np.arange(len(table.rows)))
    return replace(
        table,
        shapes=[shapely.LineString([(-ENDLESS, y), (ENDLESS, y)]) for y in places],
        drawn=table.shapes,
    )


def typical_sections(
    alignment: Alignment, ids: Sequence[Any], among: Bools | bool = True
) -> list[Section]:
    """Across some segments of lines made by `endless`; a tunnel has none."""
    heard = np.unique(alignment.segments.line[alignment.open & among])
    forms = {
        alignment.lines[n].xy[0, 1]: Form(f)
        for n, f in zip(alignment.segments.line, alignment.segments.form)
    }
    lines = {float(line.xy[0, 1]): line for line in (alignment.lines[n] for n in heard[::-1])}
    return [
        Section(
            ids[line.source],
            Cut(np.array([0.0, y]), np.array([0.0, 1.0]), -line.profile.width / 2 - 20, _FARTHEST),
            line.chain0,
            [(None, 1)],
            {
                inputs.FORM: forms[y].name.lower(),
                inputs.ELEV: line.profile.elev,
                inputs.WIDTH: line.profile.width or None,
            },
        )
        for y, line in sorted(lines.items())
    ]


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
