"""Roads as sources of exhaust."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from ...geometry.arrays import Bools, Floats
from ...geometry.route.alignment import Alignment
from ...geometry.route.lanes import Lanes, lay_lanes
from ...geometry.scene import Profile
from ...geometry.terrain import Terrain
from ...methods.exhaust import line_emission
from ...methods.road_emission import EmissionCurve
from ...methods.road_methods import ROAD_METHODS, RoadMethod
from ...methods.road_traffic import PERIOD_HOURS
from ...reading.lines import source_lines
from ...reading.roads import Road, RoadPeriod, RoadRules, read_roads, road_profile, work_out
from ...schema.fields import inputs
from ...schema.fields import roads as road_fields
from ...schema.log import InputError, Log
from ...schema.records import Record, Table
from ...schema.result import objects
from ...schema.text import tr
from ..scenario_matching import alike
from .plume import Emitters
from .pollutants import Pollutant

#: Over an elevation grid, a road's height above the ground is taken this often, in metres.
_HEIGHT_STEP = 20.0


class SpeedRules(RoadRules):
    """A noise method's speeds, without its ranges of emission and its equivalent lane."""

    @property
    def method(self) -> RoadMethod:
        method = ROAD_METHODS[self.method_name]
        return replace(method, curve=lambda *_: EmissionCurve(0.0, 0.0), equivalent_lane=False)


@dataclass(frozen=True)
class ExhaustInput:
    roads: Table
    traffic: Table | None = None
    rules: SpeedRules = field(default_factory=SpeedRules)
    #: ``day``, ``night`` or ``peak``.
    period: str = "day"
    #: The peak hour's part of the whole day's traffic.
    peak_share: float = 0.1
    source_height: float = 0.0
    by_lane: bool = False
    z_means: str = "ignore"
    terrain: Terrain = field(default_factory=Terrain)


@dataclass(frozen=True)
class ExhaustGroup:
    """The roads in the scenarios that share their shapes."""

    scenarios: Sequence[str]
    ids: NDArray[np.object_]
    alignment: Alignment
    lanes: Lanes
    #: Its cases are each scenario's pollutants in turn.
    emitters: Emitters
    #: (scenario, pollutant, road): Q in mg/(s·m).
    strength: Floats
    #: (scenario, road): a speed is outside a table of factors.
    held: Bools


def read_traffic(
    given: ExhaustInput, log: Log
) -> dict[str, list[tuple[Record, RoadPeriod | None]]]:
    """Each scenario's roads, with their traffic in the period."""
    traffic = {}
    for name, roads in read_roads(given.roads, given.traffic, given.rules, log).items():
        if given.period == "peak":
            roads = work_out([_peak_hour(road, given.peak_share) for road in roads], given.rules)
        traffic[name] = [(road.record, road.periods[given.period == "night"]) for road in roads]
        if roads and not any(period for _, period in traffic[name]):
            text = tr("PERIOD is night, but {layer} has no night traffic in scenario {name}.")
            raise InputError(text.format(layer=given.roads.title, name=name))
    return traffic


def _peak_hour(road: Road, share: float) -> Record:
    """The road with the peak hour's flows as its day's, so that their speeds are worked out."""
    if road.periods[1] is None:
        road.record.warn(
            tr("with no night flows, the peak hour is a share of the 16 hours of day.")
        )
    daily = sum(
        hours * np.array([*period.traffic.flows, period.traffic.articulated])
        for hours, period in zip(PERIOD_HOURS, road.periods)
        if period
    )
    record = road.record.as_given()
    totals = road_fields.PCU, road_fields.AADT
    values = {f: value for f, value in record.values.items() if f not in totals}
    hourly = (*road_fields.FLOWS[0], road_fields.ARTICULATED[0])
    return replace(record, values=values | dict(zip(hourly, np.multiply(daily, share).tolist())))


def exhaust_groups(
    given: ExhaustInput,
    traffic: Mapping[str, Sequence[tuple[Record, RoadPeriod | None]]],
    pollutants: Sequence[Pollutant],
) -> list[ExhaustGroup]:
    def shape(record: Record) -> tuple[Profile, float]:
        profile = road_profile(record, given.rules.method, given.z_means)
        return profile if given.by_lane else replace(profile, lanes=(0.0,)), record[inputs.CHAIN0]

    shapes = {name: tuple(shape(r) for r, _ in roads) for name, roads in traffic.items()}
    terrain = given.terrain if given.z_means == "altitude" else Terrain()
    groups = []
    for names in alike(shapes):
        records = [record for record, _ in traffic[names[0]]]
        profiles = [profile for profile, _ in shapes[names[0]]]
        alignment = Alignment(source_lines(records, profiles, given.z_means), terrain)
        for source in np.unique(alignment.source[~alignment.open]):
            records[source].warn(tr("tunnels emit nothing here: their portals are not modelled."))
        lanes, height = _lanes(alignment, terrain)
        emitted = np.array(
            [
                [[_emission(*road, p, name) for road in traffic[name]] for p in pollutants]
                for name in names
            ]
        )
        strength, held = emitted[..., 0], emitted[..., 1].any(axis=1)
        cases = strength.reshape(-1, len(records))[:, lanes.source] * lanes.share
        emitters = Emitters(lanes.ends, height + given.source_height, cases)
        ids = objects(record.id for record in records)
        groups.append(ExhaustGroup(names, ids, alignment, lanes, emitters, strength, held))
    return groups


def _lanes(alignment: Alignment, terrain: Terrain) -> tuple[Lanes, Floats]:
    """The open-air lanes, and their heights. From a cutting, exhaust leaves at ground level."""
    lanes = lay_lanes(alignment, np.zeros(len(alignment.segments), dtype=bool))
    if np.isfinite(terrain.step):
        lanes = lanes.no_longer_than(_HEIGHT_STEP)
    ground = terrain.altitude(lanes.ends.reshape(-1, 2)).reshape(-1, 2)
    return lanes, np.maximum(lanes.surface - ground, 0)


def _emission(
    record: Record, period: RoadPeriod | None, pollutant: Pollutant, scenario: str
) -> tuple[float, bool]:
    """Q, and whether a factor was held at the end of its table."""
    factors = pollutant.factors_in(scenario)
    streams = [(n, s) for n, s in enumerate(period.streams if period else ()) if s.flow]
    held = not all(factors.holds_at(stream.speed) for _, stream in streams)
    if held:
        text = tr("outside {least:g} to {most:g} km/h, emission factors are held at the end value.")
        record.warn(text.format(least=factors.speeds[0], most=factors.speeds[-1]))
    total = sum(line_emission(s.flow, factors.at(vehicle, s.speed)) for vehicle, s in streams)
    return pollutant.scale * total, held
