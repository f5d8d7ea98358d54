"""Side roads have no stakes of their own: tables give their sections by the main line's."""

from __future__ import annotations

from collections.abc import Iterable, Sequence
from dataclasses import replace

import shapely

from ...schema.fields import inputs, traffic
from ...schema.fields.tracks import CHAIN_TO
from ...schema.records import Record
from ...schema.text import tr
from ..line_names import SIDE_ROAD, line_name
from ..row_matching import Features
from .lines import RouteLine


def stake_side_roads(lines: Sequence[RouteLine], rows: Iterable[Record]) -> None:
    """Where a row has a range on the side roads, those with no chainage take the main line's."""
    keys = (inputs.SECTION, inputs.NAME, traffic.ROAD)
    names = (row[key] for row in rows if CHAIN_TO in row for key in keys if key in row)
    if not any(line_name(name).role == SIDE_ROAD for name in names):
        return
    features = Features([line.record for line in lines], has_ids=False)
    staked = [lines[n] for n in features.main if inputs.CHAIN0 in lines[n].record]
    drawn = [shapely.linestrings(main.xyz[:, :2]) for main in staked]

    def abreast(point: shapely.Point) -> float:
        nearest = int(shapely.distance(drawn, point).argmin())
        return float(staked[nearest].start + drawn[nearest].project(point))

    for line, name in zip(lines, features.names) if staked else ():
        if name.role != SIDE_ROAD or inputs.CHAIN0 in line.record or line.courses or line.spans:
            continue
        own = shapely.linestrings(line.xyz[:, :2])
        first, last = (abreast(own.interpolate(at)) for at in (0.0, own.length))
        line.xyz = line.xyz[::-1] if last < first else line.xyz
        # On a bend it is longer or shorter than the main line; each end takes half of that.
        line.start = round((first + last - own.length) / 2, 3)
        line.record = replace(line.record, values={**line.record.values, inputs.CHAIN0: line.start})
        text = tr("side roads with no chainage take that of the main line beside them.")
        line.record.log.note(text, line.record.layer)
