import pytest
from by_hand import add, road_level
from harness import box, layer, point, receptors, refusal, road, run

PLANT = {"level": 90.0, "ref_dist": 5.0, "hrs_night": 8}


def traffic(points, **values):
    return run("roadnoise", ROADS=road(id=1, trunk="yes"), RECEPTORS=points, **values).layer()


def plant(points, *stages):
    sources = layer(
        *[
            (point(0, 80), {**PLANT, "id": "P", "stage": s, "count": n + 1})
            for n, s in enumerate(stages or [None])
        ]
    )
    return run("pointnoise", SOURCES=sources, RECEPTORS=points, ALPHA=0).layer()


def test_the_background_is_counted_once_and_the_strip_holds():
    points = receptors((0, 30, 1.5), bg_ld=65.0, now_ld=66.0, name="学校")
    row = run("combine", LAYERS=[plant(points), traffic(points)]).row
    both = add(70, road_level(distance=30, height=1.5))
    assert (row["ld"], row["ld_total"], row["inc_ld"]) == pytest.approx(
        (both, add(both, 65), add(both, 65) - 66), abs=0.05
    )
    assert (row["source"], row["zone"], row["lim_ld"], row["name"], row["scenario"]) == (
        "P",
        "4a",
        70,
        "学校",
        "base",
    )


def test_years_match_by_name_and_pair_with_stages():
    points = receptors((0, 30, 1.5))
    years = layer(
        {"id": 1, "scenario": 2030, "qs_day": 1200}, {"id": 1, "scenario": 2040, "qs_day": 2400}
    )
    done = run(
        "combine",
        LAYERS=[
            traffic(points, TRAFFIC=years),
            traffic(points, TRAFFIC=years),
            plant(points, "a", "b"),
        ],
    )
    one = road_level(distance=30, height=1.5)
    expected = {
        f"{y} + {s}": add(*[one] * 2 * k, *[70] * n)
        for y, k in (("2030", 1), ("2040", 2))
        for s, n in (("a", 1), ("b", 2))
    }
    assert dict(zip(done.column("scenario"), done.column("ld"))) == pytest.approx(
        expected, abs=0.05
    )


def test_a_receptor_that_one_run_lacks_is_kept_and_flagged():
    done = run(
        "combine",
        LAYERS=[plant(receptors((0, 30, 1.5))), traffic(receptors((0, 30, 1.5), (0, 60, 1.5)))],
    )
    assert done.column("flags") == ["", "partial"]
    assert done.column("ld")[1] == pytest.approx(road_level(distance=60, height=1.5), abs=0.05)
    assert "lacks receptors" in done.warnings


def test_buildings_get_their_worst_sum():
    house = layer((box(-5, 31, 5, 35), {"floors": 1, "id": "H"}))
    runs = [run("roadnoise", ROADS=road(), BUILDINGS=house).layer() for _ in range(2)]
    (worst,) = run("combine", LAYERS=runs, BUILDINGS=house, OUTPUT_BUILDINGS="memory:").rows(
        "OUTPUT_BUILDINGS"
    )
    assert (worst["building"], worst["ld"]) == (
        "H",
        pytest.approx(road_level(distance=30) + 3.01, abs=0.1),
    )


def test_other_receptors_and_other_layers_are_refused():
    here, there = receptors((0, 30, 1.5)), receptors((0, 35, 1.5))
    assert "another place" in refusal("combine", LAYERS=[plant(here), traffic(there)])
    assert "no result" in refusal("combine", LAYERS=[plant(here), here])


def test_a_night_that_one_layer_lacks_is_reported():
    points = receptors((0, 40, 1.2))
    runs = [run("roadnoise", ROADS=road(qs_night=n), RECEPTORS=points) for n in (400, None)]
    done = run("combine", LAYERS=[each.layer() for each in runs])
    assert done.row["ln"] is None
    assert "night's sum is empty" in done.warnings
