"""An assessment, from its file to its folder of results."""

import math
import shutil

import pytest
from assessments import (
    assess,
    assessment,
    at_the_front,
    counts,
    houses,
    rail,
    result,
    result_layer,
    road,
)
from by_hand import add, road_level
from harness import layer, line, point, rows_of, run, save
from jobs import FACILITIES, LOG, SAMPLES
from mishaps import contents
from qgis.core import QgsProject

from eia_plugin.gis.outputs.provenance import provenance_of


def test_a_road_from_its_file_to_its_report(tmp_path):
    path = assessment(tmp_path, RADIUS=2000)
    outcome, folder = assess(path), tmp_path / "job.results"
    assert counts(outcome) == (7, 0)
    assert at_the_front(result(path, "noise"))["ld"] == pytest.approx(road_level(), abs=0.05)
    assert {row["target"] for row in result(path, "buildings")} == {"李家村", "王庄"}
    assert result(path, "walls") and result(path, "measures") and result(path, "contours")
    page = (folder / "report.html").read_text("utf-8")
    assert "澄阳高速" in page and "主线" in page and f"{road_level():.1f}" in page
    assert {"results.gpkg", "report.docx", "report.xlsx", "map.qgz"} < contents(folder).keys()
    # Its layers are results like any others.
    run("report", LAYERS=[result_layer(path, "noise")], MAPS=False, OUTPUT_HTML=tmp_path / "a.html")


@pytest.fixture(scope="module")
def everything(tmp_path_factory):
    folder = tmp_path_factory.mktemp("everything")
    for name, given in {"facilities": FACILITIES, "samples": SAMPLES, "log": LOG}.items():
        save(given.layer(), folder / f"{name}.gpkg")
    save(layer((point(0, 200), {"id": "N1"})), folder / "sites.gpkg")
    save(layer((line((200, -200), (200, 200)), {"id": "A"})), folder / "link.gpkg")
    works = {"SOURCES": "machines.gpkg", "BOUNDARY": "site.gpkg"}
    water = {"FACILITIES": "facilities.gpkg", "SAMPLES": "samples.gpkg"}
    path = assessment(
        folder,
        road(),
        road("连接线 <b>'/..", ROADS="link.gpkg", QS_DAY=600, THREADS=1),
        rail(SOURCES="vents.gpkg", VIBRATION_CORRIDOR=90),
        {"kind": "construction", "name": "工地", "values": works},
        {"kind": "air", "name": "废气", "values": {"WIND_SPEED": 2, "WIND_FROM": 170}},
        {"kind": "water", "name": "污水", "values": water},
        MONITORING="log.gpkg",
        SITES="sites.gpkg",
    )
    return path, assess(path)


def test_operating_sources_are_summed_and_construction_is_not(everything):
    path, _ = everything
    each = [row for row in result(path, "noise_by_source") if row["receptor"] == "B1-1-1"]
    total, works = (row for row in result(path, "noise") if row["receptor"] == "B1-1-1")
    assert [row["part"] for row in each] == ["主线", "连接线 <b>'/..", "9号线", "9号线"]
    assert total["ld"] == pytest.approx(add(*(row["ld"] for row in each)))
    # The background, 58.5 dB by day, counts once.
    assert total["ld_total"] == pytest.approx(add(total["ld"], 58.5))
    assert works["part"] == "工地"


def test_the_barriers_are_designed_for_all_the_sources(everything):
    path, outcome = everything
    each = result(path, "noise_by_source")
    after = result(path, "noise_after")
    sums = [
        add(58.5, *(row["ld"] for row in each if row["receptor"] == own["receptor"]))
        for own in after
    ]
    assert after and [row["ld_before"] for row in after] == pytest.approx(sums, abs=0.01)
    assert "differ in THREADS" in outcome.warnings


def test_each_kind_of_part_has_its_layers(everything):
    path, _ = everything
    names = ("vibration", "boundary", "air", "wastewater", "water_index", "monitoring")
    parts = {name: {row["part"] for row in result(path, name)} for name in names}
    expected = [{"9号线", "工地"}, {"工地"}, {"废气"}, {"污水"}, {"污水"}, {""}]
    assert parts == dict(zip(names, expected))
    page = (path.with_suffix(".results") / "report.html").read_text("utf-8")
    assert "连接线 &lt;b&gt;" in page and "连接线 <b>" not in page


def test_the_project_opens_whole_from_another_folder(everything, tmp_path):
    folder = shutil.copytree(everything[0].with_suffix(".results"), tmp_path / "环评 结果")
    project = QgsProject()
    assert project.read(str(folder / "map.qgz"))
    layers = {own.name(): own for own in project.mapLayers().values()}
    assert [
        n for n, own in layers.items() if not (own.isValid() and str(folder) in own.source())
    ] == []
    link = layers["Noise at receptors · 连接线 <b>'/.."]
    assert {row["part"] for row in rows_of(link)} == {"连接线 <b>'/.."}
    assert provenance_of(link)["settings"]["THREADS"] == 1
    trains = layers["Noise at receptors · 9号线"]
    assert {row["source"] for row in rows_of(trains)} == {"A"}
    assert "Noise" in [group.name() for group in project.layerTreeRoot().findGroups()]
    project.clear()


def test_the_corridor_is_widened_to_where_the_limit_is_met(tmp_path):
    """By hand the road gives over 50 dB at night 250 m away, so the house there is assessed."""
    path = assessment(tmp_path, RADIUS=2000, TARGETS=None, BUILDINGS="far.gpkg")
    save(houses(far=250), tmp_path / "far.gpkg")
    outcome = assess(path, "levels")
    wide = provenance_of(result_layer(path, "noise"))["settings"]["CORRIDOR"]
    night = [
        road_level(distance=d, half=1e6) + 10 * math.log10(400 / 1200) for d in (wide, wide - 11)
    ]
    assert night[0] <= 50 < night[1]
    assert {row["building"] for row in result(path, "noise")} == {"B1", "B2"}
    assert f"widened from 200 to {wide:g} m" in outcome.notes


def test_options_run_and_the_chosen_one_is_reported(tmp_path):
    options = [
        {"name": "方案一", "values": {}},
        {"name": "方案二", "values": {"QS_DAY": 2400}, "chosen": True},
    ]
    path = assessment(tmp_path, options=options)
    assess(path)
    first, second = (
        at_the_front(result(path, "noise", option=own["name"]))["ld"] for own in options
    )
    assert second - first == pytest.approx(10 * math.log10(2))
    page = (tmp_path / "job.results" / "report.html").read_text("utf-8")
    assert f"{second:.1f}" in page
    assert {row["option"] for row in result(path, "measures")} == {"方案一", "方案二"}


def test_a_line_that_is_all_in_tunnel_needs_no_noise_source(tmp_path):
    tunnel = {"FORM": "tunnel", "ELEV": -12, "SOIL_VS": 300, "VLZ0": 85, "VIBRATION_CORRIDOR": 90}
    path = assessment(tmp_path, rail(**tunnel, LP0=None, LP0_SPEED=None, SOURCES="vents.gpkg"))
    assess(path)
    assert {row["source"] for row in result(path, "noise")} == {"V"}
    assert {row["depth"] for row in result(path, "vibration")} == {12}


def test_a_step_with_no_building_near_it_does_not_stop_the_others(tmp_path):
    """The nearest house is 81 m from the track, and vibration is assessed to 50 m."""
    path = assessment(tmp_path, rail())
    assert "Rail vibration (9号线): TARGETS “targets”: none of" in assess(path, "levels").warnings
    assert result(path, "noise") and not result_layer(path, "vibration").isValid()


def test_vibration_is_assessed_where_no_house_hears_the_trains(tmp_path):
    quiet = rail(LP0=50, CORRIDOR=20, VIBRATION_CORRIDOR=90)
    assert "Rail noise (9号线): TARGETS" in assess(path := assessment(tmp_path, quiet)).warnings
    assert result(path, "vibration") and not result_layer(path, "noise").isValid()


def test_a_part_with_no_traffic_today_has_none_where_lines_are_joined(tmp_path):
    """Both roads have the id A, and only the first has a row for today."""
    air = {"kind": "air", "name": "air", "values": {"WIND_SPEED": 2, "WIND_FROM": 170}}
    found = []
    for more in ([], [road("new", ROADS="link.gpkg")]):
        folder = tmp_path / str(len(more))
        path = assessment(folder, road(TRAFFIC="years.csv"), *more, air)
        (folder / "years.csv").write_text("id,scenario,qs_day\nA,现状,500\nA,2030,900\n", "utf-8")
        save(layer((line((-300, 20), (300, 20)), {"id": "A"})), folder / "link.gpkg")
        assess(path, "levels")
        found.append(
            {y: at_the_front(result(path, "air", scenario=y))["co"] for y in ("现状", "2030")}
        )
    assert found[1]["现状"] == pytest.approx(found[0]["现状"])
    assert found[1]["2030"] > 1.5 * found[0]["2030"]


def test_a_check_lists_the_problems_and_leaves_the_results(tmp_path):
    path = assessment(tmp_path, BUILDINGS="odd.gpkg")
    save(houses(floors=5000), tmp_path / "odd.gpkg")
    assert "floors" in assess(path, "check").warnings
    assert "error" in {
        row["severity"] for row in rows_of(result_layer(path, "problems", "check.gpkg"))
    }
    assert contents(tmp_path / "job.results").keys() == {"cache", "check.gpkg", "check.html"}
