"""What is guessed of a drawing: each guess is settled by two signs or open, and takes its answers."""

import numpy as np
import pytest
import shapely
from drawings import EAST, FROZEN, NORTH, Imported, at, block, dxf, entity, house, route, xy
from pytest import approx
from sheets import arc, insert, label, polyline, segment, spot

from eia_plugin.schema.log import InputError
from eia_plugin.studies.preparation.drawing.stakes import stake_label

PLAIN = *route(), *house(0, "砖2")


def plan(*entities, answers=None, **parts):
    return Imported(dxf(*PLAIN, *entities, **parts), answers)


def test_a_clean_drawing_has_no_open_guess():
    made = plan(
        *house(20, "棚"), *house(40, "混", "3"), segment("现状道路", at(300, -99), at(300, 99)),
        segment("道路红线", at(0, 20), at(600, 20)), segment("DLSS", at(0, -30), at(600, -30)),
    )  # fmt: skip
    assert made.warnings == ""
    assert made.of_buildings("floors") == [2, 1, 3]
    assert made.of_buildings("sensitive") == [True, False, True]


@pytest.mark.parametrize(
    ("text", "metres"),
    [("2+100", 2100), ("ZH K12+780.5", 12780.5), ("起点：AK0+020", 20), ("K3", 3000), ("Ｋ１＋０００", 1000),
     ("6+1", None), ("K1+000～K2+000", None), ("JD1 K1+000", None)],
)  # fmt: skip
def test_what_is_a_chainage_label(text, metres):
    assert stake_label(text) == metres


def test_side_roads_take_neither_the_main_lines_labels_nor_the_ramps():
    sides = (segment("辅路中线", at(0, y), at(600, y)) for y in (18, -18))
    ramp = [label("桩号", at(200 + x, -16), f"AK0+{x:03d}") for x in (0, 50, 100, 150)]
    made = plan(*sides, segment("A匝道中线", at(350, -12), at(200, -12)), *ramp)
    found = [(row["cad_layer"], row["prefix"], row["chain0"]) for row in made.lines]
    assert found == [
        *[("辅路中线", None, None)] * 2,
        ("A匝道中线", "AK", 0),
        ("道路中线", None, 2000),
    ]
    assert (made.lines[2]["shape"].coords[0], made.warnings) == (at(200, -12), "")


def test_twin_lines_with_one_prefix_keep_their_own_labels():
    made = Imported(dxf(*route("左线"), *route("右线", y=15, start=2040), *house(0, "砖")))
    assert (made.of_lines("cad_layer"), made.of_lines("chain0")) == (["左线", "右线"], [2000, 2040])
    assert made.open == []


def test_the_labels_of_a_ramp_that_is_missing_are_reported():
    ramp = [label("桩号", at(x, -40), f"AK0+{x:03d}") for x in (0, 50, 100)]
    made = plan(segment("辅路中线", at(0, -18), at(600, -18)), *ramp)
    assert "line_stakes:辅路中线" in made.open
    assert "belong to no centreline" in made.warnings


def test_a_lines_labels_direction_start_and_name_take_answers():
    side = segment("辅路中线", at(600, 18), at(0, 18))
    made = plan(side, answers={"line_stakes:辅路中线": "K", "line_name:辅路中线": "北辅路"})
    assert (made.of_lines("name"), made.of_lines("chain0")) == (
        ["道路中线", "北辅路"],
        [2000, 2000],
    )
    bare = dxf(segment("中线", at(0, 0), at(600, 0)))
    assert Imported(bare).open == ["line_direction:中线"]
    made = Imported(bare, {"line_direction:中线": "reversed", "line_start:中线": "K5+300"})
    assert (made.lines[0]["shape"].coords[0], made.of_lines("chain0"), made.open) == (
        at(600, 0),
        [5300],
        [],
    )


def test_one_kilometre_post_and_its_hundreds():
    marks = (label("桩号", at(300 - 100 * n, 3), str(n % 10)) for n in (-2, -1, 1, 2))
    made = Imported(
        dxf(segment("中线", at(0, 0), at(600, 0)), label("桩号", at(300, 3), "K8"), *marks)
    )
    assert (made.of_lines("chain0"), made.lines[0]["shape"].coords[0]) == ([7700], at(600, 0))


def test_the_pieces_of_a_line_are_no_ticks():
    pieces = (segment("中线", at(x, 0), at(x + 13, 0)) for x in range(0, 600, 13))
    assert Imported(dxf(*pieces, *route()[1:])).of_lines("chain0") == [2000]


def test_a_crossing_road_on_the_projects_layer():
    crossing = segment("道路中线", at(350, -200), at(350, 200))
    key = "line_role:道路中线 (500350, 3460000)"
    assert key in plan(crossing).open
    for answer, projects in (("other", [True, False]), ("unused", [True])):
        made = plan(crossing, answers={key: answer})
        assert (made.of_lines("project"), made.open) == (projects, [])


def test_the_name_of_a_crossing_street_is_in_doubt():
    name = label("注记", at(300, 9), "幸福路")
    assert plan(name).open == ["line_name:道路中线"]
    made = plan(name, label("注记", at(500, 9), "幸福路"), label("注记", at(99, 5), "设计中心线"))
    assert (made.of_lines("name"), made.open) == (["幸福路"], [])


@pytest.mark.parametrize(
    ("layer", "entities", "role"),
    [
        ("护栏中线", [segment("护栏中线", at(0, -9), at(600, -9))], "roads"),
        ("滨河路中线", [segment("滨河路中线", at(0, -300), at(0, 300))], "roads"),
        ("辅路", [segment("辅路", at(0, -20), at(600, -20))], "roads"),
        ("中线2", [segment("中线2", at(0, -300), at(600, -500))], "roads"),
        ("0", route("0", y=-200, prefix="BK"), "roads"),
        ("新增", house(50, "混3", layer="新增"), "buildings"),
        ("拆迁房屋", house(50, "混3", layer="拆迁房屋"), "buildings"),
        ("X", [house(20 * n, layer="X", y=90)[0] for n in range(5)], "unused"),
        ("人民路", [segment("人民路", at(9, -300), at(9, 300))], "unused"),
        ("设计高程", [spot("设计高程", *at(9, 9, 50))], "unused"),
        ("P", [spot("P", *at(40 * n, n * n, 50 + n)) for n in range(7)], "terrain"),
    ],
)
def test_a_layer_with_one_sign_is_an_open_guess(layer, entities, role):
    made = plan(*entities)
    assert (made.roles[layer], made.open[0]) == (role, f"cad_layer:{layer}")
    for answer in ("roads", "other_roads", "buildings", "labels", "terrain", "unused"):
        made = plan(*entities, answers={f"cad_layer:{layer}": answer})
        assert made.roles[layer] == answer


def test_a_layer_that_no_output_needs_is_not_asked_about():
    assert Imported(dxf(*PLAIN, *house(50, "混3", layer="新增")), wanted=["roads"]).open == []


def test_a_superseded_line_is_no_road_whether_frozen_or_not():
    old = segment("中线-作废", at(0, -90), at(600, -90))
    for made in (plan(old), plan(old, layers={"中线-作废": FROZEN})):
        assert (len(made.lines), made.open) == (1, [])


def test_frozen_houses_are_an_open_guess():
    data = dxf(*PLAIN, layers={"JMD": FROZEN})
    assert (Imported(data).open, Imported(data).buildings) == (["cad_hidden:JMD"], [])
    for made in (Imported(data, {"cad_hidden:JMD": "taken"}), Imported(data, buildings="jmd")):
        assert (made.of_buildings("floors"), made.warnings) == ([2], "")


def redrawn(entities, change):
    """With the change made to each point."""
    for own in entities:
        tags = list(own)
        for n, (code, x) in enumerate(own):
            if code in (10, 11):
                east, north = change(x, own[n + 1][1])
                tags[n : n + 2] = (code, east), (code + 10, north)
        yield tags


@pytest.mark.parametrize(
    ("change", "declared", "asked"),
    [
        (lambda x, y: (1000 * x, 1000 * y), 4, []),
        (lambda x, y: (1000 * x, 1000 * y), 0, []),
        (lambda x, y: (1000 * x, 1000 * y), 6, ["drawing_unit:plan"]),
        (lambda x, y: (x, y), 4, []),
        (lambda x, y: (y, x), 6, ["drawing_axes:plan"]),
    ],
)
def test_unit_and_axes(change, declared, asked):
    made = Imported(dxf(*redrawn(PLAIN, change), header={"$INSUNITS": [(70, declared)]}))
    assert made.lines[0]["shape"].bounds == approx((*at(0, 0), *at(600, 0)))
    assert (made.buildings[0]["shape"].area, made.open) == (approx(108), asked)


def test_unit_and_axes_take_answers():
    data = dxf(segment("中线", (0, 0), (40_000, 0)))
    assert "drawing_unit:plan" in Imported(data).open
    made = Imported(data, {"drawing_unit:plan": "0.002", "drawing_axes:plan": "north"})
    assert made.lines[0]["shape"].bounds == approx((0, 0, 0, 80))


def test_a_base_map_with_a_zone_prefix_joins_the_route():
    made = plan(*redrawn(house(50, "混3"), lambda x, y: (x + 39e6, y)))
    assert (made.buildings[1]["shape"].bounds[0], made.warnings) == (EAST + 50, "")


def door(x, number, layer="注记"):
    return label(layer, at(x + 0.5, 40.5), number)


def test_door_numbers_are_no_storeys():
    numbered = *house(20, "砖"), door(20, "47"), *house(40, "混"), door(40, "62")
    made = plan(*numbered)
    assert (made.of_buildings("floors"), made.warnings) == ([2, 1, 1], "")


@pytest.mark.parametrize("layer", ["注记", "JMD"])
def test_small_door_numbers_are_in_doubt(layer):
    numbered, key = (*house(20, "砖"), door(20, "3", layer)), f"storey_numbers:{layer}"
    assert plan(*numbered).open == [key]
    for answer, floors in (("storeys", 3), ("other", 1)):
        assert plan(*numbered, answers={key: answer}).of_buildings("floors") == [2, floors]


@pytest.mark.parametrize(
    ("odd", "texts", "floors"),
    [
        (house(200, "砖47"), "砖47", 1),
        (house(200, "砖12"), "砖12", 12),
        (house(200, "砖", "15"), "砖 15", 1),
        ((*house(200, "混"), door(200, "5", "JMD")), "混 5", 1),
        (house(200, "砖2", "7"), "砖2 7", 2),
        (house(200, "砖2", "混6"), "砖2 混6", 6),
    ],
)
def test_one_odd_number_among_storeys_is_asked_about(odd, texts, floors):
    usual = [own for x in range(20, 120, 20) for own in house(x, "混", "3")]
    made, key = plan(*usual, *odd), f"storeys:{texts} (500206, 3460044)"
    assert (made.of_buildings("floors"), made.open) == ([2, 3, 3, 3, 3, 3, floors], [key])
    assert plan(*usual, *odd, answers={key: "4"}).of_buildings("floors")[-1] == 4


def test_buildings_with_only_numbers():
    for numbers, asked in (("123", ["storey_numbers:JMD"]), ("6626", [])):
        made = plan(*(own for n, text in enumerate(numbers, 1) for own in house(20 * n, text)))
        assert (made.of_buildings("floors")[1:], made.open) == (list(map(int, numbers)), asked)


def test_labels_on_any_layer_and_in_two_lines():
    text = entity("MTEXT", "T1", *xy(at(24, 44)), (40, 2), (1, r"{\fA;混}\P6"))
    made = plan(*house(20), text)
    assert (made.of_buildings("floors"), made.warnings) == ([2, 6], "")


@pytest.mark.parametrize(
    ("texts", "key", "is_sensitive"),
    [
        (["钢2"], "钢 2F", False),
        (["混6", "车库"], "车库 6F", True),
        (["砼18", "恒隆商务大厦"], "恒隆商务大厦 18F", True),
        (["砖", "畜牧局宿舍"], "畜牧局宿舍", True),
    ],
)
def test_a_use_that_the_size_does_not_confirm(texts, key, is_sensitive):
    made = plan(*house(20, *texts))
    assert (made.of_buildings("sensitive")[1], made.open) == (is_sensitive, [f"drawn_use:{key}"])
    answers = {f"drawn_use:{key}": "not_sensitive" if is_sensitive else "sensitive"}
    assert plan(*house(20, *texts), answers=answers).of_buildings("sensitive")[1] != is_sensitive


def test_yards_and_labels_outside_take_answers():
    yard = polyline("JMD", at(-9, 30), at(30, 30), at(30, 60), at(-9, 60), closed=True)
    assert (plan(yard).open, len(plan(yard).buildings)) == (["yards:plan"], 1)
    assert len(plan(yard, answers={"yards:plan": "buildings"}).buildings) == 2
    outside = *house(50), label("JMD", at(63, 44), "混3")
    assert plan(*outside).of_buildings("floors") == [2, 3]
    assert plan(*outside, answers={"labels_outside:plan": "unused"}).of_buildings("floors") == [
        2,
        None,
    ]


def test_a_heap_of_houses_is_refused():
    heap = [*insert("JMD", "B", at(0, 90)), (70, 300), (71, 300), (44, 0.001), (45, 0.001)]
    with pytest.raises(InputError, match="lie on one another"):
        plan(heap, blocks=[block("B", polyline("0", (0, 0), (9, 0), (9, 9), closed=True))])


#: The ground rises by 1.07 m in 100 m.
SPOTS = [
    (x, y, round(11.05 + 0.0107 * x + y / 500, 2))
    for x in range(0, 601, 50)
    for y in (-60, -20, 70)
]


def altitudes(made):
    return np.array(sorted(made.ground.tolist())) - (EAST, NORTH, 0)


@pytest.mark.parametrize("kind", ["ATTRIB", "TEXT"])
def test_a_spot_height_in_two_parts(kind):
    drawn = []
    for x, y, z in SPOTS:
        parts = zip((-1.5, 0.6), f"{z:.2f}".split("."))
        drawn += [insert("GCD", "SPOT", at(x, y))]
        drawn += [entity(kind, "GCD", *xy(at(x + d, y)), (40, 2.5), (1, text)) for d, text in parts]
    blocks = [block("SPOT", arc("0", (0, 0), 0.25, 0, 360), spot("0", 0, 0))]
    made = plan(*drawn, blocks=blocks)
    assert (altitudes(made), made.warnings) == (approx(np.array(SPOTS), abs=1e-6), "")
    assert (
        plan(*drawn, blocks=blocks, answers={"split_altitudes:GCD": "apart"}).ground[:, 2].max()
        > 50
    )


def test_z_and_labels_that_disagree():
    drawn = [
        e
        for x, y, z in SPOTS
        for e in (spot("GCD", *at(x, y, z + 30)), label("GCD", at(x + 1, y), z))
    ]
    assert plan(*drawn).open == ["altitudes_from:GCD"]
    for answer, more in (("z", 30), ("labels", 0)):
        made = plan(*drawn, answers={"altitudes_from:GCD": answer})
        assert altitudes(made) == approx(np.array(SPOTS) + np.array([0, 0, more]))
    assert plan(*drawn, answers={"altitudes_from:GCD": "none"}).ground is None


def test_a_spot_with_two_numbers():
    numbered, stacked = [], []
    for n, (x, y, z) in enumerate(SPOTS):
        first = spot("GCD", *at(x, y)), label("GCD", at(x, y + 0.5), n * 7)
        numbered += *first, label("GCD", at(x, y - 3), f"{z:.2f}")
        stacked += *first, label("GCD", at(x, y - 3), int(z))
    made = plan(*numbered)
    assert (altitudes(made), made.open) == (approx(np.array(SPOTS)), [])
    assert "altitudes_from:GCD" in plan(*stacked).open


def test_the_numbers_of_points_are_in_doubt():
    numbers = (label("GCD", at(x, y), n) for n, (x, y, _) in enumerate(SPOTS, 1))
    assert plan(*numbers).open == ["altitudes_from:plan *"]


@pytest.mark.parametrize(
    "odd", [label("GCD", at(325, 0), "44.5"), polyline("DGX", at(0, 90), at(20, 90), z=1400.0)]
)
def test_a_mistyped_altitude_is_left_out_and_asked_about(odd):
    drawn = [odd, *(label("GCD", at(x, y), z) for x, y, z in SPOTS)]
    made = plan(*drawn)
    assert (altitudes(made), made.open) == (approx(np.array(SPOTS)), ["odd_altitudes"])
    assert plan(*drawn, answers={"odd_altitudes": "taken"}).ground[:, 2].max() > 44


def test_other_buildings_leave_lines_and_ground_bit_for_bit():
    ground = [label("GCD", at(x, y), z) for x, y, z in SPOTS]
    first, second = plan(*ground), plan(*house(-900, "混6"), *house(300, "砖", "3", y=-24), *ground)
    assert first.ground.tobytes() == second.ground.tobytes()
    assert shapely.to_wkb(first.of_lines("shape")) == shapely.to_wkb(second.of_lines("shape"))
