"""Roads or tracks as the engine's model, and the section that a reviewer would draw.

    centreline ---------+---------      The nearest section runs from the foot on the
                   foot |               centreline to the position.
                        o position

`LineModel.measure` gives (pair) or (storey, pair), for pairs of a position and a source.
"""

from __future__ import annotations

import copy
from dataclasses import replace

import numpy as np

from ..geometry.arrays import Floats, Ints, norm, single
from ..geometry.rays.paths import Paths
from ..geometry.rays.pieces import equivalent_distance
from ..geometry.scene import Barrier
from ..schema.field import Field
from ..schema.fields import outputs
from .line_scene import LineScene
from .line_view import LineView
from .obstacles import governing_sections


class LineModel(LineScene):
    """A `view.SourceModel`."""

    extended = True

    def with_barriers(self, barriers: tuple[Barrier, ...]) -> LineModel:
        """The same sources behind other barriers."""
        other = copy.copy(self)
        other.site = replace(self.site, barriers=barriers)
        other.obstacles = self.obstacles.with_barriers(other.site, self.alignment)
        return other

    def view(self, origins: Floats) -> LineView:
        return LineView(self, origins)

    def measure(
        self, origins: Floats, position: Ints, source: Ints, reach: Floats, altitudes: Floats
    ) -> dict[Field, Floats]:
        obstacles, here = self.obstacles, origins[position]
        feet = self.alignment.nearest(here, source, reach + 3 * self._widest + 1)
        # Under an equivalent lane the section starts from that lane.
        across = equivalent_distance(feet.distance, self._spreads[feet.segment])
        xy = here + (feet.xy - here) * (across / np.maximum(feet.distance, 1e-9))[:, None]
        run = self.alignment.segments.run[feet.segment]
        paths = Paths.between(origins, position, xy, feet.surface, self.source_height, run)
        sections, soffits = obstacles.edges.sections(paths) if obstacles.edges else None, None
        if obstacles.edges and sections and self.decks.any_above(origins):
            path = np.flatnonzero(self.decks.raised[feet.segment])
            soffits = self.decks.soffits(
                paths, path, np.zeros(len(path)), obstacles.edges, sections
            )
        screens = self.screens(
            paths,
            sections,
            soffits,
            obstacles.roofs.skyline(paths, self.site.buildings.holding(xy))
            if obstacles.roofs
            else None,
            obstacles.relief(paths),
            single(altitudes),
        )
        dz = altitudes[:, position] - feet.surface
        return {
            outputs.DIST: feet.distance,
            outputs.DZ: dz,
            outputs.CHAINAGE: feet.chainage,
            outputs.SIDE: feet.left.astype(float),
            outputs.SLANT: norm(across, dz - self.source_height),
            **governing_sections(screens, len(paths)),
        }
