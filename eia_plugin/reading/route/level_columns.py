"""What a profile's levels are: at stakes or at grade points; altitudes, heights or depths."""

from __future__ import annotations

import math
import re
from collections.abc import Sequence
from contextlib import suppress
from dataclasses import replace

import numpy as np

from ...geometry.arrays import Floats
from ...geometry.route.vertical_curves import gradient_changes
from ...schema.field import Field
from ...schema.fields import alignments, inputs, route
from ...schema.fields.alignments import VERTICAL_RADIUS
from ...schema.fields.tracks import CHAIN_FROM, CHAIN_TO, RADIUS
from ...schema.guessing.questions import Question, Sign
from ...schema.log import InputError, Log
from ...schema.parsing.coordinates import COORDINATE_FIELDS
from ...schema.parsing.headings import split_heading
from ...schema.parsing.values import UnreadableError, folded, is_blank, read_value
from ...schema.table import Table, name_in
from ...schema.text import later, tr
from .designs.cells import account_for, columns_of, lengths_in, numbers_columns

PROFILE_ROWS = Question(
    "profile_rows",
    later("What the rows of a profile are"),
    {"stakes": later("Stakes on the surface"), "grades": later("Grade points, which curves round")},
)
LEVEL_COLUMN = Question(
    "level_column",
    later("What a column of levels holds"),
    {
        "design": route.DESIGN.label,
        "ground": route.GROUND.label,
        "elev": inputs.ELEV.label,
        "depth": route.DEPTH.label,
        "unused": later("Not used"),
    },
)
DEPTH_SIGN = Question(
    "depth_sign",
    later("Which depths are below the ground"),
    {
        "positive": later("The positive ones"),
        "negative": later("The negative ones"),
        "all": later("All"),
    },
)
_RADII = (VERTICAL_RADIUS, alignments.CURVE_RADIUS)
#: What a grade point's row prints of its curve.
_PRINTED = (alignments.TANGENTS, alignments.CURVE_LENGTH, alignments.EXTERNAL)
#: What a table of grade points has besides, for its curves and for the gradients between them.
_BESIDE = (CHAIN_FROM, CHAIN_TO, inputs.GRADIENT)
_LEVELS = (*route.LEVEL_FIELDS, inputs.ELEV, alignments.SOME_LEVEL)
_FIELDS = (route.STAKE, *_LEVELS, *_RADII, *_PRINTED, *_BESIDE, *COORDINATE_FIELDS)
_VERTICAL = re.compile("竖曲线|变坡点|vertical.curve|pvi")
#: Few lines lie further from the ground, in metres, along most of their length.
_USUAL_HEIGHT = 30.0
#: What rounding may leave between two grade points: metres of altitude, and a gradient.
_ROUNDED_RISE, _ROUNDED_GRADIENT = 0.1, 0.0005
_ANY_NUMBER = Field("number", inputs.GRADIENT.label, inputs.GRADIENT.unit, least=-math.inf)
_Columns = dict[Field, list[int]]


def with_plain_levels(table: Table, fields: Sequence[Field], log: Log) -> Table:
    """A profile whose levels have their fields' names, and whose curves have only their radii."""
    columns = columns_of(table, _FIELDS)
    if route.STAKE not in columns:
        return table
    if table.rows and numbers_columns(table.rows[0]):
        table = table.take(range(1, len(table.rows)))
    about = folded(" ".join([*table.headings, *table.notes[:1], name_in(table.title)]))
    word = _VERTICAL.search(about)
    table = _with_named_levels(table, columns, about, log)
    columns = columns_of(table, _FIELDS)
    easting, northing = (columns.get(axis) for axis in COORDINATE_FIELDS[2:])
    if easting and not northing:
        columns[alignments.EXTERNAL] = easting
    if VERTICAL_RADIUS.name in table.headings:
        return table
    if route.DESIGN not in columns:
        return _without(table, columns.get(VERTICAL_RADIUS, ()))
    has_printed = any(own in columns for own in _PRINTED)
    # A track's radius is that of its plan.
    has_radius = alignments.CURVE_RADIUS in columns and RADIUS not in fields
    if (
        word
        or has_radius
        or VERTICAL_RADIUS in columns
        or (has_printed and any(own in columns for own in _RADII))
    ):
        return _with_radii(table, columns, word[0] if word else "", log)
    return table


def _numbers(table: Table, index: int, field: Field) -> Floats:
    """A column's values; NaN where it has none, or one that is refused later."""
    found = np.full(len(table.rows), math.nan)
    cells = table.column(index)
    cells = route.STAKE.settle(cells, lambda _: None) if field is route.STAKE else cells
    for n, cell in enumerate(cells):
        with suppress(UnreadableError):
            if (value := read_value(cell, field, lambda _: None)) is not None:
                found[n] = value[0] if field is route.STAKE else value
    return found


def _middle(table: Table, index: int) -> float:
    values = _numbers(
        table.take(range(len(table.rows))[:: len(table.rows) // 200 + 1]),
        index,
        alignments.SOME_LEVEL,
    )
    return float(np.median(values[~np.isnan(values)])) if not np.isnan(values).all() else math.nan


def _with_named_levels(table: Table, columns: _Columns, about: str, log: Log) -> Table:
    """高程 alone may be the design's or the ground's, and 轨面高度 may be an altitude."""
    ground = _middle(table, columns[route.GROUND][0]) if route.GROUND in columns else math.nan
    if route.DESIGN in columns and route.GROUND in columns:
        return table
    if inputs.ELEV in columns and table.headings[columns[inputs.ELEV][0]] != inputs.ELEV.name:
        index, usual = columns[inputs.ELEV][0], "elev"
        middle = _middle(table, index)
        signs = [Sign("elev", tr("Its heading names a height."))]
        if abs(middle - ground) < abs(middle) / 2 and route.DESIGN not in columns:
            signs.insert(0, Sign("design", tr("Its values are near the ground's altitudes.")))
        elif middle > _USUAL_HEIGHT:
            signs.append(
                Sign(
                    "design",
                    tr("Its values, such as {value:g}, are too great for heights.").format(
                        value=middle
                    ),
                )
            )
        else:
            return table
    elif alignments.SOME_LEVEL in columns and not columns.keys() & {
        inputs.ELEV,
        route.DEPTH,
        route.FILL,
        route.CUT,
    }:
        index, usual = columns[alignments.SOME_LEVEL][0], "unused"
        signs = _signs_of_level(columns, about, abs(_middle(table, index) - ground))
    else:
        return table
    heading = table.headings[index]
    among = [
        word
        for word in LEVEL_COLUMN.readings
        if word not in {f.name for f, own in columns.items() if index not in own}
    ]
    subject = f"{name_in(table.title)} {heading}"
    taken = log.guess(LEVEL_COLUMN, subject, signs, usual, among=among, layer=table.title)
    if taken == "unused":
        return _without(table, [index])
    account_for(table, {next(own for own in _LEVELS if own.name == taken): [index]}, log)
    unit = split_heading(heading)[1]
    headings = [
        *table.headings[:index],
        f"{taken} ({unit})" if unit else taken,
        *table.headings[index + 1 :],
    ]
    return replace(table, headings=headings)


def _signs_of_level(columns: _Columns, about: str, from_ground: float) -> list[Sign]:
    signs, said = [], tr("The table says “{word}”.")
    for reading, other, words in (
        ("design", route.GROUND, "竖曲线|变坡点|纵坡|设计"),
        ("ground", route.DESIGN, "地面线|地形"),
    ):
        if other in columns:
            signs.append(
                Sign(reading, tr("Another column has the {field}.").format(field=other.title()))
            )
        elif (word := re.search(words, about)) and reading not in {own.name for own in columns}:
            signs.append(Sign(reading, said.format(word=word[0])))
    if from_ground < _USUAL_HEIGHT:
        signs.append(Sign("design", tr("Its values are near the ground's altitudes.")))
    if route.DESIGN not in columns and any(own in columns for own in (VERTICAL_RADIUS, *_PRINTED)):
        signs.append(Sign("design", tr("Its rows have curves.")))
    return signs


def _without(table: Table, indices: Sequence[int]) -> Table:
    if not indices:
        return table
    kept = [n for n in range(len(table.headings)) if n not in indices]
    rows = [[row[n] for n in kept] for row in table.rows]
    return replace(table, headings=[table.headings[n] for n in kept], rows=rows)


def _with_radii(table: Table, columns: _Columns, word: str, log: Log) -> Table:
    """The table with one column for all that gives a curve; with none, if its rows are stakes."""
    stake, level = columns[route.STAKE][0], columns[route.DESIGN][0]
    # The gradients are often printed on rows of their own, between the points.
    points = table.take(
        [
            n
            for n, row in enumerate(table.rows)
            if not (is_blank(row[stake]) and is_blank(row[level]))
        ]
    )
    at, levels = _numbers(points, stake, route.STAKE), _numbers(points, level, route.DESIGN)
    radii_of = [VERTICAL_RADIUS] if VERTICAL_RADIUS in columns else [alignments.CURVE_RADIUS]
    own = {field: columns[field] for field in (*radii_of, *_PRINTED) if field in columns}
    problems: list[InputError] = []
    radius, tangent, length, external = (
        _lengths(points, own.get(f, ()), problems) for f in (*radii_of, *_PRINTED)
    )
    known = np.flatnonzero(np.isfinite(at + levels))
    known = known[np.diff(at[known], prepend=math.nan) != 0]
    change, room = np.zeros(len(at)), np.zeros(len(at))
    if len(known) > 2:
        change[known] = np.abs(gradient_changes(at[known], levels[known]))
        legs = np.abs(np.diff(at[known]))
        room[known[1:-1]] = np.minimum(legs[:-1], legs[1:])
    turn = np.where(change > 1e-9, change, math.inf)
    implied = np.array([2 * tangent / turn, length / turn, 8 * external / turn**2])
    radii = np.where(
        radius > 0, radius, np.where(implied[:2].any(axis=0), implied[:2].max(axis=0), implied[2])
    )
    reach = radii * change / 2
    is_printed = (radius > 0) & (tangent + length + external > 0)
    misses = [(tangent, reach, 0.6), (length, 2 * reach, 1.2), (external, reach * change / 4, 0.05)]
    is_off = np.any(
        [(printed > 0) & (abs(printed - x) > slack + 0.03 * x) for printed, x, slack in misses],
        axis=0,
    )
    signs = [Sign("grades", tr("The table says “{word}”.").format(word=word))] if word else []
    if is_printed.any():
        agrees = is_off[is_printed].mean() <= 0.5
        text = (
            tr("The printed lengths fit curves at these points.")
            if agrees
            else tr("The printed lengths fit no curves at these points.")
        )
        signs.insert(0, Sign("grades" if agrees else "stakes", text))
    if radii.any() and (not is_printed.any() or agrees):
        fits = ((reach > 1) & (reach < room + 1))[radii > 0].mean() >= 0.5
        text = (
            tr("Its curves lie where the gradient changes, and have room.")
            if fits
            else tr("Its curves would have no room, or no change of gradient.")
        )
        signs.insert(0, Sign("grades" if fits else "stakes", text))
    if not (radii.any() or CHAIN_TO in columns or problems):
        return _without(table, columns.get(VERTICAL_RADIUS, ()))
    if (
        log.guess(PROFILE_ROWS, name_in(table.title), signs, "stakes", layer=table.title)
        == "stakes"
    ):
        return _without(table, columns.get(VERTICAL_RADIUS, ()))
    for problem in problems:
        log.refuse(problem)
    for n in np.flatnonzero(is_printed & is_off):
        log.warn(
            tr("printed lengths do not fit their vertical curves, which follow the radii."),
            table.title,
            points.fids[n],
        )
    account_for(table, own, log)
    _check_gradients(table, stake, level, log)
    used = [n for field, found in columns.items() if field in (*own, *_BESIDE) for n in found]
    return _without(points, used).with_column(
        VERTICAL_RADIUS.name, [value or None for value in radii.tolist()]
    )


def _check_gradients(table: Table, stake: int, level: int, log: Log) -> None:
    """Warn where no gradient that is printed at or between two grade points leads from one to the other."""
    slopes, legs = (
        [n for n, heading in enumerate(table.headings) if re.search(words, folded(heading))]
        for words in (r"纵坡|坡度|gradient|^[-+]\s*(\(|$)", "坡长|间距")
    )
    printed = np.abs([_numbers(table, n, _ANY_NUMBER) for n in slopes if n not in legs])
    at, levels = _numbers(table, stake, route.STAKE), _numbers(table, level, route.DESIGN)
    lengths = np.array([_numbers(table, n, _ANY_NUMBER) for n in legs]).reshape(len(legs), len(at))
    points = np.flatnonzero(np.isfinite(at + levels) & bool(printed.size))
    for a, b in zip(points, points[1:]):
        own = printed[:, a : b + 1][printed[:, a : b + 1] > 0]
        sheets = {str(table.fids[n]).rpartition("!")[0] for n in (a, b)}
        if not own.size or at[b] <= at[a] or len(sheets) > 1 or levels[a] == levels[b]:
            continue
        # Across an equation, only the printed length is the true one.
        runs = np.append(lengths[:, a : b + 1][lengths[:, a : b + 1] > 0], at[b] - at[a])
        rises = np.multiply.outer(np.outer(own, runs), (1, 0.01, 0.001))
        slack = _ROUNDED_RISE + _ROUNDED_GRADIENT * (at[b] - at[a])
        if np.abs(rises - abs(levels[b] - levels[a])).min() > slack:
            text = tr(
                "printed gradients do not lead to these grade points. Check their altitudes and "
                "chainages, unless an equation lies before them."
            )
            log.warn(text, table.title, table.fids[b])


def _lengths(table: Table, indices: Sequence[int], problems: list[InputError]) -> Floats:
    """Each row's greatest value in some columns, or 0."""
    found = np.zeros(len(table.rows))
    for index in indices:
        for n, cell in enumerate(table.column(index)):
            try:
                found[n] = max([found[n], *lengths_in(cell)])
            except UnreadableError as problem:
                place = tr("{layer}, row {row}").format(layer=table.title, row=table.fids[n])
                said = tr("{field} is “{value}”.").format(field=table.headings[index], value=cell)
                problems.append(InputError(f"{place}: {said} {problem}"))
    return found


def heights_of(title: str, depths: Sequence[float], log: Log) -> list[float]:
    """The heights above the ground that some depths stand for, in metres."""
    taken = "all"
    if min(depths) < 0 < max(depths):
        # A line that comes out of the ground. It goes deeper than it goes high.
        usual = "positive" if max(depths) >= -min(depths) else "negative"
        why = tr("They run from {least:g} to {most:g}.").format(least=min(depths), most=max(depths))
        signs = [Sign("positive", tr("A depth counts downwards.")), Sign(usual, why)]
        taken = log.guess(DEPTH_SIGN, name_in(title), signs, "positive", layer=title)
    return [{"all": -abs(depth), "positive": -depth, "negative": depth}[taken] for depth in depths]
