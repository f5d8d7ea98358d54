"""Beside a straight track, railnoise equals the hand calculation."""

from math import atan, degrees, hypot, log10, pi

import pytest
from by_hand import add, barrier, ground, path_difference
from harness import box, layer, line, real_layers, receptors, refusal, run
from report_reading import Report

TRAIN = {
    "speed": 80,
    "n_day": 160,
    "n_night": 12,
    "hrs_night": 2,
    "lp0": 90.8,
    "lp0_speed": 110,
    "train_len": 120,
}
ON_THE_GROUND = 30 * log10(80 / 110)
PLACES = [(20, 1.2), (40, 13.2), (40, 58.2), (112, 4.2)]


def track(half=1500, y=0, **fields):
    return line((-half, y), (half, y)), {**TRAIN, **fields}


def pass_by(x, height, elev=0.0, dipole=False, peak=21.5, c_speed=ON_THE_GROUND):
    d, theta = hypot(x, height - elev - 0.5), degrees(atan((height - elev - 0.5) / x))
    if dipole:
        g0, g = (480 / (4 * r * r + 14400) + atan(60 / r) / r for r in (7.5, d))
        c_d = -10 * log10(g0 / g)
    else:
        c_d = -10 * log10(d * atan(60 / 7.5) / (7.5 * atan(60 / d)))
    theta = min(max(theta, -10), 50)
    c_theta = -(0.0165 if theta > peak else 0.02 if peak < 30 else 0.035) * abs(theta - peak) ** 1.5
    return 90.8 + c_speed + c_d + c_theta - 2.8 * d / 1000


def day_level(x, height, elev=0.0, speed=80, trains=160, hours=16, half=1500, **terms):
    seconds = 120 / (speed / 3.6) * (1 + 0.8 * x / 120)
    angle = 2 * atan(half / hypot(x, height - elev - 0.5))
    return pass_by(x, height, elev, **terms) + 10 * log10(
        trains * seconds / (hours * 3600) * angle / pi
    )


def predicted(*tracks, places=PLACES, **values):
    return run(
        "railnoise",
        TRACKS=layer(*tracks),
        RECEPTORS=receptors(*[(0, y, h) for y, h in places]),
        **values,
    )


def near(expected):
    return pytest.approx(expected, abs=0.05)


@pytest.mark.parametrize("divergence", ["monopole", "dipole"])
def test_day_night_and_pass_by_on_the_ground(divergence):
    done, dipole = predicted(track(), DIVERGENCE=divergence), divergence == "dipole"
    assert done.column("ld") == near([day_level(*p, dipole=dipole) for p in PLACES])
    assert done.column("ln") == near(
        [day_level(*p, dipole=dipole, trains=12, hours=2) for p in PLACES]
    )
    assert done.column("lp") == near([pass_by(*p, dipole=dipole) for p in PLACES])
    assert done.column("flags") == ["", "", "angle", ""]
    assert done.column("zone") == ["4a", "2", "2", "2"]


def test_a_parapet_changes_the_directivity_and_does_not_screen():
    done = predicted(track(form="高架", elev=12.0, width=10.0, parapet=1.2))
    assert done.column("ld") == near(
        [day_level(*p, elev=12, peak=31, c_speed=20 * log10(80 / 110)) for p in PLACES]
    )


def test_published_difference_between_two_heights():
    """A published EIA report, Nanjing: 112 m away, 7 m below the rail is 1.0 dB louder than 13 m below."""
    upper, lower = predicted(
        track(form="viaduct", elev=14.2, parapet=1.0), places=[(112, 7.2), (112, 1.2)]
    ).column("ld")
    assert upper - lower == pytest.approx(1.0, abs=0.15)


def test_published_sum_with_the_background():
    """The same report: a contribution of 66.2 on a background of 49.4 gives 66.3, up by 16.9."""
    source = 90.8 + 66.2 - day_level(40, 1.2)
    row = run(
        "railnoise", TRACKS=layer(track(lp0=source)), RECEPTORS=receptors((0, 40, 1.2), bg_ld=49.4)
    ).row
    assert (row["ld_total"], row["inc_ld"]) == pytest.approx((66.3, 16.9), abs=0.15)


@pytest.mark.parametrize(
    ("fields", "added"),
    [
        ({"radius": 299}, 8),
        ({"radius": 500}, 3),
        ({"radius": 501}, 0),
        ({"jointed": "是", "turnout": 1, "gradient": "7‰"}, 9),
        ({"gradient": -2.0}, 0),
    ],
)
def test_track_corrections_add(fields, added):
    assert predicted(track(**fields)).column("ld") == near([day_level(*p) + added for p in PLACES])


@pytest.mark.parametrize(
    ("speed", "reference", "c_speed"),
    [
        (20, 110, 30 * log10(35 / 110) + 10 * log10(20 / 35)),
        (20, 25, 10 * log10(0.8)),
        (140, 110, 30 * log10(14 / 11)),
    ],
)
def test_slow_and_fast_trains(speed, reference, c_speed):
    row = predicted(track(speed=speed, lp0_speed=reference), places=[(40, 1.2)]).row
    assert row["ld"] == near(day_level(40, 1.2, speed=speed, c_speed=c_speed))
    assert row["flags"] == ("speed" if speed > 120 else "")


def test_barrier_with_the_reflection_off_the_train():
    wall = layer((line((-1500, 3), (1500, 3)), {"height": 3.0, "nrc": 0.4}))
    row = predicted(track(half=300), places=[(40, 4.2)], BARRIERS=wall).row
    direct, image = (barrier(path_difference((y, 0.5), (3, 3), (40, 4.2)), 1000) for y in (0, -6))
    share = 10 ** (-direct / 10) + 0.6 * hypot(40, 3.7) / hypot(46, 3.7) * 10 ** (-image / 10)
    assert row["ld"] == near(day_level(40, 4.2, half=300) + 10 * log10(share))
    assert row["lp"] == near(pass_by(40, 4.2) + 10 * log10(share))


def test_one_barrier_on_a_viaduct_screens_both_tracks():
    deck = {"form": "viaduct", "elev": 10.0}
    wall = layer((line((-1500, 3), (1500, 3)), {"height": 3.0, "nrc": 1.0}))
    done = predicted(
        track(id="左线", **deck),
        track(y=-5, id="右线", **deck),
        places=[(40, 13.2)],
        BARRIERS=wall,
        OUTPUT_TERMS="memory:",
    )
    each = [
        day_level(40 - y, 13.2, 10, c_speed=20 * log10(80 / 110))
        - barrier(path_difference((y, 10.5), (3, 13), (40, 13.2)), 1000)
        for y in (0, -5)
    ]
    assert done.row["ld"] == near(add(*each))
    terms = {t["source"]: t for t in done.rows("OUTPUT_TERMS") if t["period"] == "day"}
    assert [terms[name]["level"] for name in ("左线", "右线")] == near(each)
    steps = [
        value
        for name, value in terms["左线"].items()
        if name.startswith("c_") or name in ("flow", "emission")
    ]
    assert sum(steps) == pytest.approx(terms["左线"]["level"])
    assert (terms["左线"]["emission"], terms["左线"]["c_passing"]) == near(
        (90.8, 10 * log10(5.4 * (1 + 0.8 / 3)))
    )


def test_stretches_of_one_track_are_one_source_with_their_own_trains():
    halves = [
        (line((a, 0), (b, 0)), {**TRAIN, "track": "L", "n_day": n})
        for a, b, n in [(-1500, 0, 160), (0, 1500, 80)]
    ]
    row = predicted(*halves, places=[(40, 1.2)]).row
    assert (row["source"], row["ld"]) == ("L", near(day_level(40, 1.2, trains=120)))
    assert row["angle"] == pytest.approx(degrees(2 * atan(1500 / 40)), abs=0.3)


def test_scenarios_change_trains_and_speed():
    years = layer(
        {"id": 1, "scenario": "初期", "n_day": 80}, {"id": 1, "scenario": "远期", "speed": 110}
    )
    done = predicted(track(id=1), places=[(40, 1.2)], TRAFFIC=years)
    assert done.column("ld") == near(
        [day_level(40, 1.2, trains=80), day_level(40, 1.2, speed=110, c_speed=0)]
    )


def test_a_scenario_may_have_chainages_of_its_own():
    options = layer(
        {"id": 1, "scenario": "A", "chain0": 1000}, {"id": 1, "scenario": "B", "chain0": 7000}
    )
    done = predicted(track(id=1), places=[(40, 1.2)], TRAFFIC=options)
    assert done.column("chainage") == near([2500, 8500])


def test_soft_ground_and_rows_of_buildings():
    assert predicted(track(), places=[(112, 4.2)], GROUND="soft").row["ld"] == near(
        day_level(112, 4.2) - ground(112.06, 2.35)
    )
    # 12 m of building on the path, and a row that hides nine tenths or more: 1.2 + 10, held at 10.
    terrace = layer((box(-3000, 20, 3000, 32), {"height": 9.0}))
    assert predicted(track(), places=[(112, 4.2)], BUILDINGS=terrace, SCREENING="rows").row[
        "ld"
    ] == near(day_level(112, 4.2) - 10)
    # One house that hides 2·atan(20/80) of the view.
    house, hidden = layer((box(-20, 20, 20, 32), {"height": 9.0})), atan(20 / 80) / atan(1500 / 112)
    found = predicted(track(), places=[(112, 4.2)], BUILDINGS=house, SCREENING="rows").row["ld"]
    assert found == near(day_level(112, 4.2) - 1.2 + 10 * log10(1 - hidden))


@pytest.mark.parametrize("fields", [{"lp0": None}, {"speed": 0}, {"hrs_night": None}])
def test_refusals_name_the_feature_and_the_field(fields):
    message = refusal(
        "railnoise",
        TRACKS=layer(track(id="up"), track(y=5, id="down", **fields)),
        RECEPTORS=receptors((0, 40, 1.2)),
    )
    assert "down" in message
    assert next(iter(fields)) in message


def test_a_tunnel_is_silent_and_needs_no_source_level():
    row = predicted(track(form="tunnel", elev=-15.0, lp0=None)).rows()[0]
    assert (row["ld"], row["flags"], row["zone"]) == (None, "no_source", "2")


def test_the_real_railway_runs_from_its_raw_files():
    folder = real_layers("railway")
    values = {
        "SPEED": "100",
        "N_DAY": "60",
        "N_NIGHT": "8",
        "HRS_NIGHT": "3",
        "LP0": "87",
        "LP0_SPEED": "60",
        "TRAIN_LEN": "140",
    }
    tracks = run("preparetracks", INPUT=folder / "RailTrack.shp", **values).layer()
    rows = run(
        "railnoise", TRACKS=tracks, BUILDINGS=folder / "buildings2.shp", CORRIDOR=60, SPACING=50
    ).rows()
    assert len(rows) > 500
    assert all(25 < row["ld"] < 90 for row in rows)
    assert max(row["lp"] for row in rows) > 80


def test_a_track_with_no_night_trains_beside_one_with_them_is_reported():
    tracks = layer(track(), track(y=-5, n_night=None, hrs_night=None))
    done = run("railnoise", TRACKS=tracks, RECEPTORS=receptors((0, 40, 1.2)))
    assert "silent by night" in done.warnings


def test_the_report_gives_each_track_and_their_sum(tmp_path):
    tracks = layer(track(track="L"), track(track="R", n_day=40))
    files = {"OUTPUT": tmp_path / "noise.gpkg", "OUTPUT_TERMS": tmp_path / "terms.gpkg"}
    run("railnoise", TRACKS=tracks, RECEPTORS=receptors((0, 40, 1.2)), **files)
    rows = Report(tmp_path, files.values()).table("from each track")
    day = {row["Track"]: row["Contribution (dB(A))/Day"] for row in rows}
    assert day["L"] - day["R"] == pytest.approx(10 * log10(160 / 40), abs=0.01)
    assert day["Total"] - day["R"] == pytest.approx(10 * log10(200 / 40), abs=0.01)
