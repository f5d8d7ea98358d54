"""Curve radius and track spacing, measured on lines whose true shape is known."""

import math

import numpy as np
import pytest
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from eia_plugin.reading.tracks import read_tracks
from eia_plugin.schema.fields import inputs
from eia_plugin.schema.log import Log
from eia_plugin.schema.records import Table

SEEDS = st.integers(0, 2**31)


def tracks(*lines, z_means="ignore"):
    shapes = [shapely.LineString(xy) for xy in lines]
    table = Table("tracks", ["speed", "n_day"], [[80.0, 100.0]] * len(lines), range(99), shapes)
    return read_tracks(table, None, Log(), (), z_means)["base"]


def curve(radius, length, step, tangent_step=600.0):
    """600 m of straight up to (0, 0), an arc to the left, and 600 m of straight."""
    angle = np.linspace(0, length / radius, max(round(length / step), 4) + 1)
    arc = radius * np.column_stack([np.sin(angle), 1 - np.cos(angle)])
    away = np.linspace(0, 600, round(600 / tangent_step) + 1)[1:, None]
    out = arc[-1] + away * (math.cos(angle[-1]), math.sin(angle[-1]))
    return np.concatenate([away[::-1] * (-1, 0), arc, out])


def radius_at(found, xy):
    return min(found, key=lambda track: track.record.shape.distance(shapely.Point(xy))).radius


def on_arc(radius, along):
    return radius * math.sin(along / radius), radius * (1 - math.cos(along / radius))


@settings(max_examples=150)
@given(st.floats(0.3, 1), st.floats(5, 50), st.integers(300, 2000), st.booleans(), SEEDS)
def test_a_straight_drawn_by_hand_has_no_curves(jitter, step, length, normal, seed):
    random = np.random.default_rng(seed)
    x = np.cumsum(step * random.uniform(0.7, 1.3, round(length / step)))
    error = random.normal(0, 1, (len(x), 2)) if normal else random.uniform(-1, 1, (len(x), 2))
    found = tracks(np.column_stack([x, 0 * x]) + jitter * error * (0.5, 1))
    assert [track.radius for track in found] == [math.inf]


@given(st.floats(250, 2000), st.floats(200, 600), st.floats(1, 60), st.sampled_from([1, -1]))
def test_an_arc_is_found_however_densely_it_is_drawn(radius, length, step, hand):
    found = tracks(curve(radius, length, step) * (1, hand))
    assert [t.radius for t in found] == pytest.approx([math.inf, radius, math.inf], rel=0.02)
    assert found[1].record.shape.length == pytest.approx(length, abs=2 * max(step, 20))


@given(st.floats(250, 2000), st.floats(10, 30), SEEDS)
def test_an_arc_drawn_by_hand_is_found(radius, step, seed):
    xy = curve(radius, 600, step, step)
    found = tracks(xy + np.random.default_rng(seed).uniform(-0.5, 0.5, xy.shape))
    assert radius_at(found, on_arc(radius, 300)) == pytest.approx(radius, rel=0.05)
    assert radius_at(found, (-300, 0)) == math.inf


@given(st.floats(250, 2000), st.floats(5, 50), SEEDS)
def test_splitting_and_reversing_do_not_change_the_radius(radius, step, seed):
    from shapely.ops import substring

    whole, random = shapely.LineString(curve(radius, 300, step)), np.random.default_rng(seed)
    cuts = [0, *(560 + 40 * np.arange(10) + random.uniform(0, 30, 10)), whole.length]
    parts = [
        substring(whole, a, b).coords[:: random.choice([1, -1])] for a, b in zip(cuts, cuts[1:])
    ]
    found = tracks(*(parts[n] for n in random.permutation(len(parts))))
    for along in (60, 150, 240):
        assert radius_at(found, on_arc(radius, along)) == pytest.approx(radius, rel=0.01)
    assert radius_at(found, (-30, 0)) == math.inf


@pytest.mark.parametrize("radius", [300, 500, 2000])
@pytest.mark.parametrize("step", [2, 20, 50])
def test_a_radius_on_a_class_boundary_stays_on_it(radius, step):
    assert tracks(curve(radius, 400, step))[1].radius == radius


def test_a_reverse_curve_has_both_radii():
    first, second = curve(400, 200, 10)[1:-1], curve(800, 300, 10)[1:-1]
    found = tracks(np.concatenate([-first[::-1], second[1:]]))
    assert [track.radius for track in found] == [400, 800]


def test_spacing_follows_the_other_track():
    found = tracks([(0, 0), (1500, 0)], [(0, 5), (400, 5), (500, 13), (1000, 13)])
    own = [track for track in found if track.name == 0]
    assert [track.spacing for track in own] == [5, 13, math.inf]
    # The spacing passes 7.5 m at x = 431, and the other track ends at 1000.
    assert [t.record[inputs.CHAIN0] for t in own] == pytest.approx([0, 431, 1000], abs=10)


def test_a_crossing_line_and_a_continuation_are_no_second_track():
    found = tracks([(0, 0), (500, 0)], [(503, 0), (900, 0)], [(250, -300), (250, 300)])
    assert [track.spacing for track in found] == [math.inf] * 3


def test_stretches_keep_their_heights():
    xy = curve(500, 300, 10)
    z = np.full(len(xy), -9999.0)
    z[[0, -1]] = 0, 15
    found = tracks(np.column_stack([xy, z]), z_means="height")
    assert [t.record.shape.coords[0][2] for t in found] == pytest.approx([0, 6, 9], abs=0.01)
