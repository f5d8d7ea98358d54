"""What is recalled equals a fresh run's, and only what can hear a change is heard again."""

from dataclasses import dataclass, field, replace

import numpy as np
import pytest
import shapely
from scenes import table

from eia_plugin import api
from eia_plugin.geometry.terrain import Grid
from eia_plugin.propagation import hearings, recall
from eia_plugin.propagation.bands import BandMethod
from eia_plugin.propagation.lines import LineModel
from eia_plugin.propagation.points import PointModel
from eia_plugin.schema.log import CancelledError, unwatched
from eia_plugin.schema.memory import remembering
from eia_plugin.studies.barriers import wall_search
from eia_plugin.studies.barriers.design import WallRules, design_barriers
from eia_plugin.studies.barriers.rules import MeasureRules
from eia_plugin.studies.maps import MapSettings
from eia_plugin.studies.noise.noise_map import NoiseField

RADIUS = 250.0
TRAINS = {"lp0": 85.0, "lp0_speed": 70.0, "train_len": 120.0, "speed": 70.0}
BANDS = BandMethod(np.array([0.1, 0.3, 1.1, 2.8, 5.0, 9.0, 22.9, 76.6]))


def house(x, y, height=6.0, length=14.0):
    return shapely.box(x, y, x + length, y + 10), {"height": float(height)}


def wall(x, y, height=3.0):
    return shapely.LineString([(x, y), (x + 90, y)]), {"height": float(height)}


@dataclass(frozen=True)
class Route:
    """A line of 1.6 km in three stretches, and a side road that is not the project's."""

    kind: str = "road"
    flows: tuple = (1500.0, 900.0, 1200.0, 300.0)
    heights: tuple = (2.0, 2.0, 2.0, 0.0)
    buildings: tuple = tuple(house(x, y) for x in range(20, 1600, 110) for y in (30, -50))
    barriers: tuple = (wall(300, 9), wall(1200, -9))
    trees: tuple = ()
    soft: bool = True
    swell: float = 2.0
    settings: dict = field(default_factory=dict)
    road: dict = field(default_factory=dict)

    def sources(self):
        ends = [(0, 0), (500, 0)], [(500, 0), (1100, 0)], [(1100, 0), (1600, 15)]
        lines = map(shapely.LineString, [*ends, [(790, -200), (800, 200)]])
        own = [
            (line, flow, {"elev": elev, "width": 14.0, "project": int(n < 3)})
            for n, (line, flow, elev) in enumerate(zip(lines, self.flows, self.heights))
        ]
        if self.kind == "road":
            cars = {"vs_day": 80, "vs_night": 80}
            rows = [(s, {**v, **cars, "qs_day": q, "qs_night": 400.0}) for s, q, v in own]
            return api.RoadInput(table(rows), **self.road)
        if self.kind == "track":
            return api.RailInput(table([(s, {**v, **TRAINS, "n_day": q // 5}) for s, q, v in own]))
        rows = [(s.centroid, {"level": 80 + q / 1000, "ref_dist": 5.0}) for s, q, _ in own]
        return api.PlantInput(table(rows), bands=BANDS if self.kind == "bands" else None)

    def job(self, places=()):
        x = np.arange(-300, 1900, 20.0)
        ground = Grid(np.tile(self.swell * np.sin(x / 70), (40, 1)), -300, 400, 20)
        points = [(shapely.Point(x, y), {"height": float(h)}) for x, y, h in places]
        layers = map(table, (self.buildings, points, self.barriers, self.trees))
        around = api.Surroundings(*layers, terrain=ground, soft_ground=self.soft)
        return api.NoiseJob(around, api.Propagation(**{"radius": RADIUS, **self.settings}))

    def heard(self, places, progress=unwatched, listed=0):
        """The receptors' columns, the same places' levels as a map has them, and the warnings."""
        log, job = api.Log(), self.job(places)
        made = api.assess_noise(self.sources(), replace(job, listed=listed), log, progress)
        found = {f.name: values for f, values in made.points.columns.items()}
        found |= {f"term {f.name}": v for f, v in made.terms.columns.items()} if listed else {}
        mapped = NoiseField([self.sources()], job, "", log).heard
        levels = mapped.levels(places[:, :2], places[:, 2], unwatched)
        return {**found, "map": levels}, log.warnings


def assert_same(found, expected):
    assert found[1] == expected[1]
    assert list(found[0]) == list(expected[0])
    for name, values in expected[0].items():
        if values.dtype.kind == "f":
            np.testing.assert_allclose(found[0][name], values, atol=0.002, err_msg=name)
        else:
            assert list(map(str, found[0][name])) == list(map(str, values)), name


def listeners(random, count=45):
    """On two storeys; one beside the line, and one out of its hearing."""
    xy = np.column_stack([random.uniform(0, 1600, count), random.choice([-70, 22, 60], count)])
    xy[:2] = (640, 3), (100, 390)
    return np.array([(x, y, height) for x, y in xy for height in (1.2, 7.2)])


def edits(route, random):
    """Each kind of change, made at random."""

    def one_changed(values, new):
        at = random.integers(len(values))
        return (*values[:at], *new(values[at]), *values[at + 1 :])

    def more(**values):
        return lambda own: [(own[0], {**own[1], **values})]

    x, side, any_of = random.uniform(0, 1500), random.choice([-1, 1]), random.choice
    yield {"buildings": (house(x, any_of([-4, 13, -30, 80]), 18, 120), *route.buildings)}
    yield {"buildings": one_changed(route.buildings, lambda _: [])}
    yield {"buildings": one_changed(route.buildings, more(height=random.uniform(3, 30)))}
    yield {"buildings": tuple((s, {**v, "absorb": x / 2000}) for s, v in route.buildings)}
    yield {"barriers": (wall(x, 8 * side, random.uniform(2, 6)), *route.barriers)}
    yield {"barriers": one_changed(route.barriers, more(height=random.uniform(2, 6), nrc=0.1))}
    yield {"heights": one_changed(route.heights, lambda _: [random.uniform(-4, 9)])}
    yield {"flows": one_changed(route.flows, lambda _: [float(any_of([0, 100, 9000]))])}
    yield {"flows": tuple(flow * random.uniform(0.05, 3) for flow in route.flows)}
    yield {"trees": (house(x, 11, 12, 200), *route.trees)}
    yield {"soft": not route.soft}
    yield {"swell": random.uniform(0, 8)}
    for name, values in (
        ("alpha", [1.0, 9.0]),
        ("radius", [60.0, 400.0]),
        ("reflect_range", [30.0, 300.0]),
        ("screening", ["rows", "geometry"]),
    ):
        yield {"settings": {**route.settings, name: any_of(values).item()}}
    yield {"road": {"facing_barriers": True, "source_height": 1.0}}
    yield {"road": {"street": "reflecting"}}


@pytest.fixture
def viewed(monkeypatch):
    """The positions whose view has been measured."""
    positions = []
    for model in (LineModel, PointModel):

        def view(self, origins, original=model.view):
            positions.extend(origins.tolist())
            return original(self, origins)

        monkeypatch.setattr(model, "view", view)
    return positions


@pytest.mark.parametrize(
    ("kind", "seed"), [("road", 0), ("road", 1), ("track", 2), ("plant", 3), ("bands", 4)]
)
def test_after_random_edits_all_is_as_in_a_fresh_run(tmp_path, monkeypatch, kind, seed):
    # Small squares leave little room to spare round the reach, and small parts have many joints.
    monkeypatch.setattr(recall, "_SQUARE", 20.0 if seed % 2 else 250.0)
    monkeypatch.setattr(recall, "_POINTS_IN_HAND", 50)
    random = np.random.default_rng(seed)
    route, places = Route(kind), listeners(random)
    for turn in [None, *random.permutation(len(list(edits(route, random))))]:
        if turn is not None:
            route = replace(route, **list(edits(route, random))[turn])
        some = places[random.random(len(places)) < 0.9]
        listed = int(random.choice([0, 0, 0, 1, 2]))
        with remembering(tmp_path):
            found = route.heard(some, listed=listed)
        assert_same(found, route.heard(some, listed=listed))


@pytest.mark.parametrize("kind", ["road", "track", "plant", "bands"])
def test_nothing_is_heard_twice_whatever_the_order_and_the_threads(tmp_path, viewed, kind):
    route, places = Route(kind), listeners(np.random.default_rng(0))
    with remembering(tmp_path):
        route.heard(places, listed=1)
        assert viewed
        viewed.clear()
        turned = replace(route, settings={"threads": 1})
        found = turned.heard(places[:9:-1], listed=1)
    assert viewed == []
    assert_same(found, turned.heard(places[:9:-1], listed=1))


@pytest.mark.parametrize("layer", ["buildings", "barriers"])
@pytest.mark.parametrize("kind", ["road", "plant"])
def test_only_positions_within_reach_of_a_change_are_heard_again(tmp_path, viewed, kind, layer):
    route, places = Route(kind), listeners(np.random.default_rng(0))
    new = house(60, 12) if layer == "buildings" else wall(-16, 9)
    with remembering(tmp_path):
        route.heard(places)
        viewed.clear()
        # It comes first, so every other feature has a new number.
        replace(route, **{layer: (new, *getattr(route, layer))}).heard(places)
    east = {x for x, _ in viewed}
    assert east >= set(places[places[:, 0] < 74 + RADIUS, 0])
    assert max(east) < 500


def test_a_machine_is_heard_round_a_terrace_that_runs_out_of_reach(tmp_path, viewed):
    places = np.array([(250, 45, 1.2)])
    for last in (900, 1200):
        terrace = tuple(house(x, 20, length=20) for x in range(240, last, 20))
        viewed.clear()
        with remembering(tmp_path):
            Route("plant", buildings=terrace).heard(places)
        assert viewed


@pytest.mark.parametrize("kind", ["road", "track"])
def test_a_new_forecast_measures_no_view(tmp_path, viewed, kind):
    route, places = Route(kind), listeners(np.random.default_rng(0))
    revised = replace(route, flows=(600.0, 2500.0, 1200.0, 900.0))
    with remembering(tmp_path):
        before = route.heard(places)
        viewed.clear()
        found = revised.heard(places)
    assert viewed == []
    assert np.nanmax(np.abs(found[0]["ld"] - before[0]["ld"])) > 3
    assert_same(found, revised.heard(places))


def test_among_many_sources_only_the_levels_are_kept(tmp_path, viewed, monkeypatch):
    monkeypatch.setattr(hearings, "_MOST_LINKS", 1)
    route, places = Route(), listeners(np.random.default_rng(0))
    for own, is_heard in (route, True), (route, False), (replace(route, flows=(700.0,) * 4), True):
        viewed.clear()
        with remembering(tmp_path):
            found = own.heard(places)
        assert bool(viewed) == is_heard
        assert_same(found, own.heard(places))


def test_an_entry_does_not_grow_without_end(tmp_path, monkeypatch):
    monkeypatch.setattr(recall, "_MOST_POINTS", 12)
    sizes = []
    for step in range(4):
        places = np.array([(x, 60 + step, 1.2) for x in range(10, 110, 10)])
        with remembering(tmp_path):
            assert_same(Route().heard(places), Route().heard(places))
        sizes.append(sum(path.stat().st_size for path in tmp_path.iterdir()))
    assert len(set(sizes)) == 1


def test_a_cancelled_run_keeps_what_it_has_heard(tmp_path, viewed, monkeypatch):
    monkeypatch.setattr(recall, "_POINTS_IN_HAND", 20)
    route, places = Route(), listeners(np.random.default_rng(0))

    def stop(share):
        if share > 0.7:
            raise CancelledError

    with remembering(tmp_path):
        with pytest.raises(CancelledError):
            route.heard(places, stop)
        viewed.clear()
        api.assess_noise(route.sources(), route.job(places), api.Log())
    assert 0 < len(viewed) < 0.7 * len(places) / 2


def test_a_map_is_recalled_whole(tmp_path, viewed):
    def mapped():
        made = NoiseField([Route().sources()], Route().job(), "", api.Log())
        patches = made.mapped(MapSettings(cell=40, corridor=80), unwatched).patches
        return np.concatenate([patch.values.ravel() for patch in patches])

    with remembering(tmp_path):
        mapped()
        viewed.clear()
        found = mapped()
    assert viewed == []
    np.testing.assert_allclose(found, mapped(), atol=0.002)


def test_a_design_is_recalled_and_follows_each_change(tmp_path, viewed, monkeypatch):
    searches, search = [], wall_search._Search
    monkeypatch.setattr(wall_search, "_Search", lambda own: searches.append(1) or search(own))
    places = np.array([(x, 45, height) for x in (190, 215, 1410) for height in (1.2, 4.2)])

    def walls(route, prices=None, **rules):
        rules, job = WallRules(goal=4.0, **rules), route.job(places)
        made = design_barriers(
            route.sources(), job, rules, api.Log(), prices=prices or MeasureRules()
        )
        return [(own.xy.tolist(), own.height) for own in made.walls]

    with remembering(tmp_path):
        first = walls(Route())
        assert first
        assert searches
        viewed.clear()
        searches.clear()
        assert walls(Route(), MeasureRules(window_cost=0.2)) == first
    assert viewed == searches == []
    for route, rules in (
        (Route(), {}),
        (Route(), {"lowest": 4.0, "panel": 20.0}),
        (Route(barriers=(wall(150, 20, 2),)), {}),
        (Route(heights=(0.0,) * 4, flows=(100.0,) * 4), {}),
    ):
        with remembering(tmp_path):
            found = walls(route, **rules)
        assert found == walls(route, **rules)


def test_a_wall_out_of_hearing_changes_no_level_at_all():
    """Even where it is the scene's only edge, for which views are cut more finely."""
    places = np.array([(x, 22, 1.2) for x in range(30, 400, 37)])
    level = Route(heights=(0.0,) * 4, barriers=(), swell=0.0)
    without, walled = level.heard(places), replace(level, barriers=(wall(1200, 9),)).heard(places)
    np.testing.assert_array_equal(walled[0]["ld"], without[0]["ld"])
