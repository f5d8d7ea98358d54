"""Path differences over thin edges, in the section perpendicular to each edge.

                    O top                      δ = SO + OP − SP
               . '  |  ' .
          . '       |       ' o P  at z        above_source is O over S
    S *             |
      |-from_source-|-to_receptor-|

Arrays are (crossing): a path has one for each edge that it crosses. ``z`` is (position).
"""

from __future__ import annotations

import math
from dataclasses import dataclass, replace

import numpy as np

from ..arrays import GRAZING, Bools, Floats, Ints, least, norm, select, single, stack
from .edges import ANY_RUN, Edges
from .outlines import Outlines
from .paths import Paths

#: A barrier across the road reflects if it is within this distance, and this far from parallel.
_MIRROR_DISTANCE = 100.0
_MIRROR_COSINE = math.cos(math.radians(30))


@dataclass(frozen=True)
class Sections:
    """Crossings of paths with edges, in no order.

    An edge that climbs is taken as it stands abreast of the source and of the receptor, which
    is how a section perpendicular to it shows it.
    """

    path: Ints
    position: Ints
    edge: Ints
    wall: Bools
    nrc: Floats
    #: Horizontal distances to the edge's line. The first is negative for an edge behind the source.
    from_source: Floats
    to_receptor: Floats
    #: The top above the source, and the top's altitude abreast of the receptor.
    above_source: Floats
    top: Floats

    def path_difference(self, z: Floats) -> Floats:
        """For receptors at these altitudes; negative where they see the source."""
        above = self.top - z[self.position]
        over = norm(self.from_source, self.above_source) + norm(self.to_receptor, above)
        shadow = self.above_source * self.to_receptor + above * self.from_source
        return np.copysign(np.maximum(over - self.direct(z), GRAZING), shadow)

    def direct(self, z: Floats) -> Floats:
        rise = self.above_source - (self.top - z[self.position])
        return norm(self.from_source + self.to_receptor, rise)

    def places(self, paths: Paths) -> tuple[Floats, Floats]:
        """Where each path meets its edge: the share of its length, and the top's altitude there."""
        share = self.to_receptor / np.maximum(self.from_source + self.to_receptor, 1e-6)
        at_source = paths.source_z[self.path] + self.above_source
        return share, self.top + share * (at_source - self.top)

    def outline(self) -> list[Floats]:
        """The section's length, and its edge twice as (distance, rise) from the source."""
        return [self.from_source + self.to_receptor, *[self.from_source, self.above_source] * 2]

    def moved_back(self, distance: Floats) -> Sections:
        """The sections of an image that lies a distance behind each source."""
        return replace(self, from_source=self.from_source + distance)


class EdgeIndex:
    def __init__(self, edges: Edges) -> None:
        self.edges = edges
        steps = np.ones(len(edges), dtype=bool)
        steps[1:] = np.abs(edges.top[1:, 0] - edges.top[:-1, 1]) > 1e-3
        steps[1:] |= np.isfinite(edges.lowest[1:]) != np.isfinite(edges.lowest[:-1])
        self.outlines = Outlines(edges.ends, np.cumsum(steps))
        step = edges.ends[:, 1] - edges.ends[:, 0]
        length = np.maximum(np.hypot(*step.T), 1e-9)
        self._ux, self._uy = step[:, 0] / length, step[:, 1] / length
        self._slope = np.diff(edges.top)[:, 0] / length

    def sections(self, paths: Paths) -> Sections:
        """The edges between each path's ends that screen its source."""
        return stack([self._cross(leg, 0.0) for leg in paths.legs])

    def mirrors(self, paths: Paths, normal: Floats) -> Sections:
        """The nearest barrier across the road from each path's receptor.

        ``normal`` is the bearing at right angles to the road at each path's source.
        """
        sections = self._cross(paths, 10 * _MIRROR_DISTANCE)
        facing = normal[sections.path]
        parallel = self._ux[sections.edge] * np.sin(facing) - self._uy[sections.edge] * np.cos(
            facing
        )
        behind = (sections.from_source < 0) & (sections.from_source > -_MIRROR_DISTANCE)
        behind &= (self.edges.barrier[sections.edge] >= 0) & (np.abs(parallel) > _MIRROR_COSINE)
        sections = select(sections, behind)
        return select(sections, least(-sections.from_source, sections.path))

    def _cross(self, paths: Paths, beyond: float) -> Sections:
        edges, crossings = self.edges, paths.cross(self.outlines, beyond)
        run, only = paths.run[crossings.ray], edges.only_run[crossings.segment]
        own = np.flatnonzero(
            ((only == ANY_RUN) | (only == run)) & (edges.never_run[crossings.segment] != run)
        )
        crossings = select(crossings, own)
        path, edge, position = crossings.ray, crossings.segment, paths.position[crossings.ray]
        ux, uy, slope = self._ux[edge], self._uy[edge], self._slope[edge]
        x = paths.origins[:, 0][position] - edges.ends[:, 0, 0][edge]
        y = paths.origins[:, 1][position] - edges.ends[:, 0, 1][edge]
        top = single(edges.top[:, 0][edge] + slope * (x * ux + y * uy))
        bearing, far = single(paths.bearing)[path], paths.distance[path]
        climb = single(slope * (np.cos(bearing) * ux + np.sin(bearing) * uy))
        above_source = top + climb * far - paths.source_z[path]
        surface = paths.surface[path] - (top + climb * far)
        applies = (surface >= edges.lowest[edge]) & (surface <= edges.highest[edge])
        sine = np.abs(crossings.sine)
        near, rest = crossings.distance * sine, (far - crossings.distance) * sine
        sections = Sections(
            path,
            position if paths.beams is None else paths.beams.position[position],
            edge,
            edges.wall[edge],
            single(edges.nrc)[edge],
            rest,
            near,
            above_source,
            top,
        )
        return select(sections, np.flatnonzero(applies))


def meets_mirror(mirrors: Sections, z: Floats) -> Bools:
    """Whether the reflected ray strikes the barrier, rather than passing over it."""
    return mirrors.moved_back(-2 * mirrors.from_source).path_difference(z) > 0
