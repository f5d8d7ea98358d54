"""The tool ``report``."""

from __future__ import annotations

import datetime
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingAlgorithm

from ..gis.about import version
from ..gis.maps.report_maps import MapMaker, map_files
from ..reports.compose import compose, read_context, working_sheets
from ..reports.document import Document
from ..reports.formats import docx, page, xlsx
from ..reports.kinds.target_maps import atlas_of
from ..reports.messages import writing_in
from ..reports.record import ToolWords
from ..schema.fields import inputs
from ..schema.log import InputError
from ..schema.text import later, tr
from . import all_tools
from .common.guessing import OUTPUT_GUESSES
from .common.parameters import Choice, Layers, OutputFile, OutputFolder, Switch, Text
from .common.run import Run
from .common.tool import Tool

_ANY = "point line polygon table raster"


class Report(Tool):
    ID = "report"
    TITLE = "Report"
    GROUP = "report"
    PURPOSE = (
        "Writes the tables, charts and maps of an EIA report from any results of this plugin, in "
        "Chinese or English: as a workbook, as one web page, and as a document for Word or WPS.\n\n"
        "Add the prepared roads and tracks for the traffic tables, the contour lines for each "
        "target's sheets, and a run's terms table for the calculation sheet, with which a reviewer "
        "can redo a level by hand."
    )
    EXAMPLE = "LAYERS=noise.gpkg LAYERS=terms.gpkg OUTPUT_DOCX=report.docx OUTPUT_XLSX=tables.xlsx"

    LAYERS = Layers("LAYERS", "Results", geometry=_ANY, required=True)
    LANGUAGE = Choice(
        "LANGUAGE", "Language", options={"zh": later("Chinese"), "en": later("English")}
    )
    PROJECT = Text("PROJECT_NAME", "Name of the project", "For the title.")
    GROUP_BY = Text(
        "GROUP_BY",
        "Field that groups buildings",
        "For results with no protected targets. Give building or receptor to list each on its own.",
        default=inputs.NAME.name,
    )
    STOREYS = Choice(
        "STOREYS",
        "Storeys shown",
        options={
            "representative": later("1, 3, 5, every fifth, the top and the worst"),
            "all": later("every storey"),
            "worst": later("only the worst"),
        },
    )
    SHEETS = Text(
        "SHEETS",
        "Receptors with a calculation sheet",
        "Receptors, buildings or group names, separated by commas. The worst one, if not given.",
    )
    MAPS = Switch("MAPS", "Draw maps", advanced=True, default=True)
    BASE_LAYERS = Layers(
        "BASE_LAYERS", "Other layers on the maps", "In their own styles.", True, geometry=_ANY
    )
    OUTPUT_XLSX = OutputFile("OUTPUT_XLSX", "Workbook", suffix="xlsx")
    OUTPUT_HTML = OutputFile("OUTPUT_HTML", "Web page", suffix="html")
    OUTPUT_DOCX = OutputFile("OUTPUT_DOCX", "Text document", suffix="docx")
    OUTPUT_MAPS = OutputFolder("OUTPUT_MAPS", "Folder for the maps as PNG files")
    OUTPUT_PROJECT = OutputFile(
        "OUTPUT_PROJECT",
        "QGIS project with the targets' sheets as an atlas",
        suffix="qgz",
        by_default=False,
    )
    PARAMETERS = (
        *(LAYERS, LANGUAGE, PROJECT, GROUP_BY, STOREYS, SHEETS, MAPS, BASE_LAYERS),
        *(OUTPUT_XLSX, OUTPUT_HTML, OUTPUT_DOCX, OUTPUT_MAPS, OUTPUT_PROJECT),
    )

    def flags(self) -> Any:
        """Layouts are graphics scenes, which only the main thread may touch."""
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def work(self, run: Run) -> None:
        formats = {self.OUTPUT_XLSX: xlsx, self.OUTPUT_HTML: page, self.OUTPUT_DOCX: docx}
        if not any(map(run.given, (*formats, self.OUTPUT_MAPS, self.OUTPUT_PROJECT))):
            if run.given(OUTPUT_GUESSES):
                return
            raise InputError(tr("Give OUTPUT_XLSX, OUTPUT_HTML, OUTPUT_DOCX or OUTPUT_MAPS."))
        if run.given(self.OUTPUT_MAPS):
            for earlier in run.path(self.OUTPUT_MAPS).glob("[0-9][0-9]_*.png"):
                run.claim(self.OUTPUT_MAPS, earlier)
        choices = run.text(self.GROUP_BY), run.word(self.STOREYS), run.text(self.SHEETS)
        context = read_context(run.tables(self.LAYERS), *choices, run.log)
        results = list(zip(context.layers, run.map_layers(self.LAYERS)))
        maps = MapMaker(results, run.map_layers(self.BASE_LAYERS), run.frame.crs, run.context)
        printed = any(map(run.given, (self.OUTPUT_HTML, self.OUTPUT_DOCX)))
        drawn = (printed and run.switch(self.MAPS)) or run.given(self.OUTPUT_MAPS)
        draw = maps if drawn else lambda _: None
        language = run.word(self.LANGUAGE)
        with writing_in(language):
            title = tr("{project} Environmental impact prediction: tables and figures")
            document = Document(
                title.format(project=run.text(self.PROJECT)).strip(),
                f"EIA Toolbox {version()} · {datetime.date.today().isoformat()}",
                language,
                compose(context, _tool_words(), draw, run.progress(), run.guessing.earlier),
                working_sheets(context),
            )
            files = {
                o: kind.render(document, run.progress(0.85, 0.95))
                for o, kind in formats.items()
                if run.given(o)
            }
            if run.given(self.OUTPUT_PROJECT) and (atlas := atlas_of(context)):
                run.write_file(self.OUTPUT_PROJECT, maps.sheets(atlas).save)
        if run.given(self.OUTPUT_PROJECT) and self.OUTPUT_PROJECT.name not in run.results:
            run.log.warn(tr("OUTPUT_PROJECT is not written: no result has protected targets."))
        for output, data in files.items():
            run.write_file(output, partial(Path.write_bytes, data=data))
        if run.given(self.OUTPUT_MAPS):
            run.write_into(self.OUTPUT_MAPS, map_files(maps.made))


def _tool_words() -> dict[str, ToolWords]:
    return {
        tool.ID: ToolWords(
            tool.TITLE,
            {p.name: p.label for p in tool.PARAMETERS},
            {p.name: p.options for p in tool.PARAMETERS if isinstance(p, Choice)},
            tool.glossary(),
        )
        for tool in all_tools()
    }
