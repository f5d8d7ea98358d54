import numpy as np
import pytest
import shapely
from by_hand import road_level
from harness import EAST, NORTH, TRAFFIC, box, layer, line, point, receptors, refusal, road, run

LOUD = {"qs_night": 120, "width": 15.0, "lanes": 1, "law": "10lg"}
TRAIN = {
    "speed": 80,
    "n_day": 300,
    "n_night": 24,
    "hrs_night": 2,
    "lp0": 88,
    "lp0_speed": 80,
    "train_len": 120,
    "trunk": "no",
}


def design(**values):
    return run("designbarriers", OUTPUT_BARRIERS="memory:", **values)


def village(y=40, floors=2):
    return layer(
        *[(box(x, y, x + 14, y + 10), {"floors": floors, "households": 2}) for x in (-40, -10, 20)]
    )


def new(done):
    return [row for row in done.rows("OUTPUT_BARRIERS") if row["status"] == "new"]


@pytest.mark.parametrize(
    ("tool", "source"),
    [
        ("roadnoise", lambda: {"ROADS": road(**LOUD), "GROUND": "soft"}),
        (
            "roadnoise",
            lambda: {
                "ROADS": road(**{**LOUD, "lanes": 4}, elev=6.0, form="viaduct"),
                "METHOD": "jtg",
                "ZONE": "1",
            },
        ),
        (
            "railnoise",
            lambda: {
                "TRACKS": layer(
                    *[
                        (line((-900, y), (900, y)), {**TRAIN, "form": "viaduct", "elev": 5.0})
                        for y in (0, -4.5)
                    ]
                ),
                "ZONE": "3",
            },
        ),
    ],
)
def test_the_barriers_give_the_promised_levels_and_are_buildable(tool, source):
    values = {**source(), "BUILDINGS": village()}
    done = design(**values)
    again = run(tool, BARRIERS=done.layer("OUTPUT_BARRIERS"), **values)
    for field in ("ld", "ln"):
        assert again.column(field) == pytest.approx(done.column(field), abs=0.02)
    assert set(done.column("outcome")) <= {"complies", "cured"}
    assert -0.3 < max(again.column("exc_ld") + again.column("exc_ln")) <= 0
    assert done.column("ld_before") == pytest.approx(run(tool, **values).column("ld_total"))
    walls = new(done)
    assert all(
        w["side"] == "left" and w["length"] > 49.99 and w["height"] in np.arange(2, 6.5, 0.5)
        for w in walls
    )
    assert done.results["COST"] == pytest.approx(
        sum(w["shape"].length * w["height"] for w in walls) / 10
    )
    assert done.results["HOUSEHOLDS"] == sum(w["protected"] for w in walls) == 6
    built = shapely.union_all([w["shape"] for w in walls])
    assert built.distance(shapely.Point(EAST - 90, built.bounds[1])) < 0.01, (
        "it runs 50 m past the last house"
    )


@pytest.mark.parametrize(
    ("distance", "height", "goal"), [(30, 1.2, 6), (60, 7.2, 8), (25, 4.2, 11)]
)
def test_it_costs_no_more_than_the_best_single_wall_by_hand(distance, height, goal):
    target = road_level(distance=distance, height=height) - goal
    costs = [
        2 * half * top / 10
        for top in np.arange(2, 6.5, 0.5)
        for half in range(30, 1000, 10)
        if road_level(distance=distance, height=height, edge=(8, top), hidden_half=half)
        <= target - 0.03
    ]
    done = design(
        ROADS=road(**LOUD, chain0="K12+000"),
        RECEPTORS=receptors((0, distance, height)),
        GOAL=goal,
        OVERRUN=0,
    )
    assert done.row["il_ld"] >= goal
    assert done.results["COST"] <= min(costs)
    first = new(done)[0]
    assert first["stake_from"] == f"K12+{first['chain_from'] - 12000:03.0f}"
    assert first["shape"].bounds[:2] == pytest.approx(
        (EAST + first["chain_from"] - 13000, NORTH + 8)
    )


def test_no_wall_is_built_for_those_that_it_cannot_cure():
    points = layer(
        *[
            (shapely.Point(0, y), {"height": h, "bg_ln": bg})
            for y, h, bg in ((30, 58.2, None), (40, 1.2, 51.0), (-12, 4.2, 49.99))
        ]
    )
    done = design(ROADS=road(**LOUD), RECEPTORS=points, WINDOW_MARGIN=2)
    assert done.column("outcome") == ["too_high", "background", "not_enough"]
    assert (done.rows("OUTPUT_BARRIERS"), done.results["COST"]) == ([], 0)
    # 64.7 dB by day and 54.7 by night, less 40 and 30, plus the margin: 26.7 dB needs grade 3.
    top = done.rows()[0]
    assert (top["insulation"], top["window"]) == (
        pytest.approx(road_level(distance=30, height=58.2) - 38, abs=0.05),
        3,
    )


def test_walls_do_not_cross_another_road_and_existing_ones_are_kept():
    lane = line((60, -300), (60, 300))
    roads = layer(
        (line((-1000, 0), (1000, 0)), {**TRAFFIC, **LOUD}),
        (lane, {"qs_day": 0, "qs_night": 0, "width": 12.0}),
    )
    existing = layer((line((-60, 8), (0, 8)), {"height": 5.0}))
    done = design(
        ROADS=roads, RECEPTORS=receptors((0, 40, 1.2)), BARRIERS=existing, GOAL=4, OVERRUN=0
    )
    assert done.row["outcome"] == "cured"
    assert (
        min(
            w["shape"].distance(shapely.transform(lane, lambda xy: xy + np.array([EAST, NORTH])))
            for w in new(done)
        )
        >= 6
    )
    (kept,) = [row for row in done.rows("OUTPUT_BARRIERS") if row["status"] == "existing"]
    assert (kept["height"], kept["length"], kept["cost"]) == (5, pytest.approx(60), 0)


def test_candidate_lines_and_the_chosen_scenario():
    years = layer(
        {"id": 1, "scenario": "far", "qs_day": 1500},
        {"id": 1, "scenario": "near", "qs_day": 400, "qs_night": 20},
    )
    values = {
        "ROADS": road(id=1, **LOUD),
        "TRAFFIC": years,
        "RECEPTORS": receptors((0, 40, 1.2), (0, -40, 1.2)),
    }
    values["CANDIDATES"] = layer((line((-400, 20), (400, 20)), {}))
    far, near = design(**values), design(SCENARIO="near", **values)
    assert (far.column("scenario"), far.column("outcome")) == (["far"] * 2, ["cured", "no_place"])
    assert {round(w["shape"].bounds[1] - NORTH) for w in new(far)} == {20}
    assert 0 < near.results["COST"] < far.results["COST"]


def test_the_overrun_does_not_follow_a_hairpin_round():
    hairpin = line((-600, -50), (0, -50), (0, 50), (-600, 50))
    house = layer((box(-407, -12, -393, 2), {}))
    done = design(ROADS=layer((hairpin, {**TRAFFIC, **LOUD})), BUILDINGS=house, GOAL=1)
    built = shapely.union_all([w["shape"] for w in new(done)])
    # The house is 14 m long, and 50 m more each way ends in the panels to -460 and -340.
    assert (built.bounds[0] - EAST, built.bounds[2] - EAST) == pytest.approx((-460, -340))


def test_a_wall_goes_on_where_the_road_widens():
    parts = [(a, 15.0 if a % 80 else 22.5) for a in range(-200, 200, 40)]
    roads = layer(*[(line((a, 0), (a + 40, 0)), {**TRAFFIC, **LOUD, "width": w}) for a, w in parts])
    done = design(ROADS=roads, RECEPTORS=receptors((0, 30, 1.2)), GOAL=8)
    built = shapely.union_all([w["shape"] for w in new(done)])
    paved = [box(EAST + a, NORTH - w / 2, EAST + a + 40, NORTH + w / 2) for a, w in parts]
    assert done.row["outcome"] == "cured"
    assert shapely.distance(built, paved).min() == pytest.approx(0.5, abs=0.02)


def test_candidates_in_short_pieces_are_one_line():
    pieces = layer(*[(line((a, 15), (a + 30, 15)), {}) for a in range(-90, 90, 30)])
    done = design(ROADS=road(**LOUD), RECEPTORS=receptors((0, 30, 1.2)), CANDIDATES=pieces, GOAL=3)
    assert done.row["outcome"] == "cured"


def deck(shape, elev, **fields):
    return shape, {**TRAFFIC, **LOUD, "id": "deck", "form": "viaduct", "elev": elev, **fields}


def test_a_road_under_a_viaduct_gets_its_wall_on_the_ground():
    street = line((-300, 0), (300, 0)), {**TRAFFIC, **LOUD, "id": "street"}
    roads = layer(deck(line((-400, 0), (400, 0)), 10.0, qs_day=0, qs_night=0), street)
    done = design(ROADS=roads, RECEPTORS=receptors((0, 30, 1.2)), GOAL=3, MAX_HEIGHT=2)
    (wall,) = new(done)
    assert (wall["source"], wall["elev"], wall["length"]) == ("street", 0, pytest.approx(100))
    by_hand = road_level(distance=30, half=300, edge=(8, 2), hidden_half=50)
    assert done.row["ld"] == pytest.approx(by_hand, abs=0.05)


def test_a_wall_over_a_cross_street_has_its_viaducts_chainage():
    street = line((0, -300), (0, 300)), {"id": "street", "qs_day": 0, "qs_night": 0}
    roads = layer(deck(line((-300, 0), (300, 0)), 8.0), street)
    (wall,) = new(design(ROADS=roads, RECEPTORS=receptors((0, 30, 9)), GOAL=2))
    assert (wall["source"], wall["side"]) == ("deck", "left")
    assert (wall["chain_from"], wall["chain_to"]) == pytest.approx((250, 350))


@pytest.mark.parametrize(("elev", "passes"), [(5.0, False), (7.0, True)])
def test_a_wall_passes_only_under_a_deck_that_clears_it(elev, passes):
    bridge = deck(line((0, -300), (0, 300)), elev, qs_day=0, qs_night=0)
    roads = layer((line((-300, 0), (300, 0)), {**TRAFFIC, **LOUD, "id": "street"}), bridge)
    done = design(ROADS=roads, RECEPTORS=receptors((20, 40, 1.2)), GOAL=2)
    beneath = shapely.Point(EAST, NORTH + 8)
    assert (min(w["shape"].distance(beneath) for w in new(done)) < 7.5) == passes


def test_it_takes_roads_or_tracks():
    assert "ROADS, TRACKS or both" in refusal("designbarriers", RECEPTORS=receptors((0, 40, 1.2)))


def test_reach_leaves_to_windows_what_only_remote_walls_would_cure():
    """Past ±100 m, 2·atan(40/100)/π of the road is open to a receptor at 40 m: at most 6.2 dB."""
    scene = {"ROADS": road(2000, **LOUD), "RECEPTORS": receptors((0, 40, 1.2)), "METHOD": "hj24"}
    free = design(**scene, GOAL=12.5)
    assert free.row["outcome"] == "cured"
    assert "With REACH" in free.warnings
    held = design(**scene, GOAL=12.5, REACH=105)
    assert (held.row["outcome"], new(held), held.warnings) == ("not_enough", [], "")
    (wall,) = new(design(**scene, GOAL=4, REACH=105, MIN_LENGTH=150))
    assert 1900 <= wall["chain_from"] < wall["chain_to"] <= 2100


def test_the_scenario_that_exceeds_most_is_designed_for():
    """Half the speed is 6 dB quieter by 30 lg v and twice the passing time, with as many trains."""
    tracks = layer((line((-900, 0), (900, 0)), {**TRAIN, "id": "L"}))
    speeds = layer(
        *[{"id": "L", "scenario": n, "speed": v} for n, v in (("fast", 100), ("slow", 50))]
    )
    done = design(TRACKS=tracks, TRAFFIC=speeds, RECEPTORS=receptors((0, 40, 1.2)), ZONE="3")
    assert done.row["scenario"] == "fast"


def test_a_need_beyond_the_top_window_grade_is_flagged():
    points = layer(*[(point(0, 900), {"bg_ld": 40.0, "bg_ln": level}) for level in (74.0, 76.0)])
    rows = design(ROADS=road(**LOUD), RECEPTORS=points).rows()
    assert [(row["window"], "top_window" in row["flags"]) for row in rows] == [
        (6, False),
        (6, True),
    ]


def test_households_that_are_not_given_are_not_counted_as_none():
    (wall,) = new(design(ROADS=road(**LOUD), RECEPTORS=receptors((0, 40, 1.2)), GOAL=3))
    assert wall["protected"] is None


def test_villages_far_apart_each_get_the_wall_that_they_would_get_alone():
    def walls(*starts):
        homes = [(box(s + x, 40, s + x + 14, 50), {"floors": 2}) for s in starts for x in (0, 30)]
        values = {"ROADS": road(9000, **LOUD), "BUILDINGS": layer(*homes), "GROUND": "soft"}
        done = design(**values)
        again = run("roadnoise", BARRIERS=done.layer("OUTPUT_BARRIERS"), **values)
        assert -0.3 < max(again.column("exc_ld") + again.column("exc_ln")) <= 0
        return done.results["COST"]

    assert walls(-6000, 0, 6000) == pytest.approx(3 * walls(0), rel=0.05)


def test_a_table_that_would_be_too_large_is_halved_and_all_are_still_cured(monkeypatch):
    values = {"ROADS": road(**LOUD), "BUILDINGS": village(), "GROUND": "soft"}
    whole = design(**values)
    monkeypatch.setattr("eia_plugin.studies.barriers.design.MOST_TABLE_CELLS", 100)
    halved = design(**values)
    assert halved.column("outcome") == whole.column("outcome")
    assert halved.results["COST"] == pytest.approx(whole.results["COST"], rel=0.25)


def test_a_segment_by_a_bend_whose_inner_edge_shrinks_to_a_point():
    parts = line((-900, 0), (-1, 0)), line((-1, 0), (0, 0), (600, 400))
    roads = layer(
        *[(part, {**TRAFFIC, **LOUD, "qs_day": 1200 + n}) for n, part in enumerate(parts)]
    )
    done = design(ROADS=roads, BUILDINGS=layer((box(-60, 40, -46, 50), {"floors": 1})), REACH=100)
    assert "cured" in done.column("outcome")
