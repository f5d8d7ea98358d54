"""The chapter by protected target, read back and redone from its printed figures."""

import re
import zipfile
from decimal import ROUND_HALF_UP, Decimal

import openpyxl
import pytest
from by_hand import add
from harness import box, real_layers, run
from pytest import approx
from qgis.core import QgsProject
from report_reading import rows_of_sheet
from village import buildings, crossing, forecast, roads, survey, targets

from eia_plugin.schema.text import speaking

HOSTILE = '=1+1 <b>[% 2*3 %]"/村'
YEARS = "2028", "2034", "2042"


def shown(value, places="0.1"):
    return float(Decimal(f"{value:.15g}").quantize(Decimal(places), ROUND_HALF_UP))


class Chapter:
    def __init__(self, folder, model, **values):
        self.folder = folder
        files = {"XLSX": "r.xlsx", "DOCX": "r.docx", "PROJECT": "r.qgz"}
        self.outcome = run(
            model, **values, **{f"report:OUTPUT_{k}": folder / v for k, v in files.items()}
        )
        self.book = openpyxl.load_workbook(folder / "r.xlsx")
        self.prose = [cell.value for (cell,) in self.book.worksheets[0].iter_rows()]

    def table(self, words):
        (sheet,) = (sheet for sheet in self.book.worksheets[1:] if words in sheet["A1"].value)
        return rows_of_sheet(sheet)


@pytest.fixture(scope="module")
def chapter(tmp_path_factory):
    sites = survey(N1=(50, 200, "background", 45, 38), N2=(6, 23, "existing", 66, 60))
    return Chapter(
        tmp_path_factory.mktemp("chapter"),
        "roadmodel",
        ROADS=roads(crossing()),
        TRAFFIC=forecast(existing=900, _2028=1200, _2034=1800, _2042=1500),
        BUILDINGS=buildings(),
        TARGETS=targets((box(-310, 20, -250, 60), {"name": HOSTILE, "households": 1})),
        MONITORING=sites["INPUT"],
        SITES=sites["SITES"],
        SPACING=50,
        CELL=25,
    )


def test_the_survey_is_measured_to_the_walls_and_its_households_add_up(chapter):
    *rows, total = chapter.table("声环境保护目标调查表")
    village = next(row for row in rows if row["保护目标名称"] == "张家村")
    headings = (
        "里程范围",
        "方位",
        "距边界线 (m)",
        "距中心线 (m)",
        "不同功能区户数/4a类",
        "不同功能区户数/2类",
    )
    assert [village[h] for h in headings] == [
        "K13+000～K13+092",
        "左侧",
        approx(15),
        approx(25),
        30,
        30,
    ]
    assert [total[h] for h in headings[-2:]] == [31, 30]
    assert HOSTILE in [row["保护目标名称"] for row in rows]


def test_each_level_follows_from_the_printed_ones(chapter):
    rows = chapter.table("预测结果与达标分析表")
    assert len(rows) >= 20
    for row in rows:
        for year in YEARS:
            own, total, rise, excess = (
                row[f"{year} 年/{h}"] for h in ("贡献值", "预测值", "较现状增量", "超标量")
            )
            others = [shown(row["其他道路"])] if row["其他道路"] != "<0" else []
            assert shown(total) == approx(add(shown(own), shown(row["背景值"]), *others), abs=0.101)
            assert shown(rise) == approx(shown(total) - shown(row["现状值"]))
            if row["标准值"] == "—":
                assert (excess, row["保护目标名称"], row["时段"]) == ("—", "王庄小学", "夜间")
            elif excess == "达标":
                assert shown(total) <= row["标准值"]
            else:
                assert shown(excess) == approx(shown(total) - row["标准值"])


def test_every_floor_of_a_point_is_at_one_position(chapter):
    positions = {}
    for row in chapter.table("预测结果与达标分析表"):
        positions.setdefault((row["保护目标名称"], row["预测点"]), set()).add(
            row["点号"].rpartition("-")[0]
        )
    assert {len(own) for own in positions.values()} == {1}
    assert {place.split()[1] for name, place in positions if name == "张家村"} >= {
        "左侧首排",
        "左侧第二排",
    }


def test_the_households_and_the_sentences_agree_with_their_table(chapter):
    rows = chapter.table("超标户数统计表")
    for year, stage in zip(YEARS, "近中远"):
        *own, total = (row for row in rows if row["预测年"] == f"{year} 年")
        (sentence,) = (
            text for text in chapter.prose if text.startswith(f"运营{stage}期（{year} 年），3 处")
        )
        for period in ("昼间", "夜间"):
            count = sum(n for row in own if (n := row[f"{period}/超标户数"]) != "—")
            assert total[f"{period}/超标户数"] == count <= 61
            assert f"{period}超标 {count:g} 户" in sentence
        day, night = (
            sum(
                row["功能区"] == "4a类" and row[f"{p}/超标量 (dB(A))"] not in ("达标", "—")
                for row in own
            )
            for p in ("昼间", "夜间")
        )
        assert f"4a类区昼间超标 {day} 处、夜间超标 {night} 处" in sentence


def test_lengths_and_costs_add_up(chapter):
    *walls, all_walls = chapter.table("声屏障设置")
    for wall in walls:
        start, end = (int(re.sub(r"\D", "", wall[h])) for h in ("起点桩号", "终点桩号"))
        assert (wall["长度 (m)"], wall["投资 (万元)"]) == (
            end - start,
            approx((end - start) * wall["高度 (m)"] * 0.1),
        )
    *chosen, total = chapter.table("噪声控制措施及投资表")
    windows = sum(
        float(area)
        for row in chosen
        for area in re.findall(r"([\d.]+) m²", row["噪声防治措施/规模"])
    )
    assert len(chosen) == 3 and windows > 0
    assert total["投资 (万元)"] == approx(sum(shown(row["投资 (万元)"], "0.01") for row in chosen))
    assert total["投资 (万元)"] == approx(all_walls["投资 (万元)"] + 0.08 * windows)
    assert chapter.table("环保措施及投资估算")[-1]["投资 (万元)"] == approx(total["投资 (万元)"])


def test_a_level_that_falls_gets_a_note(chapter):
    (sheet,) = (s for s in chapter.book.worksheets[1:] if "达标分析表" in s["A1"].value)
    assert any(str(row[0]).startswith("2034 年至2042 年") for row in sheet.values)


def test_captions_references_and_contents_are_fields_and_no_title_repeats(chapter):
    xml = zipfile.ZipFile(chapter.folder / "r.docx").read("word/document.xml").decode()
    codes = re.findall(r"<w:instrText[^>]*> (.*?) <", xml)
    assert sum(code.startswith("SEQ 表") for code in codes) == len(chapter.book.worksheets) - 1
    assert sum(code.startswith("TOC") for code in codes) == 1
    marks = {code.split()[1] for code in codes if code.startswith("REF")}
    assert len(marks) > 5 and marks <= set(re.findall(r'w:name="(_Ref\d+)"', xml))
    titles = [text.split("  ", 1)[1] for text in chapter.prose if re.match(r"[\d.]+  ", text)]
    assert len(set(titles)) == len(titles)
    assert [word for word in ("情景", "敏感目标", "等声级区", "超标规模") if word in xml] == []


def test_the_project_opens_with_an_atlas_of_sheets_at_round_scales(chapter):
    project = QgsProject()
    assert project.read(str(chapter.folder / "r.qgz"))
    assert all(layer.isValid() and layer.featureCount() for layer in project.mapLayers().values())
    (layout,) = (own for own in project.layoutManager().printLayouts() if own.atlas().enabled())
    atlas, titles = layout.atlas(), []
    assert atlas.beginRender()
    for number in range(atlas.count()):
        atlas.seekTo(number)
        titles.append(layout.itemById("title").currentText())
        assert round(layout.referenceMap().scale()) in (1000, 1500, 2000, 2500)
    atlas.endRender()
    assert {
        "张家村夜间等声级线图（2034 年、措施后）",
        f"{HOSTILE}昼间等声级线图（2034 年）",
    } <= set(titles)
    assert not any(title.startswith("王庄小学夜间") for title in titles)


def test_a_chinese_message_has_no_bare_identifier():
    with speaking("zh"):
        done = run(
            "roadnoise", ROADS=roads(), BUILDINGS=buildings(), TARGETS=targets(), CORRIDOR=40
        )
    assert "未填写中央分隔带宽度的要素，取值为：0 m。" in done.notes
    assert "（CORRIDOR）" in done.warnings
    bare = re.sub(r"“.*?”|（[A-Za-z_]+）|\[共.*?\]", "", done.warnings + done.notes)
    assert re.findall(r"[A-Z_]{5,}|[a-z_]{4,}", bare) == []


def test_the_highway_hand_over_reaches_its_chapter(tmp_path):
    given = real_layers("../handover") / "highway"
    files = {"OUTPUT_LINES": tmp_path / "lines.gpkg", "OUTPUT_BUILDINGS": tmp_path / "houses.gpkg"}
    run("importdrawing", INPUT=given / "路线平面图.dxf", CRS="EPSG:4548", **files)
    tables = {
        "PROFILE": "逐桩坐标表",
        "TRAFFIC": "交通量预测",
        "MORE_TRAFFIC": "现状交通量",
        "MIX": "车型比",
    }
    tables |= {"MONITORING": "监测结果", "SITES": "监测点位"}
    done = Chapter(
        tmp_path,
        "roadmodel",
        ROADS=files["OUTPUT_LINES"],
        BUILDINGS=files["OUTPUT_BUILDINGS"],
        TARGETS=given / "敏感点范围.geojson",
        STRUCTURES=[str(given / f"{name}一览表.xlsx") for name in ("桥梁", "隧道")],
        **{key: given / f"{name}.xlsx" for key, name in tables.items()},
        V_DESIGN="80",
        LANES="6",
        WIDTH="33",
        MEDIAN="2",
        ROAD_CLASS="class1",
        SPACING=100,
        CELL=50,
        RADIUS=500,
        REFLECTIONS=0,
    )
    assert any("保护目标 5 处" in text and "共 300 户" in text for text in done.prose)
    assert {wall["道路或线路"] for wall in done.table("声屏障设置")[:-1]} == {"道路中线"}
    assert all(row["投资 (万元)"] > 0 for row in done.table("噪声控制措施及投资表"))
