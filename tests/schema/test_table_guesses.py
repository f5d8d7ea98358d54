"""What is inferred in reading a table is settled by two signs, or open; and it can be answered."""

from datetime import date

import pytest

from eia_plugin.schema.fields import inputs, monitoring, roads
from eia_plugin.schema.log import InputError, Log
from eia_plugin.schema.parsing.sheets import find_table, split_text
from eia_plugin.schema.records import Records

FLOW = roads.FLOWS[0][0]
FIELDS = (
    inputs.SCENARIO,
    inputs.NAME,
    FLOW,
    roads.PCU,
    inputs.WIDTH,
    inputs.BG_LD,
    monitoring.DATE,
)


def read(given, field, answers=None, fields=FIELDS):
    """A field's values, and the keys of the open guesses. ``given`` is a text, or sheets by name."""
    log, title = Log(answers=answers), "INPUT “t”"
    if not isinstance(given, dict):
        given = {
            "": split_text(
                title, given if isinstance(given, bytes) else given.encode(), fields, log
            )
        }
    table = find_table(title, list(given.values()), fields, log, list(given))
    values = [record.values.get(field) for record in Records(table, fields, log)]
    return values, [guess.key for guess in log.guesses.open]


@pytest.mark.parametrize(
    ("given", "field", "values"),
    [
        ("名称,宽度\n人民路,12\n".encode("gbk"), inputs.NAME, ["人民路"]),
        ("name,width (m²)\nété,\n", inputs.NAME, ["été"]),
        ("name;width\na, b;12,5\n", inputs.WIDTH, [12.5]),
        ("交通量表\n\nname,width\na,12\n", inputs.WIDTH, [12]),
        ("name,width\na,12\nb,8\n合计,20\nc,7\n注：单位为米\n", inputs.WIDTH, [12, 8, 7]),
        ('name,pcu\na,"12,000"\nb,9500\n', roads.PCU, [12000, 9500]),
        ("name;qs_day\na;1,200\nb;0,250\n", FLOW, [1.2, 0.25]),
        ("name,qs_day\na,123.456\nb,1234.567\n", FLOW, [123.456, 1234.567]),
        ("name;width\na;7,500\n", inputs.WIDTH, [7.5]),
        ("name,宽度,路宽\na,,12\n", inputs.WIDTH, [12]),
        ("name,昼间背\na,52\n", inputs.BG_LD, [52]),
        ({"2028": [["pcu"], [100]], "2034": [["pcu"], [200]]}, inputs.SCENARIO, ["2028", "2034"]),
    ],
)
def test_two_signs_settle_it(given, field, values):
    assert read(given, field) == (values, [])


TWO_TABLES = "name,width\na,12\n\nname,width,pcu\nb,8,900\n"
VERSIONS = {
    name: [["year", "name", "pcu"], [2028, "a", n]] for name, n in (("旧", 100), ("新", 200))
}
UNNAMED = {name: [["pcu"], [n]] for name, n in (("Sheet1", 100), ("Sheet2", 200))}


@pytest.mark.parametrize(
    ("given", "field", "taken", "key", "answer", "answered"),
    [
        ("name\n学校\n".encode("gbk"), inputs.NAME, ["学校"], "encoding:t", "utf-8", ["ѧУ"]),
        ("name,width\n#1,12\nb,8\n", inputs.WIDTH, [12, 8], "row:t #", "skipped", [8]),
        (
            "name,width\na,12\n平均,30\nb,8\n",
            inputs.WIDTH,
            [12, 8],
            "row:t 平均",
            "data",
            [12, 30, 8],
        ),
        ('name,qs_day\na,"1,200"\n', FLOW, [1200], "separator:t qs_day ,", "decimal", [1.2]),
        ("width;qs_day\n7,5;1,200\n", FLOW, [1200], "separator:t qs_day ,", "decimal", [1.2]),
        ("name,qs_day\na,1.200\n", FLOW, [1.2], "separator:t qs_day .", "thousands", [1200]),
        ("name,宽度,路宽\na,30,12\n", inputs.WIDTH, [30], "column:t width", "路宽", [12]),
        ("name,宽度(红线)\na,40\n", inputs.WIDTH, [40], "heading:t 宽度(红线)", "unused", [None]),
        (VERSIONS, roads.PCU, [100, 200], "sheets:t", "新", [200]),
        (UNNAMED, inputs.SCENARIO, ["Sheet1", "Sheet2"], "sheet_names:t", "nothing", [None] * 2),
    ],
)
def test_one_sign_leaves_it_open_to_an_answer(given, field, taken, key, answer, answered):
    assert read(given, field) == (taken, [key])
    assert read(given, field, {key: answer})[0] == answered


def test_a_table_above_the_headings_is_not_lost_in_silence():
    assert read(TWO_TABLES, inputs.WIDTH) == ([8], ["heading_row:t"])
    titled = "name,width\n编制：王\nname,width,pcu\nb,8,900\n".replace("width\n", "width,\n", 1)
    with pytest.raises(InputError, match="row 9 is given as its headings"):
        read(titled, inputs.WIDTH, {"heading_row:t": "9"})
    rows = [["name", None], ["a", None], ["路名", "年份"]]
    assert read({"s": rows}, inputs.NAME, {"heading_row:t s": "1"})[0] == ["a", "路名"]


def test_known_headings_tell_a_rare_encoding():
    assert read("路名\n中正路\n".encode("big5"), inputs.NAME)[0] == ["中正路"]


def test_the_delimiter_can_be_answered():
    assert read("name;x,name\na;b,c\n", inputs.NAME) == (["c"], ["delimiter:t"])
    assert read("name;x,name\na;b,c\n", inputs.NAME, {"delimiter:t": "semicolon"}) == (["a"], [])


@pytest.mark.parametrize(
    ("second", "answers", "first", "is_open"),
    [
        ("31/05/2025", {}, date(2025, 6, 3), False),
        ("05/31/2025", {}, date(2025, 3, 6), False),
        ("04/06/2025", {}, date(2025, 6, 3), True),
        ("03/07/2025", {}, date(2025, 3, 6), True),
        ("03/07/2025", {"date_order:t": "day_first"}, date(2025, 6, 3), False),
    ],
)
def test_the_order_of_day_and_month(second, answers, first, is_open):
    moments, keys = read(f"date\n03/06/2025\n{second}\n", monitoring.DATE, answers)
    assert (moments[0].day, bool(keys)) == (first.toordinal(), is_open)


def test_a_quote_that_swallows_the_rows_below_is_refused():
    with pytest.raises(InputError, match="row 2: a quotation mark"):
        read('width,name\n12,"a\n8,b\n', inputs.WIDTH)
