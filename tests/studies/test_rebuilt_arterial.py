"""An arterial that is rebuilt as an expressway, in the customs of a municipal institute."""

from itertools import groupby

import pytest
from drawings import Imported, at, dxf, house, route
from forecasts import PLAIN, Prepared, lines, road
from pytest import approx
from routes import Cut, drawn, staked, table_of
from sheets import label, segment

from eia_plugin.schema.fields.roads import ROAD_FIELDS
from eia_plugin.schema.fields.route import STRUCTURE_FIELDS
from eia_plugin.schema.log import Log

MAIN = road("长江路", chain0="K2+000")
SIDES = road("北辅路", 24), road("南辅路", -24)
RAMP = road("A匝道", -14, (300, 550), chain0="AK0+000")
LINES = drawn(("长江路", "K2+000", 1000, 0), ("北辅路", None, 1000, 24))
DIP = "桩号,设计高程,地面高程\nK2+000,5,5\nK2+200,5,5\nK2+400,-3,5\nK2+600,-3,5\nK2+800,5,5\nK3+000,5,5"


@pytest.mark.parametrize("branch", [RAMP, road("连接线", 60, chain0="LK0+000")])
def test_a_branch_with_other_chainages_does_not_get_the_main_lines_row(branch):
    made = Prepared(lines(MAIN, branch, **PLAIN), "年份|pcu // 2028|40000")
    assert made.column("qs_day") == [2000, 0]
    assert f"line_traffic:{branch[1]['name']}" in made.open


@pytest.mark.parametrize(
    "ways", [("西向东（南辅路）", "东向西（北辅路）"), ("W→E", "E→W"), ("南侧辅道", "北侧辅道")]
)
def test_directions_in_other_words(ways):
    table = f"路段|方向|pcu // 主线|双向|40000 // 辅路|{ways[0]}|7000 // 辅路|{ways[1]}|6000"
    assert Prepared(lines(MAIN, *SIDES, **PLAIN), table).column("qs_day") == [2000, 300, 350]


def test_the_higher_peak_is_that_of_both_directions_together():
    table = """路段|方向|早高峰(pcu/h)|晚高峰(pcu/h)
        主线|东行|3000|1500
        主线|西行|1000|2700"""
    made = Prepared(lines(MAIN, **PLAIN), table)
    assert made.column("pcu_peak") == approx([4200])
    assert made.column("left_share") == approx([100 * 3700 / 8200], abs=0.01)


def test_a_rows_own_word_for_its_directions_goes_before_the_titles():
    layer = lines(MAIN, road("人民路", 300, project=False), lanes=4, **PLAIN)
    made = Prepared(layer, "单向交通量 // 路段|交通量(pcu/d) // 主线|20000 // 人民路（双向）|16000")
    assert (made.column("qs_day"), made.open) == ([2000, 800], {})


def test_a_side_roads_bridge_is_not_the_main_lines():
    layer = drawn(("长江路", "K2+000", 1000, 0), ("北辅路", "K2+000", 1000, 24))
    cut = Cut(layer, structures=["构筑物名称,起点桩号,终点桩号\n辅路跨河桥,K2+850,K2+890"])
    assert (cut.ranges("viaduct", "长江路"), cut.ranges("viaduct", "北辅路")) == (
        [],
        [(2850, 2890)],
    )


def test_standards_with_a_street_across_and_one_carriageways_section():
    standards = """项目|单位|主线|辅路|匝道|人民路
        设计速度|km/h|80|40|40|30
        车道数||双向六车道|单向两车道|单车道|双车道
        标准断面宽度|m|25.5|8|7|9"""
    layer = lines(MAIN, *SIDES, RAMP, road("人民路", 300, project=False), pcu=20000, **PLAIN)
    made = Prepared(layer, standards)
    assert made.column("width", 0) == [25.5, 8, 8, 7, 9]
    assert made.column("lanes", 0) == [6, 2, 2, 1, 2]
    assert made.column("v_design", 0) == [80, 40, 40, 40, 30]


def test_shares_with_roads_below_the_corner():
    table, mix = (
        "路段|pcu // 主线|40000 // 匝道|5000",
        "车型|小型车|大型车 // 主线|100|0 // 匝道|0|100",
    )
    made = Prepared(lines(MAIN, RAMP, day_share=0.8, v_design=50), table, mix=mix)
    assert (made.column("qs_day"), made.column("ql_day")) == ([2000, 0], approx([0, 100]))


@pytest.mark.parametrize(("flow", "is_doubted"), [(6000, True), (60000, False)])
def test_a_peak_hour_under_a_days_unit(flow, is_doubted):
    layer = lines(MAIN, lanes=6, road_class="urban_express", **PLAIN)
    said = Prepared(layer, f"年份|交通量(pcu/d) // 2028|{flow}").said
    assert ("write their unit as pcu/h" in said) == is_doubted


def test_a_count_of_today_is_no_forecast():
    made = Prepared(lines(MAIN, **PLAIN), "年份|pcu // 现状24h|30000 // 2028|40000")
    assert made.open == {"scenario:现状24h": "today"}


@pytest.mark.parametrize("title", ["", "主线纵断面\n"])
def test_a_side_road_with_no_chainage_does_not_take_the_main_lines_profile(title):
    cut = Cut(LINES, title + DIP)
    assert (cut.level(2500, name="长江路"), cut.level(2500, name="北辅路")) == (approx(-8), None)
    assert cut.open == []


def test_names_in_a_general_plan():
    made = Imported(dxf(
        *route(), *house(0, "砖2"), segment("辅路中线", at(0, 24), at(600, 24)), label("路名", at(90, 26), "北辅路"),
        segment("相交道路", at(300, -200), at(300, 200)), label("路名", at(302, 120), "人 民 路"),
    ))  # fmt: skip
    assert (made.of_lines("name"), made.open) == (["北辅路", "道路中线", "人民路"], [])


def test_another_road_with_no_name_can_be_given_one():
    plan = dxf(*route(), *house(0, "砖2"), segment("相交道路", at(300, -200), at(300, 200)))
    assert Imported(plan, {"line_name:相交道路": "人民路"}).of_lines("name")[-1] == "人民路"


def test_a_building_site_has_storeys_to_be_asked_for():
    plan = dxf(*route(), *house(0, "在建"))
    (key,) = Imported(plan).open
    assert Imported(plan, {key: "18"}).of_buildings("floors") == [18]


def test_a_side_roads_profile_by_the_main_lines_chainage():
    cut = Cut(LINES, "辅路纵断面\n桩号,设计高程,地面高程\nK2+000,5,5\nK2+500,6,5\nK3+000,7,5", DIP)
    assert [cut.level(2500, name=name) for name in ("长江路", "北辅路")] == approx([-8, 1])
    assert cut.ends("北辅路") == approx((2000, 3000))


def prepared(profile, structures):
    log = Log()
    tables = {
        "profile": [staked(profile, log)],
        "structures": [table_of(structures, log, (*STRUCTURE_FIELDS, *ROAD_FIELDS))],
    }
    return Prepared(lines(MAIN, pcu=40000, **PLAIN), **tables)


def test_the_walled_approaches_of_a_flyover_are_embankments():
    forms = "起点桩号,终点桩号,敷设形式\nK2+200,K2+400,挡墙段（引道）\nK2+400,K2+600,跨线桥\nK2+600,K2+800,路基段"
    made = prepared(DIP.replace("-3", "13"), forms)
    found = zip(made.column("elev", 0), made.column("form", 0))
    raised = [form for elev, form in found if elev > 1]
    assert [form for form, _ in groupby(raised)] == ["embankment", "viaduct", "embankment"]


@pytest.mark.parametrize(
    ("ends", "is_doubted"), [("K2+200,K2+800", True), ("K2+400,K2+600", False)]
)
def test_an_underpass_that_is_given_with_its_ramps(ends, is_doubted):
    said = prepared(DIP, f"构筑物名称,起点桩号,终点桩号\n人民路下穿通道,{ends}").said
    assert ("open ramps" in said) == is_doubted


def test_the_open_ramps_under_an_underpasss_name():
    parts = """名称,分段,起讫桩号,结构形式
人民路地道,西敞开段,K2+200～K2+400,U型槽
人民路地道,暗埋段,K2+400～K2+600,单箱双室框架
人民路地道,东敞开段,K2+600～K2+800,U型槽"""
    cut = Cut(LINES, DIP, structures=[parts])
    assert (cut.ranges("trough"), cut.ranges("tunnel")) == (
        [(2200, 2400), (2600, 2800)],
        [(2400, 2600)],
    )
