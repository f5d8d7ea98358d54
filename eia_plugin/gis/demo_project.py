"""The demo project: writing its layers, making its runs and saving its maps."""

from __future__ import annotations

import re
import shutil
from collections.abc import Iterator, Sequence
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFillSymbol,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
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

from ..demo import handover, scene, tables
from ..demo.plan import DRAWN, INPUTS, LAYERS, MAPS, PROJECT, REPORTS, RUNS, given
from ..schema.log import InputError
from ..schema.text import tr
from .maps.layouts import export_image, map_layout
from .outputs.destinations import in_use
from .outputs.geopackage import add_plain_layer
from .session import Runner

_FILE = re.compile(r"(\w+/)?\w+\.[a-z]{3,4}(\|.*)?")


def _road_symbol() -> QgsLineSymbol:
    symbol = QgsLineSymbol.createSimple({"color": "#8a8a8a", "capstyle": "flat", "width": "20"})
    symbol.setOutputUnit(QgsUnitTypes.RenderUnit.RenderMetersInMapUnits)
    line, properties = symbol.symbolLayer(0), QgsSymbolLayer.Property
    line.setDataDefinedProperty(properties.PropertyStrokeWidth, QgsProperty.fromField("width"))
    shade = QgsProperty.fromExpression("if(\"form\" = 'viaduct', '#4d4d4d', '#9a9a9a')")
    line.setDataDefinedProperty(properties.PropertyStrokeColor, shade)
    return symbol


def _track_symbol() -> QgsLineSymbol:
    symbol = QgsLineSymbol.createSimple({"color": "#1b2a49", "width": "0.3"})
    dashes = QgsProperty.fromExpression("if(\"form\" = 'tunnel', 'dash', 'solid')")
    symbol.symbolLayer(0).setDataDefinedProperty(
        QgsSymbolLayer.Property.PropertyStrokeStyle, dashes
    )
    return symbol


def _outline_symbol() -> QgsFillSymbol:
    return QgsFillSymbol.createSimple({"style": "no", "outline_color": "#7a4a12"})


_SYMBOLS = {
    "roads": _road_symbol,
    "tracks": _track_symbol,
    "section_line": lambda: QgsLineSymbol.createSimple(
        {"color": "black", "line_style": "dash dot"}
    ),
    "depot": lambda: QgsMarkerSymbol.createSimple(
        {"name": "square", "color": "#24476b", "size": "1.8"}
    ),
    "machines": lambda: QgsMarkerSymbol.createSimple(
        {"name": "triangle", "color": "#7a4a12", "size": "2.4"}
    ),
    "barriers": lambda: QgsLineSymbol.createSimple({"color": "#00a6d6", "width": "0.9"}),
    "buildings": lambda: QgsFillSymbol.createSimple(
        {"color": "#d9d9d9", "outline_color": "#555555", "outline_width": "0.1"}
    ),
    "depot_site": _outline_symbol,
    "hoarding": _outline_symbol,
    "targets": _outline_symbol,
    "foliage": lambda: QgsFillSymbol.createSimple({"color": "#cfe8c0", "outline_style": "no"}),
}


def build_demo(folder: Path, run: Runner | None) -> list[Path]:
    """Write the inputs, make the runs, and save the project and its maps. Gives those files.

    With no runner, the project holds only the inputs.
    """
    folder.mkdir(parents=True, exist_ok=True)
    (folder / handover.FOLDER).mkdir(exist_ok=True)
    (folder / handover.DRAWING).write_bytes(handover.drawing())
    for name, rows in handover.tables().items():
        path = folder / handover.FOLDER / f"{name}.xlsx"
        add_plain_layer(path, name, [(None, row) for row in rows], scene.CRS, scene.ORIGIN)
    for name, features in (
        scene.layers() | tables.layers() | {"targets": handover.targets()}
    ).items():
        add_plain_layer(folder / INPUTS, name, features, scene.CRS, scene.ORIGIN)
    if run is None:
        inputs = [
            (given(Path(s).stem) if s in DRAWN else s, name, year) for s, name, year in LAYERS
        ]
        inputs = [entry for entry in inputs if entry[0].startswith(INPUTS)]
        project, _ = _project(folder, inputs, [source for source, _, _ in inputs])
        _write(project, folder)
        return [folder / PROJECT]
    for tool, values in RUNS:
        run(tool, {name: _located(folder, value) for name, value in values.items()})
    return [
        folder / PROJECT,
        *_save_with_maps(folder),
        *(folder / name for name in REPORTS.values()),
    ]


def build_new_demo(folder: Path, run: Runner | None) -> Path:
    """In a new or empty folder, which is removed if that fails. Gives the project's file."""
    if folder.is_file() or any(folder.glob("*")):
        raise in_use(folder)
    try:
        return build_demo(folder, run)[0]
    except BaseException:
        shutil.rmtree(folder, ignore_errors=True)
        raise


def _located(folder: Path, value: str) -> list[str]:
    names = value.split()
    return [str(folder / name) for name in names] if all(map(_FILE.fullmatch, names)) else [value]


def _open(folder: Path, source: str, name: str, scenario: str | None) -> QgsMapLayer:
    if source.endswith(".tif"):
        return QgsRasterLayer(str(folder / source), tr(name))
    layer = QgsVectorLayer(str(folder / source), tr(name), "ogr")
    if scenario:
        layer.setSubsetString(f"\"scenario\" = '{scenario}'")
    symbol = _SYMBOLS.get(source.partition("=")[2] or Path(source).stem)
    if symbol:
        layer.setRenderer(QgsSingleSymbolRenderer(symbol()))
    return layer


def _project(
    folder: Path, entries: Sequence[tuple[str, str, str | None]], visible: Sequence[str]
) -> tuple[QgsProject, dict[str, QgsMapLayer]]:
    project, crs = QgsProject(), QgsCoordinateReferenceSystem(scene.CRS)
    project.setCrs(crs)
    east, north = scene.ORIGIN
    view = QgsRectangle(*(edge + shift for edge, shift in zip(scene.VIEW, (east, north) * 2)))
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(view, crs))
    layers = {source: _open(folder, source, name, scenario) for source, name, scenario in entries}
    for source, layer in layers.items():
        project.addMapLayer(layer, False)
        node = project.layerTreeRoot().addLayer(layer)
        node.setItemVisibilityChecked(source in visible)
        node.setExpanded(source in visible)
    return project, layers


def _save_with_maps(folder: Path) -> Iterator[Path]:
    project, layers = _project(folder, LAYERS, MAPS[0][2])
    view, crs = QgsRectangle(project.viewSettings().defaultViewExtent()), project.crs()
    for image, title, sources in MAPS:
        layout = map_layout(project, tr(title), [layers[source] for source in sources], view, crs)
        project.layoutManager().addLayout(layout)
        export_image(layout, folder / image)
        yield folder / image
    _write(project, folder)


def _write(project: QgsProject, folder: Path) -> None:
    if not project.write(str(folder / PROJECT)):
        raise InputError(f"{folder / PROJECT}: {project.error()}")
