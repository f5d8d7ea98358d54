"""The fields of construction vibration."""

from __future__ import annotations

from ..field import Field, Kind
from ..text import later
from . import inputs, outputs, vibration
from . import plant as sources

VLZ10 = Field(
    "vlz10",
    "Measured VLzmax at 10 m",
    "dB",
    spellings="振动源强",
    least=30,
    most=130,
    remark="Shifts the named machine's whole curve",
)
MACHINE_FIELDS = (inputs.ID, sources.MACHINE, VLZ10, sources.COUNT, *sources.HOURS, sources.STAGE)

SOURCE = Field("source", "Strongest source", kind=Kind.ID)
DIST = Field("dist", "Distance to the source", "m")
VLZ = Field("vlz", "VLzmax", "dB", remark="Of the strongest machine, by day or night")
RESULT_FIELDS = (
    inputs.SCENARIO,
    SOURCE,
    sources.MACHINE,
    DIST,
    VLZ,
    *vibration.VLZ,
    inputs.ZONE,
    *vibration.LIMIT,
    *vibration.EXCEEDANCE,
    vibration.WORST,
    inputs.DERIVED,
    outputs.FLAGS,
)
FLAGS = {
    **vibration.PLACE_FLAGS,
    "no_source": later("No machine with a vibration level runs in this stage: no level"),
    "silent_day": later("No machine runs by day"),
    "silent_night": later("No machine runs by night"),
    "near": later("Within 5 m of the machine, where the table is continued inward"),
    "far": later("Beyond 40 m from the machine, where the table is continued outward"),
}
