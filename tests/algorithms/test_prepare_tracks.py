"""Preparing tracks, and using what comes out."""

from math import log10 as lg

import numpy as np
import pytest
import shapely
from harness import box, layer, line, refusal, run

VIBRATION = {"FORM": "tunnel", "N_DAY": "90", "VLZ0": "80", "VLZ0_SPEED": "70", "SOIL_VS": "250"}
PROFILE = (
    {"里程": "K12+000", "速度": 0, "elev": -10},
    {"里程": "K12+400", "速度": 80},
    {"里程": "K12+700", "速度": 80},
    {"里程": "K13+000", "速度": 40, "elev": -30},
)


def prepared(shape=None, source=None, **values):
    source = source or layer((shape or line((0, 0), (1000, 0)), {"id": "L", "chain0": "K12+000"}))
    return run("preparetracks", INPUT=source, PROFILE=layer(*PROFILE), **VIBRATION, **values)


def test_fields_come_from_expressions():
    source = layer((line((0, 0), (500, 0)), {"V": 20, "PAIRS": 10}))
    row = run(
        "preparetracks", INPUT=source, SPEED='"V" * 3.6', N_DAY='"PAIRS" * 16', FORM="高架"
    ).row
    found = [row[name] for name in ("speed", "n_day", "form", "radius", "track", "V")]
    assert found == [72, 160, "viaduct", 0, 1, 20]


def test_steps_follow_the_profile():
    rows = prepared().rows()
    starts = np.array([row["chain0"] for row in rows]) - 12000
    assert np.diff([*starts, 1000]) == pytest.approx([row["shape"].length for row in rows])
    for x in np.arange(0.5, 1000):
        row = rows[np.searchsorted(starts, x) - 1]
        speed = max(np.interp(x, (0, 400, 700, 1000), (0, 80, 80, 40)), 10)
        # Half a step of 0.2 dB. A cut within 1.3 m of another is dropped, which widens the step
        # by what the speed gains there, at 0.2 km/h a metre; the error is half of that too.
        assert abs(20 * lg(row["speed"] / speed)) < 0.1 + 10 * lg(1 + 1.3 * 0.2 / speed)
        assert abs(8 * lg((-row["elev"] - 1.25) / (8.75 + 0.02 * x))) < 0.11
    assert (rows[0]["speed"], max(row["speed"] for row in rows)) == (10, 80)
    assert len(rows) < 150


def test_its_stretches_are_one_track():
    first = prepared()
    tracks = first.layer()
    house = layer((box(200, 5, 300, 15), {"bldg_type": "V"}))
    row = run("railvibration", TRACKS=tracks, BUILDINGS=house).row
    assert (row["track"], row["chain_from"], row["chain_to"]) == ("L", 12200, 12300)
    by_hand = 80 + 20 * lg(60 / 70) - 8 * lg(0.32 * 14.75)
    assert row["vlz_day"] == pytest.approx(by_hand, abs=0.2)
    traffic = layer({"id": "L", "scenario": "far", "vlz0": 83})
    later = run("railvibration", TRACKS=tracks, BUILDINGS=house, TRAFFIC=traffic).row
    assert later["vlz_day"] == pytest.approx(row["vlz_day"] + 3)


def test_a_run_on_its_own_output_gives_the_same():
    angle = np.linspace(0, 0.8, 21)
    bend = line((-600, 0), *zip(500 * np.sin(angle), 500 * (1 - np.cos(angle))))
    pair = [(s, {"id": n, "chain0": 12000}) for n, s in (("L", bend), ("R", bend.offset_curve(13)))]
    first = prepared(source=layer(*pair))
    assert set(first.column("radius")) == {0, 500, 487}
    assert first.column("spacing") == pytest.approx([13] * len(first.rows()), abs=0.02)
    for again in (prepared(source=first.layer()), run("preparetracks", INPUT=first.layer())):
        for name in ("track", "chain0", "speed", "elev", "radius", "spacing"):
            assert again.column(name) == pytest.approx(first.column(name), abs=0.011)


def test_z_becomes_elev():
    ramp = layer((shapely.LineString([(0, 0, 0), (100, 0, 1)]), {"speed": 60, "n_day": 9}))
    outcome = run("preparetracks", INPUT=ramp, Z_MEANS="height")
    assert outcome.column("elev") == pytest.approx([0.125, 0.375, 0.625, 0.875])


def test_rows_go_to_their_own_tracks():
    source = layer(*[(line((0, y), (100, y)), {"id": n}) for n, y in (("L", 0), ("R", 99))])
    rows = [
        {"id": name, "chainage": at, "speed": speed}
        for name, speed in (("L", 50), (None, 70), ("X", 90))
        for at in (0, 100)
    ]
    outcome = run("preparetracks", INPUT=source, PROFILE=layer(*rows), N_DAY="90")
    assert outcome.column("speed") == [50, 70]
    assert "on no feature" in outcome.warnings


def test_a_profile_that_ends_early():
    source = layer((line((0, 0), (1500, 0)), {"id": "L", "chain0": 12000}))
    message = refusal("preparetracks", INPUT=source, PROFILE=layer(*PROFILE))
    assert "feature L: speed is empty. The profile covers K12+000 to K13+000" in message
    outcome = prepared(source=source, SPEED="65", ELEV="-30")
    assert outcome.rows()[-1]["speed"] == 65
    assert "keep their own speed" in outcome.warnings


def test_bad_values_are_refused():
    source = layer((line((0, 0), (100, 0)), {"id": "L"}))
    assert "feature L: speed is “0”" in refusal("preparetracks", INPUT=source, SPEED="0")
    assert "hrs_night is empty" in refusal("preparetracks", INPUT=source, N_NIGHT="10")
    twice = layer({"chainage": 0, "speed": 50}, {"chainage": 0, "speed": 60})
    assert "row 2: speed is “60”" in refusal("preparetracks", INPUT=source, PROFILE=twice)


def test_messages_name_the_track_of_a_stretch():
    tracks = prepared().layer()
    values = {"TRACKS": tracks, "BUILDINGS": layer((box(200, 5, 300, 15), {"floors": 1}))}
    assert "repeats" not in run("railvibration", **values).notes
    assert "repeats" not in run("receptors", SOURCES=tracks, BUILDINGS=values["BUILDINGS"]).notes
    tracks.dataProvider().changeAttributeValues({3: {tracks.fields().lookupField("speed"): 0}})
    assert "track L (feature 3): speed is “0”" in refusal("railvibration", **values)
    problems = run("checkinputs", TRACKS=tracks).rows()
    assert [row["feature"] for row in problems if row["severity"] == "error"] == ["L"]
