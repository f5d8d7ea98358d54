"""The tool ``monitoring``."""

from __future__ import annotations

from dataclasses import replace

from ..reports.charts.hourly import hours_as_png
from ..schema.fields import inputs
from ..schema.fields import monitoring as fields
from ..schema.text import later
from ..studies.monitoring.site_zones import STRIP_FIELDS, TRAFFIC_FIELDS
from ..studies.monitoring.survey import Survey, assess_survey
from .common import noise, roads
from .common.parameters import TARGETS, Choice, Layer, Number, Output, OutputFile, Switch, added
from .common.run import Run
from .common.tool import Tool

_TAKES_LEVELS = later(
    "Each takes the levels of the site in its field site, or else of the nearest."
)


class Monitoring(Tool):
    ID = "monitoring"
    TITLE = "Noise monitoring"
    GROUP = "air_water"
    PURPOSE = (
        "Turns a log of sound levels into Ld and Ln for each site and day, each hour's exceedance "
        "and the 24-hour chart. Samples of 10 minutes or more are judged too, and so is one "
        "result for the day and one for the night. Each floor has its own result, and the night's "
        "Lmax is judged too.\n\n"
        "Give its main output to the noise tools as MEASURED. It can also fill in the background "
        "of receptors or buildings, and list measured against predicted levels."
    )
    EXAMPLE = "INPUT=log.xlsx ZONE=2 OUTPUT=levels.gpkg OUTPUT_CHART=hours.png"

    INPUT = Layer(
        "INPUT",
        "Log of sound levels",
        "A table, or a meter's export. Separate several files with semicolons.",
        fields=fields.LOG_FIELDS,
        required=True,
        several=True,
    )
    SITES = Layer("SITES", "Monitoring sites", geometry="point", fields=fields.SITE_FIELDS)
    SOURCES = Layer(
        "SOURCES",
        "Roads or tracks",
        "A site in today's class 4a strip is judged by that class, unless it has a zone. The "
        "project's own lines have a strip only if they have traffic today, or are built.",
        geometry="line",
        fields=STRIP_FIELDS,
    )
    TRAFFIC = replace(
        roads.TRAFFIC,
        help=later("Those of SOURCES. The one named existing tells which lines are there today."),
        advanced=True,
        fields=TRAFFIC_FIELDS,
        overrides=False,
    )
    TRACKS = Layer(
        "TRACKS",
        "Tracks",
        "Where SOURCES are roads, and there are tracks too.",
        advanced=True,
        geometry="line",
        fields=STRIP_FIELDS,
    )
    OLD_RAILWAY = Switch(
        "OLD_RAILWAY",
        "Class 4b is that of a railway approved before 2011",
        "The limit is then 70/55, with no train passing. A site's field old_rail holds over this.",
        advanced=True,
        default=False,
    )
    RECEPTORS = replace(noise.RECEPTORS, help=_TAKES_LEVELS, fields=[fields.SITE])
    BUILDINGS = replace(noise.BUILDINGS, help=_TAKES_LEVELS, fields=[fields.SITE])
    PREDICTED = Layer(
        "PREDICTED",
        "Noise result to compare",
        "Its receptors within 5 m of the sites; without SITES, those that have the sites' ids.",
        geometry="point",
    )
    FILL = Choice(
        "FILL",
        "The measured levels are",
        advanced=True,
        options={
            "background": later("the background, bg_ld and bg_ln"),
            "existing": later("the existing levels, now_ld and now_ln"),
        },
    )
    DAYS = Choice(
        "DAYS",
        "Of a site's several days, take",
        advanced=True,
        options={"mean": later("the energy mean"), "highest": later("the highest")},
    )
    MAX_DISTANCE = Number(
        "MAX_DISTANCE", "Greatest distance to the nearest site (m)", advanced=True, most=1e5
    )
    OUTPUT = Output(
        "OUTPUT",
        "Measured levels for each date",
        fields=(*fields.DAY_FIELDS, fields.ROLE),
        flags=fields.DAY_FLAGS,
    )
    OUTPUT_HOURS = Output("OUTPUT_HOURS", "Measured levels by hour", fields=fields.HOUR_FIELDS)
    OUTPUT_CHART = OutputFile("OUTPUT_CHART", "24-hour chart", suffix="png")
    OUTPUT_RECEPTORS = Output(
        "OUTPUT_RECEPTORS",
        "Receptors with measured levels",
        geometry="point",
        fields=(fields.FROM_SITE, fields.SITE_DISTANCE),
        flags=fields.BACKGROUND_FLAGS,
    )
    OUTPUT_BUILDINGS = Output(
        "OUTPUT_BUILDINGS", "Buildings with measured levels", geometry="polygon"
    )
    OUTPUT_COMPARISON = Output(
        "OUTPUT_COMPARISON",
        "Measured against predicted",
        fields=fields.COMPARISON_FIELDS,
        flags=fields.COMPARISON_FLAGS,
    )
    PARAMETERS = (
        INPUT,
        noise.ZONE,
        SITES,
        SOURCES,
        RECEPTORS,
        BUILDINGS,
        PREDICTED,
        FILL,
        DAYS,
        MAX_DISTANCE,
        *map(added, (*noise.STRIPS.values(), noise.ROW_ENDS_STRIP)),
        noise.LIMITS,
        noise.HOLD_SCHOOLS,
        *map(added, (TRAFFIC, noise.ZONES, OLD_RAILWAY)),
        TRACKS,
        OUTPUT,
        OUTPUT_HOURS,
        OUTPUT_CHART,
        OUTPUT_RECEPTORS,
        OUTPUT_BUILDINGS,
        OUTPUT_COMPARISON,
    )

    def work(self, run: Run) -> None:
        survey = Survey(
            readings=run.table(self.INPUT),
            more_readings=run.tables(self.INPUT)[1:],
            sites=run.optional(self.SITES),
            receptors=run.optional(self.RECEPTORS),
            buildings=run.optional(self.BUILDINGS),
            predicted=run.optional(self.PREDICTED),
            zoning=noise.zone_rules(run),
            highest=run.word(self.DAYS) == "highest",
            filled=inputs.EXISTING if run.word(self.FILL) == "existing" else inputs.BACKGROUND,
            reach=run.number(self.MAX_DISTANCE),
            lines=run.optional(self.SOURCES),
            targets=run.optional(TARGETS),
            traffic=run.optional(self.TRAFFIC),
            zones=run.optional(noise.ZONES),
            tracks=run.optional(self.TRACKS),
            old_railway=run.switch(self.OLD_RAILWAY),
        )
        found = assess_survey(survey, run.log)
        run.write_file(
            self.OUTPUT_CHART, lambda path: path.write_bytes(hours_as_png(found.hours, run.log))
        )
        run.write(
            (self.OUTPUT, found.days),
            (self.OUTPUT_HOURS, found.hours),
            (self.OUTPUT_RECEPTORS, found.receptors),
            (self.OUTPUT_BUILDINGS, found.buildings),
            (self.OUTPUT_COMPARISON, found.comparison),
        )
