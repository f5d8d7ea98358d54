"""The role of a sheet or a plain table, by the headings that the tools' own readers find in it."""

from __future__ import annotations

import re
from collections import defaultdict
from collections.abc import Callable, Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from statistics import median
from typing import Any

import numpy as np
import shapely

from ...reading.forecasts import forecast_fields, read_forecast
from ...reading.route.designs.corners import as_stakes
from ...reading.route.level_columns import with_plain_levels
from ...reading.route.two_sides import by_sides
from ...reading.traffic.layouts import laid_out, roads_down
from ...reading.traffic.tallies import tallied
from ...reading.traffic.train_plans import by_periods
from ...schema.field import Field
from ...schema.fields import (
    air,
    inputs,
    monitoring,
    plant,
    roads,
    route,
    tracks,
    traffic,
    vibration,
    water,
)
from ...schema.fields.alignments import ALIGNMENT_FIELDS
from ...schema.fields.pollutants import KNOWN
from ...schema.log import InputError, Log
from ...schema.parsing.coordinates import COORDINATE_FIELDS, has_places, read_places
from ...schema.parsing.heading_rows import HEADING_LINES, Cells, texts_of
from ...schema.parsing.sheets import find_table
from ...schema.parsing.values import as_text, folded, key_of, prefix_of
from ...schema.parsing.wide import long_table
from ...schema.records import Records
from ...schema.table import Table
from ...schema.text import tr
from .finds import Find, filled_columns
from .layers import POINT_FIELDS, ROAD_ONLY, TRACK_ONLY, as_points, is_of_railway
from .routes import with_routes
from .standards import OF_ROADS, OF_TRACKS, standards_in

#: The rows that are looked at: a meter's longest preamble, and some readings.
_FIRST_ROWS = HEADING_LINES + 20
_LINE_FIELDS = (*roads.ROAD_FIELDS, *tracks.TRACK_FIELDS)
_NAMING = {*route.KEYS, inputs.SECTION, inputs.CHAIN0}
_BY_CHAINAGE = (*route.STAKE_FIELDS, *route.STRUCTURE_FIELDS, *_LINE_FIELDS, inputs.HOUSEHOLDS)
_POLLUTANTS = tuple(pollutant.given for pollutant in KNOWN)
_FLOWS = (*roads.HOURLY_FIELDS, *roads.TOTALS)
_OF_VEHICLES = r"型车|[客货]车|pcu|辆|veh|交通量|车流量"
#: All by which the headings of a text file may be known.
ANY_FIELDS = tuple(
    dict.fromkeys(
        (
            *_BY_CHAINAGE,
            *route.SHARE_FIELDS,
            *traffic.DIVIDING_FIELDS,
            *monitoring.LOG_FIELDS,
            *POINT_FIELDS,
        )
    )
)


class _Sheet:
    """A sheet's rows, as each reader would see them."""

    def __init__(self, find: Find, rows: Sequence[Cells]) -> None:
        self.find, self.rows = replace(find, rows=len(rows)), rows[:_FIRST_ROWS]
        self.text = folded(" ".join(text for row in self.rows for text in texts_of(row)))
        #: The fields and the table of the last reading.
        self.fields: Sequence[Field] = ()
        self.table = Table("", (), (), ())

    def read(self, fields: Sequence[Field], usual: Field | None = None) -> Find:
        """With the columns of these fields. ``usual`` is what stands under years or dates."""
        self.fields = fields = tuple(dict.fromkeys(fields))
        self.table = find_table("", [self.rows], fields, Log(), [self.find.inner])
        if route.STAKE in fields:
            self.table = by_sides(self.table, fields, Log())
        long = long_table(self.table, fields, usual, Log())
        return replace(self.find, columns=filled_columns(long, fields))

    def says(self, pattern: str) -> bool:
        return bool(re.search(pattern, self.text))

    def is_headed(self, pattern: str) -> bool:
        """Whether the headings of the last reading, or the titles above them, have these words."""
        return bool(re.search(pattern, folded(" ".join([*self.table.headings, *self.table.notes]))))


def finds_in_sheets(path: Path, sheets: Mapping[str, Sequence[Cells]]) -> list[Find]:
    """A find for each sheet; or one for the file, where a tool reads several sheets as one table."""
    own = [_Sheet(Find(path, name), rows) for name, rows in sheets.items()]
    own = [sheet for sheet in own if sheet.text.strip()]
    groups = defaultdict(list)
    for sheet in own:
        find = _recognised(sheet)
        groups[find.role, find.kind, frozenset(find.columns)].append((sheet, find))
    finds = []
    for group in groups.values():
        first, members = group[0][1], [find for _, find in group]
        if len(own) == 1 or (len(group) > 1 and _are_read_as_one([s for s, _ in group], own)):
            columns = {f: [v for find in members for v in find.columns[f]] for f in first.columns}
            subjects = frozenset().union(*(find.subjects for find in members))
            rows = sum(find.rows for find in members)
            lines = frozenset().union(*(find.lines for find in members))
            whole = replace(first, inner="", columns=columns, subjects=subjects, rows=rows)
            routes = frozenset().union(*(find.routes for find in members))
            members = [replace(whole, lines=lines, routes=routes)]
        finds += members
    return finds or [Find(path, role="empty")]


def as_readings(points: Find, table: Table) -> Find | None:
    """A layer of points whose attributes are wastewater, samples or measured levels."""
    sheet = _Sheet(points, [table.headings, *table.rows])
    with suppress(InputError):
        return _noise_log(sheet) or _water(sheet)
    return None


def _are_read_as_one(group: Sequence[_Sheet], book: Sequence[_Sheet]) -> bool:
    """Whether a tool that is given the whole workbook takes these sheets and no others."""
    fields, names = group[0].fields, [sheet.find.inner for sheet in book]
    if not fields or (route.LENGTH in fields and route.STAKE not in fields and book != group):
        # Each sheet of a workbook of ranges is read, whatever it holds.
        return False
    with suppress(InputError):
        whole = find_table("", [sheet.rows for sheet in book], fields, Log(), names)
        taken = {str(fid).rpartition("!")[0] for fid in whole.fids}
        return taken == {sheet.find.inner for sheet in group}
    return False


def _recognised(sheet: _Sheet) -> Find:
    problem = ""
    for rule in _RULES:
        try:
            if find := rule(sheet):
                is_along = find.role in ("PROFILE", "stakes", "STRUCTURES", "BREAKS")
                return with_routes(find, sheet.table) if is_along else find
        except InputError as error:
            problem = problem or _without_title(error)
    sheet.fields = ()
    return replace(sheet.find, role="table", problem=problem)


def _standards(sheet: _Sheet) -> Find | None:
    found = standards_in(sheet.rows)
    if found is not None and sheet.says("辅[路道]|匝道|连接线"):
        find = replace(sheet.read(forecast_fields(roads.ROAD_FIELDS)), kind="road")
        if turned := roads_down(sheet.table, Log()):
            find = replace(find, columns=filled_columns(turned, roads.ROAD_FIELDS))
            checked = _forecast(find, sheet, roads.ROAD_FIELDS)
            return replace(checked, role="standards by road", subjects=frozenset())
    return None if found is None else _with_standards(sheet.find, *found, sheet)


def _with_standards(
    find: Find, values: Mapping[Field, Any], unclear: Sequence[str], sheet: _Sheet
) -> Find:
    of_rail = bool(values.keys() & OF_TRACKS) or (
        sheet.says("轨距|钢轨|正线|编组") and not values.keys() & {roads.LANES, roads.ROAD_CLASS}
    )
    own = {
        f.name.upper(): v for f, v in values.items() if f in (OF_TRACKS if of_rail else OF_ROADS)
    }
    said = tr("These have no one clear value, and are not taken: {items}.")
    problem = said.format(items=", ".join(unclear)) if unclear else ""
    sheet.fields = ()
    return replace(
        find, role="standards", kind="rail" if of_rail else "road", values=own, problem=problem
    )


def _noise_log(sheet: _Sheet) -> Find | None:
    find = sheet.read(monitoring.LOG_FIELDS, monitoring.LEQ)
    levels = find.columns.get(monitoring.LEQ) or find.columns.get(monitoring.INTERVAL_LEQ)
    if not levels or (sheet.is_headed("vlz|振") and not sheet.is_headed("la?eq|噪声")):
        return None
    # Under 昼间 and 夜间 there may as well be trains, vehicles, limits or predictions.
    is_measured = find.has(monitoring.SITE, monitoring.DATE, monitoring.START) and (
        sheet.is_headed("la?eq|db|声")
        or (25 < median(levels) < 100 and not sheet.is_headed("对|列|辆|pcu|mg"))
    )
    if not (is_measured or sheet.is_headed("la?eq")):
        return None
    # With a place for each site, it gives the sites too.
    sites = filled_columns(sheet.table, [monitoring.SITE]).get(monitoring.SITE, ())
    is_placed = bool(find.shapes) or has_places(sheet.table)
    gives_sites = is_placed and len(set(sites)) == len(sheet.table.rows)
    if is_placed and not gives_sites and not find.shapes and len(sites) == len(sheet.table.rows):
        gives_sites = _repeats_its_sites(sheet.table)
    return replace(find, role="MONITORING", also=["SITES"] * gives_sites)


def _repeats_its_sites(log: Table) -> bool:
    """Whether all the rows of each site give it one place, and say the same of it."""
    with suppress(InputError):
        rows = Records(log, (*monitoring.SITE_FIELDS, *COORDINATE_FIELDS), Log())
        told = {tuple(row.values.items()) for row in rows}
        return len(told) == len({row[monitoring.SITE] for row in rows})
    return False


def _vibration(sheet: _Sheet) -> Find | None:
    find = sheet.read(vibration.SPECTRUM_FIELDS)
    if sum(map(find.has, vibration.BAND_COLUMNS)) > 8 or (
        find.has(vibration.FREQUENCY) and find.has(vibration.BAND_LEVEL)
    ):
        return replace(find, role="SPECTRUM", kind="rail")
    if not sheet.says("vlz(?!0)|振级|振动(?!源强|参考)"):
        return None
    find = sheet.read(monitoring.PASSING_FIELDS, monitoring.PASSING)
    if sheet.is_headed("vl_?z_?10") and not sheet.is_headed("vl_?z_?max"):
        return replace(find, role="ambient vibration")
    is_log = find.has(monitoring.PASSING)
    return replace(find, role="VIBRATION_MONITORING", kind="rail") if is_log else None


def _water(sheet: _Sheet) -> Find | None:
    find = sheet.read((*water.STREAM_FIELDS, *water.SAMPLE_FIELDS, *_POLLUTANTS))
    pollutants = list(filter(find.has, _POLLUTANTS))
    if find.has(water.VOLUME, water.WATER_USE, *water.USERS) or (
        find.has(water.PEOPLE) and (pollutants or find.has(water.QUOTA, water.FACILITY, water.KIND))
    ):
        return replace(find, role="FACILITIES", kind="water")
    return replace(find, role="SAMPLES", kind="water") if len(pollutants) > 1 else None


def _air(sheet: _Sheet) -> Find | None:
    find = sheet.read((*air.WEATHER_FIELDS, *air.FACTOR_FIELDS))
    for role, fields in (("WEATHER", air.WEATHER_FIELDS), ("FACTORS", air.FACTOR_FIELDS)):
        if all(find.has(field) for field in fields if field.required):
            return replace(find, role=role, kind="air")
    return None


def _soil_or_breaks(sheet: _Sheet) -> Find | None:
    find = sheet.read((*vibration.SOIL_FIELDS, *route.BREAK_FIELDS))
    if find.has(vibration.LAYER_VS) and find.has(vibration.THICKNESS):
        return replace(find, role="SOIL", kind="rail")
    written = find.columns.get(route.EQUATION, ())
    if (find.has(route.BACK) and find.has(route.AHEAD)) or (
        written and all("=" in folded(text) for text in written)
    ):
        of_rail = any(map(is_of_railway, find.columns.get(route.BACK, ())))
        return replace(find, role="BREAKS", leans_to_rail=of_rail or sheet.says("[zy]dk"))
    return None


def _designed(sheet: _Sheet) -> Find | None:
    """A table of intersection points or of grade points, as the stakes that it gives."""
    if not sheet.says("交点|jd|半径|竖曲线|变坡|高程|标高|radius"):
        return None
    find = sheet.read((*_BY_CHAINAGE, *ALIGNMENT_FIELDS))
    if find.has(inputs.HOUSEHOLDS):
        return None
    try:
        stakes, _ = as_stakes(sheet.table, Log())
    except InputError as error:
        return replace(find, role="stakes", problem=_without_title(error))
    table = with_plain_levels(stakes, (), Log())
    is_changed = list(table.headings) != list(sheet.table.headings)
    find = _with_kind(replace(find, columns=filled_columns(table, _BY_CHAINAGE)), sheet)
    if stakes is not sheet.table:
        return replace(find, role="stakes", shapes=_points(stakes))
    is_profile = is_changed and find.has(route.DESIGN, route.GROUND) and not has_places(table)
    return replace(find, role="PROFILE") if is_profile else None


def _points(table: Table) -> list[Any]:
    xy = read_places(table, None, Log())
    return list(shapely.points(xy[np.isfinite(xy).all(axis=1)]))


def _places(sheet: _Sheet) -> Find | None:
    """A table of sites, machines or receptors. One of stakes is left to `_by_chainage`."""
    find = sheet.read((*POINT_FIELDS, *COORDINATE_FIELDS, route.STAKE))
    if sheet.is_headed("交点") and sheet.is_headed("半径|转角"):
        return replace(find, role="curves")
    is_site = find.has(monitoring.SITE) and not sheet.is_headed(r"\bstation\b")
    if not has_places(sheet.table):
        role = "site list" if is_site else "plant list" if find.has(plant.MACHINE) else ""
        return replace(find, role=role) if role else None
    placed = as_points(replace(find, shapes=_points(sheet.table)))
    is_staked = find.has(route.STAKE) and not (
        is_site or placed.role == "SOURCES" or find.has(inputs.HOUSEHOLDS, inputs.ZONE)
    )
    return None if is_staked else placed


def _traffic(sheet: _Sheet) -> Find | None:
    of_trains = sheet.says(r"对|列|train|n_day") or not sheet.says(_OF_VEHICLES)
    if of_trains:
        find = sheet.read(forecast_fields(tracks.TRACK_FIELDS))
        if sheet.says("对|列车|行车|train") and not sheet.says(_OF_VEHICLES):
            plan = by_periods(sheet.table, Log())
            if plan is not sheet.table:
                find = replace(find, columns=filled_columns(plan, sheet.fields))
        if find.has(*tracks.TRAINS):
            return _forecast(replace(find, role="TRAFFIC", kind="rail"), sheet, tracks.TRACK_FIELDS)
    find = replace(sheet.read(forecast_fields(roads.ROAD_FIELDS), roads.PCU), kind="road")
    with suppress(InputError):
        # Flows by class, by period or by the hour show only once they are gathered.
        gathered = tallied(laid_out(sheet.table, sheet.fields, Log()), sheet.fields, (0, 0), Log())
        if gathered.headings != sheet.table.headings and sheet.says(_OF_VEHICLES):
            long = long_table(gathered, sheet.fields, roads.PCU, Log())
            find = replace(find, columns=filled_columns(long, sheet.fields))
    # Whatever stands under a row of years is read as pcu, so a word or a unit must bear that out.
    if find.has(*_FLOWS) and (
        find.has(*roads.HOURLY_FIELDS)
        or sheet.says("pcu|aadt|辆|veh|交通量|流量|traffic")
        or (find.has(*_NAMING, *route.RANGE_FIELDS) and min(find.columns.get(roads.PCU, [0])) > 500)
    ):
        return _forecast(replace(find, role="TRAFFIC"), sheet, roads.ROAD_FIELDS)
    shares = sum(map(find.has, (*route.SHARE_FIELDS, *roads.MIX)))
    is_mix = shares > 1 or find.has(route.DAY_RATIO, roads.DAY_SHARE)
    return _forecast(replace(find, role="MIX"), sheet, roads.ROAD_FIELDS) if is_mix else None


def _forecast(find: Find, sheet: _Sheet, fields: Sequence[Field]) -> Find:
    """With its subjects, each row's year and road; or with why the tools will refuse it."""
    try:
        rows = read_forecast(sheet.table, fields, Log())
    except InputError as error:
        said = tr("It must be mended, and may hide values that are still to be typed: {problem}")
        return replace(find, problem=said.format(problem=_without_title(error)))
    subjects, lines = set(), set()
    for row in rows:
        names = [row[key] for key in (*route.KEYS, inputs.SECTION, traffic.ROAD) if key in row]
        prefixes = [prefix_of(row[tracks.CHAIN_FROM]) or "K"] if tracks.CHAIN_TO in row else []
        lines.add(frozenset([*(key_of(as_text(name)) for name in names), *prefixes]))
        about = "" if prefixes else next(iter(names), "")
        scenario = row[inputs.SCENARIO] or ""
        year = None if inputs.TODAY.search(scenario) else re.search("20[0-9]{2}", scenario)
        subjects.add((year[0] if year else scenario, about))
    return replace(find, subjects=frozenset(subjects), lines=frozenset(lines))


def _without_title(error: InputError) -> str:
    """The tables here have none, since the log names their files."""
    return str(error).lstrip(":,：， ")


def _by_chainage(sheet: _Sheet) -> Find | None:
    find = sheet.read(_BY_CHAINAGE)
    ranges = [own for own in find.columns.get(route.RANGE, ()) if len(own) == 2]
    is_ranged = (
        bool(ranges)
        or find.has(tracks.CHAIN_TO, route.MIDDLE)
        or (find.has(route.LENGTH) and find.has(tracks.CHAIN_FROM, route.BRIDGE, route.TUNNEL))
    )
    if find.has(inputs.HOUSEHOLDS) or sheet.is_headed("敏感点|保护目标"):
        return replace(find, role="measures" if sheet.is_headed("措施") else "target list")
    if is_ranged and (sheet.is_headed("措施|measure") or sheet.says("声屏障|隔声窗")):
        return replace(find, role="measures")
    given = {field for field in find.columns if field in _LINE_FIELDS} - _NAMING
    find = _with_kind(find, sheet)
    if is_ranged:
        if not (given or sheet.says("桥|隧|涵|高架|地道|槽|bridge|viaduct|tunnel")):
            return None
        # As a table of ranges is read.
        sheet.fields = (*route.STRUCTURE_FIELDS, *_LINE_FIELDS)
        starts = [own[0] for own in ranges] or [
            at for field in (tracks.CHAIN_FROM, route.MIDDLE) for at in find.columns.get(field, ())
        ]
        subjects = frozenset((frozenset(given), prefix_of(at), float(at)) for at in starts)
        return replace(find, role="STRUCTURES", subjects=subjects)
    if len(find.columns.get(route.STAKE, ())) > 1:
        if has_places(sheet.table):
            return replace(find, role="stakes", shapes=_points(sheet.table))
        return replace(find, role="PROFILE") if given or find.has(*route.LEVEL_FIELDS) else None
    if len(given & {*OF_ROADS, *OF_TRACKS}) < 2:
        return None
    if len(sheet.table.rows) > 1:
        checked = _forecast(
            find, sheet, tracks.TRACK_FIELDS if find.kind == "rail" else roads.ROAD_FIELDS
        )
        return replace(find, role="standards by road", problem=checked.problem, lines=checked.lines)
    with suppress(InputError):
        (row,) = read_forecast(sheet.table, _LINE_FIELDS, Log())
        return _with_standards(find, row.values, (), sheet)
    return None


def _with_kind(find: Find, sheet: _Sheet) -> Find:
    if find.has(*ROAD_ONLY) or sheet.is_headed("路面|公路|道路"):
        return replace(find, kind="road")
    if find.has(*TRACK_ONLY) or sheet.is_headed("轨"):
        return replace(find, kind="rail")
    stakes = [own[0] for field in (route.STAKE, route.RANGE) for own in find.columns.get(field, ())]
    stakes += [at for f in (tracks.CHAIN_FROM, route.MIDDLE) for at in find.columns.get(f, ())]
    return replace(find, leans_to_rail=find.has(tracks.SPEED) or any(map(is_of_railway, stakes)))


#: The first that knows a sheet holds. Those whose signs are the most particular come first.
_RULES: Sequence[Callable[[_Sheet], Find | None]] = (
    _standards,
    _noise_log,
    _vibration,
    _water,
    _air,
    _soil_or_breaks,
    _designed,
    _places,
    _traffic,
    _by_chainage,
)
