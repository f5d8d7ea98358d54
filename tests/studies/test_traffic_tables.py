"""What a table of traffic counts, in the layouts in which it is printed."""

import pytest
from forecasts import PLAIN, Prepared, lines, road
from pytest import approx

from eia_plugin.schema.log import InputError

ROAD = lines(road("甲路"), lanes=4, **PLAIN)
BARE = lines(road("甲路"), lanes=4, v_design=50)
#: A vehicle is 1.75 pcu.
LORRIES = lines(road("甲路"), lanes=4, v_design=50, mix_s=50, mix_l=50, day_share=0.8)
YEARS = "路段|2028年|2034年 // 甲路|1850|2460"


@pytest.mark.parametrize(
    ("table", "small", "doubts"),
    [
        (f"高峰小时交通量预测结果（pcu/h） // {YEARS}", 925, set()),
        (f"{YEARS} // 注：单位为pcu/h。", 925, set()),
        (f"表3-1 高峰小时交通量预测结果 // {YEARS}", 925, {"flow_count:t"}),
        (YEARS, 925, {"flow_count:t", "flow_span:t"}),
        ("路段|年份|交通量 // 甲路|2028|1850", 925, {"flow_span:t"}),
        ("路段|年份|交通量 // 甲路|2028|18500", 925, set()),
        ("路段|年份|交通量 // 甲路|2028|1850pcu/h", 925, set()),
        ("路段|年份|交通量(万pcu/d) // 甲路|2028|1.85", 925, set()),
        ("单位：万pcu/d // 路段|2028年|2034年 // 甲路|1.85|2", 925, set()),
        ("路段|年份|交通量(pcu/h) // 甲路|2028|18500", 9250, {"flow_span:t"}),
        ("高峰小时交通量 // 路段|年份|交通量(pcu/d) // 甲路|2028|1850", 92.5, {"flow_span:t"}),
        ("平均小时交通量（pcu/h） // 路段|2028年|2034年 // 甲路|500|600", 600, set()),
        ("路段|年份|交通量(pcu/16h)|昼间系数 // 甲路|2028|14800|0.8", 925, set()),
        ("路段|年份|交通量(pcu/d) // 甲路|2028|18500 // 注：高峰小时占全天的9%。", 925, set()),
        ("路段|2028年| // |日均(pcu/d)|高峰(pcu/h) // 甲路|18500|1500", 925, set()),
        ("单位：pcu/h // 路段|2028年| // |早高峰|晚高峰 // 甲路|1700|1850", 925, set()),
        ("路段|年份|日交通量(pcu/d)|高峰小时(pcu/h) // 甲路|2028|18500|1500", 925, set()),
    ],
)
def test_a_day_is_told_from_an_hour(table, small, doubts):
    made = Prepared(ROAD, table)
    assert (made.flows()[0], set(made.open)) == (approx(small), doubts)


@pytest.mark.parametrize(
    ("span", "count", "vehicles"),
    [
        ("day", "pcu", 1850 / 1.75),
        ("day", "vehicles", 1850),
        ("peak", "vehicles", 18500),
        ("hour", "pcu", 24 * 1850 / 1.75),
        ("daytime", "vehicles", 16 * 1850 / 0.8),
    ],
)
def test_every_reading_of_a_total_can_be_the_answer(span, count, vehicles):
    table = "路段|昼间系数|2028年|2034年 // 甲路|0.8|1850|2460"
    made = Prepared(LORRIES, table, answers={"flow_span:t": span, "flow_count:t": count})
    assert (made.flows()[0], made.open) == (approx(vehicles / 40), {})


@pytest.mark.parametrize(
    "table",
    [
        "路段|年份|高峰小时交通量(辆/h) // 甲路|2028|2000",
        "日交通量预测（自然车） // 路段|2028年|2034年 // 甲路|20000|21000",
    ],
)
def test_vehicles_are_not_taken_for_pcu(table):
    made = Prepared(LORRIES, table)
    assert (made.flows()[:3], made.said) == (approx([500, 0, 500]), "")


@pytest.mark.parametrize(
    "table",
    [
        """单位：辆/h
        路段|车型|2028年||2034年|
        ||昼间|夜间|昼间|夜间
        甲路|小型车|600|300|700|350
        |中型车|100|50|110|55
        |大型车|40|20|50|25
        |合计|740|370|860|430""",
        """路段|年份|时段|小型车(辆/h)|中型车(辆/h)|大型车(辆/h)|合计
        甲路|2028|昼间|600|100|40|740
        ||夜间|300|50|20|370
        ||高峰小时|1200|200|80|1480""",
        """年份|车型|时段|车流量(辆/h)
        2028|小客车|昼间|500 // 2028|小货车|昼间|100 // 2028|中货车|昼间|100 // 2028|大货车|昼间|40
        2028|小客车|夜间|300 // 2028|中货车|夜间|50 // 2028|大货车|夜间|20""",
        "单位：pcu/h // 年份|车型|昼间|夜间 // 2028|小型车|600|300 // |中型车|150|75 // |大型车|100|50",
        "年份|车型|昼间(辆/16h)|夜间(辆/8h) // 2028|小|9600|2400 // |中|1600|400 // |大|640|160",
        "单位：辆/d // 路段|年份|小型车|中型车|大型车|昼夜比 // 甲路|2028|12000|2000|800|8:2",
        "单位：辆/d // 车型|2028年|2034年 // 小型车|12000|13000 // 中型车|2000|2100 // 大型车|800|900 // 昼夜比|8:2|8:2",
        "年份|昼间小型车|昼间中型车|昼间大型车|夜间小型车|夜间中型车|夜间大型车 // 2028|600|100|40|300|50|20",
        """单位：pcu/h // 年份|昼间小型车|昼间中型车|昼间大型车|夜间小型车|夜间中型车|夜间大型车
        2028|600|150|100|300|75|50""",
    ],
)
def test_flows_by_class_are_read_in_any_layout(table):
    made = Prepared(BARE, table)
    assert (made.flows(), made.said) == (approx([600, 100, 40, 300, 50, 20]), "")


def test_flows_by_period_with_no_unit_are_an_open_guess():
    table = "年份|车型|昼间|夜间 // 2028|小型车|1600|400 // |大型车|160|80"
    assert Prepared(BARE, table).open == {"period_span:t": "hourly"}
    made = Prepared(BARE, table, answers={"period_span:t": "whole"})
    assert made.flows() == approx([100, 0, 10, 50, 0, 10])


def test_totals_by_day_and_by_night_give_the_daytime_share():
    made = Prepared(LORRIES, "单位：pcu/h // 路段|2028年| // |昼间|夜间 // 甲路|700|70")
    assert (made.flows(), made.said) == (approx([200, 0, 200, 20, 0, 20]), "")


def test_speeds_stand_beside_flows_by_class():
    table = "年份|车型|昼间(辆/h)|夜间(辆/h)|昼间车速|夜间车速 // 2028|小型车|600|300|72|75"
    made = Prepared(BARE, table)
    assert (made.column("vs_day"), made.column("vs_night")) == ([72], [75])


def count(label=lambda h: f"{h}:00-{h + 1}:00", hours=range(24), unit=""):
    """By day 450 small and 50 large vehicles an hour; by night 150 and 100."""
    rows = (f"{label(h)}|{'450|50' if 6 <= h < 22 else '150|100'}" for h in hours)
    return " // ".join([f"时段|小型车{unit}|大型车{unit}", *rows])


@pytest.mark.parametrize(
    "label",
    [
        lambda h: f"{h}:00-{h + 1}:00",
        lambda h: f"{h:02}:00",
        lambda h: f"{h + 1}时",
        lambda h: f"{h}:00～{h}:59",
    ],
)
def test_a_count_gives_each_period_its_mean_hour(label):
    made = Prepared(BARE, count(label))
    assert (made.flows(), made.said) == (approx([450, 0, 50, 150, 0, 100]), "")


@pytest.mark.parametrize("as_mix", [True, False])
def test_a_count_gives_a_forecast_its_shares(as_mix):
    # Of 10,000 vehicles, 8000 run by day and 1600 are large: 12,400 pcu.
    forecast = "年份|交通量(pcu/d) // 2028|24800"
    made = Prepared(BARE, forecast, mix=count()) if as_mix else Prepared(BARE, forecast, count())
    assert (made.flows(), made.said) == (approx([840, 0, 160, 420, 0, 80]), "")
    assert made.column("qs_day", 0) == approx([840])


def test_a_count_in_samples_or_with_gaps():
    made = Prepared(BARE, count(lambda h: f"{h}:00-{h}:20"))
    assert (made.flows()[0], made.said) == (approx(1350), "")
    made = Prepared(BARE, count(lambda h: f"{h}:00", range(3, 20)))
    assert made.open == {"count_time:t": "start"} and "lacks some hours" in made.said
    made = Prepared(BARE, count(lambda h: f"{h}:00", range(3, 20)), answers={"count_time:t": "end"})
    assert made.flows()[3] == approx((3 * 150 + 450) / 4)


@pytest.mark.parametrize(
    ("heading", "cell", "share", "is_open"),
    [
        ("昼夜比", "85:15", 0.85, False),
        ("昼夜比", "4:1", 0.8, False),
        ("昼夜比", "4", 0.8, False),
        ("昼夜比", "0.85", 0.85, False),
        ("昼夜比", "15:85", 0.85, True),
        ("昼夜比", "2:1", 0.8, True),
        ("昼夜比", "1.1", 1 / 1.1, True),
        ("昼间系数", "85", 0.85, False),
        ("昼间系数", "0.15", 0.85, True),
    ],
)
def test_the_sense_of_a_day_night_ratio(heading, cell, share, is_open):
    made = Prepared(ROAD, f"年份|pcu|{heading} // 2028|16000|{cell}")
    assert (made.flows()[0], bool(made.open)) == (approx(1000 * share), is_open)


@pytest.mark.parametrize(
    ("answer", "share"),
    [("ratio", 0.8), ("hourly", 8 / 9), ("whole", 0.25), ("night", 0.2), ("90%", 0.9)],
)
def test_a_day_night_ratio_is_answered(answer, share):
    made = Prepared(
        ROAD, "年份|pcu|昼夜比 // 2028|16000|4:1", answers={"day_night:t, 昼夜比": answer}
    )
    assert made.flows()[0] == approx(1000 * share)


@pytest.mark.parametrize(
    "note",
    [
        "高峰小时系数取8%，昼间16 h流量占全天的90%。",
        "昼间交通量占24小时的90%；高峰小时占8%",
        "高峰小时系数0.08，昼夜比为9:1。",
        "夜间占10%，高峰小时占8%。",
    ],
)
def test_shares_are_taken_from_a_note(note):
    made = Prepared(ROAD, f"年份|交通量(pcu/h) // 2028|1280 // 注：{note}")
    assert (made.flows()[0], made.said) == (approx(900), "")


def test_a_peak_hour_factor_is_no_share_of_the_day():
    made = Prepared(ROAD, "年份|交通量(pcu/h)|高峰小时系数 // 2028|2000|0.92")
    assert (made.flows()[0], made.open) == (approx(1000), {"peak_share:t": "0.1"})


def test_other_kinds_of_vehicle_are_guessed():
    forecast, mix = (
        "年份|aadt // 2028|20000",
        "小客车|摩托车|中货车|重型货车|昼夜比 // 60|10|20|10|8:2",
    )
    made = Prepared(BARE, forecast, mix=mix)
    assert (made.flows()[:3], made.open) == (
        approx([700, 200, 100]),
        {"vehicle_class:摩托车": "small"},
    )
    made = Prepared(BARE, forecast, mix=mix, answers={"vehicle_class:摩托车": "medium"})
    assert made.flows()[:3] == approx([600, 300, 100])


def test_other_factors_than_the_standards_are_pointed_out():
    mix = "车型|比例(%)|折算系数 // 小型车|80|1 // 大型车|20|2"
    made = Prepared(ROAD, "年份|aadt // 2028|20000", mix=mix)
    assert made.flows()[:3] == approx([800, 0, 200])
    assert "“大型车” as 2 pcu, but the standard's 2.5" in made.said


@pytest.mark.parametrize(
    ("mix", "doubts"),
    [
        ("车型比（大:中:小）|昼夜比 // 1:2:7|8:2", {}),
        ("车型比|昼夜比 // 7:2:1|8:2", {"class_order:mix": "rising"}),
        ("小型车|中型车|大型车|昼间|夜间 // 70%|20%|10%|80%|20%", {}),
    ],
)
def test_shares_as_reports_print_them(mix, doubts):
    made = Prepared(BARE, "年份|aadt // 2028|20000", mix=mix)
    assert (made.flows(), made.open) == (approx([700, 200, 100, 350, 100, 50]), doubts)


def test_slips_in_flows_by_class_are_pointed_out():
    table = "年份|车型|昼间(辆/h)|夜间(辆/h) // 2028|小型车|1.600|300 // 2028|大型车|40|"
    said = Prepared(BARE, table).said
    assert "read as a decimal point" in said and "has no figure for one period" in said


def test_a_year_in_wide_digits_is_the_same_year():
    made = Prepared(ROAD, "方向|年份|pcu // 东行|２０２８|8000 // 西行|2028|8000")
    assert (made.column("scenario"), made.flows()[0]) == (["2028"], approx(800))


def test_a_printed_total_checks_the_classes():
    table = "单位：辆/d // 年份|小型车|大型车|合计 // 2028|1200|800|12800"
    assert "do not add up" in Prepared(ROAD, table).said


def test_shares_of_pcu_are_turned_into_shares_of_vehicles():
    mix = "车型比（按pcu计） // 小型车|大型车|昼夜比 // 50|50|8:2"
    made = Prepared(BARE, "年份|pcu // 2028|20000", mix=mix)
    assert (made.flows()[:3], made.open) == (approx([500, 0, 200]), {"mix_of:mix": "pcu"})


@pytest.mark.parametrize(
    ("table", "mix", "words"),
    [
        (
            "年份|pcu // 2028|9000",
            "年份|小型车|大型车 // 2025|9|91 // 2030|9|91",
            "“mix” has shares for 2025, 2030, but none for 2028",
        ),
        ("年份|交通量(pcu/h/ln) // 2028|500", None, "pcu/h/ln"),
        (f"{YEARS} // 注：单位为pcu/(h·车道)。", None, "is not known"),
        (f"单位：辆/周 // {YEARS}", None, "is not known"),
        (
            "年份|pcu // 2028|9000",
            "车型|比例|昼间系数 // 小型车|80%|0.9 // 大型车|20%|0.6",
            "“昼间系数” differs",
        ),
        ("年份|交通量(辆/周) // 2028|9000", None, "辆/周"),
        ("年份|pcu // 2028|9000", "小型车|大型车 // 80|15", "add up to 95"),
        (
            "年份|pcu // 2028|9000",
            "时段|小型车|大型车 // 昼间|80|20 // 夜间|60|40",
            "one set for the whole day",
        ),
        (
            "车型|昼间(辆/h)|夜间(辆/h) // 小型车|5|2 // 小型车|6|3",
            None,
            "row 3.*An earlier figure",
        ),
        ("车型|昼间(辆/h)|夜间(辆/h) // 小型车|5|2 // 大型车|6o|3", None, "row 3: “6o”"),
    ],
)
def test_what_cannot_be_read_is_named(table, mix, words):
    with pytest.raises(InputError, match=words):
        Prepared(BARE, table, mix=mix)


def test_the_other_years_and_tables_show_a_slip():
    table = "单位：pcu/d // 路段|2028年|2034年 // 甲路|18500|2460"
    assert "2028 and in 2034 differs" in Prepared(ROAD, table).said
    tables = "年份|pcu // 2028|9000", "年份|pcu // 2028|9900"
    assert "disagree on the traffic" in Prepared(ROAD, *tables).said
    made = Prepared(
        BARE, "年份|pcu // 2028|9000 // 注：昼间占90%", mix="小型车|大型车|昼夜比 // 90|10|8:2"
    )
    assert "disagree on Daytime share" in made.said
