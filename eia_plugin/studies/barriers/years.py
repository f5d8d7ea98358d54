"""Judging a design in every forecast year.

A *case* is a period of a year: case 2·year is the day, and 2·year + 1 the night. Year 0 is the one
that the design is named for, so the first two cases are its day and its night.
"""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...geometry.arrays import Bools, Floats, Ints
from ...methods import windows
from ...schema.field import Field
from ...schema.fields import inputs, outputs
from ...schema.result import Result
from .rules import WindowRules


def in_years(points: Result, years: Sequence[str]) -> Result:
    """The rows of these scenarios, one scenario after another in this order."""
    names = points.columns[inputs.SCENARIO]
    return _taken(points, np.concatenate([np.flatnonzero(names == year) for year in years]))


def each_in_its_year(points: Result, year: Ints) -> Result:
    """One row for each receptor, from a result with one for each year and receptor."""
    return _taken(points, year * len(year) + np.arange(len(year)))


def _taken(points: Result, rows: Ints) -> Result:
    return replace(
        points,
        columns={field: column[rows] for field, column in points.columns.items()},
        rows=None if points.rows is None else points.rows[rows],
        xy=None if points.xy is None else points.xy[rows],
    )


def by_case(points: Result, pair: Sequence[Field], years: int) -> Floats:
    """(case, receptor): a field by day and by night, from a result with so many years."""
    day, night = (points.columns[field].reshape(years, -1) for field in pair)
    return np.stack([day, night], axis=1).reshape(2 * years, -1)


def by_year(cases: Floats) -> Floats:
    """(year, period, ...) from (case, ...)."""
    return cases.reshape(len(cases) // 2, 2, *cases.shape[1:])


def worst_year(excess: Floats) -> tuple[Ints, Bools]:
    """For each receptor: the year of its greatest excess (case, receptor), and whether it exceeds."""
    worst = np.nan_to_num(by_year(excess), nan=-np.inf).max(axis=1)
    return worst.argmax(axis=0), worst.max(axis=0) > 0


def years_to_show(before: Result, after: Result, years: int) -> Ints:
    """For each receptor: the year in which it exceeds most after; else before; else year 0."""
    (was, failed), (now, fails) = (
        worst_year(by_case(points, outputs.EXCEEDANCE, years)) for points in (before, after)
    )
    return np.asarray(np.select([fails, failed], [now, was], 0))


def insulation_needed(total: Floats, limit: Floats, zone: np.ndarray, rules: WindowRules) -> Floats:
    """What a window must take in dB to serve in every year; NaN where no limit is exceeded.

    The levels are (case, receptor), and ``zone`` is (year, receptor).
    """
    each = zip(by_year(total), by_year(limit), zone)
    needed = [windows.insulation(*year, rules.relaxed) for year in each]
    return np.asarray(np.fmax.reduce(needed) + rules.margin)
