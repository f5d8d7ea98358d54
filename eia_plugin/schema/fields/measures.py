"""The fields of the measures that are compared for a target, and of silencers."""

from __future__ import annotations

from ..field import Field, Kind
from ..text import later
from . import barriers, inputs, outputs
from .targets import TARGET
from .track_design import COST

MEASURES = {
    "barrier": later("Noise barrier"),
    "surface": later("Low-noise surface"),
    "windows": later("Sound-insulating windows"),
    "barrier_windows": later("Noise barrier, with windows for the rest"),
}
MEASURE = Field(
    "measure", "Measure", kind=Kind.CHOICE, choices=dict.fromkeys(MEASURES, ""), captions=MEASURES
)
CHOSEN = Field("chosen", "Recommended", kind=Kind.YES_NO)
WALL_COST = Field("wall_cost", "Cost of the barrier", "10⁴ yuan")
SURFACE_AREA = Field("surface_m2", "Area of the surface", "m²")
WINDOW_AREA = Field("window_m2", "Area of the windows", "m²")
WINDOW_COST = Field("win_cost", "Cost of the windows", "10⁴ yuan")
REDUCTION = Field("reduction", "Noise reduction", "dB", remark="At the point that exceeded most")
BY_NEIGHBOURS = Field(
    "neighbours",
    "Reduction by other targets' barriers",
    "dB",
    remark="At the same point; the measure's own reduction comes on top of it",
)
LOUDER_LINE = Field(
    "louder", "Louder road or track", kind=Kind.ID, remark="With the flag other_line"
)
GAINING = Field("gaining", "Households that gain 3 dB", kind=Kind.INTEGER)
EXCEEDING = Field(
    "exceeding", "Households still over the limit", kind=Kind.INTEGER, remark="Outside the windows"
)
MEASURE_FIELDS = (
    TARGET,
    inputs.SCENARIO,
    MEASURE,
    CHOSEN,
    COST,
    barriers.WALL_LENGTH,
    WALL_COST,
    SURFACE_AREA,
    WINDOW_AREA,
    barriers.WINDOW,
    WINDOW_COST,
    *outputs.TOTAL,
    *outputs.EXCEEDANCE,
    REDUCTION,
    GAINING,
    EXCEEDING,
    outputs.FLAGS,
    BY_NEIGHBOURS,
    LOUDER_LINE,
)
MEASURE_FLAGS = {
    "by_area": later("The target has no households: its floor area is counted as so many"),
    "no_place": later("No barrier beside the project would lower the levels that exceed"),
    "no_gain": later(
        "The project's road already has a low-noise surface here, or is in a tunnel or far away"
    ),
    "no_project": later("No road or track is the project's, and others get no measure"),
    "given": later("The barrier was given, and not designed by this run"),
    "other_line": later(
        "The barrier takes under 3 dB off the worst point, where another line of the project "
        "brings most of the sound"
    ),
}

GROUP = Field("group", "Group of sources", kind=Kind.TEXT)
#: By zone class: by day and by night.
PLANT_DISTANCES = {
    "4a": (
        Field("d4a_day", "Class 4a is met from, day", "m"),
        Field("d4a_night", "Class 4a is met from, night", "m"),
    ),
    "2": (
        Field("d2_day", "Class 2 is met from, day", "m"),
        Field("d2_night", "Class 2 is met from, night", "m"),
    ),
    "1": (
        Field("d1_day", "Class 1 is met from, day", "m"),
        Field("d1_night", "Class 1 is met from, night", "m"),
    ),
}
SOURCE_COUNT = Field("sources", "Number of sources", kind=Kind.INTEGER)
SILENCER = Field(
    "silencer",
    "Loss that a silencer must add",
    "dB",
    remark="In whole decibels, for each source of the group; 0 where none is needed",
)
SILENCER_FIELDS = (
    GROUP,
    inputs.SCENARIO,
    SOURCE_COUNT,
    *(field for pair in PLANT_DISTANCES.values() for field in pair),
    SILENCER,
    inputs.RECEPTOR,
    TARGET,
    COST,
)
