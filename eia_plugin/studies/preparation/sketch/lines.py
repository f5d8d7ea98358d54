"""The stretches of roads and tracks, joined into the whole lines of a sketch."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from itertools import groupby
from typing import Any

import numpy as np

from ....geometry.arrays import Floats
from ....geometry.route.runs import JOIN_DISTANCE
from ....geometry.scene import Profile, SourceLine
from ....geometry.terrain import Grid, Terrain
from ....reading.lines import source_lines
from ....reading.roads import OF_PLACE, RoadRules, road_profile, work_out
from ....reading.row_matching import is_project
from ....schema.fields import inputs, roads, tracks
from ....schema.log import InputError
from ....schema.parsing.stakes import range_in
from ....schema.parsing.values import as_text
from ....schema.records import Record
from ....schema.text import tr
from ..carried_ground import stretch_key
from .model import SAME_CHAINAGE, Flow, Line, Reach

#: The ground is looked at no more often than every so many metres, or so many times a stretch.
_FINEST, _MOST_SAMPLES = 10.0, 5000
#: A stretch with no form is at grade within this many metres of the ground.
_LEVEL = 0.3
#: A prepared track rises in steps of up to 0.3 m or 7 % of its depth, which stand for a slope.
_STEP, _DEEP_STEP = 0.3, 0.07


@dataclass(frozen=True)
class Surveyed:
    """What says how high the lines lie."""

    terrain: Terrain = field(default_factory=Terrain)
    z_means: str = "ignore"
    #: The ground's altitude in metres at the two ends of each stretch, by `stretch_key`.
    ground: Mapping[str, Sequence[float]] = field(default_factory=dict)


def lines_of(
    records: Sequence[Record],
    scenarios: Mapping[str, Sequence[Record]],
    rules: RoadRules | None,
    surveyed: Surveyed,
) -> list[Line]:
    """The lines of a layer: roads by their ``rules``, or else tracks. It says nothing in the log.

    Each of the ``scenarios`` has a record for each of the layer's.
    """
    aside = records[0].log.aside()
    records = [replace(record, log=aside) for record in records]
    profiles = [Profile(record.values.get(inputs.ELEV, 0.0)) for record in records]
    parts = source_lines(records, profiles, surveyed.z_means)
    traffic = _Traffic(rules)
    return [
        _line(chain, records, rules, surveyed, traffic.along(chain, scenarios))
        for chain in _chains([part for part in parts if part.stations[-1] < 1e9], records)
    ]


def _whole(record: Record) -> tuple[Any, ...]:
    """What the stretches of one line have in common."""
    name = record.values.get(tracks.TRACK, record.values.get(inputs.NAME))
    return name, record.values.get(inputs.PREFIX), is_project(record)


def _chains(parts: Sequence[SourceLine], records: Sequence[Record]) -> Iterator[list[SourceLine]]:
    """Parts that go on from one another, in the order of their chainage."""
    starts: dict[tuple[Any, ...], list[int]] = defaultdict(list)
    for number, part in enumerate(parts):
        starts[(*_whole(records[part.source]), *map(math.floor, part.xy[0]))].append(number)
    after: dict[int, int] = {}
    followers: set[int] = set()
    for number, part in enumerate(parts):
        whole, (x, y) = _whole(records[part.source]), map(math.floor, part.xy[-1])
        cells = [(*whole, x + east, y + north) for east in (-1, 0, 1) for north in (-1, 0, 1)]
        jumps = {
            other: abs(parts[other].chain0 - part.chain0 - part.stations[-1])
            for cell in cells
            for other in starts.get(cell, ())
            if other != number and other not in followers
            if math.dist(part.xy[-1], parts[other].xy[0]) <= JOIN_DISTANCE
        }
        best = min(jumps, key=jumps.__getitem__, default=None)
        # A chainage that starts again from 0 is another line's, and no equation.
        if best is not None and (jumps[best] <= SAME_CHAINAGE or parts[best].chain0):
            after[number] = best
            followers.add(best)
    left = set(range(len(parts)))
    for first in sorted(left, key=lambda number: (number in followers, number)):
        chain = []
        while first in left:
            left.remove(first)
            chain.append(parts[first])
            first = after.get(first, -1)
        if chain:
            yield chain


def _line(
    chain: Sequence[SourceLine],
    records: Sequence[Record],
    rules: RoadRules | None,
    surveyed: Surveyed,
    flows: Mapping[str, Sequence[Flow]],
) -> Line:
    own = [records[part.source] for part in chain]
    vertices = [_vertices(part, record, surveyed) for part, record in zip(chain, own)]
    if rules is None:
        _slope_steps(chain, vertices)
    ends = _ends(chain)
    reaches = [
        Reach(start, end, _form(record, float(some[:, 3].mean())), _width(record, rules))
        for start, end, record, some in zip(ends, ends[1:], own, vertices)
    ]
    counts = list(map(len, vertices))
    x, y, station, height, ground, grid = np.concatenate(vertices).T
    return Line(
        rules is None,
        _name(own),
        own[0].values.get(inputs.PREFIX, ""),
        is_project(own[0]),
        np.column_stack([x, y]),
        station + np.repeat(ends[:-1], counts),
        station + np.repeat([float(part.chain0) for part in chain], counts),
        height,
        ground,
        grid,
        np.repeat([record.values.get(tracks.SPEED, np.nan) for record in own], counts),
        [_spanning(list(same)) for _, same in groupby(reaches, lambda r: (r.form, r.width))],
        flows,
    )


def _name(stretches: Sequence[Record]) -> str:
    """Its name or its id. The id of a prepared stretch may be only its traffic section's."""
    first = stretches[0]
    for key in (inputs.NAME, tracks.TRACK):
        if key in first and all(own.values.get(key) == first[key] for own in stretches):
            return as_text(first[key])
    ids = {as_text(own.id) for own in stretches}
    return tr("Unnamed line") if len(ids) > 1 or range_in(first.id) else ids.pop()


def _ends(chain: Sequence[SourceLine]) -> list[float]:
    return [0.0, *np.cumsum([part.stations[-1] for part in chain]).tolist()]


def _spanning(parts: Sequence[Any]) -> Any:
    return replace(parts[0], end=parts[-1].end)


def _vertices(part: SourceLine, record: Record, surveyed: Surveyed) -> Floats:
    """(vertex, 6): x, y, station, height, and the ground by the profile and by the grid."""
    stations, terrain, length = part.stations, surveyed.terrain, part.stations[-1]
    has_grid = isinstance(terrain, Grid)
    if has_grid and (count := min(int(length / max(terrain.step, _FINEST)), _MOST_SAMPLES)):
        stations = np.union1d(stations, np.linspace(0, length, count + 2))
    xy = np.column_stack([np.interp(stations, part.stations, axis) for axis in part.xy.T])
    unknown = np.full(len(stations), np.nan)
    grid = terrain.altitude(xy) if has_grid else unknown
    height = np.full(len(stations), part.profile.elev)
    if part.z is not None:
        height = np.interp(stations, part.stations, part.z)
        height -= np.nan_to_num(grid) * part.z_is_altitude
    carried = surveyed.ground.get(stretch_key(record))
    ground = np.interp(stations, (0, length), carried) if carried else unknown
    return np.column_stack([xy, stations, height, ground, grid])


def _slope_steps(chain: Sequence[SourceLine], vertices: Sequence[Floats]) -> None:
    """Turn the small steps between a track's level stretches back into the slope that they were."""
    levels = [part.profile.elev if part.z is None else math.nan for part in chain]

    def met(level: float, other: float) -> float:
        is_small = abs(level - other) <= max(_STEP, _DEEP_STEP * abs(level + other) / 2)
        return (level + other) / 2 if is_small else level

    around = zip([math.nan, *levels], levels, [*levels[1:], math.nan])
    for own, (before, level, after) in zip(vertices, around):
        if not math.isnan(level):
            ends = met(level, before), met(level, after)
            own[:, 3] = np.interp(own[:, 2], own[[0, -1], 2], ends)


def _form(record: Record, height: float) -> str:
    implied = "embankment" if height > _LEVEL else "cutting" if height < -_LEVEL else "grade"
    return str(record.values.get(inputs.FORM, implied))


def _width(record: Record, rules: RoadRules | None) -> float:
    if rules is not None and inputs.WIDTH not in record:
        with suppress(InputError):
            return road_profile(record, rules.method, "ignore").width
    return float(record.values.get(inputs.WIDTH, 0.0))


class _Traffic:
    """Works out the flows of a layer's records, once for all that are alike."""

    def __init__(self, rules: RoadRules | None) -> None:
        self._rules = rules
        self._known: dict[object, Flow] = {}

    def along(
        self, chain: Sequence[SourceLine], scenarios: Mapping[str, Sequence[Record]]
    ) -> dict[str, list[Flow]]:
        """Each scenario's sections of a line; nothing if it has no traffic in any."""
        ends, found = _ends(chain), {}
        for name, records in scenarios.items():
            flows = [(self._of(records[part.source]), n) for n, part in enumerate(chain)]
            alike = groupby(flows, lambda own: (own[0].day, own[0].night, own[0].section))
            found[name] = [_section(list(same), ends) for _, same in alike]
        return found if any(f.day is not None for own in found.values() for f in own) else {}

    def _of(self, record: Record) -> Flow:
        given = record.values
        section = given.get(inputs.SECTION, "")
        if self._rules is None:
            day, night, speed = map(given.get, (*tracks.TRAINS, tracks.SPEED))
            return Flow(0, 0, day, night, speed, speed, section=section)
        key = tuple(item for item in given.items() if item[0] not in OF_PLACE)
        if key not in self._known:
            quiet = replace(record, log=record.log.aside())
            self._known[key] = replace(_road_flow(quiet, self._rules), section=section)
        return self._known[key]


def _section(flows: Sequence[tuple[Flow, int]], ends: Sequence[float]) -> Flow:
    """One flow for several stretches, each given with its number."""
    speeds = [v for flow, _ in flows for v in (flow.slowest, flow.fastest) if v is not None]
    return replace(
        flows[0][0],
        start=ends[flows[0][1]],
        end=ends[flows[-1][1] + 1],
        slowest=min(speeds, default=None),
        fastest=max(speeds, default=None),
        load=max((flow.load for flow, _ in flows if flow.load is not None), default=None),
    )


def _road_flow(record: Record, rules: RoadRules) -> Flow:
    """A road whose speeds cannot be worked out still shows its flows."""
    if not any(own in record for own in (*roads.HOURLY_FIELDS, *roads.TOTALS)):
        return Flow(0, 0, None, None)
    any_speed = dict.fromkeys((*roads.SPEEDS[0], *roads.SPEEDS[1]), 60.0)
    for stand_in in ({}, any_speed):
        with suppress(InputError):
            trial = replace(record, values={**record.values, **stand_in})
            day, night = work_out([trial], rules)[0].periods
            totals = [float(own.traffic.total) if own else None for own in (day, night)]
            flow = Flow(0, 0, totals[0], totals[1])
            speeds = [float(own.speed) for own in day.streams if own.flow] if day else []
            if stand_in or not (day and speeds):
                return flow
            return replace(flow, slowest=min(speeds), fastest=max(speeds), load=day.load)
    return Flow(0, 0, None, None)
