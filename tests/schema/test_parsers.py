"""Values, headings and sheets, as people type and save them."""

import contextlib
import csv
import io
import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from eia_plugin.reading.scenarios import apply_scenarios, read_changes
from eia_plugin.schema.catalogue import declared_fields
from eia_plugin.schema.field import Field
from eia_plugin.schema.fields import inputs, roads
from eia_plugin.schema.log import InputError, Log
from eia_plugin.schema.parsing.headings import find_columns
from eia_plugin.schema.parsing.sheets import find_table, split_text
from eia_plugin.schema.parsing.values import UnreadableError, read_value, write_chainage
from eia_plugin.schema.records import Records, Table

FLOW, SPEED = roads.FLOWS[0][0], roads.SPEEDS[0][0]
KEYS = (inputs.ID, inputs.SCENARIO, inputs.NAME, FLOW)
FULL_WIDTH = {code: code + 0xFEE0 for code in range(0x21, 0x7F)}


def read(value, field, unit=""):
    return read_value(value, field, lambda _: None, unit)


def sheet(data):
    records = Records(find_table("t", [split_text("t", data, KEYS)], KEYS), KEYS, Log())
    return [tuple(record.values.get(field) for field in KEYS) for record in records]


@pytest.mark.parametrize(
    ("text", "field", "value"),
    [
        *[(t, FLOW, 1200) for t in ("1,200", "1 200", "1\u00a0200", "1.2E+03", "1200辆/h")],
        *[(t, SPEED, 60) for t in (" 60 ", "６０", "60km/h", "60 KM/H", "'60", "60.")],
        *[(t, SPEED, None) for t in ("/", "-", "—", "", " ", math.nan)],
        ("1,200.5", FLOW, 1200.5),
        ("1.200,5", FLOW, 1200.5),
        ("12,5", inputs.WIDTH, 12.5),
        ("3%", inputs.GRADIENT, 3),
        ("−15‰", inputs.GRADIENT, -1.5),
        ("85%", roads.DAY_SHARE, 0.85),
        ("6层", inputs.FLOORS, 6),
        ("K12+345.6", inputs.CHAIN0, 12345.6),
        ("DK6+172", inputs.CHAIN0, 6172),
        ("4a类", inputs.ZONE, "4a"),
        ("二类", inputs.ZONE, "2"),
        ("Ⅲ", inputs.ZONE, "3"),
        (2.0, inputs.ZONE, "2"),
        ("Low noise", roads.SURFACE, "low_noise"),
        ("有", inputs.TRUNK, True),
        ("无", inputs.TRUNK, False),
        ("/", inputs.TRUNK, None),
        (7.0, inputs.ID, 7),
        ("7.0", inputs.ID, 7),
        ("７", inputs.ID, 7),
        ("7.10", inputs.ID, "7.10"),
        ("007", inputs.ID, "007"),
    ],
)
def test_values_as_typed(text, field, value):
    assert read(text, field) == pytest.approx(value)


@pytest.mark.parametrize("text", ["60-80", "fast", "60kg", "1.2.3", "6 0", "inf", "1e999", "-5"])
def test_what_is_no_speed_is_refused(text):
    with pytest.raises(UnreadableError, match="It must be"):
        read(text, SPEED)


def test_only_two_possible_readings_raise_a_doubt():
    doubts = []
    for text in ("1200", "1,200.5", "1 200", "1,200", "1.2", "1.200"):
        read_value(text, FLOW, lambda _, text=text: doubts.append(text))
    assert doubts == ["1,200", "1.200"]


def test_the_unit_in_a_heading_converts_or_is_refused():
    assert read(20, SPEED, "m/s") == pytest.approx(72)
    assert read(50, SPEED, "mph") == pytest.approx(80.4672)
    assert read(100, inputs.BUILDING_HEIGHT, "ft") == pytest.approx(30.48)
    assert read(60, SPEED, "estimated") == 60
    with pytest.raises(UnreadableError, match=r"辆/d.*veh/h"):
        read(9000, FLOW, "辆/d")


@given(st.integers(0, 9_999_999), st.sampled_from(["", ",", " ", "'"]), st.booleans())
def test_a_number_is_read_however_it_is_grouped(hundredths, separator, wide):
    text = f"{hundredths / 100:,.2f}".replace(",", separator)
    assert read(text.translate(FULL_WIDTH) if wide else text, FLOW) == hundredths / 100


@given(st.integers(-999_999, 9_999_999), st.sampled_from(["K", "k", "DK", "YDK", "ZK", "AK"]))
def test_a_written_chainage_reads_back(metres, prefix):
    assert read(write_chainage(metres).replace("K", prefix), inputs.CHAIN0) == metres


@given(st.text("0123456789.,+-eEkK %'/（(米") | st.text(), st.sampled_from(declared_fields()))
def test_any_text_is_read_within_range_or_refused(text, field):
    with contextlib.suppress(UnreadableError):
        value = read(text, field)
        assert not isinstance(value, float) or field.least <= value <= field.most


@given(
    st.sampled_from(roads.ROAD_FIELDS),
    st.sampled_from([str.upper, str.title, lambda name: name.translate(FULL_WIDTH)]),
    st.sampled_from(["{}", " {} ", "{} (m)", "{}（辆/h）", "{}[dB(A)]", "{}/m", "\ufeff{}"]),
    st.data(),
)
def test_a_heading_is_found_in_any_dress(field, case, form, data):
    heading = form.format(case(data.draw(st.sampled_from([field.name, *field.spellings.split()]))))
    columns = find_columns("t", ["other", heading], roads.ROAD_FIELDS, Log())
    assert {found: column.index for found, column in columns.items()} == {field: 1}


def test_two_columns_for_one_field_are_refused():
    with pytest.raises(InputError, match="both the field qs_day"):
        find_columns("t", ["qs_day", "QS_DAY"], [FLOW], Log())


@given(
    st.lists(
        st.tuples(st.sampled_from(["人民路", 'a, "b"; c', "two\nlines"]), st.integers(0, 9999)),
        min_size=1,
        max_size=5,
    ),
    st.sampled_from(",;\t|"),
    st.sampled_from(["utf-8", "utf-8-sig", "gbk", "utf-16", "utf-16-le", "utf-16-be"]),
    st.sampled_from(["\n", "\r\n", "\r"]),
    st.sampled_from([[], [["交通量预测表"], []]]),
    st.booleans(),
)
def test_a_table_is_read_however_it_was_saved(values, delimiter, encoding, ending, title, gaps):
    rows = [(number, "近期", name, flow) for number, (name, flow) in enumerate(values)]
    text = io.StringIO()
    writer = csv.writer(text, delimiter=delimiter, lineterminator="\n")
    writer.writerows([*title, ["id", "scenario", "name", "qs_day (veh/h)"]])
    for row in rows:
        writer.writerows([row, [""] * 4] if gaps else [row])
    assert sheet(text.getvalue().replace("\n", ending).encode(encoding)) == rows


def test_a_row_of_units_and_a_remark_are_no_data():
    text = "id,scenario,qs_day\n,,辆/h\n1,2030,900\n注：预测值,,\n"
    assert sheet(text.encode()) == [(1, "2030", None, 900)]


def test_a_damaged_character_is_reported():
    log, data = Log(), "id,name\n1,人民路延长线".encode() + b"\xff"
    Records(find_table("t", [split_text("t", data, KEYS)], KEYS), KEYS, log)
    assert "name: some characters could not be decoded" in log.warnings[0]


def test_an_unquoted_comma_is_refused_by_its_row():
    with pytest.raises(InputError, match=r"row 3.*more cells"):
        sheet(b"id,scenario,qs_day\n1,a,900\n1,b,1,200\n")


def test_a_scenario_may_change_a_required_field_and_need_not():
    speed, length = Field("speed", "Speed", required=True), Field("span", "Span", required=True)
    sources = Records(
        Table("s", ["id", "speed", "span"], [[1, 80, 120]], [1]), [speed, length], Log()
    )
    table = Table("t", ["id", "scenario", "speed"], [[1, "slow", 40]], [2])
    (record,) = apply_scenarios(sources, read_changes(table, [speed, length], sources))["slow"]
    assert (record[speed], record[length]) == (40, 120)
