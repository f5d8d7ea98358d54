"""Tracks, as stretches over which everything is constant."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from ..geometry.arrays import Floats
from ..geometry.scene import SourceLine
from ..geometry.terrain import Terrain
from ..schema import known
from ..schema.field import Field
from ..schema.fields import inputs
from ..schema.fields import tracks as fields
from ..schema.guessing.questions import Question, Sign
from ..schema.log import Log
from ..schema.records import Record, Records, Table
from ..schema.text import later, tr
from .gradients import Directions, drawn_altitudes, gradient_cuts, slope_between, straightened
from .lines import line_records
from .scenarios import apply_scenarios, read_changes
from .stretches import Cuts, Stretch, cut_into_stretches, no_cuts
from .uses import is_depot_track

#: No railway has a sharper curve; a smaller radius is probably in kilometres.
_SHARPEST_CURVE = 10.0
#: By day. A main line has more: one every quarter of an hour makes 64.
_MOST_DEPOT_TRAINS = 60

TRACK_USE = Question(
    "track_use",
    later("What a track is for"),
    {
        "depot": later("A depot's track, with no class 4a strip"),
        "main": later("A main line, with a class 4a strip"),
    },
)


@dataclass(frozen=True)
class Track:
    """A stretch of one feature. Pairs are (day, night), with None for what is not known."""

    #: The feature's, with the stretch's shape, first chainage, radius and spacing.
    record: Record
    speed: float
    trains: tuple[float, float | None]
    hours: tuple[float, float | None]

    @property
    def name(self) -> Any:
        """What results call the track that it is part of."""
        return track_name(self.record)

    @property
    def radius(self) -> float:
        """Infinite on a straight."""
        return self.record[fields.RADIUS] or math.inf

    @property
    def spacing(self) -> float:
        """Infinite where there is no other track."""
        return self.record[fields.SPACING] or math.inf

    @property
    def trunk(self) -> bool:
        given = self.record[inputs.TRUNK]
        if given is not None:
            return bool(given)
        return self.record[inputs.FORM] != "tunnel" and not in_depot(self.record)


def in_depot(record: Record) -> bool:
    """Whether a track is a depot's, which has no class 4a strip. Only its name raises the question."""
    names = map(str, filter(None, (record[inputs.NAME], track_name(record))))
    name = next(filter(is_depot_track, names), None)
    if name is None:
        return False
    signs = [Sign("depot", tr("Its name is that of a depot's track."))]
    if trains := record.values.get(fields.TRAINS[0]):
        why = tr("It has {count:g} trains by day.").format(count=trains)
        signs.append(Sign("depot" if trains <= _MOST_DEPOT_TRAINS else "main", why))
    elif trains == 0:
        signs.append(Sign("depot", tr("It has no train by day.")))
    place = {"layer": record.layer, "shape": record.shape}
    return record.log.guess(TRACK_USE, name, signs, "depot", **place) == "depot"


def read_tracks(
    layer: Table,
    traffic: Table | None,
    log: Log,
    needed: Sequence[Field],
    z_means: str = "ignore",
    more_cuts: Cuts = no_cuts,
    climbs_over: Terrain | None = None,
) -> dict[str, list[Track]]:
    """Each scenario's stretches: the same ones in all, and each feature's one after another.

    Every feature must have the ``needed`` fields, besides its speed and its trains.
    With a terrain in ``climbs_over``, Z also gives the gradient, where that is not given.
    """
    log.known.hear(known.TRACK)
    records = track_records(layer, log)
    changes = read_changes(traffic, fields.TRACK_FIELDS, records) if traffic else None
    for field in (fields.SPEED, fields.TRAINS[0], *needed):
        if not (changes is not None and changes.has(field)):
            records.require_any(
                field, cure=tr("The tool Prepare tracks makes it from other fields.")
            )
    scenarios = {
        name: [record.as_given() for record in features]
        for name, features in apply_scenarios(records, changes).items()
    }
    first = next(iter(scenarios.values()))
    directions, profiles = Directions(first), {}

    def cuts(feature: Record, line: SourceLine) -> Floats:
        drawn = climbs_over and z_means != "ignore" and drawn_altitudes(line, climbs_over)
        if not drawn or all(inputs.GRADIENT in each[line.source] for each in scenarios.values()):
            return more_cuts(feature, line)
        profiles[id(line)] = profile = straightened(drawn)
        return np.append(more_cuts(feature, line), gradient_cuts(profile) - line.chain0)

    def with_gradient(stretch: Stretch) -> Stretch:
        if id(stretch.line) not in profiles:
            return stretch
        slope = slope_between(profiles[id(stretch.line)], *stretch.chainages)
        climb = directions.climb(stretch.line.source, slope)
        return replace(stretch, measured={**stretch.measured, inputs.GRADIENT: climb})

    stretches = list(map(with_gradient, cut_into_stretches([*scenarios.values()], z_means, cuts)))
    return {
        name: [track_of(s.record_for(features[s.line.source]), needed) for s in stretches]
        for name, features in scenarios.items()
    }


def track_name(record: Record) -> Any:
    return record.values.get(fields.TRACK, record.id)


def track_records(layer: Table, log: Log) -> Records:
    return line_records(layer, fields.TRACK_FIELDS, log, whole=fields.TRACK)


def check_track(record: Record) -> None:
    """Refuse given values that cannot be right, whatever else is still to be given."""
    if record[fields.SPEED] == 0:
        raise record.error(
            fields.SPEED, tr("Trains must move. At a stop, give 10 km/h or use a speed profile.")
        )
    for trains, hours in zip(fields.TRAINS, fields.HOURS):
        if record[trains] and not record[hours]:
            raise record.error(
                hours, tr("Give the hours in which the period's trains run, above 0.")
            )
    if 0 < record.values.get(fields.RADIUS, 0) < _SHARPEST_CURVE:
        raise record.error(fields.RADIUS, tr("Give it in metres, or 0 for a straight."))


def track_of(record: Record, needed: Sequence[Field]) -> Track:
    for field in needed:
        record.require(field, tr("It is required, and has no default."))
    speed, day = record.require(fields.SPEED), record.require(fields.TRAINS[0])
    check_track(record)
    hours = record[fields.HOURS[0]], record[fields.HOURS[1]]
    return Track(record, speed, (day, record[fields.TRAINS[1]]), hours)
