"""Hourly flows, capacity and speeds. Flows are vehicles an hour; speeds are km/h."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from .road_emission import CLASSES, SMALL

DAY_HOURS, NIGHT_HOURS = PERIOD_HOURS = (16.0, 8.0)
LANE_WIDTH = 3.75
#: Passenger-car units of small, medium, large and articulated vehicles (HJ 1358-2024).
PCU_FACTORS = (1.0, 1.5, 2.5, 4.0)
#: The speed at which the speed formula is held when a road is overloaded.
CRAWL = 15.0
#: The middles of JTG B03-2006's ranges for interchange ramps.
RAMP_SPEEDS = (45.0, 35.0, 25.0)

#: k1, k2, k3, k4 and m of the speed formula, for small, medium and large vehicles.
_SPEED_COEFFICIENTS = (
    (-0.061748, 149.65, -0.000023696, -0.02099, 1.2102),
    (-0.057537, 149.38, -0.000016390, -0.01245, 0.8044),
    (-0.051900, 149.39, -0.000014202, -0.01254, 0.70957),
)
_DESIGN_SPEEDS = (60, 80, 100, 120)
_HEAVY_FREE_SPEEDS = (50, 65, 75, 80)
_BASE_CAPACITY = {
    "expressway": (_DESIGN_SPEEDS, (1800, 2000, 2100, 2200)),
    "class1": ((60, 80, 100), (1800, 1900, 2000)),
    "class2": ((60, 80), (2500, 2800)),
}
HIGHWAY_CLASSES = tuple(_BASE_CAPACITY)
#: Side roads and ramps, which are parts of the road that they serve.
JOINING_CLASSES = ("side_road", "ramp")
#: The classes with a class 4a strip: GB 3096-2008's trunk roads, and (our design) their parts.
TRUNK_CLASSES = (*HIGHWAY_CLASSES, "urban_express", "arterial", "secondary", *JOINING_CLASSES)
_LANE_FACTOR = ((3.5, 3.75), (0.96, 1.0))
_CARRIAGEWAY_FACTOR = ((6, 7, 8, 9, 10, 11, 12), (0.52, 0.56, 0.84, 1.0, 1.16, 1.32, 1.48))
_SHOULDER_FACTOR = ((0.25, 0.5, 0.75), (0.95, 0.97, 1.0))
_SPLIT_FACTOR = ((50, 55, 60, 65, 70), (1.0, 0.97, 0.94, 0.91, 0.88))
_FRICTION_FACTOR = {
    "class1": (0.95, 0.90, 0.85, 0.75, 0.65),
    "class2": (0.91, 0.83, 0.74, 0.65, 0.57),
}


@dataclass(frozen=True)
class Traffic:
    """One period's flows in both directions. The large vehicles include the articulated."""

    flows: tuple[float, ...]
    articulated: float = 0.0

    @property
    def total(self) -> float:
        return sum(self.flows)

    @property
    def pcu(self) -> float:
        rigid = sum(self.flows[vehicle] * PCU_FACTORS[vehicle] for vehicle in CLASSES)
        return rigid + self.articulated * (PCU_FACTORS[3] - PCU_FACTORS[2])


@dataclass(frozen=True)
class Carriageway:
    """What a road's speeds and capacity depend on, besides its traffic."""

    design_speed: float | None = None
    road_class: str | None = None
    lanes: int | None = None
    #: Of one lane, or of the whole carriageway on a class 2 highway; None takes the standard one.
    width: float | None = None
    shoulder: float = 0.75
    #: The busier direction's share, in per cent.
    split: float = 50.0
    friction: int = 1
    capacity: float | None = None
    ramp: bool = False
    #: Above V/C = 0.7, halve the design speed itself rather than each class's free speed.
    halves_design_speed: bool = False


class MissingValueError(ValueError):
    """A speed rule needs an attribute of the `Carriageway`; the argument names it."""


def vehicles_from_pcu(pcu: float, mix: Sequence[float]) -> float:
    """Vehicles from passenger-car units and the four classes' shares by vehicle count."""
    return pcu / sum(share * factor for share, factor in zip(mix, PCU_FACTORS))


def hourly_traffic(vehicles: float, mix: Sequence[float], day_share: float) -> list[Traffic]:
    """The mean hour of the day and of the night, from vehicles a day."""
    hourly = (vehicles * day_share / DAY_HOURS, vehicles * (1 - day_share) / NIGHT_HOURS)
    return [Traffic((n * mix[0], n * mix[1], n * (mix[2] + mix[3])), n * mix[3]) for n in hourly]


def formula_speed(row: int, lane_flow: float, share: float, design_speed: float) -> float:
    """The speed formula (JTG B03-2006) with one class's coefficients, held at `CRAWL`."""
    k1, k2, k3, k4, m = _SPEED_COEFFICIENTS[row]
    u = lane_flow * (share + m * (1 - share))
    return max(CRAWL, (k1 * u + k2 + 1 / (k3 * u + k4)) * design_speed / 120)


def free_speed(vehicle: int, design_speed: float) -> float:
    """v0, a class's speed on an empty road (HJ 1358-2024)."""
    if vehicle == SMALL:
        return design_speed
    return float(np.interp(design_speed, _DESIGN_SPEEDS, _HEAVY_FREE_SPEEDS))


def capacity(road: Carriageway, traffic: Traffic) -> float | None:
    """C in pcu/h for one lane, or for the whole of a class 2 highway (HJ 1358-2024)."""
    if road.capacity is not None:
        return road.capacity
    if road.road_class not in _BASE_CAPACITY or (road.design_speed or 0) < 60:
        return None
    value = np.interp(road.design_speed or 0, *_BASE_CAPACITY[road.road_class])
    if road.width is not None:
        table = _CARRIAGEWAY_FACTOR if road.road_class == "class2" else _LANE_FACTOR
        value *= np.interp(road.width, table[0], table[1])
    if road.road_class == "expressway":
        value *= np.interp(road.shoulder, *_SHOULDER_FACTOR)
    else:
        value *= np.interp(max(road.split, 100 - road.split), *_SPLIT_FACTOR)
        value *= _FRICTION_FACTOR[road.road_class][road.friction - 1]
    # 1 / (1 + Σ p (E - 1)) is vehicles over pcu.
    return float(value * (traffic.total / traffic.pcu if traffic.total else 1.0))


def volume_to_capacity(road: Carriageway, traffic: Traffic) -> float | None:
    """V/C, or None where the capacity or the lane count is unknown."""
    limit = capacity(road, traffic)
    lanes = 1 if road.road_class == "class2" else road.lanes
    return traffic.pcu / lanes / limit if limit and lanes else None


def _design_speed(road: Carriageway) -> float:
    if road.design_speed is None:
        raise MissingValueError("v_design")
    return road.design_speed


def _formula_speed(road: Carriageway, traffic: Traffic, vehicle: int, row: int) -> float:
    design_speed = _design_speed(road)
    if road.lanes is None:
        raise MissingValueError("lanes")
    share = traffic.flows[vehicle] / traffic.total
    return formula_speed(row, traffic.total / road.lanes, share, design_speed)


def speed_as_designed(road: Carriageway, _traffic: Traffic, _vehicle: int) -> float:
    """Every class runs at the design speed."""
    return _design_speed(road)


def speed_jtg(road: Carriageway, traffic: Traffic, vehicle: int) -> float:
    """The speed formula, or the fixed speeds of a ramp (JTG B03-2006)."""
    return RAMP_SPEEDS[vehicle] if road.ramp else _formula_speed(road, traffic, vehicle, vehicle)


def speed_by_load(road: Carriageway, traffic: Traffic, vehicle: int) -> float:
    """Speed by V/C (HJ 1358-2024). It jumps at 0.2 and at 0.7, as the method does."""
    design_speed = _design_speed(road)
    if design_speed < 60 or capacity(road, traffic) is None:
        return design_speed
    load = volume_to_capacity(road, traffic)
    if load is None:
        raise MissingValueError("lanes")
    if load <= 0.2:
        return (0.95 if vehicle == SMALL else 0.90) * free_speed(vehicle, design_speed)
    if load <= 0.7:
        return _formula_speed(road, traffic, vehicle, 0 if vehicle == SMALL else 2)
    return (design_speed if road.halves_design_speed else free_speed(vehicle, design_speed)) / 2
