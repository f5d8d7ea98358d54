"""Sound-insulating windows."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from .decibels import Floats

#: In bedrooms, by day and by night (GB 55016-2021); classes 2 to 4 may be allowed 5 dB more.
INDOOR_LIMITS = (40.0, 30.0)
RELAXATION = 5.0
STRICT_ZONES = ("0", "1")
#: Where grades 1 to 6 begin (GB/T 8485).
GRADE_STARTS = (20, 25, 30, 35, 40, 45)


def window_grade(insulation: Floats) -> Floats:
    """The lowest grade that is sure to give this insulation; above 45 dB, the top grade."""
    grade = np.minimum(np.searchsorted(GRADE_STARTS, insulation) + 1, len(GRADE_STARTS))
    return np.where(np.isnan(insulation), np.nan, grade)


def insulation(total: Floats, limit: Floats, zone: NDArray[np.object_], relaxed: bool) -> Floats:
    """What a window must take, from (period, receptor); NaN where no limit is exceeded.

    A period with no limit outdoors has none indoors.
    """
    indoors = np.array(INDOOR_LIMITS)[:, None] + relaxed * RELAXATION * ~np.isin(zone, STRICT_ZONES)
    needed = np.fmax.reduce(np.where(np.isnan(limit), np.nan, total - indoors))
    return np.where((total > limit).any(axis=0), needed, np.nan)
