"""Point sources: what each emits."""

from __future__ import annotations

from dataclasses import dataclass

from ..methods import point_sources
from ..methods.point_sources import MACHINES, Machine
from ..schema.fields import plant as fields
from ..schema.fields.inputs import NAME
from ..schema.log import Log
from ..schema.records import Record, Records, Table
from ..schema.text import later, tr
from .machines import find_machine, plain_name
from .scenarios import apply_scenarios, read_changes


@dataclass(frozen=True)
class Plant:
    record: Record
    level: float
    reference: float
    #: A vent shaft or cooling tower, whose reference distance is its equivalent size.
    sized: bool


class Catalogue:
    """The user's machines, then the preferred standard's, then the other's."""

    def __init__(self, preferred: str, end: str, own: Table | None, log: Log) -> None:
        self._end = end
        self._machines = (
            {plain_name(machine.name): machine for machine in self._read(own, log)} if own else {}
        )
        self._names = {key: [machine.name] for key, machine in self._machines.items()}
        for standard in sorted(MACHINES, key=lambda name: name != preferred):
            for machine in MACHINES[standard]:
                key, names = f"{machine.name} {standard}", [machine.name, *machine.chinese.split()]
                self._machines[key] = machine
                self._names[key] = [*names, *(f"{name} {standard}" for name in names[1:])]

    @staticmethod
    def _read(table: Table, log: Log) -> list[Machine]:
        records = Records(table, fields.CATALOGUE_FIELDS, log)
        for field in fields.CATALOGUE_FIELDS:
            records.require_any(field)
        rows = [[record.require(field) for field in fields.CATALOGUE_FIELDS] for record in records]
        return [Machine(name, "", level, level, distance) for name, level, distance in rows]

    def look_up(self, record: Record) -> tuple[float, float]:
        """A machine's level, and the distance at which it holds."""
        machine = self._machines[find_machine(record, fields.MACHINE, self._names)]
        level = machine.level(self._end)
        text = tr("{machine}: {level:g} dB at {distance:g} m, from the catalogue.")
        record.log.note(
            text.format(machine=record[fields.MACHINE], level=level, distance=machine.distance)
        )
        return level, machine.distance


def read_plant(
    layer: Table, traffic: Table | None, catalogue: Catalogue, log: Log
) -> dict[str, list[Plant]]:
    records = Records(layer, fields.SOURCE_FIELDS, log)
    records.require_rows()
    changes = read_changes(traffic, fields.SOURCE_FIELDS, records) if traffic else None
    if not (changes is not None and changes.has(fields.MACHINE, fields.SOURCE_LEVEL)):
        records.require_any(
            fields.MACHINE, fields.SOURCE_LEVEL, cure=tr("Give machine, or level and ref_dist.")
        )
    scenarios = apply_scenarios(
        records,
        changes,
        lambda row: [fields.SOURCE_LEVEL, fields.REF_DIST] * (fields.MACHINE in row),
    )
    return {
        name: [plant_of(record, catalogue) for record in rows] for name, rows in scenarios.items()
    }


def plant_of(record: Record, catalogue: Catalogue) -> Plant:
    if record[fields.PLANT] in ("vent", "tower"):
        record.log.rely_on(later("The divergence from vent shafts and cooling towers"))
        record.log.rely_on(later("Vent shafts and cooling towers count over their running hours"))
        if fields.HOURS[1] not in record:
            record.warn(tr("vent shafts and cooling towers with no hrs_night are silent by night."))
        return Plant(record, record.require(fields.SOURCE_LEVEL), _size(record), sized=True)
    if any(size in record for size in (fields.OUTLET, fields.SIDE_A, fields.DIAMETER)):
        record.warn(
            tr("a size is used only where plant is vent or tower; these are point sources.")
        )
    elif fields.PLANT not in record and fields.plant_named(record[NAME] or ""):
        record.warn(
            tr("sources named as vent shafts or cooling towers need plant to count as such.")
        )
    if fields.SOURCE_LEVEL in record:
        reference = record.require(
            fields.REF_DIST, tr("Give the distance at which level was measured.")
        )
        return Plant(record, record[fields.SOURCE_LEVEL], reference, sized=False)
    record.require(fields.MACHINE, tr("Give machine, or level and ref_dist."))
    return Plant(record, *catalogue.look_up(record), sized=False)


def _size(record: Record) -> float:
    if fields.OUTLET in record:
        return point_sources.vent_size(record[fields.OUTLET])
    if fields.SIDE_A in record or fields.SIDE_B in record:
        return point_sources.tower_size(
            record.require(fields.SIDE_A), record.require(fields.SIDE_B)
        )
    if fields.DIAMETER in record:
        return float(record[fields.DIAMETER])
    cure = tr(
        "Give outlet, side_a and side_b, diameter, or the equivalent size itself as ref_dist."
    )
    return float(record.require(fields.REF_DIST, cure))
