"""The fields of the problems in the input, and of its account."""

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

ACCOUNT_FIELDS = (
    LAYER,
    Field("column", "Column", kind=Kind.TEXT),
    Field("read_as", "Read as", kind=Kind.TEXT, remark="Empty for what is not used"),
    Field("unit", "Unit", kind=Kind.TEXT),
    Field("sample", "Sample value", kind=Kind.TEXT),
)
