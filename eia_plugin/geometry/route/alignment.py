"""Centrelines as straight segments in three dimensions, in order along their runs.

    run      o-------------------o-----------o      legs, between the bends
    lines    |--- line 0 ---|---- line 1 ----|      the user's features
    segments |------|-------|----|-----------|      also cut where the gradient changes

A run's shape is taken whole, and only then cut where its features or its gradient change. So
nothing that is built from an alignment depends on how the lines were split or densified.

`Segments` are (segment) or (segment, end); `Feet` are (point).
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from ..arrays import Bools, Floats, Ints, least, stack
from ..scene import Form, SourceLine
from ..terrain import Grid, Terrain
from .runs import JOIN_DISTANCE, Run, join_runs

#: Vertices that lie within this of the straight line between their neighbours are dropped.
PLAN_TOLERANCE = 0.02
#: In metres: the same for the surface's altitude, unless another is asked for, and for its height
#: above the ground.
_PROFILE_TOLERANCE, _HEIGHT_TOLERANCE = 0.05, 0.25
#: A design altitude within this of the grid's ground is at grade: grids are no more exact.
_AT_GRADE = 1.0
_LONGEST_MITRE = 2.0


@dataclass(frozen=True)
class Segments:
    """Parts of the straight legs of runs. Pairs of columns hold the start and the end."""

    line: Ints
    run: Ints
    #: The leg: its start, its unit direction, its length and tan(half the turn) at its ends.
    origin: Floats
    direction: Floats
    leg: Floats
    mitre: Floats
    #: The segment's ends, as distances along the leg.
    along: Floats
    surface: Floats
    elev: Floats
    chainage: Floats
    form: Ints

    def __len__(self) -> int:
        return len(self.line)

    def offset(self, left: Floats | float) -> Floats:
        """The ends (segment, end, xy), moved to the left and mitred at the bends."""
        left = np.broadcast_to(left, self.along.shape)
        first, last = left * self.mitre[:, :1], self.leg[:, None] - left * self.mitre[:, 1:]
        along = np.clip(self.along, np.minimum(first, last), np.maximum(first, last))
        along = np.where(self.along < 1e-6, first, along)
        along = np.where(self.along > self.leg[:, None] - 1e-6, last, along)
        ahead = self.direction[:, None]
        aside = ahead[..., ::-1] * (-1, 1)
        return np.asarray(self.origin[:, None] + along[..., None] * ahead + left[..., None] * aside)


@dataclass(frozen=True)
class Feet:
    """Where points are nearest to their centrelines."""

    segment: Ints
    xy: Floats
    distance: Floats
    surface: Floats
    elev: Floats
    chainage: Floats
    #: The point is on the left, looking up the chainage.
    left: Bools


class Alignment:
    def __init__(
        self, lines: Sequence[SourceLine], terrain: Terrain, tolerance: float = _PROFILE_TOLERANCE
    ) -> None:
        """The surface is followed to within ``tolerance`` metres."""
        self.lines = lines
        runs = enumerate(join_runs(lines))
        self.segments = stack(
            [_run_segments(number, run, lines, terrain, tolerance) for number, run in runs]
        )
        self.ends = self.segments.offset(0.0)
        self.source = np.array([line.source for line in lines])[self.segments.line]
        self.open = self.segments.form != Form.TUNNEL

    def each(self, attribute: str) -> Floats:
        """An attribute of the profile, for each segment."""
        if attribute not in self._of_lines:
            values = [getattr(line.profile, attribute) for line in self.lines]
            self._of_lines[attribute] = np.array(values, dtype=float)
        return self._of_lines[attribute][self.segments.line]

    @cached_property
    def _of_lines(self) -> dict[str, Floats]:
        """The attributes that `each` has been asked for, by line. A long route asks very often."""
        return {}

    def form_words(self, segment: Ints) -> list[str]:
        """The forms of some segments, as the field ``form`` has them."""
        upright = self.each("upright")[segment].tolist()
        forms = map(Form, self.segments.form[segment].tolist())
        return ["trough" if up else form.name.lower() for up, form in zip(upright, forms)]

    def side_slopes(self, usual: float) -> Floats:
        """For each segment, the metres across for each metre down a cutting's side."""
        return np.where(self.each("upright") > 0, 0.0, usual)

    @cached_property
    def shapes(self) -> np.ndarray:
        return np.asarray(shapely.linestrings(self.ends))

    @cached_property
    def tree(self) -> shapely.STRtree:
        return shapely.STRtree(self.shapes)

    def near(self, xy: Floats, reach: Floats | float) -> tuple[Ints, Ints]:
        """Pairs of a point and a segment, among them all that are within reach."""
        margin = np.reshape(reach, (-1, 1))
        point, segment = self.tree.query(shapely.box(*(xy - margin).T, *(xy + margin).T))
        return point, segment

    def feet(self, xy: Floats, segment: Ints) -> Feet:
        """The nearest place to each point on its segment."""
        start, step = self.ends[segment, 0], self.ends[segment, 1] - self.ends[segment, 0]
        relative = xy - start
        share = np.clip((relative * step).sum(1) / np.maximum((step * step).sum(1), 1e-18), 0, 1)
        foot = start + share[:, None] * step
        surface, elev, chainage = (
            pair[segment, 0] + share * (pair[segment, 1] - pair[segment, 0])
            for pair in (self.segments.surface, self.segments.elev, self.segments.chainage)
        )
        forward = self.segments.chainage[segment, 1] > self.segments.chainage[segment, 0]
        left = (step[:, 0] * relative[:, 1] > step[:, 1] * relative[:, 0]) == forward
        return Feet(segment, foot, np.hypot(*(xy - foot).T), surface, elev, chainage, left)

    def nearest(self, xy: Floats, source: Ints, reach: Floats) -> Feet:
        """The nearest open-air place on each point's source, which lies within its reach."""
        point, segment = self.near(xy, reach)
        wanted = (self.source[segment] == source[point]) & self.open[segment]
        point, segment = point[wanted], segment[wanted]
        return self.feet(xy, segment[least(self.feet(xy[point], segment).distance, point)])


def _kept(xy: Floats, tolerance: float) -> Ints:
    """The vertices that Douglas-Peucker keeps."""
    numbered = shapely.linestrings(np.column_stack([xy, np.arange(len(xy))]))
    simple = shapely.simplify(numbered, tolerance, preserve_topology=False)
    kept = shapely.get_coordinates(simple, include_z=True)[:, 2]
    return np.union1d(kept[np.isfinite(kept)].astype(int), [0, len(xy) - 1])


def _run_segments(
    number: int, run: Run, lines: Sequence[SourceLine], terrain: Terrain, tolerance: float
) -> Segments:
    parts = [lines[index].xy[::-1] if back else lines[index].xy for index, back in run]
    xy = np.concatenate([parts[0][:1], *(part[1:] for part in parts)])
    joints = np.cumsum([0, *(len(part) - 1 for part in parts)])
    for joint, part in zip(joints[1:-1], parts[1:]):
        xy[joint] = (xy[joint] + part[0]) / 2
    stations = np.concatenate([[0.0], np.cumsum(np.hypot(*np.diff(xy, axis=0).T))])

    kept = _kept(xy, PLAN_TOLERANCE)
    bends, step = stations[kept], np.diff(xy[kept], axis=0)
    legs = np.maximum(np.hypot(*step.T), 1e-9)
    heading = np.arctan2(step[:, 1], step[:, 0])
    turn = np.diff(np.concatenate([heading[-1:], heading, heading[:1]]))
    mitre = np.clip(np.tan(turn / 2), -_LONGEST_MITRE, _LONGEST_MITRE)
    if np.hypot(*(xy[0] - xy[-1])) > JOIN_DISTANCE:
        mitre[[0, -1]] = 0.0

    pieces = []
    for (index, back), first, last in zip(run, stations[joints[:-1]], stations[joints[1:]]):
        line, span = lines[index], max(last - first, 1e-9)
        own, surface, elev = long_section(line, terrain, tolerance)
        shares = own / own[-1]
        cuts = first + span * (1 - shares if back else shares)
        cuts = np.union1d(cuts, bends[(bends > first) & (bends < last)])
        pair = np.column_stack([cuts[:-1], cuts[1:]])
        pair = pair[np.diff(cuts) >= min(1e-6, np.diff(cuts).max())]
        leg = np.clip(np.searchsorted(bends, pair.mean(axis=1)) - 1, 0, len(legs) - 1)
        scale = legs[leg] / np.maximum(np.diff(bends)[leg], 1e-9)
        at = (last - pair if back else pair - first) / span * own[-1]
        heights = np.interp(at, own, elev)
        pieces.append(
            Segments(
                line=np.full(len(leg), index),
                run=np.full(len(leg), number),
                origin=xy[kept][leg],
                direction=np.column_stack([np.cos(heading[leg]), np.sin(heading[leg])]),
                leg=legs[leg],
                mitre=np.column_stack([mitre[leg], mitre[leg + 1]]),
                along=(pair - bends[leg, None]) * scale[:, None],
                surface=np.interp(at, own, surface),
                elev=heights,
                chainage=line.chain0 + at,
                form=_forms(line, heights.mean(axis=1)),
            )
        )
    return stack(pieces)


def long_section(
    line: SourceLine, terrain: Terrain, tolerance: float = _PROFILE_TOLERANCE
) -> tuple[Floats, Floats, Floats]:
    """Stations along a line, with the surface's altitude and its height above the ground."""
    length = line.stations[-1]
    if line.z is None and not isinstance(terrain, Grid):
        level = np.full(2, line.profile.elev)
        return np.array([0.0, length]), level, level
    # Vertices that only lie along a straight stretch are no reason to look at the ground there.
    bends = _kept(line.xy, PLAN_TOLERANCE)
    if line.z is not None:
        bends = np.union1d(bends, _kept(np.column_stack([line.stations, line.z]), 1e-3))
    stations = np.union1d(
        line.stations[bends], np.linspace(0, length, int(length / terrain.step) + 2)
    )
    xy = np.column_stack([np.interp(stations, line.stations, axis) for axis in line.xy.T])
    ground = terrain.altitude(xy)
    if line.z is None:
        elev = np.full(len(stations), line.profile.elev)
    else:
        elev = np.interp(stations, line.stations, line.z) - (ground if line.z_is_altitude else 0)
    surface = ground + elev
    kept = np.union1d(
        _kept(np.column_stack([stations, surface]), tolerance),
        _kept(np.column_stack([stations, elev]), _HEIGHT_TOLERANCE),
    )
    stations, surface, elev = stations[kept], surface[kept], elev[kept]
    # The form changes where the surface passes through the ground.
    cross = np.flatnonzero(elev[:-1] * elev[1:] < 0)
    share = elev[cross] / (elev[cross] - elev[cross + 1])
    cuts = np.union1d(stations, stations[cross] + share * np.diff(stations)[cross])
    return cuts, np.interp(cuts, stations, surface), np.interp(cuts, stations, elev)


def _forms(line: SourceLine, elev: Floats) -> Ints:
    if line.profile.form is not None:
        return np.full(len(elev), int(line.profile.form))
    level = _AT_GRADE if line.z_is_altitude else 0.0
    return np.select([elev > level, elev < -level], [Form.EMBANKMENT, Form.CUTTING], Form.GRADE)
