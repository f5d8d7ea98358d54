"""New walls that are given to the design, walls that stand already, and the comparison's basis."""

import re

import pytest
from harness import box, layer, line, receptors, run
from pytest import approx

OUTPUTS = dict.fromkeys(("OUTPUT_BARRIERS", "OUTPUT_MEASURES"), "memory:")
BUSY = {"id": "A", "qs_day": 2500, "vs_day": 80, "width": 8.0, "lanes": 2, "trunk": "no"}


def street(*homes, roads=None):
    """Each home is (name, x, y, households): one low building, and a target round it."""
    return {
        "ROADS": roads or layer((line((-400, 0), (400, 0)), BUSY)),
        "BUILDINGS": layer(
            *(
                (box(x - 5, y - 4, x + 5, y + 4), {"floors": 1, "households": n})
                for _, x, y, n in homes
            )
        ),
        "TARGETS": layer(*((box(x - 9, y - 9, x + 9, y + 9), {"name": s}) for s, x, y, _ in homes)),
    }


def neighbours():
    """The hut is too small for a wall, but gains by that of the estate, which is designed later."""
    return street(("hut", -70, 25, 1), ("estate", 0, 25, 40), ("flats", 0, -25, 40))


def design(**values):
    return run("designbarriers", **values, **OUTPUTS)


def walls(done, status="new"):
    return [row for row in done.rows("OUTPUT_BARRIERS") if row["status"] == status]


def wall(start, stop, y=4.5, **fields):
    return layer((line((start, y), (stop, y)), fields))


def chapter(done, folder, *outputs):
    page = folder / "report.html"
    layers = [done.layer(name) for name in outputs or ("OUTPUT", *OUTPUTS)]
    run("report", LAYERS=layers, OUTPUT_HTML=page, LANGUAGE="en")
    return re.sub("<.*?>", "", page.read_text(encoding="utf-8")).replace("&#39;", "'")


@pytest.fixture(scope="module")
def first():
    return design(**neighbours())


def test_a_design_given_back_is_the_same_design(first):
    again = design(**neighbours(), BARRIERS=first.layer("OUTPUT_BARRIERS"))
    assert {row["target"] for row in walls(first)} == {"estate", "flats"}
    assert again.results["COST"] == approx(first.results["COST"])
    for name in ("target", "length", "height", "cost", "protected"):
        assert again.column(name, "OUTPUT_BARRIERS") == first.column(name, "OUTPUT_BARRIERS")
    for name in ("ld_before", "ld_total"):
        assert again.column(name) == approx(first.column(name), abs=0.01)
    for name in ("target", "measure", "chosen"):
        assert again.column(name, "OUTPUT_MEASURES") == first.column(name, "OUTPUT_MEASURES")


def test_a_design_with_no_targets_given_back_is_the_same_design():
    values = {
        "ROADS": layer((line((-400, 0), (400, 0)), BUSY)),
        "RECEPTORS": receptors((0, 25, 1.2)),
    }
    done = design(**values)
    again = design(**values, BARRIERS=done.layer("OUTPUT_BARRIERS"))
    assert len(walls(again)) == len(walls(done)) > 0
    assert again.results["COST"] == approx(done.results["COST"])
    assert again.row["ld_before"] == approx(done.row["ld_before"], abs=0.01)
    assert again.row["outcome"] == "cured"


def test_a_drawn_wall_is_priced_for_the_target_behind_it_and_is_its_only_one(tmp_path):
    homes = street(("north", 0, 40, 1), ("south", 0, -15, 1))
    done = design(**homes, BARRIERS=wall(-50, 50, height=2.5, status="new", cost=1.0))
    (own,) = walls(done)
    assert (own["target"], own["cost"]) == ("north", approx(100 * 2.5 * 0.1))
    # Each has one household left over the limit, with 10 m² of windows at 0.08.
    assert done.results["COST"] == approx(25 + 2 * 0.8)
    text = chapter(done, tmp_path)
    assert "100 m of barriers" in text and "Adopted as given" in text
    assert "Households brought within the limit" in text


@pytest.mark.parametrize("by_target", [True, False])
@pytest.mark.parametrize(("status", "height"), [("existing", 6.0), ("new", 1.0)])
def test_no_wall_is_designed_along_one_that_stands(by_target, status, height):
    values = street(("estate", 0, 25, 40), ("hut", 300, 25, 1))
    values |= {} if by_target else {"TARGETS": None, "GOAL": 3}
    given = wall(-63, -4, y=5.5, height=height, status=status, target="hut")
    designed = [w for w in walls(design(**values, BARRIERS=given)) if w["height"] != 1]
    assert designed
    for row in (row for row in designed if row["side"] == "left"):
        assert row["chain_to"] <= 400 - 63 + 0.01 or row["chain_from"] >= 400 - 4 - 0.01


def test_a_higher_wall_replaces_an_existing_one_and_says_so(tmp_path):
    done = design(**street(("estate", 0, 25, 40)), BARRIERS=wall(-40, 40, height=0.5))
    assert 0.5 in [row["replaces"] for row in walls(done)]
    assert "replace existing ones" in done.warnings
    assert "replaces an existing barrier 0.5 m high" in chapter(done, tmp_path)


def test_every_row_of_a_target_has_its_neighbours_walls(first, tmp_path):
    rows = {r["measure"]: r for r in first.rows("OUTPUT_MEASURES") if r["target"] == "hut"}
    worst = max((r for r in first.rows() if r["target"] == "hut"), key=lambda r: r["ld_before"])
    taken = worst["ld_before"] - worst["ld_total"]
    assert taken > 0.5 and rows["windows"]["chosen"]
    assert [row["neighbours"] for row in rows.values()] == approx([taken] * 4, abs=0.01)
    assert rows["windows"]["reduction"] == 0 < rows["barrier"]["reduction"]
    # Its own wall would join the estate's, and end 50 to 150 m past its far corner.
    estate = min(row["chain_from"] for row in walls(first) if row["target"] == "estate")
    assert rows["barrier"]["length"] <= estate - (400 - 75 - 160)
    assert "the barriers chosen for the other targets are in place" in chapter(first, tmp_path)


def under_a_viaduct(flow):
    deck = {**BUSY, "id": "deck", "form": "viaduct", "elev": 8.0, "qs_day": flow}
    roads = layer(
        (line((-400, 0), (400, 0)), {**BUSY, "qs_day": 600}), (line((-400, -15), (400, -15)), deck)
    )
    return street(("school", 0, 25, 40), roads=roads)


@pytest.mark.parametrize(("flow", "doubted"), [(9000, True), (50, False)])
def test_a_wall_beside_the_quieter_line_is_named(flow, doubted, tmp_path):
    done = design(**under_a_viaduct(flow), BARRIERS=wall(-5, 5, height=2.0, status="new"))
    (row,) = (row for row in done.rows("OUTPUT_MEASURES") if row["chosen"])
    assert row["reduction"] < 3
    assert (row["louder"] == "deck") == ("other_line" in row["flags"]) == doubted
    assert ("The barrier for school takes only" in done.warnings) == doubted
    assert ("To be reviewed: the barrier for school" in chapter(done, tmp_path)) == doubted


def test_a_wall_on_the_ground_does_not_keep_one_off_the_deck_above():
    deck = {**BUSY, "form": "viaduct", "elev": 8.0, "qs_day": 9000}
    values = {"ROADS": layer((line((-400, 0), (400, 0)), deck)), "RECEPTORS": receptors((0, 25, 9))}
    done = design(**values, GOAL=5, BARRIERS=wall(-400, 400, height=3.0, elev=0.0, status="new"))
    assert "road" in done.column("deck", "OUTPUT_BARRIERS")


def test_the_map_before_the_measures_has_no_new_wall():
    given = wall(-100, 100, height=5.0, status="new")
    values = {"ROADS": layer((line((-100, 0), (100, 0)), BUSY)), "CELL": 20, "CORRIDOR": 60}

    def levels(**more):
        done = run("noisemap", **values, **more, OUTPUT_CONTOURS="memory:")
        return [row["shape"].area for row in done.rows("OUTPUT_CONTOURS")]

    assert levels(BARRIERS=given, NEW_BARRIERS=given) == approx(levels())
    assert levels(BARRIERS=given) != approx(levels())


@pytest.mark.parametrize("status", ["new", "existing"])
def test_a_prediction_behind_unbuilt_walls_says_so(status, tmp_path):
    given = wall(-50, 50, height=3.0, status=status)
    done = run("roadnoise", **street(("estate", 0, 25, 40)), BARRIERS=given)
    assert ("yet to be built" in chapter(done, tmp_path, "OUTPUT")) == (status == "new")
