"""What vibration is judged at: whole buildings, or the user's points outdoors."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from ...geometry.arrays import Bools, Floats, Ints, Shapes
from ...geometry.scene import Buildings
from ...methods.limits import ZONES
from ...methods.vibration_limits import SCHOOL_VIBRATION_LIMITS, VIBRATION_LIMITS
from ...reading.buildings import read_buildings
from ...reading.receptors import Receptors, given_receptors, within_corridor
from ...schema.field import Field
from ...schema.fields import inputs
from ...schema.fields import vibration as fields
from ...schema.log import InputError, Log
from ...schema.records import Table, derived_note
from ...schema.result import Columns, Result, objects, only_where
from ...schema.text import tr
from ..target_facts import target_facts
from ..zoning import ZoneRules, Zoning, warn_of_unheld_schools
from .heritage import Heritage

#: A building's zone is that of a point this far outside it, toward the source.
_OUTSIDE = 0.5


@dataclass(frozen=True)
class TargetInput:
    buildings: Table | None = None
    receptors: Table | None = None
    zones: Table | None = None
    zoning: ZoneRules = field(default_factory=lambda: ZoneRules(limits=VIBRATION_LIMITS))
    #: Buildings within this of a source are assessed.
    corridor: float = 50.0


class Targets:
    def __init__(self, given: TargetInput, sources: Shapes, log: Log) -> None:
        layer = None
        if given.buildings is not None:
            layer = read_buildings(_first_rows(given.buildings, inputs.BUILDING), log)
        self.built = layer.buildings if layer else Buildings()
        self.outdoors = given.receptors is not None
        if given.receptors is not None:
            table = _first_rows(given.receptors, inputs.RECEPTOR)
            self.points = given_receptors(table, layer, sources, log, given.corridor)
            void = self.points.lost | self.points.inside
            #: None where there can be no level.
            self.shapes: Shapes = np.where(void, objects([None]), shapely.points(self.points.xy))
        elif layer is not None:
            chosen = within_corridor(layer, sources, given.corridor)
            self.shapes, rows = self.built.shapes[chosen], layer.rows[chosen]
            ids, ground = objects(layer.records[row].id for row in rows), np.zeros(len(rows))
            xy, floor = _facing(self.shapes, sources), np.ones(len(rows), dtype=int)
            self.points = Receptors(
                layer.records, rows, xy, ground, ids, ids, floor, chosen, ground > 0
            ).in_targets(layer, sources, given.corridor)
            text = tr(
                "{layer}: {count} of {total} buildings lie within {corridor:g} m of a source."
            )
            counts = {"count": len(chosen), "total": len(self.built)}
            log.note(
                text.format(layer=layer.records.table.title, corridor=given.corridor, **counts)
            )
        else:
            raise InputError(tr("There is nowhere to predict. Give BUILDINGS or RECEPTORS."))
        self.zoning = Zoning(self.points, given.zones, given.zoning, log)
        self.heritage = Heritage(self.points, log)
        self._holds_schools = given.zoning.holds_schools

    def __len__(self) -> int:
        return len(self.points)

    def flags(self, target: Ints) -> dict[str, Bools]:
        flags = {"no_geometry": self.points.lost, "inside": self.points.inside}
        flags |= self.points.standing_flags(self._holds_schools)
        del flags["boundary"]
        return {flag: raised[target] for flag, raised in flags.items()} | self.heritage.flags(
            target
        )

    def limits(
        self,
        rules: ZoneRules,
        zone: Ints,
        of_schools: tuple[float, float] | None = SCHOOL_VIBRATION_LIMITS,
    ) -> Floats:
        """The limits (period, target) in dB, at most ``of_schools`` at schools and hospitals.

        NaN for a night that is off, and for a heritage building that nobody lives in.
        """
        limits = rules.limits_at(self.points, zone, of_schools)
        limits[:, self.heritage.empty] = np.nan
        if of_schools and rules.holds_schools:
            lax = (limits > np.array(of_schools)[:, None]).any(axis=0)
            warn_of_unheld_schools(self.points, lax)
        return limits

    def zone_columns(
        self, zone: Ints, target: Ints, assumed: Mapping[Field, NDArray[np.object_]]
    ) -> Columns:
        """The zone of some targets, and the note of what was worked out for them.

        ``assumed`` has any other such values for each target, or None where they were given.
        """
        names = objects(ZONES)[zone[target]]
        worked_out = {inputs.ZONE: only_where(~self.zoning.given[target], names)}
        worked_out |= {
            f: values[target] for f, values in {**assumed, **self.heritage.assumed}.items()
        }
        notes = objects(
            derived_note({f: value for f, value in zip(worked_out, values) if value is not None})
            for values in zip(*worked_out.values())
        )
        return {inputs.ZONE: names, inputs.DERIVED: notes}

    def result(
        self, kind: str, parts: Sequence[tuple[Ints, Columns]], order: Sequence[Field]
    ) -> Result:
        """From each scenario's targets, and its columns for them."""
        target = np.concatenate([rows for rows, _ in parts])
        points = self.points
        identity = points.identity() if self.outdoors else {inputs.BUILDING: points.building}
        identity |= points.target_columns()
        columns: dict[Field, NDArray[Any]] = {f: names[target] for f, names in identity.items()}
        order = [*order, *self.heritage.result_fields]
        columns |= {f: np.concatenate([part[f] for _, part in parts]) for f in order}
        xy = points.xy[target] if self.outdoors else None
        table, rows = points.records.table, points.rows[target]
        return Result(
            kind,
            columns,
            table,
            rows,
            xy,
            legend=fields.BY_EXCEEDANCE,
            attached=target_facts(points),
        )


def verdict(levels: Floats, limits: Floats, *names: Sequence[Field]) -> dict[Field, NDArray[Any]]:
    """Levels, limits and exceedances (period, row), under their three pairs of names."""
    pairs = zip(names, (levels, limits, levels - limits))
    return {name: column for by_period, values in pairs for name, column in zip(by_period, values)}


def _first_rows(table: Table, key: Field) -> Table:
    """An earlier vibration result, without the rows that repeat a feature for further tracks."""
    names = [heading.lower() for heading in table.headings]
    if key.name not in names or fields.WORST.name not in names:
        return table
    first: dict[object, int] = {}
    for number, row in enumerate(table.rows):
        first.setdefault(row[names.index(key.name)], number)
    return table.take(list(first.values()))


def _facing(footprints: Shapes, sources: Shapes) -> Floats:
    _, nearest = shapely.STRtree(sources).query_nearest(footprints, all_matches=False)
    links = shapely.get_coordinates(shapely.shortest_line(footprints, sources[nearest]))
    own, toward = links[::2], links[1::2] - links[::2]
    return np.asarray(
        own + toward * (_OUTSIDE / np.maximum(np.hypot(*toward.T), _OUTSIDE))[:, None]
    )
