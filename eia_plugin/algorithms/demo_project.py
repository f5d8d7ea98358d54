"""The tool ``demoproject``."""

from __future__ import annotations

from typing import Any

from qgis.core import QgsProcessingAlgorithm

from ..gis.demo_project import build_new_demo
from ..gis.session import open_when_done, tool_runner
from .common.parameters import OutputFolder, Switch
from .common.run import Run
from .common.tool import Tool


class DemoProject(Tool):
    ID = "demoproject"
    TITLE = "Create the demo project"
    GROUP = "prepare"
    PURPOSE = (
        "Builds an invented suburb with an expressway and a metro, saves it as an assessment, "
        "runs that to its report, and opens it as a QGIS project. It takes a few minutes.\n\n"
        "Its input layers and its file demo.eia show how to fill in your own."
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
    GUESSES = False

    def flags(self) -> Any:
        """Its maps are layouts, which only the main thread may touch."""
        return super().flags() | QgsProcessingAlgorithm.Flag.FlagNoThreading

    def work(self, run: Run) -> None:
        folder = run.path(self.OUTPUT).resolve()
        runner = tool_runner(1, run.feedback) if run.switch(self.RUN) else None
        project = build_new_demo(folder, runner)
        run.results[self.OUTPUT.name] = str(folder)
        if run.switch(self.OPEN):
            open_when_done(project)
