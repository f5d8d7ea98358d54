"""Roads as sources of noise."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
import shapely
from numpy.typing import NDArray

from ...geometry.arrays import Bools, Floats, Ints
from ...geometry.route.alignment import Alignment
from ...geometry.route.tunnel_ends import tunnels_with_no_portal, with_tunnels_joined
from ...geometry.scene import Profile, Site
from ...methods import road_emission
from ...methods.decibels import energy, level
from ...propagation.emission import Emission, Spreading
from ...propagation.lines import LineModel
from ...propagation.settings import Propagation
from ...reading import shapes
from ...reading.lines import source_lines
from ...reading.roads import Road, RoadRules, Stream, read_roads, road_profile
from ...reading.row_matching import is_project
from ...schema.field import Field
from ...schema.fields import inputs, outputs
from ...schema.fields.inputs import TRUNK
from ...schema.fields.roads import ROAD_CLASS, SURFACE, TERM_CURVES, TERM_FACTS, TERM_LAW
from ...schema.known import ROAD
from ...schema.log import Log
from ...schema.records import Record, Records, Table
from ...schema.result import objects
from ...schema.text import later, tr
from ..scenario_matching import alike
from .road_spreading import with_spreading
from .sources import SourceGroup, Sources, corridor_shapes, project_sources

_SILENT = (Stream(0.0),) * 3
_Profiles = tuple[Profile, ...]
#: A carriageway's share may differ by this between years, which is at most about 0.1 dB beside it.
_SAME_SHARE = 0.03


@dataclass(frozen=True)
class RoadInput:
    """A `sources.SourceMaker`."""

    roads: Table
    traffic: Table | None = None
    rules: RoadRules = field(default_factory=RoadRules)
    source_height: float = 0.5
    z_means: str = "ignore"
    facing_barriers: bool = False
    street: str = "none"
    junctions: Table | None = None
    #: The roads' shapes as they were drawn, where `roads` has others in their place.
    plan: Sequence[Any] | None = None

    def __call__(self, site: Site, settings: Propagation, log: Log) -> Sources:
        method = self.rules.method
        scenarios = read_roads(self.roads, self.traffic, self.rules, log)
        scenarios = with_spreading(scenarios, self.rules, self.plan, log)
        _note_formulas(self.rules, log)
        for record in (road.record for road in next(iter(scenarios.values()))):
            if record[ROAD_CLASS] == "urban" and TRUNK not in record:
                record.warn(tr("urban roads have no class 4a strip unless trunk is yes."))
        settings = replace(settings, alpha=settings.alpha * method.air_absorbs).for_method(
            frequency=road_emission.FREQUENCY,
            air_from=road_emission.REFERENCE_DISTANCE,
            foliage=method.foliage,
            adds_ground=method.adds_ground,
            shadow_only=method.shadow_only,
            facing_barriers=self.facing_barriers,
            street=self.street,
        )
        profiles = {
            name: tuple(road_profile(road.record, method, self.z_means) for road in roads)
            for name, roads in scenarios.items()
        }
        profiles = _with_steady_shares(profiles)
        starts = {
            name: tuple((r.record[inputs.CHAIN0], is_project(r.record)) for r in roads)
            for name, roads in scenarios.items()
        }
        groups = []
        for names in alike({name: (profiles[name], starts[name]) for name in scenarios}):
            records = [road.record for road in scenarios[names[0]]]
            lines = with_tunnels_joined(source_lines(records, profiles[names[0]], self.z_means))
            for line in tunnels_with_no_portal(lines) if settings.reflections else ():
                text = tr(
                    "tunnels that end near an open road without meeting its end have no portal "
                    "there, so levels nearby are too low. Snap the two ends together."
                )
                records[line.source].warn(text)
            first, source = _merged([scenarios[name] for name in names])
            lines = [replace(line, source=source[line.source]) for line in lines]
            model = LineModel(site.heard_from("road"), lines, self.source_height, settings)
            groups.append(_group(model, {n: [scenarios[n][row] for row in first] for n in names}))
        return Sources(groups, list(scenarios), _junction_term(self, log))


def _with_steady_shares(profiles: Mapping[str, _Profiles]) -> dict[str, _Profiles]:
    """Years whose shares by direction are nearly the same take their mean, and are measured once."""
    shares = np.array([[profile.left_share for profile in own] for own in profiles.values()])
    spread = np.ptp(shares, axis=0)
    steady = np.where((spread > 0) & (spread <= _SAME_SHARE), shares.mean(axis=0), shares)
    return {
        name: tuple(
            profile if profile.left_share == share else replace(profile, left_share=share)
            for profile, share in zip(own, row)
        )
        for (name, own), row in zip(profiles.items(), steady.tolist())
    }


def _merged(scenarios: Sequence[list[Road]]) -> tuple[list[int], list[int]]:
    """The stretches of a section that emit alike are one source: each one's first, and each
    stretch's source."""
    keys = [
        (versions[0].record.id, repr([(road.periods, road.trunk) for road in versions]))
        if versions[0].record.part_of
        else row
        for row, versions in enumerate(zip(*scenarios))
    ]
    first: dict[object, int] = {}
    rows = [first.setdefault(key, row) for row, key in enumerate(keys)]
    number = {row: source for source, row in enumerate(first.values())}
    return list(number), [number[row] for row in rows]


def _note_formulas(rules: RoadRules, log: Log) -> None:
    log.rely_on(later("The outline of the road noise equation"))
    if rules.emission_set == "urban":
        log.rely_on(later("The urban set of emission curves"))


def _spreading(factor: float) -> Spreading:
    def spread(_source: Ints, distance: Floats, _rise: Floats) -> Mapping[Field, Floats]:
        return {outputs.C_DIST: road_emission.distance_correction(distance, factor)}

    return spread


def _group(model: LineModel, scenarios: Mapping[str, list[Road]]) -> SourceGroup:
    periods = [[[r.periods[p] for r in roads] for p in (0, 1)] for roads in scenarios.values()]
    streams = [[[p.streams if p else _SILENT for p in row] for row in rows] for rows in periods]

    def each(attribute: str, kind: type = float) -> NDArray[Any]:
        """(scenario, period, source, class)."""
        values = np.vectorize(lambda stream: getattr(stream, attribute), otypes=[kind])
        return np.asarray(values(np.array(streams, dtype=object)))

    def given(own: Field) -> NDArray[Any]:
        """(scenario, period, source)."""
        rows = [[r.record.values.get(own, own.default) for r in s] for s in scenarios.values()]
        return np.array([[row, row] for row in rows], dtype=object)

    flow, speed, emitted = each("flow"), each("speed"), each("emission")
    density = np.nan_to_num(flow / speed)
    sums = [
        level((density * energy(levels)).sum(axis=-1))
        for levels in np.cumsum([emitted, each("gradient"), each("surface")], axis=0)
    ]
    flow_term = level(density.sum(axis=-1))
    factor = np.array(
        [[[p.spreading if p else 10 for p in row] for row in rows] for rows in periods]
    )
    terms = {
        outputs.EMISSION: sums[0] - flow_term,
        outputs.FLOW: flow_term,
        outputs.C_GRADIENT: sums[1] - sums[0],
        outputs.C_SURFACE: sums[2] - sums[1],
        outputs.CONSTANT: np.full(flow_term.shape, road_emission.CONSTANT),
    }
    by_class = np.moveaxis(np.concatenate([flow, speed, emitted], axis=-1), -1, 0)
    records = [road.record for road in next(iter(scenarios.values()))]
    laws, own = [_spreading(10), _spreading(15)], project_sources(records)
    route = _routes(model.alignment, records, own)
    return SourceGroup(
        model=model,
        emission=Emission(terms, laws, (factor == 15).astype(int), own=own, route=route),
        scenarios=list(scenarios),
        ids=objects(record.id for record in records),
        shapes=corridor_shapes(model.alignment, own),
        alignment=model.alignment,
        known=np.array([[any(row) for row in rows] for rows in periods]),
        trunk=np.array([[road.trunk for road in roads] for roads in scenarios.values()]),
        flags={
            "speed": each("out_of_range").any(axis=(1, 3)),
            "15lg": ((factor == 15) & (flow.sum(axis=-1) > 0)).any(axis=1),
        },
        facts={
            **dict(zip(TERM_FACTS, by_class)),
            TERM_LAW: factor,
            **dict(zip(TERM_CURVES, np.moveaxis(each("curves", object), -1, 0))),
            inputs.GRADIENT: given(inputs.GRADIENT).astype(float),
            SURFACE: given(SURFACE),
            outputs.SOURCE_KIND: np.full(factor.shape, ROAD, dtype=object),
        },
    )


def _routes(alignment: Alignment, records: Sequence[Record], own: Bools | None) -> Ints | None:
    """The sources of a prepared route that continue one another share a number."""
    if not any(record.part_of for record in records):
        return None
    run = np.zeros(len(records), dtype=int)
    run[alignment.source] = alignment.segments.run
    return 2 * run + (0 if own is None else own)


def _junction_term(given: RoadInput, log: Log) -> Callable[[Floats], Floats] | None:
    if given.junctions is None:
        return None
    places = [shapes.points(record)[:, :2] for record in Records(given.junctions, (), log)]
    tree = shapely.STRtree(shapely.points(np.concatenate([np.empty((0, 2)), *places])))

    def addition(xy: Floats) -> Floats:
        distance = np.full(len(xy), np.inf)
        (point, _), nearest = tree.query_nearest(shapely.points(xy), return_distance=True)
        distance[point] = nearest
        return road_emission.junction_addition(distance)

    return addition
