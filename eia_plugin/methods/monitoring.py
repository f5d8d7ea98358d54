"""The periods of GB 3096, and the mean of measured levels. Times are seconds from a midnight."""

from __future__ import annotations

import math
from collections.abc import Sequence

HOUR, DAY = 3600, 86400
#: The lengths of the day and the night.
PERIOD_LENGTHS = (16 * HOUR, 8 * HOUR)
#: The shortest measurement of GB 3096: a period with less is not judged.
SHORTEST_SAMPLE = 600
#: How long a reading must last, by the kind of site (GB 3096, annexes B and C).
NEEDED_SECONDS = {"road": 1200, "railway": HOUR, "other": SHORTEST_SAMPLE}
#: The decibels by which the night's Lmax may exceed the limit (5.4).
LMAX_MARGIN = 15.0
#: The decibels by which the limit is lower indoors, with the windows open (annex C).
INDOOR_MARGIN = 10.0
#: Class 4b beside a railway that was approved before 2011, with no train passing (5.3).
OLD_RAILWAY_LIMITS = (70.0, 55.0)
#: When the day and the night begin.
PERIOD_STARTS = (6 * HOUR, 22 * HOUR)


def period_start(time: int) -> int:
    """When the period that holds this time began."""
    return time - (time - PERIOD_STARTS[period_of(time)]) % DAY


def period_of(time: float) -> int:
    """0 from 06:00 until 22:00, and 1 by night."""
    return 0 if 6 * HOUR <= time % DAY < 22 * HOUR else 1


def equivalent_level(levels: Sequence[float], durations: Sequence[float]) -> float:
    """The energy mean in dB, weighted by duration; NaN of nothing."""
    if not levels:
        return math.nan
    exposure = sum(time * 10 ** (level / 10) for level, time in zip(levels, durations))
    return 10 * math.log10(exposure / sum(durations))
