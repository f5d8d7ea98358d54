"""Putting the kinds' parts together, chapter by chapter."""

from __future__ import annotations

import math
import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from ..schema import records
from ..schema.fields import inputs
from ..schema.guessing.records import RunGuesses
from ..schema.log import InputError, Log, Progress, unwatched
from ..schema.text import tr
from .cells import listed
from .document import Block, Cell, Column, Figure, Heading, Paragraph, Table, fixed, printed
from .guesses import guess_tables
from .kinds import all_kinds, recognise
from .kinds.target_maps import overview, sheets
from .messages import term
from .record import ToolWords, record
from .results import ResultLayer
from .subject import Chapter, Context, MapRequest, Parts, SheetRequest
from .targets.groups import with_remark
from .targets.left_out import left_out
from .targets.parts import of_its_part
from .targets.scope import scope

#: Gives None where a map is not wanted, or has nothing to show.
MapMaker = Callable[["MapRequest | SheetRequest"], "Figure | None"]

#: What is said of all the layers together.
_WHOLE = {Chapter.SCOPE: scope, Chapter.RECEPTORS: overview, Chapter.MAPS: sheets}


def read_context(
    tables: Sequence[records.Table], group_by: str, storeys: str, sheets: str, log: Log
) -> Context:
    """``sheets`` is a list of names, as the user typed it."""
    layers = [_forecasts(recognise(table, number, tables)) for number, table in enumerate(tables)]
    if not layers:
        raise InputError(tr("LAYERS holds no layer that can be opened."))
    if group_by not in ("", inputs.NAME.name) and not any(a.has(group_by) for a in layers):
        text = tr("GROUP_BY is “{field}”, but none of the layers has that field.")
        raise InputError(text.format(field=group_by))
    for layer in _of_runs(layers):
        if not layer.run:
            log.warn(tr("its record is lost, so its settings are unknown."), layer.table.title)
    names = (name.strip() for name in re.split("[,;，；、]", sheets))
    return Context(layers, group_by, storeys, list(dict.fromkeys(filter(None, names))))


def compose(
    context: Context,
    tools: Mapping[str, ToolWords],
    draw: MapMaker,
    progress: Progress = unwatched,
    guesses: Sequence[RunGuesses] = (),
) -> list[Block]:
    """``guesses`` are those behind the layers, for the appendix."""
    kinds = all_kinds()
    layers = sorted(context.layers, key=lambda layer: kinds[layer.kind].order)
    drafts: list[Block | MapRequest | SheetRequest] = []
    for number, chapter in enumerate(Chapter):
        progress(number / len(Chapter) / 2)
        own = []
        for part in (part for layer in layers for part in _parts(chapter, layer, context)):
            progress(number / len(Chapter) / 2)
            own.append(part)
        if chapter is Chapter.RECEPTORS:
            own += left_out(context)
        if chapter in _WHOLE:
            own += _WHOLE[chapter](context)
        elif chapter is Chapter.MEASURES:
            own += _costs(context)
        elif chapter is Chapter.RECORD:
            own += guess_tables(guesses)
            own += record(_of_runs(context.layers), tools)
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
        if block := draw(draft) if isinstance(draft, (MapRequest, SheetRequest)) else draft:
            blocks.append(block)
    return _told_apart(_without_empty_sections(blocks))


def working_sheets(context: Context) -> list[Table]:
    """The tables that only the workbook has."""
    writers = ((all_kinds()[layer.kind].working_sheet, layer) for layer in context.layers)
    return [write(layer) for write, layer in writers if write]


def _of_runs(layers: Sequence[ResultLayer]) -> list[ResultLayer]:
    """The layers that should have the record of a run."""
    return [layer for layer in layers if not all_kinds()[layer.kind].working_sheet]


def _forecasts(layer: ResultLayer) -> ResultLayer:
    """Today's traffic is printed as the existing level, and not as a year of its own."""
    today = [rows for name, rows in layer.scenarios.items() if name in layer.known.today]
    if layer.kind not in ("noise", "section_compliance", "section") or not 0 < len(today) < len(
        layer.scenarios
    ):
        return layer
    if layer.kind == "noise" and not layer.has(inputs.NOW_LD):
        return layer
    kept = np.setdiff1d(np.arange(len(layer)), np.concatenate(today))
    return ResultLayer(layer.table.take(kept.tolist()), layer.number, layer.kind)


def _without_empty_sections(blocks: Sequence[Block]) -> list[Block]:
    """Such as those of maps that are not drawn."""
    kept: list[Block] = []
    for block in reversed(blocks):
        following = kept[-1] if kept else Heading("", 1)
        if not (
            isinstance(block, Heading)
            and isinstance(following, Heading)
            and following.level <= block.level
        ):
            kept.append(block)
    return kept[::-1]


def _told_apart(blocks: Sequence[Block]) -> list[Block]:
    """A title that comes again gets a number."""
    seen: Counter[tuple[type, str]] = Counter()
    distinct: list[Block] = []
    for block in blocks:
        if not isinstance(block, Paragraph):
            name = "text" if isinstance(block, Heading) else "title"
            seen[key := (type(block), getattr(block, name))] += 1
            if seen[key] > 1:
                changes: dict[str, Any] = {name: with_remark(key[1], str(seen[key]))}
                distinct.append(replace(block, **changes))
                continue
        distinct.append(block)
    return distinct


def _parts(chapter: Chapter, layer: ResultLayer, context: Context) -> Parts:
    parts = all_kinds()[layer.kind].parts
    is_empty = bool(layer.table.headings) and not len(layer)
    if chapter in parts and not is_empty:
        blocks = parts[chapter](layer, context)
        yield from of_its_part(blocks, layer, chapter, context) if layer.known.part else blocks
    elif chapter is next(iter(parts), None):
        empty = all_kinds()[layer.kind].empty
        if empty != "":
            text = tr(empty) if empty else tr("{layer} has no rows.")
            yield Paragraph(text.format(layer=term(layer.name)))


def _costs(context: Context) -> Iterator[Block]:
    measures = [
        replace(measure, name=with_remark(measure.name, layer.known.part))
        for layer in context.layers
        if (listing := all_kinds()[layer.kind].measures) and len(layer)
        for measure in listing(layer, context)
    ]
    if not measures:
        return
    rows: list[list[Cell]] = [
        [number, m.name, float(m.quantity), m.unit, printed(m.cost, 2)]
        for number, m in enumerate(measures, 1)
    ]
    known = [printed(measure.cost, 2) for measure in measures if math.isfinite(measure.cost)]
    rows.append(["", tr("Total"), "", "", float(sum(known)) if known else None])
    yield Heading(tr("Summary of cost"))
    yield Table(
        tr("Measures and their cost"),
        [
            Column(tr("No.")),
            Column(tr("Measure"), prose=True),
            Column(tr("Quantity"), 0),
            Column(tr("Unit")),
            Column(tr("Cost (10⁴ yuan)"), 2),
        ],
        rows,
        [tr("The total leaves out the measures that have no price.")]
        * (len(known) < len(measures)),
    )
    if known:
        text = tr("The measures cost {cost} × 10⁴ yuan in all.")
        yield Paragraph(text.format(cost=fixed(sum(known), 2)), refers=True)
