"""What a highway institute's tables hold besides their data, and the slips that are made in them."""

import pytest
from forecasts import PLAIN, Prepared, lines, road
from pytest import approx
from routes import Cut, drawn, table_of

from eia_plugin.reading.route.bridge_spans import spans_in
from eia_plugin.schema.fields import route
from eia_plugin.schema.fields.monitoring import SITE, WHERE
from eia_plugin.schema.log import InputError, Log
from eia_plugin.schema.parsing.coordinates import COORDINATE_FIELDS, read_places
from eia_plugin.schema.parsing.headings import find_columns
from eia_plugin.schema.parsing.stakes import equation_in
from eia_plugin.schema.parsing.withdrawn import withdrawn_word

MAIN = drawn(("主线", 0, 1000, 0))
BOTH = drawn(("主线", 0, 1000, 0), ("连接线", 0, 500, 900))
BRIDGES = "桥名,中心桩号,孔数-孔径,桥梁全长(m),备注\n"


def corners(first, last, north=3400000, names=("BP", "JD1", "EP")):
    """A straight line of 600 m towards the east."""
    rows = zip(names, (first, "", last), (500000, 500300, 500600))
    body = "".join(f"{name},{stake},{north},{east},\n" for name, stake, east in rows)
    return f"交点号,交点桩号,X(N),Y(E),半径\n1,2,3,4,5\n{body}"


def test_sheets_of_intersection_points_are_lines_and_their_column_numbers_no_points():
    link = corners("LK0+000", "LK0+600", 3400900)
    cut = Cut({"主线": corners(12000, 12600), "连接线": link})
    assert cut.ends("Main line") == approx((12000, 12600))
    assert cut.ends("连接线") == approx((0, 600))
    assert [key for key in cut.open if "sheet" in key] == []


def test_a_link_roads_sheet_begins_a_line_with_no_start_point():
    names = ("JD0", "JD1", "JD2")
    main, link = (corners("K0+000", "K0+600", north, names) for north in (3400000, 3400900))
    assert Cut({"主线": main, "连接线": link}).shape("连接线").length == approx(600)


def test_a_short_row_of_numbers_is_data():
    table = table_of("id,chainage,elev,width\n1,2,3,4\n1,50,3,4", Log())
    assert len(table.rows) == 2


def grades(start, end):
    return f"桩号,设计高程,地面高程\nK0+000,{start},40\nK0+500,45,40\n{end}"


def test_each_line_has_the_profile_of_its_sheet():
    cut = Cut(BOTH, {"主线": grades(41, "K1+000,45,40"), "连接线": grades(48, "")})
    assert (cut.level(0, name="主线"), cut.level(0, name="连接线"), cut.open) == (1, 8, [])


@pytest.mark.parametrize(("answer", "height"), [(None, 1), ("taken", 4)])
def test_a_superseded_sheet_is_left_out(answer, height):
    sheets = {"纵断面": grades(41, "K1+000,45,40"), "纵断面(旧)": grades(44, "K1+000,45,40")}
    cut = Cut(MAIN, sheets, answers={"withdrawn:t 纵断面(旧)": answer} if answer else None)
    assert cut.level(0) == height
    assert ("withdrawn:t 纵断面(旧)" in cut.open) == (not answer)


def test_an_old_road_is_no_old_sheet():
    assert [withdrawn_word(n) for n in ("旧路交通量", "旧县大桥", "gold.csv", "作废/桥.xlsx")] == [
        *("", "", ""),
        "作废",
    ]


@pytest.mark.parametrize(
    ("remark", "is_built"), [("已取消，改为路基", False), ("本桥取消", False), ("取消人行道", True)]
)
def test_a_cancelled_bridge_is_not_built(remark, is_built):
    rows = f"甲大桥,K0+200,4×28,120,\n乙中桥,K0+600,2×20,46,{remark}"
    cut = Cut(MAIN, structures=[BRIDGES + rows])
    assert cut.ranges("viaduct") == [(140, 260), *[(577, 623)] * is_built]
    assert len(cut.open) == (not is_built)


@pytest.mark.parametrize(
    ("cell", "metres"),
    [
        ("4×28", 112),
        ("2-16m", 32),
        ("3×30+(40+60+40)+2×(3×20)", 350),
        ("30", None),
        ("左幅4×30", None),
    ],
)
def test_spans_are_summed(cell, metres):
    assert spans_in(["孔跨布置"], [cell]) == metres


@pytest.mark.parametrize(
    ("length", "answer", "ends"),
    [(12, None, (444, 556)), (12, "printed", (494, 506)), (420, None, (290, 710))],
)
def test_spans_check_a_length(length, answer, ends):
    key = "bridge_length:甲桥 K0+500"
    table = f"{BRIDGES}甲桥,K0+500,4×28,{length},"
    cut = Cut(MAIN, structures=[table], answers={key: answer} if answer else None)
    assert (cut.ranges("viaduct"), key in cut.open) == ([ends], not answer)


def test_spans_stand_in_for_a_length_and_nothing_else_does():
    cut = Cut(MAIN, structures=["桥名,中心桩号,孔数-孔径\n甲大桥,K0+500,4×28"])
    assert cut.ranges("viaduct") == [(444, 556)]
    assert "as long as their spans" in cut.warnings
    with pytest.raises(InputError, match="length is empty"):
        Cut(MAIN, structures=["桥名,中心桩号\n甲大桥,K0+500"])


def test_culverts_need_no_length_along_the_line():
    table = (
        "中心桩号,结构类型,孔数-跨径(m),涵长(m)\n"
        "K0+120,钢筋砼盖板涵,1-2.0×2.0,18\nK0+560,圆管涵,1-φ1.5,22"
    )
    cut = Cut(MAIN, structures={"涵洞一览表": table})
    assert (cut.ranges("viaduct"), cut.open, cut.warnings) == ([], [], "")


def test_a_remark_puts_a_bridge_on_the_link_road():
    rows = "甲大桥,K0+400,4×28,120,上跨连接线\n乙中桥,K0+200,2-16,40,位于连接线"
    cut = Cut(BOTH, structures=[BRIDGES + rows])
    assert cut.ranges("viaduct", "主线") == [(340, 460)]
    assert cut.ranges("viaduct", "连接线") == [(180, 220)]


@pytest.mark.parametrize(("long", "short", "is_off"), [("", 50, 0), ("", 5, 1), (50, "", 1)])
def test_a_printed_chain_checks_its_equation(long, short, is_off):
    cut = Cut(MAIN, breaks=f"断链桩号,长链(m),短链(m)\nK0+700=K0+750,{long},{short}")
    assert ("differ from their equations" in cut.warnings) == is_off


def test_an_equation_may_mark_its_sides():
    assert equation_in("K12+700（前）=K12+750（后）") == (12700, 12750)


@pytest.mark.parametrize(("last", "is_off"), [(42, False), (45, True)])
def test_printed_gradients_check_the_altitudes(last, is_off):
    table = (
        "桩号,设计高程,竖曲线半径,纵坡(%)\nK0+000,40,,\n,,,2\nK0+400,48,3000,\n,,,-1\n"
        f"K1+000,{last},,"
    )
    cut = Cut(MAIN, table, "桩号,地面高程\nK0+000,40\nK1+000,40")
    assert cut.level(1000, route.DESIGN) == last
    assert ("printed gradients" in cut.warnings) == is_off


BARE = lines(road("甲路"), lanes=4, v_design=50, mix_s=100)


@pytest.mark.parametrize(
    ("note", "is_open"),
    [
        ("昼间（7:00~19:00）占全天的75%", True),
        ("昼间12小时交通量占全天的75%", True),
        ("昼间（6:00~22:00）占全天24小时的75%", False),
        ("夜间（22:00~次日6:00）占25%", False),
    ],
)
def test_a_daytime_of_other_hours_is_an_open_guess(note, is_open):
    made = Prepared(BARE, f"路段|年份|交通量(pcu/d) // 甲路|2028|16000 // 注：{note}。")
    assert (made.flows()[0], "day_share:t" in made.open) == (approx(750), is_open)


def test_the_main_lines_mean_is_no_section():
    table = "路段|年份|交通量(pcu/d) // 主线|2028|16000 // 主线加权平均|2028|16000"
    assert Prepared(lines(road("主线"), lanes=4, **PLAIN), table).flows()[0] == approx(800)


@pytest.mark.parametrize(
    "cell", ["E108.125°，N29.05°", "北纬29°03′00″ 东经108°07′30″", "108.125 29.05"]
)
def test_a_longitude_and_a_latitude_may_share_a_cell(cell):
    table = table_of(f"名称,经纬度\n王家湾,{cell}", Log(), (*route.KEYS, *COORDINATE_FIELDS))
    assert read_places(table, None, Log()).tolist() == [approx([108.125, 29.05])]


@pytest.mark.parametrize(("joint", "is_off"), [("K0+600", False), ("K0+060", True)])
def test_a_sections_length_checks_its_chainages(joint, is_off):
    table = (
        "单位：pcu/d // 路段|起讫桩号|里程(km)|2028年 // "
        f"甲|K0+000～{joint}|0.6|16000 // 乙|{joint}～K1+000|0.4|8000"
    )
    made = Prepared(lines(road("甲路"), lanes=4, chain0=0, **PLAIN), table)
    assert (made.column("qs_day"), made.open) == (approx([800, 400]), {})
    assert ("lengths differ" in made.said) == bool(made.said) == is_off


def test_technical_standards_may_have_a_column_for_each_range():
    table = "指标名称|单位|K0+000～K0+600|K0+600～K1+000 // 设计速度|km/h|80|60 // 车道数|道|4|2"
    made = Prepared(lines(road("甲路"), chain0=0, pcu=9000, **PLAIN), table)
    assert (made.column("v_design", 0), made.column("lanes", 0)) == ([80, 60], [4, 2])


def test_a_link_roads_profile_does_not_carry_on_the_main_lines():
    main = "桩号,设计高程,地面高程\nK12+000,41,40\nK13+000,45,40"
    both = drawn(("主线", 12000, 1000, 0), ("连接线", 0, 500, 900))
    cut = Cut(both, {"主线": main, "连接线": grades(48, "")})
    assert (cut.level(12000, name="主线"), cut.level(0, name="连接线"), cut.warnings) == (1, 8, "")


def test_a_sites_description_may_stand_beside_its_number():
    headings, log = ["点位编号", "检测点位"], Log()
    columns = find_columns("t", headings, (SITE, WHERE), log)
    assert (columns[SITE].index, columns[WHERE].index, list(log.guesses.open)) == (0, 1, [])


@pytest.mark.parametrize("cells", ["K0+200,～,K0+450", "K0+200,K0+450"])
def test_a_range_may_fill_several_cells(cells):
    table = f"隧道名称,{'起讫桩号,' * (cells.count(',') + 1)}长度\n青冈岭隧道,{cells},250"
    assert Cut(MAIN, structures=[table]).ranges("tunnel") == [(200, 450)]


def test_a_section_may_be_named_only_beside_its_first_year():
    table = (
        "路段|起讫桩号|特征年|交通量(pcu/d) // 甲|K0+000～K0+600|2028|16000 // ||2034|20000 // "
        "乙|K0+600～K1+000|2028|8000 // ||2034|10000"
    )
    made = Prepared(lines(road("甲路"), lanes=4, chain0=0, **PLAIN), table)
    found = sorted(zip(made.column("scenario"), made.column("id"), made.column("qs_day")))
    assert [(year, name, round(flow)) for year, name, flow in found] == [
        *(("2028", "乙", 400), ("2028", "甲", 800), ("2034", "乙", 500), ("2034", "甲", 1000))
    ]
