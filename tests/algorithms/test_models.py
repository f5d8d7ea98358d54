"""The models that come with the plugin, from raw layers to the report, through qgis_process."""

import pytest
from by_hand import road_level
from harness import box, command, layer, line, rows_of, save
from qgis.core import QgsApplication, QgsVectorLayer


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
