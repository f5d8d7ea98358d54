"""The tool ``section``."""

from __future__ import annotations

from ..reports.charts.figures import png
from ..reports.charts.section import section_chart
from ..schema.fields.maps import SECTION, SECTION_FLAGS
from ..schema.fields.plant import COMPLIES_FROM
from ..studies.noise.cross_section import DISTANCES, SectionInput, cross_sections
from ..studies.noise.study import NoiseJob
from .common import noise, plant, roads, sources
from .common.parameters import Layer, Numbers, Output, OutputFile, added
from .common.run import Run
from .common.tool import Tool


class CrossSection(Tool):
    ID = "section"
    TITLE = "Noise section"
    GROUP = "noise"
    TAKES_TARGETS = False
    PURPOSE = (
        "Gives the contribution against distance from the centreline, the distance from which each "
        "zone class is met, and a vertical contour chart.\n\n"
        "Draw a line across the source for a real section, with its ground, barriers and "
        "buildings. With no line, each road or railway gives a typical section of all its "
        "carriageways or tracks: straight, endless and with nothing in the way."
    )
    EXAMPLE = "ROADS=roads.gpkg OUTPUT=levels.csv OUTPUT_COMPLIANCE=distances.csv OUTPUT_CHART=section.png"

    LINE = Layer(
        "LINE",
        "Lines across the source",
        "Distances count from the first source layer that a line crosses.",
        geometry="line",
    )
    DISTANCES = Numbers(
        "DISTANCES", "Distances of the table (m)", default=DISTANCES, least=1, most=2000
    )
    HEIGHTS = Numbers("HEIGHTS", "Heights above the ground (m)", default=(1.2,), most=1000)
    OUTPUT = Output("OUTPUT", "Levels across the source", fields=[SECTION])
    OUTPUT_COMPLIANCE = Output(
        "OUTPUT_COMPLIANCE", "Compliance distances", fields=COMPLIES_FROM, flags=SECTION_FLAGS
    )
    OUTPUT_CHART = OutputFile("OUTPUT_CHART", "Vertical contour chart", suffix="png")
    PARAMETERS = (
        sources.ROADS,
        sources.TRACKS,
        sources.SOURCES,
        LINE,
        sources.TRAFFIC,
        noise.BUILDINGS,
        noise.BARRIERS,
        roads.METHOD,
        noise.GROUND,
        DISTANCES,
        HEIGHTS,
        sources.SCENARIO,
        *noise.SITE,
        *sources.LINE_DETAILS,
        *plant.DETAILS,
        added(plant.PLANT_METHOD),
        noise.LIMITS,
        OUTPUT,
        OUTPUT_COMPLIANCE,
        OUTPUT_CHART,
    )

    def work(self, run: Run) -> None:
        given = SectionInput(
            lines=run.optional(self.LINE),
            distances=run.numbers(self.DISTANCES),
            heights=run.numbers(self.HEIGHTS),
            scenario=run.text(sources.SCENARIO),
            limits=noise.limits(run),
        )
        makers = sources.source_makers(run) if given.lines else sources.endless_makers(run)
        job = NoiseJob(noise.surroundings(run), noise.propagation(run))
        levels, compliance = cross_sections(makers, job, given, run.log, run.progress())
        charts = (levels.attached or {})["charts"]
        run.write_file(self.OUTPUT_CHART, lambda path: path.write_bytes(png(section_chart(charts))))
        run.write((self.OUTPUT, levels), (self.OUTPUT_COMPLIANCE, compliance))
