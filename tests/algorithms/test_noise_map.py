from math import pi, sqrt

import numpy as np
import pytest
import shapely
from by_hand import road_level
from harness import (
    CRS,
    EAST,
    NORTH,
    TRAFFIC,
    box,
    layer,
    line,
    point,
    receptors,
    refusal,
    road,
    run,
)
from osgeo import gdal
from qgis.core import QgsRasterLayer, QgsVectorLayer

from eia_plugin.gis.rasters import as_array

TRAIN = {
    "speed": 60,
    "n_day": 100,
    "n_night": 10,
    "hrs_night": 2,
    "lp0": 85,
    "lp0_speed": 60,
    "train_len": 120,
}
PLANT = {"level": 80.0, "ref_dist": 5.0, "hrs_night": 8}


def extent(west, east, south, north):
    return f"{EAST + west},{EAST + east},{NORTH + south},{NORTH + north} [{CRS}]"


def cells(path, band=1):
    """The values, with NaN for none, and the centres in the scene's own metres."""
    dataset = gdal.Translate("", str(path), format="MEM", bandList=[band])
    west, width, _, north, _, height = dataset.GetGeoTransform()
    values = as_array(dataset)
    row, column = np.indices(values.shape) + 0.5
    return (
        np.where(values == -9999, np.nan, values),
        west + column * width - EAST,
        north + row * height - NORTH,
    )


def test_a_cell_equals_a_receptor_at_its_centre_for_all_sources_together(tmp_path):
    sources = {
        "ROADS": road(lanes=4),
        "TRACKS": layer((line((-500, 130), (500, 150)), TRAIN)),
        "SOURCES": layer((point(42, 77), PLANT)),
    }
    houses = [(box(x, 31, x + 22, 43), {"floors": 3}) for x in (-62, -28, 9)]
    site = {
        "BUILDINGS": layer(*houses),
        "BARRIERS": layer((line((-40, 9), (60, 9)), {"height": 3.0})),
        "GROUND": "soft",
    }
    run(
        "noisemap",
        **sources,
        **site,
        HEIGHT=4,
        CELL=8,
        EXTENT=extent(-80, 80, 12, 100),
        OUTPUT=tmp_path / "m.tif",
    )
    day, x, y = cells(tmp_path / "m.tif")
    assert (day.shape, x[0, 0], y[0, 0]) == ((11, 20), -76, 96)
    points = receptors(*[(*xy, 4) for xy in zip(x.ravel().tolist(), y.ravel().tolist())])
    tools = zip(("roadnoise", "railnoise", "pointnoise"), sources.items())
    together = run(
        "combine",
        LAYERS=[
            run(tool, RECEPTORS=points, **dict([given]), **site).layer() for tool, given in tools
        ],
    )
    for band, field in ((1, "ld"), (2, "ln")):
        np.testing.assert_allclose(
            cells(tmp_path / "m.tif", band)[0].ravel(),
            np.array(together.column(field), float),
            atol=0.01,
        )
    assert (
        np.isnan(day)
        == shapely.intersects_xy(shapely.union_all([shape for shape, _ in houses]), x, y)
    ).all()


def test_a_long_diagonal_corridor_is_computed_and_not_its_box(tmp_path):
    diagonal = layer((line((0, 0), (20000, 20000)), TRAFFIC))
    done = run(
        "noisemap",
        ROADS=diagonal,
        CELL=25,
        CORRIDOR=100,
        OUTPUT=tmp_path / "m.tif",
        OUTPUT_CONTOURS="memory:",
    )
    day, x, y = cells(tmp_path / "m.tif")
    assert (
        ~np.isnan(day)
        == (shapely.distance(line((0, 0), (20000, 20000)), shapely.points(x, y)) <= 100)
    ).all()
    assert (tmp_path / "m.tif").stat().st_size < 300_000
    bands = [row for row in done.rows("OUTPUT_CONTOURS") if row["period"] == "day"]
    # The bands fill the corridor to its smooth edge.
    corridor = 200 * 20000 * 2**0.5 + np.pi * 100**2
    assert sum(row["area"] for row in bands) == pytest.approx(corridor, rel=1e-3)
    # One piece for each side of the road at most: the tiles leave no seams.
    assert max(len(row["shape"].geoms) for row in bands if row["low"] == 65) <= 2


def test_bands_round_a_point_source_have_the_areas_of_rings(tmp_path):
    values = {
        "SOURCES": layer((point(0, 0), {**PLANT, "height": 1.2})),
        "ALPHA": 0,
        "CELL": 2,
        "CORRIDOR": 120,
    }
    run("noisemap", **values, OUTPUT=tmp_path / "m.tif", OUTPUT_CONTOURS=tmp_path / "c.gpkg")
    bands = QgsVectorLayer(str(tmp_path / "c.gpkg"))
    areas = {f["low"]: f["area"] for f in bands.getFeatures("period = 'day'")}
    # The level is L at 5·10^((80 - L)/20) metres.
    for low in (55, 60, 65):
        assert areas[low] == pytest.approx(
            pi * 25 * 10 ** ((80 - low) / 10) * (1 - 1 / sqrt(10)), rel=0.01
        )
    assert "55–60 dB" in [item.label() for item in bands.renderer().legendSymbolItems()]
    assert QgsRasterLayer(str(tmp_path / "m.tif")).renderer().type() == "singlebandpseudocolor"


def test_footprints_are_cut_out_of_the_bands():
    house = layer((box(-13, 21, 14, 38), {"floors": 2}))
    done = run(
        "noisemap",
        ROADS=road(),
        BUILDINGS=house,
        CELL=4,
        EXTENT=extent(-40, 40, 0, 60),
        OUTPUT_CONTOURS="memory:",
    )
    assert sum(row["area"] for row in done.rows("OUTPUT_CONTOURS")) == pytest.approx(
        2 * (80 * 60 - 27 * 17), rel=0.003
    )


def test_scenarios_are_further_bands_or_one_is_chosen(tmp_path):
    years = layer(
        {"id": 1, "scenario": 2030, "qs_day": 1200}, {"id": 1, "scenario": 2040, "qs_day": 2400}
    )
    values = {"ROADS": road(id=1), "TRAFFIC": years, "EXTENT": extent(-5, 5, 35, 45)}
    run("noisemap", **values, OUTPUT=tmp_path / "all.tif")
    run("noisemap", **values, SCENARIO="2040", OUTPUT=tmp_path / "one.tif")
    found = [
        cells(tmp_path / name, band)[0].item()
        for name, band in (("all.tif", 1), ("all.tif", 3), ("one.tif", 1))
    ]
    assert found == pytest.approx(
        [road_level(), road_level() + 3.01, road_level() + 3.01], abs=0.05
    )
    assert "2030, 2040" in refusal("noisemap", **values, SCENARIO="2050")


def test_an_extent_in_degrees_gives_a_raster_in_degrees(tmp_path):
    run(
        "noisemap",
        ROADS=road(),
        CELL=20,
        EXTENT="119.999,120.001,31.2615,31.2635 [EPSG:4490]",
        OUTPUT=tmp_path / "m.tif",
    )
    raster = QgsRasterLayer(str(tmp_path / "m.tif"))
    assert (raster.crs().authid(), raster.extent().xMinimum(), raster.width(), raster.height()) == (
        "EPSG:4490",
        119.999,
        10,
        12,
    )


@pytest.mark.parametrize(
    "values",
    [{"CELL": 0.01}, {"CELL": 1, "EXTENT": extent(-20000, 20000, -20000, 20000)}, {"CELL": 0.2}],
)
def test_an_absurd_map_is_refused_and_leaves_nothing(values, tmp_path):
    assert "Raise CELL" in refusal("noisemap", ROADS=road(), OUTPUT=tmp_path / "m.tif", **values)
    assert list(tmp_path.iterdir()) == []


def test_a_map_needs_a_source_near_it():
    assert "ROADS" in refusal("noisemap")
    assert "EXTENT" in refusal("noisemap", ROADS=road(), EXTENT=extent(0, 50, 9000, 9050))


def test_cells_that_are_estimated_equal_receptors_too(tmp_path):
    scene = {
        "ROADS": road(lanes=4, width=24.0, elev=3.0),
        "BARRIERS": layer((line((-150, 12), (-20, 12)), {"height": 3.0})),
        "BUILDINGS": layer(*[(box(x, 50, x + 30, 62), {"floors": 5}) for x in (30, 75)]),
        "GROUND": "soft",
    }
    run("noisemap", **scene, CELL=5, EXTENT=extent(-200, 200, 0, 200), OUTPUT=tmp_path / "m.tif")
    day, x, y = (values[1::3, ::3].ravel() for values in cells(tmp_path / "m.tif"))
    points = receptors(*[(*xy, 1.2) for xy in zip(x.tolist(), y.tolist())])
    exact = np.array(run("roadnoise", RECEPTORS=points, **scene).column("ld"), float)
    np.testing.assert_allclose(day, exact, atol=0.3)
