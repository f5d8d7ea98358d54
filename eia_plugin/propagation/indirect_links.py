"""Summing the routes that are not direct, for the links of the direct view.

    (path) --by_piece--> (piece) --by_link--> (link)

Paths are in order of piece. Pieces are in no order.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ..geometry.arrays import Floats, Ints, changes, least, pair_key, sums, wrapped
from ..geometry.rays.paths import FoldedPaths
from ..methods.decibels import gain
from ..schema.field import Field
from ..schema.fields import outputs
from .emission import Spreading
from .view import PathLosses, Routes


def factors(routes: Routes, losses: PathLosses, laws: Sequence[Spreading]) -> list[Floats]:
    """For each law: what turns each piece's weight into a share of its source's power."""
    terms = (law(routes.part, losses.distance, losses.rise).values() for law in laws)
    return [losses.scale * gain(sum(fading, -losses.air)) for fading in terms]


class IndirectLinks:
    def __init__(self, routes: Routes, keys: Ints, sources: int) -> None:
        """``keys`` pair the links' positions with their sources, of which there are ``sources``."""
        self.view, self._count = routes, len(keys)
        own = pair_key(routes.position, sources, routes.source)
        link = np.minimum(np.searchsorted(keys, own), len(keys) - 1)
        # Rounding may put an image within the search radius, and its source outside.
        self.of_piece = np.where((keys[link] == own) & (routes.source < sources), link, len(keys))
        self._first_path = np.flatnonzero(changes(routes.piece))

    def by_piece(self, of_path: Floats) -> Floats:
        return np.add.reduceat(of_path, self._first_path)

    def by_link(self, of_piece: Floats) -> Floats:
        return sums(self.of_piece, of_piece, self._count + 1)[:-1]

    def strongest(self, losses: PathLosses, law: Spreading) -> dict[Field, Floats]:
        """(link): the way by the wall that reflects the most, through the middle of its sound."""
        paths, columns = (
            self.view.paths,
            np.full((len(outputs.ECHO_FIELDS), self._count + 1), np.nan),
        )
        if not isinstance(paths, FoldedPaths):
            return {}
        piece = self.view.piece
        energy = losses.arriving_weight() * factors(self.view, losses, [law])[0][piece]
        path = np.flatnonzero(energy > 0)
        link, beam = self.of_piece[piece[path]], paths.onward.position[path]
        keys, pair = np.unique(pair_key(link, beam.max(initial=0) + 1, beam), return_inverse=True)
        total = sums(pair, energy[path], len(keys))
        turn = wrapped(paths.bearing[path] - paths.bearing[path[least(-energy[path], pair)]][pair])
        middle = sums(pair, turn * energy[path], len(keys)) / total
        # Among the wall's louder paths, the one nearest that middle.
        faint = (
            losses.barred[path]
            > (sums(pair, losses.barred[path] * energy[path], 0) / total)[pair] + 1
        )
        best = least(np.abs(turn - middle[pair]) + 4 * faint, pair)
        best = best[least(-total, link[best])]
        path, link = path[best], link[best]
        columns[:, link] = [
            (90 - np.degrees(paths.bearing[path])) % 360,
            paths.fold[path],
            (90 - np.degrees(paths.onward.bearing[path])) % 360,
            paths.distance[path] - paths.fold[path],
            losses.barred[path],
            100 * total[pair[best]] / sums(self.of_piece[piece], energy, 0)[link],
        ]
        return dict(zip(outputs.ECHO_FIELDS, columns[:, :-1]))
