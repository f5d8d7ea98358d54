"""Groups of vent shafts and cooling towers: their compliance distances, and the silencers needed."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import takewhile
from typing import Any

import numpy as np
import shapely

from ...geometry.arrays import Bools, Floats, Ints
from ...geometry.clusters import clusters
from ...methods.decibels import energy, level
from ...methods.limits import Limits
from ...propagation.emission import Emission
from ...propagation.levels import energies_at
from ...reading.receptors import Receptors
from ...schema.fields import inputs, outputs
from ...schema.fields import measures as fields
from ...schema.fields.targets import TARGET
from ...schema.fields.track_design import COST
from ...schema.result import Result, Row, columns_of, objects
from .compliance import complies_from
from .open_field import from_one_point
from .sources import SourceGroup, Sources

#: Shafts, or towers, within this many metres of one another are a group.
_GAP = 30.0
#: Where the background leaves no room, plant may add this share to it, which is 0.5 dB.
_UNNOTICED = 0.122


def silencers(
    sources: Sources, receptors: Receptors, points: Result, limits: Limits, price: float
) -> Result | None:
    """None where there is no such plant. ``price`` is that of silencing one source."""
    rows = []
    for group in sources.groups:
        sized = [n for n, fact in enumerate(group.listed) if fact["plant"] in ("vent", "tower")]
        sized = [n for n in sized if group.listed[n]["xy"]]
        if not sized:
            continue
        places = shapely.points([group.listed[n]["xy"] for n in sized])
        cluster = clusters(places, _GAP, objects(group.listed[n]["plant"] for n in sized))
        members = np.array(
            [
                np.isin(np.arange(len(group.ids)), np.array(sized)[cluster == c])
                for c in range(cluster.max() + 1)
            ]
        )
        for number, scenario in enumerate(group.scenarios):
            alone = replace(group, emission=_each_alone(group.emission, number, members))
            own = np.flatnonzero(points.columns[inputs.SCENARIO] == scenario)
            needs, distances = _needs(alone, receptors, points, own), _distances(alone, limits)
            for member, need, distance in zip(members, needs, distances):
                name = _name([group.listed[n]["name"] for n in np.flatnonzero(member)])
                count = int(member.sum())
                about = {fields.GROUP: name, inputs.SCENARIO: scenario, fields.SOURCE_COUNT: count}
                rows.append(
                    {**about, **distance, **need, COST: price * count * (need[fields.SILENCER] > 0)}
                )
    return Result("silencers", columns_of(rows, fields.SILENCER_FIELDS)) if rows else None


def _name(names: Sequence[str]) -> str:
    """What the names begin with, if that says which group it is; else all of them."""
    same = takewhile(lambda letters: len(set(letters)) == 1, zip(*names))
    common = "".join(letters[0] for letters in same).strip(" -_")
    return common if len(common) >= 3 or len(names) == 1 else ", ".join(names)


def _each_alone(emission: Emission, scenario: int, members: Bools) -> Emission:
    """With a scenario for each group, in which only that group runs."""
    rows, silent = [scenario] * len(members), np.where(members, 0, np.nan)[:, None]
    terms = {field: term[rows] + silent for field, term in emission.terms.items()}
    return replace(emission, terms=terms, law=emission.law[rows])


def _distances(group: SourceGroup, limits: Limits) -> list[Row]:
    distance = np.geomspace(1, 2000, 1500)
    levels = from_one_point(group, distance)
    found = {
        field: complies_from(distance, levels[:, period], limits[zone][period])
        for zone, pair in fields.PLANT_DISTANCES.items()
        for period, field in enumerate(pair)
    }
    return [{field: values[n] for field, values in found.items()} for n in range(len(levels))]


def _needs(group: SourceGroup, receptors: Receptors, points: Result, rows: Ints) -> list[Row]:
    """For each group. The groups that a receptor hears share what it is allowed, loudest first."""

    def column(pair: Sequence[Any]) -> Floats:
        return np.array([points.columns[field][rows] for field in pair])

    over = np.flatnonzero((column(outputs.EXCEEDANCE) > 0).any(axis=0))
    if not len(over):
        return [{fields.SILENCER: 0.0}] * len(group.emission.law)
    heard = energies_at(group.model, group.emission, receptors.xy[over], receptors.height[over])
    limit, background = column(outputs.LIMIT)[:, over], energy(column(inputs.BACKGROUND))[:, over]
    rest = np.maximum(energy(column(outputs.CONTRIBUTION))[:, over] - heard.sum(axis=0), 0)
    room = energy(limit) - background - rest
    room = np.where(
        np.isnan(limit), np.inf, np.where(room > 0, room, _UNNOTICED * (background + rest))
    )
    # The ceiling that, with all the groups above it brought down to it, just fills the room.
    rising = np.sort(heard, axis=0)
    below = np.cumsum(rising, axis=0) - rising
    ceiling = ((room - below) / np.arange(len(rising), 0, -1)[:, None, None]).max(axis=0)
    needs = []
    for loss in np.nan_to_num(level(heard / ceiling), nan=-1.0).max(axis=1):
        worst = rows[over[loss.argmax()]]
        place = {
            f: points.columns[f][worst] for f in (inputs.RECEPTOR, TARGET) if f in points.columns
        }
        needs.append(
            {fields.SILENCER: float(math.ceil(loss.max())), **place}
            if loss.max() > 0
            else {fields.SILENCER: 0.0}
        )
    return needs
