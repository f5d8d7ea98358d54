"""What a result records of its run's lines, for a later sum and for the report."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import numpy as np
import shapely

from ...geometry.arrays import Floats, Ints, Shapes, least
from ...geometry.scene import Buildings
from ...reading.measured import MeasuredSite
from ...reading.receptors import Receptors
from ...schema.fields.inputs import TODAY
from ...schema.log import Log
from ...schema.result import objects
from .residuals import height_of, outdoors
from .sources import Sources

#: Metres that keep the round figures of a drawing away from the steps of rounding.
_OFF_THE_STEP = 0.137
#: With no targets, a record names the fronts of so many buildings at most.
_MOST_FRONTS = 2000


def lines_heard(layers: Sequence[Sources]) -> dict[str, dict[str, str]]:
    """The names of the project's ``own`` lines and of the ``other`` lines, each under its mark.

    A mark is a line's kind, length, middle and height in whole metres: the same in any layer.
    """
    found: dict[str, dict[str, str]] = {"own": {}, "other": {}}
    for layer in layers:
        group = layer.as_built
        if (way := group.alignment) is None:
            continue
        number: dict[tuple[bool, str], int] = {}
        keys = zip(group.of_project.tolist(), map(str, group.ids[way.source]))
        line = np.array([number.setdefault(key, len(number)) for key in keys], dtype=np.int64)
        length, middle = shapely.length(way.shapes), shapely.centroid(way.shapes)
        whole = np.bincount(line, length)
        means = [
            np.bincount(line, length * values) / np.maximum(whole, 1e-9)
            for values in (shapely.get_x(middle), shapely.get_y(middle), way.each("elev"))
        ]
        for (is_own, name), figures in zip(number, np.transpose([whole, *means]) + _OFF_THE_STEP):
            mark = " ".join([layer.kind, *(f"{figure:.0f}" for figure in figures)])
            found["own" if is_own else "other"][mark] = name
    return found


def others_at_sites(
    layers: Sequence[Sources], sites: Sequence[MeasuredSite], built: Buildings
) -> dict[str, list[float]]:
    """By existing site: the energy by day and night of the lines that are not the project's.

    It is that of today's scenario, or else of the quietest.
    """
    sites = [site for site in sites if not site.is_background and site.point is not None]
    layers = [s for s in layers if any(group.emission.own is not None for group in s.groups)]
    if not (sites and layers):
        return {}
    height = np.array([height_of(site, built) for site in sites])
    xy = np.array([outdoors(site, own, built, Log()) for site, own in zip(sites, height)])
    total = np.zeros((2, len(sites)))
    for layer in layers:
        names = [name for name in layer.scenarios if TODAY.search(name)][:1] or layer.scenarios
        total += np.fmin.reduce([layer.only(name).other_energies(xy, height) for name in names])
    return dict(zip((site.label for site in sites), np.nan_to_num(total).T.tolist()))


def railways_today(layers: Sequence[Sources]) -> Shapes:
    """The segments of the tracks that are not the project's, or that have trains today."""
    found = [np.empty(0, dtype=object)]
    for group in (g for layer in layers if layer.kind == "track" for g in layer.groups):
        if way := group.alignment:
            today = np.array([bool(TODAY.search(name)) for name in group.scenarios])
            found.append(way.shapes[~group.of_project | group.runs[today].any(axis=0)[way.source]])
    return np.concatenate(found)


def fronts(layers: Sequence[Sources], receptors: Receptors, zone: Ints) -> dict[str, float]:
    """By name: each building's receptor that is nearest the project's lines, and its metres to them.

    Of several that are as near, it is one in the highest class. ``zone`` is each receptor's.
    """
    lines = [layer.as_built.shapes for layer in layers if layer.as_built.alignment]
    hosted = np.not_equal(receptors.building, objects([None]))
    at = np.flatnonzero(hosted & ~receptors.lost & ~receptors.inside)
    home = np.unique(receptors.building[at].astype(str), return_inverse=True)[1]
    if receptors.members is None and home.max(initial=0) >= _MOST_FRONTS:
        # A front matters only to a building that has more than one class.
        mixed = np.isin(
            home, home[zone[at] != zone[at][np.unique(home, return_index=True)[1]][home]]
        )
        at, home = at[mixed], home[mixed]
    if not (lines and len(at)):
        return {}
    distance: Floats = (
        shapely.STRtree(np.concatenate(lines))
        .query_nearest(shapely.points(receptors.xy[at]), return_distance=True, all_matches=False)[1]
        .round(2)
    )
    nearest = least(distance - 1e-4 * zone[at], home)
    return dict(zip(map(str, receptors.name[at[nearest]]), distance[nearest].tolist()))


def as_it_is(scenarios: Mapping[str, Sequence[str]]) -> list[str]:
    """The joint scenarios that stand for today, from the scenario that each takes from each layer.

    Today's traffic with a new source is a forecast, where there is no other.
    """
    return [
        name
        for name, own in scenarios.items()
        if TODAY.search(name) and (len(scenarios) > 1 or all(map(TODAY.search, own)))
    ]


def joint_fronts(records: Sequence[Mapping[str, Any]]) -> dict[str, float]:
    """The fronts of a sum, from what its members' records have attached."""
    nearest: dict[str, float] = {}
    for name, metres in (pair for record in records for pair in record.get("fronts", {}).items()):
        nearest[name] = min(metres, nearest.get(name, metres))
    return nearest
