"""The fields of a design of vibration-reducing track. Those by period are (day, night)."""

from __future__ import annotations

from ..field import Field, Kind
from ..text import later
from . import inputs, outputs, tracks, vibration

COST = Field("cost", "Cost", "10⁴ yuan")
SERVES = Field(
    "serves", "Laid for", kind=Kind.TEXT, remark="The buildings or receptors that need it"
)
WORST_BEFORE = Field("exc_before", "Greatest exceedance before treatment", "dB")
VLZ_BEFORE = (
    Field("pre_day", "VLzmax before treatment, day", "dB"),
    Field("pre_night", "VLzmax before treatment, night", "dB"),
)
SECONDARY_BEFORE = (
    Field("spre_day", "Secondary noise before treatment, day", "dB"),
    Field("spre_night", "Secondary noise before treatment, night", "dB"),
)

STRETCH_FIELDS = (
    tracks.TRACK,
    tracks.GRADE,
    tracks.CHAIN_FROM,
    tracks.CHAIN_TO,
    vibration.LENGTH,
    tracks.REDUCTION,
    COST,
    SERVES,
    WORST_BEFORE,
    inputs.SCENARIO,
    outputs.FLAGS,
)
LEVEL_FIELDS = (tracks.GRADE, *VLZ_BEFORE, *SECONDARY_BEFORE, WORST_BEFORE)

STRETCH_FLAGS = {
    "existing": later("A row of TREATMENT, which is kept at no cost"),
    "short": later("The whole track is shorter than the shortest stretch"),
}
DESIGN_FLAGS = {
    "uncured": later("A limit is still exceeded with the top grade"),
    "not_project": later("The track is not the project's, and gets no measure"),
    "not_designed": later("A limit is exceeded in a scenario that the design is not for"),
}
LEVEL_FLAGS = {**vibration.RAIL_FLAGS, **DESIGN_FLAGS}
