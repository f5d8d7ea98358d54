"""The tool ``railvibration``."""

from __future__ import annotations

from ..schema import known
from ..schema.fields import inputs
from ..schema.fields import vibration as fields
from ..studies.vibration.rail import rail_vibration
from .common import noise, vibration
from .common.parameters import Output
from .common.run import Run
from .common.tool import Tool


class RailVibration(Tool):
    ID = "railvibration"
    TITLE = "Rail vibration"
    GROUP = "vibration"
    PREDICTS = known.VIBRATION
    PURPOSE = (
        "Predicts VLzmax and secondary noise by HJ 453-2018 for each building and track, and "
        "judges them against GB 10070 and JGJ/T 170. Each row holds every correction, so that a "
        "reviewer can add it up by hand.\n\n"
        "Tracks need speed, n_day, vlz0 and vlz0_speed; a tunnel also needs form, a negative elev "
        "and soil_vs. Secondary noise needs a measured spectrum or an offset."
    )
    EXAMPLE = (
        "TRACKS=tracks.gpkg BUILDINGS=buildings.shp SPECTRUM=floor.csv SPECTRUM_VLZ=72 "
        "OUTPUT=vibration.gpkg"
    )

    OUTPUT = Output(
        "OUTPUT",
        "Rail vibration",
        "Footprints; or points, if receptors are given.",
        geometry="any",
        fields=(inputs.BUILDING, *fields.RAIL_FIELDS, *fields.HERITAGE_FIELDS),
        flags=fields.RAIL_FLAGS,
    )
    PARAMETERS = (*vibration.RAIL, OUTPUT)

    def work(self, run: Run) -> None:
        tracks, secondary = vibration.track_input(run), vibration.secondary_input(run)
        targets = vibration.target_input(run, noise.zone_rules(run))
        run.write(
            (self.OUTPUT, rail_vibration(tracks, targets, secondary, run.log, run.progress()))
        )
