"""CASS's file of surveyed points."""

import pytest

from eia_plugin.reading.survey_points import is_survey, survey_sheets
from eia_plugin.schema.log import InputError, Log

POINTS = "1,,511900.000,3409900.000,84.500\nA2,F1,511910.000,3409920.000,86.000\n"
ROWS = [["1", "", 511900, 3409900, 84.5], ["A2", "F1", 511910, 3409920, 86]]


@pytest.mark.parametrize(
    "text",
    [
        POINTS,
        f"2\n{POINTS}",
        *(POINTS.replace(",", own) for own in "，;\t"),
        f"{POINTS},,,,\n",
        POINTS.replace("\n", ",\r\n\r\n") + "\x1a",
    ],
)
def test_its_forms(text):
    assert is_survey(text)
    assert survey_sheets("t", text, Log())[""][1:] == ROWS


@pytest.mark.parametrize(
    "text", [f"点号,编码,X,Y,Z\n{POINTS}", "0,12.5,3409900.0,511900.0,84.5\n", "1,2,3,4,5\n", ""]
)
def test_other_tables_are_not_taken_for_it(text):
    assert not is_survey(text)


def test_an_altitude_of_zero_was_not_measured():
    log = Log()
    assert survey_sheets("t", f"{POINTS}3,,511920.0,3409900.0,0.000", log)[""][3][4] is None
    assert "not measured. [1 in all: 3]" in log.warnings[0]


def test_a_line_that_is_no_point_is_named():
    with pytest.raises(InputError, match="line 3"):
        survey_sheets("t", f"{POINTS}3,511920.0,3409900.0,84.0", Log())
