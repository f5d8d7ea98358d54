"""Notes that say what the flags on a layer's rows mean."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping

from ..schema.fields import outputs
from ..schema.text import tr
from .results import ResultLayer


def flag_notes(layer: ResultLayer, meanings: Mapping[str, str]) -> list[str]:
    counts = Counter(flag for flags in layer.texts(outputs.FLAGS) for flag in flags.split(","))
    text = tr("{meaning} ({count} of the {total} rows of the result).")
    return [
        text.format(meaning=tr(meaning), count=counts[flag], total=len(layer))
        for flag, meaning in meanings.items()
        if counts[flag]
    ]
