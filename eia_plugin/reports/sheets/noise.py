"""The calculation sheet of a noise receptor, from the terms table."""

from __future__ import annotations

import math
from collections.abc import Iterator, Mapping, Sequence

import numpy as np

from ...geometry.arrays import Floats, Ints
from ...methods import attenuation, point_sources, rail_noise, road_emission
from ...methods.road_methods import ROAD_METHODS
from ...propagation.settings import Propagation
from ...schema.fields import inputs, outputs
from ...schema.fields import plant as source_fields
from ...schema.fields import rail_noise as trains
from ...schema.fields.roads import TERM_FACTS
from ...schema.known import ROAD, TRACK
from ...schema.text import tr
from .. import cells
from ..document import Block, Cell, Column, Heading, Number, Paragraph, Table
from ..results import ResultLayer, gather
from ..subject import Context
from ..targets import groups
from . import point, rail
from .bands import band_table, in_bands
from .drawings import plan_and_section
from .path import Medium, Section, band_steps, path_steps
from .road import road_standard, road_steps
from .steps import NAN, Row, Step, chosen_rows, energy_sum, n, steps_table, total

#: So many sources are worked out in full, of those within so many decibels of the loudest.
MOST_SOURCES, FAINTEST = 3, 15.0
_INPUTS = (
    *TERM_FACTS[:6],
    *trains.RAIL_FACTS,
    trains.NEAREST_SPEED,
    *(source_fields.COUNT, source_fields.REF_DIST, source_fields.STANDS_AT),
    *(inputs.HEIGHT, outputs.DIST, outputs.DZ, outputs.SLANT, outputs.ANGLE, trains.ELEVATION),
)
_SYMBOLS = {"dist": "D", "r": "r", "angle": "θ", "theta": "φ", "ref_dist": "r0", "train_v": "v"}


def noise_sheets(terms: ResultLayer, context: Context) -> Iterator[Block]:
    results = next(
        filter(
            None, (context.beside(terms, kind) for kind in ("noise", "barrier_levels", "boundary"))
        ),
        None,
    )
    keys = gather(zip(terms.texts(inputs.RECEPTOR), terms.texts(inputs.SCENARIO)))
    layer = results or terms
    has_terms = [
        key in keys for key in zip(layer.texts(inputs.RECEPTOR), layer.texts(inputs.SCENARIO))
    ]
    rank = groups.greatest(results, outputs.EXCEEDANCE) if results else _loudness(terms, keys)
    for index in chosen_rows(layer, context, np.where(has_terms, rank, np.nan)):
        row = Row(layer, index)
        receptor, scenario = row.text(inputs.RECEPTOR), row.text(inputs.SCENARIO)
        text = tr("{subject} at point {point}").format(
            subject=groups.subject_of(terms, context), point=receptor
        )
        yield Heading(groups.in_scenario(text, scenario))
        yield Paragraph(
            tr(
                "{name}, floor {floor}. “By formula” is the standard's formula in the nearest section. "
                "“As summed” is the term over every lane, bend and ray, and is what the level is made "
                "of. lg is log₁₀; arctan gives radians; terms are in dB."
            ).format(
                name=groups.group_names(layer, context)[index], floor=row.text(inputs.FLOOR) or 1
            )
        )
        yield from _sheet(terms, keys[receptor, scenario], row if results else None, context)


def _loudness(terms: ResultLayer, keys: Mapping[object, Ints]) -> Floats:
    energy, loudness = 10 ** (terms.numbers(outputs.LEVEL) / 10), np.zeros(len(terms))
    for rows in keys.values():
        loudness[rows] = np.nansum(energy[rows])
    return loudness


def _sheet(terms: ResultLayer, rows: Ints, result: Row | None, context: Context) -> Iterator[Block]:
    levels = terms.numbers(outputs.LEVEL)
    rows = rows[np.argsort(-levels[rows], kind="stable")]
    # The stretches of a route share its id, and are told apart by their distances.
    keys = zip(
        terms.texts(outputs.TERM_SOURCE)[rows],
        terms.texts(inputs.PROJECT)[rows] == "0",
        terms.texts(outputs.DIST)[rows],
    )
    sources, names = gather(keys, rows.tolist()), {}
    for key, own in sources.items():
        away = tr("{distance:.1f} m away").format(distance=terms.numbers(outputs.DIST)[own[0]])
        twins = sum(other[:2] == key[:2] for other in sources) > 1
        remarks = [tr("not the project's")] * int(key[1]) + [away] * twins
        names[key] = groups.with_remark(_name(terms, key[0], context), cells.listed(remarks))
    loud = [s for s, own in sources.items() if s[0] and levels[own[0]] > levels[rows[0]] - FAINTEST]
    for source in loud[:MOST_SOURCES]:
        periods = sorted(
            (Row(terms, row) for row in sources[source]), key=lambda r: r.text(outputs.PERIOD)
        )
        name, medium = names[source], _medium(periods[0])
        yield Heading(name, 3)
        yield _inputs(name, periods)
        title = tr("{subject}: plan and nearest section").format(subject=name)
        yield plan_and_section(periods[0], Section.of(periods[0], medium), title)
        for row in periods:
            way = band_steps(row) if in_bands(row) else path_steps(row, medium)
            steps = [*_own_steps(row), *way]
            steps.append(total(tr("Level"), tr("The sum of the terms"), steps, row[outputs.LEVEL]))
            title = tr("{subject}: calculation").format(subject=name)
            yield steps_table(
                groups.with_remark(title, cells.word(row.text(outputs.PERIOD))), steps
            )
        if in_bands(periods[0]):
            title = tr("{subject}: octave bands").format(subject=name)
            period = cells.word(periods[0].text(outputs.PERIOD))
            yield band_table(periods[0], groups.with_remark(title, period))
    yield Heading(tr("All sources together"), 3)
    periods_of = terms.texts(outputs.PERIOD)
    table: list[list[Cell]] = [
        [
            names[source],
            *(cells.highest(levels[own[periods_of[own] == p]]) for p in outputs.PERIOD.choices),
        ]
        for source, own in sources.items()
    ]
    columns = [Column(tr("Source")), *cells.by_period(tr("Level (dB(A))"), decimals=2)]
    notes = [
        tr("The fainter sources are worked out in the same way; the terms table has their terms.")
    ]
    yield Table(
        tr("Level from each source"),
        columns,
        table,
        notes * (len(sources) > len(loud[:MOST_SOURCES])),
    )
    other = terms.texts(inputs.PROJECT)[rows] == "0"
    parties = rows[~other], rows[other]
    steps = [
        step
        for number, word in enumerate(outputs.PERIOD.choices)
        for step in _verdict(
            [levels[own[periods_of[own] == word]].tolist() for own in parties], number, result
        )
    ]
    yield steps_table(tr("Contribution, predicted level and excess"), steps)


def _name(terms: ResultLayer, source: str, context: Context) -> str:
    if not source:
        return tr("All other sources")
    name = groups.source_name(terms, source, context)
    return groups.with_remark(tr("Source {id}").format(id=source), None if name == source else name)


def _own_steps(row: Row) -> Iterator[Step]:
    steps = {ROAD: road_steps, TRACK: rail.rail_steps}
    return steps.get(row.text(outputs.SOURCE_KIND), point.point_steps)(row)


def _medium(row: Row) -> Medium:
    settings, kind = row.layer.settings, row.text(outputs.SOURCE_KIND)
    climate = attenuation.CLIMATES.get(settings.get("CLIMATE", ""))
    alpha = settings.get("ALPHA", attenuation.AIR_ABSORPTION[climate] if climate else NAN)
    if kind == TRACK:
        frequency = settings.get("FREQUENCY", rail_noise.FREQUENCY)
        return Medium(
            rail.STANDARD, rail_noise.SOURCE_HEIGHT, frequency, Propagation().air_from, alpha
        )
    if kind != ROAD:
        height, reference = row[source_fields.STANDS_AT], row[source_fields.REF_DIST]
        return Medium(point.STANDARD, height, point_sources.FREQUENCY, reference, alpha)
    method = ROAD_METHODS.get(settings.get("METHOD", ""), ROAD_METHODS["hj1358"])
    return Medium(
        road_standard(row),
        settings.get("SOURCE_HEIGHT", 0.5),
        road_emission.FREQUENCY,
        road_emission.REFERENCE_DISTANCE,
        alpha * method.air_absorbs,
        method.adds_ground,
    )


def _inputs(name: str, periods: Sequence[Row]) -> Table:
    fields = [
        f
        for f in _INPUTS
        if periods[0].layer.has(f.name) and any(row[f] == row[f] for row in periods)
    ]
    rows: list[list[Cell]] = [
        [
            f"{field.alias}  {_SYMBOLS.get(field.name, '')}".strip(),
            *(Number(row[field], 2) for row in periods),
        ]
        for field in fields
    ]
    columns = [Column(cells.word(row.text(outputs.PERIOD)) or "") for row in periods]
    return Table(
        tr("{subject}: inputs").format(subject=name),
        [Column(tr("Input"), prose=True), *columns],
        rows,
    )


def _verdict(parties: Sequence[Sequence[float]], period: int, result: Row | None) -> Iterator[Step]:
    parts = []
    for field, levels in zip((outputs.CONTRIBUTION, outputs.OTHERS), parties):
        if levels:
            numbers, level = energy_sum(levels)
            parts.append(level)
            yield Step(tr(field[period].label), "10 lg Σ 10^(0.1 Li)", numbers, level)
    if result is None or not parts:
        return
    background, limit = result[inputs.BACKGROUND[period]], result[outputs.LIMIT[period]]
    name, predicted = tr(outputs.TOTAL[period].label), result[outputs.TOTAL[period]]
    parts += [] if math.isnan(background) else [background]
    if len(parts) == 1:
        yield Step(name, tr("The contribution, with no background"), n(parts[0]), predicted)
    else:
        yield Step(name, tr("The energy sum with the background"), energy_sum(parts)[0], predicted)
    if math.isnan(limit):
        return
    excess = f"{n(predicted)} − {n(limit)}", result[outputs.EXCEEDANCE[period]]
    yield Step(
        tr(outputs.EXCEEDANCE[period].label), tr("Predicted level less the limit (dB)"), *excess
    )
