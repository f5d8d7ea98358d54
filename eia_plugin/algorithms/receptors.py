"""The tool ``receptors``."""

from __future__ import annotations

from dataclasses import replace

from ..reading.receptors import Placement
from ..schema.fields import inputs
from ..studies.preparation.receptors import place_receptors
from .common import noise, route
from .common.parameters import Layer, Number, Output, added
from .common.run import Run
from .common.tool import Tool


class PlaceReceptors(Tool):
    ID = "receptors"
    TITLE = "Place receptors"
    GROUP = "prepare"
    PURPOSE = (
        "Places points 1 m off the façades and 1.2 m above each floor: one on each façade of 2.5 m "
        "or more, and one for each further spacing. None is on a party wall or inside a building.\n\n"
        "On parcels not yet built on, they stand on the building line up to the permitted height. "
        "The noise tools place the same points themselves; use this to check or edit them first."
    )
    EXAMPLE = "BUILDINGS=buildings.shp SOURCES=roads.gpkg OUTPUT=receptors.gpkg"

    BUILDINGS = replace(noise.BUILDINGS, help="")
    PARCELS = Layer(
        "PARCELS",
        "Parcels not yet built on",
        geometry="polygon line",
        fields=inputs.BUILDING_FIELDS,
    )
    SOURCES = Layer(
        "SOURCES",
        "Roads, tracks or other sources",
        "Only features in their corridor get receptors.",
        geometry="line point polygon",
        several=True,
    )
    CORRIDOR = replace(noise.corridor(200), advanced=False)
    SPACING = replace(noise.SPACING, advanced=False)
    SETBACK = Number(
        "SETBACK", "Setback of the building line from the parcel's edge (m)", default=0, most=1000
    )
    OFF_FACADE = Number(
        "OFF_FACADE",
        "Distance from the façade (m)",
        advanced=True,
        default=Placement.off_facade,
        least=0.1,
        most=2,
    )
    ABOVE_FLOOR = Number(
        "ABOVE_FLOOR",
        "Height above each floor (m)",
        advanced=True,
        default=Placement.above_floor,
        most=3,
    )
    OUTPUT = Output("OUTPUT", "Receptors", geometry="point", fields=noise.IDENTITY[:4])
    PARAMETERS = (
        BUILDINGS,
        PARCELS,
        SOURCES,
        CORRIDOR,
        SPACING,
        SETBACK,
        OFF_FACADE,
        ABOVE_FLOOR,
        added(route.TABLE_CRS),
        OUTPUT,
    )

    def work(self, run: Run) -> None:
        buildings, parcels = run.optional(self.BUILDINGS), run.optional(self.PARCELS)
        sources = run.tables(self.SOURCES)
        placement = Placement(
            *map(run.number, (self.SPACING, self.CORRIDOR, self.OFF_FACADE, self.ABOVE_FLOOR))
        )
        placed = place_receptors(
            buildings, parcels, sources, placement, run.number(self.SETBACK), run.log
        )
        run.write((self.OUTPUT, placed))
