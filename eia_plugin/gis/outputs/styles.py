"""How results look: colours, legends, aliases and decimals."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence
from typing import Any

from qgis.core import (
    QgsColorRampShader,
    QgsEditorWidgetSetup,
    QgsExpression,
    QgsFeatureRenderer,
    QgsFeatureRequest,
    QgsFillSymbol,
    QgsGraduatedSymbolRenderer,
    QgsLineSymbol,
    QgsMapUnitScale,
    QgsMarkerSymbol,
    QgsRasterLayer,
    QgsRasterShader,
    QgsRendererRange,
    QgsRuleBasedRenderer,
    QgsSingleBandPseudoColorRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsWkbTypes,
)
from qgis.PyQt.QtGui import QColor

from ...schema.field import Field, Kind
from ...schema.legends import BEYOND, NO_VALUE, Band, Legend
from ...schema.text import tr
from .labels import label_lines

_DECIMALS = {"dB": 1, "°": 1, "veh/h": 1, "km/h": 1, "pcu/h": 0, "pcu/d": 0, "veh/d": 0}


def _symbol(layer: QgsVectorLayer, colour: str, legend: Legend) -> QgsSymbol:
    kinds, properties = QgsWkbTypes.GeometryType, {"color": colour, "outline_width": "0.1"}
    if layer.geometryType() == kinds.PointGeometry:
        symbol = QgsMarkerSymbol.createSimple(
            {**properties, "size": str(legend.marker), "outline_color": "40,40,40,110"}
        )
        # Façade points are metres apart: they shrink with the map, within what the eye can see.
        limits = QgsMapUnitScale()
        limits.minSizeMMEnabled, limits.minSizeMM = True, legend.marker / 3.9
        limits.maxSizeMMEnabled, limits.maxSizeMM = True, 2 + legend.marker / 9
        symbol.setSizeUnit(QgsUnitTypes.RenderUnit.RenderMetersInMapUnits)
        symbol.setSizeMapUnitScale(limits)
    elif layer.geometryType() == kinds.LineGeometry:
        symbol = QgsLineSymbol.createSimple(
            {"color": colour, "width": str(legend.line), "capstyle": "flat"}
        )
    else:
        symbol = QgsFillSymbol.createSimple(
            {
                **properties,
                "outline_color": "#555555",
                "outline_style": "solid" if legend.outlined else "no",
            }
        )
    symbol.setOpacity(legend.opacity)
    return symbol


def _renderer(layer: QgsVectorLayer, legend: Legend) -> QgsFeatureRenderer:
    if not legend.bands:
        return QgsSingleSymbolRenderer(_symbol(layer, legend.colour, legend))
    if legend.views:
        return _views(layer, legend)
    value = f"coalesce({legend.value}, {-2 * BEYOND})"
    ranges = [
        QgsRendererRange(b.low, b.high, _symbol(layer, b.colour, legend), b.text)
        for b in legend.bands
    ]
    unknown = _symbol(layer, NO_VALUE, legend)
    ranges.append(QgsRendererRange(-3 * BEYOND, -1.5 * BEYOND, unknown, tr("Not assessed")))
    renderer = QgsGraduatedSymbolRenderer(value, ranges)
    # Storeys and scenarios share a place, so the worst is drawn last.
    renderer.setOrderBy(QgsFeatureRequest.OrderBy([QgsFeatureRequest.OrderByClause(value)]))
    renderer.setOrderByEnabled(True)
    return renderer


def band_rules(layer: QgsVectorLayer, legend: Legend) -> list[QgsRuleBasedRenderer.Rule]:
    return [
        QgsRuleBasedRenderer.Rule(
            _symbol(layer, band.colour, legend),
            filterExp=f"{legend.value} > {band.low} AND {legend.value} <= {band.high}",
            label=band.text,
        )
        for band in legend.bands
    ]


def _views(layer: QgsVectorLayer, legend: Legend) -> QgsFeatureRenderer:
    rule = QgsRuleBasedRenderer.Rule
    root = rule(None)
    for number, (name, values) in enumerate(legend.views):
        chosen = " AND ".join(
            QgsExpression.createFieldEqualityExpression(*pair) for pair in values.items()
        )
        view = rule(None, filterExp=chosen, label=name)
        view.setActive(number == 0)
        for own in band_rules(layer, legend):
            view.appendChild(own)
        root.appendChild(view)
    return QgsRuleBasedRenderer(root)


def style_raster(layer: QgsRasterLayer, bands: Sequence[Band], number: int = 1) -> None:
    ramp = QgsColorRampShader(bands[0].high, bands[-1].low, None, QgsColorRampShader.Type.Discrete)
    ramp.setColorRampItemList(
        [QgsColorRampShader.ColorRampItem(b.high, QColor(b.colour), b.text) for b in bands]
    )
    shader = QgsRasterShader()
    shader.setRasterShaderFunction(ramp)
    renderer = QgsSingleBandPseudoColorRenderer(layer.dataProvider(), number, shader)
    renderer.setOpacity(0.85)
    layer.setRenderer(renderer)


def show_words(layer: QgsVectorLayer, field: Field, words: Mapping[Any, str]) -> None:
    """The attribute table shows these in place of the stored values."""
    if words and (index := layer.fields().lookupField(field.name)) >= 0:
        shown = [{text: str(value)} for value, text in words.items()]
        layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("ValueMap", {"map": shown}))


def _words(field: Field) -> dict[Any, str]:
    if field.kind is Kind.YES_NO:
        return {1: tr("yes"), 0: tr("no")}
    if field.name == "zone":
        return {zone: tr("Class {zone}").format(zone=zone) for zone in field.choices}
    return {word: tr(caption) for word, caption in field.captions.items()}


def apply_style(layer: QgsVectorLayer, legend: Legend | None, fields: Iterable[Field]) -> None:
    if legend is not None and layer.isSpatial():
        layer.setRenderer(_renderer(layer, legend))
        if legend.label:
            label_lines(layer, f'to_int("{legend.label}")')
    for field in fields:
        index = layer.fields().lookupField(field.name)
        if index < 0:
            continue
        layer.setFieldAlias(index, field.alias)
        show_words(layer, field, _words(field))
        if field.kind in (Kind.NUMBER, Kind.CHAINAGE):
            decimals = 3 if field.name == "delta" else _DECIMALS.get(field.unit, 2)
            shown = {
                "Precision": decimals,
                "AllowNull": True,
                "Min": -1e12,
                "Max": 1e12,
                "Style": "SpinBox",
            }
            layer.setEditorWidgetSetup(index, QgsEditorWidgetSetup("Range", shown))
