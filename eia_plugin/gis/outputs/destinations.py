"""Styling outputs where they are written, and loading them when the run is done."""

from __future__ import annotations

from collections.abc import Callable
from pathlib import Path

from qgis.core import (
    QgsFeatureSink,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProcessingFeedback,
    QgsProcessingLayerPostProcessorInterface,
    QgsProcessingOutputLayerDefinition,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt import sip

from ...schema.log import InputError
from ...schema.text import tr
from ..compat import save_default_style
from .places import Place

Dress = Callable[[QgsMapLayer], None]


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


def dress_on_loading(destination: str, dress: Dress, context: QgsProcessingContext) -> None:
    if context.willLoadLayerOnCompletion(destination):
        context.layerToLoadOnCompletionDetails(destination).setPostProcessor(_PostProcessor(dress))


def dress_raster(destination: str, dress: Dress, context: QgsProcessingContext) -> None:
    dress_on_loading(destination, dress, context)
    layer, style = (
        QgsRasterLayer(destination, "", "gdal", QgsRasterLayer.LayerOptions(False)),
        Place(Path(destination)).style,
    )
    if style:
        dress(layer)
        layer.saveNamedStyle(str(style))


def dress_output(destination: str, dress: Dress, context: QgsProcessingContext) -> None:
    """Style an output wherever it will be opened from: now, later in a model, or from its file."""
    dress_on_loading(destination, dress, context)
    held, place = context.temporaryLayerStore().mapLayer(destination), Place.of(destination)
    if held is not None:
        dress(held)
    elif place is not None:
        layer = QgsVectorLayer(
            place.uri, place.path.stem, "ogr", QgsVectorLayer.LayerOptions(False)
        )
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


def redirected(value: object, place: Place) -> QgsProcessingOutputLayerDefinition:
    """An output's value with another destination, which is not to be loaded."""
    other = QgsProcessingOutputLayerDefinition(place.sink)
    options = value.createOptions if isinstance(value, QgsProcessingOutputLayerDefinition) else {}
    other.createOptions = (
        {**options, "fileEncoding": "UTF-8"} if place.path.suffix.lower() == ".csv" else options
    )
    return other


def load_as_asked(
    value: object, place: Place, output: str, label: str, context: QgsProcessingContext
) -> None:
    """What Processing does for a value that names a project, had it written there itself."""
    if isinstance(value, QgsProcessingOutputLayerDefinition) and value.destinationProject:
        details = QgsProcessingContext.LayerDetails(
            value.destinationName or label, value.destinationProject, output
        )
        context.addLayerToLoadOnCompletion(place.uri, details)
