"""A map of day and night noise."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from typing import cast

import numpy as np
import shapely

from ...geometry.arrays import Floats, Shapes
from ...propagation.lines import LineModel
from ...schema.fields import inputs, outputs
from ...schema.fields import maps as fields
from ...schema.fields.inputs import BASE
from ...schema.legends import BEYOND, LEVEL_BREAKS
from ...schema.log import Log, Progress, unwatched
from ...schema.records import Table
from ...schema.result import Columns, Result, columns_of, objects
from ...schema.text import tr
from ..maps import Map, MapSettings, compute_map
from ..scenario_matching import match_scenarios
from .map_guides import guides_of
from .new_walls import as_it_stands
from .soundscape import Soundscape
from .sources import SourceMaker
from .study import NoiseJob, NoiseStudy

#: In metres. Shorter lines are scraps between the corners of houses.
_SHORTEST_LINE = 3.0


class NoiseField:
    """The contribution of some sources, to be mapped."""

    def __init__(
        self,
        makers: Sequence[SourceMaker],
        job: NoiseJob,
        scenario: str,
        log: Log,
        usual: str = "",
        before_measures: bool = False,
    ) -> None:
        """With no ``scenario``: the ``usual`` one if there is such, or else all.

        ``before_measures`` leaves out the barriers that are yet to be built.
        """
        self.study = NoiseStudy(job, log)
        if before_measures:
            self.study.site = as_it_stands(self.study.site)
        layers = self.study.all_sources(makers)
        if usual in match_scenarios([layer.scenarios for layer in layers], log):
            scenario = scenario or usual
        self.heard = Soundscape(layers, scenario, log)
        self.scenarios = self.heard.scenarios

    def mapped(self, settings: MapSettings, progress: Progress) -> Map:
        """With a day and a night band for each scenario."""

        def values_at(xy: Floats, watch: Progress) -> Floats:
            levels = self.heard.levels(xy, np.full(len(xy), settings.height), watch)
            return levels.reshape(2 * len(self.scenarios), -1)

        bands = [
            period if name == BASE else f"{period}, {name}"
            for name in self.scenarios
            for period in (tr("Day"), tr("Night"))
        ]
        radius, built = self.study.job.propagation.radius, self.study.site.buildings
        made = compute_map(
            settings,
            self.heard.shapes,
            radius,
            built,
            bands,
            values_at,
            progress,
            self._obstacles(),
            self.study.job.propagation.accuracy,
        )
        groups = [group for layer in self.heard.layers for group in layer.groups]
        return replace(made, guides=guides_of(groups, built, made, settings))

    def _obstacles(self) -> Shapes:
        """What the level may step at: the sources with their own edges, and all that screens."""
        site, found = self.study.site, []
        for group in (group for layer in self.heard.layers for group in layer.groups):
            edges = cast(LineModel, group.model).obstacles.edges
            found += [group.alignment.shapes if group.alignment else group.shapes]
            found += [shapely.linestrings(edges.edges.ends)] if edges else []
        areas = shapely.boundary(np.concatenate([site.foliage.shapes, site.ground.shapes]))
        return np.concatenate([*found, site.buildings.shapes, areas])


def noise_map(
    makers: Sequence[SourceMaker],
    job: NoiseJob,
    settings: MapSettings,
    scenario: str,
    log: Log,
    progress: Progress = unwatched,
) -> tuple[Map, list[str]]:
    """The map, and its scenarios."""
    field = NoiseField(makers, job, scenario, log)
    return field.mapped(settings, progress), field.scenarios


def contour_lines(
    stages: Sequence[Sequence[Shapes]], scenarios: Sequence[str], origin: Table, height: float
) -> Result:
    """From each raster band's lines at `LEVEL_BREAKS`: before the measures, and perhaps after."""
    keys = (inputs.SCENARIO, outputs.PERIOD, fields.WITH_MEASURES)
    rows, shapes, views = [], [], []
    for after, bands in enumerate(stages):
        for band, lines in enumerate(bands):
            scenario, period = scenarios[band // 2], list(outputs.PERIOD.choices)[band % 2]
            case = dict(zip(keys, (scenario, period, after)))
            words = [tr(outputs.PERIOD.captions[period]), *[scenario] * (scenario != BASE)]
            name = ", ".join(words + [tr("With the measures")] * after)
            views.append((name, {field.name: str(value) for field, value in case.items()}))
            for level, line in zip(LEVEL_BREAKS, lines):
                parts = [part for part in shapely.get_parts(line) if part.length >= _SHORTEST_LINE]
                rows += [{**case, fields.LINE_LEVEL: level, inputs.HEIGHT: height}] * len(parts)
                shapes += parts
    columns = columns_of(rows, (*keys, fields.LINE_LEVEL, inputs.HEIGHT))
    legend = replace(fields.BY_LINE, views=views)
    return Result("contour_lines", columns, origin, shapes=objects(shapes), legend=legend)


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
