"""Machines and fixed plant as sources of noise."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
import shapely

from ...geometry.arrays import Floats, Ints, single
from ...geometry.places import Places
from ...geometry.scene import Site
from ...methods import octave_bands, point_sources
from ...methods.decibels import level
from ...methods.road_traffic import PERIOD_HOURS
from ...propagation.bands import BandMethod, BandModel
from ...propagation.emission import Emission
from ...propagation.points import PointModel
from ...propagation.settings import Propagation
from ...reading import shapes
from ...reading.plant import Catalogue, Plant, read_plant
from ...reading.stages import stages
from ...schema.field import Field
from ...schema.fields import bands as band_fields
from ...schema.fields import outputs
from ...schema.fields import plant as fields
from ...schema.fields.inputs import NAME
from ...schema.known import POINT, VENTS
from ...schema.log import InputError, Log
from ...schema.records import Table
from ...schema.result import objects
from ...schema.text import later, tr
from .sources import SourceGroup, Sources
from .workshops import Room, room_of, room_walls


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
    #: None for the A-weighted method.
    bands: BandMethod | None = None

    def __call__(self, site: Site, settings: Propagation, log: Log) -> Sources:
        catalogue = Catalogue(self.catalogue, self.end, self.machines, log)
        scenarios = read_plant(self.sources, self.traffic, catalogue, log)
        if not self.bands and (site.barriers or len(site.buildings)):
            log.rely_on(later("The three ways of a point source round a barrier"))
        drawn = [shapes.any_shape(source.record) for source in next(iter(scenarios.values()))]
        if not any(drawn):
            raise InputError(
                tr("{layer} has no feature with a geometry.").format(layer=self.sources.title)
            )
        if self.bands and (site.barriers or len(site.buildings)) and settings.reflections:
            log.rely_on(later("The least size of a reflector in each band"))
        settings = settings.for_method(frequency=point_sources.FREQUENCY)
        groups = []
        for name, plant in scenarios.items():
            rooms = [room_of(source, shape, site.buildings) for source, shape in zip(plant, drawn)]
            model = self._model(site.heard_from("plant"), settings, plant, drawn, rooms)
            groups.append(_group(model, plant, rooms, stages((p.record for p in plant), name)))
        return Sources(groups, [name for group in groups for name in group.scenarios], kind="plant")

    def _model(
        self,
        site: Site,
        settings: Propagation,
        plant: list[Plant],
        drawn: Sequence[shapely.Geometry | None],
        rooms: Sequence[Room | None],
    ) -> PointModel:
        outdoors = [None if room else shape for shape, room in zip(drawn, rooms)]
        places = Places(outdoors, self.spread, settings.accuracy)
        for source, room in enumerate(rooms):
            if room:
                # Its distance is that of the nearest wall.
                places.shapes[source] = room.footprint.buffer(0.05, join_style="mitre").boundary
        height = np.array([source.record[fields.SOURCE_HEIGHT] for source in plant], dtype=float)
        shared = site, places, height, np.array([source.reference for source in plant]), settings
        if self.bands is None:
            return PointModel(*shared, room_walls(rooms))
        return BandModel(
            *shared, room_walls(rooms), self.bands, np.transpose([*map(_spectrum, plant)])
        )


def _spectrum(source: Plant) -> Floats:
    """Less its A-weighted level."""
    return np.array(source.spectrum) - source.power if source.spectrum else octave_bands.at_500_hz()


def _group(
    model: PointModel,
    plant: list[Plant],
    rooms: Sequence[Room | None],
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
    places, in_bands = model.places, isinstance(model, BandModel)
    powers = np.array([source.power for source in plant])
    # In bands, the ground's reflection is a part of the ground term.
    free = powers - 20 * np.log10(reference) - point_sources.power_to_level(free_field=True)
    terms = {
        fields.SOURCE_EMISSION: free if in_bands else np.array([source.level for source in plant]),
        fields.C_COUNT: level(count * np.array(list(running.values()))[:, None]),
        fields.C_TIME: level(hours / assessed),
    }
    if any(rooms):
        terms[fields.C_WALLS] = level(
            np.array([room.shares.sum() if room else 1 for room in rooms])
        )
    whole = {field: np.broadcast_to(term, shape) for field, term in terms.items()}
    facts = {
        fields.REF_DIST: reference,
        fields.COUNT: count,
        fields.STANDS_AT: each(fields.SOURCE_HEIGHT),
        fields.RUNNING_HOURS: hours,
        fields.ASSESSED_HOURS: assessed,
        outputs.SOURCE_KIND: objects(VENTS if source.sized else POINT for source in plant),
    }
    if in_bands:
        spectra = powers + np.transpose([*map(_spectrum, plant)])
        facts |= dict(zip(band_fields.POWERS, np.where(np.isfinite(spectra), spectra, np.nan)))
    return SourceGroup(
        model=model,
        extras=band_fields.LEVELS * in_bands,
        emission=Emission(
            whole,
            [spread],
            np.zeros(shape, dtype=int),
            valid_from=reference * ~sized * [not room for room in rooms],
        ),
        scenarios=list(running),
        ids=objects(source.record.id for source in plant),
        shapes=places.shapes[~shapely.is_missing(places.shapes)],
        known=np.ones(shape[:2], dtype=bool),
        facts={field: np.broadcast_to(values, shape) for field, values in facts.items()},
        listed=list(map(_listed, plant, places.shapes, rooms)),
    )


def _listed(source: Plant, shape: shapely.Geometry | None, room: Room | None) -> dict[str, Any]:
    record = source.record
    return {
        "id": str(record.id),
        "name": str(record[NAME] or record[fields.MACHINE] or record.id),
        "plant": record[fields.PLANT] if source.sized else "point",
        "power": source.power if room or source.by_power else None,
        "room": room.listed(source.power) if room else None,
        "stage": record[fields.STAGE],
        "level": source.level,
        "reference": source.reference,
        **{
            field.name: record[field]
            for field in (fields.SOURCE_HEIGHT, fields.COUNT, *fields.HOURS)
        },
        "xy": shapely.get_coordinates(shape.centroid)[0].tolist() if shape else None,
    }
