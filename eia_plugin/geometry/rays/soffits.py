r"""The way round a viaduct's edge, to positions beneath its deck.

    wall | ' .                      The way goes from the source to the wall's top, down the
         |_____' *________|         wall, and from the deck's edge to the receptor. Offsets are
    edge  \    lane                 to the left of the centreline.
           o receptor

`Soffits` are (path under a deck), with ``walls`` (path, side); ``z`` is (position).
"""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np

from ..arrays import Floats, Ints, changes, least, members, norm, pair_key, select
from ..route.alignment import Alignment
from ..scene import Form
from .edges import STANDING_MARGIN
from .paths import Paths
from .sections import EdgeIndex, Sections

#: A position this far past the end of a deck is still beneath it.
_PAST_THE_END = 1.0


@dataclass(frozen=True)
class Soffits:
    """Paths in order, each in the deck's cross-section at its position."""

    path: Ints
    position: Ints
    #: Offsets to the left of the centreline: of the lane, the position, and (path, side) of each
    #: edge, or of a barrier that stands just outside it.
    lane: Floats
    receptor: Floats
    edge: Floats
    surface: Floats
    #: Heights above the surface: of the source, and (path, side) of the left and the right wall.
    source: Floats
    walls: Floats

    def path_difference(self, z: Floats) -> Floats:
        """Over the wall and round the edge, by the shorter side; NaN for receptors above the deck."""
        depth = self.surface - z[self.position]
        left, right = (
            norm(edge - self.lane, wall - self.source) + wall + norm(edge - self.receptor, depth)
            for edge, wall in zip(self.edge.T, self.walls.T)
        )
        direct = norm(self.receptor - self.lane, depth + self.source)
        return np.where(depth > 0, np.minimum(left, right) - direct, np.nan)


@dataclass(frozen=True)
class _Overhead:
    """The decks above positions, or nearly so, in order of position and run."""

    position: Ints
    run: Ints
    #: The nearest place on the centreline, and the unit vector to the left there.
    foot: Floats
    aside: Floats
    surface: Floats
    half: Floats


class Decks:
    """The viaducts that screen their own traffic."""

    def __init__(self, alignment: Alignment) -> None:
        self._alignment, form, run = alignment, alignment.segments.form, alignment.segments.run
        half = alignment.each("screens_itself") * alignment.each("width") / 2
        self._half = half * (form == Form.VIADUCT)
        self._widest, self._runs = float(self._half.max()), int(run.max()) + 1
        self._ends_deck = np.zeros(len(run), dtype=bool)
        first = np.flatnonzero(changes(run, self._half > 0))
        self._ends_deck[first] = self._ends_deck[first - 1] = True
        #: For each segment: it lies between edges of its own, as a deck or an embankment does.
        self.raised = (half > 0) & np.isin(form, (Form.VIADUCT, Form.EMBANKMENT))

    def soffits(
        self, paths: Paths, path: Ints, lane: Floats, edges: EdgeIndex, sections: Sections
    ) -> Soffits:
        """Among some paths from raised lanes at these offsets: those that stay on their structure."""
        above = self._above(paths.origins)
        row, deck = members(
            pair_key(above.position, self._runs, above.run),
            pair_key(paths.position[path], self._runs, paths.run[path]),
        )
        receptor = ((paths.origins[above.position] - above.foot) * above.aside).sum(axis=1)
        walls, outer = np.stack([_wall(above, side, edges) for side in (1, -1)], axis=2)
        # Between the edge and a barrier outside it, a position is still behind that barrier.
        covered, past = (
            (receptor < outer[:, 0]) & (-receptor < outer[:, 1]),
            np.abs(receptor) >= above.half,
        )
        crossed = np.bincount(
            sections.path[edges.edges.barrier[sections.edge] < 0], minlength=len(paths)
        )
        stays = covered[deck] & (crossed[path[row]] <= past[deck])
        row, deck = row[stays], deck[stays]
        path = path[row]
        return Soffits(
            path=path,
            position=above.position[deck],
            lane=lane[row],
            receptor=receptor[deck],
            edge=outer[deck] * (1, -1),
            surface=above.surface[deck],
            source=paths.source_z[path] - paths.surface[path],
            walls=walls[deck],
        )

    def beneath(self, origins: Floats) -> Ints:
        """The positions that are under a deck in plan, or nearly so."""
        return self._above(origins).position if self._widest else np.empty(0, dtype=int)

    def any_above(self, origins: Floats) -> bool:
        return bool(len(self.beneath(origins)))

    def _above(self, origins: Floats) -> _Overhead:
        alignment, segments = self._alignment, self._alignment.segments
        position, segment = alignment.near(origins, self._widest + STANDING_MARGIN)
        position, segment = position[self._half[segment] > 0], segment[self._half[segment] > 0]
        feet = alignment.feet(origins[position], segment)
        # Along each run the nearest deck decides.
        row = least(feet.distance, pair_key(position, self._runs, segments.run[segment]))
        position, segment, feet = position[row], segment[row], select(feet, row)
        ahead, half = segments.direction[segment], self._half[segment]
        past = (
            np.abs(((origins[position] - feet.xy) * ahead).sum(axis=1)) * self._ends_deck[segment]
        )
        aside = ahead[:, ::-1] * (-1, 1)
        decks = _Overhead(position, segments.run[segment], feet.xy, aside, feet.surface, half)
        return select(decks, (feet.distance < half + STANDING_MARGIN) & (past < _PAST_THE_END))


def _wall(above: _Overhead, side: int, edges: EdgeIndex) -> Floats:
    """The height of the parapet or barrier on one edge of each deck, or 0; and its distance out."""
    count = len(above.half)
    outside = above.foot + side * (above.half + STANDING_MARGIN + 0.01)[:, None] * above.aside
    sections = edges.sections(
        Paths.between(outside, np.arange(count), above.foot, above.surface, 0.0, above.run)
    )
    on_edge = sections.wall & (sections.from_source > above.half[sections.path] - STANDING_MARGIN)
    height = np.zeros(count)
    np.maximum.at(height, sections.path[on_edge], sections.above_source[on_edge])
    outer = above.half.copy()
    np.maximum.at(outer, sections.path[on_edge], sections.from_source[on_edge])
    return np.array([height, outer])
