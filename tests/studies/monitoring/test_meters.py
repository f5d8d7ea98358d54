"""The exports of sound level meters, and what a log's bare times leave unsaid."""

import math

import pytest
from fuzzing.meters import read
from hypothesis import given, settings
from hypothesis import strategies as st
from meter_files import DAY, EXPORTS, NIGHT, awa_statistics, hours, xl2_log
from pytest import approx

from eia_plugin.reading.meters.exports import with_meters_tidied
from eia_plugin.schema.fields.monitoring import LOG_FIELDS
from eia_plugin.schema.log import InputError, Log
from eia_plugin.schema.parsing.sheets import find_table
from eia_plugin.studies.monitoring.survey import Survey, assess_survey


def columns(results, names):
    found = {field.name: list(column) for field, column in results.days.columns.items()}
    return list(zip(*(found[name] for name in names.split())))


def days(text, names="ld ln", **answers):
    """The named values of each day, and the keys of the open guesses. Semicolons end the lines."""
    log = Log(answers={f"{key}:log": answer for key, answer in answers.items()})
    results = read(text.replace(";", "\n").encode("gbk"), log)
    return columns(results, names), [guess.key for guess in log.guesses.open]


@pytest.mark.parametrize("export", EXPORTS)
@settings(max_examples=4)
@given(st.integers(0, 23))
def test_each_meter_gives_the_day_and_the_night_whenever_it_starts(export, first):
    found, _ = days(
        export(hours(first)), "ld ln hrs_day hrs_night lmax_night", date_order="day_first"
    )
    if export.__name__ in ("noise_sentry", "larson_davis"):
        # Their headings do not say which end is stamped.
        found, _ = days(
            export(hours(first)), "ld ln hrs_day hrs_night lmax_night", time_stamps="start"
        )
    assert found == [approx((DAY, NIGHT, 16, 8, NIGHT + 12))]


@pytest.mark.parametrize("export", EXPORTS)
def test_a_calendar_day_leaves_no_open_guess(export):
    assert days(export(hours(0)).replace("02/04/2026", "22/04/2026")) == (
        [approx((DAY, NIGHT))],
        [],
    )


def test_an_xl2s_log_pasted_into_a_workbook_keeps_its_ends():
    log, rows = Log(), [line.split("\t") for line in xl2_log(hours()).splitlines()]
    sheets = with_meters_tidied("log", {"Sheet1": rows}, log)
    table = find_table("log", list(sheets.values()), LOG_FIELDS, log, list(sheets))
    assert columns(assess_survey(Survey(table), log), "ld ln") == [approx((DAY, NIGHT))]


def test_norsonics_profiles_are_read_and_not_its_overview():
    profile = [[None, "LAeq", "LAFmax"], *([str(t), v, peak] for t, v, peak in hours(0))]
    overview = [
        ["Start time", "Duration", "LAeq", "LAFmax"],
        ["2026-04-02 00:00", 1440, 56.8, 70.4],
    ]
    book = {"Overview": overview, "N1 Global": overview, "N1 Profile": profile}
    sheets = with_meters_tidied("log", book, log := Log())
    table = find_table("log", list(sheets.values()), LOG_FIELDS, log, list(sheets))
    assert columns(assess_survey(Survey(table), log), "ld ln") == [approx((DAY, NIGHT))]


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("XL2 RTA Spectrum Logging:;# RTA LOG Results LZeq_dt;\tDate\tTime\t63", "broadband file"),
        (xl2_log(hours()).replace("LAeq_dt", "LZeq_dt"), "since its start"),
        (awa_statistics(hours()).replace("LAF", "LCF"), "no A-weighted"),
        ("time,Leq(Z);11:00,70", "not A-weighted"),
    ],
)
def test_levels_that_are_not_the_intervals_a_weighted_ones_are_refused(text, said):
    with pytest.raises(InputError, match=said):
        days(text)


def by_ends(heading, first=0):
    return f"{heading},Leq;" + ";".join(f"{t.hour + 1}:00,{v}" for t, v, _ in hours(first))


def test_hours_from_1_to_24_are_ends_and_an_open_guess():
    assert days(by_ends("时间")) == ([approx((DAY, NIGHT))], ["time_stamps:log"])
    # Taken as starts, the hour before 22:00 counts as the night's.
    late = 10 * math.log10((10 ** (DAY / 10) + 7 * 10 ** (NIGHT / 10)) / 8)
    assert days(by_ends("时间"), "ln", time_stamps="start") == ([approx((late,))], [])


def test_a_log_that_begins_at_any_hour_is_open_unless_its_heading_says():
    assert days(by_ends("时间", 11))[1] == ["time_stamps:log"]
    assert days(by_ends("时间", 11), time_stamps="end") == ([approx((DAY, NIGHT))], [])
    assert days(by_ends("结束时间", 11)) == ([approx((DAY, NIGHT))], [])
    assert days(by_ends("开始时间", 11))[1] == []


def test_one_short_interval_does_not_shorten_the_others():
    text = "start,leq;10:23,50;11:00,50;12:00,50;13:00,50;14:00,50"
    assert days(text, "hrs_day") == ([approx((4 + 37 / 60,), abs=0.01)], [])


def test_fractions_of_a_second_are_merged_by_energy():
    text = "start,leq;11:00:00.1,50;11:00:00.4,60;11:00:01.1,50;11:00:01.4,60"
    assert days(text, "ld")[0] == [approx((10 * math.log10((1e5 + 1e6) / 2),))]


def test_a_note_or_an_answer_gives_the_duration():
    text = "start,leq;10:00,50;14:00,50"
    assert days(text, "hrs_day") == ([(2,)], [])
    assert days(f"{text};注：每次测量30min", "hrs_day") == ([(1,)], [])
    assert days(text, "hrs_day", duration="15") == ([(0.5,)], [])
    assert days("start,leq;10:00,50;10:25,50;10:55,50")[1] == ["duration:log"]


def test_floors_in_names_need_a_second_sign():
    assert days("测点,昼间;N1-1F,55;N1-5F,57", "floor") == ([(1,), (5,)], [])
    assert days("测点,昼间;科技园3楼,55", "floor") == ([(3,)], ["site_floors:log"])
    assert days("测点,昼间;科技园3楼,55", "floor", site_floors="nothing") == ([(None,)], [])
    assert days("测点,昼间;室内市场旁,55", "lim_ld") == ([(50,)], ["site_indoors:log"])
    assert days("测点,昼间;室内市场旁,55", "lim_ld", site_indoors="outdoors") == ([(60,)], [])


def test_a_site_beside_the_road_is_no_background():
    text = "测点,测点位置,昼间,大型车;N1,临路首排,65,;N2,村内,50,;N3,路边,66,40"
    found, keys = days(text, "role")
    assert (found, keys) == ([("existing",), ("background",), ("existing",)], ["site_role:N1"])
    answered = read(text.replace(";", "\n").encode(), Log(answers={"site_role:N1": "background"}))
    assert columns(answered, "role")[0] == ("background",)
