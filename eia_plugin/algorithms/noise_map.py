"""The tool ``noisemap``."""

from __future__ import annotations

from dataclasses import replace

from ..gis.contours import contour_map
from ..schema.fields import maps as map_fields
from ..schema.fields import outputs
from ..schema.legends import LEVEL_BREAKS, level_bands
from ..schema.text import later
from ..studies.noise.noise_map import contour_bands, noise_map
from ..studies.noise.study import NoiseJob
from .common import maps, noise, plant, roads, sources
from .common.parameters import Output, OutputRaster
from .common.run import Run
from .common.tool import Tool


class NoiseMap(Tool):
    ID = "noisemap"
    TITLE = "Noise map"
    GROUP = "noise"
    PURPOSE = (
        "Maps the contribution of roads, tracks and plant together at one height: a raster, and "
        "contour bands in 5 dB steps with their areas.\n\n"
        "Band 1 is the day and band 2 the night; each further scenario adds two more. Cells inside "
        "buildings are empty. Only the corridor is computed, unless an extent is given."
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
    PARAMETERS = (
        sources.ROADS,
        sources.TRACKS,
        sources.SOURCES,
        sources.TRAFFIC,
        noise.BUILDINGS,
        noise.BARRIERS,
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
        OUTPUT,
        OUTPUT_CONTOURS,
    )

    def work(self, run: Run) -> None:
        job, settings = (
            NoiseJob(noise.surroundings(run), noise.propagation(run)),
            maps.map_settings(run, self.CORRIDOR),
        )
        made, scenarios = noise_map(
            sources.source_makers(run),
            job,
            settings,
            run.text(sources.SCENARIO),
            run.log,
            run.progress(0, 0.8),
        )
        maps.write_map(run, self.OUTPUT, made, "noise_map", level_bands(), "dB", scenarios)
        if run.given(self.OUTPUT_CONTOURS):
            outlines = contour_map(made, LEVEL_BREAKS, run.progress(0.8))
            bands = contour_bands(
                made, scenarios, outlines, sources.source_layers(run)[0], settings.height
            )
            run.write((self.OUTPUT_CONTOURS, bands))
