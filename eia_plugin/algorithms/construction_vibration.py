"""The tool ``constructionvibration``."""

from __future__ import annotations

from dataclasses import replace

from ..schema import known
from ..schema.fields import construction_vibration as fields
from ..schema.fields import inputs
from ..schema.fields.vibration import HERITAGE_FIELDS
from ..schema.text import later
from ..studies.vibration.construction import construction_vibration
from ..studies.zoning import ZoneRules
from .common import noise, route, vibration
from .common.parameters import Choice, Layer, Output, added
from .common.run import Run
from .common.tool import Tool


class ConstructionVibration(Tool):
    ID = "constructionvibration"
    TITLE = "Construction vibration"
    GROUP = "vibration"
    PREDICTS = known.VIBRATION
    PURPOSE = (
        "Predicts VLzmax from construction machines at each building, stage by stage, and judges "
        "it against GB 10070.\n\n"
        "Each source needs a machine: bulldozer, roller, heavy truck, vibratory rammer, pneumatic "
        "hammer or air compressor. The night is assessed for machines with hrs_night."
    )
    EXAMPLE = "SOURCES=machines.gpkg BUILDINGS=buildings.shp OUTPUT=vibration.gpkg"

    SOURCES = Layer(
        "SOURCES",
        "Machines",
        "A machine that roams a polygon stands at the point nearest each building.",
        geometry="point polygon",
        fields=fields.MACHINE_FIELDS,
        required=True,
    )
    RANGE = Choice(
        "RANGE",
        "Where the table gives a range",
        options={
            "middle": later("its middle"),
            "low": later("its low end"),
            "high": later("its high end"),
        },
    )
    CORRIDOR = replace(vibration.CORRIDOR, default=200)
    OUTPUT = Output(
        "OUTPUT",
        "Construction vibration",
        "Footprints; or points, if receptors are given.",
        geometry="any",
        fields=(inputs.BUILDING, *fields.RESULT_FIELDS, *HERITAGE_FIELDS),
        flags=fields.FLAGS,
    )
    PARAMETERS = (
        SOURCES,
        vibration.BUILDINGS,
        vibration.RECEPTORS,
        noise.ZONE,
        RANGE,
        CORRIDOR,
        noise.ZONES,
        vibration.LIMITS,
        vibration.HOLD_SCHOOLS,
        added(route.TABLE_CRS),
        OUTPUT,
    )

    def work(self, run: Run) -> None:
        targets = vibration.target_input(run, ZoneRules(run.word(noise.ZONE)), self.CORRIDOR)
        sources, end = run.table(self.SOURCES), run.word(self.RANGE)
        result = construction_vibration(sources, end, targets, run.log, run.progress())
        run.write((self.OUTPUT, result))
