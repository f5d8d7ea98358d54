"""Any line layer as standard tracks, in stretches of constant speed, level and curvature."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace

import numpy as np

from ...geometry.arrays import Floats
from ...geometry.route.alignment import long_section
from ...geometry.scene import SourceLine
from ...geometry.terrain import Terrain
from ...reading.by_form import check_parapets, check_source_levels, form_values
from ...reading.gradients import (
    Directions,
    drawn_altitudes,
    gradient_cuts,
    slope_between,
    straightened,
    way_by_name,
)
from ...reading.lines import line_profile
from ...reading.route.courses import Course, holds_over
from ...reading.route.cutting import Route, RouteTables, cut_route
from ...reading.route.drawn_kinds import without_other_kind
from ...reading.route.sections import with_sections, with_traffic_everywhere
from ...reading.scenarios import Change, warn_of_unchanged, with_changes
from ...reading.stretches import Stretch, cut_into_stretches
from ...reading.tracks import check_track, track_name, track_records
from ...schema.field import Field
from ...schema.fields import inputs
from ...schema.fields import tracks as fields
from ...schema.fields.route import DESIGN, GROUND
from ...schema.guessing.questions import Question, Sign
from ...schema.legends import Legend
from ...schema.log import Log
from ...schema.parsing.values import as_text
from ...schema.records import Record, Table, derived_note
from ...schema.result import Result, Row, columns_of, objects
from ...schema.text import later, tr
from .carried_ground import ground_to_carry
from .traffic_table import built_column, traffic_rows

PAIRS = Question(
    "train_pairs",
    later("How many trains of each pair run on the one track"),
    {
        "one": later("One: the other track is left out"),
        "both": later("Both: it is a single track, or the middle of two"),
    },
)


def prepare_tracks(
    layer: Table,
    profile: Table | None,
    log: Log,
    z_means: str = "ignore",
    terrain: Terrain | None = None,
) -> Result:
    """The tracks alone, from a profile alone."""
    return prepare_railway(layer, RouteTables(profile, terrain=terrain or Terrain()), log, z_means)[
        0
    ]


def prepare_railway(
    layer: Table, tables: RouteTables, log: Log, z_means: str = "ignore"
) -> tuple[Result, Result | None]:
    """One row for each stretch; and each scenario's trains, if there are scenarios.

    Z, where it is used, becomes ``elev``. Stretches show the first forecast's trains.
    """
    layer = without_other_kind(layer, "rail", log)
    records = track_records(layer, log)
    route = cut_route(records, fields.TRACK_FIELDS, tables, is_track=True)
    route = _with_pairs(route, tables.traffic)
    named = [replace(f, values={fields.TRACK: track_name(f), **f.values}) for f in route.features]
    by_range = any(fields.CHAIN_TO in change.row for change in route.changes)
    features = with_sections(
        replace(route, features=named, is_cut=by_range), records.has(inputs.ID)
    )
    scenarios = with_changes(features, route.changes, lambda _: ())
    scenarios = with_traffic_everywhere(scenarios, fields.TRAINS, route)
    warn_of_unchanged(features, scenarios)
    first = scenarios[min(scenarios, key=lambda name: bool(inputs.TODAY.search(name)))]
    features = [
        changed
        if list(scenarios) == [inputs.BASE]
        else replace(own, values={**_trains(changed), **own.values})
        for own, changed in zip(features, first)
    ]
    tabled = [{f: c for f, c in own.items() if f in fields.TRACK_FIELDS} for own in route.courses]

    def courses(line: SourceLine) -> dict[Field, Course]:
        drawn = {}
        if line.z is not None:
            stations, _, elev = long_section(line, tables.terrain)
            drawn[inputs.ELEV] = Course(inputs.ELEV, line.chain0 + stations, elev)
        return {**drawn, **tabled[line.source]}

    directions, profiles = Directions(features), {}

    def cuts(feature: Record, line: SourceLine) -> Floats:
        chainages = [course.cuts() for course in courses(line).values()]
        altitudes = _altitudes(line, route.courses[line.source], tables.terrain)
        if altitudes and inputs.GRADIENT not in feature:
            profiles[id(line)] = straightened(altitudes)
            chainages.append(gradient_cuts(profiles[id(line)]))
        return np.concatenate([np.empty(0), *chainages]) - line.chain0

    def gradient(stretch: Stretch) -> Row:
        """A table's gradient is up the chainage, as its altitudes are; a layer's is the trains'."""
        number, feature = stretch.line.source, features[stretch.line.source]
        if id(stretch.line) in profiles:
            slope = slope_between(profiles[id(stretch.line)], *stretch.chainages)
        elif feature.values.get(inputs.GRADIENT) != records[feature.row].values.get(
            inputs.GRADIENT
        ):
            slope = feature[inputs.GRADIENT]
        else:
            return {}
        return {inputs.GRADIENT: directions.climb(number, slope)}

    stretches = cut_into_stretches([features], z_means, cuts)
    made = [
        _record(s, features[s.line.source], courses(s.line), gradient(s), layer) for s in stretches
    ]
    check_source_levels(made)
    check_parapets(records, made)
    rows: list[Row] = [dict(record.values) for record in made]
    used = set(records.columns).union(*rows)
    for field in (fields.SPEED, fields.TRAINS[0]):
        for stretch, row in zip(stretches, rows):
            if field not in row:
                text = tr("features with no {field} need it from a table of scenarios.")
                features[stretch.line.source].warn(text.format(field=field.name))
    order = [f for f in (*fields.TRACK_FIELDS, inputs.DERIVED) if f in used]
    built = built_column(layer, scenarios, fields.TRAINS, (s.line.source for s in stretches))
    prepared = Result(
        "tracks",
        columns_of(rows, order) | built,
        layer,
        np.array([features[stretch.line.source].row for stretch in stretches]),
        shapes=objects(stretch.shape for stretch in stretches),
        legend=Legend(),
        attached=ground_to_carry(zip(made, (route.courses[s.line.source] for s in stretches))),
    )
    if not route.changes:
        return prepared, None
    by_year = {name: [dict(record.values) for record in each] for name, each in scenarios.items()}
    rows, written = traffic_rows(by_year, route.changes)
    order = [f for f in (inputs.SCENARIO, *fields.TRACK_FIELDS) if f in {*written, *fields.TRAINS}]
    return prepared, Result("trains", columns_of(rows, order))


def _trains(record: Record) -> Row:
    return {f: v for f, v in record.values.items() if f in (*fields.TRAINS, *fields.HOURS)}


def _with_pairs(route: Route, plans: Sequence[Table]) -> Route:
    """A plan counts pairs of trains, one on each track. A lone line may stand for both tracks."""
    first, doubled = route.features[0], set()
    for plan in plans if len(set(map(track_name, route.features))) == 1 else ():
        if "对" not in "".join([*plan.headings, plan.unit]):
            continue
        signs = [
            Sign(tuple(PAIRS.readings), tr("The plan counts pairs, but only one track is drawn."))
        ]
        if way_by_name(first):
            signs.append(Sign("one", tr("It is named as a left or a right line.")))
        name = as_text(track_name(first))
        if (
            first.log.guess(PAIRS, name, signs, "one", layer=plan.title, shape=first.shape)
            == "both"
        ):
            doubled.add(plan.title)

    def counted(change: Change) -> Change:
        row = change.row
        trains = {f: 2 * row[f] for f in fields.TRAINS if f in row and row.layer in doubled}
        return replace(change, row=replace(row, values={**row.values, **trains}))

    return replace(route, changes=list(map(counted, route.changes))) if doubled else route


def _altitudes(line: SourceLine, tabled: Mapping[Field, Course], terrain: Terrain) -> Course | None:
    """The rail head's altitude in metres: from the profile, or else from the line's Z."""
    if DESIGN in tabled:
        return tabled[DESIGN]
    if inputs.ELEV not in tabled:
        return drawn_altitudes(line, terrain)
    elev = tabled[inputs.ELEV].around(line.chain0, line.chain0 + line.stations[-1])
    at = elev.chainage
    xy = np.column_stack([np.interp(at - line.chain0, line.stations, axis) for axis in line.xy.T])
    ground = tabled[GROUND].at(at) if GROUND in tabled else terrain.altitude(xy)
    return Course(DESIGN, at, elev.values + ground)


def _record(
    stretch: Stretch, feature: Record, courses: Mapping[Field, Course], gradient: Row, layer: Table
) -> Record:
    """A stretch with all the values of its row."""
    record, (start, end) = stretch.record_for(feature), stretch.chainages
    own = form_values(layer, record)
    tabled = {
        field: course.over(start, end)
        for field, course in courses.items()
        if holds_over(course, replace(feature, values={**own, **feature.values}), start, end)
    }
    # Only now is the height known, and with it a form that was not given.
    own = form_values(layer, replace(record, values={**record.values, **tabled}))
    own = {field: value for field, value in own.items() if field not in feature}
    values = {**record.values, **own, **tabled}
    values |= {} if inputs.GRADIENT in own else gradient
    record = replace(record, values=values)
    check_track(record)
    line_profile(record, 0.0, "ignore")
    measured = {f: v for f, v in stretch.measured.items() if f not in feature and f not in own}
    named = {fields.TRACK: track_name(feature), inputs.DERIVED: derived_note(measured)}
    return replace(record, values={inputs.ID: feature.id, **values, **named})
