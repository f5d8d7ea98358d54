"""The tool ``demoproject``."""

from __future__ import annotations

import shutil
from functools import partial
from itertools import count
from pathlib import Path
from typing import Any

import qgis.utils
from qgis.core import (
    QgsApplication,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingMultiStepFeedback,
    QgsProject,
)
from qgis.PyQt.QtCore import QTimer

from ..gis.demo_project import build_demo
from ..schema.log import CancelledError, InputError
from ..schema.text import tr
from ..studies.demo_plan import RUNS
from .common.parameters import OutputFolder, Switch
from .common.run import Run
from .common.tool import Tool


class DemoProject(Tool):
    ID = "demoproject"
    TITLE = "Create the demo project"
    GROUP = "prepare"
    PURPOSE = (
        "Builds an invented suburb with an expressway and a metro, runs the tools on it, writes "
        "its report, and opens it as a QGIS project. It takes about two minutes.\n\n"
        "Its input layers show how to fill in your own."
    )
    EXAMPLE = "OUTPUT=demo"

    RUN = Switch(
        "RUN",
        "Run the tools on it",
        "Without this it holds only the inputs, with which the tutorial starts.",
        default=True,
    )
    OPEN = Switch("OPEN", "Open it when it is ready", default=True)
    OUTPUT = OutputFolder("OUTPUT", "A new or empty folder")
    PARAMETERS = (RUN, OPEN, OUTPUT)

    def flags(self) -> Any:
        """Its maps are layouts, which only the main thread may touch."""
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def work(self, run: Run) -> None:
        folder = Path(
            self.parameterAsFileOutput(run.values, self.OUTPUT.name, run.context)
        ).resolve()
        if folder.is_file() or any(folder.glob("*")):
            raise InputError(
                tr("{path} exists, and may hold your work. Choose a new name.").format(path=folder)
            )
        steps = QgsProcessingMultiStepFeedback(len(RUNS) + 1, run.feedback)
        numbers, scratch = count(), QgsProject()

        def run_tool(tool: str, values: dict[str, list[str]]) -> None:
            steps.setCurrentStep(next(numbers))
            algorithm, context = (
                QgsApplication.processingRegistry().createAlgorithmById(f"eia:{tool}"),
                QgsProcessingContext(),
            )
            steps.setProgressText(algorithm.displayName())
            context.setProject(scratch)
            given = {
                name: several if len(several) > 1 else several[0]
                for name, several in values.items()
            }
            algorithm.run(given, context, steps, {}, False)
            if run.feedback.isCanceled():
                raise CancelledError

        try:
            project = build_demo(folder, run_tool if run.switch(self.RUN) else None)[0]
        except BaseException:
            shutil.rmtree(folder, ignore_errors=True)
            raise
        run.results[self.OUTPUT.name] = str(folder)
        if run.switch(self.OPEN) and qgis.utils.iface is not None:
            QTimer.singleShot(500, partial(_open, str(project)))


def _open(project: str) -> None:
    """QGIS first asks whether to save the project that is open."""
    if qgis.utils.iface.newProject(True):
        qgis.utils.iface.addProject(project)
