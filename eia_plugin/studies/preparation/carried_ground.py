"""The ground along prepared lines. Their fields hold only heights above it, so their record keeps it."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from ...reading.route.courses import Course
from ...schema.field import Field
from ...schema.fields import inputs
from ...schema.fields.route import DESIGN, GROUND
from ...schema.parsing.values import as_text
from ...schema.records import Record, Table

_KEY = "ground"


def stretch_key(record: Record) -> str:
    """What tells a prepared stretch from the others, in whatever order or CRS they are read."""
    name = as_text(record.values.get(inputs.ID, ""))
    return f"{name}@{record.values.get(inputs.CHAIN0, 0.0):.2f}"


def ground_to_carry(
    stretches: Iterable[tuple[Record, Mapping[Field, Course]]],
) -> dict[str, Any] | None:
    """For `Result.attached`: the altitude in metres at each stretch's ends, where a profile has it."""
    found = {}
    for record, courses in stretches:
        if GROUND in courses or (DESIGN in courses and inputs.ELEV in courses):
            ends = record.values.get(inputs.CHAIN0, 0.0) + np.array([0.0, record.shape.length])
            at = {field: course.at(ends) for field, course in courses.items()}
            ground = at[GROUND] if GROUND in at else at[DESIGN] - at[inputs.ELEV]
            found[stretch_key(record)] = ground.round(2).tolist()
    return {_KEY: found} if found else None


def carried_ground(table: Table) -> Mapping[str, Sequence[float]]:
    """What `ground_to_carry` gave a layer, by `stretch_key`; nothing for any other layer."""
    return dict((table.provenance or {}).get("attached", {}).get(_KEY, {}))
