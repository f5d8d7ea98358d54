"""Walls as rows: which line each stands beside, between which chainages, and at what cost."""

from __future__ import annotations

from collections.abc import Sequence

import shapely

from ...geometry.scene import Barrier
from ...geometry.walls.places import abreast_of_walls
from ...schema.fields import barriers as fields
from ...schema.fields import inputs, outputs
from ...schema.fields.track_design import COST
from ...schema.fields.tracks import CHAIN_FROM, CHAIN_TO
from ...schema.parsing.values import write_chainage
from ...schema.result import Row
from .situation import Situation, model_of

#: On a curve a wall is a little longer or shorter than its chainages say. By more than this
#: share, the chainage has a break in it.
_BY_CHAINAGE = 0.1


def wall_rows(walls: Sequence[Barrier], situation: Situation, unit_cost: float | None) -> list[Row]:
    """Walls with no ``unit_cost`` are not priced, and keep their status."""
    rows: list[Row] = [{} for _ in walls]
    #: Two walls that meet have one chainage there.
    joints: dict[tuple[float, ...], float] = {}
    beside = [situation.beside(wall) for wall in walls] if situation.layers[1:] else None
    shared = situation.shared(walls) if unit_cost else [[] for _ in walls]
    for layer in situation.layers:
        own = [n for n in range(len(walls)) if beside is None or beside[n] is layer]
        alignment = model_of(layer).alignment
        places = abreast_of_walls([walls[n] for n in own], situation.study.site, alignment)
        for n, feet in zip(own, places):
            wall, ends = walls[n], sorted(feet.chainage[1:].tolist())
            length = shapely.linestrings(wall.xy).length
            if situation.receptors.members and unit_cost:
                # A chapter's figures must agree, and works are measured by chainage.
                tips = zip(
                    map(tuple, wall.xy[[0, -1]].round(2).tolist()), feet.chainage[1:].tolist()
                )
                ends = sorted(joints.setdefault(tip, float(round(end))) for tip, end in tips)
                by_chainage = abs(ends[1] - ends[0] - length) <= _BY_CHAINAGE * length + 1
                length = ends[1] - ends[0] if by_chainage else float(round(length))
            rows[n] = {
                fields.STATUS: "existing" if unit_cost is None and not wall.is_new else "new",
                fields.ALONG: layer.groups[0].ids[alignment.source[feet.segment[0]]],
                outputs.SIDE: "left" if feet.left[0] else "right",
                **dict(zip((CHAIN_FROM, CHAIN_TO), ends)),
                **dict(zip(fields.STAKES, map(write_chainage, ends))),
                fields.WALL_LENGTH: length,
                inputs.BARRIER_HEIGHT: wall.height,
                inputs.BARRIER_ELEV: wall.elev,
                inputs.NRC: wall.nrc,
                inputs.DECK: wall.deck,
                inputs.HEIGHT_END: wall.height_end,
                fields.REPLACES: max(
                    (s.standing.height for s in shared[n] if not s.bars(wall.height)), default=None
                ),
                COST: length * wall.mean_height * (unit_cost or 0.0),
            }
    return rows
