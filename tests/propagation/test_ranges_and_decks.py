"""Where a wall stops counting, and what a deck does whoever else is listening."""

from math import log10

import numpy as np
import pytest
import shapely
from by_hand import add, road_level
from generated_scenes import TRAFFIC, Scene
from shapely import affinity

from eia_plugin.geometry.rays.mirrors import straight_walls

ROAD = shapely.LineString([(-1000, 0), (1000, 0)])
BESIDE = [(0, 40, 1.2)]


def across_the_road(away):
    return shapely.box(-2500, 30 - away, 2500, 40 - away), {"height": 40.0}


@pytest.mark.parametrize("accuracy", ["standard", "exact"])
@pytest.mark.parametrize(
    ("away", "share"), [(70, 1), (75, 1), (99.9, 0.502), (100.1, 0.498), (115, 0.2), (126, 0)]
)
def test_a_walls_share_fades_about_its_range(away, share, accuracy):
    made = Scene([(ROAD, TRAFFIC)], [across_the_road(away)])
    image = road_level(distance=2 * away - 40) + 10 * log10(0.9 * share + 1e-12)
    found = made.levels(BESIDE, accuracy=accuracy)
    assert found == pytest.approx([add(road_level(), image)], abs=0.02)


def added_by_walls(made, kind, place):
    """As a share of the direct energy."""
    on, off = (made.levels([place], kind, reflections=r)[0] for r in (True, False))
    return 10 ** ((on - off) / 10) - 1


def test_it_fades_for_a_machine_too():
    # The machine is at (-100, 0), 40 m from the receptor and 160 m by way of the wall.
    made = Scene([(ROAD, TRAFFIC)], [across_the_road(100)])
    expected = 0.5 * 0.9 * (40 / 160) ** 2 * 10 ** (-2.8 * 0.12 / 10)
    assert added_by_walls(made, "plant", (-100, 40, 1.2)) == pytest.approx(expected, rel=0.01)


def test_a_barrier_reflects_along_its_whole_length_however_it_is_drawn():
    # The path meets the barrier 150 m from the receptor, which is 30 m from it.
    def added(*parts):
        walls = [(shapely.LineString(part), {"height": 15.0, "nrc": 0.0}) for part in parts]
        return added_by_walls(Scene([(ROAD, TRAFFIC)], barriers=walls), "bands", (200, 0, 1.2))

    x = np.arange(-200, 301, 25.0)
    surveyed = np.column_stack([x, -30 + 0.004 * (np.arange(len(x)) % 2)])
    whole = added(surveyed[[0, -1]])
    assert whole > 0.3
    assert added(surveyed) == pytest.approx(whole, rel=0.02)
    assert added(surveyed[:13], surveyed[12:][::-1]) == pytest.approx(whole, rel=0.02)


@pytest.mark.parametrize("turn", range(0, 180, 13))
def test_vertices_along_a_footprints_walls_make_no_corners(turn):
    comb = [(0, 0), (300, 0), (260, 40), (200, 40), (200, 15), (100, 15), (100, 40), (40, 40)]
    ring = affinity.rotate(shapely.Polygon(comb), turn).segmentize(7).exterior.coords[:-1]
    drawn = [shapely.Polygon(np.roll(ring, start, axis=0).round(3)) for start in range(len(ring))]
    _, owner = straight_walls(np.array(drawn, dtype=object))
    assert set(np.bincount(owner)) == {len(comb)}


def under_a_deck(**deck):
    road = {**TRAFFIC, "lanes": 4, "width": 16.0}
    viaduct = {**road, "width": 26.0, "elev": 9.0, "form": "viaduct", "parapet": 1.0, **deck}
    return Scene([(ROAD, road), (ROAD, viaduct)])


def test_an_image_in_a_deck_keeps_its_own_receptors_distance():
    near, far = (50, -20, 1.2), (-100, -155, 1.2)
    made = under_a_deck()
    assert made.levels([near, far] * 4)[0] == pytest.approx(made.levels([near])[0], abs=1e-3)


def test_a_deck_screens_the_road_beneath_from_straight_above_it_too():
    made, places = under_a_deck(qs_day=0), [(0, 12.9, 28), (0, 13.1, 28), (0, 0, 28)]
    screening = made.levels(places, reflections=False) - made.levels(places)
    # Beside the edge, the four lanes have path differences of 1.8 to 7.9 m: 15 to 20 dB.
    assert screening[[0, 2]] == pytest.approx([20, 20], abs=0.01)
    assert 17 < screening[1] <= 20
