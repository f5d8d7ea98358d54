"""Which scenario is today's, whether it is named in a cell, a heading or a sheet."""

import pytest

from eia_plugin.reading.forecasts import forecast_fields
from eia_plugin.reading.roads import road_records
from eia_plugin.reading.scenarios import apply_scenarios
from eia_plugin.schema.fields.inputs import TODAY
from eia_plugin.schema.fields.roads import ROAD_FIELDS
from eia_plugin.schema.log import Log
from eia_plugin.schema.parsing.sheets import find_table
from eia_plugin.schema.table import Table

TODAYS = [
    "existing",
    "Existing 2024",
    "现状",
    "现状年",
    "现状（2024年）",
    "2024年现状",
    "2024（现状）",
]
FORECASTS = ["2042 维持现状路面", "2042年（维持现状）", "维持现状（2042年）"]
LAYOUTS = {
    "cell": lambda name: {"": [["id", "scenario", "pcu"], ["A", name, 1e4], ["A", "2030", 2e4]]},
    "heading": lambda name: {"": [["id", name, "2030"], ["A", 1e4, 2e4]]},
    "on its side": lambda name: {"": [["项目", name, "2030"], ["id", "A", "A"], ["pcu", 1e4, 2e4]]},
    "sheet": lambda name: {n: [["id", "pcu"], ["A", 1e4]] for n in (name, "2030")},
}


def scenarios(sheets):
    log, fields = Log(), forecast_fields(ROAD_FIELDS)
    table = find_table("traffic", list(sheets.values()), fields, log, list(sheets))
    roads = Table("roads", ["id", "v_design"], [["A", 80]], [1])
    return list(apply_scenarios(*road_records(roads, table, log))), log


@pytest.mark.parametrize("layout", LAYOUTS)
@pytest.mark.parametrize("name", TODAYS + FORECASTS)
def test_only_a_whole_name_is_todays(name, layout):
    names, _ = scenarios(LAYOUTS[layout](name))
    assert [bool(TODAY.search(own)) for own in names] == [name in TODAYS, False]


@pytest.mark.parametrize("name", ["维持现状", "现状+拓宽", "existing + walls", "existing surface"])
@pytest.mark.parametrize("layout", ["cell", "on its side", "sheet"])
def test_a_name_that_only_holds_the_word_is_a_forecast_and_says_so(name, layout):
    names, log = scenarios(LAYOUTS[layout](name))
    assert len(names) == 2 and not any(map(TODAY.search, names))
    assert [guess.taken for guess in log.guesses.open if guess.subject == name] == ["forecast"]


def test_a_base_year_before_the_forecast_is_today():
    names, log = scenarios(LAYOUTS["cell"]("2024基准年"))
    assert (names, log.guesses.open) == (["现状 2024", "2030"], [])
