"""A survey's readings one by one, with their percentiles and traffic counts, for the report."""

from __future__ import annotations

from collections.abc import Mapping
from itertools import groupby
from typing import Any

from ...methods.monitoring import HOUR, equivalent_level, period_of
from ...schema.fields import monitoring as fields
from ...schema.parsing.times import write_date, write_time
from .sound_log import Interval, SiteLog
from .spots import Spot

#: A site with more is a meter's log, and is printed by the hour.
_MOST_READINGS = 200


def readings_of(logs: Mapping[Any, SiteLog]) -> dict[str, Any]:
    """Nothing for a plain log of whole hours, which the table of hours repeats."""
    headings = {field: text for own in logs.values() for field, text in own.headings.items()}
    rows = []
    for key, own in logs.items():
        spot = Spot.of(key)
        named = {
            "site": str(spot.site),
            **{k: v for k, v in vars(spot.position).items() if v is not None},
        }
        if headings or _is_sampled(own):
            for _, same in groupby(
                own.intervals, _hour if len(own.intervals) > _MOST_READINGS else id
            ):
                rows.append({**named, **_reading(list(same), own.dated)})
    carried = {field.name: heading for field, heading in headings.items()}
    return {"readings": rows, "headings": carried} if rows else {}


def _hour(interval: Interval) -> int:
    return interval.start // HOUR


def _is_sampled(site: SiteLog) -> bool:
    return any(not i.timed or i.end - i.start != HOUR for i in site.intervals)


def _reading(parts: list[Interval], dated: bool) -> dict[str, Any]:
    """Percentiles and counts cannot be merged."""
    first, seconds = parts[0], [part.end - part.start for part in parts]
    carried = {f.name: first.record[f] for f in fields.CARRIED if f in first.record}
    if len(parts) > 1:
        peaks = [part.record[fields.LMAX] for part in parts if fields.LMAX in part.record]
        carried = {fields.LMAX.name: max(peaks)} if peaks else {}
    return {
        "start": write_time(first.start, dated) if first.timed else write_date(first.start),
        "period": period_of(first.start),
        "minutes": sum(seconds) / 60 if first.timed or fields.MINUTES in first.record else None,
        "leq": equivalent_level([part.record[fields.LEQ] for part in parts], seconds),
        **carried,
    }
