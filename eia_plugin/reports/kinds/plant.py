"""Fixed sources: their lists, and for vent shafts and cooling towers the distances and silencers."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...schema.fields import inputs
from ...schema.fields import measures as fields
from ...schema.fields.plant import PLANT
from ...schema.fields.targets import TARGET
from ...schema.fields.track_design import COST
from ...schema.text import tr
from .. import cells, groups
from ..document import Block, Cell, Column, Heading, Paragraph, Table, fixed
from ..results import ResultLayer, gather
from ..subject import Chapter, Context, Kind, Measure


def plant_lists(layer: ResultLayer, context: Context) -> Iterator[Block]:
    sources = layer.attached.get("plant")
    if not sources:
        return
    subject = groups.subject_of(layer, context)
    yield Heading(tr("{subject}: sources").format(subject=subject))
    staged = any(source["stage"] for source in sources)
    rows: list[list[Cell]] = [
        [
            *(
                number,
                source["name"],
                tr(PLANT.captions[source["plant"]]),
                *[source["stage"]] * staged,
            ),
            *(
                source[key]
                for key in ("level", "reference", "height", "count", "hrs_day", "hrs_night")
            ),
        ]
        for number, source in enumerate(sources, 1)
    ]
    columns = [
        *map(Column, (tr("No."), tr("Name"), tr("Kind of plant"), *[tr("Stage")] * staged)),
        *map(
            Column, (tr("Source level (dB(A))"), tr("At a distance, or Dm (m)"), tr("Height (m)"))
        ),
        Column(tr("Number running"), 0),
        *cells.by_period(tr("Running time (h)")),
    ]
    yield Table(tr("{subject}: sources outdoors").format(subject=subject), columns, rows)


def _distances(layer: ResultLayer, _context: Context) -> Iterator[Block]:
    shown = [field for pair in fields.PLANT_DISTANCES.values() for field in pair]
    several = len(layer.scenarios) > 1
    rows: list[list[Cell]] = [
        [
            *(row + 1, name, *[layer.texts(inputs.SCENARIO)[row]] * several),
            layer.numbers(fields.SOURCE_COUNT)[row],
            *(np.ceil(layer.numbers(field)[row] * 10) / 10 for field in shown),
        ]
        for row, name in enumerate(layer.texts(fields.GROUP))
    ]
    columns = [*map(Column, (tr("No."), fields.GROUP.alias, *[tr("Scenario")] * several))]
    columns.append(Column(fields.SOURCE_COUNT.alias, 0))
    for zone in fields.PLANT_DISTANCES:
        columns += cells.by_period(tr("Compliance distance (m)"), cells.zone(zone) or "")
    note = tr(
        "A group's sources stand at one point, with no added silencer, no screening and no background."
    )
    yield Heading(tr("Compliance distances of vent shafts and cooling towers"))
    yield Table(
        tr("Distances at which each group of shafts or towers complies"), columns, rows, [note]
    )
    farthest = (
        cells.highest(groups.greatest(layer, pair)) for pair in fields.PLANT_DISTANCES.values()
    )
    text = tr("Classes 4a, 2 and 1 are met, by day and by night, from {a}, {b} and {c} m at most.")
    yield Paragraph(
        text.format(**{key: fixed(np.ceil(far * 10) / 10) for key, far in zip("abc", farthest)}),
        refers=True,
    )


def _needed(layer: ResultLayer) -> list[int]:
    """Each group's row in the scenario that needs most."""
    loss = layer.numbers(fields.SILENCER)
    return [groups.worst(own, loss) for own in gather(layer.texts(fields.GROUP)).values()]


def _silencers(layer: ResultLayer, _context: Context) -> Iterator[Block]:
    loss = layer.numbers(fields.SILENCER)
    rows: list[list[Cell]] = [
        [
            *(number, layer.texts(fields.GROUP)[row], layer.numbers(fields.SOURCE_COUNT)[row]),
            *(layer.texts(field)[row] or None for field in (TARGET, inputs.RECEPTOR)),
            loss[row] if loss[row] > 0 else tr("Not needed"),
            layer.numbers(COST)[row],
        ]
        for number, row in enumerate(_needed(layer), 1)
    ]
    headings = (
        tr("No."),
        fields.GROUP.alias,
        fields.SOURCE_COUNT.alias,
        TARGET.alias,
        tr("Worst point"),
        fields.SILENCER.alias,
    )
    note = tr(
        "With these losses on each of a group's sources, every point meets its limit; where the background "
        "already exceeds, the plant adds no more than 0.5 dB(A)."
    )
    yield Heading(tr("Silencing of vent shafts and cooling towers"))
    yield Table(
        tr("Silencers needed"),
        [*(Column(h, 0) for h in headings), Column(COST.alias, 2)],
        rows,
        [note],
    )
    count = int((loss[_needed(layer)] > 0).sum())
    text = (
        tr("{count} groups need more silencing, of up to {loss:g} dB(A).")
        if count
        else tr("No group needs more silencing.")
    )
    yield Paragraph(text.format(count=count, loss=loss.max()), refers=True)


def _costs(layer: ResultLayer, _context: Context) -> Iterator[Measure]:
    rows = [row for row in _needed(layer) if layer.numbers(fields.SILENCER)[row] > 0]
    if rows:
        count, cost = (
            float(layer.numbers(field)[rows].sum()) for field in (fields.SOURCE_COUNT, COST)
        )
        yield Measure(tr("Silencing of shafts and towers"), count, tr("sources"), cost)


KINDS = (
    Kind(
        "silencers",
        "group d2_day d2_night silencer",
        {Chapter.NOISE: _distances, Chapter.MEASURES: _silencers},
        _costs,
        order=40,
    ),
)
