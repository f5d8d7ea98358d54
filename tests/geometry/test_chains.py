"""Loose segments are joined as GEOS joins them, and alike whichever others there are."""

import numpy as np
import shapely
from hypothesis import given, settings
from hypothesis import strategies as st

from eia_plugin.geometry.mesh.chains import joined_lines


def segments(seed):
    """Some sides of a grid, which make lines, forks and rings; in any order and direction."""
    random = np.random.default_rng(seed)
    corners = np.argwhere(np.ones((9, 9))).astype(float)
    ends = np.concatenate([np.stack([corners, corners + step], 1) for step in ((1, 0), (0, 1))])
    ends = ends[random.random(len(ends)) < random.uniform(0.1, 0.7)]
    turn = np.linspace(0, 2 * np.pi, random.integers(3, 40), endpoint=False)
    ring = np.column_stack([np.cos(turn), np.sin(turn)]) + 20
    ends = np.concatenate([ends, np.stack([ring, np.roll(ring, 1, axis=0)], 1)])
    backwards = random.random(len(ends)) < 0.5
    ends[backwards] = ends[backwards, ::-1]
    return random.permutation(ends)


def sides_of(lines):
    """Each line as the set of its segments."""
    points = (list(map(tuple, shapely.get_coordinates(line))) for line in lines)
    return sorted(sorted(tuple(sorted(pair)) for pair in zip(xy, xy[1:])) for xy in points)


@settings(max_examples=60, derandomize=True, deadline=None)
@given(st.integers(0, 10**6))
def test_the_lines_are_those_of_geos_in_one_order(seed):
    ends = segments(seed)
    merged = shapely.line_merge(shapely.multilinestrings(shapely.linestrings(ends)))
    found = joined_lines(ends)
    assert sides_of(found) == sides_of(shapely.get_parts(merged))
    assert list(shapely.to_wkb(joined_lines(ends[::-1, ::-1]))) == list(shapely.to_wkb(found))
