"""Drawings and surveyed points as the tools take them: references, DWG, terrain and limits."""

import json

import pytest
import shapely
from drawings import FROZEN, at, block, dxf, house, route
from harness import CRS, receptors, refusal, road, run
from osgeo import gdal, ogr
from pytest import approx
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer
from sheets import arc, insert, label, polyline, segment

from eia_plugin.gis.compat import vectors_in_memory
from eia_plugin.gis.inputs import drawings, dwg
from eia_plugin.gis.inputs.contents import content_of
from eia_plugin.gis.outputs.places import Place
from eia_plugin.reading.cad.expansion import read_model
from eia_plugin.schema.log import Log, unwatched

TEMPORARY = "TEMPORARY_OUTPUT"
#: The ground rises 1 m in 50 to the north.
SPOTS = [(x, y, 86 + y / 50) for x in (-200, 0, 200) for y in (-100, 0, 100)]


def saved(path, *entities, **parts):
    path.write_bytes(dxf(*entities, **parts))
    return path


@pytest.fixture
def plan(tmp_path):
    """A route, whose houses are in an external reference."""
    saved(tmp_path / "base.dxf", *house(0, "混6"))
    blocks = [block("BASE", path="D:\\job\\base.dwg")]
    return saved(tmp_path / "plan.dxf", *route(), insert("0", "BASE", (0, 0)), blocks=blocks)


def test_a_reference_is_read_and_is_part_of_the_drawings_content(plan):
    outcome = run("importdrawing", INPUT=plan, CRS=CRS, OUTPUT_BUILDINGS=TEMPORARY)
    assert (outcome.column("floors", "OUTPUT_BUILDINGS"), outcome.warnings) == ([6], "")
    contents = {content_of(Place(plan))}
    saved(plan.with_name("base.dxf"), *house(0, "混7"))
    contents.add(content_of(Place(plan)))
    plan.with_name("base.dxf").unlink()
    assert len({*contents, content_of(Place(plan))}) == 3


def test_an_assessment_goes_stale_with_a_reference(plan):
    values = {"DRAWING": plan.name, "CRS": CRS, "QS_DAY": 900, "VS_DAY": 80}
    file = plan.with_name("a.eia")
    file.write_text(json.dumps({"format": 1, "parts": [{"kind": "road", "values": values}]}))

    def computed():
        return run("assess", INPUT=file, UNTIL="check").results["COMPUTED"]

    assert (computed() > 0, computed()) == (True, 0)
    saved(plan.with_name("base.dxf"), *house(0, "混7"))
    assert computed() > 0


def test_no_output_may_overwrite_a_reference(plan):
    said = refusal("noisemap", ROADS=road(), BUILDINGS=plan, OUTPUT_DXF=plan.with_name("base.dxf"))
    assert "OUTPUT_DXF would overwrite BUILDINGS" in said


def survey(path):
    lines = ("{},,{:.3f},{:.3f},{}\n".format(n, *at(*own)) for n, own in enumerate(SPOTS, 1))
    path.write_text("".join(lines))
    return path


def test_a_hand_over_has_one_drawing_and_its_points_as_terrain(plan, tmp_path):
    survey(tmp_path / "points.dat")
    (tmp_path / "plan.dwg").write_bytes(b"AC1032\0")
    outcome = run("newassessment", FOLDER=tmp_path, CRS=CRS, OUTPUT=tmp_path / "a.eia")
    values = json.loads((tmp_path / "a.eia").read_text("utf-8"))["values"]
    assert (values["DRAWING"], values["CONTOURS"]) == ("plan.dxf", "points.dat")
    assert "base.dxf" not in outcome.warnings
    assert "plan.dwg" not in outcome.warnings


@pytest.mark.parametrize(
    ("parameter", "name"), [("DEM", "a.dat"), ("CONTOURS", "a.dat"), ("DEM", "a.dxf")]
)
def test_points_serve_as_terrain(tmp_path, parameter, name):
    survey(tmp_path / "a.dat")
    saved(tmp_path / "a.dxf", *route(), *(label("GCD", at(x, y), f"{z:.2f}") for x, y, z in SPOTS))
    terrain = {parameter: tmp_path / name}
    outcome = run("roadnoise", ROADS=road(200), RECEPTORS=receptors((0, 50, 1.2)), **terrain)
    assert outcome.row["dz"] == approx(2.2, abs=0.02)
    assert "Open guess" not in outcome.warnings


def test_surveyed_points_serve_as_receptors(tmp_path):
    (path := tmp_path / "a.dat").write_text("N1,,{:.3f},{:.3f},86.0\n".format(*at(0, 40)))
    row = run("roadnoise", ROADS=road(), RECEPTORS=path).row
    assert (row["receptor"], row["dist"], row["height"]) == ("N1", approx(40), 1.2)


def test_a_drawing_as_a_layer_has_no_frozen_lines(tmp_path):
    lines = segment("ZX", at(0, 0), at(600, 0)), segment("old", at(0, 90), at(600, 90))
    path = saved(tmp_path / "a.dxf", *lines, layers={"old": FROZEN})
    assert run("prepareroads", INPUT=path, QS_DAY="900", VS_DAY="80").column("Layer") == ["ZX"]


def test_a_selection_is_read_by_qgis_with_a_warning(tmp_path, qgis_new_project):
    lines = segment("ZX", at(0, 0), at(600, 0)), segment("edge", at(0, 90), at(600, 90))
    shown = QgsVectorLayer(str(saved(tmp_path / "a.dxf", *lines)), "a")
    QgsProject.instance().addMapLayer(shown).select(0)
    selection = QgsProcessingFeatureSourceDefinition(shown.id(), True)
    outcome = run("prepareroads", INPUT=selection, QS_DAY="900", VS_DAY="80")
    assert outcome.column("Layer") == ["ZX"]
    assert "whose reader shows frozen layers" in outcome.warnings


def test_an_array_is_refused_before_qgis_opens_it(tmp_path):
    array = [*insert("A", "B", at(0, 30)), (70, 30000), (71, 30000), (44, 12.0), (45, 12.0)]
    path = saved(tmp_path / "a.dxf", array, blocks=[block("B", house(0)[0])])
    assert "over 2000000 entities" in refusal("roadnoise", ROADS=road(), BUILDINGS=path)


def test_our_shapes_are_gdals(tmp_path):
    members = (
        polyline("0", (0, 0, 0.4), (50, 0, -1.5), (60, 40), closed=True),
        arc("0", (5, 5), 40, 350, 80),
    )
    placed = [*insert("A", "B", (500, 300), 33), (41, -1.5), (42, 1.5), (230, -1.0)]
    path = saved(tmp_path / "a.dxf", placed, blocks=[block("B", *members, base=(3, 4))])
    (theirs,) = (f.GetGeometryRef().ExportToWkt() for f in drawings.entities("a", path, unwatched))
    ours = shapely.multilinestrings(read_model("a", path.read_bytes(), None, Log()).pieces.shapes())
    assert shapely.hausdorff_distance(ours, shapely.from_wkt(theirs)) < 0.03


def test_a_dwg_that_gdal_cannot_open_is_refused(tmp_path):
    (tmp_path / "a.dwg").write_bytes(b"AC1015" + bytes(200))
    assert "save it as DXF" in refusal(
        "importdrawing", INPUT=tmp_path / "a.dwg", OUTPUT_LINES=TEMPORARY
    )


def test_a_dwg_that_gdal_opens_is_read_with_its_warnings(tmp_path, monkeypatch):
    """GDAL writes no DWG, so this is a source in memory, laid out as its CAD driver lays one out."""
    source = vectors_in_memory()
    layer = source.CreateLayer("JMD")
    for name in ("cadgeom_type", "text"):
        layer.CreateField(ogr.FieldDefn(name))
    outline = shapely.LineString([at(0, 0), at(12, 0), at(12, 9), at(0, 9)])
    for kind, text, shape in (
        ("CADLWPolyline", "", outline),
        ("CADText", "混6", shapely.Point(at(4, 4))),
        ("CADSpline", "", None),
    ):
        feature = ogr.Feature(layer.GetLayerDefn())
        feature.SetField(0, kind), feature.SetField(1, text)
        feature.SetGeometry(shape and ogr.CreateGeometryFromWkt(shape.wkt))
        layer.CreateFeature(feature)

    def opened(_path):
        gdal.Error(gdal.CE_Warning, 1, "Skipping a block")
        return source

    monkeypatch.setattr(dwg, "_opened", opened)
    (tmp_path / "a.dwg").write_bytes(b"AC1015")
    outcome = run("importdrawing", INPUT=tmp_path / "a.dwg", CRS=CRS, OUTPUT_BUILDINGS=TEMPORARY)
    (row,) = outcome.rows("OUTPUT_BUILDINGS")
    assert (row["floors"], row["shape"].area) == (6, approx(108))
    for said in ("GDAL reports: Skipping a block", "reads only in part", "1 CADSpline on “JMD”"):
        assert said in outcome.warnings
