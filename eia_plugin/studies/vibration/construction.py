"""Vibration from construction machines, for each building and stage."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np
import shapely

from ...methods.construction_vibration import DISTANCES, level_at
from ...schema.fields import construction_vibration as fields
from ...schema.fields import inputs, outputs, vibration
from ...schema.fields.plant import MACHINE
from ...schema.known import POINT
from ...schema.log import Log, Progress, unwatched
from ...schema.records import Table
from ...schema.result import Columns, Result, flag_column, objects
from .machines import Vibrating, read_vibrators
from .targets import TargetInput, Targets, verdict


def construction_vibration(
    sources: Table, end: str, where: TargetInput, log: Log, progress: Progress = unwatched
) -> Result:
    """One row for each stage and target, with the level of its strongest machine."""
    stages = read_vibrators(sources, end, log)
    log.known.hear(POINT)
    targets = Targets(where, objects(m.shape for stage in stages.values() for m in stage), log)
    zone = targets.zoning.zones(None, np.zeros(0, dtype=bool), targets.built)
    everyone, limit = np.arange(len(targets)), targets.limits(where.zoning, zone)
    parts = []
    for number, (name, machines) in enumerate(stages.items()):
        progress(number / len(stages))
        columns = _strongest(machines, targets)
        levels = np.array([columns[field] for field in vibration.VLZ])
        columns |= verdict(levels, limit, vibration.VLZ, vibration.LIMIT, vibration.EXCEEDANCE)
        columns |= targets.heritage.judged(columns, everyone)
        columns |= targets.zone_columns(zone, everyone, {})
        columns[inputs.SCENARIO] = objects([name] * len(targets))
        parts.append((everyone, columns))
    return targets.result("construction_vibration", parts, fields.RESULT_FIELDS)


def _strongest(machines: Sequence[Vibrating], targets: Targets) -> Columns:
    count = len(targets)
    levels, distance = np.full((2, count), np.nan), np.full(count, np.nan)
    strongest = np.full(count, -1)
    for number, machine in enumerate(machines):
        away = shapely.distance(targets.shapes, machine.shape)
        own = np.where(np.array(machine.runs)[:, None], level_at(machine.levels, away), np.nan)
        stronger = np.fmax(*own) > np.nan_to_num(np.fmax(*levels), nan=-np.inf)
        strongest[stronger], distance[stronger] = number, away[stronger]
        levels = np.fmax(levels, own)
    felt = strongest >= 0
    flags = {
        **targets.flags(np.arange(count)),
        "no_source": ~felt & ~shapely.is_missing(targets.shapes),
        "silent_day": felt & np.isnan(levels[0]),
        "silent_night": felt & np.isnan(levels[1]),
        "near": distance < DISTANCES[0] - 1e-3,
        "far": distance > DISTANCES[-1] + 1e-3,
    }
    return {
        fields.SOURCE: objects([*(m.record.id for m in machines), None])[strongest],
        MACHINE: objects([*(m.machine for m in machines), None])[strongest],
        fields.DIST: distance,
        fields.VLZ: np.fmax(*levels),
        **dict(zip(vibration.VLZ, levels)),
        outputs.FLAGS: flag_column(count, flags),
    }
