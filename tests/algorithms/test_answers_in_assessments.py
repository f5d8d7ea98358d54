"""An assessment and a model gather their steps' guesses, and hand them the answers."""

import json
import shutil
import zipfile

import openpyxl
import pytest
from assessments import assess, assessment, counts, result, result_layer, road, write_layers
from guessed import guessing_colours  # noqa: F401
from harness import EAST, NORTH, Feedback, box, layer, line, refusal, rows_of, run, save

pytestmark = pytest.mark.usefixtures("guessing_colours")
KEY = "colour:红旗路"


class Ordered(Feedback):
    """It keeps all that is said in its order."""

    def __init__(self):
        super().__init__()
        self.lines = []

    def pushInfo(self, text):
        self.lines.append(("note", text))

    def pushWarning(self, text):
        self.lines.append(("guess" if "Open guess" in text else "warning", text))

    @property
    def kinds(self):
        """Each kind of line, as often as it takes over from another."""
        kinds = [kind for kind, _ in self.lines]
        return [kind for kind, before in zip(kinds, [None, *kinds]) if kind != before]


def way():
    return layer((line((-200, 0), (0, 0), (200, 0)), {"id": "A", "name": "红旗路", "ql_dya": 4}))


def job(folder, answers=(), *parts, **values):
    if not (folder / "way.gpkg").exists():
        write_layers(folder)
        save(way(), folder / "way.gpkg")
    path = assessment(folder, *(parts or [road(ROADS="way.gpkg")]), **values)
    data = json.loads(path.read_text("utf-8")) | {"answers": dict(answers)}
    path.write_text(json.dumps(data), "utf-8")
    return path


def checked(path):
    return {row["key"]: row for row in rows_of(result_layer(path, "guesses", "check.gpkg"))}


def test_open_guesses_come_first_and_once_even_from_steps_that_are_reused(tmp_path):
    path = job(tmp_path, (), road(ROADS="way.gpkg"), road("辅路", ROADS="way.gpkg"))
    for reused in (0, 4):
        assert assess(path, "check", said := Ordered()).results["REUSED"] == reused
        assert said.kinds == ["guess", "warning", "note"]
        assert len(said.lines) == len(set(said.lines))
        assert sum(KEY in text for _, text in said.lines) == 1
    row = checked(path)[KEY]
    assert (row["open"], row["shape"].x, row["shape"].y) == (1, EAST, NORTH)


def test_the_sheet_is_filled_in_and_named_as_answers(tmp_path):
    assess(path := job(tmp_path), "check")
    book = openpyxl.load_workbook(sheet := tmp_path / "job.results" / "guesses.xlsx")
    (choices,) = book.active.data_validations.dataValidation
    assert choices.formula1 == '"red: Warm,blue: Cold"'
    book.active[str(choices.sqref)] = "blue: Cold"
    book.save(sheet)
    assert "answers would be lost there" in refusal("assess", INPUT=path, UNTIL="check")
    shutil.move(sheet, tmp_path)
    outcome = assess(job(tmp_path, ANSWERS="guesses.xlsx"), "check")
    assert (checked(path)[KEY]["taken"], checked(path)[KEY]["open"]) == ("blue: Cold", 0)
    assert "colour" not in outcome.warnings
    path = job(tmp_path, {KEY: "red"}, ANSWERS="guesses.xlsx")
    assert "two answers" in refusal("assess", INPUT=path, UNTIL="check")


def test_an_answer_makes_stale_only_the_steps_that_it_concerns(tmp_path):
    steps, _ = counts(assess(job(tmp_path), "levels"))
    astray = assess(path := job(tmp_path, {"colour:红其路": "blue"}), "levels")
    assert counts(astray) == (0, steps)
    assert astray.warnings.count(f"The nearest is “{KEY}”") == 1
    assert {row["key"]: row["answer"] for row in result(path, "guesses")} == {
        KEY: None,
        "colour:红其路": "blue",
    }
    # The step that asks, and the check that shows its guesses.
    assert counts(assess(job(tmp_path, {KEY: "blue"}), "levels")) == (2, steps - 2)
    assert [row["open"] for row in result(path, "guesses")] == [0]
    # Taken back, it finds the step as it first was.
    assert counts(assess(job(tmp_path), "levels")) == (0, steps)
    assert [row["open"] for row in result(path, "guesses")] == [1]


def test_a_refused_assessment_names_the_open_guesses(tmp_path):
    path = job(tmp_path, (), road(ROADS="way.gpkg", VS_DAY=0))
    assert refusal("assess", INPUT=path, UNTIL="check").count(KEY) == 1


def test_the_appendix_has_the_answers_and_the_open_guesses_in_each_format(tmp_path):
    roads = layer(
        *(
            (line((-99, y), (99, y)), {"name": name, "qs_day": 900, "vs_day": 60})
            for y, name in ((0, "<b>甲路"), (50, "乙路"), (99, "red red"))
        )
    )
    given = layer({"key": "colour:乙路", "answer": "blue"})
    run("prepareroads", INPUT=roads, ANSWERS=given, OUTPUT=(made := tmp_path / "roads.gpkg"))
    files = {f"OUTPUT_{kind.upper()}": tmp_path / f"r.{kind}" for kind in ("html", "docx", "xlsx")}
    run("report", LAYERS=[str(made)], LANGUAGE="en", MAPS=False, **files)
    for path in files.values():
        text = path.read_text("utf-8") if path.suffix == ".html" else unzipped(path)
        assert text.count("colour:&lt;b&gt;甲路") == text.count("colour:乙路") == 1
        assert "blue: Cold" in text and "colour:red red" not in text


def unzipped(path):
    with zipfile.ZipFile(path) as file:
        return "".join(file.read(name).decode() for name in file.namelist() if ".xml" in name)


def test_a_model_takes_answers_and_gives_the_guesses_of_all_its_steps():
    outcome = run(
        "roadmodel",
        said := Ordered(),
        ROADS=layer(
            *(
                (line((-99, y), (99, y)), {"name": name, "qs_day": 9, "vs_day": 60})
                for y, name in ((0, "A"), (-30, "B"))
            )
        ),
        BUILDINGS=layer((box(-5, 41, 5, 45), {"floors": 1})),
        ANSWERS=layer(*({"key": f"colour:{name}", "answer": "blue"} for name in ("B", "AA"))),
        **{"report:OUTPUT_GUESSES": "TEMPORARY_OUTPUT", "RADIUS": 100, "REFLECTIONS": 0},
    )
    found = {row["key"]: row["answer"] for row in outcome.rows("report:OUTPUT_GUESSES")}
    assert found == {"colour:A": None, "colour:B": "blue", "colour:AA": "blue"}
    assert said.kinds == ["guess", "warning", "note"]
    (unused,) = (text for _, text in said.lines if "no guess" in text)
    assert "“colour:AA” is not used" in unused
