"""What differs between QGIS versions."""

from __future__ import annotations

from typing import Any

from qgis.core import Qgis, QgsField, QgsMapLayer
from qgis.PyQt import QtCore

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


def save_default_style(layer: QgsMapLayer) -> None:
    """Into the layer's GeoPackage."""
    save = getattr(layer, "saveStyleToDatabaseV2", layer.saveStyleToDatabase)
    save("eia", "", True, "")
