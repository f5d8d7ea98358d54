"""Notes that say what the flags on a layer's rows mean."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping

import numpy as np

from ..geometry.arrays import Bools
from ..schema.fields import outputs
from ..schema.text import tr
from .results import ResultLayer


def flagged(layer: ResultLayer, flag: str) -> Bools:
    """For each row, whether it has this flag."""
    return np.array([flag in text.split(",") for text in layer.texts(outputs.FLAGS)], dtype=bool)


def flag_notes(layer: ResultLayer, meanings: Mapping[str, str]) -> list[str]:
    counts = Counter(flag for flags in layer.texts(outputs.FLAGS) for flag in flags.split(","))
    text = tr("{meaning} ({count} of the {total} rows of the result).")
    return [
        text.format(meaning=tr(meaning), count=counts[flag], total=len(layer))
        for flag, meaning in meanings.items()
        if counts[flag]
    ]
