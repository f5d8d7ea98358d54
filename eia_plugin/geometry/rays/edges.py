r"""Thin edges that screen: barriers, shoulders, deck edges, parapets and cutting rims.

      barrier |                 parapet              rim
              |___              |_______|          ___        ___
     shoulder /   \             deck | |              \______/
    _________/     \____        _____|_|_____          cutting

All become straight top edges at an altitude. ``ends`` is (edge, end, xy), ``top`` is (edge, end),
and the rest is (edge).
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ..arrays import Bools, Floats, Ints, changes, densified, least, pair_key, select, stack
from ..route.alignment import Alignment
from ..scene import Barrier, Form, Site

ANY_RUN = -1
#: A source this far under a deck passes beneath what stands on the deck.
_HEADROOM = 2.0
#: A barrier stands on a structure if it is this near its edge and turned from it by under 30°.
STANDING_MARGIN = 1.5
_STANDING_COSINE = math.cos(math.radians(30))
#: Half the width assumed, for that test alone, of a structure that has none.
_UNKNOWN_HALF_WIDTH = 4.0
#: A barrier follows what it stands on in steps of this length: the terrain's own finest step.
_BARRIER_STEP = 2.0
#: Two cuttings with fewer metres of ground than this between them are one.
_THINNEST_BANK = 1.0


@dataclass(frozen=True)
class Edges:
    """Straight top edges. Pairs of columns hold the start and the end."""

    ends: Floats
    top: Floats
    #: The barrier's index, or -1 for an edge of the road or track itself.
    barrier: Ints
    nrc: Floats
    #: A wall, unlike a bare shoulder or rim, also screens a little outside its shadow.
    wall: Bools
    #: It screens only this run, or any; and never that one.
    only_run: Ints
    never_run: Ints
    #: It screens only sources whose surface is between these heights, relative to its top.
    lowest: Floats
    highest: Floats

    def __len__(self) -> int:
        return len(self.barrier)


def solid_edges(ends: Floats, top: Floats, wall: bool) -> Edges:
    """Edges that screen every source."""
    count = len(ends)
    nothing, anywhere = np.full(count, ANY_RUN), np.full(count, np.inf)
    walls = np.full(count, wall)
    return Edges(ends, top, nothing, np.ones(count), walls, nothing, nothing, -anywhere, anywhere)


def find_edges(site: Site, alignment: Alignment | None) -> Edges:
    parts = [solid_edges(np.empty((0, 2, 2)), np.empty((0, 2)), wall=False)]
    if alignment is not None:
        for side in (1, -1):
            parts += [_shoulders(alignment, side), _rims(alignment, side, site)]
        parts.append(_portals(alignment, site))
    parts += [_barrier(n, barrier, site, alignment) for n, barrier in enumerate(site.barriers)]
    return stack(parts)


def barrier_edges(barriers: Sequence[Barrier], site: Site, alignment: Alignment) -> Edges:
    """The tops of one or more barriers alone, which need not be the site's."""
    return stack([_barrier(n, barrier, site, alignment) for n, barrier in enumerate(barriers)])


def _shoulders(alignment: Alignment, side: int) -> Edges:
    """Shoulders and deck edges, raised by their parapets."""
    segments = alignment.segments
    width, parapet = alignment.each("width"), alignment.each("parapet")
    itself = alignment.each("screens_itself") > 0
    viaduct = segments.form == Form.VIADUCT
    raised = viaduct | (segments.form == Form.EMBANKMENT) | (parapet > 0)
    ends = segments.offset(side * width[:, None] / 2)
    edges = replace(
        solid_edges(ends, segments.surface + parapet[:, None], wall=False),
        wall=parapet > 0,
        only_run=np.where(viaduct, segments.run, ANY_RUN),
        never_run=np.where(itself, ANY_RUN, segments.run),
        lowest=np.where(viaduct, -parapet - _HEADROOM, -np.inf),
        # The tracks that share an embankment all have its shoulder for their own.
        highest=np.where(itself, np.inf, -parapet - 0.5),
    )
    present = raised & alignment.open & (width > 0) & (itself | ~viaduct)
    return _unbroken(edges, present, segments.run)


def _rim_ends(alignment: Alignment, side: int, site: Site) -> Floats:
    depth = np.maximum(-alignment.segments.elev, 0.0)
    slope = alignment.side_slopes(site.side_slope)[:, None]
    reach = alignment.each("width")[:, None] / 2 + depth * slope
    return alignment.segments.offset(side * reach)


def _has_rims(alignment: Alignment) -> Bools:
    return np.asarray((alignment.segments.form == Form.CUTTING) & (alignment.each("width") > 0))


def _rims(alignment: Alignment, side: int, site: Site) -> Edges:
    ends, present = _rim_ends(alignment, side, site), _has_rims(alignment)
    present[present] = ~_dug_away(np.flatnonzero(present), ends[present], alignment, site)
    top = np.zeros(ends.shape[:2])
    top[present] = site.terrain.altitude(ends[present].reshape(-1, 2)).reshape(-1, 2)
    return _unbroken(solid_edges(ends, top, wall=False), present, alignment.segments.run)


def _dug_away(own: Ints, ends: Floats, alignment: Alignment, site: Site) -> Bools:
    """The rims of some segments that lie in a parallel run's cutting, as between two tracks."""
    segments, slope = alignment.segments, alignment.side_slopes(site.side_slope)
    if len(np.unique(segments.run[own])) < 2:
        return np.zeros(len(own), dtype=bool)
    half = alignment.each("width") / 2 + _THINNEST_BANK
    xy = np.stack([ends[:, 0], ends.mean(axis=1), ends[:, 1]], axis=1).reshape(-1, 2)
    point, other = alignment.near(xy, (half - slope * segments.elev.min(axis=1))[own].max())
    rim, feet = own[point // 3], alignment.feet(xy[point], other)
    cosine = np.abs((segments.direction[rim] * segments.direction[other]).sum(axis=1))
    inside = _has_rims(alignment)[other] & (segments.run[other] != segments.run[rim])
    inside &= (cosine > _STANDING_COSINE) & (feet.distance < half[other] - slope[other] * feet.elev)
    # Only a rim on the side of the other run, so that two cuttings keep their outer rims.
    centre = alignment.feet(xy[point], rim).xy
    inside &= ((feet.xy - centre) * (xy[point] - centre)).sum(axis=1) > 0
    inside &= np.hypot(*(feet.xy - centre).T) > _THINNEST_BANK
    return np.asarray(np.isin(np.arange(len(xy)), point[inside]).reshape(-1, 3).all(axis=1))


def _portals(alignment: Alignment, site: Site) -> Edges:
    """The rim that closes a cutting where it enters a tunnel."""
    run, tunnel = alignment.segments.run, ~alignment.open
    portal = np.zeros((len(run), 2), dtype=bool)
    portal[1:, 0] = tunnel[:-1] & (run[:-1] == run[1:])
    portal[:-1, 1] = tunnel[1:] & (run[:-1] == run[1:])
    portal &= _has_rims(alignment)[:, None]
    ends = np.stack([_rim_ends(alignment, side, site)[portal] for side in (1, -1)], axis=1)
    return solid_edges(ends, site.terrain.altitude(ends.reshape(-1, 2)).reshape(-1, 2), wall=False)


def _unbroken(edges: Edges, present: Bools, run: Ints) -> Edges:
    """The edges that are present, closed up where the width or depth steps along a run."""
    steps = np.stack([edges.ends[:-1, 1], edges.ends[1:, 0]], axis=1)
    apart = np.hypot(*(steps[:, 1] - steps[:, 0]).T) > 1e-3
    gap = np.flatnonzero(present[:-1] & present[1:] & (run[:-1] == run[1:]) & apart)
    # A link is level, and takes after the lower of the two edges that it joins.
    before, after = edges.top[gap, 1], edges.top[gap + 1, 0]
    top = np.repeat(np.minimum(before, after)[:, None], 2, axis=1)
    links = replace(select(edges, gap + (after < before)), ends=steps[gap], top=top)
    order = np.argsort(np.concatenate([np.flatnonzero(present), gap + 0.5]))
    return select(stack([select(edges, present), links]), order)


def _barrier(number: int, barrier: Barrier, site: Site, alignment: Alignment | None) -> Edges:
    """A barrier's top, in short steps so that it follows what it stands on."""
    line = shapely.simplify(shapely.linestrings(barrier.xy), 1e-3)
    xy = shapely.get_coordinates(densified(line, _BARRIER_STEP))
    ends = np.stack([xy[:-1], xy[1:]], axis=1)
    ground = site.terrain.altitude(ends.reshape(-1, 2)).reshape(-1, 2)
    base = ground + (barrier.elev or 0.0)
    lowest = np.full(len(ends), -np.inf)
    if alignment is not None:
        step, segment = standing_on(ends, alignment)
        feet = [alignment.feet(ends[step, end], segment) for end in (0, 1)]
        surface = np.column_stack([foot.surface for foot in feet])
        on_deck = alignment.segments.form[segment] == Form.VIADUCT
        if barrier.elev is None:
            base[step] = surface
        else:
            on_deck &= barrier.elev > np.maximum(feet[0].elev - _HEADROOM, feet[0].elev / 2)
        clearance = np.minimum(_HEADROOM, feet[0].elev / 2)
        tallest = max(barrier.height, barrier.height_end or 0.0)
        lowest[step[on_deck]] = -tallest - clearance[on_deck]
    top = base + barrier.height
    if barrier.height_end is not None:
        top = _sloping(barrier, line, xy, np.append(base[:, 0], base[-1, 1]))
    edges = replace(
        solid_edges(ends, top, wall=True),
        barrier=np.full(len(ends), number),
        nrc=np.full(len(ends), barrier.nrc),
        lowest=lowest,
    )
    return _straightened(edges)


def _sloping(barrier: Barrier, line: shapely.Geometry, xy: Floats, base: Floats) -> Floats:
    """(step, end): a top whose height changes evenly, and that is straight from bend to bend."""
    steps, bends = (
        np.append(0, np.cumsum(np.hypot(*np.diff(points, axis=0).T)))
        for points in (xy, shapely.get_coordinates(line))
    )
    heights = np.interp(bends, (0, bends[-1]), (barrier.height, barrier.height_end or 0.0))
    top = np.interp(steps, bends, np.interp(bends, steps, base) + heights)
    return np.column_stack([top[:-1], top[1:]])


def standing_on(ends: Floats, alignment: Alignment) -> tuple[Ints, Ints]:
    """The steps of a barrier that stand on a viaduct or embankment, and on which segment."""
    segments, width = alignment.segments, alignment.each("width")
    half = np.where(width > 0, width / 2, _UNKNOWN_HALF_WIDTH)
    middle, heading = ends.mean(axis=1), ends[:, 1] - ends[:, 0]
    step, segment = alignment.near(middle, half.max() + STANDING_MARGIN)
    feet = alignment.feet(middle[step], segment)
    cosine = (heading[step] * segments.direction[segment]).sum(axis=1) / np.hypot(*heading[step].T)
    raised = np.isin(segments.form[segment], (Form.VIADUCT, Form.EMBANKMENT))
    beside = np.abs(cosine) > _STANDING_COSINE
    beside &= (feet.distance <= half[segment] + STANDING_MARGIN) & alignment.open[segment]
    step, segment, distance = step[beside], segment[beside], feet.distance[beside]
    # Along each run the nearest segment decides; among raised runs, the nearest edge.
    best = least(distance, pair_key(step, segments.run.max() + 1, segments.run[segment]))
    best = best[raised[beside][best]]
    best = best[least(np.abs(distance - half[segment])[best], step[best])]
    return step[best], segment[best]


def _straightened(edges: Edges) -> Edges:
    """Consecutive steps joined wherever they make one straight edge."""
    step = np.column_stack([edges.ends[:, 1] - edges.ends[:, 0], np.diff(edges.top)])
    step /= np.maximum(np.hypot(step[:, 0], step[:, 1]), 1e-9)[:, None]
    starts = changes(edges.lowest)
    starts[1:] |= np.abs(np.diff(step, axis=0)).max(axis=1) > 1e-5
    starts[1:] |= np.abs(edges.top[1:, 0] - edges.top[:-1, 1]) > 1e-3
    first = np.flatnonzero(starts)
    last = np.append(first[1:], len(edges)) - 1
    return replace(
        select(edges, first),
        ends=np.stack([edges.ends[first, 0], edges.ends[last, 1]], axis=1),
        top=np.column_stack([edges.top[first, 0], edges.top[last, 1]]),
    )
