"""Heights, storeys and uses of buildings, and the uses of targets, where a layer leaves a doubt."""

import time
from dataclasses import replace

import numpy as np
import pytest
import shapely
from pytest import approx

from eia_plugin.methods.web_datums import to_bd09, to_gcj02, true_places
from eia_plugin.reading.buildings import read_buildings
from eia_plugin.reading.osm_tags import without_other_lines
from eia_plugin.reading.targets import read_targets
from eia_plugin.schema.log import Log
from eia_plugin.schema.table import Table


def table(**columns):
    """Squares of 20 m in a row, with a list of values for each keyword."""
    rows = list(map(list, zip(*columns.values())))
    squares = [shapely.box(30 * n, 0, 30 * n + 20, 20) for n in range(len(rows))]
    return Table("T", list(columns), rows, range(len(rows)), squares)


def built(given, answers=None):
    layer = read_buildings(given, log := Log(answers=answers))
    return layer, [guess.key for guess in log.guesses.open]


ROOFS = [103.0, 106, 109, 106, 118]
METRES = [3, 6, 9, 18, 6, 6, 12, 3, 3, 33]


@pytest.mark.parametrize(
    ("given", "answer", "heights", "is_open"),
    [
        (table(height=[3, 6, 9, 6, 18]), "", [3, 6, 9, 6, 18], False),
        (table(height=ROOFS), "", ROOFS, True),
        (table(height=ROOFS), "altitude", [3, 6, 9, 6, 18], False),
        (replace(table(height=ROOFS), ground=[97] * 5), "", [6, 9, 12, 9, 21], True),
        (table(height=ROOFS, floors=[1, 2, 3, 2, 6]), "", [3, 6, 9, 6, 18], True),
        (
            table(height=[90, 99, 90, 81, 99], floors=[30, 33, 30, 27, 33]),
            "",
            [90, 99, 90, 81, 99],
            False,
        ),
        (table(height=[1, 2, 2, 6, 3]), "", [3, 6, 6, 18, 9], True),
        (table(height=[1, 2, 2, 6, 3]), "height", [1, 2, 2, 6, 3], False),
        (table(height=[6]), "storeys", [18], False),
    ],
)
def test_heights_that_are_altitudes_or_storeys(given, answer, heights, is_open):
    layer, keys = built(given, {"building_heights:height": answer})
    assert (list(layer.buildings.height), bool(keys)) == (heights, is_open)


def test_storeys_that_are_metres():
    assert built(table(Floor=METRES))[1] == ["building_storeys:Floor"]
    layer, _ = built(table(Floor=METRES), {"building_storeys:Floor": "height"})
    assert list(layer.buildings.height) == METRES


def test_two_counts_of_storeys():
    layer, keys = built(given := table(层数=["混6+1", "2~3", "5+1"]))
    assert (list(layer.buildings.floors), keys) == ([7, 3, 6], ["two_counts:a+b"])
    assert list(built(given, {"two_counts:a+b": "first"})[0].buildings.floors) == [6, 3, 5]


def test_buildings_that_nobody_lives_in():
    layer, keys = built(table(building=["house", "garage", "roof"], floors=[2, 1, 1]))
    assert (list(layer.sensitive), keys) == ([True, False], [])
    named = table(name=["1号楼", "2号仓库"], floors=[2, 1])
    layer, keys = built(named)
    assert (list(layer.sensitive), keys) == ([True, True], ["building_use:仓库"])
    assert list(built(named, {"building_use:仓库": "screen"})[0].sensitive) == [True, False]
    layer, keys = built(named.with_column("households", [8, None]))
    assert (list(layer.sensitive), keys) == ([True, False], [])


@pytest.mark.parametrize(
    ("values", "use", "is_open"),
    [
        ({"名称": "学院路社区"}, "residential", False),
        ({"名称": "大学城东侧", "户数": 40}, "residential", False),
        ({"名称": "实验小学东侧"}, "residential", True),
        ({"名称": "文峰塔"}, "residential", True),
        ({"名称": "实验小学"}, "school", True),
        ({"名称": "实验小学", "户数": 0}, "school", False),
        ({"名称": "实验小学", "户数": 12}, "residential", True),
        ({"名称": "育才园", "类型": "学校"}, "school", False),
        ({"名称": "康宁医院", "床位": 300}, "hospital", False),
        ({"名称": "R2", "类型": "规划住宅", "户数": 500}, "planned", False),
    ],
)
def test_a_targets_use_needs_two_signs(values, use, is_open):
    given = table(**{key: [value] for key, value in values.items()})
    assert list(read_targets(given, log := Log()).uses) == [use]
    assert bool(log.guesses.open) == is_open
    assert list(read_targets(given, Log(answers={f"use:{values['名称']}": "other"})).uses) == [
        "other"
    ]


def test_its_buildings_names_are_a_second_sign_and_tell_of_the_night():
    given = replace(table(name=["学生宿舍"], floors=[4]), targets=table(name=["实验小学"]))
    layer, keys = built(given)
    assert (list(layer.targets.night), keys) == ([True], ["night:实验小学"])
    assert list(built(given, {"night:实验小学": "no"})[0].targets.night) == [False]


def test_ten_thousand_targets_of_one_name_are_numbered_in_seconds():
    began = time.process_time()
    names = read_targets(table(name=["张家村"] * 10_000), Log()).names
    assert (names[1], names[-1]) == ("张家村 (2)", "张家村 (10000)")
    assert time.process_time() - began < 10


def test_lines_that_are_tagged_as_something_else():
    tags = table(
        osm_id=[1, 2, 3, 4, 5],
        highway=["primary", None, "footway", None, None],
        other_tags=[None, '"barrier"=>"wall"', None, '"railway"=>"rail"', None],
    )

    def kept(keys, **answers):
        log = Log(answers={f"osm_line:highway={tag}": a for tag, a in answers.items()})
        return without_other_lines(tags, keys, log).column(0), len(log.guesses.open)

    assert kept(["highway"]) == ([1, 5], 1)
    assert kept(["highway"], footway="source")[0] == [1, 3, 5]
    assert kept(["railway"])[0] == [4, 5]


def test_the_web_datums_against_published_points():
    """From the documentation of the library coordtransform, and the tests of eviltransform."""
    beijing, shanghai = np.array([[116.404, 39.915]]), np.array([[121.5272106, 31.1774276]])
    assert to_gcj02(beijing)[0] == approx([116.4102445, 39.9164043], abs=1e-6)
    assert to_gcj02(shanghai)[0] == approx([121.5315419, 31.1753040], abs=1e-6)
    assert to_bd09(true_places(beijing, "gcj02"))[0] == approx([116.4103695, 39.9213370], abs=1e-6)
    assert true_places(to_bd09(shanghai), "bd09")[0] == approx(shanghai[0], abs=1e-7)
