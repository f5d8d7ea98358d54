from math import hypot, log10

import numpy as np
import pytest
from by_hand import barrier, ground, path_difference, road_level
from harness import (
    CRS,
    EAST,
    NORTH,
    TRAFFIC,
    box,
    layer,
    line,
    point,
    real_layers,
    receptors,
    refusal,
    road,
    run,
)
from osgeo import gdal

from eia_plugin.gis.rasters import as_dataset

WIDE = {"lanes": 1, "width": 18.0}


@pytest.fixture
def grid(tmp_path):
    def make(altitude, cell=5.0, half=1200, crs=CRS, name="dem.tif"):
        x, y = np.meshgrid(np.arange(-half, half + 1, cell), np.arange(half, -half - 1, -cell))
        dataset = as_dataset(altitude(x, y) + 0 * x)
        dataset.SetGeoTransform(
            [EAST - half - cell / 2, cell, 0, NORTH + half + cell / 2, 0, -cell]
        )
        gdal.Translate(str(tmp_path / name), dataset, outputSRS=crs, noData=-9999)
        return str(tmp_path / name)

    return make


def ridge(_x, y):
    return 100 + np.maximum(0, 10 - np.abs(y - 50) / 2)


def level(roads, at=(0, 100, 1.2), **values):
    return run("roadnoise", ROADS=roads, RECEPTORS=receptors(at), **values).row["ld"]


def near(expected, tolerance=0.05):
    return pytest.approx(expected, abs=tolerance)


@pytest.mark.parametrize("elev", [0.0, 5.0, -6.0])
def test_a_flat_plateau_changes_nothing(grid, elev):
    scene = {
        "ROADS": road(elev=elev, **WIDE),
        "BUILDINGS": layer(
            (box(0, 40, 30, 52), {"floors": 3}), (box(-20, 90, 10, 102), {"floors": 8})
        ),
        "BARRIERS": layer((line((-60, 22), (20, 22)), {"height": 3.0})),
        "FOLIAGE": layer((box(-200, 25, -30, 60), {})),
        "GROUND": "soft",
    }
    flat, high = run("roadnoise", **scene), run("roadnoise", DEM=grid(lambda x, y: 1850.0), **scene)
    for field in ("ld", "dz"):
        assert high.column(field) == near(flat.column(field), 0.02)


def test_an_even_slope_screens_nothing(grid):
    dem = grid(lambda x, y: 400 + 0.2 * y)
    for y in (100, -100):
        slant = hypot(100, 0.2 * y + 0.7)
        expected = road_level(distance=slant, height=0.5) - ground(slant, 0.85)
        assert level(road(), (0, y, 1.2), DEM=dem, GROUND="soft") == near(expected)


def test_a_ridge_screens_roads_and_machines(grid):
    dem, low = (
        grid(lambda x, y: 100 + (ridge(x, y) - 100) / 2, cell=2.0, half=200),
        path_difference((0, 0.5), (50, 5), (100, 1.2)),
    )
    loss = 10 * log10(3 + 40 * low / 0.68)
    assert level(road(half=2), DEM=dem) == near(road_level(distance=100, half=2) - loss, 0.3)
    machine = layer((point(0, 0), {"level": 90.0, "ref_dist": 5.0, "height": 0.5}))
    found = run(
        "pointnoise", SOURCES=machine, RECEPTORS=receptors((0, 100, 1.2)), DEM=dem, ALPHA=0
    ).row
    assert (found["ld"], found["delta"]) == (near(90 - 26.02 - loss, 0.3), near(low, 0.03))


def test_the_mean_height_over_a_valley(grid):
    # A V of 4 m depth between source and receptor adds 2 m to the mean height of 0.85 m.
    dem = grid(lambda x, y: 100 - np.maximum(0, 4 - np.abs(y - 50) * 0.08))
    assert level(road(half=2), DEM=dem, GROUND="soft") == near(
        road_level(distance=100, half=2) - ground(100, 2.85)
    )


def test_a_grid_in_degrees_gives_the_same(grid, tmp_path):
    dem = grid(ridge, cell=2.0, half=300)
    gdal.Warp(str(tmp_path / "degrees.tif"), dem, dstSRS="EPSG:4490", resampleAlg="bilinear")
    assert level(road(half=250), DEM=tmp_path / "degrees.tif") == near(
        level(road(half=250), DEM=dem), 0.3
    )
    assert level(road(half=250), DEM=dem) < road_level(distance=100, half=250) - 15


@pytest.mark.parametrize(("altitude", "edge"), [(108, (9, 8)), (94, (18, 0))])
def test_a_design_altitude_makes_embankments_and_cuttings(grid, altitude, edge):
    designed = layer((line((-1000, 0, altitude), (1000, 0, altitude)), {**TRAFFIC, **WIDE}))
    found = level(designed, (0, 40, 1.2), DEM=grid(lambda x, y: 100.0), Z_MEANS="altitude")
    assert found == near(road_level(elev=altitude - 100, edge=edge, wall=False))
    assert "DEM" in refusal(
        "roadnoise", ROADS=designed, RECEPTORS=receptors((0, 40, 1)), Z_MEANS="altitude"
    )


def test_a_hill_does_not_bury_the_road_that_cuts_it(grid):
    # From 60 m above the hill the receptor sees the road over the rim of its 8 m cutting.
    designed = layer((line((-100, 0, 100), (100, 0, 100)), {**TRAFFIC, **WIDE}))
    dem = grid(lambda x, y: 100 + 8.0 * (np.abs(x) < 300))
    assert level(designed, (0, 40, 60), DEM=dem, Z_MEANS="altitude") == near(
        road_level(height=68, half=100)
    )
    delta = path_difference((0, 0.5), (21, 8), (40, 9.2))
    assert level(designed, (0, 40, 1.2), DEM=dem, Z_MEANS="altitude") == near(
        road_level(height=9.2, half=100) - barrier(delta)
    )


def test_a_coarse_grid_puts_no_crest_beside_the_road(grid):
    dem = grid(lambda x, y: 100 + 2.0 * (y == 30), cell=30.0)
    assert level(road(**WIDE), DEM=dem) == near(road_level(distance=100))


def test_tunnel_depth_is_below_the_ground_at_the_building(grid):
    tunnel = {
        "speed": 70,
        "n_day": 80,
        "vlz0": 80.0,
        "vlz0_speed": 70,
        "soil_vs": 200,
        "form": "tunnel",
    }
    tracks = layer((line((-300, 0, 85), (300, 0, 85)), tunnel))
    values = {
        "BUILDINGS": layer((box(-5, 20, 5, 30), {"floors": 2})),
        "DEM": grid(lambda x, y: 100 + 0.25 * y),
    }
    assert run("railvibration", TRACKS=tracks, Z_MEANS="altitude", **values).row["depth"] == near(
        20
    )


def test_holes_are_filled_and_located(grid):
    dem = grid(lambda x, y: np.where((np.abs(x) < 30) & (np.abs(y - 90) < 30), -9999, 100.0))
    done = run("roadnoise", ROADS=road(), RECEPTORS=receptors((0, 100, 1.2)), DEM=dem)
    assert done.row["ld"] == near(road_level(distance=100))
    assert "holes" in done.warnings
    assert "34600" in done.warnings


def test_a_grid_with_no_crs_takes_the_layers(grid):
    done = run(
        "roadnoise", ROADS=road(), RECEPTORS=receptors((0, 100, 1.2)), DEM=grid(ridge, crs=None)
    )
    assert done.row["ld"] < road_level(distance=100) - 12
    assert "no CRS" in done.warnings


def test_a_small_grid_is_extended_with_a_warning_or_refused(grid):
    dem = grid(lambda x, y: 100.0, half=200)
    done = run("roadnoise", ROADS=road(), RECEPTORS=receptors((0, 100, 1.2)), DEM=dem)
    assert done.row["ld"] == near(road_level(distance=100))
    assert "79" in done.warnings.partition("outside")[0]
    assert "does not cover RECEPTORS" in refusal(
        "roadnoise", ROADS=road(), RECEPTORS=receptors((0, 500, 1.2)), DEM=dem
    )


def test_the_real_hills_run_with_their_grid():
    folder = real_layers("hills")
    roads = run(
        "prepareroads",
        INPUT=folder / "test_roads.geojson",
        QS_DAY="400",
        VS_DAY='max("VL_SPD", 20)',
    ).layer()
    random = np.random.default_rng(0)
    places = [
        (point(*xy), {"height": 1.2})
        for xy in random.uniform((399000, 6708000), (404000, 6711000), (60, 2))
    ]
    values = {"ROADS": roads, "RECEPTORS": layer(*places, crs="EPSG:2154", shift=(0, 0))}
    hilly = run("roadnoise", DEM=folder / "dem.asc.gz", Z_MEANS="altitude", **values)
    change = np.array(hilly.column("ld"), float) - np.array(
        run("roadnoise", **values).column("ld"), float
    )
    assert "Z" in hilly.warnings
    assert np.nanmax(change) < 0.5
    assert np.nanmin(change) < -5
