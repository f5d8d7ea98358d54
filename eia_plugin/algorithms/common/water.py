"""The parameters that the water tools share, and reading them."""

from __future__ import annotations

from ...schema.fields import water as fields
from ...studies.water.limits import WaterLimits
from .parameters import Choice, Layer
from .run import Run

STANDARD = Choice("STANDARD", "Standard for the water", options=fields.STANDARD_NAMES)
LIMITS = Layer(
    "LIMITS",
    "Other limits",
    "A row for each pollutant. It replaces the standard's limit, or adds a pollutant of your own.",
    fields=fields.LIMIT_FIELDS,
)


def water_limits(run: Run, standard: Choice) -> WaterLimits:
    return WaterLimits(run.word(standard), run.optional(LIMITS), run.log)
