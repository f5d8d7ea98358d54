"""Tables whose rows hold for a track between two chainages: soil layers and treatments."""

from __future__ import annotations

import math
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any, Generic, TypeVar

import numpy as np

from ...geometry.arrays import Floats, Ints
from ...methods.rail_vibration import GRADE_REDUCTIONS
from ...reading.tracks import Track, track_name
from ...schema.fields import inputs, tracks
from ...schema.fields import vibration as fields
from ...schema.log import Log
from ...schema.records import Record, Records, Table
from ...schema.text import tr

_Value = TypeVar("_Value")


@dataclass(frozen=True)
class Span(Generic[_Value]):
    #: Its first row.
    record: Record
    #: None for every track.
    track: Any
    start: float
    end: float
    value: _Value

    def is_on(self, feature: Record) -> bool:
        return self.track in (None, track_name(feature))


def _where(row: Record) -> tuple[Any, float, float]:
    start = row.values.get(tracks.CHAIN_FROM, -math.inf)
    end = row.values.get(tracks.CHAIN_TO, math.inf)
    if end <= start:
        raise row.error(tracks.CHAIN_TO, tr("It must be greater than chain_from."))
    return row[tracks.TRACK], start, end


def read_soil(table: Table | None, log: Log) -> list[Span[Floats]]:
    """Each column of soil, as (thickness, shear-wave speed) from the surface down.

    The most particular come last: those of one track, and of those the shortest.
    """
    if table is None:
        return []
    rows = Records(table, fields.SOIL_FIELDS, log)
    rows.require_any(fields.THICKNESS)
    rows.require_any(fields.LAYER_VS)
    columns = defaultdict(list)
    for row in rows:
        columns[_where(row)].append(row)
    spans = []
    for where, own in columns.items():
        layers = [(row.require(fields.THICKNESS), row.require(fields.LAYER_VS)) for row in own]
        spans.append(Span(own[0], *where, np.array(layers).T))
    return sorted(spans, key=lambda span: (span.track is not None, span.start - span.end))


def read_treatments(table: Table | None, log: Log) -> list[Span[float]]:
    """Each treated stretch, with its reduction in dB."""
    spans = []
    for row in Records(table, fields.TREATMENT_FIELDS, log) if table else ():
        if tracks.REDUCTION not in row:
            row.require(tracks.GRADE, tr("Give a grade or a reduction."))
        # A drawn line with no chainages must not pass for the whole track.
        for field in (tracks.CHAIN_FROM, tracks.CHAIN_TO):
            row.require(field)
        spans.append(Span(row, *_where(row), reduction_of(row)))
    return spans


def reduction_of(record: Record) -> float:
    by_grade = GRADE_REDUCTIONS[record[tracks.GRADE] or "general"]
    return float(record.values.get(tracks.REDUCTION, by_grade))


def covered(spans: Sequence[Span[Any]], stretches: Sequence[Track]) -> list[Ints]:
    """For each span, the stretches whose middles lie in it."""
    middle = np.array([s.record[inputs.CHAIN0] + s.record.shape.length / 2 for s in stretches])
    found = []
    for span in spans:
        between = np.flatnonzero((middle >= span.start) & (middle < span.end))
        found.append(np.array([n for n in between if span.is_on(stretches[n].record)], dtype=int))
        if not len(found[-1]):
            span.record.warn(tr("rows whose track or chainages match no track are not used."))
    return found
