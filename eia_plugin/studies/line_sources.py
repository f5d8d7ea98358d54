"""Roads or tracks in the scenarios that share their shapes, ready for the engine."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Hashable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..geometry.alignment import Alignment
from ..geometry.arrays import Bools, Floats, Shapes
from ..schema.field import Field
from ..schema.log import Progress
from .engine.emission import Emission
from .engine.levels import Prediction, predict
from .engine.lines import LineModel


@dataclass
class LineSources:
    """A `noise.SourceGroup`."""

    model: LineModel
    emission: Emission
    scenarios: Sequence[str]
    ids: NDArray[np.object_]
    known: Bools
    trunk: Bools
    flags: Mapping[str, Bools]
    facts: Mapping[Field, NDArray[Any]]

    @property
    def alignment(self) -> Alignment:
        return self.model.alignment

    @property
    def shapes(self) -> Shapes:
        return self.alignment.shapes

    def predict(self, xy: Floats, height: Floats, listed: int, progress: Progress) -> Prediction:
        return predict(self.model, self.emission, xy, height, listed, progress)


def alike(shapes: Mapping[str, Hashable]) -> list[list[str]]:
    """The scenarios, gathered by equal shapes."""
    gathered = defaultdict(list)
    for name, shape in shapes.items():
        gathered[shape].append(name)
    return list(gathered.values())
