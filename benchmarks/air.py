"""Air quality at 10,000 receptors among the roads of Lorient."""

from __future__ import annotations

import time

import numpy as np
import shapely
from osgeo import ogr

from eia_plugin.reading.receptors import Placement
from eia_plugin.schema.log import Log
from eia_plugin.schema.records import Table
from eia_plugin.studies.air.at_receptors import air_at_receptors
from eia_plugin.studies.air.sources import ExhaustInput
from eia_plugin.studies.air.study import AirJob, AirStudy
from eia_plugin.studies.air.weather import WeatherInput
from scripts.real_data import real_data


def _roads() -> Table:
    source = ogr.Open(str(real_data() / "lorient" / "ROADS2.shp"))
    rows, shapes = [], []
    for road in source.GetLayer():
        rows.append([road["TV_D"] - road["HV_D"], road["HV_D"], road["LV_SPD_D"], road["HV_SPD_D"]])
        shapes.append(shapely.from_wkb(bytes(road.GetGeometryRef().ExportToIsoWkb())))
    return Table("roads", ["qs_day", "ql_day", "vs_day", "vl_day"], rows, range(len(rows)), shapes)


def air_quality_seconds(side: int = 100) -> dict[str, float] | None:
    """One wind on a square grid of receptors, without writing them; None if the layers are absent."""
    if not (real_data() / "lorient").is_dir():
        return None
    roads = _roads()
    west, south, east, north = shapely.total_bounds(roads.shapes)
    x, y = np.meshgrid(np.linspace(west, east, side), np.linspace(south, north, side))
    points = shapely.points(x.ravel(), y.ravel())
    receptors = Table("receptors", [], [[]] * len(points), range(len(points)), points)
    start, cpu = time.perf_counter(), time.process_time()
    study = AirStudy(AirJob(ExhaustInput(roads), WeatherInput(2.0, 225.0)), Log())
    result = air_at_receptors(study, receptors, Placement())
    return {
        "seconds": time.perf_counter() - start,
        "cpu": time.process_time() - cpu,
        "roads": len(roads.rows),
        "receptors": len(result),
    }
