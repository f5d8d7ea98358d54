"""A generated highway in hills, from files to files through qgis_process."""

from __future__ import annotations

import os
import signal
import subprocess
import tempfile
import time
from pathlib import Path

import numpy as np
import shapely
from osgeo import gdal

from eia_plugin.gis.outputs.geopackage import add_plain_layer
from eia_plugin.gis.rasters import as_dataset

CRS, ORIGIN, CELL = "EPSG:4549", (450_000.0, 3_400_000.0), 30.0
COMMAND = Path(__file__).parent.parent / "scripts" / "qgis_process"


def ground(x: np.ndarray, y: np.ndarray) -> np.ndarray:
    return (
        300
        + 60 * np.sin(x / 1700) * np.cos(y / 1300)
        + 14 * np.sin(x / 230 + y / 310) * np.cos(y / 170)
    )


def write_scene(folder: Path, kilometres: int) -> list[str]:
    """Four lanes on a smooth design altitude, and 200 buildings of one to six storeys a kilometre."""
    random, x = np.random.default_rng(0), np.arange(0, 1000 * kilometres + 1, 20.0)
    y = 1500 * np.sin(x / 3000) + 200 * np.sin(x / 700)
    z = np.convolve(np.pad(ground(x, y), 25, mode="edge"), np.ones(51) / 51, mode="valid")
    road = {"lanes": 4, "width": 24.0, "median": 3.0, "v_design": 100, "road_class": "expressway"}
    parts = [
        shapely.LineString(np.column_stack([x, y, z])[at : at + 251])
        for at in range(0, len(x) - 1, 250)
    ]
    flows = {"qm_day": 150, "ql_day": 250, "qs_night": 300, "ql_night": 120}
    years = [
        (None, {"id": n, "scenario": str(year), "qs_day": 900 + 400 * year, **flows})
        for year in range(3)
        for n in range(len(parts))
    ]
    at = random.choice(len(x) * 8, 200 * kilometres, replace=False)
    offset = np.array([-180, -140, -100, -60, 60, 100, 140, 180])[at % 8]
    heading = np.arctan(np.gradient(y, x))[at // 8]
    centres = np.column_stack(
        [x[at // 8] - offset * np.sin(heading), y[at // 8] + offset * np.cos(heading)]
    )
    half = random.uniform((4.5, 4), (8, 5), (len(at), 2))
    houses = zip(
        shapely.box(*(centres - half).T, *(centres + half).T),
        random.integers(1, 7, len(at)).tolist(),
    )
    layers = {
        "roads": [(part, {"id": n, **road}) for n, part in enumerate(parts)],
        "traffic": years,
        "buildings": [(shape, {"floors": floors}) for shape, floors in houses],
    }
    for name, features in layers.items():
        add_plain_layer(folder / "scene.gpkg", name, features, CRS, ORIGIN)
    grid = as_dataset(
        ground(*np.meshgrid(np.arange(-1000, x[-1] + 1000, CELL), np.arange(3000, -3000, -CELL)))
    )
    grid.SetGeoTransform(
        [ORIGIN[0] - 1000 - CELL / 2, CELL, 0, ORIGIN[1] + 3000 + CELL / 2, 0, -CELL]
    )
    gdal.Translate(str(folder / "dem.tif"), grid, outputSRS=CRS)
    given = [f"{name.upper()}={folder / 'scene.gpkg'}|layername={name}" for name in layers]
    return [*given, f"DEM={folder / 'dem.tif'}", "Z_MEANS=altitude", "GROUND=soft"]


def run(kilometres: int, cancel_after: float = 0.0) -> dict[str, float]:
    """Seconds (from the cancel, if there is one), peak megabytes, and rows written."""
    with tempfile.TemporaryDirectory() as name:
        output = Path(name) / "noise.gpkg"
        values = [
            *write_scene(Path(name), kilometres),
            "REFLECTIONS=0",
            f"OUTPUT={output}",
            f"OUTPUT_BUILDINGS={name}/worst.gpkg",
        ]
        process = subprocess.Popen(
            [COMMAND, "run", "eia:roadnoise", "--", *values],
            stdout=subprocess.DEVNULL,
            stderr=subprocess.DEVNULL,
        )
        if cancel_after:
            time.sleep(cancel_after)
            process.send_signal(signal.SIGINT)
        start = time.perf_counter()
        _, process.returncode, usage = os.wait4(process.pid, 0)
        seconds = time.perf_counter() - start
        if not cancel_after and process.returncode:
            raise RuntimeError("roadnoise failed on the generated highway")
        written = gdal.OpenEx(str(output)) if output.exists() else None
        rows = written.GetLayer(0).GetFeatureCount() if written else 0
        return {"seconds": seconds, "megabytes": usage.ru_maxrss / 1024, "rows": rows}
