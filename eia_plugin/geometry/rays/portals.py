r"""The mouths of road tunnels, as seen from plan positions.

    ///////////+
      tunnel   * - - - - - - - - lane        Each lane has a point at mid-height in the mouth,
    ///////////+ \ ψ                         which radiates outwards only.
                  o position

`Portals` are (mouth of a lane). Pieces and paths are one for each position and mouth.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
import shapely

from ..arrays import Floats, Ints, changes, norm, single, sums, wrapped
from ..route.alignment import Alignment
from ..route.lanes import Lanes
from .paths import Paths
from .pieces import Pieces

#: The sound leaves at this height above the road: the middle of a 7 m mouth.
_HEIGHT = 3.5
#: The width of a bore where the road has none. A road wider than the widest has two.
_BORE, _WIDEST_BORE = 10.0, 16.0
#: The point stands this far outside the mouth, clear of the rim that closes a cutting.
_OUTSIDE = 0.05


@dataclass(frozen=True)
class Portals:
    #: The segment of the open-air lane that ends here.
    segment: Ints
    xy: Floats
    surface: Floats
    #: The bearing out of the tunnel.
    outward: Floats
    bore: Floats
    length: Floats
    lining: Floats

    def seen(self, origins: Floats, radius: float, lanes: Lanes) -> tuple[Ints, Pieces, Paths]:
        """The mouths that face each position within a radius."""
        x, y = origins.T[:, :, None] - self.xy.T[:, None]
        ahead = x * np.cos(self.outward) + y * np.sin(self.outward)
        position, mouth = np.nonzero((ahead > 0) & (norm(x, y) <= radius))
        x, y, outward = x[position, mouth], y[position, mouth], self.outward[mouth]
        left, segment = y * np.cos(outward) - x * np.sin(outward), self.segment[mouth]
        along = single(np.copysign(ahead[position, mouth], -left))
        pieces = Pieces(
            position,
            segment,
            wrapped(outward - np.copysign(math.pi / 2, left)),
            single(np.abs(left)),
            along,
            along,
            single(self.surface[mouth] + _HEIGHT),
            np.zeros(len(mouth), dtype=np.float32),
        )
        surface, run = self.surface[mouth], lanes.run[segment]
        return (
            mouth,
            pieces,
            Paths.between(origins, position, self.xy[mouth], surface, _HEIGHT, run),
        )


def find_portals(alignment: Alignment, lanes: Lanes) -> Portals | None:
    segments, tunnel = alignment.segments, ~alignment.open
    stretch = np.cumsum(changes(segments.run, tunnel)) - 1
    length = sums(stretch, np.diff(segments.along)[:, 0], 0)[stretch]
    joint = np.flatnonzero((segments.run[1:] == segments.run[:-1]) & (tunnel[1:] != tunnel[:-1]))
    if not len(joint) or not len(lanes):
        return None
    # The end of the open-air segment that meets the tunnel: 1 where the run goes in.
    end = tunnel[joint + 1].astype(int)
    inside, outside = joint + end, joint + 1 - end
    mouths = alignment.ends[outside, end]
    rows: list[tuple[int, int]] = []
    for number, mouth in enumerate(shapely.points(mouths)):
        own = np.flatnonzero(lanes.line == segments.line[outside[number]])
        away = shapely.distance(shapely.points(lanes.ends[own, end[number]]), mouth)
        for offset in np.unique(lanes.offset[own]):
            lane = lanes.offset[own] == offset
            rows.append((number, own[lane][away[lane].argmin()]))
    portal, segment = np.array(rows, dtype=int).reshape(-1, 2).T
    end, inside = end[portal], inside[portal]
    out = segments.direction[inside] * (1 - 2 * end)[:, None]
    width = alignment.each("width")[inside]
    return Portals(
        segment,
        lanes.ends[segment, end] + _OUTSIDE * out,
        lanes.surface[segment, end],
        np.arctan2(out[:, 1], out[:, 0]),
        np.where(width > _WIDEST_BORE, width / 2, np.where(width > 0, width, _BORE)),
        length[inside],
        alignment.each("lining")[inside],
    )
