"""What rail noise results have besides the fields of all noise results."""

from __future__ import annotations

from ..field import Field, Kind
from ..text import later

PASS_BY = Field("lp", "Pass-by level", "dB", remark="At the loudest track's nearest point")
ELEVATION = Field("theta", "Elevation from the source", "°", remark="At that point")
NEAREST_SPEED = Field("train_v", "Train speed", "km/h", remark="At that point")
RAIL_MEASURES = (PASS_BY, ELEVATION, NEAREST_SPEED)

RAIL_FLOW = Field("flow", "Trains", "dB", remark="10 lg(n/T), with T in seconds")
RAIL_EMISSION = Field("emission", "Emission", "dB", remark="Lp0")
C_SPEED = Field("c_speed", "Speed correction", "dB")
C_TRACK = Field("c_track", "Track correction", "dB")
C_PASSING = Field("c_passing", "Equivalent time", "dB", remark="10 lg teq")
C_DIRECT = Field("c_direct", "Directivity", "dB")
RAIL_FACTS = (Field("trains", "Trains in the period"), Field("hours", "Assessed time", "h"))
SPEED_FACTOR = Field("k_speed", "Factor of the speed correction", remark="At the nearest point")
DIPOLE = Field("dipole", "Spreads as a dipole", kind=Kind.YES_NO, remark="At that point")
OVER_PARAPET = Field(
    "by_parapet", "Has the directivity of a parapet", kind=Kind.YES_NO, remark="At that point"
)
#: Which forms of the formulas hold.
RAIL_LAWS = (SPEED_FACTOR, DIPOLE, OVER_PARAPET)
RAIL_TERM_FIELDS = (
    *(RAIL_FLOW, RAIL_EMISSION, C_SPEED, C_TRACK, C_PASSING, C_DIRECT),
    *RAIL_FACTS,
    *RAIL_LAWS,
)

RAIL_FLAGS = {
    "angle": later(
        "The receptor's elevation is outside −10° to 50°, and the directivity was held at its end"
    )
}
