"""Footprints from a drawing's closed outlines, nearly closed ones and loose lines."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np
import shapely

from ....geometry.arrays import Ints, Shapes, least
from ....reading.shapes import CLOSING_GAP
from ....schema.result import objects

#: In square metres: a smaller outline is a pillar or a symbol.
SMALLEST = 2.0


def outlines_of(shapes: Shapes) -> tuple[Shapes, Shapes]:
    """The footprints, and the lines that are part of none."""
    parts = shapely.get_parts(shapely.force_2d(shapes))
    kind = shapely.get_type_id(parts)
    lines = parts[(kind == 1) & (shapely.length(parts) > 0)]
    gap = shapely.distance(shapely.get_point(lines, 0), shapely.get_point(lines, -1))
    closed = (
        (gap <= CLOSING_GAP)
        & (shapely.get_num_points(lines) > 3)
        & (shapely.length(lines) > 8 * gap)
    )
    xy, owner = shapely.get_coordinates(lines[closed], return_index=True)
    # A last vertex that only just misses the first is the first.
    inner = np.append(owner[1:] == owner[:-1], False)[: len(owner)]
    rings = shapely.linearrings(xy[inner], indices=owner[inner]) if len(xy) else objects(())
    whole = _valid(np.concatenate([objects(shapely.polygons(rings)), parts[kind == 3]]))
    faces, left = _from_loose(lines[~closed], whole)
    return _once_each(np.concatenate([whole, faces])), left


def _valid(shapes: Shapes) -> Shapes:
    broken = ~shapely.is_valid(shapes)
    mended = shapely.get_parts(shapely.get_parts(shapely.make_valid(shapes[broken])))
    shapes = np.concatenate([shapes[~broken], mended[shapely.get_type_id(mended) == 3]])
    return np.asarray(shapes[shapely.area(shapes) >= SMALLEST])


def _once_each(shapes: Shapes) -> Shapes:
    """A hatch repeats its outline."""
    first, second = shapely.STRtree(shapes).query(shapes)
    area = shapely.area(shapes)
    alike = (first < second) & (np.abs(area[first] - area[second]) < 0.05 * area[first])
    first, second = first[alike], second[alike]
    same = shapely.area(shapely.intersection(shapes[first], shapes[second])) > 0.95 * area[first]
    return np.delete(shapes, second[same])


def clusters(count: int, first: Ints, second: Ints) -> Iterator[Ints]:
    """The members of each set that these pairs join."""
    label = np.arange(count)
    while (label[first] != label[second]).any():
        np.minimum.at(label, first, label[second])
        np.minimum.at(label, second, label[first])
        label = label[label]
    order = np.argsort(label, kind="stable")
    yield from np.split(order, np.flatnonzero(np.diff(label[order])) + 1) if count else ()


def _from_loose(lines: Shapes, whole: Shapes) -> tuple[Shapes, Shapes]:
    """An annex is often three lines against a house's wall, so those walls take part."""
    if not len(lines):
        return objects(()), lines
    walls = shapely.get_exterior_ring(whole)
    walls = walls[np.unique(shapely.STRtree(walls).query(_boxes(lines))[1])]
    every = np.concatenate([lines, walls])
    bridges = _bridges(every, len(lines))
    every = np.concatenate([every, bridges])
    faces = []
    for own in clusters(len(every), *shapely.STRtree(every).query(every, predicate="intersects")):
        if own[0] < len(lines) and len(own) > 1:
            faces += list(shapely.polygonize([shapely.union_all(every[own], grid_size=1e-3)]).geoms)
    made = _valid(objects(faces))
    inside = shapely.STRtree(whole).query(shapely.point_on_surface(made), predicate="within")[0]
    made = np.delete(made, inside)
    middles = shapely.line_interpolate_point(lines, 0.5, normalized=True)
    used = shapely.STRtree(np.concatenate([made, whole])).query_nearest(middles, 0.1)[0]
    return made, np.delete(lines, used)


def _boxes(shapes: Shapes) -> Shapes:
    return np.asarray(
        shapely.box(*(shapely.bounds(shapes) + CLOSING_GAP * np.array([-1, -1, 1, 1])).T)
    )


def _bridges(lines: Shapes, loose: int) -> Shapes:
    """From each end of the ``loose`` lines to the nearest other line, and a little through it."""
    ends = np.concatenate([shapely.get_point(lines[:loose], end) for end in (0, -1)])
    end, other = shapely.STRtree(lines).query(_boxes(ends))
    end, other = end[other != end % loose], other[other != end % loose]
    apart = shapely.distance(ends[end], lines[other])
    pick = least(apart, end)
    pick = pick[(apart[pick] > 0) & (apart[pick] <= CLOSING_GAP)]
    links = shapely.shortest_line(ends[end[pick]], lines[other[pick]])
    xy = shapely.get_coordinates(links).reshape(-1, 2, 2)
    xy[:, 1] += (xy[:, 1] - xy[:, 0]) * (0.003 / apart[pick])[:, None]
    return objects(shapely.linestrings(xy))
