"""Which row from the line a building stands in."""

from __future__ import annotations

import numpy as np
import shapely

from ..arrays import Ints, Shapes

#: All rows behind the second are this one.
LAST_ROW = 3


def rows_from(places: Shapes, own: Ints, footprints: Shapes, lines: Shapes) -> Ints:
    """One more than the footprints on the way from each place to the nearest line.

    ``own`` is the footprint that a place belongs to, or -1; it does not count.
    """
    nearest = shapely.STRtree(lines).query_nearest(places, all_matches=False)[1]
    ways = shapely.shortest_line(places, lines[nearest])
    place, crossed = shapely.STRtree(footprints).query(ways, predicate="intersects")
    counts = np.bincount(place[crossed != own[place]], minlength=len(places))
    return np.minimum(counts + 1, LAST_ROW)
