"""Scenarios: tables whose rows override the fields of a source layer."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass, replace

from ..schema.field import Field
from ..schema.fields import inputs
from ..schema.fields.inputs import BASE, ID, NAME, SCENARIO, SECTION
from ..schema.fields.roads import FLOWS, LANES, LAW, SHARES, SURFACE, TOTALS
from ..schema.fields.tracks import CHAIN_FROM, CHAIN_TO, TRACK
from ..schema.fields.traffic import DIRECTION, ROAD
from ..schema.log import InputError
from ..schema.parsing.values import prefix_of, write_chainage
from ..schema.records import Record, Records, Table
from ..schema.text import tr
from .forecasts import RoadRows, read_forecast
from .line_names import MAIN, line_name
from .row_matching import Features, is_project
from .todays_name import names_for_today
from .traffic.carriageways import on_carriageways
from .traffic.naming import Naming, direction_in, without_branches
from .traffic.totals import Lanes
from .traffic.ways import FLOW_WAYS
from .year_names import common_spellings, same_year

#: No flow or speed follows from these, so a row that gives only them keeps the prepared ones.
_NO_BEARING = {*inputs.LINE_FIELDS, SCENARIO, SURFACE, LAW} - {inputs.WIDTH}
_KEYS = (ID, TRACK, SECTION, NAME, ROAD)
#: Metres by which a range may miss the end of a feature.
_MISMATCH = 5.0
#: The fields that tell how wide a road is, and those that tell how high it lies.
_ACROSS, _UPRIGHT = (inputs.WIDTH, LANES), (inputs.FORM, inputs.ELEV)

#: Names the layer's fields that a row makes void without giving them.
Superseded = Callable[[Record], Iterable[Field]]


@dataclass(frozen=True)
class Change:
    """A row of a table, with the places of the features that it is for."""

    row: Record
    features: Sequence[int]
    #: It gives class shares for the forecast's years, and yields to the forecast's own rows.
    is_mix: bool = False


def read_changes(table: Table, fields: Iterable[Field], sources: Records) -> Records:
    """The table, in which no field is required."""
    return read_forecast(table, fields, sources.log, lanes_of(sources))


def lanes_of(lines: Iterable[Record]) -> Lanes:
    """The fewest and the most. The lanes that are typed for a project say nothing of other roads."""
    counts = [line.values.get(LANES, 0) * is_project(line) for line in lines] or [0]
    return min(counts), max(counts) * all(counts)


def match_rows(rows: Records, features: Features, has_ids: bool) -> list[Change]:
    """A row with a range gets the lines that it could be on; `within` then picks among them."""
    matching = _Matching(rows, features, has_ids)
    matched = [matching.match(row) for row in rows]
    changes = _without_own_rows(matched)
    if not any(change.features for change in changes):
        text = tr("{table}: no row has the id of a feature of {layer}. Its ids begin: {ids}.")
        ids = ", ".join(map(str, features.ids[:5]))
        raise InputError(
            text.format(table=rows.table.title, layer=features.records[0].layer, ids=ids)
        )
    if not matching.of_roads:
        return changes
    placed = [(change.row, change.features) for change in changes]
    return [Change(row, lines) for row, lines in on_carriageways(placed, features)]


class _Matching:
    """Finds the features for the rows of one table."""

    def __init__(self, rows: Records, features: Features, has_ids: bool) -> None:
        self._rows, self._features, self._has_ids = rows, features, has_ids
        self._prefixes = {prefix_of(row[CHAIN_FROM]) for row in rows}
        self.of_roads = isinstance(rows, RoadRows)
        names = (next((row[key] for key in self._keys(row)[::-1]), None) for row in rows)
        every = (row[key] for row in rows for key in self._keys(row))
        self._naming = Naming(features, every, names)

    def _keys(self, row: Record) -> list[Field]:
        """The fields by which a row names its features."""
        if CHAIN_TO in row:
            return [key for key in _KEYS if key in row and (self._has_ids or key is not ID)]
        return [ID] if ID in row else [key for key in _KEYS if key in row]

    def match(self, row: Record) -> tuple[Change, str]:
        """A row's change, and the kind of line that it names, such as `MAIN`; else nothing."""
        features, ranged, keys = self._features, CHAIN_TO in row, self._keys(row)
        by_id = features.with_id(row[ID]) if ID in keys else []
        found, name = by_id, row.values.get(ID)
        for key in () if found else keys:
            if found := features.named(name := row[key]) or self._alike(row, key):
                break
        if not found and ranged:
            found = features.with_prefix(prefix_of(row[CHAIN_FROM]), self._prefixes, strict=True)
            found = without_branches(found, row, features) if self.of_roads else found
        elif not keys:
            if given := next(filter(self._rows.has, _KEYS), None):
                raise row.error(given, tr("Say which feature or range the row is for."))
            found = features.of_project
        is_for_all = found is features.of_project and not ranged and self.of_roads
        if is_for_all and not set(row.values) <= {*keys, SCENARIO, *SHARES, SURFACE, FLOW_WAYS}:
            found = without_branches(found, row, features)
        is_guessed = self.of_roads and not ranged and isinstance(name, str)
        if not found and is_guessed and not any(self._naming.resembles_any(row[k]) for k in keys):
            found = self._naming.lines_for(str(name), row)
        elif not (found or is_guessed):
            text = tr("rows whose id is on no feature of {layer} are not used.")
            row.warn(text.format(layer=features.records[0].layer))
        # Only beside an id is a name a value to be set.
        dropped = (ID, ROAD) if by_id and not ranged else _KEYS
        values = {f: v for f, v in row.values.items() if f not in dropped}
        label = next((row[key] for key in (SECTION, NAME, ROAD) if key in row), None)
        values |= {SECTION: label} if label and ranged else {}
        is_named = bool(found) and isinstance(name, str) and not by_id
        if is_named and self.of_roads and (way := direction_in(str(name), found, features)):
            values.setdefault(DIRECTION, way)
        kind = line_name(str(name)).role if is_named and not ranged else ""
        return Change(replace(row, values=values), found), kind

    def _alike(self, row: Record, key: Field) -> list[int]:
        if not (self.of_roads and self._naming.resembles_any(row[key])):
            return []
        return self._naming.lines_for(row[key], row, prefix_of(row.values.get(CHAIN_FROM)))


def _without_own_rows(matched: Sequence[tuple[Change, str]]) -> list[Change]:
    """The rows for 主线 or 匝道 are not for a line that has a row of its own in one of their scenarios."""
    years: dict[tuple[str, frozenset[int]], set[object]] = defaultdict(set)
    for change, kind in ((change, kind) for change, kind in matched if kind):
        years[kind, frozenset(change.features)].add(change.row.values.get(SCENARIO))
    taken = {
        (kind, lines): {
            number
            for other, its_kind in matched
            if CHAIN_TO not in other.row and other.row.values.get(SCENARIO) in own
            if set(other.features) < lines or kind == MAIN != its_kind
            for number in other.features
        }
        for (kind, lines), own in years.items()
    }
    return [
        replace(change, features=[n for n in change.features if n not in gone])
        if (gone := taken.get((kind, frozenset(change.features))))
        else change
        for change, kind in matched
    ]


def _within(change: Change, sources: Records) -> Change:
    """The features that lie in a row's range."""
    row, inside = change.row, []
    if CHAIN_TO not in row:
        return change
    for number in change.features:
        start = sources[number][inputs.CHAIN0]
        shape = sources.table.drawn[number] if sources.table.drawn else sources[number].shape
        length = shape.length if shape else 0.0
        shared = min(start + length, row[CHAIN_TO]) - max(start, row[CHAIN_FROM])
        if _MISMATCH < shared < length - _MISMATCH:
            cure = tr(
                "The range ends within a feature. Give this table to Prepare roads or tracks."
            )
            raise row.error(CHAIN_TO, cure, write_chainage(row[CHAIN_TO]))
        inside += [number] * (2 * shared > length)
    return replace(change, features=inside)


def apply_scenarios(
    sources: Records, changes: Records | None, superseded: Superseded = lambda _: ()
) -> dict[str, list[Record]]:
    """Each scenario's sources, in the table's order."""
    if changes is None:
        return {BASE: list(sources)}
    matched = match_rows(changes, Features(sources, sources.has(ID)), sources.has(ID))
    scenarios = with_changes(sources, [_within(c, sources) for c in matched], superseded)
    warn_of_unchanged(sources, scenarios)
    return scenarios


def warn_of_unchanged(sources: Sequence[Record], scenarios: dict[str, list[Record]]) -> None:
    for name, records in scenarios.items():
        for source, record in zip(sources, records):
            if record is source and name != BASE:
                text = tr("features with no row in scenario {name} keep the layer's values.")
                source.warn(text.format(name=name))


def with_changes(
    sources: Sequence[Record], changes: Sequence[Change], superseded: Superseded
) -> dict[str, list[Record]]:
    """A row with no scenario holds in all of them, and yields to a row with one."""
    changes = _with_one_spelling(_with_one_today(_with_today_named(changes)))
    named = [change for change in changes if change.features and SCENARIO in change.row]
    named = [change for change in named if not change.is_mix] or named
    ordered = sorted(changes, key=lambda change: (not change.is_mix, SCENARIO in change.row))
    scenarios = {}
    for name in dict.fromkeys([change.row[SCENARIO] for change in named] or [BASE]):
        records, seen = list(sources), set()
        for change in ordered:
            row, own = change.row, change.row.values.get(SCENARIO)
            if own not in (None, name) and not (change.is_mix and same_year(own, name)):
                continue
            values = {f: v for f, v in row.values.items() if f not in (CHAIN_FROM, CHAIN_TO)}
            void = set(superseded(row))
            for number in change.features:
                if (key := (number, row.layer, own)) in seen:
                    raise row.error(SCENARIO, tr("An earlier row has the same id and scenario."))
                seen.add(key)
                source = records[number]
                standing = source if _NO_BEARING.issuperset(values) else source.as_given()
                gone = void | _of_the_design(source, row)
                kept = {f: v for f, v in standing.values.items() if f not in gone}
                scenario = name if own else source.scenario
                records[number] = replace(source, scenario=scenario, values={**kept, **values})
        scenarios[name] = records
    _doubt_todays_section(scenarios, named)
    _lay_todays_surface(scenarios, changes)
    return scenarios


def _is_today(row: Record) -> bool:
    return bool(inputs.TODAY.search(row.values.get(SCENARIO, "")))


def _with_today_named(changes: Sequence[Change]) -> Sequence[Change]:
    """With the usual name for today, where a table has another word for it."""
    rows = {c.row[SCENARIO]: c.row for c in reversed(changes) if SCENARIO in c.row}
    names = (
        names_for_today({n: row.layer for n, row in rows.items()}, changes[0].row.log)
        if rows
        else {}
    )
    return [
        replace(c, row=replace(c.row, values={**c.row.values, SCENARIO: name}))
        if (name := names.get(c.row.values.get(SCENARIO, "")))
        else c
        for c in changes
    ]


def _with_one_today(changes: Sequence[Change]) -> Sequence[Change]:
    """With one name for today in all the tables, unless a table tells several apart."""
    todays = sorted((c for c in changes if _is_today(c.row)), key=lambda change: change.is_mix)
    said = {(change.row.layer, change.row[SCENARIO]) for change in todays}
    if len(said) < 2 or len(said) > len(dict(said)):
        return changes
    name = {SCENARIO: todays[0].row[SCENARIO]}
    return [
        replace(c, row=replace(c.row, values={**c.row.values, **name})) if _is_today(c.row) else c
        for c in changes
    ]


def _with_one_spelling(changes: Sequence[Change]) -> Sequence[Change]:
    """With one name for each year, where a table that joins several spells it line by line."""
    years: dict[str, dict[int, set[str]]] = defaultdict(lambda: defaultdict(set))
    for change in (change for change in changes if SCENARIO in change.row):
        for number in change.features:
            years[change.row.layer][number].add(change.row[SCENARIO])
    spelt = {table: common_spellings(own.values()) for table, own in years.items()}
    return [
        replace(c, row=replace(c.row, values={**c.row.values, SCENARIO: name}))
        if (name := spelt.get(c.row.layer, {}).get(c.row.values.get(SCENARIO, "")))
        else c
        for c in changes
    ]


def _lay_todays_surface(scenarios: dict[str, list[Record]], changes: Sequence[Change]) -> None:
    """A design's low-noise surface is not yet on the project's roads, unless today's rows say so."""
    today = [name for name in scenarios if inputs.TODAY.search(name)]
    for name in today if len(today) < len(scenarios) else ():
        own = [change for change in changes if change.row.values.get(SCENARIO) == name]
        stated = {number for change in own if SURFACE in change.row for number in change.features}
        for number, road in enumerate(roads := scenarios[name]):
            is_quiet = road.values.get(SURFACE) == "low_noise"
            if is_quiet and is_project(road) and number not in stated:
                roads[number] = replace(road, values={**road.values, SURFACE: "asphalt"})
                text = tr(
                    "{layer}: the low-noise surface is taken as the design's, so today's road has "
                    "ordinary asphalt. If it has another, give surface in today's rows."
                )
                road.log.note(text.format(layer=road.layer))


def _of_the_design(source: Record, row: Record) -> set[Field]:
    """The fields of a line's design that do not hold where today's row gives another form or height."""
    if not _is_today(row):
        return set()
    elev = source.values.get(inputs.ELEV, 0.0)
    design = {inputs.ELEV: elev, inputs.FORM: source[inputs.FORM] or (None if elev else "grade")}
    if not (changed := {f for f in _UPRIGHT if f in row and row[f] != design[f]}):
        return set()
    if source.values.get(inputs.GRADIENT) and inputs.GRADIENT not in row:
        text = tr("today's rows give another form or elev but no gradient, so today it is level.")
        source.warn(text)
    of_the_form = {inputs.ELEV, inputs.PARAPET} if inputs.FORM in changed else set()
    return {inputs.RISE, inputs.GRADIENT, *of_the_form}


def _doubt_todays_section(scenarios: dict[str, list[Record]], named: Sequence[Change]) -> None:
    """Warn of the project's roads that carry today's traffic on the section of the design."""
    given: dict[int, set[Field]] = {}
    for change in (change for change in named if _is_today(change.row)):
        for number in change.features:
            given.setdefault(number, set()).update(change.row.values)
    today = [name for name in scenarios if inputs.TODAY.search(name)]
    for number, fields in given.items() if 0 < len(today) < len(scenarios) else ():
        road = scenarios[today[0]][number]
        runs = any(road.values.get(flow) for flow in (*FLOWS[0], *TOTALS))
        is_wide, is_raised = (any(map(road.values.get, own)) for own in (_ACROSS, [inputs.ELEV]))
        lacks = (is_wide and fields.isdisjoint(_ACROSS)) or (
            is_raised and fields.isdisjoint(_UPRIGHT)
        )
        if runs and lacks and is_project(road):
            text = tr(
                "today's traffic runs on the section of the design, and today's class 4a strip is "
                "measured from its edge. If the road is to be widened or raised, give today's "
                "width, lanes, form, elev, surface and speed in today's rows."
            )
            road.warn(text)
