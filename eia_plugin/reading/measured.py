"""A result of monitoring, as one level by day and one by night for each site."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..methods.decibels import energy, level
from ..schema.fields import inputs, outputs
from ..schema.fields import monitoring as fields
from ..schema.log import InputError, Log
from ..schema.records import Record, Records, Table
from ..schema.text import tr

MEASURED_FIELDS = (fields.SITE, *fields.MEASURED, *fields.COVERED, *fields.PLACED_FIELDS)


@dataclass(frozen=True)
class MeasuredSite:
    name: Any
    #: Day and night; NaN where the period was not measured.
    levels: tuple[float, float]
    is_background: bool
    #: None where the survey had no layer of sites.
    point: Any
    height: float


def read_measured(table: Table, log: Log) -> list[MeasuredSite]:
    records = Records(table, (*MEASURED_FIELDS, outputs.FLAGS), log)
    if not (records.has(fields.SITE) and records.has(*fields.MEASURED) and len(records)):
        text = tr("{layer} is no result of Noise monitoring. Give that tool's main output.")
        raise InputError(text.format(layer=table.title))
    days: dict[Any, list[Record]] = {}
    for record in records:
        days.setdefault(record.require(fields.SITE), []).append(record)
    highest = (table.provenance or {}).get("settings", {}).get("DAYS") == "highest"
    return [
        MeasuredSite(
            name,
            (_over_days(own, 0, highest), _over_days(own, 1, highest)),
            own[0][fields.ROLE] != "existing",
            own[0].shape,
            own[0].values.get(inputs.HEIGHT, inputs.HEIGHT.default),
        )
        for name, own in days.items()
    ]


def _over_days(days: Sequence[Record], period: int, highest: bool) -> float:
    """A period that was measured for too short a time counts only where there is no other."""
    field, short = fields.MEASURED[period], fields.INCOMPLETE[period]
    known = [day for day in days if field in day]
    judged = [day for day in known if short not in (day[outputs.FLAGS] or "")]
    if not judged:
        text = tr("some sites have no day, or no night, with 10 minutes measured.")
        days[0].log.warn(text, days[0].layer, days[0][fields.SITE])
    if not known:
        return math.nan
    levels = [day[field] for day in judged or known]
    hours = [day[fields.COVERED[period]] for day in judged or known]
    mean = level(np.average(energy(levels), weights=hours if all(hours) else None))
    return float(max(levels) if highest else round(float(mean), 9))
