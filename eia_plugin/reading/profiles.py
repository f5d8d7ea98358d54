"""Speed and rail level by chainage, for each feature of a layer of tracks."""

from __future__ import annotations

from ..schema.field import Field
from ..schema.fields import tracks as fields
from ..schema.records import Records, Table
from .route.courses import LEAST_SPEED, Course
from .route.cutting import RouteTables, cut_route

__all__ = ["LEAST_SPEED", "Course", "read_profiles"]


def read_profiles(table: Table, tracks: Records) -> list[dict[Field, Course]]:
    """For each track feature, what the table gives. Rows with no id hold for the other tracks."""
    route = cut_route(tracks, fields.TRACK_FIELDS, RouteTables(table), is_track=True)
    by_row = {feature.row: own for feature, own in zip(route.features, route.courses)}
    return [by_row.get(track.row, {}) for track in tracks]
