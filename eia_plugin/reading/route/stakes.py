"""A table by chainage, laid along its lines: levels, speeds, other values, and the stakes' places."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import shapely

from ...geometry.arrays import Floats
from ...geometry.route.vertical_curves import first_overlap, gradient_changes, rounded
from ...schema.field import Field
from ...schema.fields import inputs, route
from ...schema.fields.alignments import VERTICAL_RADIUS
from ...schema.fields.tracks import SPEED, TRACK
from ...schema.log import InputError, Log
from ...schema.parsing.coordinates import has_places
from ...schema.parsing.sizes import check_stakes
from ...schema.parsing.values import prefix_of, write_chainage
from ...schema.records import Record, Records, Table
from ...schema.text import tr
from ..row_matching import Features
from .belonging import Belonging, Rows, captions_of, side_of
from .courses import LEAST_SPEED, OVERRUN, Course
from .equations import Equation, set_equations
from .level_columns import heights_of
from .lines import RouteLine, Span, route_lines
from .stake_lines import lots_of, runs_backwards
from .strays import Stakes, chainage_factor, in_order, unwritten_equations, without_strays

#: Metres by which a stake may lie from its chainage on the drawing.
_DISAGREEMENT = 1.0
#: Metres between two tables of one line, beyond which a level is not known well enough.
_WIDEST_GAP = 50.0
_LINEAR = (SPEED, inputs.ELEV, route.DESIGN, route.GROUND)
_NOT_VALUES = {
    *route.STAKE_FIELDS,
    *_LINEAR,
    VERTICAL_RADIUS,
    inputs.CHAIN0,
    inputs.PREFIX,
    inputs.DERIVED,
}
#: Each row with its place along the line.
_Placed = Sequence[tuple[float, Record]]


class StakeTable:
    """Its ``shapes``, where it has X and Y, are the stakes. Lines were made from it, if ``is_own``."""

    def __init__(
        self, table: Table, fields: Sequence[Field], log: Log, is_own: bool = False
    ) -> None:
        check_stakes(table.title, len(table.rows))
        self._is_own, self._has_places = is_own, has_places(table) and table.shapes is not None
        #: (row, xy); NaN where a row has no place.
        self._xy = np.full((len(table.rows), 2), math.nan)
        if self._has_places:
            xy, rows = shapely.get_coordinates(list(table.shapes or ()), return_index=True)
            self._xy[rows] = xy
        own = [f for f in (*route.STAKE_FIELDS, VERTICAL_RADIUS, *fields) if f is not inputs.CHAIN0]
        self.rows = Records(replace(table, shapes=None), own, log, TRACK)
        self.rows.require_any(route.STAKE)
        #: It has altitudes, depths or places, and so says what form the line has.
        self.is_surveyed = self.rows.has(*route.LEVEL_FIELDS) or self._has_places
        levels = {
            f: c for f, c in self.rows.columns.items() if f in (*route.LEVEL_FIELDS, inputs.ELEV)
        }
        #: Its levels have their fields' own names.
        self.is_declared = all(column.heading == f.name for f, column in levels.items())
        if not self._has_places and not (
            self.rows.has(*_LINEAR, *route.LEVEL_FIELDS) or set(self.rows.columns) - _NOT_VALUES
        ):
            self.rows.require_any(SPEED, cure=tr("A profile needs speed, elev or both."))
        depths = {row.row: row[route.DEPTH] for row in self.rows if route.DEPTH in row}
        heights = dict(
            zip(depths, heights_of(table.title, [*depths.values()], log) if depths else ())
        )
        self.rows.amend([_with_width(_with_elev(row, heights.get(row.row))) for row in self.rows])

    def by_line(
        self, features: Features, belonging: Belonging | None = None
    ) -> dict[int, list[list[Record]]]:
        """For each line: the rows that are for any line, then those that name it."""
        found: dict[int, list[list[Record]]] = defaultdict(list)
        belonging = belonging or Belonging(route_lines(features.records), features)
        for number, rows, _ in self.lots(belonging):
            found[number].append(rows)
        return found

    def lots(self, belonging: Belonging) -> Iterator[tuple[int, list[Record], bool]]:
        """Each line with rows that are for it, and whether they are only borrowed from its other side."""
        features, table = belonging.features, self.rows.table
        lots = lots_of(self.rows, [self._name(row, features) for row in self.rows])
        prefixes = {lot.prefix for lot in lots}
        for lot in sorted(lots, key=lambda lot: lot.name is not None):
            stakes = self._stakes(lot.rows)
            xy, captions = stakes.xy[stakes.placed], captions_of(table, lot.sheet)
            rows = Rows(table, lot.prefix, prefixes, lot.ends, lot.name, captions, xy, lot.sheet)
            own = belonging.made_from(xy) if self._is_own else []
            side = "" if own else side_of(lot.prefix, lot.name, *captions)
            numbers = own or belonging.lines_for(rows)
            for row in lot.rows[:1] if lot.name is not None and not numbers else ():
                text = tr("rows whose id is on no feature of {layer} are not used.")
                row.warn(text.format(layer=features.records[0].layer))
            for number in numbers:
                yield number, lot.rows, bool(side) and belonging.side(number) not in ("", side)

    def _name(self, row: Record, features: Features) -> object:
        if TRACK in row or inputs.ID in row:
            return row[TRACK] or row[inputs.ID]
        # Beside a chainage, a name is more often a station's or a curve point's.
        is_lines = inputs.NAME in row and not self._is_own and features.named(row[inputs.NAME])
        return row[inputs.NAME] if is_lines else None

    def _stakes(self, rows: Sequence[Record]) -> Stakes:
        return Stakes(rows, self._xy[[row.row for row in rows]])

    def equations(self, rows: Sequence[Record]) -> Iterator[Equation]:
        """Written in one cell, or as two rows at one place."""
        steps = np.hypot(*np.diff(self._stakes(rows).xy, axis=0, prepend=math.nan).T).tolist()
        for before, row, step in zip([None, *rows], rows, steps):
            stake = row[route.STAKE]
            if len(stake) == 2:
                yield row, stake[0], stake[1]
            elif before and step < 0.05 < abs(before[route.STAKE][-1] - stake[0]) / 2:
                yield row, before[route.STAKE][-1], stake[0]

    def lay(self, line: RouteLine, rows: Sequence[Record], is_borrowed: bool = False) -> None:
        """Give a line the courses and the spans of some rows."""
        given = self._stakes(rows[::-1] if runs_backwards(rows) else rows)
        stakes = self._checked(line, given)
        if self._is_own and stakes is not given and len(placed := stakes.placed) > 1:
            line.xyz = np.column_stack([stakes.xy[placed], np.full(len(placed), math.nan)])
            line.start = float(stakes.rows[placed[0]][route.STAKE][0])
            line.record = replace(
                line.record, values={**line.record.values, inputs.CHAIN0: line.start}
            )
        if not line.stationing.breaks and (
            jumps := unwritten_equations(stakes, line.stationing, self._is_own)
        ):
            set_equations(line, jumps)
        if not (self.is_surveyed or line.stationing.breaks):
            stakes = stakes.taken(
                np.argsort([row[route.STAKE][0] for row in stakes.rows], kind="stable").tolist()
            )
        placed_rows = _along(line, stakes.rows)
        _lay(line, placed_rows)
        known = stakes.placed
        along, xy = np.array([placed_rows[n][0] for n in known]), stakes.xy[known]
        if known and inputs.CHAIN0 not in line.record:
            _fit(line, along, xy, prefix_of(rows[0][route.STAKE][0]))
        if known and not is_borrowed:
            self._compare(line, along, xy)

    def _checked(self, line: RouteLine, stakes: Stakes) -> Stakes:
        """In metres, and with any stake that is out of step dealt with."""
        column, chainages = self.rows.columns[route.STAKE], [r[route.STAKE][0] for r in stakes.rows]
        length, table = line.end - line.start, self.rows.table
        is_declared = column.unit or (
            column.heading == route.STAKE.name and np.ptp(chainages) >= 20
        )
        if (
            not is_declared
            and (factor := chainage_factor(table.title, chainages, length, self.rows.log)) != 1
        ):
            scaled: list[dict[Field, object]] = [
                {route.STAKE: (chainage * factor,)} for chainage in chainages
            ]
            stakes = Stakes(
                [replace(r, values={**r.values, **own}) for r, own in zip(stakes.rows, scaled)],
                stakes.xy,
            )
        if len(stakes.placed) > 1:
            return without_strays(stakes, line.stationing)
        return (
            stakes
            if line.stationing.breaks
            else in_order(stakes, line.start, line.end, not self.is_surveyed)
        )

    def _compare(self, line: RouteLine, along: Floats, xy: Floats) -> None:
        """Say where the stakes are not where the drawing has their chainages."""
        own = (along >= line.start - 1e-6) & (along <= line.end + 1e-6)
        # On a line through its own stakes, the last one's chainage may lie beyond the end.
        own |= self._is_own
        apart = np.hypot(*(line.xy_at(along[own]) - xy[own]).T)
        if self._is_own:
            apart = np.maximum(apart, along - line.end)
        if (apart > _DISAGREEMENT).any():
            off = along[own][apart > _DISAGREEMENT]
            text = tr(
                "the stakes of {table} lie up to {apart:.1f} m from their chainages on this line, "
                "at {worst}; and over 1 m from {first} to {last}. The line is used as it is drawn."
            )
            places = {"worst": along[own][apart.argmax()], "first": off[0], "last": off[-1]}
            named = {name: line.written(at) for name, at in places.items()}
            line.record.warn(text.format(table=self.rows.table.title, apart=apart.max(), **named))


def lay_profiles(
    profiles: Sequence[StakeTable],
    lines: Sequence[RouteLine],
    belonging: Belonging,
    equations: dict[int, list[Equation]],
) -> None:
    """The later tables win, and a line's own rows win over its other side's."""
    lots = defaultdict(list)
    for profile in profiles:
        found = list(profile.lots(belonging))
        for number, rows, is_borrowed in found:
            lots[number].append((profile, rows, is_borrowed))
        text = tr("{table}: no row gives a speed or an elev for a feature of {layer}.")
        said = text.format(table=profile.rows.table.title, layer=lines[0].record.layer)
        if not found and len(profiles) == 1:
            raise InputError(said)
        if not found:
            profile.rows.log.warn(said)
    for number, line in enumerate(lines):
        own = sorted(lots[number], key=lambda lot: not lot[2])
        written = (
            list(profile.equations(rows))
            for profile, rows, _ in sorted(own, key=lambda lot: lot[2])
        )
        set_equations(line, equations.get(number) or next(filter(None, written), []))
        for profile, rows, is_borrowed in own:
            profile.lay(line, rows, is_borrowed)


def _lay(line: RouteLine, placed: _Placed) -> None:
    courses = {
        field: _course(field, own)
        for field in _LINEAR
        if (own := [(at, row) for at, row in placed if field in row])
    }
    if route.DESIGN in courses:
        courses[route.DESIGN] = _with_curves(courses[route.DESIGN], placed)
    line.courses |= {
        f: _joined(line, line.courses.get(f), own, placed[0][1]) for f, own in courses.items()
    }
    altitudes = {route.DESIGN, route.GROUND}
    if (
        altitudes & courses.keys()
        and altitudes <= line.courses.keys()
        and inputs.ELEV not in courses
    ):
        design, ground = line.courses[route.DESIGN], line.courses[route.GROUND]
        at = np.union1d(design.chainage, ground.chainage)
        at = at[(at >= design.chainage[0]) & (at <= design.chainage[-1])]
        line.courses[inputs.ELEV] = Course(inputs.ELEV, at, design.at(at) - ground.at(at))
    for field in {field for _, row in placed for field in row.values} - _NOT_VALUES:
        own = [(at, row) for at, row in placed if field in row]
        steps = [b for a, b in zip([None, *own], own) if not a or a[1][field] != b[1][field]]
        ends = [*(at for at, _ in steps[1:]), math.inf]
        line.spans += [Span(a, b, {field: row[field]}, row) for (a, row), b in zip(steps, ends)]


def check_ground(line: RouteLine) -> None:
    """Warn where a line has design altitudes beyond the ends of its ground's."""
    if {route.DESIGN, route.GROUND} <= line.courses.keys():
        design, ground = (
            line.courses[own].chainage[[0, -1]] for own in (route.DESIGN, route.GROUND)
        )
        if ground[0] - OVERRUN > max(design[0], line.start) or ground[1] + OVERRUN < min(
            design[1], line.end
        ):
            text = tr("the ground is given only for {range}, and is taken as level beyond.")
            line.record.warn(text.format(range=line.between(*ground)))


def _joined(line: RouteLine, earlier: Course | None, course: Course, row: Record) -> Course:
    """A course replaces an earlier one, unless the one carries the other on."""
    if earlier is None:
        return course
    first, second = sorted((earlier, course), key=lambda own: own.chainage[0])
    end, start = first.chainage[-1], second.chainage[0]
    if start < end - OVERRUN:
        return course
    if start > end + _WIDEST_GAP:
        text = tr("no table gives {field} for {range}, where it is taken as linear.")
        row.log.warn(
            text.format(field=course.field.name, range=line.between(end, start)), row.layer
        )
    kept = first.chainage < start
    at, values = (
        np.append(first.chainage[kept], second.chainage),
        np.append(first.values[kept], second.values),
    )
    return Course(course.field, at, values)


def _with_curves(design: Course, placed: _Placed) -> Course:
    """Where rows are grade points with radii, the parabolas that round them."""
    rows = {round(at, 3): row for at, row in placed if row.values.get(VERTICAL_RADIUS)}
    if not rows:
        return design
    at, levels = design.chainage, design.values
    radii = np.array(
        [abs(rows[own][VERTICAL_RADIUS]) if own in rows else 0.0 for own in at.tolist()]
    )
    reach = radii * np.abs(gradient_changes(at, levels)) / 2
    if (number := first_overlap(at, reach, reach)) is not None:
        text = tr(
            "Its curve reaches {reach:.0f} m to each side, into the next one or past the next point."
        )
        raise rows[at[number]].error(VERTICAL_RADIUS, text.format(reach=reach[number]))
    return Course(design.field, *rounded(at, levels, reach, reach))


def _along(line: RouteLine, rows: Sequence[Record]) -> _Placed:
    placed: list[tuple[float, Record]] = []
    for row in rows:
        last = placed[-1][0] if placed else -math.inf
        rises = bool(placed) and row[route.STAKE][0] > placed[-1][1][route.STAKE][-1] + 0.01
        at = line.place(row, route.STAKE, row[route.STAKE][0], last + 0.01 * rises)
        if at < last - 1e-3:
            text = tr(
                "It lies behind row {row}. Chainages must rise; for an equation, give BREAKS."
            )
            cure = text.format(row=placed[-1][1].fid)
            raise row.error(route.STAKE, cure, write_chainage(row[route.STAKE][0]))
        placed.append((at, row))
    return placed


def _fit(line: RouteLine, along: Floats, xy: Floats, prefix: str) -> None:
    """A line with no chainage takes its direction and its start from the stakes along it."""
    step = len(along) // 500 + 1
    along, drawn, points = (
        along[::step],
        shapely.linestrings(line.xyz[:, :2]),
        shapely.points(xy[::step]),
    )
    station = shapely.line_locate_point(drawn, points)
    near = shapely.distance(drawn, points) < 20
    inner = near & (station > 0) & (station < drawn.length)
    near = inner if inner.sum() > 1 else near
    if near.sum() < 2:
        return
    station, along = station[near], along[near]
    if station[-1] < station[0]:
        line.xyz, station = line.xyz[::-1], drawn.length - station
    line.start = round(float(np.median(along - station)), 3)
    given = {inputs.CHAIN0: line.start} | ({inputs.PREFIX: prefix} if prefix not in "K" else {})
    line.record = replace(line.record, values={**line.record.values, **given})


def _with_elev(row: Record, elev: float | None) -> Record:
    if elev is None and (route.FILL in row or route.CUT in row):
        elev = (row[route.FILL] or 0.0) - abs(row[route.CUT] or 0.0)
    return row if elev is None else replace(row, values={inputs.ELEV: elev, **row.values})


def _with_width(row: Record) -> Record:
    if not all(half in row for half in route.HALF_WIDTHS):
        return row
    width = sum(row[half] for half in route.HALF_WIDTHS)
    return replace(row, values={inputs.WIDTH: width, **row.values})


def _course(field: Field, placed: _Placed) -> Course:
    values: dict[float, float] = {}
    for at, row in placed:
        if values.setdefault(round(at, 3), row[field]) != row[field]:
            cure = tr("An earlier row has another value at this chainage. Give each track's id.")
            raise row.error(field, cure)
    first = placed[0][1]
    if len(values) < 2:
        raise first.error(field, tr("A profile needs values at two chainages or more."))
    if field is SPEED and min(values.values()) < LEAST_SPEED:
        first.log.note(tr("Where the speed profile falls below 10 km/h, it is held at 10."))
    return Course(
        field, np.array([*values], dtype=float), np.array([*values.values()], dtype=float)
    )
