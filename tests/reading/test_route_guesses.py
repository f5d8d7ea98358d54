"""What is inferred of stakes, profiles and structures: rightly, as an open guess, or not at all."""

import pytest
from pytest import approx
from routes import EAST, NORTH, Cut, drawn, table_of

from eia_plugin.schema.fields import inputs
from eia_plugin.schema.log import InputError, Log
from eia_plugin.schema.parsing.coordinates import COORDINATE_FIELDS, read_places
from eia_plugin.schema.parsing.stakes import range_in

LINE = drawn(("云河路", "K12+000", 2000, 0))
PLAIN = ["K12+000", "K12+400", "K12+800", "K13+200", "K13+600", "K14+000"]


def stakes(chainages=PLAIN, easts=range(0, 2001, 400), between=""):
    rows = [f"{c},{NORTH},{EAST + x},{30 + n},30" for n, (c, x) in enumerate(zip(chainages, easts))]
    return "\n".join(["逐桩坐标表", "桩号,X,Y,设计高程,地面高程", *rows[:3], between, *rows[3:]])


def changed(**cells):
    return [cells.get(f"n{n}", chainage) for n, chainage in enumerate(PLAIN)]


@pytest.mark.parametrize(
    "text",
    [
        stakes(changed(n1="+400", n2="800", n4="+600")),
        stakes(changed(n2="+800", n3="+200")),
        stakes(
            changed(
                n0="QDK12+000",
                n1="ZH K12+400",
                n2="QZK12+800",
                n3="K13+200(HZ)",
                n4="ZY+600",
                n5="ZDK14+000",
            )
        ),
        stakes(
            between="编制：张三,,复核：李四\n逐桩坐标表,,,第 2 页 共 2 页\n逐桩坐标表\n桩号,X,Y,设计高程,地面高程"
        ),
        stakes(between="编制：,,复核：\n\n中桩坐标表（续）"),
        stakes([12, 12.4, 12.8, 13.2, 13.6, 14]),
        {
            "第1页": "\n".join(stakes().splitlines()[:5]),
            "第2页": "\n".join(stakes().splitlines()[1::1][:1] + stakes().splitlines()[6:]),
        },
    ],
    ids=[
        "metres alone",
        "next kilometre",
        "marks",
        "page breaks",
        "titles",
        "kilometres",
        "sheets",
    ],
)
def test_stakes_as_they_are_printed(text):
    for cut in (Cut(text), Cut(LINE, text)):
        assert (cut.ends(), cut.level(13400)) == (approx((12000, 14000)), approx(3.5))
        assert cut.open == []


def test_a_range_may_leave_out_its_second_kilometre():
    assert range_in("K12+857～+990") == range_in("K12+857-990") == (12857, 12990)


@pytest.mark.parametrize(
    ("n", "typo"), [(0, "K2+000"), (0, "K21+000"), (2, "K12+080"), (2, "K12+900"), (5, "K41+000")]
)
def test_a_mistyped_chainage_is_named_with_the_one_that_fits(n, typo):
    text, key = stakes(changed(**{f"n{n}": typo})), f"stray_stake:t {typo}"
    for given in ([text], [LINE, text]):
        with pytest.raises(
            InputError, match=rf"row {n + 3 + (n > 2)}: .*{PLAIN[n].replace('+', '.')}"
        ):
            Cut(*given)
        cut = Cut(*given, answers={key: PLAIN[n]})
        assert (cut.ends(), cut.level(12600), cut.warnings) == (
            approx((12000, 14000)),
            approx(1.5),
            "",
        )
    assert Cut(text, answers={key: "skip"}).level(13400) == approx(3.5)


def test_a_mistyped_coordinate_does_not_shape_the_line():
    cut = Cut(stakes(easts=[0, 400, 8000, 1200, 1600, 2000]))
    assert (cut.shape().length, cut.level(12800)) == approx((2000, 2))
    assert cut.open == ["stray_stake:t K12+800"]


def test_a_jump_in_the_chainage_is_taken_for_an_equation():
    text = stakes(changed(n3="K13+300", n4="K13+700", n5="K14+100"))
    cut, key = Cut(text), "chainage_jump:t K12+800～K13+300"
    assert (cut.ends()[1], cut.open) == (approx(14100), [key])
    assert Cut(text, answers={key: "curve"}).ends()[1] == approx(14000)
    assert Cut(text, breaks="断链\nK13+000=K13+100").warnings == ""


@pytest.mark.parametrize(("column", "typo"), [("速度", "n2"), ("埋深", "n0")])
def test_a_stray_row_of_a_profile_with_no_coordinates(column, typo):
    rows = [f"{c},20" for c in changed(**{typo: "K2+000"})]
    assert Cut(LINE, "\n".join([f"里程,{column}", *rows]), is_track=True).open == [
        "stray_stake:t K2+000"
    ]


@pytest.mark.parametrize(
    ("text", "near", "first", "is_open"),
    [
        ("x,y\n500000,3400000", None, 500000, False),
        ("X,Y\n3400000,39500000", None, 39500000, False),
        ("点位,X,Y\nN1,30420,30100", None, 30100, True),
        ("点位,X,Y\nN1,30420,30100", (30090, 30400), 30100, False),
        ("点位,X,Y\nN1,30420,30100", (30400, 30090), 30420, True),
        ("点位,X,Y\nN1,90420,30100", (90400, 30090), 90420, False),
        ("点位,X(E),Y(N)\nN1,30420,30100", None, 30420, False),
        ("点位,X(N),Y(E)\nN1,500000,3400000", None, 500000, True),
    ],
)
def test_which_axis_is_north(text, near, first, is_open):
    log = Log()
    xy = read_places(table_of(text, log, COORDINATE_FIELDS), near, log)
    assert (xy[0, 0], bool(log.guesses.open)) == (first, is_open)
    for guess in log.guesses.open:
        other = Log(answers={guess.key: guess.others[0]})
        assert read_places(table_of(text, log, COORDINATE_FIELDS), near, other)[0, 1] == first


@pytest.mark.parametrize(
    ("headings", "cells", "height", "is_open"),
    [
        ("高程,地面高程", ("38,30", "38,30"), 8, False),
        ("轨面高度,地面高程", ("38,30", "38,30"), 8, True),
        ("轨面高度,地面高程", ("8,30", "8,30"), 8, False),
        ("轨面埋深", ("-8", "20"), 8, False),
        ("轨面埋深", ("8", "-20"), -8, True),
        ("轨面埋深", ("-8", "-20"), -8, False),
    ],
)
def test_altitudes_heights_and_depths(headings, cells, height, is_open):
    cut = Cut(LINE, f"里程,{headings}\nK12+000,{cells[0]}\nK14+000,{cells[1]}", is_track=True)
    assert (cut.level(12000), bool(set(cut.open) - {"track_forms:云河路"})) == (height, is_open)


BRIDGES = "中心桩号,桥名,孔数-孔径,桥长(m)\n"


@pytest.mark.parametrize(
    ("text", "form", "is_open"),
    [
        (BRIDGES + "K13+000,涵江大桥,7-30,200", "viaduct", False),
        (BRIDGES + "K13+000,通道河特大桥,,200", "viaduct", False),
        (BRIDGES + "K13+000,隧道口中桥(左幅),,60", "viaduct", False),
        (BRIDGES + "K13+000,天桥沟小桥,1-13,20", "viaduct", False),
        (BRIDGES + "K13+000,李村天桥,2-25,60", None, False),
        (BRIDGES + "K13+000,X012跨线桥,,86", "viaduct", True),
        ("中心桩号,桥名,桥长,交叉形式\nK13+000,X012跨线桥,86,主线下穿", None, False),
        ("中心桩号,桥名,桥长,交叉形式\nK13+000,X012分离式立交,86,主线上跨", "viaduct", False),
        (
            "涵洞一览表\n中心桩号,结构类型,孔数-孔径,长度(m)\nK13+000,钢筋混凝土盖板,1-4×3,38",
            None,
            False,
        ),
        ("中心桩号,孔数-孔径,长度(m)\nK13+000,1-1.5,38", None, True),
        ("隧道名称,起讫桩号\n大桥山隧道,K12+900～K13+100", "tunnel", False),
        ("隧道名称,起讫桩号\n南山隧道敞开段,K12+900～K13+100", "trough", False),
        ("名称,起讫桩号\n人民路下穿通道,K12+900～K13+100", "tunnel", True),
        ("路段名称,名称,起讫桩号,路基宽度\n1,起点～清水河桥,K12+000～K13+100,26", None, True),
    ],
)
def test_what_a_structure_is(text, form, is_open):
    cut = Cut(LINE, structures=[text])
    assert ({f[inputs.FORM] for f in cut.route.features}, bool(cut.open)) == ({None, form}, is_open)
    (key,) = [guess.key for guess in cut.log.guesses if guess.key.startswith("structure_kind:")]
    for answer in ("viaduct", "tunnel", "trough", "across", "plain"):
        forms = {
            f[inputs.FORM]
            for f in Cut(LINE, structures=[text], answers={key: answer}).route.features
        }
        assert forms == {None, answer} - {"across", "plain"}


def test_a_structure_that_the_profile_denies_is_an_open_guess():
    deep = "桩号,设计高程,地面高程\nK12+000,22,30\nK14+000,22,30"
    assert Cut(LINE, deep, structures=["名称,中心桩号,长度\n李村中桥,K13+000,60"]).open
    assert Cut(LINE, deep.replace("22", "38"), structures=[BRIDGES + "K13+000,通天桥,,60"]).open


@pytest.mark.parametrize(
    ("text", "ends", "key", "answer", "other"),
    [
        (
            "桥名,桩号,桥长\n甲桥,K13+000,200",
            (12900, 13100),
            "chainage_point:t",
            "start",
            (13000, 13200),
        ),
        (
            "桥名,中心桩号,桥长\n甲桥,K13+000,0.2",
            (12900, 13100),
            "length_unit:t",
            "km",
            (12900, 13100),
        ),
        (
            "桥名,中心桩号,起讫桩号,桥长\n甲桥,K13+000,K12+900~K13+700,200",
            (12900, 13100),
            "extent:甲桥 K12+900",
            "ends",
            (12900, 13700),
        ),
    ],
)
def test_where_a_structure_is(text, ends, key, answer, other):
    cut = Cut(LINE, structures=[text])
    assert (cut.ranges("viaduct"), cut.open) == ([ends], [key])
    assert Cut(LINE, structures=[text], answers={key: answer}).ranges("viaduct") == [other]


DECKS = "桥名,起讫桩号,桥宽,幅别\n甲大桥,K12+800~K13+000,12,左幅\n甲大桥,K12+810~K13+020,13,右幅"
BORES = "隧道名称,起讫桩号\n乙隧道,ZK13+300~ZK13+600\n乙隧道,YK13+310~YK13+620"


def test_twins_on_one_line_take_the_louder_ends():
    cut = Cut(LINE, structures=[DECKS, BORES])
    assert (cut.ranges("viaduct"), cut.ranges("tunnel")) == ([(12800, 13020)], [(13310, 13600)])
    assert ({f[inputs.WIDTH] for f in cut.route.features}, cut.warnings) == ({None, 25}, "")
    answered = Cut(LINE, structures=[BORES], answers={"twins:乙隧道 K13+300": "right"})
    assert answered.ranges("tunnel") == [(13310, 13620)]
    assert Cut(LINE, structures=[BORES.replace("+620", "+900")]).open == ["twins:乙隧道 K13+300"]


def test_twins_on_two_lines_and_in_two_tables():
    lines = drawn(("左线", "K12+000", 2000, 15), ("右线", "K12+000", 2000, 0))
    tables = {
        f"{side}线隧道": f"隧道名称,起讫桩号\n乙隧道,K13+{at}~K13+600"
        for side, at in (("左", 300), ("右", 320))
    }
    cut = Cut(lines, structures={"桥": DECKS, **tables})
    assert [cut.ranges(form, "左线") for form in ("viaduct", "tunnel")] == [
        [(12800, 13000)],
        [(13300, 13600)],
    ]
    assert (cut.ranges("tunnel", "右线"), cut.warnings) == ([(13320, 13600)], "")


def test_rows_that_head_groups_and_a_sheet_of_notes():
    text = "序号,中心桩号,名称,长度(m)\n一,大桥\n1,K12+500,清水河,200\n小计,,,200\n二、涵洞\n2,K13+000,李家沟,30"
    cut = Cut(LINE, structures={"书/表": text, "书/说明": "说明\n桥长起于K12+000。"})
    assert cut.ranges("viaduct") == [(12400, 12600)]
    with pytest.raises(InputError, match="row 3"):
        Cut(LINE, structures=[BRIDGES + "K13+000,甲大桥,,200\n,乙大桥\nK13+500,丙大桥,,100"])
    last = Cut(LINE, structures=[BRIDGES + "K13+000,甲大桥,,200\n,乙大桥"])
    assert "“乙大桥” has no chainage" in last.warnings


CITY = drawn(
    ("主线", "K0+000", 1000, 0), ("辅路", "K0+000", 1000, 20), ("A匝道", "AK0+000", 300, 40)
)
RAMP = BRIDGES + "K0+600,清水河大桥,,200\nAK0+200,A匝道桥,,60"


def levels(prefix, end, height):
    return f"桩号,设计高程,地面高程\n{prefix}0+000,{height},0\n{prefix}{end},{height},0"


def test_a_ramps_bridge_is_not_the_main_lines():
    alone = Cut(drawn(("云河路", "K0+000", 1000, 0)), structures=[RAMP])
    assert (alone.ranges("viaduct"), alone.warnings) == ([(500, 700)], "")
    cut = Cut(CITY, structures=[RAMP])
    assert [cut.ranges("viaduct", n) for n in ("主线", "辅路", "A匝道")] == [
        [(500, 700)],
        [],
        [(170, 230)],
    ]
    assert cut.open == ["line_of:t K"]
    assert Cut(CITY, structures=[RAMP], answers={"line_of:t K": "辅路"}).ranges("viaduct", "辅路")


@pytest.mark.parametrize("prefix", ["AK", "K"])
def test_each_sheet_of_a_profile_finds_its_line(prefix):
    sheets = {"主线": levels("K", "1+000", 10), "A匝道": levels(prefix, "0+300", 5)}
    for cut in (Cut(CITY, sheets), Cut(CITY, *sheets.items())):
        assert [cut.level(100, name=name) for name in ("主线", "辅路", "A匝道")] == [10, None, 5]
        assert [key for key in cut.open if key.startswith("line_of")] == []


def test_a_title_alone_does_not_settle_that_rows_are_for_a_line_that_is_not_given():
    line = drawn(("云河路", "K0+000", 1000, 0))
    assert Cut(line, structures={"匝道桥": RAMP}).ranges("viaduct") == [(500, 700)]
    cut = Cut(line, structures={"连接线": BRIDGES + "K0+600,甲大桥,,200"})
    assert (cut.ranges("viaduct"), cut.open) == ([], ["line_of:连接线 K"])


def test_a_table_with_only_another_prefix_is_an_open_guess():
    table = BRIDGES + "BK12+500,一号桥,,60"
    assert Cut(LINE, structures=[table]).open == ["line_of:t BK"]
    assert Cut(LINE, structures=[table], answers={"line_of:t BK": "all"}).ranges("viaduct")
    cut = Cut(LINE, structures=[table.replace("BK", "DK")])
    assert (cut.ranges("viaduct"), cut.open) == ([(12470, 12530)], [])


def test_a_tracks_own_profile_wins_over_the_other_sides():
    lines = drawn(("甲", "ZDK0+000", 1000, 14), ("乙", "YDK0+000", 1000, 0))
    cut = Cut(lines, levels("ZDK", "1+000", 9), levels("YDK", "1+000", 7), is_track=True)
    assert [cut.level(100, name=name) for name in "甲乙"] == [9, 7]


def test_a_chainage_that_an_equation_repeats():
    given = {
        "structures": ["桥名,起讫桩号\n甲桥,K12+950~K13+200"],
        "breaks": "断链\nK13+000=K12+900",
    }
    key = "repeated_chainage:甲桥 K12+950"

    def length(cut):
        return sum(f.shape.length for f in cut.route.features if f[inputs.FORM])

    assert (length(cut := Cut(LINE, **given)), cut.open) == (approx(350), [key])
    assert length(Cut(LINE, **given, answers={key: "last"})) == approx(250)
    given["structures"] = ["桥名,起讫桩号,桥长\n甲桥,K12+950~K13+200,250"]
    assert (length(cut := Cut(LINE, **given)), cut.open) == (approx(250), [])


def test_a_ramps_equation_is_not_the_main_lines():
    cut = Cut(LINE, breaks="断链\nK13+000=K13+100\nAK0+200=AK0+190")
    assert (cut.ends()[1], cut.open) == (approx(14100), [])


@pytest.mark.parametrize(("depth", "is_open"), [(20, False), (7, True)])
def test_a_track_that_lies_deep_is_in_a_tunnel(depth, is_open):
    text = f"里程,埋深\nK12+000,0\nK12+500,{depth}\nK14+000,{depth}"
    cut = Cut(LINE, text, is_track=True)
    assert (bool(cut.ranges("tunnel")), bool(cut.open)) == (True, is_open)
    assert Cut(LINE, text.replace("埋深", "depth"), is_track=True).open == []
    assert not Cut(LINE, text, is_track=True, answers={"track_forms:云河路": "earthworks"}).ranges(
        "tunnel"
    )


def test_a_ground_that_ends_early_is_named():
    text = "桩号,设计高程,地面高程\nK12+000,33,30\nK13+000,33,30\nK14+000,33,"
    assert "ground is given only for K12+000～K13+000" in Cut(LINE, text).warnings


def test_too_many_stakes_are_refused():
    with pytest.raises(InputError, match="over 200000 stakes"):
        table_of("桩号,设计高程\n" + "1,2\n" * 200_001, Log())
