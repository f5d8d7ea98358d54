import numpy as np
import pytest
import shapely
from by_hand import source_level
from reference import Reference
from reflected_reference import ReflectedReference
from scenes import day_levels, estate, town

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
    found = day_levels(
        roads, stacked, buildings, [(wall, {"height": 3.5})], soft=soft, reflections=False
    )
    error = np.abs(found - expected)
    assert np.ptp(expected) > 20, "the sample must hold both open and deeply screened receptors"
    assert np.quantile(error, 0.95) <= 0.3
    assert error.max() <= 1.0


def errors_with_reflections(roads, buildings, places, walls=(), soft=False):
    laws = [(source_level(1500, 80), 10), (source_level(150, 70), 15)]
    reference = ReflectedReference(
        [(shape, *law) for (shape, _), law in zip(roads, laws)],
        [(shape, values["height"]) for shape, values in buildings],
        [(wall, 3.5) for wall in walls],
        soft,
    )
    expected = np.concatenate([reference.levels(x, y, HEIGHTS) for x, y in places])
    stacked = [(x, y, h) for x, y in places for h in HEIGHTS]
    barriers = [(wall, {"height": 3.5}) for wall in walls]
    direct = day_levels(roads, stacked, buildings, barriers, soft=soft, reflections=False)
    assert (expected - direct).max() > 2, "reflections must matter in the sample"
    return np.abs(day_levels(roads, stacked, buildings, barriers, soft=soft) - expected)


def test_with_reflections_it_agrees_among_rows_of_slabs():
    places = np.random.default_rng(0).uniform((-150, 0), (150, 4), (12, 2))
    places[:, 1] = np.resize([43, 67, 81, 105, 143], 12)
    error = errors_with_reflections(*estate(), places)
    assert np.quantile(error, 0.95) <= 0.5 and error.max() <= 1.5


def test_with_reflections_it_agrees_in_a_town_behind_a_barrier():
    roads, buildings, places = town(2)
    wall = shapely.offset_curve(shapely.LineString(roads[0][0].coords[2:6]), 6, join_style="mitre")
    error = errors_with_reflections(roads, buildings, places[:6], [wall], soft=True)
    assert np.quantile(error, 0.95) <= 0.5 and error.max() <= 1.5


def test_in_lorient_it_is_near_noisemodelling():
    pytest.importorskip("osgeo")
    from benchmarks.town import FOLDER, against_noisemodelling

    if not (FOLDER.exists() and (FOLDER.parent.parent / "cases" / "lorient_facades.csv").exists()):
        pytest.skip("NoiseModelling's levels are not on this machine")
    louder = against_noisemodelling(reflections=True)
    assert abs(louder.mean()) <= 1 and (louder < -3).mean() <= 0.03
