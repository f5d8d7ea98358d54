"""The tool ``vibrationmonitoring``."""

from __future__ import annotations

from ..methods.vibration_limits import VIBRATION_LIMITS
from ..schema.fields import monitoring as fields
from ..studies.monitoring.passing_trains import judge_passings
from ..studies.zoning import ZoneRules
from .common import noise, vibration
from .common.parameters import Layer, Output
from .common.run import Run
from .common.tool import Tool


class VibrationMonitoring(Tool):
    ID = "vibrationmonitoring"
    TITLE = "Vibration monitoring"
    GROUP = "air_water"
    PURPOSE = (
        "Gives the arithmetic mean of the measured trains' VLzmax at each site, by day and by "
        "night, and judges it against GB 10070. Each row is one train."
    )
    EXAMPLE = "INPUT=trains.xlsx ZONE=1 OUTPUT=measured.gpkg"

    INPUT = Layer("INPUT", "Measured trains", fields=fields.PASSING_FIELDS, required=True)
    OUTPUT = Output("OUTPUT", "Measured vibration", fields=fields.VIBRATION_FIELDS)
    PARAMETERS = (INPUT, noise.ZONE, vibration.LIMITS, OUTPUT)

    def work(self, run: Run) -> None:
        limits = noise.limits(run, vibration.LIMITS, VIBRATION_LIMITS)
        rules = ZoneRules(run.word(noise.ZONE), limits=limits)
        run.write((self.OUTPUT, judge_passings(run.table(self.INPUT), rules, run.log)))
