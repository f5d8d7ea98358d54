"""The tool ``assess``."""

from __future__ import annotations

from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import QgsProcessingOutputFolder, QgsProcessingOutputHtml

from ..assessment.file import read_assessment
from ..assessment.results import PAGE
from ..assessment.steps import Stage
from ..schema.guessing.answer_tables import one_for_each_key
from ..schema.text import later, tr
from .assessing.catalogue import catalogue
from .assessing.planning import plans_of
from .assessing.session import assess, results_folder
from .common import check_page
from .common.parameters import AssessmentFile, Choice
from .common.run import Run
from .common.tool import Tool


class Assess(Tool):
    ID = "assess"
    TITLE = "Bring an assessment up to date"
    GROUP = "assess"
    PURPOSE = (
        "Runs every step of a saved assessment, from the hand-over to the report, and does again "
        "only what has changed since the last run. All operating sources are summed, and the "
        "corridor is widened to where the limit is met.\n\n"
        "The layers, the report and a QGIS project go into a folder beside the file, which is "
        "named like it and ends in .results. The log and the workbook say which verdicts, "
        "households, measures and costs have changed."
    )
    EXAMPLE = "INPUT=highway.eia"
    NUMBERS = {
        "COMPUTED": later("Steps that were done"),
        "REUSED": later("Steps that were up to date"),
    }

    INPUT = AssessmentFile("INPUT", "Assessment")
    UNTIL = Choice(
        "UNTIL",
        "Go as far as",
        options={
            "check": later("reading and checking the inputs"),
            "levels": later("the levels"),
            "measures": later("the measures"),
            "report": later("the maps and the report"),
        },
        default="report",
    )
    OUTPUT_HTML = replace(
        check_page.OUTPUT_HTML,
        help=later("A copy of check.html, which is in the folder of results."),
        by_default=False,
    )
    PARAMETERS = (INPUT, UNTIL, OUTPUT_HTML)

    def initAlgorithm(self, _configuration: Any = None) -> None:
        super().initAlgorithm()
        self.addOutput(QgsProcessingOutputFolder("RESULTS", tr("Folder of results")))
        self.addOutput(QgsProcessingOutputHtml("REPORT", tr("Report")))

    def work(self, run: Run) -> None:
        file = Path(self.parameterAsFile(run.values, self.INPUT.name, run.context)).resolve()
        until, parameters = Stage[run.word(self.UNTIL).upper()], catalogue(file.parent)
        stated = read_assessment(file)
        answers = one_for_each_key([*stated.answers.items(), *run.guessing.answers.items()])
        if answers != stated.answers:
            text = tr(
                "ANSWERS holds for this run alone. To keep it, name it in the assessment's file."
            )
            run.log.warn(text)
        plans = plans_of(replace(stated, answers=answers), parameters, until, run.log)
        update = assess(file, plans, parameters, until, run.feedback, run.log, run.guessing)
        folder = results_folder(file)
        run.results.update(COMPUTED=update.computed, REUSED=update.reused, RESULTS=str(folder))
        if (page := folder / PAGE).is_file():
            run.results[self.OUTPUT_HTML.name] = str(page)
            run.write_file(self.OUTPUT_HTML, lambda target: target.write_bytes(page.read_bytes()))
        if until is Stage.REPORT:
            run.results["REPORT"] = str(folder / "report.html")
