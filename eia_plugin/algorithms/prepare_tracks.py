"""The tool ``preparetracks``."""

from __future__ import annotations

from dataclasses import replace

from ..schema.fields import inputs
from ..schema.fields import tracks as fields
from ..schema.text import later
from ..studies.preparation.tracks import prepare_railway
from .common import noise, route
from .common.check_page import OUTPUT_HTML
from .common.parameters import Layer, Output
from .common.run import Run
from .common.tool import Tool

_USUAL = (
    inputs.CHAIN0,
    fields.MOTOR,
    fields.HOURS[1],
    fields.LP0,
    fields.LP0_SPEED,
    fields.TRAIN_LEN,
    fields.VLZ0,
    fields.VLZ0_SPEED,
    fields.SOIL_VS,
)


class PrepareTracks(Tool):
    ID = "preparetracks"
    TITLE = "Prepare tracks"
    GROUP = "prepare"
    PURPOSE = (
        "Gives any line layer the standard fields of tracks, and cuts it into stretches of constant "
        "speed, rail level, curve radius and track spacing.\n\n"
        "Each field takes a number, a field or an expression. Left empty, it is read from a field "
        "of its standard name. Speed and rail level can come from a table by chainage, and the "
        "trains from the train plan. Radius and spacing are measured from the "
        "geometry where they are not given, and the gradient from the profile.\n\n"
        "A value may differ by form: “tunnel: 81.7; viaduct: 72; 77.1” gives the last to the rest."
    )
    EXAMPLE = (
        "INPUT=metro.shp PROFILE=traction.csv FORM=tunnel ELEV=-15 N_DAY=180 N_NIGHT=20 "
        "HRS_NIGHT=2 VLZ0=81.7 VLZ0_SPEED=70 SOIL_VS=220 OUTPUT=tracks.gpkg"
    )

    INPUT = Layer(
        "INPUT",
        "Tracks",
        "Centrelines, a stake table with X and Y, a table of intersection points, LandXML, or "
        "HintCAD's .pm file.",
        geometry="line",
        fields=fields.TRACK_FIELDS,
        required=True,
        several=True,
        stakes=True,
    )
    PROFILE = route.PROFILE
    FORMULAS = route.formulas(fields.TRACK_FIELDS, _USUAL)
    OUTPUT = Output(
        "OUTPUT",
        "Prepared tracks",
        geometry="line",
        fields=(fields.TRACK, inputs.CHAIN0, fields.RADIUS, fields.SPACING, inputs.DERIVED),
    )
    PARAMETERS = (
        *(INPUT, route.CRS, PROFILE, route.STRUCTURES, route.BREAKS),
        *(
            replace(route.TRAFFIC, label=later("Train plan")),
            replace(route.MORE_TRAFFIC, advanced=True),
        ),
        *FORMULAS,
        *(noise.Z_MEANS, replace(noise.DEM, advanced=True)),
        *(OUTPUT, route.OUTPUT_TRAFFIC, OUTPUT_HTML),
    )

    def work(self, run: Run) -> None:
        layer = run.with_formulas(self.INPUT, list(self.FORMULAS))
        tables = route.route_tables(run, self.INPUT)
        prepared, trains = prepare_railway(layer, tables, run.log, noise.z_means(run))
        run.write((self.OUTPUT, prepared), (route.OUTPUT_TRAFFIC, trains))
