"""Façades, tunnel portals and decks, against image sources that are placed by hand."""

from math import hypot, log10

import numpy as np
import pytest
import shapely
from by_hand import barrier
from harness import TRAFFIC, box, layer, line, point, receptors, road, run

TRAINS = {"n_day": 200, "speed": 70, "lp0": 85, "lp0_speed": 70, "train_len": 120, "hrs_night": 2}


def day(tool="roadnoise", **values):
    return np.array(run(tool, **values).column("ld"))


def summed(*levels):
    return 10 * np.log10(sum(10 ** (np.asarray(level) / 10) for level in levels))


def facade(y=-20, height=30.0, **fields):
    return layer((box(-2500, y - 10, 2500, y), {"height": height, **fields}))


@pytest.mark.parametrize("absorb", [None, 0.5])
@pytest.mark.parametrize("ground", ["hard", "soft"])
def test_a_long_facade_across_a_road_is_its_image(absorb, ground):
    values = {"RECEPTORS": receptors((0, 25, 1.2), (80, 60, 10)), "GROUND": ground}
    image = layer((line((-1000, -40), (1000, -40)), TRAFFIC))
    direct, mirrored = day(ROADS=road(), **values), day(ROADS=image, **values)
    found = run(
        "roadnoise",
        ROADS=road(),
        BUILDINGS=facade(absorb=absorb),
        OUTPUT_TERMS="TEMPORARY_OUTPUT",
        **values,
    )
    # The wall is 80 m from the second receptor, where nine tenths of it count.
    expected = summed(direct, mirrored + 10 * np.log10((1 - (absorb or 0.1)) * np.array([1, 0.9])))
    assert found.column("ld") == pytest.approx(expected, abs=0.02)
    terms = found.rows("OUTPUT_TERMS")[0]
    assert terms["c_reflect"] == pytest.approx(expected[0] - direct[0], abs=0.02)
    assert (terms["wall_dist"], terms["echo_dist"]) == pytest.approx((45, 20), abs=0.3)
    assert terms["wall_bear"] == pytest.approx(180, abs=3)


def test_a_facade_across_a_track_is_its_image():
    def track(y):
        return layer((line((-1000, y), (1000, y)), TRAINS))

    values = {"RECEPTORS": receptors((0, 25, 4))}
    direct, image = (day("railnoise", TRACKS=track(y), **values) for y in (0, -40))
    found = day("railnoise", TRACKS=track(0), BUILDINGS=facade(), **values)
    assert found == pytest.approx(summed(direct, image + 10 * log10(0.9)), abs=0.03)


def test_a_facade_behind_a_machine_is_its_image():
    def machine(y):
        return layer((point(0, y), {"level": 90.0, "ref_dist": 5.0}))

    values = {"RECEPTORS": receptors((30, 25, 4))}
    direct, image = (day("pointnoise", SOURCES=machine(y), **values) for y in (0, -40))
    found = day("pointnoise", SOURCES=machine(0), BUILDINGS=facade(), **values)
    assert found == pytest.approx(summed(direct, image + 10 * log10(0.9)), abs=0.01)


@pytest.mark.parametrize(
    ("building", "height", "more"),
    [
        (facade, 1.2, {"REFLECTIONS": 0}),
        (facade, 1.2, {"SCREENING": "rows"}),
        (facade, 1.2, {"REFLECT_RANGE": 35}),
        (lambda: facade(-101), 1.2, {}),
        (lambda: facade(36.9), 1.2, {}),
        (lambda: facade(height=3.0), 9, {}),
        (lambda: facade(absorb=1.0), 1.2, {}),
    ],
    ids=["off", "rows", "range", "far", "own wall", "passed over", "absorbing"],
)
def test_these_walls_add_nothing(building, height, more):
    values = {"ROADS": road(), "RECEPTORS": receptors((0, 25, height))}
    assert day(BUILDINGS=building(), **values, **more) == pytest.approx(day(**values), abs=0.005)


def test_a_wall_counts_whole_however_it_is_drawn():
    ring = shapely.segmentize(box(-900, -30, 900, -20), 7).exterior.coords[:-1]
    start = min(range(len(ring)), key=lambda n: hypot(ring[n][0] - 150, ring[n][1] + 20))
    redrawn = shapely.Polygon(ring[start:] + ring[:start])
    found = [
        day(
            ROADS=road(),
            RECEPTORS=receptors((0, 60, 2)),
            BUILDINGS=layer((shape, {"height": 20.0})),
        )
        for shape in (redrawn, box(-900, -30, 900, -20))
    ]
    assert found[0] == pytest.approx(found[1], abs=0.005)


def test_a_level_that_rests_on_the_cap_is_flagged():
    slab = layer((box(-2500, 20, 2500, 40), {"height": 60.0}))
    found = run(
        "roadnoise", ROADS=road(), BUILDINGS=slab, RECEPTORS=receptors((0, 41, 2), (0, 19, 2))
    )
    assert ["capped" in (flags or "") for flags in found.column("flags")] == [True, False]


def tunnel(lining, reverse=False):
    parts = [((-1500, 0), (0, 0), {"form": "tunnel", "lining": lining}), ((0, 0), (2000, 0), {})]
    return layer(*[(line(*(a, b)[:: -1 if reverse else 1]), TRAFFIC | own) for a, b, own in parts])


@pytest.mark.parametrize(
    ("lining", "by_images"),
    [(0.04, [5.5, 3.9, 2.5, 1.4]), (0.1, [3.2, 2.3, 1.3, 0.8]), (0.4, [0.9, 0.6, 0.3, 0.2])],
)
def test_a_portal_adds_what_a_sum_of_images_does_and_only_outwards(lining, by_images):
    places = receptors(
        *[(x, y, 1.2) for x, y in ((10, 15), (30, 15), (50, 50), (100, 30), (-5, 20))]
    )
    without = day(ROADS=tunnel(lining), RECEPTORS=places, REFLECTIONS=0)
    for reverse in (False, True):
        added = day(ROADS=tunnel(lining, reverse), RECEPTORS=places) - without
        assert added == pytest.approx([*by_images, 0], abs=0.5)
        assert added[-1] == 0


def stacked_roads():
    deck = {"form": "viaduct", "elev": 10.0, "width": 24.0, "lanes": 1, "qs_day": 0, "qs_night": 0}
    return layer(
        (line((-1000, 0), (1000, 0)), TRAFFIC), (line((-1100, 1), (1100, 1)), TRAFFIC | deck)
    )


def test_a_decks_underside_is_the_roads_image_for_those_below():
    places = receptors((0, 22, 1.2))
    image = day(ROADS=road(elev=16.0), RECEPTORS=places) + 10 * log10(0.9)
    direct = day(ROADS=stacked_roads(), RECEPTORS=places, REFLECTIONS=0)
    assert day(ROADS=stacked_roads(), RECEPTORS=places) == pytest.approx(
        summed(direct, image), abs=0.03
    )
    # From here, the ray would meet the underside's plane beyond the deck's edge.
    far = {"ROADS": stacked_roads(), "RECEPTORS": receptors((0, 40, 1.2))}
    assert day(**far) == pytest.approx(day(**far, REFLECTIONS=0), abs=0.03)


def test_a_deck_screens_the_road_beneath_from_the_storeys_above():
    values = {"ROADS": stacked_roads(), "RECEPTORS": receptors((0, 25, 30), (0, 25, 12))}
    delta = hypot(13, 8) + hypot(12, 21.5) - hypot(25, 29.5)
    assert day(**values, REFLECTIONS=0) - day(**values) == pytest.approx(
        [barrier(delta), 0], abs=0.1
    )


def test_the_slot_between_a_deck_and_its_barrier_is_no_louder_than_beside_it():
    walls = layer(*[(line((-1000, y), (1000, y)), {"height": 3.0}) for y in (-10.5, 10.5)])
    roads = road(form="viaduct", elev=8.0, width=20.0, lanes=4)
    under, slot, outside = day(
        ROADS=roads, BARRIERS=walls, RECEPTORS=receptors(*[(0, y, 1.2) for y in (9.9, 10.25, 10.6)])
    )
    assert min(under, outside) - 0.2 < slot < max(under, outside) + 0.2


def test_a_facade_across_a_wide_road_on_a_curve_of_short_segments_is_its_image():
    x = np.arange(-1000, 1001, 10.0)
    curve, lanes = np.column_stack([x, x * x / 40_000]), {"lanes": 6, "width": 24.0, **TRAFFIC}
    roads, image = (layer((line(*xy), lanes)) for xy in (curve, curve * (1, -1) - (0, 60)))
    places = receptors((0, 35, 1.2), (80, 60, 10))
    direct, mirrored = (day(ROADS=own, RECEPTORS=places) for own in (roads, image))
    found = day(ROADS=roads, RECEPTORS=places, BUILDINGS=facade(-30), REFLECT_RANGE=200)
    assert found == pytest.approx(summed(direct, mirrored + 10 * log10(0.9)), abs=0.05)
