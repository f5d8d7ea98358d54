"""``newassessment`` says which of its guesses are open, and takes answers to them."""

import json

import pytest
from harness import CRS, EAST, NORTH, box, layer, line, run, save
from sheets import drawing, polyline, text_table

HOUSES = [(box(x, 20, x + 10, 28), {"层数": 2}) for x in (0, 20, 40)]


@pytest.fixture
def folder(tmp_path):
    save(layer(*HOUSES), tmp_path / "houses.gpkg")
    save(layer((line((0, 0), (400, 0)), {"v_design": 60})), tmp_path / "way.gpkg")
    return tmp_path


def made(folder, answers=()):
    """The file, and the keys of the open guesses."""
    (path := folder / "job.eia").unlink(missing_ok=True)
    given = layer(*({"key": k, "answer": v} for k, v in dict(answers).items())) if answers else None
    outcome = run(
        "newassessment",
        FOLDER=folder,
        OUTPUT=path,
        ANSWERS=given,
        OUTPUT_GUESSES="TEMPORARY_OUTPUT",
    )
    assert "is not used: no guess" not in outcome.warnings
    keys = [row["key"] for row in outcome.rows("OUTPUT_GUESSES") if row["open"]]
    return json.loads(path.read_text("utf-8")), keys


def test_two_forecasts_that_say_as_much_are_an_open_guess(folder):
    for name, flow in (("a", 900), ("b", 1200)):
        text_table(folder / f"{name}.csv", f"年份,qs_day\n2030,{flow}")
    data, keys = made(folder)
    assert (data["parts"][0]["values"]["TRAFFIC"], keys) == (["a.csv"], ["file:b.csv"])
    for answers in ({"file:b.csv": "traffic"}, {"file:a.csv": "unused"}):
        data, keys = made(folder, answers)
        assert (data["parts"][0]["values"]["TRAFFIC"], keys) == (["b.csv"], [])


def test_a_file_that_is_not_understood_is_placed_by_an_answer_and_other_answers_are_kept(folder):
    save(layer((line((0, 9), (90, 9)), {"备注": "甲"})), folder / "x.gpkg")
    assert made(folder)[1] == ["file:x.gpkg"]
    data, keys = made(folder, {"file:x.gpkg": "BARRIERS", "structure:穿斗": "light"})
    assert (data["values"]["BARRIERS"], keys) == ("x.gpkg", [])
    assert data["answers"] == {"structure:穿斗": "light"}


@pytest.mark.parametrize(("north", "keys"), [(0, []), (40_000, ["handover_crs"])])
def test_a_drawing_takes_the_crs_of_the_layers_that_it_lies_among(folder, north, keys):
    (folder / "way.gpkg").unlink()
    drawing(
        folder / "p.dxf", polyline("道路中线", (EAST, NORTH + north), (EAST + 400, NORTH + north))
    )
    data, found = made(folder)
    assert (data["values"]["CRS"], found) == (CRS, keys)
    assert made(folder, {"handover_crs": "2385"})[0]["values"]["CRS"] == "EPSG:2385"


def test_a_value_of_the_standards_can_be_answered(folder):
    text_table(folder / "s.csv", "项目,采用值\n车道数,6\n路基宽度,33")
    values = made(folder, {"standard:s.csv WIDTH": "26.5"})[0]["parts"][0]["values"]
    assert (values["LANES"], values["WIDTH"]) == (6, 26.5)
