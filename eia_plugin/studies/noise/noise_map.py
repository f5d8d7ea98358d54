"""A map of day and night noise."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

import numpy as np

from ...geometry.arrays import Floats, Shapes
from ...schema.fields import inputs, outputs
from ...schema.fields import maps as fields
from ...schema.fields.inputs import BASE
from ...schema.legends import BEYOND
from ...schema.log import Log, Progress, unwatched
from ...schema.records import Table
from ...schema.result import Columns, Result, objects
from ...schema.text import tr
from ..maps import Map, MapSettings, compute_map
from .soundscape import Soundscape
from .sources import SourceMaker
from .study import NoiseJob, NoiseStudy


def noise_map(
    makers: Sequence[SourceMaker],
    job: NoiseJob,
    settings: MapSettings,
    scenario: str,
    log: Log,
    progress: Progress = unwatched,
) -> tuple[Map, list[str]]:
    """The map, with a day and a night band for each scenario; and the scenarios."""
    study = NoiseStudy(job, log)
    heard = Soundscape([study.sources(make) for make in makers], scenario, log)

    def values_at(xy: Floats, watch: Progress) -> Floats:
        return heard.levels(xy, np.full(len(xy), settings.height), watch).reshape(
            2 * len(heard.scenarios), -1
        )

    bands = [
        period if name == BASE else f"{period}, {name}"
        for name in heard.scenarios
        for period in (tr("Day"), tr("Night"))
    ]
    made = compute_map(
        settings,
        heard.shapes,
        job.propagation.radius,
        study.site.buildings,
        bands,
        values_at,
        progress,
    )
    return made, heard.scenarios


def contour_bands(
    made: Map, scenarios: Sequence[str], outlines: Sequence[Shapes], origin: Table, height: float
) -> Result:
    """From each raster band's outlines, one for each of the legend's classes."""
    classes = fields.BY_BAND.bands
    band, step = np.nonzero([[not shape.is_empty for shape in shapes] for shapes in outlines])
    shapes = objects(outlines[b][s] for b, s in zip(band, step))
    edges = np.array([(c.low, c.high) for c in classes])[step].reshape(-1, 2)
    edges[np.abs(edges) == BEYOND] = np.nan
    columns: Columns = {
        inputs.SCENARIO: objects(scenarios)[band // 2],
        outputs.PERIOD: objects(outputs.PERIOD.choices)[band % 2],
        fields.LOW: edges[:, 0],
        fields.HIGH: edges[:, 1],
        fields.AREA: np.array([shape.area for shape in shapes]),
        inputs.HEIGHT: np.full(len(shapes), height),
    }
    views = [
        (
            name,
            {
                inputs.SCENARIO.name: scenarios[number // 2],
                outputs.PERIOD.name: list(outputs.PERIOD.choices)[number % 2],
            },
        )
        for number, name in enumerate(made.bands)
    ]
    legend = replace(fields.BY_BAND, views=views)
    return Result("contours", columns, origin, shapes=shapes, legend=legend)
