"""Monitoring as it is done: short samples, wide tables and meters' logs."""

from datetime import datetime, time, timedelta

import openpyxl
import pytest
from by_hand import add
from harness import EAST, NORTH, layer, receptors, refusal, run
from pytest import approx
from sheets import text_table, workbook

#: Each says that N1 has 55 dB by day and 45 by night.
LAYOUTS = {
    "periods": "监测点位,监测日期,监测时段,监测结果\nN1,2025-03-06,昼间,55\nN1,2025-03-06,夜间,45",
    "no dates": "site,period,leq\nN1,day,55\nN1,night,45",
    "across": "测点编号,测点名称,昼间,夜间\nN1,张家村,55,45",
    "symbols": "点位,Ld,Ln\nN1,55,45",
    "units": "点位,昼间Leq/dB(A),夜间Leq/dB(A)\nN1,55,45",
    "brackets": "点位,Leq（昼）,Leq（夜）,标准值（昼）\nN1,55,45,60",
    "two rows": "点位,监测结果dB(A),,标准限值,\n,昼间,夜间,昼间,夜间\nN1,55,45,60,50",
    "times": "点位,昼间,,夜间,\n,监测时间,Leq,监测时间,Leq\nN1,10:00-10:20,55,22:30-22:50,45",
    "in one cell": "测点,检测时间,检测结果\nN1,昼间(10:00~10:20),55\nN1,夜间(22:30~22:50),45",
    "date apart": "测点,监测时间,监测时段,LAeq\nN1,2025.3.6,10:00-10:10,55\nN1,2025.3.6,23:00-23:10,45",
    "no year": "测点,日期,时段,Leq\nN1,3月6日,昼,55\nN1,3月6日,夜,45",
    "first day": "测点,第一天,\n,昼间,夜间\nN1,55,45",
    "sites across": "时间,N1\n06:00-22:00,55\n22:00-06:00,45",
    "late sample": "site,start,leq\nN1,21:40,55\nN1,23:10,45",
    "after midnight": "site,start,minutes,leq\nN1,2025-03-06 10:00,20,55\nN1,2025-03-07 01:00,20,45",
}


@pytest.mark.parametrize("layout", LAYOUTS)
def test_one_result_by_day_and_one_by_night(layout, tmp_path):
    row = run("monitoring", INPUT=text_table(tmp_path / "log.csv", LAYOUTS[layout])).row
    assert [row[k] for k in ("site", "ld", "ln", "exc_ld", "verdict")] == [
        "N1",
        55,
        45,
        -5,
        "complies",
    ]


def test_the_wide_table_of_a_published_survey(tmp_path):
    rows = [
        ["监测点位", "2025年3月6日", None, None, None, "2025年3月7日"],
        [None, "昼间", None, "夜间", None, "昼间", None, "夜间"],
        ["N1", 54.6, 53.8, 42.4, 42.1, 54.3, 54.8, 43.1, 42.3],
    ]
    merged = "A1:A2", "B1:E1", "F1:I1", "B2:C2", "D2:E2", "F2:G2", "H2:I2"
    outcome = run("monitoring", INPUT=workbook(tmp_path / "a.xlsx", merged, 结果=rows))
    assert outcome.column("ld") == approx(
        [add(54.6, 53.8) - 3.01, add(54.3, 54.8) - 3.01], abs=0.01
    )
    assert outcome.column("max_ln") == [42.4, 43.1]
    assert {(r["verdict"], r["flags"]) for r in outcome.rows()} == {("complies", "sampled,short")}
    assert outcome.warnings == ""


def samples(*readings):
    return layer(*({"start": start, "minutes": m, "leq": leq} for start, m, leq in readings))


def test_one_separate_reading_over_the_limit_exceeds():
    row = run(
        "monitoring", INPUT=samples(("09:00", 20, 61), ("15:00", 20, 50), ("23:00", 10, 40))
    ).row
    assert (row["ld"], row["exc_ld"], row["verdict"]) == (approx(58.32, abs=0.01), 1, "exceeds")


def test_under_ten_minutes_is_not_judged():
    outcome = run("monitoring", INPUT=samples(("09:00", 9, 50), ("23:00", 10, 40)))
    assert (outcome.row["verdict"], outcome.row["flags"]) == (
        "undecided",
        "incomplete_day,sampled,short",
    )
    assert "incomplete" in outcome.warnings


def test_the_second_days_sample_may_be_earlier():
    log = samples(("2025-03-06 10:00", 20, 50), ("2025-03-07 09:00", 20, 58))
    assert run("monitoring", INPUT=log).column("ld") == [50, 58]


def test_a_meters_log(tmp_path):
    """One loud minute in twenty is no separate reading."""
    rows = [f"31/01/2024\t23:{50 + n}:00\t{55 if n == 0 else 40}\t50" for n in range(10)]
    rows += [f"01/02/2024\t00:0{n}:00\t40\t44" for n in range(10)]
    lines = [
        "Instrument:\tSLM 100",
        "Serial:\t1234",
        "",
        "Date\tTime\tLAeq_dt\tLAeq",
        *rows,
        "End of log",
    ]
    row = run("monitoring", INPUT=text_table(tmp_path / "log.txt", "\n".join(lines))).row
    assert [row["ln"], row["hrs_night"]] == approx([add(55, *[40] * 19) - 13.01, 1 / 3], abs=0.01)
    assert row["exc_ln"] < 0


@pytest.mark.parametrize("form", ["h:mm", "[h]:mm:ss", "mm:ss"])
def test_dates_and_durations_as_excel_shows_them(tmp_path, form):
    rows = [["时间", "测量时长", "Leq"], [datetime(2025, 3, 6, 23), time(0, 20), 45]]
    path = workbook(tmp_path / "a.xlsx", formats={"A2": "m/d/yy", "B2": form}, 记录=rows)
    row = run("monitoring", INPUT=path).row
    assert (row["start"], row["hrs_night"]) == ("2025-03-06 23:00", approx(1 / 3))


def test_each_sheet_is_a_site(tmp_path):
    def hours(level):
        start = datetime(2025, 3, 6)
        return [["时间", "Leq"], *([start + timedelta(hours=n), level] for n in range(24))]

    outcome = run("monitoring", INPUT=workbook(tmp_path / "a.xlsx", 东侧=hours(45), 西侧=hours(68)))
    assert [(r["site"], r["verdict"]) for r in outcome.rows()] == [
        ("东侧", "complies"),
        ("西侧", "exceeds"),
    ]


def test_sites_by_surveyors_x_and_y(tmp_path):
    sites = [["监测点位", "X", "Y"], ["N1", NORTH + 30, EAST + 40]]
    outcome = run(
        "monitoring",
        INPUT=text_table(tmp_path / "log.csv", LAYOUTS["across"]),
        SITES=workbook(tmp_path / "sites.xlsx", 点位=sites),
        RECEPTORS=receptors((0, 0, 1.2)),
        OUTPUT_RECEPTORS="TEMPORARY_OUTPUT",
    )
    (row,) = outcome.rows("OUTPUT_RECEPTORS")
    assert (row["bg_ld"], row["bg_dist"]) == (55, approx(50))


def test_percentiles_and_counts_reach_the_report(tmp_path):
    text = """点位,时段,Leq,L10,L50,L90,Lmax,车流量(辆/20min),
        ,,,,,,,大型车,小型车
        N1,昼间,55,58.1,53.2,49.3,71.4,17,123"""
    log = text_table(tmp_path / "log.csv", text)
    run("monitoring", INPUT=log, OUTPUT=tmp_path / "a.gpkg")
    run("report", LAYERS=[str(tmp_path / "a.gpkg")], OUTPUT_XLSX=tmp_path / "a.xlsx")
    rows = [row for sheet in openpyxl.load_workbook(tmp_path / "a.xlsx") for row in sheet.values]
    assert any(row[-9:] == (55, 58.1, 53.2, 49.3, 71.4, "17", "123", 60, "达标") for row in rows)
    assert any("车流量(辆/20min) 大型车" in row for row in rows)


def test_a_table_with_no_time_or_period_is_refused():
    assert "start" in refusal("monitoring", INPUT=layer({"site": "N1", "leq": 50}))


def test_measured_trains_by_day_and_night_across(tmp_path):
    table = text_table(tmp_path / "v.csv", "测点,昼间,夜间\nV1,70,66\nV1,72,68")
    assert run("vibrationmonitoring", INPUT=table).column("vlz_mean") == [71, 67]
