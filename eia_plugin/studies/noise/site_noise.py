"""Noise of a construction site or a depot: at receptors, on its boundary and against distance."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
import shapely
from shapely.geometry.polygon import orient

from ...methods.limits import CONSTRUCTION_LIMITS, PLANT_BOUNDARY_LIMITS, ZONES
from ...reading import shapes
from ...reading.receptors import MOST_RECEPTORS, Receptors
from ...reading.standing import Standing
from ...schema.fields import inputs, outputs
from ...schema.log import InputError, Log, Progress, part_of, unwatched
from ...schema.records import Records, Table
from ...schema.result import Result, objects
from ...schema.text import tr
from ..zoning import Zoning
from .open_field import by_distance, compliance
from .plant_sources import PlantInput
from .silencers import silencers
from .study import NoiseJob, NoiseResults, NoiseStudy

DISTANCES = (10.0, 20.0, 40.0, 60.0, 80.0, 100.0, 150.0, 200.0, 300.0, 400.0)
#: For one source, in 10⁴ yuan.
SILENCER_COST = 5.0
_OUTSIDE = 1.0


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
    silencers: Result | None = None


def site_noise(
    given: PlantInput,
    job: NoiseJob,
    boundary: Boundary,
    distances: Sequence[float],
    log: Log,
    progress: Progress = unwatched,
    silencer_cost: float = SILENCER_COST,
) -> SiteResults:
    """With a boundary and nothing else to predict at, the boundary's points are the receptors."""
    study = NoiseStudy(job, log)
    sources = study.sources(given)
    results = edge = needed = None
    limits = boundary.limits[job.zoning.default]
    if job.surroundings.receptors or job.surroundings.buildings or boundary.layer is None:
        receptors = study.receptors(sources)
        results = study.run(sources, receptors, part_of(progress, 0, 1 + bool(boundary.layer)))
        needed = silencers(sources, receptors, results.points, job.zoning.limits, silencer_cost)
    if boundary.layer is not None:
        # A boundary is judged by the contribution, so the survey is not for it.
        alone = replace(job.surroundings, measured=None)
        study.job = replace(job, surroundings=alone, listed=0 if results else job.listed)
        along = _with_limits(_along(boundary, boundary.layer, study), boundary, study)
        on_edge = study.run(sources, along, part_of(progress, 1, 2))
        edge = on_edge.points
        results = results or on_edge
        day, night = (float(edge.columns[limit].min()) for limit in outputs.LIMIT)
        limits = day, night
    if results is None:
        raise InputError(tr("There is nowhere to predict. Give BUILDINGS or RECEPTORS."))
    listed = [{k: v for k, v in fact.items() if k != "xy"} for fact in sources.groups[0].listed]
    points = replace(results.points, attached={**(results.points.attached or {}), "plant": listed})
    tables = by_distance(sources, distances), compliance(sources, limits)
    return SiteResults(replace(results, points=points), edge, *tables, needed)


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


def _with_limits(points: Receptors, boundary: Boundary, study: NoiseStudy) -> Receptors:
    """The points, with the class and the limits that they keep in this run and in later ones."""
    rules = replace(study.job.zoning, limits=boundary.limits)
    zoning = Zoning(points, study.job.surroundings.zones, rules, study.log)
    zone = zoning.zones(None, np.empty(0, dtype=bool), study.site.buildings)
    known = replace(
        Standing.blank(len(points)),
        boundary=np.ones(len(points), dtype=bool),
        zone=objects(ZONES)[zone],
        limits=rules.limits_of(zone),
    )
    return replace(points, known=known)


def _evenly(line: shapely.Geometry, spacing: float) -> list[shapely.Geometry]:
    count = int(np.ceil(line.length / spacing))
    return list(
        shapely.line_interpolate_point(line, (np.arange(count) + 0.5) / count, normalized=True)
    )
