"""Roads and tracks: their traffic, speeds and source levels."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator, Sequence

import numpy as np

from ...geometry.arrays import Ints
from ...schema.field import Field
from ...schema.fields import inputs, roads, tracks
from ...schema.text import later, tr
from .. import cells
from ..document import Block, Cell, Column, Heading, Paragraph, Table
from ..results import ResultLayer, gather
from ..subject import Chapter, Context, Kind
from ..targets import groups

_CLASSES = (later("Small"), later("Medium"), later("Large"))
#: In metres: lines side by side start about this near to each other.
_SAME_START = 50.0


def _names(layer: ResultLayer) -> list[str]:
    """Lines with one name and the same chainages, as two side roads are, have their ids too."""
    ids = layer.texts(inputs.ID)
    pairs = zip(layer.texts(inputs.NAME), ids, layer.table.fids)
    names = [name or own or str(fid) for name, own, fid in pairs]
    starts = np.round(layer.numbers(inputs.SECTION_ENDS[0]) / _SAME_START).tolist()
    twins = defaultdict(set)
    for name, start, own in zip(names, starts, ids):
        if start == start:
            twins[name, start].add(own)
    shared = {name for (name, _), own in twins.items() if len(own) > 1}
    return [
        name if name not in shared else own if own.startswith(name) else f"{name} ({own})"
        for name, own in zip(names, ids)
    ]


def _sections(layer: ResultLayer) -> list[str]:
    """Each row's traffic section with its chainages; or else its road."""
    ends = np.array([layer.numbers(field) for field in inputs.SECTION_ENDS]).T
    spans = map(cells.chainages, ends, layer.texts(inputs.PREFIX))
    others = layer.texts(inputs.PROJECT) == "0"
    return [
        groups.with_remark(name, tr("not the project's"))
        if other
        else name
        if not span
        else "\n".join(dict.fromkeys([name if name.startswith(f"{section} (") else section, span]))
        for name, section, span, other in zip(
            _names(layer), layer.texts(inputs.SECTION), spans, others
        )
    ]


def _distinct(layer: ResultLayer, rows: Ints, fields: Sequence[Field]) -> list[Ints]:
    """The rows, gathered by equal values."""
    keys = zip(*(layer.texts(field)[rows] for field in fields))
    return list(gather(keys, rows.tolist()).values())


def _traffic_table(layer: ResultLayer) -> Table:
    blocks = (
        (tr("Traffic (veh/h)"), roads.FLOWS, 0),
        (tr("Speed (km/h)"), roads.SPEEDS, 1),
        (tr("Emission at 7.5 m (dB(A))"), roads.EMISSIONS, 1),
    )
    shown = [field for _, fields, _ in blocks for period in fields for field in period]
    daily = [roads.PCU] if any(layer.texts(roads.PCU)) else []
    loads = [roads.LOADS] if any(layer.texts(roads.LOADS[0])) else []
    # An even share says nothing.
    sides = [roads.LEFT_SHARE] * bool((abs(layer.numbers(roads.LEFT_SHARE) - 50) > 0).any())
    scenario, by_year = layer.texts(inputs.SCENARIO), layer.has(inputs.SCENARIO.name)
    rows = []
    for number, (name, own) in enumerate(gather(_sections(layer)).items(), 1):
        body = []
        for row, *_ in _distinct(layer, own, [inputs.SCENARIO, *shown, *sides]):
            periods = [
                [
                    tr(label),
                    *(layer.numbers(f)[row] for _, fields, _ in blocks for f in fields[period]),
                    *(layer.numbers(load[period])[row] for load in loads),
                ]
                for period, label in enumerate(cells.PERIODS)
            ]
            lead = [groups.scenario_name(scenario[row])] * by_year + [
                layer.numbers(field)[row] for field in (*daily, *sides)
            ]
            body += cells.under(lead, periods)
        rows += cells.under([number, name], body)
    columns = [
        *map(Column, (tr("No."), tr("Road"), *[tr("Year")] * by_year)),
        *(Column(field.alias, 0) for field in daily),
        *(Column(field.alias, 1) for field in sides),
        Column(tr("Period")),
        *(Column((title, tr(size)), places) for title, _, places in blocks for size in _CLASSES),
        *[Column("V/C", 2)] * len(loads),
    ]
    note = tr(
        "Flows are of both directions. A ramp, or one of a road's two carriageways, has those of its own."
    )
    return Table(tr("Traffic, speed and emission"), columns, rows, [note])


def _or_default(cell: Cell, field: Field) -> Cell:
    if cell is not None and cell == cell:
        return cell
    return cells.word(field.default) if isinstance(field.default, str) else field.default


def _stretches(
    title: str, layer: ResultLayer, names: Sequence[str], fields: Sequence[Field]
) -> Table:
    """A row for each line and set of values, with its chainages. What follows a profile is given as a range."""
    filled = [field for field in fields if any(layer.texts(field))]
    values = [[_or_default(cell, f) for cell in cells.cells_of(layer, f)] for f in filled]
    varying = [tracks.SPEED, *[inputs.ELEV, inputs.GRADIENT] * layer.has(inputs.RISE)]
    start = np.nan_to_num(layer.numbers(inputs.CHAIN0))
    shapes = layer.table.shapes if layer.table.shapes is not None else [None] * len(layer)
    length = np.array([np.nan if shape is None else shape.length for shape in shapes])
    rows = []
    for number, (name, own) in enumerate(gather(names).items(), 1):
        steady = (layer.texts(field)[own] for field in filled if field not in varying)
        keys = list(zip(*steady)) or [()] * len(own)
        stretch = np.cumsum([0, *(a != b for a, b in zip(keys, keys[1:]))])
        body: list[list[Cell]] = [
            [
                cells.chainages(
                    np.append(start[same], start[same] + length[same]),
                    layer.texts(inputs.PREFIX)[same[0]],
                ),
                float(length[same].sum()),
                *(
                    cells.span(layer.numbers(field)[same]) if field in varying else column[same[0]]
                    for field, column in zip(filled, values)
                ),
            ]
            for same in gather(stretch.tolist(), own.tolist()).values()
        ]
        rows += cells.under([number, name], body)
    columns = [
        Column(text, 0) for text in (tr("No."), tr("Name"), tr("Chainage"), tr("Length (m)"))
    ]
    height = tr("Rail above the ground (m)") if layer.kind == "tracks" else tr("Fill or cut (m)")
    columns += [
        Column(height)
        if field is inputs.ELEV
        else Column(field.alias, 0)
        if field in tracks.TRAINS and not (layer.numbers(field) % 1 > 0).any()
        else cells.column_of(field)
        for field in filled
    ]
    return Table(title, columns, rows)


def _roads(layer: ResultLayer, context: Context) -> Iterator[Block]:
    yield Heading(tr("Roads"))
    fields = inputs.FORM, inputs.ELEV, inputs.WIDTH, roads.LANES, roads.V_DESIGN, inputs.GRADIENT
    yield _stretches(tr("Road sections"), layer, _names(layer), (*fields, roads.SURFACE))
    if not context.beside(layer, "traffic"):
        yield _traffic_table(layer)


def _traffic(layer: ResultLayer, context: Context) -> Iterator[Block]:
    yield Heading(tr("Traffic forecast"))
    yield _traffic_table(layer)
    own = (layer.texts(inputs.PROJECT) != "0") & [
        s not in layer.known.today for s in layer.texts(inputs.SCENARIO)
    ]
    flows = [
        np.nansum([layer.numbers(f)[own].round() for f in period], axis=0) for period in roads.FLOWS
    ]
    if own.any():
        day, night = (
            "～".join(dict.fromkeys(f"{end:.0f}" for end in (f.min(), f.max()))) for f in flows
        )
        text = tr(
            "The project's roads are forecast to carry {day} vehicles an hour by day, and {night} by night."
        )
        yield Paragraph(text.format(day=day, night=night), refers=True)


def _tracks(layer: ResultLayer, context: Context) -> Iterator[Block]:
    names = [
        name if name and track.isdigit() else groups.with_remark(track, name)
        for track, name in zip(layer.texts(tracks.TRACK), layer.texts(inputs.NAME))
    ]
    yield Heading(tr("Tracks"))
    running = inputs.FORM, tracks.SPEED, *tracks.TRAINS, *tracks.HOURS, tracks.TRAIN_LEN
    yield _stretches(tr("Tracks and their trains"), layer, names, running)
    levels = tracks.LP0, tracks.LP0_SPEED, tracks.LP0_DIST, tracks.VLZ0, tracks.VLZ0_SPEED
    if any(any(layer.texts(field)) for field in levels):
        yield _stretches(tr("Source levels of the trains"), layer, names, levels)


def _trains(layer: ResultLayer, _context: Context) -> Iterator[Block]:
    shown = [
        inputs.SCENARIO,
        *(f for f in tracks.RUNNING_FIELDS[len(inputs.LINE_FIELDS) :] if any(layer.texts(f))),
    ]
    values = [cells.cells_of(layer, field) for field in shown]
    rows = [
        row
        for name, own in gather(_sections(layer)).items()
        for row in cells.under([name], [[column[n] for column in values] for n in own])
    ]
    columns = [Column(f.alias, 0) if f in tracks.TRAINS else cells.column_of(f) for f in shown]
    yield Table(tr("Train plan"), [Column(tr("Track")), *columns], rows)


_TRAFFIC = "qs_day vs_day es_day derived"
KINDS = (
    Kind(
        "roads", _TRAFFIC, {Chapter.SOURCES: _roads}, order=10, backdrop=(later("Roads"), "#6b6b6b")
    ),
    Kind("traffic", f"scenario {_TRAFFIC}", {Chapter.SOURCES: _traffic}, order=11),
    Kind("trains", "scenario id n_day n_night", {Chapter.SOURCES: _trains}, order=13),
    Kind(
        "tracks",
        "id track derived",
        {Chapter.SOURCES: _tracks},
        order=12,
        backdrop=(later("Tracks"), "#5b3f9e"),
    ),
)
