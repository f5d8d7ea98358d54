"""Where point sources stand: at a point, or anywhere on a site or along a line."""

from __future__ import annotations

import math
from collections.abc import Sequence

import numpy as np
import shapely

from .arrays import Floats, Ints, Shapes
from .rays.accuracy import STANDARD, Accuracy

#: It keeps this far inside its site, and so inside a hoarding on the site's edge.
_INSET = 0.02


class Places:
    """Each place has a source and a share of it. A roaming source's nearest place is its shape."""

    def __init__(
        self, shapes: Sequence[shapely.Geometry | None], spread: bool, accuracy: Accuracy = STANDARD
    ) -> None:
        self.shapes: Shapes = np.array([_inside(shape) for shape in shapes], dtype=object)
        parts = [_places(shape, spread, accuracy.spread_points) for shape in self.shapes]
        self._places = np.array([place for places, _ in parts for place in places], dtype=object)
        self.source = np.repeat(np.arange(len(parts)), [len(places) for places, _ in parts])
        self.share = np.array([share for _, share in parts])[self.source]
        self._tree = shapely.STRtree(self._places)
        self._roams = shapely.get_dimensions(self._places) > 0
        self._xy = shapely.get_coordinates(shapely.centroid(self._places))

    def near(self, origins: Floats, radius: float) -> tuple[Ints, Ints, Floats]:
        """Position, place and its point, for the pairs within a radius; in order."""
        position, place = self._tree.query(
            shapely.box(*(origins - radius).T, *(origins + radius).T)
        )
        order = np.lexsort((place, position))
        position, place = position[order], place[order]
        xy, roams = self._xy[place], self._roams[place]
        xy[roams] = _nearest(self._places[place[roams]], origins[position[roams]])
        kept = np.hypot(*(xy - origins[position]).T) <= radius
        return position[kept], place[kept], xy[kept]

    def nearest(self, xy: Floats, source: Ints) -> Floats:
        return _nearest(self.shapes[source], xy)


def _nearest(shapes: Shapes, xy: Floats) -> Floats:
    return np.asarray(
        shapely.get_coordinates(shapely.shortest_line(shapes, shapely.points(xy)))[::2]
    )


def _inside(shape: shapely.Geometry | None) -> shapely.Geometry | None:
    if shape is None or not shape.area:
        return shape
    inner = shape.buffer(-_INSET, join_style="mitre")
    return shape.centroid if inner.is_empty else inner


def _places(
    shape: shapely.Geometry | None, spread: bool, count: int
) -> tuple[list[shapely.Geometry], float]:
    if shape is None or shape.is_empty:
        return [], 0.0
    if shapely.get_dimensions(shape) == 0:
        return list(shapely.get_parts(shape)), 1.0
    if not spread:
        return [shape], 1.0
    shares = (np.arange(count) + 0.5) / count
    points = (
        _grid(shape, count) if shape.area else shapely.line_interpolate_point(shape, shares, True)
    )
    return list(points), 1 / len(points)


def _grid(area: shapely.Geometry, points: int) -> Shapes:
    """Points evenly over an area, in rows along its smallest rectangle."""
    corner, first, _, second = shapely.get_coordinates(shapely.oriented_envelope(area))[:4]
    step, sides = math.sqrt(area.area / points), (first - corner, second - corner)
    counts = [int(np.clip(round(math.hypot(*side) / step), 1, 1000)) for side in sides]
    u, v = np.meshgrid(*((np.arange(count) + 0.5) / count for count in counts))
    xy = corner + u.reshape(-1, 1) * sides[0] + v.reshape(-1, 1) * sides[1]
    xy = xy[shapely.contains_xy(area, *xy.T)]
    return (
        np.asarray(shapely.points(xy))
        if len(xy)
        else np.array([area.representative_point()], dtype=object)
    )
