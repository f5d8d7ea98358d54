"""Limits by zone class, as (day, night) in dB."""

from __future__ import annotations

from collections.abc import Mapping

Limits = Mapping[str, tuple[float, float]]

ZONES = ("0", "1", "2", "3", "4a", "4b")

#: Environmental noise, GB 3096-2008.
NOISE_LIMITS: dict[str, tuple[float, float]] = dict(
    zip(ZONES, ((50, 40), (55, 45), (60, 50), (65, 55), (70, 55), (70, 60)))
)

#: Of schools and hospitals, even beside a trunk route (环发〔2003〕94号, unverified).
SCHOOL_LIMITS = (60.0, 50.0)

#: Metres of class 4a from a trunk route's edge, by the class beside it (GB/T 15190-2014).
STRIP_WIDTHS = {"1": 50.0, "2": 35.0, "3": 20.0}
#: A frontage of this many storeys ends the strip.
STRIP_ENDING_STOREYS = 3

#: At the boundary of a plant or depot, GB 12348-2008.
PLANT_BOUNDARY_LIMITS = NOISE_LIMITS | {"4b": (70, 55)}
#: At the boundary of a construction site, GB 12523 (2011 and 2025).
CONSTRUCTION_LIMITS: dict[str, tuple[float, float]] = dict.fromkeys(ZONES, (70, 55))
