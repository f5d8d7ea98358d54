"""The cells of verdicts and of standard indices."""

from __future__ import annotations

import math

from ..methods.water_quality import fails
from ..schema.fields.monitoring import VERDICT, VERDICT_NAMES
from ..schema.text import tr
from .document import Cell, Number
from .results import ResultLayer


def verdict(layer: ResultLayer, row: int) -> str | None:
    word = layer.texts(VERDICT)[row]
    return tr(VERDICT_NAMES[word]) if word in VERDICT_NAMES else word or None


def index(value: float) -> Cell:
    """Marked if it fails, and then never shown as 1.00."""
    if math.isnan(value):
        return None
    return (
        Number(max(value, 1.001), 3 if value < 1.005 else 2, True)
        if fails(value)
        else Number(value, 2)
    )


def figures(value: float, digits: int = 3) -> Cell:
    """With at least this many significant digits, since concentrations span many decades."""
    if not math.isfinite(value):
        return None
    decimals = digits - 1 - math.floor(math.log10(abs(value))) if abs(value) > 1e-9 else 0
    return Number(value, max(decimals, 0))
