"""The tool ``controldistance``."""

from __future__ import annotations

from ..methods.vibration_limits import VIBRATION_LIMITS
from ..schema.fields import inputs, outputs
from ..schema.fields import vibration as fields
from ..studies.vibration.control_distance import ControlRules, control_distance
from .common import noise, roads, vibration
from .common.parameters import Number, Output
from .common.run import Run
from .common.tool import Tool
from .common.tracks import TRACKS


class ControlDistance(Tool):
    ID = "controldistance"
    TITLE = "Vibration control distance"
    GROUP = "vibration"
    PURPOSE = (
        "Draws the corridor outside which trains' vibration stays within its limits, for planners "
        "to keep new housing out of. Its width follows the depth, speed and curvature of each "
        "stretch.\n\n"
        "Tracks need the same fields as for Rail vibration. Each polygon reaches the greater of "
        "its stretch's day and night distances."
    )
    EXAMPLE = "TRACKS=tracks.gpkg LIMIT_DAY=70 LIMIT_NIGHT=67 OUTPUT=corridor.gpkg"

    LIMITS = (
        Number(
            "LIMIT_DAY", "Limit, day (dB)", "The zone class's, if not given.", least=30, most=120
        ),
        Number(
            "LIMIT_NIGHT",
            "Limit, night (dB)",
            "The zone class's, if not given.",
            least=30,
            most=120,
        ),
    )
    BUILDING_CORRECTION = Number(
        "BUILDING_CORRECTION",
        "Building correction CB (dB)",
        "0 is open ground; -6 is a masonry building of five or six storeys.",
        default=0,
        least=-13,
        most=10,
    )
    MIN_DISTANCE = Number("MIN_DISTANCE", "Least distance (m)", default=8, most=200)
    OUTPUT = Output(
        "OUTPUT",
        "Control corridor",
        geometry="polygon",
        fields=fields.CONTROL_FIELDS,
        flags=fields.CONTROL_FLAGS,
    )
    OUTPUT_TABLE = Output("OUTPUT_TABLE", "Control distance by stretch", by_default=False)
    OUTPUT_OUTLINE = Output(
        "OUTPUT_OUTLINE",
        "Merged corridor by period",
        geometry="polygon",
        fields=(inputs.SCENARIO, outputs.PERIOD),
        by_default=False,
    )
    PARAMETERS = (
        TRACKS,
        roads.TRAFFIC,
        noise.ZONE,
        *LIMITS,
        BUILDING_CORRECTION,
        MIN_DISTANCE,
        *vibration.TRACK_DETAILS,
        OUTPUT,
        OUTPUT_TABLE,
        OUTPUT_OUTLINE,
    )

    def work(self, run: Run) -> None:
        usual = VIBRATION_LIMITS[run.word(noise.ZONE)]
        day, night = (run.number(limit) or value for limit, value in zip(self.LIMITS, usual))
        rules = ControlRules(
            (day, night), run.number(self.BUILDING_CORRECTION), run.number(self.MIN_DISTANCE)
        )
        tracks, outlined = vibration.track_input(run), run.given(self.OUTPUT_OUTLINE)
        results = control_distance(tracks, rules, run.log, outlined, run.progress())
        run.write(
            (self.OUTPUT, results.stretches),
            (self.OUTPUT_TABLE, results.table),
            (self.OUTPUT_OUTLINE, results.outlines),
        )
