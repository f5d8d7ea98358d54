"""The tool ``importdrawing``."""

from __future__ import annotations

from pathlib import Path

from ..gis.frame import Frame
from ..gis.inputs.drawings import read_drawing
from ..gis.inputs.gridding import grid_of, write_grid
from ..gis.inputs.reader import extent_of
from ..schema.fields import drawing as fields
from ..schema.log import InputError
from ..schema.text import later, tr
from ..studies.preparation.drawing.importing import import_drawing
from .common.check_page import OUTPUT_HTML
from .common.parameters import Assigned, Drawing, Output, OutputRaster, Text
from .common.run import Run
from .common.tool import Tool

_GUESSED = later("Names separated by commas. Guessed from the usual names, if not given.")


class ImportDrawing(Tool):
    ID = "importdrawing"
    TITLE = "Import a CAD drawing"
    GROUP = "prepare"
    PURPOSE = (
        "Makes centrelines, other roads, buildings and an elevation grid from a DXF file. The log "
        "lists each CAD layer, with what it holds and what it was taken for.\n\n"
        "A centreline is joined into one line, which runs up its chainage labels. Each building gets "
        "its storeys and structure from the label inside it. Save a DWG file as DXF first."
    )
    EXAMPLE = "INPUT=plan.dxf CRS=EPSG:4548 OUTPUT_LINES=lines.gpkg OUTPUT_BUILDINGS=buildings.gpkg"

    INPUT = Drawing("INPUT", "Drawing")
    CRS = Assigned(
        "CRS",
        "CRS of the drawing",
        "Without it, the outputs take the other layers' when they are used.",
    )
    ROLES = {
        "roads": Text("ROAD_LAYERS", "CAD layers of the project's centrelines", _GUESSED),
        "other_roads": Text(
            "OTHER_ROAD_LAYERS", "CAD layers of other roads' centrelines", _GUESSED
        ),
        "buildings": Text("BUILDING_LAYERS", "CAD layers of buildings", _GUESSED),
        "labels": Text("LABEL_LAYERS", "CAD layers of labels", _GUESSED),
        "terrain": Text("TERRAIN_LAYERS", "CAD layers of contours and spot heights", _GUESSED),
    }
    OUTPUT_LINES = Output("OUTPUT_LINES", "Centrelines", geometry="line", fields=fields.LINE_FIELDS)
    OUTPUT_BUILDINGS = Output(
        "OUTPUT_BUILDINGS", "Buildings", geometry="polygon", fields=fields.FOOTPRINT_FIELDS
    )
    OUTPUT_DEM = OutputRaster("OUTPUT_DEM", "Elevation grid")
    OUTPUT_LAYERS = Output(
        "OUTPUT_LAYERS", "CAD layers", fields=fields.LAYER_FIELDS, by_default=False
    )
    PARAMETERS = (
        INPUT,
        CRS,
        *ROLES.values(),
        OUTPUT_LINES,
        OUTPUT_BUILDINGS,
        OUTPUT_DEM,
        OUTPUT_LAYERS,
        OUTPUT_HTML,
    )

    def work(self, run: Run) -> None:
        path, crs = (
            Path(self.parameterAsFile(run.values, self.INPUT.name, run.context)),
            run.crs(self.CRS),
        )
        title, run.settings[self.INPUT.name] = f"INPUT “{path.stem}”", path.name
        if not path.is_file():
            raise InputError(tr("{layer}: {path} cannot be opened.").format(layer=title, path=path))
        if crs.isGeographic():
            raise InputError(
                tr("CRS is in degrees. Give the grid that the drawing is in, such as EPSG:4548.")
            )
        given = {role: run.text(parameter) for role, parameter in self.ROLES.items()}
        origin, entities = read_drawing(title, path, crs, run.log, run.progress(0, 0.4), given)
        # For what it finds: swapped axes, and a CRS that is of somewhere else.
        Frame([*filter(None, [extent_of(origin)])], run.context.transformContext(), run.log)
        outputs = {
            "roads": self.OUTPUT_LINES,
            "buildings": self.OUTPUT_BUILDINGS,
            "terrain": self.OUTPUT_DEM,
        }
        wanted = [role for role, output in outputs.items() if run.given(output)]
        if not wanted and run.given(OUTPUT_HTML):
            wanted = list(outputs)
        made = import_drawing(origin, entities, given, wanted, run.log, run.progress(0.4, 0.7))
        if made.ground is not None:
            run.terrain = grid = grid_of(title, made.ground, run.log)
            run.write_file(self.OUTPUT_DEM, lambda target: write_grid(target, grid, crs))
        run.write(
            (self.OUTPUT_LINES, made.lines),
            (self.OUTPUT_BUILDINGS, made.buildings),
            (self.OUTPUT_LAYERS, made.layers),
        )
        if made.ground is None:
            run.skip(self.OUTPUT_DEM)
