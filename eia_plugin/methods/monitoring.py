"""The periods of GB 3096, and the mean of measured levels. Times are seconds from a midnight."""

from __future__ import annotations

import math
from collections.abc import Sequence

HOUR, DAY = 3600, 86400
#: The lengths of the day and the night.
PERIOD_LENGTHS = (16 * HOUR, 8 * HOUR)
#: The shortest measurement of GB 3096: a period with less is not judged.
SHORTEST_SAMPLE = 600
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
