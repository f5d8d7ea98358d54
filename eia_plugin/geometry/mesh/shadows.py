r"""Where the shadow of a shoulder or of a deck's edge ends, at some height above the ground.

lane *' - . _
========+    ' - . _              A bare edge takes nothing from a listener who sees the lane
         \           ' - o        over it, and several decibels from one who just does not. So
          \______________:___     the level steps along a line that runs beside the road.
"""

from __future__ import annotations

import numpy as np

from ..arrays import Floats, select
from ..route.alignment import Alignment
from ..scene import Form
from ..terrain import Terrain

#: In metres from the edge: how far the shadows of the nearest lane and of the next are followed.
#: Those of farther lanes, and farther out, make steps of under half a decibel.
_REACHES = (200.0, 80.0)
_NEAREST, _STEPS = 1.0, 40
#: The end of a shadow that turns from its edge by more than this slope is blurred.
_STEEPEST = 1.5


def shadow_ends(
    alignment: Alignment, terrain: Terrain, source_height: float, height: float, of_parapets: bool
) -> Floats:
    """(segment, end, xy). Heights are in metres above the surface, and above the ground."""
    half, parapet = alignment.each("width") / 2, alignment.each("parapet")
    raised = np.isin(alignment.segments.form, (Form.EMBANKMENT, Form.VIADUCT))
    casts = raised & (alignment.each("screens_itself") > 0) & (parapet < source_height)
    casts &= (parapet == 0) | of_parapets
    found = [np.empty((0, 2, 2))]
    for rank, reach in enumerate(_REACHES):
        lanes = [[*sorted(line.profile.lanes)[::-1], np.inf][rank] for line in alignment.lines]
        inset = half - np.array(lanes)[alignment.segments.line]
        own = np.flatnonzero(casts & (inset > 0))
        segments, out = select(alignment.segments, own), np.geomspace(_NEAREST, reach, _STEPS)
        fall = ((source_height - parapet[own]) / inset[own])[:, None, None] * out
        sight = (segments.surface + parapet[own, None])[..., None] - fall
        for side in (1.0, -1.0):
            edge = segments.offset(side * half[own, None])
            away = segments.offset(side * (half[own, None] + 1)) - edge
            xy = edge[:, :, None] + away[:, :, None] * out[:, None]
            depth = sight - height - terrain.altitude(xy.reshape(-1, 2)).reshape(sight.shape)
            lit = (depth <= 0).argmax(axis=2)
            ends = (lit > 0).all(axis=1)
            last, first = (
                np.take_along_axis(depth, lit[..., None] - n, 2)[ends, :, 0] for n in (1, 0)
            )
            at = out[lit[ends] - 1] + np.diff(out)[lit[ends] - 1] * last / (last - first)
            sharp = np.abs(np.diff(at)) < _STEEPEST * np.diff(segments.along[ends])
            found.append((edge[ends] + away[ends] * at[..., None])[sharp[:, 0]])
    return np.concatenate(found)
