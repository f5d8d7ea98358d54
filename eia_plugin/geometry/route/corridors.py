"""Strips of changing width along centrelines."""

from __future__ import annotations

from dataclasses import replace

import numpy as np
import shapely

from ..arrays import Floats, Ints, Shapes, groups, ranges, select
from .alignment import Segments

#: Neighbouring pieces overlap by this much, so that rounding leaves no slit between them.
_OVERLAP = 1e-3
_FAN = np.linspace(0, 1, 9)


def in_steps_of_height(segments: Segments, step: float) -> tuple[Segments, Ints]:
    """The segments cut wherever their height is a multiple of ``step``, and each piece's segment."""
    start, end = segments.elev.T / step
    low, high = np.floor(np.minimum(start, end) + 1e-6), np.ceil(np.maximum(start, end) - 1e-6)
    counts = np.maximum(high - low, 1).astype(int)
    owner, number = ranges(0, counts)
    rises, passed = (end > start)[owner, None], number[:, None] + np.array([0, 1])
    height = np.where(rises, low[owner, None] + passed, high[owner, None] - passed)
    share = (height - start[owner, None]) / np.where(counts > 1, end - start, 1)[owner, None]
    share = np.where(passed == 0, 0, np.where(passed == counts[owner, None], 1, share))
    cut = select(segments, owner)
    names = ("along", "surface", "elev", "chainage")
    pairs = {name: getattr(cut, name) for name in names}
    shortened = {name: pair[:, :1] + share * np.diff(pair) for name, pair in pairs.items()}
    return replace(cut, **shortened), owner


def strips(segments: Segments, half_width: Floats, group: Ints) -> Shapes:
    """The area within each segment's half-width, merged by rising group. Its ends are square."""
    ends = segments.offset(0.0)
    ahead, reach = segments.direction, half_width[:, None]
    start, end = ends[:, 0] - _OVERLAP * ahead, ends[:, 1] + _OVERLAP * ahead
    aside = ahead[:, ::-1] * (-1, 1) * reach
    corners = [start - aside, end - aside, end + aside, start + aside]
    rectangles = shapely.polygons(np.stack(corners, axis=1))

    # A fan fills the outside of each bend.
    turn = 2 * np.arctan(segments.mitre[:, 1])
    bend = np.flatnonzero((segments.along[:, 1] > segments.leg - 1e-6) & (np.abs(turn) > 1e-6))
    outward = np.arctan2(ahead[bend, 1], ahead[bend, 0]) - np.sign(turn[bend]) * np.pi / 2
    angle = outward[:, None] + turn[bend, None] * _FAN
    rim = ends[bend, 1:] + reach[bend, None] * np.stack([np.cos(angle), np.sin(angle)], axis=-1)
    fans = shapely.polygons(np.concatenate([ends[bend, 1:], rim], axis=1))

    owner = np.append(group, group[bend])
    order = np.argsort(owner, kind="stable")
    first, _ = groups(owner[order])
    merged = np.empty(len(first), dtype=object)
    pieces = np.split(np.append(rectangles, fans)[order], first[1:])
    merged[:] = [shapely.union_all(own) for own in pieces]
    return merged
