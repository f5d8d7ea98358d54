"""The parameters of tools that make a raster, reading them, and writing it."""

from __future__ import annotations

from collections.abc import Sequence

from qgis.core import QgsCoordinateReferenceSystem, QgsRasterLayer

from ...gis.outputs.provenance import store_provenance
from ...gis.outputs.styles import style_raster
from ...gis.rasters import cells_of, write_raster
from ...schema.legends import Band
from ...studies.maps import Map, MapSettings
from .parameters import Number, OutputRaster, Rectangle
from .run import Run

CELL = Number("CELL", "Cell size (m)", default=10, least=0.001, most=10000)
HEIGHT = Number("HEIGHT", "Height above the ground (m)", default=1.2, most=1000)
EXTENT = Rectangle(
    "EXTENT", "Extent", "The map takes its CRS and corner. Without it, the map is of the corridor."
)


def _crs(run: Run) -> QgsCoordinateReferenceSystem:
    """The extent's; one given with none is in the first layer's."""
    if not run.given(EXTENT):
        return run.frame.crs
    crs = run.tool.parameterAsExtentCrs(run.values, EXTENT.name, run.context)
    return crs if crs.isValid() else run.frame.first


def map_settings(run: Run, corridor: Number) -> MapSettings:
    cell, cells = run.number(CELL), None
    if run.given(EXTENT):
        cells = cells_of(
            run.tool.parameterAsExtent(run.values, EXTENT.name, run.context),
            _crs(run),
            cell,
            run.frame,
        )
    return MapSettings(cell, run.number(HEIGHT), run.number(corridor), cells)


def write_map(
    run: Run,
    output: OutputRaster,
    made: Map,
    kind: str,
    bands: Sequence[Band],
    unit: str,
    scenarios: Sequence[str],
) -> None:
    """Styled by its first band."""
    destination = run.write_file(output, lambda path: write_raster(path, made, _crs(run), unit))
    record = run.provenance(kind, {"bands": list(made.bands), "scenarios": list(scenarios)})

    def dress(layer: QgsRasterLayer) -> None:
        style_raster(layer, bands)
        store_provenance(layer, record)

    if destination:
        run.dress_raster(destination, dress)
