"""Putting the kinds' parts together, chapter by chapter."""

from __future__ import annotations

import math
import re
from collections.abc import Callable, Iterator, Mapping, Sequence

from ..schema import records
from ..schema.fields import inputs
from ..schema.log import InputError, Log, Progress, unwatched
from ..schema.text import tr
from .cells import listed
from .document import Block, Cell, Column, Figure, Heading, Paragraph, Table
from .kinds import all_kinds, recognise
from .record import ToolWords, record
from .results import ResultLayer
from .subject import Chapter, Context, MapRequest, Parts

#: Gives None where a map is not wanted, or has nothing to show.
MapMaker = Callable[[MapRequest], "Figure | None"]


def read_context(
    tables: Sequence[records.Table], group_by: str, storeys: str, sheets: str, log: Log
) -> Context:
    """``sheets`` is a list of names, as the user typed it."""
    layers = [recognise(table, number) for number, table in enumerate(tables)]
    if not layers:
        raise InputError(tr("LAYERS holds no layer that can be opened."))
    if group_by not in ("", inputs.NAME.name) and not any(a.has(group_by) for a in layers):
        text = tr("GROUP_BY is “{field}”, but none of the layers has that field.")
        raise InputError(text.format(field=group_by))
    for layer in layers:
        if not layer.run:
            log.warn(tr("its record is lost, so its settings are unknown."), layer.table.title)
    names = (name.strip() for name in re.split("[,;，；、]", sheets))
    return Context(layers, group_by, storeys, list(dict.fromkeys(filter(None, names))))


def compose(
    context: Context, tools: Mapping[str, ToolWords], draw: MapMaker, progress: Progress = unwatched
) -> list[Block]:
    kinds = all_kinds()
    layers = sorted(context.layers, key=lambda layer: kinds[layer.kind].order)
    drafts: list[Block | MapRequest] = []
    for number, chapter in enumerate(Chapter):
        progress(number / len(Chapter) / 2)
        own = [part for layer in layers for part in _parts(chapter, layer, context)]
        if chapter is Chapter.MEASURES:
            own += _costs(context)
        elif chapter is Chapter.RECORD:
            own += record(context.layers, tools)
        drafts += [Heading(tr(chapter.value), 1), *own] if own else []
    if missing := [name for name in context.sheets if name not in context.found]:
        text = tr(
            "SHEETS names {names}, which no layer has a calculation for. Give a receptor, a building "
            "or a name, and add the run's terms table (OUTPUT_TERMS) or vibration result to LAYERS."
        )
        raise InputError(text.format(names=listed(f"“{name}”" for name in missing)))
    blocks = []
    for number, draft in enumerate(drafts):
        progress(0.5 + number / len(drafts) / 2)
        if block := draw(draft) if isinstance(draft, MapRequest) else draft:
            blocks.append(block)
    return blocks


def _parts(chapter: Chapter, layer: ResultLayer, context: Context) -> Parts:
    parts = all_kinds()[layer.kind].parts
    is_empty = bool(layer.table.headings) and not len(layer)
    if chapter in parts and not is_empty:
        yield from parts[chapter](layer, context)
    elif chapter is next(iter(parts), None):
        yield Paragraph(tr("{layer} has no rows.").format(layer=layer.name))


def _costs(context: Context) -> Iterator[Block]:
    measures = [
        measure
        for layer in context.layers
        if (listing := all_kinds()[layer.kind].measures) and len(layer)
        for measure in listing(layer, context)
    ]
    if not measures:
        return
    rows: list[list[Cell]] = [
        [number, m.name, float(m.quantity), m.unit, float(m.cost)]
        for number, m in enumerate(measures, 1)
    ]
    known = [measure.cost for measure in measures if math.isfinite(measure.cost)]
    rows.append(["", tr("Total"), "", "", float(sum(known)) if known else None])
    yield Heading(tr("Summary of cost"))
    yield Table(
        tr("Measures and their cost"),
        [
            Column(tr("No.")),
            Column(tr("Measure"), prose=True),
            Column(tr("Quantity"), 0),
            Column(tr("Unit")),
            Column(tr("Cost (10⁴ yuan)")),
        ],
        rows,
        [tr("The total leaves out the measures that have no price.")]
        * (len(known) < len(measures)),
    )
