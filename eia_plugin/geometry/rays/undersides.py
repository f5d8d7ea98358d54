r"""A viaduct's deck over a road: it screens the storeys above it, and reflects to those below.

                  * image          o above: heard round the deck's edge
          ________|_________   . '
         |________|_\_______|'          The underside mirrors each lane beneath it. The image is
                  |   \ . '             heard where its sight line comes down through the underside.
           lane   * ' ' \
                          o below

`Overpasses` are (crossing of a path with a deck); ``z`` is (position).
"""

from __future__ import annotations

from dataclasses import dataclass, field, replace

import numpy as np
import shapely

from ..arrays import (
    Bools,
    Floats,
    Ints,
    Shapes,
    changes,
    members,
    order_by,
    pair_key,
    select,
    stack,
)
from ..route.alignment import Alignment
from ..route.lanes import Lanes, cut_at_walls
from ..scene import Buildings, Form
from .edges import solid_edges
from .paths import Paths
from .sections import EdgeIndex, Sections

#: The underside lies this far below the deck's surface.
THICKNESS = 1.5
#: A lane is beneath a deck if it has this much headroom.
_HEADROOM = 2.0


@dataclass(frozen=True)
class Overpasses:
    """Where paths pass a deck in plan: the edge nearer the receptor, and the one farther."""

    near: Sections
    far: Sections
    #: The source is under this deck in plan, so that ``far`` only repeats ``near``.
    beneath: Bools

    def path_difference(self, z: Floats) -> Floats:
        """Round the deck, by the shorter way; negative where the sight line misses it."""
        under, far = -self.near.path_difference(z), self.far
        surface = replace(far, top=far.top + THICKNESS, above_source=far.above_source + THICKNESS)
        return np.where(self.beneath, under, np.minimum(under, surface.path_difference(z)))

    def comes_down(self, z: Floats, count: int) -> Bools:
        """(path): whether the sight line from an image passes down through an underside."""
        through = self.near.path_difference(z) > 0
        through &= self.beneath | (self.far.path_difference(z) < 0)
        # A sight line that never leaves its deck's outline ends beneath it.
        leaves = np.bincount(self.near.path[self.beneath], minlength=count) > 0
        return np.asarray(~leaves | (np.bincount(self.near.path, through, count) > 0))


@dataclass(frozen=True)
class Undersides:
    """The decks that have lanes beneath them."""

    edges: EdgeIndex
    #: Each edge's deck.
    deck: Ints
    #: The parts of lanes beneath them, and (part, end) their headroom.
    lanes: Lanes
    headroom: Floats
    #: (deck): its outline at the altitude of its underside, and its run.
    outlines: Shapes = field(default_factory=lambda: np.empty(0, dtype=object))
    run: Ints = field(default_factory=lambda: np.empty(0, dtype=int))

    def images(self, source_height: float) -> Lanes:
        return replace(self.lanes, surface=self.lanes.surface + 2 * (self.headroom - source_height))

    def sealed(self, paths: Paths) -> tuple[Ints, Floats]:
        """The straight paths from beneath a deck that never leave its outline, and so meet no edge.

        Also the underside's altitude in metres at each one's position: above it, the deck is in the way.
        """
        points = shapely.points(paths.origins)
        position, deck = shapely.STRtree(self.outlines).query(points, predicate="within")
        if not len(position) or len(paths.legs) > 1:
            return position[:0], np.empty(0)
        rings = shapely.get_exterior_ring(self.outlines[deck])
        nearest = shapely.line_interpolate_point(
            rings, shapely.line_locate_point(rings, points[position])
        )
        pair, path = members(paths.position, position)
        underside, deck = shapely.get_z(nearest)[pair], deck[pair]
        found, decks = paths.cross(self.edges.outlines), len(self.run)
        leaves = np.isin(
            pair_key(path, decks, deck), pair_key(found.ray, decks, self.deck[found.segment])
        )
        beneath = (paths.run[path] != self.run[deck]) & (
            underside - paths.surface[path] > _HEADROOM
        )
        return path[beneath & ~leaves], underside[beneath & ~leaves]

    def overpasses(self, paths: Paths) -> Overpasses:
        """Of the paths whose sources are beneath a deck."""
        leg = paths.legs[-1]
        found = self.edges.sections(leg)
        order = order_by(
            pair_key(found.path, self.deck[-1] + 1, self.deck[found.edge]), found.places(leg)[0]
        )
        found = select(found, order)
        start, stop = np.swapaxes(self.edges.edges.ends[found.edge], 0, 1)
        along, aside = stop - start, leg.origins[leg.position[found.path]] - start
        enters = np.flatnonzero(along[:, 0] * aside[:, 1] < along[:, 1] * aside[:, 0])
        beneath = np.roll(changes(found.path, self.deck[found.edge]), -1)[enters]
        own = enters[beneath]
        low = leg.source_z[found.path[own]] + found.above_source[own] - leg.surface[found.path[own]]
        kept = np.isin(found.path[enters], found.path[own[low > _HEADROOM]])
        enters, beneath = enters[kept], beneath[kept]
        return Overpasses(select(found, enters), select(found, enters + ~beneath), beneath)


def find_undersides(alignment: Alignment, lanes: Lanes) -> Undersides | None:
    segments, half = alignment.segments, alignment.each("width") / 2
    raised = np.flatnonzero((segments.form == Form.VIADUCT) & (half > 0))
    if not len(raised) or not len(lanes):
        return None
    sides = [
        np.dstack([segments.offset(side * half[:, None]), segments.surface - THICKNESS])
        for side in (-1, 1)
    ]
    starts = np.flatnonzero(changes(segments.run[raised], raised - np.arange(len(raised))))
    decks = np.split(raised, starts[1:])
    # Each outline runs anticlockwise.
    rings = [np.vstack([*sides[0][own], *sides[1][own][::-1, ::-1]]) for own in decks]
    shapes = np.array([shapely.Polygon(ring[:, :2]).buffer(0) for ring in rings], dtype=object)
    parts, (part, deck) = cut_at_walls(lanes, Buildings(shapes, np.zeros(len(shapes))))
    headroom = np.zeros((len(part), 2))
    for number in np.unique(deck):
        rows, own = np.flatnonzero(deck == number), decks[number]
        ends = parts.ends[part[rows]].reshape(-1, 2)
        _, nearest = shapely.STRtree(alignment.shapes[own]).query_nearest(
            shapely.points(ends), all_matches=False
        )
        above = alignment.feet(ends, own[nearest]).surface.reshape(-1, 2) - THICKNESS
        headroom[rows] = above - parts.surface[part[rows]]
    # Under several decks, the lowest reflects.
    rows = np.flatnonzero(headroom.mean(axis=1) > _HEADROOM)
    rows = rows[np.lexsort((headroom[rows].mean(axis=1), part[rows]))]
    if not len(rows):
        return None
    used = np.unique(deck[rows])
    outlines = [_sides(rings[number]) for number in used]
    rows = rows[changes(part[rows])]
    return Undersides(
        EdgeIndex(stack([solid_edges(e[..., :2], e[..., 2], wall=False) for e in outlines])),
        np.repeat(np.arange(len(outlines)), [len(outline) for outline in outlines]),
        select(parts, part[rows]),
        headroom[rows],
        np.array([shapely.Polygon(rings[number]) for number in used], dtype=object),
        segments.run[raised[starts[used]]],
    )


def _sides(ring: Floats) -> Floats:
    """(side, end, xyz)."""
    ends = np.stack([ring, np.roll(ring, -1, axis=0)], axis=1)
    return np.asarray(ends[np.abs(ends[:, 1, :2] - ends[:, 0, :2]).max(axis=1) > 1e-6])
