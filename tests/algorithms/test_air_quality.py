"""Air quality against hand calculations and a brute-force integral."""

from math import exp, hypot, pi, sqrt

import pytest
from air_reference import brute_force
from harness import (
    CRS,
    EAST,
    NORTH,
    Feedback,
    box,
    layer,
    line,
    point,
    receptors,
    refusal,
    run,
    save,
)
from osgeo import gdal

AXIS = [(-3000, 0), (3000, 0)]
TRAFFIC = {"qs_day": 1200, "vs_day": 80, "qm_day": 300, "vm_day": 65, "ql_day": 200, "vl_day": 60}
#: In mg/(s·m). The medium vehicles are halfway between two speeds of the table.
CO = (1200 * 14.76 + 300 * 25.475 + 200 * 4.48) / 3600
NOX = (1200 * 3.71 + 300 * 6.75 + 200 * 10.48) / 3600


def across(x, speed=2, initial=3.25, a=86.49, b=0.92332, h=0):
    spread = hypot(a * (x / 1000) ** b, initial)
    return sqrt(2 / pi) / (speed * spread) * exp(-(h**2) / (2 * spread**2))


def road(**fields):
    return layer((line(*AXIS), {"id": "G1", **TRAFFIC, **fields}), name="roads")


def values(**given):
    usual = {"ROADS": road(), "RECEPTORS": receptors((0, 50, 0)), "WIND_FROM": 180}
    return {name: value for name, value in {**usual, **given}.items() if value is not None}


def air(**given):
    return run("airquality", **values(**given))


def refused(**given):
    return refusal("airquality", **values(**given))


def test_one_receptor_by_hand():
    """σz = √(5.441² + 3.25²) = 6.338 m, so C/Q = 0.7979 / (2 × 6.338) = 0.06294 s/m²."""
    outcome = air(BACKGROUND="NO₂=0.03; co=800µg/m³")
    expected = {
        "co": 7.2918 * 0.06294,
        "nox": 2.3814 * 0.06294,
        "no2": 0.11991,
        "no2_total": 0.14991,
        "no2_pct": 74.96,
        "co_total": 1.2590,
        "co_pct": 12.59,
        "pct_max": 74.96,
        "dist": 50,
        "chainage": 3000,
    }
    row = outcome.row
    assert {name: row[name] for name in expected} == pytest.approx(expected, rel=3e-4)
    assert [row[f] for f in ("source", "side", "period", "flags")] == [
        "G1",
        "left",
        "day",
        "no_limit",
    ]
    assert (row["nox_lim"], row["nox_pct"]) == (None, None)
    assert "NOx has no limit" in outcome.notes
    assert "plume integral" in outcome.notes
    assert outcome.warnings == ""


@pytest.mark.parametrize(("speed", "initial"), [(0.5, 5), (1.5, 4.125), (4, 1.5)])
@pytest.mark.parametrize(
    ("stability", "a", "b"),
    [("unstable", 110.62, 0.93198), ("neutral", 86.49, 0.92332), ("stable", 61.14, 0.91465)],
)
def test_across_the_road_it_is_the_closed_form(speed, initial, stability, a, b):
    distances = (0.5, 10, 60, 400)
    places = receptors(*((0, y, 0) for y in distances))
    outcome = air(ROADS=road(elev=4), RECEPTORS=places, WIND_SPEED=speed, STABILITY=stability)
    expected = [CO * across(y, speed, initial, a, b, h=4) for y in distances]
    assert outcome.column("co") == pytest.approx(expected, rel=1e-4)


def test_upwind_tunnels_and_cuttings():
    assert air(WIND_FROM=0).row["co"] == 0
    assert air(ROADS=road(elev=-6)).row["co"] == pytest.approx(CO * across(50), rel=1e-4)
    buried = air(ROADS=road(form="tunnel", elev=-10), OUTPUT_TABLE="TEMPORARY_OUTPUT")
    assert (buried.row["co"], buried.rows("OUTPUT_TABLE")) == (0, [])
    assert "no_source" in buried.row["flags"]
    assert "portals are not modelled" in buried.warnings


def test_a_ramp_and_lanes():
    ramp = layer(("LineStringZ (-200 0 0, 200 0 12)", TRAFFIC))
    expected = brute_force([(-200, 0), (200, 0)], (0, 50, 0), 2, 130, h=(0.5, 12.5))
    found = air(ROADS=ramp, Z_MEANS="height", SOURCE_HEIGHT=0.5, WIND_FROM=130).row["co"]
    assert found == pytest.approx(CO * expected, rel=0.002)
    wide = air(ROADS=road(lanes=2, width=40), BY_LANE=True, METHOD="jtg").row["co"]
    assert wide == pytest.approx(CO * (across(40) + across(60)) / 2, rel=1e-4)


def test_periods():
    roads = layer((line(*AXIS), {"qs_day": 1200, "vs_day": 80, "qs_night": 300, "vs_night": 100}))
    unit = across(50) / 3600
    assert air(ROADS=roads, PERIOD="night").row["co"] == pytest.approx(300 * 7.72 * unit, rel=1e-4)
    peak = air(ROADS=roads, PERIOD="peak", PEAK_SHARE=12).row["co"]
    assert peak == pytest.approx(0.12 * (16 * 1200 + 8 * 300) * 14.76 * unit, rel=1e-4)
    assert "no night traffic" in refused(PERIOD="night")


def test_the_peak_hour_has_its_own_speed():
    """A tenth of 24 × 1000 vehicles is a day of 2400 an hour, also after Prepare roads."""

    def roads(flow):
        design = {"v_design": 100, "lanes": 4, "road_class": "expressway"}
        return layer((line(*AXIS), {"qs_day": flow, "qs_night": flow, **design}))

    busy = air(ROADS=roads(2400)).row["co"]
    assert busy > 1.05 * 2.4 * air(ROADS=roads(1000)).row["co"]
    for given in (roads(1000), run("prepareroads", INPUT=roads(1000)).layer()):
        assert air(ROADS=given, PERIOD="peak").row["co"] == pytest.approx(busy)


def test_speeds_beyond_the_table_are_held_and_reported():
    outcome = air(ROADS=layer((line(*AXIS), {"qs_day": 3600, "vs_day": 30})))
    assert outcome.row["co"] == pytest.approx(31.34 * across(50), rel=1e-4)
    assert "speed" in outcome.row["flags"]
    assert "outside 50 to 100 km/h" in outcome.warnings
    assert "emission formula" not in outcome.warnings


def test_the_worst_direction():
    short = [(-150, 0), (300, 0)]
    by_direction = {d: brute_force(short, (0, 12, 1.2), 3, d, step=0.2) for d in range(360)}
    worst = max(by_direction, key=by_direction.get)
    roads, place = layer((line(*short), TRAFFIC)), receptors((0, 12, 1.2))
    row = air(ROADS=roads, RECEPTORS=place, WIND_FROM=None, WIND_SPEED=3).row
    assert row["co"] == pytest.approx(CO * by_direction[worst], rel=0.01)
    assert row["co_from"] == pytest.approx(worst, abs=2)


def test_hours_of_weather(tmp_path):
    path = tmp_path / "weather.csv"
    text = "时间,风速(m/s),风向,稳定度\n01:00,4,S,\n02:00,2,南风,F\n03:00,2,360,D\n04:00,4,180°,D\n"
    path.write_text(text, encoding="gbk")
    row = air(WIND_FROM=None, WEATHER=path).row
    highest = CO * across(50, a=61.14, b=0.91465)
    mean = (highest + 2 * CO * across(50, 4, 1.5)) / 4
    assert (row["co"], row["co_mean"]) == pytest.approx((highest, mean), rel=1e-4)
    assert (row["co_hour"], row["co_from"]) == ("02:00", 180)


def factor(pollutant, small, medium=0, large=0, **more):
    return {"pollutant": pollutant, "small": small, "medium": medium, "large": large, **more}


def test_own_factors_for_any_pollutant():
    factors = layer(
        factor("PM2.5", 0.03, 0.06, 0.3),
        factor("NOx", 0.9, speed=100),
        factor("NOx", 0.3, speed=40),
        factor("苯", 0.003),
    )
    outcome = air(FACTORS=factors, SCALE=0.5, NO2_RATIO=0.6, LIMITS="pm2.5=0.075")
    row, unit = outcome.row, 0.5 * across(50) / 3600
    expected = {
        "pm25": (36 + 18 + 60) * unit,
        "pm25_pct": 114 * unit / 0.075 * 100,
        "no2": 0.6 * 1200 * 0.7 * unit,
        "p1": 3.6 * unit,
        "co": CO * 3600 * unit,
    }
    assert {name: row[name] for name in expected} == pytest.approx(expected, rel=1e-4)
    assert (row["p1_pct"], row["flags"]) == (None, "no_limit,no_background")
    own = air(FACTORS=layer(factor("NO2", 0.3))).row["no2"]
    assert own == pytest.approx(0.1 * across(50), rel=1e-4)


def test_units_in_headings(tmp_path):
    path = tmp_path / "factors.csv"
    path.write_text(
        "污染物,小型车(mg/km),中型车(g/km·辆),大型车(mg/辆·m)\nCO,300,1.2,1.8\n", "utf-8"
    )
    assert air(FACTORS=path).row["co"] == pytest.approx(0.3 * across(50), rel=1e-4)
    path.write_text("pollutant,small (g/mile),medium,large\nCO,1,1,1\n", "utf-8")
    assert "says g/mile, but it must be in g/km" in refused(FACTORS=path)


def test_scenarios_with_their_own_shapes_and_factors():
    years = layer(
        {"id": "G1", "scenario": "2030"},
        {"id": "G1", "scenario": "bridge", "elev": 8},
        {"id": "G1", "scenario": "2040", "qs_day": 3600},
    )
    outcome = air(TRAFFIC=years, FACTORS=layer(factor("CO", 2, scenario="2040")))
    assert outcome.column("scenario") == ["2030", "bridge", "2040"]
    expected = [CO * across(50), CO * across(50, h=8), 2 * across(50)]
    assert outcome.column("co") == pytest.approx(expected, rel=1e-4)
    partial = layer(factor("SO2", 2, scenario="2040"))
    assert "no row for SO2 in scenario 2030" in refused(TRAFFIC=years, FACTORS=partial)


def test_buildings_backgrounds_and_lost_receptors():
    built = layer((box(0, 51, 8, 59), {"floors": 3, "bg_no2": 0.05}))
    rows = air(RECEPTORS=None, BUILDINGS=built, BACKGROUND="no2=0.01").rows()
    front = [row for row in rows if abs(row["dist"] - 50) < 0.01]
    expected = [CO * across(50, h=z) for z in (1.2, 4.2, 7.2)]
    assert [row["co"] for row in front] == pytest.approx(expected, rel=1e-4)
    assert {row["no2_bg"] for row in rows} == {0.05}
    places = layer((point(4, 55), {"id": 1}), (None, {"id": 2}), (point(0, 0), {"id": 3}))
    outcome = air(RECEPTORS=places, BUILDINGS=built, WIND_FROM=100)
    assert [co is None for co in outcome.column("co")] == [True, True, False]
    assert outcome.column("flags") == ["inside", "no_geometry", "no_limit,no_background,on_road"]
    assert air(RECEPTORS=layer((point(4, 55), {"id": 1})), BUILDINGS=built).row["pct_max"] is None


def test_its_own_output_in_degrees_gives_the_same(tmp_path):
    first = air(WIND_FROM=120, BACKGROUND="co=1")
    again = air(WIND_FROM=120, RECEPTORS=save(first.layer(), tmp_path / "a.gpkg", "EPSG:4490")).row
    assert again["co_total"] == pytest.approx(first.row["co"], rel=1e-4)


def test_the_table_against_distance():
    """σy = √(8.298² + 6.5²), so e = 0.6013, r = √(50² + (6/e)²) = 50.99 m and σz(r) = 6.423 m."""
    outcome = air(
        RECEPTORS=None, ROADS=road(elev=6), DISTANCES="50", OUTPUT_TABLE="TEMPORARY_OUTPUT"
    )
    co, _, no2 = outcome.rows("OUTPUT_TABLE")
    assert (co["q"], no2["q"]) == pytest.approx((CO, 0.8 * NOX))
    assert [co["across"], co["across_cf"]] == pytest.approx([CO * across(50, h=6)] * 2, rel=1e-4)
    assert co["along_cf"] == pytest.approx(CO / (sqrt(2 * pi) * 2 * 6.423), rel=1e-3)
    along = brute_force([(0, 0), (200_000, 0)], (0, 50, 0), 2, 90, h=6, step=1)
    assert co["along"] == pytest.approx(CO * along, rel=0.002)


def test_the_raster(tmp_path):
    extent = f"{EAST - 10},{EAST + 10},{NORTH - 20},{NORTH + 60} [{CRS}]"
    path = tmp_path / "air.tif"
    air(RECEPTORS=None, EXTENT=extent, CELL=20, HEIGHT=0, BACKGROUND="no2=0.1", OUTPUT_RASTER=path)
    dataset = gdal.Open(str(path))
    share, co, _, no2 = dataset.ReadAsArray()[..., 0]
    unit = [across(50), across(30), across(10), 0]
    assert list(co) == pytest.approx([CO * u for u in unit], rel=1e-4)
    assert list(share) == pytest.approx([50 + 400 * NOX * u for u in unit], rel=1e-4)
    assert no2[0] == pytest.approx(0.8 * NOX * unit[0], rel=1e-4)


def test_bad_input_is_refused_by_row_and_column():
    def hours(**second):
        usual = {"wind_speed": 2.0, "wind_from": "90", "stability": "D"}
        return refused(WIND_FROM=None, WEATHER=layer(usual, {**usual, **second}))

    assert "row 2: wind_speed is “0.3”. The plume model does not hold" in hours(wind_speed=0.3)
    assert "row 2: wind_from is “999”" in hours(wind_from="999")
    assert "row 2: wind_from is empty" in hours(wind_from=None)
    assert "row 2: stability is “G”" in hours(stability="G")
    assert "WIND_SPEED is 0.4 m/s. The plume model" in refused(WIND_SPEED=0.4)
    assert "not both" in refused(WEATHER=layer({"wind_speed": 2, "wind_from": 0}))
    assert "feature 1: bg_no2 is “-0.1”" in refused(RECEPTORS=receptors((0, 9, 0), bg_no2=-0.1))
    assert "BACKGROUND: “no2=-1” cannot be used" in refused(BACKGROUND="no2=-1")
    assert "LIMITS: “co=0” cannot be used" in refused(LIMITS="co=0")
    assert "“o3=0.2” names no pollutant" in refused(LIMITS="o3=0.2")
    assert "row 1: small is “-1”" in refused(FACTORS=layer(factor("CO", -1)))
    twice = layer(factor("CO", 1, speed=60), factor("co", 2, speed=60))
    assert "row 2: speed is “60”. An earlier row" in refused(FACTORS=twice)
    assert "nowhere to predict" in refused(RECEPTORS=None)
    assert "Is it in mg/m³?" in air(BACKGROUND="no2=35").warnings


def test_a_search_can_be_cancelled():
    feedback = Feedback()
    feedback.progressChanged.connect(lambda percent: percent > 10 and feedback.cancel())
    assert run("airquality", feedback, **values(WIND_FROM=None)).results == {}
    assert feedback.progress() < 15
