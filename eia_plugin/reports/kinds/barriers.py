"""Designed barriers, the levels behind them, and the windows for what they leave."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...schema.fields import barriers as fields
from ...schema.fields import inputs, outputs
from ...schema.fields.targets import TARGET
from ...schema.fields.track_design import COST
from ...schema.fields.tracks import CHAIN_FROM
from ...schema.text import later, tr
from ...studies.barriers.rules import MeasureRules
from .. import cells
from ..document import Cell, Column, Heading, Table
from ..flags import flag_notes
from ..results import ResultLayer, gather
from ..subject import Chapter, Context, Kind, MapRequest, Measure, Parts
from ..targets import groups


def _walls(layer: ResultLayer, context: Context) -> Parts:
    along = groups.line_names(layer, fields.ALONG, context)
    new = np.flatnonzero(layer.texts(fields.STATUS) == "new")
    place = along, layer.texts(outputs.SIDE), layer.numbers(CHAIN_FROM)
    new = new[sorted(range(len(new)), key=lambda n: [values[new[n]] for values in place])]
    served = [layer.texts(TARGET)] * layer.has(TARGET)
    if served and not len(new):
        return
    amounts = [
        layer.numbers(f)
        for f in (fields.WALL_LENGTH, inputs.BARRIER_HEIGHT, COST, fields.PROTECTED)
    ]
    rows: list[list[Cell]] = [
        [
            *(
                number,
                *(names[row] for names in served),
                along[row],
                cells.word(layer.texts(outputs.SIDE)[row]),
            ),
            *(layer.texts(stake)[row] for stake in fields.STAKES),
            *(values[row] for values in amounts),
        ]
        for number, row in enumerate(new, 1)
    ]
    length, _, cost, homes = (float(np.nansum(values[new])) for values in amounts)
    homes = homes if np.isfinite(amounts[3][new]).any() else math.nan
    rows.append(
        [tr("Total"), *[None] * len(served), None, None, None, None, length, None, cost, homes]
    )
    columns = [
        *map(
            Column,
            (
                tr("No."),
                *[TARGET.alias] * len(served),
                fields.ALONG.alias,
                tr("Side"),
                *(stake.alias for stake in fields.STAKES),
            ),
        ),
        Column(fields.WALL_LENGTH.alias, 0),
        Column(tr("Height (m)")),
        Column(COST.alias, 2),
        Column(tr("Households brought within the limit"), 0),
    ]
    note = tr("The walls work together. A protected household is counted at the nearest of them.")
    if served:
        note = tr(
            "Lengths are by chainage. A target's protected households are counted at its first wall."
        )
    yield Heading(tr("Noise barriers"))
    text = tr("No. {number} replaces an existing barrier {height:g} m high, and is priced in full.")
    replaced = enumerate(layer.numbers(fields.REPLACES)[new].tolist(), 1)
    notes = [note, *(text.format(number=n, height=height) for n, height in replaced if height > 0)]
    yield Table(tr("Noise barriers to be built"), columns, rows, notes)
    if len(layer) and not served:
        yield MapRequest(tr("Noise barriers"), layer, None, fields.BY_HEIGHT, tr("Noise barriers"))


def _wall_measures(layer: ResultLayer, _context: Context) -> Iterator[Measure]:
    new = np.flatnonzero(layer.texts(fields.STATUS) == "new")
    for height, own in sorted(
        gather(layer.numbers(inputs.BARRIER_HEIGHT)[new].tolist(), new.tolist()).items()
    ):
        length, cost = (
            float(layer.numbers(field)[own].sum()) for field in (fields.WALL_LENGTH, COST)
        )
        yield Measure(
            tr("Noise barrier, {height:g} m high").format(height=height), length, "m", cost
        )


def other_levels_notes(layer: ResultLayer) -> list[str]:
    """What a table of a design must say of the other results that it counts, if there are any."""
    text = tr(
        "The levels before and after include other sources, such as plant, as they were predicted: "
        "with no added silencer, and lowered by no new barrier. This errs on the safe side."
    )
    return [text] if layer.settings.get("OTHER_LEVELS") else []


def _outcome(layer: ResultLayer, word: str) -> str:
    if word == "not_enough" and "MAX_HEIGHT" in layer.settings and not layer.has(TARGET):
        return tr("Still over the limit behind a barrier of {height:g} m").format(
            height=layer.settings["MAX_HEIGHT"]
        )
    return tr(fields.OUTCOMES[word])


def _levels(layer: ResultLayer, context: Context) -> Parts:
    if context.beside(layer, "measures") is not None:
        return
    outcome, rows, several = layer.texts(fields.OUTCOME), [], len(layer.scenarios) > 1
    before = np.fmax(
        *(
            layer.numbers(level) - layer.numbers(limit)
            for level, limit in zip(fields.BEFORE, outputs.LIMIT)
        )
    )
    shown = (*fields.BEFORE, *outputs.TOTAL, *fields.INSERTION_LOSS)
    for number, (name, own) in enumerate(groups.groups_of(layer, context).items(), 1):
        body: list[list[Cell]] = []
        for word, same in gather(outcome[own], own.tolist()).items():
            if word in fields.OUTCOMES and (word != "complies" or len(same) == len(own)):
                row = groups.worst(same, before)
                body.append(
                    [
                        *(
                            _outcome(layer, word),
                            len(same),
                            layer.texts(inputs.RECEPTOR)[row],
                            layer.numbers(inputs.FLOOR)[row],
                        ),
                        *[groups.scenario_name(layer.texts(inputs.SCENARIO)[row])] * several,
                        *(cells.limit(layer.numbers(field)[row]) for field in outputs.LIMIT),
                        *(layer.numbers(field)[row] for field in shown),
                        *(
                            cells.exceedance(layer.numbers(field)[row])
                            for field in outputs.EXCEEDANCE
                        ),
                        cells.highest(layer.numbers(fields.WINDOW)[same]),
                    ]
                )
        rows += cells.under([number, name], body)
    columns = [
        *map(Column, (tr("No."), tr("Receptor name"))),
        Column(fields.OUTCOME.alias, prose=True),
        *map(Column, (tr("Points"), tr("Worst point"))),
        Column(tr("Floor"), 0),
        *[Column(tr("Worst year"))] * several,
        *(
            column
            for heading in (
                tr("Limit"),
                tr("Before"),
                tr("After"),
                tr("Insertion loss"),
                tr("Excess"),
            )
            for column in cells.by_period(heading)
        ),
        Column(fields.WINDOW.alias, 0),
    ]
    scenario = "" if several else next(iter(layer.scenarios), "")
    note = tr(
        "Levels are in dB(A), at the point with each outcome that exceeded most. "
        "The window grade is the highest that those points need."
    )
    yield Table(
        groups.in_scenario(tr("Levels before and after the barriers"), scenario),
        columns,
        rows,
        [note, *other_levels_notes(layer), *flag_notes(layer, fields.WINDOW_FLAGS)],
    )


def _years(layer: ResultLayer, context: Context) -> Parts:
    excess, rows = groups.greatest(layer, outputs.EXCEEDANCE), []
    for number, (name, own) in enumerate(groups.groups_of(layer, context).items(), 1):
        body: list[list[Cell]] = []
        for year, same in sorted(gather(layer.texts(inputs.SCENARIO)[own], own.tolist()).items()):
            levels = (
                cells.highest(layer.numbers(f)[same]) for f in (*fields.BEFORE, *outputs.TOTAL)
            )
            over = (cells.highest(layer.numbers(f)[same]) for f in outputs.EXCEEDANCE)
            worst = layer.texts(inputs.RECEPTOR)[groups.worst(same, excess)]
            body.append([groups.scenario_name(year), *levels, *map(cells.exceedance, over), worst])
        rows += cells.under([number, name], body)
    headings = tr("Before"), tr("After"), tr("Excess")
    columns = [
        *map(Column, (tr("No."), tr("Receptor name"), tr("Year"))),
        *(column for heading in headings for column in cells.by_period(heading)),
        Column(tr("Worst point")),
    ]
    note = tr("Levels are in dB(A), outdoors, and each is the highest at any point.")
    basis = tr("Before is with no new barrier, and after is with all of them.")
    notes = [note, basis, *other_levels_notes(layer)]
    yield Table(tr("Levels behind the barriers in every year"), columns, rows, notes)


def _window_measures(layer: ResultLayer, context: Context) -> Iterator[Measure]:
    """Where the design had no targets. A storey with no number of households counts as one."""
    rows, homes = (
        np.flatnonzero(~np.isnan(layer.numbers(fields.WINDOW))),
        groups.homes_of(layer, context),
    )
    if context.beside(layer, "measures") is not None or not len(rows):
        return
    unknown = rows[[not homes.households.get(place) for place in homes.place[rows]]]
    count = (homes.affected(layer, rows) or 0) + len(
        set(zip(homes.place[unknown], layer.texts(inputs.FLOOR)[unknown]))
    )
    area = count * layer.settings.get("WINDOW_AREA", MeasureRules.window_area)
    text = tr("Sound-insulating windows for {count} households, up to grade {grade:g}")
    name = text.format(count=count, grade=layer.numbers(fields.WINDOW)[rows].max())
    name = groups.with_remark(
        name, tr("a storey with no number counts as one") if len(unknown) else None
    )
    yield Measure(
        name, area, "m²", area * layer.settings.get("WINDOW_COST", MeasureRules.window_cost)
    )


def _left_over(layer: ResultLayer, context: Context) -> Parts:
    if context.beside(layer, "measures") is not None:
        return
    yield MapRequest(
        tr("Where the limit is still exceeded behind the barriers"),
        layer,
        None,
        outputs.BY_EXCEEDANCE,
        tr("Day or night"),
    )


KINDS = (
    Kind(
        "barriers",
        "status stake_from stake_to length height cost",
        {Chapter.MEASURES: _walls},
        _wall_measures,
        order=10,
        empty=later("No noise barrier is to be built."),
    ),
    Kind(
        "barrier_levels",
        "receptor floor scenario ld ln ld_total ln_total lim_ld lim_ln exc_ld exc_ln ld_before outcome window",
        {Chapter.MEASURES: _levels},
        _window_measures,
        order=11,
    ),
    Kind(
        "barrier_years",
        "receptor floor scenario ld ln ld_total ln_total lim_ld lim_ln exc_ld exc_ln ld_before",
        {Chapter.MEASURES: _years},
        order=11,
    ),
    Kind("barrier_buildings", "", {Chapter.MEASURES: _left_over}, order=12),
)
