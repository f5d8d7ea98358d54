"""Walls that are out of place, walls that are yet to be built, and the years that judge them."""

import pytest
from by_hand import road_level
from harness import TRAFFIC, box, layer, line, point, receptors, road, run

DECK = {"form": "viaduct", "elev": 10.0, "width": 24.0, "lanes": 6}
OFF, LANE, AIR = "are off the viaduct", "stand in a carriageway", "hang in the air"


def wall(y, **fields):
    return layer((line((-300, y), (300, y)), {"id": "W7", "height": 4.0, **fields}))


@pytest.mark.parametrize(
    ("way", "y", "fields", "fault"),
    [
        (DECK, 12, {}, None),
        (DECK, 12, {"elev": 10.0}, None),
        (DECK, 27, {}, OFF),
        (DECK, 90, {"deck": "road"}, OFF),
        (DECK, 27, {"elev": 0.0}, None),
        (DECK, 27, {"elev": 10.0}, AIR),
        (DECK, 12, {"elev": 14.0}, AIR),
        (DECK, 27, {"elev": 10.0, "deck": "track"}, None),
        (DECK, 6, {}, LANE),
        (DECK, 6, {"elev": 0.0}, None),
        ({**DECK, "median": 2.0}, 0, {}, None),
        ({"width": 24.0, "lanes": 6}, -7, {}, LANE),
        ({"width": 24.0, "lanes": 6}, 27, {}, None),
    ],
)
def test_a_wall_out_of_place_is_named(way, y, fields, fault):
    done = run(
        "roadnoise", ROADS=road(**way), BARRIERS=wall(y, **fields), RECEPTORS=receptors((0, 120, 2))
    )
    assert [text for text in (OFF, LANE, AIR) if text in done.warnings] == [fault] * bool(fault)
    assert ("W7" in done.warnings) == bool(fault)


@pytest.mark.parametrize(
    "tool", ["railnoise", "pointnoise", "noisemap", "section", "designbarriers", "checkinputs"]
)
def test_every_tool_warns_of_a_wall_in_the_air(tool):
    train = {"speed": 72, "n_day": 160, "lp0": 85, "lp0_speed": 72, "train_len": 120}
    values = {"ROADS": road(100, **DECK), "RECEPTORS": receptors((0, 90, 2))} | {
        "railnoise": {"TRACKS": layer((line((-99, 0), (99, 0)), train))},
        "pointnoise": {"SOURCES": layer((point(0, 0), {"level": 90.0, "ref_dist": 5.0}))},
        "noisemap": {"CELL": 50},
        "section": {"LINE": layer((line((0, -5), (0, 90)), {}))},
    }.get(tool, {})
    assert AIR in run(tool, BARRIERS=wall(27, elev=10.0), **values).warnings


def years(*rows):
    return layer(*({"id": name, "scenario": year, "qs_day": flow} for name, year, flow in rows))


def today_and_later():
    return {"ROADS": road(id=1), "TRAFFIC": years((1, "existing", 1200), (1, "2030", 1200))}


@pytest.mark.parametrize(
    ("fields", "stands"),
    [
        ({"status": "new"}, False),
        ({"状态": "拟建"}, False),
        ({"stake_from": "K0+000", "cost": 240.0}, False),
        ({"status": "existing"}, True),
        ({}, True),
    ],
)
def test_a_new_wall_acts_only_on_the_forecast(fields, stands):
    walls = layer((line((-1000, 8), (1000, 8)), {"height": 4.0, **fields}))
    values = {"BARRIERS": walls, **today_and_later()}
    behind = road_level(edge=(8, 4))
    expected = {"existing": behind if stands else road_level(), "2030": behind}
    for rows in (
        run("roadnoise", RECEPTORS=receptors((0, 40, 1.2)), **values).rows(),
        run("section", LINE=layer((line((0, -1), (0, 90)), {})), DISTANCES="40", **values).rows(),
    ):
        assert {row["scenario"]: row["ld"] for row in rows} == pytest.approx(expected, abs=0.05)


@pytest.mark.parametrize("has_today", [True, False])
def test_a_new_wall_leaves_the_existing_level_as_it_was(has_today):
    reading = {"site": "N1", "start": "2025-03-06 10:00", "leq": 66.0}
    sites = layer((point(20, 30), {"site": "N1", "role": "existing"}))
    values = {"RECEPTORS": receptors((0, 40, 1.2), bg_ld=45.0)}
    if has_today:
        measured = run("monitoring", INPUT=layer(reading), SITES=sites).layer()
        values |= {"MEASURED": measured, **today_and_later()}
    else:
        other = line((-900, -30), (900, -30)), {**TRAFFIC, "project": "no"}
        values["ROADS"] = layer((line((-900, 0), (900, 0)), TRAFFIC), other)
    before, after = (
        run("roadnoise", **values, **more).rows()[-1]
        for more in ({}, {"BARRIERS": wall(8, status="new")})
    )
    assert after["ld"] < before["ld"] - 5
    assert after["now_ld"] == pytest.approx(before["now_ld"], abs=0.01)


def two_roads(**more):
    """The north road is busy in 2030 and the south one in 2040, with two houses between them."""
    fields = {"qs_day": 10, "vs_day": 80, "width": 8.0, "lanes": 2, "trunk": "no"}
    roads = layer(
        *((line((-300, y), (300, y)), {"id": n, **fields}) for n, y in (("N", 60), ("S", -60)))
    )
    flows = ("N", "2030", 1500), ("S", "2030", 5), ("N", "2040", 5), ("S", "2040", 2000)
    houses = layer(
        *((box(-5, y - 4, 5, y + 4), {"floors": 1, "households": 40}) for y in (25, -25))
    )
    return {"ROADS": roads, "TRAFFIC": years(*flows), "BUILDINGS": houses, **more}


OUTPUTS = dict.fromkeys(("OUTPUT_BARRIERS", "OUTPUT_YEARS", "OUTPUT_MEASURES"), "memory:")


def targets():
    return layer(*((box(-9, y - 9, 9, y + 9), {"name": f"village {y}"}) for y in (25, -25)))


def test_the_design_serves_every_year():
    done = run("designbarriers", **two_roads(), **OUTPUTS)
    again = run("roadnoise", BARRIERS=done.layer("OUTPUT_BARRIERS"), **two_roads())
    assert set(done.column("source", "OUTPUT_BARRIERS")) == {"N", "S"}
    assert max(again.column("exc_ld")) <= 0 and set(done.column("scenario")) == {"2030", "2040"}
    assert "barriers" not in again.warnings
    given, found = (
        {(row["receptor"], row["scenario"]): row["ld"] for row in rows}
        for rows in (done.rows("OUTPUT_YEARS"), again.rows())
    )
    assert given == pytest.approx(found, abs=0.01)


def test_a_design_for_one_year_is_still_judged_in_all():
    done = run("designbarriers", SCENARIO="2040", **two_roads(), **OUTPUTS)
    over = {row["receptor"] for row in done.rows("OUTPUT_YEARS") if row["exc_ld"] > 0}
    assert over and over == {r["receptor"] for r in done.rows() if r["outcome"] == "other_year"}
    assert over == {row["receptor"] for row in done.rows() if row["window"]}


@pytest.mark.parametrize("more", [{}, {"MAX_HEIGHT": 0.5}, {"SCENARIO": "2040"}])
def test_a_targets_measure_is_judged_in_its_worst_year(more, tmp_path):
    done = run("designbarriers", **two_roads(TARGETS=targets()), **OUTPUTS, **more)
    walls = {"BARRIERS": done.layer("OUTPUT_BARRIERS")} if done.rows("OUTPUT_BARRIERS") else {}
    again = run("roadnoise", **two_roads(TARGETS=targets()), **walls).rows()
    chosen = [row for row in done.rows("OUTPUT_MEASURES") if row["chosen"]]
    assert len(chosen) == 2
    for row in chosen:
        worst = max((r for r in again if r["target"] == row["target"]), key=lambda r: r["exc_ld"])
        assert row["exc_ld"] == pytest.approx(worst["exc_ld"], abs=0.01)
        assert (row["scenario"], row["exceeding"] > 0) == (worst["scenario"], worst["exc_ld"] > 0)
    page = tmp_path / "report.html"
    layers = [done.layer(name) for name in ("OUTPUT", *OUTPUTS)]
    run("report", LAYERS=layers, OUTPUT_HTML=page, LANGUAGE="en")
    text = page.read_text(encoding="utf-8")
    assert "Worst year" in text and "in every year" in text


def test_walls_that_are_given_back_stay_new():
    done = run("designbarriers", BARRIERS=wall(55, status="new"), **two_roads(), **OUTPUTS)
    assert set(done.column("status", "OUTPUT_BARRIERS")) == {"new"}


def test_track_measures_serve_every_scenario():
    fields = {"id": "T", "form": "tunnel", "elev": -12.0, "n_day": 90, "speed": 70}
    track = line((0, 0), (900, 0)), {**fields, "vlz0": 70.0, "vlz0_speed": 70, "soil_vs": 220}
    plan = layer(
        *({"id": "T", "scenario": s, "vlz0": v} for s, v in zip("abc", (70.0, 84.0, 72.0)))
    )
    house = layer((box(400, 2, 420, 12), {"bldg_type": "V"}))
    done = run(
        "designtrack", TRACKS=layer(track), TRAFFIC=plan, BUILDINGS=house, OUTPUT_LEVELS="memory:"
    )
    rows = {row["scenario"]: row for row in done.rows("OUTPUT_LEVELS")}
    # 84 − 8 lg(0.32 × 10.75) = 79.7 dB in the middle scenario, against 75.
    assert len(rows) == 3 and len(done.rows()) == 1 and rows["b"]["vlz_day"] <= 75
