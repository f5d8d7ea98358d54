"""Which road or track a wall stands beside, and where along it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np
import shapely

from ..rays.edges import find_edges
from ..route.alignment import Alignment, Feet
from ..scene import Barrier, Site
from .lines import half_widths

#: What a way at right angles to a wall counts as, in metres, beside one that is parallel.
_ACROSS = 100.0


def abreast_of_walls(walls: Sequence[Barrier], site: Site, alignment: Alignment) -> list[Feet]:
    """For each wall's middle, start and end, the place on the run whose edge it follows."""
    edges, segments = (
        find_edges(replace(site, barriers=tuple(walls)), alignment),
        alignment.segments,
    )
    half, every, found = half_widths(alignment), np.arange(len(segments)), []
    for number, wall in enumerate(walls):
        own = np.flatnonzero(edges.barrier == number)
        ends, step = edges.ends[own], np.diff(edges.ends[own], axis=1)[:, 0]
        length = np.maximum(np.hypot(*step.T), 1e-9)
        stop = np.cumsum(length)
        # Just inside its ends, which may be abreast of the joint between two features.
        at = np.clip(stop[-1] * np.array([0.5, 0, 1]), 0.05, stop[-1] - 0.05)
        among, chosen = every, []
        for edge, station in zip(np.searchsorted(stop, at), at):
            share = 1 - (stop[edge] - station) / length[edge]
            feet = alignment.feet(
                np.tile(ends[edge, 0] + share * step[edge], (len(among), 1)), among
            )
            base = np.interp(share, (0, 1), edges.top[own[edge]]) - wall.height
            cosine = np.abs(segments.direction[among] @ step[edge]) / length[edge]
            outside = np.abs(feet.distance - half[among])
            misfit = outside + np.abs(feet.surface - base) + _ACROSS * (1 - cosine)
            chosen.append(among[misfit.argmin()])
            among = every[segments.run == segments.run[chosen[0]]]
        middle = shapely.line_interpolate_point(shapely.linestrings(wall.xy), 0.5, normalized=True)
        places = np.concatenate([shapely.get_coordinates(middle), wall.xy[[0, -1]]])
        found.append(alignment.feet(places, np.array(chosen)))
    return found
