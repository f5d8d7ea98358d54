"""A rail institute's tables, and a survey's slips, as they are delivered."""

import pytest
import shapely
from pytest import approx

from eia_plugin.reading.buildings import read_buildings
from eia_plugin.reading.forecasts import read_forecast
from eia_plugin.reading.plant import Catalogue, read_plant
from eia_plugin.reading.route.cutting import RouteTables, cut_route
from eia_plugin.reading.route.drawn_kinds import without_other_kind
from eia_plugin.reading.tracks import track_records
from eia_plugin.schema.fields import inputs, monitoring, plant, route, tracks
from eia_plugin.schema.log import InputError, Log
from eia_plugin.schema.parsing.sheets import find_table
from eia_plugin.schema.parsing.storeys import read_label
from eia_plugin.schema.parsing.values import prefix_of
from eia_plugin.schema.table import Table
from eia_plugin.studies.monitoring.passing_trains import judge_passings
from eia_plugin.studies.monitoring.site_levels import read_sites
from eia_plugin.studies.monitoring.sound_log import read_log
from eia_plugin.studies.preparation.drawing.stakes import stake_label
from eia_plugin.studies.zoning import ZoneRules


def table(headings, *rows, shapes=None):
    return Table("t", headings.split(), rows, range(1, len(rows) + 1), shapes)


def open_keys(log):
    return [guess.key for guess in log.guesses.open]


def planned(plan, log):
    rows = read_forecast(plan, tracks.TRACK_FIELDS, log)
    return [[row[f] for f in (inputs.SCENARIO, *tracks.TRAINS, tracks.HOURS[1])] for row in rows]


def test_a_plan_by_the_hour_gives_each_year_its_trains_and_its_hours_of_the_night():
    hours = [[f"{h}:00-{h + 1}:00", 6, 10, 10] for h in range(5, 23)]
    plan = table("时段 2030年 2045年 行车间隔(min)", *hours, ["23:00-23:30", 0, 0, 0])
    log = Log(answers={"band_trains:t": "whole"})
    assert planned(plan, log) == [["2030", 96, 12, 2], ["2045", 160, 20, 2]]
    assert not open_keys(log)


@pytest.mark.parametrize(
    ("heading", "answer", "trains", "is_open"),
    [
        ("开行对数(对/h)", "", [6 + 40 + 130, 3 + 10], False),
        ("开行对数", "", [176, 13], True),
        ("开行对数", "whole", [4 + 20 + 130 / 14, 2 + 10 / 14], False),
    ],
)
def test_bands_of_several_hours(heading, answer, trains, is_open):
    plan = table(f"时段 {heading}", ["5:30-7:00", 6], ["7:00-9:00", 20], ["9:00-23:00", 10])
    log = Log(answers={"band_trains:t": answer})
    assert planned(plan, log)[0][1:] == approx([*trains, 1.5])
    assert bool(open_keys(log)) == is_open


def test_an_hour_that_is_given_twice_is_refused():
    plan = table("时段 对数", ["6:00-7:00", 6], ["7:00-8:00", 9], ["7:00-8:00", 9])
    with pytest.raises(InputError, match="row 3: Its hours overlap those of row 2"):
        planned(plan, Log())


def test_of_two_plans_the_busier_is_an_open_guess():
    plan = table("时段 节假日对数 工作日对数", ["6:00-7:00", 6, 8], ["7:00-8:00", 6, 20])
    assert planned(plan, log := Log())[0][1] == 28
    assert open_keys(log) == ["column:t"]


def cut(log, **tables):
    shapes = [shapely.LineString([(0, y), (900, y)]) for y in (0, 5)]
    lines = table("name chain0", ["右线", "YDK0+000"], ["左线", "ZDK0+000"], shapes=shapes)
    given = RouteTables(**tables)
    return cut_route(track_records(lines, log), tracks.TRACK_FIELDS, given, is_track=True)


def along(laid, name, field):
    own = [f for f in laid.features if f[inputs.NAME] == name]
    return [(round(f[inputs.CHAIN0]), f.values.get(field)) for f in own]


def test_forms_by_their_methods_of_construction_with_the_tracks_side_by_side():
    rows = [
        ["区段", "右线", "右线", "左线", "左线", "结构形式/工法"],
        ["区段", "起点里程", "终点里程", "起点里程", "终点里程", "结构形式/工法"],
        ["高架段", "YDK0+000", "YDK0+300", "ZDK0+000", "ZDK0+320", "简支箱梁"],
        ["地下段", "YDK0+300", "YDK0+500", "ZDK0+320", "ZDK0+540", "U型槽"],
        ["地下段", "YDK0+500", "YDK0+900", "ZDK0+540", "ZDK0+900", "盾构"],
    ]
    forms = find_table("t", [rows], (*route.STRUCTURE_FIELDS, inputs.SECTION), log := Log(), ["a"])
    laid = cut(log, structures=[forms])
    assert along(laid, "右线", inputs.FORM) == [(0, "viaduct"), (300, "trough"), (500, "tunnel")]
    assert along(laid, "左线", inputs.FORM) == [(0, "viaduct"), (320, "trough"), (540, "tunnel")]
    assert not open_keys(log)


def test_a_tunnels_name_does_not_hide_its_open_ramp():
    headings = "名称 起点里程 终点里程 结构形式"
    rows = (
        ["人民路地道", "YDK0+000", "YDK0+200", "U型槽"],
        ["人民路地道", "YDK0+200", "YDK0+900", "箱涵"],
    )
    laid = cut(Log(), structures=[table(headings, *rows)])
    assert along(laid, "右线", inputs.FORM) == [(0, "trough"), (200, "tunnel")]


def test_a_section_of_a_speed_table_is_no_structure():
    speeds = table("区段 起点里程 终点里程 速度", ["高架段", "YDK0+000", "YDK0+900", 70])
    assert along(cut(Log(), structures=[speeds]), "右线", inputs.FORM) == [(0, None)]


@pytest.mark.parametrize(("answer", "right", "left"), [("", 60, 75), ("left", 75, 60)])
def test_speeds_up_and_down(answer, right, left):
    speeds = table(
        "起点里程 终点里程 上行速度(km/h) 下行速度(km/h)", ["YDK0+000", "YDK0+900", 60, 75]
    )
    laid = cut(log := Log(answers={"up_line:上行": answer}), structures=[speeds])
    assert [along(laid, n, tracks.SPEED) for n in ("右线", "左线")] == [[(0, right)], [(0, left)]]
    assert ("up_line:上行" in open_keys(log)) == (not answer)


def test_the_label_of_a_left_line_keeps_its_prefix():
    assert prefix_of(stake_label("ZDK12+500")) == "ZDK"


def levels(log, *rows):
    sites = read_log(table("测点 开始时间 时长 Leq Lmax 频率计权 备注", *rows), log)
    return {site: [i.record[monitoring.LEQ] for i in own.intervals] for site, own in sites.items()}


@pytest.mark.parametrize(
    ("row", "answer", "is_used", "said"),
    [
        ([93.8, 93.9, "A", None], "", False, "calibrator"),
        ([93.8, 93.9, "A", None], "used", True, ""),
        ([93.8, 108, "A", None], "", True, ""),
        ([72, 85, "A", "装修干扰，数据作废"], "", False, "作废"),
        ([56, 70, "A", "测前校准93.8"], "", True, ""),
        ([68, 80, "C", None], "", False, "not A-weighted"),
        ([75, 70, "A", None], "", True, "above its Lmax"),
    ],
)
def test_a_row_that_may_be_no_reading(row, answer, is_used, said):
    log = Log(answers={"reading:t 1": answer})
    good = [["N1", f"{hour}:00", 20, 55, 70, "A", None] for hour in (11, 12)]
    assert levels(log, ["N1", "10:00", 20, *row], *good) == {"N1": [row[0]] * is_used + [55, 55]}
    assert said in " ".join(log.warnings) and bool(log.warnings) == bool(said)


def test_a_calibration_is_no_site_and_a_louder_night_is_doubted():
    rows = ["校准", "9:00", 1, 94, 94], ["N1", "10:00", 20, 44, 60], ["N1", "23:00", 20, 58, 64]
    assert levels(log := Log(), *([*row, None, None] for row in rows)) == {"N1": [44, 58]}
    assert ["swapped" in warning for warning in log.warnings] == [True]


@pytest.mark.parametrize(
    "passings",
    [
        table("测点 时段 第1列 第2列", ["V1", "昼间", 70, 72]),
        table(
            "测点 时段 VLzmax 备注",
            ["V1", "昼间", 70, None],
            ["V1", "昼间", 72, None],
            ["V1", "昼间", 55, "背景振动，无列车"],
        ),
    ],
)
def test_only_trains_make_the_mean(passings):
    result = judge_passings(passings, ZoneRules(), Log())
    assert list(result.columns[monitoring.MEAN_VLZ]) == [71]


def test_a_buildings_stated_use():
    shapes = [shapely.box(20 * n, 0, 20 * n + 10, 10) for n in range(5)]
    rows = ([use, 2] for use in ("住宅", "商住", "厂房", "商业", "已拆迁"))
    layer = read_buildings(table("用途 层数", *rows, shapes=shapes), log := Log())
    assert layer.sensitive.tolist() == [True, True, False, True, True]
    assert open_keys(log) == ["building_use:用途=商业", "building_use:用途=已拆迁"]


@pytest.mark.parametrize("text", ["地上18层/地下2层", "地下2层，地上18层", "18F（地下一层）"])
def test_storeys_underground_do_not_count(text):
    assert read_label(text).floors == 18


def test_a_vent_shaft_runs_by_the_clock():
    row = ["排风亭", 68, 2.5, "4:30-23:30"]
    layer = table("设备 声源源强 测点距离 运行时间", row, shapes=[shapely.Point(0, 0)])
    ((vent,),) = read_plant(layer, None, Catalogue("hj2034", "middle", None, Log()), Log()).values()
    assert vent.sized and [vent.record[field] for field in plant.HOURS] == [16, 3]


@pytest.mark.parametrize(
    ("kind", "answer", "kept"),
    [("rail", "", ["右线"]), ("rail", "rail", ["右线", "文一路"]), ("road", "", ["文一路"])],
)
def test_a_drawings_road_is_no_track(kind, answer, kept):
    rows = ["右线", "道路中线", "YDK", True], ["文一路", "现状道路中线", None, False]
    if kind == "road":
        rows[0][1] = "轨道中线"
    log = Log(answers={"line_kind:文一路": answer})
    lines = without_other_kind(table("name cad_layer prefix project", *rows), kind, log)
    assert lines.column(0) == kept and not open_keys(log)
    assert bool(log.warnings) == (len(kept) == 1)


def test_a_log_may_repeat_a_sites_place_but_not_move_it():
    here, there = shapely.Point(0, 0), shapely.Point(9, 0)
    sites = read_sites(table("测点", ["N1"], ["N1"], shapes=[here, here]), ["N1"], log := Log())
    assert sites["N1"].shape == here and not log.warnings
    with pytest.raises(InputError, match="same site"):
        read_sites(table("测点", ["N1"], ["N1"], shapes=[here, there]), ["N1"], Log())


@pytest.mark.parametrize("cell", [None, "n/a", 0])
def test_an_hour_with_no_number_is_named(cell):
    plan = table("时段 对数", ["6:00-7:00", 6], ["22:00-23:00", cell])
    assert planned(plan, log := Log())[0][1:] == [6, 0, 0]
    assert ["no number" in warning for warning in log.warnings] == [True] * (cell != 0)
