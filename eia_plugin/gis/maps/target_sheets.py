"""The overview and the targets' sheets, as a QGIS project whose layout is an atlas."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransformContext,
    QgsFillSymbol,
    QgsLayoutItemMap,
    QgsLayoutObject,
    QgsLineSymbol,
    QgsMapLayer,
    QgsMarkerSymbol,
    QgsNullSymbolRenderer,
    QgsPrintLayout,
    QgsProject,
    QgsProperty,
    QgsRectangle,
    QgsReferencedRectangle,
    QgsRuleBasedRenderer,
    QgsSingleSymbolRenderer,
    QgsSymbol,
    QgsVectorLayer,
)
from qgis.PyQt.QtCore import QRectF

from ...geometry.sheet_frames import FRAME
from ...reports.document import Figure
from ...reports.subject import SheetRequest
from ...reports.targets.atlas import Atlas, Feature
from ...schema.fields.maps import BY_LINE
from ...schema.log import InputError
from ...schema.text import later, tr
from ..compat import plain
from ..outputs.geopackage import add_layer
from ..outputs.labels import label_lines, label_places, text_format
from ..outputs.styles import band_rules
from .layouts import add_label, map_layout, page_width
from .map_labels import chainage_marks
from .pictures import Pictures
from .scratch import scratch_layer

_DPI = 170
#: Outside the atlas, the map shows the day before the measures.
_PERIOD = "coalesce(attribute(@atlas_feature, 'period'), 'day')"
_AFTER = "coalesce(attribute(@atlas_feature, 'measures'), 0)"
_OWN = "coalesce(\"target\" = attribute(@atlas_feature, 'target'), true)"
#: From the top down: the atlas's features, their label, their geometry and their symbol.
_LAYERS = {
    "names": (later("Names"), "Point", {}),
    "points": (later("Representative point"), "Point", {"color": "#d7191c", "size": "1.7"}),
    "sites": (
        later("Monitoring site"),
        "Point",
        {"name": "triangle", "color": "#1a9850", "size": "2.8"},
    ),
    "new_walls": (later("New barrier"), "MultiLineString", {"color": "#00a6d6", "width": "1.0"}),
    "old_walls": (
        later("Existing barrier"),
        "MultiLineString",
        {"color": "#4d4d4d", "width": "0.8"},
    ),
    "strips": (
        later("Edge of class 4a"),
        "MultiLineString",
        {"color": "#c51b8a", "width": "0.3", "line_style": "dash"},
    ),
    "outlines": (
        later("Protected target"),
        "MultiPolygon",
        {"color": "244,165,130,110", "outline_color": "#b2182b"},
    ),
    "homes": (
        later("Assessed building"),
        "MultiPolygon",
        {"color": "#f6d9b8", "outline_color": "#555555", "outline_width": "0.1"},
    ),
    "buildings": (
        later("Other building"),
        "MultiPolygon",
        {"color": "#e2e2e2", "outline_color": "#888888", "outline_width": "0.1"},
    ),
    "contours": (later("Contour lines"), "MultiLineString", {}),
    "centrelines": (
        later("Project's centreline"),
        "MultiLineString",
        {"color": "#222222", "width": "0.3", "line_style": "dash dot"},
    ),
    "tunnels": (
        later("In a tunnel"),
        "MultiLineString",
        {"color": "#5b3f9e", "width": "0.5", "line_style": "dash"},
    ),
    "others": (
        later("Other road or track"),
        "MultiLineString",
        {"color": "#9a9a9a", "width": "0.8"},
    ),
    "ways": (
        later("Project's width"),
        "MultiPolygon",
        {"color": "190,190,190,130", "outline_style": "no"},
    ),
}
_NOT_ON_OVERVIEW = ("points", "new_walls", "old_walls", "strips", "contours")


def _symbol(kind: str, properties: dict[str, str]) -> QgsSymbol:
    if kind == "Point":
        return QgsMarkerSymbol.createSimple({"outline_color": "white", **properties})
    maker = QgsLineSymbol if "Line" in kind else QgsFillSymbol
    return maker.createSimple({"capstyle": "flat", **properties})


class TargetSheets:
    """Must run in the main thread, as all layouts must."""

    def __init__(
        self,
        atlas: Atlas,
        base: Sequence[QgsMapLayer],
        crs: QgsCoordinateReferenceSystem,
        transforms: QgsCoordinateTransformContext,
    ) -> None:
        self._atlas, self._base, self._crs = atlas, base, crs
        self._project = QgsProject()
        self._project.setCrs(crs)
        self._project.setTransformContext(transforms)
        self._layers = {
            key: self._layer(key, own) for key in _LAYERS if (own := atlas.features[key])
        }
        frames = [(sheet.frame, sheet.values) for sheet in atlas.sheets]
        self._coverage = scratch_layer(tr("Sheets"), "MultiPolygon", frames, crs)
        self._coverage.setRenderer(QgsNullSymbolRenderer())
        widths = atlas.overview.bounds[2] - atlas.overview.bounds[0], 500.0
        self._marks = [
            [chainage_marks(own, width, crs) for own in atlas.routes] for width in widths
        ]
        for layer in (layer for marks in self._marks for layer in marks):
            layer.setName(tr("Chainage"))
        self._own = [*self._marks[1], *self._layers.values(), *self._marks[0], self._coverage]
        self._project.addMapLayers([*self._own, *base], False)
        self._untitled: QgsPrintLayout | None = None
        self._pictures = Pictures()

    def _layer(self, key: str, features: Sequence[Feature]) -> QgsVectorLayer:
        label, kind, properties = _LAYERS[key]
        layer = scratch_layer(tr(label), kind, features, self._crs)
        rule, symbol = QgsRuleBasedRenderer.Rule, _symbol(kind, properties)
        root, shown = rule(None), {"new_walls": _AFTER, "points": _OWN, "strips": _OWN}
        if key == "contours":
            levels = {values["level"] for _, values in features}
            legend = replace(BY_LINE, bands=[band for band in BY_LINE.bands if band.high in levels])
            for own in band_rules(layer, legend):
                case = f'"period" = {_PERIOD} AND "measures" = {_AFTER}'
                own.setFilterExpression(f"{own.filterExpression()} AND {case}")
                root.appendChild(own)
            label_lines(layer, 'to_int("level")')
        elif key in shown:
            root.appendChild(rule(symbol, filterExp=shown[key], label=tr(label)))
        if key == "names":
            layer.setRenderer(QgsNullSymbolRenderer())
        else:
            layer.setRenderer(
                QgsRuleBasedRenderer(root) if root.children() else QgsSingleSymbolRenderer(symbol)
            )
        if "text" in features[0][1]:
            label_places(layer, 9 if key == "names" else 7, bold=key == "names")
        return layer

    def _layout(
        self, title: str, left_out: Sequence[str], marks: int, view: QgsRectangle
    ) -> QgsPrintLayout:
        layers = [layer for key, layer in self._layers.items() if key not in left_out]
        unlisted = [*self._marks[marks], self._layers["names"], *self._base]
        ordered = [*self._marks[marks], *layers, *self._base]
        return map_layout(self._project, title, ordered, view, self._crs, unlisted, FRAME)

    def _overview(self, title: str) -> QgsPrintLayout:
        return self._layout(title, _NOT_ON_OVERVIEW, 0, QgsRectangle(*self._atlas.overview.bounds))

    def _sheets(self, title: str) -> QgsPrintLayout:
        layout = self._layout(
            title, ["outlines"], 1, QgsRectangle(*self._atlas.sheets[0].frame.bounds)
        )
        frame, atlas = layout.referenceMap(), layout.atlas()
        frame.setAtlasDriven(True)
        frame.setAtlasScalingMode(QgsLayoutItemMap.AtlasScalingMode.Auto)
        frame.setAtlasMargin(0)
        scale = QgsLayoutObject.DataDefinedProperty.MapScale
        frame.dataDefinedProperties().setProperty(scale, QgsProperty.fromField("scale"))
        corner = frame.sceneBoundingRect().bottomRight()
        note = tr("Scale 1:{scale}").format(scale='[% "scale" %]')
        add_label(layout, note, text_format(8), QRectF(corner.x() + 3, corner.y() - 5, 40, 5))
        if title:
            layout.itemById("title").setText('[% "title" %]')
        atlas.setCoverageLayer(self._coverage)
        atlas.setPageNameExpression('"title"')
        atlas.setFilenameExpression('"file"')
        atlas.setEnabled(True)
        return layout

    def figure(self, request: SheetRequest) -> Figure:
        if request.sheet is None:
            png = self._pictures.png(self._overview(""), _DPI)
            return Figure(request.title, png, page_width(FRAME))
        if self._untitled is None:
            self._untitled = self._sheets("")
            self._untitled.atlas().beginRender()
        self._untitled.atlas().seekTo(request.sheet)
        # A file's name has its sheet's number, which is not in the picture.
        about = {**self._atlas.sheets[request.sheet].values, "file": None}
        contours = [layer for key, layer in self._layers.items() if key == "contours"]
        png = self._pictures.png(self._untitled, _DPI, about, contours)
        return Figure(request.title, png, page_width(FRAME))

    def save(self, path: Path) -> None:
        """As one file, which holds its layers. The user's own base layers stay where they are."""
        project = self._project
        store = Path(project.createAttachedFile("sheets.gpkg"))
        store.unlink(missing_ok=True)
        scratch = [layer for layer in self._base if layer.providerType() == "memory"]
        for number, layer in enumerate([*self._own, *scratch]):
            _keep_in(store, f"layer{number}", layer)
        for layer in [*self._own, *self._base]:
            node = project.layerTreeRoot().addLayer(layer)
            node.setItemVisibilityChecked(layer not in (*self._marks[0], self._layers["outlines"]))
        project.layoutManager().addLayout(self._overview(self._atlas.overview_title))
        if self._atlas.sheets:
            project.layoutManager().addLayout(self._sheets(tr("Sheets of the targets")))
        view = QgsReferencedRectangle(QgsRectangle(*self._atlas.overview.bounds), self._crs)
        project.viewSettings().setDefaultViewExtent(view)
        # It is written beside its place and then moved, so relative paths would not hold.
        project.writeEntryBool("Paths", "/Absolute", True)
        if not project.write(str(path)):
            raise InputError(f"{path.name}: {project.error()}")


def _keep_in(store: Path, name: str, layer: QgsVectorLayer) -> None:
    names = [field for field in layer.fields().names() if field.lower() != "fid"]
    rows = [
        (f.geometry(), {field: plain(f[field]) for field in names}) for f in layer.getFeatures()
    ]
    kinds = {key: type(value) for _, values in rows for key, value in values.items()}
    columns = {key: kind if kind in (int, float) else str for key, kind in kinds.items()}
    kept = add_layer(store, name, columns, layer.wkbType(), layer.crs(), rows)
    layer.setDataSource(kept.source(), layer.name(), "ogr", layer.dataProvider().ProviderOptions())
