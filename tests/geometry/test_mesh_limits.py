"""Two walls that run together are one line, and no line takes a value far from those beside it."""

import numpy as np
import pytest
import shapely

from eia_plugin.geometry.mesh.break_lines import walls_and_edges
from eia_plugin.geometry.mesh.parts import Ground
from eia_plugin.geometry.mesh.surface import Surface
from eia_plugin.schema.result import objects


def line(*xy):
    return shapely.LineString(xy)


def test_a_wall_along_another_adds_no_line_but_one_across_it_stays_whole():
    walls = objects(
        [line((0, 0), (200, 0)), line((50, 0.02), (150, -0.01)), line((20, -9), (20, 9))]
    )
    assert shapely.length(walls_and_edges(walls, objects([]))).tolist() == pytest.approx(
        [200, 0, 18]
    )


def test_a_steep_slope_is_not_carried_far_to_a_line():
    """The level rises by 2 dB a metre towards a line 8 m away, from points of at most 60 dB."""
    ground = Ground(
        shapely.box(100, 100, 160, 140), objects([]), objects([line((90, 120), (170, 120))]), 10
    )
    xy = np.array([(x, y) for x in range(105, 160, 10) for y in (104.0, 112.0, 130.0)])
    levels = np.minimum(60 + 2 * (xy[:, 1] - 112), 60)
    surface = Surface.through(ground.part((0, 0), xy), levels[None])
    assert 60 <= np.nanmax(surface.values) < 62
