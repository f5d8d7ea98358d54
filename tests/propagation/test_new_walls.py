"""Levels from the kept paths agree with the engine's behind the same walls, and hear nothing again."""

from dataclasses import replace

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from scenes import table

from eia_plugin import api
from eia_plugin.geometry.rays.circle_tree import CircleTree
from eia_plugin.geometry.scene import Barrier
from eia_plugin.geometry.terrain import Grid
from eia_plugin.propagation.lines import LineModel
from eia_plugin.propagation.new_walls import NewWalls
from eia_plugin.propagation.trials import KeptPanelTrials, PanelTrials
from eia_plugin.schema.log import unwatched
from eia_plugin.schema.memory import remembering
from eia_plugin.studies.noise.noise_map import NoiseField

X = np.arange(-800, 801, 40.0)
AXIS = shapely.LineString(np.column_stack([X, 40 * np.sin(X / 400)]))
CARS = {"qs_day": 1500, "vs_day": 80, "lanes": 4, "median": 3.0, "width": 24.0}
TRAINS = {"lp0": 85.0, "lp0_speed": 70.0, "train_len": 120.0, "speed": 70.0, "n_day": 200}
SIDE_ROAD = AXIS.offset_curve(-20), {"qs_day": 300, "vs_day": 50, "width": 8.0, "project": 0}
LANE = shapely.LineString([(-135, -300), (-125, 300)]), {"qs_day": 30, "vs_day": 40}
HOUSES = [
    (shapely.box(x, y, x + 11, y + 9), {"height": 3.0 + 3 * ((x + y) % 3)})
    for x in range(-110, 110, 19)
    for y in (50, 78, 106)
] + [(shapely.box(-60, -80, 10, -65), {"height": 18.0})]
SOURCES = {
    "at grade": api.RoadInput(table([(AXIS, CARS)])),
    "embankment": api.RoadInput(table([(AXIS, {**CARS, "elev": 3.0})])),
    "viaduct": api.RoadInput(
        table([(AXIS, {**CARS, "elev": 9.0, "form": "viaduct"}), SIDE_ROAD, LANE])
    ),
    "trains": api.RailInput(
        table([(AXIS, {**TRAINS, "width": 24.0, "elev": 9.0, "form": "viaduct"})])
    ),
}


def group_of(sources, hills=False, barriers=(), **propagation):
    ground = Grid(np.tile(3 * np.sin(np.arange(90) / 5), (30, 1)), -900, 300, 20)
    around = api.Surroundings(
        table(HOUSES),
        None,
        table(barriers),
        **{"terrain": ground, "soft_ground": True} if hills else {},
    )
    job = api.NoiseJob(around, api.Propagation(**propagation))
    return NoiseField([sources], job, "", api.Log()).heard.layers[0].groups[0]


def wall(west=-180, east=180, height=4.0):
    xy = shapely.get_coordinates(AXIS.offset_curve(12.5))
    return Barrier(xy[(xy[:, 0] > west) & (xy[:, 0] < east)], height, is_new=True)


def places(count=90):
    random = np.random.default_rng(0)
    xy = random.uniform((-220, -60), (220, 140), (count, 2))
    built = shapely.union_all([shape for shape, _ in HOUSES]).buffer(0.9)
    xy = np.vstack([xy[~shapely.contains_xy(built, *xy.T)], (0, 4)])
    return xy, np.append(random.choice([1.2, 1.2, 4.2, 10.2], len(xy) - 1), 1.2)


def day(energies):
    return 10 * np.log10(energies.sum(axis=0)[0, 0])


@pytest.mark.parametrize("name", SOURCES)
def test_kept_paths_give_the_engines_levels_behind_a_wall(tmp_path, name):
    group, (xy, height) = group_of(SOURCES[name], hills=name == "embankment"), places()
    walled = NewWalls(group.model, group.emission, [wall()])
    with remembering(tmp_path):
        assert walled.has_kept_paths
        estimated = day(walled.estimated(xy, height))
    heard, before = day(walled.heard(xy, height)), NewWalls(group.model, group.emission, [])
    assert (day(before.heard(xy, height)) - heard).max() > 8
    error = estimated - heard
    assert abs(error.mean()) < 0.03
    assert np.percentile(np.abs(error), 95) < 0.2
    assert np.abs(error).max() < 0.4


def test_a_quiet_project_keeps_its_own_level_beside_a_loud_road(tmp_path):
    loud = AXIS.offset_curve(150), {**CARS, "qs_day": 3000, "project": 0}
    group = group_of(api.RoadInput(table([(AXIS, {**CARS, "qs_day": 300}), loud])))
    walled, (xy, height) = NewWalls(group.model, group.emission, [wall()]), places(50)
    with remembering(tmp_path):
        estimated = day(walled.estimated(xy, height)[:1])
    np.testing.assert_allclose(estimated, day(walled.heard(xy, height)[:1]), atol=0.4)


@pytest.mark.parametrize("is_standing_new", [False, True])
def test_a_train_is_reflected_once_where_a_wall_is_raised(tmp_path, is_standing_new):
    """The panels' savings are held against two hearings, with the low wall and with the high."""
    low, high = (replace(wall(height=own), nrc=0.2) for own in (2.5, 5.0))
    built = [] if is_standing_new else [(shapely.linestrings(low.xy), {"height": 2.5, "nrc": 0.2})]
    group, (xy, height) = group_of(SOURCES["trains"], barriers=built), places(30)
    standing = [low] * is_standing_new
    with remembering(tmp_path):
        before, after = (
            NewWalls(group.model, group.emission, standing + own) for own in ([], [high])
        )
        rest = [replace(high, height=1.0)], np.array([5.0])
        trials = (
            KeptPanelTrials(before, 0, *rest)
            if before.has_kept_paths
            else PanelTrials(before.built, group.emission, *rest)
        )
        saved = trials.savings(xy, height, np.zeros(len(xy), dtype=int), unwatched)[0, 0]
        estimated = day(after.estimated(xy, height))
    now, heard = before.heard(xy, height)[0, 0, 0], day(after.heard(xy, height))
    behind = xy[:, 1] > 30
    np.testing.assert_allclose(estimated, heard, atol=0.4)
    np.testing.assert_allclose(10 * np.log10(now - saved)[behind], heard[behind], atol=0.6)


def test_any_wall_is_tried_without_a_view_once_the_receptors_are_heard(tmp_path, monkeypatch):
    group, (xy, height) = group_of(SOURCES["embankment"]), places(20)
    with remembering(tmp_path):
        before = day(NewWalls(group.model, group.emission, []).heard(xy, height))
        monkeypatch.delattr(LineModel, "view")
        low, high, aside = (
            day(NewWalls(group.model, group.emission, [own]).estimated(xy, height))
            for own in (
                wall(height=2.0),
                wall(height=5.0),
                Barrier(np.array([(0, 600), (9, 600)]), 5),
            )
        )
    behind = xy[:, 1] > 40
    assert (high[behind] < low[behind]).all()
    assert (low[behind] < before[behind]).all()
    np.testing.assert_allclose(aside, before, atol=1e-5)


def test_an_estimate_does_not_depend_on_who_else_was_heard(tmp_path):
    group, (xy, height) = group_of(SOURCES["embankment"], hills=True), places(30)

    def estimated(folder, some):
        with remembering(tmp_path / folder):
            walled = NewWalls(group.model, group.emission, [wall()])
            return day(walled.estimated(xy[some], height[some]))

    together = estimated("all", slice(None))
    for first in range(3):
        np.testing.assert_allclose(
            estimated("few", slice(first, None, 3)), together[first::3], atol=1e-4
        )


@pytest.mark.parametrize("how", ["exact", "facing", "no memory"])
def test_where_no_paths_are_kept_the_engine_hears(tmp_path, how):
    sources = api.RoadInput(table([(AXIS, CARS)]), facing_barriers=how == "facing")
    group = group_of(sources, accuracy="exact" if how == "exact" else "standard")
    walled, (xy, height) = NewWalls(group.model, group.emission, [wall()]), places(4)
    heard = walled.heard(xy, height)
    if how == "no memory":
        np.testing.assert_array_equal(walled.estimated(xy, height), heard)
    else:
        with remembering(tmp_path):
            np.testing.assert_allclose(walled.estimated(xy, height), heard, rtol=1e-5)


@pytest.mark.parametrize("name", ["embankment", "trains"])
def test_panels_save_as_much_from_kept_paths_as_from_all(tmp_path, name):
    group, (xy, height) = group_of(SOURCES[name]), places(20)
    standing = NewWalls(group.model, group.emission, [wall(-330, -110)])
    panels = [wall(west - 10, west + 90, 1.0) for west in (-120, -40, 40)]
    rest = panels, np.array([2.0, 5.0])
    asked = xy, height, np.zeros(len(xy), dtype=int), unwatched
    from_all = PanelTrials(standing.built, group.emission, *rest).savings(*asked)
    with remembering(tmp_path / "kept"):
        standing = NewWalls(group.model, group.emission, standing.walls)
        from_kept = KeptPanelTrials(standing, 0, *rest).savings(*asked)
    now = standing.heard(xy, height).sum(axis=0)[0, 0]
    assert (from_all.sum(axis=0) / now).max() > 0.5
    assert np.abs((from_kept - from_all) / now).max() < 0.04


@settings(max_examples=30, derandomize=True, deadline=None)
@given(st.integers(0, 10**6), st.integers(1, 70))
def test_the_tree_finds_the_crossings_that_geos_does(seed, count):
    random = np.random.default_rng(seed)
    corners = 500_000 + np.cumsum(random.uniform(-30, 40, (count + 1, 2)), axis=0)
    ends = np.stack([corners[:-1], corners[1:]], axis=1)
    origins = corners[random.integers(count, size=40)] + random.uniform(-60, 60, (40, 2))
    bearing, start = random.uniform(-np.pi, np.pi, 40), random.uniform(0, 30, 40)
    stop, ahead = (
        start + random.uniform(1, 300, 40),
        np.column_stack([np.cos(bearing), np.sin(bearing)]),
    )
    rays = shapely.linestrings(
        np.stack([origins + ahead * at[:, None] for at in (start, stop)], axis=1)
    )
    ray, segment, distance, _ = CircleTree(ends).cross(origins, bearing, start, stop)
    expected = shapely.STRtree(shapely.linestrings(ends)).query(rays, predicate="intersects")
    assert sorted(zip(ray, segment)) == sorted(zip(*expected))
    met = shapely.points(origins[ray] + ahead[ray] * distance[:, None])
    assert (shapely.distance(met, shapely.linestrings(ends)[segment]) < 1e-3).all()
