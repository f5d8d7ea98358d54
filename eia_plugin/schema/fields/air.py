"""The fields of air quality studies."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from typing import Any

from ..field import Field, Kind
from ..text import later, tr
from . import inputs, outputs

CONCENTRATION = "mg/m³"

# Inputs

WIND_SPEED = Field(
    "wind_speed", "Wind speed", "m/s", spellings="风速", least=0, most=60, required=True
)
WIND_FROM = Field(
    "wind_from",
    "Wind direction",
    "°",
    Kind.TEXT,
    "风向 wind_dir wind_direction",
    required=True,
    remark="Where it comes from: degrees clockwise from grid north, or a point such as NNE",
)
STABILITY = Field(
    "stability",
    "Stability",
    kind=Kind.CHOICE,
    spellings="稳定度 大气稳定度",
    choices={"unstable": "A B C A-B B-C 不稳定", "neutral": "D 中性", "stable": "E F 稳定"},
    remark="The run's, if not given",
    captions={"unstable": "A, B, C", "neutral": "D", "stable": "E, F"},
    hints="稳定",
)
TIME = Field(
    "time", "Time", kind=Kind.TEXT, spellings="时间 时刻 hour", remark="Only names the hour"
)
WEATHER_FIELDS = (TIME, WIND_SPEED, WIND_FROM, STABILITY)

POLLUTANT = Field("pollutant", "Pollutant", kind=Kind.TEXT, spellings="污染物", required=True)
SPEED = Field(
    "speed",
    "Speed",
    "km/h",
    spellings="车速 速度 平均车速",
    least=1,
    most=200,
    remark="A pollutant's only row needs none",
)
FACTORS = tuple(
    Field(name, label, "g/km", spellings=spellings, least=0, most=1e4, required=True)
    for name, label, spellings in (
        ("small", later("Emission of a small vehicle"), "小型车 小车"),
        ("medium", later("Emission of a medium vehicle"), "中型车 中车"),
        ("large", later("Emission of a large vehicle"), "大型车 大车"),
    )
)
FACTOR_FIELDS = (POLLUTANT, SPEED, *FACTORS, inputs.SCENARIO)

# Results


@dataclass(frozen=True)
class PollutantFields:
    #: An input: the receptor's own background.
    measured: Field
    contribution: Field
    mean: Field
    direction: Field
    hour: Field
    background: Field
    total: Field
    limit: Field
    share: Field

    @property
    def results(self) -> tuple[Field, ...]:
        return tuple(field for field in vars(self).values() if field is not self.measured)


@cache
def pollutant_fields(key: str, name: str) -> PollutantFields:
    """``key`` has up to four characters."""

    def of(pattern: str, label: str, unit: str = CONCENTRATION, **more: Any) -> Field:
        return _OfPollutant(pattern.format(key), label, unit, pollutant=name, **more)

    return PollutantFields(
        measured=of("bg_{}", later("Measured background"), least=0, most=1e5),
        contribution=of("{}", later("Contribution"), remark="The highest, of several winds"),
        mean=of("{}_mean", later("Mean contribution"), remark="Only with WEATHER"),
        direction=of("{}_from", later("Wind direction"), "°", remark="That gives the contribution"),
        hour=of("{}_hour", later("Highest hour"), "", kind=Kind.TEXT, remark="Only with WEATHER"),
        background=of("{}_bg", later("Background")),
        total=of("{}_total", later("Predicted concentration")),
        limit=of("{}_lim", later("Limit")),
        share=of("{}_pct", later("Share of the limit"), "%"),
    )


@dataclass(frozen=True, eq=False)
class _OfPollutant(Field):
    pollutant: str = ""

    def title(self, say: Callable[[str], str] = tr) -> str:
        return f"{self.pollutant}: {say(self.label)}"


#: The pollutants of every run: each one's key and name.
USUAL = {"co": "CO", "nox": "NOx", "no2": "NO₂"}
MEASURED = tuple(pollutant_fields(*usual).measured for usual in USUAL.items())
SOURCE = Field("source", "Nearest road", kind=Kind.ID)
WORST = Field("pct_max", "Greatest share of a limit", "%", remark="Of the pollutants that have one")
PLACE_FIELDS = (SOURCE, outputs.DIST, outputs.CHAINAGE, outputs.SIDE)
PERIOD = Field("period", "Period", kind=Kind.CHOICE, choices={"day": "", "night": "", "peak": ""})
RESULT_FIELDS = (
    PERIOD,
    *PLACE_FIELDS,
    *(field for usual in USUAL.items() for field in pollutant_fields(*usual).results),
    WORST,
    outputs.FLAGS,
)
FLAGS = {
    **{flag: outputs.FLAG_MEANINGS[flag] for flag in ("inside", "no_geometry")},
    "no_source": later("Every road is in a tunnel: the contribution is 0"),
    "no_limit": later("A pollutant has no limit, and is not judged"),
    "no_background": later("A pollutant is judged without a background"),
    "on_road": later("The receptor is on the carriageway"),
    "speed": later("A speed of the nearest road is outside the table of emission factors"),
}

ROAD = Field("source", "Road", kind=Kind.ID)
STRENGTH = Field("q", "Emission", "mg/(s·m)")
ROAD_HEIGHT = Field("src_height", "Source above the ground", "m", remark="The road's mean")
CURVES = (
    Field("across", "Wind across the road, integral", CONCENTRATION),
    Field("across_cf", "Wind across the road, closed form", CONCENTRATION),
    Field("along", "Wind along the road, integral", CONCENTRATION),
    Field("along_cf", "Wind along the road, closed form", CONCENTRATION),
)
DISTANCE_FIELDS = (inputs.SCENARIO, ROAD, POLLUTANT, STRENGTH, ROAD_HEIGHT, outputs.DIST, *CURVES)
