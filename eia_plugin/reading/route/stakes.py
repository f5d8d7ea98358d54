"""A table by chainage, laid along its lines: levels, speeds, other values, and the stakes' places."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import replace

import numpy as np
import shapely

from ...geometry.arrays import Floats
from ...schema.field import Field
from ...schema.fields import inputs, route
from ...schema.fields.tracks import SPEED, TRACK
from ...schema.log import InputError, Log
from ...schema.parsing.coordinates import has_places
from ...schema.parsing.values import prefix_of, write_chainage
from ...schema.records import Record, Records, Table
from ...schema.text import tr
from ..row_matching import Features
from .courses import LEAST_SPEED, Course
from .equations import Equation
from .lines import RouteLine, Span

#: Metres by which a stake may lie from its chainage on the drawing.
_DISAGREEMENT = 1.0
_LINEAR = (SPEED, inputs.ELEV, route.DESIGN, route.GROUND)
_NOT_VALUES = {*route.STAKE_FIELDS, *_LINEAR, inputs.CHAIN0, inputs.PREFIX, inputs.DERIVED}


class StakeTable:
    """Its ``shapes``, where it has X and Y, are the stakes."""

    def __init__(self, table: Table, fields: Sequence[Field], log: Log) -> None:
        self._places = table.shapes if has_places(table) else None
        own = [field for field in (*route.STAKE_FIELDS, *fields) if field is not inputs.CHAIN0]
        self.rows = Records(replace(table, shapes=None), own, log, TRACK)
        self.rows.require_any(route.STAKE)
        #: It has altitudes, depths or places, and so says what form the line has.
        self.is_surveyed = self.rows.has(*route.LEVEL_FIELDS) or self._places is not None
        if self._places is None and not (
            self.rows.has(*_LINEAR, *route.LEVEL_FIELDS) or set(self.rows.columns) - _NOT_VALUES
        ):
            self.rows.require_any(SPEED, cure=tr("A profile needs speed, elev or both."))
        self.rows.amend([_with_width(_with_elev(row)) for row in self.rows])

    def by_line(self, features: Features) -> dict[int, list[list[Record]]]:
        """For each line: the rows that are for any line, then those that name it."""
        prefixes = {prefix_of(row.require(route.STAKE)[0]) for row in self.rows}
        lots: dict[tuple[bool, object], list[Record]] = defaultdict(list)
        for row in self.rows:
            name = next((row[key] for key in route.KEYS if key in row), None)
            # Beside a chainage, a name is more often a station's or a curve point's.
            named = name is not None and (TRACK in row or inputs.ID in row or features.named(name))
            lots[(True, name) if named else (False, prefix_of(row[route.STAKE][0]))].append(row)
        if all(len(rows) == 1 for (named, _), rows in lots.items() if named) and len(lots) > 2:
            # The ids only number the rows.
            lots = {(False, ""): list(self.rows)}
        found: dict[int, list[list[Record]]] = defaultdict(list)
        for (named, key), rows in sorted(lots.items(), key=lambda lot: lot[0][0]):
            lines = features.named(key) if named else features.with_prefix(str(key), prefixes)
            for row in () if lines else rows:
                text = tr("rows whose id is on no feature of {layer} are not used.")
                row.warn(text.format(layer=features.records[0].layer))
            for line in lines:
                found[line].append(rows)
        if not found:
            text = tr("{table}: no row gives a speed or an elev for a feature of {layer}.")
            raise InputError(
                text.format(table=self.rows.table.title, layer=features.records[0].layer)
            )
        return found

    def _xy(self, row: Record) -> tuple[float, float] | None:
        place = self._places[row.row] if self._places is not None else None
        return None if place is None else (place.x, place.y)

    def equations(self, rows: Sequence[Record]) -> Iterator[Equation]:
        """Written in one cell, or as two rows at one place."""
        for before, row in zip([None, *rows], rows):
            stake, xy = row[route.STAKE], self._xy(row)
            if len(stake) == 2:
                yield row, stake[0], stake[1]
            elif before and xy and (was := self._xy(before)):
                back = before[route.STAKE][-1]
                if math.dist(xy, was) < 0.05 < abs(back - stake[0]) / 2:
                    yield row, back, stake[0]

    def lay(self, line: RouteLine, rows: Sequence[Record]) -> None:
        placed = self._lay(line, rows)
        if inputs.CHAIN0 not in line.record:
            self._fit(line, placed)
        self._compare(line, placed)

    def _lay(self, line: RouteLine, rows: Sequence[Record]) -> list[tuple[float, Record]]:
        """Gives the line its courses and spans, and returns each row's place."""
        placed = self._along(line, rows)
        courses = {
            field: _course(field, own)
            for field in _LINEAR
            if (own := [(at, row) for at, row in placed if field in row])
        }
        if route.DESIGN in courses and inputs.ELEV not in courses and route.GROUND in courses:
            design, ground = courses[route.DESIGN], courses[route.GROUND]
            at = np.union1d(design.chainage, ground.chainage)
            at = at[(at >= design.chainage[0]) & (at <= design.chainage[-1])]
            courses[inputs.ELEV] = Course(inputs.ELEV, at, design.at(at) - ground.at(at))
        line.courses |= courses
        for field in {field for _, row in placed for field in row.values} - _NOT_VALUES:
            own = [(at, row) for at, row in placed if field in row]
            steps = [b for a, b in zip([None, *own], own) if not a or a[1][field] != b[1][field]]
            ends = [*(at for at, _ in steps[1:]), math.inf]
            line.spans += [Span(a, b, {field: row[field]}, row) for (a, row), b in zip(steps, ends)]
        return placed

    def _along(self, line: RouteLine, rows: Sequence[Record]) -> list[tuple[float, Record]]:
        chainages = [row[route.STAKE][0] for row in rows]
        ordered = self.is_surveyed or line.stationing.breaks
        if not ordered or (not line.stationing.breaks and chainages == sorted(chainages)[::-1]):
            rows = sorted(rows, key=lambda row: row[route.STAKE][0])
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

    def _compare(self, line: RouteLine, placed: Sequence[tuple[float, Record]]) -> None:
        """Say where the stakes are not where the drawing has their chainages."""
        along, xy = self._stakes(placed)
        stations = line.stations
        own = (along >= stations[0] - 1e-6) & (along <= stations[-1] + 1e-6)
        drawn = np.column_stack([np.interp(along[own], stations, axis) for axis in line.xyz.T[:2]])
        apart = np.hypot(*(drawn - xy[own]).T)
        if (apart > _DISAGREEMENT).any():
            off = along[own][apart > _DISAGREEMENT]
            text = tr(
                "the stakes of {table} lie up to {apart:.1f} m from their chainages on this line, "
                "at {worst}; and over 1 m from {first} to {last}. The line is used as it is drawn."
            )
            places = {"worst": along[own][apart.argmax()], "first": off[0], "last": off[-1]}
            named = {name: line.written(at) for name, at in places.items()}
            line.record.warn(text.format(table=self.rows.table.title, apart=apart.max(), **named))

    def _fit(self, line: RouteLine, placed: Sequence[tuple[float, Record]]) -> None:
        """A line with no chainage takes its direction and its start from the stakes along it."""
        along, xy = self._stakes(placed)
        drawn, points = shapely.linestrings(line.xyz[:, :2]), shapely.points(xy)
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
        prefix = prefix_of(placed[0][1][route.STAKE][0])
        given = {inputs.CHAIN0: line.start} | ({inputs.PREFIX: prefix} if prefix not in "K" else {})
        line.record = replace(line.record, values={**line.record.values, **given})

    def _stakes(self, placed: Sequence[tuple[float, Record]]) -> tuple[Floats, Floats]:
        known = [(at, *xy) for at, row in placed if (xy := self._xy(row))]
        stakes = np.array(known, dtype=float).reshape(-1, 3)
        return stakes[:, 0], stakes[:, 1:]


def _with_elev(row: Record) -> Record:
    if route.DEPTH in row:
        elev = -abs(row[route.DEPTH])
    elif route.FILL in row or route.CUT in row:
        elev = (row[route.FILL] or 0.0) - abs(row[route.CUT] or 0.0)
    else:
        return row
    return replace(row, values={inputs.ELEV: elev, **row.values})


def _with_width(row: Record) -> Record:
    if not all(half in row for half in route.HALF_WIDTHS):
        return row
    width = sum(row[half] for half in route.HALF_WIDTHS)
    return replace(row, values={inputs.WIDTH: width, **row.values})


def _course(field: Field, placed: Sequence[tuple[float, Record]]) -> Course:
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
    return Course(field, *np.array(list(values.items()), dtype=float).T)
