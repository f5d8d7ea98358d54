"""Cutting track features wherever their curve radius or their spacing changes."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from ..geometry.arrays import Floats
from ..geometry.route.alignment import Alignment
from ..geometry.route.track_plan import TrackPlan, part_between, spaced_cuts
from ..geometry.scene import Profile, SourceLine
from ..geometry.terrain import Terrain
from ..methods.rail_vibration import SPACING_CLASSES
from ..schema.field import Field
from ..schema.fields import inputs
from ..schema.fields import tracks as fields
from ..schema.records import Record
from . import shapes
from .lines import source_lines

#: Well over the distance within which ends join, so that stretches join up again in order.
SHORTEST_STRETCH = 1.2

#: Gives further distances along one part of a feature at which to cut it.
Cuts = Callable[[Record, SourceLine], Floats]


def no_cuts(_feature: Record, _line: SourceLine) -> Floats:
    return np.empty(0)


@dataclass(frozen=True)
class Stretch:
    #: The part of a feature that it is cut from, and its ends as distances along that.
    line: SourceLine
    start: float
    end: float
    #: The length of the feature before it.
    offset: float
    shape: shapely.LineString
    #: What the geometry says, as the fields hold it.
    measured: Mapping[Field, float]

    @property
    def chainages(self) -> tuple[float, float]:
        """The chainages of its two ends, in metres."""
        return self.line.chain0 + self.start, self.line.chain0 + self.end

    def record_for(self, feature: Record) -> Record:
        """A feature's record for this stretch."""
        chainage = feature[inputs.CHAIN0] + self.offset
        values = {**self.measured, **feature.values, inputs.CHAIN0: chainage}
        return replace(feature, values=values, shape=self.shape)


def cut_into_stretches(
    scenarios: Sequence[Sequence[Record]],
    z_means: str,
    more_cuts: Cuts = no_cuts,
) -> list[Stretch]:
    """The stretches that suit every scenario, in the features' order."""
    records = scenarios[0]
    lines = source_lines(records, [Profile(r.values.get(inputs.ELEV, 0)) for r in records], z_means)
    lacking = {
        field: [any(field not in r for r in versions) for versions in zip(*scenarios)]
        for field in (fields.RADIUS, fields.SPACING)
    }
    steps = {}
    if any(map(any, lacking.values())):
        plan = TrackPlan(Alignment([replace(line, z=None) for line in lines], Terrain()))
        steps = {fields.RADIUS: plan.radii(), fields.SPACING: plan.spacings(SPACING_CLASSES)}

    stretches = []
    drawn = (xyz for record in records for xyz in shapes.lines(record))
    for number, (line, xyz) in enumerate(zip(lines, drawn)):
        own = {f: by_line[number] for f, by_line in steps.items() if lacking[f][line.source]}
        cuts = np.concatenate(
            [more_cuts(records[line.source], line), *(found.cuts for found in own.values())]
        )
        ends = spaced_cuts(cuts, 0.0, line.stations[-1], SHORTEST_STRETCH).tolist()
        vertices = xyz if line.z is None else np.column_stack([line.xy, line.z])
        if np.isnan(vertices[:, 2]).all():
            vertices = line.xy
        before = line.chain0 - records[line.source][inputs.CHAIN0]
        for start, end in zip(ends, ends[1:]):
            values = {field: found.at((start + end) / 2) for field, found in own.items()}
            measured = {f: value if math.isfinite(value) else 0.0 for f, value in values.items()}
            shape = shapely.linestrings(part_between(vertices, line.stations, start, end))
            stretches.append(Stretch(line, start, end, before + start, shape, measured))
    return stretches
