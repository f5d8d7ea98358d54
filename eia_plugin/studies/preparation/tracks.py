"""Any line layer as standard tracks, in stretches of constant speed, level and curvature."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

import numpy as np

from ...geometry.arrays import Floats
from ...geometry.route.alignment import long_section
from ...geometry.scene import SourceLine
from ...geometry.terrain import Terrain
from ...reading.lines import line_profile
from ...reading.profiles import Course, read_profiles
from ...reading.stretches import Stretch, cut_into_stretches
from ...reading.tracks import check_track, track_name, track_records
from ...schema.field import Field
from ...schema.fields import inputs
from ...schema.fields import tracks as fields
from ...schema.legends import Legend
from ...schema.log import Log
from ...schema.parsing.values import write_chainage
from ...schema.records import Record, Table, derived_note
from ...schema.result import Result, Row, columns_of, objects
from ...schema.text import tr

#: Metres that a track may run past its profile's end, and still take the value there.
_OVERRUN = 5.0


def prepare_tracks(
    layer: Table,
    profile: Table | None,
    log: Log,
    z_means: str = "ignore",
    terrain: Terrain | None = None,
) -> Result:
    """One row for each stretch. Z, where it is used, becomes ``elev``."""
    records = track_records(layer, log)
    tabled = read_profiles(profile, records) if profile else [{} for _ in records]
    features = [record.as_given() for record in records]

    def courses(line: SourceLine) -> dict[Field, Course]:
        drawn = {}
        if line.z is not None:
            stations, _, elev = long_section(line, terrain or Terrain())
            drawn[inputs.ELEV] = Course(inputs.ELEV, line.chain0 + stations, elev)
        return {**drawn, **tabled[line.source]}

    def cuts(_feature: Record, line: SourceLine) -> Floats:
        chainages = [course.cuts() for course in courses(line).values()]
        return np.concatenate([np.empty(0), *chainages]) - line.chain0

    stretches = cut_into_stretches([features], z_means, cuts)
    rows = [_row(s, features[s.line.source], courses(s.line)) for s in stretches]
    used = set(records.columns).union(*rows)
    for field in (fields.SPEED, fields.TRAINS[0]):
        for stretch, row in zip(stretches, rows):
            if field not in row:
                text = tr("features with no {field} need it from a table of scenarios.")
                features[stretch.line.source].warn(text.format(field=field.name))
    order = [f for f in (*fields.TRACK_FIELDS, inputs.DERIVED) if f in used]
    return Result(
        "tracks",
        columns_of(rows, order),
        layer,
        np.array([stretch.line.source for stretch in stretches]),
        shapes=objects(stretch.shape for stretch in stretches),
        legend=Legend(),
    )


def _row(stretch: Stretch, feature: Record, courses: Mapping[Field, Course]) -> Row:
    record = stretch.record_for(feature)
    start, end = stretch.line.chain0 + stretch.start, stretch.line.chain0 + stretch.end
    values = dict(record.values)
    for field, course in courses.items():
        first, last = course.chainage[[0, -1]]
        if course.covers((start + end) / 2) or (
            start >= first - _OVERRUN and end <= last + _OVERRUN
        ):
            values[field] = course.over(start, end)
        elif field in feature:
            text = tr("beyond the ends of the profile, features keep their own {field}.")
            feature.warn(text.format(field=field.name))
        else:
            text = tr(
                "The profile covers {first} to {last}, but not {start} to {end}. "
                "Extend it, check chain0, or give a value for the rest."
            )
            places = {"first": first, "last": last, "start": start, "end": end}
            raise feature.error(
                field, text.format(**{k: write_chainage(v) for k, v in places.items()})
            )
    record = replace(record, values=values)
    check_track(record)
    line_profile(record, 0.0, "ignore")
    note = derived_note({f: value for f, value in stretch.measured.items() if f not in feature})
    return {
        inputs.ID: feature.id,
        **values,
        fields.TRACK: track_name(feature),
        inputs.DERIVED: note,
    }
