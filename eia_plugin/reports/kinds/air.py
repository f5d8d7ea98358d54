"""Air quality at receptors, against distance, and as a map."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...geometry.arrays import Ints
from ...schema.fields import air as fields
from ...schema.fields import inputs, outputs
from ...schema.text import later, tr
from ...studies.air.at_receptors import BY_SHARE
from .. import cells
from ..charts.figures import finished, new_figure
from ..document import Block, Cell, Column, Figure, Heading, Number, Paragraph, Table
from ..flags import flag_notes
from ..results import ResultLayer, gather
from ..subject import Chapter, Context, Kind, MapRequest, Parts
from ..targets import groups

#: The table against distance shows this many roads, those that emit most.
_MOST_ROADS = 5
_STABILITIES = {"unstable": "A–C", "neutral": "D", "stable": "E–F"}
_PERIODS = {
    "day": later("Traffic is that of the mean hour of the day."),
    "night": later("Traffic is that of the mean hour of the night."),
    "peak": later("Traffic is that of the peak hour."),
}


def _pollutants(layer: ResultLayer) -> dict[str, fields.PollutantFields]:
    """By name. A layer that has lost its record still has their fields."""
    keys = [h[:-4] for h in map(str.lower, layer.table.headings) if h.endswith("_pct")]
    names = fields.USUAL | dict(layer.attached.get("pollutants", ()))
    found = {names.get(key, key): fields.pollutant_fields(key, names.get(key, key)) for key in keys}
    return {name: own for name, own in found.items() if layer.has(own.contribution, own.total)}


def _concentration(value: float) -> Cell:
    """To three figures, since pollutants differ by powers of ten."""
    if not value > 0:
        return None if math.isnan(value) else 0
    return Number(value, min(max(2 - math.floor(math.log10(value)), 0), 6))


def _verdict(share: float, total: float) -> list[Cell]:
    if math.isnan(share):
        return [None, None if math.isnan(total) else tr("No limit")]
    return [Number(share, 1, share > 100), tr("Exceeds") if share > 100 else tr("OK")]


def _receptors(layer: ResultLayer, context: Context) -> Parts:
    pollutants = _pollutants(layer)
    yield Heading(tr("Air quality at the sensitive receptors"))
    yield _summary(layer, pollutants)
    for name, own in pollutants.items():
        yield _pollutant_table(layer, context, name, own)
    scenario = groups.worst_scenario(layer, layer.numbers(fields.WORST))
    title = tr("Air quality at receptors: greatest share of a limit")
    yield MapRequest(
        groups.in_scenario(title, scenario),
        layer,
        scenario,
        BY_SHARE,
        tr(fields.WORST.label),
        groups.map_names(layer, context),
    )


def _summary(layer: ResultLayer, pollutants: dict[str, fields.PollutantFields]) -> Table:
    rows: list[list[Cell]] = []
    for scenario, in_it in layer.scenarios.items():
        body: list[list[Cell]] = []
        for name, own in pollutants.items():
            total, share = (layer.numbers(f)[in_it] for f in (own.total, own.share))
            shown = own.contribution, own.total, own.limit
            body.append(
                [
                    name,
                    *(_concentration(cells.highest(layer.numbers(f)[in_it])) for f in shown),
                    *_verdict(cells.highest(share), cells.highest(total)),
                    None if np.isnan(share).all() else int((share > 100).sum()),
                ]
            )
        rows += cells.under([groups.scenario_name(scenario)], body)
    headings = (
        *(tr("Scenario"), tr("Pollutant"), tr("Highest contribution"), tr("Highest predicted")),
        *(tr("Limit"), tr("Share of the limit (%)"), tr("Verdict"), tr("Points over the limit")),
    )
    notes = [tr("Concentrations are hourly means in mg/m³, by JTG B03-2006.")]
    notes += [tr(text) for word, text in _PERIODS.items() if word in layer.texts(fields.PERIOD)]
    notes += flag_notes(layer, fields.FLAGS)
    if layer.run and "FACTORS" not in layer.settings:
        text = tr("Emission factors are the standard's, of 2006, times {scale:g}.")
        notes.append(text.format(scale=layer.settings.get("SCALE", 1)))
    return Table(tr("Air quality: highest concentrations"), [*map(Column, headings)], rows, notes)


def _pollutant_table(
    layer: ResultLayer, context: Context, name: str, own: fields.PollutantFields
) -> Table:
    facts = {
        inputs.RECEPTOR: Column(tr("Point")),
        outputs.CHAINAGE: Column(tr("Chainage")),
        outputs.DIST: Column(tr("Dist. (m)")),
        inputs.HEIGHT: Column(tr("Height (m)")),
        own.direction: Column(tr("Wind from (°)"), 0),
        **({own.hour: Column(tr("Highest hour"))} if layer.has(own.hour) else {}),
    }
    levels = {
        **({own.mean: tr("Mean contribution")} if layer.has(own.mean) else {}),
        own.contribution: tr("Contribution"),
        own.background: tr("Background"),
        own.total: tr("Predicted"),
        own.limit: tr("Limit"),
    }
    values = [cells.cells_of(layer, field) for field in facts]
    total, share = layer.numbers(own.total), layer.numbers(own.share)
    rows: list[list[Cell]] = []
    for number, (group, in_it) in enumerate(groups.groups_of(layer, context).items(), 1):
        body: list[list[Cell]] = []
        for scenario, same in gather(layer.texts(inputs.SCENARIO)[in_it], in_it.tolist()).items():
            row = groups.worst(same, total)
            body.append(
                [
                    groups.scenario_name(scenario),
                    *(column[row] for column in values),
                    *(_concentration(layer.numbers(field)[row]) for field in levels),
                    *_verdict(share[row], total[row]),
                ]
            )
        rows += cells.under([number, group], body)
    columns = [
        *map(Column, (tr("No."), tr("Receptor name"), tr("Scenario"))),
        *facts.values(),
        *(Column((tr("Concentration (mg/m³)"), heading)) for heading in levels.values()),
        *map(Column, (tr("Share of the limit (%)"), tr("Verdict"))),
    ]
    title = tr("{pollutant} at the sensitive receptors").format(pollutant=name)
    return Table(
        title, columns, rows, [tr("Each row is the point with the highest concentration.")]
    )


def _worst_part(layer: ResultLayer, rows: Ints) -> Ints:
    parts = gather(layer.texts(fields.ROAD)[rows], rows.tolist()).values()
    return max(parts, key=lambda own: np.nansum(layer.numbers(fields.CURVES[0])[own]))


def _by_distance(layer: ResultLayer, context: Context) -> Iterator[Block]:
    road, strength = groups.line_names(layer, fields.ROAD, context), layer.numbers(fields.STRENGTH)
    by_road = {name: _worst_part(layer, own) for name, own in gather(road).items()}
    strongest = sorted(by_road, key=lambda name: -strength[by_road[name]].sum())[:_MOST_ROADS]
    chosen = np.concatenate([by_road[name] for name in strongest])
    keys = zip(road[chosen], *(layer.texts(f)[chosen] for f in (inputs.SCENARIO, fields.POLLUTANT)))
    cases, distance = gather(keys, chosen.tolist()), layer.numbers(outputs.DIST)
    distances = np.unique(distance).tolist()
    rows: list[list[Cell]] = []
    for (name, scenario, pollutant), own in cases.items():
        curves = (dict(zip(distance[own], layer.numbers(f)[own])) for f in fields.CURVES)
        body: list[list[Cell]] = [
            [tr(field.label), *(_concentration(curve.get(d, math.nan)) for d in distances)]
            for field, curve in zip(fields.CURVES, curves)
        ]
        lead = [name, groups.scenario_name(scenario), pollutant, _concentration(strength[own[0]])]
        rows += cells.under(lead, body)
    headings = tr("Road"), tr("Scenario"), tr("Pollutant"), fields.STRENGTH.alias
    columns = [*map(Column, headings), Column(tr("Wind and formula"), prose=True)]
    columns += [Column((tr("Contribution (mg/m³)"), f"{d:g} m")) for d in distances]
    notes = [
        tr("On the ground, from the centreline of each road taken alone as straight and endless."),
        tr("A road of several sections is shown by the one with the highest concentrations."),
        tr("The closed form for wind along the road is approximate, and lower than the integral."),
    ]
    if stability := _STABILITIES.get(layer.settings.get("STABILITY", "")):
        text = tr("The wind speed is {speed:g} m/s, and the stability class is {stability}.")
        notes.append(text.format(speed=layer.settings["WIND_SPEED"], stability=stability))
    title = tr("Concentration against distance")
    yield Heading(title)
    if len(strongest) < len(by_road):
        text = tr("Of the {total} roads, the {count} that emit most are shown.")
        yield Paragraph(text.format(total=len(by_road), count=len(strongest)))
    yield Table(title, columns, rows, notes)
    no2 = [key for key in cases if key[2] == fields.USUAL["no2"]] or list(cases)
    worst = max(no2, key=lambda key: strength[cases[key][0]])
    yield _chart(layer, cases[worst], *worst)


def _chart(layer: ResultLayer, rows: Ints, road: str, scenario: str, pollutant: str) -> Figure:
    figure = new_figure()
    axes, distance = figure.subplots(), layer.numbers(outputs.DIST)[rows]
    for field, style in zip(fields.CURVES, ("C0-", "C0o", "C1-", "C1s--")):
        axes.plot(distance, layer.numbers(field)[rows], style, ms=3, label=tr(field.label))
    axes.set(xlabel=outputs.DIST.alias, ylabel=fields.CONCENTRATION, ylim=(0, None))
    axes.grid(color="#dddddd")
    axes.legend()
    title = tr("{pollutant} against distance from road {road}").format(
        pollutant=pollutant, road=road
    )
    return finished(figure, groups.in_scenario(title, scenario))


def _map(layer: ResultLayer, _context: Context) -> Iterator[MapRequest]:
    yield MapRequest(tr("Air quality map"), layer, None, BY_SHARE, tr(fields.WORST.label))


KINDS = (
    Kind(
        "air", "receptor scenario co nox no2 no2_total no2_pct pct_max", {Chapter.AIR: _receptors}
    ),
    Kind("air_map", "", {Chapter.AIR: _map}, order=51),
    Kind(
        "air_distances",
        "scenario source pollutant q dist across across_cf along along_cf",
        {Chapter.AIR: _by_distance},
        order=52,
    ),
)
