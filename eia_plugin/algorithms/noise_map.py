"""The tool ``noisemap``."""

from __future__ import annotations

from contextlib import nullcontext
from dataclasses import replace
from functools import partial

from ..gis.maps.contour_drawing import write_drawing
from ..reading.membership import strays
from ..reading.targets import read_targets
from ..reading.walls import with_status
from ..schema.fields import inputs, outputs
from ..schema.fields import maps as map_fields
from ..schema.legends import LEVEL_BREAKS, level_bands
from ..schema.memory import remembering_meanwhile
from ..schema.text import later
from ..studies.contours import Contours
from ..studies.noise.noise_map import NoiseField, contour_bands, contour_lines
from ..studies.noise.study import NoiseJob
from ..studies.noise.target_maps import beside_new_walls, round_targets, tall_sections
from .common import maps, noise, plant, roads, sources
from .common.parameters import TARGETS, Layer, Output, OutputFile, OutputRaster, added
from .common.run import Run
from .common.tool import Tool


class NoiseMap(Tool):
    ID = "noisemap"
    TITLE = "Noise map"
    GROUP = "noise"
    PURPOSE = (
        "Maps the contribution of roads, tracks and plant together at one height: a raster, and "
        "contour bands and lines in 5 dB steps. Band 1 is the day and band 2 the night; each "
        "further scenario adds two more. Cells inside buildings are empty.\n\n"
        "It maps the corridor; or the extent; or, with TARGETS, the ground of each target's sheet. "
        "Give the contour lines to Report for those sheets, and NEW_BARRIERS to have them before "
        "and after the measures."
    )
    EXAMPLE = (
        "ROADS=roads.gpkg BUILDINGS=buildings.shp CELL=5 OUTPUT=map.tif OUTPUT_CONTOURS=bands.gpkg"
    )

    CORRIDOR = replace(
        noise.corridor(200),
        help=later("Mapped on each side of the sources, if there is no extent."),
        advanced=False,
    )
    OUTPUT = OutputRaster("OUTPUT", "Noise map")
    OUTPUT_CONTOURS = Output(
        "OUTPUT_CONTOURS",
        "Contour bands",
        geometry="polygon",
        fields=(outputs.PERIOD, map_fields.LOW, map_fields.HIGH, map_fields.AREA),
    )
    TARGETS = replace(
        TARGETS, help=later("Only their surroundings are mapped, if there is no extent.")
    )
    NEW_BARRIERS = Layer(
        "NEW_BARRIERS",
        "Designed barriers",
        "The contour lines are also drawn with these in place of BARRIERS, in the scenario that they are designed for.",
        geometry="line",
        fields=inputs.BARRIER_FIELDS,
    )
    OUTPUT_LINES = Output(
        "OUTPUT_LINES",
        "Contour lines",
        geometry="line",
        fields=(outputs.PERIOD, map_fields.LINE_LEVEL, map_fields.WITH_MEASURES),
    )
    OUTPUT_DXF = OutputFile("OUTPUT_DXF", "Contour lines for CAD", suffix="dxf", by_default=False)
    PARAMETERS = (
        sources.ROADS,
        sources.TRACKS,
        sources.SOURCES,
        sources.TRAFFIC,
        noise.BUILDINGS,
        TARGETS,
        noise.BARRIERS,
        NEW_BARRIERS,
        roads.METHOD,
        noise.GROUND,
        maps.CELL,
        maps.HEIGHT,
        CORRIDOR,
        maps.EXTENT,
        sources.SCENARIO,
        *noise.SITE,
        *sources.LINE_DETAILS,
        *plant.DETAILS,
        added(plant.PLANT_METHOD),
        OUTPUT,
        OUTPUT_CONTOURS,
        OUTPUT_LINES,
        OUTPUT_DXF,
    )

    def work(self, run: Run) -> None:
        # The map behind the new walls is worked out from the paths that the map before has kept.
        is_twice = run.given(self.NEW_BARRIERS) and self._has_lines(run)
        with remembering_meanwhile() if is_twice else nullcontext():
            self._map(run)

    def _has_lines(self, run: Run) -> bool:
        return run.given(self.OUTPUT_LINES) or run.given(self.OUTPUT_DXF)

    def _map(self, run: Run) -> None:
        job = NoiseJob(noise.surroundings(run), noise.propagation(run))
        settings, makers = maps.map_settings(run, self.CORRIDOR), sources.source_makers(run)
        walls, outlines = run.optional(self.NEW_BARRIERS), run.optional(self.TARGETS)
        designed = ((walls and walls.provenance) or {}).get("attached", {}).get("scenario", "")
        field = NoiseField(
            makers, job, run.text(sources.SCENARIO), run.log, designed, walls is not None
        )
        targets = read_targets(outlines, run.log) if outlines else None
        if targets and field.study.layer:
            strays(field.study.layer, field.heard.shapes, settings.corridor)
        if targets and settings.cells is None:
            settings = round_targets(settings, targets, field.heard.shapes)
        made, origin = field.mapped(settings, run.progress(0, 0.35)), sources.source_layers(run)[0]
        maps.write_map(run, self.OUTPUT, made, "noise_map", level_bands(), "dB", field.scenarios)
        as_lines = self._has_lines(run)
        if not (as_lines or run.given(self.OUTPUT_CONTOURS)):
            return
        contours, bands, lines = Contours(made, LEVEL_BREAKS, run.progress(0.35, 0.55)), None, None
        if run.given(self.OUTPUT_CONTOURS):
            areas = contours.areas(run.progress(0.55, 0.6))
            bands = contour_bands(made, field.scenarios, areas, origin, settings.height)
        if as_lines:
            stages = [contours.lines(run.progress(0.6, 0.62))]
            if again := walls and beside_new_walls(
                settings, walls, targets, field.heard.shapes, run.log
            ):
                walls = with_status(walls, job.surroundings.barriers)
                job = replace(job, surroundings=replace(job.surroundings, barriers=walls))
                after = NoiseField(makers, job, run.text(sources.SCENARIO), run.log, designed)
                after.heard.estimate_from(field.heard)
                made = after.mapped(again, run.progress(0.62, 0.72))
                contours = Contours(made, LEVEL_BREAKS, run.progress(0.72, 0.8), contours)
                stages.append(contours.lines(run.progress(0.8, 0.82)))
            lines = contour_lines(stages, field.scenarios, origin, settings.height)
            lines = replace(lines, attached={"charts": tall_sections(field, run.progress(0.82))})
            run.write_file(self.OUTPUT_DXF, partial(write_drawing, lines=lines, frame=run.frame))
        run.write((self.OUTPUT_CONTOURS, bands), (self.OUTPUT_LINES, lines))
