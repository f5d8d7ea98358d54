"""Usable geometry from what a layer holds."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
import shapely

from ..geometry.arrays import Floats, Ints, Shapes
from ..schema.records import Record
from ..schema.result import objects
from ..schema.text import tr

_POINT, _LINE, _POLYGON = 0, 1, 2
_SMALLEST_AREA = 1.0
_SHORTEST_STEP = 1e-3
#: An outline whose ends are this near was meant to be closed.
CLOSING_GAP = 0.5


def _parts(shape: shapely.Geometry | None, dimension: int) -> list[shapely.Geometry]:
    if shape is None or shape.is_empty:
        return []
    if hasattr(shape, "geoms"):
        return [part for member in shape.geoms for part in _parts(member, dimension)]
    return [shape] if shapely.get_dimensions(shape) == dimension else []


def _skip(record: Record) -> None:
    record.warn(tr("features with an empty geometry, or one of no size, take no part."))


def polygons(records: Sequence[Record]) -> tuple[Ints, Shapes]:
    """The rows that have an area, and their valid plan shapes. Closed lines count as outlines."""
    shapes = shapely.force_2d(objects(record.shape for record in records))
    for row in np.flatnonzero(~shapely.is_valid(shapes) | (shapely.get_type_id(shapes) != 3)):
        shapes[row] = _repaired(records[row], shapes[row])
    usable = shapely.area(shapes) >= _SMALLEST_AREA
    for row in np.flatnonzero(~usable):
        _skip(records[row])
    return np.flatnonzero(usable), shapes[usable]


def _repaired(record: Record, shape: shapely.Geometry | None) -> shapely.Geometry:
    parts = _parts(shape, _POLYGON) or [
        _closed(line)
        for line in _parts(shape, _LINE)
        if len(line.coords) > 3
        and math.dist(line.coords[0][:2], line.coords[-1][:2]) <= CLOSING_GAP
    ]
    if not all(part.is_valid for part in parts):
        record.warn(tr("invalid polygons were repaired."))
        parts = [piece for part in parts for piece in _parts(shapely.make_valid(part), _POLYGON)]
    return shapely.union_all(parts)


def _closed(line: shapely.LineString) -> shapely.Polygon:
    """A last vertex that only just misses the first is the first."""
    return shapely.Polygon(line.coords[:-1])


def lines(record: Record) -> list[Floats]:
    """The vertices (x, y, z) of each part that has a length; z is NaN where there is none.

    A part that goes on from the end of the one before is joined to it.
    """
    rings = [ring for part in _parts(record.shape, _POLYGON) for ring in shapely.get_rings(part)]
    parts: list[Floats] = []
    for part in _parts(record.shape, _LINE) + rings:
        xyz = shapely.get_coordinates(part, include_z=True)
        moves = np.hypot(*np.diff(xyz[:, :2], axis=0).T) > _SHORTEST_STEP
        if not moves.any():
            continue
        xyz = xyz[np.append(True, moves)]
        if parts and _goes_on(parts[-1], xyz):
            xyz = np.concatenate([parts.pop(), xyz[1:]])
        parts.append(xyz)
    if not parts:
        _skip(record)
    return parts


def _goes_on(before: Floats, after: Floats) -> bool:
    """Not from or into a ring, nor straight back, as a repeated line does."""

    def same(first: Floats, second: Floats) -> bool:
        return not (np.abs(first - second) > _SHORTEST_STEP).any()

    return same(before[-1], after[0]) and not (
        same(before[0], before[-1]) or same(after[0], after[-1]) or same(before[-2], after[1])
    )


def points(record: Record) -> Floats:
    """The (x, y, z) of each point of a feature."""
    return np.asarray(shapely.get_coordinates(_parts(record.shape, _POINT), include_z=True))


def repeated(shapes: Shapes) -> Ints:
    """For each shape, the first that is the same to a centimetre, whichever way it was drawn."""
    snapped = shapely.transform(shapes, lambda xy: np.round(xy, 2) + 0.0)
    first: dict[bytes, int] = {}
    keys = shapely.to_wkb(shapely.normalize(snapped), output_dimension=2)
    return np.array([first.setdefault(key, row) for row, key in enumerate(keys)], dtype=int)


def any_shape(record: Record) -> shapely.Geometry | None:
    """A feature's areas, or else its lines, or else its points, in plan."""
    if _parts(record.shape, _POLYGON):
        return next(iter(polygons([record])[1]), None)
    if _parts(record.shape, _LINE):
        return shapely.MultiLineString([xyz[:, :2] for xyz in lines(record)]) or None
    if not len(places := points(record)):
        _skip(record)
        return None
    return shapely.MultiPoint(places[:, :2])
