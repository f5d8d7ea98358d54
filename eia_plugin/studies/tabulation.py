"""Results that are built a row at a time."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np

from ..schema.field import Field, Kind
from ..schema.result import Columns, objects

Row = dict[Field, Any]


def columns_of(rows: Sequence[Row], fields: Iterable[Field]) -> Columns:
    """A field that a row lacks is empty there."""
    return {
        field: np.array([row.get(field) for row in rows], dtype=float)
        if field.kind is Kind.NUMBER
        else objects(row.get(field) for row in rows)
        for field in fields
    }


def flags_of(flags: Mapping[str, object]) -> str:
    return ",".join(name for name, raised in flags.items() if raised)
