"""Point sources: what each emits."""

from __future__ import annotations

import math
import re
from dataclasses import dataclass, replace

import numpy as np

from ..methods import point_sources
from ..methods.octave_bands import a_weighted
from ..methods.point_sources import MACHINES, Machine
from ..schema.field import Field
from ..schema.fields import plant as fields
from ..schema.fields.bands import POWERS
from ..schema.fields.inputs import NAME
from ..schema.guessing.questions import Question, Sign
from ..schema.known import POINT, VENTS
from ..schema.log import Log
from ..schema.parsing.clock_spans import clock_span, hours_by_period
from ..schema.records import Record, Records, Table
from ..schema.text import later, tr
from .machines import find_machine, plain_name
from .scenarios import apply_scenarios, read_changes
from .spectra import spectrum

#: The ways of saying how loud a source is. Each wins over those before it.
_STRENGTHS = (fields.MACHINE, fields.POWER, fields.SOURCE_LEVEL, *POWERS)
_SIZES = (fields.OUTLET, fields.SIDE_A, fields.DIAMETER)
_WHAT_IT_EMITS = later("Give machine, or level and ref_dist, or the sound power lw.")

PLANT_KIND = Question("plant", later("What kind of plant a source is"), fields.PLANT.captions)


@dataclass(frozen=True)
class Plant:
    record: Record
    level: float
    reference: float
    #: A vent shaft or cooling tower, whose reference distance is its equivalent size.
    sized: bool
    #: The unweighted power in each band, if it is given.
    spectrum: tuple[float, ...] | None = None
    #: It was given by its sound power.
    by_power: bool = False

    @property
    def free_field(self) -> bool:
        return _in_free_field(self.record)

    @property
    def power(self) -> float:
        """Its A-weighted sound power."""
        spread = point_sources.power_to_level(self.free_field)
        return self.level + 20 * math.log10(self.reference) + spread


def _in_free_field(record: Record) -> bool:
    """Indoors, it is the walls that radiate."""
    return bool(record[fields.FREE_FIELD] and not record[fields.INDOOR])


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

    def has(self, name: str) -> bool:
        """Whether the user's own machines have one of this name."""
        return plain_name(name) in self._machines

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
    if not (changes is not None and changes.has(*_STRENGTHS)):
        records.require_any(*_STRENGTHS, cure=tr(_WHAT_IT_EMITS))
    scenarios = apply_scenarios(records, changes, _superseded)
    plant = {
        name: [plant_of(record, catalogue) for record in rows] for name, rows in scenarios.items()
    }
    log.known.hear(*(VENTS if source.sized else POINT for own in plant.values() for source in own))
    return plant


def _with_hours(record: Record) -> Record:
    """With the hours by day and by night that times such as 7:00-12:00, 14:00-23:00 give."""
    if fields.RUNNING not in record:
        return record
    spans = [clock_span(part) for part in re.split("[,;，；、]", record[fields.RUNNING])]
    if not all(spans):
        if not any(field in record for field in fields.HOURS):
            text = tr(
                "running times that are not written as 4:30-23:30 are not used. Give hrs_day and hrs_night."
            )
            record.warn(text)
        return record
    hours = map(sum, zip(*(hours_by_period(*span) for span in spans if span)))
    timed = {field: min(own, field.most) for field, own in zip(fields.HOURS, hours)}
    return replace(record, values={**timed, **record.values})


def _superseded(row: Record) -> list[Field]:
    """What would win over the strength that a scenario's row gives."""
    given = [number for number, field in enumerate(_STRENGTHS) if field in row]
    if not given or given[0] > _STRENGTHS.index(fields.SOURCE_LEVEL):
        return []
    return [*_STRENGTHS[given[0] + 1 :], *[fields.REF_DIST] * (fields.MACHINE in row)]


def plant_of(record: Record, catalogue: Catalogue) -> Plant:
    record = _with_hours(record)
    bands = spectrum(record, POWERS)
    powered, measured = bands or fields.POWER in record, fields.SOURCE_LEVEL in record
    if powered and measured:
        record.warn(
            tr("both a level and a sound power are given: bands win over level, and level over lw.")
        )
    if bands or (powered and not measured):
        return _by_power(record, bands)
    record = _with_its_kind(record)
    if record[fields.PLANT] in ("vent", "tower"):
        record.log.rely_on(later("The divergence from vent shafts and cooling towers"))
        record.log.rely_on(later("Vent shafts and cooling towers count over their running hours"))
        if fields.HOURS[1] not in record:
            record.warn(tr("vent shafts and cooling towers with no hrs_night are silent by night."))
        return Plant(record, record.require(fields.SOURCE_LEVEL), _size(record), sized=True)
    if any(size in record for size in _SIZES):
        record.warn(
            tr("a size is used only where plant is vent or tower; these are point sources.")
        )
    if fields.SOURCE_LEVEL in record:
        reference = record.require(
            fields.REF_DIST, tr("Give the distance at which level was measured.")
        )
        return Plant(record, record[fields.SOURCE_LEVEL], reference, sized=False)
    if fields.plant_named(record.require(fields.MACHINE, tr(_WHAT_IT_EMITS))) and (
        not catalogue.has(record[fields.MACHINE])
    ):
        cure = tr("A vent shaft or a cooling tower needs a measured level, with its ref_dist.")
        raise record.error(fields.SOURCE_LEVEL, cure)
    return Plant(record, *catalogue.look_up(record), sized=False)


def _with_its_kind(record: Record) -> Record:
    """Where ``plant`` is not given, a name or a size may show a vent shaft or a cooling tower."""
    if fields.PLANT in record or fields.SOURCE_LEVEL not in record:
        return record
    signs = []
    if named := fields.plant_named(f"{record[NAME]} {record[fields.MACHINE]}"):
        signs.append(Sign(named, tr("Its name has the word in it.")))
    if fields.REF_DIST in record and any(size in record for size in _SIZES):
        why = tr("It has ref_dist too, which is not used where plant is vent or tower.")
        signs.append(Sign("point", why))
    if fields.OUTLET in record:
        signs.append(Sign("vent", tr("It has the area of an outlet.")))
    elif fields.SIDE_A in record or fields.DIAMETER in record:
        signs.append(Sign("tower", tr("It has the size of a cooling tower.")))
    if not signs:
        return record
    name, place = record[NAME] or str(record.id), {"layer": record.layer, "shape": record.shape}
    kind = record.log.guess(PLANT_KIND, name, signs, "point", **place)
    return replace(record, values={**record.values, fields.PLANT: kind})


def _by_power(record: Record, bands: tuple[float, ...] | None) -> Plant:
    power = a_weighted(np.array(bands)) if bands else record[fields.POWER]
    if abs(record.values.get(fields.POWER, power) - power) > 0.5:
        record.warn(tr("lw is not the A-weighted sum of the bands, which were used."))
    if record[fields.PLANT] in ("vent", "tower"):
        record.warn(
            tr(
                "vent shafts and cooling towers that are given by sound power count as point sources."
            )
        )
    level = power - point_sources.power_to_level(_in_free_field(record))
    return Plant(record, level, 1.0, sized=False, spectrum=bands, by_power=True)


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
