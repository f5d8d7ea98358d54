"""Construction machines as sources of vibration."""

from __future__ import annotations

from dataclasses import dataclass

import shapely

from ...geometry.arrays import Floats
from ...methods.construction_vibration import DISTANCES, VIBRATORS
from ...methods.point_sources import MACHINES
from ...reading import shapes
from ...reading.machines import find_machine
from ...reading.stages import stages
from ...schema.fields import plant as sources
from ...schema.fields.construction_vibration import MACHINE_FIELDS, VLZ10
from ...schema.log import InputError, Log
from ...schema.records import Record, Records, Table
from ...schema.text import later, tr

#: The noise catalogue's machines are known too, so that one layer serves both tools.
_NAMES = {name: list(vibrator.other_names) for name, vibrator in VIBRATORS.items()}
_NAMES |= {
    machine.name: machine.chinese.split()
    for catalogue in MACHINES.values()
    for machine in catalogue
    if machine.name not in VIBRATORS
}
_NAMES = {
    key: [*names, *(f"{name} {standard}" for name in (key, *names) for standard in MACHINES)]
    for key, names in _NAMES.items()
}


@dataclass(frozen=True)
class Vibrating:
    record: Record
    machine: str
    #: A point, or all the places where it may stand.
    shape: shapely.Geometry
    #: At the table's distances.
    levels: Floats
    #: It runs by day, and by night.
    runs: tuple[bool, bool]


def read_vibrators(table: Table, end: str, log: Log) -> dict[str, list[Vibrating]]:
    """Each stage's machines. ``end`` picks from the table's ranges."""
    records = Records(table, (*MACHINE_FIELDS, sources.SOURCE_LEVEL), log)
    records.require_any(sources.MACHINE)
    machines = [found for record in records if (found := _machine(record, end))]
    if not machines:
        text = tr("{layer} has no machine with a vibration level. Those that have one: {names}.")
        raise InputError(text.format(layer=table.title, names=", ".join(map(tr, VIBRATORS))))
    log.rely_on(later("The names of the machines in the vibration table"))
    return {
        stage: [machine for machine in machines if running[machine.record.row]]
        for stage, running in stages(records).items()
    }


def _machine(record: Record, end: str) -> Vibrating | None:
    # A source with a noise level of its own may have any name, or none.
    only_noise = sources.SOURCE_LEVEL in record and VLZ10 not in record
    try:
        name = find_machine(record, sources.MACHINE, _NAMES)
    except InputError:
        if not only_noise:
            raise
        name = ""
    if name not in VIBRATORS:
        if VLZ10 in record:
            text = tr("vlz10 needs a machine whose decay it follows, one of: {names}.")
            raise record.error(sources.MACHINE, text.format(names=", ".join(map(tr, VIBRATORS))))
        record.warn(tr("sources that are not in the vibration table take no part."))
        return None
    shape = _place(record)
    if shape is None:
        return None
    levels = VIBRATORS[name].levels(end)
    if VLZ10 in record:
        levels = levels + record[VLZ10] - levels[DISTANCES.index(10)]
    day, night = (record[sources.COUNT] * record[hours] > 0 for hours in sources.HOURS)
    return Vibrating(record, name, shape, levels, (day, night))


def _place(record: Record) -> shapely.Geometry | None:
    points = shapes.points(record)
    if len(points):
        return shapely.multipoints(points[:, :2])
    _, areas = shapes.polygons([record])
    return areas[0] if len(areas) else None
