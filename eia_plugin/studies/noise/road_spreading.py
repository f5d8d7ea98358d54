"""Which roads spread by 10 lg and which by 15 lg: the flow that is held against 300 an hour."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ...geometry.arrays import Floats
from ...geometry.route.carriageways import lines_beside
from ...methods.road_emission import DENSE_FLOW
from ...reading import shapes
from ...reading.roads import Road, RoadRules
from ...reading.row_matching import is_project
from ...schema.fields.roads import LAW
from ...schema.log import Log
from ...schema.text import later, tr

_DENSE = DENSE_FLOW - 1e-9


def with_spreading(
    scenarios: Mapping[str, list[Road]], rules: RoadRules, plan: Sequence[Any] | None, log: Log
) -> dict[str, list[Road]]:
    """Each period with its law. ``plan`` has the shapes as drawn, if the records have others."""
    rule = rules.method.spreading if rules.law == "auto" else rules.law
    if rule not in ("project", "period"):
        return dict(scenarios)
    records = [road.record for road in next(iter(scenarios.values()))]
    parts = [shapes.lines(replace(r, shape=plan[r.row]) if plan else r) for r in records]
    # (scenario, road, period)
    own = np.array(
        [
            [[period.traffic.total if period else 0.0 for period in road.periods] for road in roads]
            for roads in scenarios.values()
        ]
    )
    free = np.array(
        [[road.record[LAW] in (None, "auto") for road in roads] for roads in scenarios.values()]
    )[..., None] & (own > 0)
    flow = _with_other_way(own, lines_beside(parts, opposite=True))
    # A road that is not the project's goes by its own flow in each period.
    ours = np.array(list(map(is_project, records)))
    if rule == "project" and ours.any():
        flow[:, ours] = flow[:, ours].max()
        log.rely_on(later("One flow for the whole project decides between 10 lg and 15 lg"))
    sparse = free & (flow < _DENSE)
    if sparse.any():
        together = _with_other_way(own, lines_beside(parts, opposite=False))
        for row in np.flatnonzero((sparse & (together >= _DENSE)).any(axis=(0, 2))):
            text = tr(
                "lines that run side by side in one direction are two roads, and spread by 15 lg. "
                "If they are one road's carriageways, reverse one, or set law to 10lg."
            )
            records[row].warn(text)
    told = free & ours[:, None] if ours.any() else free
    if told.any():
        _tell(rule if ours.any() else "period", flow[told], log)
    return {
        name: [_with_laws(*each) for each in zip(roads, free[number], sparse[number])]
        for number, (name, roads) in enumerate(scenarios.items())
    }


def _with_other_way(flow: Floats, beside: Mapping[int, Mapping[int, float]]) -> Floats:
    both = flow.copy()
    for road, others in beside.items():
        both[:, road] += sum(share * flow[:, other] for other, share in others.items())
    return both


def _with_laws(road: Road, free: Sequence[bool], sparse: Sequence[bool]) -> Road:
    periods = tuple(
        replace(period, spreading=15 if thin else 10) if period and open_ else period
        for period, open_, thin in zip(road.periods, free, sparse)
    )
    return replace(road, periods=periods)


def _tell(rule: str, flows: Floats, log: Log) -> None:
    low, high = float(flows.min()), float(flows.max())
    law = "10 lg" if low >= _DENSE else "15 lg"
    if rule == "project":
        text = tr(
            "The project's greatest flow is {high:.0f} vehicles an hour: it spreads by {law}."
        )
    elif low < _DENSE <= high:
        text = tr(
            "Flows are from {low:.0f} to {high:.0f} vehicles an hour: those under 300 spread by "
            "15 lg, and the others by 10 lg."
        )
    else:
        text = tr("Flows are from {low:.0f} to {high:.0f} vehicles an hour: all spread by {law}.")
    log.note(text.format(low=low, high=high, law=law))
