"""Side roads have no stakes of their own: tables and reports give their places by the main line's."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import shapely

from ...schema.fields import inputs, roads
from ...schema.text import tr
from ..line_names import SIDE_ROAD
from ..row_matching import Features
from .courses import OVERRUN
from .lines import RouteLine

#: In metres: a side road comes this near to its main line.
_BESIDE = 100.0


def stake_side_roads(lines: Sequence[RouteLine]) -> None:
    """Those with no chainage take the main line's, and its direction."""
    features = Features([line.record for line in lines], has_ids=False)
    staked = [lines[n] for n in features.main if inputs.CHAIN0 in lines[n].record]
    drawn = [shapely.linestrings(main.xyz[:, :2]) for main in staked]

    def abreast(point: shapely.Point) -> float:
        nearest = int(shapely.distance(drawn, point).argmin())
        return float(staked[nearest].start + drawn[nearest].project(point))

    for line, name in zip(lines, features.names) if staked else ():
        # A profile that begins at K0 counts along the side road itself.
        has_own = any(c.chainage[0] < OVERRUN for c in line.courses.values())
        has_own |= any(span.row is not line.record for span in line.spans)
        if name.role != SIDE_ROAD or inputs.CHAIN0 in line.record or has_own:
            continue
        own = shapely.linestrings(line.xyz[:, :2])
        if shapely.distance(drawn, own).min() > _BESIDE or inputs.RISE in line.record:
            continue
        first, last = (abreast(own.interpolate(at)) for at in (0.0, own.length))
        values = dict(line.record.values)
        if last < first:
            line.xyz = line.xyz[::-1]
            if roads.LEFT_SHARE in values:
                values[roads.LEFT_SHARE] = 100 - values[roads.LEFT_SHARE]
        # On a bend it is longer or shorter than the main line; each end takes half of that.
        start = (first + last - own.length) / 2
        if abs(abs(last - first) - own.length) > 0.02 * own.length:
            # It runs on beyond the main line, and is measured from a place where both are.
            own = shapely.linestrings(line.xyz[:, :2])
            middle = own.project(drawn[int(shapely.distance(drawn, own).argmin())].centroid)
            start = abreast(own.interpolate(middle)) - middle
        line.start = round(start, 3)
        line.record = replace(line.record, values={**values, inputs.CHAIN0: line.start})
        text = tr("side roads with no chainage take that of the main line beside them.")
        line.record.log.note(text, line.record.layer)
