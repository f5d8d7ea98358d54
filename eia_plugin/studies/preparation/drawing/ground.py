"""A drawing's contours and spot heights, with the altitude of each from its Z or its label."""

from __future__ import annotations

import re
from collections.abc import Mapping

import numpy as np
import shapely

from ....geometry.arrays import Floats, least
from ....reading.altitudes import level_altitudes, own_altitudes, surface_points
from ....schema.log import Log
from ....schema.parsing.values import folded
from ....schema.text import tr
from .entities import Entities, where

#: In metres: a shape no larger is the symbol of a spot height; and a label stands this near.
_SYMBOL, _LABEL_REACH = 3.0, 6.0
_NUMBER = re.compile(r"-?[0-9]{1,4}(\.[0-9]+)?")


def ground_points(title: str, entities: Entities, roles: Mapping[str, str], log: Log) -> Floats:
    """(point, xyz)."""
    own = entities.on({name for name, role in roles.items() if role == "terrain"})
    shapes = entities.shape[own & ~entities.is_text]
    numbers = [
        n
        for n in np.flatnonzero(own & entities.is_text)
        if _NUMBER.fullmatch(folded(entities.text[n]))
    ]
    labels, said = (
        entities.shape[numbers],
        np.array([float(folded(t)) for t in entities.text[numbers]]),
    )
    z, altitude = np.nan_to_num(own_altitudes(shapes)), level_altitudes(shapes)
    small = np.hypot(*np.diff(shapely.bounds(shapes).reshape(-1, 2, 2), axis=1)[:, 0].T) < _SYMBOL
    shapes[small], altitude[small] = shapely.centroid(shapes[small]), z[small]
    label, shape = shapely.STRtree(shapes).query_nearest(labels, _LABEL_REACH, all_matches=False)
    pick = least(shapely.distance(labels[label], shapes[shape]), shape)
    bare = z[shape[pick]] == 0
    altitude[shape[pick][bare]] = said[label[pick][bare]]
    # A contour at 0 m has neighbours near 0 m; else its Z was never set.
    known = np.abs(np.concatenate([z[z != 0], said]))
    lost = (z == 0) & ~np.isin(np.arange(len(z)), shape) & (known.min(initial=np.inf) > 2)
    for missing in shapes[lost]:
        log.warn(
            tr("contours and spot heights with no Z and no label are not used."),
            title,
            where(missing),
        )
    alone = np.delete(np.arange(len(labels)), label)
    return np.concatenate(
        [surface_points(shapes[~lost], altitude[~lost]), surface_points(labels[alone], said[alone])]
    )
