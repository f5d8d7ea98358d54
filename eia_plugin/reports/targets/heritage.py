"""The vibration velocity of heritage buildings: the table, and which of them are not assessed."""

from __future__ import annotations

from collections.abc import Iterator

import numpy as np

from ...schema.fields import inputs
from ...schema.fields import vibration as fields
from ...schema.fields.targets import V_LIMIT, V_REF, V_REF_VLZ
from ...schema.text import tr
from .. import cells, verdicts
from ..document import Block, Cell, Column, Paragraph, Table
from ..flags import flagged
from ..results import ResultLayer, gather
from ..subject import Context
from . import groups


def heritage_blocks(layer: ResultLayer, context: Context, subject: str) -> Iterator[Block]:
    """Nothing, for a result with no heritage building."""
    level, excess = groups.greatest(layer, fields.VLZ), layer.numbers(fields.VELOCITY_EXCEEDANCE)
    protected, unassessed = flagged(layer, "heritage"), flagged(layer, "not_assessed")
    point = layer.texts(inputs.RECEPTOR if layer.has(inputs.RECEPTOR) else inputs.BUILDING)
    rows, over, skipped = list[list[Cell]](), list[str](), list[str]()
    for number, (name, own) in enumerate(groups.groups_of(layer, context).items(), 1):
        own, body = own[protected[own]], list[list[Cell]]()
        cases = zip(point[own], layer.texts(inputs.SCENARIO)[own])
        for (building, scenario), same in gather(cases, own.tolist()).items():
            row = groups.worst(same, level)
            body.append(
                [
                    *(building, groups.scenario_name(scenario), level[row]),
                    verdicts.figures(layer.numbers(V_REF)[row]),
                    layer.numbers(V_REF_VLZ)[row],
                    *(verdicts.figures(layer.numbers(f)[row]) for f in (fields.VELOCITY, V_LIMIT)),
                    tr("Not assessed") if np.isnan(excess[row]) else cells.exceedance(excess[row]),
                ]
            )
        rows += cells.under([number, name], body)
        over += [name] * bool((excess[own] > 1e-9).any())
        skipped += [name] * bool(unassessed[own].any())
    if not rows:
        return
    shown = (V_REF, V_REF_VLZ, fields.VELOCITY, V_LIMIT, fields.VELOCITY_EXCEEDANCE)
    headings = tr("No."), tr("Receptor name"), tr("Point"), inputs.SCENARIO.alias, tr("VLzmax (dB)")
    note = tr(
        "The velocity is the similar building's × 10^(the difference in VLzmax / 20), with the higher "
        "VLzmax of day and night. Its limit is the analyst's, by GB/T 50452."
    )
    title = tr("{subject}: velocity at heritage buildings").format(subject=subject)
    yield Table(title, [*map(Column, [*headings, *(f.alias for f in shown)])], rows, [note])
    said = []
    if over:
        text = tr("The limit of vibration velocity is exceeded at {names}.")
        said.append(text.format(names=cells.listed(over)))
    elif np.isfinite(excess).any():
        said.append(tr("The heritage buildings that were assessed meet their limits of velocity."))
    if skipped:
        text = tr(
            "Not assessed, for want of a limit of velocity or of a similar building's velocity: {names}."
        )
        said.append(text.format(names=cells.listed(skipped)))
    if said:
        yield Paragraph(" ".join(said), refers=True)
