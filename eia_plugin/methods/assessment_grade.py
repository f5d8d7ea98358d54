"""The grade of a noise assessment (HJ 2.4-2021, 5.1)."""

from __future__ import annotations

from collections.abc import Collection


def grade_by_zone(zones: Collection[str]) -> int:
    return 1 if "0" in zones else 2 if {"1", "2"} & set(zones) else 3


def grade_by_rise(rise: float) -> int:
    """From the greatest rise at a target, in dB."""
    return 1 if rise > 5 else 2 if rise >= 3 else 3
