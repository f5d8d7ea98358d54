"""How far from each stretch of track vibration stays above its limit."""

from __future__ import annotations

from dataclasses import dataclass

import numpy as np
import shapely

from ...geometry.arrays import Floats, Shapes, groups, least
from ...geometry.route.corridors import in_steps_of_height, strips
from ...methods import rail_vibration as method
from ...schema.fields import inputs, outputs, tracks
from ...schema.fields import vibration as fields
from ...schema.legends import BEYOND, Band, Legend
from ...schema.log import Log, Progress, unwatched
from ...schema.result import Columns, Result, flag_column, objects
from ...schema.text import later
from .sources import TrackInput, VibrationSources, read_vibration_sources

FARTHEST = 1000.0
#: A stretch ends wherever the depth passes a multiple of this.
_DEPTH_STEP = 0.5
_BY_WIDTH = Legend(
    'max("dist_day", "dist_night")',
    [
        Band(low, high, colour, later("Control distance {range} m"))
        for low, high, colour in (
            (-BEYOND, 10, "#c6dbef"),
            (10, 20, "#9e9ac8"),
            (20, 40, "#807dba"),
            (40, 60, "#6a51a3"),
            (60, BEYOND, "#3f007d"),
        )
    ],
    opacity=0.6,
    outlined=False,
)


@dataclass(frozen=True)
class ControlRules:
    #: (day, night) in dB.
    limits: tuple[float, float]
    building_correction: float = 0.0
    least_distance: float = 8.0


@dataclass(frozen=True)
class ControlResults:
    #: Each stretch's polygon, out to the greater of its two distances; and the same as a table.
    stretches: Result
    table: Result
    #: One polygon for each scenario and period, over all the tracks.
    outlines: Result | None


def control_distance(
    given: TrackInput,
    rules: ControlRules,
    log: Log,
    with_outlines: bool = False,
    progress: Progress = unwatched,
) -> ControlResults:
    scenarios = read_vibration_sources(given, log)
    parts, areas, outlines = [], [], {}
    for number, (name, sources) in enumerate(scenarios.items()):
        progress(number / len(scenarios))
        stretches = _Stretches(sources, rules)
        parts.append({inputs.SCENARIO: objects([name] * len(stretches.order)), **stretches.columns})
        areas.append(stretches.areas(np.fmax(*stretches.distances))[stretches.order])
        for period, distance in zip(outputs.PERIOD.choices, stretches.distances):
            if with_outlines and not np.isnan(distance).all():
                outlines[name, period] = shapely.union_all(stretches.areas(distance))
    columns = {f: np.concatenate([part[f] for part in parts]) for f in fields.CONTROL_FIELDS}
    merged = None
    if outlines:
        keys = dict(zip((inputs.SCENARIO, outputs.PERIOD), map(objects, zip(*outlines))))
        shapes, legend = objects(outlines.values()), Legend(colour="#807dba", opacity=0.35)
        merged = Result("control_outlines", keys, given.tracks, shapes=shapes, legend=legend)
    return ControlResults(
        Result("control", columns, given.tracks, shapes=np.concatenate(areas), legend=_BY_WIDTH),
        Result("control_table", columns),
        merged,
    )


class _Stretches:
    """One scenario's stretches, along their runs. `order` and `columns` go by track and chainage."""

    def __init__(self, sources: VibrationSources, rules: ControlRules) -> None:
        alignment = sources.alignment
        self._pieces, segment = in_steps_of_height(alignment.segments, _DEPTH_STEP)
        pieces = self._pieces
        step = np.floor(pieces.elev.mean(axis=1) / _DEPTH_STEP + 1e-6)
        first, self._stretch = groups(pieces.line, pieces.form, step)
        shallowest = least(-pieces.elev.max(axis=1), self._stretch)
        segment, depth = segment[shallowest], 0.0 - pieces.elev[shallowest].max(axis=1)

        emitted, limit = sources.at(segment, depth), np.array(rules.limits, dtype=float)[:, None]
        allowed = limit - emitted.level - rules.building_correction
        needed = method.control_distance(allowed, depth, emitted.buried, emitted.decay, FARTHEST)
        needed = np.where(np.isnan(allowed), np.nan, needed)
        self.distances = np.maximum(needed, rules.least_distance)

        start = np.minimum.reduceat(pieces.chainage.min(axis=1), first).round(3)
        end = np.maximum.reduceat(pieces.chainage.max(axis=1), first).round(3)
        track = sources.track[alignment.source[segment]]
        flags = {
            **emitted.flags,
            **dict(zip(("least_day", "least_night"), needed < rules.least_distance)),
            "far": (needed >= FARTHEST).any(axis=0),
        }
        columns: Columns = {
            tracks.TRACK: sources.names[track],
            tracks.CHAIN_FROM: start,
            tracks.CHAIN_TO: end,
            fields.LENGTH: end - start,
            fields.DEPTH: depth,
            **emitted.facts,
            **emitted.terms,
            fields.C_B: np.full(len(first), float(rules.building_correction)),
            **dict(zip(fields.C_TD, emitted.density)),
            **dict(zip(fields.LIMIT, np.broadcast_to(limit, needed.shape))),
            **dict(zip(fields.CONTROL_DISTANCE, self.distances)),
            outputs.FLAGS: flag_column(len(first), flags),
        }
        self.order = np.lexsort((start, track))
        self.columns = {f: values[self.order] for f, values in columns.items()}

    def areas(self, distance: Floats) -> Shapes:
        """None for a stretch that has no distance, or one of 0."""
        wide = distance > 0
        areas = strips(self._pieces, np.where(wide, distance, 1.0)[self._stretch], self._stretch)
        return np.where(wide, areas, objects([None]))
