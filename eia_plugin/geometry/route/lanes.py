"""The lines that radiate: each lane or track as straight segments.

    lane, offset > 0   ------+--------+-----
    centreline         - - - + - - - -+- - ->
    lane, offset < 0   ------+--------+-----

Arrays are (segment); ``ends`` is (segment, end, xy) and ``surface`` (segment, end).
"""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np
import shapely

from ..arrays import Bools, Floats, Ints, changes, ranges, select
from ..scene import Buildings
from .alignment import Alignment, Segments


@dataclass(frozen=True)
class Lanes:
    """Segments in order of `lane`. Pairs of columns hold the start and the end."""

    source: Ints
    line: Ints
    run: Ints
    #: One number for the same lane all along its run.
    lane: Ints
    ends: Floats
    surface: Floats
    #: The part of the source's traffic that runs here.
    share: Floats
    offset: Floats
    spread: Floats
    #: It runs between edges of its own, on a deck or an embankment.
    raised: Bools

    def __len__(self) -> int:
        return len(self.source)

    def cut(self, segment: Ints, shares: Floats) -> Lanes:
        """Parts of the segments, each from one share of its length to another."""
        parts = select(self, segment)
        ends = parts.ends[:, :1] + shares[..., None] * np.diff(parts.ends, axis=1)
        surface = parts.surface[:, :1] + shares * np.diff(parts.surface, axis=1)
        return replace(parts, ends=ends, surface=surface)

    def no_longer_than(self, length: float) -> Lanes:
        counts = np.ceil(np.hypot(*(self.ends[:, 1] - self.ends[:, 0]).T) / length).astype(int)
        segment, rank = ranges(0, counts)
        return self.cut(segment, np.column_stack([rank, rank + 1]) / counts[segment, None])


def lay_lanes(alignment: Alignment, raised: Bools) -> Lanes:
    """The open-air lanes of an alignment, given which of its segments are raised."""
    rows, segments = _straights(alignment, raised)
    layouts = [line.profile.lanes for line in alignment.lines]
    counts = np.array([len(layout) for layout in layouts], dtype=int)
    offsets = np.array([offset for layout in layouts for offset in layout])
    first = np.cumsum(counts) - counts
    part, slot = ranges(first[segments.line], counts[segments.line])
    segments, rows = select(segments, part), rows[part]

    # Where the lane count changes along a run no lane is "the same", and they all count as one.
    runs = alignment.segments.run.max() + 1
    most, fewest = np.zeros(runs, dtype=int), np.full(runs, counts.max())
    np.maximum.at(most, segments.run, counts[segments.line])
    np.minimum.at(fewest, segments.run, counts[segments.line])
    ordinal = np.where((most == fewest)[segments.run], slot - first[segments.line], 0)
    # Offsets are to the left of the run, which may go through a line backwards.
    forward = np.where(segments.chainage[:, 1] >= segments.chainage[:, 0], 1, -1)
    bias = (2 * alignment.each("left_share")[rows] - 1) * forward
    lanes = Lanes(
        source=alignment.source[rows],
        line=segments.line,
        run=segments.run,
        lane=segments.run * counts.max() + ordinal,
        ends=segments.offset(offsets[slot, None]),
        surface=segments.surface,
        share=(1 + np.sign(offsets[slot]) * bias) / counts[segments.line],
        offset=offsets[slot],
        spread=alignment.each("spread")[rows],
        raised=raised[rows],
    )
    order = np.argsort(lanes.lane, kind="stable")
    return select(lanes, order[np.hypot(*(lanes.ends[order, 1] - lanes.ends[order, 0]).T) > 1e-6])


def _straights(alignment: Alignment, raised: Bools) -> tuple[Ints, Segments]:
    """The open-air segments, joined where only the ground beneath them changes."""
    segments = alignment.segments
    slope = np.diff(segments.surface)[:, 0] / np.maximum(np.diff(segments.along)[:, 0], 1e-9)
    starts = changes(segments.line, alignment.open, raised, *segments.origin.T)
    starts[1:] |= np.abs(np.diff(slope)) > 1e-5
    first = np.flatnonzero(starts)
    last = np.append(first[1:], len(segments)) - 1
    first, last = first[alignment.open[first]], last[alignment.open[first]]
    return first, replace(
        select(segments, first),
        along=np.column_stack([segments.along[first, 0], segments.along[last, 1]]),
        surface=np.column_stack([segments.surface[first, 0], segments.surface[last, 1]]),
    )


def cut_at_walls(lanes: Lanes, buildings: Buildings) -> tuple[Lanes, tuple[Ints, Ints]]:
    """Cut lanes where they pass into footprints; also, which segment lies in which footprint."""
    lines = shapely.linestrings(lanes.ends)
    segment, building = buildings.tree.query(lines, predicate="intersects")
    inside = shapely.intersection(lines[segment], buildings.shapes[building])
    xy, pair = shapely.get_coordinates(inside, return_index=True)
    at = shapely.line_locate_point(lines[segment[pair]], shapely.points(xy), normalized=True)
    whole = np.arange(len(lanes))
    owner = np.concatenate([whole, whole, segment[pair]])
    shares = np.concatenate([np.zeros(len(lanes)), np.ones(len(lanes)), at])
    order = np.lexsort((shares, owner))
    owner, shares = owner[order], shares[order]
    first = np.flatnonzero(np.diff(shares) * shapely.length(lines)[owner[:-1]] > 1e-6)
    lanes = lanes.cut(owner[first], np.column_stack([shares[first], shares[first + 1]]))
    return lanes, buildings.holding(lanes.ends.mean(axis=1))
