"""Guesses come out of a tool as a table, and answers go back in."""

import openpyxl
import pytest
from guessed import guessing_colours  # noqa: F401
from harness import EAST, NORTH, TRAFFIC, layer, line, receptors, refusal, run
from pytest import approx
from qgis.core import QgsApplication

pytestmark = pytest.mark.usefixtures("guessing_colours")


def roads(*names, **more):
    lines = (line((-100, 50 * n), (0, 50 * n), (100, 50 * n)) for n in range(len(names)))
    return layer(*((own, {**TRAFFIC, "name": name, **more}) for own, name in zip(lines, names)))


def prepared(*names, **values):
    return run(
        "prepareroads", INPUT=roads(*names), **{"OUTPUT_GUESSES": "TEMPORARY_OUTPUT", **values}
    )


def answers(**given):
    return layer(*({"key": f"colour:{name}", "answer": answer} for name, answer in given.items()))


def by_key(outcome):
    return {row["key"]: row for row in outcome.rows("OUTPUT_GUESSES")}


def test_every_tool_that_reads_input_ends_with_the_answers_and_the_guesses():
    tools = QgsApplication.processingRegistry().providerById("eia").algorithms()
    lacking = {
        tool.name()
        for tool in tools
        if [p.name for p in getattr(tool, "PARAMETERS", ())][-2:] != ["ANSWERS", "OUTPUT_GUESSES"]
    }
    assert lacking == {"templates", "demoproject", "roadmodel", "metromodel"}


def test_a_guess_is_a_row_at_its_place_and_the_first_line_of_the_log():
    outcome = run(
        "prepareroads",
        INPUT=roads("red red", "red lane", ql_dya=4),
        OUTPUT_GUESSES="TEMPORARY_OUTPUT",
    )
    first, second = outcome.rows("OUTPUT_GUESSES")
    assert (first["key"], first["open"], first["taken"]) == ("colour:red lane", 1, "red: Warm")
    assert (first["others"], first["layer"]) == ("blue: Cold; a number", "INPUT “test”")
    assert (first["shape"].x, first["shape"].y) == approx((EAST, NORTH + 50))
    assert (second["key"], second["open"], second["answer"]) == ("colour:red red", 0, None)
    guess, *others = outcome.feedback.warnings
    assert "Open guess" in guess and "colour:red lane" in guess
    assert "ql_dya" in "".join(others)
    assert "give that table back as ANSWERS" in outcome.feedback.notes[0]


@pytest.mark.parametrize("suffix", ["gpkg", "csv", "xlsx"])
def test_a_round_trip_loses_no_answer_and_keeps_text(tmp_path, suffix):
    first, given = tmp_path / f"first.{suffix}", answers(A="blue", B="-3", gone="=1+1")
    prepared("A", "B", "C", ANSWERS=given, OUTPUT_GUESSES=first)
    found = by_key(prepared("A", "B", "C", ANSWERS=first))
    assert {key: (row["answer"], row["open"]) for key, row in found.items()} == {
        "colour:C": (None, 1),
        "colour:A": ("blue", 0),
        "colour:B": ("-3", 0),
        "colour:gone": ("=1+1", 0),
    }
    if suffix == "xlsx":
        cells = [cell for row in openpyxl.load_workbook(first).active for cell in row]
        assert [cell.data_type for cell in cells if cell.value == "=1+1"] == ["s"]


def test_a_sheet_may_have_a_title_chinese_headings_and_be_in_gbk(tmp_path):
    (path := tmp_path / "答复.csv").write_text("问题清单\n标识;答复\ncolour:红旗路;Cold\n", "gbk")
    assert by_key(prepared("红旗路", ANSWERS=path))["colour:红旗路"]["taken"] == "blue: Cold"


def test_an_answer_that_matches_no_guess_is_warned_of_with_the_nearest_key():
    said = prepared("East road", "Z", ANSWERS=answers(**{"Eest road": "red"})).warnings
    assert "“colour:Eest road” is not used" in said
    assert "nearest is “colour:East road”" in said


def test_answers_that_a_filter_hides_are_not_lost_in_silence(tmp_path):
    book = openpyxl.Workbook()
    for row in (["key", "answer"], ["colour:A", "blue"], ["colour:B", "blue"]):
        book.active.append(row)
    book.active.row_dimensions[2].hidden = True
    book.save(path := tmp_path / "answers.xlsx")
    assert "Clear its filter" in refusal("prepareroads", INPUT=roads("A", "B"), ANSWERS=path)


def test_two_answers_to_one_key_are_refused():
    given = layer(*({"key": "colour:A", "answer": word} for word in ("red", "RED", "blue")))
    assert "two answers, “red” and “blue”" in refusal(
        "prepareroads", INPUT=roads("A"), ANSWERS=given
    )


def test_a_refusal_names_the_open_guesses():
    said = refusal("prepareroads", INPUT=roads("A", vs_day=0))
    assert said.index("vs_day") < said.index("may be the cause") < said.index("colour:A")


def test_a_result_carries_on_the_guesses_behind_its_inputs(tmp_path):
    prepared("A", "B", ANSWERS=answers(B="blue"), OUTPUT=(made := tmp_path / "roads.gpkg"))
    outcome = run(
        "roadnoise",
        ROADS=made,
        RECEPTORS=receptors((0, 25, 1.2)),
        ANSWERS=answers(A="blue", B="blue"),
        OUTPUT_GUESSES="TEMPORARY_OUTPUT",
    )
    assert {key: row["open"] for key, row in by_key(outcome).items()} == {
        "colour:A": 1,
        "colour:B": 0,
    }
    assert "“colour:A” comes too late" in outcome.warnings
    assert "colour:B" not in outcome.warnings
