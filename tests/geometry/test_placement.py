"""Façade points depend on a footprint's shape, not on how it was drawn."""

import math

import numpy as np
import pytest
import shapely
from hypothesis import example, given
from hypothesis import strategies as st
from shapely import affinity

from eia_plugin.geometry.receptors import facade_points
from eia_plugin.geometry.scene import Areas

SIDES = st.integers(6, 120).map(lambda halves: halves / 2)
ANGLES = st.floats(0, 360)


def points(shape, spacing=10.0):
    return facade_points(np.array([shape], dtype=object), spacing, 1.0, Areas())[0]


def redrawn(shape, start, backwards):
    def ring(line):
        xy = np.roll(np.array(line.coords)[:-1], start, axis=0)
        return xy[::-1] if backwards else xy

    return shapely.Polygon(ring(shape.exterior), [ring(hole) for hole in shape.interiors])


def assert_same_places(found, expected, tolerance):
    assert len(found) == len(expected)
    assert shapely.hausdorff_distance(*map(shapely.multipoints, (found, expected))) < tolerance


@st.composite
def footprints(draw):
    width, depth = draw(SIDES), draw(SIDES)
    block = shapely.box(0, 0, width, depth)
    return draw(
        st.sampled_from(
            [
                block,
                shapely.segmentize(block, 1.7),
                block | shapely.box(-7, -4, 2, 2),
                shapely.box(-6, -6, width + 6, depth + 6) - shapely.segmentize(block, 2.0),
                block.buffer(2.0, quad_segs=3),
            ]
        )
    )


@given(footprints(), st.integers(0, 40), st.booleans(), ANGLES)
def test_rotation_and_ring_start_move_no_point(shape, start, backwards, angle):
    turned = affinity.rotate(redrawn(shape, start, backwards), angle, origin=(0, 0))
    found = shapely.multipoints(points(affinity.translate(turned, 5e5, 3.4e6)) - (5e5, 3.4e6))
    back = shapely.get_coordinates(affinity.rotate(found, -angle, origin=(0, 0)))
    assert_same_places(back, points(shape), 1e-4)


@given(SIDES, SIDES, st.sampled_from([3.0, 5.0, 10.0]), ANGLES)
def test_a_block_has_a_point_for_each_spacing_one_metre_off(width, depth, spacing, angle):
    block = affinity.rotate(shapely.box(0, 0, width, depth), angle)
    found = points(block, spacing)
    assert len(found) == 2 * (math.ceil(width / spacing) + math.ceil(depth / spacing))
    assert shapely.distance(block, shapely.points(found)) == pytest.approx(1.0)


@given(st.floats(-0.03, 0.03), st.integers(0, 4))
@example(-0.01, 0)
def test_a_vertex_along_a_wall_is_no_corner(bulge, start):
    shape = shapely.Polygon([(0, 0), (8, 0), (8, 8), (0, 8), (bulge, 3)])
    expected = [(4, -1), (9, 4), (4, 9), (-1, 4)]
    assert_same_places(points(redrawn(shape, start, False)), expected, 1e-6)


@given(ANGLES)
def test_each_rounded_corner_is_one_facade(angle):
    # Four walls of 8 m, and four quarter circles of 3.1 m.
    shape = shapely.box(0, 0, 8, 8).buffer(2.0, quad_segs=3)
    assert len(points(affinity.rotate(shape, angle))) == 8
