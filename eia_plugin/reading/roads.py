"""Roads: their cross-sections, and each period's flows, speeds and emission."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

from ..geometry.scene import Form, Profile
from ..methods import road_traffic
from ..methods.road_emission import CLASSES, DENSE_FLOW, EMISSION_SETS, EmissionCurve
from ..methods.road_methods import ROAD_METHODS, RoadMethod
from ..methods.road_traffic import HIGHWAY_CLASSES, LANE_WIDTH, TRUNK_CLASSES, Carriageway, Traffic
from ..schema.field import Field
from ..schema.fields import inputs
from ..schema.fields import roads as fields
from ..schema.known import ROAD
from ..schema.log import InputError, Log
from ..schema.records import Record, Records, Table
from ..schema.text import tr
from .forecasts import adds_up
from .lines import line_profile, line_records
from .scenarios import apply_scenarios, read_changes

#: What is believable: vehicles an hour in a lane; a night's hourly flow over the day's; and the
#: metres of width for each lane, with its part of the shoulders and footways.
_FULLEST_LANE, _BUSIEST_NIGHT, _LANE_WIDTHS = 3000.0, 1.5, (2.4, 15.0)
#: No flow, speed or emission level follows from these.
OF_PLACE = frozenset((inputs.ELEV, inputs.RISE, inputs.CHAIN0, inputs.GRADIENT, inputs.DERIVED))


@dataclass(frozen=True)
class RoadRules:
    """The choices that decide what a road emits."""

    method_name: str = "hj1358"
    #: ``auto``, or one of `EMISSION_SETS` where the method allows the choice.
    emission_set: str = "auto"
    halves_design_speed: bool = False
    low_noise: float = -2.0
    #: ``auto``, ``project``, ``period``, ``10lg`` or ``15lg``.
    law: str = "auto"

    def __post_init__(self) -> None:
        if self.emission_set != "auto" and not self.method.free_emission:
            text = tr("{standard} fixes the emission curves. Use METHOD=hj24 or EMISSION=auto.")
            raise InputError(text.format(standard=self.method.standard))

    @property
    def method(self) -> RoadMethod:
        return ROAD_METHODS[self.method_name]


@dataclass(frozen=True)
class Stream:
    """One class of vehicle in one period. Levels and corrections are in dB."""

    flow: float
    speed: float = math.nan
    emission: float = math.nan
    gradient: float = 0.0
    surface: float = 0.0
    out_of_range: bool = False
    #: The set of emission curves that gave its level, or ``measured``.
    curves: str | None = None


@dataclass(frozen=True)
class RoadPeriod:
    traffic: Traffic
    streams: tuple[Stream, ...]
    capacity: float | None
    load: float | None
    #: 10 or 15, the factor of the distance term: by its own flow, until a study weighs the others.
    spreading: int


@dataclass(frozen=True)
class Road:
    record: Record
    #: Day and night; None for a night of which nothing is known.
    periods: tuple[RoadPeriod | None, ...]

    @property
    def trunk(self) -> bool:
        return is_trunk(self.record)


def is_trunk(record: Record) -> bool:
    given = record[inputs.TRUNK]
    return record[fields.ROAD_CLASS] in TRUNK_CLASSES if given is None else bool(given)


def read_roads(
    layer: Table, traffic: Table | None, rules: RoadRules, log: Log
) -> dict[str, list[Road]]:
    """Each scenario's roads."""
    log.known.hear(ROAD)
    scenarios = apply_scenarios(*road_records(layer, traffic, log), superseded)
    return {name: work_out(roads, rules) for name, roads in scenarios.items()}


def road_records(layer: Table, traffic: Table | None, log: Log) -> tuple[Records, Records | None]:
    """The roads, and the rows of their scenarios."""
    records = line_records(layer, fields.ROAD_FIELDS, log)
    changes = read_changes(traffic, fields.ROAD_FIELDS, records) if traffic else None
    require_traffic(records, changes)
    return records, changes


def require_traffic(records: Records, changes: Records | None) -> None:
    flows = fields.FLOWS[0][0], *fields.TOTALS
    if not (changes is not None and changes.has(*flows)):
        records.require_any(*flows, cure=tr("The tool Prepare roads makes it from other fields."))


def superseded(change: Record) -> tuple[Field, ...]:
    """Traffic that a scenario gives in one form replaces the layer's in the others."""
    void: tuple[Field, ...] = ()
    if any(total in change for total in fields.TOTALS):
        void += (*fields.HOURLY_FIELDS, *fields.TOTALS)
    if adds_up([change.values.get(share, 0.0) for share in fields.MIX]):
        void += fields.MIX
    return void


def work_out(records: list[Record], rules: RoadRules) -> list[Road]:
    """Each road's streams. A route has thousands of stretches, and most differ only in their places."""
    roads: list[Road] = []
    first: dict[object, Road] = {}
    is_quiet: dict[object, bool] = {}
    for record in records:
        key = record.layer, *(own for own in record.values.items() if own[0] not in OF_PLACE)
        if key in first and key not in is_quiet:
            # A stretch that is warned of is worked out itself, so that the warning names it.
            _road(replace(record, log=(trial := record.log.aside())), rules)
            is_quiet[key] = not trial.findings
        road = _like(first[key], record, rules) if is_quiet.get(key) else _road(record, rules)
        first.setdefault(key, road)
        roads.append(road)
    if any(road.periods[1] for road in roads):
        for road in roads:
            if not road.periods[1]:
                road.record.warn(tr("roads with no night flows are silent by night."))
    return roads


def _road(record: Record, rules: RoadRules) -> Road:
    day, night = _traffic(record)
    periods = _period(record, day, 0, rules), _period(record, night, 1, rules) if night else None
    _check_flows(record, day, night)
    return Road(record, periods)


def _like(other: Road, record: Record, rules: RoadRules) -> Road:
    """A stretch with another's traffic, on its own gradient."""

    def climbing(period: RoadPeriod) -> RoadPeriod:
        streams = (
            replace(own, gradient=rules.method.gradient(vehicle, record[inputs.GRADIENT]))
            if own.flow
            else own
            for vehicle, own in enumerate(period.streams)
        )
        return replace(period, streams=tuple(streams))

    return Road(record, tuple(climbing(period) if period else None for period in other.periods))


def _check_flows(record: Record, day: Traffic, night: Traffic | None) -> None:
    lanes = record.values.get(fields.LANES)
    if lanes and max(day.total, night.total if night else 0) > _FULLEST_LANE * lanes:
        record.warn(tr("flows are more than the lanes can carry. Are they a day's, not an hour's?"))
    if night and 0 < _BUSIEST_NIGHT * day.total < night.total:
        record.warn(tr("an hour of the night has far more traffic than one of the day."))


def _traffic(record: Record) -> tuple[Traffic, Traffic | None]:
    daily = any(total in record for total in fields.TOTALS)
    # Beside hourly flows, a daily total with no class mix is only a remark.
    remark = fields.FLOWS[0][0] in record and not any(share in record for share in fields.MIX)
    worked_out = _from_daily(record) if daily and not remark else [None, None]
    day, night = (_hourly(record, period, traffic) for period, traffic in enumerate(worked_out))
    if day is None:
        record.warn(tr("roads with no day flows are silent by day."))
    return day or Traffic((0.0, 0.0, 0.0)), night


def _hourly(record: Record, period: int, from_daily: Traffic | None) -> Traffic | None:
    """A period's traffic: the hourly flows that are given, and the others from the daily total."""
    flows, articulated = fields.FLOWS[period], record[fields.ARTICULATED[period]]
    if not any(flow in record for flow in flows):
        return from_daily
    hourly = tuple(
        from_daily.flows[vehicle] if from_daily and flow not in record else record[flow]
        for vehicle, flow in enumerate(flows)
    )
    if from_daily and any(abs(a - b) > 1 + 0.01 * b for a, b in zip(hourly, from_daily.flows)):
        record.warn(tr("hourly flows disagree with the daily traffic, and are used in its place."))
    if articulated is None:
        articulated = from_daily.articulated if from_daily else 0.0
    elif articulated > hourly[2] + 1e-6:
        record.warn(
            tr("the large vehicles include the articulated, which were cut to their number.")
        )
    return Traffic(hourly, min(articulated, hourly[2]))


def _from_daily(record: Record) -> list[Traffic]:
    shares = [record[share] or 0.0 for share in fields.MIX]
    total = sum(shares)
    if not adds_up(shares):
        text = tr(
            "Daily traffic needs mix_s, mix_m, mix_l and mix_a to add up to 1 or 100, not {total:g}."
        )
        raise record.error(fields.MIX[0], text.format(total=total))
    mix = [share / total for share in shares]
    day_share = record.require(
        fields.DAY_SHARE, tr("Daily traffic needs the share that runs by day.")
    )
    given = next(total for total in fields.TOTALS if total in record)
    vehicles = record[given]
    if given in (fields.PCU_PEAK, fields.VEH_PEAK):
        peak = record[fields.PEAK_SHARE]
        vehicles /= peak / 100 if peak > 1 else peak
    if given in (fields.PCU, fields.PCU_PEAK):
        vehicles = road_traffic.vehicles_from_pcu(vehicles, mix)
    return road_traffic.hourly_traffic(
        vehicles, mix, day_share / 100 if day_share > 1 else day_share
    )


def _lanes(record: Record) -> tuple[int | None, float, float]:
    """The lane count, the width and the median, each from the others where it is not given."""
    lanes, width = record[fields.LANES], record[inputs.WIDTH]
    if not lanes and not width:
        return None, 0.0, 0.0
    median = record[fields.MEDIAN]
    if not width:
        record.note_default(inputs.WIDTH, tr("3.75 m a lane, plus the median"))
        return lanes, lanes * LANE_WIDTH + median, median
    if median >= width:
        raise record.error(fields.MEDIAN, tr("It must be less than width, which includes it."))
    if lanes and not _LANE_WIDTHS[0] <= (width - median) / lanes <= _LANE_WIDTHS[1]:
        record.warn(tr("width and lanes disagree. Both are for the two directions together."))
    if not lanes:
        record.note_default(fields.LANES, tr("one for each 3.75 m of width"))
        sides = 2 if median else 1
        lanes = sides * max(1, math.floor((width - median) / LANE_WIDTH / sides + 0.5))
    return lanes, width, median


def road_profile(record: Record, method: RoadMethod, z_means: str) -> Profile:
    lanes, width, median = _lanes(record)
    profile = line_profile(record, width, z_means)
    if profile.form is Form.TUNNEL:
        profile = replace(profile, lining=record[fields.LINING])
    if lanes is None:
        if profile.form is not Form.TUNNEL and (profile.elev or profile.parapet):
            record.warn(
                tr("with no width or lanes, a road has no shoulder, parapet or rim to screen it.")
            )
        return profile
    steps = [lane - (lanes - 1) / 2 for lane in range(lanes)]
    lane_width = (width - median) / lanes
    offsets = tuple(s * lane_width + (math.copysign(median / 2, s) if s else 0.0) for s in steps)
    return (
        replace(profile, spread=offsets[-1])
        if method.equivalent_lane
        else replace(profile, lanes=offsets, left_share=_left_share(record))
    )


def _left_share(record: Record) -> float:
    return float(record.values.get(fields.LEFT_SHARE, 50.0)) / 100


def _carriageway(record: Record, rules: RoadRules) -> Carriageway:
    lanes, width, median = _lanes(record)
    road_class = record[fields.ROAD_CLASS]
    road = Carriageway(
        design_speed=record[fields.V_DESIGN] or None,
        road_class=road_class,
        lanes=lanes,
        capacity=record[fields.CAPACITY],
        ramp=bool(record.values.get(fields.RAMP, road_class == "ramp")),
        halves_design_speed=rules.halves_design_speed,
    )
    if lanes and record[inputs.WIDTH]:
        road = replace(road, width=(width - median) / (1 if road_class == "class2" else lanes))
    if road_class == "expressway":
        return replace(road, shoulder=record[fields.SHOULDER])
    if road_class in HIGHWAY_CLASSES:
        return replace(road, split=record[fields.DIR_SPLIT], friction=record[fields.FRICTION])
    return road


def _period(record: Record, traffic: Traffic, period: int, rules: RoadRules) -> RoadPeriod:
    road = _carriageway(record, rules)
    streams = tuple(
        _stream(
            record,
            _speed(record, road, traffic, period, vehicle, rules),
            flow,
            period,
            vehicle,
            rules,
        )
        if (flow := traffic.flows[vehicle])
        else Stream(0.0)
        for vehicle in CLASSES
    )
    law = rules.law if record[fields.LAW] in (None, "auto") else record[fields.LAW]
    dense = traffic.total >= DENSE_FLOW - 1e-9 if law not in ("10lg", "15lg") else law == "10lg"
    capacity, load = (
        road_traffic.capacity(road, traffic),
        road_traffic.volume_to_capacity(road, traffic),
    )
    return RoadPeriod(traffic, streams, capacity, load, 10 if dense else 15)


def _speed(
    record: Record, road: Carriageway, traffic: Traffic, period: int, vehicle: int, rules: RoadRules
) -> float:
    field = fields.SPEEDS[period][vehicle]
    if field in record:
        if record[field] < 1:
            raise record.error(field, tr("A class with traffic needs a speed above 0."))
        return float(record[field])
    try:
        speed = rules.method.speed(road, traffic, vehicle)
    except road_traffic.MissingValueError as missing:
        needed = fields.LANES if missing.args[0] == "lanes" else fields.V_DESIGN
        text = tr("The method needs it, above 0, to work out {speed}. Give one of the two.")
        raise record.error(needed, text.format(speed=field.name)) from None
    worked_out = tr("worked out by {standard}").format(standard=rules.method.standard)
    record.note_default(field, fields.V_DESIGN.name if speed == road.design_speed else worked_out)
    if speed == road_traffic.CRAWL and speed != road.design_speed:
        record.warn(tr("the speed formula gives under 15 km/h (overload), and was held at 15."))
    return speed


def _stream(
    record: Record, speed: float, flow: float, period: int, vehicle: int, rules: RoadRules
) -> Stream:
    method = rules.method
    emission, out_of_range = record[fields.MEASURED[period][vehicle]], False
    curves: str | None = "measured"
    if emission is None:
        chosen = EMISSION_SETS.get(rules.emission_set)
        curve = chosen[vehicle] if chosen else method.curve(vehicle, speed)
        emission, out_of_range = curve.level(speed), not curve.holds_at(speed)
        curves = _set_of_curve(vehicle, curve)
        if out_of_range:
            text = tr(
                "{field} is outside its emission formula's range of {least:g} to {most:g} km/h."
            )
            name = fields.SPEEDS[period][vehicle].name
            record.warn(text.format(field=name, least=curve.slowest, most=curve.fastest))
    surfaces = {
        "asphalt": 0.0,
        "concrete": method.concrete(vehicle, speed),
        "low_noise": rules.low_noise,
    }
    gradient = method.gradient(vehicle, record[inputs.GRADIENT])
    surface = surfaces[record[fields.SURFACE]]
    return Stream(flow, speed, emission, gradient, surface, out_of_range, curves)


def _set_of_curve(vehicle: int, curve: EmissionCurve) -> str | None:
    """The name of the set that has this formula, whatever range a method states for it."""
    formulas = {(c[vehicle].intercept, c[vehicle].slope): key for key, c in EMISSION_SETS.items()}
    return formulas.get((curve.intercept, curve.slope))
