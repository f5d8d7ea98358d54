"""A run's input layers, read into one frame."""

from __future__ import annotations

from collections.abc import Sequence
from contextlib import nullcontext
from dataclasses import replace
from pathlib import Path
from typing import Any

from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...geometry.terrain import Terrain
from ...gis import drawings, reader
from ...gis.destinations import Place
from ...gis.elevation import read_elevation
from ...gis.expressions import passing
from ...gis.files import SHEET_SUFFIXES, TEXT_SUFFIXES, read_sheet, warn_of_gdal
from ...gis.frame import Extent, Frame, defined
from ...gis.point_tables import as_points, typed
from ...gis.provenance import provenance_of
from ...schema.field import Field
from ...schema.log import InputError, Log, Progress
from ...schema.parsing.columns import list_columns
from ...schema.parsing.coordinates import COORDINATE_FIELDS, has_places
from ...schema.records import Table
from ...schema.text import tr
from .parameters import Grid, Layer, Layers

#: Layers that need no altitude, and so may reach beyond the elevation grid.
_OFF_THE_GROUND = ("ZONES", "GROUND_AREAS", "JUNCTIONS")
#: The layers whose fields a table of scenarios overrides.
_SOURCES = ("INPUT", "ROADS", "TRACKS", "SOURCES", "FACILITIES")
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
        self._log = Log()
        #: By parameter.
        self.tables: dict[str, list[Table]] = {}
        self.terrain = Terrain()
        self.names: dict[str, str] = {}
        #: The files that were read, each with its parameter.
        self.places: list[tuple[str, Place]] = []

    def read(self, parameters: Sequence[Layer], grid: Grid | None, log: Log) -> Frame:
        """The first layer that is in true metres decides the frame."""
        self._log = log
        read = {
            p.name: self._several(p) if isinstance(p, Layers) else [self._one(p)]
            for p in parameters
        }
        near = next(filter(None, (reader.extent_of(t) for own in read.values() for t in own)), None)
        for parameter in parameters:
            if "point" in parameter.geometry and not isinstance(parameter, Layers):
                read[parameter.name] = [self._with_points(parameter, read[parameter.name][0], near)]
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
            extents.append(Extent(title, defined(raster.crs()), raster.extent()))
        frame = Frame(extents, self._context.transformContext(), log)
        for name, tables in read.items():
            self.tables[name] = [
                table if table.originals is None else reader.place(table, frame) for table in tables
            ]
        for parameter in parameters:
            if not isinstance(parameter, Layers):
                list_columns(self.tables[parameter.name][0], log)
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
        value, selected, limit, filters = self._values.get(parameter.name), False, -1, []
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            selected, limit = value.selectedFeaturesOnly, value.featureLimit
            value, filters = value.source, [getattr(value, "filterExpression", "")]
        layer = self._tool.parameterAsVectorLayer(
            {parameter.name: value}, parameter.name, self._context
        )
        path, sheet = reader.file_of(layer)
        if layer is None and isinstance(value, str) and Path(value).is_file():
            path = Path(value)
        name = layer.name() if layer is not None else path.stem if path else ""
        title = self.note(parameter.name, name, path, sheet)
        filters += [layer.subsetString()] if layer is not None else []
        table = None
        if path is not None and not selected and not (layer is not None and layer.isModified()):
            table = _filtered(self._file(parameter, title, path, sheet, layer), filters, limit)
        if table is None:
            table = self._provided(parameter, title, path)
        drawings.check_cad_layers(table, self._log)
        # A selection comes in no set order, but soil layers and logs are read in theirs.
        return (
            table.take(sorted(range(len(table.fids)), key=table.fids.__getitem__))
            if selected
            else table
        )

    def _file(
        self,
        parameter: Layer,
        title: str,
        path: Path,
        sheet: str | None,
        layer: QgsVectorLayer | None,
    ) -> Table | None:
        """A sheet or a drawing, which QGIS would misread. None for any other file."""
        kinds = parameter.geometry.split()
        if drawings.is_drawing(path) and kinds != ["table"]:
            crs = QgsCoordinateReferenceSystem() if layer is None else defined(layer.crs())
            return drawings.read_entities(title, path, kinds, crs, self._log, self._progress)
        plain = layer is None or not layer.isSpatial()
        if path.suffix.lower() in TEXT_SUFFIXES + SHEET_SUFFIXES and (
            kinds == ["table"] or (plain and {"table", "point"} & set(kinds))
        ):
            return read_sheet(title, path, sheet, self._fields(parameter), self._log)
        return None

    def _fields(self, parameter: Layer) -> list[Field]:
        """Those by which its headings are known."""
        layers = [parameter]
        if parameter.overrides:
            layers += [
                p
                for p in self._tool.PARAMETERS
                if p.name in _SOURCES and self._values.get(p.name) is not None
            ]
        placed = COORDINATE_FIELDS if "point" in parameter.geometry else ()
        return list(
            dict.fromkeys([*(field for layer in layers for field in layer.fields), *placed])
        )

    def _provided(self, parameter: Layer, title: str, path: Path | None) -> Table:
        source = self._tool.parameterAsSource(self._values, parameter.name, self._context)
        if source is None:
            raise InputError(self._tool.invalidSourceError(self._values, parameter.name))
        if path is not None and path.suffix.lower() in SHEET_SUFFIXES:
            warn_of_gdal(title, self._log)
        with drawings.as_drawn(path) if path and drawings.is_drawing(path) else nullcontext():
            return self._features(parameter, title, source, path)

    def _with_points(self, parameter: Layer, table: Table, near: Extent | None) -> Table:
        if table.originals is None and table.rows and has_places(table):
            return as_points(table, near, self._log)
        if table.originals is None and "table" not in parameter.geometry:
            text = tr(
                "{layer} is a table with no geometry. Give it columns X and Y, or give a layer of {wanted}."
            )
            raise InputError(text.format(layer=table.title, wanted=parameter.accepts()))
        return table

    def _features(
        self, parameter: Layer, title: str, source: QgsProcessingFeatureSource, path: Path | None
    ) -> Table:
        kinds = parameter.geometry.split()
        wanted = [_GEOMETRIES[kind] for kind in kinds if kind in _GEOMETRIES]
        found = QgsWkbTypes.geometryType(source.wkbType())
        spatial = bool(wanted) and found in (*wanted, QgsWkbTypes.GeometryType.UnknownGeometry)
        if found == QgsWkbTypes.GeometryType.NullGeometry and not {"table", "point"} & set(kinds):
            text = tr("{layer} is a table with no geometry. Give a layer of {wanted}.")
            raise InputError(text.format(layer=title, wanted=parameter.accepts()))
        if not spatial and "table" not in kinds and found != QgsWkbTypes.GeometryType.NullGeometry:
            text = tr("{layer} must hold {wanted}, but its geometry is {found}.")
            shown = QgsWkbTypes.displayString(source.wkbType())
            raise InputError(text.format(layer=title, wanted=parameter.accepts(), found=shown))
        table = reader.read_features(title, source, path, self._progress)
        return table if spatial else replace(table, originals=None)


def _filtered(table: Table | None, filters: Sequence[str], limit: int) -> Table | None:
    """None where a filter needs QGIS's own reading of the file."""
    for text in filter(None, filters):
        rows = passing(typed(table), text) if table else None
        table = None if table is None or rows is None else table.take(rows)
    return table.take(range(len(table.rows))[:limit]) if table and limit >= 0 else table
