"""Plant counts in the verdict after the measures, and new walls do not count before them."""

import math
import re

import pytest
from assessments import TRAINS, assess, assessment, rail, result, road
from harness import box, layer, line, point, receptors, refusal, run, save
from pytest import approx

from eia_plugin.gis.maps import report_maps

CARS = {"id": "A", "qs_day": 300, "qs_night": 70, "vs_day": 80, "vs_night": 80, "trunk": "no"}
OUTPUTS = dict.fromkeys(("OUTPUT_BARRIERS", "OUTPUT_MEASURES", "OUTPUT_YEARS"), "memory:")


def add(*levels):
    return 10 * math.log10(sum(10 ** (level / 10) for level in levels))


def street():
    return {
        "ROADS": layer((line((-300, 0), (300, 0)), CARS | {"width": 8.0})),
        "BUILDINGS": layer((box(-5, 31, 5, 39), {"floors": 1, "households": 40})),
        "RECEPTORS": receptors((0, 30, 1.2)),
        "TARGETS": layer((box(-9, 25, 9, 45), {"name": "village"})),
        "REFLECTIONS": 0,
    }


def plant(*rows, at=(0, 30), height=1.2):
    """Each row is a scenario's name and its level, by day and by night."""
    return layer(
        *((point(*at), {"scenario": s, "height": height, "ld": x, "ln": x}) for s, x in rows)
    )


def design(*others):
    done = run("designbarriers", **street(), **OUTPUTS, OTHER_LEVELS=list(others))
    (chosen,) = (row for row in done.rows("OUTPUT_MEASURES") if row["chosen"])
    return done, done.rows("OUTPUT")[0], chosen


def test_the_walls_leave_room_for_the_plant():
    _, alone, cheap = design()
    assert alone["ln_total"] <= 50 < add(alone["ln_total"], 47)
    _, row, chosen = design(plant(("base", 44.0)), plant(("slow", 30.0), ("fast", 44.0)))
    assert row["ln_before"] == approx(add(alone["ln_before"], 44, 44))
    assert row["ln_total"] == approx(add(row["ln"], 44, 44)) == chosen["ln_total"]
    assert row["ln_total"] <= 50 and row["outcome"] == "cured"
    assert chosen["cost"] > cheap["cost"]


def test_plant_that_exceeds_leaves_the_households_to_windows():
    done, row, chosen = design(plant(("base", 52.0)))
    assert row["outcome"] == "other_levels" and row["exc_ln"] > 2
    # A bedroom's limit is 30 dB by night.
    assert row["insulation"] == approx(add(row["ln"], 52) - 30)
    assert "windows" in chosen["measure"] and done.results["HOUSEHOLDS"] == 0


@pytest.mark.parametrize("elsewhere", [{"at": (5, 30)}, {"height": 4.2}])
def test_a_receptor_that_the_other_result_lacks_is_named(elsewhere):
    done, row, _ = design(plant(("base", 52.0), **elsewhere))
    assert "it has no point at these receptors" in done.warnings
    assert row["ln_total"] == approx(row["ln"])


def test_other_levels_must_be_a_result():
    said = refusal("designbarriers", **street(), **OUTPUTS, OTHER_LEVELS=[receptors((0, 30, 1.2))])
    assert "is no result of a noise tool" in said


def test_a_tool_alone_counts_new_walls_unless_it_is_told_not_to():
    def heard(status=None, **values):
        wall = {"height": 4.0, "status": status}
        values |= {"BARRIERS": layer((line((-200, 6), (200, 6)), wall))} if status else {}
        return run("roadnoise", **street(), **values).rows("OUTPUT")[0]["ld"]

    assert heard("new") == approx(heard("existing", BEFORE_MEASURES=True))
    assert heard("new") + 5 < heard("new", BEFORE_MEASURES=True) == approx(heard())


def test_an_assessment_predicts_without_the_new_walls(tmp_path):
    works = {"kind": "construction", "name": "工地", "values": {"SOURCES": "machines.gpkg"}}
    parts = road(), rail(SOURCES="vents.gpkg"), works
    walls = [(line((-200, y), (200, y)), {"height": 6.0, "status": "new"}) for y in (25, 66)]
    levels = []
    for folder, given in ((tmp_path / "open", None), (tmp_path / "walled", "walls.gpkg")):
        path = assessment(folder, *parts, BARRIERS=given)
        save(layer(*walls), folder / "walls.gpkg")
        assess(path, "levels")
        levels.append(
            [r["ld"] for name in ("noise", "noise_by_source") for r in result(path, name)]
        )
    assert levels[0] and levels[1] == approx(levels[0])


@pytest.fixture(scope="module")
def whole(tmp_path_factory):
    """Two straight roads, a railway with a vent shaft, and a measured background."""
    folder = tmp_path_factory.mktemp("whole")
    link, trains = road("link", ROADS="link.gpkg"), rail(SOURCES="vents.gpkg", VLZ0=60)
    values = {"MONITORING": "log.csv", "SITES": "sites.gpkg", "VIBRATION_CORRIDOR": 90}
    path = assessment(folder, road(), link, trains, **values)
    save(layer((line((200, -200), (200, 200)), {"id": "L"})), folder / "link.gpkg")
    save(layer((point(0, 200), {"id": "N1"})), folder / "sites.gpkg")
    (folder / "log.csv").write_text("site,period,leq\nN1,day,48\nN1,night,40\n", "utf-8")
    assess(path)
    page = (path.with_suffix(".results") / "report.html").read_text("utf-8")
    return path, re.sub("<.*?>", "", page).replace("&#39;", "'")


def test_an_assessment_judges_the_measures_with_the_plant(whole):
    path, page = whole
    vents = {r["receptor"]: r["ln"] for r in result(path, "noise_by_source", source="V")}
    after = result(path, "noise_after")
    sums = [add(40, row["ln"], vents[row["receptor"]]) for row in after]
    assert after and [row["ln_total"] for row in after] == approx(sums, abs=0.01)
    assert "with no added silencer" in page


def test_the_report_says_each_thing_once_and_plainly(whole):
    _, page = whole
    assert page.count("The background is that measured at") == 1
    assert "9号线: no stretch of track is to be treated" in page and "has no rows" not in page


def test_a_map_shows_every_road_however_straight(tmp_path, monkeypatch):
    """QGIS calls the extent of any line along an axis empty."""
    cars = {"QS_DAY": 600, "VS_DAY": 60}
    lines = line((-300, 0), (300, 0)), line((50, 0), (50, 300))
    done = [run("prepareroads", INPUT=layer((own, {"id": "A"})), **cars) for own in lines]
    done.append(run("roadnoise", ROADS=street()["ROADS"], RECEPTORS=receptors((0, 30, 1.2))))
    drawn, layout = [], report_maps.map_layout

    def watched(project, title, layers, view, crs, unlisted):
        drawn.append([own in unlisted for own in layers if own.name() == "Roads"])
        return layout(project, title, layers, view, crs, unlisted)

    monkeypatch.setattr(report_maps, "map_layout", watched)
    layers = [own.layer("OUTPUT") for own in done]
    run("report", LAYERS=layers, OUTPUT_HTML=tmp_path / "report.html", LANGUAGE="en")
    assert [False, True] in drawn


def test_the_metro_model_counts_its_plant_and_leaves_out_new_walls():
    def model(**values):
        return run(
            "metromodel",
            **{key: str(value) for key, value in TRAINS.items()},
            TRACKS=layer((line((-150, 0), (150, 0)), {"form": "viaduct", "elev": 6})),
            SOURCES=layer((point(0, 20), {"level": 70, "ref_dist": 5, "hrs_night": 8})),
            **{key: street()[key] for key in ("BUILDINGS", "TARGETS", "REFLECTIONS")},
            CELL=40,
            **values,
        )

    wall = layer((line((-50, 25), (50, 25)), {"height": 6.0, "status": "new"}))
    bare, walled = model(), model(BARRIERS=wall)
    for step in ("railnoise:OUTPUT", "pointnoise:OUTPUT"):
        assert walled.column("ln", step) == approx(bare.column("ln", step))
    vent = max(bare.column("ln", "pointnoise:OUTPUT"))
    assert min(bare.column("ln_total", "designbarriers:OUTPUT_MEASURES")) > vent > 55
