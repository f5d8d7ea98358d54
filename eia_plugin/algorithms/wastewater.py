"""The tool ``wastewater``."""

from __future__ import annotations

from dataclasses import replace

from ..schema.fields import water as fields
from ..schema.fields.pollutants import USUAL
from ..schema.text import later
from ..studies.water.streams import Catalogue
from ..studies.water.wastewater import wastewater
from .common import plant, roads, water
from .common.parameters import Choice, Layer, Output
from .common.run import Run
from .common.tool import Tool

_COD = next(pollutant for pollutant in USUAL if pollutant.key == "cod")


class Wastewater(Tool):
    ID = "wastewater"
    TITLE = "Wastewater"
    GROUP = "air_water"
    PURPOSE = (
        "Works out the sewage of service areas, toll stations, depots and construction camps: the "
        "water balance, concentrations before and after treatment, yearly loads and the verdict.\n\n"
        "Each row is a stream, and needs head counts, water_use or volume. Its kind gives the "
        "concentrations that it does not. Treatment is a removal rate such as r_cod, or an outlet "
        "concentration such as out_cod. Rows with the same facility mix."
    )
    EXAMPLE = "FACILITIES=facilities.csv STANDARD=gb8978_1 REGION=3 OUTPUT=wastewater.gpkg"

    FACILITIES = Layer(
        "FACILITIES",
        "Facilities",
        geometry="point table",
        fields=(*fields.STREAM_FIELDS, *fields.CONCENTRATIONS, *fields.TREATMENT),
        required=True,
    )
    REGION = Choice(
        "REGION",
        "Region of the quotas, where none is given",
        options={
            # Each word is then its own index, which is what models store.
            "0": later("none: each row must give its own"),
            "1": later("north-east and north-west"),
            "2": later("north"),
            "3": later("east"),
            "4": later("south"),
            "5": later("south-west"),
        },
        default="3",
    )
    RANGE = replace(plant.RANGE, label=later("Quota or concentration within a catalogue's range"))
    OUTPUT = Output(
        "OUTPUT",
        "Wastewater of each facility",
        "Each pollutant has the same fields as COD.",
        geometry="point",
        fields=(*fields.BALANCE, _COD.raw, _COD.treated, _COD.load, _COD.index, *fields.JUDGEMENT),
        flags=fields.FACILITY_FLAGS,
    )
    OUTPUT_LOADS = Output("OUTPUT_LOADS", "Loads by pollutant", fields=fields.LOAD_FIELDS)
    OUTPUT_STREAMS = Output(
        "OUTPUT_STREAMS", "Water balance by stream", fields=(fields.STREAM, fields.BASIS)
    )
    PARAMETERS = (
        FACILITIES,
        water.STANDARD,
        water.LIMITS,
        REGION,
        roads.TRAFFIC,
        RANGE,
        OUTPUT,
        OUTPUT_LOADS,
        OUTPUT_STREAMS,
    )

    def work(self, run: Run) -> None:
        results = wastewater(
            run.table(self.FACILITIES),
            run.optional(roads.TRAFFIC),
            water.water_limits(run, water.STANDARD),
            Catalogue(run.word(self.REGION), run.word(self.RANGE)),
            run.log,
        )
        run.write(
            (self.OUTPUT, results.facilities),
            (self.OUTPUT_LOADS, results.loads),
            (self.OUTPUT_STREAMS, results.streams),
        )
