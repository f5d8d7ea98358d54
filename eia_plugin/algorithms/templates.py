"""The tool ``templates``."""

from __future__ import annotations

from functools import partial

from ..gis.outputs.destinations import in_use, load_when_done
from ..gis.outputs.templates import write_layers, write_sheets
from ..schema.field import Field
from ..schema.fields import inputs
from ..schema.fields import plant as source_fields
from ..schema.fields import roads as road_fields
from ..schema.fields import tracks as track_fields
from ..schema.fields.vibration import BLDG_TYPE
from . import all_tools
from .common.parameters import Crs, Layer, OutputFile
from .common.run import Run
from .common.tool import Tool

_LAYERS = {
    "roads": ("line", "#4a4a4a", road_fields.ROAD_FIELDS),
    "tracks": ("line", "#1b2a49", track_fields.TRACK_FIELDS),
    "barriers": ("line", "#00a6d6", inputs.BARRIER_FIELDS),
    "sources": ("point", "#7a4a12", source_fields.SOURCE_FIELDS),
    "receptors": ("point", "#2b7bba", inputs.RECEPTOR_FIELDS),
    "buildings": ("polygon", "#b0b0b0", (*inputs.BUILDING_FIELDS, BLDG_TYPE)),
    "parcels": ("polygon", "#f2d59b", inputs.BUILDING_FIELDS),
    "foliage": ("polygon", "#6fbf73", (inputs.ID, inputs.TREE_HEIGHT)),
    "ground_areas": ("polygon", "#d5e8b0", (inputs.ID, inputs.GROUND_FACTOR)),
    "zones": ("polygon", "#cbb7e0", (inputs.ID, inputs.ZONE)),
}
_SCENARIOS = {
    "traffic": (
        inputs.ID,
        inputs.SCENARIO,
        *road_fields.FLOWS[0],
        *road_fields.FLOWS[1],
        *road_fields.DAILY_FIELDS,
    ),
    "track_traffic": (inputs.ID, inputs.SCENARIO, *track_fields.TRAINS, *track_fields.HOURS),
}


class Templates(Tool):
    ID = "templates"
    TITLE = "Create templates"
    GROUP = "prepare"
    PURPOSE = (
        "Makes a GeoPackage of empty layers with the standard fields, drop-down lists and styles, "
        "and a workbook with a sheet for each table that the tools read.\n\n"
        "Draw or paste your features into the layers, and leave empty the fields that you do not "
        "need. The workbook's last sheet explains the columns."
    )
    EXAMPLE = "CRS=EPSG:4549 OUTPUT=project.gpkg OUTPUT_SHEETS=tables.xlsx"

    CRS = Crs("CRS", "CRS of the layers")
    OUTPUT = OutputFile("OUTPUT", "Empty layers", suffix="gpkg")
    OUTPUT_SHEETS = OutputFile("OUTPUT_SHEETS", "Sheets to fill in", suffix="xlsx")
    PARAMETERS = (CRS, OUTPUT, OUTPUT_SHEETS)
    GUESSES = False

    def work(self, run: Run) -> None:
        for path in map(run.path, (self.OUTPUT, self.OUTPUT_SHEETS)):
            if path.is_file():
                raise in_use(path)
        crs = run.crs(self.CRS)
        written = run.write_file(self.OUTPUT, partial(write_layers, layers=_LAYERS, crs=crs))
        run.write_file(self.OUTPUT_SHEETS, partial(write_sheets, sheets=_SCENARIOS | _tables()))
        for name in _LAYERS if written else ():
            load_when_done(f"{written}|layername={name}", name, run.context)


def _tables() -> dict[str, tuple[Field, ...]]:
    """The tables that the tools declare, each once."""
    found: dict[tuple[Field, ...], str] = {}
    for tool in all_tools():
        for layer in tool.PARAMETERS:
            if (
                isinstance(layer, Layer)
                and "table" in layer.geometry
                and layer.fields
                and "TRAFFIC" not in layer.name
            ):
                name = tool.ID if layer.name == "INPUT" else layer.name.lower()
                found.setdefault(
                    tuple(layer.fields), f"{tool.ID}_{name}" if name in found.values() else name
                )
    return {name: fields for fields, name in found.items()}
