"""The zones and limits of a sum of several runs, whatever the order of the runs.

Arrays are (run, scenario, receptor) unless a line says otherwise.
"""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from ...geometry.arrays import Bools, Ints
from ...methods.limits import NOISE_LIMITS, SCHOOL_LIMITS, ZONES
from ...reading.receptors import Receptors
from ...reading.standing import Standing
from ...schema.fields import inputs
from ...schema.log import Log
from ...schema.result import objects
from ...schema.text import tr
from ..zoning import target_zones, zone_numbers

_4A = ZONES.index("4a")


def joint_standing(each: Sequence[Standing]) -> Standing:
    """What any run knew of each receptor. A boundary's point has its strictest limits there."""
    boundary = np.array([own.boundary for own in each])
    limits = np.where(boundary[:, None], [own.limits for own in each], np.nan)
    zone = _lowest(zone_numbers(np.array([own.zone for own in each])), boundary)
    of_target = zone_numbers(np.array([own.target_zone for own in each]))
    return Standing(
        np.any([own.day_only for own in each], axis=0),
        np.any([own.school_or_hospital for own in each], axis=0),
        np.any([own.heritage for own in each], axis=0),
        boundary.any(axis=0),
        objects([*ZONES, None])[zone],
        np.fmin.reduce(limits),
        objects([*ZONES, None])[_lowest(of_target, of_target >= 0)],
    )


def joint_zones(zones: Ints, held: Bools, receptors: Receptors, log: Log) -> Ints:
    """The zones (scenario, receptor) of the sum, from each run's; -1 where a run has none.

    ``held`` tells where a run kept a school or a hospital out of the strip.
    """
    plain = (zones >= 0) & (zones < _4A)
    strictest, of_target, binding = _lowest(zones, plain), *target_zones(receptors)
    differ = (plain & (zones != strictest)).any(axis=(0, 1))
    for receptor in np.flatnonzero(differ & (of_target < 0) & ~receptors.standing.boundary):
        text = tr("The layers differ in the zone class of some receptors. The stricter holds.")
        log.warn(text, feature=receptors.name[receptor])
    highest = zones.max(axis=0)
    standing = receptors.standing
    # The first that is not -1 holds.
    choices = (
        np.where(standing.boundary, zone_numbers(standing.zone), -1),
        zone_numbers(receptors.given(inputs.ZONE)),
        np.where(binding, of_target, -1),
        _lowest(zones, held),
        np.where((highest >= _4A) & (strictest != 0) & (of_target != 0), highest, -1),
        of_target,
        strictest,
    )
    zone = np.select([np.broadcast_to(own >= 0, highest.shape) for own in choices], choices, -1)
    return np.asarray(np.where(zone >= 0, zone, zone.max(axis=0)))


def joint_limits(rows: Sequence[Standing], log: Log) -> dict[str, tuple[float, float]]:
    """Each class's limits in dB(A), from all the runs' rows.

    Those that a run set in place of the standard's hold; of several, the strictest.
    """
    zone = np.concatenate([own.zone for own in rows])
    limits = np.concatenate([own.limits for own in rows], axis=1)
    held = np.concatenate([own.school_or_hospital for own in rows])
    # These rows have a limit of their own, which says nothing of their class.
    limits[:, np.concatenate([own.boundary for own in rows])] = np.nan
    limits[held & (limits == np.array(SCHOOL_LIMITS)[:, None])] = np.nan
    found = {}
    for name, usual in NOISE_LIMITS.items():
        used = [set(own[np.isfinite(own)].tolist()) for own in limits[:, zone == name]]
        day, night = (min(own - {limit}, default=limit) for own, limit in zip(used, usual))
        found[name] = day, night
        if any(len(own) > 1 for own in used):
            text = tr(
                "The layers differ in the limits of class {zone}. The sum has {day:g}/{night:g}."
            )
            log.warn(text.format(zone=name, day=day, night=night))
    return found


def _lowest(zones: Ints, among: Bools) -> Ints:
    """The lowest of the runs' zones where ``among`` holds, or -1."""
    lowest = np.where(among & (zones >= 0), zones, len(ZONES)).min(axis=0)
    return np.asarray(np.where(lowest < len(ZONES), lowest, -1))
