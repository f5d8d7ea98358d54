"""The fields of the layer of problems in the input."""

from __future__ import annotations

from ..field import Field, Kind

SEVERITY = Field(
    "severity",
    "Severity",
    kind=Kind.CHOICE,
    choices={"error": "", "warning": ""},
    remark="An error stops a run",
)
LAYER = Field("layer", "Layer", kind=Kind.TEXT)
FEATURE = Field("feature", "Feature or row", kind=Kind.TEXT)
PROBLEM = Field("problem", "Problem", kind=Kind.TEXT)
PROBLEM_FIELDS = (SEVERITY, LAYER, FEATURE, PROBLEM)
