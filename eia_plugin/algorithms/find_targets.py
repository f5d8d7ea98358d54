"""The tool ``findtargets``."""

from __future__ import annotations

from dataclasses import replace

from ..schema.fields import inputs
from ..schema.text import later
from ..studies.preparation.targets import FOUND_FIELDS, find_targets
from .common import noise
from .common.parameters import Layer, Number, Output
from .common.run import Run
from .common.tool import Tool


class FindTargets(Tool):
    ID = "findtargets"
    TITLE = "Find protected targets"
    GROUP = "prepare"
    TAKES_TARGETS = False
    PURPOSE = (
        "Draws an outline round each group of sensitive buildings in the corridor, for the other "
        "tools to take as TARGETS.\n\n"
        "A group is named from its buildings, else from the drawing's nearest place name, else by "
        "its chainage. Check the names and fill in the households before you go on."
    )
    EXAMPLE = "BUILDINGS=buildings.gpkg SOURCES=roads.gpkg OUTPUT=targets.gpkg"

    BUILDINGS = replace(
        noise.BUILDINGS, help="", required=True, fields=(*inputs.BUILDING_FIELDS, inputs.PLACE)
    )
    SOURCES = Layer(
        "SOURCES", "Roads, tracks or other sources", geometry="line point polygon", required=True
    )
    GAP = Number("GAP", "Widest gap within a target (m)", default=50, least=1, most=1000)
    CORRIDOR = replace(
        noise.corridor(200), help=later("From the project's centreline."), advanced=False
    )
    OUTPUT = Output("OUTPUT", "Protected targets", geometry="polygon", fields=FOUND_FIELDS)
    PARAMETERS = (BUILDINGS, SOURCES, GAP, CORRIDOR, OUTPUT)

    def work(self, run: Run) -> None:
        layers = run.table(self.BUILDINGS), run.table(self.SOURCES)
        sizes = run.number(self.GAP), run.number(self.CORRIDOR)
        run.write((self.OUTPUT, find_targets(*layers, *sizes, run.log)))
