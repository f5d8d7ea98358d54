"""The tool ``report``."""

from __future__ import annotations

import datetime
import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from functools import partial
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
)

from ..gis.about import version
from ..gis.report_maps import MapMaker
from ..reports.compose import compose
from ..reports.document import Document, Figure
from ..reports.formats import docx, page, xlsx
from ..reports.kinds import recognise
from ..reports.messages import restated
from ..reports.record import ToolWords
from ..reports.results import ResultLayer
from ..reports.subject import Context
from ..schema import inputs
from ..schema.log import InputError
from ..schema.text import later, speaking, tr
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
        "Add the prepared roads and tracks for the traffic tables, and a run's terms table for the "
        "calculation sheet, with which a reviewer can redo a level by hand."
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
        "Such as a village or an estate. Give building or receptor to list each on its own.",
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
    PARAMETERS = (
        *(LAYERS, LANGUAGE, PROJECT, GROUP_BY, STOREYS, SHEETS, MAPS, BASE_LAYERS),
        *(OUTPUT_XLSX, OUTPUT_HTML, OUTPUT_DOCX, OUTPUT_MAPS),
    )

    def flags(self) -> Any:
        """Layouts are graphics scenes, which only the main thread may touch."""
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def work(self, run: Run) -> None:
        formats = {self.OUTPUT_XLSX: xlsx, self.OUTPUT_HTML: page, self.OUTPUT_DOCX: docx}
        with_maps = any(map(run.given, (self.OUTPUT_HTML, self.OUTPUT_DOCX))) and run.switch(
            self.MAPS
        )
        if not any(map(run.given, (*formats, self.OUTPUT_MAPS))):
            raise InputError(tr("Give OUTPUT_XLSX, OUTPUT_HTML, OUTPUT_DOCX or OUTPUT_MAPS."))
        layers = [recognise(table, n) for n, table in enumerate(run.tables(self.LAYERS))]
        context, language = self._context(run, layers), run.word(self.LANGUAGE)
        sources, base = self._opened(run, self.LAYERS), self._opened(run, self.BASE_LAYERS)
        maps = MapMaker(list(zip(layers, sources)), base, run.frame.crs, run.context)
        draw = maps if with_maps or run.given(self.OUTPUT_MAPS) else lambda _: None
        with _writing_in(language):
            title = tr("{project} Environmental impact prediction: tables and figures")
            document = Document(
                title.format(project=run.text(self.PROJECT)).strip(),
                f"EIA Toolbox {version()} · {datetime.date.today().isoformat()}",
                language,
                compose(context, _tool_words(), draw, run.progress()),
            )
            files = {o: kind.render(document) for o, kind in formats.items() if run.given(o)}
        run.progress(1.0, 1.0)(1.0)
        for output, data in files.items():
            run.write_file(output, partial(Path.write_bytes, data=data))
        if run.given(self.OUTPUT_MAPS):
            folder = self.parameterAsFileOutput(run.values, self.OUTPUT_MAPS.name, run.context)
            _save_maps(maps.made, Path(folder))
            run.results[self.OUTPUT_MAPS.name] = folder

    def _opened(self, run: Run, parameter: Layers) -> list[Any]:
        return list(self.parameterAsLayerList(run.values, parameter.name, run.context))

    def _context(self, run: Run, layers: Sequence[ResultLayer]) -> Context:
        group_by = run.text(self.GROUP_BY)
        if not layers:
            raise InputError(tr("LAYERS holds no layer that can be opened."))
        if group_by not in ("", inputs.NAME.name) and not any(a.has(group_by) for a in layers):
            text = tr("GROUP_BY is “{field}”, but none of the layers has that field.")
            raise InputError(text.format(field=group_by))
        for layer in layers:
            if not layer.run:
                run.log.warn(
                    tr("its record is lost, so its settings are unknown."), layer.table.title
                )
        names = (name.strip() for name in re.split("[,;，；、]", run.text(self.SHEETS)))
        sheets = list(dict.fromkeys(filter(None, names)))
        return Context(layers, group_by, run.word(self.STOREYS), sheets, run.log)


@contextmanager
def _writing_in(language: str) -> Iterator[None]:
    """Errors are for the user, who may read another language than the report's."""
    try:
        with speaking(language):
            yield
    except InputError as problem:
        raise InputError(restated(str(problem))) from None


def _tool_words() -> dict[str, ToolWords]:
    return {
        tool.ID: ToolWords(
            tool.TITLE,
            {p.name: p.label for p in tool.PARAMETERS},
            {p.name: p.options for p in tool.PARAMETERS if isinstance(p, Choice)},
        )
        for tool in Tool.__subclasses__()
        if hasattr(tool, "PARAMETERS")
    }


def _save_maps(figures: Sequence[Figure], folder: Path) -> None:
    """All of them, or none."""
    written = []
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for number, figure in enumerate(figures, 1):
            words = re.sub(r"\W+", "_", figure.title)[:60].strip("_")
            written.append(folder / f"{number:02d}_{words}.png")
            written[-1].write_bytes(figure.png)
    except OSError as problem:
        for path in filter(Path.is_file, written):
            path.unlink()
        raise InputError(f"OUTPUT_MAPS: {problem}") from None
