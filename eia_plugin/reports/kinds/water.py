"""Wastewater and water samples."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence

from ...schema.field import Field
from ...schema.fields import inputs, outputs
from ...schema.fields import water as fields
from ...schema.fields.monitoring import DATE, SITE
from ...schema.fields.pollutants import KNOWN, Pollutant
from ...schema.parsing.times import native_time
from ...schema.parsing.values import as_text
from ...schema.text import tr
from ..cells import listed, under
from ..document import Block, Cell, Column, Table
from ..messages import term
from ..results import ResultLayer, gather
from ..subject import Chapter, Context, Kind
from ..verdicts import figures, index, verdict


def _pollutants(layer: ResultLayer) -> list[Pollutant]:
    own = [Pollutant(key, label) for key, label in layer.attached.get("pollutants", {}).items()]
    return own or [pollutant for pollutant in KNOWN if layer.has(pollutant.index)]


def _notes(layer: ResultLayer) -> list[str]:
    """The limits that were applied, and what the flags mean."""
    names = {**fields.STANDARD_NAMES, "LIMITS": tr("the project's own limits")}
    used = (part for text in layer.texts(fields.JUDGED_BY) for part in text.split("+"))
    limits = listed(tr(names.get(part, part)) for part in used)
    raised = {flag for text in layer.texts(outputs.FLAGS) for flag in text.split(",")}
    return [
        tr("Limits: {limits}.").format(limits=limits),
        *(tr(meaning) for flag, meaning in fields.FACILITY_FLAGS.items() if flag in raised),
    ]


def _by_facility(
    title: str,
    layer: ResultLayer,
    columns: Sequence[Column],
    cells: Sequence[Sequence[Sequence[Cell]]],
    notes: Sequence[str] = (),
) -> Table:
    """``cells`` has the table's rows for each of the layer's."""
    keys = [fields.FACILITY, inputs.SCENARIO][: 1 + (len(layer.scenarios) > 1)]
    rows: list[list[Cell]] = []
    for lead, own in gather(zip(*map(layer.texts, keys))).items():
        rows += under(lead, [line for row in own for line in cells[row]])
    return Table(title, [*(Column(key.alias) for key in keys), *columns], rows, notes)


def _figures(layer: ResultLayer, row: int, *shown: Field) -> list[Cell]:
    return [figures(layer.numbers(field)[row]) for field in shown]


def _balance(layer: ResultLayer) -> tuple[list[Column], list[list[Cell]]]:
    shown = [field for field in fields.BALANCE if any(layer.texts(field))]
    columns = [Column(field.alias, 0 if field is fields.YEARLY else 2) for field in shown]
    return columns, [[layer.numbers(field)[row] for field in shown] for row in range(len(layer))]


def _facilities(layer: ResultLayer, context: Context) -> Iterator[Block]:
    columns, volumes = _balance(layer)
    columns += [Column(tr("Verdict")), Column(fields.FAILING.alias, prose=True)]
    cells = [
        [
            [
                *own,
                verdict(layer, row),
                listed(map(term, layer.texts(fields.FAILING)[row].split(", "))),
            ]
        ]
        for row, own in enumerate(volumes)
    ]
    yield _by_facility(tr("Wastewater of the facilities"), layer, columns, cells, _notes(layer))
    if context.beside(layer, "wastewater_loads") or not (pollutants := _pollutants(layer)):
        return
    shown = (fields.POLLUTANT, fields.RAW, fields.TREATED, fields.LOAD, fields.INDEX)
    lines = [
        [
            [
                tr(p.label),
                *_figures(layer, row, p.raw, p.treated, p.load),
                index(layer.numbers(p.index)[row]),
            ]
            for p in pollutants
            if layer.texts(p.treated)[row]
        ]
        for row in range(len(layer))
    ]
    title = tr("Concentrations and loads of pollutants")
    yield _by_facility(title, layer, [Column(field.alias) for field in shown], lines)


def _streams(layer: ResultLayer, _context: Context) -> Iterator[Block]:
    columns, volumes = _balance(layer)
    named, basis = layer.texts(inputs.NAME), layer.texts(fields.BASIS)
    cells = [
        [[named[row] or layer.texts(fields.STREAM)[row], basis[row], *own]]
        for row, own in enumerate(volumes)
    ]
    lead = [Column(fields.STREAM.alias), Column(fields.BASIS.alias, prose=True)]
    yield _by_facility(tr("Water balance"), layer, [*lead, *columns], cells)


def _limit(layer: ResultLayer, row: int) -> str | None:
    lower, upper = (layer.numbers(field)[row] for field in (fields.LOWER, fields.LIMIT))
    if math.isnan(lower):
        return None if math.isnan(upper) else f"{upper:g}"
    return f"≥{lower:g}" if math.isnan(upper) else f"{lower:g}～{upper:g}"


def _loads(layer: ResultLayer, _context: Context) -> Iterator[Block]:
    concentration, load = tr("Concentration (mg/L)"), tr("Load (t/a)")
    columns = [
        Column(fields.POLLUTANT.alias),
        *(Column((concentration, tr(f.label))) for f in (fields.RAW, fields.TREATED, fields.LIMIT)),
        *(Column((load, h)) for h in (tr("Produced"), tr("Removed or reused"), tr("Discharged"))),
        Column(fields.INDEX.alias),
        Column(tr("Verdict")),
    ]
    cells = [
        [
            [
                term(layer.texts(fields.POLLUTANT)[row]),
                *_figures(layer, row, fields.RAW, fields.TREATED),
                _limit(layer, row),
                *_figures(layer, row, fields.LOAD_RAW, fields.LOAD_CUT, fields.LOAD),
                index(layer.numbers(fields.INDEX)[row]),
                verdict(layer, row),
            ]
        ]
        for row in range(len(layer))
    ]
    notes = [tr("pH has no unit, and is that of the worst stream.")]
    yield _by_facility(tr("Concentrations and loads of pollutants"), layer, columns, cells, notes)


def _samples(layer: ResultLayer, _context: Context) -> Iterator[Block]:
    pollutants = _pollutants(layer)
    naming = [field for field in (SITE, inputs.ID, DATE) if any(layer.texts(field))]
    columns = [
        Column(tr("No.")),
        *(Column(field.alias) for field in naming),
        *(Column((fields.INDEX.alias, tr(p.label))) for p in pollutants),
        Column(tr("Verdict")),
    ]
    rows: list[list[Cell]] = [
        [
            row + 1,
            *(_shown(layer.values(field)[row]) for field in naming),
            *(index(layer.numbers(p.index)[row]) for p in pollutants),
            verdict(layer, row),
        ]
        for row in range(len(layer))
    ]
    yield Table(tr("Standard indices of the water samples"), columns, rows, _notes(layer))


def _shown(value: object) -> str | None:
    native = native_time(value)
    return None if native is None else as_text(native)


def _sites(layer: ResultLayer, _context: Context) -> Iterator[Block]:
    measured = (fields.LEAST, fields.MOST, fields.MEAN)
    columns = [
        *(Column(field.alias) for field in (SITE, fields.POLLUTANT)),
        Column(fields.COUNT.alias, 0),
        *(Column((tr("Concentration (mg/L)"), tr(f.label))) for f in (*measured, fields.LIMIT)),
        Column(fields.INDEX_MOST.alias),
        Column(fields.SHARE_OVER.alias),
        Column(tr("Verdict")),
    ]
    rows: list[list[Cell]] = []
    for site, own in gather(layer.texts(SITE)).items():
        body = [
            [
                term(layer.texts(fields.POLLUTANT)[row]),
                layer.numbers(fields.COUNT)[row],
                *_figures(layer, row, *measured),
                _limit(layer, row),
                index(layer.numbers(fields.INDEX_MOST)[row]),
                layer.numbers(fields.SHARE_OVER)[row],
                verdict(layer, row),
            ]
            for row in own
        ]
        rows += under([site], body)
    note = tr("A value under the detection limit counts as half of that, where it is given.")
    notes = [note] * bool(layer.numbers(fields.UNDETECTED).any())
    yield Table(tr("Water quality at each site"), columns, rows, notes)


KINDS = (
    Kind("water_index", "judged_by worst verdict", {Chapter.WATER: _samples}, order=10),
    Kind("water_sites", "site pollutant samples share_over", {Chapter.WATER: _sites}, order=11),
    Kind(
        "wastewater",
        "facility sewage discharge judged_by verdict",
        {Chapter.WATER: _facilities},
        order=20,
    ),
    Kind("wastewater_streams", "facility stream basis sewage", {Chapter.WATER: _streams}, order=21),
    Kind("wastewater_loads", "facility pollutant treated load", {Chapter.WATER: _loads}, order=22),
)
