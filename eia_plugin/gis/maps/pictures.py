"""Pictures of layouts, which are drawn again only if what is in sight has changed."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import partial

import shapely
from qgis.core import (
    QgsCoordinateTransform,
    QgsCsException,
    QgsFeatureRequest,
    QgsLayoutItemLabel,
    QgsMapLayer,
    QgsPrintLayout,
    QgsRasterLayer,
    QgsReadWriteContext,
    QgsRectangle,
    QgsRenderContext,
    QgsVectorLayer,
)
from qgis.PyQt.QtXml import QDomDocument

from ...assessment.cache import checksum
from ...schema.memory import NoDigestError, digest, remembered_bytes
from ...schema.text import language
from ..compat import plain
from ..inputs.reader import file_of
from .layouts import png_of

#: Symbols and labels reach into a map from no further than this many times its size.
_IN_SIGHT = 1.3
#: The rasters that are one file.
_WHOLE_FILES = (".tif", ".tiff", ".png", ".jpg", ".jpeg")
#: A style that reads files, other features or the clock can look different with no change of its own.
_LOOKS_ELSEWHERE = re.compile(
    r"aggregate|get_feature|overlay_|raster_value|\b(now|rand|randf|sum|mean|m..imum)\s*\(|"
    r"\.(svg|png|jpe?g)\b"
)
#: The renderers that draw nothing where there is no feature.
_PLAIN = ("singleSymbol", "RuleRenderer")
_UUID = re.compile(r"[0-9a-f]{8}([-_][0-9a-f]{4}){3}[-_][0-9a-f]{12}")
#: An attribute in the XML that another's value holds, and one that is in no other.
_ATTRIBUTES = r" [\w:.-]+=&quot;(?:(?!&quot;)[^\"])*&quot;", r' [\w:.-]+="[^"]*"'


class Pictures:
    """For one report, during which no layer that it has seen may change."""

    def __init__(self) -> None:
        self._styles: dict[str, bytes] = {}
        self._contents: dict[tuple[str, str], bytes] = {}

    def png(
        self,
        layout: QgsPrintLayout,
        dpi: int = 200,
        about: object = None,
        contours: Sequence[QgsMapLayer] = (),
    ) -> bytes:
        """``about`` is all that the picture depends on besides its map's layers and its labels.

        Of the layers of ``contours``, only the parts that are in sight count. Their style does not:
        it has a rule for each level that occurs anywhere, and is otherwise always the same.
        """

        def depends_on() -> object:
            frame = layout.referenceMap()
            texts = [item.text() for item in layout.items() if isinstance(item, QgsLayoutItemLabel)]
            view = QgsRectangle(frame.extent())
            place = frame.crs().toWkt(), view.toString(3), frame.mapRotation()
            size, layers = (frame.rect().width(), frame.rect().height()), []
            view.scale(_IN_SIGHT)
            for layer in frame.layers():
                back = QgsCoordinateTransform(frame.crs(), layer.crs(), layout.project())
                try:
                    box = back.transformBoundingBox(view)
                except QgsCsException:
                    raise NoDigestError(layer.name()) from None
                layers += self._look(layer, box, layer in contours)
            return "map", language(), dpi, about, sorted(texts), place, size, layers

        return remembered_bytes(depends_on, partial(png_of, layout, dpi))

    def _look(self, layer: QgsMapLayer, box: QgsRectangle, trimmed: bool) -> list[object]:
        """All of a layer that can show in a box. One with nothing there is not in the legend either."""
        if layer.id() not in self._styles:
            self._styles[layer.id()] = digest("" if trimmed else _style(layer))
        is_vector = isinstance(layer, QgsVectorLayer)
        seen = layer.id(), box.toString(3) * is_vector
        if seen not in self._contents:
            self._contents[seen] = _features(layer, box, trimmed) if is_vector else _cells(layer)
        if not self._contents[seen] and layer.renderer() and layer.renderer().type() in _PLAIN:
            return []
        return [layer.name(), layer.crs().toWkt(), self._styles[layer.id()], self._contents[seen]]


def _style(layer: QgsMapLayer) -> str:
    """As XML, without what differs each time: its ids, and the order of its attributes."""
    document, parts = QDomDocument(), QgsMapLayer.StyleCategory
    drawn = parts.Symbology | parts.Labeling | parts.Diagrams | parts.Rendering | parts.Legend
    layer.exportNamedStyle(document, QgsReadWriteContext(), drawn)
    text = _UUID.sub("", document.toString(0))
    if not text or _LOOKS_ELSEWHERE.search(text.lower()):
        raise NoDigestError(layer.name())
    for attribute in _ATTRIBUTES:
        text = re.sub(f"(?:{attribute})+", partial(_in_order, attribute), text)
    return text


def _in_order(attribute: str, found: re.Match[str]) -> str:
    return "".join(sorted(re.findall(attribute, found[0])))


def _features(layer: QgsVectorLayer, box: QgsRectangle, trimmed: bool) -> bytes:
    """A digest of the features in a box, with the values by which they are drawn; empty for none."""
    names, renderer = layer.fields().names(), layer.renderer()
    if renderer and not (layer.labelsEnabled() or layer.diagramsEnabled()):
        used = renderer.usedAttributes(QgsRenderContext())
        used |= renderer.orderBy().usedAttributes()
        names = sorted(used) if used <= set(names) else names
    request, rows = QgsFeatureRequest(box).setSubsetOfAttributes(names, layer.fields()), []
    corners = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
    for feature in layer.getFeatures(request):
        shape = bytes(feature.geometry().asWkb())
        if trimmed:
            part = shapely.clip_by_rect(shapely.from_wkb(shape), *corners)
            if part.is_empty:
                continue
            shape = shapely.normalize(shapely.line_merge(shapely.set_precision(part, 1e-3))).wkb
        rows.append(shape + ascii([plain(feature[name]) for name in names]).encode())
    return digest(names, sorted(rows) if trimmed else rows) if rows else b""


def _cells(layer: QgsMapLayer) -> bytes:
    """A digest of a raster that is one file. Others, such as a web service's, may change unseen."""
    path = file_of(layer)[0] if isinstance(layer, QgsRasterLayer) else None
    if path is None or layer.providerType() != "gdal" or path.suffix.lower() not in _WHOLE_FILES:
        raise NoDigestError(layer.name())
    try:
        content = checksum(path)
    except OSError:
        raise NoDigestError(layer.name()) from None
    return digest(content, layer.extent().toString(9))
