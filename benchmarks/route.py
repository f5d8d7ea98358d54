"""A generated hand-over in hills, with a village every 500 m, from its drawing to its chapter."""

from __future__ import annotations

import csv
import tempfile
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import shapely

from benchmarks.command import timed
from benchmarks.highway import CRS, ground
from eia_plugin.demo.handover import dxf_file, dxf_line, dxf_text
from eia_plugin.demo.scene import ORIGIN
from eia_plugin.gis.outputs.geopackage import add_plain_layer
from eia_plugin.schema.parsing.values import write_chainage

YEARS = {2028: 18_000, 2034: 26_000, 2042: 36_000}


def _villages(axis: shapely.LineString, count: int) -> Iterator[list[shapely.Polygon]]:
    """Of 100 houses each, in five rows, on alternate sides."""
    random = np.random.default_rng(0)
    for number in range(count):
        houses = []
        for row, column in np.ndindex(5, 20):
            at = 70 + 500 * number + 19 * column + random.uniform(-2, 2)
            here, ahead = (np.array(axis.interpolate(at + step).coords[0]) for step in (0, 1))
            along = (ahead - here) / np.hypot(*(ahead - here))
            aside = along[::-1] * (-1, 1) * (-1) ** number
            middle = here + aside * (50 + 28 * row + random.uniform(-3, 3))
            u, v = along * random.uniform(5, 6.2), aside * random.uniform(4, 5)
            houses.append(
                shapely.Polygon([middle + u + v, middle - u + v, middle - u - v, middle + u - v])
            )
        yield houses


def write_table(path: Path, rows: list[dict[str, object]]) -> Path:
    with path.open("w", encoding="utf-8-sig", newline="") as file:
        writer = csv.DictWriter(file, rows[0])
        writer.writeheader()
        writer.writerows(rows)
    return path


def write_handover(folder: Path, kilometres: int, raised: int | None = None) -> list[str]:
    """The values for ``roadmodel``, but for what comes out of ``route.dxf``.

    The houses of the village with the number ``raised`` have one more storey.
    """
    x = np.arange(0, 1000 * kilometres + 1, 20.0)
    curve = shapely.LineString(
        np.column_stack([x, 1500 * np.sin(x / 3000) + 200 * np.sin(x / 700)])
    )
    stations = np.arange(0, 1000 * kilometres + 1, 20)
    xy = shapely.get_coordinates(shapely.line_interpolate_point(curve, stations))
    axis, low = shapely.LineString(xy), ground(*xy.T)
    design = np.convolve(np.pad(low, 25, mode="edge"), np.ones(51) / 51, mode="valid") + 2
    villages, random = list(_villages(axis, 2 * kilometres)), np.random.default_rng(1)
    entities = [dxf_line("道路中线", axis)]
    entities += [
        dxf_text("桩号", axis.interpolate(at), write_chainage(at)) for at in stations[::25]
    ]
    for number, house in ((n, house) for n, own in enumerate(villages) for house in own):
        storeys = random.choice([1, 2, 2, 3]) + (number == raised)
        entities.append(dxf_line("JMD", house.exterior))
        entities.append(dxf_text("JMD注记", house.centroid, f"砖{storeys}"))
    east, north = (a.ravel() for a in np.meshgrid(x[::2], np.arange(-2200, 2200, 40.0)))
    spots = shapely.points(east, north)
    near = shapely.contains(axis.buffer(450), spots)
    entities += [
        dxf_text("GCD", spot, f"{z:.2f}") for spot, z in zip(spots[near], ground(east, north)[near])
    ]
    (folder / "route.dxf").write_bytes(dxf_file(entities))
    stakes = [
        {"桩号": write_chainage(at), "X": round(n + ORIGIN[1], 3), "Y": round(e + ORIGIN[0], 3)}
        | {"设计高程(m)": round(top, 3), "地面高程(m)": round(base, 3)}
        for at, (e, n), top, base in zip(stations.tolist(), xy.tolist(), design, low)
    ]
    shares = {"小型车比例(%)": 72, "中型车比例(%)": 12, "大型车比例(%)": 16, "昼夜比": "88:12"}
    whole = {"起点桩号": "K0+000", "终点桩号": write_chainage(1000 * kilometres)}
    tables = {
        "PROFILE": stakes,
        "TRAFFIC": [{**whole, "年份": year, "交通量(pcu/d)": pcu} for year, pcu in YEARS.items()],
        "MIX": [{"年份": year, **shares} for year in YEARS],
    }
    targets = [
        (
            shapely.union_all(houses).convex_hull.buffer(5, quad_segs=2),
            {"名称": f"第{n}村", "户数": 100},
        )
        for n, houses in enumerate(villages, 1)
    ]
    add_plain_layer(folder / "targets.gpkg", "targets", targets, CRS, ORIGIN)
    return [
        *(f"{name}={write_table(folder / f'{name}.csv', rows)}" for name, rows in tables.items()),
        f"TARGETS={folder / 'targets.gpkg'}",
        *(
            "V_DESIGN=100",
            "LANES=4",
            "WIDTH=24",
            "MEDIAN=3",
            "ROAD_CLASS=expressway",
            "GROUND=soft",
        ),
    ]


def to_chapter(folder: Path, kilometres: int) -> tuple[float, float]:
    """Seconds and peak megabytes of both tools."""
    values = write_handover(folder, kilometres)
    drawn = {"ROADS": "lines.gpkg", "BUILDINGS": "buildings.gpkg", "DEM": "dem.tif"}
    outputs = zip(("OUTPUT_LINES", "OUTPUT_BUILDINGS", "OUTPUT_DEM"), drawn.values())
    first = timed(
        "importdrawing",
        f"INPUT={folder / 'route.dxf'}",
        f"CRS={CRS}",
        *(f"{k}={folder / v}" for k, v in outputs),
    )
    values += [f"{name}={folder / file}" for name, file in drawn.items()]
    second = timed("roadmodel", *values, f"report:OUTPUT_DOCX={folder / 'chapter.docx'}")
    return first[0] + second[0], max(first[1], second[1])


def run(kilometres: int = 30) -> tuple[float, float]:
    with tempfile.TemporaryDirectory() as name:
        return to_chapter(Path(name), kilometres)
