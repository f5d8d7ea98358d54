"""The parameters of the tools that read roads, and reading them."""

from __future__ import annotations

from ...methods.road_methods import ROAD_METHODS
from ...reading.roads import RoadRules
from ...schema.fields import inputs
from ...schema.fields.roads import ROAD_FIELDS
from ...schema.text import later
from ...studies.noise.road_sources import RoadInput
from .noise import z_means
from .parameters import Choice, Layer, Number, Switch
from .run import Run

ROADS = Layer("ROADS", "Roads", geometry="line", fields=ROAD_FIELDS, required=True)
TRAFFIC = Layer(
    "TRAFFIC",
    "Scenarios",
    "A table with id, scenario and any source fields, which override the layer's.",
    fields=(inputs.SCENARIO, inputs.ID),
    overrides=True,
)
METHOD = Choice(
    "METHOD", "Method", options={name: method.standard for name, method in ROAD_METHODS.items()}
)
EMISSION = Choice(
    "EMISSION",
    "Emission curves",
    "Only hj24 leaves the choice.",
    advanced=True,
    options={
        "auto": later("as the method says"),
        "high": later("the high-speed set"),
        "low": later("the low-speed set"),
        "urban": later("the urban set"),
    },
)
OVERLOAD = Choice(
    "OVERLOAD",
    "Speed above V/C = 0.7",
    advanced=True,
    options={
        "free": later("half of each class's free speed"),
        "design": later("half the design speed"),
    },
)
LOW_NOISE = Number(
    "LOW_NOISE",
    "Low-noise surface (dB)",
    "The standards give -1 to -3.",
    advanced=True,
    default=-2,
    least=-10,
    most=0,
)
SPREADING = Choice(
    "SPREADING",
    "Spreading law",
    "A road's own law field wins.",
    advanced=True,
    options={
        "auto": later("by project under hj1358, else by period"),
        "10lg": "10 lg(7.5/r)",
        "15lg": "15 lg(7.5/r)",
        "project": later("10 lg if any road, period or year has 300 vehicles an hour, else 15 lg"),
        "period": later(
            "10 lg in each period in which a road has 300 vehicles an hour, else 15 lg"
        ),
    },
)
SOURCE_HEIGHT = Number(
    "SOURCE_HEIGHT", "Source height above the road (m)", advanced=True, default=0.5, most=10
)
FACING_BARRIERS = Switch("FACING_BARRIERS", "Barriers across the road reflect", advanced=True)
STREET = Choice(
    "STREET",
    "Reflections between lines of buildings",
    advanced=True,
    options={
        "none": later("not counted"),
        "reflecting": later("reflecting fronts"),
        "absorbing": later("absorbing fronts"),
    },
)
JUNCTIONS = Layer(
    "JUNCTIONS",
    "Signalled junctions",
    "Adds 3, 2 and 1 dB within 40, 70 and 100 m (HJ 2.4-2009).",
    advanced=True,
    geometry="point",
)

DETAILS = (
    SOURCE_HEIGHT,
    EMISSION,
    OVERLOAD,
    LOW_NOISE,
    SPREADING,
    FACING_BARRIERS,
    STREET,
    JUNCTIONS,
)


def road_input(run: Run) -> RoadInput:
    rules = RoadRules(
        method_name=run.word(METHOD),
        emission_set=run.word(EMISSION),
        halves_design_speed=run.word(OVERLOAD) == "design",
        low_noise=run.number(LOW_NOISE),
        law=run.word(SPREADING),
    )
    return RoadInput(
        roads=run.table(ROADS),
        traffic=run.optional(TRAFFIC),
        rules=rules,
        source_height=run.number(SOURCE_HEIGHT),
        z_means=z_means(run),
        facing_barriers=run.switch(FACING_BARRIERS),
        street=run.word(STREET),
        junctions=run.optional(JUNCTIONS),
    )
