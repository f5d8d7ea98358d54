"""The table of sensitive receptors, for noise and vibration alike."""

from __future__ import annotations

import numpy as np

from ..geometry.arrays import Floats
from ..schema import inputs, outputs
from ..schema.field import Field
from ..schema.text import tr
from . import cells, groups
from .document import Cell, Column, Table
from .results import ResultLayer
from .subject import Context


def inventory(
    layer: ResultLayer, context: Context, source: Field, rise: tuple[str, Floats], note: str
) -> Table:
    """``rise`` is the heading and the values of the height difference."""
    homes, sources = groups.Homes(layer, context), layer.texts(source)
    distance = np.fmin(layer.numbers(outputs.DIST), layer.numbers("dist_min"))
    ends = np.array([layer.numbers(name) for name in ("chainage", "chain_from", "chain_to")])
    rows: list[list[Cell]] = []
    for number, (name, own) in enumerate(groups.groups_of(layer, context).items(), 1):
        nearest = groups.worst(own, -distance)
        # Chainages along different lines do not compare.
        line = groups.source_name(layer, sources[nearest], context)
        alike = [s for s in set(sources[own]) if groups.source_name(layer, s, context) == line]
        beside = own[np.isin(sources[own], alike)]
        storeys = [int(homes.storeys[place]) for place in homes.of(own)]
        rows.append(
            [
                number,
                name,
                line,
                cells.chainages(ends[:, beside].ravel()),
                cells.words(layer.texts(outputs.SIDE)[beside]),
                distance[nearest],
                rise[1][nearest],
                len(storeys),
                f"{min(storeys)}～{max(storeys)}" if len(set(storeys)) > 1 else storeys[0],
                homes.all_in(own),
                cells.listed(
                    cells.zone(z) or "" for z in sorted(set(layer.texts(inputs.ZONE)[own]))
                ),
            ]
        )
    headings = (
        *(tr("No."), tr("Receptor name"), tr("Source"), tr("Chainage"), tr("Side")),
        *(tr("Least distance (m)"), rise[0], tr("Bldgs"), tr("Storeys"), tr("Homes"), tr("Zone")),
    )
    title = tr("{subject}: sensitive receptors").format(subject=groups.subject_of(layer, context))
    return Table(title, [Column(heading) for heading in headings], rows, [note])
