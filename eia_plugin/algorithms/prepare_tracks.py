"""The tool ``preparetracks``."""

from __future__ import annotations

from dataclasses import replace

from ..schema.fields import inputs
from ..schema.fields import tracks as fields
from ..studies.preparation.tracks import prepare_tracks
from .common import noise
from .common.parameters import Formula, Layer, Output
from .common.run import Run
from .common.tool import Tool

_USUAL = (
    inputs.ELEV,
    inputs.FORM,
    inputs.CHAIN0,
    fields.SPEED,
    *fields.TRAINS,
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
        "of its standard name. Speed and rail level can come from a table by chainage: the "
        "traction curve, or the longitudinal section. Radius and spacing are measured from the "
        "geometry where they are not given."
    )
    EXAMPLE = (
        "INPUT=metro.shp PROFILE=traction.csv FORM=tunnel ELEV=-15 N_DAY=180 N_NIGHT=20 "
        "HRS_NIGHT=2 VLZ0=81.7 VLZ0_SPEED=70 SOIL_VS=220 OUTPUT=tracks.gpkg"
    )

    INPUT = Layer("INPUT", "Tracks", geometry="line", fields=fields.TRACK_FIELDS, required=True)
    PROFILE = Layer(
        "PROFILE",
        "Speed and rail level by chainage",
        "Linear between rows. Rows with no id hold for every track that has none of its own.",
        fields=fields.PROFILE_FIELDS,
    )
    FORMULAS = tuple(
        Formula.of(field, advanced=field not in _USUAL) for field in fields.TRACK_FIELDS
    )
    OUTPUT = Output(
        "OUTPUT",
        "Prepared tracks",
        geometry="line",
        fields=(fields.TRACK, inputs.CHAIN0, fields.RADIUS, fields.SPACING, inputs.DERIVED),
    )
    PARAMETERS = (
        INPUT,
        PROFILE,
        *FORMULAS,
        noise.Z_MEANS,
        replace(noise.DEM, advanced=True),
        OUTPUT,
    )

    def work(self, run: Run) -> None:
        layer = run.with_formulas(self.INPUT, list(self.FORMULAS))
        profile, z_means = run.optional(self.PROFILE), noise.z_means(run)
        run.write((self.OUTPUT, prepare_tracks(layer, profile, run.log, z_means, run.terrain)))
