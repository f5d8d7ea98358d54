"""The fields of the table of what changed since an assessment's last run."""

from __future__ import annotations

from ..field import Field, Kind
from ..text import later
from .targets import TARGET

_CHANGED = {
    "verdict": later("Verdict"),
    "excess": later("Greatest excess (dB)"),
    "households": later("Households over the limit"),
    "vibration": later("Vibration"),
    "measure": later("Measure"),
    "wall": later("Barrier, length × height (m)"),
    "left_over": later("Households over the limit after the measure"),
    "cost": later("Cost (10⁴ yuan)"),
}
#: What stands in the place of a target: sums of the costs, by their layers; and a boundary.
TOTALS = {
    "walls": later("All barriers"),
    "track_measures": later("All track measures"),
    "silencers": later("All silencers"),
}
GRAND_TOTAL, BOUNDARY = later("All measures together"), later("Site boundary")
WHOLES = (*TOTALS.values(), GRAND_TOTAL, BOUNDARY)
WHAT = Field(
    "what", "What changed", kind=Kind.CHOICE, choices=dict.fromkeys(_CHANGED, ""), captions=_CHANGED
)
BEFORE = Field("before", "In the last run", kind=Kind.TEXT)
AFTER = Field("after", "In this run", kind=Kind.TEXT)
CHANGE_FIELDS = (TARGET, WHAT, BEFORE, AFTER)
