"""The tool ``importdrawing``, and terrain from contours."""

import math

import numpy as np
import pytest
import shapely
from harness import CRS, EAST, NORTH, box, layer, line, receptors, refusal, road, run
from hypothesis import given
from hypothesis import strategies as st
from osgeo import gdal
from pytest import approx
from sheets import arc, drawing, insert, label, polyline, segment, spot

from eia_plugin.gis.rasters import as_array
from eia_plugin.schema.result import objects
from eia_plugin.studies.preparation.drawing.outlines import outlines_of

TEMPORARY = "TEMPORARY_OUTPUT"


def at(x, y, *z):
    return EAST + x, NORTH + y, *z


def corners(x, y=40):
    return [at(x, y), at(x + 12, y), at(x + 12, y + 8), at(x, y + 8)]


def house(x, text, y=40):
    return polyline("JMD", *corners(x, y), closed=True), label("JMD", at(x + 4, y + 3), text)


#: 500 m straight, then 30° of a 600 m curve; drawn out of order, and partly backwards.
ROUTE = (
    arc("ZX", at(500, 600), 600, 270, 300),
    segment("ZX", at(200, 0), at(0, 0)),
    segment("ZX", at(200, 0), at(500, 0)),
    *(label("ZH", at(x + 1.5, 6), f"YK7+{x + 50:03d}") for x in (50, 150, 250, 350)),
    *(segment("ZH", at(x, 0), at(x, 4)) for x in (50, 150, 250, 350)),
)


@pytest.fixture
def imported(tmp_path):
    def make(*entities, blocks=None, encoding="gbk", **values):
        plan = drawing(tmp_path / "plan.dxf", *entities, blocks=blocks, encoding=encoding)
        outputs = dict.fromkeys(("OUTPUT_LINES", "OUTPUT_BUILDINGS", "OUTPUT_LAYERS"), TEMPORARY)
        return run("importdrawing", **{"INPUT": plan, "CRS": CRS, **outputs, **values})

    return make


@pytest.mark.parametrize("encoding", ["gbk", "utf-8"])
def test_a_centreline_is_joined_and_runs_up_its_labels(imported, encoding):
    other = segment("现状道路", at(300, -200), at(300, 200)), label("注记", at(304, 120), "幸福路")
    outcome = imported(*ROUTE, *other, *house(0, "砖2"), encoding=encoding)
    own, crossing = outcome.rows("OUTPUT_LINES")
    assert [own[k] for k in ("name", "project", "chain0", "prefix")] == ["ZX", 1, 7050, "YK"]
    assert shapely.get_coordinates(own["shape"])[0] == approx(at(0, 0))
    assert own["shape"].length == approx(500 + 100 * math.pi, abs=0.02)
    assert (crossing["name"], crossing["project"], outcome.warnings) == ("幸福路", 0, "")
    roles = {row["cad_layer"]: row["taken_for"] for row in outcome.rows("OUTPUT_LAYERS")}
    assert roles == {
        "ZX": "roads",
        "ZH": "labels",
        "现状道路": "other_roads",
        "注记": "labels",
        "JMD": "buildings",
    }


def test_labels_that_fall_turn_the_line(imported):
    labels = (label("桩号", at(x, 4), f"K1+{500 - x:03d}") for x in (100, 200, 300))
    (row,) = imported(segment("中线", at(0, 0), at(500, 0)), *labels).rows("OUTPUT_LINES")
    assert (row["chain0"], shapely.get_coordinates(row["shape"])[0, 0]) == (1000, EAST + 500)


def test_labels_beyond_an_equation_are_reported(imported):
    outcome = imported(*ROUTE, label("ZH", at(450, 6), "YK7+600"))
    assert "YK7+600 is +100 m" in outcome.warnings
    assert outcome.column("chain0", "OUTPUT_LINES") == [7050]


def test_buildings_however_they_are_drawn(imported):
    loose = corners(40)
    block = [
        polyline("0", (0, 0), (12, 0), (12, 8), (0, 8), closed=True),
        label("0", (4, 3), "砼18"),
    ]
    outcome = imported(
        *ROUTE,
        *house(0, "混6+1"),
        polyline("JMD", *corners(20), at(20, 40.2)),
        label("JMD", at(24, 43), "砖"),
        label("JMD", at(27, 43), "3"),
        *(segment("JMD", a, (b[0] + 0.05, b[1])) for a, b in zip(loose, loose[1:] + loose[:1])),
        label("JMD", at(44, 43), "木"),
        polyline("JMD", at(2, 48), at(2, 52), at(9, 52), at(9, 48)),
        label("JMD", at(4, 50), "棚"),
        insert("JMD", "tower", at(60, 40)),
        *house(80, "钢"),
        blocks={"tower": block},
    )
    rows = sorted(outcome.rows("OUTPUT_BUILDINGS"), key=lambda row: row["shape"].bounds[0])
    found = [(r["structure"], r["floors"], r["sensitive"]) for r in rows]
    assert found == [
        ("混", 7, 1),
        ("棚", 1, 0),
        ("砖", 3, 1),
        ("木", 1, 1),
        ("砼", 18, 1),
        ("钢", 1, 0),
    ]
    assert [row["shape"].area for row in rows] == approx([96, 28, 96, 96, 96, 96], abs=1)
    assert outcome.warnings == ""
    heard = run("roadnoise", ROADS=road(), BUILDINGS=outcome.layer("OUTPUT_BUILDINGS"))
    assert set(heard.column("structure")) == {"混", "砖", "木", "砼"}


@pytest.mark.parametrize(
    ("entities", "said"),
    [
        (house(20, "砖?x"), "“砖?x” (500026, 3460044)"),
        ([segment("JMD", at(90, 90), at(99, 90))], "close no outline"),
        ([label("JMD", at(90, 90), "砖2")], "stand in no outline"),
        ([polyline("JMD", at(-9, 30), at(30, 30), at(30, 60), at(-9, 60), closed=True)], "yards"),
        ([polyline("JMD", *corners(20), closed=True)], "no label"),
    ],
)
def test_nothing_on_the_buildings_layer_is_dropped_in_silence(imported, entities, said):
    assert said in imported(*ROUTE, *house(0, "砖2"), *entities).warnings


def test_the_user_overrules_the_guess(imported):
    lines = segment("A1", at(0, 0), at(500, 0)), segment("中线", at(0, 50), at(500, 50))
    assert imported(*lines, ROAD_LAYERS="a1").column("name", "OUTPUT_LINES") == ["A1"]


def test_refusals_name_the_cure(tmp_path):
    plan = drawing(tmp_path / "a.dxf", segment("A1", at(0, 0), at(500, 0)))
    assert "Name its CAD layer in ROAD_LAYERS" in refusal(
        "importdrawing", INPUT=plan, OUTPUT_LINES=TEMPORARY
    )
    assert "It has: A1" in refusal(
        "importdrawing", INPUT=plan, ROAD_LAYERS="B", OUTPUT_LINES=TEMPORARY
    )
    (tmp_path / "a.dwg").write_bytes(b"AC1027" + bytes(200))
    assert "save it as DXF" in refusal(
        "importdrawing", INPUT=tmp_path / "a.dwg", OUTPUT_LINES=TEMPORARY
    )


@pytest.mark.parametrize("by", ["z", "label"])
def test_contours_and_spot_heights_make_a_grid(imported, tmp_path, by):
    """The ground rises 1 m in 10 to the north."""
    entities = []
    for y in (0, 20, 40, 60):
        entities += [polyline("DGX", at(0, y), at(200, y), z=(30 + y / 10) * (by == "z"))]
        entities += [label("DGX", at(99, y + 1), f"{30 + y / 10:g}")] * (by == "label")
    entities += [spot("GCD", *at(100, 100, 40 * (by == "z"))), label("GCD", at(101, 100), "40.0")]
    imported(*ROUTE, *entities, OUTPUT_DEM=tmp_path / "dem.tif")
    grid = gdal.Open(str(tmp_path / "dem.tif"))
    west, cell, _, north, *_ = grid.GetGeoTransform()
    column = as_array(grid)[:, int((EAST + 100 - west) / cell)]
    y = north - NORTH - (np.arange(len(column)) + 0.5) * cell
    assert column[(y > 0) & (y < 90)] == approx(30 + y[(y > 0) & (y < 90)] / 10, abs=0.02)


@pytest.mark.parametrize("parameter", ["DEM", "CONTOURS"])
def test_a_layer_of_contours_serves_as_terrain(parameter):
    contours = layer(
        *((line((-300, y), (300, y)), {"高程": 30 + y / 10}) for y in range(-60, 101, 20))
    )
    row = run(
        "roadnoise", ROADS=road(200), RECEPTORS=receptors((0, 50, 1.2)), **{parameter: contours}
    ).row
    assert row["dz"] == approx(6.2, abs=0.02)


@given(st.permutations(range(4)), st.lists(st.floats(-0.15, 0.15), min_size=16, max_size=16))
def test_four_loose_lines_make_their_rectangle(order, slips):
    ring = np.array(box(0, 0, 12, 8).exterior.coords)
    lines = [shapely.LineString(ring[n : n + 2] + np.reshape(slips, (4, 2, 2))[n]) for n in order]
    shapes, left = outlines_of(objects(lines))
    assert (shapely.area(shapes), len(left)) == (approx([96], abs=7), 0)
