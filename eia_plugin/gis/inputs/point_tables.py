"""A table whose rows have coordinates, as a layer of points."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from statistics import median
from typing import Any

from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry, QgsPointXY, QgsWkbTypes

from ...reading.route.stake_lines import HEADINGS, stake_lines
from ...schema.fields.inputs import NAME
from ...schema.guessing.questions import Sign
from ...schema.log import Log
from ...schema.parsing.coordinates import are_degrees, read_places
from ...schema.parsing.values import as_text
from ...schema.table import Table
from ..compat import new_field
from ..frame import Extent
from .reader import Layout
from .zones import in_crs

#: How many points of a table, and shapes of a layer, show how near the two lie.
_SAMPLED, _SAMPLED_SHAPES = 20, 2000


def as_points(
    table: Table,
    near: Extent | None,
    log: Log,
    signs: Sequence[Sign] = (),
    others: Sequence[QgsGeometry] = (),
) -> Table:
    """In CGCS2000 if they are degrees; else with no CRS, so that they take the other layers'.

    The ``signs``, and the shapes of the layer that is ``near``, help to tell which axis is north.
    """

    def distance(xy: Any) -> float:
        shapes = [
            shape for shape in others[:: len(others) // _SAMPLED_SHAPES + 1] if not shape.isEmpty()
        ]
        points = (
            QgsGeometry.fromPointXY(QgsPointXY(*own))
            for own in xy[:: len(xy) // _SAMPLED + 1].tolist()
        )
        return median(min(map(point.distance, shapes), default=0.0) for point in points)

    centre = (near.box.center().x(), near.box.center().y()) if near else None
    xy = read_places(table, centre, log, signs, distance if others else None)
    crs = QgsCoordinateReferenceSystem("EPSG:4490" if are_degrees(xy) else "")
    points = [
        QgsGeometry.fromPointXY(QgsPointXY(x, y)) if x + y == x + y else QgsGeometry()
        for x, y in xy.tolist()
    ]
    table = typed(table)
    layout = Layout(table.layout.fields, crs, QgsWkbTypes.Type.Point, tabled=True)
    placed = replace(table, originals=points, layout=layout)
    return in_crs(placed, near.crs, log) if near and "tmerc" in near.crs.toProj() else placed


def typed(table: Table) -> Table:
    """A sheet with fields, as a layer has: of numbers where all its cells are, and else of text."""
    if table.layout:
        return table
    numeric = [
        all(type(cell) in (int, float, type(None)) for cell in table.column(index))
        for index in range(len(table.headings))
    ]
    fields = [new_field(h, float if plain else str) for h, plain in zip(table.headings, numeric)]
    rows = [
        [cell if plain or cell is None else as_text(cell) for cell, plain in zip(row, numeric)]
        for row in table.rows
    ]
    layout = Layout(fields, QgsCoordinateReferenceSystem(), QgsWkbTypes.Type.NoGeometry)
    return replace(table, rows=rows, layout=layout)


def as_lines(stakes: Table, log: Log) -> Table:
    """The centrelines through a stake table that `as_points` has placed."""
    points = stakes.originals or []
    lines = stake_lines(stakes, [not point.isNull() for point in points], log)
    # Lines with no names of their own could be taken for pieces of one route.
    headings = [*HEADINGS, *[NAME.name] * (len(lines) > 1)]
    fields = [new_field(name, kind) for name, kind in zip(headings, (str, float, str, str))]
    return Table(
        stakes.title,
        headings,
        [[*values, values[0]][: len(headings)] for values, _ in lines],
        range(1, len(lines) + 1),
        layout=Layout(fields, stakes.layout.crs, QgsWkbTypes.Type.LineString, tabled=True),
        originals=[
            QgsGeometry.fromPolylineXY([points[n].asPoint() for n in rows]) for _, rows in lines
        ],
    )
