"""The models that come with the plugin, from raw layers to the report, through qgis_process."""

import faults
import pytest
from by_hand import road_level
from harness import Feedback, box, command, layer, line, refusal, rows_of, run, save
from qgis.core import Qgis, QgsApplication, QgsProcessingContext, QgsVectorLayer
from sheets import text_table, workbook

from eia_plugin.algorithms.control_distance import ControlDistance
from eia_plugin.gis.models import MODEL_FOLDER
from scripts import models


@pytest.fixture
def raw(tmp_path):
    houses = layer((box(-5, 41, 5, 45), {"层数": 1, "名称": "李家村", "户数": 3}))
    way = layer((line((-1000, 0), (1000, 0)), {"CARS": 1200}))
    return save(way, tmp_path / "way.shp"), save(houses, tmp_path / "houses.shp")


def test_the_models_are_in_the_toolbox():
    for name in ("roadmodel", "metromodel"):
        model = QgsApplication.processingRegistry().algorithmById(f"eia:{name}")
        assert "layers to report" in model.displayName()
        assert model.validate()[0], model.validate()[1]


@pytest.mark.parametrize("name", models.PLANS)
def test_a_model_regenerates_with_no_diff_and_reopens_from_the_history(name):
    model = QgsApplication.processingRegistry().createAlgorithmById(f"eia:{name}")
    assert f'"eia:{name}"' in model.asPythonCommand({"ZONE": 1}, QgsProcessingContext())
    if Qgis.QGIS_VERSION_INT // 100 == 322:  # Each version of QGIS writes a model in its own way.
        stored = (MODEL_FOLDER / f"{name}.model3").read_text("utf-8")
        assert models.file_text(name) == stored, "run: make models"


def test_the_metros_walls_are_designed_as_far_as_its_noise_is_predicted(tmp_path):
    houses = layer(*((box(0, y, 9, y + 9), {"floors": 1}) for y in (40, 170)))
    targets = layer(*((box(-9, y - 9, 19, y + 19), {"name": f"at {y}"}) for y in (40, 170)))
    track = layer((line((-150, 0), (150, 0)), {"form": "viaduct", "elev": 6}))
    outcome = run(
        "metromodel", **METRO | {"LP0": "110"}, TRACKS=track, BUILDINGS=houses, TARGETS=targets
    )
    for output in ("railnoise:OUTPUT", "designbarriers:OUTPUT_MEASURES"):
        assert set(outcome.column("target", output)) == {"at 40"}


def test_the_road_model(raw, tmp_path):
    values = [f"ROADS={raw[0]}", f"BUILDINGS={raw[1]}", "QS_DAY=CARS", "V_DESIGN=80", "METHOD=hj24"]
    outputs = [
        "roadnoise:OUTPUT=noise.gpkg",
        "designbarriers:OUTPUT_BARRIERS=walls.gpkg",
        "report:OUTPUT_HTML=report.html",
    ]
    done = command("run", "eia:roadmodel", "--", *values, *outputs, cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    said = [line for line in done.stdout.splitlines() if "is not given" in line]
    assert len(said) == len(set(said)) > 0
    assert "es_day" not in done.stdout, "its own results are not listed as unused"
    loudest = max(row["ld"] for row in rows_of(QgsVectorLayer(str(tmp_path / "noise.gpkg"))))
    assert loudest == pytest.approx(road_level(), abs=0.05)
    assert QgsVectorLayer(str(tmp_path / "walls.gpkg")).featureCount() > 0
    page = (tmp_path / "report.html").read_text(encoding="utf-8")
    assert all(words in page for words in ("李家村", "贡献值", f"{loudest:.1f}"))


def test_the_metro_model(raw, tmp_path):
    train = "SPEED=70 N_DAY=80 FORM=tunnel ELEV=-12 SOIL_VS=300 VLZ0=85 VLZ0_SPEED=70"
    values = [f"TRACKS={raw[0]}", f"BUILDINGS={raw[1]}", *train.split(), "LANGUAGE=en"]
    outputs = [
        "railvibration:OUTPUT=vibration.gpkg",
        "designtrack:OUTPUT=track.gpkg",
        "report:OUTPUT_HTML=report.html",
    ]
    done = command("run", "eia:metromodel", "--", *values, *outputs, cwd=tmp_path)
    assert done.returncode == 0, done.stderr
    # 85 - 8 lg(0.25 · 10.75) - 3.28 lg 41 - 0.04 · 41 + 3.09 - 1
    (row,) = rows_of(QgsVectorLayer(str(tmp_path / "vibration.gpkg")))
    assert row["vlz_day"] == pytest.approx(76.73, abs=0.05)
    assert [row["grade"] for row in rows_of(QgsVectorLayer(str(tmp_path / "track.gpkg")))] == [
        "medium"
    ]
    assert "76.7" in (tmp_path / "report.html").read_text(encoding="utf-8")


#: Where a step's parameter has the name of one of the model's inputs, but another meaning.
OTHER_MEANINGS = {
    "roadmodel": {
        "monitoring": "RECEPTORS",
        "section": "BUILDINGS BARRIERS DEM CONTOURS FOLIAGE GROUND_AREAS SCENARIO",
        "noisemap": "SCENARIO",
    },
    "metromodel": {
        # The prepared tracks are its SOURCES.
        "monitoring": "RECEPTORS TRACKS",
        "preparetracks": "RADIUS SPACING",
        "pointnoise": "TRAFFIC CORRIDOR",
        "railvibration": "CORRIDOR",
        "designtrack": "CORRIDOR",
    },
}


@pytest.mark.parametrize("name", OTHER_MEANINGS)
def test_each_step_gets_every_value(name):
    model = QgsApplication.processingRegistry().createAlgorithmById(f"eia:{name}")
    unreached = {}
    for key, step in model.childAlgorithms().items():
        for own in step.algorithm().parameterDefinitions():
            asked, sources = model.parameterDefinition(own.name()), step.parameterSources()
            given = sources.get(own.name(), [])
            if any(source.parameterName() == own.name() for source in given):
                assert asked.type() == own.type(), (key, own.name())
            elif asked and not any(source.outputChildId() for source in given):
                unreached.setdefault(key, set()).add(own.name())
    assert unreached == {key: set(names.split()) for key, names in OTHER_MEANINGS[name].items()}


METRO = {
    "SPEED": "70",
    "N_DAY": "80",
    "VLZ0": "85",
    "VLZ0_SPEED": "70",
    "SOIL_VS": "300",
    "LP0": "95",
    "LP0_SPEED": "70",
    "TRAIN_LEN": "120",
    "CELL": 40,
    "LANGUAGE": "en",
}


def test_a_metro_in_class_1_with_design_altitudes(raw, tmp_path, monkeypatch):
    """The ground is at 35 m, so a rail at 23 m lies 12 m deep."""
    limits, work = [], ControlDistance.work
    monkeypatch.setattr(
        ControlDistance,
        "work",
        lambda own, job: (work(own, job), limits.append(job.settings["ZONE"])),
    )
    outcome = run(
        "metromodel",
        **METRO,
        TRACKS=layer((line((-150, 0), (150, 0)), {"form": "tunnel"})),
        PROFILE=layer(*({"桩号": f"K0+{at:03}", "设计高程": 23} for at in (0, 300))),
        DEM=faults.level_ground(tmp_path / "ground.tif"),
        BUILDINGS=raw[1],
        TARGETS=layer((box(-9, 38, 9, 49), {"name": "李家村"})),
        ZONE="1",
    )
    (row,) = outcome.rows("railvibration:OUTPUT")
    assert (row["depth"], row["vlz_day"]) == pytest.approx((12, 76.73), abs=0.05)
    assert limits == ["1"]
    assert "No report is written" in outcome.warnings


def test_a_sheet_for_barriers_is_refused_before_any_step(raw, tmp_path):
    walls, feedback = (
        text_table(tmp_path / "walls.csv", "起点,终点,高度\nK0+100,K0+300,3"),
        Feedback(),
    )
    said = refusal("roadmodel", feedback=feedback, ROADS=raw[0], BUILDINGS=raw[1], BARRIERS=walls)
    assert "BARRIERS is a table with no geometry" in said
    assert feedback.notes == []


def test_a_models_traffic_workbook_is_not_overwritten_by_its_report(raw, tmp_path):
    book = workbook(tmp_path / "交通量.xlsx", Sheet1=[["scenario", "qs_day"], ["2030", 900]])
    before, values = book.read_bytes(), {"ROADS": raw[0], "BUILDINGS": raw[1]}
    said = refusal("roadmodel", **values, MORE_TRAFFIC=[str(book)], **{"report:OUTPUT_XLSX": book})
    assert "report:OUTPUT_XLSX would overwrite MORE_TRAFFIC" in said
    assert book.read_bytes() == before
