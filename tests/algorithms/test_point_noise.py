from math import dist, hypot, log, log10, pi

import numpy as np
import pytest
import shapely
from by_hand import add, ground
from harness import EAST, NORTH, box, layer, line, point, receptors, refusal, run

from eia_plugin.geometry.rays.detours import Blocks

DISTANCES = (10, 20, 40, 80, 100, 200, 300, 400)
#: A published EIA report, Nanjing. Its air absorption of 1.9 dB/km is inferred from the results.
PUBLISHED = {
    "loader": ([92.5], [86.5, 80.4, 74.4, 68.3, 66.3, 60.1, 56.4, 53.8]),
    "earthworks": ([86, 83, 85.5, 92.5, 86], [88.9, 82.9, 76.8, 70.7, 68.8, 62.6, 58.9, 56.2]),
}
MACHINE = {"level": 90.0, "ref_dist": 5.0}


def heard(*sources, at=((40, 0, 1.5),), **values):
    return run(
        "pointnoise", SOURCES=layer(*sources), RECEPTORS=receptors(*at), **{"ALPHA": 0, **values}
    )


def near(expected):
    return pytest.approx(expected, abs=0.05)


def way(delta):
    return 1 / (3 + 20 * 2 * delta / 0.68)


def test_published_levels_against_distance():
    sources = [
        (point(0, 0), {"level": float(v), "ref_dist": 5, "stage": name})
        for name, (levels, _) in PUBLISHED.items()
        for v in levels
    ]
    done = heard(
        *sources,
        at=[(x, 0, 1.2) for x in DISTANCES],
        ALPHA=1.9,
        OUTPUT_TABLE="memory:",
        DISTANCES=str(DISTANCES)[1:-1],
        OUTPUT_COMPLIANCE="memory:",
    )
    printed = pytest.approx([v for _, levels in PUBLISHED.values() for v in levels], abs=0.15)
    assert done.column("ld") == printed
    assert done.column("ld", "OUTPUT_TABLE") == printed
    assert done.column("scenario") == ["loader"] * 8 + ["earthworks"] * 8
    # 92.5 - 20 lg(r/5) - 1.9 (r - 5)/1000 is 70 at 65.8 m and 55 at 347.9 m.
    loader = done.rows("OUTPUT_COMPLIANCE")[0]
    assert (loader["dist_day"], loader["dist_night"], loader["all_night"]) == (
        near(65.8),
        None,
        pytest.approx(347.9, abs=0.2),
    )


@pytest.mark.parametrize(
    ("name", "values", "at_5_m"),
    [
        ("Wheel loader", {}, 92.5),
        ("轮式装载机", {"RANGE": "high"}, 95),
        ("wheel_loader", {"CATALOGUE": "jtg"}, 90),
        ("推土机 (JTG)", {}, 86),
        ("发电机组", {}, 98 - 20 * log10(5)),
    ],
)
def test_catalogue(name, values, at_5_m):
    assert heard((point(0, 0), {"machine": name}), at=[(50, 0, 1.5)], **values).row["ld"] == near(
        at_5_m - 20
    )


def test_the_users_catalogue_wins_and_an_unknown_machine_lists_the_nearest():
    own = layer({"machine": "Bulldozer", "level": 70.0, "ref_dist": 4.0})
    assert heard((point(0, 0), {"machine": "bulldozer"}), MACHINES=own).row["ld"] == near(50)
    message = refusal(
        "pointnoise",
        SOURCES=layer((point(0, 0), {"id": "M7", "machine": "Buldozer"})),
        RECEPTORS=receptors((9, 0, 1)),
    )
    assert all(word in message for word in ("M7", "Buldozer", "Bulldozer"))
    assert "ref_dist" in refusal(
        "pointnoise", SOURCES=layer((point(0, 0), {"level": 80})), RECEPTORS=receptors((9, 0, 1))
    )


def test_count_hours_ground_and_terms():
    done = heard(
        (point(0, 0), {**MACHINE, "count": 3, "hrs_day": 4, "hrs_night": 1}),
        at=[(50, 0, 1.5)],
        GROUND="soft",
        OUTPUT_TERMS="memory:",
    )
    running = 70 + 10 * log10(3) - ground(50, 1.5)
    assert (done.row["ld"], done.row["ln"]) == near((running - 6.02, running - 9.03))
    day = done.rows("OUTPUT_TERMS")[0]
    assert [
        day[n] for n in ("emission", "c_count", "c_time", "c_dist", "c_ground", "level")
    ] == near([90, 4.77, -6.02, -20, -ground(50, 1.5), running - 6.02])


def test_a_source_with_no_stage_runs_in_every_stage():
    sources = [
        (point(0, 0), {**MACHINE, "stage": stage, "count": n})
        for stage, n in (("土方", 1), ("结构", 3), (None, 1))
    ]
    done = heard(*sources, at=[(50, 0, 1.5)])
    assert dict(zip(done.column("scenario"), done.column("ld"))) == near(
        {"土方": 73.01, "结构": 76.02}
    )
    assert done.column("flags") == ["silent_night"] * 2


@pytest.mark.parametrize(
    ("fields", "size"),
    [
        ({"plant": "风亭", "outlet": 16.0}, 4),
        ({"plant": "tower", "side_a": 2.0, "side_b": 8.0}, 4.52),
        ({"plant": "tower", "diameter": 3.0}, 3),
    ],
)
def test_vents_and_cooling_towers(fields, size):
    found = heard(
        (point(0, 0), {"level": 68.0, **fields}), at=[(x, 0, 1.5) for x in (2, 1.9 * size, 30)]
    ).column("ld")
    assert found == near([68, 68 - 12 * log10(1.9), 68 - 18 * log10(30 / size)])


@pytest.mark.parametrize("parts", [[(-6, 14)], [(14, 2), (-6, 2)]])
def test_three_ways_round_a_barrier_however_it_is_drawn(parts):
    wall = layer(*[(line((10, a), (10, b)), {"height": 4.0}) for a, b in parts])
    row = heard((point(0, 0), MACHINE), BARRIERS=wall).row
    over, *ends = (hypot(10, side) + hypot(30, side) - 40 for side in (2.5, 6, 14))
    assert row["ld"] == near(90 - 20 * log10(8) + 10 * log10(sum(map(way, (over, *ends)))))
    assert row["delta"] == pytest.approx(over, abs=1e-3)


def test_a_barrier_under_the_sight_line_takes_nothing():
    wall = layer((line((10, -50), (10, 50)), {"height": 1.45}))
    assert heard((point(0, 0), MACHINE), BARRIERS=wall).row["ld"] == near(90 - 20 * log10(8))


def test_a_closed_hoarding_has_only_the_way_over_the_top():
    hoarding = layer((box(-10, -30, 10, 30), {"height": 2.5}))
    delta = hypot(hypot(10, 1) + hypot(30, 1), 30) - 50
    assert heard((point(0, 0), MACHINE), at=[(40, 30, 1.5)], BARRIERS=hoarding).row["ld"] == near(
        70 + 10 * log10(way(delta))
    )


def test_two_barriers_share_one_string():
    walls = layer((box(-5, -40, 5, 40), {"height": 5.0}), (box(35, -40, 45, 40), {"height": 5.0}))
    delta = 2 * hypot(5, 3.5) + 30 - 40
    assert heard((point(0, 0), MACHINE), BARRIERS=walls).row["ld"] == near(
        90 - 20 * log10(8) + 10 * log10(way(delta))
    )


def test_sound_goes_round_a_whole_terrace():
    # Over a 60 m roof the cap of 25 dB holds. The two houses share a wall, so the ways are at y = -4 and 12.
    houses = layer((box(15, -4, 25, 3), {"height": 60.0}), (box(15, 3, 25, 12), {"height": 60.0}))
    sides = sum(way(2 * hypot(15, y) + 10 - 40) for y in (4, 12))
    assert heard((point(0, 0), MACHINE), BUILDINGS=houses).row["ld"] == near(
        90 - 20 * log10(8) + 10 * log10(10**-2.5 + sides)
    )


def test_a_roaming_machine_stands_nearest_or_is_spread():
    site = shapely.Point(0, 0).buffer(30, quad_segs=64), MACHINE
    assert heard(site).row["ld"] == near(90 - 20 * log10(10 / 5))
    # The mean of 1/r² over a disc of radius a, from a distance d, is -ln(1 - a²/d²)/a².
    assert heard(site, ROAMING="mean").row["ld"] == pytest.approx(
        90 + 10 * log10(-25 * log(1 - 9 / 16) / 900), abs=0.1
    )


@pytest.mark.parametrize(
    ("values", "limits"), [({}, (70, 55)), ({"BOUNDARY_LIMIT": "plant", "ZONE": "1"}, (55, 45))]
)
def test_levels_along_the_boundary(values, limits):
    edge = layer((shapely.Point(0, 0).buffer(49, quad_segs=64), {"name": "工地"}))
    rows = run(
        "pointnoise", SOURCES=layer((point(0, 0), MACHINE)), BOUNDARY=edge, ALPHA=0, **values
    ).rows()
    assert len(rows) == int(2 * pi * 50 / 10) + 1
    for row in rows:
        assert dist(row["shape"].coords[0], (EAST, NORTH)) == near(50)
        assert (row["ld"], row["lim_ld"], row["lim_ln"], row["exc_ld"], row["name"]) == (
            near(70),
            *limits,
            near(70 - limits[0]),
            "工地",
        )


def test_the_boundary_is_a_second_output_beside_the_receptors():
    done = heard(
        (point(0, 0), MACHINE),
        (point(0, 0), MACHINE),
        BOUNDARY=layer((box(-9, -9, 9, 9), {})),
        OUTPUT_BOUNDARY="memory:",
    )
    assert (done.row["ld"], done.row["lim_ld"]) == (near(add(71.94, 71.94)), 60)
    assert set(done.column("lim_ld", "OUTPUT_BOUNDARY")) == {70}


@pytest.mark.parametrize(("limits", "day", "night"), [("", 65, 55), ("3=62/52", 62, 52)])
def test_compliance_distances_are_to_the_boundarys_own_limits(limits, day, night):
    plant = layer((point(0, 0), {"level": 90.0, "ref_dist": 5.0, "hrs_night": 8.0}))
    site = {"BOUNDARY": layer((box(-20, -20, 20, 20), {"zone": "3"})), "BOUNDARY_LIMIT": "plant"}
    done = run(
        "pointnoise",
        SOURCES=plant,
        **site,
        BOUNDARY_LIMITS=limits,
        ALPHA=0,
        OUTPUT_COMPLIANCE="memory:",
    )
    (row,) = done.rows("OUTPUT_COMPLIANCE")
    assert {(r["lim_ld"], r["lim_ln"]) for r in (row, *done.rows())} == {(day, night)}
    assert row["dist_day"] == pytest.approx(5 * 10 ** ((90 - day) / 20), rel=0.01)


def test_a_size_with_no_kind_of_plant_is_reported():
    vent = layer((point(0, 0), {"level": 68.0, "ref_dist": 4.0, "outlet": 16.0}))
    assert (
        "vent or tower"
        in run("pointnoise", SOURCES=vent, RECEPTORS=receptors((20, 0, 1.5))).warnings
    )


def test_many_threads_round_courtyards_give_one_threads_levels():
    """GEOS builds a prepared geometry's index with no lock, so threads must share none."""
    yards = [box(x, 20, x + 30, 50) - box(x + 8, 28, x + 22, 42) for x in range(-200, 200, 40)]
    assert not shapely.is_prepared(Blocks(np.array(yards))._filled).any()
    scene = {
        "SOURCES": layer(
            *((point(x, 0), {"level": 90, "ref_dist": 5}) for x in range(-90, 90, 30))
        ),
        "BUILDINGS": layer(*((yard, {"floors": 2}) for yard in yards)),
        "SPACING": 1,
    }
    alone, *together = (run("pointnoise", **scene, THREADS=n).column("ld") for n in (1, 16, 16))
    assert together == [pytest.approx(alone)] * 2
