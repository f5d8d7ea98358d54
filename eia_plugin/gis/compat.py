"""What differs between versions of QGIS and GDAL, and between systems."""

from __future__ import annotations

import sys
from typing import Any

from osgeo import gdal
from qgis.core import (
    Qgis,
    QgsApplication,
    QgsField,
    QgsLabeling,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsMapLayer,
    QgsPalLayerSettings,
    QgsTextFormat,
)
from qgis.PyQt import QtCore, QtGui

if Qgis.QGIS_VERSION_INT >= 33800:
    _META = QtCore.QMetaType.Type
    _TYPES = {float: _META.Double, int: _META.LongLong, str: _META.QString}
else:
    _VARIANT = QtCore.QVariant.Type
    _TYPES = {float: _VARIANT.Double, int: _VARIANT.LongLong, str: _VARIANT.String}


def new_field(name: str, kind: type) -> QgsField:
    """A field of floats, ints or strings."""
    return QgsField(name, _TYPES[kind])


def plain(value: Any) -> Any:
    """An attribute as a Python value; an empty one is None."""
    if isinstance(value, QtCore.QVariant):
        return None if value.isNull() else value.value()
    return value


def filtered(source: str, condition: str) -> str:
    """A layer's source with a filter. In 3.22, setting one on an open GeoPackage breaks its layers."""
    return f"{source}|subset={condition}" if condition else source


def save_default_style(layer: QgsMapLayer) -> None:
    """Into the layer's GeoPackage."""
    save = getattr(layer, "saveStyleToDatabaseV2", layer.saveStyleToDatabase)
    save("eia", "", True, "")


def font_families() -> list[str]:
    database = QtGui.QFontDatabase if QtCore.QT_VERSION >= 0x060000 else QtGui.QFontDatabase()
    return list(database.families())


def set_label_font(label: QgsLayoutItemLabel, style: QgsTextFormat) -> None:
    if Qgis.QGIS_VERSION_INT >= 32400:
        label.setTextFormat(style)
    else:
        label.setFont(style.toQFont())


def set_legend_font(legend: QgsLayoutItemLegend, part: Any, style: QgsTextFormat) -> None:
    if Qgis.QGIS_VERSION_INT >= 33000:
        legend.rstyle(part).setTextFormat(style)
    else:
        legend.setStyleFont(part, style.toQFont())


def label_on_line(settings: QgsPalLayerSettings) -> None:
    along = settings.lineSettings()
    if Qgis.QGIS_VERSION_INT >= 33200:
        settings.placement = Qgis.LabelPlacement.Line
        along.setPlacementFlags(Qgis.LabelLinePlacementFlag.OnLine)
    else:
        settings.placement = QgsPalLayerSettings.Placement.Line
        along.setPlacementFlags(QgsLabeling.LinePlacementFlag.OnLine)
    settings.setLineSettings(along)


def vectors_in_memory() -> Any:
    driver = "MEM" if int(gdal.VersionInfo()) >= 3110000 else "Memory"
    return gdal.GetDriverByName(driver).Create("", 0, 0, 0, gdal.GDT_Unknown)


def command_name() -> str:
    """What starts ``qgis_process`` from a shell. On Windows it is named for QGIS's own folder."""
    if sys.platform != "win32":
        return "qgis_process"
    folder = QgsApplication.prefixPath().replace("\\", "/").rstrip("/.").rpartition("/")[2]
    return f"qgis_process-{folder if folder.startswith('qgis') else 'qgis'}"
