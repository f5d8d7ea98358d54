"""Attributes, as users' layers have them."""

import pytest
from by_hand import road_level, source_level
from harness import TRAFFIC, box, layer, line, point, receptors, refusal, road, run

X_AXIS, DAY = line((-1000, 0), (1000, 0)), road_level()


def near(expected):
    return pytest.approx(expected, abs=0.05)


def at_40(**fields):
    return run("roadnoise", ROADS=layer((X_AXIS, fields)), RECEPTORS=receptors((0, 40, 1.2)))


def houses(*sizes):
    return layer(*[(box(20 * n, 40, 20 * n + 8, 48), size) for n, size in enumerate(sizes)])


def storeys(done):
    return list({row["building"]: row["floor"] for row in done.rows()}.values())


def test_numbers_as_text():
    done = at_40(
        QS_DAY="1,200", Vs_Day=" ８０km/h", qm_day="/", ql_day="—", gradient="3%", chain0="DK6+172"
    )
    assert (done.row["ld"], done.row["chainage"]) == near((DAY + 1.5, 7172))
    assert "A separator of thousands" in done.warnings


def test_chinese_names_and_words():
    fields = {
        "昼间小型车": 600,
        "设计车速": 80,
        "路面": "水泥",
        "线路形式": "高架",
        "路面高度": "20米",
    }
    assert at_40(**fields).row["ld"] == near(road_level(elev=20, source=source_level(600)) + 2)
    built = houses({"层数": "6层", "功能区": "Ⅲ"}, {"高度": "9m", "功能区": "4a类"})
    done = run("roadnoise", ROADS=road(), BUILDINGS=built)
    assert (storeys(done), set(done.column("zone"))) == ([6, 3], {"3", "4a"})


def test_unknown_heights():
    sizes = [
        {"height": h, "floors": n}
        for h, n in ((0, 4), (None, 2), (-99, 3), (-9999, None), (None, 0))
    ]
    done = run("receptors", BUILDINGS=houses(*sizes))
    assert storeys(done) == [4, 2, 3, 1, 1]
    assert "3 m a storey. [2 in all: 1, 3]" in done.warnings
    assert "one storey of 3 m. [2 in all: 4, 5]" in done.warnings


@pytest.mark.parametrize(
    "sizes", [[{"height": 210 + n} for n in range(5)], [{"height": 215, "floors": 5}]]
)
def test_heights_that_look_like_altitudes(sizes):
    assert "altitude" in run("receptors", BUILDINGS=houses(*sizes)).warnings


@pytest.mark.parametrize(
    ("fields", "said"),
    [
        ({"qs_day": -5}, "qs_day is “-5”. It must be from 0"),
        ({"vs_day": 0}, "vs_day is “0”"),
        ({"vs_day": "fast"}, "vs_day is “fast”. It must be a number in km/h"),
        (
            {"surface": "gravel"},
            "surface is “gravel”. It must be one of: asphalt, concrete, low_noise",
        ),
        ({"lanes": 2.5}, "lanes is “2.5”. It must be a whole number"),
        ({"form": "cutting", "elev": 5}, "elev is “5”"),
    ],
)
def test_an_impossible_value_is_refused_by_name(fields, said):
    message = refusal("roadnoise", ROADS=road(id="G42", **fields), RECEPTORS=receptors((0, 40, 1)))
    assert f"ROADS “roads”, feature G42: {said}" in message


def test_an_unknown_zone_is_refused():
    message = refusal("roadnoise", ROADS=road(), RECEPTORS=receptors((0, 40, 1), zone="4"))
    assert "zone is “4”. It must be one of: 0, 1, 2, 3, 4a, 4b" in message


def test_a_missing_or_nearly_named_field():
    roads = layer((X_AXIS, {"qsday": 100, "vs_day": 80}))
    message = refusal("roadnoise", ROADS=roads, RECEPTORS=receptors((0, 40, 1)))
    assert "qs_day" in message
    assert "If “qsday” means it" in message
    assert "If it means ql_night" in at_40(**TRAFFIC, ql_nigt=50).warnings


def test_the_log_lists_defaults():
    assert "where surface is not given, it is asphalt" in at_40(**TRAFFIC).notes


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_repeated_id_or_fid_loses_no_row(tmp_path, suffix):
    points = layer(*[(point(0, y), {"id": 0, "fid": 1}) for y in (20, 40, 60)])
    done = run("roadnoise", ROADS=road(), RECEPTORS=points, OUTPUT=tmp_path / f"a.{suffix}")
    assert (done.column("receptor"), done.column("src_fid")) == ([1, 2, 3], [1, 1, 1])
    assert isinstance(done.column("receptor")[0], int)


def test_a_floor_with_no_height_is_reported():
    done = run("roadnoise", ROADS=road(), RECEPTORS=layer((point(0, 40), {"楼层": 6})))
    assert "floor does not raise a receptor" in done.warnings


def test_a_buildings_use_is_not_its_name():
    built = houses({"id": 7, "building": "school"}, {"id": 8, "building": "yes"})
    assert set(run("receptors", BUILDINGS=built).column("building")) == {7, 8}
