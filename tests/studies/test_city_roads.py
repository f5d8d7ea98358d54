"""Main lines with side roads and ramps, and traffic by direction."""

import numpy as np
import pytest
from forecasts import PLAIN, Prepared, lines, road, sheet
from pytest import approx

from eia_plugin.geometry.route.alignment import Alignment
from eia_plugin.geometry.route.lanes import lay_lanes
from eia_plugin.geometry.scene import Profile, SourceLine
from eia_plugin.geometry.terrain import Terrain
from eia_plugin.reading.roads import RoadRules, read_roads
from eia_plugin.schema.log import InputError, Log

MAIN = road("DL-主线设计中线", chain0="K0+000")
NORTH, SOUTH = road("DL-辅路中线", 25), road("DL-辅路中线", -25, (1000, 0))
RAMP = road("DL-A匝道中线", -14, (300, 550), chain0="AK0+000")
CITY = lines(MAIN, NORTH, SOUTH, RAMP, **PLAIN)
FORECAST = """单位：pcu/d
    路段|方向|2028年
    主线高架|西向东|30000
    |东向西|20000
    地面辅路|西向东|8000
    |东向西|6000
    A匝道|上桥|4000"""
STANDARDS = """道路|道路等级|设计速度(km/h)|车道数|路幅宽度(m)|中央分隔带(m)
    主线高架|城市快速路|80|双向6车道|25.5|1
    地面辅路|城市主干路|50|单侧2|单侧8|
    A匝道|匝道|40|单向1车道|8|"""
STANDARDS_ACROSS = """项目|单位|主线|辅路|匝道
    道路等级||城市快速路|城市主干路|匝道
    设计速度|km/h|80|50|40
    车道数|条|6|双向4车道|1
    路幅宽度|m|25.5|2×8|8
    中央分隔带|m|1||
    最大纵坡|%|4|3|6"""


@pytest.mark.parametrize("standards", [STANDARDS, STANDARDS_ACROSS])
def test_each_line_gets_its_own_rows(standards):
    mix = "道路|小型车|大型车 // 主线高架|100%|0 // 地面辅路|1|0 // A匝道|0|100%"
    made = Prepared(CITY, FORECAST, standards, mix=mix)
    # Traffic keeps to the right, so the eastbound side road is the southern one.
    assert made.column("qs_day") == approx([2500, 300, 400, 0])
    assert made.column("ql_day")[3] == approx(4000 / 2.5 / 20)
    assert made.column("left_share") == [40, None, None, None]
    assert made.column("lanes", 0) == [6, 2, 2, 1]
    assert made.column("width", 0) == [25.5, 8, 8, 8]
    assert made.column("v_design", 0) == [80, 50, 50, 40]
    assert made.column("road_class", 0) == ["urban_express", "arterial", "arterial", "ramp"]
    assert made.open == {}


@pytest.mark.parametrize(
    ("table", "flows"),
    [
        (
            "路段|年份|pcu // 主线|2028|50000 // 北侧辅路|2028|6000 // 南侧辅路|2028|8000 // 匝道A|2028|4000",
            [2500, 300, 400, 200],
        ),
        (
            "路段|年份|pcu // 主线|2028|50000 // 左辅道|2028|6000 // 右辅道|2028|8000 // 匝道|2028|4000",
            [2500, 300, 400, 200],
        ),
        (
            "路段|年份|pcu // 主线(上行)|2028|26000 // 主线(下行)|2028|24000 // "
            "辅路（东行）|2028|8000 // 辅路（西行）|2028|6000 // A匝道|2028|4000",
            [2500, 300, 400, 200],
        ),
        (
            "单位：pcu/d，双向 // 年份|主线|辅路|匝道 // 2028|50000|14000|4000",
            [2500, 350, 350, 200],
        ),
        (
            "路段|年份|单向交通量(pcu/d) // 主线|2028|25000 // 辅路|2028|7000 // A匝道|2028|4000",
            [2500, 350, 350, 200],
        ),
    ],
)
def test_rows_name_their_lines_in_many_ways(table, flows):
    made = Prepared(CITY, table, STANDARDS)
    assert (made.column("qs_day"), made.open) == (approx(flows), {})


def test_one_row_for_a_pair_is_shared_in_an_open_guess():
    pair, table = lines(road("辅路", 18), road("辅路", -18), **PLAIN), "路段|pcu // 辅路|16000"
    made = Prepared(pair, table)
    assert (made.column("qs_day"), made.open) == ([400, 400], {"pair_flow:辅路": "shared"})
    assert Prepared(pair, table, answers={"pair_flow:辅路": "each"}).column("qs_day") == [800, 800]
    heard = read_roads(pair, sheet(table), RoadRules(), Log())["base"]
    assert [own.periods[0].traffic.total for own in heard] == [400, 400]


@pytest.mark.parametrize(
    ("names", "flow"),
    [(("人民路", "解放路"), 800), (("上行线", "下行线"), 400), (("ZK", "YK"), 400)],
)
def test_two_streets_side_by_side_are_no_pair(names, flow):
    layer = lines(road(names[0], 18), road(names[1], -18), **PLAIN)
    assert Prepared(layer, "年份|pcu // 2028|16000").column("qs_day") == [flow, flow]


def test_the_legs_of_a_hairpin_are_no_pair():
    legs = road("甲", 0, chain0=0), road("甲", 30, (1000, 0), chain0=1050)
    made = Prepared(lines(*legs, **PLAIN), "路段|pcu // 甲|16000")
    assert (made.column("qs_day"), made.open) == ([800, 800], {})


def test_pieces_of_one_road_each_have_all_its_traffic():
    made = Prepared(lines(road("甲"), road("甲", 0, (1000, 2000)), **PLAIN), "路段|pcu // 甲|16000")
    assert (made.column("qs_day"), made.open) == ([800, 800], {})


def test_the_lanes_of_a_pair_are_a_guess():
    pair = lines(road("辅路", 18), road("辅路", -18), pcu=8000, **PLAIN)
    table = "道路|车道数|宽度 // 辅路|4|16"
    assert Prepared(pair, table).open == {"pair_section:辅路": "each"}
    made = Prepared(pair, table, answers={"pair_section:辅路": "shared"})
    assert (made.column("lanes", 0), made.column("width", 0)) == ([2, 2], [8, 8])


def test_directions_by_chainage_are_added_up_for_each_section():
    table = """单位：pcu/d
        桩号范围|2028年||
        |上行|下行|双向合计
        K0+000～K0+400|14000|6000|20000
        K0+400～K1+000|5000|5000|11000"""
    made = Prepared(lines(MAIN, **PLAIN), table)
    assert (made.column("qs_day"), made.column("left_share")) == ([1000, 500], [30, 50])
    key = "direction_side:DL-主线设计中线, 上行"
    assert made.open == {key: "right"} and "do not add up" in made.said
    assert (
        Prepared(lines(MAIN, **PLAIN), table, answers={key: "left"}).column("left_share")[0] == 70
    )


def test_one_direction_alone_is_a_guess():
    layer, table = lines(MAIN, **PLAIN), "方向|pcu // 上行|8000"
    made, key = Prepared(layer, table), "one_way:DL-主线设计中线"
    assert (made.column("qs_day"), made.open) == ([800], {key: "two_way"})
    assert Prepared(layer, table, answers={key: "one_way"}).column("qs_day") == [400]


def test_lanes_carry_the_share_of_their_side():
    profile = Profile(lanes=(-6.0, -2.0, 2.0, 6.0), left_share=0.7)
    pieces = [road("", 0, x)[0].coords for x in ((0, 100), (200, 100))]
    drawn = [SourceLine(n, np.array(xy), profile) for n, xy in enumerate(pieces)]
    alignment = Alignment(drawn, Terrain())
    lanes = lay_lanes(alignment, ~alignment.open)
    north = lanes.ends[:, 0, 1] > 0
    assert [lanes.share[north & (lanes.source == n)].sum() for n in (0, 1)] == approx([0.7, 0.3])


def test_ranges_that_name_no_line_go_by_their_prefix():
    table = "桩号范围|年份|pcu // K0+000～K1+000|2028|50000 // AK0+000～AK0+250|2028|4000"
    made = Prepared(CITY, table, STANDARDS)
    assert made.column("qs_day") == [2500, 0, 0, 200]
    assert made.open == {"line_traffic:DL-辅路中线": "none"}
    made = Prepared(CITY, table, STANDARDS, answers={"line_traffic:DL-辅路中线": "DL-A匝道中线"})
    assert made.column("qs_day") == [2500, 200, 200, 200]


def test_a_side_roads_sections_go_by_the_main_lines_chainage():
    table = """路段|桩号|年份|单向交通量(pcu/d)
        主线|K0+000～K1+000|2028|25000
        辅路|K0+000～K0+300|2028|8000
        辅路|K0+300～K1+000|2028|4000"""
    made = Prepared(lines(MAIN, NORTH, SOUTH, **PLAIN), table)
    spans = [shape.bounds[::2] for shape in made.results[0].shapes]
    assert spans[1:] == [(0, 300), (300, 1000)] * 2
    assert made.column("qs_day", 0) == [2500, 400, 200, 400, 200]


def test_a_side_road_that_runs_on_beyond_the_main_line_keeps_step_with_it():
    layer = lines(MAIN, road("辅路", 25, (1400, 0)), pcu=8000, **PLAIN)
    made = Prepared(layer, "路段|桩号|车道数 // 主线|K0+000～K1+000|6")
    assert (made.column("chain0", 0), made.results[0].shapes[1].coords[0]) == ([0, 0], (0, 25))


def test_a_row_for_the_whole_route_is_the_main_lines():
    made = Prepared(lines(MAIN, NORTH, **PLAIN), "路段|pcu // 全线|8000")
    assert (made.column("qs_day"), made.open) == ([400, 0], {"line_traffic:DL-辅路中线": "none"})
    made = Prepared(
        lines(MAIN, NORTH, **PLAIN), "路段|pcu // 全线|8000", answers={"unnamed_rows:t": "all"}
    )
    assert made.column("qs_day") == [400, 400]


def test_a_row_with_no_line_is_an_open_guess_that_can_be_answered():
    layer = lines(road("甲路"), road("乙路", 500), road("丙路", 900), **PLAIN)
    table = "路段|pcu // 甲路|8000 // 滨河大道|4000"
    assert Prepared(layer, table).open == {
        "row_line:滨河大道": "none",
        "line_traffic:乙路": "none",
        "line_traffic:丙路": "none",
    }
    made = Prepared(layer, table, answers={"row_line:滨河大道": "乙路 + 丙路"})
    assert (made.column("qs_day"), made.open) == ([400, 200, 200], {})
    with pytest.raises(InputError, match="no line is called so"):
        Prepared(layer, table, answers={"row_line:滨河大道": "丁路"})


def test_a_misspelt_name_and_another_roads_viaduct():
    made = Prepared(
        lines(road("解放路"), road("人民路", 500), **PLAIN),
        "路段|pcu // 解放路|8000 // 人名路|4000",
    )
    assert (made.column("qs_day"), made.open) == ([400, 200], {"row_line:人名路": "人民路"})
    made = Prepared(lines(MAIN, **PLAIN), "路段|pcu // 主线|8000 // 北环高架|90000")
    assert (made.column("qs_day"), made.open) == ([400], {"row_line:北环高架": "none"})


def test_a_bridge_goes_before_the_form_in_the_standards():
    bridges = sheet("起点桩号|终点桩号|形式|路面高度 // K0+200|K0+400|桥梁|6")
    table = "道路|线路形式|车道数 // 主线|地面|4"
    made = Prepared(lines(MAIN, pcu=8000, **PLAIN), table, structures=[bridges])
    assert made.column("form", 0) == ["grade", "viaduct", "grade"]


def test_typed_values_on_a_ramp_are_doubted():
    assert (
        "have the main line's lanes" in Prepared(lines(MAIN, RAMP, lanes=6, pcu=8000, **PLAIN)).said
    )


@pytest.mark.parametrize(
    ("written", "has_strip"),
    [
        *(
            (word, True)
            for word in (
                "城市快速路",
                "主干路",
                "城市次干道",
                "辅路",
                "匝道",
                "一级公路兼城市主干路",
            )
        ),
        *((word, False) for word in ("支路", "三级公路", "城市道路")),
    ],
)
def test_the_classes_with_a_strip(written, has_strip):
    layer = lines(road("甲"), road_class=written, lanes=2, pcu=8000, **PLAIN)
    assert read_roads(layer, None, RoadRules(), Log())["base"][0].trunk is has_strip


def test_the_ramp_of_a_local_street_has_no_strip():
    def prepared(main):
        classed = road("甲", road_class=main), road("乙", 20, road_class="匝道")
        return Prepared(lines(*classed, pcu=8000, **PLAIN))

    assert prepared("主干路").open == {}
    made = prepared("支路")
    assert (made.open, made.column("trunk", 0)[1]) == ({"strip:乙": "no"}, False)
