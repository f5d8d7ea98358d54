"""Contour lines as a DXF drawing, with a CAD layer for each case and level."""

from __future__ import annotations

import re
import uuid
from pathlib import Path
from typing import Any

import numpy as np
import shapely
from osgeo import gdal, ogr
from qgis.core import QgsCoordinateReferenceSystem, QgsUnitTypes

from ...schema.fields import inputs, outputs
from ...schema.fields import maps as fields
from ...schema.result import Result
from ..frame import Frame
from ..outputs.dxf_units import FEET, METRES, NO_UNIT, with_unit

#: In metres: the height of a label, and the length of line for each.
_LETTERS, _LABEL_EVERY = 3.0, 150.0


def write_drawing(path: Path, lines: Result, frame: Frame) -> None:
    """In the coordinates of the sources' layer. A line's level is also its Z."""
    crs = lines.origin.layout.crs if lines.origin and lines.origin.layout else frame.crs
    crs = frame.crs if crs.isGeographic() else crs if crs.isValid() else frame.assumed
    # GDAL's DXF writer crashes the whole process if the disk fills under it.
    name = f"/vsimem/{uuid.uuid4().hex}.dxf"
    try:
        _draw(name, lines, frame, crs)
        file = gdal.VSIFOpenL(name, "rb")
        data = bytes(gdal.VSIFReadL(1, gdal.VSIStatL(name).size, file))
        gdal.VSIFCloseL(file)
    finally:
        if gdal.VSIStatL(name):
            gdal.Unlink(name)
    path.write_bytes(with_unit(data, _unit_of(crs)))


def _draw(path: str, lines: Result, frame: Frame, crs: QgsCoordinateReferenceSystem) -> None:
    dataset = gdal.GetDriverByName("DXF").Create(path, 0, 0, 0, gdal.GDT_Unknown)
    layer, colours = (
        dataset.CreateLayer("entities"),
        {b.high: b.colour for b in fields.BY_LINE.bands},
    )
    keys = (inputs.SCENARIO, outputs.PERIOD, fields.WITH_MEASURES, fields.LINE_LEVEL)
    scenarios = list(dict.fromkeys(lines.columns[inputs.SCENARIO]))
    shapes = () if lines.shapes is None else lines.shapes
    for shape, scenario, period, after, level in zip(shapes, *(lines.columns[key] for key in keys)):
        # Old versions of CAD read only such names right in every code page.
        year = re.sub("[^A-Za-z0-9]", "", scenario)
        unique = sum(re.sub("[^A-Za-z0-9]", "", other) == year for other in scenarios) == 1
        case = year if year and unique else f"S{scenarios.index(scenario) + 1}"
        name = f"{case}_{'LD' if period == 'day' else 'LN'}_{level:g}{'_AFTER' * after}".upper()
        line = shapely.transform(shape, lambda xy: frame.move(xy, crs, back=True))
        _add(layer, name, shapely.force_3d(line, level), f"PEN(c:{colours[level]})")
        for at in np.arange(_LABEL_EVERY / 6, line.length, _LABEL_EVERY):
            style = f'LABEL(t:"{level:g}",s:{_LETTERS}g,c:{colours[level]})'
            _add(layer, name, line.interpolate(at), style)


def _unit_of(crs: QgsCoordinateReferenceSystem) -> int:
    """The code by which a DXF file says what unit that CRS is in. With no CRS it is in metres."""
    units = QgsUnitTypes.DistanceUnit
    codes = {units.DistanceMeters: METRES, units.DistanceFeet: FEET}
    return codes.get(crs.mapUnits(), NO_UNIT) if crs.isValid() else METRES


def _add(layer: Any, name: str, shape: shapely.Geometry, style: str) -> None:
    feature = ogr.Feature(layer.GetLayerDefn())
    feature.SetField("Layer", name)
    feature.SetGeometry(ogr.CreateGeometryFromWkb(shape.wkb))
    feature.SetStyleString(style)
    layer.CreateFeature(feature)
