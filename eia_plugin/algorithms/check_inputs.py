"""The tool ``checkinputs``."""

from __future__ import annotations

from dataclasses import dataclass, replace

from qgis.core import QgsProcessingParameterDefinition, QgsProcessingParameterExpression

from ..reading.roads import RoadRules
from ..schema.fields import inputs
from ..schema.fields import roads as road_fields
from ..schema.fields import tracks as track_fields
from ..schema.fields.monitoring import SITE_FIELDS
from ..schema.fields.problems import ACCOUNT_FIELDS, PROBLEM_FIELDS
from ..schema.log import InputError
from ..schema.records import Table
from ..schema.text import later, tr
from ..studies.preparation.input_check import Checked, account, check_inputs, problems
from .common import noise, plant, roads, route, sources
from .common.check_page import OUTPUT_HTML
from .common.parameters import TARGETS, Formula, Layer, Output, added
from .common.run import Run
from .common.tool import Tool


@dataclass(frozen=True, eq=False)
class _OfTheLines(Formula):
    """It is for the roads or else the tracks, so the dialog offers no one layer's fields."""

    def _definition(self, label: str) -> QgsProcessingParameterDefinition:
        return QgsProcessingParameterExpression(self.name, self.gives.alias, optional=True)


#: What a hand-over's tables seldom say.
_TYPED = (
    *(road_fields.V_DESIGN, road_fields.LANES, inputs.WIDTH, road_fields.MEDIAN),
    *(road_fields.ROAD_CLASS, inputs.CHAIN0, track_fields.SPEED, track_fields.HOURS[1]),
)


class CheckInputs(Tool):
    ID = "checkinputs"
    TITLE = "Check inputs"
    GROUP = "prepare"
    PURPOSE = (
        "Reads the layers as the other tools do, and gives every problem at once, as points at "
        "their places on the map.\n\n"
        "The page shows what was read, even of input with errors: a plan, and each line's profile "
        "with its traffic. With a design institute's tables, the lines are first prepared as by "
        "prepareroads or preparetracks.\n\n"
        "An error would stop a run; a warning would be worked round. It also finds line ends that "
        "nearly meet, and lines that run through buildings. Problems of a whole layer or of a "
        "table have no point: see the attribute table. The account lists every sheet and column, with what it was read as."
    )
    EXAMPLE = "ROADS=roads.shp BUILDINGS=buildings.shp TRAFFIC=years.xlsx OUTPUT=problems.gpkg OUTPUT_HTML=check.html"
    NUMBERS = {"ERRORS": later("Errors"), "WARNINGS": later("Warnings")}
    GATHERS_ERRORS = True

    OUTPUT = Output("OUTPUT", "Problems", geometry="point", fields=PROBLEM_FIELDS)
    OUTPUT_ACCOUNT = Output("OUTPUT_ACCOUNT", "Account of the input", fields=ACCOUNT_FIELDS)
    ROADS, TRACKS = (
        replace(lines, stakes=True, several=True) for lines in (sources.ROADS, sources.TRACKS)
    )
    TRAFFIC = replace(sources.TRAFFIC, several=True)
    SITES = Layer("SITES", "Monitoring sites", advanced=True, geometry="point", fields=SITE_FIELDS)
    BOUNDARY = Layer(
        "BOUNDARY", "Site boundary", advanced=True, geometry="polygon line", fields=[inputs.ZONE]
    )
    FORMULAS = tuple(_OfTheLines.of(field, advanced=True) for field in _TYPED)
    DONE_EARLIER = (*(replace(table, advanced=True) for table in route.TABLES), *FORMULAS)
    PARAMETERS = (
        *(ROADS, TRACKS, sources.SOURCES, TRAFFIC),
        *(noise.BUILDINGS, noise.RECEPTORS, noise.BARRIERS, noise.DEM),
        *(
            noise.ZONES,
            noise.FOLIAGE,
            noise.GROUND_AREAS,
            replace(roads.METHOD, advanced=True),
            added(noise.Z_MEANS),
            *(plant.MACHINES, SITES, BOUNDARY, replace(route.CRS, advanced=True), *DONE_EARLIER),
            *(OUTPUT, OUTPUT_ACCOUNT, OUTPUT_HTML),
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
            targets=run.optional(TARGETS),
            machines=run.optional(plant.MACHINES),
            sites=run.optional(self.SITES),
            boundary=run.optional(self.BOUNDARY),
        )
        given = self._with_route(run, given)
        sketch = run.sketch if run.given(OUTPUT_HTML) or self.sketch_file else None
        site = replace(noise.site_layers(run), terrain=run.terrain)
        check_inputs(given, site, run.log, run.progress(), sketch)
        drawn = (
            table for layer in layers for table in run.tables(layer) if table.shapes is not None
        )
        run.write(
            (self.OUTPUT, problems(run.log, next(drawn, None), self.glossary())),
            (self.OUTPUT_ACCOUNT, account(run.log, self.glossary())),
        )
        errors = sum(finding.severity == "error" for finding in run.log.findings)
        run.results.update(ERRORS=errors, WARNINGS=len(run.log.findings) - errors)

    def _with_route(self, run: Run, given: Checked) -> Checked:
        """With the hand-over's tables and the typed values, if there are any."""
        lines = self.ROADS if run.given(self.ROADS) else self.TRACKS
        raw = [own for own in self.DONE_EARLIER if run.given(own)]
        if len(run.tables(self.TRAFFIC)) > 1:
            if not run.given(lines):
                run.log.refuse(
                    InputError(tr("Only roads and tracks take several tables of traffic."))
                )
            raw += [self.TRAFFIC] * run.given(lines)
        for own in raw:
            if not run.given(lines) or (isinstance(own, Formula) and own.gives not in lines.fields):
                text = tr("{name} is not used: no lines that take it are given.")
                run.log.warn(text.format(name=own.name))
        if not run.optional(lines) or not (raw or run.own_profile(lines)):
            return given
        layer: Table = run.table(lines)
        try:
            layer = run.with_formulas(lines, [f for f in self.FORMULAS if f.gives in lines.fields])
        except InputError as error:
            run.log.refuse(error)
        given = replace(given, roads=layer) if lines is self.ROADS else replace(given, tracks=layer)
        return replace(given, traffic=None, route=route.route_tables(run, lines))
