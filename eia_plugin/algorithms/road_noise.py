"""The tool ``roadnoise``."""

from __future__ import annotations

from dataclasses import replace

from ..schema import known
from ..schema.fields import inputs, outputs
from ..schema.fields.roads import SURFACE, TERM_CURVES
from ..studies.noise.study import assess_noise
from .common import noise, roads
from .common.parameters import Number, added
from .common.run import Run
from .common.tool import Tool

_OWN_TERMS = (inputs.GRADIENT, SURFACE, *TERM_CURVES)


class RoadNoise(Tool):
    ID = "roadnoise"
    TITLE = "Road noise"
    GROUP = "noise"
    PREDICTS = known.NOISE
    PURPOSE = (
        "Predicts day and night road noise on every storey, and judges it against GB 3096. "
        "Distances, angles and path differences are measured from the layers.\n\n"
        "Roads need qs_day (or pcu with a class mix), and speeds or v_design. Prepare roads "
        "makes these from other fields. The terms table lets a reviewer add up any level by hand."
    )
    EXAMPLE = "ROADS=roads.gpkg BUILDINGS=buildings.shp TRAFFIC=years.csv OUTPUT=noise.gpkg"

    CORRIDOR = noise.corridor(200)
    TERMS_RECEPTORS = Number(
        "TERMS_RECEPTORS",
        "Receptors in the terms table",
        "Only so many, those that exceed most. All, if not given.",
        advanced=True,
        least=1,
        whole=True,
    )
    PARAMETERS = (
        roads.ROADS,
        roads.TRAFFIC,
        noise.BUILDINGS,
        noise.RECEPTORS,
        noise.MEASURED,
        noise.BARRIERS,
        roads.METHOD,
        noise.ZONE,
        noise.GROUND,
        CORRIDOR,
        noise.SPACING,
        *noise.SITE,
        noise.Z_MEANS,
        *roads.DETAILS,
        *noise.ZONING,
        noise.BEFORE_MEASURES,
        added(TERMS_RECEPTORS),
        *noise.OUTPUTS[:-1],
        replace(noise.OUTPUT_TERMS, fields=(*outputs.TERM_FIELDS, *_OWN_TERMS)),
    )

    def work(self, run: Run) -> None:
        job = replace(
            noise.noise_job(run, self.CORRIDOR), listed_at=run.number(self.TERMS_RECEPTORS)
        )
        noise.write_noise(run, assess_noise(roads.road_input(run), job, run.log, run.progress()))
