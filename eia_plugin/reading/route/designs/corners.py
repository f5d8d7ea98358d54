"""A table of intersection points (直线、曲线及转角表) as a stake table.

The coordinates, radii and spirals give the line. The printed angles, lengths and chainages check it.
"""

from __future__ import annotations

import cmath
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from ....geometry.route.elements import Bend, Element
from ....geometry.route.stationing import Stationing
from ....schema.field import Field
from ....schema.fields import alignments as fields
from ....schema.fields import inputs, route
from ....schema.fields.tracks import TRACK
from ....schema.guessing.questions import Question, Sign
from ....schema.log import InputError, Log
from ....schema.parsing.columns import list_columns
from ....schema.parsing.coordinates import COORDINATE_FIELDS, EAST, NORTH, X, Y
from ....schema.parsing.sizes import check_stakes
from ....schema.parsing.stakes import equation_in
from ....schema.parsing.values import (
    UnreadableError,
    as_text,
    folded,
    is_blank,
    prefix_of,
    read_value,
)
from ....schema.table import Table, name_in
from ....schema.text import later, tr
from ..stake_lines import role_of_sheet
from . import staking
from .cells import account_for, angle_in, columns_of, lengths_in, numbers_columns

PLAN_ROWS = Question(
    "plan_rows",
    later("What the rows of a table with coordinates are"),
    {"stakes": later("Stakes on the line"), "corners": later("Intersection points")},
)


def _radius(text: str) -> str | None:
    return text if re.fullmatch(r"[1-9][0-9]{0,6}(\.[0-9]+)?", text) else None


CURVE_RADIUS = Question(
    "curve_radius",
    later("The radius of a curve whose printed values disagree"),
    value=_radius,
    value_caption=later("a radius in metres"),
)
_FIELDS = (*fields.CORNER_FIELDS, route.STAKE, *COORDINATE_FIELDS, TRACK, inputs.ID, inputs.NAME)
_TURNS = {fields.TURN: 0, fields.LEFT_TURN: -1, fields.RIGHT_TURN: 1}
_STAKES = (fields.CORNER_STAKE, route.STAKE, *fields.MAIN_POINTS)
_CORNER = re.compile(r"(?:[a-z]|[左右]线?)?(?:jd|ip|pi|交点)[-_\s]?[0-9]+[-a-z0-9]*")
_FIRST = re.compile(r"(?:[a-z]|[左右]线?)?(?:bp|qd|起点)")
#: Metres by which a printed length may be rounded; radians by which an angle may be; and the turn
#: in radians below which a corner needs no curve.
_ROUNDED, _ROUNDED_ANGLE, _SLIGHT = 0.6, 1e-3, math.radians(1)
_MOST_CORNERS, _LEAST_RADIUS = 5000, 10.0


@dataclass
class _Corner:
    name: str
    fid: Any
    place: complex
    #: The values of each field, from the left and from the top. A corner may take two rows.
    values: dict[Field, list[Any]] = field(default_factory=dict)
    turn: float = 0.0
    bend: Bend | None = None

    def first(self, *wanted: Field) -> Any:
        return next((value for own in wanted for value in self.values.get(own, ())), None)

    @property
    def chainage(self) -> float | None:
        return self.first(fields.CORNER_STAKE, route.STAKE)

    def bent(self, radius: float) -> Bend | None:
        """Its curve with this radius; None where the spirals leave no room for one."""
        spirals = self.values.get(fields.SPIRALS) or [
            a * a / radius for a in self.values.get(fields.SPIRAL_PARAMETERS, [0.0])
        ]
        second = self.values.get(fields.SECOND_SPIRAL, [*spirals[1:], spirals[0]])
        bend = Bend(self.turn, radius, (spirals[0], second[0]))
        return bend if bend.arc > -_ROUNDED and sum(bend.spirals) < 9 * radius else None

    def misfits(self, bend: Bend) -> list[tuple[Field, float, float]]:
        """Each printed length, with the nearest that the curve has for it."""
        arcs = [bend.arc] if any(bend.spirals) else [bend.length]
        own = {
            fields.TANGENTS: bend.tangents,
            fields.CURVE_LENGTH: [bend.length],
            fields.ARC_LENGTH: arcs,
        }
        if bend.spirals[0] == bend.spirals[1]:
            # Programs differ in what they print for the others.
            own[fields.EXTERNAL] = [bend.external]
        return [
            (name, printed, min(lengths, key=lambda length: abs(length - printed)))
            for name, lengths in own.items()
            for printed in self.values.get(name, ())
            if printed
        ]


def as_stakes(table: Table, log: Log) -> tuple[Table, list[Sign]]:
    """Any other table as it is. The signs say which axis is north, by the sides of the turns."""
    columns = columns_of(table, _FIELDS)
    pair = next((own for own in ((X, Y), (EAST, NORTH)) if columns.keys() >= set(own)), None)
    check_stakes(table.title, len(table.rows))
    if pair is None or len(table.rows) > _MOST_CORNERS:
        return table, []
    is_named = fields.CORNER_STAKE in columns or _names_corners(table, columns, pair)
    if not (is_named or fields.CURVE_RADIUS in columns):
        return table, []
    columns = _with_external(table, columns)
    try:
        lines = _lines(_corners(table, columns, pair))
    except InputError:
        if (
            is_named
            and log.guess(PLAN_ROWS, name_in(table.title), [], "corners", layer=table.title)
            != "stakes"
        ):
            raise
        return table, []
    signs = _signs([corner for line in lines for corner in line[1:-1]], lines, is_named)
    if log.guess(PLAN_ROWS, name_in(table.title), signs, "stakes", layer=table.title) == "stakes":
        return table, []
    list_columns(table, log)
    if levels := columns_of(table, route.LEVEL_FIELDS):
        text = tr(
            "“{heading}” is not used, since intersection points are not on the line. Give a PROFILE."
        )
        log.warn(text.format(heading=table.headings[min(map(min, levels.values()))]), table.title)
    account_for(table, {f: own for f, own in columns.items() if f is not inputs.NAME}, log)
    written = (
        equation_in(c) for row in [*table.rows, table.notes] for c in row if "=" in folded(str(c))
    )
    equations = list(dict.fromkeys(filter(None, written)))
    rows, fids = [], []
    for number, line in enumerate(lines, 1):
        own, sources = _set_out(table.title, line, equations, log)
        rows += [[*row, _line_name(line, number, lines)] for row in own]
        fids += sources
        check_stakes(table.title, len(rows))
    headings = [route.STAKE.name, *(table.headings[columns[axis][0]] for axis in pair), TRACK.name]
    if all(row[-1] is None for row in rows):
        headings, rows = headings[:-1], [row[:-1] for row in rows]
    staked = Table(table.title, headings, rows, fids, notes=table.notes)
    return staked, _sides([corner for line in lines for corner in line], table.title, log)


def _names_corners(table: Table, columns: dict[Field, list[int]], pair: Sequence[Field]) -> bool:
    """Whether most places have a corner's name of their own. A stake table names only a few."""
    names = {c for row in table.rows for c in map(str, row[:3]) if _CORNER.fullmatch(folded(c))}
    names |= {
        str(row[n])
        for n in columns.get(fields.CORNER, ())
        for row in table.rows
        if not is_blank(row[n])
    }
    places = {tuple(str(row[columns[axis][0]]) for axis in pair) for row in table.rows}
    return bool(names) and 2 * len(names) >= len(places) - 4


def _with_external(table: Table, columns: dict[Field, list[int]]) -> dict[Field, list[int]]:
    """Beside another easting, or beside X and Y, the heading E is the external distance."""
    spare = columns.get(EAST, [])[0 if X in columns and Y in columns else 1 :]
    own = [n for n in spare if re.match(r"e\b", folded(table.headings[n]))]
    return {**columns, fields.EXTERNAL: [*columns.get(fields.EXTERNAL, ()), *own]}


def _cell(own: Field, cell: object, heading: str) -> list[Any]:
    if is_blank(cell):
        return []
    if own in _TURNS:
        side, angles = angle_in(cell)
        return [(_TURNS[own] or side, angles)]
    if own in _STAKES:
        stake = read_value(cell, route.STAKE, lambda _: None, "km" * ("km" in folded(heading)))
        return [stake[0]]
    if own.unit:
        return lengths_in(cell)
    return [read_value(cell, own, lambda _: None)]


def _values(
    table: Table, columns: dict[Field, list[int]], row: Sequence[Any], place: str, is_placed: bool
) -> dict[Field, list[Any]]:
    values: dict[Field, list[Any]] = {}
    for own, n in ((own, n) for own, indices in columns.items() for n in indices):
        try:
            # A row with no coordinates may hold a sentence, such as an equation.
            if is_placed or not re.search("[=\u4e00-\u9fff]", str(row[n])):
                values.setdefault(own, []).extend(_cell(own, row[n], table.headings[n]))
        except UnreadableError as problem:
            said = tr("{field} is “{value}”.").format(field=table.headings[n], value=row[n])
            raise InputError(f"{place}: {said} {problem}") from None
    return values


def _corners(table: Table, columns: dict[Field, list[int]], pair: Sequence[Field]) -> list[_Corner]:
    corners: list[_Corner] = []
    for fid, row in zip(table.fids, table.rows):
        place = tr("{layer}, row {row}").format(layer=table.title, row=fid)
        numbers = [n for own in pair for n in columns[own][:1] if re.search("[0-9]", str(row[n]))]
        if numbers_columns(row) or not (numbers or corners):
            continue
        values = _values(table, columns, row, place, bool(numbers))
        labels = [
            as_text(c)
            for c in row[:3]
            if _CORNER.fullmatch(folded(str(c))) or _FIRST.fullmatch(folded(str(c)))
        ]
        name = next(iter(values.get(fields.CORNER) or labels), "")
        xy = [values[axis][0] for axis in pair if values.get(axis)]
        if len(xy) == 2 and max(map(abs, xy)) < staking.LARGEST:
            is_new = not corners or abs(complex(*xy) - corners[-1].place) > 0.01
            if is_new or (_FIRST.fullmatch(folded(name)) and name != corners[-1].name):
                corners.append(_Corner(name or str(fid), fid, complex(*xy)))
        elif numbers or (name and name != corners[-1].name):
            raise InputError(f"{place}: {tr('An intersection point needs both its coordinates.')}")
        for own, found in values.items():
            if found:
                corners[-1].values.setdefault(own, []).extend(found)
    # Where the two spirals have a column each, an empty one is no spiral.
    if fields.SECOND_SPIRAL in columns:
        for corner in (c for c in corners if c.first(fields.SPIRALS, fields.SECOND_SPIRAL)):
            for own in (fields.SPIRALS, fields.SECOND_SPIRAL):
                corner.values.setdefault(own, [0.0])
    return corners


def _lines(corners: Sequence[_Corner]) -> list[list[_Corner]]:
    """The corners of each line, with their turns. A start point, or another prefix or line's sheet, begins a line."""
    lines: list[list[_Corner]] = []
    for corner in corners:
        if (
            lines
            and not _FIRST.fullmatch(folded(corner.name))
            and _is_one_line(lines[-1][0], corner)
        ):
            lines[-1].append(corner)
        else:
            lines.append([corner])
    for line in lines:
        for before, corner, after in zip(line, line[1:], line[2:]):
            corner.turn = cmath.phase((after.place - corner.place) / (corner.place - before.place))
    return lines


def _is_one_line(first: _Corner, corner: _Corner) -> bool:
    keys = [(own.first(TRACK), prefix_of(own.first(*_STAKES))) for own in (first, corner)]
    roles = {role_of_sheet(str(own.fid).rpartition("!")[0]) for own in (first, corner)}
    return len(roles) == 1 and all(a == b or not a or not b for a, b in zip(*keys))


def _line_name(line: Sequence[_Corner], number: int, lines: Sequence[Sequence[_Corner]]) -> Any:
    """Its track; else, where its prefix does not tell it from the others, its sheet or its number."""
    prefixes = [prefix_of(own[0].first(*_STAKES)) for own in lines]
    if line[0].first(TRACK) or len(set(prefixes)) == len(lines):
        return line[0].first(TRACK)
    sheets = [str(own[0].fid).rpartition("!")[0] for own in lines]
    return sheets[number - 1] if len(set(sheets)) == len(lines) and all(sheets) else str(number)


def _signs(
    inner: Sequence[_Corner], lines: Sequence[Sequence[_Corner]], is_named: bool
) -> list[Sign]:
    signs = [Sign("corners", tr("Its rows are named as intersection points."))] * is_named
    legs = [
        abs(b.place - a.place) - (b.chainage - a.chainage)
        for line in lines
        for a, b in zip(line, line[1:])
        if a.chainage is not None and b.chainage is not None and b.chainage > a.chainage
    ]
    curved = [c for c in inner if c.first(fields.CURVE_RADIUS) and abs(c.turn) > 1e-6]
    if curved and max(legs, default=0) > 0.05:
        signs.append(Sign("corners", tr("Its chainages are shorter than the straight distances.")))
    if any(_agrees(c, c.bent(max(c.first(fields.CURVE_RADIUS), 1e-3))) for c in curved):
        signs.append(Sign("corners", tr("The printed lengths fit curves at these points.")))
    # On a stake table, a curve's radius is repeated from stake to stake, with slight turns.
    is_sparse = all(not line[end].first(fields.CURVE_RADIUS) for line in lines for end in (0, -1))
    if is_sparse and len(curved) == len(inner) and (is_named or inner):
        signs.append(Sign("corners", tr("Each row but the first and the last has a radius.")))
    elif not is_named:
        signs.append(Sign("stakes", tr("No row is named as an intersection point.")))
        if len(signs) == 1 and legs:
            signs.append(Sign("stakes", tr("Its chainages fit the distances between its rows.")))
    return signs


def _agrees(corner: _Corner, bend: Bend | None) -> bool:
    misfits = corner.misfits(bend) if bend else []
    return bool(misfits) and all(abs(printed - own) <= _ROUNDED for _, printed, own in misfits)


def _bend(title: str, corner: _Corner, log: Log) -> Bend | None:
    """The curve at a corner, once its radius is weighed against its printed lengths."""
    radius, tangent = corner.first(fields.CURVE_RADIUS) or 0.0, corner.first(fields.TANGENTS)
    if abs(corner.turn) < 1e-6 or not (radius > 1e-3 or tangent):
        if abs(corner.turn) > _SLIGHT:
            log.warn(
                tr("intersection points with no radius stay sharp corners."), title, corner.name
            )
        return None
    bend = corner.bent(radius) if radius > 1e-3 else None
    if bend is None or not (_agrees(corner, bend) or not corner.misfits(bend)):
        signs = []
        if implied := _implied_radius(corner):
            signs.append(Sign(f"{implied:g}", tr("The printed lengths fit that radius.")))
        if bend:
            name, printed, own = max(corner.misfits(bend), key=lambda m: abs(m[1] - m[2]))
            text = tr(
                "With the radius {radius:g} and these coordinates, {field} is {own:.1f} m, not {printed:g}."
            )
            said = text.format(radius=radius, field=name.title(), own=own, printed=printed)
            signs.append(Sign(f"{radius:g}", said))
        subject = f"{name_in(title)} {corner.name}"
        usual = f"{radius or implied or 1:g}"
        taken = log.guess(
            CURVE_RADIUS, subject, signs, usual, layer=title, chainage=corner.chainage
        )
        bend = corner.bent(max(float(taken), 1e-3)) if radius > 1e-3 or taken != "1" else None
    if bend is None or abs(corner.turn) > math.pi - 1e-3:
        text = tr("{place}: its radius and its spirals do not fit its turn of {turn:.2f}°.")
        place = f"{title}, {corner.name}"
        raise InputError(text.format(place=place, turn=abs(math.degrees(corner.turn))))
    if bend.radius < _LEAST_RADIUS:
        log.warn(
            tr("radii of under 10 m are unusual. Check them, and their unit."), title, corner.name
        )
    return bend


def _implied_radius(corner: _Corner) -> float | None:
    """The whole metres of radius that the printed lengths agree on, if there is such a radius."""
    if not (tangent := corner.first(fields.TANGENTS)):
        return None
    low, high = 1.0, 1e6
    for _ in range(30):
        bend = corner.bent(middle := math.sqrt(low * high))
        low, high = (middle, high) if bend is None or bend.tangents[0] < tangent else (low, middle)
    bend = corner.bent(radius := float(round(high)))
    is_firm = bend and (len(corner.misfits(bend)) > 1 or not corner.first(fields.CURVE_RADIUS))
    return radius if is_firm and _agrees(corner, bend) else None


def _set_out(
    title: str, line: Sequence[_Corner], equations: Sequence[tuple[float, float]], log: Log
) -> tuple[list[list[Any]], list[Any]]:
    """The rows of a line's stakes, and the row of the table that each comes from."""
    if len(line) < 2:
        place = tr("{layer}, row {row}").format(layer=title, row=line[0].fid)
        raise InputError(tr("{place}: it is the only stake of its line.").format(place=place))
    for corner in line[1:-1]:
        corner.bend = _bend(title, corner, log)
    for corner in (line[0], line[-1]):
        if corner.first(fields.CURVE_RADIUS):
            text = tr("the line ends at an intersection point, whose curve is left out.")
            log.warn(text, title, corner.name)
    elements, starts = _elements(title, line)
    prefix = next(filter(None, (prefix_of(corner.first(*_STAKES)) for corner in line)), "")
    own = [(float(a), float(b)) for a, b in equations if prefix_of(a) in ("", prefix or "K")]
    printed = [_printed_start(corner) for corner in line]
    start = next((at - s for at, s in zip(printed, starts) if at is not None), 0.0)
    design = staking.Design(start, elements, own, prefix=prefix)
    jumps = _jumps(title, line, start + starts, Stationing(own), log)
    at = staking.stakes_along(title, design)
    owners = np.searchsorted(start + starts - 0.03, at) - 1
    rows = staking.stake_rows(title, design, at)
    for n in np.flatnonzero(jumps[owners]):
        # Where the chainage jumps with no equation written, the stakes show it, as a stake table's do.
        ends = read_value(rows[n][0], route.STAKE, lambda _: None)
        rows[n][0] = "=".join(staking.stake_text(end + jumps[owners[n]], prefix) for end in ends)
    return rows, [line[owner].fid for owner in owners]


def _elements(title: str, line: Sequence[_Corner]) -> tuple[list[Element], Any]:
    """A line's straights and curves, and the metres along it at which each corner's curve starts."""
    elements, starts, length = [], [0.0], 0.0
    for before, corner in zip(line, line[1:]):
        leg = corner.place - before.place
        left = before.bend.tangents[1] if before.bend else 0.0
        straight = abs(leg) - left - (corner.bend.tangents[0] if corner.bend else 0.0)
        if straight < -_ROUNDED:
            text = tr(
                "{layer}: the curves at {first} and {second} need {lack:.1f} m more than lies between them. "
                "Check their radii and coordinates."
            )
            named = {"first": before.name, "second": corner.name, "lack": -straight}
            raise InputError(text.format(layer=title, **named))
        heading = cmath.phase(leg)
        if straight > 1e-3:
            elements.append(Element(before.place + left * leg / abs(leg), heading, straight))
            length += straight
        starts.append(length)
        curve = corner.bend.elements(corner.place, heading) if corner.bend else []
        elements += curve
        length += sum(element.length for element in curve)
    if not elements:
        raise InputError(tr("{layer} has no line with a length.").format(layer=title))
    return elements, np.array(starts)


def _printed_start(corner: _Corner) -> float | None:
    """The chainage at which the table has a corner's curve start."""
    if corner.chainage is None:
        return corner.first(fields.MAIN_POINTS[0])
    return corner.chainage - (corner.bend.tangents[0] if corner.bend else 0.0)


def _jumps(
    title: str, line: Sequence[_Corner], starts: Any, stationing: Stationing, log: Log
) -> Any:
    """For each corner, the metres by which the printed chainage has run ahead of the line's."""
    printed = [_printed_start(corner) for corner in line]
    offs = [None if at is None else at - stationing.chainage(s) for at, s in zip(printed, starts)]
    jumps = [0.0]
    for number, (corner, off) in enumerate(zip(line[1:], offs[1:]), 1):
        after = next((own for own in offs[number + 1 :] if own is not None), None)
        is_off = off is not None and abs(off - jumps[-1]) > _ROUNDED
        is_slip = is_off and after is not None and abs(after - jumps[-1]) <= _ROUNDED
        jumps.append(off if off is not None and is_off and not is_slip else jumps[-1])
        if is_slip or _misprints(corner, starts[number], stationing, jumps[-1]):
            text = tr(
                "printed chainages that do not fit the curves are not used. Check those rows."
            )
            log.warn(text, title, corner.name)
    return np.array(jumps)


def _misprints(corner: _Corner, start: float, stationing: Stationing, jump: float) -> bool:
    if not (bend := corner.bend):
        return False
    along = 0, bend.spirals[0], None, bend.length - bend.spirals[1], bend.length
    middles = bend.length / 2, bend.spirals[0] + bend.arc / 2
    return any(
        all(
            abs(printed - jump - stationing.chainage(start + s)) > _ROUNDED
            for s in (middles if at is None else [at])
        )
        for point, at in zip(fields.MAIN_POINTS, along)
        if (printed := corner.first(point))
    )


def _sides(corners: Sequence[_Corner], title: str, log: Log) -> list[Sign]:
    """Check the printed angles. With X as the northing, a positive turn is to the right."""
    agreeing = []
    for corner in (own for own in corners if own.turn and own.first(*_TURNS)):
        turns = [turn for own in _TURNS for turn in corner.values.get(own, ())]
        side, angles = max(turns, key=lambda turn: turn[1][0])
        if all(abs(abs(corner.turn) - angle) > _ROUNDED_ANGLE for angle in angles):
            text = tr(
                "printed angles differ from those that the coordinates give. Check those rows."
            )
            log.warn(text, title, corner.name)
        elif side:
            agreeing.append(side * corner.turn > 0)
    if len(set(agreeing)) != 1:
        return []
    return [
        Sign("north" if agreeing[0] else "east", tr("The curves then turn to their printed sides."))
    ]
