"""Outlines round the groups of buildings in a corridor, to stand for protected targets."""

from __future__ import annotations

from collections import Counter
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np
import shapely

from ...geometry.arrays import Ints, Shapes
from ...geometry.clusters import clusters
from ...reading.buildings import BuildingLayer, read_buildings
from ...reading.receptors import within_corridor
from ...reading.row_matching import is_project
from ...reading.uses import use_by_name
from ...schema.field import Kind
from ...schema.fields import inputs
from ...schema.fields import targets as fields
from ...schema.fields.monitoring import SITE
from ...schema.fields.tracks import TRACK
from ...schema.legends import Legend
from ...schema.log import Log
from ...schema.parsing.values import prefix_of, write_chainage
from ...schema.records import Record, Records, Table, derived_note
from ...schema.result import Result, columns_of, objects
from ...schema.text import tr
from .receptors import project_shapes

#: An outline keeps this many metres outside its buildings.
_MARGIN = 3.0
_SITE = replace(SITE, kind=Kind.TEXT)
FOUND_FIELDS = (*fields.TARGET_FIELDS, fields.BUILDING_COUNT, inputs.DERIVED)


def find_targets(buildings: Table, sources: Table, gap: float, corridor: float, log: Log) -> Result:
    """Buildings no more than ``gap`` apart are one group, unless they have different names."""
    layer = read_buildings(buildings, log)
    chosen = within_corridor(layer, project_shapes(sources, log), corridor)
    places = Records(layer.records.table, [inputs.PLACE], log)
    names = objects(layer.records[row][inputs.NAME] or "" for row in layer.rows[chosen])
    labels = objects(places[row][inputs.PLACE] or "" for row in layer.rows[chosen])
    group = clusters(layer.buildings.shapes[chosen], gap, names)
    lines = Records(
        sources, (inputs.CHAIN0, inputs.PREFIX, inputs.PROJECT, TRACK), log, whole=TRACK
    )
    own = [line for line in list(filter(is_project, lines)) or lines if line.shape is not None]
    found = []
    for number in range(group.max() + 1):
        members = np.flatnonzero(group == number)
        chainage, where = _place(layer.buildings.shapes[chosen[members]], own)
        name = _commonest(names[members]) or _commonest(labels[members])
        found.append((chainage, name, where, chosen[members]))
    found.sort(key=lambda target: target[0])
    counts, rows = Counter(name for _, name, _, _ in found), []
    for number, (_, name, where, members) in enumerate(found, 1):
        households = layer.households[members]
        use = "residential" if np.nansum(households) else use_by_name(name)
        rows.append(
            {
                inputs.ID: number,
                fields.TARGET_NAME: name
                if name and counts[name] == 1
                else f"{name} {where}".strip(),
                fields.USE: use,
                # It is guessed again once the target is renamed, or gets households.
                inputs.DERIVED: derived_note({fields.USE: use}),
                inputs.HOUSEHOLDS: None if np.isnan(households).all() else np.nansum(households),
                fields.BUILDING_COUNT: len(members),
            }
        )
    log.note(
        tr("{count} targets were found. Check their names, and give their households.").format(
            count=len(rows)
        )
    )
    columns = columns_of(rows, FOUND_FIELDS)
    # An empty column of ids would be made for whole numbers, and sites are named N1.
    columns[_SITE] = columns.pop(SITE)
    outlines = _outlines(layer, [members for *_, members in found], gap)
    legend = Legend(colour="#f4a582", opacity=0.5)
    return Result("targets", columns, buildings, shapes=outlines, legend=legend)


def _commonest(names: Sequence[str] | Any) -> str:
    return next((name for name, _ in Counter(filter(None, names)).most_common(1)), "")


def _place(footprints: Shapes, lines: Sequence[Record]) -> tuple[float, str]:
    """The chainage abreast of a group's middle; and that in words, with its side."""
    middle = shapely.geometrycollections(footprints).centroid
    line = lines[int(np.argmin(shapely.distance(objects(each.shape for each in lines), middle)))]
    if shapely.get_dimensions(line.shape) != 1:
        return 0.0, tr("Beside source {id}").format(id=line.id)
    at, start = line.shape.project(middle), line.values.get(inputs.CHAIN0, 0.0)
    ahead = shapely.line_interpolate_point(line.shape, [max(at - 0.1, 0), at + 0.1])
    left = shapely.LinearRing([*shapely.get_coordinates(ahead), middle.coords[0][:2]]).is_ccw
    stake = write_chainage(round(start + at, -1), line[inputs.PREFIX] or prefix_of(start))
    return start + at, (tr("{stake} left") if left else tr("{stake} right")).format(stake=stake)


def _outlines(layer: BuildingLayer, groups: Sequence[Ints], gap: float) -> Shapes:
    """Each hugs its buildings, and holds no other sensitive building and no other outline."""
    shapes, outlines = layer.buildings.shapes, list[Any]()
    for members in groups:
        reach = gap / 2 + _MARGIN
        grown = shapely.union_all(shapely.buffer(shapes[members], reach, join_style="mitre"))
        outline = grown.buffer(_MARGIN - reach, join_style="mitre").simplify(0.2)
        met = layer.buildings.tree.query(outline, predicate="intersects")
        strangers = shapes[np.setdiff1d(met[layer.sensitive[met]], members)]
        earlier = [other for other in outlines if other.intersects(outline)]
        own = shapely.union_all(shapes[members]).union(
            shapely.union_all(shapely.buffer(layer.middles[members], 0.2))
        )
        outlines.append(outline.difference(shapely.union_all([*strangers, *earlier])).union(own))
    return objects(outlines)
