"""A main road, its link road and a railway, each feature 1 of a layer of its own."""

import json

import assessments
import pytest
from harness import box, layer, line, point, run, save
from report_reading import Report
from sheets import workbook

CARS = {"qs_day": 1000, "qs_night": 200, "vs_day": 60, "vs_night": 60}
MAIN = line((0, 0), (600, 0)), {"名称": "云河大道", "起点桩号": "K0+000", "设计速度": 60}
LINK = line((450, 15), (450, 260)), {"名称": "连接线", "起点桩号": "LK0+000", "设计速度": 40}
POINTS = (point(158, 20), {"id": "P"}), (point(440, 215), {"id": "Q"})
HEADINGS = ["路段", "年份", "交通量(pcu/d)"]


def heard(feature, **values):
    roads = layer((feature[0], feature[1] | CARS))
    return run("roadnoise", ROADS=roads, RECEPTORS=layer(*POINTS), **values)


def test_a_sum_keeps_each_lines_prefix_and_name(tmp_path):
    houses = layer((box(153, 21, 163, 29), {"id": "A"}), (box(430, 210, 439, 220), {"id": "B"}))
    paths = [tmp_path / "main.gpkg", tmp_path / "link.gpkg"]
    points = layer(*((at, own | {"building": b}) for (at, own), b in zip(POINTS, "AB")))
    for (shape, own), path in zip((MAIN, LINK), paths):
        run("roadnoise", ROADS=layer((shape, own | CARS)), RECEPTORS=points, OUTPUT=path)
    total = run(
        "combine",
        LAYERS=list(map(str, paths)),
        BUILDINGS=houses,
        OUTPUT=tmp_path / "sum.gpkg",
        OUTPUT_BUILDINGS="TEMPORARY_OUTPUT",
    )
    for output in ("OUTPUT", "OUTPUT_BUILDINGS"):
        found = {row["source"]: row["stake"] for row in total.rows(output)}
        assert found == {"云河大道": "K0+158", "连接线": "LK0+200"}
    said = str(Report(tmp_path, [tmp_path / "sum.gpkg"]).table("sensitive receptors"))
    assert "K0+158" in said and "LK0+158" not in said and "LK0+200" in said


def test_a_line_with_no_id_is_printed_by_its_name(tmp_path):
    assert set(heard(MAIN, OUTPUT=tmp_path / "main.gpkg").column("source")) == {1}
    assert "云河大道" in str(
        Report(tmp_path, [tmp_path / "main.gpkg"]).table("sensitive receptors")
    )
    section = run("section", ROADS=layer((MAIN[0], MAIN[1] | CARS)))
    assert set(section.column("section")) == {"云河大道"}


@pytest.mark.parametrize(("today", "quieter"), [({}, 2), ({"surface": "low_noise"}, 0)])
def test_the_designs_low_noise_surface_is_not_on_todays_road(tmp_path, today, quieter):
    rows = [[name, 1000, *today.values()] for name in ("现状", "2028")]
    workbook(tmp_path / "t.xlsx", a=[["scenario", "qs_day", *today], *rows])
    made = heard((MAIN[0], MAIN[1] | {"surface": "low_noise"}), TRAFFIC=tmp_path / "t.xlsx")
    levels = {row["scenario"]: row["ld"] for row in made.rows() if row["receptor"] == "P"}
    assert levels["现状"] - levels["2028"] == pytest.approx(quieter, abs=1e-3)
    assert ("ordinary asphalt" in made.notes) == bool(quieter)


def test_a_joined_table_may_spell_a_year_line_by_line(tmp_path):
    rows = [["云河大道", "2028", 900], ["连接线", "2028年", 300]]
    workbook(tmp_path / "t.xlsx", a=[["name", "scenario", "qs_day"], *rows])
    roads = layer(*((shape, own | CARS) for shape, own in (MAIN, LINK)))
    made = run("roadnoise", ROADS=roads, RECEPTORS=layer(*POINTS), TRAFFIC=tmp_path / "t.xlsx")
    assert set(made.column("scenario")) == {"2028"}


@pytest.mark.parametrize(
    ("main", "link", "shared"),
    [
        ("云河大道", "连接线", False),
        ("云河大道", "连接线", True),
        ("主线", "连接线", True),
        ("K0+000～K0+600", "LK0+000～LK0+245", False),
        ("K0+000～K0+600", "LK0+000～LK0+245", True),
    ],
)
def test_a_link_road_is_a_part_with_the_traffic_that_names_it(tmp_path, main, link, shared):
    save(layer(LINK), tmp_path / "01.gpkg")
    save(layer(MAIN), tmp_path / "02.gpkg")
    save(layer((box(153, 21, 163, 29), {"层数": 2})), tmp_path / "03.gpkg")
    rows = [[main, "现状", 9000], [main, 2028, 22000], [link, 2028, 5000]]
    for number, own in enumerate([rows] if shared else [rows[:2], rows[2:]]):
        workbook(tmp_path / f"1{number}.xlsx", a=[HEADINGS, *own])
    mix = [["小型车", "中型车", "大型车", "昼夜比"], [80, 10, 10, "85:15"]]
    workbook(tmp_path / "13.xlsx", a=mix)
    path = tmp_path / "job.eia"
    made = run("newassessment", FOLDER=str(tmp_path), VALUES="LANES=4", OUTPUT=path)
    assert "compete" not in made.warnings and made.results["MISSING"] == 0
    parts = json.loads(path.read_text("utf-8"))["parts"]
    assert {part["name"]: part["values"]["TRAFFIC"] for part in parts} == {
        "云河大道": ["10.xlsx"],
        "连接线": ["10.xlsx" if shared else "11.xlsx"],
    }
    assessments.assess(path, "check")
    traffic = assessments.result_layer(path, "traffic", "check.gpkg").getFeatures()
    assert {(row["part"], str(row["scenario"]), row["pcu"]) for row in traffic} == {
        ("云河大道", "现状", 9000),
        ("云河大道", "2028", 22000),
        ("连接线", "2028", 5000),
    }


def test_walls_along_a_road_and_a_track_with_one_id_keep_their_own_chainages():
    trains = {key.lower(): value for key, value in assessments.TRAINS.items()}
    track = line((0, -300), (600, -300)), {"名称": "轻轨右线", "起点里程": "YDK0+000", **trains}
    made = run(
        "designbarriers",
        ROADS=layer((MAIN[0], MAIN[1] | CARS)),
        TRACKS=layer(track),
        OUTPUT_BARRIERS="TEMPORARY_OUTPUT",
        BUILDINGS=layer(*((box(150, y, 160, y + 8), {"floors": 1}) for y in (25, -325))),
        **{key: assessments.QUICK[key] for key in ("RADIUS", "PANEL", "MIN_HEIGHT", "MAX_HEIGHT")},
    )
    walls = {
        (row["source"], row["stake_from"].partition("0+")[0])
        for row in made.rows("OUTPUT_BARRIERS")
    }
    assert walls == {("云河大道", "K"), ("轻轨右线", "YDK")}
