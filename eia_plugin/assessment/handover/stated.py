"""What is stated of a road or a railway, by its lines, its tables and the typed values.

Nothing is measured here. So a row that may hold for a line counts as holding for it.
"""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import Any

from ...reading.by_form import form_named, form_of, listed_by_form
from ...reading.forecasts import read_forecast, with_range
from ...reading.osm_tags import with_tagged_forms
from ...reading.route.courses import OVERRUN
from ...reading.route.forms import EARTHWORKS, METRO
from ...reading.route.two_sides import by_sides
from ...reading.row_matching import Features
from ...schema.field import Field
from ...schema.fields import inputs, route
from ...schema.fields.tracks import CHAIN_FROM, CHAIN_TO
from ...schema.fields.traffic import ROAD
from ...schema.log import Log
from ...schema.parsing.coordinates import COORDINATE_FIELDS
from ...schema.parsing.headings import fields_named
from ...schema.parsing.stakes import range_in
from ...schema.parsing.values import UnreadableError, read_value
from ...schema.records import Record, Records, Table

#: The value of an expression, which is given but is not worked out here.
UNKNOWN: Any = object()
#: For each field, the values that may hold.
_Choices = Mapping[Field, Sequence[Any]]
_KEYS = (*route.KEYS, inputs.SECTION, ROAD)


@dataclass(frozen=True)
class Case:
    """One stretch or one row of traffic, with all that may hold for it."""

    #: Those that win come first.
    sources: Sequence[_Choices]
    #: The typed values that differ by form.
    by_form: Mapping[Field, Mapping[str, str | None]]
    #: None where it is not certain.
    form: str | None = None

    def all(self, field: Field) -> list[Any]:
        """Every value that a field may have."""
        found = [value for source in self.sources for value in source.get(field, ())]
        listed = self.by_form.get(field)
        if listed and (self.form is None or listed[self.form] is not None):
            found.append(UNKNOWN)
        return list(dict.fromkeys(found))

    def has(self, *fields: Field) -> bool:
        return any(map(self.all, fields))

    def is_above_zero(self, field: Field) -> bool:
        """Whether the values that win are certain to be."""
        own = next((source[field] for source in self.sources if field in source), ())
        return bool(own) and all(value is not UNKNOWN and value > 0 for value in own)


class Stated:
    """Raises `InputError` where a table cannot be read. ``lines`` is None for a drawing's."""

    def __init__(
        self,
        fields: Sequence[Field],
        values: Mapping[str, Any],
        lines: Table | None,
        along: Sequence[Table],
        traffic: Sequence[Table],
    ) -> None:
        log, self._by_form, typed = Log(), {}, {}
        for field in (field for field in fields if field.name.upper() in values):
            text = str(values[field.name.upper()])
            if field is not inputs.FORM and (listed := listed_by_form(text, field)):
                self._by_form[field] = listed
            else:
                typed[field] = _constant(text, field)
        self._is_drawn = lines is None
        blank = [Record("", 0, 0, 0, {}, None, log)]
        own = Records(with_tagged_forms(lines, log), fields, log) if lines else blank
        self._lines = [replace(line, values={**line.values, **typed}) for line in own or blank]
        self._features = Features(self._lines, has_ids=True)
        self._along = [row for table in along for row in _rows_along(table, fields, log)]
        self._traffic = [row for table in traffic for row in read_forecast(table, fields, log)]
        self._tabled = _gathered([*self._along, *self._traffic])

    @property
    def whole(self) -> Case:
        """All that is stated anywhere."""
        return Case([self._tabled, _gathered(self._lines)], self._by_form)

    @property
    def lacks_ground(self) -> bool:
        """Whether it has design altitudes, and nothing that turns them into heights."""
        heights = {inputs.ELEV, *route.LEVEL_FIELDS} - {route.DESIGN}
        return route.DESIGN in self._tabled and not heights & self._tabled.keys()

    def with_any(self, *flows: Field) -> list[Case]:
        """A case for each line and each row that gives any of these fields of traffic."""

        def gives(row: Record) -> bool:
            return any(flow in row for flow in flows)

        def key(row: Record) -> tuple[Any, ...]:
            return tuple(row.values.get(field) for field in (*_KEYS, CHAIN_FROM))

        # A row with traffic of its own is about one road in one year, and says nothing of others.
        rows = list(filter(gives, self._traffic))
        shared = _gathered([*self._along, *(row for row in self._traffic if not gives(row))])
        alike = defaultdict(list)
        for row in rows:
            alike[key(row), row.values.get(inputs.SCENARIO)].append(row)
        of_project = _gathered(self._of_project)
        cases = [[_gathered([row]), self._tabled] for row in filter(gives, self._lines)]
        for row in rows:
            named = [n for k in _KEYS if k in row for n in self._features.named(row[k])]
            lines = _gathered(self._lines[n] for n in named) if named else of_project
            years = {None, row.values.get(inputs.SCENARIO)}
            twins = _gathered(twin for year in years for twin in alike.get((key(row), year), ()))
            keyless = alike.get((key(replace(row, values={})), None), ())
            cases.append([_gathered([row]), twins, _gathered(keyless), shared, lines])
        found = [Case(sources, self._by_form) for sources in cases]
        return found or [case for case in [self.whole] if case.has(*flows)]

    def by_form(self) -> Iterator[Case]:
        """A case for each track, and one for each form that a track is certain to have."""
        is_laid = any(map(_form_in, self._along)) or self._is_surveyed
        for line in self._lines:
            form = None if is_laid else self._own_form(line)
            yield Case([self._tabled, _gathered([line])], self._by_form, form)
        if is_laid:
            sources = [self._tabled, _gathered(self._of_project)]
            yield from (Case(sources, self._by_form, form) for form in self._laid_forms())

    @property
    def _of_project(self) -> list[Record]:
        return [self._lines[n] for n in self._features.of_project] or self._lines

    @property
    def _is_surveyed(self) -> bool:
        return any(field in self._tabled for field in (*route.LEVEL_FIELDS, *COORDINATE_FIELDS))

    def _own_form(self, line: Record) -> str | None:
        if inputs.FORM in self._tabled or line.values.get(inputs.FORM) is UNKNOWN:
            return None
        if inputs.FORM in line:
            return str(line[inputs.FORM])
        # With no form it lies in the open, and each form there falls back on the ground's values.
        is_plain = line.values.get(inputs.ELEV) is not UNKNOWN and inputs.ELEV not in self._tabled
        return form_of(line) if is_plain else None if self._by_form else "grade"

    def _laid_forms(self) -> set[str]:
        """Those of the tables' ranges; and at each stake outside them, the line's or the implied."""
        formed = [row for row in self._along if _form_in(row)]
        forms: set[Any] = set(map(_form_in, formed))
        own = {line.values.get(inputs.FORM) for line in self._of_project}
        if UNKNOWN in forms or len(own) > 1 or any(route.STAKE in row for row in formed):
            return forms - {UNKNOWN}
        limits = EARTHWORKS if forms & {"tunnel", "viaduct"} else METRO
        places = [(row[route.STAKE][0], _height(row)) for row in self._along if route.STAKE in row]
        if not places and not self._is_drawn:
            places = [(line.values.get(inputs.CHAIN0, 0.0), None) for line in self._of_project]
        for chainage, height in places:
            if chainage is UNKNOWN or any(_covers(row, chainage) for row in formed):
                continue
            if own != {None}:
                forms |= own
            elif not self._is_surveyed:
                forms.add(None if self._by_form else "grade")
            elif height is not None:
                forms.add(next(form for form, limit in limits.items() if height <= limit))
        return forms - {None, UNKNOWN}


def _constant(text: str, field: Field) -> Any:
    try:
        value = read_value(text, field, lambda _: None)
    except UnreadableError:
        return UNKNOWN
    return UNKNOWN if value is None else value


def _gathered(rows: Iterable[Record]) -> _Choices:
    found: dict[Field, dict[Any, None]] = defaultdict(dict)
    for row in rows:
        for field, value in row.values.items():
            found[field][value] = None
    return {field: list(values) for field, values in found.items()}


def _rows_along(table: Table, fields: Sequence[Field], log: Log) -> list[Record]:
    """The rows of a table of ranges, or of stakes."""
    table = by_sides(table, fields, log)
    ends = CHAIN_TO, route.MIDDLE, route.LENGTH
    if any(fields_named(heading, ends) for heading in table.headings) or any(
        range_in(cell) for row in table.rows[:1] for cell in row
    ):
        return [with_range(row) for row in Records(table, (*route.STRUCTURE_FIELDS, *fields), log)]
    own = [field for field in fields if field is not inputs.CHAIN0]
    return list(Records(table, (*route.STAKE_FIELDS, *own), log))


def _form_in(row: Record) -> Any:
    """The form that a row gives its range; `UNKNOWN` where only a name or a title may give one."""
    if inputs.FORM in row or route.STAKE in row:
        return row.values.get(inputs.FORM)
    if route.TUNNEL in row or route.BRIDGE in row:
        return "tunnel" if route.TUNNEL in row else "viaduct"
    if route.KIND in row:
        return form_named(row[route.KIND]) or UNKNOWN
    has_values = set(row.values) - {*route.STRUCTURE_FIELDS, inputs.CHAIN0}
    return None if has_values and inputs.NAME not in row else UNKNOWN


def _covers(row: Record, chainage: float) -> bool:
    if CHAIN_TO in row:
        return bool(row[CHAIN_FROM] - OVERRUN <= chainage <= row[CHAIN_TO] + OVERRUN)
    near = row.values.get(route.MIDDLE, row.values.get(CHAIN_FROM, chainage))
    return bool(abs(chainage - near) <= row.values.get(route.LENGTH, 0.0) + OVERRUN)


def _height(row: Record) -> float | None:
    """A stake's height above the ground in metres, if its own row gives that."""
    if inputs.ELEV in row or route.DEPTH in row:
        return float(row[inputs.ELEV] if inputs.ELEV in row else -abs(row[route.DEPTH]))
    if route.DESIGN in row and route.GROUND in row:
        return float(row[route.DESIGN] - row[route.GROUND])
    return None
