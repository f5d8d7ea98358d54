"""Limits for water, and the standard index. Concentrations are in mg/L."""

from __future__ import annotations

from dataclasses import dataclass

PH = "ph"
NEUTRAL = 7.0


@dataclass(frozen=True)
class Limit:
    upper: float | None
    #: For pH, and for what must not fall short, such as dissolved oxygen.
    lower: float | None = None
    verified: bool = True


def _limits(**uppers: float) -> dict[str, Limit]:
    return {PH: Limit(9.0, 6.0), **{name: Limit(upper) for name, upper in uppers.items()}}


STANDARDS: dict[str, dict[str, Limit]] = {
    # GB 8978 has no grade 3 limit for ammonia: 45 is from GB/T 31962.
    "gb8978_3": _limits(ss=400, cod=500, bod5=300, nh3n=45, oil=20, fats=100, las=20),
    "gb8978_2": _limits(ss=150, cod=150, bod5=30, nh3n=25, oil=10, fats=15, las=10),
    "gb8978_1": _limits(ss=70, cod=100, bod5=20, nh3n=15, oil=5, fats=10, las=5),
    "gb3838_4": _limits(cod=30, bod5=6, nh3n=1.5, oil=0.5, las=0.3),
    "none": {},
}


def ph_index(ph: float, lower: float, upper: float) -> float:
    """The distance from neutral, over that of the limit on the same side."""
    return abs(ph - NEUTRAL) / (NEUTRAL - lower if ph <= NEUTRAL else upper - NEUTRAL)


def standard_index(pollutant: str, value: float, limit: Limit) -> float:
    """Above 1 fails. Against a lower limit it is the limit over the value, so infinite at 0."""
    if pollutant == PH and limit.lower is not None and limit.upper is not None:
        return ph_index(value, limit.lower, limit.upper)
    over = value / limit.upper if limit.upper else 0.0
    if not limit.lower:
        return over
    return max(over, limit.lower / value if value else float("inf"))


def fails(index: float) -> bool:
    """A value that equals its limit complies, whatever rounding it has been through."""
    return index > 1 + 1e-9
