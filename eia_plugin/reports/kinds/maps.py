"""Noise maps, the areas of their bands, and sections."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...schema.fields import inputs, outputs
from ...schema.fields import maps as fields
from ...schema.fields.plant import COMPLIES_FROM
from ...schema.legends import BEYOND, Legend, level_bands
from ...schema.text import tr
from .. import cells, groups
from ..document import Cell, Column, Heading, Table
from ..figures import finished
from ..results import ResultLayer, gather
from ..section_chart import section_chart
from ..subject import Chapter, Context, Kind, MapRequest, Parts

_CHARTS_A_PAGE = 3


def _contours(layer: ResultLayer, _context: Context) -> Parts:
    top, area = np.nan_to_num(layer.numbers(fields.HIGH), nan=BEYOND), layer.numbers(fields.AREA)
    bands, period = (
        [band for band in level_bands("{range}") if band.high in top],
        layer.texts(outputs.PERIOD),
    )
    rows = []
    for scenario, own in layer.scenarios.items():
        body: list[list[Cell]] = [
            [
                cells.word(name),
                *(float(area[same][top[same] == band.high].sum()) / 1e4 for band in bands),
            ]
            for name, same in gather(period[own], own.tolist()).items()
        ]
        rows += cells.under([groups.scenario_name(scenario)], body)
    height = cells.highest(layer.numbers(inputs.HEIGHT))
    columns = [Column((tr("Area by level in dB(A) (hectares)"), band.text), 2) for band in bands]
    note = tr("The contribution {height:g} m above the ground. Footprints are not counted.").format(
        height=height
    )
    yield Heading(tr("Noise contours"))
    yield Table(
        tr("Areas of the noise bands"),
        [Column(tr("Scenario")), Column(tr("Period")), *columns],
        rows,
        [note],
    )
    for scenario, own in layer.scenarios.items():
        for name, title in (
            ("day", tr("Noise contours by day")),
            ("night", tr("Noise contours by night")),
        ):
            if name in period[own]:
                view = [(cells.word(name) or name, {outputs.PERIOD.name: name})]
                legend = replace(fields.BY_BAND, views=view)
                yield MapRequest(
                    groups.in_scenario(title, scenario), layer, scenario, legend, tr("Contribution")
                )


def _raster(layer: ResultLayer, context: Context) -> Parts:
    if not context.beside(layer, "contours"):
        yield MapRequest(
            tr("Noise contours by day"),
            layer,
            None,
            Legend(bands=level_bands()),
            tr("Contribution"),
        )


def _cases(layer: ResultLayer) -> Iterator[tuple[list[Cell], np.ndarray]]:
    """The rows of each section, side, height and scenario, with the cells that name them."""
    keys = (fields.SECTION, outputs.SIDE, inputs.HEIGHT, inputs.SCENARIO)
    for (name, side, height, scenario), own in gather(zip(*map(layer.texts, keys))).items():
        yield [name, cells.word(side), float(height), groups.scenario_name(scenario)], own


def _case_columns() -> list[Column]:
    return [
        Column(heading)
        for heading in (tr("Section"), tr("Side"), tr("Height (m)"), tr("Scenario"), tr("Period"))
    ]


def _section(layer: ResultLayer, _context: Context) -> Parts:
    distance = layer.numbers(outputs.DIST)
    distances, rows = np.unique(distance).tolist(), []
    for lead, own in _cases(layer):
        levels = [
            dict(zip(distance[own], layer.numbers(field)[own])) for field in outputs.CONTRIBUTION
        ]
        rows += cells.under(
            lead, [[tr(name), *map(one.get, distances)] for name, one in zip(cells.PERIODS, levels)]
        )
    heading = tr("Contribution at a distance from the centreline (dB(A))")
    yield Heading(tr("Noise across the line"))
    yield Table(
        tr("Noise against distance"),
        [*_case_columns(), *(Column((heading, f"{d:g} m")) for d in distances)],
        rows,
        [tr("A dash is a place inside a building, or a silent period.")],
    )
    charts = layer.attached.get("charts", [])
    for first in range(0, len(charts), _CHARTS_A_PAGE):
        yield finished(
            section_chart(charts[first : first + _CHARTS_A_PAGE]), tr("Vertical noise contours")
        )


def _compliance(layer: ResultLayer, _context: Context) -> Parts:
    zone, rows = layer.texts(inputs.ZONE), []
    zones = list(dict.fromkeys(zone))
    for lead, own in _cases(layer):
        reach = [dict(zip(zone[own], layer.numbers(field)[own])) for field in COMPLIES_FROM]
        rows += cells.under(
            lead, [[tr(name), *map(one.get, zones)] for name, one in zip(cells.PERIODS, reach)]
        )
    columns = [Column((tr("Compliance distance (m)"), cells.zone(name) or ""), 0) for name in zones]
    note = tr(
        "From the centreline, for the contribution alone. "
        "A dash is a limit that is not met within the section, or a silent period."
    )
    yield Table(
        tr("Distances at which each zone class is met"), [*_case_columns(), *columns], rows, [note]
    )


KINDS = (
    Kind("contours", "scenario period low high area", {Chapter.NOISE: _contours}, order=60),
    Kind("noise_map", "", {Chapter.NOISE: _raster}, order=61),
    Kind("section", "section scenario height dist ld ln", {Chapter.NOISE: _section}, order=62),
    Kind(
        "section_compliance",
        "section scenario zone dist_day dist_night",
        {Chapter.NOISE: _compliance},
        order=63,
    ),
)
