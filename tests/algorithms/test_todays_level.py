"""Today's level and today's zones: floors, other sources, no project, and CALIBRATE."""

import math

import pytest
from by_hand import add, road_level
from harness import TRAFFIC, box, layer, line, point, receptors, road, run
from pytest import approx
from report_reading import Report
from village import forecast, survey


def by_floor(role, levels, y=39, **more):
    """The result of monitoring at one site, from its day levels by floor."""
    log = layer(
        *({"site": "N1", "floor": f"{n}F", "ld": v, "ln": v - 10} for n, v in levels.items())
    )
    sites = layer((point(0, y), {"site": "N1", "role": role}))
    return run("monitoring", INPUT=log, SITES=sites, **more).layer()


def tower(height=45.0, **target):
    return {
        "BUILDINGS": layer((box(-10, 40, 10, 55), {"floors": 15, "height": height})),
        "TARGETS": layer((box(-20, 35, 20, 60), {"name": "滨河名苑", "households": 30, **target})),
        "SPACING": 50,
    }


def two_roads(project):
    """One of them, 80 m north of the other, is not the project's."""
    return layer(
        (line((-1000, 0), (1000, 0)), {**TRAFFIC, "id": "A", "project": project}),
        (line((-1000, 80), (1000, 80)), {**TRAFFIC, "id": "B", "project": 0}),
    )


@pytest.mark.parametrize(("role", "field"), [("existing", "now_ld"), ("background", "bg_ld")])
def test_a_reading_serves_the_floors_nearest_to_its_own(role, field):
    measured = by_floor(role, {1: 58.0, 5: 60.0, 15: 62.0})
    rows = run("roadnoise", ROADS=road(), MEASURED=measured, **tower()).rows()
    assert {(row["floor"], row[field]) for row in rows} == {
        (n, 58 if n <= 3 else 60 if n <= 10 else 62) for n in range(1, 16)
    }


def test_a_reading_is_compared_with_the_model_on_its_floor(tmp_path):
    # Storeys of 4 m put the 15th floor's meter 57.2 m up.
    expected = road_level(distance=39, height=57.2)
    done = run(
        "roadnoise",
        ROADS=road(id="A"),
        TRAFFIC=forecast(existing=1200, _2030=2400),
        MEASURED=by_floor("existing", {15: expected + 2}),
        **tower(60.0),
    )
    row = Report(tmp_path, [done.layer()]).table("Measured against modelled")[0]
    assert row["Monitoring site"] == "N1 15F"
    assert row["Modelled"] == approx(expected, abs=0.1)


def test_a_reading_indoors_is_no_background():
    log = layer(
        {"site": "I", "indoor": "室内", "ld": 40, "ln": 30}, {"site": "O", "ld": 50, "ln": 40}
    )
    sites = layer((point(0, 40), {"site": "I"}), (point(0, 300), {"site": "O"}))
    measured = run("monitoring", INPUT=log, SITES=sites).layer()
    done = run("roadnoise", ROADS=road(), RECEPTORS=receptors((0, 40, 1.2)), MEASURED=measured)
    assert done.row["bg_ld"] == 50 and "indoors" in done.warnings


def test_the_report_and_the_chart_tell_the_floors_apart(tmp_path):
    readings = (
        {"site": "N1", "floor": floor, "start": start, "minutes": 10, "leq": leq, "lmax": lmax}
        for floor, lmax in ((1, 60), (5, 68))
        for start, leq in (("10:00", 55), ("23:00", 45))
    )
    chart = tmp_path / "hours.png"
    done = run("monitoring", INPUT=layer(*readings), OUTPUT_HOURS="memory:", OUTPUT_CHART=chart)
    report = Report(tmp_path, [done.layer(), done.layer("OUTPUT_HOURS")])
    found = [
        (row["Monitoring site"], row["Lmax by night (dB(A))/Excess"], row["Verdict"])
        for row in report.table("Results of noise monitoring")
    ]
    assert found == [("N1 1F", "OK", "Complies"), ("N1 5F", 3, "Exceeds")]
    assert report.table("Readings of noise")[-1]["Verdict"] == "Lmax exceeds"
    assert len(report.sheets("Hourly levels at N1")) == 2 and chart.exists()


@pytest.mark.parametrize(
    ("own", "years", "zone"),
    [
        ({}, {"_2030": 1200}, "2"),
        ({}, {"existing": 0, "_2030": 1200}, "2"),
        ({}, {"existing": 600, "_2030": 1200}, "4a"),
        ({"project": 0}, {"_2030": 1200}, "4a"),
        ({"built": 1}, {"_2030": 1200}, "4a"),
    ],
)
@pytest.mark.parametrize("is_prepared", [True, False])
def test_monitoring_is_judged_by_todays_strips(own, years, zone, is_prepared):
    drawn = layer((line((-500, 0), (500, 0)), {"id": "A", "trunk": 1, "v_design": 80, **own}))
    table = layer(*({"id": "A", "scenario": n.strip("_"), "qs_day": q} for n, q in years.items()))
    lines = {"SOURCES": drawn, "TRAFFIC": table}
    if is_prepared:
        lines = {"SOURCES": run("prepareroads", INPUT=drawn, TRAFFIC=table).layer()}
    done = run("monitoring", **survey(N1=(0, 30, "existing", 66, 54)), **lines)
    assert (done.row["zone"], done.row["verdict"]) == (
        zone,
        "exceeds" if zone == "2" else "complies",
    )
    assert ("yet to be built" in done.warnings) == (zone == "2")


@pytest.mark.parametrize(("today", "zone", "minutes"), [(100, "4a", 60), (0, "2", 20)])
def test_a_track_that_runs_today_has_a_strip_and_needs_an_hour(today, zone, minutes):
    drawn = layer((line((-500, 0), (500, 0)), {"id": "A", "speed": 70}))
    table = layer(
        *({"id": "A", "scenario": s, "n_day": n} for s, n in (("现状", today), ("远期", 200)))
    )
    prepared = run("preparetracks", INPUT=drawn, TRAFFIC=table).layer()
    row = run("monitoring", **survey(N1=(0, 20, "existing", 66, 54)), SOURCES=prepared).row
    assert (row["zone"], row["min_needed"]) == (zone, minutes)


def test_a_road_with_no_traffic_today_has_no_strip_in_todays_scenario():
    table = layer(
        {"id": "A", "scenario": "现状", "qs_day": 0, "qs_night": 0}, {"id": "A", "scenario": "2030"}
    )
    given = {"ROADS": road(id="A", trunk=1), "RECEPTORS": receptors((0, 20, 1.2))}
    assert run("roadnoise", TRAFFIC=table, **given).column("zone") == ["2", "4a"]


def test_a_site_at_a_hospital_has_the_hospitals_limit():
    targets = layer((box(-20, 10, 20, 60), {"name": "市第九人民医院"}))
    given = survey(N1=(0, 30, "existing", 62, 48)) | {"TARGETS": targets, "ZONE": "3"}
    assert run("monitoring", **given).row["exc_ld"] == approx(2)
    assert run("monitoring", **given, HOLD_SCHOOLS=False).row["exc_ld"] == approx(-3)


def test_an_unbuilt_strip_does_not_cut_a_target_off_from_its_own_reading():
    sites = survey(OWN=(0, 52, "existing", 57, 48), FAR=(400, 300, "background", 51, 43))
    given = {
        "ROADS": road(trunk=1),
        "BUILDINGS": layer((box(-10, 25, 10, 50), {"floors": 2})),
        "MEASURED": run("monitoring", **sites).layer(),
    }
    outline = box(-20, 20, 20, 60)
    rows = run("roadnoise", **given, TARGETS=layer((outline, {"name": "村"}))).rows()
    assert {(r["zone"], r["now_ld"], r["bg_ld"]) for r in rows} == {("4a", 57, 51), ("2", 57, 51)}
    named = run("roadnoise", **given, TARGETS=layer((outline, {"name": "村", "site": "OWN"})))
    assert set(named.column("bg_ld")) == {57} and "counts twice" in named.warnings


def test_before_the_project_is_built_a_targets_own_reading_is_its_background():
    roads = road(trunk=1, project=1)
    sites = survey(OWN=(0, 39, "existing", 57, 48), FAR=(400, 300, "background", 51, 43))
    measured = run("monitoring", **sites, SOURCES=roads).layer()
    rows = run("roadnoise", ROADS=roads, MEASURED=measured, **tower()).rows()
    assert {(row["bg_ld"], row["now_ld"]) for row in rows} == {(57, 57)}
    assert [row["ld_total"] for row in rows] == approx([add(row["ld"], 57) for row in rows])


def test_other_roads_are_part_of_the_existing_level():
    given = {"RECEPTORS": receptors((0, 40, 1.2), bg_ld=50.0, bg_ln=40.0)}
    done, each = run("roadnoise", ROADS=two_roads(1), **given), road_level()
    expected = [add(each, 50), add(each, each, 50) - add(each, 50)]
    assert [done.row["now_ld"], done.row["inc_ld"]] == approx(expected, abs=0.05)
    twice = run(
        "combine", LAYERS=[done.layer(), run("roadnoise", ROADS=two_roads(1), **given).layer()]
    )
    assert twice.row["now_ld"] == approx(add(each, 50), abs=0.05)


def test_with_no_project_there_is_no_increment_and_no_grade(tmp_path):
    given = {"RECEPTORS": receptors((0, 40, 1.2), bg_ld=50.0, now_ld=55.0)}
    done = run("roadnoise", ROADS=two_roads(0), **given)
    assert done.row["inc_ld"] is None
    assert done.row["exc_ld"] == approx(add(road_level(), road_level(), 50) - 60, abs=0.05)
    report = Report(tmp_path, [done.layer()])
    assert "no grade" in report.table("Grade and scope")[0]["Reason"]
    assert "assessment is of" not in report.prose
    assert (
        run(
            "combine", LAYERS=[done.layer(), run("roadnoise", ROADS=two_roads(0), **given).layer()]
        ).row["inc_ld"]
        is None
    )


def test_a_limit_that_is_never_met_is_not_reached(tmp_path):
    roads = layer(
        (
            line((-500, 0), (500, 0)),
            {"id": "loud", "qs_day": 9e3, "ql_night": 4e3, "v_design": 100},
        ),
        (
            line((-500, 900), (500, 900)),
            {"id": "quiet", "qs_day": 600, "qs_night": 400, "v_design": 60},
        ),
    )
    done = run("section", ROADS=roads, OUTPUT_COMPLIANCE="memory:")
    report = Report(tmp_path, [done.layer("OUTPUT_COMPLIANCE")])
    loud = report.table("Distances at which each zone class is met")[0]
    assert loud["Class 2/Night/From the centreline (m)"] == "Not reached"
    assert "Class 2 from" not in report.prose and "not reached" in report.prose


def test_a_column_that_preparation_read_is_not_called_unused():
    drawn = layer(
        (line((-500, 0), (500, 0)), {"昼间小型车": 900, "设计速度": 60, "夜量": 300, "养护": "甲"})
    )
    prepared = run("prepareroads", INPUT=drawn, QS_NIGHT='"夜量"').layer()
    done = run("roadnoise", ROADS=prepared, RECEPTORS=receptors((0, 40, 1.2)))
    assert done.warnings == "" and "not used: 养护." in done.notes


def calibrated(tool, residual, **values):
    today = road_level() - 10 * math.log10(2)
    sites = survey(
        B=(0, 300, "background", 50, 30), E=(30, 40, "existing", add(today + residual, 50), 60)
    )
    return today, run(
        tool,
        ROADS=road(id="A"),
        TRAFFIC=forecast(existing=600, _2030=1200),
        RECEPTORS=receptors((0, 40, 1.2)),
        MEASURED=run("monitoring", **sites).layer(),
        **values,
    )


@pytest.mark.parametrize(
    ("word", "now", "then"), [("existing", 4, 0), ("both", 4, 4), ("none", 0, 0)]
)
def test_calibrate_chooses_what_the_residual_corrects(word, now, then, tmp_path):
    today, done = calibrated("roadnoise", 4, CALIBRATE=word, OUTPUT_TERMS="memory:")
    total, existing = add(road_level() + then, 50), add(today + now, 50)
    by_model = add(road_level(), 50) - add(today, 50)
    assert [done.rows()[1][f] for f in ("ld", "now_ld", "inc_ld", "mod_inc_ld")] == approx(
        [road_level() + then, existing, total - existing, by_model], abs=0.05
    )
    (term,) = (
        r for r in done.rows("OUTPUT_TERMS") if (r["scenario"], r["period"]) == ("2030", "day")
    )
    assert term["level"] == approx(road_level() + then, abs=0.05)
    report = Report(tmp_path, [done.layer(), done.layer("OUTPUT_TERMS")])
    (row,) = report.table("Increments with and without")
    assert row["From model to model (dB)/Day"] == approx(by_model, abs=0.1)
    assert "over 3 dB(A)" in report.prose
    steps = [step["Term"] for step in report.table("calculation (Day)")]
    assert ("Correction by measurement" in steps) == (word == "both")


def test_barriers_are_designed_for_the_corrected_forecast():
    # The model's own level is 2 dB under this limit, and the corrected one 2 dB over.
    limit = round(add(road_level(), 50)) + 2
    given = {"LIMITS": f"2={limit}/90", "OUTPUT_BARRIERS": "memory:"}
    assert calibrated("designbarriers", 4, **given)[1].rows("OUTPUT_BARRIERS") == []
    done = calibrated("designbarriers", 4, CALIBRATE="both", **given)[1]
    assert done.rows("OUTPUT_BARRIERS") and limit - 3 < done.rows()[0]["ld_total"] <= limit
