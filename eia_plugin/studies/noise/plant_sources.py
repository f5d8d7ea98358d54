"""Machines and fixed plant as sources of noise."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
import shapely

from ...geometry.arrays import Floats, Ints, single
from ...geometry.places import Places
from ...geometry.scene import Site
from ...methods import point_sources
from ...methods.decibels import level
from ...methods.road_traffic import PERIOD_HOURS
from ...propagation.emission import Emission
from ...propagation.points import PointModel
from ...propagation.settings import Propagation
from ...reading import shapes
from ...reading.plant import Catalogue, Plant, read_plant
from ...reading.stages import stages
from ...schema.field import Field
from ...schema.fields import outputs
from ...schema.fields import plant as fields
from ...schema.fields.inputs import NAME
from ...schema.log import InputError, Log
from ...schema.records import Table
from ...schema.result import objects
from ...schema.text import later, tr
from .sources import SourceGroup, Sources


@dataclass(frozen=True)
class PlantInput:
    """A `sources.SourceMaker`."""

    sources: Table
    traffic: Table | None = None
    machines: Table | None = None
    catalogue: str = "hj2034"
    #: Which end of a catalogue's range holds.
    end: str = "middle"
    #: A roaming machine is spread evenly, rather than standing nearest to each receptor.
    spread: bool = False

    def __call__(self, site: Site, settings: Propagation, log: Log) -> Sources:
        catalogue = Catalogue(self.catalogue, self.end, self.machines, log)
        scenarios = read_plant(self.sources, self.traffic, catalogue, log)
        if site.barriers or len(site.buildings):
            log.rely_on(later("The three ways of a point source round a barrier"))
        places = Places(
            [shapes.any_shape(source.record) for source in next(iter(scenarios.values()))],
            self.spread,
        )
        if not len(places.source):
            raise InputError(
                tr("{layer} has no feature with a geometry.").format(layer=self.sources.title)
            )
        settings = replace(settings, frequency=point_sources.FREQUENCY)
        groups = [
            _group(site, places, settings, plant, stages((p.record for p in plant), name))
            for name, plant in scenarios.items()
        ]
        return Sources(groups, [name for group in groups for name in group.scenarios], kind="plant")


def _group(
    site: Site,
    places: Places,
    settings: Propagation,
    plant: list[Plant],
    running: Mapping[str, list[bool]],
) -> SourceGroup:
    def each(field: Field) -> Floats:
        return np.array([source.record[field] for source in plant], dtype=float)

    reference = np.array([source.reference for source in plant])
    sized, near = np.array([source.sized for source in plant]), single(reference)

    def spread(source: Ints, distance: Floats, _rise: Floats) -> Mapping[Field, Floats]:
        large = point_sources.plant_divergence(distance, near[source])
        small = point_sources.divergence(distance, near[source])
        return {outputs.C_DIST: np.where(sized[source], large, small)}

    shape = len(running), 2, len(plant)
    count, hours = each(fields.COUNT), np.array([each(field) for field in fields.HOURS])
    # Vent shafts and cooling towers are assessed, as trains are, over the hours in which they run.
    assessed = np.where(sized & (hours > 0), hours, np.array(PERIOD_HOURS)[:, None])
    terms = {
        fields.SOURCE_EMISSION: np.array([source.level for source in plant]),
        fields.C_COUNT: level(count * np.array(list(running.values()))[:, None]),
        fields.C_TIME: level(hours / assessed),
    }
    whole = {field: np.broadcast_to(term, shape) for field, term in terms.items()}
    facts = {
        fields.REF_DIST: reference,
        fields.COUNT: count,
        fields.STANDS_AT: each(fields.SOURCE_HEIGHT),
        fields.RUNNING_HOURS: hours,
        fields.ASSESSED_HOURS: assessed,
    }
    return SourceGroup(
        model=PointModel(
            site.heard_from("plant"), places, each(fields.SOURCE_HEIGHT), reference, settings
        ),
        emission=Emission(
            whole, [spread], np.zeros(shape, dtype=int), valid_from=reference * ~sized
        ),
        scenarios=list(running),
        ids=objects(source.record.id for source in plant),
        shapes=places.shapes[~shapely.is_missing(places.shapes)],
        known=np.ones(shape[:2], dtype=bool),
        facts={field: np.broadcast_to(values, shape) for field, values in facts.items()},
        listed=[_listed(source, shape) for source, shape in zip(plant, places.shapes)],
    )


def _listed(source: Plant, shape: shapely.Geometry | None) -> dict[str, Any]:
    record = source.record
    return {
        "id": str(record.id),
        "name": str(record[NAME] or record[fields.MACHINE] or record.id),
        "plant": record[fields.PLANT] or "point",
        "stage": record[fields.STAGE],
        "level": source.level,
        "reference": source.reference,
        **{
            field.name: record[field]
            for field in (fields.SOURCE_HEIGHT, fields.COUNT, *fields.HOURS)
        },
        "xy": shapely.get_coordinates(shape.centroid)[0].tolist() if shape else None,
    }
