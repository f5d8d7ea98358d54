"""The tool ``waterindex``."""

from __future__ import annotations

from dataclasses import replace

from ..schema.fields import water as fields
from ..schema.fields.pollutants import KNOWN, USUAL
from ..studies.water.samples import water_index
from .common import water
from .common.parameters import Layer, Output
from .common.run import Run
from .common.tool import Tool


class WaterIndex(Tool):
    ID = "waterindex"
    TITLE = "Water quality index"
    GROUP = "air_water"
    PURPOSE = (
        "Gives the standard index of each pollutant in each water sample, and each site's range, "
        "mean and share of samples over the limit. An index above 1 fails.\n\n"
        "Each row is a sample, with a column for each pollutant in mg/L. Values under the detection "
        "limit may be written <0.01, 0.01L or ND. A pollutant with no limit is never passed."
    )
    EXAMPLE = "SAMPLES=river.xlsx STANDARD=gb3838_4 OUTPUT=index.gpkg OUTPUT_SITES=sites.gpkg"

    SAMPLES = Layer(
        "SAMPLES",
        "Water samples",
        geometry="point table",
        fields=(*fields.SAMPLE_FIELDS, *(pollutant.given for pollutant in KNOWN)),
        required=True,
    )
    STANDARD = replace(water.STANDARD, default="gb3838_4")
    OUTPUT = Output(
        "OUTPUT",
        "Index of each sample",
        geometry="point",
        fields=(*(pollutant.index for pollutant in USUAL), *fields.JUDGEMENT),
        flags=fields.FLAGS,
    )
    OUTPUT_SITES = Output("OUTPUT_SITES", "Water quality by site", fields=fields.SUMMARY_FIELDS)
    PARAMETERS = (SAMPLES, STANDARD, water.LIMITS, OUTPUT, OUTPUT_SITES)

    def work(self, run: Run) -> None:
        limits = water.water_limits(run, self.STANDARD)
        samples, sites = water_index(run.table(self.SAMPLES), limits, run.log)
        run.write((self.OUTPUT, samples), (self.OUTPUT_SITES, sites))
