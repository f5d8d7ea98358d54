"""The demo project: writing its inputs and its assessment, running that, and saving its maps."""

from __future__ import annotations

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
    QgsRectangle,
    QgsReferencedRectangle,
    QgsSingleSymbolRenderer,
    QgsSymbolLayer,
    QgsUnitTypes,
    QgsVectorLayer,
)

from ..assessment.file import Assessment, Part, as_text
from ..demo import handover, scene, tables
from ..demo.assessment import (
    ASSESSMENT,
    INPUTS,
    LAYERS,
    MAPS,
    NAME,
    PARTS,
    PROJECT,
    REPLACED,
    RESULTS,
    VALUES,
)
from ..schema.log import InputError
from ..schema.text import tr
from .compat import filtered
from .maps.layouts import export_image, map_layout
from .outputs.destinations import in_use
from .outputs.geopackage import add_plain_layer
from .session import Runner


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
    """Write the inputs and the assessment, run it, and save the project and its maps. Gives those files.

    With no runner, the project holds only the inputs.
    """
    _write_inputs(folder)
    if run is None:
        inputs = [entry for entry in LAYERS if entry[0].startswith(INPUTS)]
        project, _ = _project(folder, inputs, [source for source, _, _ in inputs])
        _write(project, folder)
        return [folder / PROJECT]
    run("assess", {"INPUT": [str(folder / ASSESSMENT)]})
    reports = (folder / RESULTS / f"report.{kind}" for kind in ("html", "docx", "xlsx"))
    return [folder / PROJECT, *_save_with_maps(folder), *reports]


def _write_inputs(folder: Path) -> None:
    handed = folder / handover.FOLDER
    handed.mkdir(parents=True, exist_ok=True)
    (folder / handover.DRAWING).write_bytes(handover.drawing())
    for name, rows in handover.tables().items():
        features = [(None, row) for row in rows]
        add_plain_layer(handed / f"{name}.xlsx", name, features, scene.CRS, scene.ORIGIN)
    layers = scene.layers() | tables.layers() | {"targets": handover.targets()}
    for name, own in layers.items():
        add_plain_layer(folder / INPUTS, name, own, scene.CRS, scene.ORIGIN)
    # What the analyst adds to the hand-over after the site visit.
    for name in ("targets", "monitoring_sites", "monitoring_log"):
        add_plain_layer(handed / "现场调查.gpkg", name, layers[name], scene.CRS, scene.ORIGIN)
    assessment = Assessment(NAME, VALUES, [Part(*part) for part in PARTS])
    (folder / ASSESSMENT).write_text(as_text(assessment), "utf-8")


def build_new_demo(folder: Path, run: Runner | None) -> Path:
    """In a new or empty folder, which is removed if that fails. Gives the project's file."""
    if folder.is_file() or any(folder.glob("*")):
        raise in_use(folder)
    try:
        return build_demo(folder, run)[0]
    except BaseException:
        shutil.rmtree(folder, ignore_errors=True)
        raise


def _open(folder: Path, source: str, name: str, condition: str) -> QgsMapLayer:
    layer = QgsVectorLayer(filtered(str(folder / source), condition), tr(name), "ogr")
    symbol = _SYMBOLS.get(source.partition("=")[2])
    if symbol and (source.startswith(INPUTS) or source in REPLACED.values()):
        layer.setRenderer(QgsSingleSymbolRenderer(symbol()))
    return layer


def _project(
    folder: Path, entries: Sequence[tuple[str, str, str]], visible: Sequence[str]
) -> tuple[QgsProject, dict[str, QgsMapLayer]]:
    project, crs = QgsProject(), QgsCoordinateReferenceSystem(scene.CRS)
    project.setCrs(crs)
    east, north = scene.ORIGIN
    view = QgsRectangle(*(edge + shift for edge, shift in zip(scene.VIEW, (east, north) * 2)))
    project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(view, crs))
    layers = {source: _open(folder, source, name, shown) for source, name, shown in entries}
    for source, layer in layers.items():
        project.addMapLayer(layer, False)
        node = project.layerTreeRoot().addLayer(layer)
        node.setItemVisibilityChecked(source in visible)
        node.setExpanded(source in visible)
    return project, layers


def _save_with_maps(folder: Path) -> Iterator[Path]:
    entries = [(REPLACED.get(source, source), name, shown) for source, name, shown in LAYERS]
    project, layers = _project(folder, entries, MAPS[0][2])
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
