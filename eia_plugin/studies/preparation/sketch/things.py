"""What stands beside the lines, for a sketch."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import shapely

from ....reading.buildings import BuildingLayer
from ....reading.targets import TargetLayer
from ....schema.field import Field
from ....schema.fields import inputs
from ....schema.fields.monitoring import ROLE, SITE
from ....schema.fields.plant import COUNT, MACHINE, SOURCE_LEVEL
from ....schema.fields.targets import USE
from ....schema.parsing.values import as_text
from ....schema.records import Record
from ....schema.text import tr
from .model import BUILDING, TARGET, Thing
from .notices import is_drawable

#: The first of these that a feature has is its name.
_NAMING = (SITE, inputs.NAME, MACHINE)
#: What is worth telling of a barrier, a site, a machine or a receptor.
_TOLD = (
    *(inputs.BARRIER_HEIGHT, inputs.BARRIER_STATUS, inputs.HEIGHT, inputs.ZONE),
    *(ROLE, SOURCE_LEVEL, COUNT),
)


def buildings_of(layer: BuildingLayer) -> Iterator[Thing]:
    """Each with the height and the storeys that the calculation gives it."""
    built = layer.buildings
    sizes = zip(built.height.tolist(), built.floors.tolist(), layer.sensitive.tolist())
    for shape, record, size in zip(built.shapes, built.features, sizes):
        name = as_text(record.values.get(inputs.NAME, record.id))
        remark = _told(record, (inputs.STRUCTURE, inputs.HOUSEHOLDS))
        yield Thing(BUILDING, shape, name, *size, remark)


def targets_of(layer: TargetLayer) -> Iterator[Thing]:
    """Each with the use that it was taken to have."""
    for number, record in enumerate(layer.records):
        said = [tr(USE.captions[layer.uses[number]]), _told(record, (inputs.HOUSEHOLDS,))]
        said += [] if layer.night[number] else [tr("not judged by night")]
        remark = " · ".join(filter(None, said))
        yield Thing(TARGET, layer.shapes[number], str(layer.names[number]), remark=remark)


def things_of(kind: str, records: Sequence[Record]) -> Iterator[Thing]:
    """Those that have a place."""
    for record in (record for record in records if is_drawable(record.shape)):
        name = next((record.values[field] for field in _NAMING if field in record), record.id)
        height = record.values.get(inputs.BARRIER_HEIGHT, 0.0)
        shape = shapely.force_2d(record.shape)
        yield Thing(kind, shape, as_text(name), height, remark=_told(record, _TOLD))


def _told(record: Record, fields: Sequence[Field]) -> str:
    said = []
    for field in (field for field in fields if field in record):
        value = as_text(record.values[field])
        value = tr(field.captions[value]) if value.isalpha() and value in field.captions else value
        said.append(f"{field.title()} {value} {tr(field.unit)}".strip())
    return " · ".join(said)
