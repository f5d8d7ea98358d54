"""The role of a table, and the values in one of technical standards."""

from pathlib import Path

import pytest

from eia_plugin.assessment.handover.tables import finds_in_sheets


def rows(text):
    return [[cell or None for cell in row.split("|")] for row in text.split(" // ")]


def only(text):
    (find,) = finds_in_sheets(Path("table.xlsx"), {"Sheet": rows(text)})
    return find


@pytest.mark.parametrize(
    ("text", "role", "kind"),
    [
        ("点位|昼间|夜间 // N1|54.2|46.1", "MONITORING", ""),
        ("设计年度|昼间|夜间 // 初期|90|30", "TRAFFIC", "rail"),
        ("项目|初期|近期|远期 // 昼间(对)|140|180|230 // 夜间(对)|12|16|20", "TRAFFIC", "rail"),
        ("Date/Time|LAeq // 2025-03-06 11:00:00|54 // 2025-03-06 11:00:01|55", "MONITORING", ""),
        ("路段|2028年|2034年 // 甲～乙|18500|24600", "TRAFFIC", "road"),
        ("项目|2028年|2034年 // 人口|18500|24600 // 产值|900|1200", "table", ""),
        ("id|scenario|qs_day|ql_day // A|2030|900|80", "TRAFFIC", "road"),
        ("年份|小客车|大货车 // 2030|70%|30%", "MIX", "road"),
        ("点位|时间|VLzmax // Z1|11:45|66.9", "VIBRATION_MONITORING", "rail"),
        ("点位|时段|VLz10 // V1|昼间|56.5", "ambient vibration", ""),
        ("频率|振级 // 16|45 // 20|48", "SPECTRUM", "rail"),
        ("土层|层厚|剪切波速 // 填土|3|150", "SOIL", "rail"),
        ("断链 // K5+320.5=K5+300", "BREAKS", ""),
        ("桩号|桥名|桥长 // K1+200|清水河桥|60", "STRUCTURES", ""),
        ("起讫桩号|类型|面积 // K1+200～K1+900|旱地|12", "table", ""),
        ("敏感点名称|起讫桩号|高度|户数 // 张家村|K1+200～K1+400|3|40", "target list", ""),
        ("测点编号|桩号|X|Y // N1|K0+200|3521152|513136", "SITES", ""),
        ("名称|X|Y|源强|参考距离 // 风亭|3521152|513136|68|2.5", "SOURCES", "rail"),
        ("交点号|转角|半径 // JD1|15|800", "curves", ""),
        (
            "交点号|X|Y|半径 // BP|3521000|513000| // JD1|3521000|513500|800 // EP|3521100|514000|",
            "stakes",
            "",
        ),
        (
            "桩号|标高|竖曲线半径|起点桩号|终点桩号 // K0+000|40||| // K0+300|52|5000|K0+100|K0+500 // K0+600|40|||",
            "PROFILE",
            "",
        ),
        ("断面|监测日期|pH|COD|氨氮 // W1|2025-03-06|7.2|18|0.6", "SAMPLES", "water"),
        ("时间|风速|风向 // 01:00|2.1|NNE", "WEATHER", "air"),
        ("污染物|车速|小型车|中型车|大型车 // CO|60|23.7|26.2|4.5", "FACTORS", "air"),
        ("道路|设计速度|车道数 // 主线|80|6 // 匝道|40|1", "standards by road", "road"),
        ("项目|主线|匝道 // 设计速度|80|40 // 车道数|6|1", "standards by road", "road"),
        (
            "单位：辆/h // 年份|车型|昼间|夜间 // 2028|小型车|600|300 // |大型车|40|20",
            "TRAFFIC",
            "road",
        ),
        (
            "时段|小型车|大型车 // 5:00-6:00|60|30 // 6:00-7:00|70|30 // 7:00-8:00|90|10",
            "TRAFFIC",
            "road",
        ),
        ("道路|小型车|大型车 // 主线|90|10 // 辅路|80|20", "MIX", "road"),
    ],
)
def test_roles(text, role, kind):
    find = only(text)
    assert (find.role, find.kind) == (role, kind)


@pytest.mark.parametrize(
    ("text", "values"),
    [
        ("设计速度|100km/h // 路基宽度|26m // 车道宽度|3.75m", {"V_DESIGN": 100, "WIDTH": 26}),
        (
            "项目|指标|项目|指标 // 道路等级|城市主干路|路面宽度|23 // 设计车速(km/h)|60|路幅宽度|45",
            {"ROAD_CLASS": "arterial", "V_DESIGN": 60, "WIDTH": 45},
        ),
        (
            "公路等级|双向四车道高速公路 // 设计速度|km/h|120 // 桥宽|m|12",
            {"ROAD_CLASS": "expressway", "LANES": 4, "V_DESIGN": 120},
        ),
        (
            "设计速度(km/h)|车道数|路面类型 // 60|4|水泥混凝土",
            {"V_DESIGN": 60, "LANES": 4, "SURFACE": "concrete"},
        ),
        ("轨距|1435mm // 设计速度|80km/h // 列车长度|120m", {"TRAIN_LEN": 120}),
    ],
)
def test_standards(text, values):
    assert only(text).values == values


def test_an_item_with_two_values_is_left_to_the_analyst():
    find = only("项目|新建段|改建段 // 设计速度|100|80 // 车道数|4|4 // 路基宽度|26/24.5|26")
    assert find.values == {"LANES": 4}
    assert "设计速度, 路基宽度" in find.problem


def test_sheets_of_one_shape_stay_one_table():
    log = rows("监测时间|Leq // 2025-03-06 11:00|54")
    sheets = {"N1": log, "N2": log, "点位": rows("点位|X|Y // N1|3520024|512440")}
    found = {find.role: find.inner for find in finds_in_sheets(Path("book.xlsx"), sheets)}
    assert found == {"MONITORING": "", "SITES": "点位"}
