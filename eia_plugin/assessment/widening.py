"""Widening the corridor to where the contribution meets the limit."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from ..reports.distances import farthest
from ..reports.results import ResultLayer
from ..schema.fields import inputs
from ..schema.fields.maps import SECTION
from ..schema.records import Table
from ..schema.text import tr

#: Metres to which a width is rounded up.
_STEP = 10


@dataclass(frozen=True)
class Widening:
    """In metres each side of the centreline."""

    narrow: float
    wide: float
    sections: Sequence[str]
    #: The limit is met within the radius of calculation.
    reached: bool

    def as_record(self) -> dict[str, Any]:
        return {
            "from": self.narrow,
            "to": self.wide,
            "sections": list(self.sections),
            "reached": self.reached,
        }

    def sentence(self) -> str:
        text = (
            tr(
                "The corridor is widened from {narrow:g} to {wide:g} m, where {sections} meet the limit."
            )
            if self.reached
            else tr(
                "The corridor is widened from {narrow:g} m to the radius of calculation, {wide:g} m. "
                "In the open, the limit is not met even there. It is needed beside {sections}."
            )
        )
        return text.format(narrow=self.narrow, wide=self.wide, sections=", ".join(self.sections))


def widening(
    distances: Sequence[Table], zone: str, corridor: float, radius: float
) -> Widening | None:
    """By the typical sections of any forecast year, for a zone class. None if none is needed."""
    needed: dict[str, float] = {}
    for layer in map(ResultLayer, distances):
        today = np.array([bool(inputs.TODAY.search(n)) for n in layer.texts(inputs.SCENARIO)], bool)
        reach = farthest(layer)
        wanted = (layer.texts(inputs.ZONE) == zone) & (~today | today.all()) & (reach > corridor)
        for section, far in zip(layer.texts(SECTION)[wanted], reach[wanted].tolist()):
            needed[section] = max(far, needed.get(section, 0.0))
    if not needed or radius <= corridor:
        return None
    widest = max(needed.values())
    wide = min(math.ceil(min(widest, radius) / _STEP) * _STEP, radius)
    return Widening(corridor, wide, list(needed), widest <= radius)
