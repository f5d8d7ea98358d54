"""The tool ``checkinputs``."""

from __future__ import annotations

from dataclasses import replace

from ..reading.roads import RoadRules
from ..schema.fields.problems import ACCOUNT_FIELDS, PROBLEM_FIELDS
from ..schema.log import InputError
from ..schema.text import later, tr
from ..studies.preparation.input_check import Checked, account, check_inputs, problems
from .common import noise, roads, sources
from .common.parameters import Layer, Output, added
from .common.run import Run
from .common.tool import Tool


class CheckInputs(Tool):
    ID = "checkinputs"
    TITLE = "Check inputs"
    GROUP = "prepare"
    PURPOSE = (
        "Reads the layers as the other tools do, and gives every problem at once, as points at "
        "their places on the map.\n\n"
        "An error would stop a run; a warning would be worked round. It also finds line ends that "
        "nearly meet, and lines that run through buildings. Problems of a whole layer or of a "
        "table have no point: see the attribute table. The account lists every sheet and column, with what it was read as."
    )
    EXAMPLE = "ROADS=roads.shp BUILDINGS=buildings.shp TRAFFIC=years.xlsx OUTPUT=problems.gpkg"
    NUMBERS = {"ERRORS": later("Errors"), "WARNINGS": later("Warnings")}
    GATHERS_ERRORS = True

    OUTPUT = Output("OUTPUT", "Problems", geometry="point", fields=PROBLEM_FIELDS)
    OUTPUT_ACCOUNT = Output("OUTPUT_ACCOUNT", "Account of the input", fields=ACCOUNT_FIELDS)
    PARAMETERS = (
        *(sources.ROADS, sources.TRACKS, sources.SOURCES, sources.TRAFFIC),
        *(noise.BUILDINGS, noise.RECEPTORS, noise.BARRIERS, noise.DEM),
        *(
            noise.ZONES,
            noise.FOLIAGE,
            noise.GROUND_AREAS,
            replace(roads.METHOD, advanced=True),
            added(noise.Z_MEANS),
            OUTPUT,
            OUTPUT_ACCOUNT,
        ),
    )

    def work(self, run: Run) -> None:
        layers = [parameter for parameter in self.PARAMETERS if isinstance(parameter, Layer)]
        if not any(map(run.given, layers)):
            raise InputError(tr("Give at least one layer to check."))
        given = Checked(
            roads=run.optional(sources.ROADS),
            tracks=run.optional(sources.TRACKS),
            sources=run.optional(sources.SOURCES),
            traffic=run.optional(sources.TRAFFIC),
            rules=RoadRules(run.word(roads.METHOD)),
            z_means=noise.z_means(run),
        )
        check_inputs(given, noise.site_layers(run), run.log, run.progress())
        drawn = (
            table for layer in layers for table in run.tables(layer) if table.shapes is not None
        )
        run.write(
            (self.OUTPUT, problems(run.log, next(drawn, None), self.glossary())),
            (self.OUTPUT_ACCOUNT, account(run.log, self.glossary())),
        )
        errors = sum(finding.severity == "error" for finding in run.log.findings)
        run.results.update(ERRORS=errors, WARNINGS=len(run.log.findings) - errors)
