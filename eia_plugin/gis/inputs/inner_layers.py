"""Which layer is meant, of a file that has several. QGIS by itself takes the first."""

from __future__ import annotations

from collections.abc import Collection
from pathlib import Path
from typing import Any

from qgis.core import Qgis, QgsProviderRegistry, QgsVectorLayer, QgsWkbTypes

from ...schema.guessing.questions import Question, Sign
from ...schema.log import Log
from ...schema.text import later, tr

INNER_LAYER = Question("layer", later("Which of a file's layers is read"))
#: Their one layer may mix points, lines and areas, or their first be empty.
_MIXED = (".kml", ".kmz", ".osm", ".pbf", ".gpx", ".gml")
#: OpenStreetMap's relations repeat the ways that they are made of.
_RELATIONS = ("multilinestrings", "other_relations")


def meant_layer(
    title: str,
    role: str,
    path: Path,
    first: QgsVectorLayer | None,
    wanted: Collection[Any],
    log: Log,
) -> str:
    """The source of the layer that has features of a ``wanted`` type of geometry, if any is named.

    It is the file itself where there is nothing to choose. One file may serve in several ``role``s.
    """
    is_mixed = path.suffix.lower() in _MIXED
    if first is not None and not is_mixed and first.dataProvider().subLayerCount() < 2:
        return str(path)
    flags = Qgis.SublayerQueryFlag.ResolveGeometryType
    is_osm = path.suffix.lower() in (".osm", ".pbf")
    inner = [
        own
        for own in QgsProviderRegistry.instance()
        .providerMetadata("ogr")
        .querySublayers(str(path), Qgis.SublayerQueryFlags(flags))
        if not (is_osm and own.name() in _RELATIONS)
    ]
    fitting: dict[str, str] = {}
    for own in inner if len(inner) > 1 or is_mixed else ():
        if not wanted or QgsWkbTypes.geometryType(own.wkbType()) in wanted:
            layer = QgsVectorLayer(own.uri(), own.name(), "ogr")
            if layer.isValid() and next(layer.getFeatures(), None) is not None:
                twins = sum(name.partition(" #")[0] == own.name() for name in fitting)
                fitting[f"{own.name()} #{twins + 1}" if twins else own.name()] = own.uri()
    if not fitting or len(inner) == 1:
        return str(next(iter(fitting.values()), path))
    said = tr("These have features of the kind that is needed: {names}.")
    sign = Sign(list(fitting), said.format(names=", ".join(fitting)), is_proof=True)
    subject, usual = f"{path.name} {role}", next(iter(fitting))
    return str(
        fitting[log.guess(INNER_LAYER, subject, [sign], usual, among=[*fitting], layer=title)]
    )
