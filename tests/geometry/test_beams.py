"""The tree of circles finds all that a beam touches."""

import numpy as np
import shapely
from hypothesis import given
from hypothesis import strategies as st

from eia_plugin.geometry.rays.beams import Beams, Circles


@given(
    st.integers(1, 300),
    st.floats(-3, 3),
    st.floats(2, 80),
    st.floats(-1.3, 0.9),
    st.floats(0.01, 0.4),
)
def test_no_circle_in_a_beam_is_missed(count, normal, depth, first, width):
    random, image, reach = np.random.default_rng(count), np.array([500_000.0, 3_460_000.0]), 400.0
    middle, radius = image + random.uniform(-450, 450, (count, 2)), random.uniform(1, 30, count)
    own = (np.array([value]) for value in (0, 0, image, normal, depth, first, first + width, reach))
    found = Circles(middle, radius).touched(Beams(*own))[1]

    turns = np.linspace(first, first + width, 30)
    ways = np.column_stack([np.cos(normal + turns), np.sin(normal + turns)])
    near = image + ways * (depth / np.cos(turns))[:, None]
    beam = shapely.Polygon([*near, *(image + ways * reach)[::-1]])
    gap = shapely.distance(beam, shapely.points(middle)) - radius
    assert set(np.flatnonzero(gap < 0)) <= set(found)
    assert len(set(found)) == len(found)
    # Past a corner, a circle may lie within each border but outside the beam.
    assert (gap[found] < depth + radius[found] * 2 / np.sin(min(width, 0.25) / 2)).all()
