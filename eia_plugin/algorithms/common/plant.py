"""The parameters of point sources, and reading them."""

from __future__ import annotations

from ...schema.fields.plant import CATALOGUE_FIELDS, SOURCE_FIELDS
from ...schema.records import Table
from ...schema.text import later
from ...studies.noise.plant_sources import PlantInput
from .parameters import Choice, Layer
from .run import Run

SOURCES = Layer(
    "SOURCES",
    "Machines and plant",
    "A polygon or a line is where a machine roams.",
    geometry="point polygon line",
    fields=SOURCE_FIELDS,
    required=True,
)
MACHINES = Layer(
    "MACHINES", "More machines for the catalogue", advanced=True, fields=CATALOGUE_FIELDS
)
CATALOGUE = Choice(
    "CATALOGUE",
    "Catalogue for machines that are in both",
    advanced=True,
    options={"hj2034": "HJ 2034-2013", "jtg": "JTG B03-2006"},
)
RANGE = Choice(
    "RANGE",
    "Level within a catalogue's range",
    advanced=True,
    options={
        "middle": later("the middle"),
        "low": later("the low end"),
        "high": later("the high end"),
    },
)
ROAMING = Choice(
    "ROAMING",
    "Machines that roam",
    advanced=True,
    options={"worst": later("stand nearest to each receptor"), "mean": later("are spread evenly")},
)
DETAILS = (MACHINES, CATALOGUE, RANGE, ROAMING)


def plant_input(run: Run, sources: Table, traffic: Table | None) -> PlantInput:
    return PlantInput(
        sources,
        traffic,
        run.optional(MACHINES),
        run.word(CATALOGUE),
        run.word(RANGE),
        run.word(ROAMING) == "mean",
    )
