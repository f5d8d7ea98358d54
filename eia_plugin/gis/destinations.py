"""Where outputs go: keeping them off the inputs, and styling them."""

from __future__ import annotations

import re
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
    QgsProcessingOutputLayerDefinition,
    QgsRasterLayer,
    QgsVectorLayer,
)
from qgis.PyQt import sip
from qgis.PyQt.QtXml import QDomDocument

from ..schema.log import InputError
from ..schema.text import tr
from .compat import save_default_style

Dress = Callable[[QgsMapLayer], None]
_SHAPEFILE = (".shp", ".shx", ".dbf", ".prj", ".cpg", ".qpj", ".qix", ".sbn", ".sbx", ".qml")
_ENDINGS = (".aux.xml", ".ovr", "-wal", "-shm", "-journal")
#: A style of the same name as one of these is some layer's.
_UNSTYLED = (".png", ".html", ".docx", ".qgz", ".dxf")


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
        if not path or re.match(r"[a-z]{3,}:|TEMPORARY_OUTPUT", path):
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

    @property
    def uri(self) -> str:
        return str(self.path) + (f"|layername={self.layer}" if self.layer else "")

    @property
    def sink(self) -> str:
        """As Processing takes it for an output."""
        if self.layer is None:
            return str(self.path)
        uri = QgsDataSourceUri()
        uri.setDatabase(str(self.path))
        uri.setDataSource("", self.layer, "geom")
        return f"ogr:{uri.uri()}"

    def files(self) -> list[Path]:
        """Those of it that exist: the file, and what GDAL, SQLite and QGIS keep beside it."""
        suffix = self.path.suffix.lower()
        beside = [self.path.with_name(self.path.name + end) for end in _ENDINGS]
        if suffix in (".shp", ".dbf"):
            beside += map(self.path.with_suffix, _SHAPEFILE)
        elif self.style and suffix not in _UNSTYLED:
            beside.append(self.style)
        return [path for path in dict.fromkeys([self.path, *beside]) if path.is_file()]

    def remove(self) -> None:
        if self.layer is not None and self.path.is_file():
            gdal.OpenEx(str(self.path), gdal.OF_VECTOR | gdal.OF_UPDATE).DeleteLayer(self.layer)
            return
        for path in self.files():
            path.unlink()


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


def copy_style(source: Place, target: Place) -> None:
    """Between two layers of GeoPackages."""
    style = QDomDocument()
    QgsVectorLayer(source.uri, "", "ogr").exportNamedStyle(style)
    layer = QgsVectorLayer(target.uri, "", "ogr", QgsVectorLayer.LayerOptions(False))
    layer.importNamedStyle(style)
    save_default_style(layer)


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


def destination_of(value: object) -> Place | None:
    """The file that an output parameter's value names."""
    if isinstance(value, QgsProcessingOutputLayerDefinition):
        value = value.sink.staticValue()
    return Place.of(value) if isinstance(value, str) else None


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
