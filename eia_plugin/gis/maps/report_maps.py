"""The maps of a report, drawn from copies of the layers so that the user's own stay as they are."""

from __future__ import annotations

import re
from collections.abc import Sequence

import numpy as np
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsCoordinateTransform,
    QgsFeatureRequest,
    QgsMapLayer,
    QgsProcessingContext,
    QgsProject,
    QgsRasterLayer,
    QgsRectangle,
    QgsRenderContext,
    QgsUnitTypes,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...geometry.arrays import Ints, least, pair_key
from ...reports.document import Figure
from ...reports.kinds import all_kinds
from ...reports.results import ResultLayer
from ...reports.subject import MapRequest, SheetRequest
from ...reports.targets.atlas import Atlas
from ...reports.targets.groups import in_scenario
from ...schema.legends import Legend
from ...schema.result import objects
from ...schema.text import tr
from ..inputs.reader import file_of
from ..outputs.styles import apply_style, style_raster
from .layouts import FRAME_RATIO, map_layout
from .map_labels import chainage_marks, group_names
from .pictures import Pictures
from .target_sheets import TargetSheets

#: On paper, in millimetres.
_WIDTH, _LEAST_DOT = 245.0, 1.5
#: Round what is shown: a share of its size, and at least this many metres.
_MARGIN, _LEAST_MARGIN = 0.06, 60.0
_UNITS = QgsUnitTypes.RenderUnit


class MapMaker:
    """Must run in the main thread, as all layouts must."""

    def __init__(
        self,
        results: Sequence[tuple[ResultLayer, QgsMapLayer]],
        base: Sequence[QgsMapLayer],
        crs: QgsCoordinateReferenceSystem,
        context: QgsProcessingContext,
    ) -> None:
        self._results, self._base, self._crs, self._context = results, base, crs, context
        self.made: list[Figure] = []
        self._sheets: TargetSheets | None = None
        self._pictures = Pictures()

    def sheets(self, atlas: Atlas) -> TargetSheets:
        if self._sheets is None:
            base = list(map(self._base_layer, self._base))
            self._sheets = TargetSheets(atlas, base, self._crs, self._context.transformContext())
        return self._sheets

    def __call__(self, request: MapRequest | SheetRequest) -> Figure | None:
        """None for a layer that has no geometry."""
        if isinstance(request, SheetRequest):
            self.made.append(self.sheets(request.atlas).figure(request))
            return self.made[-1]
        source = self._results[request.layer.number][1]
        if not source.isSpatial():
            return None
        project = QgsProject()
        project.setTransformContext(self._context.transformContext())
        if isinstance(source, QgsVectorLayer):
            main, title = (
                self._copy(request.layer, source, request.scenario, request.legend),
                request.title,
            )
        else:
            main, title = _loudest_band(request, source.clone())
        main.setName(request.label or request.layer.name)
        crs = self._crs if self._crs.isValid() else main.crs()
        project.setCrs(crs)
        # A layer of buildings also holds those that were not assessed; the named rows all were.
        framed = self._results[request.names[0][1].number][1] if request.names else main
        view = self._view(framed, crs, project)
        if view is None:
            return None
        backdrops = self._backdrops(request.layer)
        layers = [main, *backdrops, *map(self._base_layer, self._base)]
        project.addMapLayers(layers, False)
        base_rasters = [a for a in layers[1:] if not isinstance(a, QgsVectorLayer)]
        # Lines and points stay in sight over a raster, and a raster covers only other rasters.
        covers = not isinstance(main, QgsVectorLayer) or _depth(main) == 2
        rest = sorted((a for a in layers[1:] if a not in base_rasters), key=_depth)
        over = [
            a for a in rest if covers and (_depth(a) < 2 or not isinstance(main, QgsVectorLayer))
        ]
        ordered = [*over, main, *(a for a in rest if a not in over), *base_rasters]
        labels = self._labels(request, view)
        project.addMapLayers(labels, False)
        # The legend names the roads once, however many layers they come in.
        names = [own.name() for own in backdrops]
        twins = [own for n, own in enumerate(backdrops) if own.name() in names[:n]]
        unlisted = [*labels, *base_rasters, *twins]
        layout = map_layout(project, "", [*labels, *ordered], view, crs, unlisted)
        self.made.append(Figure(title, self._pictures.png(layout), _WIDTH))
        return self.made[-1]

    def _labels(self, request: MapRequest, view: QgsRectangle) -> list[QgsMapLayer]:
        """The results' shapes are in the run's CRS, which is the map's."""
        width = max(view.width(), view.height() * FRAME_RATIO)
        lines = [result for result, _ in self._results if result.kind in ("roads", "tracks")]
        marks = [chainage_marks(own, width, self._crs) for own in lines]
        return [group_names(request.names, self._crs), *marks]

    def _view(
        self, layer: QgsMapLayer, crs: QgsCoordinateReferenceSystem, project: QgsProject
    ) -> QgsRectangle | None:
        if isinstance(layer, QgsVectorLayer) and all(
            f.geometry().isEmpty() for f in layer.getFeatures()
        ):
            return None
        box = QgsCoordinateTransform(layer.crs(), crs, project).transformBoundingBox(layer.extent())
        margin = max(_MARGIN * max(box.width(), box.height()), _LEAST_MARGIN)
        west, south, east, north = box.xMinimum(), box.yMinimum(), box.xMaximum(), box.yMaximum()
        return QgsRectangle(west - margin, south - margin, east + margin, north + margin)

    def _backdrops(self, shown: ResultLayer) -> list[QgsMapLayer]:
        found = {}
        for result, source in self._results:
            backdrop = all_kinds()[result.kind].backdrop
            if backdrop and result.kind != shown.kind and source.isSpatial():
                scenario = next(iter(result.scenarios), None)
                layer = self._copy(result, source, scenario, Legend(colour=backdrop[1]))
                layer.setName(tr(backdrop[0]))
                # Several runs on the same features are drawn once.
                found[result.kind, _likeness(layer)] = layer
        return list(found.values())

    def _copy(
        self,
        result: ResultLayer,
        source: QgsVectorLayer,
        scenario: str | None,
        legend: Legend | None,
    ) -> QgsMapLayer:
        request = QgsFeatureRequest()
        rows = (
            result.scenarios[scenario] if scenario in result.scenarios else np.arange(len(result))
        )
        rows = _in_sight(result, rows, legend) if legend and _depth(source) == 0 else rows
        if len(rows) < source.featureCount():
            request.setFilterFids([result.table.fids[row] for row in rows])
        layer = source.materialize(request)
        if legend is None:
            styled, has_style = self._styled(source)
            legend = None if has_style else Legend()
            layer.setRenderer(styled.renderer().clone())
            if styled.labeling():
                layer.setLabeling(styled.labeling().clone())
                layer.setLabelsEnabled(styled.labelsEnabled())
        apply_style(layer, legend, ())
        if legend is not None and _depth(layer) == 0:
            for symbol in layer.renderer().symbols(QgsRenderContext()):
                limits = symbol.sizeMapUnitScale()
                limits.minSizeMM = _LEAST_DOT
                symbol.setSizeMapUnitScale(limits)
                in_metres = symbol.sizeUnit() == _UNITS.RenderMetersInMapUnits
                if in_metres and self._crs.isValid():
                    # The map is in metres, and QGIS would work out their size again for each point.
                    symbol.setSizeUnit(_UNITS.RenderMapUnits)
        return layer

    def _styled(self, source: QgsMapLayer) -> tuple[QgsMapLayer, bool]:
        """A copy, and whether it has a style. Processing opens files without theirs."""
        layer, project = source.clone(), self._context.project()
        in_project = project is not None and project.mapLayer(source.id()) is not None
        kept = in_project or source.providerType() not in ("ogr", "gdal")
        return layer, kept or bool(layer.loadDefaultStyle()[1])

    def _base_layer(self, source: QgsMapLayer) -> QgsMapLayer:
        layer, has_style = self._styled(source)
        path, inner = file_of(source)
        if path and inner and source.name() == path.stem:
            layer.setName(inner)
        if isinstance(layer, QgsVectorLayer) and not has_style:
            apply_style(layer, Legend(colour="#e2e2e2" if _depth(layer) == 2 else "#8a8a8a"), ())
        return layer


def _likeness(layer: QgsVectorLayer) -> tuple[object, ...]:
    """What two layers of the same features share. Different lines may well have the same extent."""
    if _depth(layer) == 1:
        return tuple(feature.geometry().asWkt(3) for feature in layer.getFeatures())
    return layer.featureCount(), layer.extent().toString(3)


def _in_sight(result: ResultLayer, rows: Ints, legend: Legend) -> Ints:
    """Of the points that would cover one another on paper, the one that is drawn on top."""
    named = re.fullmatch(r'"(\w+)"|max\("(\w+)", "(\w+)"\)', legend.value)
    if not named or not result.table.shapes:
        return rows
    value = np.fmax.reduce([result.numbers(name)[rows] for name in filter(None, named.groups())])
    xy = shapely.bounds(objects(result.table.shapes)[rows])[:, :2]
    if not len(xy) or np.isnan(xy).any():
        return rows
    step = max(np.ptp(xy, axis=0).max() / _WIDTH * _LEAST_DOT / 4, 0.01)
    column, row = ((xy - xy.min(axis=0)) / step).astype(int).T
    return np.sort(
        rows[least(-np.nan_to_num(value, nan=-np.inf), pair_key(column, row.max() + 1, row))]
    )


def _loudest_band(request: MapRequest, layer: QgsRasterLayer) -> tuple[QgsMapLayer, str]:
    """Styled by the first band of the scenario in which that is highest; and the map's title."""
    scenarios = request.layer.attached.get("scenarios") or [""]
    first = {name: 1 + n * layer.bandCount() // len(scenarios) for n, name in enumerate(scenarios)}
    worst = max(first, key=lambda name: layer.dataProvider().bandStatistics(first[name]).mean)
    style_raster(layer, request.legend.bands if request.legend else (), first[worst])
    return layer, in_scenario(request.title, worst)


def _depth(layer: QgsVectorLayer) -> int:
    """Points lie over lines, and lines over areas."""
    kinds = QgsWkbTypes.GeometryType
    return {kinds.PointGeometry: 0, kinds.LineGeometry: 1}.get(layer.geometryType(), 2)


def map_files(figures: Sequence[Figure]) -> dict[str, bytes]:
    """Each picture, under a name that any system takes."""
    words = (re.sub(r"\W+", "_", figure.title)[:60].strip("_") for figure in figures)
    return {f"{n:02d}_{name}.png": f.png for n, (name, f) in enumerate(zip(words, figures), 1)}
