"""A sum of one run for each part is what one run of all the sources gives, in any order."""

from itertools import permutations

import pytest
from by_hand import add, road_level
from harness import TRAFFIC, box, layer, line, point, receptors, refusal, road, run, save
from pytest import approx
from qgis.core import QgsCoordinateReferenceSystem, QgsGeometry
from report_reading import Report
from village import survey

LEVELS = [
    f"{name}{period}{end}"
    for name, end in [(n, "") for n in ("", "other_", "bg_", "now_", "inc_", "mod_inc_", "exc_")]
    + [("", "_total")]
    for period in ("ld", "ln")
]
#: By road: its y, whether it is the project's, and its cars by day today and in 2030.
ROADS = {
    "main": (0, 1, 600, 2400),
    "side": (-30, 1, 400, 900),
    "new": (-60, 1, 0, 1500),
    "old": (90, 0, 700, 700),
    "far": (200, 0, 500, 500),
}


def part(*names, today="existing", **values):
    lines = [
        (line((-900, y), (900, y)), {**TRAFFIC, "id": name, "project": own})
        for name, (y, own, *_) in ROADS.items()
        if name in names
    ]
    rows = [
        {"id": name, "scenario": year, "qs_day": flow, "qs_night": flow / 2}
        for name in names
        for year, flow in zip((today, "2030"), ROADS[name][2:])
        if year
    ]
    values.setdefault("RECEPTORS", receptors((0, 30, 1.2), (50, 60, 9)))
    return run("roadnoise", ROADS=layer(*lines), TRAFFIC=layer(*rows), **values)


def measured():
    sites = survey(N1=(0, 20, "existing", 76, 73), N2=(0, 400, "background", 50, 42))
    return run("monitoring", **sites).layer()


def levels(done, scenario="2030"):
    rows = [row for row in done.rows() if row["scenario"] == scenario]
    return {(row["receptor"], field): row.get(field) for row in rows for field in LEVELS}


def combined(*runs):
    return run("combine", LAYERS=[done.layer() for done in runs])


@pytest.mark.parametrize("calibrate", ["existing", "both", "none"])
def test_parts_that_share_another_road_add_up_to_the_single_run(calibrate):
    given = {"MEASURED": measured(), "CALIBRATE": calibrate}
    whole = levels(part("main", "side", "old", **given))
    done = combined(part("main", "old", **given), part("side", "old", today="2025年现状", **given))
    assert whole[1, "mod_inc_ld"] > 1 and levels(done) == approx(whole, abs=0.01)
    assert "twice" not in done.warnings and "left out" not in done.warnings


def test_no_order_and_no_grouping_changes_the_sum():
    given = {"MEASURED": measured()}
    runs = [
        part("main", "old", **given),
        part("side", **given),
        part("new", "far", today="", **given),
    ]
    sums = [combined(*order) for order in permutations(runs)]
    assert all(done.rows() == sums[0].rows() for done in sums)
    whole = levels(part(*ROADS, **given))
    assert levels(sums[0]) == approx(whole, abs=0.01)
    for first, second, third in list(permutations(runs))[:4:3]:
        assert levels(combined(combined(first, second), third)) == approx(whole, abs=0.01)


def test_scenarios_and_attributes_do_not_follow_the_order():
    fan = {"level": 80.0, "ref_dist": 5.0, "hrs_night": 8, "stage": "a"}
    here = [
        receptors((0, 30, 1.2), name=name, bg_ld=bg) for name, bg in (("甲", 50.0), ("乙", 53.0))
    ]
    runs = (
        run("pointnoise", SOURCES=layer((point(0, 80), fan)), RECEPTORS=here[0]),
        part("main", RECEPTORS=here[1]),
    )
    done = combined(*runs)
    assert done.rows() == combined(*runs[::-1]).rows()
    assert set(done.column("bg_ld")) == {53} and "differ in the given bg_ld" in done.warnings


def test_parts_with_different_measurements_are_doubted():
    done = combined(part("main", MEASURED=measured()), part("side"))
    assert "increments are uncertain" in done.warnings


def test_lines_that_cannot_be_counted_once_are_named():
    done = combined(part("main", "old"), part("main", "far"))
    assert "count twice in the sum" in done.warnings and "[1 in all: main]" in done.warnings


def test_a_run_counts_once_however_often_it_is_given():
    main, side, new = (part(name) for name in ("main", "side", "new"))
    both = combined(main, side)
    for runs, expected in (((main, main), main), ((side, both), both)):
        done = combined(*runs)
        assert levels(done) == approx(levels(expected)) and "counted once" in done.warnings
    assert "share a run" in refusal("combine", LAYERS=[both.layer(), combined(side, new).layer()])


def test_todays_rows_have_no_increment():
    today = levels(part("main", MEASURED=measured()), "existing")
    assert today[1, "now_ld"] > 70 and today[1, "inc_ld"] is today[1, "mod_inc_ld"] is None


def test_a_reused_result_keeps_its_background_and_none_of_its_results():
    earlier = part("main", "old", MEASURED=measured(), RECEPTORS=receptors((0, 40, 1.2), lp="mine"))
    done = run("roadnoise", ROADS=road(), RECEPTORS=earlier.layer())
    row = done.row
    assert not {"mod_inc_ld", "other_ld"} & row.keys() and row["lp"] == "mine"
    assert (row["bg_ld"], row["now_ld"]) == (50, None)
    assert row["ld_total"] == approx(add(road_level(), 50), abs=0.05)
    assert "the one that this result carries" in done.warnings and "not kept" in done.warnings


def test_a_table_takes_its_places_from_the_other_layers(tmp_path):
    main, side = part("main"), part("side")
    tables = [save(done.layer(), tmp_path / f"{n}.csv") for n, done in enumerate((main, side))]
    done = run("combine", LAYERS=[tables[0], side.layer()])
    assert done.layer().crs().isValid() and levels(done) == approx(levels(combined(main, side)))
    assert "has geometry" in refusal("combine", LAYERS=tables)


def test_the_report_of_a_sum_has_its_own_residuals(tmp_path):
    given = {"MEASURED": measured()}
    done = combined(part("main", **given), part("side", **given))
    rows = [
        Report(tmp_path, [own.layer()]).table("Measured against modelled")
        for own in (done, part("main", "side", **given))
    ]
    assert rows[0] == [pytest.approx(row, abs=1e-6) for row in rows[1]]


def test_points_with_no_place_are_not_reported_as_complying(tmp_path):
    fans = layer((point(0, 0), {"level": 80.0, "ref_dist": 5.0, "hrs_night": 8}))
    edge = run("pointnoise", SOURCES=fans, BOUNDARY=layer((box(-20, -20, 20, 20), {}))).layer()
    nowhere = QgsGeometry.fromWkt("POINT EMPTY")
    edge.dataProvider().changeGeometryValues(dict.fromkeys(edge.allFeatureIds(), nowhere))
    done = run("pointnoise", SOURCES=fans, RECEPTORS=edge)
    placed = run("pointnoise", SOURCES=fans, RECEPTORS=receptors((0, 30, 1.2)))
    edge.setCrs(QgsCoordinateReferenceSystem())
    layers = [save(edge, tmp_path / "edge.gpkg"), done.layer(), placed.layer()]
    report = Report(tmp_path, layers, MAPS=True, OUTPUT_HTML=tmp_path / "report.html")
    row = report.table("site's boundary")[0]
    assert row["Points"] == 0 and row["Points over the limit"] != 0
