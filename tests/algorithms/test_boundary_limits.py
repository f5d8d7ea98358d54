"""A site's boundary keeps its own limit, whatever else is given or added there."""

import math

import pytest
from harness import box, layer, line, point, receptors, road, run
from report_reading import Report

from eia_plugin.gis.outputs.provenance import store_provenance

SITE = box(-50, -20, 50, 20)


def machine(level=80.0):
    return layer((point(0, 0), {"level": level, "ref_dist": 5.0}))


def test_a_boundary_and_targets_go_together():
    done = run(
        "pointnoise",
        SOURCES=machine(),
        BUILDINGS=layer((box(-20, 30, 20, 42), {"floors": 2})),
        TARGETS=layer((box(-30, 25, 30, 60), {"name": "甲小区", "households": 48})),
        BOUNDARY=layer((SITE, {})),
        REFLECTIONS=0,
        OUTPUT_BOUNDARY="TEMPORARY_OUTPUT",
        OUTPUT_BUILDINGS="TEMPORARY_OUTPUT",
    )
    assert set(done.column("target")) == {"甲小区"}
    assert done.column("households", "OUTPUT_BUILDINGS") == [48]
    assert set(done.column("lim_ld", "OUTPUT_BOUNDARY")) == {70}
    loudest = max(done.rows("OUTPUT_BOUNDARY"), key=lambda row: row["ld"])
    assert loudest["ld"] == pytest.approx(80 - 20 * math.log10(loudest["dist"] / 5), abs=0.2)


def track(**fields):
    """It runs 12 m inside the site's northern boundary."""
    trains = {"speed": 60, "n_day": 60, "n_night": 0, "train_len": 120, "motor": "rotary"}
    return layer((line((-45, 8), (45, 8)), {**trains, "lp0": 92, "lp0_speed": 60, **fields}))


def plant(**values):
    given = {"SOURCES": machine(60), "BOUNDARY": layer((SITE, {})), "SPACING": 40}
    return run("pointnoise", **{**given, "BOUNDARY_LIMIT": "plant", **values})


def limits(outcome):
    return {(row["zone"], row["lim_ld"], row["lim_ln"]) for row in outcome.rows()}


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({}, ("2", 60, 50)),
        ({"ZONE": "3"}, ("3", 65, 55)),
        ({"ZONE": "4b"}, ("4b", 70, 55)),
        ({"BOUNDARY_LIMIT": "construction"}, ("2", 70, 55)),
        ({"BOUNDARY_LIMITS": "2=58/48"}, ("2", 58, 48)),
    ],
)
def test_the_limit_holds_whatever_is_added(values, expected):
    edge = plant(**values).layer()
    rail = run("railnoise", TRACKS=track(), RECEPTORS=edge)
    assert limits(rail) == {expected}
    assert limits(run("roadnoise", ROADS=road(trunk=1), RECEPTORS=rail.layer())) == {expected}
    for layers in ([edge, rail.layer()], [rail.layer(), edge]):
        total = run("combine", LAYERS=layers)
        assert limits(total) == {expected}
        worst = max(total.rows(), key=lambda row: row["ld"])
        assert worst["exc_ld"] == pytest.approx(worst["ld"] - expected[1])


@pytest.mark.parametrize("has_record", [True, False])
def test_the_boundary_of_an_earlier_release_is_known_without_its_flag(has_record):
    made = plant()
    rows = [(row.pop("shape"), row | {"flags": "silent_night"}) for row in made.rows()]
    edge = layer(*rows, shift=(0, 0))
    if has_record:
        store_provenance(edge, {"kind": "boundary", "tool": "pointnoise"})
    assert limits(run("railnoise", TRACKS=track(), RECEPTORS=edge)) == {("2", 60, 50)}
    # That release judged the trains on these points as class 4a.
    places = [(shape, {"id": row["receptor"]}) for shape, row in rows]
    rail = run("railnoise", TRACKS=track(), RECEPTORS=layer(*places, shift=(0, 0)))
    assert ("4a", 70, 55) in limits(rail)
    for layers in ([edge, rail.layer()], [rail.layer(), edge]):
        assert limits(run("combine", LAYERS=layers)) == {("2", 60, 50)}


def test_a_school_beside_the_boundary_does_not_change_its_limit():
    school = layer((box(-60, 19, 60, 60), {"name": "实验小学"}))
    edge = plant(ZONE="3").layer()
    assert limits(run("railnoise", TRACKS=track(), RECEPTORS=edge, TARGETS=school)) == {
        ("3", 65, 55)
    }


def test_targets_with_only_a_boundary_get_a_warning():
    done = plant(TARGETS=layer((box(-30, 25, 30, 60), {"name": "甲小区"})))
    assert "TARGETS are not assessed" in done.warnings


def test_the_report_gives_the_sum_as_a_boundarys(tmp_path):
    edge = plant().layer()
    rail = run("railnoise", TRACKS=track(), RECEPTORS=edge).layer()
    total = run("combine", LAYERS=[rail, edge])
    day, _ = Report(tmp_path, [total.layer()]).table("Combined noise at the site's boundary")
    assert day["Limit (dB(A))"] == 60
    assert day["Points over the limit"] == sum(level > 60 for level in total.column("ld")) > 0


@pytest.mark.parametrize(
    ("fields", "zone"),
    [({"name": "右线"}, "4a"), ({"name": "试车线"}, "2"), ({"name": "试车线", "trunk": 1}, "4a")],
)
def test_a_depots_track_has_no_strip(fields, zone):
    done = run("railnoise", TRACKS=track(**fields), RECEPTORS=receptors((0, 30, 1.2)))
    assert done.row["zone"] == zone
