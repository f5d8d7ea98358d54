import pytest
from harness import EAST, NORTH, TRAFFIC, box, layer, line, receptors, refusal, road, run


def found(done):
    return [(row["severity"], row["feature"], row["problem"], row["shape"]) for row in done.rows()]


def test_clean_layers_have_no_problems():
    done = run("checkinputs", ROADS=road(), BUILDINGS=layer((box(0, 30, 10, 40), {"floors": 2})))
    assert (done.rows(), done.results["ERRORS"], done.results["WARNINGS"]) == ([], 0, 0)


def test_every_problem_is_listed_at_its_place():
    roads = layer(
        (line((0, 0), (100, 0)), {**TRAFFIC, "id": "a", "surface": "gravel"}),
        (line((102, 0), (200, 0)), {**TRAFFIC, "id": "b", "vs_day": 0}),
        (line((0, 300), (200, 300)), {**TRAFFIC, "id": "c", "qs_night": -5}),
    )
    buildings = layer(
        (box(150, 290, 160, 310), {"id": "over", "floors": 2}),
        (box(0, 50, 10, 60), {"id": "bare", "floors": None}),
    )
    done = run(
        "checkinputs", ROADS=roads, BUILDINGS=buildings, RECEPTORS=receptors((5, 55, 1.2), id="in")
    )
    expected = [
        ("error", "a", "gravel", box(0, -1, 100, 1)),
        ("error", "b", "vs_day", box(102, -1, 200, 1)),
        ("error", "c", "qs_night", box(0, 299, 200, 301)),
        ("warning", "bare", "one storey", box(0, 50, 10, 60)),
        ("warning", "a", "do not join", box(99, -1, 101, 1)),
        ("warning", "c", "through a building", box(150, 299, 160, 301)),
        ("warning", "in", "inside a building", box(4, 54, 6, 56)),
    ]
    for severity, feature, words, area in expected:
        (place,) = [
            shape
            for *key, text, shape in found(done)
            if key == [severity, feature] and words in text
        ]
        assert area.bounds[0] <= place.x - EAST <= area.bounds[2]
        assert area.bounds[1] <= place.y - NORTH <= area.bounds[3]
    assert done.results["ERRORS"] == 3


@pytest.mark.parametrize(
    ("values", "words"),
    [
        (lambda: {"ROADS": layer((line((0, 0), (9, 0)), {"cars": 5}))}, "qs_day"),
        (
            lambda: {
                "ROADS": road(),
                "BUILDINGS": layer((box(90000, 0, 90010, 10), {"floors": 1})),
            },
            "km from",
        ),
        (
            lambda: {
                "ROADS": road(id=1),
                "TRAFFIC": layer({"id": 1, "scenario": "a", "qs_day": "many"}),
            },
            "many",
        ),
        (
            lambda: {
                "TRACKS": layer((line((0, 0), (99, 0)), {"speed": 60, "n_day": 9, "n_night": 4}))
            },
            "hrs_night",
        ),
        (lambda: {"SOURCES": layer((box(0, 0, 9, 9), {"machine": "buldozer"}))}, "Bulldozer"),
        (lambda: {"BARRIERS": layer((line((0, 0), (99, 0)), {"height": None}))}, "height is empty"),
    ],
)
def test_what_would_stop_a_run_is_an_error(values, words):
    assert [
        severity for severity, _, text, _ in found(run("checkinputs", **values())) if words in text
    ] == ["error"]


def test_it_needs_a_layer():
    assert "at least one" in refusal("checkinputs")


def test_errors_are_in_the_log_too():
    assert (
        "Error: ROADS “roads”, 1: qs_day is “-5”" in run("checkinputs", ROADS=road(qs_day=-5)).notes
    )
