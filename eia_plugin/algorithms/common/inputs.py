"""A run's input layers, read into one frame."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from qgis.core import (
    QgsCoordinateReferenceSystem,
    QgsProcessingAlgorithm,
    QgsProcessingContext,
    QgsProcessingFeatureSource,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingUtils,
    QgsRasterLayer,
    QgsVectorLayer,
    QgsWkbTypes,
)

from ...geometry.terrain import Terrain
from ...gis.frame import Extent, Frame, defined
from ...gis.inputs import drawings, reader
from ...gis.inputs.bulk_reading import read_in_bulk
from ...gis.inputs.datums import on_true_datum
from ...gis.inputs.elevation import check_cover, read_elevation
from ...gis.inputs.expressions import passing
from ...gis.inputs.file_kinds import (
    SHEET_SUFFIXES,
    is_plain_text,
    is_table_file,
    named_sheet,
    text_format_of,
    unreadable,
)
from ...gis.inputs.files import read_each_sheet, read_sheet, warn_of_gdal
from ...gis.inputs.gdal_warnings import telling_of_gdal
from ...gis.inputs.gridding import grid_of
from ...gis.inputs.inner_layers import meant_layer
from ...gis.inputs.point_tables import as_lines, as_points, typed
from ...gis.inputs.route_layers import joined_lines, with_other_halves
from ...gis.inputs.zones import in_crs
from ...gis.outputs.provenance import provenance_of
from ...reading.altitudes import read_altitudes
from ...reading.datums import AS_STATED
from ...reading.forecasts import forecast_fields
from ...reading.osm_tags import without_other_lines
from ...reading.route.designs.corners import as_stakes
from ...schema.field import Field
from ...schema.fields.alignments import ALIGNMENT_FIELDS
from ...schema.fields.inputs import SCENARIO
from ...schema.fields.outputs import FLAGS
from ...schema.fields.roads import LANES
from ...schema.fields.route import STAKE_FIELDS
from ...schema.fields.tracks import TRACK
from ...schema.log import InputError, Log, Progress
from ...schema.parsing.columns import list_columns
from ...schema.parsing.coordinates import COORDINATE_FIELDS, has_places
from ...schema.records import Table
from ...schema.result import objects
from ...schema.text import tr
from .parameters import (
    CONTOURS,
    DATUM,
    Grid,
    Layer,
    Layers,
    chosen_word,
    is_file,
    is_own_file,
    members,
)

#: Layers that need no altitude, and so may reach beyond the elevation grid.
_OFF_THE_GROUND = (
    "ZONES",
    "GROUND_AREAS",
    "JUNCTIONS",
    "DEM",
    "CONTOURS",
    "PROFILE",
    "TARGETS",
    "MEASURED",
    "SITES",
)
#: The layers that are read with the record of the run that made them.
_RESULTS = ("MEASURED", "NEW_BARRIERS", "ROADS", "TRACKS", "SOURCES")
#: The layers whose features belong to protected targets.
_GATHERED = ("BUILDINGS", "RECEPTORS", "PARCELS")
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
        #: The stake tables that layers of lines were made from.
        self.stakes: dict[str, list[Table]] = {}
        self.terrain = Terrain()
        self.names: dict[str, str] = {}

    def read(
        self,
        parameters: Sequence[Layer],
        grid: Grid | None,
        log: Log,
        crs: QgsCoordinateReferenceSystem | None = None,
    ) -> Frame:
        """The first layer that is in true metres decides the frame. ``crs`` is for those with none."""
        self._log = log
        raster = self._raster(grid) if grid else None
        if grid and CONTOURS in parameters:
            raise InputError(tr("Give DEM or CONTOURS, not both."))
        if grid and raster is None:
            parameters = [*parameters, replace(CONTOURS, name=grid.name)]
        read = self._with_shapes(parameters, crs or QgsCoordinateReferenceSystem())
        extents = [
            e for tables in read.values() for table in tables if (e := reader.extent_of(table))
        ]
        if grid and raster:
            title = self.note(grid.name, raster.name(), reader.file_of(raster)[0])
            extents.append(Extent(title, defined(raster.crs()), raster.extent()))
        frame = Frame(extents, self._context.transformContext(), log)
        for name, tables in read.items():
            self.tables[name] = [
                table if table.originals is None else reader.place(table, frame) for table in tables
            ]
        self.stakes = {
            name: [reader.place(table, frame) for table in own] for name, own in self.stakes.items()
        }
        self._keep_sources(parameters)
        self._convert_buildings(frame)
        for parameter in parameters:
            for table in () if isinstance(parameter, Layers) else self.tables[parameter.name]:
                list_columns(table, log)
        for name in _GATHERED if "TARGETS" in self.tables else ():
            if name in self.tables:
                self.tables[name] = [
                    replace(self.tables[name][0], targets=self.tables["TARGETS"][0])
                ]
        contours = self.tables.get(grid.name if grid else CONTOURS.name)
        placed = [
            table
            for name, tables in self.tables.items()
            for table in tables
            if table.shapes is not None and name not in _OFF_THE_GROUND
        ]
        if raster and len(extents) > 1:
            with telling_of_gdal(extents[-1].title, log):
                self.terrain = read_elevation(extents[-1].title, raster, frame, placed, log)
        elif contours:
            xyz = read_altitudes(contours[0], log)
            self.terrain = grid_of(contours[0].title, xyz, log)
            covered = shapely.box(*xyz[:, :2].min(axis=0) - 20, *xyz[:, :2].max(axis=0) + 20)
            check_cover(contours[0].title, covered, placed, log)
        if (raster or contours) and "BUILDINGS" in self.tables:
            self.tables["BUILDINGS"] = list(map(self._on_the_ground, self.tables["BUILDINGS"]))
        return frame

    def _raster(self, grid: Grid) -> QgsRasterLayer | None:
        """None for a layer of altitudes. GDAL would take surveyed points for a grid's text."""
        value = self._values[grid.name]
        if is_file(value) and text_format_of(Path(value)):
            return None
        return self._tool.parameterAsRasterLayer(self._values, grid.name, self._context)

    def _keep_sources(self, parameters: Sequence[Layer]) -> None:
        for parameter in (p for p in parameters if p.name in _SOURCES and p.geometry == "line"):
            self.tables[parameter.name] = [
                without_other_lines(table, _osm_keys(parameter), self._log)
                for table in self.tables[parameter.name]
            ]

    def _convert_buildings(self, frame: Frame) -> None:
        if "BUILDINGS" in self.tables:
            datum = chosen_word(DATUM.options, self._values.get(DATUM.name)) or AS_STATED
            lines = [table for name in _SOURCES for table in self.tables.get(name, ())]
            self.tables["BUILDINGS"] = [
                on_true_datum(table, datum, lines, frame, self._log)
                for table in self.tables["BUILDINGS"]
            ]
            self.names |= {} if datum == AS_STATED else {DATUM.name: datum}

    def _on_the_ground(self, buildings: Table) -> Table:
        boxes = np.nan_to_num(shapely.bounds(objects(buildings.shapes or ()))).reshape(-1, 2, 2)
        return replace(buildings, ground=self.terrain.altitude(boxes.mean(axis=1)).tolist())

    def _with_shapes(
        self, parameters: Sequence[Layer], crs: QgsCoordinateReferenceSystem
    ) -> dict[str, list[Table]]:
        """Each parameter's tables; those with X and Y as points, or as lines through them."""
        read = {
            p.name: self._several(p) if isinstance(p, Layers) else self._each(p) for p in parameters
        }
        read = {
            name: [in_crs(table, crs, self._log) for table in own] for name, own in read.items()
        }
        near = next((t for own in read.values() for t in own if reader.extent_of(t)), None)
        for parameter in (p for p in parameters if not isinstance(p, Layers)):
            if parameter.takes_places:
                read[parameter.name] = [
                    self._with_points(parameter, table, near, crs) for table in read[parameter.name]
                ]
            if parameter.stakes and parameter.geometry == "line":
                context = self._context.transformContext()
                read[parameter.name] = [
                    joined_lines(read[parameter.name], parameter.fields, context)
                ]
            # An empty result is a result; any other empty layer is more likely a slip.
            for table in (
                table for table in read[parameter.name] if not table.rows and not table.provenance
            ):
                self._log.warn(tr("it is empty, or none of its features is selected."), table.title)
        return read

    def _each(self, parameter: Layer) -> list[Table]:
        value, tables = self._values.get(parameter.name), list[Table]()
        given = members(value) if parameter.several else [value]
        for member in with_other_halves(given) if parameter.stakes else given:
            for table in self._one(parameter, member):
                twins = sum(other.title.startswith(table.title) for other in tables)
                tables.append(
                    replace(table, title=f"{table.title} ({twins + 1})") if twins else table
                )
        return tables

    def note(self, parameter: str, name: str, path: Path | None, sheet: str | None = None) -> str:
        """Record where a layer comes from, and give the title by which messages name it."""
        shown = path.name if path else name
        self.names[parameter] = (
            f"{self.names[parameter]}, {shown}" if parameter in self.names else shown
        )
        return f"{parameter} “{name}”"

    def _several(self, parameter: Layers) -> list[Table]:
        tables: list[Table] = []
        for value in filter(is_file, members(self._values.get(parameter.name))):
            if QgsProcessingUtils.mapLayerFromString(value, self._context) is None:
                raise unreadable(f"{parameter.name} “{Path(value).stem}”", Path(value))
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
            source = QgsProcessingFeatureSource(layer, self._context)
            table = self._features(parameter, title, source, path, layer)
            tables.append(replace(table, provenance=provenance_of(layer)))
        return tables

    def _one(self, parameter: Layer, given: Any) -> list[Table]:
        """One table, unless each sheet of a workbook is one."""
        value, selected, limit, filters = given, False, -1, []
        if isinstance(value, QgsProcessingFeatureSourceDefinition):
            selected, limit = value.selectedFeaturesOnly, value.featureLimit
            value, filters = value.source, [getattr(value, "filterExpression", "")]
        layer = self._layer(parameter, value)
        if is_file(given) and not is_own_file(given):
            value = given = self._meant(parameter, Path(given), layer)
            layer = self._layer(parameter, value)
        path, sheet = reader.file_of(layer)
        if layer is None and is_file(value):
            path = Path(value)
        elif layer is None:
            path, sheet = named_sheet(value) or (None, None)
        name = layer.name() if layer is not None else path.stem if path else ""
        if path and sheet and name == path.stem and path.suffix.lower() == ".gpkg":
            name = sheet  # Processing calls each layer of a file by the file's name.
        title = self.note(parameter.name, name, path, sheet)
        filters += [layer.subsetString()] if layer is not None else []
        if parameter.by_sheet and path and not sheet and path.suffix.lower() in SHEET_SUFFIXES:
            sheets = read_each_sheet(title, path, self._fields(parameter), self._log)
            if len(sheets) > 1:
                return sheets
        table = None
        if path is not None and not selected and not (layer is not None and layer.isModified()):
            whole = self._file(parameter, title, path, sheet, layer, any(filters))
            table = _filtered(whole, filters, limit)
        if table is None:
            with drawings.read_by_qgis(title, path, self._log, self._progress):
                table = self._provided(parameter, given, title, path)
        drawings.check_cad_layers(table, self._log)
        # Receptors and buildings may be earlier results; looking for a record opens the file again.
        is_result = parameter.name in _GATHERED and FLAGS.name in map(str.lower, table.headings)
        if parameter.name in _RESULTS or is_result:
            table = replace(table, provenance=provenance_of(layer))
        # A selection comes in no set order, but soil layers and logs are read in theirs.
        order = sorted(range(len(table.fids)), key=table.fids.__getitem__) if selected else None
        return [table if order is None else table.take(order)]

    def _layer(self, parameter: Layer, value: Any) -> QgsVectorLayer | None:
        """None where QGIS cannot open it. GDAL has no limits, so it gets no workbook or drawing."""
        if is_file(value) and drawings.is_drawing(Path(value)):
            return None
        is_book = named_sheet(value) or (is_file(value) and value.lower().endswith(SHEET_SUFFIXES))
        if is_book and ("table" in parameter.geometry or parameter.takes_places):
            return None
        with telling_of_gdal(
            parameter.name, self._log.aside() if is_own_file(value) else self._log
        ):
            return self._tool.parameterAsVectorLayer(
                {parameter.name: value}, parameter.name, self._context
            )

    def _meant(self, parameter: Layer, path: Path, first: QgsVectorLayer | None) -> str:
        kinds = parameter.geometry.split()
        wanted = [] if "table" in kinds else [_GEOMETRIES[k] for k in kinds if k in _GEOMETRIES]
        title, role = f"{parameter.name} “{path.stem}”", kinds[0]
        return meant_layer(title, role, path, first, wanted, self._log)

    def _file(
        self,
        parameter: Layer,
        title: str,
        path: Path,
        sheet: str | None,
        layer: QgsVectorLayer | None,
        is_filtered: bool,
    ) -> Table | None:
        """A sheet or a drawing, which QGIS would misread. None for any other file."""
        kinds = parameter.geometry.split()
        if drawings.is_drawing(path) and kinds != ["table"]:
            crs = QgsCoordinateReferenceSystem() if layer is None else defined(layer.crs())
            if parameter.fields == CONTOURS.fields and not is_filtered:
                return drawings.read_ground(title, path, crs, self._log, self._progress)
            return drawings.read_entities(title, path, kinds, crs, self._log, self._progress)
        plain = layer is None or not layer.isSpatial()
        if (is_table_file(path) or (layer is None and is_plain_text(path))) and (
            kinds == ["table"] or (plain and ("table" in kinds or parameter.takes_places))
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
        fields = [field for layer in layers for field in layer.fields]
        if parameter.overrides and SCENARIO in fields:
            fields = forecast_fields(fields)
        fields += (*STAKE_FIELDS, *ALIGNMENT_FIELDS) * parameter.stakes
        fields += COORDINATE_FIELDS * parameter.takes_places
        return list(dict.fromkeys(fields))

    def _provided(self, parameter: Layer, value: Any, title: str, path: Path | None) -> Table:
        source = self._tool.parameterAsSource(
            {parameter.name: value}, parameter.name, self._context
        )
        if source is None and path is not None:
            raise unreadable(title, path)
        if source is None:
            raise InputError(self._tool.invalidSourceError({parameter.name: value}, parameter.name))
        if path is not None and path.suffix.lower() in SHEET_SUFFIXES:
            warn_of_gdal(title, self._log)
        return self._features(parameter, title, source, path)

    def _with_points(
        self, parameter: Layer, table: Table, near: Table | None, crs: QgsCoordinateReferenceSystem
    ) -> Table:
        if table.originals is None and table.rows and has_places(table):
            table, signs = as_stakes(table, self._log) if parameter.stakes else (table, [])
            extent, others = (reader.extent_of(near), near.originals or ()) if near else (None, ())
            points = in_crs(as_points(table, extent, self._log, signs, others), crs, self._log)
            if not (parameter.stakes and parameter.geometry == "line"):
                return points
            self.stakes.setdefault(parameter.name, []).append(points)
            return as_lines(points, self._log)
        if table.originals is None and "table" not in parameter.geometry:
            text = tr(
                "{layer} is a table with no geometry. Give it columns X and Y, or give a layer of {wanted}."
            )
            raise InputError(text.format(layer=table.title, wanted=parameter.accepts()))
        return table

    def _features(
        self,
        parameter: Layer,
        title: str,
        source: QgsProcessingFeatureSource,
        path: Path | None,
        whole: QgsVectorLayer | None = None,
    ) -> Table:
        """``whole`` is the source's layer, where all of that is wanted."""
        kinds = parameter.geometry.split()
        wanted = [_GEOMETRIES[kind] for kind in kinds if kind in _GEOMETRIES]
        found = QgsWkbTypes.geometryType(source.wkbType())
        spatial = bool(wanted) and found in (*wanted, QgsWkbTypes.GeometryType.UnknownGeometry)
        if found == QgsWkbTypes.GeometryType.NullGeometry and not (
            "table" in kinds or parameter.takes_places
        ):
            text = tr("{layer} is a table with no geometry. Give a layer of {wanted}.")
            raise InputError(text.format(layer=title, wanted=parameter.accepts()))
        if not spatial and "table" not in kinds and found != QgsWkbTypes.GeometryType.NullGeometry:
            text = tr("{layer} must hold {wanted}, but its geometry is {found}.")
            shown = QgsWkbTypes.displayString(source.wkbType())
            raise InputError(text.format(layer=title, wanted=parameter.accepts(), found=shown))
        table = None if whole is None else read_in_bulk(title, whole, self._progress)
        with telling_of_gdal(title, self._log):
            table = table or reader.read_features(title, source, path, self._progress, self._log)
        return table if spatial else replace(table, originals=None)


def _osm_keys(lines: Layer) -> list[str]:
    """The tags that OpenStreetMap gives the lines which a parameter takes."""
    is_road = lines.name == "ROADS" or (lines.name == "INPUT" and LANES in lines.fields)
    is_track = lines.name == "TRACKS" or (lines.name == "INPUT" and TRACK in lines.fields)
    return ["highway"] * (is_road or not is_track) + ["railway"] * (is_track or not is_road)


def _filtered(table: Table | None, filters: Sequence[str], limit: int) -> Table | None:
    """None where a filter needs QGIS's own reading of the file."""
    for text in filter(None, filters):
        rows = passing(typed(table), text) if table else None
        table = None if table is None or rows is None else table.take(rows)
    return table.take(range(len(table.rows))[:limit]) if table and limit >= 0 else table
