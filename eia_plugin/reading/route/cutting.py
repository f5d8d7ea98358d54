"""Cutting a road or a track wherever one of its tables changes."""

from __future__ import annotations

from bisect import bisect_left
from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import shapely

from ...geometry.arrays import Floats
from ...geometry.route.track_plan import spaced_cuts
from ...geometry.terrain import Grid, Terrain
from ...schema.field import Field
from ...schema.fields import inputs, route
from ...schema.fields.tracks import CHAIN_TO
from ...schema.parsing.headings import fields_named
from ...schema.parsing.stakes import range_in
from ...schema.records import Record, Records, Table
from ...schema.text import tr
from ..row_matching import Features
from ..scenarios import Change, match_rows
from ..stretches import SHORTEST_STRETCH
from ..traffic.tables import read_tables, with_counts_as_shares
from .belonging import Belonging
from .courses import OVERRUN, Course
from .equations import read_equations
from .forms import EARTHWORKS, forms_of_track, implied_forms
from .level_columns import with_plain_levels
from .lines import RouteLine, Span, route_lines
from .side_roads import stake_side_roads
from .stakes import StakeTable, check_ground, lay_profiles
from .structures import laid, lay_structures, refuse_overlaps
from .two_sides import by_sides


@dataclass(frozen=True)
class RouteTables:
    profile: Table | Sequence[Table] | None = None
    structures: Sequence[Table] = ()
    breaks: Table | None = None
    traffic: Sequence[Table] = ()
    mix: Table | None = None
    #: The stake tables that the lines were made from.
    stakes: Table | Sequence[Table] | None = None
    #: The ground, where a profile has only the design altitude.
    terrain: Terrain = field(default_factory=Terrain)


@dataclass(frozen=True)
class Route:
    """The features as they are cut, each with its own ``chain0``."""

    features: list[Record]
    #: For each, by its own chainage.
    courses: list[dict[Field, Course]]
    changes: list[Change]
    #: Else they are the layer's own features.
    is_cut: bool = False


def cut_route(
    records: Records,
    fields: Sequence[Field],
    tables: RouteTables,
    is_track: bool,
    more_cuts: Callable[[RouteLine], Floats] = lambda _: np.empty(0),
) -> Route:
    """``more_cuts`` gives further places along a line at which to cut it."""
    has_ids = records.has(inputs.ID)
    forecasts = read_tables(tables.traffic, tables.mix, fields, records)
    given = [record.as_given() for record in records]
    ranged = any(CHAIN_TO in row for rows, _ in forecasts for row in rows)
    if not (ranged or tables.stakes or tables.profile or tables.structures or tables.breaks):
        return Route(
            given, [{} for _ in given], _changes(forecasts, Features(given, has_ids), has_ids)
        )
    lines = route_lines(given)
    if not lines:
        return Route(given, [{} for _ in given], [])
    _lay_tables(lines, fields, tables, has_ids, is_track)
    stake_side_roads(lines)
    drawn = [replace(line.record, shape=shapely.linestrings(line.xyz[:, :2])) for line in lines]
    changes = _changes(forecasts, Features(drawn, has_ids), has_ids)
    sections = _sections(changes, lines)
    features: list[Record] = []
    courses = []
    covered: dict[int, list[int]] = defaultdict(list)
    for number, line in enumerate(lines):
        own = {n: sections.get((n, number)) for n, c in enumerate(changes) if number in c.features}
        cuts = _cuts(line, [*filter(None, own.values())], more_cuts(line))
        shifted: dict[float, dict[Field, Course]] = {}
        for (start, end, shape), values in zip(line.pieces(cuts), _values_between(cuts, line)):
            middle, chain0 = (start + end) / 2, line.stationing.chainage(start)
            for change, section in own.items():
                if CHAIN_TO not in changes[change].row or (
                    section and _holds(section, middle, line)
                ):
                    covered[change].append(len(features))
            if start or inputs.CHAIN0 in values:
                values[inputs.CHAIN0] = round(chain0, 3)
            features.append(replace(line.record, values=values, shape=shape))
            if (shift := round(chain0 - start, 6)) not in shifted:
                shifted[shift] = {f: c.shifted(shift) for f, c in line.courses.items()}
            courses.append(shifted[shift])
    changes = [replace(change, features=covered[n]) for n, change in enumerate(changes)]
    return Route(features, courses, changes, is_cut=True)


def _changes(
    forecasts: Sequence[tuple[Records, bool]], features: Features, has_ids: bool
) -> list[Change]:
    changes = []
    for rows, is_mix in forecasts:
        for change in match_rows(rows, features, has_ids):
            # Other roads have the project's class shares, where they have none of their own.
            everywhere = (
                is_mix and change.features is features.of_project and CHAIN_TO not in change.row
            )
            own = range(len(features.records)) if everywhere else change.features
            changes.append(Change(change.row, own, is_mix))
    return with_counts_as_shares(changes)


def _reach(span: Span, line: RouteLine) -> tuple[float, float]:
    """A range's end stands for the line's, where they nearly meet."""
    start = -np.inf if span.start < line.start + OVERRUN < span.end else span.start
    return start, np.inf if span.start < line.end - OVERRUN < span.end else span.end


def _holds(span: Span, at: float, line: RouteLine) -> bool:
    start, end = _reach(span, line)
    return start <= at < end


def _values_between(cuts: Sequence[float], line: RouteLine) -> list[dict[Field, Any]]:
    """The values of each piece of a line: its own, and those of the spans over the piece's middle."""
    middles = [(start + end) / 2 for start, end in zip(cuts, cuts[1:])]
    values = [dict(line.record.values) for _ in middles]
    for span in line.spans:
        first, stop = (bisect_left(middles, end) for end in _reach(span, line))
        for own in values[first:stop]:
            own.update(span.values)
    return values


def _cuts(line: RouteLine, sections: Sequence[Span], more: Floats) -> list[float]:
    """Equations and the tables' own chainages are kept before any other cut."""
    ends = np.array([end for span in (*line.spans, *sections) for end in (span.start, span.end)])
    ends = ends[(ends > line.start + OVERRUN) & (ends < line.end - OVERRUN)]
    implied = {
        end for span in line.spans if span.row is line.record for end in (span.start, span.end)
    }
    is_implied = np.isin(ends, list(implied))
    cuts = [
        line.start,
        *(at for at in line.stationing.breaks if line.start + 0.01 < at < line.end - 0.01),
        line.end,
    ]
    for places in (ends[~is_implied], ends[is_implied], more):
        parts = (
            spaced_cuts(places, a, b, SHORTEST_STRETCH + 0.1)[1:] for a, b in zip(cuts, cuts[1:])
        )
        cuts = [line.start, *np.concatenate(list(parts)).tolist()]
    return cuts


def _sections(changes: Sequence[Change], lines: Sequence[RouteLine]) -> dict[tuple[int, int], Span]:
    """For each row that has a range, and each line: where it lies."""
    found = {}
    together: dict[tuple[int, str, object], list[Span]] = defaultdict(list)
    for number, change in enumerate(changes):
        row = change.row
        if CHAIN_TO in row and change.features:
            for line, span in laid(row, [(n, lines[n]) for n in change.features]).items():
                found[number, line] = span
                together[line, row.layer, row[inputs.SCENARIO]].append(span)
    for (line, _, _), spans in together.items():
        refuse_overlaps(lines[line], spans)
    return found


def _is_ranged(table: Table) -> bool:
    ends = (h for h in table.headings if fields_named(h, (CHAIN_TO, route.MIDDLE)))
    return any(ends) or any(map(range_in, table.rows[0] if table.rows else ()))


def _lay_tables(
    lines: Sequence[RouteLine],
    fields: Sequence[Field],
    tables: RouteTables,
    has_ids: bool,
    is_track: bool,
) -> None:
    log, features = lines[0].record.log, Features([line.record for line in lines], has_ids)
    own, given = (
        [t] if isinstance(t, Table) else list(t or ()) for t in (tables.stakes, tables.profile)
    )
    given = [with_plain_levels(by_sides(table, fields, log), fields, log) for table in given]
    ranged = [table for table in given if _is_ranged(table)]
    profiles = [
        StakeTable(with_plain_levels(table, fields, log), fields, log, is_own=True) for table in own
    ]
    profiles += [StakeTable(table, fields, log) for table in given if not _is_ranged(table)]
    belonging = Belonging(lines, features)
    equations = read_equations(tables.breaks, features, log, belonging) if tables.breaks else {}
    lay_profiles(profiles, lines, belonging, equations)
    for line in lines:
        check_ground(line)
        _over_terrain(line, tables.terrain)
    features = Features([line.record for line in lines], has_ids)
    structures = [by_sides(table, fields, log) for table in tables.structures]
    lay_structures([*ranged, *structures], fields, lines, features, log)
    is_declared = all(profile.is_declared for profile in profiles)
    for line in lines:
        surveyed = not is_track or any(profile.is_surveyed for profile in profiles)
        if surveyed and inputs.ELEV in line.courses and inputs.FORM not in line.record:
            has_table = any(
                span.values.get(inputs.FORM) in ("tunnel", "viaduct") for span in line.spans
            )
            forms = forms_of_track(line, is_declared) if is_track and not has_table else EARTHWORKS
            line.spans[:0] = implied_forms(line, forms)


def _over_terrain(line: RouteLine, terrain: Terrain) -> None:
    """A design altitude with no ground beside it needs the elevation grid."""
    if route.DESIGN not in line.courses or inputs.ELEV in line.courses:
        return
    if not isinstance(terrain, Grid):
        cure = tr("The profile has design altitudes. Give it the ground's too, or give DEM.")
        raise line.record.error(route.GROUND, cure)
    design = line.courses[route.DESIGN]
    at = np.union1d(design.chainage, np.arange(design.chainage[0], design.chainage[-1], 10.0))
    xy = line.xy_at(at)
    line.courses[inputs.ELEV] = Course(inputs.ELEV, at, design.at(at) - terrain.altitude(xy))
