"""The record of its run that a result layer carries, in its style."""

from __future__ import annotations

import json
from typing import Any

from qgis.core import QgsMapLayer

_PROPERTY = "eia/run"


def store_provenance(layer: QgsMapLayer, record: dict[str, Any]) -> None:
    layer.setCustomProperty(_PROPERTY, json.dumps(record, ensure_ascii=False))


def provenance_of(layer: QgsMapLayer | None) -> dict[str, Any]:
    """Empty for a layer that has none. Processing opens files without their styles."""
    if layer is None:
        return {}
    if not layer.customProperty(_PROPERTY) and layer.providerType() in ("ogr", "gdal"):
        layer = type(layer)(layer.source(), layer.name(), layer.providerType())
    try:
        record = json.loads(layer.customProperty(_PROPERTY) or "{}")
    except ValueError:
        return {}
    return record if isinstance(record, dict) else {}
