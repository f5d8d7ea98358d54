"""A level depends on the shape of the scene, never on how it was digitised."""

import numpy as np
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st
from scenes import day_levels, town
from shapely import affinity
from shapely.ops import substring

seeds = st.integers(0, 10_000)
methods = st.sampled_from(["hj1358", "jtg"])
profiles = st.sampled_from(
    [
        {},
        {"qs_day": 120},
        {"lanes": 4, "width": 24.0, "median": 3.0},
        {"lanes": 4, "width": 20.0, "elev": 9.0, "form": "viaduct", "parapet": 1.1},
        {"lanes": 2, "width": 12.0, "elev": 4.0},
        {"lanes": 2, "width": 12.0, "elev": -5.0},
    ]
)


def winding(random):
    turns = np.cumsum(random.uniform(-0.6, 0.6, 7))
    steps = random.uniform(60, 200, (7, 1)) * np.column_stack([np.cos(turns), np.sin(turns)])
    xy = np.cumsum(steps, axis=0)
    return shapely.LineString(xy - xy[3])


def redrawn(lines, random):
    """The same lines split, densified, reversed and reordered."""
    parts = []
    for shape, values in lines:
        corner = shape.project(shapely.Point(shape.coords[len(shape.coords) // 2]))
        cuts = np.unique(
            [0, corner, corner + 0.8, *random.uniform(0, shape.length, 4), shape.length]
        )
        for start, stop in zip(cuts, cuts[1:]):
            part = substring(shape, start, stop)
            part = part.segmentize(random.uniform(2, 30)) if random.random() < 0.5 else part
            parts.append((part.reverse() if random.random() < 0.5 else part, values))
    return [parts[n] for n in random.permutation(len(parts))]


def moved(random, places, *layers):
    angle, (dx, dy) = random.uniform(0, 360), random.uniform(-4e6, 4e6, 2)

    def move(shape):
        return affinity.translate(affinity.rotate(shape, angle, origin=(0, 0)), dx, dy)

    points = [(*move(shapely.Point(x, y)).coords[0], h) for x, y, h in places]
    return points, *([(move(shape), values) for shape, values in features] for features in layers)


def listeners(random, centre, count=40):
    places = np.column_stack(
        [random.uniform(-450, 450, (count, 2)), random.choice([1.2, 10, 58], count)]
    )
    return [tuple(p) for p in places if centre.distance(shapely.Point(p[:2])) > 22]


@settings(max_examples=40)
@given(seeds, profiles, methods, st.booleans())
def test_redrawing_and_moving_change_nothing_in_the_open(seed, profile, method, soft):
    random = np.random.default_rng(seed)
    centre = winding(random)
    roads, places = [(centre, {"qs_day": 900, "vs_day": 80, **profile})], listeners(random, centre)
    wall = shapely.offset_curve(
        substring(centre, 100, 400), profile.get("width", 8) / 2, join_style="mitre"
    )
    barriers = [(wall, {"height": 3.0})]
    before = day_levels(roads, places, (), barriers, method, soft)
    places, roads, barriers = moved(
        random, places, redrawn(roads, random), redrawn(barriers, random)
    )
    assert np.abs(day_levels(roads, places, (), barriers, method, soft) - before).max() <= 0.1


@settings(max_examples=8)
@given(seeds)
def test_redrawing_and_moving_change_little_among_buildings(seed):
    random = np.random.default_rng(seed)
    roads, buildings, places = town(seed)
    places = [(x, y, h) for x, y in places for h in (1.2, 16.2)]
    before = day_levels(roads, places, buildings)
    buildings = [(shape.reverse().segmentize(6), values) for shape, values in buildings[::-1]]
    places, roads, buildings = moved(random, places, redrawn(roads, random), buildings)
    change = np.abs(day_levels(roads, places, buildings) - before)
    assert np.quantile(change, 0.95) <= 0.3
    assert change.max() <= 1.0


@settings(max_examples=25)
@given(seeds, profiles, methods, st.booleans())
def test_a_higher_barrier_never_raises_a_level(seed, profile, method, soft):
    random = np.random.default_rng(seed)
    centre = winding(random)
    roads, places = [(centre, {"qs_day": 900, "vs_day": 80, **profile})], listeners(random, centre)
    wall = shapely.offset_curve(substring(centre, 50, 500), random.uniform(10, 20))
    heights = np.cumsum(random.uniform(0.1, 3, 3)).tolist()
    walls = [[], *([(wall, {"height": height})] for height in heights)]
    levels = np.array([day_levels(roads, places, (), barriers, method, soft) for barriers in walls])
    # Adding the wall also cuts the view anew, which moves a sum in its second decimal at most.
    assert np.diff(levels, axis=0).max() <= 0.02
    assert np.diff(levels[1:], axis=0).max() <= 1e-4


def test_threads_do_not_change_levels():
    roads, buildings, places = town(5)
    places = [(x + dx, y, 60.0) for x, y in places for dx in range(12)]
    assert (
        day_levels(roads, places, buildings, threads=1)
        == day_levels(roads, places, buildings, threads=3)
    ).all()
