"""Vibration and secondary noise from trains, and construction vibration."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from ...schema.field import Field
from ...schema.fields import construction_vibration as works
from ...schema.fields import inputs, outputs, tracks
from ...schema.fields import vibration as fields
from ...schema.fields.plant import MACHINE
from ...schema.text import tr
from .. import cells
from ..document import Cell, Column, Heading, Table
from ..flags import flag_notes
from ..results import ResultLayer, gather
from ..sheets.vibration import vibration_sheets
from ..subject import Chapter, Context, Kind, Parts
from ..targets import groups
from ..targets.excess import Excess, excess_map, whole_buildings
from ..targets.heritage import heritage_blocks
from ..targets.survey import area_of, vibration_survey

#: Levels, limits and exceedances, each by day and by night.
Verdict = Sequence[Sequence[Field]]
_VIBRATION = (fields.VLZ, fields.LIMIT, fields.EXCEEDANCE)
_SECONDARY = (fields.SECONDARY, fields.SECONDARY_LIMIT, fields.SECONDARY_EXCEEDANCE)


def _receptors(layer: ResultLayer, context: Context) -> Parts:
    yield from vibration_survey(layer, context)


def _levels(layer: ResultLayer, row: int | None, verdict: Verdict) -> list[Cell]:
    if row is None:
        return [None] * 4
    levels, excess = ([layer.numbers(field)[row] for field in verdict[n]] for n in (0, 2))
    is_heritage = "heritage" in layer.texts(outputs.FLAGS)[row].split(",")
    unjudged = tr("By velocity") if is_heritage else None
    if "not_assessed" in layer.texts(outputs.FLAGS)[row]:
        unjudged = tr("Not assessed")
    return [*levels, *(cells.exceedance(value) or unjudged for value in excess)]


def _rail_tables(
    layer: ResultLayer, context: Context, title: str, verdict: Verdict, notes: Sequence[str]
) -> Iterator[Table]:
    facts = {
        tracks.TRACK: Column(tr("Track")),
        outputs.CHAINAGE: Column(tr("Chainage")),
        inputs.FORM: Column(tr("Form")),
        fields.DIST: Column(tr("Dist. (m)")),
        fields.DEPTH: Column(tr("Rail depth (m)")),
        tracks.SPEED: Column(tr("Speed (km/h)"), 0),
        fields.BLDG_TYPE: Column(tr("Bldg type")),
        inputs.ZONE: Column(tr("Kind of area (GB 10070)") if verdict is _VIBRATION else tr("Zone")),
    }
    values, excess = [cells.cells_of(layer, f) for f in facts], groups.greatest(layer, verdict[2])
    if verdict is _VIBRATION:
        values[-1] = [area_of(layer, row) for row in range(len(layer))]
    track, scenario = layer.texts(tracks.TRACK), layer.texts(inputs.SCENARIO)
    point = layer.texts(inputs.RECEPTOR if layer.has(inputs.RECEPTOR) else inputs.BUILDING)
    row_of = {key: row for row, key in enumerate(zip(point, track, scenario))}
    for shown, scenarios in groups.pages_of(layer, title):
        rows, on_page = [], np.isin(scenario, scenarios)
        for number, (name, own) in enumerate(groups.groups_of(layer, context).items(), 1):
            own, body = own[on_page[own]], []
            cases = gather(((track[row], str(values[-1][row])) for row in own), own.tolist())
            for row in (groups.worst(cases[case], excess) for case in sorted(cases)):
                years = [row_of.get((point[row], track[row], year)) for year in scenarios]
                limits = [cells.limit(layer.numbers(field)[row]) for field in verdict[1]]
                levels = [cell for year in years for cell in _levels(layer, year, verdict)]
                body.append([*(column[row] for column in values), *limits, *levels, point[row]])
            rows += cells.under([number, name], body)
        columns = [Column(tr("No.")), Column(tr("Receptor name")), *facts.values()]
        columns += cells.by_period(tr("Limit"))
        for name in map(groups.scenario_name, scenarios):
            columns += cells.by_period(name, tr("Predicted")) + cells.by_period(name, tr("Excess"))
        yield Table(shown, [*columns, Column(tr("Point"))], rows, notes)


def _over(layer: ResultLayer, context: Context, subject: str, verdict: Verdict) -> Parts:
    excess = Excess(layer, context, verdict[2], whole_buildings)
    yield from excess.tables(
        subject, tr("All the households of a building that exceeds are counted.")
    )
    yield from excess.chart(subject)


def _mapped(layer: ResultLayer, verdict: Verdict) -> list[Field]:
    """The exceedances that colour a map."""
    has_velocity = verdict is _VIBRATION and layer.has(fields.VELOCITY_EXCEEDANCE)
    return [*verdict[2], *[fields.VELOCITY_EXCEEDANCE] * has_velocity]


def _rail(layer: ResultLayer, context: Context) -> Parts:
    subject = groups.subject_of(layer, context)
    parts: list[tuple[str, Verdict, str]] = [
        (
            subject,
            _VIBRATION,
            tr("Levels are VLzmax in dB, by HJ 453-2018; limits are of GB 10070-88."),
        )
    ]
    if any(layer.texts(fields.SECONDARY[0])) or any(layer.texts(fields.SECONDARY[1])):
        name = tr("Secondary noise")
        name = name if subject == tr("Rail vibration") else groups.with_remark(name, subject)
        unit = tr("Levels are LAeq,Tp indoors in dB(A); limits are of JGJ/T 170-2009.")
        parts.append((name, _SECONDARY, unit))
    chosen = tr("Each row is the building that exceeds most, for its track and zone.")
    for name, verdict, unit in parts:
        yield Heading(name)
        title = tr("{subject}: predicted levels at the sensitive receptors").format(subject=name)
        notes = [unit, chosen, *flag_notes(layer, fields.RAIL_FLAGS)]
        yield from _rail_tables(layer, context, title, verdict, notes)
        yield from Excess(layer, context, verdict[2], whole_buildings).findings()
        yield from _over(layer, context, name, verdict)
        if verdict is _VIBRATION:
            yield from heritage_blocks(layer, context, name)
        yield excess_map(layer, name, _mapped(layer, verdict), groups.map_names(layer, context))


def _construction(layer: ResultLayer, context: Context) -> Parts:
    subject, scenario, rows = groups.subject_of(layer, context), layer.texts(inputs.SCENARIO), []
    for number, (name, own) in enumerate(groups.groups_of(layer, context).items(), 1):
        body = []
        for stage, same in gather(scenario[own], own.tolist()).items():
            row = groups.worst(same, layer.numbers(fields.WORST))
            body.append(
                [
                    *(groups.scenario_name(stage), tr(layer.texts(MACHINE)[row]) or None),
                    *(layer.numbers(works.DIST)[row], cells.zone(layer.texts(inputs.ZONE)[row])),
                    *(cells.limit(layer.numbers(field)[row]) for field in fields.LIMIT),
                    *_levels(layer, row, _VIBRATION),
                ]
            )
        rows += cells.under([number, name], body)
    headings = (
        tr("No."),
        tr("Receptor name"),
        tr("Stage"),
        tr("Machine"),
        tr("Dist. (m)"),
        tr("Zone"),
    )
    columns = [*map(Column, headings)]
    columns += [
        c for text in (tr("Limit"), tr("Predicted"), tr("Excess")) for c in cells.by_period(text)
    ]
    notes = [tr("Levels are VLzmax in dB, of the strongest machine at the worst building.")]
    yield Heading(subject)
    yield from Excess(layer, context, fields.EXCEEDANCE, whole_buildings).findings()
    title = tr("{subject}: predicted levels at the sensitive receptors").format(subject=subject)
    yield Table(title, columns, rows, [*notes, *flag_notes(layer, works.FLAGS)])
    yield from _over(layer, context, subject, _VIBRATION)
    yield from heritage_blocks(layer, context, subject)
    yield excess_map(layer, subject, _mapped(layer, _VIBRATION), groups.map_names(layer, context))


_JUDGED = "scenario vlz_day vlz_night lim_day lim_night exc_day exc_night exc_max"
KINDS = (
    Kind(
        "vibration",
        f"track vlz0 c_d {_JUDGED}",
        {Chapter.VIBRATION: _rail, Chapter.RECEPTORS: _receptors, Chapter.SHEETS: vibration_sheets},
        order=30,
    ),
    Kind(
        "construction_vibration",
        f"machine vlz {_JUDGED}",
        {Chapter.VIBRATION: _construction},
        order=33,
    ),
)
