"""An input is known to the guard however it is named, and so is an output."""

import re
import zipfile

import faults
import pytest
from harness import Feedback, box, layer, new_context, refusal, road, run, save
from jobs import job_of
from mishaps import contents
from osgeo import gdal
from qgis.core import (
    QgsApplication,
    QgsProcessingFeatureSourceDefinition,
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildDependency,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingModelParameter,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingParameterFeatureSource,
    QgsProject,
    QgsProperty,
    QgsVectorLayer,
)


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().clear()


NAMINGS = {
    "its id": lambda opened: opened.id(),
    "its name": lambda opened: opened.name(),
    "the layer": lambda opened: opened,
    "a selection": lambda opened: QgsProcessingFeatureSourceDefinition(opened.id(), True),
    "an expression": lambda opened: QgsProperty.fromExpression(f"'{opened.source()}'"),
    "a filter": lambda opened: f"{opened.source()}|subset=qs_day > 0",
}


@pytest.mark.parametrize("naming", NAMINGS)
def test_an_input_given_by(naming, project, tmp_path):
    path = save(road(), tmp_path / "roads.gpkg")
    opened = project.addMapLayer(QgsVectorLayer(path, "my roads"))
    said = refusal("prepareroads", INPUT=NAMINGS[naming](opened), OUTPUT=path)
    assert "OUTPUT would overwrite INPUT" in said


@pytest.mark.parametrize(
    "naming",
    [
        lambda path: path.removesuffix(".gpkg"),
        lambda path: QgsProperty.fromExpression(f"'{path}'"),
        lambda path: QgsProcessingOutputLayerDefinition(QgsProperty.fromExpression(f"'{path}'")),
    ],
    ids=["with no extension", "an expression", "a defined expression"],
)
def test_an_output_given_as(naming, tmp_path):
    path = save(road(), tmp_path / "roads.v2.gpkg")
    assert "would overwrite INPUT" in refusal("prepareroads", INPUT=path, OUTPUT=naming(path))


def test_the_grid_behind_a_virtual_raster(tmp_path):
    grid = faults.level_ground(tmp_path / "ground.tif")
    gdal.BuildVRT(str(tmp_path / "all.vrt"), [str(grid)]).FlushCache()
    said = refusal("noisemap", ROADS=road(90), DEM=tmp_path / "all.vrt", OUTPUT=grid)
    assert "OUTPUT would overwrite DEM" in said


def test_the_archive_that_an_input_lies_in(tmp_path):
    with zipfile.ZipFile(archive := tmp_path / "hand-over.zip", "w") as files:
        files.write(save(road(), tmp_path / "roads.geojson"), "roads.geojson")
    roads = QgsVectorLayer(f"/vsizip/{archive}/roads.geojson")
    said = refusal("noisemap", ROADS=roads, OUTPUT_DXF=archive)
    assert "OUTPUT_DXF would overwrite ROADS" in said


def test_the_open_project(project, tmp_path):
    project.write(path := str(tmp_path / "my work.qgz"))
    said = refusal("report", **job_of("report").values(OUTPUT_PROJECT=path))
    assert "OUTPUT_PROJECT would overwrite the open project" in said


def test_an_input_keeps_its_style(tmp_path):
    path = save(road(), tmp_path / "roads.geojson")
    QgsVectorLayer(path).saveNamedStyle(str(tmp_path / "roads.qml"))
    before = contents(tmp_path)
    outcome = run("prepareroads", INPUT=path, OUTPUT=tmp_path / "roads.csv")
    assert contents(tmp_path).items() > before.items()
    assert "roads.qml belongs to another layer" in outcome.warnings


@pytest.mark.parametrize(("last_writes", "lost"), [("roads.gpkg", "way"), ("ready.gpkg", "OUTPUT")])
def test_in_a_users_own_model(tmp_path, last_writes, lost):
    """The last step reads neither the model's input nor the first step's output."""
    sources, model = QgsProcessingModelChildParameterSource, QgsProcessingModelAlgorithm("mine")
    model.addModelParameter(
        QgsProcessingParameterFeatureSource("way"), QgsProcessingModelParameter("way")
    )
    houses = save(layer((box(0, 20, 9, 29), {"floors": 1})), tmp_path / "houses.gpkg")
    for tool, name, source in (
        ("prepareroads", "INPUT", sources.fromModelParameter("way")),
        ("receptors", "BUILDINGS", sources.fromStaticValue(houses)),
    ):
        step = QgsProcessingModelChildAlgorithm(f"eia:{tool}")
        step.setChildId(tool)
        step.setDescription(tool)
        output = QgsProcessingModelOutput(tool)
        output.setChildId(tool)
        output.setChildOutputName("OUTPUT")
        step.setModelOutputs({tool: output})
        step.addParameterSources(name, [source])
        if tool == "receptors":
            step.setDependencies([QgsProcessingModelChildDependency("prepareroads")])
        model.addChildAlgorithm(step)
    model.updateDestinationParameters()
    first, last = (definition.name() for definition in model.destinationParameterDefinitions())
    values = {"way": save(road(), tmp_path / "roads.gpkg"), first: str(tmp_path / "ready.gpkg")}
    feedback = Feedback()
    assert not model.run(
        values | {last: str(tmp_path / last_writes)}, new_context(feedback), feedback
    )[1]
    assert re.search(f"OUTPUT would overwrite .*{lost}", feedback.errors[0])
    assert QgsVectorLayer(str(tmp_path / last_writes)).fields().lookupField("qs_day") >= 0


def test_a_failed_model_loads_no_layer(project, tmp_path):
    sink = QgsProcessingOutputLayerDefinition(str(tmp_path / "noise.gpkg"), project)
    model, feedback = (
        QgsApplication.processingRegistry().createAlgorithmById("eia:roadmodel"),
        Feedback(),
    )
    context = new_context(feedback)
    values = {"ROADS": road(90), "BUILDINGS": layer((box(0, 20, 9, 29), {"floors": 1}))}
    values |= {"roadnoise:OUTPUT": sink, "SCENARIO": "no such year"}
    assert not model.run(values, context, feedback)[1]
    assert "no such year" in feedback.errors[-1]
    assert (context.layersToLoadOnCompletion(), contents(tmp_path)) == ({}, {})


def test_a_contour_drawing_is_in_metres(tmp_path):
    """By the DXF reference, 6 stands for metres."""
    run("noisemap", ROADS=road(90), CELL=40, OUTPUT_DXF=tmp_path / "lines.dxf")
    words = (tmp_path / "lines.dxf").read_text("latin-1").split()
    assert words[words.index("$INSUNITS") + 2] == "6"


def test_geopackages_are_left_as_one_plain_file(tmp_path):
    """By SQLite's file format, bytes 18 and 19 are 2 in WAL mode, which a read-only folder forbids."""
    values = {"ROADS": road(90), "BUILDINGS": layer((box(0, 20, 9, 29), {"floors": 1}))}
    shared = {
        "roadnoise:OUTPUT": "a.gpkg|layername=a",
        "roadnoise:OUTPUT_BUILDINGS": "a.gpkg|layername=b",
    }
    files = {name: f"{tmp_path}/{place}" for name, place in shared.items()}
    for _ in range(2):
        run(
            "roadmodel",
            **values,
            **files,
            **{"designbarriers:OUTPUT_BARRIERS": tmp_path / "b.gpkg"},
        )
        modes = {name: data[18:20] for name, data in contents(tmp_path).items()}
        assert modes == {"a.gpkg": b"\1\1", "b.gpkg": b"\1\1"}
