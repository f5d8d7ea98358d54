"""The four rules that decide a verdict: the spreading law, vents' hours, the frontage, the motor."""

from math import atan, log10

import pytest
from by_hand import road_level, source_level
from harness import NORTH, box, layer, line, point, receptors, road, run
from pytest import approx

FAR = (0, 100, 1.2)


def by_hand(flow, law, **more):
    return approx(road_level(distance=100, source=source_level(flow), law=law, **more), abs=0.05)


@pytest.mark.parametrize(
    ("settings", "law"),
    [
        ({}, 10),
        ({"SPREADING": "period"}, 15),
        ({"METHOD": "hj24"}, 15),
        ({"METHOD": "hj24", "SPREADING": "project"}, 10),
    ],
)
def test_a_quiet_night_on_a_busy_road(settings, law):
    outcome = run("roadnoise", ROADS=road(qs_night=100), RECEPTORS=receptors(FAR), **settings)
    assert outcome.row["ln"] == by_hand(100, law)
    assert outcome.row["flags"] == ("15lg" if law == 15 else "")
    assert "1200 vehicles an hour" in outcome.notes


def test_the_last_forecast_year_decides_for_the_first():
    years = layer(*({"id": 1, "scenario": s, "qs_day": q} for s, q in (("a", 200), ("b", 300))))
    given = {"ROADS": road(id=1, qs_night=50), "RECEPTORS": receptors(FAR)}
    assert run("roadnoise", **given, TRAFFIC=years).column("ld")[0] == by_hand(200, 10)


def carriageways(apart, second=-1, flow=200):
    values = {"qs_day": flow, "vs_day": 80}
    back = [(-1000, -apart / 2), (130, -apart / 2), (1000, -apart / 2)]
    pieces = back[:2][::second], back[1:][::second]
    return layer(
        (line((-1000, apart / 2), (1000, apart / 2)), values), *((line(*p), values) for p in pieces)
    )


@pytest.mark.parametrize("method", ["hj1358", "hj24"])
@pytest.mark.parametrize(("apart", "flow", "law"), [(12, 200, 10), (12, 149, 15), (44, 200, 15)])
def test_two_carriageways_are_one_road(method, apart, flow, law):
    roads = carriageways(apart, flow=flow)
    outcome = run("roadnoise", ROADS=roads, RECEPTORS=receptors(FAR), METHOD=method)
    assert outcome.row["ld"] == by_hand(2 * flow, law, lanes=(-apart / 2, apart / 2))
    assert outcome.warnings == ""


def test_a_typical_section_knows_the_other_carriageway():
    notes = run("section", ROADS=carriageways(12), DISTANCES="100").notes
    assert "400 vehicles an hour: it spreads by 10 lg" in notes


def test_lines_in_one_direction_are_reported():
    outcome = run("roadnoise", ROADS=carriageways(12, second=1), RECEPTORS=receptors(FAR))
    assert "reverse one" in outcome.warnings


@pytest.mark.parametrize(("plant", "night"), [("vent", 0), ("tower", 0), ("point", -6.02)])
def test_vents_count_over_their_running_hours(plant, night):
    values = {"plant": plant, "level": 68, "ref_dist": 2.5, "hrs_night": 2}
    row = run("pointnoise", SOURCES=layer((point(0, 0), values)), RECEPTORS=receptors(FAR)).row
    assert row["ln"] - row["ld"] == approx(night, abs=0.01)


@pytest.mark.parametrize(
    ("values", "said"),
    [
        ({"plant": "vent"}, "silent by night"),
        ({"name": "2号排风亭"}, "“2号排风亭” is taken as “vent"),
        ({"设备类型": "水泵"}, "read as point sources"),
    ],
)
def test_doubtful_plant_is_reported(values, said):
    sources = layer((point(0, 0), {"level": 68, "ref_dist": 2.5, **values}))
    assert said in run("pointnoise", SOURCES=sources, RECEPTORS=receptors(FAR)).warnings


@pytest.mark.parametrize("tool", ["roadnoise", "designbarriers"])
@pytest.mark.parametrize(
    ("starts", "side", "behind"),
    [
        ([0], 1, "4a"),
        ([-24, 0, 24], 1, "4a"),
        ([-32, -16, 0, 16, 32], 1, "2"),
        ([-32, -16, 0, 16, 32], -1, "4a"),
    ],
    ids=["one", "three", "a row", "a row across the road"],
)
def test_only_a_frontage_ends_the_strip(tool, starts, side, behind):
    """Each house lines 12 m."""
    houses = [box(x - 6, 15 * s, x + 6, 23 * s) for x in starts for s in [side if x else 1]]
    rows = run(
        tool,
        ROADS=road(trunk=1),
        BUILDINGS=layer(*((house, {"floors": 3}) for house in houses)),
        RECEPTORS=receptors((0, 14, 1.2), (0, 24, 1.2)),
    ).rows()
    assert {round(r["shape"].y - NORTH): r["zone"] for r in rows} == {14: "4a", 24: behind}


def test_the_motor_picks_the_divergence():
    def heard(divergence=None, **motor):
        train = {"speed": 60, "n_day": 100, "lp0": 85, "lp0_speed": 60, "train_len": 120}
        tracks = layer((line((-2000, 0), (2000, 0)), {**train, **motor}))
        chosen = {"DIVERGENCE": divergence} if divergence else {}
        return run("railnoise", TRACKS=tracks, RECEPTORS=receptors((0, 30, 0.5)), **chosen)

    def gain(r):
        return 1 + 4 * 120 / (4 * r * r + 120**2) / (atan(60 / r) / r)

    rotary, linear, unknown = heard(motor="rotary"), heard(motor="直线电机"), heard()
    assert rotary.row["lp"] - linear.row["lp"] == approx(10 * log10(gain(30) / gain(7.5)), abs=0.02)
    assert unknown.row["ld"] == linear.row["ld"] == heard("monopole", motor="rotary").row["ld"]
    assert ("no motor" in unknown.warnings, rotary.warnings, heard("dipole").warnings) == (
        True,
        "",
        "",
    )
