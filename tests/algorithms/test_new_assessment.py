"""A hand-over's files find their roles by their content, whatever they are called."""

import json
import shutil

import faults
import handovers
import pytest
from harness import CRS, EAST, NORTH, box, layer, line, point, refusal, rows_of, run, save
from osgeo import gdal
from qgis.core import QgsVectorLayer
from sheets import drawing, polyline, text_table, workbook

FORECAST = [["年份", "交通量(pcu/d)"], [2030, 20000], [2036, 26000]]
MIX = [["小型车", "中型车", "大型车", "昼夜比"], [80, 10, 10, "85:15"]]
STANDARDS = [
    ["序号", "指标名称", "单位", "规范值", "采用值"],
    [1, "公路等级", None, None, "一级公路"],
    [2, "设计速度", "km/h", "100、80、60", 80],
    [3, "车道数", "条", "≥4", "双向六车道"],
    [4, "路基宽度", "m", 32, 33],
    [5, "中央分隔带宽度", "m", 2, 2.5],
    [6, "路面类型", None, None, "沥青混凝土"],
]
HOUSES = [(box(x, 20, x + 10, 28), {"层数": 2}) for x in (0, 20, 40)]
WAY = line((0, 0), (400, 0))


@pytest.fixture
def folder(tmp_path):
    (tmp_path / "in").mkdir()
    return tmp_path / "in"


def made(folder, **values):
    """The run, the file's own values, and each part's values with its kind."""
    outcome = run("newassessment", FOLDER=str(folder), OUTPUT=folder / "job.eia", **values)
    data = json.loads((folder / "job.eia").read_text("utf-8"))
    return outcome, data["values"], [(part["kind"], part["values"]) for part in data["parts"]]


def layers(folder, **each):
    for name, features in each.items():
        save(layer(*features), folder / f"{name}.gpkg")


def renamed(files, folder):
    """The files by role, each now called by a number, and every other one in a subfolder."""
    (folder / "more").mkdir()
    paths = [p for own in files.values() for p in (own if isinstance(own, list) else [own])]
    names = {p: f"{'more/' * (n % 2)}{len(paths) - n}{p.suffix}" for n, p in enumerate(paths)}
    for path, name in names.items():
        shutil.move(path, folder / name)
    return {
        k: sorted(map(names.get, v)) if isinstance(v, list) else names[v] for k, v in files.items()
    }


def test_an_expressway(tmp_path, folder):
    files = renamed(handovers.expressway(tmp_path)[0], folder)
    outcome, shared, [(kind, own)] = made(folder, CRS=CRS)
    assert (kind, shared) == ("road", {"CRS": CRS, "DRAWING": files["drawing"]})
    assert sorted(own.pop("STRUCTURES")) == files["structures"]
    tables = {role.upper(): files[role] for role in ("profile", "breaks", "mix")}
    assert own == tables | {"TRAFFIC": [files["traffic"]], "V_DESIGN": None}
    assert f"“{files['stakes']}” and “{files['drawing']}” compete" in outcome.warnings
    assert "still to be typed: V_DESIGN" in outcome.warnings
    assert outcome.results["MISSING"] == 1


def test_a_city_road_with_no_drawing(tmp_path, folder):
    files = renamed(handovers.city_road(tmp_path)[0], folder)
    _, shared, parts = made(folder)
    assert shared == {"BUILDINGS": None, "MONITORING": files["monitoring"], "SITES": files["sites"]}
    own = {"ROADS": files["stakes"], "STRUCTURES": files["structures"], "MIX": files["mix"]}
    assert parts == [("road", own | {"TRAFFIC": [files["traffic"]]})]


def test_sheets_and_layers_count_one_by_one_and_standards_give_values(folder):
    workbook(folder / "book.xlsx", a=FORECAST, b=STANDARDS, c=MIX, d=[["编制说明"], ["略"]])
    zones = [(box(-900, -900, 900, 900), {"功能区": "2类"})]
    village = [(box(-5, 15, 95, 80), {"名称": "张家村", "户数": 3})]
    way = [(WAY, {"起点桩号": "K0+000"})]
    for name, features in {"p": HOUSES, "q": zones, "r": village, "s": way}.items():
        save(layer(*features), one := folder.parent / f"{name}.gpkg")
        mode = "update" if name != "p" else None
        gdal.VectorTranslate(str(folder / "all.gpkg"), str(one), layerName=name, accessMode=mode)
    outcome, shared, [(_, own)] = made(folder, VALUES="median=3；GROUND=soft")
    roles = {"BUILDINGS": "p", "ZONES": "q", "TARGETS": "r"}
    assert shared == {k: f"all.gpkg|layername={v}" for k, v in roles.items()} | {"GROUND": "soft"}
    assert own == {
        "ROADS": "all.gpkg|layername=s",
        "TRAFFIC": ["book.xlsx|layername=a"],
        "MIX": "book.xlsx|layername=c",
        "ROAD_CLASS": "class1",
        "V_DESIGN": 80,
        "LANES": 6,
        "WIDTH": 33,
        "MEDIAN": 3,
        "SURFACE": "asphalt",
    }
    assert "“book.xlsx|layername=d” is not placed" in outcome.warnings
    # The tool takes them as they are written: 20000 / 1.2 × 0.8 × 0.85 / 16.
    given = {name: str(value) for name, value in own.items() if name not in ("ROADS", "TRAFFIC")}
    given |= {"INPUT": f"{folder}/{own['ROADS']}", "MIX": f"{folder}/{own['MIX']}"}
    prepared = run("prepareroads", TRAFFIC=f"{folder}/{own['TRAFFIC'][0]}", **given)
    assert prepared.row["qs_day"] == pytest.approx(708.3, abs=0.1)


def test_a_metro_with_a_depot_and_a_building_site(folder):
    test_track = {"名称": "试车线", "速度": 40, "昼间列车数": 9, "振动源强": 77, "振动源强速度": 60}
    layers(
        folder,
        a=[(WAY, {"名称": "左线", "起点里程": "ZDK0+000"})],
        b=[(line((0, 300), (200, 300)), test_track)],
        c=[(point(20, 10), {"设备类型": "排风亭", "源强": 68, "当量距离": 2.5})],
        d=[(point(50, 330), {"名称": "空压机房", "源强": 88, "参考距离": 1})],
        e=[(box(-20, 280, 220, 400), {"id": 1})],
        f=[(point(25, 0), {"机械名称": "推土机"})],
        g=[(box(0, -15, 80, 15), {"id": 1})],
        h=[(line((0, 15), (80, 15)), {"高度": 2.5})],
        i=HOUSES,
        j=[(box(0, 90, 150, 200), {"名称": "R2地块", "限高": 54})],
    )
    text_table(
        folder / "k.csv", "里程,速度,轨面标高,地面标高\nZDK0+000,70,-8,12\nZDK0+400,70,-3,12"
    )
    text_table(folder / "l.csv", "里程,速度,埋深\nZDK0+000,70,20\nZDK0+400,70,15")
    text_table(folder / "m.csv", "设计年度,昼间(对),夜间(对)\n初期,140,12")
    text_table(folder / "n.csv", "设施,污水量,COD\n车辆段,43,425")
    text_table(folder / "o.csv", "起点里程,终点里程,措施\nZDK0+000,ZDK0+100,钢弹簧浮置板")
    outcome, shared, parts = made(folder, VALUES="VLZ0=tunnel: 81.7; 77.1; VLZ0_SPEED=70")
    line_files = {"TRACKS": "a.gpkg", "PROFILE": "k.csv", "TRAFFIC": ["m.csv"], "SOURCES": "c.gpkg"}
    typed = {"VLZ0": "tunnel: 81.7; 77.1", "VLZ0_SPEED": 70, "HRS_NIGHT": None, "SOIL_VS": None}
    depot = {"TRACKS": "b.gpkg", "SOURCES": "d.gpkg", "BOUNDARY": "e.gpkg"}
    assert shared == {"BUILDINGS": "i.gpkg"}
    assert parts == [
        ("rail", line_files | typed),
        ("rail", depot | dict.fromkeys(("LP0", "LP0_SPEED", "TRAIN_LEN"))),
        ("construction", {"SOURCES": "f.gpkg", "BOUNDARY": "g.gpkg", "BARRIERS": "h.gpkg"}),
        ("water", {"FACILITIES": "n.csv"}),
    ]
    assert "“l.csv” and “k.csv” compete" in outcome.warnings
    assert "“j.gpkg” is not placed. It seems to be a planned parcel." in outcome.warnings
    assert "“o.csv” is not placed. It seems to be a table of measures." in outcome.warnings


def test_the_surroundings(folder):
    layers(
        folder,
        a=[(WAY, {"qs_day": 500, "v_design": 60})],
        b=[(point(0, 30), {"名称": "窗前", "高度": 4.2})],
        c=[(point(9, 30), {"测点编号": "N1"})],
        d=[(line((0, 9), (90, 9)), {"高度": 3})],
        e=[(box(0, 10, 90, 18), {"树高": 8})],
        f=[(box(0, -90, 90, -9), {"g": 1})],
        g=[(line((0, y), (400, y)), {"高程": 30 + y / 10}) for y in (0, 50, 100)],
    )
    faults.level_ground(folder / "h.tif")
    save(layer(*HOUSES), folder / "i.shp", encoding="GBK")
    outcome, shared, _ = made(folder)
    names = "RECEPTORS", "SITES", "BARRIERS", "FOLIAGE", "GROUND_AREAS"
    expected = {name: f"{letter}.gpkg" for name, letter in zip(names, "bcdef")}
    assert shared == expected | {"DEM": "h.tif", "BUILDINGS": "i.shp"}
    (warning,) = outcome.warnings.splitlines()
    assert "“g.gpkg” and “h.tif” compete" in warning


def test_two_versions_are_not_both_counted_and_the_analyst_can_choose(folder):
    own = {"qs_day": 500, "v_design": 60}
    layers(folder, a=[(WAY, own)], b=[(WAY, own)], c=[(line((0, 99), (400, 99)), own)])
    workbook(folder / "new.xlsx", a=[*FORECAST, [2044, 30000]])
    workbook(folder / "old.xlsx", a=FORECAST)
    outcome, _, parts = made(folder)
    assert [values["ROADS"] for _, values in parts] == ["a.gpkg", "c.gpkg"]
    assert parts[0][1]["TRAFFIC"] == ["new.xlsx"]
    assert "“old.xlsx” and “new.xlsx” compete" in outcome.warnings
    (folder / "job.eia").unlink()
    outcome, _, parts = made(folder, VALUES="TRAFFIC=old.xlsx")
    assert parts[0][1]["TRAFFIC"] == ["old.xlsx"]
    assert "“new.xlsx” and “old.xlsx” compete" in outcome.warnings


def test_what_is_no_input_is_skipped_and_what_cannot_be_read_is_listed(folder):
    layers(folder, way=[(WAY, {"qs_day": 500, "v_design": 60})])
    (folder / "old.results").mkdir()
    layers(folder / "old.results", results=HOUSES)
    for name in ("~$book.xlsx", ".hidden.csv", "damaged.xlsx", "plan.dwg", "notes.pdf", "a.bin"):
        (folder / name).write_bytes(b"AC1032\0")
    workbook(folder / "book.xlsx", a=FORECAST).rename(folder / "book")
    outcome, shared, _ = made(folder)
    assert shared == {"BUILDINGS": None}
    assert outcome.warnings.count("is not placed") == 5
    for said in ("save it as DXF", "damaged.xlsx cannot be opened", "It seems to be a .xlsx file"):
        assert said in outcome.warnings


def test_a_drawing_is_not_trusted_for_what_it_lacks(folder):
    ring = [(EAST + x, NORTH + y) for x, y in ((0, 20), (9, 20), (9, 28), (0, 28))]
    drawing(folder / "map.dxf", polyline("JMD", *ring, closed=True))
    workbook(folder / "book.xlsx", a=FORECAST, b=MIX)
    _, shared, [(_, own)] = made(folder, VALUES="V_DESIGN=60")
    assert shared == {"DRAWING": "map.dxf"}
    assert [name for name, value in own.items() if value is None] == ["ROADS"]


def test_paths_are_relative_to_the_file_which_is_never_temporary(folder, tmp_path):
    layers(folder, way=[(WAY, {"qs_day": 500, "v_design": 60})])
    run("newassessment", FOLDER=str(folder), OUTPUT=tmp_path / "jobs" / "a.eia")
    assert '"../in/way.gpkg"' in (tmp_path / "jobs" / "a.eia").read_text("utf-8")
    assert run("newassessment", FOLDER=str(folder)).results["OUTPUT"] == str(folder / "in.eia")


@pytest.mark.parametrize(
    ("values", "said"),
    [
        ("V_DESING=80", "The nearest is “V_DESIGN”"),
        ("80", "must be like"),
        ("V_DESIGN=80, LANES=6", "must be like"),
        ("LANES=4; LANES=6", "given twice"),
        ("ROADS=absent.shp", "cannot be opened"),
        ("", "holds no road"),
    ],
)
def test_refusals_write_nothing(folder, values, said):
    assert said in refusal("newassessment", FOLDER=str(folder), VALUES=values)
    assert list(folder.iterdir()) == []


def test_a_road_and_a_railway_each_get_their_own_tables(folder):
    layers(folder, a=[(WAY, {"车道数": 4})], b=[(line((0, 50), (400, 50)), {"列车长度": 120})])
    text_table(folder / "c.csv", "里程,速度\nK0+000,70\nK0+400,70")
    text_table(folder / "d.csv", "桩号,设计高程,地面高程\nK0+000,13,12\nK0+400,14,12")
    _, _, parts = made(folder)
    assert {kind: own["PROFILE"] for kind, own in parts} == {"road": "d.csv", "rail": "c.csv"}


def test_the_prefix_of_ramp_d_makes_no_railway(folder):
    layers(folder, a=[(WAY, {"名称": "D匝道", "起点桩号": "DK0+000"})])
    text_table(folder / "b.csv", "桩号,设计高程,地面高程\nDK0+000,13,12\nDK0+400,14,12")
    workbook(folder / "c.xlsx", a=FORECAST)
    _, _, [(kind, own)] = made(folder)
    assert (kind, own["ROADS"], own["PROFILE"]) == ("road", "a.gpkg", "b.csv")


def test_points_that_are_no_receptors(folder):
    layers(
        folder,
        a=[(point(x, 9), {"height": 30 + x / 7}) for x in range(60)],
        b=[(point(0, 30), {"名称": "服务区", "污水量": 40})],
        c=[(point(9, 30), {"点位": "N1", "昼间": 54.2, "夜间": 46.1})],
    )
    _, shared, parts = made(folder)
    assert shared == {"CONTOURS": "a.gpkg", "MONITORING": "c.gpkg", "SITES": "c.gpkg"}
    assert parts == [("water", {"FACILITIES": "b.gpkg"})]


def test_a_huge_drawing_is_taken_unseen(folder, monkeypatch):
    monkeypatch.setattr("eia_plugin.gis.inputs.folders._MOST_BATCHES", 0)
    drawing(folder / "map.dxf", *[polyline("0", (0, 0), (9, 0))] * 2001)
    outcome, shared, _ = made(folder)
    assert shared == {"DRAWING": "map.dxf"}
    assert "too large to look through" in outcome.warnings


def test_a_table_that_the_tools_will_refuse_is_placed_with_a_warning(folder):
    layers(folder, a=[(WAY, {"车道数": 4})])
    text_table(folder / "b.csv", "年份,小型车,中型车,大型车\n2030,80,10,30")
    outcome, _, [(_, own)] = made(folder)
    assert own["MIX"] == "b.csv"
    assert "must be mended" in outcome.warnings
    assert "add up to 120" in outcome.warnings


def test_a_folder_goes_to_its_levels_in_two_commands(folder):
    layers(folder, a=[(WAY, {"起点桩号": "K0+000"})], b=HOUSES)
    workbook(folder / "c.xlsx", a=FORECAST, b=MIX)
    made(folder)
    assert "needs V_DESIGN" in refusal("assess", INPUT=str(folder / "job.eia"))
    again = run("newassessment", FOLDER=str(folder), VALUES="V_DESIGN=60; roadnoise:RADIUS=200")
    run("assess", INPUT=again.results["OUTPUT"], UNTIL="levels")
    noise = rows_of(QgsVectorLayer(f"{folder}/in.results/results.gpkg|layername=noise"))
    assert {row["scenario"] for row in noise} == {"2030", "2036"}
    assert len({row["building"] for row in noise}) == len(HOUSES)


@pytest.mark.parametrize("is_answered", [False, True])
def test_a_file_that_is_called_superseded_is_not_placed(tmp_path, folder, is_answered):
    layers(folder, way=[(WAY, {"v_design": 60, "chain0": 0})], houses=HOUSES)
    name = "桥梁(作废).xlsx"
    workbook(folder / name, rows=[["桥名", "中心桩号", "桥长"], ["甲大桥", "K0+200", 120]])
    workbook(tmp_path / "a.xlsx", rows=[["key", "answer"], [f"file:{name}", "STRUCTURES"]])
    outcome, _, [(_, own)] = made(
        folder, **{"ANSWERS": str(tmp_path / "a.xlsx")} if is_answered else {}
    )
    assert ("STRUCTURES" in own) == is_answered
    assert ("Its name says “作废”" in outcome.warnings) != is_answered
