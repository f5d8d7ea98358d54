r"""Line sources as seen from plan positions: straight pieces, cut into a fan of paths.

      stop     start      foot
    ---[=========]---------+----    the piece's straight line
         \   \   \         |
           \   \  \        | across, on the bearing `normal`
      paths   \  \ \       |
                           o position

`Pieces` and `PieceDistances` are (piece); a `Fan` is (path); ``z`` is (position).
"""

from __future__ import annotations

import math
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ..arrays import (
    Bools,
    Floats,
    Ints,
    changes,
    groups,
    norm,
    pair_key,
    ranges,
    single,
    sums,
    wrapped,
)
from ..route.lanes import Lanes
from .accuracy import STANDARD, Accuracy
from .beams import Beams, Circles
from .outlines import bearing_key
from .paths import Paths
from .wedges import Wedges

#: No piece is nearer than this, so a receptor on the line has a finite level.
NEAREST = 1.0
#: How far outside the outer lane centre the equivalent lane begins to move.
_EQUIVALENT_LANE_MARGIN = 1.0
#: Segments are indexed in blocks of this many, which moves no level.
_BLOCK = 8
_MOST_LANES = 2**31


@dataclass(frozen=True)
class Pieces:
    """Pieces in order of position and lane, each in the frame of its own straight line.

    The line passes the position at distance `across`, on the bearing `normal`. A piece runs
    anticlockwise from `start` to `stop`, which are measured from that foot.
    """

    position: Ints
    segment: Ints
    normal: Floats
    across: Floats
    start: Floats
    stop: Floats
    #: The source's altitude at the foot, and its rise for each metre along.
    foot_z: Floats
    slope: Floats


class LaneIndex:
    """Finds the pieces of lanes within a radius of positions."""

    def __init__(self, lanes: Lanes, source_height: float, accuracy: Accuracy = STANDARD) -> None:
        self.lanes, self.source_height, self.accuracy = lanes, source_height, accuracy
        step = lanes.ends[:, 1] - lanes.ends[:, 0]
        self._length = np.hypot(*step.T)
        self._x, self._y = lanes.ends[:, 0, 0].copy(), lanes.ends[:, 0, 1].copy()
        self._ux, self._uy = step[:, 0] / self._length, step[:, 1] / self._length
        self._heading = np.arctan2(self._uy, self._ux)
        self._z = lanes.surface[:, 0] + source_height
        self.lowest = float(lanes.surface.min(initial=np.inf)) + source_height
        self._slope = np.diff(lanes.surface)[:, 0] / self._length
        self._first = np.flatnonzero(changes(lanes.lane, np.arange(len(lanes)) // _BLOCK))
        self._count = np.diff(np.append(self._first, len(lanes)))
        self._has_spread = lanes.spread.any()
        spread = lanes.spread[:, None]
        low = np.minimum.reduceat(lanes.ends.min(axis=1) - spread, self._first)
        high = np.maximum.reduceat(lanes.ends.max(axis=1) + spread, self._first)
        self._tree = shapely.STRtree(shapely.box(*low.T, *high.T))
        self._circles = Circles((low + high) / 2, norm(*(high - low).T) / 2)

    def count_near(self, origins: Floats, radius: float) -> Ints:
        position, block = self._blocks(origins, radius)
        return np.bincount(position, self._count[block], len(origins)).astype(int)

    def _blocks(self, origins: Floats, radius: float) -> tuple[Ints, Ints]:
        position, block = self._tree.query(
            shapely.box(*(origins - radius).T, *(origins + radius).T)
        )
        return position, np.sort(pair_key(position, len(self._first), block)) % len(self._first)

    def pieces(self, origins: Floats, radius: float, parts: Ints | int) -> Pieces:
        """None holds much more than one in ``parts`` of its position's sound; 0 sets no such limit."""
        return self._pieces(origins, *self._blocks(origins, radius), radius, parts)

    def may_lie_in(self, beams: Beams) -> Bools:
        return np.bincount(self._circles.touched(beams)[0], minlength=len(beams)) > 0

    def in_beams(self, beams: Beams, radius: float) -> Pieces:
        """The pieces' positions are the beams. They are in no order of lane."""
        return self._pieces(beams.origins, *self._circles.touched(beams), radius, 0, beams)

    def _pieces(
        self,
        origins: Floats,
        position: Ints,
        block: Ints,
        radius: float,
        parts: Ints | int,
        beams: Beams | None = None,
    ) -> Pieces:
        pair, segment = ranges(self._first[block], self._count[block])
        position = position[pair]
        x = origins[:, 0][position] - self._x[segment]
        y = origins[:, 1][position] - self._y[segment]
        ux, uy = self._ux[segment], self._uy[segment]
        foot, left = x * ux + y * uy, single(y * ux - x * uy)
        start, stop, across = single(-foot), single(self._length[segment] - foot), np.abs(left)
        if self._has_spread:
            across = single(equivalent_distance(across, self.lanes.spread[segment]))
        chord = np.sqrt(np.maximum(radius**2 - across * across, 0.0))
        start, stop = np.maximum(start, -chord), np.minimum(stop, chord)
        if beams is not None:
            low, high = beams.spans(position, single(ux), single(uy), np.copysign(across, left))
            start, stop = np.maximum(start, low), np.minimum(stop, high)
        row = np.flatnonzero(stop > start)

        part, start, stop = _cut_up(
            position[row], across[row], start[row], stop[row], parts, self.accuracy
        )
        row = row[part]
        segment, sense = segment[row], np.copysign(np.float32(1), left[row])
        start, stop, slope = start * sense, stop * sense, self._slope[segment]
        return Pieces(
            position=position[row],
            segment=segment,
            normal=self._heading[segment] - sense * np.float64(math.pi / 2),
            across=np.maximum(across[row], 1e-3),
            start=np.minimum(start, stop),
            stop=np.maximum(start, stop),
            foot_z=single(self._z[segment] + slope * foot[row]),
            slope=single(slope) * sense,
        )


def equivalent_distance(distance: Floats, spread: Floats) -> Floats:
    """√(r1·r2) of the outer lanes, from the distance to the centreline."""
    return np.sqrt(distance**2 - spread**2 * (distance > spread + _EQUIVALENT_LANE_MARGIN))


def _cut_up(
    position: Ints,
    across: Floats,
    start: Floats,
    stop: Floats,
    parts: Ints | int,
    accuracy: Accuracy,
) -> tuple[Ints, Floats, Floats]:
    """Cut pieces in steps that grow with distance, where wedges alone would leave them too long.

    That is where they are seen end-on, or hold more than one of ``parts`` of a position's sound.
    """
    scale = np.maximum(2 * across, NEAREST)
    first, last = np.arcsinh(start / scale), np.arcsinh(stop / scale)
    counts = ((last - first) / accuracy.end_on_step).astype(int) + 1
    if np.any(parts) and len(position):
        near = np.maximum(across, NEAREST)
        angle = np.arctan2(near * (stop - start), near * near + start * stop)
        sound = angle / near
        own = parts.astype(sound.dtype)[position] if isinstance(parts, np.ndarray) else parts
        needed = own * sound / sums(position, sound, 0)[position]
        needed *= needed > angle * (accuracy.wedges / math.tau)
        counts = np.maximum(counts, needed.astype(int))
    part, rank = ranges(0, counts)
    start, stop = start[part], stop[part]
    inner = np.flatnonzero(rank)
    whole = part[inner]
    at = first[whole] + (last - first)[whole] * rank[inner] / counts[whole]
    start[inner] = stop[inner - 1] = scale[whole] * np.sinh(at)
    return part, start, stop


class PieceDistances:
    """The distance r at which each piece counts, for any altitude of the receptors."""

    def __init__(self, pieces: Pieces, lanes: Lanes, real: PieceDistances | None = None) -> None:
        """Pieces that are images have their own lines, and the least distances of the ``real`` ones."""
        self._pieces = pieces
        # ``lanes`` may be only some of them, so the keys do not go by their number.
        key = pair_key(pieces.position, _MOST_LANES, lanes.lane[pieces.segment])
        #: The images whose real lanes lie just outside the search radius.
        self._orphans = np.empty(0, dtype=int)
        if real is None:
            self._first, self._lane = groups(key)
            self._keys: Ints = key[self._first]
        else:
            self._lane = np.minimum(np.searchsorted(real._keys, key), len(real._keys) - 1)
            self._orphans = np.flatnonzero(real._keys[self._lane] != key)
        self._across2 = pieces.across * pieces.across
        self._level = not pieces.slope.any()
        self._cosine2 = 1 / (1 + pieces.slope * pieces.slope)

    @cached_property
    def _plan2(self) -> Floats:
        along = np.clip(np.float32(0), self._pieces.start, self._pieces.stop)
        return self._across2 + along * along

    def least2(self, z: Floats) -> Floats:
        """The square of each position's distance to each of its lanes."""
        pieces = self._pieces
        rise = z[pieces.position] - pieces.foot_z
        if self._level:
            nearest2 = self._plan2 + rise * rise
        else:
            along = np.clip(rise * pieces.slope * self._cosine2, pieces.start, pieces.stop)
            nearest2 = self._across2 + along * along + np.square(rise - pieces.slope * along)
        return np.maximum(np.minimum.reduceat(nearest2, self._first), NEAREST**2)

    def at(self, z: Floats, least2: Floats | None = None) -> tuple[Floats, Floats, Floats]:
        """r, the receptor's rise above the piece's line, and the square of its distance to it."""
        rise = z[self._pieces.position] - self._pieces.foot_z
        if not self._level:
            rise *= np.sqrt(self._cosine2)
        line2 = self._across2 + rise * rise
        nearest2 = (self.least2(z) if least2 is None else least2)[self._lane]
        if len(self._orphans):
            nearest2[self._orphans] = np.maximum(self._plan2[self._orphans], NEAREST**2)
        return np.sqrt(np.maximum(line2, nearest2)), rise, line2


@dataclass(frozen=True)
class Fan:
    """Pieces cut at the wedges' borders: a path to the middle of each part, in piece order."""

    paths: Paths
    piece: Ints
    length: Floats


def fan_out(
    origins: Floats, pieces: Pieces, index: LaneIndex, wedges: Wedges, used: Bools | None = None
) -> Fan:
    """Only in the wedges that are ``used``, if not in all."""
    key, border, bounds = wedges.key, wedges.start, wedges.bounds
    opening = wrapped(pieces.normal + np.arctan2(pieces.start, pieces.across))
    closing = wrapped(pieces.normal + np.arctan2(pieces.stop, pieces.across))
    first = np.searchsorted(key, bearing_key(pieces.position, opening), side="right") - 1
    last = np.searchsorted(key, bearing_key(pieces.position, closing), side="right") - 1
    turn = np.diff(bounds)[pieces.position]
    counts = np.maximum(last - first + turn * (closing < opening - 1), 0) + 1
    piece, wedge = ranges(first, counts)
    position = pieces.position[piece]
    over = np.flatnonzero(wedge >= bounds[1:][position])
    wedge[over] -= turn[piece[over]]

    opens, closes = np.zeros((2, len(piece)), dtype=bool)
    ends = np.cumsum(counts)
    opens[ends - counts] = closes[ends - 1] = True
    if used is not None:
        path = np.flatnonzero(used[wedge])
        piece, wedge, position = piece[path], wedge[path], position[path]
        opens, closes = opens[path], closes[path]

    across, normal, low, high = (
        v[piece] for v in (pieces.across, pieces.normal, pieces.start, pieces.stop)
    )
    start = np.where(
        opens, low, np.clip(across * single(np.tan(border[wedge] - normal)), low, high)
    )
    stop = np.roll(start, -1)
    if used is not None:
        stop = np.clip(
            across * single(np.tan(2 * wedges.middle[wedge] - border[wedge] - normal)), low, high
        )
    stop = np.where(closes, high, stop)
    along = (start + stop) / 2
    source_z = pieces.foot_z[piece] + pieces.slope[piece] * along
    paths = Paths(
        origins=origins,
        position=position,
        bearing=wrapped(normal + np.arctan2(along, across)),
        distance=norm(along, across),
        source_z=source_z,
        surface=source_z - index.source_height,
        run=index.lanes.run[pieces.segment][piece],
        wedges=(wedge, wedges.position, wedges.middle),
    )
    stretch = np.sqrt(1 + pieces.slope * pieces.slope)[piece]
    return Fan(paths, piece, np.maximum(stop - start, 0) * stretch)
