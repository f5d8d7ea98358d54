"""The road noise methods: which formula each standard takes for each term."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace

from . import attenuation, road_emission, road_traffic
from .decibels import Floats


@dataclass(frozen=True)
class RoadMethod:
    standard: str
    speed: Callable[[road_traffic.Carriageway, road_traffic.Traffic, int], float]
    curve: Callable[[int, float], road_emission.EmissionCurve]
    gradient: Callable[[int, float], float]
    concrete: Callable[[int, float], float]
    foliage: Callable[[Floats], Floats]
    #: Whether the user may pick another set of emission curves.
    free_emission: bool = False
    equivalent_lane: bool = False
    air_absorbs: bool = True
    #: Ground and screening add, rather than the larger holding.
    adds_ground: bool = False
    #: Edges screen only where they hide the source.
    shadow_only: bool = False
    #: The flow that decides the spreading law: the whole ``project``'s, or each ``period``'s own.
    spreading: str = "period"


_HJ1358 = RoadMethod(
    standard="HJ 1358-2024",
    speed=road_traffic.speed_by_load,
    curve=road_emission.curve_by_speed,
    gradient=road_emission.gradient_correction,
    concrete=road_emission.concrete_correction,
    foliage=attenuation.foliage_attenuation,
    spreading="project",
)

ROAD_METHODS = {
    "hj1358": _HJ1358,
    "hj24": replace(
        _HJ1358,
        standard="HJ 2.4-2021",
        speed=road_traffic.speed_as_designed,
        free_emission=True,
        spreading="period",
    ),
    "jtg": RoadMethod(
        standard="JTG B03-2006",
        speed=road_traffic.speed_jtg,
        curve=road_emission.curve_jtg,
        gradient=road_emission.gradient_correction_jtg,
        concrete=road_emission.concrete_correction_jtg,
        foliage=attenuation.foliage_attenuation_jtg,
        equivalent_lane=True,
        air_absorbs=False,
        adds_ground=True,
        shadow_only=True,
    ),
}
