"""Print-ready maps from a QGIS layout: title, legend, scale bar and north arrow."""

from __future__ import annotations

from collections.abc import Sequence
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsFillSymbol,
    QgsLayoutExporter,
    QgsLayoutItem,
    QgsLayoutItemLabel,
    QgsLayoutItemLegend,
    QgsLayoutItemMap,
    QgsLayoutItemPolygon,
    QgsLayoutItemScaleBar,
    QgsLayoutSize,
    QgsLegendRenderer,
    QgsLegendStyle,
    QgsMapLayer,
    QgsMapLayerLegendUtils,
    QgsPrintLayout,
    QgsProject,
    QgsRectangle,
    QgsScaleBarSettings,
    QgsSimpleLegendNode,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QBuffer, QIODevice, QPointF, QRectF, Qt
from qgis.PyQt.QtGui import QImage, QPolygonF

from ...schema.log import InputError
from ...schema.text import tr
from ..compat import set_label_font, set_legend_font
from ..outputs.labels import text_format

__all__ = ["FRAME_RATIO", "export_image", "map_layout", "png_of", "text_format"]

#: In millimetres: the map's frame on a page as wide as A4 on its side; and the room for a title,
#: for the legend, and round all.
_FRAME = (232.0, 160.0)
_TITLE, _LEGEND, _EDGE = 9.0, 48.0, 3.0
FRAME_RATIO = _FRAME[0] / _FRAME[1]


def page_width(frame: tuple[float, float] = _FRAME) -> float:
    return frame[0] + _LEGEND + 2 * _EDGE


def map_layout(
    project: QgsProject,
    title: str,
    layers: Sequence[QgsMapLayer],
    extent: QgsRectangle,
    crs: QgsCoordinateReferenceSystem,
    unlisted: Sequence[QgsMapLayer] = (),
    size: tuple[float, float] = _FRAME,
) -> QgsPrintLayout:
    """``layers`` are from the top down; the legend leaves out the ``unlisted`` ones.

    A map that will have a caption takes no title.
    """
    layout, top = QgsPrintLayout(project), _EDGE + _TITLE * bool(title)
    layout.initializeDefaults()
    layout.setName(title)
    page = QgsLayoutSize(page_width(size), top + size[1] + _EDGE)
    layout.pageCollection().page(0).setPageSize(page)
    frame, place = QgsLayoutItemMap(layout), QRectF(_EDGE, top, *size)
    _put(frame, place)
    frame.setCrs(crs)
    frame.setLayers(list(layers))
    frame.setKeepLayerSet(True)
    frame.zoomToExtent(extent)
    frame.setFrameEnabled(True)
    layout.setReferenceMap(frame)
    if title:
        # A label runs whatever stands between [% and %].
        inert = title.replace("[%", "[\u200b%")
        add_label(
            layout, inert, text_format(14, bold=True), QRectF(_EDGE, _EDGE, page.width(), _TITLE)
        ).setId("title")
    _legend(frame, place, [layer for layer in layers if layer not in unlisted])
    _scale_bar(frame, place)
    _north_arrow(layout, place)
    return layout


#: Qt's quality for zlib's level 3, which takes a third of the usual time for a tenth more bytes.
_QUICK_PNG = 65


def export_image(layout: QgsPrintLayout, path: Path, dpi: int = 200) -> None:
    if not QgsLayoutExporter(layout).renderPageToImage(0, dpi=dpi).save(str(path)):
        raise InputError(tr("{path} cannot be written.").format(path=path))


def png_of(layout: QgsPrintLayout, dpi: int = 200) -> bytes:
    data = QBuffer()
    data.open(QIODevice.OpenModeFlag.WriteOnly)
    QgsLayoutExporter(layout).renderPageToImage(0, dpi=dpi).convertToFormat(
        QImage.Format.Format_RGB32
    ).save(data, "PNG", _QUICK_PNG)
    return bytes(data.data())


def _put(item: QgsLayoutItem, place: QRectF) -> None:
    item.layout().addLayoutItem(item)
    item.attemptSetSceneRect(place)


def add_label(
    layout: QgsPrintLayout, text: str, style: QgsTextFormat, place: QRectF
) -> QgsLayoutItemLabel:
    label = QgsLayoutItemLabel(layout)
    label.setText(text)
    set_label_font(label, style)
    _put(label, place)
    return label


def _legend(frame: QgsLayoutItemMap, place: QRectF, layers: Sequence[QgsMapLayer]) -> None:
    legend, parts = QgsLayoutItemLegend(frame.layout()), QgsLegendStyle.Style
    legend.setLinkedMap(frame)
    legend.setAutoUpdateModel(False)
    root = legend.model().rootGroup()
    root.clear()
    for layer in layers:
        node = root.addLayer(layer)
        entries = legend.model().layerLegendNodes(node)
        if entries and isinstance(entries[0], QgsSimpleLegendNode):
            # A raster's first entry only names its band.
            QgsMapLayerLegendUtils.setLegendNodeOrder(node, list(range(1, len(entries))))
            legend.model().refreshLayerLegend(node)
        if len(entries) > 1:
            QgsLegendRenderer.setNodeLegendStyle(node, parts.Subgroup)
        elif entries and entries[0].data(Qt.ItemDataRole.DisplayRole) == layer.name():
            QgsLegendRenderer.setNodeLegendStyle(node, parts.Hidden)
    legend.setLegendFilterByMapEnabled(True)
    set_legend_font(legend, parts.Subgroup, text_format(8, bold=True))
    set_legend_font(legend, parts.SymbolLabel, text_format(8))
    legend.setSymbolWidth(6)
    legend.setSymbolHeight(3)
    legend.rstyle(parts.Symbol).setMargin(QgsLegendStyle.Side.Top, 1.6)
    _put(legend, QRectF(place.right() + 1, place.top() - 2, _LEGEND, place.height()))


def _scale_bar(frame: QgsLayoutItemMap, place: QRectF) -> None:
    bar = QgsLayoutItemScaleBar(frame.layout())
    bar.setLinkedMap(frame)
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceMeters)
    bar.setSegmentSizeMode(QgsScaleBarSettings.SegmentSizeMode.SegmentSizeFitWidth)
    bar.setMinimumBarWidth(25)
    bar.setMaximumBarWidth(52)
    bar.setNumberOfSegments(2)
    bar.setNumberOfSegmentsLeft(0)
    bar.setUnitLabel("m")
    bar.setHeight(1.6)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(text_format(8))
    bar.setBackgroundEnabled(True)
    _put(bar, QRectF(place.left() + 2, place.bottom() - 10, 10, 7))
    bar.resizeToMinimumWidth()


def _north_arrow(layout: QgsPrintLayout, place: QRectF) -> None:
    """To grid north."""
    x, y = place.right() - 8, place.top() + 8
    corners = [(x, y), (x + 2.6, y + 10), (x, y + 8), (x - 2.6, y + 10)]
    arrow = QgsLayoutItemPolygon(QPolygonF([QPointF(*corner) for corner in corners]), layout)
    arrow.setSymbol(QgsFillSymbol.createSimple({"color": "#222222", "outline_color": "white"}))
    layout.addLayoutItem(arrow)
    add_label(layout, "N", text_format(10, bold=True), QRectF(x - 1.4, y - 5.5, 6, 6))
