"""Noise at receptors, at whole buildings and along a site's boundary."""

from __future__ import annotations

import numpy as np

from ...geometry.arrays import Ints
from ...schema.fields import inputs, outputs
from ...schema.fields.targets import TARGET
from ...schema.known import NOISE, NOISE_AFTER, NOISE_SUM
from ...schema.legends import Legend, level_bands
from ...schema.text import later, tr
from .. import cells
from ..document import Cell, Column, Heading, Paragraph, Table, fixed
from ..flags import flag_notes
from ..inventory import inventory
from ..results import ResultLayer, gather
from ..subject import Chapter, Context, Kind, MapRequest, Parts
from ..targets import groups
from ..targets.calibration import today
from ..targets.excess import Excess, excess_map, whole_buildings
from ..targets.households import HouseholdTable
from ..targets.levels import LevelTables
from ..targets.parts import sum_sentence
from ..targets.survey import noise_survey
from .plant import plant_lists

_HOUSEHOLDS = later(
    "A building's households are shared evenly among its storeys. Those on the storeys where a "
    "receptor exceeds, by day or by night, are counted, and rounded up for each building."
)


def _receptors(layer: ResultLayer, context: Context) -> Parts:
    repeats = layer.known.predicts in (NOISE_SUM, NOISE_AFTER) and any(
        other.kind == "noise" and other.known.predicts == NOISE and not other.known.is_of_points
        for other in context.layers
    )
    if repeats or groups.is_silent(layer):
        return
    if layer.attached.get("places"):
        yield from noise_survey(layer, context)
    else:
        ground = layer.numbers(outputs.DZ) - layer.numbers(inputs.HEIGHT)
        note = tr(
            "Distances are from the nearest receptor to the centreline of its loudest source. The "
            "height difference is that of the ground there, above the road surface or rail head."
        )
        yield inventory(layer, context, outputs.SOURCE, (tr("Height diff. (m)"), ground), note)


def _prediction(layer: ResultLayer, context: Context) -> Parts:
    subject = groups.subject_of(layer, context)
    yield Heading(subject)
    yield from sum_sentence(layer)
    if groups.is_silent(layer):
        yield Paragraph(tr("No source in the open air reaches any receptor."))
        return
    if layer.known.new_walls:
        yield Paragraph(
            tr(
                "These levels include the barriers that are yet to be built, and so are not those before the measures."
            )
        )
    title = tr("{subject}: predicted levels and compliance").format(subject=subject)
    yield from LevelTables(layer, context).tables(title)
    yield Paragraph(_summary(layer, context), refers=True)
    yield from HouseholdTable(layer, context).blocks(subject)
    if any(layer.texts(TARGET)):
        # The targets have an overview and sheets of their own.
        return
    names = groups.map_names(layer, context)
    yield from Excess(layer, context, outputs.EXCEEDANCE, whole_buildings).chart(subject)
    titles = tr("{subject}: levels by day"), tr("{subject}: levels by night")
    for field, text in zip(outputs.TOTAL, titles):
        if not np.isnan(layer.numbers(field)).all():
            scenario = groups.worst_scenario(layer, layer.numbers(field))
            title = groups.in_scenario(text.format(subject=subject), scenario)
            legend = Legend(f'"{field.name}"', level_bands())
            yield MapRequest(title, layer, scenario, legend, tr("Loudest storey"), names)
    if buildings := context.beside(layer, "noise_buildings"):
        yield excess_map(buildings, subject, outputs.EXCEEDANCE, names)


def _summary(layer: ResultLayer, context: Context) -> str:
    excess, named = groups.greatest(layer, outputs.EXCEEDANCE), groups.groups_of(layer, context)
    if np.isnan(excess).all():
        return tr("No receptor has a level.")
    over = [name for name, own in named.items() if (excess[own] > 0).any()]
    if not over:
        return tr("All {count} targets comply.").format(count=len(named))
    row = groups.worst(np.arange(len(layer)), excess)
    return tr(
        "{over} of the {count} targets exceed a limit. The greatest excess is {excess} dB(A), at {name}."
    ).format(
        over=len(over),
        count=len(named),
        excess=fixed(max(excess[row], 0.01), 1 if excess[row] >= 0.05 else 2),
        name=groups.in_scenario(
            groups.group_names(layer, context)[row], layer.texts(inputs.SCENARIO)[row]
        ),
    )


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
    titles = {
        "plant": tr("Noise at the plant's boundary"),
        "construction": tr("Noise at the construction site's boundary"),
    }
    # Only the tool that laid the points knows which kind of site it is.
    subject = titles.get(layer.settings.get("BOUNDARY_LIMIT", "")) or tr(
        "{subject} at the site's boundary"
    ).format(subject=groups.subject_of(layer, context))
    rows = []
    receptor = layer.texts(inputs.RECEPTOR)
    limits = np.array([layer.numbers(field) for field in outputs.LIMIT]).T
    for scenario, own in layer.scenarios.items():
        body: list[list[Cell]] = []
        for same in gather(map(str, limits[own].tolist()), own.tolist()).values():
            for period, label in enumerate(cells.PERIODS):
                excess = layer.numbers(outputs.EXCEEDANCE[period])
                row, total = groups.worst(same, excess), layer.numbers(outputs.TOTAL[period])[same]
                judged = excess[same][np.isfinite(excess[same])]
                body.append(
                    [
                        *(tr(label), cells.limit(limits[row, period])),
                        *(cells.lowest(total), cells.highest(total), cells.exceedance(excess[row])),
                        None if np.isnan(excess[row]) else receptor[row],
                        *(len(judged), int((judged > 0).sum()) if len(judged) else None),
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
    notes = [*flag_notes(layer, outputs.FLAG_MEANINGS)]
    if np.isnan([layer.numbers(field) for field in outputs.TOTAL]).any():
        notes.append(tr("Points that have no level are not counted."))
    yield Table(subject, columns, rows, notes)
    yield excess_map(layer, subject, outputs.EXCEEDANCE)


def _placed(layer: ResultLayer, context: Context) -> Parts:
    homes = groups.homes_of(layer, context)
    rows: list[list[Cell]] = [
        [
            *(number, name, len(homes.of(own)), homes.of_group(own)),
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
        {
            Chapter.NOISE: _prediction,
            Chapter.RECEPTORS: _receptors,
            Chapter.SOURCES: plant_lists,
            Chapter.MONITORING: today,
        },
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
