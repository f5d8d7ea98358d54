"""The fields of contour bands and of sections."""

from __future__ import annotations

from ..field import Field, Kind
from ..legends import Legend, level_bands, line_bands
from ..text import later

LOW = Field("low", "Over", "dB", remark="Empty for the lowest band")
HIGH = Field("high", "Up to", "dB", remark="Empty for the highest band")
AREA = Field("area", "Area", "m²", remark="Without the footprints of buildings")

LINE_LEVEL = Field("level", "Level", "dB")
WITH_MEASURES = Field("measures", "With the measures", kind=Kind.YES_NO)

SECTION = Field(
    "section",
    "Section",
    kind=Kind.ID,
    remark="The id of the drawn line, or of the source of a typical section",
)
BEYOND_FLAGS = ("beyond_day", "beyond_night")
SECTION_FLAGS = {
    "beyond": later(
        "The limit is still exceeded at the section's far end, so there is no distance"
    ),
    BEYOND_FLAGS[0]: later("That is so by day, and the night is silent"),
    BEYOND_FLAGS[1]: later("That is so by night, and the day is silent"),
}


BY_BAND = Legend('coalesce("high", "low" + 1)', level_bands(), opacity=0.85, outlined=False)
BY_LINE = Legend('"level"', line_bands(), line=0.35, label="level")
