"""Each line's part of its rows, where a road has two directions and may be drawn as two lines.

rows                  one line                           two lines side by side
one for each way      their sum, and the left's share    each has the row of its side
one for either way    doubled, unless it is one-way      each has it
one for both ways     as it is                           each has half
"""

from __future__ import annotations

import math
import re
from collections import defaultdict
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely

from ...geometry.route.carriageways import lines_beside
from ...schema.field import Field
from ...schema.fields import inputs, roads, traffic
from ...schema.fields.tracks import CHAIN_FROM, CHAIN_TO
from ...schema.guessing.questions import Question, Sign
from ...schema.records import Record
from ...schema.text import later, tr
from .. import shapes
from ..line_names import RAMP
from ..row_matching import Features
from .directions import LEFT, RIGHT, Vector, signs_of_side, ways_of
from .merging import added_up, amount, has_flows, scaled
from .totals import FULL_LANE
from .ways import FLOW_WAYS, LANE_WAYS, WIDTH_WAYS

_EACH_OR_SHARED = {
    "shared": later("the two lines together"),
    "each": later("each of the two lines"),
}
PAIR_FLOW = Question(
    "pair_flow", later("What the traffic of this pair of lines is for"), _EACH_OR_SHARED
)
PAIR_SECTION = Question(
    "pair_section", later("What the lanes and width of this pair of lines are for"), _EACH_OR_SHARED
)
ONE_WAY = Question(
    "one_way",
    later("What this line is, whose figures are for one direction"),
    {
        "two_way": later("a two-way road, so they are doubled"),
        "one_way": later("a one-way road, so they hold as they are"),
    },
)
SIDE = Question(
    "direction_side",
    later("The side of the line on which this direction runs"),
    {
        RIGHT: later("the right, looking up the chainage"),
        LEFT: later("the left, looking up the chainage"),
        "even": later("neither: both sides have half the traffic"),
    },
)
#: In metres: side roads lie this far apart at most, on both sides of the widest road.
_WIDEST_PAIR = 90.0
#: Within this of a half, the side that has more changes no level by 0.2 dB.
_NEARLY_EVEN = 0.05
_MARKERS = {traffic.DIRECTION, FLOW_WAYS, LANE_WAYS, WIDTH_WAYS}
_DIRECTION = re.compile(f"{traffic.DIRECTION.across}|方向|线|[0-9]+$|^[a-z]$|[zy]k?$")
_OF_A_RAMP = re.compile("[上下]桥|[出入进]口|驶[出入]|[上下]匝道|[上下]高架")
#: A row, and the places of the lines that it is for.
Placed = tuple[Record, Sequence[int]]


def on_carriageways(placed: Sequence[Placed], features: Features) -> list[Placed]:
    """Rows that each hold as they stand for all their lines."""
    together: dict[Any, list[Placed]] = defaultdict(list)
    for number, (row, lines) in enumerate(placed):
        key = (row.values.get(field) for field in (inputs.SCENARIO, CHAIN_FROM, CHAIN_TO))
        together[(*key, *lines) if traffic.DIRECTION in row else number].append((row, lines))
    known: dict[tuple[int, ...], _Lines] = {}
    found: list[Placed] = []
    for own in together.values():
        rows, lines = [row for row, _ in own], own[0][1]
        values = rows[0].values
        is_plain = _MARKERS.isdisjoint(values) and (len(lines) < 2 or inputs.DERIVED in values)
        if is_plain or not lines:
            found += own
            continue
        if tuple(lines) not in known:
            known[tuple(lines)] = _Lines(lines, features)
        found += _Road(rows, known[tuple(lines)]).parts()
    return found


def _chord(record: Record) -> Vector:
    """From a line's first vertex to its last, of unit length."""
    xy = shapely.get_coordinates(record.shape)
    x, y = xy[-1] - xy[0] if len(xy) else (0.0, 0.0)
    length = math.hypot(x, y) or 1.0
    return x / length, y / length


def _are_consecutive(first: Record, second: Record) -> bool:
    """Whether two lines are at different chainages of one route, as on a loop or a hairpin."""
    if not all(inputs.CHAIN0 in line for line in (first, second)):
        return False
    earlier, following = sorted((first, second), key=lambda line: line[inputs.CHAIN0])
    is_beyond = following[inputs.CHAIN0] > earlier[inputs.CHAIN0] + earlier.shape.length - 5
    return is_beyond and first.values.get(inputs.PREFIX) == second.values.get(inputs.PREFIX)


@dataclass(frozen=True)
class _Beside:
    """One of two lines that run side by side."""

    #: `LEFT` or `RIGHT` of the other, looking along their axis.
    side: str
    metres_apart: float


class _Lines:
    """The lines that some rows are for."""

    def __init__(self, numbers: Sequence[int], features: Features) -> None:
        self.numbers, self.features = numbers, features
        records = [features.records[n] for n in numbers]
        main = [features.records[n] for n in features.main]
        staked = [own for own in records if inputs.CHAIN0 in own]
        if not staked and features.names[numbers[0]].role == "side_road":
            staked = [own for own in main if inputs.CHAIN0 in own]
        self.has_chainage = bool(staked)
        self.first = records[0]
        self.axis = _chord(max(staked or records, key=lambda own: shapely.length(own.shape)))
        self.paired: dict[int, _Beside] = {}
        # A side road and its main line are no pair, nor are roads with names or letters of their own.
        kinds: dict[tuple[str, str, str], list[int]] = defaultdict(list)
        for number in numbers:
            name = features.names[number]
            kinds[name.role * name.is_branch, name.mark, _DIRECTION.sub("", name.core)].append(
                number
            )
        for own in kinds.values():
            lines = [features.records[n] for n in own]
            parts = [shapes.lines(line) if line.shape else [] for line in lines]
            for is_opposite in (False, True):
                for n, others in lines_beside(parts, is_opposite, _WIDEST_PAIR).items():
                    nearest = lines[max(others, key=others.__getitem__)]
                    if not _are_consecutive(lines[n], nearest):
                        self.paired[own[n]] = self._beside(lines[n], nearest)

    def is_forward(self, record: Record) -> bool:
        """Whether a line is drawn along the axis."""
        return float(np.dot(_chord(record), self.axis)) >= 0

    def _beside(self, record: Record, other: Record) -> _Beside:
        middle = record.shape.interpolate(
            record.shape.project(other.shape.interpolate(0.5, normalized=True))
        )
        at = record.shape.project(middle)
        before, after = (record.shape.interpolate(max(at + step, 0)) for step in (-1, 1))
        foot = other.shape.interpolate(other.shape.project(middle))
        turn = (after.x - before.x) * (foot.y - middle.y) - (after.y - before.y) * (
            foot.x - middle.x
        )
        side = RIGHT if (turn > 0) == self.is_forward(record) else LEFT
        return _Beside(side, middle.distance(foot))


class _Road:
    """The rows of one road, range and year, with its lines."""

    def __init__(self, rows: Sequence[Record], lines: _Lines) -> None:
        self._lines, self._row = lines, rows[0]
        self._directed = [
            r for r in rows if traffic.DIRECTION in r and not ways_of(r[traffic.DIRECTION])
        ]
        self._others = [row for row in rows if not any(row is own for own in self._directed)]
        seen = set()
        for row in rows:
            if (direction := row.values.get(traffic.DIRECTION)) in seen:
                raise row.error(
                    traffic.DIRECTION, tr("An earlier row has the same id and scenario.")
                )
            seen.add(direction)
        if len(self._directed) > 2:
            raise self._directed[2].error(traffic.DIRECTION, tr("A road has only two directions."))
        self._check_sum()

    def _check_sum(self) -> None:
        whole = [row for row in self._others if ways_of(row[traffic.DIRECTION] or "") == 2]
        if whole and len(self._directed) == 2:
            total = sum(amount(row.values) for row in self._directed)
            if not math.isclose(total, amount(whole[0].values), rel_tol=0.02):
                text = tr(
                    "the two directions do not add up to their total, and are used in its place."
                )
                whole[0].warn(text)
        elif whole:
            self._directed, self._others = [], whole

    def parts(self) -> Iterator[Placed]:
        """Lines that get the same values share a row, unless they lie side by side."""
        alike: dict[Any, tuple[dict[Field, Any], list[int]]] = {}
        for number in self._lines.numbers:
            beside = self._lines.paired.get(number)
            values = self._of_one_of_two(beside) if beside else self._of_the_whole(number)
            if values is not None:
                own = {field: value for field, value in values.items() if field not in _MARKERS}
                key = beside.side if beside and own != self._row.values else "", *own.items()
                alike.setdefault(key, (own, []))[1].append(number)
        for values, numbers in alike.values():
            is_all = len(numbers) == len(self._lines.numbers)
            yield replace(self._row, values=values), self._lines.numbers if is_all else numbers

    @property
    def _name(self) -> str:
        line = self._lines.first
        return str(line.values.get(inputs.NAME, line.values.get(inputs.ID, line.id)))

    def _guess(
        self, question: Question, signs: Sequence[Sign], otherwise: str, of: str = ""
    ) -> str:
        subject, row = f"{self._name}, {of}" if of else self._name, self._row
        shape = self._lines.first.shape
        return row.log.guess(question, subject, signs, otherwise, layer=row.layer, shape=shape)

    def _sides(self) -> dict[str, Record]:
        """The row of each side; none where the sides are not known."""
        lines, first = self._lines, self._directed[0]
        signs = signs_of_side(first[traffic.DIRECTION], lines.axis, lines.has_chainage)
        amounts = [amount(row.values) for row in self._directed]
        is_even = abs(amounts[0] - amounts[-1]) <= 2 * _NEARLY_EVEN * sum(amounts)
        if len(amounts) == 2 and is_even and not any(sign.is_proof for sign in signs):
            side = str(signs[0].readings) if signs else "even"
        else:
            side = self._guess(SIDE, signs, "even", first[traffic.DIRECTION])
        order = {RIGHT: (RIGHT, LEFT), LEFT: (LEFT, RIGHT)}.get(side, ())
        return dict(zip(order, self._directed))

    def _one_way_figures(self) -> tuple[Record, bool]:
        """The only row, and whether its traffic is that of one direction."""
        row = (self._directed or self._others)[0]
        stated = ways_of(row[traffic.DIRECTION]) if traffic.DIRECTION in row else None
        return row, (row.values.get(FLOW_WAYS) == 1 if stated is None else stated < 2)

    def _of_the_whole(self, number: int) -> dict[Field, Any]:
        line = self._lines.features.records[number]
        if len(self._directed) == 2:
            values, sides = added_up(self._directed), self._sides()
            total = sum(amount(row.values) for row in self._directed)
            if total and sides:
                side = LEFT if inputs.CHAIN0 in line or self._lines.is_forward(line) else RIGHT
                values[roads.LEFT_SHARE] = round(100 * amount(sides[side].values) / total, 2)
            if total:
                busier = max(amount(row.values) for row in self._directed)
                values.setdefault(roads.DIR_SPLIT, round(100 * busier / total, 2))
            for field, marker in ((roads.LANES, LANE_WAYS), (inputs.WIDTH, WIDTH_WAYS)):
                if len({row[field] for row in self._directed if field in row}) > 1:
                    values.pop(marker, None)
            return self._with_both_sides(values)
        row, is_one_way = self._one_way_figures()
        values = dict(row.values)
        is_doubled = is_one_way and has_flows(values)
        if (is_doubled or 1 in map(values.get, (LANE_WAYS, WIDTH_WAYS))) and self._is_two_way(
            number, row
        ):
            return self._with_both_sides(scaled(values, 2 if is_doubled else 1))
        return values

    @staticmethod
    def _with_both_sides(values: dict[Field, Any]) -> dict[Field, Any]:
        if values.get(LANE_WAYS) == 1 and roads.LANES in values:
            values[roads.LANES] *= 2
        if values.get(WIDTH_WAYS) == 1 and inputs.WIDTH in values:
            values[inputs.WIDTH] = 2 * values[inputs.WIDTH] + values.get(roads.MEDIAN, 0.0)
        return values

    def _is_two_way(self, number: int, row: Record) -> bool:
        line, name = self._lines.features.records[number], self._lines.features.names[number]
        direction, signs = row.values.get(traffic.DIRECTION, ""), []
        if name.role == RAMP or row.values.get(roads.ROAD_CLASS) == RAMP or name.side:
            signs.append(Sign("one_way", tr("It is a ramp, or one side of a road.")))
            if row.values.get(LANE_WAYS) == 1:
                signs.append(Sign("one_way", tr("Its lanes are given for one direction.")))
        if _OF_A_RAMP.search(direction):
            signs.append(Sign("one_way", tr("It says “{text}”.").format(text=direction)))
        lanes = line.values.get(roads.LANES) if LANE_WAYS in row else None
        lanes = lanes or (
            None if LANE_WAYS in row else {**line.values, **row.values}.get(roads.LANES)
        )
        median = {**line.values, **row.values}.get(roads.MEDIAN)
        if lanes == 1:
            signs.append(Sign("one_way", tr("It has one lane.")))
        if not signs and not name.is_branch and (not direction or ways_of(direction)):
            signs.append(Sign("two_way", tr("No other line of this road runs beside it.")))
            if median or (lanes and lanes >= 4 and lanes % 2 == 0):
                signs.append(Sign("two_way", tr("It has a median, or four lanes or more.")))
        subject = str(line.values.get(inputs.NAME, line.values.get(inputs.ID, line.id)))
        place = {"layer": row.layer, "shape": line.shape}
        return row.log.guess(ONE_WAY, subject, signs, "two_way", **place) == "two_way"

    def _of_one_of_two(self, beside: _Beside) -> dict[Field, Any] | None:
        """None for a line whose side has no row."""
        sides = self._sides() if self._directed else {}
        if sides:
            own = sides.get(beside.side)
            return None if own is None else self._with_its_section(dict(own.values), beside, True)
        if len(self._directed) == 2:
            values = scaled(added_up(self._directed), 0.5)
            differing = [
                f for f in (roads.LANES, inputs.WIDTH) if values.get(f) != self._row.values.get(f)
            ]
            values |= {marker: 2 for f, marker in _SECTION.items() if f in differing}
            return self._with_its_section(values, beside, True)
        row, is_one_way = self._one_way_figures()
        values = dict(row.values)
        if has_flows(values) and not is_one_way and self._is_shared(row, beside):
            values = scaled(values, 0.5)
        return self._with_its_section(values, beside, False)

    def _is_shared(self, row: Record, beside: _Beside) -> bool:
        if row.values.get(FLOW_WAYS) == 2 or traffic.DIRECTION in row:
            return True
        text = tr("One row is for two lines that run side by side, {apart:.0f} m apart.")
        signs = [Sign("shared", text.format(apart=beside.metres_apart))]
        features = self._lines.features
        if len({features.names[n].side for n in self._lines.paired} - {""}) == 2:
            signs.append(Sign("shared", tr("They are named as the two sides of one road.")))
        lanes = self._lines.first.values.get(roads.LANES)
        daily = row.values.get(roads.PCU, row.values.get(roads.AADT, 0.0))
        peak = row.values.get(roads.PCU_PEAK, daily * roads.PEAK_SHARE.default)
        if lanes and peak > FULL_LANE * lanes:
            signs.append(Sign("shared", tr("One line's lanes could not carry it all.")))
        return self._guess(PAIR_FLOW, signs, "shared") == "shared"

    def _with_its_section(
        self, values: dict[Field, Any], beside: _Beside, is_directed: bool
    ) -> dict[Field, Any]:
        """With the lanes and the width of one of the two lines."""
        given = [field for field in _SECTION if field in values]
        stated = [
            values[marker]
            for field, marker in _SECTION.items()
            if field in given and marker in values
        ]
        if not given:
            return values
        ways = stated[0] if stated else 1 if is_directed else self._ways_of_section(values, beside)
        for field in (field for field in given if values.get(_SECTION[field], ways) == 2):
            if field is roads.LANES:
                values[field] = math.ceil(values[field] / 2)
            else:
                values[field] = (values[field] - values.get(roads.MEDIAN, 0.0)) / 2
        # The median lies between the two lines.
        return values | {roads.MEDIAN: 0.0}

    def _ways_of_section(self, values: dict[Field, Any], beside: _Beside) -> int:
        signs = []
        if values.get(inputs.WIDTH, 0) > beside.metres_apart + 1:
            signs.append(Sign("shared", tr("Two roads of that width would overlap."), True))
        elif values.get(roads.LANES, 0) % 2:
            signs.append(Sign("each", tr("Its lanes cannot be halved."), True))
        return 2 if self._guess(PAIR_SECTION, signs, "each") == "shared" else 1


_SECTION = {roads.LANES: LANE_WAYS, inputs.WIDTH: WIDTH_WAYS}
