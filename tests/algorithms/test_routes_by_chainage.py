"""Roads and tracks from a design institute's tables."""

import numpy as np
import pytest
from harness import CRS, EAST, NORTH, TRAFFIC, box, layer, line, receptors, refusal, run
from pytest import approx
from sheets import text_table, workbook

from eia_plugin.schema.parsing.values import write_chainage

BOTH = {"OUTPUT_TRAFFIC": "TEMPORARY_OUTPUT"}
SECTION = {"V_DESIGN": "80", "LANES": "4", "WIDTH": "24"}
FLOWS = {"QS_DAY": "1200", "QL_DAY": "200", "QS_NIGHT": "400", **SECTION}
SHARES = {"MIX_S": "100", "DAY_SHARE": "0.8", **SECTION}


def axis(**values):
    return layer((line((0, 0), (1000, 0)), {"name": "主线", "chain0": "K5+000", **values}))


def design(x):
    """Level at 33 m, then up at 2 % over ground at 30 m."""
    return 33 + 0.02 * max(x - 400, 0)


def stakes(
    path, chainage=lambda x: 5000 + x, north=lambda x: NORTH, east=EAST, xs=range(0, 1001, 20)
):
    rows = [["桩号", "X", "Y", "设计高程", "地面高程"]]
    rows += [[write_chainage(chainage(x)), north(x), east + x, design(x), 30] for x in xs]
    return workbook(path / "stakes.xlsx", 表=rows)


def at(rows, x):
    return next(row for row in rows if row["shape"].bounds[0] <= EAST + x < row["shape"].bounds[2])


@pytest.fixture
def table(tmp_path):
    return lambda text, name="t": str(text_table(tmp_path / f"{name}.csv", text))


@pytest.mark.parametrize("drawn", ["line", "backwards", "stakes", "zone prefix"])
def test_a_route_from_tables_equals_one_cut_by_hand(tmp_path, table, drawn):
    given = {
        "line": lambda: {"INPUT": axis(), "PROFILE": stakes(tmp_path)},
        "backwards": lambda: {
            "INPUT": layer((line((1000, 0), (0, 0)), {"id": 1})),
            "PROFILE": stakes(tmp_path),
        },
        "stakes": lambda: {"INPUT": stakes(tmp_path), "CRS": CRS},
        "zone prefix": lambda: {"INPUT": stakes(tmp_path, east=40e6 + EAST), "CRS": CRS},
    }[drawn]()
    tables = [
        table("桥名,中心桩号,桥长(m)\n一号桥,K5+700,200", "a"),
        table("隧道名称,起讫桩号\n甲,K5+050～K5+150", "b"),
    ]
    made = run("prepareroads", **given, STRUCTURES=tables, **FLOWS)
    values = {
        "qs_day": 1200,
        "ql_day": 200,
        "qs_night": 400,
        "v_design": 80,
        "lanes": 4,
        "width": 24,
    }
    ends = 0, 50, 150, 400, 600, 800, 1000
    forms = "embankment", "tunnel", "embankment", "embankment", "viaduct", "embankment"
    by_hand = layer(
        *(
            (
                line((a, 0, design(a) - 30), (b, 0, design(b) - 30)),
                {**values, "form": form, "gradient": 2 * (a >= 400)},
            )
            for a, b, form in zip(ends, ends[1:], forms)
        )
    )
    places = receptors(
        *((x, y, h) for x in (100, 380, 590, 700, 900) for y in (25, 80) for h in (1.2, 13))
    )
    found = run("roadnoise", ROADS=made.layer(), RECEPTORS=places)
    wanted = run("roadnoise", ROADS=by_hand, RECEPTORS=places, Z_MEANS="height")
    assert found.column("ld") == approx(wanted.column("ld"), abs=0.15)
    assert at(made.rows(), 700)["form"] == "viaduct"
    assert at(made.rows(), 1)["chain0"] == 5000


def test_a_stake_that_is_off_the_drawing_is_named(tmp_path):
    profile = stakes(tmp_path, north=lambda x: NORTH + 3 * (x == 640))
    assert (
        "3.0 m from their chainages on this line, at K5+640"
        in run("prepareroads", INPUT=axis(), PROFILE=profile, **FLOWS).warnings
    )


@pytest.mark.parametrize(("back", "ahead"), [(5320, 5300), (5320, 5400)], ids=["long", "short"])
@pytest.mark.parametrize("written", ["equation", "columns", "stakes"])
def test_chainage_jumps_at_an_equation(tmp_path, table, back, ahead, written):
    def chainage(x):
        return 5000 + x + (ahead - back) * (x > 320)

    ends = [write_chainage(end) for end in (back, ahead)]
    breaks = {"equation": "断链\n{}={}", "columns": "断链前桩号,断链后桩号\n{},{}", "stakes": None}[
        written
    ]
    xs = sorted([*range(0, 1001, 20), 320.001])
    made = run(
        "prepareroads",
        INPUT=axis(),
        PROFILE=stakes(tmp_path, chainage, xs=xs),
        BREAKS=breaks and table(breaks.format(*ends)),
        STRUCTURES=[
            table(f"桥名,起点桩号,终点桩号\n甲,K5+250,{write_chainage(chainage(500))}", "b")
        ],
        **FLOWS,
    )
    assert made.warnings == ""
    assert sum(row["shape"].length for row in made.rows() if row["form"] == "viaduct") == approx(
        250
    )
    heard = run("roadnoise", ROADS=made.layer(), RECEPTORS=receptors((200, 20, 9), (700, 20, 19)))
    assert heard.column("chainage") == approx([5200, chainage(700)], abs=0.01)


def test_any_field_by_range(table):
    widths = table(
        "起点桩号,终点桩号,路基宽度,路面类型\nK5+000,K5+400,24,沥青\nK5+400,K6+000,33,水泥"
    )
    rows = run("prepareroads", INPUT=axis(), STRUCTURES=[widths], **FLOWS).rows()
    assert [(r["chain0"], r["width"], r["surface"]) for r in rows] == [
        (5000, 24, "asphalt"),
        (5400, 33, "concrete"),
    ]


def test_bridges_and_tunnels_on_two_sheets(tmp_path):
    sheets = {
        "桥梁": [["名称", "桩号", "全长"], ["甲大桥", "K5+200", 100], ["乙天桥", "K5+400", 60]]
    }
    sheets["隧道"] = [["名称", "进口桩号", "出口桩号"], ["丙隧道", "K5+600", "K5+900"]]
    rows = run(
        "prepareroads",
        INPUT=axis(),
        STRUCTURES=[str(workbook(tmp_path / "a.xlsx", **sheets))],
        **FLOWS,
    ).rows()
    assert [(r["chain0"], r["form"]) for r in rows if r["form"]] == [
        (5150, "viaduct"),
        (5600, "tunnel"),
    ]
    assert {row["name"] for row in rows} == {"主线"}


FORECASTS = {
    "wide": "单位：pcu/d\n路段,桩号范围,2028年,2042年\n甲,K5+000～K5+400,16000,32000\n乙,K5+400～K6+000,8000,16000",
    "long": "年份,起点桩号,终点桩号,交通量(万pcu/d)\n2028,K5+000,K5+400,1.6\n"
    "2028,K5+400,K6+000,0.8\n2042,K5+000,K5+400,3.2\n2042,K5+400,K6+000,1.6",
    "in the name": "交通量预测（pcu/d）\n路段,2028,2042\n"
    "甲（K5+000-K5+400）,16000,32000\n乙（K5+400-K6+000）,8000,16000\n全线平均,11200,22400",
    "peak hour": "高峰小时交通量 单位：pcu/h\n起讫桩号,2028年,2042年\nK5+000～K5+400,1600,3200\nK5+400～K6+000,800,1600",
}


@pytest.mark.parametrize("layout", FORECASTS)
def test_forecasts_as_printed(table, layout):
    made = run("prepareroads", INPUT=axis(), TRAFFIC=table(FORECASTS[layout]), **SHARES, **BOTH)
    rows = made.rows("OUTPUT_TRAFFIC")
    found = [(r["scenario"], r["sec_from"], r["sec_to"], r["qs_day"]) for r in rows]
    assert found == [
        ("2028", 5000, 5400, 800),
        ("2028", 5400, 6000, 400),
        ("2042", 5000, 5400, 1600),
        ("2042", 5400, 6000, 800),
    ]
    heard = run(
        "roadnoise",
        ROADS=made.layer(),
        TRAFFIC=made.layer("OUTPUT_TRAFFIC"),
        RECEPTORS=receptors((100, 40, 1.2)),
        METHOD="hj24",
    )
    assert np.diff(heard.column("ld")) == approx([3.01], abs=0.01)
    assert made.warnings + heard.warnings == ""


@pytest.mark.parametrize(
    "mix",
    [
        "特征年,小客车,大客车,小货车,中货车,大货车,特大货车,集装箱车,合计,昼夜比\n"
        "2028,58%,4%,10%,10%,10%,5%,3%,100%,85:15",
        "车型,2028年,2034年\n小型车,68,60\n中型车,14,20\n大型车,10,10\n汽车列车,8,10\n昼夜比,5.6667:1,4:1",
    ],
)
def test_class_shares_are_folded(table, mix):
    given = {"TRAFFIC": table("年份,交通量\n近期（2028年）,14600"), "MIX": table(mix, "mix")}
    (row,) = run("prepareroads", INPUT=axis(), **given, **SECTION, **BOTH).rows("OUTPUT_TRAFFIC")
    # 14600 pcu are 14600 / (0.68 + 0.21 + 0.25 + 0.32) = 10000 vehicles.
    assert [row[k] for k in ("qs_day", "ql_day", "qm_night")] == approx(
        [361.25, 95.625, 26.25], abs=0.01
    )


def test_todays_traffic_and_another_road(table):
    roads = layer(
        (line((0, 0), (1000, 0)), {"name": "新路", "chain0": 5000, "project": 1}),
        (line((500, -400), (500, 400)), {"name": "县道", "project": 0}),
    )
    today = table(
        "道路名称,年份,交通量,路基宽度,车道数\n县道,,2000,8,2\n县道,现状,1000,8,2", "today"
    )
    made = run(
        "prepareroads",
        INPUT=roads,
        TRAFFIC=[table(FORECASTS["wide"]), today],
        MEDIAN="2",
        **SHARES,
        **BOTH,
    )
    flows = {(r["scenario"], r["name"]): r["qs_day"] for r in made.rows("OUTPUT_TRAFFIC")}
    assert [flows["2042", "县道"], flows["现状", "县道"], flows["现状", "新路"]] == [100, 50, 0]
    assert made.column("median") == [2, 2, None]


@pytest.mark.parametrize(
    ("parameter", "text", "said"),
    [
        (
            "TRAFFIC",
            "桩号范围,2028\nK5+000~K5+500,9000\nK5+400~K6+000,8000",
            "row 3: K5+400～K6+000 overlaps K5+000～K5+500",
        ),
        (
            "TRAFFIC",
            "桩号范围,2028\nK5+000~K5+400,9000\nK5+600~K6+000,8000",
            "K5+400～K5+600 has no traffic",
        ),
        (
            "TRAFFIC",
            "桩号范围,2028\nK6+000~K5+000,9000",
            "row 2: chain_to is “K5+000”. A range runs",
        ),
        (
            "MIX",
            "年份,小客车,大货车\n2028,70,20",
            "row 2: car is “70”. The classes' shares add up to 90",
        ),
        (
            "STRUCTURES",
            "桥名,起讫桩号\n甲,K8+000~K8+100",
            "row 2: K8+000～K8+100 lies beyond the route, which is K5+000～K6+000",
        ),
        ("STRUCTURES", "桥名,起讫桩号\n甲,K5+100", "K12+000～K13+720"),
        ("STRUCTURES", "类型,起讫桩号\n桥梁,K5+100~K5+300\n隧道,K5+200~K5+400", "overlaps"),
        (
            "PROFILE",
            "桩号,设计高程,地面高程\nK5+000,3,1\nK5+600,3,1\nK5+500,3,1\nK6+000,3,1",
            "row 4: chainage is “K5+500”. It lies behind row 3",
        ),
        ("PROFILE", "桩号,设计高程,地面高程\nK5+000,3,1\nK5+600,3,1", "but not K5+600 to K6+000"),
        ("PROFILE", "桩号,设计高程\nK5+000,3\nK6+000,3", "Give it the ground's too"),
        ("BREAKS", "断链\n长链20m", "K5+320.5=K5+300"),
    ],
)
def test_a_bad_table_is_refused_by_its_row(table, parameter, text, said):
    flows = {} if parameter == "TRAFFIC" else {"PCU": "9000"}
    assert said in refusal(
        "prepareroads", INPUT=axis(), **{parameter: table(text)}, **SHARES, **flows
    )


def test_a_range_within_a_feature_needs_preparing(table):
    roads, forecast = axis(**TRAFFIC), table("桩号范围,年份,qs_day\nK5+000~K5+400,2028,900")
    assert "Prepare roads" in refusal(
        "roadnoise", ROADS=roads, TRAFFIC=forecast, RECEPTORS=receptors((0, 40, 1))
    )


def test_someones_own_project_column_is_left_alone():
    made = run("prepareroads", INPUT=axis(project="G320改建"), **FLOWS)
    assert (made.row["project"], "is not read as project" in made.warnings) == ("G320改建", True)


@pytest.mark.parametrize(
    "levels",
    [
        "轨面标高,地面标高\nYDK5+000,70,-8,12\nYDK6+000,70,-3,12",
        "轨面埋深\nYDK5+000,70,20\nYDK6+000,70,15",
    ],
)
def test_a_metro_from_its_profile_and_train_plan(table, levels, tmp_path):
    tracks = layer(
        *(
            (line((0, y), (1000, y)), {"编号": n, "起点里程": f"{p}DK5+000"})
            for y, n, p in ((7, "左线", "Z"), (-7, "右线", "Y"))
        )
    )
    made = run(
        "preparetracks",
        INPUT=tracks,
        PROFILE=table(f"里程,速度,{levels}"),
        TRAFFIC=table("设计年度,昼间(对),夜间(对)\n初期,140,12\n远期,230,20", "plan"),
        HRS_NIGHT="2",
        VLZ0="90",
        VLZ0_SPEED="70",
        SOIL_VS="220",
        **BOTH,
    )
    assert (set(made.column("form")), made.warnings) == ({"tunnel"}, "")
    assert made.column("n_day", "OUTPUT_TRAFFIC") == [140, 140, 230, 230]
    houses = layer(
        (box(300, 15, 320, 25), {"floors": 2, "结构": "木"}),
        (box(700, 15, 720, 25), {"floors": 2, "结构": "砖木"}),
    )
    given = {"TRACKS": made.layer(), "TRAFFIC": made.layer("OUTPUT_TRAFFIC"), "BUILDINGS": houses}
    rows = run("railvibration", **given).rows()[:4]
    assert [(r["stake_from"], r["bldg_type"]) for r in rows] == [
        ("ZDK5+300", "V"),
        ("YDK5+300", "V"),
        ("ZDK5+700", "IV"),
        ("YDK5+700", "IV"),
    ]
    assert rows[0]["depth"] == approx(18.45, abs=0.5)
    run("designtrack", **given, OUTPUT=tmp_path / "a.gpkg")
    run("report", LAYERS=[str(tmp_path / "a.gpkg")], MAPS=False, OUTPUT_HTML=tmp_path / "a.html")
    assert "YDK5+" in (tmp_path / "a.html").read_text("utf-8")
