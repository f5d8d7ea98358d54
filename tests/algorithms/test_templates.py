import openpyxl
import pytest
from by_hand import road_level
from harness import CRS, EAST, NORTH, receptors, refusal, run
from qgis.core import QgsFeature, QgsGeometry, QgsVectorLayer


def test_filled_in_templates_run(tmp_path):
    layers, sheets = tmp_path / "项目.gpkg", tmp_path / "表格.xlsx"
    run("templates", CRS=CRS, OUTPUT=layers, OUTPUT_SHEETS=sheets)
    roads = QgsVectorLayer(f"{layers}|layername=roads")
    surface = roads.editorWidgetSetup(roads.fields().lookupField("surface"))
    assert {"concrete 水泥": "concrete"} in surface.config()["map"]
    assert (
        roads.attributeAlias(roads.fields().lookupField("qs_day")) == "Small vehicles, day (veh/h)"
    )
    feature = QgsFeature(roads.fields())
    feature["id"], feature["vs_day"], feature["chain0"] = "1", 80.0, "K3+000"
    feature.setGeometry(
        QgsGeometry.fromWkt(f"LineString({EAST - 1000} {NORTH}, {EAST + 1000} {NORTH})")
    )
    assert roads.dataProvider().addFeature(feature)

    book = openpyxl.load_workbook(sheets)
    assert {"traffic", "profile", "spectrum", "samples", "monitoring", "weather", "Help"} <= set(
        book.sheetnames
    )
    assert [cell.value for cell in book["traffic"][1]][:3] == ["id", "scenario", "qs_day"]
    book["traffic"].append([1, 2030, 1200])
    book.save(sheets)
    row = run("roadnoise", ROADS=roads, TRAFFIC=sheets, RECEPTORS=receptors((0, 40, 1.2))).row
    assert (row["ld"], row["scenario"], row["chainage"]) == (
        pytest.approx(road_level(), abs=0.05),
        "2030",
        pytest.approx(4000),
    )


def test_templates_and_the_demo_never_replace_a_users_files(tmp_path):
    (tmp_path / "mine.gpkg").write_text("work")
    assert "exists" in refusal("templates", OUTPUT=tmp_path / "mine.gpkg")
    assert "exists" in refusal("demoproject", OUTPUT=tmp_path)
    assert (tmp_path / "mine.gpkg").read_text() == "work"
