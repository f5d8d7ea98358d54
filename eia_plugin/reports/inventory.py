"""The table of sensitive receptors, for noise and vibration alike."""

from __future__ import annotations

import numpy as np
from numpy.typing import NDArray

from ..geometry.arrays import Floats, Ints
from ..schema.field import Field
from ..schema.fields import inputs, outputs
from ..schema.text import tr
from . import cells
from .document import Cell, Column, Table
from .results import ResultLayer, gather
from .subject import Context
from .targets import groups

#: A receptor is listed beside its nearest line, and others within the corridor, up to so many.
_MOST_LINES = 3


def _by_line(rows: Ints, lines: NDArray[np.object_], distance: Floats) -> list[tuple[str, Ints]]:
    """Chainages along different lines do not compare."""
    heard = rows[lines[rows] != ""]
    found = gather(lines[heard], heard.tolist()) or {"": rows}
    return sorted(found.items(), key=lambda line: cells.lowest(distance[line[1]]))[:_MOST_LINES]


def inventory(
    layer: ResultLayer, context: Context, source: Field, rise: tuple[str, Floats], note: str
) -> Table:
    """``rise`` is the heading and the values of the height difference."""
    homes, sources = groups.homes_of(layer, context), groups.line_names(layer, source, context)
    distance = np.fmin(layer.numbers(outputs.DIST), layer.numbers("dist_min"))
    ends = np.array([layer.numbers(name) for name in ("chainage", "chain_from", "chain_to")])
    rows: list[list[Cell]] = []
    for number, (name, own) in enumerate(groups.groups_of(layer, context).items(), 1):
        lines: list[list[Cell]] = []
        for line, beside in _by_line(own, sources, distance):
            # Each building counts where it is nearest.
            by_building = gather(homes.place[beside], beside.tolist()).values()
            feet = np.array([groups.worst(same, -distance) for same in by_building])
            nearest = groups.worst(feet, -distance)
            if lines and distance[nearest] > layer.settings.get("CORRIDOR", np.inf):
                break
            sides = cells.words(layer.texts(outputs.SIDE)[feet])
            span = cells.chainages(ends[:, feet].ravel(), layer.texts(inputs.PREFIX)[nearest])
            lines.append([line or None, span, sides, distance[nearest], rise[1][nearest]])
        storeys = [int(homes.storeys[place]) for place in homes.of(own)]
        zones = sorted(set(layer.texts(inputs.ZONE)[own]))
        facts = [
            len(storeys),
            f"{min(storeys)}～{max(storeys)}" if len(set(storeys)) > 1 else storeys[0],
            homes.of_group(own),
            cells.listed(cells.zone(zone) or "" for zone in zones),
        ]
        shared = cells.under(facts, [[]] * len(lines))
        rows += cells.under([number, name], [[*a, *b] for a, b in zip(lines, shared)])
    headings = (
        *(tr("No."), tr("Receptor name"), tr("Source"), tr("Chainage"), tr("Side")),
        *(tr("Least distance (m)"), rise[0], tr("Bldgs"), tr("Storeys"), tr("Homes"), tr("Zone")),
    )
    title = tr("{subject}: sensitive receptors").format(subject=groups.subject_of(layer, context))
    return Table(title, [Column(heading) for heading in headings], rows, [note])
