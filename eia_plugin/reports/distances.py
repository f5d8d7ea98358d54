"""Compliance distances, where a limit that is never reached lies infinitely far."""

from __future__ import annotations

import numpy as np

from ..geometry.arrays import Floats
from ..schema.fields import outputs
from ..schema.fields.maps import BEYOND_FLAGS
from ..schema.fields.plant import COMPLIES_FROM
from .results import ResultLayer


def compliance_distances(layer: ResultLayer, period: int) -> Floats:
    """Each row's metres; infinite where the limit is not reached, and NaN in a silent period."""
    flags = [set(own.split(",")) for own in layer.texts(outputs.FLAGS)]
    # The period is named only where the other is silent, and so has no distance either.
    beyond = [BEYOND_FLAGS[period] in own or own == {"beyond"} for own in flags]
    distance = layer.numbers(COMPLIES_FROM[period])
    return np.where(np.isnan(distance) & np.array(beyond, dtype=bool), np.inf, distance)


def farthest(layer: ResultLayer) -> Floats:
    """Each row's greater distance, of the day's and the night's."""
    return np.asarray(np.fmax(compliance_distances(layer, 0), compliance_distances(layer, 1)))
