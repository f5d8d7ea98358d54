"""The tool ``prepareroads``."""

from __future__ import annotations

from ..reading.roads import RoadRules
from ..schema.fields import inputs
from ..schema.fields import roads as fields
from ..studies.preparation.roads import prepare_roads
from .common import roads
from .common.parameters import Formula, Layer, Output
from .common.run import Run
from .common.tool import Tool

_USUAL = (
    *fields.FLOWS[0],
    *fields.FLOWS[1],
    fields.V_DESIGN,
    fields.LANES,
    fields.ROAD_CLASS,
    inputs.WIDTH,
    inputs.TRUNK,
)


class PrepareRoads(Tool):
    ID = "prepareroads"
    TITLE = "Prepare roads"
    GROUP = "prepare"
    PURPOSE = (
        "Gives any road layer the standard fields, and works out hourly flows, speeds, capacity, "
        "V/C and emission levels.\n\n"
        'Each field takes a number, a field or an expression such as "TV_D" - "HV_D". Left empty, '
        "it is read from a field of its standard name. For daily traffic, give pcu (or vehicles), "
        "the class shares and the daytime share, under Advanced. With a table of scenarios, the "
        "second output has each forecast year's traffic, ready for Road noise."
    )
    EXAMPLE = (
        "INPUT=alignment.shp PCU=42000 MIX_S=70 MIX_M=10 MIX_L=20 DAY_SHARE=0.85 V_DESIGN=100 "
        "LANES=4 ROAD_CLASS=expressway OUTPUT=roads.gpkg"
    )

    INPUT = Layer("INPUT", "Roads", geometry="line", fields=fields.ROAD_FIELDS, required=True)
    FORMULAS = tuple(
        Formula.of(field, advanced=field not in _USUAL) for field in fields.ROAD_FIELDS
    )
    OUTPUT = Output("OUTPUT", "Prepared roads", geometry="line", fields=fields.PREPARED_ROAD_FIELDS)
    OUTPUT_TRAFFIC = Output("OUTPUT_TRAFFIC", "Traffic by scenario")
    PARAMETERS = (
        INPUT,
        roads.TRAFFIC,
        roads.METHOD,
        *FORMULAS,
        roads.EMISSION,
        roads.OVERLOAD,
        OUTPUT,
        OUTPUT_TRAFFIC,
    )

    def work(self, run: Run) -> None:
        layer = run.with_formulas(self.INPUT, list(self.FORMULAS))
        rules = RoadRules(
            run.word(roads.METHOD), run.word(roads.EMISSION), run.word(roads.OVERLOAD) == "design"
        )
        prepared, traffic = prepare_roads(layer, run.optional(roads.TRAFFIC), rules, run.log)
        run.write((self.OUTPUT, prepared), (self.OUTPUT_TRAFFIC, traffic))
