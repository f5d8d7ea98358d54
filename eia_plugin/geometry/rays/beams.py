r"""Beams: what lies in front of a wall, seen from a position's mirror image behind it.

              \   beam    /
               \    ^    /          A turn is an angle from the wall's normal, anticlockwise.
      o     ----+===|===+----       The beam holds the turns from `first` to `last`, beyond the
    position     \  | depth         wall and within its `reach`.
                  \ |/
                   o image

`Beams` are (beam). The levels of `Circles` are (node, child).
"""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from functools import cached_property

import numpy as np

from ..arrays import Floats, Ints, single, wrapped

#: A source that is nearer to a wall than this, in metres, is a part of it, and has no image in it.
OFF_THE_WALL = 0.1
#: A reflecting wall stands for a footprint's outline to within this, which then does not screen it.
STRAIGHT = 0.02
_SKIN = 2 * STRAIGHT
#: The children of each node of the tree, which moves no level.
_CHILDREN = 8
#: Circles are this much larger, for single precision resolves 8 mm at 100 km.
_MARGIN = 0.05


@dataclass(frozen=True)
class Beams:
    """In order of position."""

    position: Ints
    wall: Ints
    #: The image, (beam, xy).
    origins: Floats
    normal: Floats
    depth: Floats
    first: Floats
    last: Floats
    reach: Floats
    #: The share of its wall that counts, which is less towards the end of the range; all, if none is given.
    share: Floats = field(default_factory=lambda: np.empty(0))

    def __post_init__(self) -> None:
        if len(self.share) != len(self):
            object.__setattr__(self, "share", np.ones(len(self)))

    def __len__(self) -> int:
        return len(self.position)

    def fold(self, beam: Ints, bearing: Floats) -> Floats:
        """How far rays on these bearings go before they meet the wall."""
        cosine = np.cos(single(bearing - self.normal[beam]))
        return single(self.depth)[beam] / np.maximum(cosine, 1e-6)

    def clear(self, beam: Ints, bearing: Floats, side: int = 1) -> Floats:
        """How far they go until they are clear of the wall; with ``side`` -1, while they are."""
        return self.fold(beam, bearing) * single(1 + side * _SKIN / self.depth)[beam]

    def mirrored(self, beam: Ints, bearing: Floats) -> Floats:
        """The bearing from the position of a ray from its image; and the other way round."""
        return wrapped(2 * self.normal[beam] + math.pi - bearing)

    def spans(self, beam: Ints, east: Floats, north: Floats, left: Floats) -> tuple[Floats, Floats]:
        """From where to where some straight lines lie in their beams, measured from their feet.

        Each runs towards (east, north), and has the beam's image this far to its left.
        """
        low, high = np.full((2, len(beam)), [[-np.inf], [np.inf]], dtype=np.float32)
        for border, margin in zip(self.borders, (single(self.depth + OFF_THE_WALL)[beam], 0, 0)):
            x, y = border[0][beam], border[1][beam]
            # What each metre along takes it further within this border, and where it crosses that.
            adds = x * east + y * north
            at = (margin - left * (x * north - y * east)) / np.copysign(np.abs(adds) + 1e-9, adds)
            beyond = np.copysign(np.float32(np.inf), adds)
            np.maximum(low, np.minimum(at, beyond), out=low)
            np.minimum(high, np.maximum(at, beyond), out=high)
        return low, high

    @cached_property
    def borders(self) -> list[tuple[Floats, Floats]]:
        """The unit vectors that point into each beam: from its wall, and from its two sides."""
        inwards = 0.0, self.first + math.pi / 2, self.last - math.pi / 2
        bearings = [single(self.normal + turn) for turn in inwards]
        return [(np.cos(bearing), np.sin(bearing)) for bearing in bearings]


class Circles:
    """Finds the circles that beams touch, in a tree of circles."""

    def __init__(self, middle: Floats, radius: Floats) -> None:
        self._centre = middle.mean(axis=0) if len(middle) else np.zeros(2)
        self._order = _along_a_curve(middle)
        circles = np.column_stack([middle - self._centre, radius + _MARGIN])[self._order]
        self._levels: list[list[Floats]] = []
        while len(circles) and (len(circles) > 1 or not self._levels):
            padding = np.full((-len(circles) % _CHILDREN, 3), np.nan)
            x, y, r = np.concatenate([circles, padding]).T.reshape(3, -1, _CHILDREN)
            self._levels.insert(0, [single(values) for values in (x, y, r)])
            east, north = ((np.nanmin(v - r, 1) + np.nanmax(v + r, 1)) / 2 for v in (x, y))
            outer = np.nanmax(np.hypot(x - east[:, None], y - north[:, None]) + r, axis=1)
            circles = np.column_stack([east, north, outer])

    def touched(self, beams: Beams) -> tuple[Ints, Ints]:
        """Pairs of a beam and a circle, in order of beam."""
        beam = np.arange(len(beams) if self._levels else 0)
        node = np.zeros(len(beam), dtype=int)
        facts = np.array(
            [
                *(beams.origins - self._centre).T,
                beams.reach,
                beams.depth,
                *(part for border in beams.borders for part in border),
            ],
            dtype=np.float32,
        )
        for level in self._levels:
            x, y, r = (values.take(node, axis=0).T.copy() for values in level)
            east, north, reach, depth, *inwards = facts.take(beam, axis=1)
            x -= east
            y -= north
            inside = x * inwards[0] + y * inwards[1] - depth
            np.minimum(inside, x * inwards[2] + y * inwards[3], out=inside)
            np.minimum(inside, x * inwards[4] + y * inwards[5], out=inside)
            np.minimum(inside, reach - np.sqrt(x * x + y * y), out=inside)
            row, child = np.divmod(np.flatnonzero((inside + r > 0).T), _CHILDREN)
            beam, node = beam[row], node[row] * _CHILDREN + child
        return beam, self._order[node]


def _along_a_curve(xy: Floats) -> Ints:
    """The points in Morton's order, which keeps neighbours together."""
    if not len(xy):
        return np.empty(0, dtype=int)
    low = xy.min(axis=0)
    cells = ((xy - low) / max(float((xy - low).max()), 1.0) * 65535).astype(np.int64)
    code = sum(((cells >> bit & 1) << (2 * bit + np.arange(2))).sum(axis=1) for bit in range(16))
    return np.argsort(code, kind="stable")
