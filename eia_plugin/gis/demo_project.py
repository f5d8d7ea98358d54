"""The demo project: its input layers, the runs that are made on them, and its maps."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMapLayer,
    QgsProject,
    QgsProperty,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsUnitTypes,
    QgsVectorLayer,
)

from ..schema.text import later, tr
from ..studies import demo_scene
from .geopackage import add_plain_layer
from .layouts import export_image, map_layout

INPUTS, PROJECT = "inputs.gpkg", "demo.qgz"
_LAST_YEAR = list(demo_scene.YEARS)[-1]

#: Runs a tool with its parameters.
Runner = Callable[[str, dict[str, str]], None]


def _input(name: str) -> str:
    return f"{INPUTS}|layername={name}"


_SITE = {
    "BUILDINGS": _input("buildings"),
    "BARRIERS": _input("barriers"),
    "FOLIAGE": _input("foliage"),
    "GROUND": "soft",
}
_ROADS = {"ROADS": "roads.gpkg", "TRAFFIC": "traffic.gpkg"}
_RUNS = (
    (
        "prepareroads",
        {
            "INPUT": _input("roads"),
            "TRAFFIC": _input("traffic"),
            "OUTPUT": "roads.gpkg",
            "OUTPUT_TRAFFIC": "traffic.gpkg",
        },
    ),
    (
        "roadnoise",
        {
            **_ROADS,
            **_SITE,
            "SPACING": "20",
            "OUTPUT": "road_noise.gpkg",
            "OUTPUT_BUILDINGS": "road_buildings.gpkg",
            "OUTPUT_TERMS": "road_terms.gpkg",
        },
    ),
)

#: The project's layers from the top down: file, name, and the scenario that it shows.
_LAYERS = (
    (_input("barriers"), later("Barriers"), None),
    ("road_noise.gpkg", later("Road noise, loudest storey"), _LAST_YEAR),
    ("road_buildings.gpkg", later("Buildings, worst receptor"), _LAST_YEAR),
    (_input("buildings"), later("Buildings"), None),
    (_input("roads"), later("Roads"), None),
    (_input("foliage"), later("Tree belts"), None),
    (_input("traffic"), later("Traffic forecast"), None),
    ("road_terms.gpkg", later("Terms of each level"), None),
)
#: Each map's file, title and layers. The project opens on the first.
_MAPS = (
    (
        "map.png",
        later("Road noise in 2042"),
        (
            _input("barriers"),
            "road_noise.gpkg",
            "road_buildings.gpkg",
            _input("roads"),
            _input("foliage"),
        ),
    ),
)


def _road_symbol() -> QgsLineSymbol:
    symbol = QgsLineSymbol.createSimple({"color": "#8a8a8a", "capstyle": "flat", "width": "20"})
    symbol.setOutputUnit(QgsUnitTypes.RenderUnit.RenderMetersInMapUnits)
    line, properties = symbol.symbolLayer(0), QgsSymbolLayer.Property
    line.setDataDefinedProperty(properties.PropertyStrokeWidth, QgsProperty.fromField("width"))
    shade = QgsProperty.fromExpression("if(\"form\" = 'viaduct', '#4d4d4d', '#9a9a9a')")
    line.setDataDefinedProperty(properties.PropertyStrokeColor, shade)
    return symbol


_SYMBOLS = {
    "roads": _road_symbol,
    "barriers": lambda: QgsLineSymbol.createSimple({"color": "#00a6d6", "width": "0.9"}),
    "buildings": lambda: QgsFillSymbol.createSimple(
        {"color": "#d9d9d9", "outline_color": "#555555", "outline_width": "0.1"}
    ),
    "foliage": lambda: QgsFillSymbol.createSimple({"color": "#cfe8c0", "outline_style": "no"}),
}


def build_demo(folder: Path, run: Runner) -> list[Path]:
    """Write the inputs, make the runs, and save the project and its maps. Gives those files."""
    folder.mkdir(parents=True, exist_ok=True)
    for name, features in demo_scene.layers().items():
        add_plain_layer(folder / INPUTS, name, features, demo_scene.CRS, demo_scene.ORIGIN)
    for tool, values in _RUNS:
        run(
            tool,
            {
                key: str(folder / value) if "." in value[1:] and value[0].isalpha() else value
                for key, value in values.items()
            },
        )
    return [folder / PROJECT, *_save_project(folder)]


def _open(folder: Path, source: str, name: str, scenario: str | None) -> QgsMapLayer:
    if source.endswith(".tif"):
        return QgsRasterLayer(str(folder / source), tr(name))
    layer = QgsVectorLayer(str(folder / source), tr(name), "ogr")
    if scenario:
        layer.setSubsetString(f"\"scenario\" = '{scenario}'")
    symbol = _SYMBOLS.get(source.partition("=")[2])
    if symbol:
        layer.setRenderer(QgsSingleSymbolRenderer(symbol()))
    return layer


def _save_project(folder: Path) -> Iterator[Path]:
    project, crs = QgsProject(), QgsCoordinateReferenceSystem(demo_scene.CRS)
    project.setCrs(crs)
    east, north = demo_scene.ORIGIN
    view = QgsRectangle(*(edge + shift for edge, shift in zip(demo_scene.VIEW, (east, north) * 2)))
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(view, crs))
    layers = {source: _open(folder, source, name, scenario) for source, name, scenario in _LAYERS}
    for source, layer in layers.items():
        project.addMapLayer(layer, False)
        node = project.layerTreeRoot().addLayer(layer)
        node.setItemVisibilityChecked(source in _MAPS[0][2])
        node.setExpanded(source in _MAPS[0][2])
    for image, title, sources in _MAPS:
        layout = map_layout(project, tr(title), [layers[source] for source in sources], view, crs)
        project.layoutManager().addLayout(layout)
        export_image(layout, folder / image)
        yield folder / image
    project.write(str(folder / PROJECT))
