"""A road that was not snapped to its tunnel has a portal, or else a warning."""

import numpy as np
import pytest
import shapely
from generated_scenes import TRAFFIC, Scene

from eia_plugin import api

PLACES = [(10, 15, 1.2), (30, 15, 1.2), (50, 50, 1.2), (100, 30, 1.2)]
#: What an image-source estimate adds there, for the usual lining.
BY_IMAGES = [3.2, 2.3, 1.3, 0.8]
OPEN = shapely.LineString([(0, 0), (2000, 0)]), TRAFFIC


def tunnel(*xy):
    return shapely.LineString(xy), {**TRAFFIC, "form": "tunnel"}


def heard(*roads):
    """What the portals add at the places, and the warnings about them."""
    made, log = Scene(list(roads)), api.Log()
    found = api.assess_noise(made.sources("road"), made.job(PLACES), log)
    added = api.columns(found.points)["ld"] - made.levels(PLACES, reflections=False)
    return added, [text for text in log.warnings if "portal" in text]


@pytest.mark.parametrize("end", [(-0.6, 0), (-4.9, 0), (0.7, 0), (4, 0), (-1, 1)])
@pytest.mark.parametrize("way", [1, -1])
def test_a_small_gap_or_overlap_has_its_portal(end, way):
    shape, values = tunnel(*[(-1500, end[1]), end][::way])
    added, warnings = heard(OPEN, (shape.segmentize(1.5), values))
    assert added == pytest.approx(BY_IMAGES, abs=0.5)
    assert added == pytest.approx(heard(OPEN, tunnel((-1500, 0), (0, 0)))[0], abs=0.15)
    assert warnings == []


def test_both_ends_of_a_tunnel_are_joined():
    beyond = shapely.LineString([(-2500, 0), (-1500, 0)]), TRAFFIC
    added, warnings = heard(beyond, tunnel((-1498, 0), (-1, 0)), OPEN)
    assert added == pytest.approx(BY_IMAGES, abs=0.5)
    assert warnings == []


@pytest.mark.parametrize(
    "xy", [[(-1500, 0), (-8, 0)], [(-1500, 0), (30, 0)], [(500, -900), (500, 0)]]
)
def test_a_tunnel_that_misses_by_more_gets_a_warning(xy):
    added, warnings = heard(OPEN, tunnel(*xy))
    assert not np.any(added)
    assert len(warnings) == 1


def test_ends_far_from_the_open_air_or_on_another_tunnel_get_none():
    branch = tunnel((-900, -300), (-20, 0))
    assert heard(OPEN, tunnel((-1500, 0), (0, 0)), branch)[1] == []
