"""receptors: where the points stand."""

import time

import pytest
import shapely
from harness import EAST, NORTH, box, layer, point, refusal, road, run


def placed(*features, kind="BUILDINGS", **values):
    return run("receptors", **{kind: layer(*features)}, **values)


def places(done, **wanted):
    rows = [r for r in done.rows() if all(r[k] == v for k, v in wanted.items())]
    return sorted({(round(r["shape"].x - EAST, 2), round(r["shape"].y - NORTH, 2)) for r in rows})


def floors(done, building):
    return sorted({row["floor"] for row in done.rows() if row["building"] == building})


def test_each_facade_and_storey():
    done = placed((box(0, 0, 20, 8), {"id": "A", "floors": 2, "name": "学校"}))
    expected = [(-1, 4), (5, -1), (5, 9), (15, -1), (15, 9), (21, 4)]
    assert places(done, floor=1, height=1.2) == places(done, floor=2, height=4.2) == expected
    assert len(set(done.column("receptor"))) == len(done.rows()) == 12
    assert (set(done.column("building")), set(done.column("name"))) == ({"A"}, {"学校"})


def test_spacing_and_the_shortest_facade():
    assert places(placed((box(0, 0, 8, 2.4), {}), SPACING=4)) == [
        (2, -1),
        (2, 3.4),
        (6, -1),
        (6, 3.4),
    ]
    assert len(places(placed((box(0, 0, 8, 2.5), {})))) == 4


@pytest.mark.parametrize(
    ("size", "heights"),
    [
        ({"height": 10.0}, [1.2, 4.2, 7.2]),
        ({"height": 7.4}, [1.2, 4.2]),
        ({"height": 16.0, "floors": 4}, [1.2, 5.2, 9.2, 13.2]),
        ({"height": 1.0}, [1.2]),
        ({}, [1.2]),
    ],
)
def test_storeys(size, heights):
    assert sorted(set(placed((box(0, 0, 9, 9), size)).column("height"))) == heights


def test_a_party_wall_has_points_only_above_the_neighbours_roof():
    done = placed((box(0, 0, 8, 8), {"floors": 2}), (box(8, 0, 16, 8), {"floors": 3}))
    assert places(done, building=1) == [(-1, 4), (4, -1), (4, 9)]
    assert places(done, building=2, floor=2) == [(12, -1), (12, 9), (17, 4)]
    assert places(done, building=2, floor=3) == [(7, 4), (12, -1), (12, 9), (17, 4)]


@pytest.mark.parametrize(("free", "expected"), [(4, [(9, 2)]), (5, [(9, 2.5)]), (2.4, [])])
def test_the_free_part_of_a_shared_wall_has_a_point(free, expected):
    done = placed((box(0, 0, 8, 10), {}), (box(8, free, 16, 20), {}))
    assert [xy for xy in places(done, building=1) if xy[0] > 8] == expected


def test_a_tower_on_a_podium():
    done = placed((box(0, 0, 40, 40), {"floors": 3}), (box(10, 10, 30, 30), {"floors": 6}))
    assert (floors(done, 1), floors(done, 2)) == ([1, 2, 3], [4, 5, 6])


def test_a_building_within_a_taller_one_is_reported():
    done = placed((box(0, 0, 40, 40), {"floors": 3}), (box(10, 10, 30, 30), {"floors": 2}))
    assert floors(done, 2) == []
    assert "get no receptor. [1 in all: 2]" in done.warnings


def test_a_courtyard():
    found = places(placed((box(0, 0, 30, 30) - box(10, 10, 20, 20), {}), SPACING=30))
    inner = [(11, 15), (15, 11), (15, 19), (19, 15)]
    assert found == sorted([*inner, (-1, 15), (15, -1), (15, 31), (31, 15)])


@pytest.mark.parametrize("segments", [8, 16, 90])
def test_a_round_tower(segments):
    found = places(placed((point(0, 0).buffer(12, quad_segs=segments), {})))
    assert len(found) == 8  # 75 m round
    assert [point(*xy).distance(point(0, 0)) for xy in found] == pytest.approx([13] * 8, abs=0.1)


def test_parcels_with_a_setback():
    parcels = (box(0, 0, 20, 20), {"限高": 9.0}), (box(50, 0, 58, 20), {"限高": 9.0})
    done = placed(*parcels, kind="PARCELS", SETBACK=5)
    assert places(done, floor=3) == [(5, 10), (10, 5), (10, 15), (15, 10)]
    assert floors(done, 1) == [1, 2, 3]
    assert "leaves nothing of these parcels. [1 in all: 2]" in done.warnings
    assert "SETBACK" in refusal("receptors", PARCELS=layer(*parcels), SETBACK=11)


def test_buildings_keep_a_parcels_points_out():
    built = layer((box(-3, 2, 3, 8), {"floors": 1}))
    done = placed((box(0, 0, 10, 10), {"floors": 2}), kind="PARCELS", BUILDINGS=built)
    assert places(done, floor=1) == [(5, 0), (5, 10), (10, 5)]
    assert (0, 5) in places(done, floor=2)


def test_the_corridor_chooses_whole_buildings():
    houses = [(box(0, y, 9, y + 9), {}) for y in (20, 199, -210)]
    assert placed(*houses, SOURCES=road()).column("building") == [1] * 4 + [2] * 4
    assert set(placed(*houses, SOURCES=road(), CORRIDOR=50).column("building")) == {1}
    stations = layer((point(0, 0), {}), (None, {}), (point(0, -230), {}))
    assert set(placed(*houses, SOURCES=stations, CORRIDOR=50).column("building")) == {1, 3}
    assert "CORRIDOR" in refusal("receptors", BUILDINGS=layer(*houses), SOURCES=road(), CORRIDOR=5)


@pytest.mark.parametrize(
    ("fields", "values", "named"),
    [
        ({"floors": 5000}, {}, "floors is “5000”. It must be at most 200"),
        ({"floors": 200}, {"SPACING": 0.5}, "Raise SPACING"),
        ({"floors": 1}, {"SPACING": 0.001}, "SPACING is “0.001”"),
    ],
)
def test_too_large_a_job_is_refused_at_once(fields, values, named):
    start = time.process_time()
    assert named in refusal("receptors", BUILDINGS=layer((box(0, 0, 3000, 3000), fields)), **values)
    assert time.process_time() - start < 3


def test_nothing_to_place_on():
    assert "BUILDINGS or PARCELS" in refusal("receptors")
    assert "2.5 m" in refusal("receptors", BUILDINGS=layer((box(0, 0, 2, 2), {})))
    assert "no polygon" in refusal(
        "receptors", BUILDINGS=layer((shapely.Polygon(), {}), kind="Polygon")
    )


def test_roadnoise_gives_the_same_on_them_as_on_its_own():
    houses = layer(
        (box(0, 20, 25, 30), {"floors": 3, "bg_ld": 55.0}),
        (box(0, 45, 9, 54), {"floors": 1, "zone": "1"}),
    )
    points = run("receptors", BUILDINGS=houses)
    own = run("roadnoise", ROADS=road(), BUILDINGS=houses)
    given = run("roadnoise", ROADS=road(), BUILDINGS=houses, RECEPTORS=points.layer())
    for name in ("receptor", "building", "floor", "zone", "ld_total"):
        assert given.column(name) == pytest.approx(own.column(name))
    assert not given.warnings


def test_the_offset_and_the_height_can_be_set():
    house = box(0, 0, 8, 8)
    done = run("receptors", BUILDINGS=layer((house, {"floors": 2})), OFF_FACADE=2, ABOVE_FLOOR=1.5)
    assert set(done.column("height")) == {1.5, 4.5}
    assert max(shape.x for shape in done.column("shape")) == pytest.approx(EAST + 10, abs=0.01)
