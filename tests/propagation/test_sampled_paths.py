"""Over an elevation grid, a sample of a winding road's reflected paths gives what all of them give."""

import numpy as np
import pytest
import shapely
from scenes import column, table

from eia_plugin import api
from eia_plugin.geometry.terrain import Grid


def levels(profile, **site):
    x, random = np.arange(-1500, 1501, 10.0), np.random.default_rng(0)
    road = shapely.LineString(np.column_stack([x, 80 * np.cos(x / 400) - 80]))
    values = {"qs_day": 1200, "vs_day": 80, "lanes": 4, "width": 24.0, **profile}
    houses = [
        (shapely.box(x, y, x + 12, y + 9), {"height": 7.0})
        for x in range(-150, 150, 22)
        for y in (40, 70, 100)
    ]
    points = [
        (shapely.Point(random.uniform(-300, 300), y), {"height": random.choice([1.2, 4.2, 20])})
        for y in [20.0, 35.0, 60.0, 90.0, 160.0] * 16
    ]
    wall = [(shapely.LineString(road.offset_curve(12).coords[135:160]), {"height": 3.0})]
    around = api.Surroundings(table(houses), table(points), table(wall), soft_ground=True, **site)
    sources = api.RoadInput(table([(road, values)]))
    return column(api.assess_noise(sources, api.NoiseJob(around), api.Log()).points, "ld")


@pytest.mark.parametrize("profile", [{}, {"elev": 4.0}, {"elev": 9.0, "form": "viaduct"}])
def test_on_a_plateau_the_levels_are_those_of_flat_ground(profile):
    plateau = Grid(np.full((200, 200), 50.0), -2000, 2000, 20)
    change = levels(profile, terrain=plateau) - levels(profile)
    assert np.abs(change).max() < 0.3
    assert abs(change.mean()) < 0.03
