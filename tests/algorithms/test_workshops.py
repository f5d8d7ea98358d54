"""Sources given by their sound power, outdoors and indoors."""

from math import atan, log10, pi

import numpy as np
import pytest
from harness import box, layer, point, receptors, refusal, run

from eia_plugin.methods.point_sources import at_inner_wall

HALL = (box(-20, -10, 20, 10), {"id": "hall", "height": 8.0, "wall_tl": 20.0})


def plant(x=0, y=0, **fields):
    return layer((point(x, y), {"id": "press", "lw": 100.0, "hrs_day": 16, **fields}))


def wall_power(distance, area, q=1, alpha=0.1):
    room = (2 * 800 + 120 * 8) * alpha / (1 - alpha)
    return 100 + 10 * log10((q / (4 * pi * distance**2) + 4 / room) * area) - 26


@pytest.mark.parametrize(("free", "expected"), [("no", 58.0), ("yes", 55.0)])
def test_four_sources_of_80_db_give_the_examination_papers_level(free, expected):
    sources = plant(lw=80.0, count=4, free_field=free)
    found = run("pointnoise", SOURCES=sources, RECEPTORS=receptors((10, 0, 1.5))).row
    assert found["ld"] == pytest.approx(expected, abs=0.05)


def test_the_levels_at_a_factorys_walls_are_a_published_reports():
    """A published EIA report (Shunde), with Q = 1 and R = 1210 m² inferred."""
    found = 61 + at_inner_wall(np.array([35.7, 115.1, 36.8, 1.4]), 1210, 1)
    assert found == pytest.approx([36.3, 36.2, 36.3, 47.4], abs=0.1)


@pytest.mark.parametrize("method", ["simple", "bands"])
def test_far_from_a_workshop_the_facing_wall_is_a_point_source(method):
    found = run(
        "pointnoise",
        SOURCES=plant(5, 7, indoor="yes", room_q=2),
        BUILDINGS=layer(HALL),
        RECEPTORS=receptors((0, 160, 4)),
        METHOD=method,
        ALPHA=0,
        OUTPUT_TERMS="TEMPORARY_OUTPUT",
    )
    facing = wall_power(3, 320, q=2) - 8 - 20 * log10(150)
    # The two end walls are heard at a grazing angle, round their corners.
    assert facing < found.row["ld"] < facing + 1.5
    walls = [wall_power(r, s, q=2) for r, s in ((3, 320), (17, 320), (15, 160), (25, 160))]
    whole = 10 * log10(sum(10 ** (w / 10) for w in walls))
    assert found.rows("OUTPUT_TERMS")[0]["c_walls"] == pytest.approx(whole - 100, abs=0.01)


@pytest.mark.parametrize("away", [2, 6, 20])
def test_near_a_wall_its_parts_sum_to_the_integral_over_it(away):
    found = run(
        "pointnoise",
        SOURCES=plant(indoor="yes"),
        BUILDINGS=layer(HALL),
        ALPHA=0,
        RECEPTORS=receptors((0, 10 + away, 2)),
    ).row
    heights = (np.arange(400) + 0.5) / 50 - 2
    mean = np.mean([2 * atan(20 / r) / r / 40 for r in np.hypot(away - 0.05, heights)])
    assert found["ld"] == pytest.approx(wall_power(10, 320) - 8 + 10 * log10(mean), abs=0.25)


def test_a_workshop_gets_no_receptors_of_its_own():
    houses = layer(HALL, (box(0, 40, 9, 49), {"id": "home", "height": 3.0}))
    found = run("pointnoise", SOURCES=plant(indoor="yes"), BUILDINGS=houses)
    assert set(found.column("building")) == {"home"}


def test_a_source_in_a_footprint_that_does_not_say_indoor_is_warned_of():
    found = run(
        "pointnoise", SOURCES=plant(), BUILDINGS=layer(HALL), RECEPTORS=receptors((0, 50, 2))
    )
    assert "unless indoor is yes" in found.warnings


@pytest.mark.parametrize(
    ("x", "change", "words"),
    [
        (90, {}, "press indoor footprint"),
        (0, {"wall_tl": None}, "hall wall_tl press"),
        (0, {"room_alpha": 0.0}, "hall room_alpha"),
    ],
)
def test_a_source_indoors_needs_a_building_with_walls(x, change, words):
    said = refusal(
        "pointnoise",
        SOURCES=plant(x, indoor="yes"),
        BUILDINGS=layer((HALL[0], HALL[1] | change)),
        RECEPTORS=receptors((0, 50, 2)),
    )
    assert all(word in said for word in words.split())
