"""Choosing a grade of vibration-reducing track. The defaults are one published EIA report's."""

from __future__ import annotations

from dataclasses import dataclass

from .rail_vibration import GRADE_REDUCTIONS

#: From the lowest up. A grade's number is its place here.
GRADES = ("medium", "high", "special")
TOP = len(GRADES) - 1
#: An exceedance in dB that is only rounding.
ROUNDING = 1e-9


@dataclass(frozen=True)
class GradeRules:
    #: The exceedances in dB from which the high and the special grade are laid.
    thresholds: tuple[float, ...] = (6.0, 8.0)
    #: For each grade: what it takes off in dB, and its cost in 10⁴ yuan a metre.
    reductions: tuple[float, ...] = tuple(GRADE_REDUCTIONS[grade] for grade in GRADES)
    costs: tuple[float, ...] = (0.13, 0.6, 1.0)
    #: A building within this many metres of the track's centre gets the top grade; 0 for no such rule.
    near: float = 5.0

    def grade_for(self, exceedance: float) -> int:
        """The grade for an exceedance on ordinary track, raised until it cures it or is the top."""
        by_table = sum(exceedance >= threshold - ROUNDING for threshold in self.thresholds)
        enough = (g for g in range(by_table, TOP) if self.reductions[g] >= exceedance - ROUNDING)
        return next(enough, TOP)

    def is_near(self, distance: float) -> bool:
        """To a millimetre, so that a change of CRS does not decide it."""
        return self.near > 0 and round(distance, 3) <= self.near
