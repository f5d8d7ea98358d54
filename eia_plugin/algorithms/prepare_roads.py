"""The tool ``prepareroads``."""

from __future__ import annotations

from dataclasses import replace

from ..reading.roads import RoadRules
from ..schema.fields import inputs
from ..schema.fields import roads as fields
from ..studies.preparation.roads import prepare_roads
from .common import noise, roads, route
from .common.check_page import OUTPUT_HTML
from .common.parameters import Layer, Output
from .common.run import Run
from .common.tool import Tool

_USUAL = (
    fields.V_DESIGN,
    fields.LANES,
    fields.MEDIAN,
    fields.ROAD_CLASS,
    fields.SURFACE,
    inputs.WIDTH,
    inputs.CHAIN0,
)
#: Fields that only a layer or a table gives.
_OF_TABLES = (fields.VEH_PEAK, fields.LEFT_SHARE)


class PrepareRoads(Tool):
    ID = "prepareroads"
    TITLE = "Prepare roads"
    GROUP = "prepare"
    PURPOSE = (
        "Makes roads for the other tools from a centreline or a stake table, and the design "
        "institute's tables: the profile, bridges and tunnels, and the traffic forecast. It works "
        "out heights, forms, gradients, hourly flows, speeds, V/C and emission levels.\n\n"
        'Each field takes a number, a field or an expression such as "TV_D" - "HV_D". Left empty, '
        "it is read from a field of its standard name. With a forecast, the second output has each "
        "year's traffic, ready for Road noise.\n\n"
        "A value may differ by form: “viaduct: 25; 33” gives the last to the rest."
    )
    EXAMPLE = (
        "INPUT=lines.gpkg PROFILE=stakes.xlsx STRUCTURES=bridges.xlsx TRAFFIC=forecast.xlsx "
        "MIX=classes.xlsx V_DESIGN=100 LANES=4 ROAD_CLASS=expressway OUTPUT=roads.gpkg "
        "OUTPUT_TRAFFIC=traffic.gpkg"
    )

    INPUT = Layer(
        "INPUT",
        "Roads",
        "Centrelines, a stake table with X and Y, a table of intersection points, LandXML, or "
        "HintCAD's .pm file.",
        geometry="line",
        fields=fields.ROAD_FIELDS,
        required=True,
        several=True,
        stakes=True,
    )
    FORMULAS = route.formulas([f for f in fields.ROAD_FIELDS if f not in _OF_TABLES], _USUAL)
    OUTPUT = Output("OUTPUT", "Prepared roads", geometry="line", fields=fields.PREPARED_ROAD_FIELDS)
    OUTPUT_TRAFFIC = route.OUTPUT_TRAFFIC
    PARAMETERS = (
        *(INPUT, route.CRS, route.PROFILE, route.STRUCTURES, route.BREAKS),
        *(route.TRAFFIC, route.MORE_TRAFFIC, route.MIX, roads.METHOD),
        *FORMULAS,
        *(roads.EMISSION, roads.OVERLOAD, replace(noise.DEM, advanced=True)),
        *(OUTPUT, OUTPUT_TRAFFIC, OUTPUT_HTML),
    )

    def work(self, run: Run) -> None:
        layer = run.with_formulas(self.INPUT, list(self.FORMULAS))
        rules = RoadRules(
            run.word(roads.METHOD), run.word(roads.EMISSION), run.word(roads.OVERLOAD) == "design"
        )
        prepared, traffic = prepare_roads(
            layer, None, rules, run.log, route.route_tables(run, self.INPUT)
        )
        run.write((self.OUTPUT, prepared), (self.OUTPUT_TRAFFIC, traffic))
