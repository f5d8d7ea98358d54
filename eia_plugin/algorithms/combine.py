"""The tool ``combine``."""

from __future__ import annotations

from dataclasses import replace

from ..legacy.results import completed
from ..schema import known
from ..schema.known import Known
from ..schema.records import Table
from ..schema.text import later
from ..studies.noise.combination import combine
from .common import noise
from .common.parameters import Layers
from .common.run import Run
from .common.tool import Tool


class Combine(Tool):
    ID = "combine"
    TITLE = "Combine noise results"
    GROUP = "noise"
    PREDICTS = known.NOISE_SUM
    PURPOSE = (
        "Adds the contributions of several runs on the same receptors, such as road, rail and "
        "plant, and assesses the sum. The background is counted once.\n\n"
        "Scenarios of the same name are added together. Layers whose scenarios have no name in "
        "common, such as years and stages, are added in every pairing."
    )
    EXAMPLE = "LAYERS=road_noise.gpkg LAYERS=rail_noise.gpkg OUTPUT=all_noise.gpkg"

    LAYERS = Layers("LAYERS", "Noise at receptors, from each run", geometry="point", required=True)
    BUILDINGS = replace(noise.BUILDINGS, help=later("Only for the second output."))
    OUTPUT = replace(
        noise.OUTPUT, flags={"partial": later("One of the layers does not have this receptor")}
    )
    PARAMETERS = (LAYERS, BUILDINGS, noise.HOLD_SCHOOLS, OUTPUT, noise.OUTPUT_BUILDINGS)

    def work(self, run: Run) -> None:
        layers, buildings = self._results(run), run.optional(self.BUILDINGS)
        noise.write_noise(run, combine(layers, buildings, run.log, run.switch(noise.HOLD_SCHOOLS)))

    def _results(self, run: Run) -> list[Table]:
        """The layers, named by their parts if they all have one."""
        tables = [completed(t) if t.provenance else t for t in run.tables(self.LAYERS)]
        names = [Known.from_record(table.provenance or {}).name for table in tables]
        if not all(names):
            return tables
        # A part may have several results, and no two layers may share a title.
        names = [
            f"{name} ({names[:n].count(name) + 1})" if name in names[:n] else name
            for n, name in enumerate(names)
        ]
        run.settings[self.LAYERS.name] = ", ".join(names)
        return [replace(t, title=f"{self.LAYERS.name} “{n}”") for t, n in zip(tables, names)]
