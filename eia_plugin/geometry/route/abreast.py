"""The places at which buildings lie abreast of a line."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np
import shapely

from ..arrays import Floats, Ints, Shapes, least, ranges, select, stack
from .alignment import Alignment

#: A building that only touches the end of a segment's strip is not abreast of it.
_MARGIN = 1e-4
_NEARER = 0.01


@dataclass(frozen=True)
class Places:
    """Points of shapes, each with the segment that it is measured from."""

    shape: Ints
    segment: Ints
    xy: Floats
    distance: Floats


def places_abreast(
    shapes: Shapes, alignment: Alignment, track: Ints, reach: float, kinks: Sequence[float]
) -> Places:
    """Every place within reach at which a level that varies along a line can be highest.

    Those are the corners of what lies square to each segment, the points where an outline is at
    one of the distances ``kinks``, and the point nearest to each line. ``track`` numbers the line
    that each segment is part of. Points have only their nearest place.
    """
    bounds = shapely.bounds(shapes) + np.array([-reach, -reach, reach, reach])
    shape, segment = alignment.tree.query(shapely.box(*bounds.T))
    distance = shapely.distance(shapes[shape], alignment.shapes[segment])
    shape, segment, distance = (a[distance <= reach] for a in (shape, segment, distance))
    tracks = track.max() + 1
    pick = least(distance, shape * tracks + track[segment])
    links = shapely.shortest_line(shapes[shape[pick]], alignment.shapes[segment[pick]])
    nearest = Places(
        shape[pick], segment[pick], shapely.get_coordinates(links)[::2], distance[pick]
    )

    touching = distance == 0
    square = stack(
        [
            _on_outlines(shapes, shape, segment, alignment, reach, kinks),
            _under(shapes, shape[touching], segment[touching], alignment),
        ]
    )
    pair = np.searchsorted(
        nearest.shape * tracks + track[nearest.segment],
        square.shape * tracks + track[square.segment],
    )
    closest = np.full(len(pick), np.inf)
    np.minimum.at(closest, pair, square.distance)
    return stack([square, select(nearest, nearest.distance < closest - _NEARER)])


def _on_outlines(
    shapes: Shapes,
    shape: Ints,
    segment: Ints,
    alignment: Alignment,
    reach: float,
    kinks: Sequence[float],
) -> Places:
    parts, owner = shapely.get_parts(shapes, return_index=True)
    rings, part = shapely.get_rings(parts, return_index=True)
    corners, ring = shapely.get_coordinates(rings, return_index=True)
    edges = np.flatnonzero(ring[1:] == ring[:-1])
    counts = np.bincount(owner[part[ring[edges]]], minlength=len(shapes))
    pair, edge = ranges((np.cumsum(counts) - counts)[shape], counts[shape])
    shape, segment = shape[pair], segment[pair]
    start, step = corners[edges[edge]], np.diff(corners, axis=0)[edges[edge]]

    ahead, relative = alignment.segments.direction[segment], start - alignment.ends[segment, 0]
    length = np.diff(alignment.segments.along)[segment, 0]
    low, high = _within((relative * ahead).sum(1), (step * ahead).sum(1), _MARGIN, length - _MARGIN)
    aside, drift = (ahead[:, 0] * v[:, 1] - ahead[:, 1] * v[:, 0] for v in (relative, step))
    first, last = _within(aside, drift, -reach, reach)
    low, high = np.maximum(np.maximum(low, first), 0), np.minimum(np.minimum(high, last), 1)

    kept = np.flatnonzero(low <= high)
    rows, shares = [kept, kept], [low[kept], high[kept]]
    for offset in sorted({sign * kink for kink in kinks for sign in (1, -1)}):
        share, _ = _within(aside[kept], drift[kept], offset, offset)
        crosses = (share > low[kept]) & (share < high[kept])
        rows.append(kept[crosses])
        shares.append(share[crosses])
    row, share = np.concatenate(rows), np.concatenate(shares)
    xy = start[row] + share[:, None] * step[row]
    return Places(shape[row], segment[row], xy, np.abs(aside[row] + share * drift[row]))


def _within(
    start: Floats, step: Floats, low: Floats | float, high: Floats | float
) -> tuple[Floats, Floats]:
    """The range of t in which start + t·step lies from low to high."""
    step = np.where(np.abs(step) < 1e-12, 1e-12, step)
    ends = (low - start) / step, (high - start) / step
    return np.minimum(*ends), np.maximum(*ends)


def _under(shapes: Shapes, shape: Ints, segment: Ints, alignment: Alignment) -> Places:
    """The ends of segments that lie under a building."""
    inward = _MARGIN * alignment.segments.direction[segment, None] * np.array([[1], [-1]])
    xy = (alignment.ends[segment] + inward).reshape(-1, 2)
    shape, segment = np.repeat(shape, 2), np.repeat(segment, 2)
    inside = shapely.contains_xy(shapes[shape], *xy.T)
    return select(Places(shape, segment, xy, np.zeros(len(xy))), inside)
