"""The values without which a part's steps would refuse.

A value is named only where it is certain to be needed. Whatever would take the route's geometry to
decide, such as whether a table covers all of a line, is left for the steps to find.
"""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from itertools import product
from typing import Any

from ...methods.road_methods import ROAD_METHODS
from ...methods.road_traffic import Carriageway, MissingValueError, Traffic
from ...schema.fields import inputs, roads, route, tracks
from ...schema.text import later, tr
from .stated import UNKNOWN, Case, Stated

_WHY = {
    "ROADS": later("the centrelines, as a layer, a stake table or a DRAWING"),
    "TRACKS": later("the tracks, as a layer, a stake table or a DRAWING"),
    "BUILDINGS": later("the buildings to assess, or else RECEPTORS or a DRAWING"),
    "SOURCES": later("the machines of the building site"),
    "FACILITIES": later("the streams of wastewater, or else SAMPLES"),
    "DEM": later("the ground, since the profile has only design altitudes"),
    "TRAFFIC": later("the traffic forecast or the train plan"),
    "MIX": later("the shares of the vehicle classes, since the traffic is a total"),
    "DAY_SHARE": later("the share of the traffic that runs by day"),
    "V_DESIGN": later("the design speed in km/h"),
    "LANES": later("the lanes in both directions, from which the speeds are worked out"),
    "SPEED": later("the trains' speed in km/h"),
    "HRS_NIGHT": later("the hours in which trains run at night"),
    "VLZ0": later("the vibration source level in dB"),
    "VLZ0_SPEED": later("the speed in km/h at which the vibration source level holds"),
    "ELEV": later("the rail head's height in the tunnel, in metres and negative"),
    "SOIL_VS": later("the shear-wave speed in m/s of the soil round the tunnel, or else SOIL"),
    "LP0": later("the noise source level in dB, since not all of the line is in tunnel"),
    "LP0_SPEED": later("the speed in km/h at which the noise source level holds"),
    "TRAIN_LEN": later("the length of a train in metres"),
    "SPECTRUM": later("the spectrum to which SPECTRUM_VLZ belongs"),
    "SPECTRUM_VLZ": later("the VLzmax in dB where the spectrum was measured"),
}
#: For each kind of part, the inputs of which it needs one. The first is the one that is asked for.
_ONE_OF = {
    "road": ("ROADS DRAWING", "BUILDINGS RECEPTORS DRAWING"),
    "rail": ("TRACKS DRAWING", "BUILDINGS RECEPTORS DRAWING"),
    "construction": ("SOURCES", "BUILDINGS RECEPTORS DRAWING BOUNDARY"),
    "water": ("FACILITIES SAMPLES",),
}
_SPECTRUM = {"SPECTRUM", "SPECTRUM_VLZ"}
#: The design speed, class, capacity and ramp that stand in for those that are not known.
_ASKING_LEAST: tuple[Any, ...] = (1.0, None, None, True)
_OWN_DECAY = {"BETA", "COEF_A", "COEF_B", "COEF_C"}


@dataclass(frozen=True)
class Missing:
    #: The parameter.
    name: str
    #: What it is, or why it is needed, in the user's language.
    why: str


def needed(kind: str, values: Mapping[str, Any], stated: Stated | None) -> list[Missing]:
    """What a part lacks. ``stated`` is None where its lines or their tables cannot be read."""
    names = {n.split()[0] for n in _ONE_OF.get(kind, ()) if not values.keys() & n.split()}
    if kind == "rail" and values.keys() & _SPECTRUM:
        names |= _SPECTRUM - values.keys()
    if stated is not None:
        names.update(_of_roads(stated, values) if kind == "road" else _of_tracks(stated, values))
        if stated.lacks_ground and not values.keys() & {"DEM", "CONTOURS", "DRAWING"}:
            names.add("DEM")
    return [Missing(name, tr(why)) for name, why in _WHY.items() if name in names]


def _of_roads(stated: Stated, values: Mapping[str, Any]) -> Iterator[str]:
    cases = stated.with_any(*roads.HOURLY_FIELDS, *roads.TOTALS)
    if not cases:
        yield "TRAFFIC"
        if not stated.whole.has(roads.V_DESIGN, *roads.SPEEDS[0]):
            yield "V_DESIGN"
    for case in cases:
        is_daily = case.has(*roads.TOTALS) and not case.has(roads.FLOWS[0][0])
        if is_daily and not case.has(*roads.MIX):
            yield "MIX"
        if is_daily and not case.has(roads.DAY_SHARE):
            yield "DAY_SHARE"
        hourly = zip(sum(roads.FLOWS, ()), sum(roads.SPEEDS, ()))
        speeds = [speed for flow, speed in hourly if case.is_above_zero(flow)]
        if is_daily and all(case.is_above_zero(total) for total in roads.TOTALS if case.has(total)):
            speeds.append(roads.SPEEDS[0][0])
        if not all(map(case.has, speeds)):
            yield from _of_speed_rule(case, values.get("METHOD", 0))


def _of_speed_rule(case: Case, method: object) -> set[str]:
    """What the method's own rule asks for, whichever of the stated values hold."""
    names = list(ROAD_METHODS)
    named = [m for n, m in enumerate(names) if str(method).lower() in (m, str(n))] or names
    has_lanes = case.has(roads.LANES, inputs.WIDTH, *route.HALF_WIDTHS)
    fields = roads.V_DESIGN, roads.ROAD_CLASS, roads.CAPACITY, roads.RAMP
    asked = []
    for name, *own in product(named, *(case.all(field) or [None] for field in fields)):
        speed, road_class, capacity, ramp = (
            least if value is UNKNOWN else value for value, least in zip(own, _ASKING_LEAST)
        )
        lacking = set()
        for speed_tried, lanes in ((speed, 2), (speed or 1.0, 2 if has_lanes else None)):
            road = Carriageway(speed_tried, road_class, lanes, capacity=capacity, ramp=bool(ramp))
            try:
                ROAD_METHODS[name].speed(road, Traffic((1.0, 0.0, 0.0)), 0)
            except MissingValueError as missing:
                lacking.add(missing.args[0].upper())
        asked.append(lacking)
    return set.intersection(*asked)


def _of_tracks(stated: Stated, values: Mapping[str, Any]) -> Iterator[str]:
    for case in stated.with_any(*tracks.TRAINS):
        if case.is_above_zero(tracks.TRAINS[1]) and not case.has(tracks.HOURS[1]):
            yield "HRS_NIGHT"
    has_soil = "SOIL" in values or values.keys() >= _OWN_DECAY
    for case in stated.by_form():
        if not case.has(tracks.TRAINS[0]):
            yield "TRAFFIC"
        wanted = [tracks.SPEED, tracks.VLZ0, tracks.VLZ0_SPEED]
        if case.form == "tunnel":
            wanted += [] if has_soil else [tracks.SOIL_VS]
            if not (case.has(inputs.ELEV, *route.LEVEL_FIELDS) or "Z_MEANS" in values):
                yield "ELEV"
        elif case.form is not None:
            wanted += [tracks.LP0, tracks.LP0_SPEED, tracks.TRAIN_LEN]
        yield from (field.name.upper() for field in wanted if not case.has(field))
