r"""Walls that are not where a wall can be, as happens when their road has been moved.

                  |  in the air
      |_____|____|                    |_________|
            | |   in a lane               | |          |  off its deck
    ________|_|______             ________|_|__________|___

A wall is judged in short steps. Arrays are (step), or (pair of a step and a segment).
"""

from __future__ import annotations

import math
from collections.abc import Mapping
from enum import Enum

import numpy as np
import shapely

from ..arrays import Bools, Floats, densified
from ..rays.edges import STANDING_MARGIN, standing_on
from ..route.alignment import Alignment
from ..scene import Barrier, Form, Site
from .lines import CLEARANCE, half_widths

_STEP = 2.0
#: A fault counts once it holds for this many metres, or for half of the wall.
_LEAST_LENGTH = 6.0
#: A base this many metres above what is under it hangs in the air. Less may be a plinth or a bank.
_HANGING = 2.0
#: A wall on the ground within this many metres of a raised edge may have stood on it...
_LEFT_BEHIND = 30.0
#: ...unless it is within this many of the edge of a way on the ground, which it then serves.
_SERVING = 5.0
#: Vehicles take this many metres on each side of a lane's or a track's centre.
_HALF_VEHICLE = 1.25
_PARALLEL = math.cos(math.radians(30))


class Stray(Enum):
    OFF_ITS_DECK = 0
    IN_A_LANE = 1
    IN_THE_AIR = 2


def faults_of(wall: Barrier, site: Site, ways: Mapping[str, Alignment]) -> list[Stray]:
    """What is wrong with a wall's place. ``ways`` has the ``road`` and the ``track``, if any."""
    if wall.deck and wall.deck not in ways:
        return []
    line = shapely.simplify(shapely.linestrings(wall.xy), 1e-3)
    xy = shapely.get_coordinates(densified(line, _STEP))
    ends = np.stack([xy[:-1], xy[1:]], axis=1)
    length, middle = np.hypot(*np.diff(xy, axis=0).T), ends.mean(axis=1)
    ground = site.terrain.altitude(middle)
    support, stands = ground.copy(), np.zeros(len(ends), dtype=bool)
    for alignment in ways.values():
        step, segment = standing_on(ends, alignment)
        support[step] = np.maximum(support[step], alignment.feet(middle[step], segment).surface)
        stands[step] = True
    base = support if wall.elev is None else ground + wall.elev
    in_lane, outdone, serves = np.zeros((3, len(ends)), dtype=bool)
    for alignment in ways.values():
        found = _beside(ends, base, base + wall.height, alignment)
        in_lane, outdone, serves = in_lane | found[0], outdone | found[1], serves | found[2]
    dropped = (outdone & ~serves & ~stands) | (bool(wall.deck) and not stands.any())
    hangs = base > support + _HANGING
    hangs[hangs] = base[hangs] > ground[hangs] + _roofs(middle[hangs], site) + _HANGING
    faults = {
        Stray.OFF_ITS_DECK: dropped & (wall.elev is None),
        Stray.IN_A_LANE: in_lane,
        Stray.IN_THE_AIR: hangs,
    }
    least = min(_LEAST_LENGTH, length.sum() / 2)
    return [fault for fault, steps in faults.items() if length[steps].sum() >= least]


def _roofs(xy: Floats, site: Site) -> Floats:
    """The height in metres of the tallest building at each point; 0 where there is none."""
    boxes = shapely.box(*(xy - STANDING_MARGIN).T, *(xy + STANDING_MARGIN).T)
    point, building = site.buildings.tree.query(boxes, predicate="intersects")
    height = np.zeros(len(xy))
    np.maximum.at(height, point, site.buildings.height[building])
    return height


def _beside(ends: Floats, base: Floats, top: Floats, alignment: Alignment) -> list[Bools]:
    """Whether each step is in a lane; beside a raised way that it is too low for; or serves one."""
    middle, heading, half = ends.mean(axis=1), ends[:, 1] - ends[:, 0], half_widths(alignment)
    step, segment = alignment.near(middle, half.max() + _LEFT_BEHIND)
    step, segment = step[alignment.open[segment]], segment[alignment.open[segment]]
    feet, ahead = alignment.feet(middle[step], segment), alignment.segments.direction[segment]
    abreast = np.abs(((middle[step] - feet.xy) * ahead).sum(axis=1)) < _STEP / 2
    along = np.abs((heading[step] * ahead).sum(axis=1)) > _PARALLEL * np.hypot(*heading[step].T)
    outside = feet.distance - half[segment]
    inner, outer = _lane_offsets(alignment)[alignment.segments.line[segment]].T
    on_its_level = (top[step] > feet.surface + 0.5) & (base[step] < feet.surface + CLEARANCE - 0.5)
    raised = np.isin(alignment.segments.form[segment], (Form.VIADUCT, Form.EMBANKMENT))
    raised &= feet.elev > _HANGING
    pairs = (
        on_its_level & (feet.distance >= inner) & (feet.distance < outer) & (outside < -0.5),
        along & raised & (outside < _LEFT_BEHIND) & (top[step] < feet.surface + 1),
        along & ~raised & (outside < _SERVING),
    )
    return [np.isin(np.arange(len(ends)), step[abreast & found]) for found in pairs]


def _lane_offsets(alignment: Alignment) -> Floats:
    """(line, inner and outer): between which metres from the centreline the vehicles run."""
    offsets = []
    for profile in (line.profile for line in alignment.lines):
        lanes = np.abs(profile.lanes)
        # An equivalent lane does not tell the median's width, so its middle is taken as free.
        inner = _HALF_VEHICLE if profile.spread else lanes.min() - _HALF_VEHICLE
        offsets.append((inner, max(lanes.max(), profile.spread) + _HALF_VEHICLE))
    return np.array(offsets)
