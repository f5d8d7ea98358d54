r"""The first legs of reflected paths, from positions to walls, and which of them are followed on.

                 +--+                    Each beam is cut into wide wedges, and a ray is cast in each.
      o - - - - -+--+- - - -> | hidden   The many that are hidden behind a roof all carry little, so a
        ' .                   |          sample of them stands for the rest. Those that reach their
            ' . open          |          walls in the open are all followed.
    ------------+-----

`FirstLegs` are (wide wedge), in order of beam and bearing; `Roofed` is (crossing).
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import Bools, Floats, Ints, groups, order_by, ranges, select, single, sums, wrapped
from .beams import Beams
from .outlines import Corners, Rays
from .roofs import Roofs
from .sampling import times_drawn
from .wedges import DirectWedges

#: No slope is steeper than this, so that one sum can keep the slopes of all rays apart.
STEEPEST = 1e3
#: How much less a hidden wedge is worth for each unit of slope back to its roofs. It only steers
#: the sample.
_OVER_THE_TOP = 12.0


@dataclass(frozen=True)
class FirstLegs:
    beam: Ints
    #: Its turns from the wall's normal.
    start: Floats
    stop: Floats
    #: The steepest slope from the wall's top back to a roof.
    back: Floats
    open: Bools
    #: How many such wedges it stands for.
    weight: Floats
    #: Its crossings.
    first: Ints
    count: Ints


@dataclass(frozen=True)
class Roofed:
    wall: Ints
    #: Its share of the way to the reflecting wall, which a finer wedge keeps.
    share: Floats


def cast_first_legs(
    origins: Floats, beams: Beams, top: Floats, roofs: Roofs, direct: DirectWedges
) -> tuple[FirstLegs, Roofed]:
    """Only the wedges that are followed on. ``top`` is that of each beam's wall."""
    widest, sure = direct.graded("first_leg"), direct.graded("surely_followed")
    beam, start, stop = _wide_wedges(beams, np.radians(widest)[beams.position], direct.corners)
    middle = beams.normal[beam] + (start + stop) / 2
    position, bearing = beams.position[beam], beams.mirrored(beam, middle)
    order, fold = order_by(position, (bearing + math.pi) / math.tau), beams.fold(beam, middle)
    until = beams.clear(beam, middle, -1)
    found = roofs.walls.cross(Rays(origins, position[order], bearing[order], until[order]))
    wedge = order[found.ray]

    back = np.full(len(beam), -STEEPEST, dtype=np.float32)
    np.maximum.at(
        back, wedge, (roofs.top[found.segment] - top[beam][wedge]) / (fold[wedge] - found.distance)
    )
    opened = np.ones(len(beam), dtype=bool)
    opened[wedge[roofs.height[found.segment] >= single(direct.closing)[position][wedge]]] = False
    # A wall lower than the roofs before it reflects only the sources that are close to it.
    width = (stop - start) * beams.share[beam]
    worth = width / (1 + _OVER_THE_TOP * np.maximum(back, 0)) / np.sqrt(fold + 20)
    all_hidden = np.maximum(sums(position, worth * ~opened, len(origins)), 1e-12)
    hidden = worth * (direct.accuracy.hidden_reflections / all_hidden)[position]
    with np.errstate(divide="ignore"):
        chance = np.minimum(np.where(opened, width / np.radians(sure)[position], hidden), 1)
    kept = order[_sampled(position[order], chance[order], opened[order])]
    kept.sort()

    number = np.full(len(beam), -1)
    number[kept] = np.arange(len(kept))
    crossing = np.flatnonzero(number[wedge] >= 0)
    crossing = crossing[order_by(number[wedge[crossing]])]
    count = np.bincount(number[wedge[crossing]], minlength=len(kept))
    own = (values[kept] for values in (beam, start, stop, back, opened))
    legs = FirstLegs(*own, single(1 / chance[kept]), np.cumsum(count) - count, count)  # type: ignore[call-arg]
    return legs, Roofed(found.segment[crossing], found.distance[crossing] / fold[wedge[crossing]])


def _sampled(position: Ints, chance: Floats, kind: Bools) -> Bools:
    """Evenly round each position's view, and within each kind, as often as the chances add up to."""
    taken, (first, owner) = chance >= 1, groups(position)
    for own in (kind, ~kind):
        taken |= times_drawn(np.where(own & (chance < 1), chance, 0), first, owner, 0.5) > 0
    return taken


def _wide_wedges(beams: Beams, step: Floats, corners: Corners) -> tuple[Ints, Floats, Floats]:
    span = beams.last - beams.first
    counts = np.ceil(span / step).astype(int)
    beam, rank = ranges(0, counts)
    cut, bearing = _mirrored(corners, beams)
    shares = (wrapped(bearing - beams.normal[cut]) - beams.first[cut]) / span[cut]
    beam, share = np.append(beam, cut), np.append(rank / counts[beam], shares.clip(0, 1))
    order = order_by(beam, share)
    beam, start = beam[order], share[order]
    stop = np.where(np.roll(beam, -1) == beam, np.roll(start, -1), 1)
    stop[-1:] = 1
    wide = np.flatnonzero((stop - start) * span[beam] > 2e-4)
    beam = beam[wide]
    return beam, *(beams.first[beam] + span[beam] * at[wide] for at in (start, stop))  # type: ignore[return-value]


def _mirrored(corners: Corners, beams: Beams) -> tuple[Ints, Floats]:
    """The corners that stand between positions and their walls: the beam, and the bearing in it."""
    # Each corner comes again a turn later, for the beams that hold the bearing ±π.
    key = 16.0 * corners.position + corners.bearing
    key = np.concatenate([key, key + math.tau])
    order, every = np.argsort(key), np.arange(len(beams))
    start = 16.0 * beams.position + beams.mirrored(every, beams.normal + beams.last)
    first, stop = (
        np.searchsorted(key[order], start + turn) for turn in (0, beams.last - beams.first)
    )
    beam, slot = ranges(first, stop - first)
    corner = order[slot] % max(len(corners.position), 1)
    bearing = beams.mirrored(beam, corners.bearing[corner])
    before = corners.distance[corner] < beams.clear(beam, bearing, -1)
    return beam[before], bearing[before]


def narrowed(beams: Beams, legs: FirstLegs) -> tuple[Beams, FirstLegs]:
    """The beams that have wedges, each no wider than they are; and the wedges, numbered for those."""
    first, beam = groups(legs.beam)
    last = np.append(first[1:], len(beam)) - 1
    some = replace(select(beams, legs.beam[first]), first=legs.start[first], last=legs.stop[last])
    return some, replace(legs, beam=beam)
