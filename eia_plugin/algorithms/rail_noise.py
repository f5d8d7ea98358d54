"""The tool ``railnoise``."""

from __future__ import annotations

from dataclasses import replace

from ..schema import known
from ..schema.fields.rail_noise import RAIL_FLAGS, RAIL_MEASURES, RAIL_TERM_FIELDS
from ..studies.noise.study import assess_noise
from .common import noise, rail, roads, tracks
from .common.run import Run
from .common.tool import Tool


class RailNoise(Tool):
    ID = "railnoise"
    TITLE = "Rail noise"
    GROUP = "noise"
    PREDICTS = known.NOISE
    PURPOSE = (
        "Predicts the airborne noise of urban rail by HJ 453-2018 on every storey, with the level "
        "of one passing train, and judges it against GB 3096.\n\n"
        "Each line is one track, and needs speed, n_day, lp0, lp0_speed and train_len. The night "
        "is assessed over hrs_night, the hours in which trains run. The terms table gives each "
        "track separately."
    )
    EXAMPLE = "TRACKS=tracks.gpkg BUILDINGS=buildings.shp OUTPUT=rail_noise.gpkg"

    CORRIDOR = noise.corridor(150)
    PARAMETERS = (
        tracks.TRACKS,
        roads.TRAFFIC,
        noise.BUILDINGS,
        noise.RECEPTORS,
        noise.MEASURED,
        noise.BARRIERS,
        rail.DIVERGENCE,
        noise.ZONE,
        noise.GROUND,
        CORRIDOR,
        noise.SPACING,
        *noise.SITE,
        noise.Z_MEANS,
        *rail.DETAILS,
        *noise.ZONING,
        noise.BEFORE_MEASURES,
        noise.TERMS_SOURCES,
        replace(noise.OUTPUT, fields=RAIL_MEASURES, flags=RAIL_FLAGS),
        noise.OUTPUT_BUILDINGS,
        replace(noise.OUTPUT_TERMS, fields=RAIL_TERM_FIELDS),
    )

    def work(self, run: Run) -> None:
        given = rail.rail_input(run, run.table(tracks.TRACKS), run.optional(roads.TRAFFIC))
        noise.write_noise(
            run, assess_noise(given, noise.noise_job(run, self.CORRIDOR), run.log, run.progress())
        )
