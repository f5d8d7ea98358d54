"""What decides how a receptor is judged besides its zone, as an earlier result carries it.

A result says it in its flags and limits. So a later run on that result needs neither the boundary
nor the targets again.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, fields
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ..geometry.arrays import Bools, Floats, Ints
from ..schema.field import Field
from ..schema.fields import inputs, outputs
from ..schema.fields.targets import TARGET
from ..schema.parsing.values import as_text
from ..schema.records import Table
from ..schema.result import objects
from .uses import SCHOOLS_AND_HOSPITALS

#: The parameter of the noise tools that holds schools to their limit. Release 0.2 had none.
SCHOOL_SWITCH = "HOLD_SCHOOLS"


@dataclass(frozen=True)
class Standing:
    """Arrays have the receptors on their last axis."""

    day_only: Bools
    school_or_hospital: Bools
    heritage: Bools
    boundary: Bools
    #: The zone class, or None, and the noise limits (period, receptor) that it was judged by.
    zone: NDArray[np.object_]
    limits: Floats

    @classmethod
    def blank(cls, count: int) -> Standing:
        """That of receptors of which no run has said anything."""
        no = np.zeros(count, dtype=bool)
        return cls(no, no, no, no, np.full(count, None), np.full((2, count), np.nan))

    def take(self, rows: Ints) -> Standing:
        """That of some of the receptors; row -1 is one of which nothing is known."""
        blank = Standing.blank(1)
        pairs = ((getattr(self, f.name), getattr(blank, f.name)) for f in fields(self))
        return Standing(*(np.concatenate(pair, axis=-1)[..., rows] for pair in pairs))


def carried_by(table: Table) -> Standing:
    """The standing of each of a layer's rows; blank, if the layer is no result."""
    names = {heading.lower() for heading in table.headings}
    if outputs.FLAGS.name not in names or not names & {inputs.RECEPTOR.name, inputs.BUILDING.name}:
        return Standing.blank(len(table.rows))
    flags = [text.split(",") for text in _texts(table, outputs.FLAGS)]

    def flagged(flag: str) -> Bools:
        return np.array([flag in own for own in flags], dtype=bool)

    limits = np.array([list(map(_number, _texts(table, field))) for field in outputs.LIMIT])
    zone = objects(
        word if word in inputs.ZONE.choices else None for word in _texts(table, inputs.ZONE)
    )
    judged = np.isfinite(limits).all(axis=0) & zone.astype(bool)
    return Standing(
        flagged("day_only"),
        flagged("school_or_hospital") | _schools_of_old(table),
        flagged("heritage"),
        (flagged("boundary") | (judged.all() and _is_old_boundary(table))) & judged,
        zone,
        limits,
    )


def _texts(table: Table, field: Field) -> list[str]:
    names = [heading.lower() for heading in table.headings]
    if field.name not in names:
        return [""] * len(table.rows)
    return ["" if cell is None else as_text(cell) for cell in table.column(names.index(field.name))]


def _number(text: str) -> float:
    try:
        return float(text)
    except ValueError:
        return np.nan


def _schools_of_old(table: Table) -> Bools:
    """The rows at schools and hospitals, by the record of a run of release 0.2."""
    record: Any = table.provenance or {}
    facts = (record.get("attached") or {}).get("targets") or {}
    knew = any(name.startswith(SCHOOL_SWITCH) for name in record.get("settings") or {})
    names = {
        name
        for name, own in facts.items()
        if own["use"] in SCHOOLS_AND_HOSPITALS and not own["households"] and not knew
    }
    return np.array([name in names for name in _texts(table, TARGET)], dtype=bool)


def _is_old_boundary(table: Table) -> bool:
    """Whether these are a boundary's points from release 0.1 or 0.2, which had no flag for them."""
    if table.provenance:
        return table.provenance.get("kind") == "boundary"
    # With no record: pointnoise's rows, at no building, numbered along the features that they share.
    if any(_texts(table, inputs.BUILDING)) or any(_texts(table, outputs.CHAINAGE)):
        return False
    names = _texts(table, inputs.RECEPTOR)
    return (
        len(set(names)) >= 4
        and all(re.fullmatch(".+-[0-9]+", name) for name in names)
        and not set(names) & set(_texts(table, inputs.ID))
        and len(set(_texts(table, inputs.HEIGHT))) == 1
    )
