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
    "cost": later("Cost (10⁴ yuan)"),
}
WHAT = Field(
    "what", "What changed", kind=Kind.CHOICE, choices=dict.fromkeys(_CHANGED, ""), captions=_CHANGED
)
BEFORE = Field("before", "In the last run", kind=Kind.TEXT)
AFTER = Field("after", "In this run", kind=Kind.TEXT)
CHANGE_FIELDS = (TARGET, WHAT, BEFORE, AFTER)
