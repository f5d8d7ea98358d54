"""How results open, and what a run leaves behind."""

import gc
import signal
import subprocess
import time

import pytest
from by_hand import road_level, source_level
from harness import ROOT, Feedback, box, layer, new_context, refusal, road, rows_of, run, save
from qgis.core import (
    QgsProcessingModelAlgorithm,
    QgsProcessingModelChildAlgorithm,
    QgsProcessingModelChildParameterSource,
    QgsProcessingModelOutput,
    QgsProcessingOutputLayerDefinition,
    QgsProcessingUtils,
    QgsProject,
    QgsVectorLayer,
)


def scene():
    return {"ROADS": road(), "BUILDINGS": layer((box(-4, 41, 4, 49), {"floors": 2}))}


def assert_styled(result, field="ld_total", label="Day 65–70 dB"):
    assert field in result.renderer().classAttribute()
    assert label in [band.label() for band in result.renderer().ranges()]
    assert result.attributeAlias(result.fields().lookupField("ld")) == "Contribution, day (dB)"


def in_one_file(path, name):
    return f"ogr:dbname='{path}' table=\"{name}\" (geom)"


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "geojson"])
def test_files_open_styled(tmp_path, suffix):
    points, houses = tmp_path / f"points.{suffix}", tmp_path / f"houses.{suffix}"
    run("roadnoise", **scene(), OUTPUT=points, OUTPUT_BUILDINGS=houses)
    assert_styled(QgsVectorLayer(str(points)))
    assert_styled(QgsVectorLayer(str(houses)), "exc_ln", "Complies")
    assert max(row["ld"] for row in rows_of(QgsVectorLayer(str(points)))) == pytest.approx(
        road_level(), abs=0.05
    )


def test_a_table_of_the_same_name_leaves_a_shapefile_its_style(tmp_path):
    run("roadnoise", **scene(), OUTPUT=tmp_path / "a.shp", OUTPUT_TERMS=tmp_path / "a.csv")
    assert_styled(QgsVectorLayer(str(tmp_path / "a.shp")))


def test_outputs_share_a_geopackage_with_an_input(tmp_path):
    path = save(road(), tmp_path / "site.gpkg")
    values = scene() | {"ROADS": f"{path}|layername=site"}
    run(
        "roadnoise",
        **values,
        OUTPUT=in_one_file(path, "points"),
        OUTPUT_BUILDINGS=in_one_file(path, "houses"),
    )
    assert_styled(QgsVectorLayer(f"{path}|layername=points"))
    assert_styled(QgsVectorLayer(f"{path}|layername=houses"), "exc_ln", "Complies")
    assert QgsVectorLayer(values["ROADS"]).featureCount() == 1
    assert "overwrite" in refusal("roadnoise", **values, OUTPUT=in_one_file(path, "Site"))


def test_a_scratch_layer_is_styled():
    done = run("roadnoise", **scene())
    assert_styled(done.layer())


def test_a_layer_loaded_on_completion_is_styled(tmp_path):
    sink = QgsProcessingOutputLayerDefinition(str(tmp_path / "a.gpkg"), QgsProject.instance())
    done = run("roadnoise", **scene(), OUTPUT=sink)
    gc.collect()
    ((path, details),) = done.context.layersToLoadOnCompletion().items()
    bare = QgsVectorLayer(path, "a", "ogr", QgsVectorLayer.LayerOptions(False))
    details.postProcessor().postProcessLayer(bare, done.context, Feedback())
    assert_styled(bare)


def test_progress_only_rises():
    feedback, seen = Feedback(), []
    feedback.progressChanged.connect(seen.append)
    run("roadnoise", feedback, **scene(), OUTPUT_BUILDINGS="memory:")
    assert seen == sorted(seen)
    assert len(seen) > 1
    assert 85 <= seen[-1] <= 100


@pytest.mark.parametrize("suffix", ["gpkg", "shp", "csv"])
@pytest.mark.parametrize("percent", [1, 86])
def test_cancelling_leaves_no_file(tmp_path, suffix, percent):
    feedback = Feedback()
    feedback.progressChanged.connect(lambda done: done >= percent and feedback.cancel())
    files = {
        name: tmp_path / f"{name}.{suffix}"
        for name in ("OUTPUT", "OUTPUT_BUILDINGS", "OUTPUT_TERMS")
    }
    assert run("roadnoise", feedback, **scene(), **files).results == {}
    assert list(tmp_path.iterdir()) == []


@pytest.mark.parametrize("options", [[], ["--json"]])
def test_ctrl_c_stops_qgis_process(tmp_path, options):
    roads, folder = save(road(), tmp_path / "roads.gpkg"), tmp_path / "out"
    words = [ROOT / "scripts" / "qgis_process", *options, "run", "eia:noisemap", "--"]
    values = [f"ROADS={roads}", "CELL=3", f"OUTPUT={folder / 'map.tif'}"]
    with subprocess.Popen([*words, *values], stdout=subprocess.DEVNULL) as process:
        # The output's folder is made just before the computing starts.
        while not folder.exists() and process.poll() is None:
            time.sleep(0.02)
        process.send_signal(signal.SIGINT)
    assert process.returncode == 1
    assert list(folder.iterdir()) == []


def test_a_failure_leaves_no_file(tmp_path):
    (tmp_path / "folder.gpkg").mkdir()
    files = {"OUTPUT": tmp_path / "a.gpkg", "OUTPUT_BUILDINGS": tmp_path / "folder.gpkg"}
    assert "folder.gpkg" in refusal("roadnoise", **scene(), **files)
    assert [path.name for path in tmp_path.iterdir()] == ["folder.gpkg"]


def test_a_refusal_keeps_an_earlier_result(tmp_path):
    run("roadnoise", **scene(), OUTPUT=tmp_path / "a.gpkg")
    refusal("roadnoise", **scene() | {"ROADS": road(qs_day=-1)}, OUTPUT=tmp_path / "a.gpkg")
    assert QgsVectorLayer(str(tmp_path / "a.gpkg")).featureCount() == 8


@pytest.mark.parametrize(
    ("source", "output"),
    [("a.gpkg", "a.gpkg"), ("a.gpkg", "a"), ("a.shp", "b/../a.shp"), ("a.shp", "a.dbf")],
)
def test_an_input_is_never_overwritten(tmp_path, source, output):
    path = save(road(), tmp_path / source)
    assert "OUTPUT would overwrite INPUT" in refusal(
        "prepareroads", INPUT=path, OUTPUT=tmp_path / output
    )
    assert QgsVectorLayer(path).fields().lookupField("es_day") < 0


def test_two_outputs_cannot_be_one_file(tmp_path):
    same = dict.fromkeys(("OUTPUT", "OUTPUT_TERMS"), tmp_path / "a.gpkg")
    assert "OUTPUT_TERMS would overwrite OUTPUT" in refusal("roadnoise", **scene(), **same)


def test_the_tools_chain_in_a_saved_model(tmp_path):
    sources = QgsProcessingModelChildParameterSource
    model = QgsProcessingModelAlgorithm("chain")

    def step(tool, **values):
        child = QgsProcessingModelChildAlgorithm(f"eia:{tool}")
        child.setChildId(tool)
        for name, value in values.items():
            source = value if isinstance(value, sources) else sources.fromStaticValue(value)
            child.addParameterSources(name, [source])
        return child

    roads = save(road(vs_day=None), tmp_path / "roads.gpkg")
    houses = save(scene()["BUILDINGS"], tmp_path / "houses.gpkg")
    model.addChildAlgorithm(step("prepareroads", INPUT=roads, METHOD="hj24", V_DESIGN="100"))
    model.addChildAlgorithm(step("receptors", BUILDINGS=houses))
    last = step(
        "roadnoise",
        ROADS=sources.fromChildOutput("prepareroads", "OUTPUT"),
        RECEPTORS=sources.fromChildOutput("receptors", "OUTPUT"),
        METHOD="jtg",
        ZONE="4a",
    )
    output = QgsProcessingModelOutput("noise")
    output.setChildId("roadnoise")
    output.setChildOutputName("OUTPUT")
    last.setModelOutputs({"noise": output})
    model.addChildAlgorithm(last)
    model.updateDestinationParameters()
    assert model.toFile(str(tmp_path / "chain.model3"))

    saved, feedback = QgsProcessingModelAlgorithm(), Feedback()
    context = new_context(feedback)
    assert saved.fromFile(str(tmp_path / "chain.model3"))
    (sink,) = (definition.name() for definition in saved.destinationParameterDefinitions())
    results, succeeded = saved.run({sink: "TEMPORARY_OUTPUT"}, context, feedback)
    assert succeeded, feedback.errors
    result = QgsProcessingUtils.mapLayerFromString(results[sink], context)
    loudest = max(rows_of(result), key=lambda row: row["ld"])
    assert loudest["ld"] == pytest.approx(
        road_level("jtg", source=source_level(speed=100)), abs=0.05
    )
    assert loudest["zone"] == "4a"
    assert_styled(result)
