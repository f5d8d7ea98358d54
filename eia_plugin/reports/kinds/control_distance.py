"""The distances from a track within which its vibration is over the limit."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...geometry.arrays import Ints, changes
from ...schema.field import Field
from ...schema.fields import inputs, outputs, tracks
from ...schema.fields import vibration as fields
from ...schema.legends import Legend
from ...schema.text import tr
from ...studies.vibration.control_distance import FARTHEST
from .. import cells
from ..document import Cell, Column, Heading, Paragraph, Table, fixed
from ..flags import flag_notes
from ..results import ResultLayer
from ..subject import Chapter, Context, Kind, MapRequest, Parts
from ..targets import groups

#: Neighbouring stretches share a row while their distances stay within one step of this many metres.
_STEP = 5.0


def _sections(layer: ResultLayer) -> list[Ints]:
    start, stop = layer.numbers(tracks.CHAIN_FROM), layer.numbers(tracks.CHAIN_TO)
    alike = map(layer.texts, (inputs.SCENARIO, tracks.TRACK, inputs.FORM, *fields.LIMIT))
    steps = (np.ceil(np.nan_to_num(layer.numbers(f)) / _STEP) for f in fields.CONTROL_DISTANCE)
    first = changes(*alike, *steps)
    first[1:] |= np.abs(start[1:] - stop[:-1]) > 1
    return np.split(np.arange(len(layer)), np.flatnonzero(first))[1:]


def _is_unreached(layer: ResultLayer, distance: float) -> bool:
    """Whether a distance is only the end of the search."""
    return distance >= FARTHEST and any("far" in flags for flags in layer.texts(outputs.FLAGS))


def _table(title: str, layer: ResultLayer) -> Table:
    def cell(field: Field, own: Ints) -> Cell:
        if field in (fields.DEPTH, tracks.SPEED):
            return cells.span(layer.numbers(field)[own])
        if field in fields.CONTROL_DISTANCE:
            far = cells.highest(layer.numbers(field)[own])
            return tr("Not reached") if _is_unreached(layer, far) else far
        return values[field][own[-1 if field is tracks.CHAIN_TO else 0]]

    shown = (
        *(tracks.TRACK, tracks.CHAIN_FROM, tracks.CHAIN_TO, inputs.FORM),
        *(fields.DEPTH, tracks.SPEED, *fields.LIMIT, *fields.CONTROL_DISTANCE),
    )
    values = {field: cells.cells_of(layer, field) for field in shown if any(layer.texts(field))}
    rows = [[n, *(cell(f, own) for f in values)] for n, own in enumerate(_sections(layer), 1)]
    note = tr(
        "Each row has the greatest distances of its stretches, which differ by under {step:g} m."
    )
    notes = [note.format(step=_STEP), *flag_notes(layer, fields.CONTROL_FLAGS)]
    return Table(title, [Column(tr("No.")), *map(cells.column_of, values)], rows, notes)


def _control(layer: ResultLayer, context: Context) -> Parts:
    title = tr("Vibration control distances")
    if layer.kind == "control_table" and context.beside(layer, "control"):
        return
    yield Heading(title)
    # Land is planned for the year that needs most room.
    reach = groups.greatest(layer, fields.CONTROL_DISTANCE)
    scenario = max(layer.scenarios, key=lambda name: np.nansum(reach[layer.scenarios[name]]))
    widest = ResultLayer(
        layer.table.take(layer.scenarios[scenario].tolist()), layer.number, layer.kind
    )
    yield _table(groups.in_scenario(title, scenario), widest)
    day, night = (fixed(cells.highest(layer.numbers(field))) for field in fields.CONTROL_DISTANCE)
    text = tr("In any year, the limits are met from {day} m by day and {night} m by night at most.")
    if _is_unreached(layer, cells.highest(reach)):
        text = tr("On some stretches the limit is not reached within {distance:g} m.")
    yield Paragraph(text.format(day=day, night=night, distance=FARTHEST), refers=True)
    if not context.beside(layer, "control_outlines"):
        yield _corridor(layer, scenario)


def _corridor(layer: ResultLayer, scenario: str) -> MapRequest:
    title = tr("Vibration control corridor")
    legend = Legend(colour="#807dba", opacity=0.45)
    return MapRequest(groups.in_scenario(title, scenario), layer, scenario, legend, title)


def _outlines(layer: ResultLayer, _context: Context) -> Iterator[MapRequest]:
    yield _corridor(layer, list(layer.scenarios)[-1])


_CONTROL = "scenario track chain_from chain_to dist_day dist_night"
KINDS = (
    Kind("control", _CONTROL, {Chapter.VIBRATION: _control}, order=31),
    Kind("control_table", _CONTROL, {Chapter.VIBRATION: _control}, order=31),
    # Its two fields are too usual to tell it by.
    Kind("control_outlines", "", {Chapter.VIBRATION: _outlines}, order=32),
)
