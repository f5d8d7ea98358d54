"""A run's input layers, read into one frame."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...geometry.terrain import Terrain
from ...gis import reader
from ...gis.destinations import Place
from ...gis.elevation import read_elevation
from ...gis.files import SHEET_SUFFIXES, TEXT_SUFFIXES, read_sheet
from ...gis.frame import Extent, Frame
from ...gis.provenance import provenance_of
from ...schema.log import InputError, Log, Progress
from ...schema.records import Table
from ...schema.text import tr
from .parameters import Grid, Layer, Layers

#: Layers that need no altitude, and so may reach beyond the elevation grid.
_OFF_THE_GROUND = ("ZONES", "GROUND_AREAS", "JUNCTIONS")
_GEOMETRIES = {
    "point": QgsWkbTypes.GeometryType.PointGeometry,
    "line": QgsWkbTypes.GeometryType.LineGeometry,
    "polygon": QgsWkbTypes.GeometryType.PolygonGeometry,
}


class Inputs:
    def __init__(
        self,
        tool: QgsProcessingAlgorithm,
        values: dict[str, Any],
        context: QgsProcessingContext,
        progress: Progress,
    ) -> None:
        self._tool, self._values, self._context, self._progress = tool, values, context, progress
        #: By parameter.
        self.tables: dict[str, list[Table]] = {}
        self.terrain = Terrain()
        self.names: dict[str, str] = {}
        #: The files that were read, each with its parameter.
        self.places: list[tuple[str, Place]] = []

    def read(self, parameters: Sequence[Layer], grid: Grid | None, log: Log) -> Frame:
        """The first layer that is in true metres decides the frame."""
        read = {
            p.name: self._several(p) if isinstance(p, Layers) else [self._one(p)]
            for p in parameters
        }
        for parameter in parameters:
            # An empty result is a result; any other empty layer is more likely a slip.
            if not isinstance(parameter, Layers) and not (table := read[parameter.name][0]).rows:
                log.warn(tr("it is empty, or none of its features is selected."), table.title)
        extents = [
            extent
            for tables in read.values()
            for table in tables
            if (extent := reader.extent_of(table))
        ]
        raster = (
            self._tool.parameterAsRasterLayer(self._values, grid.name, self._context)
            if grid
            else None
        )
        if grid and raster is None:
            raise InputError(self._tool.invalidRasterError(self._values, grid.name))
        if grid and raster:
            title = self.note(grid.name, raster.name(), reader.file_of(raster)[0])
            extents.append(Extent(title, raster.crs(), raster.extent()))
        frame = Frame(extents, self._context.transformContext(), log)
        for name, tables in read.items():
            self.tables[name] = [
                table if table.originals is None else reader.place(table, frame) for table in tables
            ]
        if raster and len(extents) > 1:
            placed = [
                table
                for name, tables in self.tables.items()
                for table in tables
                if table.shapes is not None and name not in _OFF_THE_GROUND
            ]
            self.terrain = read_elevation(extents[-1].title, raster, frame, placed, log)
        return frame

    def note(self, parameter: str, name: str, path: Path | None, sheet: str | None = None) -> str:
        """Record where a layer comes from, and give the title by which messages name it."""
        shown = path.name if path else name
        self.names[parameter] = (
            f"{self.names[parameter]}, {shown}" if parameter in self.names else shown
        )
        if path is not None:
            self.places.append((parameter, Place(path.resolve(), sheet)))
        return f"{parameter} “{name}”"

    def _several(self, parameter: Layers) -> list[Table]:
        tables: list[Table] = []
        for layer in self._tool.parameterAsLayerList(self._values, parameter.name, self._context):
            path, sheet = reader.file_of(layer)
            title = self.note(parameter.name, layer.name(), path, sheet)
            if any(table.title == title for table in tables):
                title = f"{title} ({len(tables) + 1})"
            if not isinstance(layer, QgsVectorLayer) and "raster" in parameter.geometry:
                tables.append(Table(title, (), (), (), provenance=provenance_of(layer)))
                continue
            if not isinstance(layer, QgsVectorLayer):
                raise InputError(
                    tr("{layer} must hold {wanted}.").format(
                        layer=title, wanted=parameter.accepts()
                    )
                )
            table = self._features(
                parameter, title, QgsProcessingFeatureSource(layer, self._context), path
            )
            tables.append(replace(table, provenance=provenance_of(layer)))
        return tables

    def _one(self, parameter: Layer) -> Table:
        value = self._values.get(parameter.name)
        partial = (
            isinstance(value, QgsProcessingFeatureSourceDefinition) and value.selectedFeaturesOnly
        )
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            value = value.source
        layer = self._tool.parameterAsVectorLayer(
            {parameter.name: value}, parameter.name, self._context
        )
        path, sheet = reader.file_of(layer)
        if layer is None and isinstance(value, str) and Path(value).is_file():
            path = Path(value)
        title = self.note(
            parameter.name,
            layer.name() if layer is not None else path.stem if path else "",
            path,
            sheet,
        )
        is_sheet = path is not None and path.suffix.lower() in TEXT_SUFFIXES + SHEET_SUFFIXES
        changed = layer is not None and (layer.subsetString() or layer.isModified())
        if (
            path is not None
            and is_sheet
            and "table" in parameter.geometry.split()
            and (parameter.geometry == "table" or layer is None or not layer.isSpatial())
            and not (partial or changed)
        ):
            return read_sheet(title, path, sheet, parameter.fields)
        source = self._tool.parameterAsSource(self._values, parameter.name, self._context)
        if source is None:
            raise InputError(self._tool.invalidSourceError(self._values, parameter.name))
        table = self._features(parameter, title, source, path)
        if partial:
            # A selection comes in no set order, but soil layers and logs are read in theirs.
            return table.take(sorted(range(len(table.fids)), key=table.fids.__getitem__))
        return table

    def _features(
        self, parameter: Layer, title: str, source: QgsProcessingFeatureSource, path: Path | None
    ) -> Table:
        kinds = parameter.geometry.split()
        wanted = [_GEOMETRIES[kind] for kind in kinds if kind in _GEOMETRIES]
        found = QgsWkbTypes.geometryType(source.wkbType())
        spatial = bool(wanted) and found in (*wanted, QgsWkbTypes.GeometryType.UnknownGeometry)
        if not spatial and "table" not in kinds:
            text = tr("{layer} must hold {wanted}, but its geometry is {found}.")
            shown = QgsWkbTypes.displayString(source.wkbType())
            raise InputError(text.format(layer=title, wanted=parameter.accepts(), found=shown))
        table = reader.read_features(title, source, path, self._progress)
        return table if spatial else replace(table, originals=None)
