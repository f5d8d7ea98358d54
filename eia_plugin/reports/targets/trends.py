"""Notes that say why a level falls, or jumps, from one forecast year to the next."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...schema.fields import inputs, outputs, roads
from ...schema.known import NOISE, NOISE_SUM, ROAD
from ...schema.text import tr
from .. import cells
from ..document import fixed
from ..results import ResultLayer, gather
from ..subject import Context
from . import groups
from .representatives import Point

#: Decibels that count as a fall, and km/h that count as a change of speed.
_FALL, _SLOWER = 0.05, 1.0


def trend_notes(layer: ResultLayer, context: Context, points: Sequence[Point]) -> list[str]:
    known = layer.known
    of_roads = known.predicts == NOISE and ROAD in known.sources
    # A sum or a layer with no record may hold roads too.
    if not (of_roads or known.predicts in (NOISE_SUM, "")) or not points:
        return []
    context = context.for_part(layer)
    rows = np.concatenate([point.rows for point in points])
    receptor, scenario = layer.texts(inputs.RECEPTOR), layer.texts(inputs.SCENARIO)
    row_of, names, notes = (
        dict(zip(zip(receptor[rows], scenario[rows]), rows)),
        list(layer.scenarios),
        [],
    )
    for earlier, later in zip(names, names[1:]):
        pairs = [
            (row, row_of[name, later])
            for (name, own), row in row_of.items()
            if own == earlier and (name, later) in row_of
        ]
        before, after = np.array(pairs, dtype=int).reshape(-1, 2).T
        years = {"earlier": groups.scenario_name(earlier), "later": groups.scenario_name(later)}
        sparse = [
            np.array(["15lg" in flags for flags in layer.texts(outputs.FLAGS)[own]])
            for own in (before, after)
        ]
        if (sparse[0] != sparse[1]).any():
            text = tr(
                "From {earlier} to {later} a flow passes 300 vehicles an hour, so the distance term changes "
                "between 15 lg and 10 lg, and some levels jump."
            )
            notes.append(text.format(**years))
        for period, field in enumerate(outputs.CONTRIBUTION):
            reasons = list(_slower(context, earlier, later, period))
            falls = (layer.numbers(field)[after] < layer.numbers(field)[before] - _FALL).any()
            if falls and not reasons:
                reasons = [
                    tr(
                        "the flow, the speeds or the share of large vehicles is lower; see the traffic"
                    )
                ]
            if reasons:
                text = (
                    tr("{period}, some levels fall from {earlier} to {later}: {reasons}.")
                    if falls
                    else tr(
                        "{period}, levels rise less than the traffic from {earlier} to {later}: {reasons}."
                    )
                )
                notes.append(
                    text.format(
                        period=tr(cells.PERIODS[period]), reasons=tr("; ").join(reasons), **years
                    )
                )
    return notes


def _slower(context: Context, earlier: str, later: str, period: int) -> Iterator[str]:
    for traffic in context.of_kind("traffic"):
        speed, load = traffic.numbers(roads.SPEEDS[period][0]), traffic.numbers(roads.LOADS[period])
        for name, own in gather(traffic.texts(inputs.ID)).items():
            years: dict[str, int] = dict(zip(traffic.texts(inputs.SCENARIO)[own], own.tolist()))
            if (
                not {earlier, later} <= years.keys()
                or not speed[years[later]] < speed[years[earlier]] - _SLOWER
            ):
                continue
            row = years[later]
            text = tr(
                "on {section} the speed of small vehicles falls from {before} to {after} km/h"
            )
            section = traffic.texts(inputs.SECTION)[row] or traffic.texts(inputs.NAME)[row] or name
            said = text.format(
                section=section, before=fixed(speed[years[earlier]]), after=fixed(speed[row])
            )
            yield said + (
                tr(", as V/C reaches {load}").format(load=fixed(load[row], 2))
                if load[row] > 0
                else ""
            )
