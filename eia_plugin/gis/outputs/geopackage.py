"""Writing plain features as layers of one GeoPackage or workbook."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFeature,
    QgsFields,
    QgsGeometry,
    QgsVectorFileWriter,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...schema.log import InputError
from ..compat import new_field
from .destinations import close_sink
from .places import Place
from .read_back import not_whole


def add_layer(
    path: Path,
    name: str,
    columns: Mapping[str, type],
    wkb_type: Any,
    crs: QgsCoordinateReferenceSystem,
    features: Sequence[tuple[QgsGeometry, Mapping[str, Any]]] = (),
) -> QgsVectorLayer:
    fields = QgsFields()
    for column, kind in columns.items():
        fields.append(new_field(column, kind))
    options, actions = (
        QgsVectorFileWriter.SaveVectorOptions(),
        QgsVectorFileWriter.ActionOnExistingFile,
    )
    options.driverName, options.layerName = (
        QgsVectorFileWriter.driverForExtension(path.suffix),
        name,
    )
    options.actionOnExistingFile = (
        actions.CreateOrOverwriteLayer if path.exists() else actions.CreateOrOverwriteFile
    )
    writer = QgsVectorFileWriter.create(
        str(path), fields, wkb_type, crs, QgsCoordinateTransformContext(), options
    )
    written = not writer.hasError()
    for geometry, values in features:
        feature = QgsFeature(fields)
        feature.setAttributes([values.get(column) for column in columns])
        feature.setGeometry(geometry)
        written = written and writer.addFeature(feature)
    problem = writer.errorMessage()
    close_sink(writer)
    if not written:
        raise InputError(f"{path}: {problem}")
    layer = QgsVectorLayer(f"{path}|layername={name}", name, "ogr")
    if Place(path).is_geopackage and not (
        layer.isValid() and sum(1 for _ in layer.getFeatures()) == len(features)
    ):
        raise not_whole(path)
    return layer


def add_plain_layer(
    path: Path,
    name: str,
    features: Sequence[tuple[Any, Mapping[str, Any]]],
    crs: str,
    origin: tuple[float, float],
) -> QgsVectorLayer:
    """From shapely geometries round (0, 0), which are moved to the origin, and their attributes."""
    columns = {key: type(value) for _, values in features for key, value in values.items()}
    geometries = [
        QgsGeometry() if shape is None else QgsGeometry.fromWkt(shape.wkt) for shape, _ in features
    ]
    for geometry in geometries:
        geometry.translate(*origin)
    kind = QgsWkbTypes.Type.NoGeometry if geometries[0].isNull() else geometries[0].wkbType()
    rows = [(geometry, values) for geometry, (_, values) in zip(geometries, features)]
    return add_layer(path, name, columns, kind, QgsCoordinateReferenceSystem(crs), rows)
