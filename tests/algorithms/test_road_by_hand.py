"""Beside a straight road, roadnoise equals the hand calculation."""

from math import atan, cos, degrees, hypot, log10, sin

import pytest
from by_hand import add, barrier, ground, path_difference, road_level, source_level
from harness import TRAFFIC, box, layer, line, point, receptors, road, run

METHODS = pytest.mark.parametrize("method", ["hj1358", "hj24", "jtg"])
PLACES = [(20, 1.2), (40, 1.2), (40, 13.2), (40, 58.2), (150, 1.2), (150, 58.2)]
FOUR_LANES = {"lanes": 4, "width": 18.0, "median": 3.0}
OFFSETS = (-7.125, -3.375, 3.375, 7.125)
TERMS = "emission flow c_gradient c_surface constant c_dist c_angle c_air c_foliage c_ground c_screen c_reflect"


def near(expected):
    return pytest.approx(expected, abs=0.05)


def levels(roads, method="hj1358", places=PLACES, **values):
    points = receptors(*[(0, y, h) for y, h in places])
    return run("roadnoise", ROADS=roads, RECEPTORS=points, METHOD=method, **values).column("ld")


def expected(method="hj1358", places=PLACES, **values):
    return near([road_level(method, y, h, **values) for y, h in places])


def wall(y, height, half=1000, **fields):
    return line((-half, y), (half, y)), {"height": float(height), **fields}


def test_one_level_worked_in_full():
    # L0 78.69, flow 11.76, distance -7.27, angle -0.11, air -0.09, constant -16.
    assert levels(road(), places=[(40, 1.2)]) == near([66.98])


@METHODS
@pytest.mark.parametrize("kind", ["hard", "soft"])
@pytest.mark.parametrize(("flow", "law"), [(300, 10), (299, 15)])
def test_open_ground_under_both_laws(method, kind, flow, law):
    found = levels(road(qs_day=flow, qs_night=50, **FOUR_LANES), method, GROUND=kind)
    assert found == expected(
        method, lanes=OFFSETS, law=law, soft=kind == "soft", source=source_level(flow)
    )


@METHODS
@pytest.mark.parametrize("kind", ["hard", "soft"])
@pytest.mark.parametrize("half", [30, 120, 1000])
def test_finite_barrier(method, kind, half):
    found = levels(road(**FOUR_LANES), method, BARRIERS=layer(wall(10, 4, half)), GROUND=kind)
    assert found == expected(
        method, lanes=OFFSETS, soft=kind == "soft", edge=(10, 4), hidden_half=half
    )


@METHODS
@pytest.mark.parametrize(
    ("form", "parapet"), [("viaduct", 0.0), ("viaduct", 1.2), ("embankment", 0.0)]
)
def test_raised_road(method, form, parapet):
    found = levels(road(elev=10.0, form=form, parapet=parapet, **FOUR_LANES), method, GROUND="soft")
    assert found == expected(
        method, lanes=OFFSETS, elev=10, soft=True, edge=(9, 10 + parapet), wall=parapet > 0
    )


@METHODS
def test_cutting(method):
    found = levels(road(elev=-6.0, **FOUR_LANES), method)
    assert found == expected(method, lanes=OFFSETS, elev=-6, edge=(9 + 1.5 * 6, 0), wall=False)


def test_barrier_stands_on_the_viaduct_and_lets_the_street_pass_under():
    deck = line((-1000, 0), (1000, 0)), {**TRAFFIC, **FOUR_LANES, "elev": 10.0, "form": "viaduct"}
    street = line((-1000, -2), (1000, -2)), TRAFFIC
    found = levels(layer(deck, street), BARRIERS=layer(wall(9, 3)), REFLECTIONS=False)
    above = [road_level("hj1358", y, h, lanes=OFFSETS, elev=10, edge=(9, 13)) for y, h in PLACES]
    assert found == near(
        [add(a, road_level("hj1358", y + 2, h)) for a, (y, h) in zip(above, PLACES)]
    )


@pytest.mark.parametrize(("half", "street"), [(1000, 1100), (20, 20)])
def test_a_viaduct_and_the_street_beneath_may_share_their_vertices(half, street):
    deck = {**TRAFFIC, **FOUR_LANES, "elev": 10.0, "form": "viaduct"}
    parts = [
        (line((x, 0), (x + 20, 0)), fields)
        for n, x in enumerate(range(-street, street, 20))
        for fields in (deck, {"qs_day": 0})[:: (-1) ** n]
        if fields is not deck or -half <= x < half
    ]
    found = levels(layer(*parts))
    assert found == expected(half=half, lanes=OFFSETS, elev=10, edge=(9, 10), wall=False)


def test_embankment_screens_the_road_behind_it():
    bank = line((-1000, 12), (1000, 12)), {"qs_day": 0, "width": 6.0, "elev": 5.0}
    found = levels(layer((line((-1000, 0), (1000, 0)), TRAFFIC), bank), places=[(60, 1.2)])
    assert found == expected(places=[(60, 1.2)], edge=(9, 5))


def test_a_deck_screens_the_ground_beneath_it():
    delta = hypot(9, 0.5) + hypot(6, 8.8) - hypot(3, 9.3)
    found = levels(road(elev=10.0, form="viaduct", lanes=1, width=18.0), places=[(3, 1.2)])
    assert found == near([road_level(distance=3, elev=10) - barrier(delta)])


def beneath(lane, y, top=0.0):
    """The screening at 1.2 m under a deck 10 m high, over a wall on the edge at 9 m."""
    return barrier(hypot(9 - lane, top - 0.5) + top + hypot(9 - y, 8.8) - hypot(y - lane, 9.3))


def test_beneath_a_deck_each_lane_is_heard_over_the_easier_wall():
    deck = road(elev=10.0, form="viaduct", parapet=0.8, **FOUR_LANES)
    found = levels(deck, places=[(8, 1.2)], BARRIERS=layer(wall(-9, 3)))
    lanes = [
        road_level(distance=8 - lane, elev=10) - min(beneath(lane, 8, 0.8), beneath(-lane, -8, 3))
        for lane in OFFSETS
    ]
    assert found == near([add(*lanes) - 10 * log10(4)])


def test_beneath_a_bridge_its_embankments_are_screened_too():
    parts = [(-1000, -30, "embankment"), (-30, 30, "viaduct"), (30, 1000, "embankment")]
    fields = {**TRAFFIC, "elev": 10.0, "lanes": 1, "width": 18.0}
    bridge = layer(*[(line((a, 0), (b, 0)), {**fields, "form": form}) for a, b, form in parts])
    found = levels(bridge, places=[(3, 1.2)])
    assert found == near([road_level(distance=3, elev=10) - beneath(0, 3)])


def test_a_curved_deck_screens_the_ground_beneath_it():
    # 100 m each way at a radius of 300 m. On the curve the level differs by under 0.1 dB.
    bend = line(*[(300 * sin(s / 300), 300 * cos(s / 300) - 300) for s in range(-100, 101, 5)])
    deck = layer((bend, {**TRAFFIC, "elev": 10.0, "form": "viaduct", "lanes": 1, "width": 18.0}))
    by_hand = road_level(distance=0, elev=10, half=100) - beneath(0, 0)
    assert levels(deck, places=[(0, 1.2)]) == pytest.approx([by_hand], abs=0.15)


def test_barrier_on_a_climbing_road_is_measured_in_the_cross_section():
    climbing = layer(
        (line((-500, 0, 0), (500, 0, 40)), {**TRAFFIC, "width": 10.0, "lanes": 1, "parapet": 2.0})
    )
    found = levels(climbing, places=[(30, 21.2)], Z_MEANS="height")
    assert found == expected(places=[(30, 21.2)], half=500, elev=20, edge=(5, 22))


def test_but_for_its_portals_a_tunnel_radiates_nothing():
    parts = [
        (line((a, 0), (b, 0)), {**TRAFFIC, "form": form})
        for a, b, form in [(-900, -50, "tunnel"), (-50, 50, "grade"), (50, 900, "隧道")]
    ]
    assert levels(layer(*parts), REFLECTIONS=False) == expected(half=50)


@pytest.mark.parametrize("way", [1, -1])
def test_the_ground_over_a_portal_screens_the_cutting(way):
    # 2 m of road, 20 m before the portal and 8 m down; the receptor is 30 m behind the portal.
    fields = {**TRAFFIC, "elev": -8.0, "lanes": 1, "width": 18.0}
    parts = [(-21, -19, {}), (-19, 0, {"qs_day": 0}), (0, 200, {"form": "tunnel"})]
    roads = layer(*[(line((0, a), (0, b)), {**fields, **own}) for a, b, own in parts][::way])
    r, slant = hypot(30, 8.7), hypot(50, 8.7)
    in_the_open = source_level() + 10 * log10(7.5 * 2 / slant**2 / 3.14159) - 0.0028 * (r - 7.5)
    delta = path_difference((-20, -7.5), (0, 0), (30, 1.2))
    assert levels(roads, places=[(30, 1.2)]) == near([in_the_open - barrier(delta)])


def test_the_radius_cuts_the_road():
    assert levels(road(half=9000), places=[(200, 1.2)]) == expected(places=[(200, 1.2)], half=1990)


def test_beyond_its_end_a_road_counts_from_its_nearest_point():
    # On the extension, 100 m past the end: r = 100 m, and dθ = r·dl/R² sums to 100·(1/100 - 1/1100).
    row = run(
        "roadnoise",
        ROADS=road(half=500, qs_day=100, qs_night=50),
        RECEPTORS=receptors((600, 0, 0.5)),
        ALPHA=0,
    ).row
    assert row["ld"] == near(
        source_level(100) + 15 * log10(0.075) + 10 * log10((1 - 1 / 11) / 3.14159)
    )


@pytest.mark.parametrize(
    ("method", "added"),
    [("hj1358", (4.0, 4.92, 5.92)), ("hj24", (4.0, 4.92, 5.92)), ("jtg", (1.5, 1.0, 1.0))],
)
def test_classes_gradient_and_concrete(method, added):
    fields = {
        "qm_day": 200,
        "vm_day": 70,
        "ql_day": 300,
        "vl_day": 60,
        "gradient": -4.0,
        "surface": "水泥",
    }
    classes = source_level(), source_level(200, 70, "m"), source_level(300, 60, "l")
    assert levels(road(**fields), method) == expected(
        method, source=add(*map(sum, zip(classes, added)))
    )


def test_low_noise_surface_measured_emission_and_forced_law():
    found = levels(
        road(surface="low_noise", l0s_day=75.0, law="15"), LOW_NOISE=-3, SPREADING="10lg"
    )
    assert found == expected(source=75 + 10 * log10(1200 / 80) - 16 - 3, law=15)


@pytest.mark.parametrize(
    ("method", "depth", "loss"), [("hj24", 8, 0), ("hj24", 10, 1), ("hj24", 60, 3), ("jtg", 60, 6)]
)
def test_tree_belt(method, depth, loss):
    trees = layer((box(-3000, 20, 3000, 20 + depth), {"height": 10.0}))
    found = levels(road(), method, [(100, 1.2), (100, 300)], FOLIAGE=trees)
    assert found == near([road_level(method, 100, 1.2) - loss, road_level(method, 100, 300)])


@pytest.mark.parametrize(
    ("kind", "g", "start", "soft"),
    [("hard", 1, 45, 1), ("hard", 1, 55, 0), ("soft", 0, 45, 0), ("soft", 0, 55, 1)],
)
def test_a_path_is_soft_when_most_of_it_is(kind, g, start, soft):
    areas = layer((box(-3000, start, 3000, 200), {"g": g}), (box(-900, 70, 900, 120), {"g": g}))
    found = levels(road(), places=[(100, 1.2)], GROUND=kind, GROUND_AREAS=areas)
    assert found == expected(places=[(100, 1.2)], soft=soft)


@pytest.mark.parametrize(
    ("rows", "cover", "loss"), [(1, 0.3, 0), (1, 0.5, 3), (1, 0.8, 5), (2, 0.8, 6.5), (6, 0.8, 10)]
)
def test_rows_of_houses(rows, cover, loss):
    houses = [
        (box(x, 20 + 12 * row, x + 10 * cover, 20.4 + 12 * row), {"height": 6.0})
        for row in range(rows)
        for x in range(-100, 100, 10)
    ]
    found = levels(road(half=100), places=[(120, 1.2)], BUILDINGS=layer(*houses), SCREENING="rows")
    assert found == near([road_level(distance=120, half=100) - loss])


def test_one_building_across_a_short_road():
    # dss 21.71, e 10, dsr 21.47, d 50.005: δ = 3.178 m, C3 = 2.485, Kmet = 0.970; 23.6 dB.
    values = {"places": [(50, 1.2)], "BUILDINGS": layer((box(-60, 20, 60, 30), {"height": 9.0}))}
    open_level = road_level(distance=50, half=1)
    assert levels(road(half=1), **values) == near([open_level - 23.59])
    assert levels(road(half=1), SCREENING="none", **values) == near([open_level])


def test_a_canopy_does_not_screen_the_road_under_it():
    assert levels(
        road(half=40), BUILDINGS=layer((box(-50, -8, 50, 8), {"height": 7.0}))
    ) == expected(half=40)


def test_reflection_off_the_barrier_across_the_road():
    walls = layer(wall(8, 4), wall(-8, 5, nrc=0.2))
    direct = barrier(path_difference((0, 0.5), (8, 4), (40, 1.2)))
    image = barrier(path_difference((-16, 0.5), (8, 4), (40, 1.2)))
    share = 10 ** (-direct / 10) + 0.8 * 40 / 56 * 10 ** (-image / 10)
    found = levels(road(half=150), places=[(40, 1.2)], BARRIERS=walls, FACING_BARRIERS=True)
    assert found == near([road_level(half=150) + 10 * log10(share)])
    assert levels(road(half=150), places=[(40, 1.2)], BARRIERS=walls) == near(
        [road_level(half=150) - direct]
    )


@pytest.mark.parametrize(
    ("fronts", "added"), [("reflecting", 4 * 18 / 40), ("absorbing", 2 * 18 / 40)]
)
def test_street_lined_on_both_sides(fronts, added):
    north, south = (
        (box(-300, 20, 300, 35), {"height": 30.0}),
        (box(-300, -35, 300, -20), {"height": 18.0}),
    )
    for sides, gain in (((north, south), added), ((north,), 0)):
        found = levels(road(half=300), places=[(19, 1.2)], BUILDINGS=layer(*sides), STREET=fronts)
        assert found == near([road_level(distance=19, half=300) + gain])


def test_junction_addition():
    places = [(y, 1.2) for y in (30, 60, 90, 120)]
    found = levels(road(), places=places, JUNCTIONS=layer((point(0, 0), {})))
    assert found == near(
        [road_level(distance=y) + more for (y, _), more in zip(places, (3, 2, 1, 0))]
    )


def test_measures_and_terms_are_the_hand_calculation():
    done = run(
        "roadnoise",
        ROADS=road(id="G42", chain0="K12+000", gradient=2.0),
        RECEPTORS=receptors((0, -40, 4.2)),
        BARRIERS=layer(wall(-8, 4)),
        GROUND="soft",
        OUTPUT_TERMS="memory:",
    )
    r, delta, row = hypot(40, 3.7), path_difference((0, 0.5), (8, 4), (40, 4.2)), done.row
    angle, soil = 2 * atan(1000 / r), ground(r, 2.35)
    assert (row["source"], row["side"]) == ("G42", "right")
    measured = [row[name] for name in ("dist", "dz", "chainage", "angle", "delta")]
    assert measured == pytest.approx([40, 4.2, 13000, degrees(angle), delta], rel=2e-3)
    day, night = done.rows("OUTPUT_TERMS")
    section = [
        day[name] for name in ("span", "edge1_x", "edge1_z", "a_section", "a_hidden", "hidden")
    ]
    assert section == near([40, 8, 3.5, barrier(delta), barrier(delta), degrees(angle)])
    assert min(day["bearing"], 360 - day["bearing"]) < 1
    by_hand = [
        78.69,
        11.76,
        1,
        0,
        -16,
        10 * log10(7.5 / r),
        10 * log10(angle / 3.14159),
        -0.0028 * (r - 7.5),
    ]
    assert [day[term] for term in TERMS.split()] == near(
        [*by_hand, 0, -soil, soil - barrier(delta), 0]
    )
    assert (day["period"], night["period"], day["qs"], night["qs"], day["law"]) == (
        "day",
        "night",
        1200,
        400,
        10,
    )


def test_terms_add_up_on_any_geometry_with_the_faint_sources_in_one_row():
    roads = [
        (line((-300, y), (0, y + 30), (250, y - 20)), {**TRAFFIC, "qs_night": 50, **FOUR_LANES})
        for y in (-50, -120, -190, -260)
    ]
    done = run(
        "roadnoise",
        ROADS=layer(*roads),
        BUILDINGS=layer((box(0, 20, 30, 32), {"floors": 3}), (box(-20, 50, 10, 62), {"floors": 6})),
        BARRIERS=layer(wall(5, 3, 60)),
        FOLIAGE=layer((box(-90, -15, -10, 2), {})),
        GROUND="soft",
        TERMS_SOURCES=2,
        OUTPUT_TERMS="memory:",
    )
    terms = done.rows("OUTPUT_TERMS")
    assert [sum(t[name] for name in TERMS.split()) for t in terms] == pytest.approx(
        [t["level"] for t in terms]
    )
    for row in done.rows():
        for period, field in (("day", "ld"), ("night", "ln")):
            own = [t for t in terms if (t["receptor"], t["period"]) == (row["receptor"], period)]
            assert [t["source"] is None for t in own] == [False, False, True]
            assert add(*(t["level"] for t in own)) == pytest.approx(row[field], abs=1e-3)
        assert row["source"] == next(t for t in terms if t["receptor"] == row["receptor"])["source"]
