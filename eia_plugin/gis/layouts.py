"""Print-ready maps from a QGIS layout: title, legend, scale bar and north arrow."""

from __future__ import annotations

import math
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
    QgsSimpleLegendNode,
    QgsTextFormat,
    QgsUnitTypes,
)
from qgis.PyQt.QtCore import QBuffer, QIODevice, QPointF, QRectF
from qgis.PyQt.QtGui import QColor, QFont, QPolygonF

from ..reports.figures import CHINESE_FONTS
from ..schema.log import InputError
from ..schema.text import tr
from .compat import font_families, set_label_font, set_legend_font

#: In millimetres: the page, as wide as A4 on its side, and the map's frame on it.
_PAGE = (297.0, 180.0)
_FRAME = QRectF(6, 14, 232, 160)
FRAME_RATIO = _FRAME.width() / _FRAME.height()


def text_format(size: float, bold: bool = False) -> QgsTextFormat:
    """In a font that has Chinese, where the system has one."""
    installed = font_families()
    font = QFont(next((name for name in CHINESE_FONTS if name in installed), QFont().family()))
    font.setBold(bold)
    style = QgsTextFormat()
    style.setFont(font)
    style.setSize(size)
    style.setColor(QColor("#222222"))
    return style


def map_layout(
    project: QgsProject,
    title: str,
    layers: Sequence[QgsMapLayer],
    extent: QgsRectangle,
    crs: QgsCoordinateReferenceSystem,
    unlisted: Sequence[QgsMapLayer] = (),
) -> QgsPrintLayout:
    """``layers`` are from the top down; the legend leaves out the ``unlisted`` ones."""
    layout = QgsPrintLayout(project)
    layout.initializeDefaults()
    layout.setName(title)
    layout.pageCollection().page(0).setPageSize(QgsLayoutSize(*_PAGE))
    frame = QgsLayoutItemMap(layout)
    _put(frame, _FRAME)
    frame.setCrs(crs)
    frame.setLayers(list(layers))
    frame.setKeepLayerSet(True)
    frame.zoomToExtent(extent)
    frame.setFrameEnabled(True)
    _label(layout, title, text_format(14, bold=True), QRectF(6, 4, 285, 9))
    _legend(frame, [layer for layer in layers if layer not in unlisted])
    _scale_bar(frame)
    _north_arrow(layout)
    return layout


def export_image(layout: QgsPrintLayout, path: Path, dpi: int = 200) -> None:
    if not QgsLayoutExporter(layout).renderPageToImage(0, dpi=dpi).save(str(path)):
        raise InputError(tr("{path} cannot be written.").format(path=path))


def png_of(layout: QgsPrintLayout, dpi: int = 200) -> bytes:
    data = QBuffer()
    data.open(QIODevice.OpenModeFlag.WriteOnly)
    QgsLayoutExporter(layout).renderPageToImage(0, dpi=dpi).save(data, "PNG")
    return bytes(data.data())


def _put(item: QgsLayoutItem, place: QRectF) -> None:
    item.layout().addLayoutItem(item)
    item.attemptSetSceneRect(place)


def _label(layout: QgsPrintLayout, text: str, style: QgsTextFormat, place: QRectF) -> None:
    label = QgsLayoutItemLabel(layout)
    # A label runs whatever stands between [% and %].
    label.setText(text.replace("[%", "[\u200b%"))
    set_label_font(label, style)
    _put(label, place)


def _legend(frame: QgsLayoutItemMap, layers: Sequence[QgsMapLayer]) -> None:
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
    legend.setLegendFilterByMapEnabled(True)
    set_legend_font(legend, parts.Subgroup, text_format(8, bold=True))
    set_legend_font(legend, parts.SymbolLabel, text_format(8))
    legend.setSymbolWidth(6)
    legend.setSymbolHeight(3)
    legend.rstyle(parts.Symbol).setMargin(QgsLegendStyle.Side.Top, 1.6)
    _put(legend, QRectF(_FRAME.right() + 2, _FRAME.top() - 4, 55, 160))


def _scale_bar(frame: QgsLayoutItemMap) -> None:
    bar = QgsLayoutItemScaleBar(frame.layout())
    bar.setLinkedMap(frame)
    bar.setUnits(QgsUnitTypes.DistanceUnit.DistanceMeters)
    tenth = max(frame.scale() * _FRAME.width() / 1000 / 10, 1.0)
    power = 10 ** math.floor(math.log10(tenth))
    bar.setUnitsPerSegment(max(step * power for step in (1, 2, 5) if step * power <= tenth))
    bar.setNumberOfSegments(2)
    bar.setNumberOfSegmentsLeft(0)
    bar.setUnitLabel("m")
    bar.setHeight(1.6)
    bar.setLabelBarSpace(1)
    bar.setTextFormat(text_format(8))
    bar.setBackgroundEnabled(True)
    _put(bar, QRectF(_FRAME.left() + 2, _FRAME.bottom() - 10, 10, 7))
    bar.resizeToMinimumWidth()


def _north_arrow(layout: QgsPrintLayout) -> None:
    """To grid north."""
    x, y = _FRAME.right() - 8, _FRAME.top() + 8
    corners = [(x, y), (x + 2.6, y + 10), (x, y + 8), (x - 2.6, y + 10)]
    arrow = QgsLayoutItemPolygon(QPolygonF([QPointF(*corner) for corner in corners]), layout)
    arrow.setSymbol(QgsFillSymbol.createSimple({"color": "#222222", "outline_color": "white"}))
    layout.addLayoutItem(arrow)
    _label(layout, "N", text_format(10, bold=True), QRectF(x - 1.4, y - 5.5, 6, 6))
