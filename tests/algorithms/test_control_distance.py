"""Control distances against published figures, and against the level at the corridor's edge."""

import numpy as np
import pytest
import shapely
from harness import EAST, NORTH, layer, line, receptors, run

# A published EIA report (Hangzhou): CW = 1.5, and CTD = 2 by day and 1.5 by night.
HANGZHOU = {
    "form": "tunnel",
    "elev": -15.0,
    "speed": 90.0,
    "vlz0": 81.7,
    "vlz0_speed": 90.0,
    "soil_vs": 250.0,
    "c_extra": 1.5,
    "spacing": 13.0,
    "n_day": 240,
    "n_night": 20,
    "hrs_night": 2.0,
}
AXIS = line((0, 0), (1000, 0))


def track(shape=AXIS, **fields):
    return layer((shape, {**HANGZHOU, **fields}))


def arc(radius, length=400):
    angle = np.linspace(0, length / radius, 21)
    return np.column_stack([radius * np.sin(angle), radius * (1 - np.cos(angle))]).tolist()


@pytest.mark.parametrize(
    ("shape", "printed"),
    [
        (AXIS, (8, 14, 34, 62)),
        (line(*arc(1000)), (9, 25, 49, 80)),
        (line(*arc(500)), (17, 38, 67, 99)),
    ],
)
def test_a_published_eia_report_from_hangzhou(shape, printed):
    found = []
    for limits in ({"ZONE": "2"}, {"LIMIT_DAY": 70, "LIMIT_NIGHT": 67}):
        row = run("controldistance", TRACKS=track(shape), BUILDING_CORRECTION=-6, **limits).row
        found += [row["dist_day"], row["dist_night"]]
        assert row["shape"].area == pytest.approx(2 * row["dist_night"] * shape.length, rel=0.002)
    assert found == pytest.approx(printed, abs=1)


def test_the_corridor_widens_on_the_curve_and_has_no_gaps():
    shape = line((-600, 0), *arc(500))
    outputs = dict.fromkeys(("OUTPUT_TABLE", "OUTPUT_OUTLINE"), "TEMPORARY_OUTPUT")
    outcome = run("controldistance", TRACKS=track(shape), BUILDING_CORRECTION=-6, **outputs)
    assert outcome.column("dist_night", "OUTPUT_TABLE") == pytest.approx([14, 38], abs=1)
    assert outcome.column("chain_to") == pytest.approx([600, 1000], abs=0.1)
    assert outcome.column("flags") == ["least_day", ""]
    day, night = outcome.column("shape", "OUTPUT_OUTLINE")
    assert [(len(a.geoms), len(a.geoms[0].interiors)) for a in (day, night)] == [(1, 0)] * 2
    assert night.area == pytest.approx(2 * (14 * 600 + 38 * 400), rel=0.03)
    assert night.contains(shapely.Point(EAST - 300, NORTH + 13))


def test_the_level_at_the_edge_is_the_limit_all_down_a_ramp():
    ramp = track(shapely.LineString([(0, 0, -8), (1000, 0, -28)]), elev=None)
    rows = run("controldistance", TRACKS=ramp, Z_MEANS="height").rows()
    assert [row["depth"] for row in rows] == pytest.approx(np.arange(8, 28, 0.5))
    edge = receptors(*[(row["chain_from"], row["dist_night"], 0) for row in rows])
    felt = run("railvibration", TRACKS=ramp, RECEPTORS=edge, Z_MEANS="height", CORRIDOR=200)
    assert felt.column("vlz_night") == pytest.approx([72] * 40, abs=0.01)


def test_a_surface_line_by_hand():
    # 77.1 − 8.6 lg 20 − 0.13 × 20 + 8.4 = 71.71
    surface = track(form="grade", elev=0, vlz0=77.1, c_extra=0, spacing=0, n_night=None)
    row = run("controldistance", TRACKS=surface, LIMIT_DAY=71.71).row
    assert row["dist_day"] == pytest.approx(20, abs=0.02)
    assert (row["dist_night"], row["flags"]) == (None, "no_night")


def test_a_track_that_complies_everywhere_keeps_its_row():
    row = run("controldistance", TRACKS=track(reduction=20), MIN_DISTANCE=0).row
    assert (row["dist_day"], row["dist_night"], row["shape"]) == (0, 0, None)
