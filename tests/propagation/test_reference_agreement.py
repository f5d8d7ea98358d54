import numpy as np
import pytest
import shapely
from by_hand import source_level
from reference import Reference
from scenes import day_levels, town

HEIGHTS = (1.2, 7.2, 28.2)


@pytest.mark.parametrize(("seed", "soft"), [(1, False), (2, True)])
def test_engine_agrees_with_the_plain_reference_in_a_town(seed, soft):
    roads, buildings, places = town(seed)
    wall = shapely.offset_curve(shapely.LineString(roads[0][0].coords[2:6]), 6, join_style="mitre")
    canopy = roads[0][0].interpolate(400).buffer(8, cap_style="square")
    buildings.append((canopy, {"height": 7.0}))
    places = [p for p in places if canopy.distance(shapely.Point(p)) > 0.5][:30]
    reference = Reference(
        [(roads[0][0], source_level(1500, 80), 10), (roads[1][0], source_level(150, 70), 15)],
        [(shape, values["height"]) for shape, values in buildings],
        [(wall, 3.5)],
        soft,
    )
    expected = np.concatenate([reference.levels(x, y, HEIGHTS) for x, y in places])
    stacked = [(x, y, h) for x, y in places for h in HEIGHTS]
    found = day_levels(roads, stacked, buildings, [(wall, {"height": 3.5})], soft=soft)
    error = np.abs(found - expected)
    assert np.ptp(expected) > 20, "the sample must hold both open and deeply screened receptors"
    assert np.quantile(error, 0.95) <= 0.3
    assert error.max() <= 1.0
