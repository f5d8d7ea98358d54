"""Files, as users' programs save them."""

import datetime
import zipfile

import openpyxl
import pytest
from by_hand import road_level, source_level
from harness import box, layer, receptors, refusal, road, run, save
from osgeo import ogr
from qgis.core import QgsProcessingFeatureSourceDefinition, QgsProject, QgsVectorLayer

YEARS = pytest.approx([road_level(source=source_level(flow)) for flow in (600, 1200)], abs=0.05)
PLAIN = "id,scenario,qs_day\n1,近期,600\n1,远期,1200\n"


def by_year(table):
    done = run("roadnoise", ROADS=road(id=1), RECEPTORS=receptors((0, 40, 1.2)), TRAFFIC=table)
    assert done.column("scenario") == ["近期", "远期"]
    return done.column("ld")


@pytest.fixture
def project():
    yield QgsProject.instance()
    QgsProject.instance().removeAllMapLayers()


@pytest.mark.parametrize(
    ("text", "encoding"),
    [
        (PLAIN, "utf-8-sig"),
        (PLAIN, "gbk"),
        (PLAIN.replace(",", "\t"), "utf-16"),
        ("sep=;\r\n" + PLAIN.replace(",", ";").replace("600", "600,0"), "utf-8"),
        ('交通量预测\n\n编号,预测年,昼间小型车（辆/h）\n1,近期,600\n,,\n1,远期,"1,200"\n\n', "gbk"),
    ],
)
def test_forms_of_csv(tmp_path, text, encoding):
    path = tmp_path / "交通 量.csv"
    path.write_bytes(text.encode(encoding))
    assert by_year(path) == YEARS


def test_a_gbk_csv_that_is_open_in_the_project(tmp_path, project):
    path = tmp_path / "交通 量.csv"
    path.write_bytes(PLAIN.encode("gbk"))
    table = QgsVectorLayer(f"{path.as_uri()}?type=csv&geomType=none", "years", "delimitedtext")
    assert by_year(project.addMapLayer(table).id()) == YEARS


@pytest.mark.parametrize("provider", ["delimitedtext", "ogr"])
def test_receptors_from_a_gbk_csv(tmp_path, project, provider):
    path = tmp_path / "points.csv"
    lines = [
        "WKT,名称,高度,功能区",
        "POINT(500000 3460040),学校,4.2,三类",
        "",
        "POINT(500000 3460050),医院,7.2,二类",
    ]
    path.write_bytes("\r\n".join(lines).encode("gbk"))
    uri = str(path) if provider == "ogr" else f"{path.as_uri()}?type=csv&wktField=WKT"
    points = project.addMapLayer(QgsVectorLayer(uri, "points", provider))
    done = run("roadnoise", ROADS=road(), RECEPTORS=points, ZONE="1")
    found = [(row["名称"], row["height"], row["zone"]) for row in done.rows()]
    assert found == [("学校", 4.2, "3"), ("医院", 7.2, "2")]
    points.selectByIds([2])
    selected = QgsProcessingFeatureSourceDefinition(points.id(), True)
    assert "encoding" in refusal("roadnoise", ROADS=road(), RECEPTORS=selected)


def test_a_workbook_with_a_cover_sheet_and_a_title(tmp_path):
    rows = [
        ["交通量预测"],
        ["id", "scenario", "qs_day (辆/h)"],
        ["1", "近期", "600"],
        ["1", "远期", "1200"],
    ]
    book = ogr.GetDriverByName("XLSX").CreateDataSource(str(tmp_path / "a.xlsx"))
    for name, cells in (("封面", [["某公路"]]), ("交通量", rows)):
        sheet = book.CreateLayer(name, geom_type=ogr.wkbNone)
        for column in range(3):
            sheet.CreateField(ogr.FieldDefn(f"Field{column + 1}"))
        for row in cells:
            feature = ogr.Feature(sheet.GetLayerDefn())
            for column, cell in enumerate(row):
                feature.SetField(column, cell)
            sheet.CreateFeature(feature)
    del sheet, book
    assert by_year(tmp_path / "a.xlsx") == YEARS


@pytest.mark.parametrize(
    ("name", "data"), [("a.csv", b""), ("a.xlsx", b"no workbook"), ("a.csv", b"id,scenario\n")]
)
def test_an_empty_or_broken_table_is_refused(tmp_path, name, data):
    (tmp_path / name).write_bytes(data)
    values = {"ROADS": road(id=1), "RECEPTORS": receptors((0, 40, 1.2)), "TRAFFIC": tmp_path / name}
    assert "TRAFFIC “a”" in refusal("roadnoise", **values)


@pytest.mark.parametrize("encoding", ["GBK", "UTF-8"])
@pytest.mark.parametrize("language", [0x00, 0x57, 0x4D])
def test_a_shapefile_that_does_not_say_its_encoding(tmp_path, encoding, language):
    built = layer((box(0, 40, 8, 48), {"名称": "地铁小区", "层数": "2层", "功能区": "二类"}))
    path = tmp_path / "建筑 物.shp"
    save(built, path, encoding=encoding)
    path.with_suffix(".cpg").unlink(missing_ok=True)
    data = bytearray(path.with_suffix(".dbf").read_bytes())
    data[29] = language
    path.with_suffix(".dbf").write_bytes(data)
    done = run(
        "roadnoise", ROADS=road(), BUILDINGS=path, ZONE="1", OUTPUT=tmp_path / "结果 1" / "噪声.shp"
    )
    assert {(r["名称"], r["floor"], r["zone"]) for r in done.rows()} == {
        ("地铁小区", n, "2") for n in (1, 2)
    }


def test_selected_features_only(project):
    points = project.addMapLayer(receptors((0, 20, 1.2), (0, 40, 1.2), (0, 60, 1.2)))
    points.selectByIds([2])
    row = run(
        "roadnoise", ROADS=road(), RECEPTORS=QgsProcessingFeatureSourceDefinition(points.id(), True)
    ).row
    assert (row["receptor"], row["dist"]) == (2, pytest.approx(40))


def test_a_name_like_a_formula_stays_text(tmp_path):
    values = {"ROADS": road(), "RECEPTORS": receptors((0, 40, 1.2), name="=1+1")}
    assert run("roadnoise", **values).row["name"] == "=1+1"
    run("roadnoise", **values, OUTPUT=tmp_path / "a.csv")
    assert "\n'=1+1," in (tmp_path / "a.csv").read_text(encoding="utf-8-sig")
    assert run("roadnoise", **values, OUTPUT=tmp_path / "a.xlsx").row["name"] == "=1+1"
    with zipfile.ZipFile(tmp_path / "a.xlsx") as book:
        assert b"<f>" not in book.read("xl/worksheets/sheet1.xml")


def test_selected_features_keep_their_order(project):
    points = project.addMapLayer(receptors(*[(0, 20 + n, 1.2) for n in range(40)]))
    points.selectByIds(list(range(2, 40)))
    selected = QgsProcessingFeatureSourceDefinition(points.id(), True)
    done = run("roadnoise", ROADS=road(), RECEPTORS=selected)
    assert done.column("receptor") == list(range(2, 40))


@pytest.mark.parametrize(
    ("word", "encoding"),
    [
        ("学校", "gbk"),
        ("医院", "gbk"),
        *((w, "utf-8") for w in ("学校", "été", "μ²", "Šárka", "база")),
    ],
)
def test_a_lone_word_that_fits_two_encodings(tmp_path, word, encoding):
    path = tmp_path / "samples.csv"
    path.write_bytes(f"site,cod\n{word},18\n".encode(encoding))
    assert run("waterindex", SAMPLES=path).row["site"] == word


@pytest.mark.parametrize("shown", ["yyyy/m/d\\ h:mm;@", "yyyy-mm-dd h:mm:ss", "yyyy-mm-dd hh:mm"])
def test_a_workbooks_dates_keep_their_time_of_day(tmp_path, shown):
    book = openpyxl.Workbook()
    book.active.append(["start", "leq"])
    for hour, level in ((11, 58.5), (23, 47.5)):
        book.active.append([datetime.datetime(2025, 3, 6, hour), level])
        book.active.cell(book.active.max_row, 1).number_format = shown
    book.save(tmp_path / "log.xlsx")
    row = run("monitoring", INPUT=tmp_path / "log.xlsx").row
    assert (row["ld"], row["ln"]) == pytest.approx((58.5, 47.5))
