"""Design programs' files, and routes in several files, in the tools and in a new assessment."""

import json

import assessments
import pytest
import routes
import shapely
from harness import CRS, EAST, NORTH, box, layer, line, refusal, run, save
from pytest import approx
from sheets import text_table, workbook

from eia_plugin.schema.parsing.values import write_chainage

FLOWS = {"QS_DAY": "1200", "V_DESIGN": "80", "LANES": "4", "WIDTH": "24"}
CORNERS = (
    f"交点号,X,Y,交点桩号,半径\nBP,{NORTH},{EAST},K2+000,\nJD1,{NORTH},{EAST + 500},K2+500,300\n"
    f"EP,{NORTH + 433.013},{EAST + 750},K2+967.749,"
)


@pytest.fixture
def here(monkeypatch):
    """The designs start at the origin of the tests' scenes."""
    monkeypatch.setattr(routes, "NORTH", NORTH)
    monkeypatch.setattr(routes, "EAST", EAST)


def designs(folder, kind):
    """Writes a line from K2+000 that is 4 m high at K2+300, and gives its values."""
    texts = {
        "hintcad": {"a.pm": routes.hintcad_plan(), "a.ZDM": routes.GRADES, "a.DMX": routes.GROUND},
        "landxml": {"a.xml": routes.landxml(routes.alignment(inner=routes.profile()))},
        "tables": {
            "a.csv": CORNERS,
            "b.csv": "桩号,设计高程,地面高程,竖曲线半径\nK2+000,40,40,\nK2+300,52,44,5000\nK3+000,24,24,",
        },
    }[kind]
    for name, text in texts.items():
        (folder / name).write_bytes(text.encode("gbk" if name.endswith("csv") else "utf-8"))
    return dict(zip(("INPUT", "PROFILE"), (str(folder / name) for name in texts)))


def height_at(rows, chainage):
    row = [row for row in rows if row["chain0"] <= chainage][-1]
    share = (chainage - row["chain0"]) / row["shape"].length - 0.5
    return row["elev"] + row.get("elev_rise", 0) * share


@pytest.mark.parametrize("kind", ["hintcad", "landxml", "tables"])
def test_a_design_goes_into_both_tools(tmp_path, here, kind):
    given = designs(tmp_path, kind) | {"CRS": CRS}
    for made in (
        run("prepareroads", **given, **FLOWS),
        run("preparetracks", **given, SPEED="60", N_DAY="90"),
    ):
        length = sum(row["shape"].length for row in made.rows())
        assert length == approx(967.75 if kind == "tables" else 1000, abs=0.05)
        assert height_at(made.rows(), 2300) == approx(4, abs=0.2)
        assert "not used" not in made.warnings
        of_tracks = sum(map(made.warnings.count, ("running:", "track_forms:")))
        assert made.warnings.count("Open guess") == of_tracks


def values_of(folder, typed="LANES=4; V_DESIGN=60"):
    made = run(
        "newassessment", FOLDER=str(folder), VALUES=typed, CRS=CRS, OUTPUT=folder / "job.eia"
    )
    assert "compete" not in made.warnings and "not placed" not in made.warnings
    parts = json.loads((folder / "job.eia").read_text("utf-8"))["parts"]
    return [part["values"] for part in parts]


def surroundings(folder, *names):
    save(layer((box(153, 21, 163, 29), {"层数": 2})), folder / "houses.gpkg")
    rows = [[name, 2028, 500, 100] for name in names]
    workbook(folder / "t.xlsx", a=[["路段", "年份", "qs_day", "qs_night"], *rows])


@pytest.mark.parametrize(
    ("kind", "profile"),
    [("hintcad", {"a.ZDM", "a.DMX"}), ("landxml", set()), ("tables", {"b.csv"})],
)
def test_a_new_assessment_places_a_design(tmp_path, here, kind, profile):
    given = designs(tmp_path, kind)
    surroundings(tmp_path, "全线")
    (values,) = values_of(tmp_path)
    named = values.get("PROFILE", [])
    assert str(tmp_path / values["ROADS"]) == given["INPUT"]
    assert ({named} if isinstance(named, str) else set(named)) == profile
    if kind == "hintcad":
        assessments.assess(tmp_path / "job.eia", "check")
        roads = assessments.result_layer(tmp_path / "job.eia", "roads", "check.gpkg").getFeatures()
        # At K2+443 the curve falls as the ground does, and is 45.96 − 39.92 m above it.
        assert max(row["elev"] for row in roads) == approx(6.04, abs=0.1)


def stakes(path, prefix, points):
    rows = [f"{write_chainage(s, prefix)},{NORTH + y},{EAST + x}" for s, x, y in points]
    return str(text_table(path, "\n".join(["桩号,X,Y", *rows])))


@pytest.mark.parametrize("link", ["layer", "stakes"])
def test_a_link_road_gets_its_own_tables_beside_a_main_line_of_stakes(tmp_path, link):
    stakes(tmp_path / "1.csv", "K", [(0, 0, 0), (600, 600, 0)])
    if link == "layer":
        save(
            layer((line((450, 15), (450, 260)), {"名称": "连接线", "起点桩号": "LK0+000"})),
            tmp_path / "2.gpkg",
        )
    else:
        stakes(tmp_path / "2.csv", "LK", [(0, 450, 15), (245, 450, 260)])
    text_table(tmp_path / "3.csv", "桩号,设计高程,地面高程\nK0+000,5,3\nK0+600,5,3")
    text_table(tmp_path / "4.csv", "桩号,设计高程,地面高程\nLK0+000,5,3\nLK0+245,7,3")
    text_table(tmp_path / "5.csv", "桥名,中心桩号,桥长\n甲中桥,K0+300,60\n乙中桥,LK0+100,40")
    surroundings(tmp_path, "K0+000～K0+600", "LK0+000～LK0+245")
    found = [
        [own[key] for key in ("ROADS", "PROFILE", "STRUCTURES")] for own in values_of(tmp_path)
    ]
    assert found == [
        ["1.csv", "3.csv", ["5.csv"]],
        [f"2.{'gpkg' if link == 'layer' else 'csv'}", "4.csv", ["5.csv"]],
    ]


def test_tracks_in_a_layer_for_each_side_are_one_railway(tmp_path):
    save(
        layer((line((0, 7), (500, 7)), {"名称": "左线", "起点里程": "ZDK0+000"})),
        tmp_path / "1.gpkg",
    )
    right = layer((line((0, -7), (500, -7)), {"name": "右线", "chain0": "YDK0+000"}))
    save(right, tmp_path / "2.gpkg", crs="EPSG:4490")
    workbook(tmp_path / "3.xlsx", a=[["设计年度", "昼间(对)"], ["初期", 140]])
    (values,) = values_of(tmp_path, "SPEED=60")
    assert sorted(values["TRACKS"]) == ["1.gpkg", "2.gpkg"]
    made = run(
        "preparetracks",
        INPUT=[str(tmp_path / name) for name in sorted(values["TRACKS"])],
        SPEED="60",
        N_DAY="140",
    )
    found = [(row["name"], row["prefix"], row["spacing"]) for row in made.rows()]
    assert found == [("左线", "ZDK", approx(14, abs=0.05)), ("右线", "YDK", approx(14, abs=0.05))]


def test_a_workbook_with_too_many_stakes_is_refused_as_it_is_read(tmp_path, monkeypatch):
    monkeypatch.setattr("eia_plugin.schema.parsing.sizes.MOST_STAKES", 50)
    monkeypatch.setattr("eia_plugin.gis.inputs.files.find_table", None)
    book = workbook(tmp_path / "a.xlsx", a=[["桩号", "X", "Y"], *([n, 0, n] for n in range(300))])
    assert "over 50 stakes" in refusal("prepareroads", INPUT=str(book), **FLOWS)


def test_two_stake_tables_make_two_lines(tmp_path):
    files = [
        stakes(tmp_path / f"{name}.csv", "K", [(0, 0, y), (300, 300, y)])
        for name, y in (("甲路", 0), ("乙路", 200))
    ]
    profile = text_table(tmp_path / "乙路纵断面.csv", "桩号,elev\nK0+000,2\nK0+300,2")
    made = run("prepareroads", INPUT=files, PROFILE=str(profile), CRS=CRS, **FLOWS)
    assert [(row["name"], row["elev"]) for row in made.rows()] == [("甲路", None), ("乙路", 2)]


def test_stakes_on_a_local_grid_are_laid_as_the_drawing_lies(tmp_path):
    drawn = layer((line((30000, 30420), (30600, 30420)), {"id": 1}), crs="", shift=(0, 0))
    table = text_table(
        tmp_path / "s.csv", "桩号,X,Y\nK5+000,30420,30000\nK5+300,30420,30300\nK5+600,30420,30600"
    )
    made = run("prepareroads", INPUT=drawn, PROFILE=str(table), **FLOWS)
    assert (made.row["chain0"], "guess" in made.warnings) == (5000, False)
    alone = run("prepareroads", INPUT=str(table), **FLOWS)
    assert shapely.get_coordinates(alone.row["shape"])[0].tolist() == [30000, 30420]
    assert "first_axis:s X" in alone.warnings
