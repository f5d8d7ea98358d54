"""Scenarios of one year go together, however each layer spells it."""

import pytest

from eia_plugin.schema.log import Log
from eia_plugin.studies.scenario_matching import match_scenarios, named_scenario


@pytest.mark.parametrize("spelling", ["{}年", "{} 年", "近期（{}年）", "{}年度"])
def test_spellings_of_a_year_match_in_either_order(spelling):
    log, first = Log(), spelling.format(2028)
    road, rail = ["2028", "2042"], [first, "远期(2042年)"]
    matched = {"2028": ["2028", first], "2042": ["2042", "远期(2042年)"]}
    assert match_scenarios([road, rail], log) == matched
    assert match_scenarios([rail, road], log) == {k: v[::-1] for k, v in matched.items()}
    assert not log.warnings


def test_one_layer_keeps_its_names():
    names = ["2028年", "2028", "远期（2042年）"]
    assert list(match_scenarios([names], Log())) == names


def test_a_stage_matches_the_year_that_has_it():
    assert match_scenarios([["近期"], ["近期（2028年）"]], Log()) == {
        "近期（2028年）": ["近期", "近期（2028年）"]
    }


def test_the_number_goes_before_the_stage():
    road, rail = ["近期2028", "中期2035"], ["初期2028", "近期2035"]
    assert list(match_scenarios([road, rail], Log()).values()) == list(map(list, zip(road, rail)))


@pytest.mark.parametrize("other", [["2030年", "2045年"], ["2028 方案一", "2028 方案二"]])
def test_years_that_are_heard_in_every_pairing_are_warned_of(other):
    log = Log()
    assert len(match_scenarios([["2028", "2042"], other], log)) == 4
    assert "no year in common" in " ".join(log.warnings)


def test_years_and_stages_of_works_are_paired_with_no_warning():
    log = Log()
    assert len(match_scenarios([["2028", "2042"], ["土方", "结构"]], log)) == 4
    assert not log.warnings


def test_a_scenario_is_chosen_by_any_spelling():
    assert named_scenario("2042年", ["2028", "2042"]) == "2042"
