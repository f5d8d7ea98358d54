"""Spans of the clock, such as 5:00-23:00, as hours by day and by night."""

from __future__ import annotations

from ...methods.monitoring import DAY, HOUR, PERIOD_LENGTHS, PERIOD_STARTS
from .times import read_moment
from .values import UnreadableError


def clock_span(cell: object) -> tuple[int, int] | None:
    """Its start and end in seconds from the midnight before it; None for any other cell."""
    try:
        moment = read_moment(cell, lambda _: None) if isinstance(cell, str) else None
    except UnreadableError:
        return None
    if not (moment and moment.until) or moment.clock is None or moment.until.clock is None:
        return None
    length = (moment.until.clock - moment.clock) % DAY or DAY
    # 7:00-7:59 names the last minute that belongs to it.
    length += 60 * (length % (HOUR // 2) == HOUR // 2 - 60)
    return moment.clock % DAY, moment.clock % DAY + length


def hours_by_period(start: int, end: int) -> tuple[float, float]:
    """The hours of a `clock_span` that lie in the day, and in the night."""
    mornings = (PERIOD_STARTS[0], PERIOD_STARTS[0] + DAY)
    by_day = sum(max(min(end, at + PERIOD_LENGTHS[0]) - max(start, at), 0) for at in mornings)
    return by_day / HOUR, (end - start - by_day) / HOUR
