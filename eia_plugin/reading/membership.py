"""Which protected target each receptor belongs to, and in which row it stands."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from ..geometry.arrays import Floats, Ints, Shapes
from ..geometry.route.building_rows import rows_from
from ..geometry.route.strip import AT_FACADE
from ..schema.log import InputError
from ..schema.text import later, tr
from .buildings import BuildingLayer
from .targets import TargetLayer

IN_NO_TARGET = later(
    "sensitive buildings in the corridor lie in no target, and so are left out. "
    "Add them to TARGETS, or set sensitive to no."
)


class NothingNearError(InputError):
    """No building that is to be assessed lies in the corridor."""


@dataclass(frozen=True)
class Membership:
    """Arrays are (receptor)."""

    targets: TargetLayer
    #: -1 where it is in none.
    target: Ints
    row: Floats
    #: Of its whole building; where it has none, of its place in plan.
    households: Floats
    #: For each target: the households of all its buildings.
    totals: Sequence[float]
    #: The ids of the sensitive buildings in the corridor that lie in no target.
    strays: Sequence[Any] = ()

    def each(self, of_target: NDArray[Any], otherwise: object = None) -> NDArray[Any]:
        return np.append(of_target, np.array([otherwise], dtype=of_target.dtype))[self.target]


def strays(layer: BuildingLayer, sources: Shapes | None, corridor: float) -> list[Any]:
    """The ids of the sensitive buildings in the corridor that lie in no target, with a warning.

    With no sources, every building counts as within the corridor.
    """
    left = np.flatnonzero(layer.sensitive & (layer.target < 0))
    if sources is not None and len(left):
        tree, footprints = shapely.STRtree(sources), layer.buildings.shapes[left]
        left = np.sort(left[tree.query_nearest(footprints, corridor, all_matches=False)[0]])
    records = [layer.records[row] for row in layer.rows[left]]
    for record in records:
        record.warn(tr(IN_NO_TARGET))
    return [record.id for record in records]


def whole_targets(layer: BuildingLayer, targets: TargetLayer, near: Ints) -> Ints:
    """All the buildings of each target that has one of those that are ``near``."""
    for target in range(len(targets)):
        if target not in layer.target and targets.uses[target] == "planned":
            text = tr(
                "planned parcels with no building are not assessed. Place receptors on them, "
                "with PARCELS in the tool that places receptors, and give those as RECEPTORS."
            )
            targets.warn(target, text)
        elif target not in layer.target:
            targets.warn(target, tr("targets with no sensitive building are not assessed."))
        elif target not in layer.target[near]:
            text = tr(
                "targets outside the corridor are not assessed. Widen CORRIDOR to take them in."
            )
            targets.warn(target, text)
    if not len(near):
        text = tr(
            "{layer}: none of these targets has a sensitive building in the corridor: {names}. "
            "Widen CORRIDOR, or check that the layers line up."
        )
        names = ", ".join(targets.names[:10])
        raise NothingNearError(text.format(layer=targets.records[0].layer, names=names))
    return np.flatnonzero(np.isin(layer.target, layer.target[near]))


def membership(
    targets: TargetLayer, xy: Floats, host: Ints, layer: BuildingLayer | None, lines: Shapes | None
) -> Membership:
    """A receptor at a building goes with that building. ``lines`` are the project's."""
    target, row, households = np.full(len(xy), -1), *np.full((2, len(xy)), np.nan)
    if layer is not None:
        hosted = np.flatnonzero(host >= 0)
        target[hosted], households[hosted] = (
            layer.target[host[hosted]],
            layer.households[host[hosted]],
        )
    free = np.flatnonzero((target < 0) & ~np.isnan(xy[:, 0]))
    places, place = np.unique(xy[free], axis=0, return_inverse=True)
    points, place = shapely.points(places), place.ravel()
    holder = targets.holding(points, AT_FACADE)
    target[free] = holder[place]
    # A target that has no building shares its households among its points.
    unbuilt = holder if layer is None else np.where(np.isin(holder, layer.target), -1, holder)
    households[free] = targets.share_households(
        unbuilt, np.full(len(points), np.nan), np.ones(len(points))
    )[place]
    if lines is not None:
        built = layer.buildings.shapes[layer.sensitive] if layer else np.empty(0, dtype=object)
        row[free] = rows_from(points, np.full(len(points), -1), built, lines)[place]
        if layer is not None:
            hosted = np.flatnonzero((host >= 0) & np.append(layer.sensitive, False)[host])
            hosts, which = np.unique(host[hosted], return_inverse=True)
            own = (np.cumsum(layer.sensitive) - 1)[hosts]
            row[hosted] = rows_from(layer.middles[hosts], own, built, lines)[which]
    totals = np.zeros(len(targets) + 1)
    if layer is not None:
        np.add.at(totals, layer.target, np.nan_to_num(layer.households))
    return Membership(targets, target, row, households, totals[:-1].round(6).tolist())
