"""The mean of the measured trains, by hand."""

import pytest
from harness import layer, refusal, run
from report_reading import Report


def test_the_mean_is_arithmetic_and_each_period_has_its_limit(tmp_path):
    sheet = tmp_path / "振动.csv"
    sheet.write_text(
        "测点,通过时间,VLzmax (dB),功能区\nV1,10:05,64,1类\nV1,21:59,76,\nV1,22:00,68,\nV2,5:30,71,\n",
        "gbk",
    )
    done = run("vibrationmonitoring", INPUT=sheet, OUTPUT=tmp_path / "measured.gpkg")
    shown = "site", "period", "trains", "vlz_mean", "limit", "exc", "verdict"
    assert [tuple(map(row.get, shown)) for row in done.rows()] == [
        ("V1", "day", 2, 70, 70, 0, "complies"),
        ("V1", "night", 1, 68, 67, 1, "exceeds"),
        ("V2", "night", 1, 71, 72, -1, "complies"),
    ]
    table = Report(tmp_path, [tmp_path / "measured.gpkg"]).table("Measured vibration")
    assert [row["Exceedance (dB)"] for row in table] == ["OK", 1, "OK"]


@pytest.mark.parametrize(
    ("rows", "said"),
    [
        ([{"vlz": 70}], "Give period"),
        ([{"vlz": 70, "start": "2025-03-06"}], "Give period"),
        ([{"vlz": 70, "period": "昼间", "zone": zone} for zone in "12"], "another zone"),
    ],
)
def test_refusals(rows, said):
    assert said in refusal("vibrationmonitoring", INPUT=layer(*rows))
