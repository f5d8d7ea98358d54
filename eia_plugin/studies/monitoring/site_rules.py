"""What GB 3096 asks of one spot: its limits, and how long a reading there must be."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

from ...methods.monitoring import (
    INDOOR_MARGIN,
    LMAX_MARGIN,
    NEEDED_SECONDS,
    OLD_RAILWAY_LIMITS,
)
from ...schema.field import Field
from ...schema.fields import monitoring as fields
from ...schema.parsing.positions import Position
from ...schema.records import Record


@dataclass(frozen=True)
class SiteRules:
    #: Day and night; NaN where the standard sets none.
    limits: Sequence[float]
    #: The seconds that a reading must last.
    needed: int
    indoor: bool
    #: It is in class 4b of a railway approved before 2011; None where nobody has said.
    old_rail: bool | None

    @property
    def lmax_limit(self) -> float:
        """The limit of the night's Lmax in dB."""
        return self.limits[1] + LMAX_MARGIN


def stated(records: Sequence[Record], field: Field, otherwise: Any = None) -> Any:
    """The value of the last record that has one."""
    return next((record[field] for record in records[::-1] if field in record), otherwise)


def site_rules(
    records: Sequence[Record],
    position: Position,
    zone: str,
    limits: Sequence[float],
    by_track: bool = False,
    old_railway: bool = False,
) -> SiteRules:
    """From a spot's rows and its class's ``limits``. ``by_track`` tells that it is in a track's strip."""
    old = stated(records, fields.OLD_RAIL, old_railway or None) if zone == "4b" else False
    if old:
        limits = [math.nan] * 2 if position.trains else list(map(min, limits, OLD_RAILWAY_LIMITS))
    if position.indoor:
        limits = [limit - INDOOR_MARGIN for limit in limits]
    if zone == "4b" or by_track or position.trains or stated(records, fields.OLD_RAIL):
        beside = "railway"
    elif zone == "4a" or stated(records, fields.ROLE) == "existing":
        beside = "road"
    else:
        beside = "road" if any(stated(records, count) for count in fields.COUNTS) else "other"
    needed = NEEDED_SECONDS[stated(records, fields.BESIDE, beside)]
    return SiteRules(limits, needed, bool(position.indoor), old)
