"""Limits of VLz (GB 10070-88), as (day, night) in dB."""

from __future__ import annotations

from .limits import ZONES

#: The standard names kinds of area. Matching them to the noise zone classes is our design.
VIBRATION_LIMITS: dict[str, tuple[float, float]] = dict(
    zip(ZONES, ((65, 65), (70, 67), (75, 72), (75, 72), (75, 72), (80, 80)))
)
#: Of schools and hospitals in any class: that of residential and educational areas (our design).
SCHOOL_VIBRATION_LIMITS = (70.0, 67.0)
