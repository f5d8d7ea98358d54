"""Noise at receptors, at whole buildings and along a site's boundary."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Sequence

import numpy as np

from ...geometry.arrays import Floats, Ints
from ...schema.fields import inputs, outputs
from ...schema.fields.rail_noise import PASS_BY, RAIL_FLAGS
from ...schema.legends import Legend, level_bands
from ...schema.text import later, tr
from .. import cells, groups
from ..document import Cell, Column, Heading, Paragraph, Table
from ..excess import Excess, excess_map
from ..flags import flag_notes
from ..inventory import inventory
from ..results import ResultLayer, gather
from ..subject import Chapter, Context, Kind, MapRequest, Parts

_HOUSEHOLDS = later(
    "A building's households are shared evenly among its storeys. Those on the storeys where a "
    "receptor exceeds, by day or by night, are counted, and rounded up for each building."
)


def _receptors(layer: ResultLayer, context: Context) -> Parts:
    repeats = layer.tool in ("combine", "designbarriers") and any(
        other.kind == "noise" and other.tool in ("roadnoise", "railnoise")
        for other in context.layers
    )
    if not repeats and not _is_silent(layer):
        ground = layer.numbers(outputs.DZ) - layer.numbers(inputs.HEIGHT)
        note = tr(
            "Distances are from the nearest receptor to the centreline of its loudest source. The "
            "height difference is that of the ground there, above the road surface or rail head."
        )
        yield inventory(layer, context, outputs.SOURCE, (tr("Height diff. (m)"), ground), note)


def _representatives(layer: ResultLayer, rows: Ints, excess: Floats, choice: str) -> Iterator[int]:
    """In each zone of a group, the worst row of each storey that is shown."""
    zones = gather(layer.texts(inputs.ZONE)[rows], rows.tolist())
    floor = np.nan_to_num(layer.numbers(inputs.FLOOR), nan=1).astype(int)
    for zone in sorted(zones, reverse=True):
        own = zones[zone]
        storeys = gather(floor[own].tolist(), own.tolist())
        for storey in groups.shown_storeys(list(storeys), floor[groups.worst(own, excess)], choice):
            yield groups.worst(storeys[storey], excess)


def _levels(layer: ResultLayer, row: int | None, period: int) -> list[Cell]:
    if row is None:
        return [None] * 4
    fields = outputs.CONTRIBUTION, outputs.TOTAL, outputs.INCREMENT, outputs.EXCEEDANCE
    *levels, excess = (layer.numbers(field[period])[row] for field in fields)
    return [*levels, cells.exceedance(excess)]


def _receptor_rows(
    layer: ResultLayer, row: int, years: Sequence[int | None], line: str
) -> list[list[Cell]]:
    """``line`` is the name of the line that the chainage is along, if it needs saying."""
    chainage = cells.chainage(layer.numbers(outputs.CHAINAGE)[row], layer.texts(inputs.PREFIX)[row])
    periods: list[list[Cell]] = []
    for period, label in enumerate(cells.PERIODS):
        limit, background, existing = (
            layer.numbers(field[period])[row]
            for field in (outputs.LIMIT, inputs.BACKGROUND, inputs.EXISTING)
        )
        existing = background if np.isnan(existing) else existing
        levels = [cell for year in years for cell in _levels(layer, year, period)]
        periods.append([tr(label), cells.limit(limit), background, existing, *levels])
    place = [
        f"{line}\n{chainage}" if line and chainage else chainage,
        *(layer.numbers(field)[row] for field in (outputs.DIST, outputs.DZ, inputs.FLOOR)),
        cells.zone(layer.texts(inputs.ZONE)[row]),
    ]
    last = [layer.numbers(PASS_BY)[row]] * layer.has(PASS_BY) + [layer.texts(inputs.RECEPTOR)[row]]
    ends = cells.under(last, [[], []])
    return [[*own, *end] for own, end in zip(cells.under(place, periods), ends)]


def _columns(layer: ResultLayer, scenarios: Sequence[str]) -> list[Column]:
    levels = tr("Project"), tr("Predicted"), tr("Change"), tr("Excess")
    return [
        *map(Column, (tr("No."), tr("Receptor name"), tr("Chainage"), tr("Dist. (m)"))),
        Column(tr("Height diff. (m)")),
        Column(tr("Floor"), 0),
        *map(Column, (tr("Zone"), tr("Period"), tr("Limit"), tr("Backgr."), tr("Existing"))),
        *(Column((groups.scenario_name(name), level)) for name in scenarios for level in levels),
        *[Column(tr("Pass-by level"))] * layer.has(PASS_BY),
        Column(tr("Point")),
    ]


def _prediction_tables(layer: ResultLayer, context: Context, title: str) -> Iterator[Table]:
    excess, receptor = groups.greatest(layer, outputs.EXCEEDANCE), layer.texts(inputs.RECEPTOR)
    scenario, named = layer.texts(inputs.SCENARIO), groups.groups_of(layer, context)
    lines = groups.line_names(layer, outputs.SOURCE, context)
    several = len(set(lines) - {""}) > 1 and not any(map(str.isdigit, set(lines)))
    row_of = {key: row for row, key in enumerate(zip(receptor, scenario))}
    notes = [
        tr(
            "Levels are in dB(A). Predicted is the energy sum of the project's contribution and the "
            "background; change is that less the existing level; excess is that less the limit."
        ),
        tr(
            "Each row is the point that exceeds most on its storey and in its zone. Its place and "
            "limit are those of its worst scenario, measured from the loudest source's centreline "
            "and surface."
        ),
        *flag_notes(layer, {**outputs.FLAG_MEANINGS, **RAIL_FLAGS}),
    ]
    for shown, scenarios in groups.pages_of(layer, title):
        rows, on_page = [], np.isin(scenario, scenarios)
        for number, (name, own) in enumerate(named.items(), 1):
            body = []
            for row in _representatives(layer, own[on_page[own]], excess, context.storeys):
                years = [row_of.get((receptor[row], year)) for year in scenarios]
                body += _receptor_rows(layer, row, years, lines[row] if several else "")
            rows += cells.under([number, name], body)
        yield Table(shown, _columns(layer, scenarios), rows, notes)


def _prediction(layer: ResultLayer, context: Context) -> Parts:
    subject, floor = groups.subject_of(layer, context), layer.texts(inputs.FLOOR)

    def storeys_over(homes: groups.Homes, rows: Ints) -> dict[str, float]:
        return dict(Counter(place for place, _ in set(zip(homes.place[rows], floor[rows]))))

    excess = Excess(layer, context, outputs.EXCEEDANCE, storeys_over)
    yield Heading(subject)
    if _is_silent(layer):
        yield Paragraph(tr("No source in the open air reaches any receptor."))
        return
    names = groups.map_names(layer, context)
    yield from excess.findings()
    title = tr("{subject}: predicted levels at the sensitive receptors").format(subject=subject)
    yield from _prediction_tables(layer, context, title)
    yield from excess.tables(subject, tr(_HOUSEHOLDS))
    yield from excess.chart(subject)
    titles = tr("{subject}: levels by day"), tr("{subject}: levels by night")
    for field, text in zip(outputs.TOTAL, titles):
        if not np.isnan(layer.numbers(field)).all():
            scenario = groups.worst_scenario(layer, layer.numbers(field))
            title = groups.in_scenario(text.format(subject=subject), scenario)
            legend = Legend(f'"{field.name}"', level_bands())
            yield MapRequest(title, layer, scenario, legend, tr("Loudest storey"), names)
    if buildings := context.beside(layer, "noise_buildings"):
        yield excess_map(buildings, subject, outputs.EXCEEDANCE, names)


def _is_silent(layer: ResultLayer) -> bool:
    return all("no_source" in flags for flags in layer.texts(outputs.FLAGS))


def _buildings(layer: ResultLayer, context: Context) -> Parts:
    if context.beside(layer, "noise"):
        return
    subject, floors = groups.subject_of(layer, context), layer.numbers(outputs.FLOORS_OVER)

    def storeys_over(homes: groups.Homes, rows: Ints) -> dict[str, float]:
        return dict(zip(homes.place[rows], np.nan_to_num(floors[rows], nan=1)))

    excess = Excess(layer, context, outputs.EXCEEDANCE, storeys_over)
    yield Heading(subject)
    yield from excess.findings()
    yield from excess.tables(subject, tr(_HOUSEHOLDS))
    yield excess_map(layer, subject, outputs.EXCEEDANCE)


def _boundary(layer: ResultLayer, context: Context) -> Parts:
    subject, rows = tr("Noise at the boundary"), []
    receptor = layer.texts(inputs.RECEPTOR)
    limits = np.array([layer.numbers(field) for field in outputs.LIMIT]).T
    for scenario, own in layer.scenarios.items():
        body: list[list[Cell]] = []
        for same in gather(map(str, limits[own].tolist()), own.tolist()).values():
            for period, label in enumerate(cells.PERIODS):
                excess = layer.numbers(outputs.EXCEEDANCE[period])
                row, total = groups.worst(same, excess), layer.numbers(outputs.TOTAL[period])[same]
                body.append(
                    [
                        *(tr(label), cells.limit(limits[row, period])),
                        *(cells.lowest(total), cells.highest(total), cells.exceedance(excess[row])),
                        None if np.isnan(excess[row]) else receptor[row],
                        *(len(same), int((excess[same] > 0).sum())),
                    ]
                )
        rows += cells.under([groups.scenario_name(scenario)], body)
    columns = [
        *map(Column, (tr("Stage"), tr("Period"), tr("Limit (dB(A))"))),
        *(Column((tr("Predicted level (dB(A))"), end)) for end in (tr("Lowest"), tr("Highest"))),
        *map(Column, (tr("Greatest excess (dB)"), tr("Worst point"))),
        *map(Column, (tr("Points"), tr("Points over the limit"))),
    ]
    yield Heading(subject)
    yield Table(subject, columns, rows, flag_notes(layer, outputs.FLAG_MEANINGS))
    yield excess_map(layer, subject, outputs.EXCEEDANCE)


def _placed(layer: ResultLayer, context: Context) -> Parts:
    homes = groups.Homes(layer, context)
    rows: list[list[Cell]] = [
        [
            *(number, name, len(homes.of(own)), homes.all_in(own)),
            *(cells.highest(layer.numbers(inputs.FLOOR)[own]), len(own)),
        ]
        for number, (name, own) in enumerate(groups.groups_of(layer, context).items(), 1)
    ]
    headings = (
        tr("No."),
        tr("Receptor name"),
        tr("Bldgs"),
        tr("Homes"),
        tr("Top floor"),
        tr("Points"),
    )
    yield Table(tr("Prediction points"), [Column(heading, 0) for heading in headings], rows)
    yield MapRequest(tr("Prediction points"), layer, None, Legend(colour="#2b7bba"), tr("Point"))


_LEVELS = "scenario ld ln ld_total ln_total lim_ld lim_ln exc_ld exc_ln"
KINDS = (
    Kind(
        "noise",
        f"receptor floor {_LEVELS}",
        {Chapter.NOISE: _prediction, Chapter.RECEPTORS: _receptors},
        order=20,
    ),
    Kind(
        "noise_buildings",
        f"building worst_flr floors_exc {_LEVELS}",
        {Chapter.NOISE: _buildings},
        order=21,
        backdrop=(later("Buildings"), "#e2e2e2"),
    ),
    # With no record, it cannot be told from noise at receptors, and is reported as that.
    Kind("boundary", f"receptor {_LEVELS}", {Chapter.NOISE: _boundary}, order=69),
    Kind("receptors", "receptor building floor height flags", {Chapter.RECEPTORS: _placed}),
)
