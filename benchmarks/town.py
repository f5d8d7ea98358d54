"""Speed and accuracy in a real town centre: the Lorient layers."""

from __future__ import annotations

import json
import tempfile
import time
from dataclasses import replace
from functools import cache
from pathlib import Path

import numpy as np
import shapely
from osgeo import ogr

from benchmarks.command import timed
from eia_plugin.gis.outputs.geopackage import add_plain_layer
from eia_plugin.propagation.settings import Propagation
from eia_plugin.reading.roads import RoadRules
from eia_plugin.reading.site import Surroundings
from eia_plugin.schema.log import Log
from eia_plugin.schema.records import Table
from eia_plugin.studies.noise.road_sources import RoadInput
from eia_plugin.studies.noise.study import NoiseJob, NoiseResults, NoiseStudy, assess_noise
from scripts.real_data import real_data

FOLDER = real_data() / "lorient"
HEIGHTS = (1.2, 10.2)
_TEN_LG = RoadRules(law="10lg")


def features(name: str) -> list[tuple[shapely.Geometry, dict]]:
    source = ogr.Open(str(FOLDER / f"{name}.shp"))
    rows = [json.loads(feature.ExportToJson()) for feature in source.GetLayer(0)]
    return [
        (shapely.force_2d(shapely.geometry.shape(row["geometry"])), row["properties"])
        for row in rows
    ]


def table(headings: str, rows: list, shapes: list | None = None) -> Table:
    return Table("benchmark", headings.split(), rows, range(len(rows)), shapes)


@cache
def layers() -> tuple[Table, Table]:
    roads, buildings = features("ROADS2"), features("buildings")
    traffic = [
        [
            v
            for p in "DN"
            for v in (r[f"TV_{p}"] - r[f"HV_{p}"], r[f"HV_{p}"], r[f"LV_SPD_{p}"], r[f"HV_SPD_{p}"])
        ]
        for _, r in roads
    ]
    headings = "qs_day ql_day vs_day vl_day qs_night ql_night vs_night vl_night"
    return (
        table(headings, traffic, [shape for shape, _ in roads]),
        table("height", [[b["HEIGHT"]] for _, b in buildings], [shape for shape, _ in buildings]),
    )


@cache
def positions() -> np.ndarray:
    """Every ground-floor façade point, in a seeded random order."""
    roads, buildings = layers()
    study = NoiseStudy(NoiseJob(Surroundings(buildings)), Log())
    placed = study.receptors(study.sources(RoadInput(roads)))
    return np.random.default_rng(0).permutation(placed.xy[placed.floor == 1])


def run(
    count: int, storeys: int = 1, scenarios: int = 1, **settings: float
) -> tuple[float, NoiseResults]:
    """The seconds that the prediction and assessment take, once the layers are indexed."""
    roads, buildings = layers()
    xy = np.repeat(positions()[:count], storeys, axis=0)
    heights = [[1.2 + 3 * storey] for _ in range(count) for storey in range(storeys)]
    site = Surroundings(buildings, table("height", heights, list(shapely.points(xy))))
    growth = [
        [n, str(year), row[0] * (1 + year / 2)]
        for year in range(scenarios)
        for n, row in enumerate(roads.rows)
    ]
    study = NoiseStudy(NoiseJob(site, replace(Propagation(), **settings)), Log())
    sources = study.sources(RoadInput(roads, table("id scenario qs_day", growth)))
    receptors, start = study.receptors(sources), time.perf_counter()
    results = study.run(sources, receptors)
    return time.perf_counter() - start, results


def from_files_to_files() -> float:
    """Positions a second through ``qgis_process``, with every storey and with reflections."""
    roads, buildings = layers()
    traffic = [dict(zip(roads.headings, row)) for row in roads.rows]
    heights = [{"height": height} for (height,) in buildings.rows]
    with tempfile.TemporaryDirectory() as name:
        file = Path(name) / "town.gpkg"
        add_plain_layer(file, "roads", list(zip(roads.shapes, traffic)), "EPSG:2154", (0, 0))
        add_plain_layer(file, "built", list(zip(buildings.shapes, heights)), "EPSG:2154", (0, 0))
        given = f"ROADS={file}|layername=roads", f"BUILDINGS={file}|layername=built", "RADIUS=250"
        seconds, _ = timed("roadnoise", *given, f"OUTPUT={name}/noise.gpkg")
    return len(positions()) / seconds


def baseline(count: int = 100) -> float:
    """Positions a second for 360 bare sight-line tests of 250 m, one shapely call each."""
    built = shapely.union_all(shapely.make_valid(np.array(layers()[1].shapes)))
    shapely.prepare(built)
    turns = np.radians(np.arange(360))
    reach, start = 250 * np.column_stack([np.cos(turns), np.sin(turns)]), time.perf_counter()
    for here in positions()[:count]:
        for step in reach:
            built.intersects(shapely.LineString([here, here + step]))
    return count / (time.perf_counter() - start)


def levels_at(places: np.ndarray, **settings: float) -> np.ndarray:
    """The day's level at each (x, y, height), by 10 lg."""
    roads, buildings = layers()
    points = table("height", places[:, 2:].tolist(), list(shapely.points(places[:, :2])))
    job = NoiseJob(Surroundings(buildings, points), Propagation(**settings))
    found = assess_noise(RoadInput(roads, rules=_TEN_LG), job, Log()).points.columns
    return next(levels for field, levels in found.items() if field.name == "ld")


def reference_levels(places: np.ndarray, reflections: bool, radius: float) -> np.ndarray:
    """(place, height): as `levels_at`, on the first and fourth floors."""
    from reference import Reference
    from reflected_reference import ReflectedReference

    roads, buildings = layers()
    study = NoiseStudy(NoiseJob(Surroundings(buildings)), Log())
    emission = study.sources(RoadInput(roads)).groups[0].emission
    sources = zip(roads.shapes, sum(emission.terms.values())[0, 0])
    built = study.site.buildings
    reference = (ReflectedReference if reflections else Reference)(
        [(shape, level, 10) for shape, level in sources if np.isfinite(level)],
        list(zip(built.shapes, built.height)),
        radius=radius,
    )
    return np.array([reference.levels(x, y, HEIGHTS) for x, y in places])


def reference_errors(count: int, reflections: bool = False, radius: float = 2000.0) -> np.ndarray:
    """Engine less reference."""
    places = positions()[:count]
    stacked = np.array([(x, y, height) for x, y in places for height in HEIGHTS])
    found = levels_at(stacked, reflections=reflections, radius=radius)
    return found - reference_levels(places, reflections, radius).ravel()


def against_noisemodelling(reflections: bool) -> np.ndarray:
    """At 200 façades: what the buildings take off in NoiseModelling, less what they take off here."""
    cases = np.loadtxt(
        FOLDER.parent.parent / "cases" / "lorient_facades.csv", delimiter=",", skiprows=1
    )
    free = levels_at(cases[:, :3], radius=250, screening="none")
    found = levels_at(cases[:, :3], radius=250, reflections=reflections)
    return found - free + cases[:, 3 + reflections]
