"""Noise of a construction site or a depot: at receptors, on its boundary and against distance."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import shapely
from shapely.geometry.polygon import orient

from ...geometry.arrays import Floats
from ...methods.attenuation import air_attenuation, ground_attenuation
from ...methods.decibels import energy, gain, level
from ...methods.limits import CONSTRUCTION_LIMITS, PLANT_BOUNDARY_LIMITS
from ...reading import shapes
from ...reading.receptors import MOST_RECEPTORS, Receptors
from ...schema.fields import inputs, outputs
from ...schema.fields import plant as fields
from ...schema.log import InputError, Log, Progress, part_of, unwatched
from ...schema.records import Records, Table
from ...schema.result import Columns, Result, objects
from ...schema.text import tr
from .compliance import complies_from
from .plant_sources import PlantInput
from .sources import SourceGroup, Sources
from .study import NoiseJob, NoiseResults, NoiseStudy

DISTANCES = (10.0, 20.0, 40.0, 60.0, 80.0, 100.0, 150.0, 200.0, 300.0, 400.0)
_OUTSIDE = 1.0
_FARTHEST = 20_000.0


@dataclass(frozen=True)
class Boundary:
    layer: Table | None = None
    #: ``construction`` (GB 12523) or ``plant`` (GB 12348).
    kind: str = "construction"
    spacing: float = 10.0
    height: float = 1.2
    #: By zone class, in place of the standard's.
    other_limits: Mapping[str, tuple[float, float]] = field(default_factory=dict)

    @property
    def limits(self) -> dict[str, tuple[float, float]]:
        usual = CONSTRUCTION_LIMITS if self.kind == "construction" else PLANT_BOUNDARY_LIMITS
        return {**usual, **self.other_limits}


@dataclass(frozen=True)
class SiteResults:
    at_receptors: NoiseResults
    boundary: Result | None
    by_distance: Result
    compliance: Result


def site_noise(
    given: PlantInput,
    job: NoiseJob,
    boundary: Boundary,
    distances: Sequence[float],
    log: Log,
    progress: Progress = unwatched,
) -> SiteResults:
    """With a boundary and nothing else to predict at, the boundary's points are the receptors."""
    study = NoiseStudy(job, log)
    sources = study.sources(given)
    results = edge = None
    limits = boundary.limits[job.zoning.default]
    if job.surroundings.receptors or job.surroundings.buildings or boundary.layer is None:
        results = study.run(
            sources, study.receptors(sources), part_of(progress, 0, 1 + bool(boundary.layer))
        )
    if boundary.layer is not None:
        rules = replace(job.zoning, limits=boundary.limits)
        study.job = replace(job, zoning=rules, listed=0 if results else job.listed)
        on_edge = study.run(
            sources, _along(boundary, boundary.layer, study), part_of(progress, 1, 2)
        )
        edge = replace(on_edge.points, kind="boundary", legend=outputs.BY_EXCEEDANCE)
        results = results or replace(on_edge, points=edge)
        day, night = (float(edge.columns[limit].min()) for limit in outputs.LIMIT)
        limits = day, night
    if results is None:
        raise InputError(tr("There is nowhere to predict. Give BUILDINGS or RECEPTORS."))
    return SiteResults(
        results, edge, _by_distance(sources, distances), _compliance(sources, limits)
    )


def _along(boundary: Boundary, table: Table, study: NoiseStudy) -> Receptors:
    """Points 1 m outside each closed boundary, and on each open one."""
    records = Records(table, (inputs.ZONE, *inputs.BACKGROUND), study.log)
    rows, places, names = [], [], []
    for record in records:
        outlines = [shapely.LineString(xyz[:, :2]) for xyz in shapes.lines(record)]
        closed = shapely.union_all(
            [orient(shapely.Polygon(o.coords)).buffer(_OUTSIDE) for o in outlines if o.is_closed]
        )
        outlines = [
            *shapely.get_exterior_ring(shapely.get_parts(closed)),
            *(o for o in outlines if not o.is_closed),
        ]
        if sum(line.length for line in outlines) / boundary.spacing > MOST_RECEPTORS:
            raise InputError(tr("The boundary would have too many points. Raise SPACING."))
        points = [point for line in outlines for point in _evenly(line, boundary.spacing)]
        rows += [record.row] * len(points)
        names += [f"{record.id}-{number + 1}" for number in range(len(points))]
        places += points
    if not places:
        raise InputError(tr("{layer} has no line with a length.").format(layer=table.title))
    xy, count = shapely.get_coordinates(places), len(places)
    height = np.full(count, boundary.height)
    inside = height <= study.site.buildings.top_at(xy)
    nobody = objects([None] * count)
    return Receptors(
        records,
        np.array(rows),
        xy,
        height,
        objects(names),
        nobody,
        np.ones(count, dtype=int),
        np.full(count, -1),
        inside,
    )


def _evenly(line: shapely.Geometry, spacing: float) -> list[shapely.Geometry]:
    count = int(np.ceil(line.length / spacing))
    return list(
        shapely.line_interpolate_point(line, (np.arange(count) + 0.5) / count, normalized=True)
    )


def _from_one_point(group: SourceGroup, distance: Floats) -> Floats:
    """(scenario, day / night / all running, distance): the sources together, with nothing in the way."""
    emission, model = group.emission, group.model
    source, r = (a.ravel() for a in np.meshgrid(np.arange(len(group.ids)), distance, indexing="ij"))
    reference = group.facts[fields.REF_DIST][0, 0, source]
    fading = sum(emission.laws[0](source, r, r * 0).values()) - air_attenuation(
        r, model.settings.alpha, reference
    )
    if model.site.soft_ground:
        height = group.facts[fields.STANDS_AT][0, 0, source]
        fading = fading - ground_attenuation(r, (height + inputs.HEIGHT.default) / 2)
    running = energy(emission.terms[fields.SOURCE_EMISSION] + emission.terms[fields.C_COUNT])[:, :1]
    return level(
        np.concatenate([emission.power, running], axis=1) @ gain(fading).reshape(len(group.ids), -1)
    )


def _by_distance(sources: Sources, distances: Sequence[float]) -> Result:
    levels = np.concatenate(
        [_from_one_point(group, np.array(distances)) for group in sources.groups]
    )
    columns = {
        inputs.SCENARIO: np.repeat(objects(sources.scenarios), len(distances)),
        fields.DISTANCE: np.tile(distances, len(levels)),
        **{
            f: levels[:, n].ravel()
            for n, f in enumerate((*outputs.CONTRIBUTION, fields.ALL_RUNNING))
        },
    }
    return Result("site_distances", columns)


def _compliance(sources: Sources, limits: tuple[float, float]) -> Result:
    distance = np.geomspace(1, _FARTHEST, 2000)
    levels = np.concatenate([_from_one_point(group, distance) for group in sources.groups])
    columns: Columns = {inputs.SCENARIO: objects(sources.scenarios)}
    for period, limit in enumerate(limits):
        columns[outputs.LIMIT[period]] = np.full(len(levels), float(limit))
        columns[fields.COMPLIES_FROM[period]] = complies_from(distance, levels[:, period], limit)
        columns[fields.ALL_COMPLY_FROM[period]] = complies_from(distance, levels[:, 2], limit)
    return Result("site_compliance", columns)
