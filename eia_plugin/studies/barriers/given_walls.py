"""The new walls that the analyst gives, and the target that each is counted for."""

from __future__ import annotations

import numpy as np
import shapely

from ...geometry.arrays import Ints
from ...geometry.scene import Barrier
from ...reading import shapes
from ...schema.fields.targets import TARGET
from ...schema.log import Log
from ...schema.records import Records
from ...schema.text import tr
from .situation import Situation

#: Targets within so many metres more than the nearest are as near to a wall as that one.
_AS_NEAR = 50.0


def given_by_target(situation: Situation) -> dict[int, list[Barrier]]:
    """By the number of the target that a wall's field ``target`` names, or else that is behind it."""
    receptors, table = situation.receptors, situation.study.job.surroundings.barriers
    members, found = receptors.members, dict[int, list[Barrier]]()
    if not situation.given or members is None or table is None:
        return found
    rows = np.flatnonzero((members.target >= 0) & ~receptors.inside & ~receptors.lost)
    numbers = {members.targets.names[n]: n for n in np.unique(members.target[rows]).tolist()}
    named = {
        xyz[:, :2].tobytes(): record[TARGET]
        for record in Records(table, [TARGET], Log())
        for xyz in shapes.lines(record)
    }
    for wall in situation.given if len(rows) else ():
        name = named.get(wall.xy.tobytes())
        target = numbers.get(name or "")
        if target is None:
            target = int(members.target[_nearest_behind(wall, rows, situation)])
            text = tr("The new barrier {wall} is counted for {target}, which is nearest to it.")
            situation.log.note(text.format(wall=wall.name, target=members.targets.names[target]))
            if name:
                text = tr(
                    "new barriers name no target of this run, and are counted for the nearest."
                )
                situation.log.warn(text, table.title, wall.name)
        found.setdefault(target, []).append(wall)
    return found


def _nearest_behind(wall: Barrier, rows: Ints, situation: Situation) -> int:
    """Of the receptors near a wall, the nearest with the fewest roads and tracks between them."""
    line = shapely.linestrings(wall.xy)
    ways = shapely.shortest_line(shapely.points(situation.receptors.xy[rows]), line)
    distance = shapely.length(ways)
    near = np.flatnonzero(distance <= distance.min() + _AS_NEAR)
    centrelines = shapely.STRtree(np.concatenate([layer.shapes for layer in situation.layers]))
    crossed = np.bincount(centrelines.query(ways[near], "intersects")[0], minlength=len(near))
    return int(rows[near[np.lexsort((distance[near], crossed))[0]]])
