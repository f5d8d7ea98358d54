"""The receptors of a study: the user's own, or placed on the buildings."""

from __future__ import annotations

import math
from dataclasses import dataclass, replace
from functools import cached_property
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from ..geometry.arrays import Bools, Floats, Ints, Shapes
from ..geometry.receptors import (
    EAR_HEIGHT,
    FACADE_OFFSET,
    STOREY_HEIGHT,
    building_lines,
    facade_points,
    on_each_storey,
)
from ..geometry.route.strip import at_facades
from ..geometry.scene import Buildings
from ..schema.field import Field
from ..schema.fields import inputs
from ..schema.fields.targets import ROW, TARGET
from ..schema.log import InputError, Log
from ..schema.records import Records, Table
from ..schema.result import objects
from ..schema.text import later, tr
from . import shapes
from .buildings import BuildingLayer
from .earlier import as_input
from .membership import Membership, NothingNearError, membership, strays, whole_targets
from .standing import Standing, carried_by
from .targets import read_targets
from .uses import SCHOOLS_AND_HOSPITALS

MOST_RECEPTORS = 3_000_000
#: An exceedance beyond this share of the corridor suggests that there are more outside it.
_CORRIDOR_EDGE = 0.9


@dataclass(frozen=True)
class Placement:
    spacing: float = 10.0
    #: Buildings within this of a source get receptors.
    corridor: float = 200.0
    off_facade: float = FACADE_OFFSET
    above_floor: float = EAR_HEIGHT


@dataclass(frozen=True)
class Receptors:
    #: The features that they come from, and each one's row among them.
    records: Records
    rows: Ints
    xy: Floats
    height: Floats
    name: NDArray[np.object_]
    building: NDArray[np.object_]
    floor: Ints
    #: The building of the site that each stands at, or -1.
    host: Ints
    inside: Bools
    members: Membership | None = None
    #: As an earlier run found, where this one has no targets.
    unused_by_night: Bools | bool = False
    #: In place of what their features carry from an earlier run.
    known: Standing | None = None

    def __len__(self) -> int:
        return len(self.rows)

    @property
    def lost(self) -> Bools:
        return np.asarray(np.isnan(self.xy[:, 0]))

    def given(self, field: Field) -> NDArray[Any]:
        """A field of their features, without values that an earlier run worked out."""
        if not self.records.has(field):
            return np.full(len(self), None)
        return objects(record.as_given()[field] for record in self.records)[self.rows]

    @cached_property
    def homes(self) -> Ints:
        """One number for the receptors at one building; or, at none, at one place in plan."""
        place = np.unique(np.nan_to_num(self.xy), axis=0, return_inverse=True)[1].ravel()
        return np.asarray(np.where(self.host >= 0, self.host, self.host.max() + 1 + place))

    @cached_property
    def standing(self) -> Standing:
        """How each is judged: as its target is, or in none as an earlier run found."""
        known = self.known or carried_by(self.records.table).take(self.rows)
        known = replace(known, day_only=known.day_only | self.unused_by_night)
        if (members := self.members) is None:
            return known
        uses, within = members.targets.uses, members.target >= 0

        def either(of_target: Bools, earlier: Bools) -> Bools:
            return np.where(within, members.each(of_target, False), earlier)

        return replace(
            known,
            day_only=either(~members.targets.night, known.day_only),
            school_or_hospital=either(
                np.isin(uses, SCHOOLS_AND_HOSPITALS), known.school_or_hospital
            ),
            heritage=either(uses == "heritage", known.heritage),
        )

    @property
    def day_only(self) -> Bools:
        return self.standing.day_only

    def standing_flags(self, holds_schools: bool = True) -> dict[str, Bools]:
        """The flags by which a result carries their standing to later runs."""
        standing = self.standing
        return {
            "day_only": standing.day_only,
            "school_or_hospital": standing.school_or_hospital & holds_schools,
            "heritage": standing.heritage,
            "boundary": standing.boundary,
        }

    def in_targets(
        self, layer: BuildingLayer | None, lines: Shapes | None, corridor: float | None = None
    ) -> Receptors:
        """Knowing their targets, if the run has any. A boundary's points are in none.

        With a ``corridor`` in metres, they also know the buildings in it that no target holds.
        """
        targets, outlines = layer.targets if layer else None, self.records.table.targets
        if targets is None and outlines is not None:
            targets = read_targets(outlines, self.records.log)
        if targets is None or (edge := self.standing.boundary).all():
            return self
        xy, host = np.where(edge[:, None], np.nan, self.xy), np.where(edge, -1, self.host)
        members = membership(targets, xy, host, layer, lines)
        if layer and layer.targets and corridor is not None:
            members = replace(members, strays=strays(layer, lines, corridor))
        return replace(self, members=members)

    def target_columns(self) -> dict[Field, NDArray[Any]]:
        if self.members is None:
            return {}
        return {
            TARGET: self.members.each(self.members.targets.names),
            ROW: self.members.row,
            inputs.HOUSEHOLDS: self.members.households,
        }

    def identity(self) -> dict[Field, NDArray[Any]]:
        return {
            inputs.RECEPTOR: self.name,
            inputs.BUILDING: self.building,
            inputs.FLOOR: self.floor,
            inputs.HEIGHT: self.height,
        }


def find_receptors(
    table: Table | None,
    layer: BuildingLayer | None,
    sources: Shapes,
    placement: Placement,
    log: Log,
) -> Receptors:
    """The user's own, or else on the buildings in the corridor."""
    if table is not None:
        return given_receptors(table, layer, sources, log, placement.corridor)
    if layer is None:
        raise InputError(tr("There is nowhere to predict. Give BUILDINGS or RECEPTORS."))
    log.rely_on(later("Receptors 1 m off the façade and 1.2 m above each floor"))
    chosen = within_corridor(layer, sources, placement.corridor)
    return place_on_facades(layer, chosen, placement).in_targets(layer, sources, placement.corridor)


def given_receptors(
    table: Table,
    layer: BuildingLayer | None,
    sources: Shapes,
    log: Log,
    corridor: float | None = None,
) -> Receptors:
    receptors = read_receptors(table, layer, log).in_targets(layer, sources, corridor)
    if members := receptors.members:
        for row in receptors.rows[(members.target < 0) & ~receptors.standing.boundary]:
            receptors.records[row].warn(tr("receptors outside all the targets are in none."))
        for target in np.setdiff1d(np.arange(len(members.targets)), members.target):
            members.targets.warn(target, tr("targets with no receptor are not assessed."))
    return receptors


def within_corridor(layer: BuildingLayer, sources: Shapes | None, corridor: float) -> Ints:
    """The buildings, or the whole targets, within the corridor; all, if there are no sources."""
    buildings, title = layer.buildings, layer.records.table.title
    if not len(buildings):
        raise InputError(tr("{layer} has no polygon with an area.").format(layer=title))
    near = layer.assessed
    if sources is not None:
        tree = shapely.STRtree(sources)
        near = near[tree.query_nearest(buildings.shapes[near], corridor, all_matches=False)[0]]
    if layer.targets:
        return whole_targets(layer, layer.targets, near)
    if not len(near):
        text = tr(
            "{layer}: no building is within {corridor:g} m of a source. "
            "Widen CORRIDOR, or check that the layers line up."
        )
        raise NothingNearError(text.format(layer=title, corridor=corridor))
    return np.asarray(np.sort(near))


def check_corridor(exceeding: Floats, corridor: float, log: Log) -> None:
    """From the distances at which limits are exceeded, warn if the corridor seems too narrow."""
    if (exceeding > _CORRIDOR_EDGE * corridor).any():
        log.warn(tr("Limits are exceeded at the corridor's edge. Widen CORRIDOR to find the rest."))


def place_on_facades(layer: BuildingLayer, chosen: Ints, placement: Placement) -> Receptors:
    return _place(layer, chosen, layer.buildings.shapes[chosen], placement, layer.buildings)


def place_on_parcels(
    layer: BuildingLayer, chosen: Ints, placement: Placement, setback: float, built: Buildings
) -> Receptors:
    outlines = building_lines(layer.buildings.shapes[chosen], setback)
    for row in layer.rows[chosen[shapely.is_empty(outlines)]]:
        layer.records[row].warn(tr("the setback leaves nothing of these parcels."))
    placed = _place(layer, chosen, outlines, replace(placement, off_facade=0.0), built)
    return replace(placed, host=np.full(len(placed), -1))


def _place(
    layer: BuildingLayer,
    chosen: Ints,
    outlines: Shapes,
    placement: Placement,
    built: Buildings,
) -> Receptors:
    estimate = float(
        (shapely.length(outlines) / placement.spacing) @ layer.buildings.floors[chosen]
    )
    if estimate > MOST_RECEPTORS:
        text = tr(
            "That is about {count:.0f} receptors; the limit is {limit}. Raise SPACING or narrow CORRIDOR."
        )
        raise InputError(text.format(count=estimate, limit=MOST_RECEPTORS))
    if shapely.is_empty(outlines).all():
        text = tr("{layer}: the setback leaves nothing of any parcel. Lower SETBACK.")
        raise InputError(text.format(layer=layer.records.table.title))
    xy, owner = facade_points(outlines, placement.spacing, placement.off_facade, built)
    placed = on_each_storey(xy, chosen[owner], layer.buildings, built, placement.above_floor)
    if not len(placed.floor):
        text = tr("{layer}: no feature has a free side of 2.5 m or more to take a receptor.")
        raise InputError(text.format(layer=layer.records.table.title))
    rows = layer.rows[placed.building]
    building = objects(record.id for record in layer.records)[rows]
    parts = zip(building, placed.point.tolist(), placed.floor.tolist())
    name = objects(f"{host}-{point}-{floor}" for host, point, floor in parts)
    inside = np.zeros(len(rows), dtype=bool)
    return Receptors(
        layer.records,
        rows,
        placed.xy,
        placed.height,
        name,
        building,
        placed.floor,
        placed.building,
        inside,
    )


def read_receptors(table: Table, layer: BuildingLayer | None, log: Log) -> Receptors:
    """A layer of points, which may be an earlier result: its scenarios then count once."""
    records = Records(
        as_input(table, inputs.RECEPTOR), inputs.RECEPTOR_FIELDS, log, inputs.RECEPTOR
    )
    records.require_rows()
    rows, places, labels = [], [], []
    for record in records:
        name = record.id
        if inputs.HEIGHT not in record and (record[inputs.FLOOR] or 1) > 1:
            record.warn(tr("floor does not raise a receptor. With no height, it is at 1.2 m."))
        points = shapes.points(record)[:, :2]
        if not len(points):
            record.warn(tr("receptors with no geometry get no level."))
            points = np.full((1, 2), np.nan)
        rows += [record.row] * len(points)
        places.append(points)
        labels += [name] if len(points) == 1 else [f"{name}-{n + 1}" for n in range(len(points))]
    xy, own = np.concatenate(places), [records[row] for row in rows]
    height = np.array([record[inputs.HEIGHT] for record in own], dtype=float)
    floor = np.array(
        [r[inputs.FLOOR] or math.floor(h / STOREY_HEIGHT) + 1 for r, h in zip(own, height)]
    )
    building = objects(record[inputs.BUILDING] for record in own)
    host, inside = np.full(len(rows), -1), np.zeros(len(rows), dtype=bool)
    if layer is not None:
        found = np.flatnonzero(~np.isnan(xy[:, 0]))
        inside[found] = height[found] <= layer.buildings.top_at(xy[found])
        host[found] = at_facades(xy[found], layer.buildings)
        ids = [layer.records[row].id for row in layer.rows]
        number = {name: index for index, name in enumerate(ids)}
        for index, name in enumerate(building):
            if name is not None:
                host[index] = number.get(name, host[index]) if host[index] >= 0 else -1
            elif host[index] >= 0:
                building[index] = ids[host[index]]
        for index in np.flatnonzero(inside):
            own[index].warn(tr("receptors inside a building get no level."))
    return Receptors(
        records, np.array(rows), xy, height, objects(labels), building, floor, host, inside
    )
