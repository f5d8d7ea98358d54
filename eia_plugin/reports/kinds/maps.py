"""Noise maps, the areas of their bands, and sections."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import replace

import numpy as np

from ...schema.fields import inputs, outputs
from ...schema.fields import maps as fields
from ...schema.legends import BEYOND, Legend, level_bands
from ...schema.text import tr
from .. import cells
from ..charts.figures import drawn
from ..charts.section import section_chart
from ..distances import compliance_distances, farthest
from ..document import ABOVE, Cell, Column, Heading, Paragraph, Table, fixed
from ..results import ResultLayer, gather
from ..subject import Chapter, Context, Kind, MapRequest, Parts
from ..targets import groups
from ..targets.survey import sections_of, zones_in

_CHARTS_A_PAGE = 3
#: The methods hold from this many metres.
_NEAREST = 8.0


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
    if not (context.beside(layer, "contours") or context.beside(layer, "contour_lines")):
        yield MapRequest(
            tr("Noise contours by day"),
            layer,
            None,
            Legend(bands=level_bands()),
            tr("Contribution"),
        )


def _cases(layer: ResultLayer, context: Context) -> Iterator[tuple[list[Cell], np.ndarray]]:
    """The rows of each section, side or form, height and scenario, with the cells that name them."""
    keys = (
        fields.SECTION,
        outputs.SIDE,
        inputs.FORM,
        inputs.ELEV,
        inputs.WIDTH,
        inputs.HEIGHT,
        inputs.SCENARIO,
    )
    is_track, context = layer.known.is_of_tracks, context.for_part(layer)
    for (name, side, form, elev, _, height, scenario), own in gather(
        zip(*map(layer.texts, keys))
    ).items():
        where = cells.word(side)
        if form:
            where = groups.with_remark(cells.form(form, is_track) or "", f"{fixed(float(elev))} m")
            name = (
                sections_of(context, "track" if is_track else "id", [name], (-np.inf, np.inf))
                or name
            )
        yield [name, where, float(height), groups.scenario_name(scenario)], own


def _case_columns(layer: ResultLayer) -> list[Column]:
    typical = tr("Traffic section"), tr("Form and its height")
    lead = typical if layer.has(inputs.FORM) else (tr("Section"), tr("Side"))
    return [Column(heading) for heading in (*lead, tr("Height (m)"), tr("Year"))]


def _section(layer: ResultLayer, context: Context) -> Parts:
    distance = layer.numbers(outputs.DIST)
    distances, rows = np.unique(distance).tolist(), []
    for lead, own in _cases(layer, context):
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
        [
            *_case_columns(layer),
            Column(tr("Period")),
            *(Column((heading, f"{d:g} m")) for d in distances),
        ],
        rows,
        [tr("A dash is a place inside a building, or a silent period.")],
    )
    charts = [c for c in layer.attached.get("charts", []) if c["scenario"] in layer.scenarios]
    for first in range(0, len(charts), _CHARTS_A_PAGE):
        yield drawn(
            tr("Vertical noise contours"), section_chart, charts[first : first + _CHARTS_A_PAGE]
        )


def _compliance(layer: ResultLayer, context: Context) -> Parts:
    zone, half, rows = layer.texts(inputs.ZONE), layer.numbers(inputs.WIDTH) / 2, []
    occurring = {z for other in context.of_kind("noise") for z in other.texts(inputs.ZONE)}
    zones = [z for z in zones_in(layer) if z == "4a" or z in occurring or not occurring]
    has_edge = bool(np.isfinite(half).any())
    metres = [compliance_distances(layer, period) for period in (0, 1)]

    def distances(row: int | None, period: int) -> list[Cell]:
        reach = np.nan if row is None else np.ceil(metres[period][row] - 1e-6)
        if np.isinf(reach):
            return [tr("Not reached"), *[None] * has_edge]
        if row is not None and reach <= np.fmax(half[row], _NEAREST):
            return [
                tr("Within the road") if reach <= half[row] + 1 else f"≤{_NEAREST:g}",
                *[None] * has_edge,
            ]
        return [reach, *[reach - half[row or 0]] * has_edge]

    for lead, own in _cases(layer, context):
        row_of = dict(zip(zone[own], own.tolist()))
        rows.append(
            [*lead, *(c for z in zones for p in (0, 1) for c in distances(row_of.get(z), p))]
        )
    for above, row in list(zip(rows, rows[1:]))[::-1]:
        same = next((n for n, (a, b) in enumerate(zip(above[:2], row)) if a != b), 2)
        row[:same] = [ABOVE] * same
    ends = [(tr("From the centreline (m)"), 0), (tr("From the boundary (m)"), 1)][: 1 + has_edge]
    columns = [
        Column((cells.zone(z) or "", tr(p), text), places)
        for z in zones
        for p in cells.PERIODS
        for text, places in ends
    ]
    note = tr(
        "For the contribution alone, rounded up. A limit that is not reached is still exceeded at the "
        "section's far end. A dash is a silent period."
    )
    typical = tr(
        "Each is a straight, endless line of that form at its median height, over flat ground with nothing in the way."
    )
    yield Heading(tr("Compliance distances"))
    yield Table(
        tr("Distances at which each zone class is met"),
        [*_case_columns(layer), *columns],
        rows,
        [note, *[typical] * layer.has(inputs.FORM)],
    )
    reach = {z: cells.highest(farthest(layer)[zone == z]) for z in zones}
    met = tr("; ").join(
        tr("{zone} from {distance:.0f} m").format(zone=cells.zone(z), distance=np.ceil(far - 1e-6))
        for z, far in reach.items()
        if np.isfinite(far)
    )
    text = tr(
        "At the farthest, by day and by night, the limits are met: {distances}, from the centreline."
    )
    said = [text.format(distances=met)] if met else []
    if never := cells.listed(cells.zone(z) or "" for z, far in reach.items() if np.isinf(far)):
        text = tr("For {zones}, the limit is not reached within at least one section.")
        said.append(text.format(zones=never))
    if said:
        yield Paragraph(" ".join(said), refers=True)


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
