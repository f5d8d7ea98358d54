"""Schools, hospitals, heritage buildings and planned parcels, and buildings in no target."""

import pytest
from harness import box, layer, line, point, receptors, road, run
from pytest import approx
from report_reading import Report

from eia_plugin.gis.outputs.provenance import store_provenance

AXIS = line((-300, 0), (300, 0))
TRAINS = {"speed": 70, "n_day": 200, "n_night": 20, "hrs_night": 2, "train_len": 120}
LEVELS = {"lp0": 90, "lp0_speed": 70, "motor": "rotary", "vlz0": 84, "vlz0_speed": 70}
FOOTPRINT, OUTLINE = box(-10, 15, 10, 25), box(-20, 10, 20, 30)


def sources(tool):
    if tool in ("roadnoise", "designbarriers", "airquality"):
        return {"ROADS": road(300, trunk=1, width=8.0)}
    if tool == "pointnoise":
        return {"SOURCES": layer((point(0, 0), {"level": 85, "ref_dist": 5, "hrs_night": 2}))}
    if tool == "constructionvibration":
        return {"SOURCES": layer((point(0, 0), {"machine": "roller", "hrs_night": 2}))}
    if tool == "railnoise":
        return {"TRACKS": layer((AXIS, TRAINS | LEVELS))}
    tunnel = {"form": "tunnel", "elev": -12, "soil_vs": 220}
    return {"TRACKS": layer((AXIS, TRAINS | LEVELS | tunnel))}


def judged(tool, target, placed=True, **values):
    where = (
        {"BUILDINGS": layer((FOOTPRINT, {"floors": 1}))}
        if placed
        else {"RECEPTORS": receptors((0, 14, 1.2))}
    )
    return run(tool, **sources(tool) | where | {"TARGETS": layer((OUTLINE, target))} | values)


def pairs(rows, day="lim_ld", night="lim_ln"):
    return {(row[day], row[night]) for row in rows}


@pytest.mark.parametrize("placed", [True, False])
@pytest.mark.parametrize("tool", ["roadnoise", "railnoise", "pointnoise", "designbarriers"])
def test_a_hospital_is_held_to_60_50(tool, placed):
    hospital, lax = {"name": "人民医院住院部"}, (65, 55) if tool == "pointnoise" else (70, 55)
    assert pairs(judged(tool, hospital, placed, ZONE="3").rows()) == {(60, 50)}
    assert lax in pairs(judged(tool, hospital, placed, ZONE="3", HOLD_SCHOOLS=False).rows())


@pytest.mark.parametrize(
    ("target", "values", "expected"),
    [
        ({}, {}, (60, None)),
        ({"zone": "4a"}, {}, (60, None)),
        ({"zone": "1", "night": 1}, {}, (55, 45)),
        ({}, {"ZONE": "1"}, (55, None)),
        ({"households": 40}, {}, (70, 55)),
    ],
)
def test_a_school_in_the_strip(target, values, expected):
    rows = judged("roadnoise", {"name": "实验小学", **target}, **values).rows()
    assert pairs(rows) == {expected}
    assert rows[0]["exc_ld"] == approx(rows[0]["ld"] - expected[0])


def test_a_school_in_no_target_gets_a_warning():
    done = run(
        "roadnoise", **sources("roadnoise"), RECEPTORS=receptors((0, 14, 1.2), name="实验小学")
    )
    assert "schools or hospitals" in done.warnings


def test_later_runs_keep_a_schools_limit_and_its_night_off():
    school = {"name": "实验小学"}
    first = judged("roadnoise", school, OUTPUT_BUILDINGS="memory:")
    placed = run("receptors", BUILDINGS=layer((FOOTPRINT, {})), TARGETS=layer((OUTLINE, school)))
    for where in (
        {"RECEPTORS": first.layer()},
        {"RECEPTORS": placed.layer()},
        {"BUILDINGS": first.layer("OUTPUT_BUILDINGS")},
    ):
        assert pairs(run("railnoise", **sources("railnoise"), **where).rows()) == {(60, None)}
    unaware = run("railnoise", **sources("railnoise"), BUILDINGS=layer((FOOTPRINT, {"floors": 1})))
    for layers in ([first.layer(), unaware.layer()], [unaware.layer(), first.layer()]):
        total = run("combine", LAYERS=layers)
        assert pairs(total.rows()) == {(60, None)}
        assert set(total.column("target")) == {"实验小学"}


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ({"ZONE": "1"}, (55, 45)),
        ({"LIMITS": "2=58/48"}, (58, 48)),
        ({"LIMITS": "2=62/52"}, (62, 52)),
    ],
)
def test_a_sum_keeps_what_one_run_was_told_in_any_order(values, expected):
    where = {"RECEPTORS": receptors((0, 100, 1.2))}
    told = run("roadnoise", **sources("roadnoise"), **where, **values).layer()
    plain = run("railnoise", **sources("railnoise"), **where).layer()
    for layers in ([told, plain], [plain, told]):
        total = run("combine", LAYERS=layers)
        assert pairs(total.rows()) == {expected}
        assert "The layers differ" in total.warnings
    again = run("roadnoise", **sources("roadnoise"), RECEPTORS=told)
    assert ("stricter limits" in again.warnings) == (expected[0] < 60)


@pytest.mark.parametrize("placed", [True, False])
@pytest.mark.parametrize("tool", ["railvibration", "constructionvibration"])
def test_a_hospital_is_held_to_70_67(tool, placed):
    def limits(**values):
        rows = judged(tool, {"name": "市二医院"}, placed, **values).rows()
        return pairs(rows, "lim_day", "lim_night")

    assert limits() == {(70, 67)}
    assert limits(ZONE="0") == {(65, 65)}
    assert limits(HOLD_SCHOOLS_VLZ=False) == {(75, 72)}


PAGODA = {"name": "文峰塔（全国重点文物保护单位）"}
SIMILAR = {"v_ref": 0.1, "v_ref_vlz": 70.0}


@pytest.mark.parametrize(
    "given", [{}, {"v_limit": 5.0}, SIMILAR, {"use": "heritage", "households": 2}]
)
@pytest.mark.parametrize("tool", ["railvibration", "constructionvibration"])
def test_a_heritage_building_never_complies_by_default(tool, given):
    done = judged(tool, PAGODA | given, ZONE="4b")
    assert done.row["vlz_day"] < 80
    assert (done.row["exc_day"], done.row["exc_max"]) == (None, None)
    assert "not_assessed" in done.row["flags"]
    assert "heritage buildings are not assessed" in done.warnings


def test_a_building_named_as_heritage_needs_no_target():
    done = run("railvibration", **sources("railvibration"), BUILDINGS=layer((FOOTPRINT, PAGODA)))
    assert done.row["exc_max"] is None
    assert "not assessed" in done.warnings


@pytest.mark.parametrize("placed", [True, False])
def test_a_heritage_building_is_judged_by_velocity(placed):
    done = judged("railvibration", PAGODA | SIMILAR | {"v_limit": 0.05}, placed)
    row = done.row
    level = max(row["vlz_day"], row["vlz_night"])
    assert row["v"] == approx(0.1 * 10 ** ((level - 70) / 20))
    # Half the similar building's velocity is 6.02 dB under its VLzmax.
    assert row["exc_v"] == row["exc_max"] == approx(level - 63.98, abs=0.01)
    where = {"BUILDINGS" if placed else "RECEPTORS": done.layer()}
    assert run("railvibration", **sources("railvibration"), **where).row["exc_v"] == row["exc_v"]


def test_track_is_designed_for_the_velocity(tmp_path):
    before = judged("railvibration", PAGODA).row
    level = max(before["vlz_day"], before["vlz_night"])
    # 7 dB over its limit calls for the high grade, which takes 8 dB.
    limit = {"v_ref": 0.1, "v_ref_vlz": level, "v_limit": 0.1 * 10 ** (-7 / 20)}
    done = judged("designtrack", PAGODA | limit, OUTPUT_LEVELS="memory:")
    assert set(done.column("grade")) == {"high"}
    (after,) = done.rows("OUTPUT_LEVELS")
    assert after["exc_before"] == approx(7)
    assert after["exc_v"] < 0
    (row,) = Report(tmp_path, [done.layer("OUTPUT_LEVELS")]).table("velocity at heritage")
    assert row["Velocity exceedance (dB)"] == "OK"
    assert "not assessed" in judged("designtrack", PAGODA).warnings


def test_the_report_passes_no_heritage_building_by_default(tmp_path):
    done = run(
        "railvibration",
        **sources("railvibration"),
        BUILDINGS=layer((FOOTPRINT, {"floors": 5}), (box(90, 40, 110, 50), {"floors": 4})),
        TARGETS=layer((OUTLINE, PAGODA), (box(80, 30, 120, 60), {"name": "市二医院"})),
    )
    report = Report(tmp_path, [done.layer()])
    pagoda, hospital = report.table("predicted levels at")
    assert pagoda["With the project/Excess/Day"] == "Not assessed"
    assert hospital["Limit/Night"] == 67
    assert hospital["Kind of area (GB 10070)"] == "Residential and educational area"
    assert f"similar building's velocity: {PAGODA['name']}" in report.prose


@pytest.mark.parametrize(
    "tool",
    [
        "roadnoise",
        "railnoise",
        "pointnoise",
        "designbarriers",
        "railvibration",
        "designtrack",
        "constructionvibration",
        "airquality",
        "receptors",
        "noisemap",
        "checkinputs",
    ],
)
def test_what_is_left_out_is_counted(tool, tmp_path):
    buildings = layer(
        (FOOTPRINT, {"id": "home", "floors": 1}),
        (box(-10, -40, 10, -30), {"id": "tower", "floors": 18}),
        (box(30, -40, 40, -30), {"id": "shed", "floors": 1, "sensitive": 0}),
        (box(0, 900, 10, 910), {"id": "far", "floors": 1}),
    )
    targets = layer(
        (OUTLINE, {"name": "甲小区"}), (box(50, 10, 90, 40), {"name": "东地块", "use": "planned"})
    )
    given = {
        "receptors": {"SOURCES": road()},
        "noisemap": {"ROADS": road(100), "CELL": 50, "OUTPUT": tmp_path / "map.tif"},
        "checkinputs": {"ROADS": road()},
    }.get(tool) or sources(tool)
    done = run(tool, **given, BUILDINGS=buildings, TARGETS=targets)
    (said,) = (text for text in done.feedback.warnings if "lie in no target" in text)
    assert said.endswith("[1 in all: tower]")
    assert tool == "noisemap" or "planned parcels with no building" in done.warnings
    if tool in ("roadnoise", "railvibration"):
        prose = Report(tmp_path, [done.layer()]).prose
        assert "are left out: 1 (tower)" in prose
        assert "in the corridor: 东地块" in prose


def test_a_planned_parcel_is_judged_at_receptors_on_it():
    parcels = layer((FOOTPRINT, {"floors": 1}), (box(50, 15, 70, 35), {"id": "other", "floors": 1}))
    targets = layer((OUTLINE, {"name": "东地块", "use": "planned"}))
    placed = run("receptors", PARCELS=parcels, TARGETS=targets, SETBACK=1)
    assert "lie in no target" in placed.warnings
    done = run("roadnoise", ROADS=road(), RECEPTORS=placed.layer(), TARGETS=targets)
    assert set(done.column("target")) == {"东地块"}
    assert pairs(done.rows()) == {(60, 50)}


def test_a_run_on_an_earlier_result_keeps_its_targets_zone(tmp_path):
    targets = layer((box(-20, 90, 20, 130), {"name": "甲小区", "zone": "1"}))
    placed = run("receptors", BUILDINGS=layer((box(-10, 100, 10, 110), {})), TARGETS=targets)
    first = run("roadnoise", ROADS=road(), RECEPTORS=placed.layer(), OUTPUT=tmp_path / "a.gpkg")
    again = run("roadnoise", ROADS=road(), RECEPTORS=tmp_path / "a.gpkg")
    assert pairs(first.rows()) == pairs(again.rows()) == {(55, 45)}


@pytest.mark.parametrize(
    ("name", "households", "expected"),
    [("实验小学", None, (60, None)), ("学院路社区", 40, (70, 55))],
)
def test_the_targets_of_an_earlier_release_are_judged_anew(name, households, expected):
    """That release took both for schools, and left both in class 4a."""
    row = {"receptor": "R", "scenario": "base", "height": 1.2, "target": name, "flags": "day_only"}
    row |= {
        "ld": 65.7,
        "ln": 58.0,
        "zone": "4a",
        "derived": "zone=4a",
        "lim_ld": 70.0,
        "lim_ln": None,
    }
    layers = [layer((point(0, 14), row), name=own) for own in "ab"]
    facts = {name: {"use": "school", "night": False, "households": households}}
    for own in layers:
        store_provenance(own, {"kind": "noise", "attached": {"targets": facts}})
    assert pairs(run("combine", LAYERS=layers).rows()) == {expected}
