"""``pointnoise METHOD=bands``, against ISO/TR 17534-3 and hand calculations."""

import json
from math import hypot, log10

import numpy as np
import pytest
import shapely
from harness import CRS, EAST, NORTH, box, layer, line, point, receptors, refusal, run
from hypothesis import given, settings
from hypothesis import strategies as st
from osgeo import gdal
from shapely import affinity

from eia_plugin.geometry.rays.winding import wound_round
from eia_plugin.gis.rasters import as_dataset
from eia_plugin.methods.octave_bands import air_absorption
from scripts.real_data import real_data

BANDS = (63, 125, 250, 500, 1000, 2000, 4000, 8000)
A_WEIGHTS = np.array([-26.2, -16.1, -8.6, -3.2, 0, 1.2, 1, -1.1])
FLAT = {f"lw{band}": 93.0 for band in BANDS}
CASES = real_data().parent / "cases" / "iso17534.json"


def source(x=0, y=0, height=1, **fields):
    return layer((point(x, y), {**FLAT, "height": float(height), "hrs_day": 16, **fields}))


def spectrum(row):
    return np.array([row[f"ld{band}"] for band in BANDS], dtype=float)


def in_bands(**values):
    return run("pointnoise", METHOD="bands", **values)


def terrain(path, altitude):
    x = np.arange(-20, 300, 1.0)
    grid = as_dataset(np.tile(altitude(x), (500, 1)))
    grid.SetGeoTransform([EAST - 20.5, 1, 0, NORTH + 280, 0, -1])
    gdal.Translate(str(path), grid, outputSRS=CRS)
    return path


def case_values(case, folder):
    profile = np.transpose(case.get("terrain", {}).get("profile_along_x", [(0, 0)]))

    def ground(x):
        return np.interp(x, *profile)

    walls = [
        (
            line(a[:2], b[:2]),
            {"height": a[2] - float(ground(a[0])), "height_end": b[2] - float(ground(b[0]))}
            | {f"absorb{band}": v for band, v in zip(BANDS, wall.get("absorption", ()))},
        )
        for wall in case.get("barriers", []) + case.get("reflectors", [])
        for a, b in [wall["top_edge_xyz"]]
    ]
    houses = [
        (
            shape,
            {"height": float(own.get("height") or own["roof_altitude"] - ground(shape.centroid.x))},
        )
        for own in case.get("buildings", [])
        for shape in [shapely.Polygon(own["footprint"])]
    ]
    areas = [(shapely.Polygon(a["polygon"]), {"g": a["G"]}) for a in case.get("ground_areas", [])]
    layers = {"BARRIERS": walls, "BUILDINGS": houses, "GROUND_AREAS": areas}
    return {
        "SOURCES": source(*case["source_xy_height"]),
        "RECEPTORS": receptors(case["receiver_xy_height"]),
        "GROUND_METHOD": "general" if "general" in case["ground_method"] else "simple",
        "G": case.get("G", 0),
        "REFLECTIONS": int("reflectors" in case),
        **{name: layer(*features) for name, features in layers.items() if features},
        **({"DEM": terrain(folder / "dem.tif", ground)} if "terrain" in case else {}),
    }


@pytest.mark.parametrize("number", [1, 2, 4, 5, 7, 8, 10, 11, 12, 14, 16, 18, 19])
def test_the_cases_of_iso_tr_17534_3(number, tmp_path):
    if not CASES.exists():
        pytest.skip("the cases of ISO/TR 17534-3 are not on this machine")
    case = json.loads(CASES.read_text(encoding="utf-8"))[f"T{number:02}"]
    row, expected = in_bands(**case_values(case, tmp_path)).row, case["expected"]
    # The ways round the sides in T18 are not the printed ones: see docs/validation.md.
    within = {10: 0.15, 18: 0.06, 19: 0.1}.get(number, 0.05)
    assert row["ld"] == pytest.approx(expected["LA_total"], abs=within)
    if expected["L_bands"]:
        assert spectrum(row) == pytest.approx(expected["L_bands"], abs=within)


@pytest.mark.parametrize(
    ("climate", "printed"),
    [
        ((20, 70), [0.0897, 0.3395, 1.1324, 2.7979, 4.9778, 9.0164, 22.911, 76.621]),
        ((10, 70), [0.1, 0.4, 1.0, 1.9, 3.7, 9.7, 32.8, 117.0]),
        ((15, 20), [0.3, 0.6, 1.2, 2.7, 8.2, 28.2, 88.8, 202.0]),
    ],
)
def test_air_absorbs_as_the_standard_prints(climate, printed):
    assert air_absorption(*climate) == pytest.approx(printed, rel=0.004, abs=0.051)


def test_over_hard_ground_in_another_climate_each_band_is_the_hand_calculation():
    row = in_bands(SOURCES=source(height=2), RECEPTORS=receptors((100, 0, 2)), TEMPERATURE=10).row
    air = np.array([0.1, 0.4, 1.0, 1.9, 3.7, 9.7, 32.8, 117.0]) / 10
    assert spectrum(row) == pytest.approx(93 - 51 + 3 - air, abs=0.03)
    assert row["ld"] == pytest.approx(
        10 * log10((10 ** ((45 - air + A_WEIGHTS) / 10)).sum()), abs=0.02
    )


@pytest.mark.parametrize("strength", [{"lw": 100.0}, {"level": 78.02, "ref_dist": 5.0}])
def test_a_source_with_no_spectrum_counts_at_500_hz(strength):
    plant = layer((point(0, 0), {**strength, "height": 2.0, "hrs_day": 16}))
    row = in_bands(SOURCES=plant, RECEPTORS=receptors((100, 0, 2))).row
    assert row["ld"] == pytest.approx(100 - 51 + 3 - 0.28, abs=0.02)
    assert (row["ld500"], row["ld250"]) == (pytest.approx(row["ld"] + 3.2, abs=0.01), None)


def test_a_wall_reflects_each_band_that_it_is_large_enough_for():
    """It is 5 m high: 1/λ must exceed 2/25 × 30 × 20/50, so it reflects from 500 Hz."""
    absorbs = {f"absorb{band}": 0.1 * n for n, band in enumerate(BANDS)}
    values = {"SOURCES": source(height=2), "RECEPTORS": receptors((10, 0, 2)), "ALPHA": 0}
    values["BUILDINGS"] = layer((box(30, -50, 40, 50), {"height": 5.0, **absorbs}))
    gained = spectrum(in_bands(**values).row) - spectrum(in_bands(**values, REFLECTIONS=0).row)
    expected = [10 * log10(1 + (n >= 3) * (1 - 0.1 * n) / 25) for n in range(8)]
    assert gained == pytest.approx(expected, abs=0.005)


def test_a_building_that_is_built_on_lengthens_the_way_round():
    def heard(*shapes):
        houses = layer(*[(shape, {"height": 60.0}) for shape in shapes])
        return spectrum(
            in_bands(SOURCES=source(), RECEPTORS=receptors((40, 0, 2)), BUILDINGS=houses).row
        )

    whole = heard(box(15, -6, 25, 14))
    assert heard(box(15, -6, 25, 4), box(15, 4, 25, 14)) == pytest.approx(whole, abs=0.01)
    assert (heard(box(15, -6, 25, 4)) > whole + 0.5)[:3].all()


def test_a_closed_hoarding_has_only_the_way_over_its_top():
    fence = layer((box(-10, -10, 10, 10), {"height": 4.0}))
    values = {"SOURCES": source(), "RECEPTORS": receptors((30, 0, 1)), "REFLECTIONS": 0}
    lost = spectrum(in_bands(**values).row) - spectrum(in_bands(**values, BARRIERS=fence).row)
    a, b = hypot(10, 3), hypot(20, 3)
    z = (a + b - 30) * np.exp(-np.sqrt(a * b * 30 / (2 * (a + b - 30))) / 2000)
    by_hand = np.minimum(10 * np.log10(3 + 20 * 62.5 * 2.0 ** np.arange(8) / 340 * z), 20)
    assert lost == pytest.approx(by_hand, abs=0.02)


@settings(max_examples=25)
@given(st.floats(0, 180), st.floats(3, 12), st.floats(-2, 2))
def test_round_a_convex_solid_the_wound_string_is_its_hull(turn, size, aside):
    solid = affinity.rotate(box(30 - size, aside - 3, 30 + size, aside + 3), turn)
    left = [p for p in solid.exterior.coords if p[1] > 0]
    hull = shapely.MultiPoint([(0, 0), (60, 0), *left]).convex_hull
    found = shapely.LineString(wound_round([solid], 60, 0.04)[0]).length
    assert found == pytest.approx(hull.length - 60, abs=0.02)


def test_the_terms_of_the_bands_add_up_to_their_levels():
    houses = layer((box(15, -6, 25, 9), {"height": 8.0}), (box(-20, 30, 60, 40), {"height": 20.0}))
    found = in_bands(
        SOURCES=source(),
        RECEPTORS=receptors((40, 0, 2)),
        BUILDINGS=houses,
        G=0.6,
        OUTPUT_TERMS="TEMPORARY_OUTPUT",
    )
    (terms,) = found.rows("OUTPUT_TERMS")
    summed = [
        93
        - 11
        - 20 * log10(hypot(40, 1))
        + sum(terms[f"{t}{band}"] for t in ("air", "gr", "bar", "refl"))
        for band in BANDS
    ]
    assert summed == pytest.approx(spectrum(found.row), abs=0.03)
    assert terms["refl1000"] > 5


@pytest.mark.parametrize("method", ["simple", "bands"])
def test_a_spectrum_with_a_band_missing_is_refused(method):
    plant = source(lw2000=None, id="fan")
    said = refusal("pointnoise", SOURCES=plant, RECEPTORS=receptors((9, 0, 1)), METHOD=method)
    assert all(word in said for word in ("fan", "lw2000", "eight bands"))


@pytest.mark.parametrize("field", ["absorb", "absorb250", "room_alpha"])
def test_an_absorption_over_1_is_refused(field):
    houses = layer((box(20, 0, 30, 9), {"id": "hall", "height": 5.0, field: 1.2}))
    said = refusal("pointnoise", SOURCES=source(), BUILDINGS=houses)
    assert "hall" in said and field in said
