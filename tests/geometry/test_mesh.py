"""Triangles that keep their lines, and the contours of fields that are known by formula."""

import numpy as np
import pytest
import shapely

from eia_plugin.geometry.mesh.break_lines import noded
from eia_plugin.geometry.mesh.triangles import constrained_triangles
from eia_plugin.geometry.receptors import facade_points
from eia_plugin.geometry.scene import Buildings
from eia_plugin.schema.log import unwatched
from eia_plugin.schema.result import objects
from eia_plugin.studies.contours import Contours
from eia_plugin.studies.maps import Guides, Map, MapSettings, compute_map

BREAKS = np.arange(35, 85, 5)
NO_HOUSES = Buildings()


def drawn(formula, axis, cell=10.0, corridor=100.0, built=NO_HOUSES, **guides):
    """The map of some bands' levels at (x, y), and its contours."""
    count = len(formula(np.ones(1), np.ones(1)))
    made = compute_map(
        MapSettings(cell, corridor=corridor),
        objects([axis]),
        corridor,
        built,
        ["band"] * count,
        lambda xy, _: np.array(formula(*xy.T)),
        unwatched,
    )
    made = Map(**{**vars(made), "guides": Guides(**guides)})
    return made, Contours(made, BREAKS, unwatched)


@pytest.mark.parametrize("seed", range(30))
def test_triangles_fill_a_square_once_and_keep_every_line(seed):
    random = np.random.default_rng(seed)
    # Coarse numbers make many points that lie on one line, or on one circle.
    size = (12, 40, 2000)[seed % 3]
    lines = shapely.linestrings(random.integers(1, size, (7, 2, 2)))
    ends = noded(np.append(lines, shapely.box(0, 0, size, size).exterior), 1e6, 1.0)
    free = random.integers(0, size, (150, 2))
    free = free[shapely.distance(shapely.points(free), shapely.multilinestrings(ends)) > 0]
    xy, number = np.unique(np.vstack([*ends, free]), axis=0, return_inverse=True)
    kept = number.ravel()[: 2 * len(ends)].reshape(-1, 2)
    corners = constrained_triangles(xy.astype(np.int64), kept)
    shapes = shapely.polygons(xy[corners])
    assert shapely.is_ccw(shapely.get_exterior_ring(shapes)).all()
    assert shapely.area(shapes).sum() == shapely.union_all(shapes).area == size**2
    sides = {frozenset((own[n - 1], own[n])) for own in corners.tolist() for n in range(3)}
    assert set(map(frozenset, kept.tolist())) <= sides
    assert len(np.unique(corners)) == len(xy)


def test_a_long_map_has_no_seams():
    """It crosses several squares, among houses that touch, overlap and enclose a yard."""
    random = np.random.default_rng(0)
    corners = random.uniform((-1500, -90), (1500, 90), (300, 2))
    yard = shapely.box(940, -30, 980, 10).difference(shapely.box(957, -12, 963, -8))
    houses = np.append(shapely.box(*corners.T, *(corners + 14).T), yard)
    made, contours = drawn(
        lambda x, y: [60 + y / 6 + 4 * np.sin(x / 23) * np.cos(y / 17)],
        shapely.LineString([(-1500, -8), (1500, 8)]),
        built=Buildings(houses, np.full(len(houses), 6.0)),
        walls=objects([shapely.LineString([(-1400, 31), (1400, -17)])]),
    )
    (areas,), (lines,) = contours.areas(unwatched), contours.lines(unwatched)
    built = shapely.union_all(shapely.buffer(houses, 0.05, join_style="mitre"))
    ground = made.outline.difference(built)
    assert shapely.is_valid(areas).all()
    assert shapely.area(areas).sum() == pytest.approx(ground.area, abs=15)
    assert shapely.union_all(areas).symmetric_difference(ground).area < 40
    ends = shapely.get_parts(shapely.boundary(lines))
    assert len(ends) > 100
    assert shapely.distance(ends, ground.boundary).max() < 0.01


@pytest.mark.parametrize("cell", [0.5, 7.3, 40])
def test_a_level_jumps_at_a_wall_and_its_contours_run_along_it(cell):
    wall = shapely.LineString([(-9 * cell, -2 * cell), (9 * cell, 2 * cell)])
    made, contours = drawn(
        lambda x, y: [np.where(y > x * 2 / 9, 58.0, 77.0), np.full(len(x), np.nan)],
        shapely.Point(0, 0),
        cell,
        8 * cell,
        walls=objects([wall]),
    )
    (areas, silent), (lines, _) = contours.areas(unwatched), contours.lines(unwatched)
    halves = made.outline.area / 2 * np.isin(np.arange(11), (5, 9))
    np.testing.assert_allclose(shapely.area(areas), halves, rtol=2e-3)
    along = 16 * cell * np.isin(BREAKS, (60, 65, 70, 75))
    np.testing.assert_allclose(shapely.length(lines), along, rtol=5e-3)
    assert shapely.is_empty(silent).all()


def test_a_map_that_cannot_be_asked_for_more_is_drawn_from_its_cells():
    made, _ = drawn(lambda x, y: [60 + x / 10], shapely.LineString([(0, -50), (0, 50)]))
    plain = Map(made.cells, made.bands, made.patches, made.footprints)
    (lines,) = Contours(plain, [57, 63], unwatched).lines(unwatched)
    for line, x in zip(lines, (-30, 30)):
        np.testing.assert_allclose(shapely.get_coordinates(line)[:, 0], x, atol=0.3)


def test_a_facade_has_the_same_points_whichever_other_buildings_there_are():
    corners = np.random.default_rng(1).uniform(0, 900, (40, 1, 2))
    houses = shapely.polygons(corners + np.array([(0, 0), (11.3, 2.1), (9.9, 9.7), (-1.4, 7.6)]))
    xy, owner = facade_points(houses, 10, 1, NO_HOUSES)
    assert (facade_points(houses[25:], 10, 1, NO_HOUSES)[0] == xy[owner >= 25]).all()
