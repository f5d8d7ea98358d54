"""Track design against hand calculations, and against railvibration fed with its result."""

from math import log10 as lg

import numpy as np
import pytest
import shapely
from harness import EAST, NORTH, box, layer, line, receptors, refusal, run

#: At r = 20 m and H = 15 m. With one track, and buildings of type V, there is no other term.
DECAY = -8 * lg(0.32 * 13.75) - 3.28 * lg(20) - 0.06 * 20 + 3.03
NIGHT_LIMIT = 72
TUNNEL = {
    "form": "tunnel",
    "elev": -15.0,
    "speed": 70.0,
    "n_day": 160,
    "n_night": 20,
    "hrs_night": 2.0,
    "vlz0_speed": 70.0,
    "soil_vs": 250.0,
}
AXIS = line((0, 0), (2000, 0))


def source(over):
    """The source level that puts a house at 20 m this far over the night limit of class 2."""
    return NIGHT_LIMIT + over - DECAY


def track(over, shape=AXIS, **fields):
    return layer((shape, {**TUNNEL, "id": "L", "vlz0": source(over), **fields}), name="tracks")


def houses(*spans, y=20):
    """From (start, end) or (start, end, zone). Class 1 is 5 dB stricter by night."""
    return layer(
        *(
            (box(a, y, b, y + 10), {"id": f"h{n}", "bldg_type": "V", "zone": (*zone, "2")[0]})
            for n, (a, b, *zone) in enumerate(spans)
        )
    )


def design(tracks, buildings=None, **values):
    if "RECEPTORS" not in values:
        values["BUILDINGS"] = buildings or houses((500, 600))
    return run("designtrack", TRACKS=tracks, OUTPUT_LEVELS="TEMPORARY_OUTPUT", **values)


def laid(outcome):
    return [
        (r["grade"], round(r["chain_from"], 2), round(r["chain_to"], 2)) for r in outcome.rows()
    ]


@pytest.mark.parametrize(
    ("over", "grade", "reduction", "price"),
    [
        (0.1, "medium", 4, 0.13),
        (4, "medium", 4, 0.13),
        (4.1, "high", 8, 0.6),
        (7.9, "high", 8, 0.6),
        (8, "special", 10, 1.0),
        (10, "special", 10, 1.0),
    ],
)
def test_grade_length_cost_and_levels(over, grade, reduction, price):
    outcome = design(track(over, chain0="K12+000"))
    row, (level,) = outcome.row, outcome.rows("OUTPUT_LEVELS")
    assert laid(outcome) == [(grade, 12480, 12620)]
    assert (row["track"], row["serves"], row["reduction"]) == ("L", "h0", reduction)
    assert (row["length"], row["cost"]) == pytest.approx((140, 140 * price))
    assert outcome.results["COST"] == pytest.approx(140 * price)
    assert row["shape"].bounds == pytest.approx((EAST + 480, NORTH, EAST + 620, NORTH), abs=0.01)
    assert (level["pre_night"], level["exc_before"]) == pytest.approx((72 + over, over))
    assert level["vlz_night"] == pytest.approx(72 + over - reduction)
    assert (level["grade"], "uncured" in level["flags"]) == (grade, False)


def test_nothing_is_laid_where_limits_are_met():
    outcome = design(track(-0.1))
    assert (outcome.rows(), outcome.results["COST"]) == ([], 0)
    assert outcome.column("exc_max", "OUTPUT_LEVELS") == pytest.approx([-0.1])


def test_what_the_top_grade_cannot_cure_is_listed():
    outcome = design(track(7), houses((500, 600, "1"), (1500, 1600)))
    assert outcome.column("exc_max", "OUTPUT_LEVELS") == pytest.approx([2, -1])
    assert ["uncured" in f for f in outcome.column("flags", "OUTPUT_LEVELS")] == [True, False]
    assert "top grade leaves a limit exceeded. [1 in all: h0]" in outcome.warnings


def test_secondary_noise_can_rule():
    """70 dB less 27 is 43 dB(A), which is 5 over the night's 38."""
    outcome = design(track(-2), SECONDARY_OFFSET=-27)
    (level,) = outcome.rows("OUTPUT_LEVELS")
    assert laid(outcome) == [("high", 480, 620)]
    assert (level["spre_night"], level["sec_night"]) == pytest.approx((43, 35))


def test_a_building_within_five_metres_gets_the_special_grade():
    assert laid(design(track(-20), houses((500, 600), y=5))) == [("special", 480, 620)]
    assert laid(design(track(-20), houses((500, 600), y=5.1))) == []
    assert laid(design(track(-20), houses((500, 600), y=-5), NEAR=0)) == []
    assert laid(design(track(-20), RECEPTORS=receptors((500, 2, 0)))) == []


@pytest.mark.parametrize(
    ("spans", "expected"),
    [
        ([(500, 520)], [("medium", 450, 570)]),
        # Merged before they are lengthened: 480 to 580, and not 450 to 610.
        ([(500, 520), (540, 560)], [("medium", 470, 590)]),
        ([(500, 520), (600, 620)], [("medium", 450, 670)]),
        ([(500, 520), (700, 720)], [("medium", 450, 570), ("medium", 650, 770)]),
        ([(0, 10), (1980, 2030)], [("medium", 0, 120), ("medium", 1880, 2000)]),
        ([(300, 500), (510, 700, "1")], [("medium", 280, 490), ("high", 490, 720)]),
        # 120 m of medium track cost 15.6. That is more than 20 m of high, and less than 30 m.
        ([(490, 500), (510, 700, "1")], [("high", 470, 720)]),
        ([(480, 500), (510, 700, "1")], [("medium", 370, 490), ("high", 490, 720)]),
        ([(300, 500, "1"), (530, 560), (600, 800, "1")], [("high", 280, 820)]),
    ],
)
def test_the_rules_in_their_order(spans, expected):
    assert laid(design(track(2), houses(*spans))) == expected


def test_every_figure_is_a_parameter():
    both = houses((300, 500), (510, 700, "1"))
    assert laid(design(track(2), both, MERGE="whole")) == [("high", 280, 720)]
    assert laid(design(track(2), EXTENSION=50)) == [("medium", 450, 650)]
    assert laid(design(track(2), MIN_LENGTH=200)) == [("medium", 450, 650)]
    assert design(track(5.9), REDUCTION_MEDIUM=7).row["grade"] == "medium"
    assert design(track(6), REDUCTION_MEDIUM=7).row["grade"] == "high"
    assert design(track(2), HIGH_FROM=1, SPECIAL_FROM=2, COST_SPECIAL=2).row["cost"] == 280


def test_each_track_is_treated_separately_across_its_features():
    """The far track is 45 m off, where the level is 2.7 dB lower."""
    common = {**TUNNEL, "vlz0": source(2), "spacing": 0}
    tracks = layer(
        (line((0, 0), (550, 0)), {**common, "track": "up", "chain0": 0}),
        (line((550, 0), (2000, 0)), {**common, "track": "up", "chain0": 550}),
        (line((0, -25), (2000, -25)), {**common, "track": "down", "chain0": 0}),
    )
    row = design(tracks).row
    assert (row["track"], row["length"], len(row["shape"].geoms)) == ("up", 140, 1)


def test_repeated_chainages_are_priced_twice_with_a_warning():
    common = {**TUNNEL, "vlz0": source(2), "track": "up"}
    tracks = layer((line((0, 0), (1000, 0)), common), (line((1000, 0), (2000, 0)), common))
    outcome = design(tracks)
    assert outcome.row["length"] == 280
    assert "chainages repeat" in outcome.warnings


def test_a_track_shorter_than_a_train():
    outcome = design(track(2, line((500, 0), (580, 0))))
    assert (laid(outcome), outcome.row["flags"]) == ([("medium", 0, 80)], "short")


def test_scenarios():
    years = layer(*({"id": "L", "scenario": y, "vlz0": source(o)} for y, o in (("a", 2), ("b", 7))))
    assert design(track(0), TRAFFIC=years).row["grade"] == "high"
    early = design(track(0), TRAFFIC=years, SCENARIO="a")
    assert early.row["grade"] == "medium"
    assert early.column("exc_max", "OUTPUT_LEVELS") == pytest.approx([-2, 3])
    assert early.column("flags", "OUTPUT_LEVELS")[1].endswith("not_designed")
    values = {"TRACKS": track(0), "BUILDINGS": houses((0, 9)), "TRAFFIC": years}
    assert "SCENARIO is “c”. The scenarios are: a, b." in refusal(
        "designtrack", SCENARIO="c", **values
    )
    assert "must rise" in refusal("designtrack", REDUCTION_MEDIUM=9, **values)


def test_an_existing_treatment_is_replaced_and_not_added_to():
    """3 dB over with medium track is 7 dB over with none."""
    assert design(track(7, grade="medium")).row["grade"] == "high"
    assert design(track(12, grade="special")).rows() == []


def test_existing_stretches_are_kept_at_no_cost():
    old = layer({"track": "L", "chain_from": 400, "chain_to": 700, "grade": "high"})
    outcome = design(track(2), houses((500, 600), (1500, 1600)), TREATMENT=old)
    assert laid(outcome) == [("medium", 1480, 1620), ("high", 400, 700)]
    assert outcome.column("flags") == ["", "existing"]
    assert outcome.results["COST"] == pytest.approx(140 * 0.13)


def test_the_check_finds_a_point_that_the_first_prediction_hid():
    """The treated half is 9 dB over on ordinary track and 1 dB over now; the other is 2 dB over."""
    common = {**TUNNEL, "track": "L"}
    tracks = layer(
        (line((0, 0), (550, 0)), {**common, "vlz0": source(9), "grade": "high", "chain0": 0}),
        (line((550, 0), (2000, 0)), {**common, "vlz0": source(2), "chain0": 550}),
    )
    outcome = design(tracks)
    assert laid(outcome) == [("special", 480, 620)]
    assert outcome.column("exc_max", "OUTPUT_LEVELS") == pytest.approx([-1])


def test_untreated_track_at_a_stretchs_very_end():
    """The track is not cut within 1.2 m of a joint, which would leave the house's last 0.5 m."""
    common = {**TUNNEL, "track": "L", "vlz0": source(2)}
    tracks = layer(
        (line((0, 0), (699.5, 0)), {**common, "chain0": 0}),
        (line((699.5, 0), (2000, 0)), {**common, "chain0": 699.5}),
    )
    outcome = design(tracks, houses((500, 700)), EXTENSION=0)
    assert outcome.column("exc_max", "OUTPUT_LEVELS") == pytest.approx([-2])


@pytest.mark.parametrize("suffix", ["gpkg", "shp"])
def test_fed_back_it_gives_the_promised_levels(tmp_path, suffix):
    random, x = np.random.default_rng(3), np.arange(0, 4000, 20.0)
    tracks = layer(
        *(
            (
                shapely.LineString(np.column_stack([x, 60 * np.sin(x / 300) + aside])),
                {**TUNNEL, "id": name, "vlz0": source(5), "chain0": 7000},
            )
            for name, aside in (("左线", 6), ("右线", -6))
        )
    )
    places = zip(random.uniform(0, 4000, 40), random.uniform(-50, 50, 40))
    corners = [(a, 60 * np.sin(a / 300) + aside) for a, aside in places]
    built = layer(*((box(a, b, a + 25, b + 12), {"floors": 3}) for a, b in corners))
    old = layer({"chain_from": 7000, "chain_to": 7900, "reduction": 5})
    values = {"BUILDINGS": built, "SECONDARY_OFFSET": -33}
    path = tmp_path / f"stretches.{suffix}"
    outcome = design(tracks, built, TREATMENT=old, REDUCTION_HIGH=7, OUTPUT=path, **values)
    assert set(outcome.column("grade")) >= {"medium", "high", "special"}
    assert min(outcome.column("length")) >= 119.99
    plain = run("railvibration", TRACKS=tracks, TREATMENT=old, **values)
    again = run("railvibration", TRACKS=tracks, TREATMENT=path, **values)
    for name in ("vlz_day", "vlz_night", "sec_night", "exc_max"):
        assert outcome.column(name, "OUTPUT_LEVELS") == pytest.approx(again.column(name))
    assert outcome.column("pre_night", "OUTPUT_LEVELS") == pytest.approx(plain.column("vlz_night"))
    assert all(r["exc_max"] <= 0 or r["c_track"] == -10 for r in again.rows())
