r"""Summing a view's paths for each link: one position and one source.

    source    ====== piece 0 ======|=== piece 1 ===
                \    \    |    /    /     /            paths
                  \   \   |   /   /    /
                          o  position

    (path) --by_piece--> (piece) --by_link--> (link)

Paths are in order of piece, and pieces in order of position. A stretch is the pieces of one link
that follow one another; a link has several where its lanes lie apart in that order.
"""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np

from ..geometry.arrays import (
    Floats,
    Ints,
    changes,
    groups,
    least,
    members,
    order_by,
    pair_key,
    ranges,
    sums,
)
from ..methods.decibels import gain, level
from ..schema.field import Field
from ..schema.fields import outputs
from .emission import Emission, Spreading
from .indirect_links import IndirectLinks, factors
from .view import PathLosses, SourceView


class SourceReceptorLinks:
    """In order of position and source."""

    def __init__(self, view: SourceView, extended: bool) -> None:
        self.view, self._extended = view, extended
        first, stretch = groups(view.position, view.source)
        sources = int(view.source.max(initial=0)) + 1
        keys, link = np.unique(
            pair_key(view.position[first], sources, view.source[first]), return_inverse=True
        )
        self.position, self.source = np.divmod(keys, sources)
        self.of_piece, self._of_stretch, self._first_piece = link[stretch], link, first
        self._first_path = np.flatnonzero(changes(view.piece))
        self._path_count = np.diff(self._first_path, append=len(view.piece))
        #: Each position's first link, and each link's place among the positions that have any.
        self.first, self.owner = groups(self.position)
        self.indirect = [IndirectLinks(routes, keys, sources) for routes in view.indirect]

    def __len__(self) -> int:
        return len(self.source)

    def by_piece(self, of_path: Floats) -> Floats:
        return np.add.reduceat(of_path, self._first_path)

    def by_link(self, of_piece: Floats) -> Floats:
        return sums(self._of_stretch, np.add.reduceat(of_piece, self._first_piece), len(self))

    def transfers(self, storey: PathLosses, laws: list[Spreading], capped: bool = False) -> Floats:
        """(all or capped, law, link): the factor from a source's power to the energy received.

        The part that comes by paths at the screening's cap is there only if it is asked for.
        """
        total = np.zeros((1 + capped, len(laws), len(self)))
        every: list[SourceReceptorLinks | IndirectLinks] = [self, *self.indirect]
        for links, losses in zip(every, [storey, *storey.indirect]):
            weights = [losses.arriving_weight()]
            if capped and losses.capped is not None and losses.capped.any():
                weights.append(weights[0] * losses.capped)
            by_law = factors(links.view, losses, laws)
            for part, arriving in zip(total, map(links.by_piece, weights)):
                part += [links.by_link(arriving * factor) for factor in by_law]
        return total

    def transfer(self, storey: PathLosses, laws: list[Spreading]) -> list[Floats]:
        return list(self.transfers(storey, laws)[0])

    @cached_property
    def _pieces_in_order(self) -> tuple[Ints, Ints]:
        order = order_by(self.of_piece)
        return order, self.of_piece[order]

    def paths_of(self, link: Ints) -> tuple[Ints, Ints]:
        """The paths of some links: for each, its link's place among them, and the path."""
        order, links = self._pieces_in_order
        row, slot = members(links, link)
        pair, path = ranges(self._first_path[order[slot]], self._path_count[order[slot]])
        return row[pair], path

    def reach(self, link: Ints) -> Floats:
        """The length of each link's shortest path."""
        row, path = self.paths_of(link)
        return np.minimum.reduceat(self.view.paths.distance[path], groups(row)[0])

    @cached_property
    def shortest(self) -> Floats:
        """The `reach` of every link."""
        return self.reach(np.arange(len(self)))

    def describe(self, storey: PathLosses, link: Ints, emission: Emission) -> dict[Field, Floats]:
        """The angle of some links, and what their kind of source says of its nearest point."""
        measures = {}
        if self._extended:
            measures[outputs.ANGLE] = (
                180 * self.by_link(self.by_piece(storey.weight) * storey.scale)[link]
            )
        if emission.at_nearest is not None:
            wanted, back = np.unique(link, return_inverse=True)
            row, path = self.paths_of(wanted)
            nearest = least(self.view.paths.distance[path] + 1e6 * (storey.weight[path] == 0), row)
            path = path[nearest][back].reshape(link.shape)
            piece = self.view.piece[path]
            loss = storey.air[piece] - level(storey.arriving_weight()[path] / storey.weight[path])
            measures |= emission.at_nearest(
                self.view.part[piece], storey.distance[piece], storey.rise[piece], loss
            )
        return measures

    def sectors(self, storey: PathLosses, link: Ints) -> dict[Field, Floats]:
        """How the view of some links lies in plan, and how much of it is screened."""
        wanted, back = np.unique(link, return_inverse=True)
        row, path = self.paths_of(wanted)
        paths, first = self.view.paths, groups(row)[0]
        facing = paths.bearing[path[least(paths.distance[path], row)]]
        turn = np.degrees((paths.bearing[path] - facing[row] + math.pi) % math.tau - math.pi)
        measures = [(90 - np.degrees(facing)) % 360]
        if self._extended:
            screened = storey.barred[path] > (0 if storey.ground is None else storey.ground[path])
            angle = 180 * storey.weight[path] * storey.scale[self.view.piece[path]] * screened
            hidden, passed = (
                sums(row, v, len(wanted)) for v in (angle, angle * gain(-storey.barred[path]))
            )
            measures += [
                np.maximum.reduceat(turn, first),
                -np.minimum.reduceat(turn, first),
                hidden,
                level(hidden) - level(passed),
            ]
        return {field: values[back] for field, values in zip(outputs.VIEW_FIELDS, measures)}

    def echoes(
        self, storey: PathLosses, link: Ints, law: Spreading, wanted: bool
    ) -> dict[Field, Floats]:
        """The strongest reflected path of some links, if façades are ``wanted``."""
        found = dict.fromkeys(outputs.ECHO_FIELDS if wanted else (), np.full(len(self), np.nan))
        for links, losses in zip(self.indirect, storey.indirect):
            found |= links.strongest(losses, law)
        return {field: values[link] for field, values in found.items()}

    def stages(self, storey: PathLosses, law: Spreading) -> dict[Field, Floats]:
        """The transfer of each link as it stands after each term, in the terms' order."""
        share = self.by_piece(storey.weight) * storey.scale
        angle = np.maximum(self.by_link(share), math.ulp(0)) if self._extended else 1.0
        stages, fading = {}, np.zeros_like(share)
        for field, term in law(self.view.part, storey.distance, storey.rise).items():
            fading = fading + term
            stages[field] = self.by_link(share * gain(fading)) / angle
        if self._extended:
            stages[outputs.C_ANGLE] = self.by_link(share * gain(fading))
        scale = storey.scale * gain(fading - storey.air)
        leafy = storey.weight if storey.foliage is None else storey.weight * gain(-storey.foliage)
        weights = {
            outputs.C_AIR: storey.weight,
            outputs.C_FOLIAGE: leafy,
            outputs.C_GROUND: leafy if storey.ground is None else leafy * gain(-storey.ground),
            outputs.C_SCREEN: leafy * gain(-storey.barred),
        }
        stages |= {f: self.by_link(self.by_piece(w) * scale) for f, w in weights.items()}
        return stages | {outputs.C_REFLECT: self.transfer(storey, [law])[0]}
