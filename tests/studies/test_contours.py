"""The rules for maps, against the levels at receptors; and which points a map asks for."""

from functools import cache

import numpy as np
import pytest
import shapely
from scenes import table
from shapely import affinity

from eia_plugin import api
from eia_plugin.reading.receptors import Placement, find_receptors
from eia_plugin.schema.legends import LEVEL_BREAKS
from eia_plugin.schema.log import unwatched
from eia_plugin.studies.contours import Contours
from eia_plugin.studies.maps import MapSettings
from eia_plugin.studies.noise.noise_map import NoiseField

CELLS = pytest.mark.parametrize("cell", [5, 10, 20])
SHEET = shapely.box(-90, -30, 90, 110)
FORMS = {
    "grade": {},
    "embankment": {"elev": 4.0},
    "viaduct": {"elev": 9.0, "form": "viaduct", "parapet": 1.0},
    "cutting": {"elev": -4.0},
}
#: A step of 1 dB tries five times as many contours as a map has.
EVERY_DECIBEL = np.arange(40.5, 85)


def turned(shape):
    """From along and across the road, which runs askew to the cells."""
    return affinity.rotate(shape, 17, (0, 0))


HOUSES = [
    turned(shapely.box(x, y, x + 12, y + 9))
    for row, y in enumerate((30, 55, 80))
    for x in range(-50 + 7 * row, 50, 20)
]
VILLAGE = shapely.union_all(HOUSES).convex_hull.buffer(5)


class Scene:
    """A motorway, which remembers the points that it was asked for."""

    def __init__(self, form, wall=None, houses=(), traffic=1.0, start=-600):
        flows = {"qs_day": 1500 * traffic, "ql_day": 300 * traffic, "vs_day": 90, "vl_day": 70}
        axis = turned(shapely.LineString([(start, 0), (-300, 0), (600, 0)]))
        road = table([(axis, {**flows, "width": 24.0, "lanes": 4, **FORMS[form]})])
        walls = wall and [(turned(shapely.LineString([(x, 12.5) for x in wall])), {"height": 4.0})]
        built = [(house, {"floors": 1 + n % 3}) for n, house in enumerate(houses)]
        around = api.Surroundings(table(built), None, table(walls), soft_ground=True)
        job = api.NoiseJob(around, api.Propagation(radius=250))
        self.field = NoiseField([api.RoadInput(road)], job, "", api.Log())
        self._levels, self.asked = self.field.heard.levels, set()
        self.field.heard.levels = self._noted

    def _noted(self, xy, height, progress):
        self.asked |= set(map(tuple, xy.tolist()))
        return self._levels(xy, height, progress)

    def by_day(self, xy):
        return self._levels(xy, np.full(len(xy), 1.2), unwatched)[0, 0]

    def contours(self, cell, breaks=LEVEL_BREAKS, earlier=None):
        made = self.field.mapped(MapSettings(cell, within=SHEET), unwatched)
        return Contours(made, breaks, unwatched, earlier)


def outside_their_band(areas, xy, levels):
    """By how many decibels each spot's level lies outside the band that is drawn there."""
    inside = np.array([shapely.intersects_xy(area, *xy.T) for area in areas])
    assert inside.any(axis=0).all()
    edges, band = np.array([-np.inf, *LEVEL_BREAKS, np.inf]), inside.argmax(axis=0)
    return np.maximum(np.maximum(edges[band] - levels, levels - edges[band + 1]), 0)


@cache
def village(cell, wall=None):
    scene = Scene("embankment", wall, HOUSES)
    contours = scene.contours(cell, earlier=wall and village(cell)[1])
    return scene, contours, contours.areas(unwatched)[0]


@cache
def spots_in_the_village(wall):
    xy = np.random.default_rng(0).uniform(*np.reshape(VILLAGE.bounds, (2, 2)), (900, 2))
    ground = (VILLAGE & SHEET) - shapely.union_all(HOUSES).buffer(0.1)
    xy = xy[shapely.contains_xy(ground, *xy.T)]
    return xy, Scene("embankment", wall, HOUSES).by_day(xy)


@CELLS
@pytest.mark.parametrize("form", FORMS)
def test_in_the_open_contours_lie_within_a_metre_of_where_receptors_put_them(form, cell):
    scene = Scene(form)
    lines = scene.contours(cell, EVERY_DECIBEL).lines(unwatched)[0]
    line, at = np.nonzero(np.arange(0, 2000, 11) < shapely.length(lines)[:, None])
    xy = shapely.get_coordinates(shapely.line_interpolate_point(lines[line], 11 * at + 5))
    across = shapely.get_coordinates(turned(shapely.Point(0, 1)))[0]
    beside = np.abs(xy @ across) > 14
    xy, level = xy[beside], EVERY_DECIBEL[line[beside]]
    found = np.array([scene.by_day(xy + step * across) for step in (-1, 0, 1)])
    missed = np.maximum(found.min(axis=0) - level, level - found.max(axis=0))
    assert len(xy) > 50
    # Far out a metre is a few hundredths of a decibel, which is finer than levels are printed.
    assert np.mean(missed <= 0.1) >= 0.95


@CELLS
@pytest.mark.parametrize("wall", [None, (-70, 70)])
def test_among_houses_spots_lie_in_their_band_or_within_a_decibel_of_it(wall, cell):
    off = outside_their_band(village(cell, wall)[2], *spots_in_the_village(wall))
    assert len(off) > 400
    assert np.mean(off <= 1) >= 0.95


@CELLS
@pytest.mark.parametrize(("wall", "edge"), [(None, 12.0), ((-70, 70), 12.5)])
def test_no_level_is_carried_across_a_shoulder_or_a_barrier(wall, edge, cell):
    scene, _, areas = village(cell, wall)
    sides = []
    for out in (-0.8, 0.3):
        line = turned(shapely.LineString([(-60, edge + out), (60, edge + out)]))
        xy = shapely.get_coordinates(shapely.segmentize(line, 3))
        sides.append(scene.by_day(xy))
        assert outside_their_band(areas, xy, sides[-1]).max() < 1
    assert (sides[0] - sides[1]).min() > 12


@CELLS
def test_each_facade_is_in_the_band_of_its_receptor_which_was_the_point_heard(cell):
    scene, _, areas = village(cell)
    study, shapes = scene.field.study, scene.field.heard.shapes
    xy = np.unique(find_receptors(None, study.layer, shapes, Placement(), api.Log()).xy, axis=0)
    xy = xy[shapely.contains_xy(SHEET, *xy.T)]
    assert set(map(tuple, xy.tolist())) <= scene.asked
    assert outside_their_band(areas, xy, scene.by_day(xy)).max() < 1


@CELLS
def test_bands_reach_the_frame_with_no_slivers_and_lines_have_no_loose_ends(cell):
    _, contours, areas = village(cell, (-70, 70))
    ground = SHEET - shapely.union_all(shapely.buffer(HOUSES, 0.05, join_style="mitre"))
    assert shapely.is_valid(areas).all()
    assert shapely.area(areas).sum() == pytest.approx(ground.area, abs=1)
    assert shapely.area(shapely.get_parts(areas)).min() > 1
    ends = shapely.get_parts(shapely.boundary(contours.lines(unwatched)[0]))
    assert shapely.distance(ends, ground.boundary).max() < 0.01


def test_more_traffic_and_other_breaks_ask_for_the_same_points():
    busier = Scene("embankment", None, HOUSES, traffic=1.2)
    busier.contours(10, EVERY_DECIBEL)
    assert len(busier.asked ^ village(10)[0].asked) <= 3


@pytest.mark.parametrize("cell", [10, 13.7])
def test_a_change_out_of_hearing_moves_no_point(cell):
    """The road begins elsewhere, and so does the raster."""
    here, changed = Scene("embankment"), Scene("embankment", start=-933)
    first, second = (scene.contours(cell).lines(unwatched)[0] for scene in (here, changed))
    assert here.asked == changed.asked
    np.testing.assert_allclose(shapely.length(first), shapely.length(second), atol=0.05)


def test_the_map_after_a_wall_needs_few_new_points():
    before, after = village(10)[0].asked, village(10, (-70, 70))[0].asked
    assert len(after - before) < 0.15 * len(before)
