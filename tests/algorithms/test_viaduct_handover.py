"""An urban expressway over its side roads, with a ramp, goes in as it was handed over.

The expected flows are worked by hand from the tables: pcu in the peak hour, over the peak hour's 9 %,
over the mix's pcu a vehicle, times 0.88 / 16 by day or 0.12 / 8 by night.
"""

import json
import shutil

import assessments
import pytest
import shapely
from harness import layer, line, point, receptors, rows_of, run
from pytest import approx
from sheets import text_table

from scripts.real_data import real_data

TEMPORARY = "TEMPORARY_OUTPUT"
FAST, SLOW = (0.92, 0.06, 0.02), (0.82, 0.10, 0.08)
#: For each line, from north to south: its pcu in the three years, its mix, and what it is.
LINES = {
    "north": ((750, 900, 1050), SLOW, ("grade", "arterial", 50, 2, 8, None)),
    "main": ((5500, 6700, 7900), FAST, ("viaduct", "urban_express", 80, 6, 25.5, 1)),
    "ramp": ((500, 620, 750), FAST, ("viaduct", "ramp", 40, 1, 8, 1)),
    "south": ((800, 950, 1100), SLOW, ("grade", "arterial", 50, 2, 8, None)),
}
SECTION = ("form", "road_class", "v_design", "lanes", "width", "parapet")


@pytest.fixture
def folder(tmp_path):
    given = real_data().parent / "handover" / "viaduct"
    if not given.is_dir():
        pytest.skip("the hand-over “viaduct” is not on this machine")
    (tmp_path / "in").mkdir()
    for path in given.iterdir():
        shutil.copyfile(path, tmp_path / "in" / path.name)
    return tmp_path / "in"


def which(row):
    if row["road_class"] != "arterial":
        return "ramp" if row["road_class"] == "ramp" else "main"
    start = min(shapely.get_coordinates(row["shape"]).tolist())
    return "north" if start[1] > 3464560 else "south"


def height(rows, chainage):
    row = next(r for r in rows if r["chain0"] <= chainage < r["chain0"] + r["shape"].length)
    share = (chainage - row["chain0"]) / row["shape"].length - 0.5
    return row["elev"] + share * row["elev_rise"]


def check_roads(roads, traffic):
    for name, (totals, mix, section) in LINES.items():
        own = [row for row in roads if which(row) == name]
        assert {tuple(row[field] for field in SECTION) for row in own} == {section}
        years = [row for row in traffic if str(row["id"]) == str(own[0]["id"])]
        for row, total in zip(years, totals, strict=True):
            vehicles = total / 0.09 / (mix[0] + 1.5 * mix[1] + 2.5 * mix[2])
            for period, share in (("day", 0.88 / 16), ("night", 0.12 / 8)):
                flows = [row[f"q{size}_{period}"] for size in "sml"]
                assert flows == approx([vehicles * share * part for part in mix], abs=0.06)
        if name == "main":
            # The westbound traffic is on the left of a line that runs east.
            assert years[0]["left_share"] == approx(100 * 2600 / 5500, abs=0.01)
            assert [height(own, at) for at in (1, 300, 950)] == approx([10, 10.3, 9.7], abs=0.11)
        elif name == "ramp":
            assert [height(own, at) for at in (50, 200)] == approx([2, 8], abs=0.11)
        else:
            assert [row["elev"] or 0 for row in own] == [0]


def test_by_the_single_tools(folder):
    outputs = dict.fromkeys(("OUTPUT_LINES", "OUTPUT_BUILDINGS"), TEMPORARY)
    drawn = run("importdrawing", INPUT=str(folder / "总平面图.dxf"), CRS="EPSG:4549", **outputs)
    floors = drawn.column("floors", "OUTPUT_BUILDINGS")
    assert (len(floors), max(floors)) == (325, 28)
    made = run(
        "prepareroads",
        INPUT=drawn.layer("OUTPUT_LINES"),
        PROFILE=str(folder / "纵断面.xlsx"),
        TRAFFIC=[str(folder / "交通量.xlsx"), str(folder / "道路技术指标.xlsx")],
        MIX=str(folder / "车型比.xlsx"),
        OUTPUT_TRAFFIC=TEMPORARY,
    )
    check_roads(made.rows(), made.rows("OUTPUT_TRAFFIC"))
    assert drawn.warnings + made.warnings == ""
    # The side road's edge is 18 + 4 m from the main line, and the strip beside class 2 is 35 m wide.
    beside = shapely.LineString([(557450, 3464622), (558055, 3464660)])
    places = (beside.offset_curve(d).centroid for d in (56, 58, -56, -58))
    spots = layer(*((point(p.x, p.y), {}) for p in places), crs="EPSG:4549", shift=(0, 0))
    heard = run("roadnoise", ROADS=made.layer(), RECEPTORS=spots)
    assert heard.column("zone") == ["4a", "2", "4a", "2"]
    measured = run(
        "monitoring", INPUT=str(folder / "监测报告.xlsx"), SITES=str(folder / "监测点.geojson")
    )
    assert sorted(measured.column("ld")) == sorted(
        [58.2, 57.8, 60.4, 60.1, 61.5, 61, 56, 55.5, 57, 57.3, 51.2, 50.8]
    )


def test_as_an_assessment(folder):
    path = folder / "job.eia"
    drafted = run("newassessment", FOLDER=str(folder), OUTPUT=path)
    for name in ("降噪措施.xlsx", "规划地块.geojson"):
        assert f"“{name}” is not placed" in drafted.warnings
    data = json.loads(path.read_text("utf-8"))
    assert None not in [v for own in (data, *data["parts"]) for v in own["values"].values()]
    assessments.assess(path, "check")
    layers = (assessments.result_layer(path, name, "check.gpkg") for name in ("roads", "traffic"))
    check_roads(*map(rows_of, layers))


def test_the_report_tells_two_side_roads_of_one_name_apart(tmp_path):
    drawn = [("主线", 0, "K0+000"), ("辅路", 20, None), ("辅路", -20, None)]
    roads = layer(*((line((0, y), (600, y)), {"name": n, "chain0": at}) for n, y, at in drawn))
    table = "路段,桩号,年份,双向交通量(pcu/d)\n主线,K0+000～K0+600,2028,40000\n辅路,,2028,16000"
    made = run(
        "prepareroads",
        INPUT=roads,
        TRAFFIC=str(text_table(tmp_path / "t.csv", table)),
        OUTPUT_TRAFFIC=TEMPORARY,
        MIX_S="100",
        DAY_SHARE="0.8",
        V_DESIGN="60",
    )
    page = tmp_path / "r.html"
    run("report", LAYERS=[made.layer(), made.layer("OUTPUT_TRAFFIC")], OUTPUT_HTML=page)
    # Once among the sections and once in the traffic.
    assert page.read_text("utf-8").count(">辅路 (2)") == 2


def test_the_busier_carriageway_is_the_louder_side(tmp_path):
    """Two lanes, 10 m from the centreline, with 90 % of the traffic eastbound and so to the south."""
    table = text_table(tmp_path / "t.csv", "路段,方向,pcu\n主线,西向东,18000\n主线,东向西,2000")
    values = {"name": "主线", "lanes": 2, "width": 24, "median": 16, "road_class": "城市快速路"}
    made = run(
        "prepareroads",
        INPUT=layer((line((-3000, 0), (3000, 0)), values)),
        TRAFFIC=str(table),
        MIX_S="100",
        DAY_SHARE="0.8",
        V_DESIGN="80",
    )
    heard = run("roadnoise", ROADS=made.layer(), RECEPTORS=receptors((0, -30, 0.5), (0, 30, 0.5)))
    south, north = heard.column("ld")
    # 10 lg of (0.9/20 + 0.1/40) over (0.9/40 + 0.1/20), and the air over 20 m more for the most of it.
    assert south - north == approx(2.37 + 0.04, abs=0.05)
    assert heard.column("zone") == ["4a", "4a"]
