"""With no LINE, a section holds all that runs side by side."""

import math

import pytest
from by_hand import road_level
from harness import TRAFFIC, layer, line, run

TRAIN = {"speed": 72, "n_day": 160, "lp0": 85, "lp0_speed": 72, "train_len": 120}


def along(y, start=-1000, end=1000, **fields):
    return line((start, y), (end, y)), fields


def added(*levels):
    return pytest.approx(10 * math.log10(sum(10 ** (one / 10) for one in levels)), abs=0.06)


def road_at(distance):
    return road_level(distance=distance, half=1e7)


def test_two_tracks_are_one_section_from_the_outer_track():
    def at(distances, *tracks):
        return run("section", TRACKS=layer(*tracks), DISTANCES=distances)

    alone = at("30 35", along(0, **TRAIN)).column("ld")
    both = at("30", along(2.5, id="L", **TRAIN), along(-2.5, 1000, -1000, id="R", **TRAIN)).row
    assert (both["section"], both["ld"]) == ("L + R", added(*alone))


def test_two_carriageways_count_from_their_middle():
    roads = layer(along(10, **TRAFFIC), along(-10, 1000, -1000, **TRAFFIC))
    assert run("section", ROADS=roads, DISTANCES="40").row["ld"] == added(road_at(30), road_at(50))


@pytest.mark.parametrize("y", [-20, 20])
def test_a_main_line_is_taken_towards_its_side_road_with_each_piece_of_that(y):
    roads = layer(
        along(y, -1000, 0, id="west", width=7.0, lanes=1, **TRAFFIC),
        along(y, 0, 1000, id="east", width=7.0, lanes=1, **TRAFFIC),
        along(0, id="main", width=12.0, lanes=1, chain0=5000, **TRAFFIC),
        along(300, id="far", **TRAFFIC),
        (line((0, -500), (0, 500)), {"id": "across", **TRAFFIC}),
    )
    rows = {row["section"]: row for row in run("section", ROADS=roads, DISTANCES="60").rows()}
    assert set(rows) == {"west + main", "east + main", "far", "across"}
    for row in (rows["west + main"], rows["east + main"]):
        assert (row["ld"], row["chainage"], row["width"]) == (
            added(road_at(60), road_at(40)),
            5000,
            47,
        )
    assert rows["far"]["ld"] == added(road_at(60))


def test_a_railway_over_a_road_is_heard_with_it_as_along_a_drawn_line():
    sources = {
        "ROADS": layer(along(0, -20000, 20000, width=30.0, **TRAFFIC)),
        "TRACKS": layer(along(0, -20000, 20000, form="viaduct", elev=10.0, **TRAIN)),
        "DISTANCES": "40",
    }
    drawn = run("section", LINE=layer((line((0, -1), (0, 90)), {})), **sources).row
    assert run("section", **sources).row["ld"] == pytest.approx(drawn["ld"], abs=0.1)
