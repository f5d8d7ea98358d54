"""The plume integral: against brute force, and whatever the digitising and the wind."""

import math

import numpy as np
import pytest
import shapely
from air_reference import brute_force
from hypothesis import given, settings
from hypothesis import strategies as st
from scenes import column, table
from shapely import affinity
from shapely.ops import substring

from eia_plugin.methods.normal import between
from eia_plugin.reading.receptors import Placement
from eia_plugin.schema.log import Log
from eia_plugin.studies.air.at_receptors import air_at_receptors
from eia_plugin.studies.air.sources import ExhaustInput
from eia_plugin.studies.air.study import AirJob, AirStudy
from eia_plugin.studies.air.weather import WeatherInput

#: 3600 small vehicles an hour at 80 km/h.
Q = 14.76
seeds, directions = st.integers(0, 10_000), st.floats(0, 360)
speeds = st.sampled_from([0.5, 1.2, 2.0, 5.0])
stabilities = st.sampled_from(["unstable", "neutral", "stable"])
seeded = settings(max_examples=40, derandomize=True, deadline=None)


def unit(lines, places, *wind, **fields):
    roads = table([(line, {"qs_day": 3600, "vs_day": 80, **fields}) for line in lines])
    points = table([(shapely.Point(x, y), {"height": float(z)}) for x, y, z in places])
    study = AirStudy(AirJob(ExhaustInput(roads), WeatherInput(*wind)), Log())
    return column(air_at_receptors(study, points, Placement()), "co") / Q


def scene(seed):
    random = np.random.default_rng(seed)
    turns = np.cumsum(random.uniform(-0.9, 0.9, 6))
    steps = random.uniform(40, 250, (6, 1)) * np.column_stack([np.cos(turns), np.sin(turns)])
    line = shapely.LineString(np.cumsum(steps, axis=0))
    beside = [line.interpolate(share, normalized=True).coords[0] for share in random.random(6)]
    xy = beside + random.normal(size=(6, 2)) * np.array([[1], [3], [10], [30], [60], [150]])
    return random, line, np.column_stack([xy, random.choice([0, 1.2, 7], 6)])


@pytest.mark.parametrize(("a", "b"), [(-9, 9), (0.3, 1.7), (2, -1), (1, 1.002), (-3, -3.0001)])
def test_the_normal_distribution(a, b):
    area = (math.erf(b / 2**0.5) - math.erf(a / 2**0.5)) / 2
    assert between(np.array(a), np.array(b))[0] == pytest.approx(area / (b - a), rel=1e-5)


@seeded
@given(seeds, speeds, directions, stabilities, st.sampled_from([0.0, 8.0]))
def test_it_equals_a_sum_over_points(seed, speed, direction, stability, elev):
    _, line, places = scene(seed)
    expected = [brute_force(line.coords, p, speed, direction, stability, elev) for p in places]
    found = unit([line], places, speed, direction, stability, elev=elev)
    assert found == pytest.approx(expected, rel=0.005, abs=5e-6)


@seeded
@given(seeds, speeds, directions, stabilities, directions)
def test_digitising_and_turning_change_nothing(seed, speed, direction, stability, turn):
    random, line, places = scene(seed)
    cuts = [0, *np.sort(random.uniform(0.02, 0.98, 4)), 1]
    parts = [substring(line, a, b, normalized=True) for a, b in zip(cuts, cuts[1:])]
    parts = [shapely.segmentize(p.reverse() if n % 2 else p, 3) for n, p in enumerate(parts)]
    parts = [affinity.rotate(parts[n], -turn, (0, 0)) for n in random.permutation(5)]
    moved = [
        (*affinity.rotate(shapely.Point(p[:2]), -turn, (0, 0)).coords[0], p[2]) for p in places
    ]
    assert unit(parts, moved, speed, (direction + turn) % 360, stability) == pytest.approx(
        unit([line], places, speed, direction, stability), rel=0.002, abs=1e-6
    )


@pytest.mark.parametrize("speed", [1.0, 4.0])
def test_it_is_smooth_as_the_wind_turns_through_the_road(speed):
    """On the centreline, at the kerb and beyond. A kink or a step would show as curvature."""
    road, places = shapely.LineString([(-3000, 0), (3000, 0)]), [(0, y, 1.2) for y in (0, 4, 30)]
    found = np.array([unit([road], places, speed, d) for d in np.arange(80, 100, 0.1)])
    assert found.min() > 0
    assert (np.abs(np.diff(found, 2, axis=0)) < 3e-4 * found.max(axis=0)).all()
