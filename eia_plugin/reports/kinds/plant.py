"""Fixed sources: their lists, and for vent shafts and cooling towers the distances and silencers."""

from __future__ import annotations

from collections.abc import Iterator, Mapping, Sequence
from typing import Any

import numpy as np

from ...methods.point_sources import through_wall
from ...schema.fields import inputs
from ...schema.fields import measures as fields
from ...schema.fields.inputs import WALL_TL
from ...schema.fields.plant import PLANT
from ...schema.fields.targets import TARGET
from ...schema.fields.track_design import COST
from ...schema.text import later, tr
from .. import cells
from ..document import Block, Cell, Column, Heading, Paragraph, Table, fixed
from ..results import ResultLayer, gather
from ..subject import Chapter, Context, Kind, Measure
from ..targets import groups

_RUNNING = ("count", "hrs_day", "hrs_night")
_COMPASS = (
    *(later("North"), later("North-east"), later("East"), later("South-east")),
    *(later("South"), later("South-west"), later("West"), later("North-west")),
)


def plant_lists(layer: ResultLayer, context: Context) -> Iterator[Block]:
    sources = layer.attached.get("plant")
    if not sources:
        return
    subject = groups.subject_of(layer, context)
    yield Heading(tr("{subject}: sources").format(subject=subject))
    if outdoors := [source for source in sources if not source.get("room")]:
        yield _outdoors(outdoors, subject)
    if indoors := [source for source in sources if source.get("room")]:
        yield from _indoors(indoors, subject)


def _outdoors(sources: Sequence[Mapping[str, Any]], subject: str) -> Table:
    staged = any(source["stage"] for source in sources)
    powered = any(source.get("power") for source in sources)
    rows: list[list[Cell]] = [
        [
            *(number, source["name"], tr(PLANT.captions[source["plant"]])),
            *[source["stage"]] * staged,
            *(None if source.get("power") else source[key] for key in ("level", "reference")),
            *[source.get("power")] * powered,
            *(source[key] for key in ("height", *_RUNNING)),
        ]
        for number, source in enumerate(sources, 1)
    ]
    headings = (
        *(tr("No."), tr("Name"), tr("Kind of plant"), *[tr("Stage")] * staged),
        *(tr("Source level (dB(A))"), tr("At a distance, or Dm (m)")),
        *[tr("Sound power (dB(A))")] * powered,
        tr("Height (m)"),
    )
    title = tr("{subject}: sources outdoors").format(subject=subject)
    return Table(title, [*map(Column, headings), *_running_columns()], rows)


def _running_columns() -> list[Column]:
    return [Column(tr("Number running"), 0), *cells.by_period(tr("Running time (h)"))]


def _indoors(sources: Sequence[Mapping[str, Any]], subject: str) -> Iterator[Table]:
    listed: list[list[Cell]] = []
    walls: list[list[Cell]] = []
    for number, source in enumerate(sources, 1):
        room = source["room"]
        facts = source["power"], room["directivity"], room["constant"], room["loss"]
        listed.append(
            [number, room["building"], source["name"], *facts, *(source[k] for k in _RUNNING)]
        )
        outside = through_wall(room["loss"])
        walls += cells.under(
            [number, source["name"]],
            [
                [
                    tr(_COMPASS[round(w["faces"] / 45) % 8]),
                    w["distance"],
                    w["inside"],
                    w["inside"] + outside,
                    w["area"],
                    w["power"],
                ]
                for w in room["walls"]
            ],
        )
    columns = [
        *map(Column, (tr("No."), tr("Building"), tr("Name"), tr("Sound power (dB(A))"))),
        *(Column("Q", 0), Column(tr("Room constant R (m²)"), 0), Column(WALL_TL.alias)),
    ]
    yield Table(
        tr("{subject}: sources indoors").format(subject=subject),
        columns + _running_columns(),
        listed,
    )
    headings = (
        *(tr("No."), tr("Name"), tr("Wall"), tr("Distance r (m)"), tr("Inside, Lp1 (dB(A))")),
        *(tr("Outside, Lp2 (dB(A))"), tr("Area S′ (m²)"), tr("Its sound power (dB(A))")),
    )
    note = tr(
        "For one machine, by HJ 2.4-2021: Lp1 = Lw + 10 lg(Q/4πr² + 4/R), Lp2 = Lp1 − (TL + 6), "
        "and the wall's power is Lp2 + 10 lg S′."
    )
    title = tr("{subject}: levels at the walls").format(subject=subject)
    yield Table(title, list(map(Column, headings)), walls, [note])


def _distances(layer: ResultLayer, _context: Context) -> Iterator[Block]:
    shown = [field for pair in fields.PLANT_DISTANCES.values() for field in pair]
    several = len(layer.scenarios) > 1
    # (class, period, row). Where a laxer class has a distance, the period is not silent.
    metres = np.array([layer.numbers(field) for field in shown]).reshape(-1, 2, len(layer))
    metres = np.where(np.isnan(metres) & np.isfinite(metres).any(axis=0), np.inf, metres)

    def cell(distance: float) -> Cell:
        return tr("Not reached") if np.isinf(distance) else float(np.ceil(distance * 10) / 10)

    rows: list[list[Cell]] = [
        [
            *(row + 1, name, *[layer.texts(inputs.SCENARIO)[row]] * several),
            layer.numbers(fields.SOURCE_COUNT)[row],
            *map(cell, metres[..., row].ravel()),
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
    if np.isinf(metres).any():
        return
    farthest = (cells.highest(own.ravel()) for own in metres)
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
        "With these losses on each of a group's sources, the plant alone, with the background, meets "
        "the limits; where the background already exceeds, the plant adds no more than 0.5 dB(A). "
        "Roads and trains are not counted here, so this is no verdict on the sum of all sources."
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
