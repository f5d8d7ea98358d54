"""Vibration and secondary noise from trains, for each building and track."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ...geometry.arrays import Bools, Floats, Ints, least, pair_key
from ...geometry.route.abreast import Places, places_abreast
from ...geometry.terrain import Terrain
from ...methods import rail_vibration as method
from ...methods.limits import Limits
from ...methods.secondary_noise import SECONDARY_LIMITS, secondary_noise
from ...reading.receptors import check_corridor
from ...schema.fields import inputs, outputs, tracks
from ...schema.fields import vibration as fields
from ...schema.log import InputError, Log, Progress, unwatched
from ...schema.records import Records, Table
from ...schema.result import Columns, Result, flag_column, objects, only_where, side_words
from ...schema.text import later, tr
from .sources import TrackInput, VibrationSources, read_vibration_sources
from .spectrum import read_spectrum
from .structures import light_structures
from .targets import TargetInput, Targets, verdict

_CHUNK = 1000


@dataclass(frozen=True)
class SecondaryInput:
    """A similar site's spectrum with its VLzmax, or else the offset LAeq,Tp − VLzmax."""

    spectrum: Table | None = None
    spectrum_vlz: float | None = None
    offset: float | None = None
    limits: Limits = field(default_factory=lambda: SECONDARY_LIMITS)


@dataclass(frozen=True)
class _Structures:
    """For each target."""

    columns: Columns
    correction: Floats
    #: Its type, where that was worked out.
    assumed: NDArray[np.object_]
    flags: Mapping[str, Bools]


def rail_vibration(
    given: TrackInput,
    where: TargetInput,
    secondary: SecondaryInput,
    log: Log,
    progress: Progress = unwatched,
) -> Result:
    """One row for each scenario, building and track within the corridor.

    A receptor that no track reaches keeps one row, without levels.
    """
    offset = math.nan if where.receptors is not None else _secondary_offset(secondary, log)
    if where.receptors is not None:
        log.note(tr("Receptors are outdoors: they have no building term and no secondary noise."))
    scenarios = read_vibration_sources(given, log)
    targets = Targets(where, next(iter(scenarios.values())).alignment.shapes, log)
    structures = _structures(targets, log)
    indoor_rules = replace(where.zoning, limits=secondary.limits)
    parts = []
    for number, (name, sources) in enumerate(scenarios.items()):
        zone = targets.zoning.zones(sources.alignment, sources.trunk, targets.built)
        limit, indoors = (
            targets.limits(where.zoning, zone),
            targets.limits(indoor_rules, zone, None),
        )
        # Velocity is judged where the level is highest, by day or by night.
        ranking = np.where(targets.heritage.protected, 0.0, limit)
        for start in range(0, len(targets), _CHUNK):
            progress((number + start / len(targets)) / len(scenarios))
            chunk = np.arange(start, min(start + _CHUNK, len(targets)))
            target, columns, flags = _chunk(sources, targets, chunk, ranking, where, given.terrain)
            levels = np.array([columns[f] for f in fields.VLZ]) + structures.correction[target]
            columns |= verdict(
                levels, limit[:, target], fields.VLZ, fields.LIMIT, fields.EXCEEDANCE
            )
            columns |= verdict(
                levels + offset,
                indoors[:, target],
                fields.SECONDARY,
                fields.SECONDARY_LIMIT,
                fields.SECONDARY_EXCEEDANCE,
            )
            columns |= targets.heritage.judged(columns, target)
            columns |= {f: values[target] for f, values in structures.columns.items()}
            flags |= {flag: raised[target] for flag, raised in structures.flags.items()}
            columns |= targets.zone_columns(zone, target, {fields.BLDG_TYPE: structures.assumed})
            columns[inputs.SCENARIO] = objects([name] * len(target))
            columns[outputs.FLAGS] = flag_column(len(target), flags)
            parts.append((target, columns))
    result = targets.result("vibration", parts, fields.RAIL_FIELDS)
    if not (targets.outdoors or targets.points.members):
        over = result.columns[fields.WORST] > 0
        check_corridor(result.columns[fields.DIST_MIN][over], where.corridor, log)
    return result


def _secondary_offset(given: SecondaryInput, log: Log) -> float:
    """LAeq,Tp − VLzmax; NaN if it is not known."""
    if given.spectrum is not None and given.offset is not None:
        raise InputError(tr("Give SPECTRUM or SECONDARY_OFFSET, not both."))
    if (given.spectrum is None) != (given.spectrum_vlz is None):
        raise InputError(
            tr("SPECTRUM and SPECTRUM_VLZ, the VLzmax where it was measured, need each other.")
        )
    offset = given.offset
    if given.spectrum is not None and given.spectrum_vlz is not None:
        level = secondary_noise(read_spectrum(given.spectrum, log))
        offset = level - given.spectrum_vlz
        text = tr(
            "The spectrum gives {level:.1f} dB(A): secondary noise is VLzmax {offset:+.1f} dB."
        )
        log.note(text.format(level=level, offset=offset))
    if offset is None:
        log.note(
            tr(
                "Secondary noise is empty, since no default is safe. "
                "Give SPECTRUM with SPECTRUM_VLZ, or SECONDARY_OFFSET."
            )
        )
        return math.nan
    log.rely_on(later("The zone classes of the secondary noise limits"))
    return offset


def _structures(targets: Targets, log: Log) -> _Structures:
    none, points = objects([None] * len(targets)), targets.points
    if targets.outdoors:
        zero = np.zeros(len(targets))
        columns = {fields.BLDG_TYPE: none, fields.STOREYS: none, fields.C_B: zero}
        return _Structures(columns, zero, none, {})
    records = Records(
        points.records.table, [fields.BLDG_TYPE, inputs.STRUCTURE], log, inputs.BUILDING
    )
    own = objects(records[row].as_given()[fields.BLDG_TYPE] for row in points.rows)
    storeys = targets.built.floors[points.host]
    built = [records[row][inputs.STRUCTURE] or "" for row in points.rows]
    untyped = [n for n, given in enumerate(own) if not given]
    light = light_structures([records[points.rows[n]] for n in untyped], storeys[untyped].tolist())
    kind = objects(
        k or method.usual_building_type(n, how in light) for k, n, how in zip(own, storeys, built)
    )
    assumed = own != kind
    if assumed.any():
        records[0].note_default(
            fields.BLDG_TYPE, tr("worked out from the structure and the storeys")
        )
    correction = np.array([method.building_correction(k, n) for k, n in zip(kind, storeys)])
    fewest, most = np.array([method.BUILDING_STOREYS[k] for k in kind]).T
    return _Structures(
        {fields.BLDG_TYPE: kind, fields.STOREYS: storeys, fields.C_B: correction},
        correction,
        only_where(assumed, kind),
        {
            "type_assumed": assumed & (objects(built) == ""),
            "type_storeys": (storeys < fewest) | (storeys > most),
        },
    )


def _chunk(
    sources: VibrationSources,
    targets: Targets,
    chunk: Ints,
    limit: Floats,
    where: TargetInput,
    terrain: Terrain,
) -> tuple[Ints, Columns, dict[str, Bools]]:
    """The rows of some targets, with their levels before the building term."""
    track = sources.track[sources.alignment.source]
    kinks = 0.0, method.NEAR
    places = places_abreast(targets.shapes[chunk], sources.alignment, track, where.corridor, kinks)
    places = replace(places, shape=chunk[places.shape])
    reached, columns, flags = _worst_places(sources, places, limit, terrain)
    missed = np.setdiff1d(chunk, reached)
    target = np.append(reached, missed)
    order = np.argsort(target, kind="stable")

    def padded(values: NDArray[Any]) -> NDArray[Any]:
        empty = {"f": np.nan, "b": False}.get(values.dtype.kind)
        return np.append(values, np.full(len(missed), empty))[order]

    own = targets.flags(target[order])
    own["no_source"] = (order >= len(reached)) & ~own["no_geometry"] & ~own["inside"]
    return (
        target[order],
        {f: padded(values) for f, values in columns.items()},
        own | {flag: padded(raised) for flag, raised in flags.items()},
    )


def _worst_places(
    sources: VibrationSources, places: Places, limit: Floats, terrain: Terrain
) -> tuple[Ints, Columns, dict[str, Bools]]:
    """For each target and track, the place that comes nearest to a limit or exceeds it most."""
    feet = sources.alignment.feet(places.xy, places.segment)
    distance, depth = places.distance, terrain.altitude(places.xy) - feet.surface
    emitted = sources.at(places.segment, depth)
    decay = method.distance_correction(distance, depth, emitted.buried, emitted.decay)
    levels = emitted.level + decay
    track = sources.track[sources.alignment.source[places.segment]]
    _, pair = np.unique(pair_key(places.shape, len(sources.names), track), return_inverse=True)
    excess = np.nan_to_num(np.fmax(*(levels - limit[:, places.shape])), nan=-1000.0)
    # Of places that are equally bad, the nearest.
    worst = least(1e-6 * distance - excess, pair)
    columns = {
        tracks.TRACK: sources.names[track],
        outputs.CHAINAGE: feet.chainage.round(3),
        outputs.SIDE: only_where(distance > 1e-6, side_words(feet.left)),
        fields.DIST: distance,
        fields.DEPTH: depth,
        **emitted.facts,
        **emitted.terms,
        fields.C_D: decay,
        **dict(zip(fields.C_TD, emitted.density)),
        **dict(zip(fields.VLZ, levels)),
    }
    columns = {f: values[worst] for f, values in columns.items()}
    columns[tracks.CHAIN_FROM] = feet.chainage[least(feet.chainage, pair)].round(3)
    columns[tracks.CHAIN_TO] = feet.chainage[least(-feet.chainage, pair)].round(3)
    columns[fields.DIST_MIN] = distance[least(distance, pair)]
    flags = {**emitted.flags, "near": ~emitted.buried & (distance < method.NEAR - 1e-6)}
    return places.shape[worst], columns, {flag: raised[worst] for flag, raised in flags.items()}
