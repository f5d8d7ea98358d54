"""The values that a part lacks are those without which its tools refuse, and no others."""

import pytest
from harness import box, layer, line, refusal, run, save
from sheets import text_table

from eia_plugin.algorithms.common.missing import missing_values

NOISE = {"LP0", "LP0_SPEED", "TRAIN_LEN"}
VIBRATION = {"VLZ0", "VLZ0_SPEED"}
FORECAST = "年份,交通量(pcu/d),小型车,中型车,大型车,昼夜比\n2030,20000,80,10,10,85:15"
TODAY = "年份,昼间小型车,设计速度,车道数\n现状,500,60,4"
DEEP = "里程,速度,轨面标高,地面标高\nK0+000,70,-8,12\nK0+400,70,-3,12"
RISING = "里程,速度,轨面标高,地面标高\nK0+000,70,-8,12\nK0+400,70,20,12"
PLAN = "设计年度,昼间(对),夜间(对)\n初期,140,{}"


@pytest.fixture
def given(tmp_path):
    """Makes a part's values. Text of several lines is a table; ``own`` are the line's fields."""

    def values(lines, own=None, **values):
        for name, value in values.items():
            if "\n" in str(value):
                values[name] = str(text_table(tmp_path / f"{name}.csv", value))
        save(layer((line((0, 0), (400, 0)), {"id": "A", **(own or {})})), tmp_path / "line.gpkg")
        save(layer((box(90, 20, 110, 30), {"floors": 1})), tmp_path / "house.gpkg")
        files = {lines: tmp_path / "line.gpkg", "BUILDINGS": tmp_path / "house.gpkg"}
        return {name: str(path) for name, path in files.items()} | values

    return values


def names(kind, values):
    return {missing.name for missing in missing_values(kind, values)}


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({}, {"TRAFFIC", "V_DESIGN"}),
        ({"TRAFFIC": FORECAST}, {"V_DESIGN"}),
        ({"TRAFFIC": FORECAST, "V_DESIGN": 80}, set()),
        ({"TRAFFIC": FORECAST, "own": {"设计速度": 80}}, set()),
        ({"TRAFFIC": FORECAST, "MORE_TRAFFIC": TODAY}, {"V_DESIGN"}),
        ({"TRAFFIC": TODAY}, set()),
        ({"TRAFFIC": FORECAST, "V_DESIGN": 80, "ROAD_CLASS": "一级公路"}, {"LANES"}),
        ({"TRAFFIC": FORECAST, "V_DESIGN": 80, "ROAD_CLASS": "class1", "WIDTH": 26}, set()),
        ({"QS_DAY": 90, "V_DESIGN": 80, "ROAD_CLASS": "class2"}, set()),
        ({"TRAFFIC": FORECAST, "V_DESIGN": 40, "ROAD_CLASS": "class1"}, set()),
        ({"TRAFFIC": FORECAST, "METHOD": "jtg"}, {"V_DESIGN", "LANES"}),
        ({"PCU": 9000, "V_DESIGN": "40 + 20"}, {"MIX", "DAY_SHARE"}),
        ({"own": {"qs_day": 500, "vs_day": 60, "ql_day": 0}}, set()),
        ({"own": {"qs_day": 500, "vs_day": 60, "ql_day": 9}}, {"V_DESIGN"}),
        ({"TRAFFIC": TODAY, "PROFILE": "桩号,设计高程\nK0+000,5\nK0+400,6"}, {"DEM"}),
    ],
)
def test_a_road_lacks_something_just_where_preparing_it_is_refused(given, values, expected):
    values = given("ROADS", **values)
    assert names("road", values) == expected
    values["INPUT"] = values.pop("ROADS")
    (refusal if expected else run)("prepareroads", **{k: str(v) for k, v in values.items()})


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({}, {"TRAFFIC", "SPEED"} | VIBRATION | NOISE),
        ({"PROFILE": DEEP, "TRAFFIC": PLAN.format(12)}, {"HRS_NIGHT", "SOIL_VS"} | VIBRATION),
        ({"PROFILE": DEEP, "TRAFFIC": PLAN.format(0), "SOIL": "soil.csv"}, VIBRATION),
        ({"PROFILE": RISING, "N_DAY": 90}, {"SOIL_VS"} | VIBRATION | NOISE),
        ({"PROFILE": DEEP, "N_DAY": 90, "FORM": "cutting"}, VIBRATION | NOISE),
        ({"SPEED": 60, "N_DAY": 90, "own": {"form": "地下"}}, {"SOIL_VS", "ELEV"} | VIBRATION),
        (
            {"PROFILE": DEEP, "N_DAY": 9, "STRUCTURES": "起讫桩号,隧道名称\nK0+000～K0+400,甲"},
            {"SOIL_VS"} | VIBRATION,
        ),
        (
            {"PROFILE": DEEP, "N_DAY": 9, "STRUCTURES": "起讫桩号,隧道名称\nK0+000～K0+200,甲"},
            {"SOIL_VS"} | VIBRATION | NOISE,
        ),
        (
            {"PROFILE": RISING, "N_DAY": 9, "VLZ0": "tunnel: 81", "VLZ0_SPEED": "tunnel: 70; 90"},
            {"SOIL_VS", "VLZ0"} | NOISE,
        ),
        (
            {"PROFILE": DEEP, "N_DAY": 9, "SPECTRUM": "a.csv"},
            {"SOIL_VS", "SPECTRUM_VLZ"} | VIBRATION,
        ),
    ],
)
def test_what_a_railway_lacks_depends_on_its_forms(given, values, expected):
    assert names("rail", given("TRACKS", **values)) == expected


def test_a_table_that_cannot_be_read_might_hold_anything(given, tmp_path):
    (tmp_path / "damaged.xlsx").write_text("no workbook")
    for name in ("damaged.xlsx", "absent.csv"):
        assert names("road", given("ROADS", TRAFFIC=[str(tmp_path / name)])) == set()


def test_each_kind_of_part_needs_its_sources():
    assert names("road", {"QS_DAY": 9, "V_DESIGN": 60}) == {"ROADS", "BUILDINGS"}
    assert names("road", {"QS_DAY": 9, "DRAWING": "plan.dxf"}) == {"V_DESIGN"}
    assert names("construction", {"BOUNDARY": "site.gpkg"}) == {"SOURCES"}
    assert names("water", {}) == {"FACILITIES"}
    assert names("water", {"SAMPLES": "a.csv"}) == names("air", {}) == set()
