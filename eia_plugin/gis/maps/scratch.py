"""Scratch layers from plain features."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import shapely
from qgis.core import QgsCoordinateReferenceSystem, QgsFeature, QgsVectorLayer

from ..compat import new_field
from ..outputs.writer import geometry_of


def scratch_layer(
    name: str,
    kind: str,
    features: Sequence[tuple[Any, Mapping[str, Any]]],
    crs: QgsCoordinateReferenceSystem,
) -> QgsVectorLayer:
    """``kind`` is such as ``MultiPolygon``. Each feature is a shapely geometry and its values."""
    layer = QgsVectorLayer(kind, name, "memory")
    layer.setCrs(crs)
    columns = {key: type(value) for _, values in features for key, value in values.items()}
    layer.dataProvider().addAttributes([new_field(key, own) for key, own in columns.items()])
    layer.updateFields()
    made = []
    for shape, values in features:
        feature, geometry = QgsFeature(layer.fields()), geometry_of(shapely.force_2d(shape).wkb)
        if kind.startswith("Multi"):
            geometry.convertToMultiType()
        feature.setAttributes([values.get(key) for key in columns])
        feature.setGeometry(geometry)
        made.append(feature)
    layer.dataProvider().addFeatures(made)
    return layer
