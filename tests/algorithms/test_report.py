"""The report's tables and its three formats."""

import zipfile
from xml.etree import ElementTree

import pytest
from harness import TRAFFIC, box, command, layer, line, point, receptors, refusal, road, run, save
from pytest import approx
from report_reading import Report

ALL = ("xlsx", "html", "docx")
PREDICTED = "predicted levels and compliance"
OVER = "households over the limit"
#: docs/roads.md works this level out by hand, for the harness's road at 40 m.
BY_HAND = 66.98


def noise(folder, name="noise", **values):
    path = folder / f"{name}.gpkg"
    run("roadnoise", **{"ROADS": road(chain0=11_345.0), **values}, OUTPUT=path)
    return path


def years(*flows):
    rows = [{"id": 1, "scenario": str(2030 + n), "qs_day": flow} for n, flow in enumerate(flows)]
    return {"ROADS": road(id=1, chain0=11_345.0), "TRAFFIC": layer(*rows)}


def made_up(rows, storeys=1):
    """A noise result with chosen values, and no record. So many rows in turn share a position."""
    levels = {"ld": 50.0, "ln": 40.0, "ld_total": 50.0, "ln_total": 40.0, "zone": "2"}
    plain = {"scenario": "2030", "lim_ld": 60.0, "lim_ln": 50.0, "exc_ld": -9.0, "exc_ln": -9.0}
    return layer(
        *[
            (
                point(n // storeys % 300, n // storeys // 300),
                {"receptor": n, **levels, **plain, **row},
            )
            for n, row in enumerate(rows)
        ]
    )


def test_predictions_stand_under_the_customary_headings(tmp_path):
    school = receptors((0, 40, 1.2), name="小学", bg_ld=60.0, now_ld=62.0, zone="2")
    result = noise(tmp_path, RECEPTORS=school, **years(1200, 2400))
    day, night = Report(tmp_path, [result], LANGUAGE="zh").table("预测结果与达标分析表")
    # 66.98 and 60 dB sum to 67.77 dB; twice the traffic adds 3.01 dB.
    expected = {
        "序号": 1,
        "保护目标名称": "小学",
        "预测点": "P1",
        "里程": "K12+345",
        "距离 (m)": 40,
        "功能区": "2类",
    }
    expected |= {
        "楼层": 1,
        "高差 (m)": 1.2,
        "时段": "昼间",
        "标准值": 60,
        "背景值": 60,
        "现状值": 62,
    }
    expected |= {
        "2030 年/贡献值": BY_HAND,
        "2030 年/预测值": 67.77,
        "2030 年/较现状增量": 5.8,
        "2030 年/超标量": 7.77,
    }
    assert dict(list(day.items())[:16]) == approx(expected, abs=0.02)
    assert day["2031 年/贡献值"] == approx(BY_HAND + 3.01, abs=0.02)
    assert (night["时段"], night["标准值"], night["背景值"]) == ("夜间", 50, "—")


def test_households_are_counted_by_the_storeys_that_exceed(tmp_path):
    tower = {"name": "Estate", "building": 1, "floors": 10, "households": 40}
    rows = [{**tower, "floor": f, "exc_ln": 2.5 if f in (4, 5, 6) else -1.0} for f in range(1, 11)]
    rows += [{**tower, "floor": 4, "exc_ld": 1.0}]
    house = {"name": "Village", "floors": 2, "households": 1}
    rows += [
        {**house, "building": 2, "floor": 2, "exc_ld": 0.02},
        {**house, "building": 3, "floor": 1},
    ]
    report = Report(tmp_path, [made_up(rows)])
    assert [list(row.values())[1:] for row in report.table(OVER)] == [
        ["Estate", "Class 2", 40, "2030", "1.0", 4, "2.5", 12],
        ["Village", "Class 2", 2, "2030", "0.1", 1, "OK", 0],
        ["Total", "", 42, "2030", "", 5, "", 12],
    ]
    assert "2 exceed by day and 1 by night" in report.prose
    assert "5 households by day and 12 by night" in report.prose


@pytest.mark.parametrize(
    ("choice", "storeys"),
    [("representative", [1, 3, 5, 7, 10, 15, 18]), ("worst", [7]), ("all", list(range(1, 19)))],
)
def test_storeys_shown(tmp_path, choice, storeys):
    rows = [
        {"name": "A", "building": 1, "floor": f, "exc_ld": 3.0 - abs(f - 7)} for f in range(1, 19)
    ]
    table = Report(tmp_path, [made_up(rows, storeys=18)], STOREYS=choice).table(PREDICTED)
    assert [row["Floor"] for row in table[::2]] == storeys


def test_receptors_are_listed_beside_each_line(tmp_path):
    village = {"name": "A", "floor": 1, "height": 1.2, "side": "left", "households": 2}
    places = [
        (1, "G1", 1200.0, 30.0),
        (1, "G1", 1900.0, 400.0),
        (2, "G1", 1260.0, 45.0),
        (2, "X2", 80.0, 60.0),
    ]
    rows = [
        {**village, "building": b, "source": s, "chainage": c, "dist": d, "dz": -3.8}
        for b, s, c, d in places
    ]
    assert [
        list(row.values())[1:]
        for row in Report(tmp_path, [made_up(rows)]).table(": sensitive receptors")
    ] == [
        ["A", "G1", "K1+200～K1+260", "Left", 30, -5, 2, 1, 4, "Class 2"],
        ["A", "X2", "K0+080", "Left", 60, -5, 2, 1, 4, "Class 2"],
    ]


def test_grouping_by_another_field(tmp_path):
    rows = [
        {"name": f"N{n}", "village": "AB"[n % 2], "building": n, "floor": 1, "households": 1}
        for n in range(6)
    ]
    table = Report(tmp_path, [made_up(rows)], GROUP_BY="village").table(OVER)
    assert [(row["Receptor name"], row["Homes"]) for row in table] == [
        ("A", 3),
        ("B", 3),
        ("Total", 6),
    ]
    said = refusal(
        "report", LAYERS=[made_up(rows)], GROUP_BY="town", OUTPUT_XLSX=tmp_path / "a.xlsx"
    )
    assert "“town”" in said


def test_fifty_thousand_rows_without_names_make_a_short_table(tmp_path):
    rows = [
        {"building": n // 25, "floor": n % 5 + 1, "chainage": n / 10, "side": "left", "dist": 30.0}
        for n in range(50_000)
    ]
    rows[31_234]["exc_ln"] = 4.0
    table = Report(tmp_path, [made_up(rows, storeys=5)]).table(PREDICTED)
    # Ten stretches of 500 m, with storeys 1, 3 and 5, by day and by night.
    assert len(table) == 60
    (over,) = [row for row in table if row["2030/Excess"] != "OK"]
    assert (over["Receptor name"], over["Point id"]) == ("Unnamed, K3+000～K3+500 Left", "31234")


def test_a_fourth_year_gets_a_table_of_its_own(tmp_path):
    result = noise(tmp_path, RECEPTORS=receptors((0, 40, 1.2)), **years(300, 600, 900, 1200))
    report = Report(tmp_path, [result])
    assert "2032/Project" in report.table(f"{PREDICTED} (2030, 2031, 2032)")[0]
    assert report.table(f"{PREDICTED} (2033)")[0]["2033/Project"] == approx(BY_HAND, abs=0.02)


def test_traffic_by_year(tmp_path):
    paths = tmp_path / "roads.gpkg", tmp_path / "traffic.gpkg"
    given = years(1200, 2400)
    run(
        "prepareroads",
        INPUT=given["ROADS"],
        TRAFFIC=given["TRAFFIC"],
        OUTPUT=paths[0],
        OUTPUT_TRAFFIC=paths[1],
    )
    report = Report(tmp_path, paths)
    table = report.table("Traffic, speed and emission")
    flows = [(row["Year"], row["Traffic (veh/h)/Small"]) for row in table]
    assert flows == [("2030", 1200), ("2030", 400), ("2031", 2400), ("2031", 400)]
    # 12.6 + 34.73 lg 80
    assert table[0]["Emission at 7.5 m (dB(A))/Small"] == approx(78.69, abs=0.01)
    assert report.table("Road sections")[0]["Chainage"] == "K11+345～K13+345"


def test_the_record_of_the_run_is_printed(tmp_path):
    result = noise(tmp_path, RECEPTORS=receptors((0, 40, 1.2)), ROADS=road(vs_day=150), ALPHA=1.5)
    report = Report(tmp_path, [result])
    assert {"Setting": "Air absorption (dB/km) (ALPHA)", "Value": "1.5"} in report.table(
        ": settings"
    )
    remarks = report.table("unverified formulas")
    assert "Warning" in [row["Kind"] for row in remarks]
    assert "The outline of the road noise equation" in [row["Content"] for row in remarks]
    assert "eia:roadnoise of EIA Toolbox 0." in report.prose


def test_a_result_that_lost_its_style_is_known_by_its_fields(tmp_path):
    outcome = run("roadnoise", ROADS=road(), RECEPTORS=receptors((0, 40, 1.2)))
    report = Report(tmp_path, [save(outcome.layer(), tmp_path / "bare.shp")])
    assert report.table(PREDICTED)[0]["With the project/Project"] == approx(BY_HAND, abs=0.02)
    assert "The settings, version and warnings of bare are unknown" in report.prose
    assert "settings are unknown" in report.outcome.warnings


def test_a_layer_that_is_no_result_is_refused_by_name(tmp_path):
    shops = layer((point(0, 0), {"name": "x", "ld": 50.0}), name="shops")
    assert "“shops” is no result" in refusal(
        "report", LAYERS=[shops], OUTPUT_XLSX=tmp_path / "a.xlsx"
    )
    assert list(tmp_path.iterdir()) == []


def test_other_refusals_leave_nothing(tmp_path):
    result, book = made_up([{"floor": 1}]), tmp_path / "a.xlsx"
    assert "OUTPUT_XLSX" in refusal("report", LAYERS=[result])
    assert "“R9”" in refusal("report", LAYERS=[result], SHEETS="R9", OUTPUT_XLSX=book)
    spoilt = made_up([{"floor": 1, "ld": "loud"}])
    assert "ld holds “loud”" in refusal("report", LAYERS=[spoilt], OUTPUT_XLSX=book)
    (tmp_path / "b.docx").mkdir()
    said = refusal(
        "report", LAYERS=[result], MAPS=False, OUTPUT_XLSX=book, OUTPUT_DOCX=tmp_path / "b.docx"
    )
    assert "OUTPUT_DOCX" in said
    assert not book.exists()


def test_names_stay_text_in_every_format(tmp_path):
    names = ["=1+1", "<b>", "</w:t>&amp;", "{{ 7*7 }}", "$\\x$", "007", "[% 1/0 %]"]
    rows = [{"name": name, "floor": 1, "scenario": "<i>$^$"} for name in [*names, "a\x0bb"]]
    report = Report(tmp_path, [made_up(rows)], ALL, PROJECT_NAME="<script>")
    assert [row["Receptor name"] for row in report.table(OVER)][:8] == [*names, "a b"]
    assert {c.data_type for sheet in report.book for row in sheet.iter_rows() for c in row} <= {
        "s",
        "n",
        "inlineStr",
    }
    page = report.page
    assert set(names) <= set(page.texts)
    assert not {"b", "i", "script"} & {tag for tag, _ in page.tags}
    assert set(names) <= {cell.text for cell in report.document.tables[0].columns[1].cells}


@pytest.fixture(scope="module")
def estate(tmp_path_factory):
    folder = tmp_path_factory.mktemp("estate")
    blocks = [
        (box(x, 30, x + 20, 42), {"name": f"村{x}", "floors": 3, "households": 6}) for x in (0, 60)
    ]
    layers = [folder / "buildings.gpkg", folder / "terms.gpkg"]
    outputs = {"OUTPUT_BUILDINGS": layers[0], "OUTPUT_TERMS": layers[1]}
    layers.append(noise(folder, BUILDINGS=layer(*blocks), **years(600, 900, 1200), **outputs))
    base = layer((line((-100, 0), (200, 0)), TRAFFIC))
    return Report(
        folder, layers, ALL, LANGUAGE="zh", OUTPUT_MAPS=folder / "maps", BASE_LAYERS=[base]
    )


def test_the_page_is_self_contained(estate):
    links = [
        v
        for _, attributes in estate.page.tags
        for k, v in attributes.items()
        if k in ("src", "href")
    ]
    assert all(link.startswith(("#", "data:image/png;base64,")) for link in links)
    # Three maps, the chart and the sheet's drawing.
    assert sum(link.startswith("data:") for link in links) == 5


def test_the_text_document_has_real_tables_that_fit_their_pages(estate):
    document = estate.document
    assert len(document.tables) == len(estate.book.worksheets) - 1
    assert len(document.inline_shapes) == 5
    wide = max(document.tables, key=lambda table: len(table.columns))
    assert [cell.text for cell in wide.rows[0].cells[12:17]] == ["2030 年"] * 4 + ["2031 年"]
    assert ["tblHeader" in row._tr.xml for row in wide.rows[:3]] == [True, True, False]
    page = next(s for s in document.sections if s.page_width > s.page_height)
    room = page.page_width - page.left_margin - page.right_margin
    assert sum(column.width for column in wide.columns) == approx(room, rel=0.002)
    assert 'w:eastAsia="SimSun"' in document.styles.element.xml


@pytest.mark.parametrize("suffix", ["xlsx", "docx"])
def test_every_part_is_well_formed_and_every_link_has_its_part(estate, suffix):
    with zipfile.ZipFile(estate.paths[suffix]) as package:
        names = package.namelist()
        trees = {
            n: ElementTree.fromstring(package.read(n)) for n in names if not n.endswith(".png")
        }
    for name in (name for name in names if name.endswith(".rels")):
        assert {name.partition("_rels")[0] + link.get("Target") for link in trees[name]} <= set(
            names
        )


def test_the_maps_show_the_buildings_in_their_colours(estate):
    from qgis.PyQt.QtGui import QImage

    maps = sorted((estate.paths["html"].parent / "maps").iterdir())
    assert len(maps) == 3
    image = QImage(str(maps[-1]))
    seen = {image.pixelColor(x, y).name() for x in range(60, 1800, 9) for y in range(130, 1300, 9)}
    # At 29 m the night level is 63.6 dB by hand, against class 2's 50 dB: the darkest class.
    assert "#67001f" in seen


def test_a_chinese_report_has_no_english_headings(estate):
    from report_reading import rows_of_sheet

    words = {heading for sheet in estate.book.worksheets[1:] for heading in rows_of_sheet(sheet)[0]}
    assert [heading for heading in words if heading.isascii()] == []


def test_from_the_command_line(tmp_path):
    result = noise(tmp_path, RECEPTORS=receptors((0, 40, 1.2)))
    done = command(
        "run", "eia:report", "--", f"LAYERS={result}", f"OUTPUT_HTML={tmp_path / 'a.html'}"
    )
    assert done.returncode == 0, done.stdout + done.stderr
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    assert "贡献值" in page
    assert ">67.0<" in page
