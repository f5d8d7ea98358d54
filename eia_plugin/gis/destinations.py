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
    QgsRasterLayer,
    QgsVectorFileWriter,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ..schema.log import InputError
from ..schema.text import tr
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
        if not path or path.startswith(("memory:", "postgis:", "postgres:", "TEMPORARY_OUTPUT")):
            return None
        # QGIS makes a GeoPackage of a name with no extension.
        return cls(Path(path if Path(path).suffix else f"{path}.gpkg").resolve(), layer or None)

    def overwrites(self, other: Place) -> bool:
        if {self.path.suffix.lower(), other.path.suffix.lower()} <= {".shp", ".dbf"}:
            return self.path.with_suffix("") == other.path.with_suffix("")
        if self.path != other.path:
            return False
        # A GeoPackage's layer names have no letter case.
        return (
            self.layer is None or other.layer is None or self.layer.lower() == other.layer.lower()
        )

    @property
    def style(self) -> Path | None:
        """Its style file, unless it needs none, or that name belongs to a shapefile beside it."""
        suffix = self.path.suffix.lower()
        taken = suffix != ".shp" and self.path.with_suffix(".shp").exists()
        return None if taken or suffix == ".gpkg" else self.path.with_suffix(".qml")

    def remove(self) -> None:
        # A table that is saved as a shapefile has no .shp.
        if self.path.suffix.lower() in (".shp", ".dbf"):
            QgsVectorFileWriter.deleteShapeFile(str(self.path.with_suffix(".shp")))
            self.path.with_suffix(".qml").unlink(missing_ok=True)
        if not self.path.is_file():
            return
        if self.layer is not None:
            gdal.OpenEx(str(self.path), gdal.OF_VECTOR | gdal.OF_UPDATE).DeleteLayer(self.layer)
            return
        self.path.unlink(missing_ok=True)
        # GDAL keeps a raster's statistics beside it.
        self.path.with_name(f"{self.path.name}.aux.xml").unlink(missing_ok=True)
        if self.style:
            self.style.unlink(missing_ok=True)


def close_sink(sink: QgsFeatureSink) -> None:
    """Finish the file now, rather than when the last reference to the sink goes."""
    sip.delete(sink)


class _PostProcessor(QgsProcessingLayerPostProcessorInterface):
    #: QGIS does not keep the Python object alive, so each waits here until it has run.
    waiting: set[_PostProcessor] = set()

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


def _dress_on_loading(destination: str, dress: Dress, context: QgsProcessingContext) -> None:
    if context.willLoadLayerOnCompletion(destination):
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_PostProcessor(dress))


def dress_raster(destination: str, dress: Dress, context: QgsProcessingContext) -> None:
    _dress_on_loading(destination, dress, context)
    layer, style = (
        QgsRasterLayer(destination, "", "gdal", QgsRasterLayer.LayerOptions(False)),
        Place(Path(destination)).style,
    )
    if style:
        dress(layer)
        layer.saveNamedStyle(str(style))


def dress_output(destination: str, dress: Dress, context: QgsProcessingContext) -> None:
    """Style an output wherever it will be opened from: now, later in a model, or from its file."""
    _dress_on_loading(destination, dress, context)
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
            elif place.style:
                layer.saveNamedStyle(str(place.style))


def load_when_done(source: str, name: str, context: QgsProcessingContext) -> None:
    """Add a layer of a file to the project, in the style that is saved with it."""
    details = QgsProcessingContext.LayerDetails(name, context.project(), name)
    details.forceName = True
    details.setPostProcessor(_PostProcessor(lambda layer: layer.loadDefaultStyle()))
    context.addLayerToLoadOnCompletion(source, details)


def in_use(path: Path) -> InputError:
    """The refusal to replace an output that users go on to edit."""
    text = tr("{path} exists, and may hold your work. Choose a new name.")
    return InputError(text.format(path=path))
