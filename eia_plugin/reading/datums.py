"""Whether footprints come from a Chinese web map, as the houses that lie on the road tell."""

from __future__ import annotations

from collections.abc import Callable
from contextlib import suppress

import numpy as np
import shapely

from ..geometry.arrays import Floats, Shapes
from ..methods.web_datums import WEB_DATUMS
from ..schema.fields.inputs import WIDTH
from ..schema.guessing.questions import Question, Sign
from ..schema.log import Log
from ..schema.parsing.headings import fields_named
from ..schema.parsing.values import UnreadableError, read_value
from ..schema.result import objects
from ..schema.table import Table
from ..schema.text import later, tr
from .osm_tags import is_underground

AS_STATED = "wgs84"
DATUM = Question(
    "datum",
    later("The datum of the buildings"),
    {
        AS_STATED: later("As the layer's CRS says"),
        "gcj02": later("GCJ-02 (Amap, Tencent)"),
        "bd09": later("BD-09 (Baidu)"),
    },
)
#: Buildings within so many metres of a line are beside it.
_BESIDE = 200.0
#: A new road may well take one or two houses.
_FEW = 3
#: Of a line that gives no width.
_NARROWEST = 7.0
#: So many buildings are looked at.
_SAMPLE = 20_000


def guess_datum(
    buildings: Table, lines: list[Table], shift: Callable[[Floats, str], Floats | None], log: Log
) -> str:
    """One of `DATUM`'s words. Only the analyst's answer moves the buildings.

    ``shift`` gives the metres by which a datum would move some places; None where it cannot apply.
    """
    ways = [
        (shape, width)
        for table in lines
        for shape, width, below in zip(table.shapes or (), _widths(table), is_underground(table))
        if shape is not None and not below and shapely.get_dimensions(shape) == 1
    ]
    drawn, reach = [shape for shape, _ in ways], np.array([width / 2 for _, width in ways])
    every = objects(s for s in buildings.shapes or () if s is not None and not s.is_empty)
    footprints, tree = every[:: len(every) // _SAMPLE + 1], shapely.STRtree(drawn)
    crossed, beside = _crossed_and_beside(footprints, tree, reach)
    signs, middles = [], shapely.get_coordinates(shapely.centroid(footprints))
    for word in WEB_DATUMS if drawn and (len(crossed) >= _FEW or beside < _FEW) else ():
        if (moves := shift(middles, word)) is None:
            break
        after, beside_after = _crossed_and_beside(_moved(footprints, moves), tree, reach)
        if 4 * len(after) <= len(crossed) and beside_after >= max(beside / 2, 2 * _FEW):
            text = tr(
                "{crossed} buildings lie on the road or track, and {beside} within 200 m of it. "
                "Converted from {datum}, {after} would lie on it, and {beside_after} so near."
            )
            counts = {"beside": beside, "beside_after": beside_after, "after": len(after)}
            said = text.format(crossed=len(crossed), datum=word, **counts)
            signs.append(Sign([word], said))
    place = footprints[crossed[0]] if len(crossed) else None
    if signs or log.guesses.answers.get(DATUM.name):
        stated = Sign(AS_STATED, tr("The layer names no web map's datum."))
        return log.guess(DATUM, "", [stated, *signs], AS_STATED, layer=buildings.title, shape=place)
    if len(crossed) >= max(_FEW, beside / 10):
        text = tr(
            "{count} buildings lie on the road or track. Remove those that will be pulled down. If "
            "they come from a Chinese web map, give DATUM."
        )
        log.warn(text.format(count=len(crossed)), buildings.title, shape=place)
    return AS_STATED


def _widths(lines: Table) -> list[float]:
    """Each line's width in metres, as far as its layer plainly gives it."""
    widths = [_NARROWEST] * len(lines.rows)
    for index, heading in enumerate(lines.headings):
        for row, cell in enumerate(lines.column(index) if fields_named(heading, (WIDTH,)) else ()):
            with suppress(UnreadableError):
                widths[row] = read_value(cell, WIDTH, lambda _: None) or widths[row]
    return widths


def _crossed_and_beside(
    footprints: Shapes, lines: shapely.STRtree, reach: Floats
) -> tuple[list[int], int]:
    """The footprints that reach into a line's half width, in metres; and how many are beside one."""
    if not len(footprints) or not len(lines):
        return [], 0
    (near, line), distance = lines.query_nearest(footprints, _BESIDE, True, all_matches=False)
    return sorted(near[distance < reach[line]].tolist()), len(near)


def _moved(footprints: Shapes, moves: Floats) -> Shapes:
    steps = np.repeat(moves, shapely.get_num_coordinates(footprints), axis=0)
    return np.asarray(shapely.transform(footprints, lambda xy: xy + steps))
