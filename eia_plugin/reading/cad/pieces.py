"""Figures as columns, so that all the copies of a block are placed at once."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, fields, replace

import numpy as np
import shapely
from numpy.typing import NDArray

from ...geometry.arrays import Floats, Ints, Shapes, ranges
from .figures import Form

Words = NDArray[np.object_]
#: The fewest vertices of each form that has any.
_FEWEST = np.array([1, 2, 4, 4, 2, 2, 0, 0, 0])
#: No coordinate is larger, even in millimetres with a zone prefix.
_FARTHEST = 1e12


@dataclass(frozen=True)
class Pieces:
    """Arrays are (piece), but for the vertices of all of them in turn."""

    form: Ints
    count: Ints
    layer: Words
    handle: Words
    #: A text's words; of anything else, its kind of entity or the file that is missing.
    text: Words
    #: The layer, or the other cause, that hides it; empty if nothing does.
    hidden: Words
    #: (vertex, xyz)
    xyz: Floats

    def __len__(self) -> int:
        return len(self.form)

    def take(self, rows: Ints) -> Pieces:
        """Some of them, in any order and any number of times."""
        _, vertices = ranges((np.cumsum(self.count) - self.count)[rows], self.count[rows])
        columns = (getattr(self, own.name)[rows] for own in fields(self)[:-1])
        return Pieces(*columns, self.xyz[vertices])  # type: ignore[call-arg]

    def placed(self, matrices: Floats) -> Pieces:
        """A copy of all of them for each of the matrices (copy, 3, 4)."""
        xyz = np.einsum("cij,vj->cvi", matrices[:, :, :3], self.xyz) + matrices[:, None, :, 3]
        columns = (np.tile(getattr(self, own.name), len(matrices)) for own in fields(self)[:-1])
        return Pieces(*columns, xyz.reshape(-1, 3))  # type: ignore[call-arg]

    def checked(self) -> Pieces:
        """Those with too few vertices become points, and those that are nowhere count as unread."""
        owner, _ = ranges(0, self.count)
        is_nowhere = ~(np.abs(self.xyz) < _FARTHEST).all(axis=1)
        is_faulty = np.bincount(owner[is_nowhere], minlength=len(self)) > 0
        is_faulty |= (self.count == 0) & (self.form < Form.ANNOTATION)
        is_short = ~is_faulty & (self.count < _FEWEST[self.form])
        form = np.where(is_short, np.minimum(self.count, 2) - 1, self.form)
        form = np.where(is_faulty, Form.UNREAD, form)
        # A hole needs its area.
        last = np.maximum.accumulate(np.where(form != Form.HOLE, np.arange(len(form)), 0))
        form[(form == Form.HOLE) & (form[last] != Form.AREA)] = Form.AREA
        count = np.where(is_faulty, 0, self.count)
        return replace(self, form=form, count=count, xyz=self.xyz[~is_faulty[owner]])

    def shapes(self) -> Shapes:
        """Each one's geometry. A text is a point; a hole, and what has no vertices, has None."""
        made = np.full(len(self), None, dtype=object)
        is_point = (self.form == Form.POINT) | self.is_text
        made[is_point] = shapely.points(self.xyz[(np.cumsum(self.count) - self.count)[is_point]])
        is_ring = (self.form == Form.AREA) | (self.form == Form.HOLE)
        for own, make in (
            (self.form == Form.LINE, shapely.linestrings),
            (is_ring, shapely.linearrings),
        ):
            if own.any():
                owner, _ = ranges(0, self.count[own])
                made[own] = make(self.xyz[np.repeat(own, self.count)], indices=owner)
        if is_ring.any():
            is_area = self.form == Form.AREA
            areas = shapely.polygons(made[is_ring], indices=np.cumsum(is_area[is_ring]) - 1)
            made[is_ring], made[is_area] = None, areas
        return made

    @property
    def is_text(self) -> NDArray[np.bool_]:
        return np.asarray((self.form == Form.TEXT) | (self.form == Form.FORMATTED_TEXT))

    def writing(self) -> Floats:
        """(piece, xy): the direction of each text, as long as its letters are high; else 0."""
        first, found = (np.cumsum(self.count) - self.count)[self.is_text], np.zeros((len(self), 2))
        found[self.is_text] = self.xyz[first + 1, :2] - self.xyz[first, :2]
        return found


def joined(parts: Sequence[Pieces]) -> Pieces:
    """Several, one after another."""
    return Pieces(
        *(np.concatenate([getattr(p, own.name) for p in parts]) for own in fields(Pieces))
    )
