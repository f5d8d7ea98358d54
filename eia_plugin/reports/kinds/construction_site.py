"""Point sources against distance, and the distances at which they comply."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...schema.fields import outputs
from ...schema.fields import plant as fields
from ...schema.text import tr
from ..cells import PERIODS, by_period, under
from ..charts.figures import finished, new_figure
from ..document import Block, Cell, Column, Heading, Table
from ..results import ResultLayer
from ..subject import Chapter, Context, Kind
from ..targets.groups import scenario_name


def _by_distance(layer: ResultLayer, _context: Context) -> Iterator[Block]:
    distance = layer.numbers(fields.DISTANCE)
    distances = np.unique(distance).tolist()
    cases = [*zip(map(tr, PERIODS), outputs.CONTRIBUTION), (tr("All running"), fields.ALL_RUNNING)]
    rows: list[list[Cell]] = []
    figure = new_figure()
    axes, lines = figure.subplots(), []
    for stage, own in layer.scenarios.items():
        levels = [dict(zip(distance[own], layer.numbers(field)[own])) for _, field in cases]
        body = [[case[0], *map(level.get, distances)] for case, level in zip(cases, levels)]
        rows += under([scenario_name(stage)], body)
        lines += axes.plot(distance[own], layer.numbers(fields.ALL_RUNNING)[own], "o-", ms=3)
    columns = [Column((tr("Level at a distance (dB(A))"), f"{d:g} m")) for d in distances]
    yield Heading(tr("Noise of the machines against distance"))
    yield Table(
        tr("Noise of the machines against distance"),
        [Column(tr("Stage")), Column(tr("Period")), *columns],
        rows,
        [tr("All of a stage's machines stand at one point, and nothing screens them.")],
    )
    axes.set(xlabel=fields.DISTANCE.alias, ylabel="dB(A)")
    axes.grid(color="#dddddd")
    axes.legend(lines, list(map(scenario_name, layer.scenarios)))
    yield finished(figure, tr("Noise against distance, with all machines running"))


def _compliance(layer: ResultLayer, _context: Context) -> Iterator[Block]:
    shown = (*outputs.LIMIT, *fields.COMPLIES_FROM, *fields.ALL_COMPLY_FROM)
    columns = [
        Column(tr("Stage")),
        *by_period(tr("Limit (dB(A))"), decimals=0),
        *by_period(tr("Compliance distance (m)"), decimals=0),
        *by_period(tr("The same, with all running (m)"), decimals=0),
    ]
    rows = [
        [scenario_name(stage), *(layer.numbers(field)[own[0]] for field in shown)]
        for stage, own in layer.scenarios.items()
    ]
    yield Table(tr("Distances at which the machines meet the boundary limit"), columns, rows)


KINDS = (
    Kind("site_distances", "scenario dist ld ln l_all", {Chapter.NOISE: _by_distance}, order=70),
    Kind(
        "site_compliance",
        "scenario lim_ld dist_day all_day",
        {Chapter.NOISE: _compliance},
        order=71,
    ),
)
