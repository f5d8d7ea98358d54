"""Nothing that is given is passed over in silence."""

import sys

import faults
import pytest
from by_hand import road_level, source_level
from harness import EAST, NORTH, TRAFFIC, box, layer, line, receptors, refusal, road, run, save
from jobs import JOBS, job_of
from pytest import approx
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from sheets import arc, drawing, label, polyline, segment, text_table, workbook

from eia_plugin.algorithms import all_tools
from eia_plugin.algorithms.common.parameters import Layer
from eia_plugin.schema.log import Log
from eia_plugin.schema.parsing.headings import find_columns
from eia_plugin.schema.parsing.values import read_value
from eia_plugin.schema.text import in_chinese, speaking

PLAIN = approx(road_level(), abs=0.05)
LAYERS = {
    f"{tool.ID} {p.name}": p.fields
    for tool in all_tools()
    for p in tool.PARAMETERS
    if isinstance(p, Layer) and p.fields
}


def heard(roads=None, **values):
    return run(
        "roadnoise",
        **{"ROADS": roads or road(id="A"), "RECEPTORS": receptors((0, 40, 1.2)), **values},
    )


@pytest.mark.parametrize("language", ["en", "zh"])
def test_every_label_is_read_as_its_field_or_choice(language):
    wrong = []
    for fields in LAYERS.values():
        for field in fields:
            with speaking(language):
                shown = field.alias, field.title()
            for heading in shown:
                log = Log()
                if field not in find_columns("", [heading], fields, log) or log.warnings:
                    wrong.append((field.name, heading))
            for word, caption in field.captions.items():
                said = caption if language == "en" else in_chinese(caption)
                wrong += [
                    (word, t)
                    for t in (said, f"{word}: {said}")
                    if read_value(t, field, print) != word
                ]
    assert sorted(set(wrong)) == []
    assert in_chinese("Viaduct") != "Viaduct"


@pytest.mark.parametrize("tool", sorted(JOBS.keys() - {"report"}))
def test_an_unknown_column_is_listed_in_every_tool(tool):
    job = job_of(tool)
    notes = job.changing(job.inputs, lambda given: given.setting(填表人="王")).run().notes
    listed = [said for said in notes.splitlines() if "not used" in said and "填表人" in said]
    assert len(listed) == len(job.inputs)


def test_the_account_as_a_table_and_in_the_report(tmp_path):
    roads = road(id="A", 路基宽度=12.5, 填表人="王")
    outcome = run("checkinputs", ROADS=roads, OUTPUT_ACCOUNT="TEMPORARY_OUTPUT")
    rows = {
        r["column"]: (r["read_as"], r["unit"], r["sample"]) for r in outcome.rows("OUTPUT_ACCOUNT")
    }
    assert (rows["路基宽度"], rows["填表人"]) == (("width", "m", "12.5"), (None, None, "王"))
    assert outcome.results["WARNINGS"] == 0
    heard(roads, OUTPUT=tmp_path / "a.gpkg")
    run("report", LAYERS=[str(tmp_path / "a.gpkg")], MAPS=False, OUTPUT_HTML=tmp_path / "a.html")
    assert "填表人" in (tmp_path / "a.html").read_text("utf-8")


@pytest.mark.parametrize(
    ("values", "said"),
    [
        ({"桥面离地高": 12}, "If it means elev"),
        ({"width": 130}, "130 m"),
        ({"width": 7, "lanes": 6}, "width and lanes disagree"),
        ({"qs_day": 15000, "lanes": 2}, "more than the lanes can carry"),
        ({"qs_day": 400, "qs_night": 1200}, "far more traffic"),
        ({"gradient": 0.05}, "Is it a fraction"),
        ({"highway": "footway"}, "highway=footway"),
        ({"bridge": "yes"}, "no elev lie at ground level"),
    ],
)
def test_a_doubtful_road_is_reported(values, said):
    assert said in heard(road(**values)).warnings
    assert any(said in text for text in run("checkinputs", ROADS=road(**values)).column("problem"))


def test_too_many_households_are_reported():
    shed = layer((box(0, 60, 5, 64), {"floors": 1, "households": 96}))
    assert "floor area" in heard(BUILDINGS=shed).warnings


def test_an_unused_z_of_receptors_is_reported():
    points = layer(("POINT Z (0 40 18)", {"id": 1}))
    assert "Z values, such as 18" in heard(RECEPTORS=points).warnings


@pytest.mark.parametrize(
    ("heading", "value"),
    [
        ("昼间小型车(辆/16h)", 19200),
        ("昼间小型车（辆/20min）", 400),
        ("小型车昼间车流量/(辆/h)", 1200),
        ("昼间小型车(单向)", 600),
        ("昼间 小车 veh/h", 1200),
        ("QS_DAY [千辆/h]", 1.2),
    ],
)
def test_a_headings_unit_is_converted(tmp_path, heading, value):
    table = text_table(tmp_path / "t.csv", f"编号,年份,{heading}\nA,2030,{value}")
    assert heard(road(id="A", qs_day=700), TRAFFIC=table).row["ld"] == PLAIN


def test_an_unknown_unit_is_refused(tmp_path):
    table = text_table(tmp_path / "t.csv", "编号,年份,昼间小型车(辆/周)\nA,2030,5")
    assert "辆/周" in refusal(
        "roadnoise", ROADS=road(id="A"), TRAFFIC=table, RECEPTORS=receptors((0, 40, 1))
    )


def years(tmp_path):
    rows = [
        ["交通量表"],
        ["编号", "年份", "昼间", None, "纵坡"],
        [None, None, "小型车", "大型车"],
        ["A", 2028, 600, 0, 0],
        [None, 2042, 1200, 0, 0.05],
        ["合计", None, 1800],
    ]
    merged = "A1:E1", "A2:A3", "B2:B3", "C2:D2", "E2:E3", "A4:A5"
    return workbook(tmp_path / "a.xlsx", merged, {"E5": "0%", "Z90000": "0.0"}, 表1=rows)


def test_a_workbook_is_read_as_excel_shows_it(tmp_path):
    outcome = heard(TRAFFIC=years(tmp_path))
    expected = [road_level(source=source_level(600)), road_level() + 50 * 0.05]
    assert (outcome.column("ld"), outcome.warnings) == (approx(expected, abs=0.05), "")


def test_a_workbook_needs_no_openpyxl(tmp_path, monkeypatch):
    path = workbook(tmp_path / "a.xlsx", 表=[["编号", "年份", "昼间小型车"], ["A", 2028, 1200]])
    monkeypatch.setitem(sys.modules, "openpyxl", None)
    outcome = heard(road(id="A", qs_day=700), TRAFFIC=path)
    assert (outcome.row["ld"], outcome.warnings) == (PLAIN, "")


@pytest.mark.parametrize("suffix", ["csv", "xlsx"])
@pytest.mark.parametrize("by", ["filter", "limit"])
def test_a_sheets_filter_and_limit_hold(tmp_path, suffix, by):
    rows = layer(*({"id": "A", "scenario": name, "qs_day": 1200} for name in "ab"))
    made = QgsProject.instance().addMapLayer(QgsVectorLayer(save(rows, tmp_path / f"t.{suffix}")))
    try:
        made.setSubsetString("scenario = 'a'" if by == "filter" else "")
        given = QgsProcessingFeatureSourceDefinition(made.id(), False, 1 if by == "limit" else -1)
        assert heard(TRAFFIC=given).column("scenario") == ["a"]
    finally:
        QgsProject.instance().removeAllMapLayers()


def test_names_that_a_shapefile_has_cut(tmp_path):
    points = receptors((0, 40, 1.2), 昼间背景值=66.98, 声环境功能区="1类")
    row = heard(RECEPTORS=save(points, tmp_path / "cut.shp")).row
    assert row["exc_ld"] == approx(66.98 + 3.01 - 55, abs=0.05)


@pytest.mark.parametrize(
    "tags", [{"tunnel": "T", "bridge": "F"}, {"other_tags": '"tunnel"=>"yes"'}]
)
def test_a_tagged_tunnel_is_silent(tags):
    assert heard(road(**tags)).row["ld"] is None


def test_a_tracks_tunnel_tag_is_no_kind_of_tunnel():
    tracks = layer(
        *((line((0, y), (90, y)), {"tunnel": tag}) for y, tag in enumerate(("F", "T", "double")))
    )
    rows = run("preparetracks", INPUT=tracks, SPEED="60", N_DAY="90", SPACING="0").rows()
    assert [(r["form"], r["tunnel"]) for r in rows] == [
        (None, None),
        ("tunnel", None),
        (None, "double"),
    ]


def at(x, y):
    return EAST + x, NORTH + y


def prepared(tmp_path, *entities, **values):
    path, plan = tmp_path / "roads.gpkg", drawing(tmp_path / "plan.dxf", *entities)
    return path, run("prepareroads", INPUT=plan, QS_DAY="1200", VS_DAY="80", OUTPUT=path, **values)


def test_a_drawing_with_text_through_a_geopackage_with_no_crs(tmp_path):
    path, _ = prepared(
        tmp_path, label("ZX", at(0, 5), "K0+000"), segment("ZX", at(-1000, 0), at(1000, 0))
    )
    assert heard(path).row["ld"] == PLAIN


def test_several_cad_layers_are_named(tmp_path):
    lines = (segment(name, at(0, y), at(99, y)) for y, name in enumerate(("中线", "边线")))
    assert "中线 (1), 边线 (1)" in prepared(tmp_path, *lines)[1].warnings


def test_an_arc_is_true(tmp_path):
    path, _ = prepared(tmp_path, arc("ZX", at(0, -5000), 5000, 77, 103))
    places = receptors(*((x, (5020**2 - x * x) ** 0.5 - 5000, 1.2) for x in (0, 90, 170)))
    assert heard(path, RECEPTORS=places).column("dist") == approx([20] * 3, abs=0.02)


def test_a_nearly_closed_outline_screens(tmp_path):
    corners = [at(-20, 20), at(20, 20), at(20, 30), at(-20, 30), at(-20, 20.002)]
    drawn = heard(BUILDINGS=drawing(tmp_path / "a.dxf", polyline("JMD", *corners))).row["ld"]
    assert drawn == approx(heard(BUILDINGS=layer((box(-20, 20, 20, 30), {"floors": 1}))).row["ld"])
    assert drawn < road_level() - 3


@pytest.mark.parametrize("step", [1, -1])
def test_chainage_carries_on_along_a_routes_pieces(tmp_path, step):
    pieces = segment("ZX", at(-1000, 0), at(0, 0)), segment("ZX", *[at(0, 0), at(900, 0)][::step])
    path, _ = prepared(tmp_path, *pieces, CHAIN0="K12+000")
    rows = heard(path, RECEPTORS=receptors((-500, 30, 1.2), (500, 30, 1.2))).rows()
    assert [(r["chainage"], r["side"]) for r in rows] == [
        (approx(12500), "left"),
        (approx(13500), "left"),
    ]


def test_two_roads_from_one_point_keep_their_chainage():
    arms = ((line((0, 0), (x, 0)), {"id": x, "chain0": 0, **TRAFFIC}) for x in (-900, 900))
    found = heard(layer(*arms), RECEPTORS=receptors((-500, 30, 1.2), (400, 30, 1.2)))
    assert found.column("chainage") == approx([500, 400])


def test_swapped_axes_in_every_layer_are_refused():
    def swapped(*feature):
        return layer(feature, shift=(NORTH, EAST))

    roads, places = swapped(line((0, -900), (0, 900)), TRAFFIC), swapped("POINT (40 0)", {"id": 1})
    assert "swapped" in refusal("roadnoise", ROADS=roads, RECEPTORS=places)


def test_a_z_of_zero_is_no_altitude(tmp_path):
    roads = layer(("LINESTRING Z (-150 0 0, 150 0 0)", TRAFFIC))
    outcome = heard(roads, DEM=faults.level_ground(tmp_path / "dem.tif"), Z_MEANS="altitude")
    assert outcome.row["ld"] == approx(road_level(half=150), abs=0.05)
    assert "Z is 0 throughout" in outcome.warnings
