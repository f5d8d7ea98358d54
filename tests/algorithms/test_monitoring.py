"""The tool ``monitoring``."""

import math
from datetime import datetime, timedelta

import pytest
from harness import box, layer, point, refusal, road, run, save
from pytest import approx
from qgis.core import QgsFeature, QgsVectorLayer
from qgis.PyQt.QtCore import QDateTime
from qgis.PyQt.QtGui import QImage

TEMPORARY = "TEMPORARY_OUTPUT"
#: Hourly from 11:00, in a published EIA report (Beijing).
BEIJING = [
    *(54.4, 57.1, 56.0, 59.4, 53.4, 56.7, 55.5, 56.8, 58.1, 57.6, 56.6, 54.3),
    *(51.8, 51.0, 49.8, 48.6, 49.5, 50.6, 50.6, 58.1, 61.6, 65.5, 61.6, 69.1),
]
TIMES = [datetime(2025, 3, 6, 11) + timedelta(hours=hour) for hour in range(24)]
FORMS = {
    "slashes": lambda t: {"start": f"{t.year}/{t.month}/{t.day} {t.hour}:00"},
    "columns": lambda t: {"日期": f"{t:%Y.%m.%d}", "时间": f"{t:%H:%M}"},
    "merged date": lambda t: {"date": "2025.03.06" if t.hour == 11 else None, "time": f"{t:%H:%M}"},
    "ranges": lambda t: {"start": f"{t.hour or 24}:00~{t.hour + 1:02d}:00"},
    "last minute": lambda t: {"start": f"{t:%H}:00-{t:%H}:59"},
    "serials": lambda t: {"start": round(45722 + t.day - 6 + t.hour / 24, 4)},
    "fractions": lambda t: {"start": t.hour / 24},
    "ends": lambda t: {"start": str(t), "end": str(t + timedelta(hours=1))},
}


def beijing(form="slashes", hours=24):
    return layer(
        *({"site": "N1", **FORMS[form](t), "leq": v} for t, v in zip(TIMES[:hours], BEIJING))
    )


def steady(site, day, night):
    return [
        {"site": site, "start": "06:00-22:00", "leq": day},
        {"site": site, "start": "22:00-06:00", "leq": night},
    ]


def check_beijing(row):
    assert [row["ld"], row["ln"]] == approx([61.1, 51.1], abs=0.05)
    assert (row["hrs_day"], row["hrs_night"], row["flags"]) == (16, 8, "")


@pytest.mark.parametrize("form", FORMS)
def test_the_beijing_log_in_each_form_of_time(form):
    check_beijing(run("monitoring", INPUT=beijing(form)).row)


@pytest.mark.parametrize("suffix", [None, "gpkg", "xlsx", "ods", "csv"])
def test_typed_dates(suffix, tmp_path):
    log = QgsVectorLayer("None?field=start:datetime&field=leq:double", "log", "memory")
    for time, level in zip(TIMES, BEIJING):
        feature = QgsFeature(log.fields())
        feature.setAttributes([QDateTime(time), level])
        log.dataProvider().addFeature(feature)
    row = run("monitoring", INPUT=save(log, tmp_path / f"log.{suffix}") if suffix else log).row
    check_beijing(row)
    assert row["start"] == "2025-03-06 11:00"


def test_without_its_last_hour_the_day_is_as_printed_and_flagged():
    outcome = run("monitoring", INPUT=beijing(hours=23), ZONE="4a")
    row = outcome.row
    assert row["ld"] == approx(59.1, abs=0.06)
    assert (row["flags"], row["verdict"], row["hrs_day"]) == ("sampled", "complies", 15)
    assert [row["exc_ld"], row["exc_ln"]] == approx([-10.9, -3.9], abs=0.06)


def test_hourly_exceedances_and_the_chart(tmp_path):
    chart = tmp_path / "图 1.png"
    outcome = run("monitoring", INPUT=beijing(), OUTPUT_HOURS=TEMPORARY, OUTPUT_CHART=chart)
    over = {r["hour"]: r["exc"] for r in outcome.rows("OUTPUT_HOURS") if r["exc"] > 0}
    assert over == approx({22: 4.3, 23: 1.8, 0: 1, 4: 0.6, 5: 0.6, 7: 1.6, 8: 5.5, 9: 1.6, 10: 9.1})
    assert [outcome.row[name] for name in ("over_day", "over_night", "verdict")] == [
        4,
        5,
        "exceeds",
    ]
    image = QImage(str(chart))
    colours = [image.pixelColor(x, image.height() * 3 // 4).name() for x in range(image.width())]
    assert colours.count("#e08a1e") / colours.count("#27508f") == approx(2, rel=0.1)


def test_a_level_at_its_limit_complies():
    row = run("monitoring", INPUT=layer(*steady(1, 60, 50))).row
    assert (row["exc_ld"], row["exc_ln"], row["verdict"]) == (0, 0, "complies")


def test_an_interval_is_split_at_22_and_weighted_by_duration():
    log = layer(
        {"start": "21:30", "minutes": 40, "leq": 70}, {"start": "22:10", "minutes": 30, "leq": 50}
    )
    row = run("monitoring", INPUT=log).row
    assert [row["ld"], row["hrs_day"]] == approx([70, 0.5])
    assert row["ln"] == approx(10 * math.log10((10 * 1e7 + 30 * 1e5) / 40))


def test_a_day_is_24_hours_from_the_first_record_in_any_order():
    log = layer(
        {"start": "2025-03-07 10:00", "minutes": 120, "leq": 40},
        {"start": "2025-03-06 10:30", "minutes": 30, "leq": 40},
    )
    outcome = run("monitoring", INPUT=log)
    assert outcome.column("hrs_day") == [1, 1.5]
    assert outcome.column("ln") == [None, None]


@pytest.mark.parametrize(
    ("first", "second", "said"),
    [
        ("2025-03-06 11:00-12:00", "2025-03-06 11:30", "overlaps row 1"),
        ("11:00", "11:00", "overlaps row 1"),
        ("11:00", "10:30", "before the row above"),
        ("11:00", "noon", "Write the time as"),
        ("11:00", "25:00", "no such time"),
        ("11:00", "14:00-13:00", "must follow the start"),
        ("2025-02-28 11:00", "2025-02-30 11:00", "no such date"),
    ],
)
def test_bad_times_are_refused_by_row_and_column(first, second, said):
    message = refusal(
        "monitoring", INPUT=layer(*({"start": t, "leq": 50} for t in (first, second)))
    )
    assert f"row 2: start is “{second}”" in message
    assert said in message


def two_sites():
    return {
        "INPUT": layer(*steady("A", 55, 45), *steady("B", 65, 52)),
        "SITES": layer((point(0, 50), {"site": "A"}), (point(200, 50), {"site": "B", "zone": "3"})),
    }


def test_background_by_site_and_by_nearness_serves_the_noise_tools():
    points = layer(
        (point(10, 50), {"site": None}),
        (point(20, 50), {"site": "B"}),
        (point(900, 50), {"bg_ld": 41.0}),
    )
    outcome = run(
        "monitoring",
        **two_sites(),
        RECEPTORS=points,
        BUILDINGS=layer((box(170, 40, 190, 60), {"floors": 2})),
        MAX_DISTANCE=300,
        OUTPUT_RECEPTORS=TEMPORARY,
        OUTPUT_BUILDINGS=TEMPORARY,
    )
    assert outcome.column("lim_ld") == [60, 65]
    assert outcome.column("flags", "OUTPUT_RECEPTORS") == ["", "", "no_site"]
    (building,) = outcome.rows("OUTPUT_BUILDINGS")
    assert (building["bg_ln"], building["bg_dist"], building["floors"]) == (52, 10, 2)
    noise = run("roadnoise", ROADS=road(), RECEPTORS=outcome.layer("OUTPUT_RECEPTORS"))
    assert noise.column("bg_ld") == [55, 65, 41]


@pytest.mark.parametrize(("days", "level"), [("mean", 57.40), ("highest", 60)])
def test_several_days_give_one_level(days, level):
    outcome = run(
        "monitoring",
        INPUT=layer(*steady("A", 50, 40), *steady("A", 60, 40), {"start": "06:00", "leq": 80}),
        RECEPTORS=layer((point(0, 0), {"id": "A"})),
        DAYS=days,
        FILL="existing",
        OUTPUT_RECEPTORS=TEMPORARY,
    )
    assert outcome.column("now_ld", "OUTPUT_RECEPTORS") == approx([level], abs=0.01)


def test_a_receptors_unknown_site_is_refused():
    points = layer((point(0, 0), {"site": "C"}))
    assert "site is “C”" in refusal("monitoring", **two_sites(), RECEPTORS=points)


@pytest.mark.parametrize("without", ["", "SITES"])
def test_measured_against_predicted(without):
    points = layer((point(1, 50), {"id": "up", "height": 9.0}), (point(1, 50), {"id": "A"}))
    noise = run("roadnoise", ROADS=road(), RECEPTORS=points)
    given = {name: value for name, value in two_sites().items() if name != without}
    outcome = run("monitoring", **given, PREDICTED=noise.layer(), OUTPUT_COMPARISON=TEMPORARY)
    first, second = outcome.rows("OUTPUT_COMPARISON")
    assert (first["receptor"], first["meas_ld"]) == ("A", 55)
    assert first["diff_ln"] == approx(noise.column("ln_total")[1] - 45)
    assert (second["pred_ld"], second["flags"]) == (None, "not_predicted")
