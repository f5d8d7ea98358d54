"""Adding up the rows of a road's directions, and taking a multiple of a row's traffic."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

from ...methods.road_traffic import PERIOD_HOURS, vehicles_from_pcu
from ...schema.field import Field
from ...schema.fields import inputs, roads, traffic
from ...schema.records import Record
from ...schema.text import tr
from .shares import adds_up

FLOW_FIELDS = (*roads.TOTALS, *roads.HOURLY_FIELDS)
_MEANS = {
    *(*roads.MIX, roads.DAY_SHARE, roads.PEAK_SHARE),
    *(field for period in (*roads.SPEEDS, *roads.MEASURED) for field in period),
}
_LABELS = (traffic.DIRECTION, inputs.SECTION)
Values = Mapping[Field, Any]


def has_flows(values: Values) -> bool:
    """Whether a row or a line gives any traffic."""
    return any(field in values for field in FLOW_FIELDS)


def amount(values: Values) -> float:
    """A row's traffic as one number, to be compared with that of a row like it."""
    total = next((field for field in roads.TOTALS if field in values), None)
    if total is None:
        flows = zip(roads.FLOWS, PERIOD_HOURS)
        return float(sum(values.get(f, 0.0) * hours for own, hours in flows for f in own))
    mix = [values.get(share, 0.0) for share in roads.MIX]
    if total in (roads.PCU, roads.PCU_PEAK) and adds_up(mix):
        return vehicles_from_pcu(values[total], [share / sum(mix) for share in mix])
    return float(values[total])


def scaled(values: Values, factor: float) -> dict[Field, Any]:
    """With its traffic multiplied."""
    return {f: value * factor if f in FLOW_FIELDS else value for f, value in values.items()}


def added_up(rows: Sequence[Record]) -> dict[Field, Any]:
    """The values of a whole road. Shares and speeds are means, weighted by the traffic."""
    values: dict[Field, Any] = {}
    for field in dict.fromkeys(field for row in rows for field in row.values):
        giving = [row for row in rows if field in row]
        own = [row[field] for row in giving]
        if field in roads.TOTALS and len(giving) < len(rows):
            lacking = next(row for row in rows if field not in row)
            raise lacking.error(field, tr("The other direction has it."))
        if field in FLOW_FIELDS:
            values[field] = sum(own)
        elif len(set(own)) == 1 or field in _LABELS:
            values[field] = own[0]
        elif field in _MEANS:
            weights = [amount(row.values) or 1e-9 for row in giving]
            values[field] = sum(a * b for a, b in zip(own, weights)) / sum(weights)
        elif field in (roads.LANES, inputs.WIDTH):
            values[field] = sum(own)
        else:
            cure = tr("The other direction has another. Draw a line for each, or give them one.")
            raise giving[-1].error(field, cure)
    return values
