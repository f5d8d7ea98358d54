"""The measures that are compared for each target, the ones chosen, and what they cost."""

from __future__ import annotations

import math
from collections.abc import Iterator

import numpy as np

from ...geometry.arrays import Ints
from ...schema.field import Field
from ...schema.fields import barriers, inputs, outputs
from ...schema.fields import measures as fields
from ...schema.fields.targets import TARGET
from ...schema.fields.track_design import COST
from ...schema.text import later, tr
from .. import cells
from ..document import Block, Cell, Column, Heading, Paragraph, Table, fixed, printed
from ..flags import flagged
from ..results import ResultLayer, gather
from ..subject import Chapter, Context, Kind, Measure
from ..targets import groups, survey
from ..targets.households import households_over
from .barriers import other_levels_notes

#: A smaller reduction, in dB, prints as none.
_SHOWN = 0.05


def _by_area(layer: ResultLayer, row: int) -> bool:
    return "by_area" in layer.texts(outputs.FLAGS)[row]


def _size(layer: ResultLayer, context: Context, row: int, in_full: bool = False) -> str | None:
    """``in_full`` gives each wall with its chainages."""
    length, surface, windows, grade = (
        layer.numbers(f)[row]
        for f in (barriers.WALL_LENGTH, fields.SURFACE_AREA, fields.WINDOW_AREA, barriers.WINDOW)
    )
    parts, walls = [], context.beside(layer, "barriers")
    if length > 0 and in_full and walls:
        for own in np.flatnonzero(walls.texts(TARGET) == layer.texts(TARGET)[row]):
            text = tr("barrier {side} {start}～{end}, {length:g} m long and {height:g} m high")
            start, end = (walls.texts(stake)[own] for stake in barriers.STAKES)
            sizes = {
                f.name: walls.numbers(f)[own] for f in (barriers.WALL_LENGTH, inputs.BARRIER_HEIGHT)
            }
            parts.append(
                text.format(
                    side=cells.word(walls.texts(outputs.SIDE)[own]), start=start, end=end, **sizes
                )
            )
    elif length > 0:
        parts.append(tr("barrier {length:g} m").format(length=length))
    if surface > 0:
        parts.append(tr("surface {area:.0f} m²").format(area=surface))
    if windows > 0:
        text = (
            tr("windows {area:g} m², up to grade {grade:g}")
            if _by_area(layer, row)
            else tr("windows for {count:g} households, {area:g} m², up to grade {grade:g}")
        )
        parts.append(
            text.format(count=layer.numbers(fields.EXCEEDING)[row], area=windows, grade=grade)
        )
    flags = layer.texts(outputs.FLAGS)[row]
    return "\n".join(parts) or (
        tr(fields.MEASURE_FLAGS[flags]) if flags in fields.MEASURE_FLAGS else None
    )


def _targets(layer: ResultLayer, context: Context) -> dict[str, Ints]:
    """In the order of the other tables."""
    named, levels = gather(layer.texts(TARGET)), context.beside(layer, "barrier_levels")
    order = [name for name in groups.groups_of(levels, context) if name in named] if levels else []
    return {name: named[name] for name in [*order, *named]}


def _chosen(layer: ResultLayer, rows: Ints) -> int:
    return groups.worst(rows, layer.numbers(fields.CHOSEN))


def _in_years(title: str, layer: ResultLayer) -> str:
    """A title with the years that were judged. Version 0.2 judged only one."""
    years = sorted(layer.attached.get("years", ())) or [next(iter(layer.scenarios))]
    return groups.in_scenario(title, cells.listed(years) or "")


def _conclusion(layer: ResultLayer, row: int) -> str:
    flags = layer.texts(outputs.FLAGS)[row].split(",")
    if not layer.numbers(fields.CHOSEN)[row]:
        return ""
    word = tr("Adopted as given") if "given" in flags else tr("Recommended")
    return groups.with_remark(word, tr("to be reviewed") if "other_line" in flags else None)


def _doubts(layer: ResultLayer, context: Context) -> list[str]:
    """A note for each chosen barrier that is not beside the line that is heard most."""
    text = tr(
        "To be reviewed: the barrier for {target} takes only {reduction} dB(A) off its worst "
        "point, where most of the sound comes from {line}, which it does not stand beside."
    )
    return [
        text.format(
            target=layer.texts(TARGET)[row],
            reduction=fixed(layer.numbers(fields.REDUCTION)[row]),
            line=groups.line_names(layer, fields.LOUDER_LINE, context)[row],
        )
        for row in np.flatnonzero(flagged(layer, "other_line") & (layer.numbers(fields.CHOSEN) > 0))
    ]


def _effect(layer: ResultLayer, row: int) -> str:
    own, others = (layer.numbers(f)[row] for f in (fields.REDUCTION, fields.BY_NEIGHBOURS))
    effects = []
    if abs(others) >= _SHOWN:
        text = tr(
            "{reduction} dB(A) less at the worst point, {others} of it by other targets' barriers"
        )
        effects.append(text.format(reduction=fixed(own + others), others=fixed(others)))
    elif layer.numbers(barriers.WALL_LENGTH)[row] > 0:
        effects.append(tr("{reduction} dB(A) less at the worst point").format(reduction=fixed(own)))
    effects.append(
        tr("the indoor limit is met behind the windows")
        if layer.numbers(fields.WINDOW_AREA)[row] > 0
        else tr("all points comply")
    )
    doubted = "other_line" in layer.texts(outputs.FLAGS)[row]
    return tr("; ").join([*effects, *[tr("to be reviewed")] * doubted])


def _comparison(layer: ResultLayer, context: Context) -> Iterator[Block]:
    rows, several = [], len(layer.attached.get("years", ())) > 1
    shared = bool((np.abs(layer.numbers(fields.BY_NEIGHBOURS)) >= _SHOWN).any())
    for number, (name, own) in enumerate(_targets(layer, context).items(), 1):
        body: list[list[Cell]] = []
        for row in own:
            gaining, wall = (layer.numbers(f)[row] for f in (fields.GAINING, fields.WALL_COST))
            body.append(
                [
                    *(
                        tr(fields.MEASURES[layer.texts(fields.MEASURE)[row]]),
                        _size(layer, context, row),
                        *[groups.scenario_name(layer.texts(inputs.SCENARIO)[row])] * several,
                    ),
                    *(
                        layer.numbers(f)[row]
                        for f in (
                            *outputs.TOTAL,
                            fields.REDUCTION,
                            *[fields.BY_NEIGHBOURS] * shared,
                            fields.GAINING,
                            fields.EXCEEDING,
                            COST,
                        )
                    ),
                    wall / gaining if gaining > 0 else None,
                    _conclusion(layer, row),
                ]
            )
        rows += cells.under(
            [number, f"{name}*" if any(_by_area(layer, row) for row in own) else name], body
        )
    columns = [
        *map(Column, (tr("No."), tr("Receptor name"), tr("Measure"))),
        Column(tr("Size"), prose=True),
        *[Column(tr("Worst year"))] * several,
        *cells.by_period(tr("Highest level after (dB(A))")),
        *(
            [
                Column((fields.REDUCTION.alias, by))
                for by in (tr("This measure"), tr("Others' barriers"))
            ]
            if shared
            else [Column(fields.REDUCTION.alias)]
        ),
        *(Column(field.alias, 0) for field in (fields.GAINING, fields.EXCEEDING)),
        Column(COST.alias, 2),
        Column(tr("Barrier's cost for each that gains (10⁴ yuan)")),
        Column(tr("Conclusion")),
    ]
    notes = [
        tr(
            "Levels are outside the windows, which change none of them. The reduction is at the point that "
            "exceeded most. The surface's is estimated from the angle under which its stretch is seen."
        )
    ]
    if shared:
        notes.append(
            tr(
                "In every row, the barriers chosen for the other targets are in place. What they "
                "take and what the measure takes add up to the fall from the level before."
            )
        )
    notes += other_levels_notes(layer) + _doubts(layer, context)
    settings = layer.settings
    if "COST_PER_HOUSEHOLD" in settings:
        text = tr(
            "A barrier is recommended where it costs no more than {worth:g} × 10⁴ yuan for each household that gains "
            "3 dB(A). Prices in 10⁴ yuan/m²: barrier {wall:g}, surface {surface:g}, windows "
            "{window:g}, at {area:g} m² a household."
        )
        keys = {
            "worth": "COST_PER_HOUSEHOLD",
            "wall": "UNIT_COST",
            "surface": "SURFACE_COST",
            "window": "WINDOW_COST",
            "area": "WINDOW_AREA",
        }
        notes.append(text.format(**{key: settings[name] for key, name in keys.items()}))
        if any(_by_area(layer, row) for row in range(len(layer))):
            text = tr("* It has no households: each {area:g} m² of floor counts as one.")
            notes.append(text.format(area=settings["HOME_AREA"]))
    yield Table(
        _in_years(tr("Comparison of measures against noise"), layer),
        columns,
        rows,
        notes,
    )


def _before(levels: ResultLayer, context: Context, name: str, zones: list[str]) -> list[Cell]:
    """Where a target lies, and how it stands with no measure."""
    own = groups.groups_of(levels, context).get(name, np.empty(0, dtype=int))
    sides = [
        survey.side_cells(levels, context, side, own)
        for side in levels.attached.get("places", {}).get(name, {}).get("sides", ())
    ]
    nearest = min(sides, key=lambda side: float(str(side["centre"])), default={})
    before = np.array([levels.numbers(field) for field in barriers.BEFORE])
    excess = before - [levels.numbers(field) for field in outputs.LIMIT]
    counts = households_over(levels, context, own, (excess > 0).any(axis=0))
    lived_in = groups.homes_of(levels, context).all_in(own)
    return [
        "\n".join(f"{side['side']} {side['chainages']}" for side in sides) or None,
        *(nearest.get(key) for key in ("centre", "rise")),
        *(cells.highest(values[own]) for values in before),
        *(cells.exceedance(cells.highest(values[own])) for values in excess),
        *(counts.get(zone, 0) if lived_in else None for zone in zones),
    ]


def _measures(layer: ResultLayer, context: Context) -> Iterator[Block]:
    yield Heading(tr("Measures for each target"))
    yield from _comparison(layer, context)
    levels, rows, chosen = context.beside(layer, "barrier_levels"), list[list[Cell]](), []
    zones = survey.zones_in(levels) if levels else []
    for number, (name, own) in enumerate(_targets(layer, context).items(), 1):
        chosen.append(row := _chosen(layer, own))
        rows.append(
            [
                number,
                name,
                *(_before(levels, context, name, zones) if levels else []),
                *(
                    tr(fields.MEASURES[layer.texts(fields.MEASURE)[row]]),
                    _size(layer, context, row, in_full=True),
                ),
                *(_effect(layer, row), layer.numbers(COST)[row]),
            ]
        )
    columns = [Column(tr("No.")), Column(tr("Receptor name"))]
    if levels:
        columns += map(
            Column,
            (
                tr("Chainage range"),
                tr("From the centreline (m)"),
                tr("Ground above the surface (m)"),
            ),
        )
        columns += [
            *cells.by_period(tr("Highest level (dB(A))")),
            *cells.by_period(tr("Greatest excess (dB)")),
        ]
        columns += [Column((tr("Households affected"), cells.zone(zone) or "")) for zone in zones]
    columns += [
        Column((tr("Measure chosen"), tr("Type"))),
        *(Column((tr("Measure chosen"), text), prose=True) for text in (tr("Size"), tr("Effect"))),
    ]
    total = math.fsum(printed(cost, 2) for cost in layer.numbers(COST)[chosen])
    rows.append(["", tr("Total"), *[""] * (len(columns) - 2), total])
    note = tr(
        "The highest level and the greatest excess are before the measures, and may be at different points."
    )
    title = _in_years(tr("Measures against noise, and their cost"), layer)
    yield Table(
        title,
        [*columns, Column(COST.alias, 2)],
        rows,
        [note] * bool(levels) + other_levels_notes(layer) + _doubts(layer, context),
    )
    length, area = (
        np.nansum(layer.numbers(f)[chosen]) for f in (barriers.WALL_LENGTH, fields.WINDOW_AREA)
    )
    text = tr(
        "{count} targets need measures: {length:g} m of barriers and {area:g} m² of windows, at {cost} × 10⁴ yuan in all."
    )
    yield Paragraph(
        text.format(count=len(chosen), length=length, area=area, cost=fixed(total, 2)), refers=True
    )


def _costs(layer: ResultLayer, context: Context) -> Iterator[Measure]:
    chosen = np.flatnonzero(layer.numbers(fields.CHOSEN) > 0)

    def total(field: Field, rows: Ints = chosen) -> float:
        return float(np.nansum(layer.numbers(field)[rows]))

    if total(barriers.WALL_LENGTH) and not context.beside(layer, "barriers"):
        yield Measure(
            tr("Noise barrier"), total(barriers.WALL_LENGTH), "m", total(fields.WALL_COST)
        )
    if total(fields.WINDOW_AREA):
        homes = total(fields.EXCEEDING, chosen[[not _by_area(layer, row) for row in chosen]])
        others = cells.listed(
            layer.texts(TARGET)[row]
            for row in chosen
            if _by_area(layer, row) and layer.numbers(fields.WINDOW_AREA)[row] > 0
        )
        served = cells.listed(
            [tr("{count:g} households").format(count=homes) if homes else "", others or ""]
        )
        name = groups.with_remark(tr("Sound-insulating windows"), served)
        yield Measure(name, total(fields.WINDOW_AREA), "m²", total(fields.WINDOW_COST))


KINDS = (
    Kind(
        "measures",
        "target measure chosen cost",
        {Chapter.MEASURES: _measures},
        _costs,
        order=9,
        empty=later("No target needs a measure against the noise of roads or trains."),
    ),
)
