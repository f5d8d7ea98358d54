"""The frame of a map sheet at a round scale."""

from __future__ import annotations

import shapely

from .arrays import Shapes

#: The map's width and height on paper, in millimetres.
FRAME = (190.0, 139.0)
_SCALES = [n * 10**power for power in range(2, 8) for n in (5, 10, 15, 20, 25, 30, 40)]
#: Metres round a target, which show the ends of its barrier; and beyond its line.
_MARGIN, _BEYOND = 60.0, 30.0
#: A line farther from a target than this many metres is not fitted into its sheet.
_FARTHEST_LINE = 400.0


def frame_of(shape: shapely.Geometry) -> tuple[shapely.Polygon, int]:
    """The smallest that holds a shape, north up; and the number of its scale."""
    west, south, east, north = shape.bounds
    needed = 1000 * max((east - west) / FRAME[0], (north - south) / FRAME[1])
    scale = next((scale for scale in _SCALES if scale >= needed), _SCALES[-1])
    x, y, (across, up) = (west + east) / 2, (south + north) / 2, (n * scale / 2000 for n in FRAME)
    return shapely.box(x - across, y - up, x + across, y + up), scale


def target_frame(outline: shapely.Geometry, lines: Shapes) -> tuple[shapely.Polygon, int]:
    """With the nearest piece of the lines."""
    shown = outline.buffer(_MARGIN)
    if len(lines) and (distance := shapely.distance(lines, outline)).min() < _FARTHEST_LINE:
        foot = shapely.get_point(shapely.shortest_line(lines[distance.argmin()], outline), 0)
        shown = shown.union(foot.buffer(_BEYOND))
    return frame_of(shown)
