"""When a guess is settled, what is taken while it is open, and how it is answered."""

import pytest

from eia_plugin.schema.guessing.questions import Question, Sign
from eia_plugin.schema.log import InputError, Log

UNIT = Question("unit", "The unit", {"day": "A day", "hour": "An hour", "count": "20 minutes"})
STOREYS = Question("storeys", "Storeys", value=lambda text: text if text.isdigit() else None)


def signs(*readings):
    return [Sign(reading, "Seen.") for reading in readings]


@pytest.mark.parametrize(
    ("seen", "taken", "is_open"),
    [
        ([], "hour", True),
        (signs("day"), "day", True),
        (signs("day", "day"), "day", False),
        (signs("day", "hour"), "day", True),
        (signs("hour", "day", "day"), "day", True),
        (signs("day", {"day", "count"}), "day", False),
        (signs({"day", "hour"}, {"day", "hour"}), "hour", True),
        ([Sign("count", "Said.", is_proof=True)], "count", False),
        ([*signs("day", "day"), Sign("count", "Said.", is_proof=True)], "count", True),
    ],
)
def test_two_signs_or_a_proof_settle_a_guess_unless_one_speaks_against(seen, taken, is_open):
    log = Log()
    assert log.guess(UNIT, "交通量", seen, otherwise="hour") == taken
    assert [guess.is_open for guess in log.guesses] == [is_open]
    assert len(log.warnings) == is_open


def test_open_guesses_are_the_first_warnings_and_name_their_keys():
    log = Log()
    log.warn("Something else.")
    for heading in ("2028", "2034"):
        log.guess(UNIT, heading, signs("day"), otherwise="hour", layer="Traffic")
    first, second = log.warnings
    assert first.startswith("Traffic: Open guess.")
    assert "unit:2028, unit:2034" in first
    assert second == "Something else."


@pytest.mark.parametrize("answer", ["count", " COUNT ", "20 minutes", "count: 20 minutes"])
def test_an_answer_holds_over_any_signs_and_in_a_log_aside(answer):
    log = Log(answers={"unit:日 交通量": answer})
    for each in (log, log.aside()):
        assert each.guess(UNIT, "日\n交通量", signs("day", "day"), otherwise="hour") == "count"
    assert [(guess.answer, guess.is_open) for guess in log.guesses] == [("count", False)]


def test_an_answer_may_be_a_value():
    assert Log(answers={"storeys:47": "3"}).guess(STOREYS, "47", [], otherwise="1") == "3"


def test_an_answer_that_names_no_reading_is_refused_with_those_that_there_are():
    with pytest.raises(InputError, match=r"unit:x is “week”.*hour: An hour; day: A day"):
        Log(answers={"unit:x": "week"}).guess(UNIT, "x", [], otherwise="hour")


def test_a_doubt_is_kept_where_one_key_stands_for_several_things():
    log = Log()
    for seen in (signs("day", "day"), signs("day"), signs("day", "day")):
        log.guess(UNIT, "x", seen, otherwise="hour")
    assert len(log.guesses.open) == 1
