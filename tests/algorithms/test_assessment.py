"""From contribution to verdict: zones, limits, background, flags, buildings and scenarios."""

import pytest
from by_hand import add, road_level, source_level
from harness import NORTH, TRAFFIC, box, layer, line, point, receptors, refusal, road, run

DAY, NIGHT = road_level(), road_level(source=source_level(400))
TRUNK = {"trunk": 1, "width": 20.0}


def near(expected):
    return pytest.approx(expected, abs=0.05)


def at_40(roads=None, values=None, **fields):
    points = receptors((0, 40, 1.2), **fields)
    return run("roadnoise", ROADS=roads or road(), RECEPTORS=points, **(values or {}))


def zones(*offsets, roads=None, **values):
    points = receptors(*[(0, y, 1.2) for y in offsets])
    return run("roadnoise", ROADS=roads or road(**TRUNK), RECEPTORS=points, **values).column("zone")


def pair(row, name):
    return row[name.format("ld")], row[name.format("ln")]


@pytest.mark.parametrize(
    ("zone", "limits"),
    [
        ("0", (50, 40)),
        ("1", (55, 45)),
        ("2", (60, 50)),
        ("3", (65, 55)),
        ("4a", (70, 55)),
        ("4b", (70, 60)),
    ],
)
def test_limits_and_exceedance_with_no_background(zone, limits):
    row = at_40(values={"ZONE": zone}).row
    assert (row["zone"], pair(row, "lim_{}")) == (zone, limits)
    assert pair(row, "{}_total") == near((DAY, NIGHT))
    assert pair(row, "exc_{}") == near((DAY - limits[0], NIGHT - limits[1]))
    assert pair(row, "inc_{}") == (None, None)


def test_background_and_existing_level():
    row = at_40(bg_ld=65.0, bg_ln=58.0, now_ld=66.0).row
    day, night = add(DAY, 65), add(NIGHT, 58)
    assert pair(row, "{}") + pair(row, "{}_total") == near((DAY, NIGHT, day, night))
    assert pair(row, "exc_{}") + pair(row, "inc_{}") == near(
        (day - 60, night - 50, day - 66, night - 58)
    )


def test_a_citys_own_limits():
    assert pair(at_40(values={"LIMITS": "4a=70/60；二类=58/48"}).row, "lim_{}") == (58, 48)
    assert "2=60" in refusal(
        "roadnoise", ROADS=road(), RECEPTORS=receptors((0, 9, 1)), LIMITS="2=60"
    )


@pytest.mark.parametrize(("zone", "width"), [("1", 50), ("2", 35), ("3", 20)])
def test_the_strip_is_measured_from_the_edge(zone, width):
    assert zones(9.9 + width, -9.9 - width, 10.1 + width, ZONE=zone) == ["4a", "4a", zone]


@pytest.mark.parametrize(
    ("fields", "zone"),
    [
        ({"road_class": "expressway"}, "4a"),
        ({"road_class": "class2"}, "4a"),
        ({"road_class": "urban"}, "2"),
        ({}, "2"),
        ({"road_class": "class1", "trunk": "否"}, "2"),
        ({"trunk": 1, "form": "tunnel", "elev": -10.0}, "2"),
    ],
)
def test_which_roads_have_a_strip(fields, zone):
    assert zones(30, roads=road(**fields)) == [zone]


def test_a_citys_own_strip():
    assert zones(49, 51, STRIP_2=40) == ["4a", "2"]


def test_precedence_of_zones():
    areas = layer((box(-50, 0, 50, 100), {"zone": "1类"}), (box(-50, -30, 50, -20), {"zone": "4b"}))
    assert zones(55, 70, 120, -25, ZONES=areas, ZONE="3") == ["4a", "1", "3", "4b"]
    assert at_40(road(**TRUNK), {"ZONES": areas}, zone="0").row["zone"] == "0"


def test_the_smaller_of_overlapping_zones_wins():
    areas = layer((box(-9, 90, 9, 110), {"zone": "1"}), (box(-500, 0, 500, 500), {"zone": "3"}))
    assert zones(100, 200, ZONES=areas) == ["1", "3"]


@pytest.mark.parametrize(
    ("floors", "ends", "behind"), [(3, True, "2"), (2, True, "4a"), (3, False, "4a")]
)
def test_a_tall_first_row_ends_the_strip(floors, ends, behind):
    houses = layer((box(-30, 20, 30, 28), {"floors": floors}), (box(-4, 34, 4, 42), {"floors": 1}))
    rows = run("roadnoise", ROADS=road(**TRUNK), BUILDINGS=houses, ROW_ENDS_STRIP=ends).rows()
    found = {(round(row["shape"].y - NORTH), row["zone"]) for row in rows}
    assert found == {(19, "4a"), *((y, behind) for y in (24, 29, 33, 38, 43))}


def test_no_night_traffic_is_not_a_silent_night():
    row = at_40(road(qs_night=None), bg_ln=45.0).row
    assert (row["ln"], row["ln_total"], row["exc_ln"], row["flags"]) == (
        None,
        None,
        None,
        "no_night",
    )
    row = at_40(road(qs_night=0, vs_night=0), bg_ln=45.0).row
    assert (row["ln"], row["flags"]) == (None, "silent_night")
    assert (row["ld"], row["ln_total"], row["exc_ln"], row["inc_ln"]) == near((DAY, 45, -5, 0))


def test_zero_traffic():
    assert at_40(road(ql_day=0, vl_day=0)).row["ld"] == near(DAY)
    row = at_40(road(qs_day=0)).row
    assert (row["ld"], row["ln"], row["flags"]) == (None, near(NIGHT), "silent_day")
    row = at_40(road(qs_day=0, qs_night=0), {"OUTPUT_TERMS": "memory:"}, bg_ld=50.0).row
    assert (row["ld"], row["ld_total"], row["flags"]) == (None, near(50), "no_source")


def test_flags():
    places = (0, 0, 0.5), (0, 7, 1.2), (1100, 0, 0.5), (0, 55, 1.2), (0, 55, 12), (0, 900, 1.2)
    house = layer((box(-5, 50, 5, 60), {"height": 9.0}))
    done = run("roadnoise", ROADS=road(), RECEPTORS=receptors(*places), BUILDINGS=house, RADIUS=500)
    assert [flags or "" for flags in done.column("flags")] == [
        "near",
        "near",
        "",
        "inside",
        "",
        "no_source",
    ]
    assert [level is None for level in done.column("ld")] == [
        False,
        False,
        False,
        True,
        False,
        True,
    ]
    done = at_40(road(vs_day=150))
    assert done.row["flags"] == "speed"
    assert "63 to 140" in done.warnings


def test_every_receptor_inside():
    row = at_40(
        values={
            "BUILDINGS": layer((box(-5, 35, 5, 45), {})),
            "OUTPUT_BUILDINGS": "memory:",
            "OUTPUT_TERMS": "memory:",
        }
    ).row
    assert (row["ld"], row["flags"]) == (None, "inside")


def test_buildings_take_their_worst_levels():
    houses = layer(
        (box(-4, 41, 4, 49), {"id": "A", "floors": 20}), (box(0, 500, 9, 509), {"id": "B"})
    )
    values = {"SCREENING": "none", "ZONE": "3", "OUTPUT_BUILDINGS": "memory:", "LIMITS": "3=66/70"}
    first, far = run("roadnoise", ROADS=road(), BUILDINGS=houses, **values).rows("OUTPUT_BUILDINGS")
    over = sum(road_level(height=1.2 + 3 * storey) > 66 for storey in range(20))
    assert (*pair(first, "{}"), first["exc_ld"], first["dist"]) == near((DAY, NIGHT, DAY - 66, 40))
    assert (first["building"], first["worst_flr"], first["floors_exc"]) == ("A", 1, over)
    assert first["shape"].area == pytest.approx(64)
    assert (far["building"], far["ld"], far["floors_exc"], far["flags"]) == (
        "B",
        None,
        None,
        "no_receptor",
    )


@pytest.mark.parametrize("fields", [{}, {"building": "Block 3"}])
def test_a_users_receptor_counts_for_the_building_that_it_stands_at(fields):
    values = {"BUILDINGS": layer((box(-4, 41, 4, 49), {})), "OUTPUT_BUILDINGS": "memory:"}
    assert at_40(values=values, **fields).column("ld", "OUTPUT_BUILDINGS") == near([DAY])


def test_scenarios_in_the_tables_order_with_shapes_of_their_own():
    years = layer(
        {"id": 1, "scenario": "远期", "qs_day": 2400},
        {"id": 1, "scenario": "wide", "lanes": 2, "width": 20.0, "trunk": 1},
        {"id": 1, "scenario": "raised", "elev": 20.0},
        {"id": 1, "scenario": "近期", "qs_day": 600, "chain0": "K1+000"},
        {"id": 1, "scenario": "tunnel", "form": "tunnel", "elev": -9.0},
    )
    done = at_40(road(id=1), {"TRAFFIC": years})
    assert done.column("scenario") == ["远期", "wide", "raised", "近期", "tunnel"]
    expected = [DAY + 3.01, road_level(lanes=(-5, 5)), road_level(elev=20), DAY - 3.01, None]
    assert done.column("ld") == near(expected)
    assert done.column("zone") == ["2", "4a", "2", "2", "2"]
    assert done.column("chainage") == near([1000, 1000, 1000, 2000, None])


def test_rows_and_features_that_do_not_match_are_reported():
    roads = layer(
        *[(line((-1000, y), (1000, y)), {"id": n, **TRAFFIC}) for n, y in ((1, 0), (2, 80))]
    )
    years = layer({"id": 1, "scenario": "a", "qs_day": 0, "speed": 50}, {"id": 9, "scenario": "a"})
    done = at_40(roads, {"TRAFFIC": years})
    assert (done.row["ld"], done.row["source"]) == (near(DAY), 2)
    for said in (
        "are not used. [1 in all: 9]",
        "layer's values. [1 in all: 2]",
        "not used: speed",
    ):
        assert said in done.warnings


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ([{"id": 1, "scenario": "a"}] * 2, "same id and scenario"),
        ([{"id": 5, "scenario": "a"}], "no row has the id"),
        ([{"id": 1, "scenario": "a", "qs_day": -5}], "qs_day is “-5”"),
    ],
)
def test_a_bad_table_of_scenarios(rows, said):
    points = receptors((0, 40, 1.2))
    assert said in refusal("roadnoise", ROADS=road(id=1), RECEPTORS=points, TRAFFIC=layer(*rows))


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_a_run_on_its_own_outputs_gives_the_same(tmp_path, suffix):
    houses = layer(
        (box(0, 20, 20, 30), {"height": 10.0, "bg_ld": 55.0, "now_ld": 57.0}),
        (box(0, 40, 9, 49), {"floors": 2, "zone": "1"}),
        (box(0, 400, 9, 409), {"floors": 2}),
    )
    years = layer(
        *[
            {"id": 1, "scenario": name, "qs_day": flow}
            for name, flow in (("近期", 600), ("远期", 900))
        ]
    )
    values = {"ROADS": road(id=1, **TRUNK), "TRAFFIC": years, "OUTPUT_BUILDINGS": "memory:"}
    files = {"OUTPUT": tmp_path / f"p.{suffix}", "OUTPUT_BUILDINGS": tmp_path / f"b.{suffix}"}
    first = run("roadnoise", **values | files, BUILDINGS=houses)
    for points in (None, files["OUTPUT"]):
        again = run("roadnoise", **values, BUILDINGS=files["OUTPUT_BUILDINGS"], RECEPTORS=points)
        for output in files:
            assert len(again.rows(output)) == len(first.rows(output))
            for before, after in zip(first.rows(output), again.rows(output)):
                assert before.pop("shape").equals(after.pop("shape"))
                before.pop("fid", None)
                assert {n: after[n] or None for n in before} == pytest.approx(
                    {n: v or None for n, v in before.items()}
                )


def test_a_zone_that_was_worked_out_is_not_taken_as_given():
    points = layer((point(0, 40), {}), (point(0, 41), {"zone": "3"}))
    first = run("roadnoise", ROADS=road(**TRUNK), RECEPTORS=points)
    again = run("roadnoise", ROADS=road(), RECEPTORS=first.layer(), ZONE="1")
    assert (first.column("zone"), again.column("zone")) == (["4a", "3"], ["1", "3"])


def test_a_background_just_at_the_limit_complies():
    done = run(
        "roadnoise", ROADS=road(qs_night=0), RECEPTORS=receptors((0, 40, 1.2), bg_ln=45.0), ZONE="1"
    )
    assert done.row["exc_ln"] == 0


def test_there_is_no_increment_without_a_background():
    row = run("roadnoise", ROADS=road(), RECEPTORS=receptors((0, 40, 1.2), now_ld=65.0)).row
    assert row["inc_ld"] is None


@pytest.mark.parametrize(("gap", "behind"), [(4, "2"), (19, "2"), (21, "4a")])
def test_a_narrow_gap_does_not_break_a_tall_first_row(gap, behind):
    blocks = layer(*[(box(x, 20, x + 40, 30), {"floors": 6}) for x in (-40 - gap / 2, gap / 2)])
    points = receptors((0, 40, 1.2), (0, 15, 1.2))
    done = run("roadnoise", ROADS=road(**TRUNK), BUILDINGS=blocks, RECEPTORS=points)
    assert done.column("zone") == [behind, "4a"]


@pytest.mark.parametrize(("trunk", "warned"), [({}, True), ({"trunk": "no"}, False)])
def test_an_urban_road_that_may_be_a_trunk_road_is_pointed_out(trunk, warned):
    done = run(
        "roadnoise", ROADS=road(road_class="城市道路", **trunk), RECEPTORS=receptors((0, 20, 1.2))
    )
    assert (done.row["zone"], "no class 4a strip" in done.warnings) == ("2", warned)


@pytest.mark.parametrize(("corridor", "warned"), [(42, True), (100, False)])
def test_exceedances_at_the_corridors_edge_are_pointed_out(corridor, warned):
    houses = layer(*[(box(-5, y, 5, y + 4), {"floors": 1}) for y in (41, 150)])
    done = run("roadnoise", ROADS=road(), BUILDINGS=houses, CORRIDOR=corridor)
    assert ("Widen CORRIDOR" in done.warnings) == warned


def test_prepared_roads_keep_their_chinese_headings_without_complaint():
    raw = road(路宽=20.0)
    points = receptors((0, 40, 1.2))
    assert (
        run("roadnoise", ROADS=run("prepareroads", INPUT=raw).layer(), RECEPTORS=points).warnings
        == ""
    )
    assert (
        "is not used"
        in run("roadnoise", ROADS=road(路宽=20.0, width=8.0), RECEPTORS=points).warnings
    )
