"""The stages of construction, and which sources run in each."""

from __future__ import annotations

from collections.abc import Iterable

from ..schema.fields.inputs import BASE
from ..schema.fields.plant import STAGE
from ..schema.records import Record


def stages(sources: Iterable[Record], scenario: str = BASE) -> dict[str, list[bool]]:
    """For each stage of a scenario, by the name that results give it: which sources run."""
    given = [source[STAGE] for source in sources]
    names = list(dict.fromkeys(stage for stage in given if stage is not None))
    if not names:
        return {scenario: [True] * len(given)}
    return {
        (name if scenario == BASE else f"{scenario} / {name}"): [
            stage in (name, None) for stage in given
        ]
        for name in names
    }
