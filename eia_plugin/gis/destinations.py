"""Where outputs go: keeping them off the inputs, styling them, and removing unfinished ones."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path

from osgeo import gdal
from qgis.core import (
    QgsDataSourceUri,
    QgsFeatureSink,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from .compat import save_default_style

Dress = Callable[[QgsMapLayer], None]


@dataclass(frozen=True)
class Place:
    """A file, or one layer in a file."""

    path: Path
    layer: str | None = None

    @classmethod
    def of(cls, destination: str) -> Place | None:
        """None for a destination that is no file."""
        if destination.startswith("ogr:"):
            uri = QgsDataSourceUri(destination[4:])
            return cls(Path(uri.database() or destination[4:]).resolve(), uri.table() or None)
        path, _, layer = destination.partition("|layername=")
        is_file = Path(path).suffix and not path.startswith(("memory:", "postgis:", "postgres:"))
        return cls(Path(path).resolve(), layer or None) if is_file else None

    def overwrites(self, other: Place) -> bool:
        return self.path == other.path and (
            None in (self.layer, other.layer) or self.layer == other.layer
        )

    def remove(self) -> None:
        if not self.path.is_file():
            return
        if self.layer is not None:
            gdal.OpenEx(str(self.path), gdal.OF_VECTOR | gdal.OF_UPDATE).DeleteLayer(self.layer)
            return
        if self.path.suffix.lower() == ".shp":
            QgsVectorFileWriter.deleteShapeFile(str(self.path))
        self.path.unlink(missing_ok=True)
        self.path.with_suffix(".qml").unlink(missing_ok=True)


def close_sink(sink: QgsFeatureSink) -> None:
    """Finish the file now, rather than when the last reference to the sink goes."""
    sip.delete(sink)


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    #: QGIS does not keep the Python object alive, so each waits here until it has run.
    waiting: set[_PostProcessor] = set()  # noqa: RUF012

    def __init__(self, dress: Dress) -> None:
        super().__init__()
        self._dress = dress
        self.waiting.add(self)

    def postProcessLayer(
        self, layer: QgsMapLayer, _context: QgsProcessingContext, _feedback: QgsProcessingFeedback
    ) -> None:
        self._dress(layer)
        layer.triggerRepaint()
        self.waiting.discard(self)


def dress_output(destination: str, dress: Dress, context: QgsProcessingContext) -> None:
    """Style an output wherever it will be opened from: now, later in a model, or from its file."""
    if context.willLoadLayerOnCompletion(destination):
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_PostProcessor(dress))
    held, place = context.temporaryLayerStore().mapLayer(destination), Place.of(destination)
    if held is not None:
        dress(held)
    elif place is not None:
        uri = str(place.path) + (f"|layername={place.layer}" if place.layer else "")
        layer = QgsVectorLayer(uri, place.path.stem, "ogr", QgsVectorLayer.LayerOptions(False))
        if layer.isValid():
            dress(layer)
            if place.path.suffix.lower() == ".gpkg":
                save_default_style(layer)
            else:
                layer.saveNamedStyle(str(place.path.with_suffix(".qml")))
