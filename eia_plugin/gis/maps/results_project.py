"""The QGIS project over an assessment's results: its layers in groups, each in its own style."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from qgis.core import (
    QgsMapLayer,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ...schema.legends import level_bands
from ...schema.log import InputError
from ...schema.text import later, tr
from ..compat import filtered
from ..outputs.styles import style_raster

#: From the top down: each group with its layers. Those with a star are shown at first.
_GROUPS = {
    later(
        "Measures"
    ): "*walls *track_measures measures silencers noise_after noise_after_by_year vibration_after",
    later("Alignment"): "*roads *tracks traffic trains",
    later(
        "Noise"
    ): "*boundary noise *buildings contours noise_by_source buildings_by_source compliance sections "
    "construction_levels construction_distances terms noise_map.tif",
    later("Vibration"): "*vibration control_distance",
    later("Monitoring"): "*monitoring monitoring_hours vibration_monitoring",
    later("Air and water"): "air air_distances wastewater water_loads water_index water_sites",
}
_OTHER = later("Other")


@dataclass(frozen=True)
class Shown:
    """Some rows of a gathered layer, or a raster, as one layer of the project."""

    #: What the assessment calls it, and its name in the GeoPackage or that of its own file.
    name: str
    stored_as: str
    title: str
    #: The fields that mark its rows, with their values.
    marks: dict[str, str]
    #: The result's own file, which has its style.
    styled_like: Path
    may_be_visible: bool = True


def write_project(path: Path, store: Path, title: str, shown: Sequence[Shown]) -> None:
    """The layers' files lie beside the project, which names them by relative paths."""
    project, view = QgsProject(), QgsRectangle()
    project.setTitle(title)
    order = {
        name.lstrip("*"): (group, name[0] == "*")
        for group, names in _GROUPS.items()
        for name in names.split()
    }
    for own in sorted(shown, key=lambda own: [*order, own.name].index(own.name)):
        layer, (group, is_visible) = _opened(store, own), order.get(own.name, (_OTHER, False))
        root = project.layerTreeRoot()
        project.addMapLayer(layer, False)
        node = (root.findGroup(tr(group)) or root.addGroup(tr(group))).addLayer(layer)
        is_visible = is_visible and own.may_be_visible and layer.isSpatial()
        node.setItemVisibilityChecked(is_visible)
        node.setExpanded(is_visible)
        if is_visible and not project.crs().isValid():
            project.setCrs(layer.crs())
        if is_visible and layer.crs() == project.crs() and not layer.extent().isEmpty():
            view = QgsRectangle(layer.extent()) if view.isEmpty() else view
            view.combineExtentWith(layer.extent())
    if not view.isEmpty():
        view.scale(1.05)
        project.viewSettings().setDefaultViewExtent(QgsReferencedRectangle(view, project.crs()))
    project.writeEntryBool("Paths", "/Absolute", False)
    is_written, problem = project.write(str(path)), project.error()
    project.clear()
    if not is_written:
        raise InputError(f"{path.name}: {problem}")


def _opened(store: Path, shown: Shown) -> QgsMapLayer:
    if shown.stored_as.endswith(".tif"):
        raster = QgsRasterLayer(str(store.with_name(shown.stored_as)), shown.title)
        style_raster(raster, level_bands())
        return raster
    # This is SQLite's SQL, in which only a quote needs escaping.
    quoted = {name: value.replace("'", "''") for name, value in shown.marks.items()}
    condition = " AND ".join(f"\"{name}\" = '{value}'" for name, value in quoted.items())
    layer = QgsVectorLayer(
        filtered(f"{store}|layername={shown.stored_as}", condition), shown.title, "ogr"
    )
    if shown.marks:
        style = QDomDocument()
        QgsVectorLayer(str(shown.styled_like), "", "ogr").exportNamedStyle(style)
        layer.importNamedStyle(style)
    return layer
