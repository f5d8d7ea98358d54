"""Times and laboratory results, as people and instruments write them."""

import contextlib
from datetime import date, datetime

import pytest
from hypothesis import given
from hypothesis import strategies as st

from eia_plugin.schema.fields.pollutants import USUAL
from eia_plugin.schema.parsing.times import read_moment
from eia_plugin.schema.parsing.values import UnreadableError, read_value

MOMENTS = st.datetimes(datetime(1990, 1, 1), datetime(2090, 1, 1)).map(
    lambda t: t.replace(second=0, microsecond=0)
)
FORMS = (
    "{0:%Y-%m-%d %H:%M}",
    "{0:%Y-%m-%dT%H:%M:%S}.000+08:00",
    "{0.year}/{0.month}/{0.day} {0.hour}:{0:%M}",
    "{0:%Y.%m.%d  %H：%M}",
    "{0.year}年{0.month}月{0.day}日{0.hour}时{0.minute}分",
    "{0:%Y%m%d %H:%M}",
    "{0:%d-%b-%Y %I:%M %p}",
    "{0:%b %d, %Y %I:%M:%S%p}",
)
PIECES = (
    "2025",
    "1899",
    "0000",
    "12",
    "30",
    "03",
    "6",
    "24",
    "00",
    *"-/.:~ t年月日时,+z",
    "pm",
    "mar",
)


def read(value):
    moment = read_moment(value, lambda _: None)
    return moment.day, moment.clock


@given(MOMENTS, st.sampled_from(FORMS))
def test_a_written_time_reads_back(time, form):
    assert read(form.format(time)) == (time.toordinal(), time.hour * 3600 + time.minute * 60)


@given(MOMENTS, st.integers(4, 11))
def test_a_serial_reads_back_however_it_was_rounded(time, decimals):
    serial = round((time - datetime(1899, 12, 30)).total_seconds() / 86400, decimals)
    day, clock = read(serial)
    assert (day, clock or 0) == (time.toordinal(), time.hour * 3600 + time.minute * 60)


@pytest.mark.parametrize(
    ("text", "day", "hours"),
    [
        ("24:00", None, 24),
        ("下午3:30", None, 15.5),
        ("12 AM", None, 0),
        ("11~12时", None, 11),
        ("1899/12/30 11:00:00", None, 11),
        ("25/03/2025 8:00", date(2025, 3, 25), 8),
        ("2025-03-06-11:00", date(2025, 3, 6), 11),
    ],
)
def test_times_as_typed(text, day, hours):
    assert read(text) == (day and day.toordinal(), hours * 3600)


@given(st.lists(st.sampled_from(PIECES), max_size=14).map("".join) | st.text() | st.floats())
def test_anything_is_a_real_time_or_is_refused(value):
    with contextlib.suppress(UnreadableError):
        day, clock = read(value)
        assert (day, clock) != (None, None)
        assert day is None or 1950 <= date.fromordinal(day).year < 2200
        assert clock is None or 0 <= clock < 2 * 86400


@given(
    st.integers(1, 99999), st.sampled_from(["<{}", "{}L", "{} (L)", "< {} mg/L", "未检出（{}）"])
)
def test_a_detection_limit_is_halved(number, form):
    reading = read_value(form.format(number / 1e4), USUAL[2].given, lambda _: None)
    assert (reading.value, reading.under) == (number / 2e4, True)
