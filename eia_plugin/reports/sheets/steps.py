"""The lines of a calculation, and their table."""

from __future__ import annotations

import math
from collections.abc import Iterable, Sequence
from dataclasses import dataclass

import numpy as np

from ...geometry.arrays import Floats
from ...schema.field import Field
from ...schema.fields import inputs
from ...schema.text import tr
from ..document import Cell, Column, Number, Table
from ..results import ResultLayer
from ..subject import Context
from ..targets import groups

NAN = math.nan


@dataclass(frozen=True)
class Step:
    name: str
    formula: str
    #: The formula with its numbers, as it is keyed into a calculator; empty if it has none.
    numbers: str = ""
    #: What those numbers give.
    by_hand: float = NAN
    #: The term that the run used. A step with none is a value on the way to a term.
    used: float = NAN
    standard: str = ""
    decimals: int = 2


@dataclass(frozen=True)
class Row:
    """One row of a result."""

    layer: ResultLayer
    index: int

    def __getitem__(self, field: Field | str) -> float:
        return float(self.layer.numbers(field)[self.index])

    def has(self, field: Field | str) -> bool:
        return not math.isnan(self[field])

    def text(self, field: Field | str) -> str:
        return str(self.layer.texts(field)[self.index])


def n(value: float, decimals: int = 2) -> str:
    """A number for a formula: with four figures at least, and in brackets if it is negative."""
    if 1e-6 < abs(value) < 10:
        decimals = max(decimals, min(3 - math.floor(math.log10(abs(value))), 6))
    text = f"{abs(value):.{decimals}f}"
    text = text.rstrip("0").rstrip(".") if "." in text else text
    return f"(−{text})" if value < 0 and text != "0" else text


def added(values: Iterable[float]) -> str:
    """A sum of levels, as it is written."""
    text = " ".join(f"{'−' if v < 0 else '+'} {abs(v):.2f}" for v in values if round(v, 2))
    return text.removeprefix("+ ") or "0"


def energy_sum(levels: Sequence[float]) -> tuple[str, float]:
    numbers = " + ".join(f"10^(0.1×{n(level)})" for level in levels)
    return f"10 lg({numbers})", 10 * math.log10(sum(10 ** (level / 10) for level in levels))


def given(name: str, formula: str, value: float, standard: str = "") -> Step:
    """A term that is an input, or is read from a table."""
    return Step(name, formula, n(value).strip("()"), value, value, standard)


def total(name: str, formula: str, steps: Sequence[Step], level: float) -> Step:
    terms = [step.used for step in steps if not math.isnan(step.used)]
    return Step(name, formula, added(terms), sum(terms), level)


def steps_table(title: str, steps: Sequence[Step], notes: Sequence[str] = ()) -> Table:
    """The column of differences is left out where there are none."""
    differs = any(abs(step.used - step.by_hand) >= 0.005 for step in steps)
    rows: list[list[Cell]] = []
    for step in steps:
        by_hand, used = round(step.by_hand, step.decimals), round(step.used, 2)
        values: list[Cell] = [Number(by_hand, step.decimals)]
        if differs:
            values += ["", ""] if math.isnan(used) else [used - by_hand, used]
        elif math.isnan(by_hand):
            values = [used]
        rows.append([step.name, step.formula, step.numbers or None, *values, step.standard])
    values_headings = (
        (tr("By formula"), tr("Difference"), tr("As summed")) if differs else (tr("Result"),)
    )
    columns = [
        Column(tr("Term")),
        Column(tr("Formula"), prose=True),
        Column(tr("With the numbers"), prose=True),
        *(Column(heading, 2) for heading in values_headings),
        Column(tr("Standard")),
    ]
    return Table(title, columns, rows, notes)


def chosen_rows(layer: ResultLayer, context: Context, excess: Floats) -> list[int]:
    """The worst row of each receptor, building or group that is asked for; else of the layer."""
    if not context.sheets:
        return [] if np.isnan(excess).all() else [groups.worst(np.arange(len(layer)), excess)]
    keys = (
        layer.texts(inputs.RECEPTOR),
        layer.texts(inputs.BUILDING),
        groups.group_names(layer, context),
    )
    chosen = []
    for name in context.sheets:
        rows = next((r for key in keys if len(r := np.flatnonzero(key == name))), None)
        if rows is not None and not np.isnan(excess[rows]).all():
            context.found.add(name)
            chosen.append(groups.worst(rows, excess))
    return list(dict.fromkeys(chosen))
