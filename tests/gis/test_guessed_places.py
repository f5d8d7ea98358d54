"""Guesses about a missing CRS and about the values of an elevation grid."""

import numpy as np
import pytest
from harness import EAST, NORTH
from qgis.core import QgsCoordinateReferenceSystem, QgsCoordinateTransformContext, QgsRectangle

from eia_plugin.gis.frame import Extent, Frame
from eia_plugin.gis.inputs.elevation import _undeclared_hole
from eia_plugin.schema.log import Log


def extent(crs, x=EAST, y=NORTH):
    return Extent(crs, QgsCoordinateReferenceSystem(crs), QgsRectangle(x, y, x + 500, y + 500))


@pytest.mark.parametrize(
    ("known", "north", "answer", "taken", "is_open"),
    [
        (["EPSG:4549"], 0, "", "EPSG:4549", False),
        (["EPSG:4549"], 9000, "", "EPSG:4549", True),
        (["EPSG:4528", "EPSG:4549"], 0, "", "EPSG:4549", False),
        (["EPSG:4549"], 9000, "2385", "EPSG:2385", False),
    ],
)
def test_a_layer_with_no_crs_takes_the_one_that_puts_it_among_the_others(
    known, north, answer, taken, is_open
):
    """EPSG:4528 is the same zone, with its prefix of 40."""
    layers = [extent(crs, EAST + 40e6 * (crs == "EPSG:4528")) for crs in known]
    log = Log(answers={"crs": answer})
    frame = Frame([*layers, extent("", y=NORTH + north)], QgsCoordinateTransformContext(), log)
    assert (frame.assumed.authid(), bool(log.guesses.open)) == (taken, is_open)


@pytest.mark.parametrize(
    ("zeros", "answer", "hole", "is_open"),
    [(5, "", 0, False), (5, "ground", None, False), (95, "", None, True), (95, "hole", 0, False)],
)
def test_zeros_far_below_the_rest_of_a_grid(zeros, answer, hole, is_open):
    log, z = Log(answers={"grid_value:0": answer}), np.array([0.0] * zeros + [85.0] * (100 - zeros))
    assert (_undeclared_hole("DEM", z, log), bool(log.guesses.open)) == (hole, is_open)
