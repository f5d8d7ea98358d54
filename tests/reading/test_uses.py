"""A target's use, where the analyst gives none."""

import pytest
import shapely

from eia_plugin.reading.buildings import read_buildings
from eia_plugin.reading.targets import read_targets
from eia_plugin.reading.uses import is_depot_track, use_by_name
from eia_plugin.schema.log import Log
from eia_plugin.schema.table import Table

NAMES = {
    "residential": "学院路社区 医院家属院 中学教师宿舍 大学城花园 小学路3号院 医院东侧民房 幼儿园路 "
    "卫生院村 实验小学（教师宿舍） 阳光小区（近实验小学） 张家庄（含小学） 王家庙 遗址公园北里 政府家属院",
    "school": "第一小学（东校区） 第一小学东校区 实验小学 十一中 第3中学 师大附中 职业技术学院 "
    "启明幼儿园(2) 实验小学教学楼 育才学校小学部 第一中学2号楼 实验幼儿园城东分园 医学院 第一中学学生宿舍",
    "hospital": "人民医院住院部 市二医院 敬老院 医学院附属医院 人民医院（大学城院区） 人民医院城东分院 "
    "人民医院大学城院区 社区卫生服务中心 妇幼保健院 学院路卫生院",
    "heritage": "文峰塔（全国重点文物保护单位） 文物保护单位 鲁迅故居 实验小学旧址 张氏宗祠(市级文保单位)",
    "planned": "规划居住用地 A-03地块",
    "other": "张村村委会 农业科学院 宠物医院",
}


@pytest.mark.parametrize("use", NAMES)
def test_a_use_is_guessed_from_how_the_name_ends(use):
    names = NAMES[use].split()
    assert {name: use_by_name(name) for name in names} == dict.fromkeys(names, use)


def test_english_names_and_those_with_a_chainage():
    names = ["School Road Estate", "Hill School", "实验小学 K1+200 left", "实验小学 YDK3+050左侧"]
    assert list(map(use_by_name, names)) == ["residential", "school", "school", "school"]


def outline(**values):
    return Table("T", list(values), [list(values.values())], [1], [shapely.box(0, 0, 50, 50)])


@pytest.mark.parametrize(
    ("values", "use", "night", "said"),
    [
        ({"name": "实验小学"}, "school", False, "“实验小学” is taken as “school"),
        ({"name": "实验小学", "households": 0}, "school", False, "It has no households"),
        ({"name": "实验小学", "households": 40}, "residential", True, "has households"),
        ({"name": "实验小学", "households": 40, "use": "学校"}, "school", False, "not judged by"),
        ({"name": "学院路社区"}, "residential", True, "taken as residential: 学院路社区"),
        ({"name": "一中学生宿舍"}, "school", True, "tells of boarders"),
        ({"name": "文峰塔", "v_limit": 0.2}, "heritage", True, "a limit of velocity"),
        # Found as a group of houses, and then renamed.
        (
            {"name": "实验小学", "use": "residential", "derived": "use=residential"},
            "school",
            False,
            "is taken as “school",
        ),
    ],
)
def test_what_is_guessed_is_said(values, use, night, said):
    log = Log()
    targets = read_targets(outline(**values), log)
    assert (targets.uses[0], targets.night[0]) == (use, night)
    assert said in " ".join([*log.notes, *log.warnings, *(g.reasons for g in log.guesses)])


def test_households_of_its_buildings_make_a_target_residential():
    footprint, targets = [shapely.box(5, 5, 40, 20)], outline(name="师范学院")
    table = Table("B", ["floors", "households"], [[6, 24]], [1], footprint, targets=targets)
    assert list(read_buildings(table, Log()).targets.uses) == ["residential"]


def test_a_depots_tracks_are_known_by_their_names():
    depot = [
        "试车线",
        "车辆段试车线",
        "出入段线（左线）",
        "入场线",
        "洗车线2",
        "Test track",
        "东郊车辆段",
    ]
    assert all(map(is_depot_track, depot))
    assert not any(
        map(is_depot_track, ["右线", "车辆段站～东湖站区间", "停车场站右线", "2号线", ""])
    )
