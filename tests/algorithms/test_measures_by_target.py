"""The comparison of measures for each target, and the walls that it recommends."""

import pytest
from by_hand import add
from harness import EAST, NORTH, layer, line, run
from jobs import VIADUCT
from pytest import approx
from shapely.affinity import translate
from village import buildings, crossing, roads, targets

OUTPUTS = dict.fromkeys(("OUTPUT_BARRIERS", "OUTPUT_MEASURES"), "memory:")


def site():
    return {"BUILDINGS": buildings(), "TARGETS": targets(), "SPACING": 50}


@pytest.fixture(scope="module")
def design():
    return run("designbarriers", ROADS=roads(crossing()), **site(), **OUTPUTS)


def test_each_target_gets_four_priced_measures_and_one_is_chosen(design):
    rows = design.rows("OUTPUT_MEASURES")
    for name in ("张家村", "王庄小学"):
        own = {row["measure"]: row for row in rows if row["target"] == name}
        assert list(own) == ["barrier", "surface", "windows", "barrier_windows"]
        walls = [wall for wall in design.rows("OUTPUT_BARRIERS") if wall["target"] == name]
        (chosen,) = (measure for measure, row in own.items() if row["chosen"])
        assert (
            (chosen != "windows")
            == (own["barrier"]["cost"] <= 10 * own["barrier"]["gaining"])
            == bool(walls)
        )
        assert own["windows"]["cost"] == approx(own["windows"]["exceeding"] * 10 * 0.08)
        assert own["barrier_windows"]["cost"] == approx(
            own["barrier"]["cost"] + own["barrier"]["exceeding"] * 0.8
        )
        assert own["surface"]["cost"] == approx(own["surface"]["surface_m2"] * 0.005)
        assert 0 < own["surface"]["reduction"] < 2
        if walls:
            assert own["barrier"]["cost"] == approx(
                sum(w["length"] * w["height"] * 0.1 for w in walls)
            )
    assert design.results["COST"] == approx(sum(row["cost"] for row in rows if row["chosen"]))


def test_a_wall_is_one_line_along_the_project_open_only_at_the_junction(design):
    walls = [wall for wall in design.rows("OUTPUT_BARRIERS") if wall["target"] == "张家村"]
    assert {(wall["source"], wall["side"]) for wall in walls} == {("A", "left")}
    assert len({wall["height"] for wall in walls}) <= 2
    assert all(wall["length"] == wall["chain_to"] - wall["chain_from"] for wall in walls)
    assert walls[0]["chain_from"] <= 13000 - 50
    for before, after in zip(walls, walls[1:]):
        assert (
            before["chain_to"] == after["chain_from"]
            or before["chain_to"] < 13130 < after["chain_from"]
        )
    county = translate(crossing()[0], EAST, NORTH)
    assert min(wall["shape"].distance(county) for wall in walls) >= 3.9


def test_the_walls_fed_back_give_the_promised_levels(design):
    again = run(
        "roadnoise", ROADS=roads(crossing()), **site(), BARRIERS=design.layer("OUTPUT_BARRIERS")
    )
    assert again.column("ln_total") == approx(design.column("ln_total"), abs=0.1)


def test_where_a_barrier_is_too_dear_there_are_only_windows():
    done = run("designbarriers", ROADS=roads(), **site(), **OUTPUTS, COST_PER_HOUSEHOLD=0.1)
    assert {row["measure"] for row in done.rows("OUTPUT_MEASURES") if row["chosen"]} == {"windows"}
    assert done.rows("OUTPUT_BARRIERS") == []
    assert done.column("ld_total") == approx(done.column("ld_before"))
    assert done.results["COST"] > 0


@pytest.mark.parametrize("by_target", [True, False])
def test_roads_and_tracks_are_designed_together(by_target):
    def tracks():
        return layer(
            (
                line((-900, -20), (900, -20)),
                {**VIADUCT.features[0][1], "id": "T", "elev": 8, "width": 5},
            )
        )

    given = site() | ({} if by_target else {"TARGETS": None, "CORRIDOR": 50})
    done = run(
        "designbarriers",
        ROADS=roads(),
        TRACKS=tracks(),
        **given,
        **OUTPUTS,
        REACH=100,
        PANEL=25,
        MIN_HEIGHT=5,
    )
    walls, points = done.layer("OUTPUT_BARRIERS"), done.layer()
    heard = {"BUILDINGS": buildings(), "RECEPTORS": points, "BARRIERS": walls}
    parts = run("roadnoise", ROADS=roads(), **heard), run("railnoise", TRACKS=tracks(), **heard)
    assert walls.featureCount()
    assert done.column("ln") == approx(
        [add(*pair) for pair in zip(*(part.column("ln") for part in parts))], abs=0.1
    )
