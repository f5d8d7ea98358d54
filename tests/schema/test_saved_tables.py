"""Habits of spreadsheets that would change a result unseen."""

import pytest

from eia_plugin.schema.fields import inputs
from eia_plugin.schema.fields.pollutants import USUAL
from eia_plugin.schema.log import Log
from eia_plugin.schema.parsing.headings import split_heading
from eia_plugin.schema.parsing.sheets import find_table
from eia_plugin.schema.parsing.values import read_value


def test_a_total_is_skipped_and_logged():
    rows = [["id", "name", "volume"], [1, "a", 5], [None, "合计", 5]]
    log = Log()
    assert find_table("t", [rows], [inputs.ID], log).rows == [[1, "a", 5]]
    assert "row 3 is a total" in log.notes[0]


def test_a_comma_that_cannot_group_thousands_is_a_decimal_one():
    assert read_value("7,632", USUAL[0].given, pytest.fail).value == 7.632


def test_a_chainage_with_two_readings_raises_a_doubt():
    doubts = []
    assert read_value("1.500", inputs.CHAIN0, doubts.append) == 1.5
    assert len(doubts) == 1


def test_the_unit_is_found_after_a_remark():
    assert split_heading("氨氮（以N计）（μg/L）") == ("氨氮", "μg/l")
