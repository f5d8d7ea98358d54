"""Text on maps."""

from __future__ import annotations

from qgis.core import (
    QgsPalLayerSettings,
    QgsTextFormat,
    QgsVectorLayer,
    QgsVectorLayerSimpleLabeling,
)
from qgis.PyQt.QtGui import QColor, QFont

from ...reports.charts.figures import CHINESE_FONTS
from ..compat import font_families, label_on_line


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


def _settings(text: str, size: float, bold: bool, priority: int) -> QgsPalLayerSettings:
    style, settings = text_format(size, bold), QgsPalLayerSettings()
    halo = style.buffer()
    halo.setEnabled(True)
    halo.setSize(0.7)
    style.setBuffer(halo)
    settings.fieldName, settings.isExpression, settings.priority = text, True, priority
    settings.setFormat(style)
    return settings


def _label(layer: QgsVectorLayer, settings: QgsPalLayerSettings) -> None:
    layer.setLabeling(QgsVectorLayerSimpleLabeling(settings))
    layer.setLabelsEnabled(True)


def label_places(layer: QgsVectorLayer, size: float, bold: bool = False) -> None:
    """With the field ``text``."""
    settings = _settings('"text"', size, bold, 10 if bold else 7)
    settings.dist = 0.0 if bold else 1.0
    _label(layer, settings)


def label_lines(layer: QgsVectorLayer, expression: str) -> None:
    settings = _settings(expression, 6.5, False, 4)
    settings.repeatDistance = 70
    thinning = settings.thinningSettings()
    thinning.setMinimumFeatureSize(14)
    settings.setThinningSettings(thinning)
    label_on_line(settings)
    _label(layer, settings)
