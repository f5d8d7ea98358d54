"""What decides how a receptor is judged besides its zone, as an earlier result carries it.

A result says it in its flags and limits. So a later run on that result needs neither the boundary
nor the targets again.
"""

from __future__ import annotations

import re
from dataclasses import dataclass, fields
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from ..geometry.arrays import Bools, Floats, Ints
from ..schema.field import Field
from ..schema.fields import inputs, outputs
from ..schema.fields.targets import TARGET
from ..schema.parsing.values import as_text
from ..schema.records import Table
from ..schema.result import objects
from .uses import SCHOOLS_AND_HOSPITALS, use_by_name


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
    #: The zone class that its target was given, or None.
    target_zone: NDArray[np.object_]

    @classmethod
    def blank(cls, count: int) -> Standing:
        """That of receptors of which no run has said anything."""
        no, none = np.zeros(count, dtype=bool), np.full(count, None)
        return cls(no, no, no, no, none, np.full((2, count), np.nan), none)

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
    targets, facts = _texts(table, TARGET), recorded_targets(table).get("targets", {})
    schools, homes = _uses_of_old(table)
    return Standing(
        flagged("day_only") & ~np.isin(targets, homes),
        flagged("school_or_hospital") | np.isin(targets, schools),
        flagged("heritage"),
        (flagged("boundary") | (judged.all() and _is_old_boundary(table))) & judged,
        zone,
        limits,
        objects(facts.get(name, {}).get("zone") for name in targets),
    )


def recorded_targets(table: Table) -> dict[str, Any]:
    """What the record of an earlier result says of its targets, and of what lies in none."""
    attached = (table.provenance or {}).get("attached") or {}
    return {key: attached[key] for key in ("targets", "unassessed", "strays") if key in attached}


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


def _uses_of_old(table: Table) -> tuple[list[str], list[str]]:
    """In a result of release 0.2: the schools and hospitals, and the estates that it took for schools."""
    schools, homes = list[str](), list[str]()
    for name, facts in recorded_targets(table).get("targets", {}).items():
        # Later releases record the zone, and say the rest in their flags.
        if "zone" not in facts and facts["use"] in SCHOOLS_AND_HOSPITALS:
            is_estate = facts["households"] and use_by_name(name) == "residential"
            (homes if is_estate else schools).append(name)
    return schools, homes


def _is_old_boundary(table: Table) -> bool:
    """Whether these are a boundary's points from release 0.1 or 0.2, which had no flag for them."""
    if table.provenance:
        return table.provenance.get("kind") == "boundary"
    # With no record: pointnoise's rows at no building, numbered in even steps along a line.
    if any(_texts(table, inputs.BUILDING)) or any(_texts(table, outputs.CHAINAGE)):
        return False
    points = dict(zip(_texts(table, inputs.RECEPTOR), table.shapes or ()))
    if len(points) < 4 or points.keys() & set(_texts(table, inputs.ID)):
        return False
    xy = shapely.get_coordinates(objects(points.values()))
    steps = np.hypot(*np.diff(xy, axis=0).T)
    return (
        all(re.fullmatch(".+-[0-9]+", name) for name in points)
        and len(steps) == len(points) - 1
        and bool(np.mean(np.isclose(steps, np.median(steps), rtol=0.3)) > 0.6)
        and bool(np.median(steps) > 0)
    )
